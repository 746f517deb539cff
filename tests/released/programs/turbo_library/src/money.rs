use crate::state::State;
use pascal_rt::turbo::prelude::*;

pub fn spelt(cents: i32) -> Str {
    let s: Str = to_str!("{}", fixed(f64::from(cents) / 100.0, 0, 2));
    '$' + s
}

impl State {
    pub fn taxed(&self, cents: i32) -> i32 {
        cents.wrapping_add(cents.wrapping_mul(i32::from(self.rate)) / 100)
    }

    pub fn init_money(&mut self) {
        self.rate = self.rate.wrapping_add(1);
    }

    /// Gives the typed constants their values, and runs the units' statements.
    pub fn initialize(&mut self) {
        self.rate = 20;
        self.init_money();
    }
}
