//! Gives each variable its `let`, and `mut` if it needs it.

use super::graph::{Access, Graph, PointId, SiteId, rewrite_sites};
use super::webs::{Weaver, Web};
use crate::arena::{Arena, Id};
use crate::library::Entry;
use crate::model::Note;
use crate::rust::visit::{Node, nodes};
use crate::rust::{Expr, Function, Local, LocalId, LocalKind, Stmt};
use std::collections::{BTreeSet, HashMap};

fn declaration(local: LocalId, value: Option<Expr>) -> Stmt {
    Stmt::Let {
        local,
        annotated: false,
        value,
    }
}

fn zero(local: &Local) -> Expr {
    match &local.kind {
        LocalKind::Variable(zero) => zero.clone(),
        _ => Expr::call(Entry::AnyDefault, Vec::new()),
    }
}

/// Adds a statement with the comments of the variable that it declares.
fn push_described(statement: Stmt, local: &mut Local, out: &mut Vec<Stmt>) {
    let notes = std::mem::take(&mut local.notes)
        .into_iter()
        .filter(|note| *note != Note::Blank);
    let (mut trailing, leading): (Vec<Note>, Vec<Note>) =
        notes.partition(|note| matches!(note, Note::Trailing(_)));
    out.extend(leading.into_iter().map(Stmt::Note).chain([statement]));
    out.extend(trailing.drain(..).map(Stmt::Note));
}

/// Declares the author's variables at the top of the function, zeroed.
pub(super) fn at_top(function: &mut Function) {
    let (locals, mut top) = (&mut function.frame.locals, Vec::new());
    for local in locals.ids() {
        if let LocalKind::Variable(zero) = locals[local].kind.clone() {
            push_described(declaration(local, Some(zero)), &mut locals[local], &mut top);
        }
    }
    function.body.splice(..0, top);
}

/// Declares each variable that has no `let` yet as late, and as far in, as it can be.
pub(super) fn at_first_use(function: &mut Function) {
    let mut declared = BTreeSet::new();
    nodes(&function.body, &mut |node| {
        if let Node::Stmt(Stmt::Let { local, .. }) = node {
            declared.insert(*local);
        }
    });
    let (graph, locals) = (Graph::of(&mut function.body), &mut function.frame.locals);
    let (mut weaver, mut lets) = (
        Weaver::new(&graph),
        HashMap::<SiteId, Vec<(LocalId, bool)>>::new(),
    );
    for (local, mentions) in graph.mentions(locals).iter() {
        let is_given = matches!(locals[local].kind, LocalKind::Parameter | LocalKind::Bound);
        if !is_given && !mentions.is_empty() && !declared.contains(&local) {
            let is_from_entry = weaver
                .webs(&graph, local, mentions)
                .iter()
                .any(|web| web.is_from_entry);
            let web = Web {
                mentions: mentions.clone(),
                is_from_entry,
            };
            lets.entry(web.anchor(&graph))
                .or_default()
                .push((local, is_from_entry));
        }
    }
    rewrite_sites(&mut function.body, &mut 0, &mut |site, statement, out| {
        let mut assigned = None;
        // One without a value stands next to the statement, which may then become its value.
        let mut here = lets.remove(&site).unwrap_or_default();
        here.sort_by_key(|(_, is_from_entry)| !is_from_entry);
        for (local, is_from_entry) in here {
            match &statement {
                Stmt::Assign(place, _) if *place == Expr::Local(local) && !is_from_entry => {
                    assigned = Some(local)
                }
                _ => {
                    let value = is_from_entry.then(|| zero(&locals[local]));
                    push_described(declaration(local, value), &mut locals[local], out);
                }
            }
        }
        match (assigned, statement) {
            (Some(local), Stmt::Assign(_, value)) => {
                push_described(declaration(local, Some(value)), &mut locals[local], out)
            }
            (_, statement) => out.push(statement),
        }
    });
    let undeclared = locals
        .iter()
        .filter(|(_, local)| local.kind != LocalKind::Parameter);
    let notes = undeclared.filter_map(|(_, local)| Note::described(&local.name, &local.notes));
    function
        .body
        .splice(..0, notes.map(Stmt::Note).collect::<Vec<_>>());
}

pub(super) fn mutability(function: &mut Function) {
    let mut late = BTreeSet::new();
    nodes(&function.body, &mut |node| {
        if let Node::Stmt(Stmt::Let {
            local, value: None, ..
        }) = node
        {
            late.insert(*local);
        }
    });
    let (graph, locals) = (Graph::of(&mut function.body), &mut function.frame.locals);
    let mut visits: Arena<PointId, Option<LocalId>> = graph.points.table();
    for (local, mentions) in graph.mentions(locals).iter() {
        let with = |access| {
            mentions
                .iter()
                .copied()
                .filter(|&point| graph.mention(point).access == access)
                .collect::<Vec<_>>()
        };
        let assignments = with(Access::Assign);
        locals[local].is_mutable = !with(Access::Change).is_empty()
            || !with(Access::Patch).is_empty()
            || match late.contains(&local) {
                true => assigns_twice(&graph, local, &assignments, &mut visits),
                false => {
                    assignments.len() > usize::from(locals[local].kind != LocalKind::Parameter)
                }
            };
    }
}

/// Whether control can pass from one assignment to another, without passing the `let`.
fn assigns_twice(
    graph: &Graph,
    local: LocalId,
    assignments: &[PointId],
    visits: &mut Arena<PointId, Option<LocalId>>,
) -> bool {
    let mut pending: Vec<PointId> = assignments
        .iter()
        .flat_map(|&point| graph.points[point].before.clone())
        .collect();
    while let Some(point) = pending.pop() {
        match graph.access(point, local) {
            Some(Access::Assign) => return true,
            Some(Access::Declare) => {}
            _ if visits[point].replace(local) == Some(local) || point.index() == 0 => {}
            _ => pending.extend(&graph.points[point].before),
        }
    }
    false
}
