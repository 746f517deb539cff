//! Settles the names of a function's variables: none hides what is needed, and the unread say so.

use super::graph::{Access, Graph};
use crate::arena::Arena;
use crate::identifier::numbered;
use crate::rust::visit::{Node, nodes};
use crate::rust::{Callee, Expr, Function, Local, LocalId, LocalKind, Name, Stmt, SymbolId};
use std::collections::{HashMap, HashSet};

pub(super) fn choose(function: &mut Function, symbols: &Arena<SymbolId, String>) {
    let passed_on = passed_on(function);
    let only_counted = only_counted(function);
    let (graph, locals) = (Graph::of(&mut function.body), &mut function.frame.locals);
    for (id, mentions) in graph.mentions(locals).iter() {
        let is_read = mentions
            .iter()
            .any(|&point| matches!(graph.mention(point).access, Access::Read | Access::Change));
        let local = &mut locals[id];
        let is_idle =
            !is_read || only_counted.contains(&id) || passed_on.get(&id) == Some(&mentions.len());
        if is_idle && local.name != "self" && !local.name.starts_with('_') {
            local.name = if local.kind == LocalKind::Bound {
                "_".to_owned()
            } else {
                format!("_{}", local.name)
            };
        }
    }
    let mut scopes = Scopes {
        taken: locals.iter().map(|(_, local)| local.name.clone()).collect(),
        locals,
        symbols,
        visible: HashMap::new(),
        declared: Vec::new(),
    };
    scopes.declare_together(&function.parameters);
    scopes.list(&function.body);
}

struct Scopes<'a> {
    locals: &'a mut Arena<LocalId, Local>,
    symbols: &'a Arena<SymbolId, String>,
    taken: HashSet<String>,
    /// The variables in scope that have each name, the innermost last.
    visible: HashMap<String, Vec<LocalId>>,
    declared: Vec<LocalId>,
}

impl Scopes<'_> {
    fn declare(&mut self, local: LocalId) {
        self.visible
            .entry(self.locals[local].name.clone())
            .or_default()
            .push(local);
        self.declared.push(local);
    }

    /// Parameters, or the bindings of one pattern, which must all differ.
    fn declare_together(&mut self, locals: &[LocalId]) {
        locals.iter().for_each(|&local| self.declare(local));
        for &local in locals {
            if self.locals[local].name != "_" {
                self.mention(local);
            }
        }
    }

    fn hide(&mut self, local: LocalId) {
        if let Some(namesakes) = self.visible.get_mut(&self.locals[local].name) {
            namesakes.retain(|&other| other != local);
        }
    }

    fn rename(&mut self, local: LocalId, wanted: &str) {
        self.hide(local);
        let name = numbered(wanted)
            .find(|name| self.taken.insert(name.clone()))
            .unwrap_or_default();
        self.visible.insert(name.clone(), vec![local]);
        self.locals[local].name = name;
    }

    fn mention(&mut self, local: LocalId) {
        let is_authors =
            |local: &Local| matches!(local.kind, LocalKind::Parameter | LocalKind::Variable(_));
        while let Some(&inner) = self
            .visible
            .get(&self.locals[local].name)
            .and_then(|namesakes| namesakes.last())
            && inner != local
        {
            let yields = if is_authors(&self.locals[inner]) && !is_authors(&self.locals[local]) {
                local
            } else {
                inner
            };
            self.rename(yields, &self.locals[yields].name.clone());
        }
    }

    fn mention_function(&mut self, name: Name) {
        let name = name.spelt(self.symbols);
        self.taken.insert(name.to_owned());
        while let Some(&local) = self
            .visible
            .get(name)
            .and_then(|namesakes| namesakes.last())
        {
            self.rename(local, &format!("{}_", name.trim_end_matches('_')));
        }
    }

    fn scope(&mut self, bound: &[LocalId], inside: impl FnOnce(&mut Self)) {
        let outer = self.declared.len();
        self.declare_together(bound);
        inside(self);
        self.declared
            .split_off(outer)
            .into_iter()
            .for_each(|local| self.hide(local));
    }

    fn list(&mut self, list: &[Stmt]) {
        self.scope(&[], |scopes| {
            list.iter()
                .for_each(|statement| scopes.statement(statement))
        });
    }

    fn statement(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Match(selector, arms) => {
                self.expr(selector);
                for arm in arms {
                    let bound: Vec<LocalId> = arm
                        .patterns
                        .iter()
                        .take(1)
                        .flat_map(|pattern| pattern.bindings())
                        .collect();
                    self.scope(&bound, |scopes| {
                        arm.guard.iter().for_each(|guard| scopes.expr(guard));
                        scopes.list(&arm.body);
                    });
                }
            }
            Stmt::For(_, counter, values, body) => {
                self.expr(values);
                self.scope(&[*counter], |scopes| scopes.list(body));
            }
            _ => {
                statement
                    .heads()
                    .into_iter()
                    .for_each(|head| self.expr(head));
                statement
                    .bodies()
                    .into_iter()
                    .for_each(|body| self.list(body));
                if let Stmt::Let { local, .. } = statement {
                    self.declare(*local);
                }
            }
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Local(local) => return self.mention(*local),
            Expr::Block(body) => return self.list(body),
            Expr::Closure(parameters, body) => {
                return self.scope(parameters, |scopes| scopes.expr(body));
            }
            Expr::Path(path) | Expr::Call(Callee::Path(path), ..) if path.len() == 1 => {
                self.mention_function(path[0])
            }
            _ => {}
        }
        expr.operands()
            .into_iter()
            .for_each(|operand| self.expr(operand));
    }
}

/// How often a function passes each parameter to itself, in the same position.
fn passed_on(function: &Function) -> HashMap<LocalId, usize> {
    let mut counts = HashMap::new();
    nodes(&function.body, &mut |node| {
        if let Node::Expr(Expr::Call(callee, _, operands)) = node
            && [
                Callee::Method(function.name),
                Callee::Path(vec![function.name]),
            ]
            .contains(callee)
        {
            for (&parameter, operand) in function.parameters.iter().zip(operands) {
                let operand = operand.unborrowed();
                if !matches!(operand, Expr::Field(..) | Expr::Index(..))
                    && operand.root() == Some(parameter)
                {
                    *counts.entry(parameter).or_default() += 1;
                }
            }
        }
    });
    counts
}

/// The variables that are read only to be changed.
fn only_counted(function: &Function) -> HashSet<LocalId> {
    let mut reads: HashMap<LocalId, i32> = HashMap::new();
    nodes(&function.body, &mut |node| match node {
        Node::Stmt(
            Stmt::Assign(Expr::Local(local), _) | Stmt::Update(_, Expr::Local(local), _),
        ) => *reads.entry(*local).or_default() -= 1,
        Node::Expr(Expr::Local(local)) => *reads.entry(*local).or_default() += 1,
        _ => {}
    });
    reads
        .into_iter()
        .filter_map(|(local, reads)| (reads == 0).then_some(local))
        .collect()
}
