//! The closing statements call a routine that jumps back to them, more often than a stack holds.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

#[derive(Default)]
struct Closing {
    output: Text,
    tries: Int,
    steps: Int,
}

impl Closing {
    fn new() -> Self {
        Self {
            output: Text::stdout(),
            ..Default::default()
        }
    }

    fn give_up(&mut self) {
        pascal_rt::restartable(8, || self.finish());
        self.finish_last();
        halt();
    }

    fn audit(&mut self) {
        self.tries += 1;
        let mut pad: array![Int; 1..=1500] = Array::default();
        pad[self.tries % 1500 + 1] = self.tries;
        if pad[self.tries % 1500 + 1] < 100_000 {
            self.give_up();
        }
    }

    fn third(&mut self) {
        self.steps += 1;
        if self.steps == 3 {
            self.give_up();
        }
    }

    fn second(&mut self) {
        self.third();
        self.third();
    }

    fn first(&mut self) {
        self.second();
        self.second();
        self.finish_last();
        halt();
    }

    fn finish(&mut self) {
        self.audit();
        writeln!(self.output, "steps {}, tries {}", self.steps, self.tries);
    }

    fn finish_last(&mut self) {
        writeln!(self.output, "done");
    }

    fn run(&mut self) {
        self.tries = int(0);
        self.steps = int(0);
        self.first();
        pascal_rt::restartable(8, || self.finish());
        self.finish_last();
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Closing::new().run())
}
