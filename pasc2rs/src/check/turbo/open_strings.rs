//! Open strings: `var` parameters that take a string of any size, and know that size.
//!
//! Each is a whole `string`, and a further parameter says how much of it may be used. So
//! `procedure P(var s: OpenString)` is `procedure P(var s: string; s_high: Byte)`.
//!
//! No other `const` or `var` string is copied either, so one that is given more than its type holds
//! becomes a whole `string` too. Its bound is a constant.

use super::{compute, integer};
use crate::check::Checker;
use crate::model::turbo_types::LONGEST_STRING;
use crate::model::walk::{self, Event};
use crate::model::{
    Argument, Expr, Literal, Operand, Place, Role, RoutineId, StmtKind, TypeId, VarId,
};
use crate::syntax::tree::{self, Group};
use std::collections::{BTreeMap, BTreeSet, HashSet};

#[derive(Default)]
pub(super) struct OpenStrings {
    /// Those of the heading that is being checked.
    declared: HashSet<VarId>,
    /// The parameter that holds the greatest length of each.
    bounds: BTreeMap<VarId, VarId>,
    /// The declared size of each parameter that was made a whole `string`.
    lengthened: BTreeMap<VarId, i64>,
}

impl OpenStrings {
    pub fn is_open(&self, parameter: VarId) -> bool {
        self.bounds.contains_key(&parameter)
    }

    /// Those of a routine's parameters that its author wrote. The bounds come after them.
    pub fn written<'p>(&self, parameters: &'p [VarId]) -> &'p [VarId] {
        let bounds = parameters.iter().filter(|&&id| self.is_open(id)).count();
        &parameters[..parameters.len() - bounds]
    }

    /// Makes the parameters of one routine open where those of another are.
    pub fn copy(&mut self, pairs: &BTreeMap<VarId, VarId>) {
        for (original, &copy) in pairs {
            let bound = self.bounds.get(original).map(|bound| pairs[bound]);
            self.bounds.extend(bound.map(|bound| (copy, bound)));
        }
    }
}

