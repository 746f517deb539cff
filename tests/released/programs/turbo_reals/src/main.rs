//! The six-byte Real, and how numbers are written and read.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

const THIRD: f64 = 1.0 / 3.0;
const TINY: f64 = -1.5e-10;
const STEPS: i16 = 4;

type Vector = array![f64; 1..=STEPS];

fn power(base: f64, n: i16) -> f64 {
    if n == 0 {
        1.0
    } else if odd(n) {
        base * power(base, n - 1)
    } else {
        sqr(power(base, n / 2))
    }
}

fn parse(digits: &Str) {
    write!(output(), "\"{digits}\"");
    let mut n: i32 = 0;
    let mut at: i16 = 0;
    val(*digits, &mut n, &mut at);
    if at == 0 {
        write!(output(), " is {n}");
    } else {
        write!(output(), " stops at {at}");
    }
    let mut r = 0.0;
    val(*digits, &mut r, &mut at);
    if at == 0 {
        writeln!(output(), ", is {}", fixed(r, 0, 3));
    } else {
        writeln!(output(), ", stops at {at}");
    }
}

fn run() {
    let x = 1234.5678;
    let y = -THIRD;
    writeln!(output(), "{}", floating(x, 17));
    writeln!(output(), "{}", floating(y, 17));
    writeln!(output(), "{}", floating(0.0, 17));
    writeln!(output(), "{}", floating(TINY, 17));
    writeln!(output(), "{}", floating(PI, 17));
    writeln!(
        output(),
        "{}|{}|{}|{}|",
        floating(x, 1),
        floating(x, 10),
        floating(y, 12),
        floating(x, 20),
    );
    writeln!(
        output(),
        "{}|{}|{}|{}|{}|{}|{}",
        fixed(x, 0, 0),
        fixed(x, 0, 2),
        fixed(x, 10, 1),
        fixed(y, 8, 4),
        fixed(x, 2, 3),
        fixed(0.999, 0, 2),
        fixed(1e9, 0, 1),
    );
    for width in 0..=3_i16 {
        write!(output(), "{}|", fixed(x, width + 6, width));
    }
    writeln!(output());
    writeln!(
        output(),
        "   42|{}|{:6}|{}|  c|wide|  pad|",
        -42,
        boolean(true),
        boolean(false),
    );
    writeln!(
        output(),
        "round 3 -3 {} {} {} {}",
        round(x * 100.0),
        trunc(-x),
        fixed(int(-x), 0, 1),
        fixed(frac(x), 0, 4),
    );
    writeln!(
        output(),
        "functions {} {} {} {} {} {} {}",
        fixed(sqrt(2.0), 0, 8),
        fixed(exp(1.0), 0, 8),
        fixed(ln(10.0), 0, 8),
        fixed(f64::sin(PI / 6.0), 0, 8),
        fixed(f64::cos(0.0), 0, 1),
        fixed(4.0 * f64::atan(1.0), 0, 8),
        fixed(y.abs(), 0, 3),
    );
    let mut i: i16 = 0;
    let mut v = Vector::default();
    for next_i in 1..=STEPS {
        i = next_i;
        v[i] = power(1.5, i * 3) / f64::from(i);
    }
    for next_i in (1..=STEPS).rev() {
        i = next_i;
        write!(output(), "{}", fixed(v[i], 10, 4));
    }
    writeln!(output());
    let l: i32 = 100_000;
    let b: u8 = 3;
    let x = f64::from(l);
    writeln!(
        output(),
        "mixed {} {} {} {}",
        fixed(x * f64::from(l), 0, 0),
        fixed(f64::from(l) / nonzero(f64::from(b)), 0, 2),
        boolean(x == f64::from(l)),
        boolean(f64::from(b) < PI),
    );
    let s: Str = to_str!("{}", fixed(x, 0, 1));
    write!(output(), "{s}|");
    let s: Str = to_str!("{l:8}");
    write!(output(), "{s}|");
    let s: Str = to_str!("{}", floating(y, 17));
    write!(output(), "{s}|");
    let short: Str<4> = to_str!("{}", -l);
    writeln!(output(), "{short}");
    parse(&Str::of("12"));
    parse(&Str::of("  -7"));
    parse(&Str::of("3.25"));
    parse(&Str::of("1e3"));
    parse(&Str::of("12x"));
    parse(&Str::of('x'));
    parse(&Str::of("5 "));
    let mut code: i16 = 0;
    val("$FF", &mut i, &mut code);
    writeln!(output(), "hexadecimal {i} {code}");
    writeln!(output(), "sizes 6 24");
    let x = input().read_real();
    let i: i16 = input().read_int();
    let y = input().read_real();
    input().readln();
    let l: i32 = input().read_int();
    let b: u8 = input().read_int();
    input().readln();
    writeln!(
        output(),
        "read {} {i} {} {l} {b}",
        fixed(x, 0, 2),
        fixed(y, 0, 4)
    );
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(run))
}
