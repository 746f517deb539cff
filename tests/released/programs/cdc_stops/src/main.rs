#![forbid(unsafe_code)]

use pascal_rt::cdc;
use pascal_rt::cdc::dc;
use pascal_rt::prelude::*;
use std::process::ExitCode;

const MAXINT: i64 = 281_474_976_710_655;

fn run() {
    cdc::strict();
    let mut input = Text::stdin();
    let mut output = Text::stdout();
    let mut data = Text::external("DATA", 1).read_only();
    let which = input.read_int();
    let big = int(MAXINT + 1);
    match which.get() {
        0 => writeln!(output, "{:16}", cdc::exact(big - 1)),
        1 => writeln!(output, "{:10}", cdc::exact(big)),
        2 => {
            let _x = real(cdc::exact(big));
        }
        3 => {
            let _big = big * 2048;
        }
        4 => {
            let _c = dc(input.read_char());
            let _c = dc(input.read_char());
        }
        5 => {
            output.linelimit(2);
            loop {
                writeln!(output, " AGAIN");
            }
        }
        6 => data.rewrite(),
        7 => {
            let _c = cdc::chr(57 + which);
        }
        8 => {
            let mut tape: File<Int> = File::default();
            tape.rewrite();
            tape.putseg();
            tape.putseg();
            tape.reset();
            tape.get();
        }
        // $T- THESE TWO ARE CHECKED ALL THE SAME
        9 => {
            let mut row: array![Int; 1..=3] = Array::default();
            row[which] = int(0);
        }
        10 => {
            let _small: Subrange<u8, 1, 9> = narrow(which);
        }
        other => no_case(other),
    }
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
