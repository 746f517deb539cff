//! What is left of `with`: a reference to the record, if that is allowed and saves looking it up.

use super::flow::expand;
use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Lists, Node, Rewrite, code, count, substitute};
use crate::rust::{
    Binary, Declarations, Expr, Focus, Frame, Function, LocalKind, Stmt, Type, Typer, Unary,
};

pub(super) fn bind(declarations: &Declarations, function: &mut Function) {
    let frame = &mut function.frame;
    Lists(|list: &mut Vec<Stmt>| {
        expand(list, |statement, out| match statement {
            Stmt::With(focus, body) => {
                out.extend(bound(declarations, &focus, &body, frame).unwrap_or(body))
            }
            _ => out.push(statement),
        });
    })
    .list(&mut function.body);
}

fn bound(
    declarations: &Declarations,
    focus: &Focus,
    body: &[Stmt],
    frame: &mut Frame,
) -> Option<Vec<Stmt>> {
    let record = &focus.record;
    let path = Path::of(record).filter(|_| record.is_indexed())?;
    // Borrowing checks the pointer or the index, which the body may have meant to test first.
    let first = code(body).find(|statement| !matches!(statement, Stmt::Assign(Expr::Local(_), v) if v.root().is_some() && !v.is_indexed()))?;
    let heads = first.heads();
    let certain = if matches!(first, Stmt::If(..) | Stmt::Match(..)) {
        &heads[..1]
    } else {
        &heads[..]
    };
    if count(
        body,
        |node| matches!(node, Node::Expr(expr) if expr == record),
    ) < 2
        || !certain.iter().any(|head| always_evaluates(head, record))
    {
        return None;
    }
    let ty = Typer::new(declarations, frame).type_of(record);
    let local = frame.add(&focus.name, LocalKind::Temporary, Type::Unit);
    let (reference, mut body) = (Expr::Local(local), body.to_vec());
    substitute(&mut body, record, &reference.clone().unary(Unary::Deref));
    drop_reborrows(&mut body, &reference);
    let rest = Footprint::of_statements(&body);
    let is_mutable = rest.writes(&Path::of(&reference)?);
    frame.locals[local].ty = ty.reference(is_mutable);
    let is_moved = Footprint::of_indexes(record)
        .read()
        .iter()
        .any(|index| rest.writes(index));
    if is_moved || rest.writes(&path) || is_mutable && rest.touches(&path) {
        return None;
    }
    body.insert(
        0,
        Stmt::Assign(reference, record.clone().borrow(is_mutable)),
    );
    Some(body)
}

/// An inner `with` on the same record needs no reference of its own.
fn drop_reborrows(body: &mut Vec<Stmt>, reference: &Expr) {
    let (record, mut others) = (reference.clone().unary(Unary::Deref), Vec::new());
    Lists(|list: &mut Vec<Stmt>| {
        list.retain(|statement| match statement {
            Stmt::Assign(other, value) if *value != record && *value.unborrowed() == record => {
                others.push(other.clone());
                false
            }
            _ => true,
        });
    })
    .list(body);
    others
        .iter()
        .for_each(|other| substitute(body, other, reference));
}

pub(super) fn always_evaluates(expr: &Expr, wanted: &Expr) -> bool {
    match expr {
        _ if expr == wanted => true,
        Expr::Binary(Binary::And | Binary::Or, left, _) => always_evaluates(left, wanted),
        Expr::Closure(..) => false,
        _ => expr
            .operands()
            .into_iter()
            .any(|operand| always_evaluates(operand, wanted)),
    }
}
