//! Chooses how each family of objects is represented, and finds the virtual calls that can only
//! lead to one method.
//!
//! After `var rex: Dog`, the call `rex.Sound` is one of `Dog.Sound`. Inside `Greet(var a: Animal)`,
//! `a.Sound` is not known until it runs, unless nothing overrides it.

use super::aliases;
use crate::Options;
use crate::diagnostic::Diagnostics;
use crate::model::walk::{self, Event};
use crate::model::{
    Argument, Call, Dispatch, MethodKind, Place, Program, Qualifier, Role, RoutineId, Step, TypeId,
    Types,
};
use std::collections::BTreeSet;

pub(crate) struct Objects {
    /// The families that are one record with the fields of all. In any other, each type is a record
    /// of its own that holds its ancestor.
    merged: BTreeSet<TypeId>,
    /// The types whose constructor may be called for a descendant, which then becomes one of them.
    imposed: BTreeSet<TypeId>,
    trusts_types: bool,
}

impl Objects {
    pub fn of(program: &Program, options: &Options, fallbacks: &mut Diagnostics) -> Self {
        let (types, mut imposed) = (&program.types, BTreeSet::new());
        for call in aliases::calls(program) {
            if let (Dispatch::Constructor, Some(Argument::Var(this))) =
                (&call.dispatch, call.arguments.first())
                && !is_exact(program, this)
            {
                imposed.insert(types.resolve(this.ty));
            }
        }
        let families = types
            .objects
            .keys()
            .copied()
            .filter(|&ty| types.family(ty) == Some(ty));
        let merged =
            families.filter(|&family| options.exports(program.form) && can_merge(program, family));
        let merged = BTreeSet::from_iter(merged);
        for &family in merged
            .iter()
            .filter(|&&family| relatives(types, family).count() > 1)
        {
            let message =
                "these objects are one struct: Rust may pass any of them for its ancestor";
            fallbacks.note(types.list[types.objects[&family].named].span, message);
        }
        Self {
            merged,
            imposed,
            trusts_types: !options.bottom_rungs,
        }
    }

    pub fn is_merged(&self, types: &Types, ty: TypeId) -> bool {
        types
            .family(ty)
            .is_some_and(|family| self.merged.contains(&family))
    }

    /// The method that a virtual call leads to, if it can be only one.
    pub fn only_target(&self, program: &Program, call: &Call) -> Option<RoutineId> {
        let (types, named) = (&program.types, program.heading(call.callee));
        let Some(Argument::Var(this)) = call.arguments.first() else {
            return None;
        };
        let slot = slot(types, named)?;
        let is_imposed =
            |object: &crate::model::Object| self.imposed.contains(&types.resolve(object.named));
        let is_known = is_exact(program, this) && !types.lineage(this.ty).skip(1).any(is_imposed)
            || relatives(types, this.ty)
                .all(|ty| method_for(types, ty, slot).is_none_or(|method| method == named));
        (is_known && self.trusts_types && !self.is_merged(types, this.ty)).then_some(named)
    }
}

/// The types of a family, in the order of their declarations.
pub(crate) fn relatives(types: &Types, ty: TypeId) -> impl Iterator<Item = TypeId> {
    let family = types.family(ty);
    types
        .objects
        .keys()
        .copied()
        .filter(move |&other| types.family(other) == family)
}

/// The first of the methods that a virtual one overrides, or itself.
pub(crate) fn slot(types: &Types, method: RoutineId) -> Option<RoutineId> {
    let mut methods = types.objects.values().flat_map(|object| &object.methods);
    match methods.find(|other| other.routine == method)?.kind {
        MethodKind::Virtual(slot) => Some(slot),
        _ => None,
    }
}

/// The method that an object of some type has in a slot.
pub(crate) fn method_for(types: &Types, ty: TypeId, slot: RoutineId) -> Option<RoutineId> {
    let mut methods = types.lineage(ty).flat_map(|object| &object.methods);
    Some(
        methods
            .find(|method| method.kind == MethodKind::Virtual(slot))?
            .routine,
    )
}

/// Whether an object was declared with the type that this place has.
fn is_exact(program: &Program, place: &Place) -> bool {
    let variable = &program.variables[place.variable];
    let is_cast = place.steps.iter().any(|step| matches!(step, Step::Cast(_)));
    match place.steps[..] {
        [] => variable.role != Role::VarParameter && variable.qualifier != Qualifier::Const,
        [Step::Target(_)] => false,
        _ => !is_cast,
    }
}

/// A merged record cannot hold itself, and its fields are not where addresses would look for them.
fn can_merge(program: &Program, family: TypeId) -> bool {
    let types = &program.types;
    let holds_one = |ty| types.holds(ty, |part| types.family(part) == Some(family));
    let members = || relatives(types, family).map(|ty| &types.objects[&ty]);
    let fields = members().flat_map(|object| &object.fields);
    let mut can = !fields
        .into_iter()
        .any(|&field| holds_one(types.fields[field].ty));
    let branches = members().any(|object| {
        members()
            .filter(|other| other.parent == Some(object.named))
            .count()
            > 1
    });
    let is_inside = |place: &Place| holds_one(program.variables[place.variable].ty);
    for (_, routine) in program.bodies() {
        walk::statements(&routine.body, &mut |event| match event {
            Event::Address(place) => {
                can &=
                    !is_inside(place) || place.steps.len() <= usize::from(place.pointer().is_some())
            }
            Event::Call(call) if branches => {
                let mut lent = program.lent(call);
                can &= !lent.any(|(formal, place)| {
                    types.is_untyped(program.variables[formal].ty) && is_inside(place)
                });
            }
            _ => {}
        });
    }
    can
}
