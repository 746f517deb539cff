//! Rewrites the Rust tree from what lowering writes to what a person would.
//!
//! Each pass keeps the behaviour, and knows only Rust: footprints tell it what may move.

mod annotations;
mod conditions;
mod counters;
mod declare;
mod enums;
mod float;
mod flow;
mod focus;
mod gotos;
mod graph;
mod idioms;
mod jumps;
mod lints;
mod naming;
mod propagate;
mod records;
mod rereads;
mod tail_calls;
#[cfg(test)]
mod tests;

mod unused;
mod values;
mod webs;

use crate::rust::{Declarations, File, Function, Item, ItemKind, Stmt};
use Pass::{ByRungs, Each, OnTopRungs, Those, Typed, Whole, WithRecords};
use records::Records;

/// What a pass works on.
enum Pass {
    Whole(fn(&mut File)),
    Each(fn(&mut Function)),
    /// The functions that meet a condition, which is told whether the bottom rungs were asked for.
    Those(fn(&Function, bool) -> bool, fn(&mut Function)),
    ByRungs(fn(&mut Function, bool)),
    /// Like `Typed`, unless the bottom rungs were asked for.
    OnTopRungs(fn(&Declarations, &mut Function)),
    WithRecords(fn(&Records, &mut Function)),
    Typed(fn(&Declarations, &mut Function)),
}

/// The passes in their order, each with the name of its snapshot.
#[rustfmt::skip]
const PASSES: &[(&str, Pass)] = &[
    // These leave no block that need not be one, no `goto` and no `with`.
    ("float.blocks", Each(float::blocks)),
    ("gotos.structure", ByRungs(gotos::structure)),
    ("records.join_fields", WithRecords(Records::join_fields)),
    ("focus.bind", Typed(focus::bind)),
    ("jumps.simplify", Each(jumps::simplify)),
    ("values.return_early", Each(values::return_early)),
    ("rereads.share", OnTopRungs(rereads::share)),
    ("propagate.temporaries", Typed(propagate::temporaries)),
    ("idioms.separate", Typed(idioms::separate)),
    ("records.join_fields", WithRecords(Records::join_fields)),
    ("conditions.simplify", Each(conditions::simplify)),
    ("enums.convert", Whole(enums::convert)),

    // These give the variables their `let`s, and the statements their last form.
    ("records.join_fields", WithRecords(Records::join_fields)),
    ("declare.at_top", Those(keeps_variables, declare::at_top)),
    ("webs.split", Those(frees_variables, webs::split)),
    ("counters.merge", Those(frees_variables, counters::merge)),
    ("idioms.exchange", Those(frees_variables, idioms::exchange)),
    ("conditions.simplify", Those(frees_variables, conditions::simplify)),
    ("declare.at_first_use", Each(declare::at_first_use)),
    ("records.initialise", WithRecords(Records::initialise)),
    ("idioms.first_text", Each(idioms::first_text)),
    ("idioms.update", Each(idioms::update)),
    ("values.from_branches", Each(values::from_branches)),
    ("declare.mutability", Each(declare::mutability)),
    ("annotations.add", Typed(annotations::add)),
    ("tail_calls.into_loop", Each(tail_calls::into_loop)),

    // These leave rustc and clippy nothing to warn of.
    ("unused.mark", Whole(unused::mark)),
    ("naming.choose", Whole(choose_names)),
    ("lints.expect", Whole(lints::expect)),
];

pub(crate) fn tidy(file: &mut File, bottom_rungs: bool) {
    for (_, pass) in PASSES {
        pass.run(file, bottom_rungs);
    }
}

impl Pass {
    fn run(&self, file: &mut File, bottom_rungs: bool) {
        match *self {
            Whole(pass) => pass(file),
            Each(pass) => each_function(&mut file.items, pass),
            Those(is_meant, pass) => each_function(&mut file.items, |function| {
                if is_meant(function, bottom_rungs) {
                    pass(function);
                }
            }),
            ByRungs(pass) => each_function(&mut file.items, |it| pass(it, bottom_rungs)),
            OnTopRungs(_) if bottom_rungs => {}
            Typed(pass) | OnTopRungs(pass) => {
                each_function(&mut file.items, |it| pass(&file.declarations, it))
            }
            WithRecords(pass) => {
                let records = Records::of(file);
                each_function(&mut file.items, |function| pass(&records, function));
            }
        }
    }
}

/// A dump needs each variable to be one, and to outlive the error.
fn keeps_variables(function: &Function, bottom_rungs: bool) -> bool {
    let is_dump = |statement: &Stmt| matches!(statement, Stmt::Watch(..));
    bottom_rungs || function.body.iter().any(is_dump)
}

fn frees_variables(function: &Function, bottom_rungs: bool) -> bool {
    !keeps_variables(function, bottom_rungs)
}

fn choose_names(file: &mut File) {
    each_function(&mut file.items, |function| {
        naming::choose(function, &file.symbols)
    });
}

/// The functions among some items, also those in an `impl` or a trait.
fn functions(items: &mut [Item]) -> Vec<&mut Function> {
    let inside = items.iter_mut().flat_map(|item| match &mut item.kind {
        ItemKind::Function(function) => vec![&mut **function],
        ItemKind::Impl { items, .. } => functions(items),
        ItemKind::Trait(declared) => functions(&mut declared.provided),
        _ => Vec::new(),
    });
    inside.collect()
}

fn each_function(items: &mut [Item], pass: impl FnMut(&mut Function)) {
    functions(items).into_iter().for_each(pass);
}
