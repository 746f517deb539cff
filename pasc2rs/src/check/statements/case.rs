//! Checks `case` statements, and the labels that they share with variant parts.

use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{Arm, Expr, Stmt, StmtKind, TypeId};
use crate::source::Span;
use crate::syntax::tree;
use std::collections::HashMap;

/// The labels seen so far in one `case`.
pub(crate) type Seen = HashMap<i64, Span>;

impl Checker<'_> {
    pub fn case(
        &mut self,
        selector: &tree::Expr,
        arms: &[tree::Arm],
        otherwise: &Option<Vec<tree::Stmt>>,
    ) -> StmtKind {
        let mut selector = self.expression(selector);
        if !self.program.types.is_ordinal(selector.ty) {
            self.mistyped(Code::BadExpressionType, &selector, "an ordinal value");
            selector.ty = TypeId::ERROR;
        }
        let mut otherwise = otherwise.as_ref().map(|body| self.statements(body));
        let (mut seen, mut checked) = (Seen::new(), Vec::new());
        for arm in arms {
            if otherwise.is_none() && !self.rules.refuses_extensions && self.is_others(&arm.labels)
            {
                let span = arm.labels[0].span;
                let notes = arm.notes.iter().cloned().map(StmtKind::Note);
                let notes = notes.map(|kind| Stmt { kind, span });
                otherwise = Some(notes.chain(self.statements(&arm.body)).collect());
                continue;
            }
            checked.push(Arm {
                notes: arm.notes.clone(),
                ranges: self.case_ranges(&arm.labels, selector.ty),
                labels: self.case_labels(&arm.labels, selector.ty, Code::WrongCaseLabel, &mut seen),
                body: self.statements(&arm.body),
            });
        }
        let otherwise = otherwise.or((self.rules.case_may_match_nothing
            || !self.program.is_checked(selector.span))
        .then(Vec::new));
        StmtKind::Case(selector, checked, otherwise)
    }

    fn is_others(&self, labels: &[tree::Expr]) -> bool {
        matches!(labels, [tree::Expr { kind: tree::ExprKind::Name(name), .. }]
            if matches!(&name.key[..], "others" | "otherwise")
                && !matches!(self.find(name), Some(Meaning::Constant(_) | Meaning::Member(..))))
    }

    pub fn case_labels(
        &mut self,
        labels: &[tree::Expr],
        selector: TypeId,
        code: Code,
        seen: &mut Seen,
    ) -> Vec<Expr> {
        let mut checked = Vec::new();
        for label in labels
            .iter()
            .filter(|label| !matches!(label.kind, tree::ExprKind::Range(..)))
        {
            let label = self.constant(label);
            let types = &self.program.types;
            if types.is_error(label.ty) || types.is_error(selector) {
                continue;
            }
            let value = self.program.ordinal(&label);
            match value.filter(|_| types.host(label.ty) == types.host(selector)) {
                None => {
                    self.mistyped(code, &label, &self.describe(selector));
                }
                Some(value) => match seen.insert(value, label.span) {
                    Some(_) if self.rules.case_labels_may_repeat => {}
                    Some(earlier) => {
                        let message = "this label occurs twice";
                        self.report
                            .error(Code::DuplicateCaseLabel, label.span, message)
                            .related(earlier, "first here");
                    }
                    None => checked.push(label),
                },
            }
        }
        checked
    }

    fn case_ranges(&mut self, labels: &[tree::Expr], selector: TypeId) -> Vec<(Expr, Expr)> {
        let mut ranges = Vec::new();
        for label in labels {
            if let tree::ExprKind::Range(low, high) = &label.kind {
                let bounds = [low, high].map(|bound| self.constant(bound));
                bounds.iter().for_each(|bound| {
                    self.require_assignable(
                        Code::WrongCaseLabel,
                        self.program.types.host(selector),
                        bound,
                    )
                });
                let is_empty = self.program.ordinal(&bounds[0]) > self.program.ordinal(&bounds[1]);
                ranges.extend((!is_empty).then(|| bounds.into()));
            }
        }
        ranges
    }
}
