//! One half of a recursion that runs through two units.

use crate::journal::Counter;
use crate::state::Units;
use pascal_rt::turbo::prelude::*;

pub const EVENS_NAME: &str = "evens";

pub type Pairs = Counter;

pub fn pairs_step(_this: &Pairs) -> i16 {
    2
}

impl Units {
    fn evens_count(&mut self) {
        self.evens_calls += 1;
    }

    pub fn is_even(&mut self, n: u16) -> bool {
        self.evens_count();
        n == 0 || self.is_odd(n.wrapping_sub(1))
    }

    pub fn init_evens(&mut self) {
        self.note(&Str::of("evens starts"));
        self.evens_calls = 100;
    }
}
