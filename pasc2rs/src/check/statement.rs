//! Checks statements.

use super::Checker;
use super::record::Seen;
use super::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{Arm, Expr, ExprKind, For, Place, Role, Stmt, StmtKind, TypeId};
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    pub(super) fn statements(&mut self, list: &[tree::Stmt]) -> Vec<Stmt> {
        let mut checked = Vec::new();
        let ends = list.first().zip(list.last());
        self.labels.sequences.push(
            ends.map(|(first, last)| first.span.to(last.span))
                .unwrap_or_default(),
        );
        for statement in list {
            let is_loop = matches!(
                statement.kind,
                tree::StmtKind::While(..) | tree::StmtKind::Repeat(..) | tree::StmtKind::For(_)
            );
            self.loop_depth += usize::from(is_loop);
            let kind = self.statement(statement, &mut checked);
            self.loop_depth -= usize::from(is_loop);
            let span = statement.span;
            checked.extend(kind.map(|kind| Stmt { kind, span }));
        }
        self.labels.sequences.pop();
        checked
    }

    /// What must come before the statement goes to `out`.
    pub(super) fn statement(
        &mut self,
        source: &tree::Stmt,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        use tree::StmtKind as Source;
        Some(match &source.kind {
            Source::Note(note) => StmtKind::Note(note.clone()),
            Source::Label(label) => StmtKind::Label(self.place_label(*label)?),
            Source::Goto(label) => StmtKind::Goto(self.jump_to(*label)?),
            Source::Assign(target, value) if self.rules.converts_on_assignment => {
                self.turbo_assignment(target, value)?
            }
            Source::Assign(target, value) => self.assignment(target, value, out)?,
            Source::Call(name, arguments) => {
                self.procedure_call(name, arguments, source.span, out)?
            }
            Source::Do(called) => match &called.kind {
                tree::ExprKind::Apply(callee, arguments) => {
                    self.refuse_widths(arguments);
                    self.call_designator(callee, arguments, source.span)?
                }
                _ => self.call_designator(called, &[], source.span)?,
            },
            Source::Hardware(what) => {
                self.hardware(source.span, what);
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
                self.labels.closed.push(source.span);
                out.extend(self.with(records, body, source.span));
                self.labels.closed.pop();
                return None;
            }
        })
    }

    pub(super) fn condition(&mut self, source: &tree::Expr) -> Expr {
        let test = self.expression(source);
        if !self.compatible(test.ty, TypeId::BOOLEAN) {
            self.mistyped(Code::BadExpressionType, &test, "a Boolean condition");
        }
        test
    }

    fn assignment(
        &mut self,
        target: &tree::Expr,
        value: &tree::Expr,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        let (target, value) = (self.target(target), self.expression(value));
        let mut target = target?;
        if self.program.types.holds_file(target.ty) {
            self.error(
                Code::FileAssignment,
                target.span,
                "a file cannot be assigned",
            );
        } else {
            self.require_assignable(Code::OperandConflict, target.ty, &value);
        }
        if let (ExprKind::Load(source), true) =
            (&value.kind, self.program.types.is_conformant(target.ty))
        {
            let mut source = source.clone();
            self.pin(&mut target, out);
            self.pin(&mut source, out);
            return self
                .identical(target.ty, source.ty)
                .then(|| self.copy_conformant(&target, &source));
        }
        Some(StmtKind::Assign(target, value))
    }

    fn case(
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

    pub(super) fn control_variable(&mut self, source: &tree::For) -> Option<Place> {
        let (name, variable) = (&source.name, self.variable(&source.variable)?);
        let types = &self.program.types;
        if !types.is_ordinal(variable.ty) && !types.is_error(variable.ty) {
            let message = format!("the control variable `{}` is not ordinal", name.text);
            self.error(Code::BadControlVariable, name.span, message);
            return None;
        }
        self.threaten(&variable);
        self.require_local(&variable, name);
        Some(variable)
    }

    pub(super) fn for_statement(
        &mut self,
        source: &tree::For,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        let (name, mut variable) = (&source.name, self.control_variable(source));
        if let Some(part) = variable
            .as_mut()
            .filter(|_| !matches!(source.variable.kind, tree::ExprKind::Name(_)))
        {
            self.pin(part, out);
        }
        let ty = variable.as_ref().map_or(TypeId::ERROR, |v| v.ty);
        let (first, last) = (
            self.expression(&source.first),
            self.expression(&source.last),
        );
        for bound in [&first, &last] {
            self.require_assignable(Code::TypeConflict, ty, bound);
        }
        let host = self.program.types.plain(ty);
        let counter = self.invent_variable(&name.text, name.span, host, Role::Counter);
        let outer_loops = self.counters.len();
        if let Some(whole) = variable.as_ref().filter(|v| v.steps.is_empty()) {
            self.counters.push((whole.variable, counter));
        }
        self.labels.closed.push(span);
        let body = self.statements(&source.body);
        self.labels.closed.pop();
        self.counters.truncate(outer_loops);
        Some(StmtKind::For(Box::new(For {
            variable: Some(variable?),
            ty,
            counter,
            first,
            last,
            downward: source.downward,
            body,
        })))
    }

    /// The standard wants a control variable that nothing else can change.
    fn require_local(&mut self, place: &Place, name: &tree::Name) {
        let variable = &self.program.variables[place.variable];
        if !place.steps.is_empty() || variable.owner != self.routine {
            self.extension(
                Code::BadControlVariable,
                name.span,
                "a control variable that the block itself does not declare",
            );
        } else if variable.role != Role::Declared {
            self.extension(
                Code::ControlVariableFormal,
                name.span,
                "a parameter as a control variable",
            );
        } else if let Some(&threat) = self
            .threats
            .get(&place.variable)
            .filter(|_| self.rules.refuses_extensions)
        {
            let message = format!(
                "the control variable `{}` may be changed by a routine of its block",
                name.text
            );
            self.error(Code::BadControlVariable, name.span, message)
                .related(threat, "here")
                .help("`--dialect classic` allows it");
        }
    }

    /// Notes that a statement may change a variable, which must not control a loop around it.
    pub(super) fn threaten(&mut self, target: &Place) {
        self.require_changeable(target);
        if self.program.variables[target.variable].owner != self.routine {
            self.threats.entry(target.variable).or_insert(target.span);
        }
        let mut loops = self.counters.iter();
        if let Some(&(_, counter)) = loops.find(|(variable, _)| *variable == target.variable) {
            if self.rules.loops_may_change_their_variable {
                return;
            }
            let counter = &self.program.variables[counter];
            let message = format!("`{}` cannot be changed inside its loop", counter.name);
            let span = counter.span;
            self.error(None, target.span, message)
                .related(span, "it is the control variable here");
        }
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
        if self.fields_of(record.ty).is_none() {
            self.mistyped(Code::NotARecord, &Expr::load(record.clone()), "a record");
            record.ty = TypeId::ERROR;
        }
        self.pin(&mut record, &mut list);
        self.scopes.records.push(record.clone());
        let kind = StmtKind::With(record, self.with(others, body, span));
        self.scopes.records.pop();
        list.push(Stmt { kind, span });
        list
    }
}
