#![forbid(unsafe_code)]

use pascal_rt::cdc;
use pascal_rt::prelude::*;
use std::process::ExitCode;

fn run() {
    cdc::strict();
    let mut output = Text::stdout().printer();
    writeln!(output, " TITLE");
    writeln!(output, "+_____");
    writeln!(output, "0DOUBLE");
    writeln!(output, "-TRIPLE");
    writeln!(output, "1NEW PAGE");
    writeln!(output, " 12");
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
