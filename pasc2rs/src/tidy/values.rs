//! Gives values straight to `return`, to `let` and to the end of a block.

use super::flow::{diverges, next_code};
use crate::library::Entry;
use crate::rust::visit::{Lists, Rewrite, last_code, mentions};
use crate::rust::{Expr, Function, LocalId, Stmt, Unary};

/// Makes `return e` of `result = e; return result`, also where the assignment ends a branch.
pub(super) fn return_early(function: &mut Function) {
    Lists(|list: &mut Vec<Stmt>| {
        if let Some(end) = last_code(list)
            && let Stmt::Return(Some(value)) = &list[end]
            && let Expr::Local(result) = *value
                .call_of(Entry::Ok)
                .map_or(value, |operands| &operands[0])
            && ends_by_assigning(&list[..end], result)
        {
            let is_wrapped = value.call_of(Entry::Ok).is_some();
            list.remove(end);
            take_values(list, &|value| match value {
                Expr::Unary(Unary::Try, outcome) if is_wrapped => Stmt::Return(Some(*outcome)),
                _ if is_wrapped => Stmt::Return(Some(value.through(Entry::Ok))),
                _ => Stmt::Return(Some(value)),
            });
        }
    })
    .list(&mut function.body);
}

/// Whether every way to the end of a list assigns the variable last.
fn ends_by_assigning(list: &[Stmt], local: LocalId) -> bool {
    last_code(list).is_some_and(|end| match &list[end] {
        Stmt::Assign(place, _) => *place == Expr::Local(local),
        last @ (Stmt::If(..) | Stmt::Match(..)) => last
            .bodies()
            .into_iter()
            .all(|body| ends_by_assigning(body, local)),
        last => diverges(last),
    })
}

/// Replaces those assignments, and counts them.
fn take_values(list: &mut [Stmt], make: &impl Fn(Expr) -> Stmt) -> usize {
    match last_code(list).map(|end| &mut list[end]) {
        Some(last @ (Stmt::If(..) | Stmt::Match(..))) => last
            .bodies_mut()
            .into_iter()
            .map(|body| take_values(body, make))
            .sum(),
        Some(last) => match last {
            Stmt::Assign(_, value) => {
                *last = make(value.take());
                1
            }
            _ => 0,
        },
        None => 0,
    }
}

/// `let x = if ...`, and a function's value as its last expression.
pub(super) fn from_branches(function: &mut Function) {
    Lists(|list: &mut Vec<Stmt>| (0..list.len()).rev().for_each(|at| initialise(list, at)))
        .list(&mut function.body);
    if function.result.is_some() {
        give_value(&mut function.body);
    }
}

fn initialise(list: &mut Vec<Stmt>, at: usize) {
    let Stmt::Let {
        local, value: None, ..
    } = list[at]
    else {
        return;
    };
    let Some(mut next) = next_code(list, at) else {
        return;
    };
    while matches!(list[next], Stmt::Let { value: None, .. }) {
        next = next_code(list, next).unwrap_or(next);
    }
    let mut branching = vec![list[next].clone()];
    if ends_by_assigning(&branching, local) && take_values(&mut branching, &Stmt::Value) > 0 {
        let value = Expr::Block(branching);
        if mentions(&value, local) == 0 && !assigns_other_late(&value, &list[at + 1..next]) {
            list[next] = Stmt::Let {
                local,
                annotated: false,
                value: Some(value),
            };
            list.remove(at);
        }
    }
}

/// Whether a value also sets one of the variables that some `let`s declare. None is then its main one.
fn assigns_other_late(value: &Expr, declarations: &[Stmt]) -> bool {
    declarations.iter().any(
        |statement| matches!(statement, Stmt::Let { local, .. } if mentions(value, *local) > 0),
    )
}

fn give_value(list: &mut Vec<Stmt>) {
    let Some(end) = last_code(list) else {
        return;
    };
    match &mut list[end] {
        Stmt::Return(Some(Expr::Block(body))) if body.len() == 1 => list[end] = body.remove(0),
        Stmt::Return(Some(value)) => list[end] = Stmt::Value(value.take()),
        last @ (Stmt::If(..) | Stmt::Match(..)) => {
            return last.bodies_mut().into_iter().for_each(give_value);
        }
        _ => return,
    }
    if let Some(before) = last_code(&list[..end])
        && let Stmt::Value(Expr::Local(result)) = list[end]
        && let Stmt::Let {
            local,
            value: Some(value),
            ..
        } = &mut list[before]
        && *local == result
    {
        list[before] = Stmt::Value(value.take());
        list.remove(end);
    }
}
