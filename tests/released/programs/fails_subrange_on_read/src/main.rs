#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

fn run() {
    let mut input = Text::stdin();
    let mut output = Text::stdout();
    while !input.eof() {
        let mark: Subrange<u8, 0, 100> = input.read_subrange();
        input.readln();
        writeln!(output, "{mark:4}");
    }
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
