//! Proves which rung of each ladder a program may stand on. No analysis changes the program.
//!
//! Those that choose how objects, pointers and strings are represented are for `transform`. The
//! rest run on what that leaves, and their result is a [`Plan`].

pub(crate) mod addressed;
mod aliases;
mod conflict;
mod discipline;
pub(crate) mod effects;
mod exchange;
mod jumps;
pub(crate) mod loops;
pub(crate) mod magnitude;
pub(crate) mod objects;
pub(crate) mod pchar;
mod plan;
pub(crate) mod pointers;
pub(crate) mod precision;
pub(crate) mod range;
mod sharing;
mod signature;
pub(crate) mod strings;
mod tails;
#[cfg(test)]
mod tests;
pub(crate) mod variants;

pub(crate) use jumps::Jumps;
pub(crate) use plan::*;
pub(crate) use variants::RecordForm;

use crate::Options;
use crate::diagnostic::Diagnostics;
use crate::model::Program;
use effects::Effects;

/// Plans the translation, and notes in `fallbacks` where a proof failed.
pub(crate) fn plan(program: &Program, options: &Options, fallbacks: &mut Diagnostics) -> Plan {
    let effects = Effects::of(program);
    let records = variants::choose_forms(program, &effects, options, fallbacks);
    let jumps = Jumps::of(program, &effects, fallbacks);
    let plan = Plan::new(program, &effects, records, jumps);
    sharing::solve(program, &effects, plan, options.bottom_rungs, fallbacks)
}
