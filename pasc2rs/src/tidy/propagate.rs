//! Removes the temporaries whose values can stand where they are used.

use super::flow::next_code;

use crate::arena::Arena;
use crate::library::Entry;
use crate::rust::footprint::Footprint;
use crate::rust::visit::{Lists, Node, Rewrite, count, mentions, nodes, substitute};
use crate::rust::{Declarations, Expr, Function, LocalId, LocalKind, Stmt, Typer, Unary};

#[derive(Default)]
struct Usage {
    mentions: usize,
    writes: usize,
}

pub(super) fn temporaries(declarations: &Declarations, function: &mut Function) {
    let mut usage: Arena<LocalId, Usage> = function.frame.locals.table();
    nodes(&function.body, &mut |node| match node {
        Node::Expr(Expr::Local(local)) => usage[*local].mentions += 1,
        Node::Stmt(Stmt::Assign(place, _) | Stmt::Update(_, place, _)) => place
            .root()
            .into_iter()
            .for_each(|root| usage[root].writes += 1),
        Node::Expr(Expr::Unary(Unary::BorrowMut, place)) => place
            .root()
            .into_iter()
            .for_each(|root| usage[root].writes += 1),
        _ => {}
    });
    let (locals, typer) = (
        &function.frame.locals,
        Typer::new(declarations, &function.frame),
    );
    Lists(|list: &mut Vec<Stmt>| {
        let mut at = list.len();
        while at > 0 {
            at -= 1;
            if let Stmt::Assign(Expr::Local(local), value) = &list[at]
                && locals[*local].kind == LocalKind::Temporary
                && usage[*local].writes == 1
                && !typer.needs_context(value)
                && let Some(end) = reach(list, at, *local, usage[*local].mentions - 1)
            {
                let (temporary, value, uses) = (
                    Expr::Local(*local),
                    value.clone(),
                    usage[*local].mentions - 1,
                );
                substitute(&mut list[at + 1..end], &temporary, &value);
                list.remove(at);
                if let Some(root) = value.root() {
                    usage[root].mentions = usage[root].mentions + uses - 1;
                }
            }
        }
    })
    .list(&mut function.body);
}

/// The end of the statements that use the temporary assigned at `at`, if its value can move there.
fn reach(list: &[Stmt], at: usize, local: LocalId, uses: usize) -> Option<usize> {
    let Stmt::Assign(_, value) = &list[at] else {
        return None;
    };
    let (mut end, mut missing) = (at + 1, uses);
    while missing > 0 {
        let found = count(
            list.get(end..=end)?,
            |node| matches!(node, Node::Expr(Expr::Local(l)) if *l == local),
        );
        (end, missing) = (end + 1, missing.checked_sub(found)?);
    }
    let footprint = Footprint::of(value);
    let literal = value
        .call_of(Entry::IntOf)
        .map_or(value, |operands| &operands[0]);
    let is_simple = value.root().is_some() && !value.is_indexed() || literal.is_constant();
    if !footprint.is_pure() || matches!(value, Expr::Unary(kind, _) if kind.is_borrow()) {
        return None;
    }
    if !is_simple
        && (uses != 1
            || next_code(list, at)? + 1 != end
            || !is_evaluated_once(&list[end - 1], local))
    {
        return None;
    }
    let mut between = Footprint::of_statements(&list[at + 1..end.max(at + 2) - 1]);
    match &list[end - 1] {
        Stmt::Assign(place, value) if mentions(place, local) == 0 => between.add(value),
        last => between.add_statements(std::slice::from_ref(last)),
    }
    (!footprint.read().iter().any(|path| between.writes(path))).then_some(end)
}

fn is_evaluated_once(statement: &Stmt, local: LocalId) -> bool {
    let in_head = statement
        .heads()
        .into_iter()
        .map(|head| mentions(head, local))
        .sum::<usize>()
        == 1;
    let in_closure = |node: Node| matches!(node, Node::Expr(closure @ Expr::Closure(..)) if mentions(closure, local) > 0);
    in_head
        && !matches!(statement, Stmt::While(..))
        && count(std::slice::from_ref(statement), in_closure) == 0
}
