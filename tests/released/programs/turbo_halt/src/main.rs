#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Routine {
    #[default]
    Nil,
    Farewell,
}
ordinal!(Routine, [Nil, Farewell]);

#[derive(Default)]
struct Stops {
    saved: Pointer,
    exit_proc: Pointer,
}

impl Stops {
    /// Runs the routine that `exit_proc` names, and says whether there was one.
    fn next_exit_proc(&mut self) -> bool {
        let next = self.exit_proc;
        self.exit_proc = Pointer::NIL;
        if !next.is_nil() {
            self.call_routine(Routine::cast(next.number()));
        }
        !next.is_nil()
    }

    fn farewell(&mut self) {
        self.exit_proc = self.saved;
        write!(output(), "code ");
        writeln!(output(), "{}", exit_code());
        clear_error_addr();
        halt(3);
    }

    fn call_routine(&mut self, routine: Routine) {
        match routine {
            Routine::Farewell => self.farewell(),
            _ => run_error(210),
        }
    }

    fn run(&mut self) {
        self.saved = self.exit_proc;
        self.exit_proc = Pointer::numbered(Routine::Farewell);
        let zero: i16 = input().read_int();
        input().readln();
        writeln!(output(), "{}", div(1, zero));
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program_with_exit(Stops::default(), Stops::run, Stops::next_exit_proc))
}
