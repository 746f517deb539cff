#![deny(unsafe_code)]

#[allow(unsafe_code)]
mod external;

use pascal_rt::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Default)]
struct Pair {
    left: Int,
    right: Int,
}

fn root(x: f64, output: &mut Text) -> f64 {
    output.flush();
    external::root(x)
}

fn divide(a: Int, b: Int, rest: &mut Int, sign: &mut char, output: &mut Text) {
    output.flush();
    let mut plain_rest = rest.get();
    let mut plain_sign = *sign;
    external::divide(a.get(), b.get(), &mut plain_rest, &mut plain_sign);
    *rest = Int::from(plain_rest);
    *sign = pascal_rt::latin1(plain_sign);
}

fn exchange(p: &mut Pair, output: &mut Text) {
    output.flush();
    external::exchange(p);
}

fn run() {
    let mut output = Text::stdout();
    let mut n = int(0);
    let mut c = '\0';
    divide(int(-17), int(5), &mut n, &mut c, &mut output);
    let mut p = Pair {
        left: int(1),
        right: n,
    };
    exchange(&mut p, &mut output);
    let value = fixed(root(2.25, &mut output), 4, 1);
    writeln!(output, "{value}{c:>2}{:2}{:2}", p.left, p.right);
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
