//! The variables that the routines share.

#[derive(Default)]
pub struct State {
    pub rate: i16,
}

impl State {
    pub fn new() -> Self {
        Self::default()
    }
}
