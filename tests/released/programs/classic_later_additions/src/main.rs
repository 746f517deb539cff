#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

const FIRST_SIZE: i64 = 2;

type Name = Str<5>;

#[derive(Default)]
struct Program {
    /// No heading, parts in any order, and words that other dialects reserve.
    object: Ptr<Int>,
    integers: Heap<Int>,
}

fn twice(f: fn(Int) -> Int, n: Int) -> Int {
    f(f(n))
}

fn sqr_(x: Int) -> Int {
    sqr(x)
}

impl Program {
    fn count_blanks(&mut self, s: &Name) {
        for others in upto(1, 5) {
            if s[others] == ' ' {
                self.integers[self.object] += 1;
            }
        }
    }

    fn run(&mut self) {
        let mut output = Text::stdout();
        self.object = self.integers.alloc();
        let value = self.integers.alloc();
        self.integers[self.object] = int(0);
        let same: Str<5> = "ab".into();
        let short = same;
        self.count_blanks(&same);
        writeln!(
            output,
            "[{short}]{:2}{:5}",
            self.integers[self.object],
            boolean(self.object.address() != value.address()),
        );
        match self.integers[self.object].get() {
            1 => write!(output, "one"),
            _ => {
                write!(output, "other");
                write!(output, "wise");
            }
        }
        match int(FIRST_SIZE).get() {
            1 => write!(output, " one"),
            _ => write!(output, " else"),
        }
        writeln!(output, "{:3}", twice(sqr_, int(3)));
        self.integers.dispose(value);
        let mut reals: File<f64> = File::default();
        reals.rewrite();
        reals.write(1.5);
        reals.write(2.0);
        reals.reset();
        let _x = reals.read();
        let x = reals.read();
        writeln!(output, "{}", fixed(x, 4, 1));
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Program::default().run())
}
