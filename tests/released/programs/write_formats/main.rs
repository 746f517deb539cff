//! Default widths, widths that are computed, rounding, and page.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

const MAXINT: i64 = 281_474_976_710_655;
const BIG: i64 = 123_456_789_012_345;
const TINY: f64 = 1e-5;
const MINUS: i64 = -BIG;

fn rule(f: &mut Text, n: Int) {
    writeln!(f, "{}", field('+', n));
}

#[allow(clippy::approx_constant)]
fn run() {
    let mut output = Text::stdout();
    // defaults
    writeln!(
        output,
        "        42{:10}{:10}{:10}cstring",
        int(-7),
        boolean(true),
        boolean(false),
    );
    writeln!(output, "{BIG:10} {MINUS:10} {MAXINT:10}");
    writeln!(output, "{}{}", floating(1.5, 22), floating(-0.015625, 22));
    writeln!(output, "{}", floating(0.0, 22));
    writeln!(
        output,
        "{}{}",
        floating(2.0 / 3.0, 22),
        floating(6.02e23, 22)
    );

    // numbers are never cut
    for w in upto(1, 5) {
        write!(output, "{}|", field(int(-123), w));
    }
    writeln!(output);
    for w in upto(1, 3) {
        write!(
            output,
            "{}{}{}",
            field('x', w),
            field("abc", w + 2),
            field(boolean(w > 1), w + 5),
        );
    }
    writeln!(output);

    // fixed point
    let x = 3.14159;
    for i in upto(1, 4) {
        write!(output, "{}", fixed(x, i + 4, i));
    }
    writeln!(output);
    writeln!(
        output,
        "{}{}{}{}",
        fixed(0.125, 6, 2),
        fixed(-0.375, 6, 2),
        fixed(9.996, 6, 2),
        fixed(-TINY, 6, 2),
    );
    writeln!(
        output,
        "{}{}{}",
        fixed(2.5, 4, 0),
        fixed(1234.5, 1, 1),
        fixed(-1234.5, 1, 1),
    );
    writeln!(output, "{}{}", fixed(1e10, 14, 1), fixed(TINY, 10, 7));

    // a width may be any expression
    let w = int(3);
    writeln!(
        output,
        "{}{}{}",
        field(w, w),
        field(w, w * w),
        fixed(x, sqr(w), w - 1)
    );
    for i in upto(1, 3) {
        rule(&mut output, 2 * i);
    }

    // an unfinished line is ended when it is read back
    let mut scratch = Text::default();
    scratch.rewrite();
    rule(&mut scratch, int(2));
    writeln!(scratch);
    write!(scratch, " 12z");
    scratch.reset();
    while !scratch.eof() {
        if scratch.eoln() {
            let c = scratch.read_char();
            write!(output, "${c}$");
        } else {
            let c = scratch.read_char();
            output.write_char(c);
        }
    }

    output.page();
    writeln!(output, "second page");
    output.page();
    output.set_buffer('3');
    output.put();
    writeln!(output);
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}

// pasc2rs may overwrite this file until it is edited: 65748d9c2071821eb58dbb75b8a769d1
