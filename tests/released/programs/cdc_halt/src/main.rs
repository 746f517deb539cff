#![forbid(unsafe_code)]

use pascal_rt::cdc;
use pascal_rt::cdc::dc;
use pascal_rt::prelude::*;
use std::process::ExitCode;

fn run() {
    cdc::strict();
    let mut output = Text::stdout();
    let letters: set_of![dc('A')..=dc('Z')] = Set::range(dc('A'), dc('C'));
    writeln!(
        output,
        "{:10}{:10}",
        cdc::exact(letters.card()),
        ord(dc('A'))
    );
    pascal_rt::halt_with("ENOUGH");
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
