//! Pointers: `@`, `New`, `GetMem`, `Mark` and their opposites.

use super::Special;
use super::tables::Takes;
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::build::{ask, compute, converted};
use crate::model::{Expr, ExprKind, Operand, Place, Stmt, StmtKind, TypeId, TypeKind};
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    pub(super) fn address(&mut self, operand: &tree::Expr, span: Span) -> Option<Expr> {
        if let Some(routine) = self.named_routine(operand) {
            return Some(self.routine_value(routine, span));
        }
        let place = match &operand.kind {
            tree::ExprKind::Name(name)
                if let Some(Meaning::Turbo(Special::Method(_, method))) = self.find(name) =>
            {
                return Some(self.routine_value(method.routine, span));
            }
            // `@@` is the address of a procedural variable itself.
            tree::ExprKind::Address(inner) => self
                .variable(inner)
                .filter(|place| self.is_procedural(place.ty)),
            _ => match self.variable(operand)? {
                routine if self.is_procedural(routine.ty) => return Some(Expr::load(routine)),
                place => Some(place),
            },
        };
        if place.is_none() {
            self.error(Code::VariableExpected, operand.span, "expected a variable");
        }
        Some(ExprKind::Address(place?).typed(TypeId::POINTER, span))
    }

    /// A pointer so many of its targets further on, or further back.
    pub(super) fn advanced(&mut self, pointer: Expr, is_up: bool, mut count: Expr) -> Expr {
        let (ty, span) = (pointer.ty, pointer.span);
        if !is_up {
            count = self
                .folded(ExprKind::Negate(Box::new(count)).typed(TypeId::LONGINT, Span::default()));
        }
        ExprKind::Advance(Box::new(pointer), Box::new(count)).typed(ty, span)
    }

    pub(super) fn new_variable(&mut self, pointer: TypeId, span: Span) -> Expr {
        ExprKind::New(self.heap(self.program.types.inner(pointer), span)).typed(pointer, span)
    }

    fn pointer_variable(&mut self, source: &tree::Expr) -> Option<Place> {
        let pointer = self.variable(source)?;
        if !matches!(self.program.types.kind(pointer.ty), TypeKind::Pointer(_)) {
            self.mistyped(
                Code::BadProcedureArgument,
                &Expr::load(pointer),
                "a pointer",
            );
            return None;
        }
        Some(pointer)
    }

    /// `New` or `GetMem`.
    pub(super) fn allocate(
        &mut self,
        arguments: &[tree::Argument],
        is_sized: bool,
        span: Span,
    ) -> Option<StmtKind> {
        let pointer = self.pointer_variable(&arguments[0].value)?;
        self.require_changeable(&pointer);
        let value = match arguments.get(1) {
            Some(constructor) if !is_sized => {
                self.construct(pointer.ty, &constructor.value, span)?
            }
            Some(size) => {
                let Operand::Value(size) = self.library_operand(Takes::AnyInteger, size)? else {
                    return None;
                };
                self.heap(self.program.types.inner(pointer.ty), span);
                ExprKind::Allocate(Box::new(size)).typed(pointer.ty, span)
            }
            None => self.new_variable(pointer.ty, span),
        };
        Some(StmtKind::Assign(pointer, value))
    }

    /// `Dispose` or `FreeMem`.
    pub(super) fn free(
        &mut self,
        arguments: &[tree::Argument],
        is_sized: bool,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        let pointer = self.expression(&arguments[0].value);
        if !matches!(self.program.types.kind(pointer.ty), TypeKind::Pointer(_)) {
            self.mistyped(Code::BadProcedureArgument, &pointer, "a pointer");
            return None;
        }
        let mut target = self.pointed_to(pointer);
        match arguments.get(1) {
            Some(destructor) if !is_sized => {
                self.pin(&mut target, out);
                let call = self.call_named_method(&target, &destructor.value)?;
                out.push(StmtKind::Call(call).at(destructor.value.span));
            }
            _ => self.check_alone(&arguments[1..]),
        }
        Some(StmtKind::Dispose(target))
    }

    pub(super) fn mark(&mut self, pointer: &tree::Expr, span: Span) -> Option<StmtKind> {
        let pointer = self.pointer_variable(pointer)?;
        Some(StmtKind::Assign(
            self.cast(pointer, TypeId::POINTER),
            ask("mark", Vec::new(), TypeId::POINTER, span),
        ))
    }

    pub(super) fn release(&mut self, pointer: &tree::Expr) -> Option<StmtKind> {
        let pointer = self.pointer_variable(pointer)?;
        self.program.releases = true;
        Some(StmtKind::Release(Expr::load(
            self.cast(pointer, TypeId::POINTER),
        )))
    }

    /// Only whether it is nil says anything here.
    pub(super) fn error_address(span: Span) -> Expr {
        let number = converted(
            ask("has_error_addr", Vec::new(), TypeId::BOOLEAN, span),
            TypeId::BYTE,
        );
        compute(
            "Pointer::numbered",
            vec![Operand::Value(number)],
            TypeId::POINTER,
            span,
        )
    }
}
