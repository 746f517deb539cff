//! What differs in Turbo Pascal: Rust's own integers, and the runtime's module `turbo`.

mod constant;
mod integer;
pub(super) mod page;
mod real;
mod service;
mod string;
mod types;
mod value;

pub(super) use constant::constant_type;
pub(super) use integer::Slot;
pub(super) use types::primitive;
