//! Proves which rung of each ladder a program may stand on. The result is a [`Plan`].

mod closing;
mod conflict;
mod counters;
mod discipline;
mod effects;
mod entries;
mod exchange;
mod jumps;
pub(crate) mod layout;
pub(crate) mod magnitude;
mod plan;
pub(crate) mod range;
mod sharing;
mod signature;
mod tails;
#[cfg(test)]
mod tests;
mod variants;
mod watching;

pub(crate) use entries::ask_to_initialize;
pub(crate) use jumps::Jumps;
pub(crate) use plan::*;
pub(crate) use variants::RecordForm;

use crate::diagnostic::Diagnostics;
use crate::model::{Form, Program, Watch};
use crate::{Options, Shape};
use effects::Effects;

/// Plans the translation, and notes in `fallbacks` where a proof failed.
pub(crate) fn plan(program: &mut Program, options: &Options, fallbacks: &mut Diagnostics) -> Plan {
    let bottom_rungs = options.bottom_rungs;
    for (span, reason) in &program.fallbacks {
        fallbacks.note(*span, reason);
    }
    if program.watch == Watch::Full {
        watching::instrument(program);
    }
    if !bottom_rungs && program.watch == Watch::None {
        counters::drop_unread_variables(program);
        closing::extract(program);
    }
    let mut initializer = None;
    if options.shape != Shape::Program && (program.form != Form::Program || !options.is_embedded())
    {
        entries::list(program);
        let first = solve(program, options, &mut fallbacks.clone());
        entries::add(program, &first);
        initializer = program.initializer.filter(|_| first.keeps_state);
    }
    if let Some(routine) = initializer {
        // Its name goes to a method that does nothing, so that it cannot run twice.
        program.exports.retain(|export| export.declared != routine);
        program.routines[routine].name = "start units".to_owned();
    }
    let mut plan = solve(program, options, fallbacks);
    plan.initializer = initializer;
    plan
}

fn solve(program: &Program, options: &Options, fallbacks: &mut Diagnostics) -> Plan {
    let effects = Effects::of(program);
    let records = variants::choose_forms(program, &effects, options, fallbacks);
    let jumps = Jumps::of(program, &effects, fallbacks);
    let plan = Plan::new(program, &effects, records, jumps);
    sharing::solve(program, &effects, plan, options.bottom_rungs, fallbacks)
}
