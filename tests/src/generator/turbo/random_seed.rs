//! `RandSeed` as an ordinary variable. The compilers' sequences differ, so none is printed.

use super::{Generator, layout::Statements, scope::Origin, text::lines, types::LONGINT};

/// Free Pascal's has no sign.
const SEED: &str = "‹LongInt(›RandSeed‹)›";

impl Generator {
    /// Lets every later statement use it, and gives it a value.
    pub(super) fn expose_random_seed(&mut self) -> Statements {
        self.expose(SEED, LONGINT, Origin::Opened);
        self.initialise(SEED, LONGINT)
    }

    /// Shows that `Random` starts from a seed that was not set by name.
    pub(super) fn reseeding(&mut self) -> Option<Statements> {
        if !self.is_unrestricted() {
            return None;
        }
        let seed = self.rng.u16(1..);
        self.with_temporaries(["^LongInt", "LongInt"], |this, pointer, drawn| {
            let setting = match this.rng.u8(..3) {
                0 => format!("{pointer} := @RandSeed\n {pointer}^ := {seed}"),
                1 => format!("{SEED} := -1 - {seed}\n Negate({SEED})"),
                _ => format!("{drawn} := {seed}\n RandSeed := 0\n Move({drawn}, RandSeed, 4)"),
            };
            // Free Pascal starts anew only if it finds a seed that it did not leave there.
            Some(lines(&format!(
                "{setting}
                {drawn} := Random(30000)
                RandSeed := {seed}
                WriteLn({drawn} = Random(30000))
                RandSeed := {seed}
                Scramble(RandSeed, 4)
                WriteLn({SEED})"
            )))
        })
    }
}
