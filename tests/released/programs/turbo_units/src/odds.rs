//! The other half.

use crate::state::Units;
use pascal_rt::turbo::prelude::*;

pub const ODDS_NAME: &str = "odds";

impl Units {
    fn count(&mut self) {
        self.calls += 1;
    }

    pub fn is_odd(&mut self, n: u16) -> bool {
        self.count();
        n != 0 && self.is_even(n.wrapping_sub(1))
    }

    pub fn init_odds(&mut self) {
        self.note(&Str::of("odds starts"));
    }
}
