//! `PChar`: a pointer to characters, which constant text and arrays can stand for.

use crate::check::Checker;
use crate::diagnostic::Code;
use crate::model::build::{binary, compute, converted};
use crate::model::{Expr, Operand, Operator, Place, Program, TypeId, Types};
use crate::source::Span;

impl Checker<'_> {
    pub fn pchar_element(&mut self, text: Expr, index: Expr) -> Place {
        self.require_assignable(Code::WrongIndex, TypeId::LONGINT, &index);
        let pointer = self.advanced(text, true, index);
        self.pointed_to(pointer)
    }

    /// None unless it is arithmetic on a `PChar`, or compares one.
    pub fn pchar_operation(
        &mut self,
        operator: Operator,
        operands: [&Expr; 2],
        span: Span,
    ) -> Option<Expr> {
        let types = &self.program.types;
        let is_shifted = matches!(operator, Operator::Add | Operator::Subtract)
            && is_text_buffer(&self.program.types, operands[0].ty)
            && types.is_integer(operands[1].ty);
        if !is_shifted
            && !operands
                .iter()
                .any(|operand| is_pchar(&self.program, operand.ty))
        {
            return None;
        }
        let [left, right] = operands.map(|operand| as_pchar(&self.program, operand.clone()));
        let number = |text| converted(text, TypeId::LONGINT);
        Some(match operator {
            Operator::Add | Operator::Subtract if types.is_integer(right.ty) => {
                self.advanced(left, operator == Operator::Add, right)
            }
            Operator::Add if types.is_integer(left.ty) => self.advanced(right, true, left),
            _ if !is_pchar(&self.program, left.ty) || !is_pchar(&self.program, right.ty) => {
                return None;
            }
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

pub(crate) fn is_pchar(program: &Program, ty: TypeId) -> bool {
    let types = &program.types;
    program.pchar.is_some() && types.is_pointer(ty) && types.same(types.inner(ty), TypeId::CHAR)
}

fn is_text_buffer(types: &Types, ty: TypeId) -> bool {
    types.character_count(ty).is_some()
        && !types.is_varying(ty)
        && types
            .index(ty)
            .is_some_and(|index| types.range(index).low == 0)
}

/// Constant text, and an array of characters from 0 on, stand for their address.
pub(crate) fn as_pchar(program: &Program, value: Expr) -> Expr {
    let is_text = program.text_value(&value).is_some()
        || value
            .place()
            .is_some_and(|place| is_text_buffer(&program.types, place.ty));
    match program.pchar.filter(|_| is_text) {
        Some(pchar) => converted(value, pchar),
        None => value,
    }
}

/// The characters of a `PChar`. Any other value is itself.
pub(crate) fn text_behind(program: &Program, value: Expr) -> Expr {
    if !is_pchar(program, value.ty) {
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
