//! Finds the string parameters that may be given more than their type holds.
//!
//! A `const` or `var` string is not copied, so nothing cuts it. If `procedure P(const s: Str10)` is
//! given twenty characters, `s` must be a whole `string`, and so must all that it is passed on to.

use super::aliases;
use crate::model::machine_types::LONGEST_STRING;
use crate::model::{Argument, Expr, Program, Qualifier, Role, VarId};
use std::collections::BTreeSet;

/// With `is_called_by_rust`, the type of a `var` parameter must stay as it is.
pub(crate) fn overfull_parameters(program: &Program, is_called_by_rust: bool) -> BTreeSet<VarId> {
    let (types, mut overfull) = (&program.types, BTreeSet::new());
    let may_grow = |id: VarId| {
        let formal = &program.variables[id];
        types.is_varying(formal.ty)
            && (formal.qualifier == Qualifier::Const
                || formal.role == Role::VarParameter && !is_called_by_rust)
    };
    let calls = aliases::calls(program);
    let bindings = calls.iter().flat_map(|call| program.bindings(call));
    let bindings = Vec::from_iter(bindings.filter(|&(parameter, _)| may_grow(parameter)));
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for &(parameter, argument) in &bindings {
            let (place, declared) = match argument {
                Argument::Var(place) => (Some(place), types.capacity(place.ty)),
                Argument::Value(value) => (value.place(), longest(program, value)),
                Argument::Routine(_) => continue,
            };
            let is_whole =
                place.is_some_and(|it| it.steps.is_empty() && overfull.contains(&it.variable));
            let longest = if is_whole {
                Some(LONGEST_STRING)
            } else {
                declared.map(|it| it.min(LONGEST_STRING))
            };
            if longest > types.capacity(program.variables[parameter].ty) {
                has_grown |= overfull.insert(parameter);
            }
        }
    }
    overfull
}

fn longest(program: &Program, value: &Expr) -> Option<i64> {
    match program.text_value(value) {
        Some(text) => Some(text.chars().count() as i64),
        None => program.types.capacity(value.ty),
    }
}
