//! $U+ ONLY 72 COLUMNS COUNT FROM HERE
#![forbid(unsafe_code)]

use pascal_rt::cdc;
use pascal_rt::prelude::*;
use std::process::ExitCode;

const MAXINT: i64 = 281_474_976_710_655;

fn run() {
    cdc::strict();
    let mut output = Text::stdout();
    let temperaturein = int(7);
    writeln!(output, "{:2}", cdc::exact(temperaturein));
    let big = int(MAXINT * 1024 + 5);
    writeln!(
        output,
        "{:5}{:2}{:5}",
        big / MAXINT,
        big % MAXINT,
        boolean(big > MAXINT)
    );
    // $U-,T-,X4,B2,E+,L- NOW 120 COLUMNS, AND NO TESTS
    let i = int(3);
    if i == 1 {
        writeln!(output, " ONE");
    }
    write!(output, "{big:19}");
    writeln!(
        output,
        "{:5}",
        boolean(pascal_rt::undefined(1.0 / real(i - 3)))
    );
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
