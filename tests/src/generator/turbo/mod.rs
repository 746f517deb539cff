//! Seeded random programs of Turbo Pascal, each with a twin that Free Pascal runs alike.
//!
//! The rules of the classic generator hold here too, and these beside them:
//!
//! - Every integer expression carries its type and its bounds. So it wraps only where checks are
//!   off, and fails only in the statements of `ending`.
//! - Only types for which any bytes are a value are seen as bytes.
//! - The address of what may not last is kept only in a temporary that no other statement names.
//! - A procedural value is a routine of the first part of the program, which cannot name such
//!   values, and a method calls only earlier methods. So indirect calls end.

mod addresses;
mod block;
mod bytes;
mod call;
mod containers;
#[cfg(test)]
mod coverage;
mod ending;
mod features;
mod integer;
mod loops;
mod number;
mod objects;
mod place;
mod pointers;
mod polymorphism;
mod program;
mod random_seed;
mod reals;
mod routine;
mod scope;
mod statement;
mod strings;
mod text;
mod types;
mod untyped;
mod value;

use super::{dice::Dice, layout};
use fastrand::Rng;
use features::{Feature, Features};
use scope::{Block, Context, Routine, Variable};
use text::Compiler;

/// A program that reads nothing and prints its state as it goes.
pub struct Program {
    /// The name and the text of each unit, and then of the program.
    pub files: Vec<(String, String)>,
    /// The same for `fpc -Mtp`, with Turbo Pascal's arithmetic spelt out. There is none if the
    /// program depends on the order of evaluation.
    pub twin: Option<Vec<(String, String)>>,
    /// Whether it may end with a status other than 0.
    pub may_stop: bool,
}

pub fn program(seed: u64) -> Program {
    let mut generator = Generator::new(seed);
    let parts = generator.parts();
    let has = |feature| generator.has(feature);
    Program {
        files: generator.files(&parts, Compiler::Turbo),
        twin: (!has(Feature::SideEffects)).then(|| generator.files(&parts, Compiler::Free)),
        may_stop: has(Feature::Errors) || has(Feature::Halts),
    }
}

struct Generator {
    rng: Rng,
    features: Features,
    /// The blocks around the current point, the outermost first. A block's index is its level.
    blocks: Vec<Block>,
    /// What is in scope, the innermost last.
    variables: Vec<Variable>,
    routines: Vec<Routine>,
    /// The types that can be used so far.
    types: Vec<types::Type>,
    context: Context,
    last_serial: usize,
}

impl Dice for Generator {
    fn rng(&mut self) -> &mut Rng {
        &mut self.rng
    }
}

impl Generator {
    fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        Self {
            features: Features::choose(&mut rng),
            rng,
            blocks: Vec::new(),
            variables: Vec::new(),
            routines: Vec::new(),
            types: Vec::new(),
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

    fn fresh_name(&mut self, stem: &str) -> String {
        self.last_serial += 1;
        format!("{stem}{}", self.last_serial)
    }
}
