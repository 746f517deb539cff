//! Rewrites the Rust tree from what lowering writes to what a person would.
//!
//! Each pass keeps the behaviour, and knows only Rust: footprints tell it what may move.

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
mod typing;
mod unused;
mod values;
mod webs;

use crate::rust::{File, Function, Item, ItemKind, Stmt};
use records::Records;
pub(crate) use typing::is_self_typed;

pub(crate) fn tidy(file: &mut File, bottom_rungs: bool) {
    let records = Records::of(file);
    each_function(&mut file.items, |function| {
        structure(function, &records, bottom_rungs)
    });
    enums::convert(file);
    let records = Records::of(file);
    each_function(&mut file.items, |function| {
        declare(function, &records, bottom_rungs)
    });
    each_function(&mut file.items, tail_calls::into_loop);
    unused::mark(file);
    each_function(&mut file.items, |function| {
        naming::choose(function, &file.symbols)
    });
    lints::expect(file);
}

/// Leaves no block that need not be one, no `goto` and no `with`.
fn structure(function: &mut Function, records: &Records, bottom_rungs: bool) {
    float::blocks(function);
    gotos::structure(function, bottom_rungs);
    records.join_fields(function);
    focus::bind(function);
    jumps::simplify(function);
    values::return_early(function);
    if !bottom_rungs {
        rereads::share(function);
    }
    propagate::temporaries(function);
    idioms::separate(function);
    records.join_fields(function);
    conditions::simplify(function);
}

/// Gives the variables their `let`s, and the statements their last form.
fn declare(function: &mut Function, records: &Records, bottom_rungs: bool) {
    records.join_fields(function);
    // A dump needs each variable to be one, and to outlive the error.
    if bottom_rungs
        || function
            .body
            .iter()
            .any(|statement| matches!(statement, Stmt::Watch(..)))
    {
        declare::at_top(function);
    } else {
        webs::split(function);
        counters::merge(function);
        idioms::exchange(function);
        conditions::simplify(function);
    }
    declare::at_first_use(function);
    records.initialise(function);
    idioms::first_text(function);
    idioms::update(function);
    values::from_branches(function);
    declare::mutability(function);
    typing::annotate(function);
}

/// The functions among some items, also those in an `impl`.
fn functions(items: &mut [Item]) -> Vec<&mut Function> {
    let inside = items.iter_mut().flat_map(|item| match &mut item.kind {
        ItemKind::Function(function) => vec![&mut **function],
        ItemKind::Impl { items, .. } => functions(items),
        _ => Vec::new(),
    });
    inside.collect()
}

fn each_function(items: &mut [Item], pass: impl FnMut(&mut Function)) {
    functions(items).into_iter().for_each(pass);
}
