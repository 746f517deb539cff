//! The variables that the routines share.

use crate::journal::Entry;
use pascal_rt::turbo::prelude::*;

/// A variable that is passed as a `var` parameter, such as `n` of `bump`.
#[derive(Clone, Copy)]
pub enum IntPlace {
    Calls,
    Lines,
}

#[derive(Default)]
pub struct Units {
    pub lines: i16,
    pub last: Entry,
    pub calls: i16,
    pub evens_calls: i16,
    pub saved: Pointer,
    pub exit_proc: Pointer,
}

impl std::ops::Index<IntPlace> for Units {
    type Output = i16;

    fn index(&self, place: IntPlace) -> &i16 {
        match place {
            IntPlace::Calls => &self.evens_calls,
            IntPlace::Lines => &self.lines,
        }
    }
}

impl std::ops::IndexMut<IntPlace> for Units {
    fn index_mut(&mut self, place: IntPlace) -> &mut i16 {
        match place {
            IntPlace::Calls => &mut self.evens_calls,
            IntPlace::Lines => &mut self.lines,
        }
    }
}
