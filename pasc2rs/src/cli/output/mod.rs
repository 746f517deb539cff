//! What the command leaves among the user's files, written whole and over nothing of value.

mod batch;
mod changes;
pub mod demands;
pub mod executable;
mod folder;
mod guard;
mod interrupts;
pub mod manifest;
pub mod names;
pub mod project;
mod record;
mod shared;
pub mod single;
pub mod workspace;

pub use changes::Changes;
