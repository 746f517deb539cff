//! Writes a variable's type where Rust could not infer it.

use crate::library::{Entry, Property};
use crate::rust::visit::{Lists, Node, Rewrite, nodes, nodes_of};
use crate::rust::{Callee, Declarations, Expr, Function, LocalId, Name, Stmt, Type, Typer};
use std::collections::HashSet;

pub(super) fn add(declarations: &Declarations, function: &mut Function) {
    let (needed, locals) = (needed(declarations, function), &function.frame.locals);
    Lists(|list: &mut Vec<Stmt>| {
        for statement in list {
            if let Stmt::Let {
                local,
                annotated,
                value,
            } = statement
                && needed.contains(local)
            {
                *annotated = match (&locals[*local].ty, value) {
                    (Type::Open(_), _) => false,
                    (Type::Path(alias @ Name::Own(_), _), Some(value)) => !name_type(value, *alias),
                    _ => true,
                };
            }
        }
    })
    .list(&mut function.body);
}

/// The variables whose first value does not tell their type in time.
fn needed(declarations: &Declarations, function: &Function) -> HashSet<LocalId> {
    let typer = Typer::new(declarations, &function.frame);
    let mut assigned: HashSet<LocalId> = function.parameters.iter().copied().collect();
    let (mut floats, mut needed) = (HashSet::new(), HashSet::new());
    nodes(&function.body, &mut |node| match node {
        Node::Stmt(
            Stmt::Let {
                local,
                value: Some(value),
                ..
            }
            | Stmt::Assign(Expr::Local(local), value),
        ) if assigned.insert(*local) => {
            if typer.needs_context(value) {
                needed.insert(*local);
            } else if typer.with_open_floats(&floats).is_open_float(value) {
                floats.insert(*local);
            }
        }
        Node::Expr(Expr::Call(Callee::Method(name), _, operands))
            if name.has(Property::OfFloat) =>
        {
            nodes_of(&operands[0], &mut |node| {
                if let Node::Expr(Expr::Local(local)) = node
                    && floats.remove(local)
                {
                    needed.insert(*local);
                }
            });
        }
        _ => {}
    });
    needed
}

/// Makes a value name its type, as in `Week::EMPTY`, if it has a way to.
fn name_type(value: &mut Expr, alias: Name) -> bool {
    match value {
        Expr::Path(path) | Expr::Call(Callee::Path(path), ..) => match path[..] {
            [_, last] if last.has(Property::TakesAlias) => path[0] = alias,
            [Name::Library(Entry::Narrow)] => *path = vec![alias, Entry::SubrangeNew.into()],
            _ => return false,
        },
        Expr::Call(callee @ Callee::Method(Name::Library(Entry::Into)), ..) => {
            *callee = Callee::Path(vec![alias, Entry::From.into()])
        }
        Expr::Call(Callee::Method(Name::Library(Entry::With | Entry::WithRange)), _, operands) => {
            return name_type(&mut operands[0], alias);
        }
        _ => return false,
    }
    true
}
