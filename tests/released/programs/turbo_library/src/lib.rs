#![forbid(unsafe_code)]

mod money;
mod state;

pub use crate::money::*;
pub use crate::state::*;
