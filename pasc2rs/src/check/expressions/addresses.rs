//! Addresses: `@`, and pointers that are moved along.

use crate::check::Checker;
use crate::check::routines::procedural::is_procedural;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{Expr, ExprKind, TypeId};
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    pub fn address(&mut self, operand: &tree::Expr, span: Span) -> Option<Expr> {
        if let Some(routine) = self.named_routine(operand) {
            return Some(self.routine_value(routine, span));
        }
        let place = match &operand.kind {
            tree::ExprKind::Name(name)
                if let Some(Meaning::Method(_, method)) = self.find(name) =>
            {
                return Some(self.routine_value(method.routine, span));
            }
            // `@@` is the address of a procedural variable itself.
            tree::ExprKind::Address(inner) => self
                .variable(inner)
                .filter(|place| is_procedural(&self.program.types, place.ty)),
            _ => match self.variable(operand)? {
                routine if is_procedural(&self.program.types, routine.ty) => {
                    return Some(Expr::load(routine));
                }
                place => Some(place),
            },
        };
        if place.is_none() {
            self.report
                .error(Code::VariableExpected, operand.span, "expected a variable");
        }
        Some(ExprKind::Address(place?).typed(TypeId::POINTER, span))
    }

    /// A pointer so many of its targets further on, or further back.
    pub fn advanced(&mut self, pointer: Expr, is_up: bool, mut count: Expr) -> Expr {
        let (ty, span) = (pointer.ty, pointer.span);
        if !is_up {
            count = self
                .folded(ExprKind::Negate(Box::new(count)).typed(TypeId::LONGINT, Span::default()));
        }
        ExprKind::Advance(Box::new(pointer), Box::new(count)).typed(ty, span)
    }
}
