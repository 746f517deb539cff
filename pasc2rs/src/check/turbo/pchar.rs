//! `PChar`: a pointer to characters, which constant text and arrays can stand for.

use crate::check::Checker;
use crate::diagnostic::Code;
use crate::model::build::{binary, compute, converted};
use crate::model::{Expr, Operand, Operator, Place, TypeId};
use crate::source::Span;

impl Checker<'_> {
    pub(in crate::check) fn is_pchar(&self, ty: TypeId) -> bool {
        let types = &self.program.types;
        self.program.pchar.is_some()
            && types.is_pointer(ty)
            && types.same(types.inner(ty), TypeId::CHAR)
    }

    fn is_text_buffer(&self, ty: TypeId) -> bool {
        let types = &self.program.types;
        types.character_count(ty).is_some()
            && !types.is_varying(ty)
            && types
                .index(ty)
                .is_some_and(|index| types.range(index).low == 0)
    }

    /// Constant text, and an array of characters from 0 on, stand for their address.
    pub(super) fn as_pchar(&self, value: Expr) -> Expr {
        let is_text = self.program.text_value(&value).is_some()
            || value
                .place()
                .is_some_and(|place| self.is_text_buffer(place.ty));
        match self.program.pchar.filter(|_| is_text) {
            Some(pchar) => converted(value, pchar),
            None => value,
        }
    }

    /// The characters of a `PChar`. Any other value is itself.
    pub(in crate::check) fn text_behind(&self, value: Expr) -> Expr {
        if !self.is_pchar(value.ty) {
            return value;
        }
        let span = value.span;
        compute(
            "pchar::text",
            vec![Operand::Memory(false), Operand::Value(value)],
            TypeId::STRING,
            span,
        )
    }

    pub(in crate::check) fn pchar_element(&mut self, text: Expr, index: Expr) -> Place {
        self.require_assignable(Code::WrongIndex, TypeId::LONGINT, &index);
        let pointer = self.advanced(text, true, index);
        self.pointed_to(pointer)
    }

    /// None unless it is arithmetic on a `PChar`, or compares one.
    pub(super) fn pchar_operation(
        &mut self,
        operator: Operator,
        operands: [&Expr; 2],
        span: Span,
    ) -> Option<Expr> {
        let types = &self.program.types;
        let is_shifted = matches!(operator, Operator::Add | Operator::Subtract)
            && self.is_text_buffer(operands[0].ty)
            && types.is_integer(operands[1].ty);
        if !is_shifted && !operands.iter().any(|operand| self.is_pchar(operand.ty)) {
            return None;
        }
        let [left, right] = operands.map(|operand| self.as_pchar(operand.clone()));
        let number = |text| converted(text, TypeId::LONGINT);
        Some(match operator {
            Operator::Add | Operator::Subtract if types.is_integer(right.ty) => {
                self.advanced(left, operator == Operator::Add, right)
            }
            Operator::Add if types.is_integer(left.ty) => self.advanced(right, true, left),
            _ if !self.is_pchar(left.ty) || !self.is_pchar(right.ty) => return None,
            Operator::Subtract => {
                let operands = [left, right].map(|text| Operand::As(text, TypeId::POINTER));
                compute(".minus", operands.into(), TypeId::WORD, span)
            }
            Operator::Compare(comparison) if comparison.is_equality() => {
                binary(operator, left, right, TypeId::BOOLEAN)
            }
            Operator::Compare(_) => binary(operator, number(left), number(right), TypeId::BOOLEAN),
            _ => return None,
        })
    }
}