impl Checker<'_> {
    pub(super) fn note_open_strings(&mut self, group: &Group, parameters: &[VarId]) {
        if let tree::TypeKind::Named(name) = &group.ty.kind
            && self.program.variables[parameters[0]].ty == TypeId::STRING
            && (name.key == "openstring" || self.program.is_on('P', name.span))
        {
            self.turbo.open_strings.declared.extend(parameters);
        }
    }

    pub(super) fn lengthen_strings(&mut self, parameters: &[VarId]) {
        for &parameter in parameters {
            let variable = &mut self.program.variables[parameter];
            if self.turbo.granted.long_strings.contains(&variable.span)
                && let Some(size) = self.program.types.capacity(variable.ty)
// An open string is whole already, and keeps its own bound.
&& size < LONGEST_STRING
            {
                variable.ty = TypeId::STRING;
                self.turbo.open_strings.lengthened.insert(parameter, size);
            }
        }
    }

    /// Asks for a longer parameter, if it is a string that is not copied and that this value may not fit.
    pub(super) fn note_string_argument(&mut self, parameter: VarId, value: &Expr) {
        let (types, formal) = (&self.program.types, &self.program.variables[parameter]);
        let longest = match self.program.literal(value) {
            Some(Literal::Text(text)) => Some(text.chars().count() as i64),
            _ => types.capacity(value.ty),
        };
        // The type of a `var` parameter is part of what Rust calls.
        let may_grow = self.turbo.unchangeable.contains(&parameter)
            || formal.role == Role::VarParameter && !self.turbo.is_exporting;
        if may_grow && types.is_varying(formal.ty) && longest > types.capacity(formal.ty) {
            self.turbo.found.needs.long_strings.insert(formal.span);
        }
    }

    pub(in crate::check) fn add_string_bounds(&mut self, parameters: &mut Vec<VarId>) {
        for parameter in parameters.clone() {
            if self.turbo.open_strings.declared.remove(&parameter) {
                let name = self.name_of(parameter);
                let bound = self.invent_variable(
                    &format!("{} high", name.text),
                    name.span,
                    TypeId::BYTE,
                    Role::ValueParameter,
                );
                self.turbo.open_strings.bounds.insert(parameter, bound);
                parameters.push(bound);
            }
        }
    }

    /// `High` of a place, if it is a string whose type does not tell.
    pub(super) fn open_bound(&self, place: &Place) -> Option<Expr> {
        let mut parameter = place.variable;
        // One whose address is taken lies behind its parameter.
        if let [step] = &place.steps[..]
            && self.program.variables[place.variable].role == Role::Heap
        {
            walk::expression(step.operand()?, &mut |event| {
                if let Event::Access(pointer, _) = event {
                    parameter = pointer.variable;
                }
            });
        }
        let declared = self.turbo.open_strings.lengthened.get(&parameter);
        if let Some(&size) = declared.filter(|_| self.program.types.is_varying(place.ty)) {
            return Some(integer(size, place.span));
        }
        let bound = self
            .turbo
            .open_strings
            .bounds
            .get(&parameter)
            .filter(|_| self.program.types.is_varying(place.ty))?;
        Some(Expr::load(self.program.whole(*bound, place.span)))
    }

    /// `High` of any string variable.
    pub(super) fn string_bound(&self, place: &Place) -> Expr {
        let declared = self.program.types.capacity(place.ty).unwrap_or(0);
        self.open_bound(place)
            .unwrap_or(integer(declared, place.span))
    }

    /// An assignment, which stores no more in an open string than its argument holds.
    pub(super) fn fitted_assignment(&self, target: Place, value: Expr) -> StmtKind {
        let span = value.span;
        let value = match self.open_bound(&target) {
            Some(bound) => {
                let operands = [value, integer(1, span), bound].map(Operand::Value);
                compute("copy", operands.into(), TypeId::STRING, span)
            }
            None => value,
        };
        StmtKind::Assign(target, value)
    }

    /// Rust calls, and supplies, routines with the parameters that the author wrote. So each such
    /// routine with an open string gets a twin without the bounds.
    pub(super) fn finish_open_strings(&mut self) {
        let owners = self
            .turbo
            .open_strings
            .bounds
            .keys()
            .map(|&id| self.program.variables[id].owner);
        for id in owners.collect::<BTreeSet<_>>() {
            let routine = &self.program.routines[id];
            let is_global = routine.parent.is_some_and(RoutineId::is_main);
            if routine.is_external
                || self.turbo.is_exporting
                    && is_global
                    && !routine.is_invented
                    && !routine.is_prototype
            {
                self.add_twin(id);
            }
        }
    }

    fn add_twin(&mut self, id: RoutineId) {
        let routine = &mut self.program.routines[id];
        let (name, span, is_external) = (routine.name.clone(), routine.span, routine.is_external);
        let notes = std::mem::take(&mut routine.notes);
        (routine.name, routine.is_invented, routine.is_external) =
            (format!("{name} sized"), true, false);
        let count = self
            .turbo
            .open_strings
            .written(&self.program.routines[id].parameters)
            .len();
        let twin = self.invent_routine(&name, span);
        self.copy_heading(twin, id, 0);
        let routine = &mut self.program.routines[twin];
        let bounds = routine.parameters.split_off(count);
        (routine.notes, routine.is_invented, routine.is_external) = (notes, false, is_external);
        let (caller, callee) = if is_external { (id, twin) } else { (twin, id) };
        let mut arguments = self.passed_on(caller, 0);
        arguments.truncate(count);
        if !is_external {
            arguments.extend(
                bounds
                    .iter()
                    .map(|_| Argument::Value(integer(LONGEST_STRING, span))),
            );
        }
        self.program.routines[caller].body = vec![self.forwarding(caller, callee, arguments, span)];
    }
}
