//! `New`, `GetMem`, `Mark` and their opposites.

use super::tables::Takes;
use crate::check::Checker;
use crate::check::expressions::casts::cast;
use crate::diagnostic::Code;
use crate::model::build::ask;
use crate::model::{Expr, ExprKind, Operand, Place, Stmt, StmtKind, TypeId, TypeKind};
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    pub fn new_variable(&mut self, pointer: TypeId, span: Span) -> Expr {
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
    pub fn allocate(
        &mut self,
        arguments: &[tree::Argument],
        is_sized: bool,
        span: Span,
    ) -> Option<StmtKind> {
        let pointer = self.pointer_variable(&arguments[0].value)?;
        self.changes
            .require_changeable(&self.program, &mut self.report, &pointer);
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
    pub fn free(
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

    pub fn mark(&mut self, pointer: &tree::Expr, span: Span) -> Option<StmtKind> {
        let pointer = self.pointer_variable(pointer)?;
        Some(StmtKind::Assign(
            cast(&self.program.types, pointer, TypeId::POINTER),
            ask("mark", Vec::new(), TypeId::POINTER, span),
        ))
    }

    pub fn release(&mut self, pointer: &tree::Expr) -> Option<StmtKind> {
        let pointer = self.pointer_variable(pointer)?;
        self.program.releases = true;
        Some(StmtKind::Release(Expr::load(cast(
            &self.program.types,
            pointer,
            TypeId::POINTER,
        ))))
    }
}
