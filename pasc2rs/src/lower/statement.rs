//! Statements.

use super::Lowering;
use super::write::Sink;
use crate::identifier::snake;
use crate::library::Entry;
use crate::model::walk::{self, Event};
use crate::model::{self, Ending, FileOperation, Place, Step, StmtKind, Transfer, TypeKind};
use crate::rust::Binary;
use crate::rust::footprint::Footprint;
use crate::rust::{Expr, Focus, Stmt};
use crate::source::Span;

impl Lowering<'_> {
    pub(super) fn statements(&mut self, list: &[model::Stmt]) -> Vec<Stmt> {
        let mut out = Vec::new();
        for statement in list {
            if !matches!(statement.kind, StmtKind::Note(_) | StmtKind::Label(_)) {
                out.extend(self.line(statement.span));
            }
            self.statement(&statement.kind, &mut out);
        }
        out
    }

    pub(super) fn line(&self, span: Span) -> Option<Stmt> {
        (self.options.traced || self.options.mapped).then(|| Stmt::Line(self.source.line(span)))
    }

    fn statement(&mut self, statement: &StmtKind, out: &mut Vec<Stmt>) {
        match statement {
            StmtKind::Note(note) => out.push(Stmt::Note(note.clone())),
            StmtKind::Label(label) => self.label(*label, out),
            StmtKind::Goto(label) => self.goto(*label, out),
            StmtKind::Leave(_) | StmtKind::Release(_) | StmtKind::Construct(_) => {
                unreachable!("`transform` has removed {statement:?}")
            }
            StmtKind::Assign(target, value) if self.keeps_tail(target) => {
                out.extend(self.assign_string(target, value))
            }
            StmtKind::Assign(target, value)
                if let Some(label) = self.assigned_label(target, value) =>
            {
                let location = self.locate(target);
                out.extend(self.store(location, label));
            }
            StmtKind::Assign(target, value) => {
                let (types, source) = (&self.program.types, value);
                let location = self.locate(target);
                let value = self.value_for(&location, value);
                self.note_constant(target, source);
                let is_primitive = types.is_real(target.ty) || types.is_machine_integer(target.ty);
                let stored = self.store(location, value).into_iter();
                out.extend(stored.map(|statement| {
                    if is_primitive {
                        primitive_update(statement)
                    } else {
                        statement
                    }
                }));
            }
            StmtKind::Call(call) => {
                let routine = &self.program.routines[self.program.heading(call.callee)];
                out.push(match routine.result {
                    Some(_) => Stmt::discard(self.call(call)),
                    None => Stmt::Do(self.call(call)),
                })
            }
            StmtKind::Print {
                file,
                items,
                ends_line,
            } => self.write(Sink::Value(file), items, *ends_line, out),
            StmtKind::If(arms, otherwise) => {
                let arms = arms.iter().enumerate().map(|(at, (test, body))| {
                    let line = Vec::from_iter(self.line(test.span).filter(|_| at > 0));
                    (self.value(test).after(line), self.statements(body))
                });
                out.push(Stmt::If(arms.collect(), self.statements(otherwise)));
            }
            StmtKind::Case(selector, arms, otherwise) => {
                self.case(selector, arms, otherwise.as_deref(), out)
            }
            StmtKind::While(test, body) => {
                let target = self.function.frame.target("outer");
                out.push(Stmt::While(target, self.value(test), self.statements(body)));
            }
            StmtKind::Repeat(body, test) => {
                let (target, mut body) =
                    (self.function.frame.target("outer"), self.statements(body));
                body.extend(self.line(test.span));
                body.push(Stmt::when(self.value(test), vec![Stmt::Break(target)]));
                out.push(Stmt::Loop(target, body));
            }
            StmtKind::For(looped) => out.push(self.for_loop(looped)),
            StmtKind::With(record, body) => self.with(record, body, out),
            StmtKind::Dispose(target) => {
                let mut operands = vec![self.variable(target.variable).borrow(true)];
                operands.extend(
                    target
                        .steps
                        .iter()
                        .filter_map(Step::operand)
                        .map(|pointer| self.value(pointer)),
                );
                out.push(Stmt::Do(self.library_call(Entry::Dispose, operands)));
            }
            StmtKind::File(operation, file) => {
                let name = match operation {
                    FileOperation::Reset => Entry::Reset,
                    FileOperation::Rewrite => Entry::Rewrite,
                    FileOperation::Get => Entry::FileGet,
                    FileOperation::Put => Entry::Put,
                    FileOperation::Page => Entry::Page,
                    FileOperation::ReadLine => Entry::Readln,
                };
                let operands = vec![self.borrow(file, true)];
                out.push(Stmt::Do(self.library_call(name, operands)));
            }
            StmtKind::WriteText {
                file,
                items,
                ends_line,
            } => self.write(Sink::Variable(file), items, *ends_line, out),
            StmtKind::WriteComponent(file, value) => {
                let operands = vec![
                    self.borrow(file, true),
                    self.stored_value(value, self.program.types.inner(file.ty)),
                ];
                out.push(Stmt::Do(self.library_call(Entry::Write, operands)));
            }
            StmtKind::Message(items) => out.push(Stmt::Do(self.message(items))),
            StmtKind::Service(service) => out.push(Stmt::Do(self.service(service, None))),
            StmtKind::Discard(value) => out.push(Stmt::discard(self.value(value))),
            StmtKind::Copy(target, source) => {
                let (location, from) = (self.locate(target), self.locate(source));
                let value = self.load_stored(from, source.ty);
                out.extend(self.store_stored(location, value));
            }
            StmtKind::Undefine(target) => {
                let (location, value) = (self.locate(target), self.zero(target.ty));
                out.extend(self.store_stored(location, value));
            }
            StmtKind::Transfer(transfer) => self.transfer(transfer, out),
            StmtKind::Halt => {
                let status = (self.program.conventions.ending == Ending::ExitCode)
                    .then(|| Expr::call(Entry::ExitCode, Vec::new()));
                out.push(Stmt::Do(Expr::call(Entry::Halt, Vec::from_iter(status))));
            }
        }
    }

    fn with(&mut self, record: &Place, body: &[model::Stmt], out: &mut Vec<Stmt>) {
        // The plan gives a routine no way to a record that it never uses.
        let mut is_used = false;
        walk::statements(body, &mut |event| {
            is_used |=
                matches!(event, Event::Access(place, _) if place.variable == record.variable);
        });
        let body = self.statements(body);
        // A reference into an enum would borrow the whole record around it.
        if !is_used || !self.plan.is_addressable(self.program, record) || self.is_in_enum(record) {
            return out.extend(body);
        }
        let focus = Focus {
            record: self.locate(record).address(),
            name: snake(self.names.spell(self.nominal(record.ty))),
        };
        out.push(Stmt::With(Box::new(focus), body));
    }

    fn transfer(&mut self, transfer: &Transfer, out: &mut Vec<Stmt>) {
        let (source, target) = match transfer.packs {
            true => (&transfer.unpacked, &transfer.packed),
            false => (&transfer.packed, &transfer.unpacked),
        };
        let (mut location, mut start) = (self.locate(target), self.value(&transfer.start));
        let mut source = self.lend(source);
        if !self.plan.is_addressable(self.program, target) {
            self.pin_location(&mut location, out);
            self.copy_lent(&mut source);
            for part in source.evaluated_mut().into_iter().chain([&mut start]) {
                self.pin(part, out);
            }
        }
        out.extend(self.modify(location, |lowering, target| {
            let (name, operands) = match transfer.packs {
                true => (Entry::Pack, vec![target.borrow(true), source, start]),
                false => (Entry::Unpack, vec![source, target.borrow(true), start]),
            };
            vec![Stmt::Do(lowering.library_call(name, operands))]
        }));
    }

    /// Checks a value, or a loop's values, against a subrange that they may not lie in.
    pub(super) fn within(
        &mut self,
        value: Expr,
        range: model::Interval,
        ty: model::TypeId,
    ) -> Expr {
        match self.program.types.kind(ty) {
            TypeKind::Subrange(subrange) if !subrange.range.covers(range) => {
                let bounds = vec![self.constant(&subrange.low), self.constant(&subrange.high)];
                value.method(Entry::Within, bounds)
            }
            _ => value,
        }
    }
}

/// Only of a primitive type does Rust evaluate the operand of `+=` first, so that it may read the
/// array that is being changed.
fn primitive_update(statement: Stmt) -> Stmt {
    match statement {
        Stmt::Assign(place, Expr::Binary(operator, left, right))
            if place.is_indexed()
                && *left == place
                && operator.has_update()
                && Footprint::of(&place).is_pure()
                && Footprint::of(&right).written().is_empty() =>
        {
            Stmt::Update(operator, place, *right)
        }
        Stmt::Assign(
            place,
            Expr::Binary(
                operator @ (Binary::Add
                | Binary::Multiply
                | Binary::Xor
                | Binary::Union
                | Binary::Intersection),
                left,
                right,
            ),
        ) if place.is_indexed()
            && *right == place
            && Footprint::of(&place).is_pure()
            && Footprint::of(&left).is_pure() =>
        {
            Stmt::Update(operator, place, *left)
        }
        _ => statement,
    }
}
