//! $C-,A+,D- options of another compiler
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

type Bytes = File<Subrange<u8, 0, 255>>;

fn run() {
    let mut terminal = Text::default();
    terminal.rewrite_named("TTY:", "/O");
    let mut keys = Text::default();
    keys.reset_named("TTY:", "/O/I");
    let name: Str<12> = "none.tfm".into();
    let mut data = Bytes::default();
    data.reset_named(name, "/O");
    write!(terminal, "{:5}", boolean(data.erstat() != 0));
    writeln!(terminal, "{:5}", boolean(data.eof()));
    let name: Str<12> = " sq uares".into();
    data.rewrite_named(name, "");
    for k in upto(0, 9) {
        data.write(narrow(k * k));
    }
    data.close();
    data.reset_named("nowhere:squares", "");
    data.setpos(7);
    write!(terminal, "{:3}", data.buffer);
    write!(terminal, "{:2}", data.curpos());
    data.setpos(-1);
    writeln!(terminal, "{:5}", boolean(data.eof()));
    let mut notes = Text::default();
    notes.rewrite_named("notes.txt", "");
    write!(notes, "x");
    notes.close();
    notes.reset_named("notes.txt", "");
    notes.readln();
    write!(terminal, "{:5}", boolean(notes.eof()));
    writeln!(terminal, "{:5}", boolean(notes.eoln()));
    terminal.flush();
    write!(terminal, "{:5} ", boolean(keys.eoln()));
    keys.get();
    while !keys.eoln() {
        match keys.buffer() {
            'a' => write!(terminal, "4"),
            _ => terminal.write_char(keys.buffer()),
        }
        keys.get();
    }
    keys.breakin(true);
    writeln!(terminal);
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
