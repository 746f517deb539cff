//! Run-time errors have Turbo Pascal's numbers. The exit procedure sees each, and goes on to the next.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Colour {
    #[default]
    Red,
    Green,
    Blue,
}
ordinal!(Colour, [Red, Green, Blue]);

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Routine {
    #[default]
    Nil,
    Report,
    Farewell,
}
ordinal!(Routine, [Nil, Report, Farewell]);

#[derive(Default)]
struct ExitProcs {
    saved: Pointer,
    outer: Pointer,
    trial: i16,
    f: Text,
    b: u8,
    i: i16,
    zero: i16,
    w: u16,
    l: i32,
    x: f64,
    digit: u8,
    c: Colour,
    row: array![u8; 1..=3],
    s: Str<3>,
    p: Ptr<i16>,
    integers: Heap<i16>,
    exit_proc: Pointer,
}

fn take(n: u8) {
    write!(output(), "{n}");
}

impl ExitProcs {
    /// Runs the routine that `exit_proc` names, and says whether there was one.
    fn next_exit_proc(&mut self) -> bool {
        let next = self.exit_proc;
        self.exit_proc = Pointer::NIL;
        if !next.is_nil() {
            self.call_routine(Routine::cast(next.number()));
        }
        !next.is_nil()
    }

    fn attempt(&mut self) {
        self.b = 255;
        self.i = i16::MAX;
        self.w = 0;
        self.l = i32::MAX;
        self.zero = 0;
        self.x = 0.0;
        self.c = Colour::Blue;
        self.s = Str::of("abc");
        match self.trial {
            1 => {
                write!(output(), "div");
                self.i = div(self.i, self.zero);
            }
            2 => {
                write!(output(), "mod");
                self.l = rem(self.l, i32::from(self.zero));
            }
            3 => {
                write!(output(), "real division");
                self.x = 1.0 / nonzero(self.x);
            }
            4 => {
                write!(output(), "root");
                self.x = sqrt(self.x - 1.0);
            }
            5 => {
                write!(output(), "logarithm");
                self.x = ln(self.x);
            }
            6 => {
                write!(output(), "round");
                self.l = round(self.x + 1e10);
            }
            7 => {
                write!(output(), "byte");
                self.b = within(i16::from(self.b) + 1, 0, 255) as u8;
            }
            8 => {
                write!(output(), "subrange");
                self.digit = within(self.b, 0, 9);
            }
            9 => {
                write!(output(), "index");
                self.row[self.zero] = 1;
            }
            10 => {
                write!(output(), "argument");
                take(within(self.i, 0, 255) as u8);
            }
            11 => {
                write!(output(), "string index");
                write!(output(), "{}", self.s[self.zero + 4]);
            }
            12 => {
                write!(output(), "negative word");
                self.w = within(self.zero - 1, 0, 65535) as u16;
            }
            13 => {
                write!(output(), "a cast is not checked ");
                self.b = self.i as u8;
                write!(output(), "{}", self.b);
            }
            14 => {
                write!(output(), "integer sum");
                self.i = self.i.checked_add(1).or_overflow();
            }
            15 => {
                write!(output(), "word difference");
                self.w = self.w.checked_sub(1).or_overflow();
            }
            16 => {
                write!(output(), "long product");
                self.l = self.l.checked_mul(2).or_overflow();
            }
            17 => {
                write!(output(), "Inc is not checked ");
                self.i += 1;
                write!(output(), "{}", self.i);
            }
            18 => {
                write!(output(), "bytes add as integers ");
                self.b = (i16::from(self.b) + i16::from(self.b)) as u8;
                write!(output(), "{}", self.b);
            }
            19 => {
                write!(output(), "unchecked ");
                self.i += 1;
                self.b = (self.i + 7) as u8;
                write!(output(), "{} {}", self.i, self.b);
            }
            20 => {
                write!(output(), "missing file");
                self.f.assign("missing.txt");
                self.f.reset();
            }
            21 => {
                write!(output(), "closed file");
                writeln!(self.f, "1");
            }
            22 => {
                write!(output(), "disposed twice");
                self.p = self.integers.alloc();
                self.integers.dispose(self.p);
                self.integers.dispose(self.p);
            }
            23 => {
                write!(output(), "RunError");
                run_error(211);
            }
            24 => {
                write!(output(), "Halt");
                halt(42);
            }
            _ => {}
        }
        halt(0);
    }

    fn report(&mut self) {
        write!(output(), ": ");
        write!(output(), "{} ", exit_code());
        writeln!(
            output(),
            "{}",
            boolean(!Pointer::numbered(ord(has_error_addr())).is_nil()),
        );
        clear_error_addr();
        set_exit_code(0);
        self.trial += 1;
        if self.trial > 24 {
            self.exit_proc = self.saved;
        } else {
            self.exit_proc = Pointer::numbered(Routine::Report);
            self.attempt();
        }
    }

    fn call_routine(&mut self, routine: Routine) {
        match routine {
            Routine::Report => self.report(),
            Routine::Farewell => self.farewell(),
            _ => run_error(210),
        }
    }

    fn farewell(&mut self) {
        self.exit_proc = self.outer;
        writeln!(output(), "the first to be installed runs last");
    }

    fn run(&mut self) {
        self.outer = self.exit_proc;
        self.exit_proc = Pointer::numbered(Routine::Farewell);
        self.saved = self.exit_proc;
        self.exit_proc = Pointer::numbered(Routine::Report);
        self.trial = 0;
        write!(output(), "the end");
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| {
        program_with_exit(
            ExitProcs::default(),
            ExitProcs::run,
            ExitProcs::next_exit_proc,
        )
    })
}
