#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

type String = Str<6>;

fn length(s: &String) -> Int {
    let mut last = int(0);
    for k in upto(1, 6) {
        if s[k] != ' ' {
            last = k;
        }
    }
    last
}

fn run() {
    let mut output = Text::stdout();
    for k in upto(1, pascal_rt::argc() - 1) {
        let word = String::from(pascal_rt::argv(k, 6));
        writeln!(output, "{k} [{word}] {}", length(&word));
    }
    output.flush();
    let mut scratch = Text::default();
    scratch.rewrite_named("scratch", "");
    scratch.close();
    pascal_rt::remove("scratch");
    scratch.reset_named("scratch", "/O");
    writeln!(output, "{:4}", boolean(scratch.erstat() != 0));
    pascal_rt::message(format_args!("echoed {} words", pascal_rt::argc() - 1));
    halt();
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
