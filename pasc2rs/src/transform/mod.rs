//! Rewrites the model into the part of it that `lower` takes, in the forms that the analyses chose.
//!
//! Each pass removes one concept, and may use those that later passes remove. What is left has no
//! objects, procedural values, casts or jumps without a label, and every address is spelt out.

mod addresses;
mod arguments;
mod build;
mod bytes;
mod closing;
mod constants;
mod counters;
mod entries;
mod guards;
mod leaving;
mod loops;
mod methods;
mod objects;
mod open_strings;
mod pchar;
mod procedural;
mod regions;
mod rounding;
mod settings;
mod start;
mod storage;
mod tables;
#[cfg(test)]
mod tests;
mod twins;
mod watching;

pub(crate) use entries::ask_to_initialize;

use crate::analysis::{self, Plan};
use crate::diagnostic::Diagnostics;
use crate::model::{Form, Program, Watch};
use crate::{Options, Shape};

type Pass = fn(&mut Program, &Options, &mut Diagnostics);

/// The passes that every program needs, in their order, each with the name of its module.
#[rustfmt::skip]
pub(crate) const PASSES: &[(&str, Pass)] = &[
    ("start", |program, _, _| start::add_statements(program)),
    ("leaving", |program, _, _| leaving::add_labels(program)),
    ("guards", |program, _, _| guards::test_first(program)),
    ("pchar", |program, _, fallbacks| pchar::choose_form(program, fallbacks)),
    ("procedural", |program, _, _| procedural::make_enumerations(program)),
    ("objects", objects::make_records),
    ("loops", |program, _, fallbacks| loops::spell_out(program, fallbacks)),
    ("open_strings", |program, options, _| open_strings::add_bounds(program, options)),
    ("settings", |program, _, _| settings::call_runtime(program)),
    ("addresses", addresses::spell_out),
    ("arguments", |program, _, _| arguments::copy_values(program)),
    ("rounding", rounding::round_reals),
    ("constants", |program, _, _| constants::fix_unchanged(program)),
];

/// Runs all passes, and plans the translation of what they leave. `fallbacks` gets a note wherever
/// a proof failed.
pub(crate) fn prepare(
    program: &mut Program,
    options: &Options,
    fallbacks: &mut Diagnostics,
) -> Plan {
    for (_, pass) in PASSES {
        pass(program, options, fallbacks);
    }
    finish(program, options, fallbacks)
}

/// What only some options ask for, and then the plan.
pub(crate) fn finish(
    program: &mut Program,
    options: &Options,
    fallbacks: &mut Diagnostics,
) -> Plan {
    if program.watch == Watch::Full {
        watching::instrument(program);
    }
    if !options.bottom_rungs && program.watch == Watch::None {
        counters::drop_unread_variables(program);
        closing::extract(program);
    }
    let mut initializer = None;
    if options.shape != Shape::Program && (program.form != Form::Program || !options.is_embedded())
    {
        entries::list(program);
        let first = analysis::plan(program, options, &mut fallbacks.clone());
        entries::add(program, &first);
        initializer = program.initializer.filter(|_| first.keeps_state);
    }
    if let Some(routine) = initializer {
        // Its name goes to a method that does nothing, so that it cannot run twice.
        program.exports.retain(|export| export.declared != routine);
        program.routines[routine].name = "start units".to_owned();
    }
    let mut plan = analysis::plan(program, options, fallbacks);
    plan.initializer = initializer;
    plan
}
