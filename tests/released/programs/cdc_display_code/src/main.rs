#![forbid(unsafe_code)]

use pascal_rt::cdc;
use pascal_rt::cdc::dc;
use pascal_rt::prelude::*;
use std::process::ExitCode;

type Alfa = cdc::Str<10>;

fn run() {
    cdc::strict();
    let mut input = Text::stdin();
    let mut output = Text::stdout();
    for c in upto(cdc::chr(0), cdc::chr(63)) {
        output.write_char(c.get());
    }
    writeln!(output);
    writeln!(
        output,
        "{:3}{:3}{:3}{:3}{:>2}",
        ord(dc('A')),
        ord(dc('Z')),
        ord(dc('0')),
        ord(dc(' ')),
        dc('Z').succ(),
    );
    let one = Alfa::from("A1        ");
    let other = Alfa::from("AZ        ");
    writeln!(output, "{:6}{:6}", boolean(one > other), boolean(true));
    let mut seen: set_of![dc(':')..=dc('9')] = Set::EMPTY;
    while !input.eoln() {
        let c = dc(input.read_char());
        if c <= dc('9') {
            seen.insert(c);
        }
    }
    for c in upto(dc(':'), dc('9')) {
        if seen.contains(c) {
            output.write_char(c.get());
        }
    }
    writeln!(output, " DONE");
    let one = Alfa::from(pascal_rt::date());
    let other = Alfa::from(pascal_rt::time());
    write!(output, "{one}{other}");
    write!(output, "{:3}", cdc::exact(pascal_rt::expo(8.0)));
    writeln!(output, "{:5}", boolean(pascal_rt::clock() >= 0));
    pascal_rt::message("THE END");
    halt();
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
