//! The heap: `New`, `GetMem`, `Mark` and their opposites.

use super::tables::Takes;
use super::{compute, converted, perform};
use crate::check::Checker;

use crate::diagnostic::Code;
use crate::model::{
    Argument, Expr, ExprKind, Operand, Place, Role, Stmt, StmtKind, TypeId, TypeKind,
};
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    /// `method` is that of the memory, in case the variable must be there.
    pub(super) fn new_variable(
        &mut self,
        pointer: TypeId,
        method: &'static str,
        span: Span,
    ) -> Expr {
        let target = self.program.types.inner(pointer);
        if self.leads_to_memory(pointer) {
            let size = Operand::Value(super::integer(self.declared_size(target), span));
            return self.take_block(method, size, pointer, span);
        }
        Expr {
            kind: ExprKind::New(self.heap(target, span)),
            ty: pointer,
            span,
        }
    }

    /// Takes the dynamic variable itself.
    pub(super) fn disposal(&mut self, target: Place) -> StmtKind {
        let Some(address) = self.address_in_memory(&target) else {
            return StmtKind::Dispose(target);
        };
        let pointer = Operand::As(Self::pointer_at(address, target.span), TypeId::POINTER);
        perform(
            ".free",
            vec![Operand::Changed(self.memory(target.span)), pointer],
        )
    }

    /// On the heap of a type, every variable has that type's size.
    fn sized_variable(
        &mut self,
        pointer: &Place,
        size: &tree::Argument,
        span: Span,
    ) -> Option<Expr> {
        let size = self.library_operand(Takes::AnyInteger, size)?;
        let (types, target) = (&self.program.types, self.program.types.inner(pointer.ty));
        let fits = self
            .known(Some(&size))
            .map_or(types.index(target).is_some(), |size| {
                size <= self.size_of(target)
            });
        if !fits || types.is_untyped_pointer(pointer.ty) {
            self.need_bytes_behind(
                &Expr::load(pointer.clone()),
                "this may get more room than its type takes",
            );
        }
        Some(match self.leads_to_memory(pointer.ty) {
            true => self.take_block(".allocate", size, pointer.ty, span),
            false => self.new_variable(pointer.ty, ".allocate", span),
        })
    }

    fn pointer_variable(&mut self, source: &tree::Expr) -> Option<Place> {
        let pointer = self.variable(source)?;
        if self.is_constant_pchar(pointer.ty) {
            self.need_pchar(pointer.span);
        }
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
            Some(size) => self.sized_variable(&pointer, size, span)?,
            None => self.new_variable(pointer.ty, ".allocate", span),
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
                out.push(Stmt {
                    span: call.span,
                    kind: StmtKind::Call(call),
                });
            }
            _ => self.check_alone(&arguments[1..]),
        }
        Some(self.disposal(target))
    }

    pub(super) fn mark(&mut self, pointer: &tree::Expr, span: Span) -> Option<StmtKind> {
        let pointer = self.pointer_variable(pointer)?;
        Some(StmtKind::Assign(
            self.view(pointer, TypeId::POINTER),
            super::ask("mark", Vec::new(), TypeId::POINTER, span),
        ))
    }

    pub(super) fn release(&mut self, pointer: &tree::Expr, span: Span) -> Option<StmtKind> {
        let pointer = self.pointer_variable(pointer)?;
        let mark = Expr::load(self.view(pointer, TypeId::POINTER));
        let routine = self.turbo.release.unwrap_or_else(|| {
            let routine = self.invent_routine("release", span);
            self.invent_parameter(routine, "mark", TypeId::POINTER, Role::ValueParameter);
            routine
        });
        (self.turbo.release, self.program.releases) = (Some(routine), true);
        Some(
            self.call_statement(routine, vec![Argument::Value(mark)], span)
                .kind,
        )
    }

    /// Only now are all the heaps known.
    pub(super) fn finish_release(&mut self) {
        let Some(routine) = self.turbo.release else {
            return;
        };
        let (span, mark) = (
            self.program.routines[routine].span,
            self.program.routines[routine].parameters[0],
        );
        let mut heaps: Vec<_> = self.heaps.values().copied().collect();
        heaps.sort();
        let release = |heap| {
            perform(
                ".release",
                vec![
                    Operand::Changed(self.program.whole(heap, span)),
                    Operand::Value(Expr::load(self.program.whole(mark, span))),
                ],
            )
        };
        self.program.routines[routine].body = heaps
            .into_iter()
            .map(|heap| Stmt {
                kind: release(heap),
                span,
            })
            .collect();
    }

    /// Only whether it is nil says anything here.
    pub(super) fn error_address(span: Span) -> Expr {
        let number = converted(
            super::ask("has_error_addr", Vec::new(), TypeId::BOOLEAN, span),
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
