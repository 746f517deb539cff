//! Seeded random Pascal programs that are valid, terminate and have fully defined behaviour.
//!
//! Nothing is run to find that out. Every statement keeps these rules, so any mixture of
//! statements, aliases and jumps is safe:
//!
//! - A variable that can be named has a value, within the bounds that `types` gives.
//! - A pointer that can be named points to a complete node, and a file is open for writing.
//! - Loops count their rounds, recursion counts a parameter down, and backward jumps burn fuel.
//!
//! The programs are classic Pascal. [`turbo`] makes those of Turbo Pascal.

mod assignment;
mod block;
mod call;
mod control;
mod dice;
mod expression;
mod features;
mod file;
mod heap;
mod integer;
mod jump;
mod layout;
mod place;
mod report;
mod routine;
mod scope;
mod statement;
pub mod turbo;
mod types;
mod variant;

use dice::Dice;
use fastrand::Rng;
use features::{Feature, Features};
use scope::{Block, Context, Label, Routine, Variable};

/// A classic Pascal program that reads nothing and prints its state as it goes.
pub fn program(seed: u64) -> String {
    Generator::new(seed, false).program()
}

/// Like [`program`], but `fpc -Miso` prints the same: nothing depends on the order of evaluation,
/// the layout of variants, default widths, wide integers or the sign of a remainder.
pub fn portable_program(seed: u64) -> String {
    Generator::new(seed, true).program()
}

struct Generator {
    rng: Rng,
    features: Features,
    /// The blocks around the current point, the program's first. A block's index is its level.
    blocks: Vec<Block>,
    /// What is in scope, the innermost last.
    variables: Vec<Variable>,
    routines: Vec<Routine>,
    labels: Vec<Label>,
    context: Context,
    routines_left: usize,
    last_serial: usize,
}

impl Dice for Generator {
    fn rng(&mut self) -> &mut Rng {
        &mut self.rng
    }
}

impl Generator {
    fn new(seed: u64, portable: bool) -> Self {
        let mut rng = Rng::with_seed(seed);
        Self {
            features: Features::choose(&mut rng, portable),
            routines_left: rng.usize(4..=6),
            rng,
            blocks: Vec::new(),
            variables: Vec::new(),
            routines: Vec::new(),
            labels: Vec::new(),
            context: Context::default(),
            last_serial: 0,
        }
    }

    fn has(&self, feature: Feature) -> bool {
        self.features.has(feature)
    }

    /// Whether to use `feature` this time.
    fn tries(&mut self, feature: Feature, percent: u32) -> bool {
        self.has(feature) && self.chance(percent)
    }

    fn serial(&mut self) -> usize {
        self.last_serial += 1;
        self.last_serial
    }

    fn fresh_name(&mut self, stem: &str) -> String {
        format!("{stem}{}", self.serial())
    }
}
