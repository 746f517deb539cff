//! Text files, and the errors that IOResult reports.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

fn exists(name: &Str) -> bool {
    let mut f = UntypedFile::default();
    f.assign(*name);
    f.quiet().reset(128);
    f.quiet().close();
    io_result() == 0
}

fn number(source: &Text, target: &Text) {
    let mut n: i16 = 0;
    while !source.eof() {
        let line: Str = source.read_str();
        source.readln();
        n += 1;
        writeln!(target, "{n:2} {line}");
    }
}

fn run() {
    use_utf8();
    let mut f = Text::default();
    f.assign("notes.txt");
    f.rewrite();
    writeln!(f, "1  22 333  ");
    writeln!(f, "{} words follow", fixed(2.5, 0, 2));
    f.flush();
    f.close();
    f.append();
    write!(f, "no end");
    f.close();
    f.reset();
    let copy_ = output();
    number(&f, &copy_);
    f.reset();
    let mut total: i16 = 0;
    while !f.seek_eoln() {
        let i: i16 = f.read_int();
        total += i;
    }
    f.readln();
    let x = f.read_real();
    let c = f.read_char();
    let short: Str<4> = f.read_str();
    write!(output(), "{total} {} [{c}] {short} ", fixed(x, 0, 1));
    writeln!(output(), "{}", boolean(f.eoln()));
    let s: Str = f.read_str();
    write!(output(), "{s} ");
    write!(output(), "{}", boolean(f.eoln()));
    let c = f.read_char();
    write!(output(), " {}", ord(c));
    let c = f.read_char();
    writeln!(output(), " {}", ord(c));
    let s: Str = f.read_str();
    f.readln();
    write!(output(), "{s} ");
    write!(output(), "{}", boolean(f.seek_eof()));
    let c = f.read_char();
    let s: Str = f.read_str();
    f.readln();
    writeln!(output(), " {} {}", ord(c), length(s));
    f.close();

    // On disk, lines end with CR LF, characters are single bytes, and Ctrl-Z ends the text.
    let mut g = Text::default();
    g.assign("box.txt");
    g.rewrite();
    writeln!(g, "╔a");
    write!(g, "\u{1a}hidden");
    g.close();
    let mut raw: File<u8> = File::default();
    raw.assign("box.txt");
    raw.reset();
    let mut b: u8 = 0;
    for _ in 1..=5_i16 {
        raw.read(&mut b);
        write!(output(), "{b} ");
    }
    writeln!(output(), "{}", raw.file_size());
    raw.close();
    g.reset();
    f.assign("");
    f.rewrite();
    number(&g, &f);
    f.close();
    g.close();

    g.rename("moved.txt");
    write!(output(), "{} ", boolean(exists(&Str::of("box.txt"))));
    write!(output(), "{} ", boolean(exists(&Str::of("moved.txt"))));
    write!(output(), "{}", boolean(exists(&Str::of("MOVED.TXT"))));
    g.erase();
    write!(output(), " ");
    writeln!(output(), "{}", boolean(exists(&Str::of("moved.txt"))));
    g.quiet().reset();
    let i = io_result();
    write!(output().quiet(), "missing {i} ");
    writeln!(output().quiet(), "{}", io_result());
    g.assign("nowhere\\deep.txt");
    g.quiet().rewrite();
    let i = io_result();
    writeln!(output().quiet(), "no folder {i}");
    g.quiet().close();
    let i = io_result();
    writeln!(output().quiet(), "closed {i}");
    f.assign("notes.txt");
    f.quiet().reset();
    writeln!(f.quiet(), "x");
    let i = io_result();
    writeln!(output().quiet(), "not for output {i}");
    f.quiet().readln();
    f.quiet().readln();
    let _total: i16 = f.quiet().read_int();
    let i = io_result();
    writeln!(output().quiet(), "no number {i}");
    f.quiet().rewrite();
    let mut s: Str = f.quiet().read_str();
    f.quiet().readln();
    let i = io_result();
    writeln!(output().quiet(), "not for input {i}");
    f.quiet().close();
    g.quiet().erase();
    writeln!(output().quiet(), "nothing happens while an error waits");
    let i = in_out_res();
    writeln!(output().quiet(), "{}", boolean(io_result() == i));
    quietly(mk_dir, "inner");
    quietly(ch_dir, "inner");
    g.assign("deep.txt");
    g.quiet().rewrite();
    g.quiet().close();
    get_dir(0, &mut s);
    quietly(ch_dir, "..");
    write!(output().quiet(), "{} ", copy(s, length(s) - 4, 5));
    writeln!(
        output().quiet(),
        "{}",
        boolean(exists(&Str::of("inner\\deep.txt")))
    );
    quietly(rm_dir, "inner");
    let i = io_result();
    writeln!(output().quiet(), "not empty {i}");
    let mut total: i16;
    loop {
        total = input().quiet().read_int();
        input().quiet().readln();
        let i = io_result();
        writeln!(output().quiet(), "typed {i}");
        if i == 0 {
            break;
        }
    }
    writeln!(output(), "{total}");
    let copy = input();
    let copy2 = output();
    number(&copy, &copy2);
    output().assign("log.txt");
    output().rewrite();
    writeln!(output(), "redirected");
    output().close();
    output().assign("");
    output().rewrite();
    input().assign("log.txt");
    input().reset();
    let s: Str = input().read_str();
    input().readln();
    writeln!(output(), "it was {s}");
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(run))
}
