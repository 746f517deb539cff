//! Decides whether a record that other Rust can name becomes an enum.
//!
//! Callers depend on the answer, so these rules are fixed: they are those of the first release,
//! which made an enum only where no statement had to be rewritten for it.
//!
//! ```text
//! r.kind = USUAL                 a struct: the label is not spelt out
//! add(&mut r.sum, r.count)       a struct: an accessor would borrow all of `r`
//! show(&r.kind)                  an enum: a copy of the tag will do
//! ```

use super::construct::construct;
use super::uses::{changed, within};
use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Node, count, nodes_of};
use crate::rust::{Expr, Stmt, Tagged, Unary};

pub(super) fn suits_enum(body: &[Stmt], tagged: &Tagged) -> bool {
    if count(body, |node| lacks_constructor(node, tagged)) > 0 {
        return false;
    }
    let mut body = body.to_vec();
    construct(&mut body, tagged);
    count(&body, |node| needs_struct(node, tagged)) == 0
}

/// Whether it sets a tag, or builds a record, in a way that names no variant.
fn lacks_constructor(node: Node, tagged: &Tagged) -> bool {
    let is_label = |value| tagged.variant(value).is_some();
    match node {
        Node::Stmt(Stmt::Assign(place, value)) => tagged
            .record_of(place)
            .is_some_and(|record| !is_label(value) || Path::of(record).is_none()),
        Node::Expr(Expr::Struct { path, fields, .. }) if path[..] == [tagged.record] => {
            fields
                .iter()
                .any(|(name, value)| *name == tagged.tag && !is_label(value))
                || !tagged.allows_literal(fields)
        }
        _ => false,
    }
}

/// Whether it uses a record while it changes a field, or keeps a reference to one.
fn needs_struct(node: Node, tagged: &Tagged) -> bool {
    match node {
        Node::Stmt(Stmt::Assign(_, Expr::Unary(kind, place)))
            if kind.is_borrow() && within(place, tagged).is_some() =>
        {
            true
        }
        Node::Stmt(Stmt::Assign(place, _) | Stmt::Update(_, place, _)) => {
            !is_apart(place, &Footprint::default(), tagged)
        }
        // A getter gives a copy, which does not outlive its function.
        Node::Stmt(Stmt::Return(Some(Expr::Unary(Unary::Borrow, place)))) => {
            within(place, tagged).is_some() || tagged.record_of(place).is_some()
        }
        Node::Expr(Expr::Call(.., operands)) => {
            (0..operands.len()).any(|at| clashes(operands, at, tagged))
        }
        _ => false,
    }
}

/// Whether one operand of a call borrows a whole record that the others need.
fn clashes(operands: &[Expr], at: usize, tagged: &Tagged) -> bool {
    let (mut others, mut is_clash) = (Footprint::default(), false);
    for other in operands[..at].iter().chain(&operands[at + 1..]) {
        others.add(other);
    }
    nodes_of(&operands[at], &mut |node| {
        is_clash |= changed(node).is_some_and(|place| !is_apart(place, &others, tagged));
        // A getter borrows the whole too.
        if let Node::Expr(Expr::Field(record, name)) = node
            && tagged.names().any(|own| own == *name)
            && let Some(path) = Path::of(record)
        {
            is_clash |= others.written().iter().any(|it| it.is_inside(&path));
        }
    });
    is_clash
}

/// Whether a place can be changed through its record's accessor while `others` are in use.
fn is_apart(place: &Expr, others: &Footprint, tagged: &Tagged) -> bool {
    within(place, tagged).is_none_or(|(record, _)| {
        Path::of(record).is_some_and(|path| {
            !others.touches(&path) && !Footprint::of_indexes(place).touches(&path)
        })
    })
}
