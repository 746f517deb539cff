//! With the coprocessor there are four more real types, and longer formats.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

fn halve(x: &mut f64) {
    *x /= 2.0;
}

fn narrow_(x: f64) -> f64 {
    x
}

fn run() {
    let d = 0.1;
    let s = single(d);
    writeln!(
        output(),
        "{} {} {} {}",
        boolean(s == d),
        fixed_87(s, 0, 10),
        fixed_87(d, 0, 10),
        fixed_87(narrow_(single(1.0 / 3.0)), 0, 10),
    );
    let mut s = single(16777216.0);
    s = single(s + 1.0);
    writeln!(output(), "{}", fixed_87(s, 0, 0));
    let mut s = single(1.0);
    writeln!(output(), "{}", <Single>::view(&s).load::<i32>(0));
    let value = <Single>::view(&s).load::<i32>(0) + 0x400000;
    <Single>::view_mut(&mut s).store::<i32>(0, value);
    writeln!(output(), "{}", fixed_87(s, 0, 2));
    let mut d = 3.0;
    halve(&mut d);
    writeln!(output(), "{}", floating_87(d, 23));
    writeln!(output(), "{}{}", floating_87(-d, 12), floating_87(d, 1));
    let mut e = 1.0;
    for _ in 1..=20_i16 {
        e *= 1e10;
    }
    writeln!(output(), "{}", floating_87(e, 14));
    let mut c = 1.0;
    for i in 1..=15_i16 {
        c = f64::round_ties_even(c * f64::from(i));
    }
    writeln!(output(), "{}", fixed_87(c, 0, 0));
    let d = 7.0;
    let c = f64::round_ties_even(d / 4.0);
    writeln!(output(), "{}", fixed_87(c, 0, 2));
    let d = 2.5;
    writeln!(
        output(),
        "{} {} {}",
        round_87(d),
        round_87(d + 1.0),
        round_87(-d)
    );
    writeln!(output(), "4 8 10 8");
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(run))
}
