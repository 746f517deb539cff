//! The program's own routines.

use crate::journal::Routine;
use crate::state::Units;
use pascal_rt::turbo::prelude::*;

pub fn banner(s: &Str) {
    writeln!(output(), "-- {s} --");
}

pub fn length_(n: i16) -> i16 {
    7 * n
}

impl Units {
    /// Runs the routine that `exit_proc` names, and says whether there was one.
    pub fn next_exit_proc(&mut self) -> bool {
        let next = self.exit_proc;
        self.exit_proc = Pointer::NIL;
        if !next.is_nil() {
            self.call_routine(Routine::cast(next.number()));
        }
        !next.is_nil()
    }
}
