//! Checks statements.

mod assignment;
pub(crate) mod case;
pub(crate) mod label;
pub(crate) mod loops;

use super::Checker;
use super::calls::refuse_widths;
use super::types::record::fields_of;
use crate::diagnostic::Code;
use crate::model::{Expr, Role, Stmt, StmtKind, TypeId};
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    pub fn statements(&mut self, list: &[tree::Stmt]) -> Vec<Stmt> {
        let mut checked = Vec::new();
        let ends = list.first().zip(list.last());
        self.labels.enter_sequence(
            ends.map(|(first, last)| first.span.to(last.span))
                .unwrap_or_default(),
        );
        for statement in list {
            let is_loop = matches!(
                statement.kind,
                tree::StmtKind::While(..) | tree::StmtKind::Repeat(..) | tree::StmtKind::For(_)
            );
            if is_loop {
                self.loops.enter();
            }
            let kind = self.statement(statement, &mut checked);
            if is_loop {
                self.loops.leave();
            }
            let span = statement.span;
            checked.extend(kind.map(|kind| Stmt { kind, span }));
        }
        self.labels.leave_sequence();
        checked
    }

    /// What must come before the statement goes to `out`.
    fn statement(&mut self, source: &tree::Stmt, out: &mut Vec<Stmt>) -> Option<StmtKind> {
        use tree::StmtKind as Source;
        Some(match &source.kind {
            Source::Note(note) => StmtKind::Note(note.clone()),
            Source::Label(label) => StmtKind::Label(self.labels.place(&mut self.report, *label)?),
            Source::Goto(label) => StmtKind::Goto(self.labels.jump_to(&mut self.report, *label)?),
            Source::Assign(target, value) if self.rules.converts_on_assignment => {
                self.converting_assignment(target, value)?
            }
            Source::Assign(target, value) => self.assignment(target, value, out)?,
            Source::Call(name, arguments) => {
                self.procedure_call(name, arguments, source.span, out)?
            }
            Source::Do(called) => match &called.kind {
                tree::ExprKind::Apply(callee, arguments) => {
                    refuse_widths(&mut self.report, arguments);
                    self.call_designator(callee, arguments, source.span)?
                }
                _ => self.call_designator(called, &[], source.span)?,
            },
            Source::Hardware(what) => {
                self.hardware.refuse(
                    &self.program,
                    &mut self.report,
                    self.routine,
                    source.span,
                    what,
                );
                return None;
            }
            Source::Compound(body) => {
                out.extend(self.statements(body));
                return None;
            }
            Source::If(arms, otherwise) => {
                let arms = arms.iter();
                let arms = arms.map(|(test, body)| (self.condition(test), self.statements(body)));
                StmtKind::If(arms.collect(), self.statements(otherwise))
            }
            Source::Case(selector, arms, otherwise) => self.case(selector, arms, otherwise),
            Source::While(test, body) => {
                StmtKind::While(self.condition(test), self.statements(body))
            }
            Source::Repeat(body, test) => {
                StmtKind::Repeat(self.statements(body), self.condition(test))
            }
            Source::For(looped) => self.for_statement(looped, source.span, out)?,
            Source::With(records, body) => {
                self.labels.enter_closed(source.span);
                out.extend(self.with(records, body, source.span));
                self.labels.leave_closed();
                return None;
            }
        })
    }

    fn condition(&mut self, source: &tree::Expr) -> Expr {
        let test = self.expression(source);
        if !self
            .compatibility
            .compatible(&self.program.types, test.ty, TypeId::BOOLEAN)
        {
            self.mistyped(Code::BadExpressionType, &test, "a Boolean condition");
        }
        test
    }

    fn with(&mut self, records: &[tree::Expr], body: &[tree::Stmt], span: Span) -> Vec<Stmt> {
        let Some((source, others)) = records.split_first() else {
            return self.statements(body);
        };
        let mut list = Vec::new();
        let mut record = self.variable(source).unwrap_or_else(|| {
            let unknown =
                self.invent_variable("unknown", source.span, TypeId::ERROR, Role::Temporary);
            self.program.whole(unknown, source.span)
        });
        if fields_of(&self.program.types, record.ty).is_none() {
            self.mistyped(Code::NotARecord, &Expr::load(record.clone()), "a record");
            record.ty = TypeId::ERROR;
        }
        self.pin(&mut record, &mut list);
        self.scopes.open_with(record.clone());
        let kind = StmtKind::With(record, self.with(others, body, span));
        self.scopes.close_with();
        list.push(Stmt { kind, span });
        list
    }
}
