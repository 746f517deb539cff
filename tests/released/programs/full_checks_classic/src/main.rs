//! Full checks find undefined values here too, but allow what classic allows.
#![forbid(unsafe_code)]

use pascal_rt::debug::Var;
use pascal_rt::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Default)]
struct Pun {
    variant: Overlay<8>,
}

impl Pun {
    fn whole(&self) -> Int {
        self.variant.get(0, 8)
    }

    fn set_letter(&mut self, value: char) {
        self.variant.set(0, 8, value);
    }
}

#[derive(Default)]
struct Lenient {
    output: Text,
    i: Var<Int>,
}

impl Lenient {
    fn new() -> Self {
        Self {
            output: Text::stdout(),
            ..Default::default()
        }
    }

    #[track_caller]
    fn count(&mut self) {
        match pascal_rt::debug::watch(|| {
            for i in upto(1, 2) {
                self.i = Var::new(i);
                write!(self.output, "{i:2}");
            }
            self.i = Var::default();
        }) {
            Ok(value) => value,
            Err(__failure) => __failure.dump("count", &|__dump| {}),
        }
    }

    #[track_caller]
    fn use_(&mut self, n: Var<Int>) {
        let local: Var<char> = Var::default();
        match pascal_rt::debug::watch(|| {
            writeln!(self.output, "{:10}{}", n.value("n"), local.value("local"));
        }) {
            Ok(value) => value,
            Err(__failure) => __failure.dump("use", &|__dump| {
                __dump.show("n", &n);
                __dump.show("local", &local);
            }),
        }
    }

    fn run(&mut self) {
        let mut input = Text::default();
        let mut which: Var<Int> = Var::default();
        let unset: Var<Int> = Var::default();
        let mut pun = Pun::default();
        input = Text::stdin();
        match pascal_rt::debug::watch(|| {
            which = Var::new(input.read_int());
            match which.value("which").get() {
                0 => {
                    pun.set_letter('A');
                    self.count();
                    writeln!(self.output, "{:3}", pun.whole());
                }
                1 => writeln!(self.output, "{:10}", unset.value("unset")),
                2 => self.use_(Var::new(which.value("which"))),
                other => no_case(other),
            }
        }) {
            Ok(value) => value,
            Err(__failure) => __failure.dump("", &|__dump| {
                __dump.show("which", &which);
                __dump.show("unset", &unset);
                __dump.show("i", &self.i);
            }),
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Lenient::new().run())
}
