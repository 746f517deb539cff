//! Precedence, signs, sixty-bit integers, and integers that become reals.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

const MAXINT: i64 = 281_474_976_710_655;
const TEN: i64 = 10;
const MINUSTEN: i64 = -TEN;
const HALF: f64 = 0.5;

fn mean(a: f64, b: f64) -> f64 {
    (a + b) / 2.0
}

fn power(base: Int, n: Int, m: Int) -> Int {
    if n == 0 {
        int(1)
    } else if n.is_odd() {
        base * power(base, n - 1, m) % m
    } else {
        sqr(power(base, n / 2, m)) % m
    }
}

fn run() {
    let mut output = Text::stdout();
    // div truncates, and mod has the sign of the dividend
    for i in upto(-1, 1) {
        let j = 7 * i;
        write!(output, "{:3}{:3}{:3}{:3}", j / 2, j % 2, j / -2, j % -2);
    }
    writeln!(output);

    // a sign applies to the whole term
    let i = int(3);
    let j = int(4);
    writeln!(
        output,
        "{:4}{:4}{:4}{:4}{:4}{:4}",
        -i * j + 2,
        -i - j,
        i - (j - 1),
        -(i - j),
        i - MINUSTEN,
        -sqr(i),
    );
    writeln!(
        output,
        "{:4}{:4}{:4}{:4}",
        int(100 / TEN / 5),
        int(100 / (TEN / 5)),
        i * j % 5,
        i * (j % 5),
    );
    let b = (i <= j && j > 9 || !j.is_odd()) == (i < j);
    writeln!(
        output,
        "{:2}{:2}{:2}",
        ord(b),
        ord(b),
        ord((i < j) == (j < i))
    );

    // beyond 32 bits
    let mut i = int(1);
    for _ in upto(1, 58) {
        i *= 2;
    }
    writeln!(
        output,
        "{:20}{MAXINT:16}{:16}",
        i - 1 + i,
        int(-(MAXINT / 1000))
    );
    writeln!(
        output,
        "{:10}{:17}",
        power(int(7), int(123_456_789), int(700_000_001)),
        trunc(1e15 + HALF),
    );

    // mixed arithmetic
    let i = int(7);
    let x = real(i);
    writeln!(
        output,
        "{}{}{}{}{}",
        fixed(real(i) / 2.0, 6, 2),
        fixed(real(i / 2) * HALF, 6, 2),
        fixed(x / nonzero(real(i)), 6, 2),
        fixed(mean(real(i), 2.0), 6, 2),
        fixed(1.0 / 4.0 * 2.0, 6, 2),
    );
    writeln!(
        output,
        "{:2}{:2}{:3}{}{}",
        ord(real(i) == x),
        ord(real(i) < x + HALF),
        int(MINUSTEN).abs(),
        fixed(f64::abs(-HALF), 5, 1),
        fixed(sqr(HALF), 6, 2),
    );
    for j in upto(-3, 3) {
        write!(
            output,
            "{:3}{:3}",
            round(real(j) * HALF),
            trunc(real(j) * HALF)
        );
    }
    writeln!(output);
    writeln!(
        output,
        "{}{}{}{}{}",
        fixed(sqrt(16.0), 6, 2),
        fixed(ln(real(i)).exp(), 6, 2),
        fixed(4.0 * f64::atan(1.0), 9, 5),
        fixed(f64::sin(0.0), 5, 1),
        fixed(f64::cos(0.0), 5, 1),
    );
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
