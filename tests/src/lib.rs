//! What the tests share: the cases, a way to run translations, and two sources of new programs.

mod batch;
mod case;
pub mod comparison;
mod free_pascal;
pub mod generator;
pub mod mutation;
mod runner;

pub use case::Case;
pub use runner::{Executable, Form, Launch, Outcome, PATIENCE, Runner};

/// The seeds that the variable `SEEDS` names, such as `0..2000`, or else a quick batch.
pub fn seeds(quick: std::ops::Range<u64>) -> std::ops::Range<u64> {
    let Ok(seeds) = std::env::var("SEEDS") else {
        return quick;
    };
    let (first, end) = seeds.split_once("..").expect("SEEDS is a range");
    first.parse().unwrap()..end.parse().unwrap()
}

/// The options of the command when it is given no dialect.
pub fn any_dialect() -> pasc2rs::Options {
    let mut options = pasc2rs::Options::default();
    options.tries_turbo = true;
    options
}
