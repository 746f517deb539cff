//! Typed constants. Each is assigned its value first, unless nothing changes it: then it is a
//! constant in Rust too.

use super::tables;
use crate::arena::Arena;
use crate::model::build::assign;
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Expr, ExprKind, Initial, Place, Program, Qualifier, Role, RoutineId, Step, Stmt, StmtKind,
    TypeId, Types, VarId,
};

/// The most bytes that are written as one value.
const LARGEST_LITERAL: u64 = 16 * 1024;

/// Whether one literal can say a value of this type.
pub(super) fn has_literal(types: &Types, ty: TypeId) -> bool {
    let is_complex = |part| {
        types.object(part).is_some()
            || types
                .record(part)
                .is_some_and(|fields| fields.variants.is_some())
    };
    types.size(ty) <= LARGEST_LITERAL && !types.holds(ty, is_complex)
}

/// The steps to the parts that are given values, with those.
pub(super) fn parts<'i>(
    types: &Types,
    place: &Place,
    initial: &'i Initial,
) -> Vec<(Step, &'i Initial)> {
    match (initial, types.index(place.ty)) {
        (Initial::Elements(elements), Some(index)) => {
            let step = |at| Step::Index(Expr::ordinal(at, types.host(index), place.span));
            (types.range(index).low..).map(step).zip(elements).collect()
        }
        (Initial::Fields(fields), _) => fields
            .iter()
            .map(|(field, value)| (Step::Field(*field), value))
            .collect(),
        _ => Vec::new(),
    }
}

pub(super) fn give_value(
    program: &mut Program,
    place: Place,
    initial: &Initial,
    out: &mut Vec<Stmt>,
) {
    if let Some(value) = literal(program, &place, initial, out) {
        out.push(assign(place, value));
    }
}

/// None if the parts have been given their values one by one.
fn literal(
    program: &mut Program,
    place: &Place,
    initial: &Initial,
    out: &mut Vec<Stmt>,
) -> Option<Expr> {
    if let Initial::One(value) = initial {
        return Some(value.clone());
    } else if tables::is_needed(&program.types, place.ty, initial) {
        tables::fill(program, place, initial, out);
        return None;
    }
    let types = &program.types;
    let (parts, mut values) = (parts(types, place, initial), Vec::new());
    let (count, is_whole) = (
        parts.len(),
        has_literal(types, place.ty)
            && match (initial, types.record(place.ty)) {
                (Initial::Fields(given), Some(fields)) => {
                    given.iter().map(|(field, _)| field).eq(&fields.fixed)
                }
                _ => true,
            },
    );
    for (step, initial) in parts {
        let part = place.clone().then(&program.types, step);
        values.extend(literal(program, &part, initial, out).map(|value| (part, value)));
    }
    if is_whole && values.len() == count {
        let values = values.into_iter().map(|(_, value)| value).collect();
        return Some(ExprKind::Aggregate(values).typed(place.ty, place.span));
    }
    out.extend(values.into_iter().map(|(part, value)| assign(part, value)));
    if program.types.object(place.ty).is_some() {
        out.push(StmtKind::Construct(place.clone()).at(place.span));
    }
    None
}

/// Whether Rust can work a value out as it compiles.
fn is_constant(program: &Program, value: &Expr, ty: TypeId) -> bool {
    let types = &program.types;
    match &value.kind {
        ExprKind::Aggregate(parts) => {
            let mut parts = parts.iter().zip(types.parts(ty).into_iter().cycle());
            parts.all(|(part, ty)| is_constant(program, part, ty))
        }
        _ => {
            program.literal(value).is_some()
                && (types.is_varying(ty) || types.is_scalar(ty) && !types.is_pointer(ty))
        }
    }
}

pub(super) fn fix_unchanged(program: &mut Program) {
    if program
        .variables
        .iter()
        .all(|(_, variable)| variable.qualifier != Qualifier::Initialized)
    {
        return;
    }
    let mut changes: Arena<VarId, usize> = program.variables.table();
    for (_, routine) in program.bodies() {
        walk::statements(&routine.body, &mut |event| match event {
            Event::Access(place, Access::Write | Access::Update) | Event::Address(place) => {
                changes[place.variable] += 1
            }
            Event::Call(call) => program
                .lent(call)
                .for_each(|(_, place)| changes[place.variable] += 1),
            _ => {}
        });
    }
    let start = program.initializer.unwrap_or(RoutineId::main());
    let mut body = std::mem::take(&mut program.routines[start].body);
    body.retain(|statement| match &statement.kind {
        StmtKind::Assign(place, value)
            if place.steps.is_empty()
                && program.variables[place.variable].qualifier == Qualifier::Initialized
                && changes[place.variable] == 1
                && is_constant(program, value, place.ty) =>
        {
            program.variables[place.variable].role = Role::Fixed;
            program.fixed.insert(place.variable, value.clone());
            false
        }
        _ => true,
    });
    if body.is_empty() && program.initializer.take().is_some() {
        // With no statement left, there is nothing for Rust to call.
        program.routines[start].is_prototype = true;
    }
    program.routines[start].body = body;
}
