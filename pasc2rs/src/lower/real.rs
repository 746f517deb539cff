//! Reals, and the check that arithmetic on finite ones has not overflowed.
//!
//! What is infinite or no number stays so through `+`, `-` and `*`, so a whole formula needs one
//! check. The functions of the runtime that could hide an overflow look for one themselves.

use super::Lowering;
use crate::analysis::magnitude::may_overflow;
use crate::library::{Entry, Property};
use crate::model::{self, ExprKind, Function, TypeId};
use crate::rust::{Binary, Effect, Expr, Literal, Unary};

/// Takes the check from an operand whose user will see an overflow.
fn uncheck(operand: &mut Expr) -> bool {
    let inner = operand
        .call_with(Property::ChecksOverflow)
        .map(|operands| operands[0].clone());
    inner.map(|inner| *operand = inner).is_some()
}

/// Takes the check from the argument of a function that will see an overflow itself.
pub(super) fn without_second_check(mut call: Expr) -> Expr {
    if let Expr::Call(callee, effect, operands) = &mut call
        && callee
            .entry()
            .is_some_and(|entry| entry.has(Property::SeesOverflow))
        && uncheck(&mut operands[0])
    {
        *effect = Effect::MayFail;
    }
    call
}

impl Lowering<'_> {
    pub(super) fn real(&mut self, expr: &model::Expr) -> Expr {
        match &expr.kind {
            _ if self.program.types.is_real(expr.ty) => self.value(expr),
            ExprKind::Literal(model::Literal::Ordinal(value)) => {
                Expr::Literal(Literal::Real(format!("{:?}", *value as f64)))
            }
            ExprKind::Negate(operand)
                if matches!(
                    operand.kind,
                    ExprKind::Literal(model::Literal::Ordinal(1..))
                ) =>
            {
                self.real(operand).unary(Unary::Negate)
            }
            _ if self.program.types.is_machine_integer(expr.ty) => {
                self.real_of_machine_integer(expr)
            }
            _ => {
                let value = self.value(expr);
                self.convert(self.exact(value, expr), TypeId::REAL, true)
            }
        }
    }

    fn real_of_machine_integer(&mut self, expr: &model::Expr) -> Expr {
        match (self.value(expr), self.program.ordinal(expr)) {
            (value, Some(number)) if self.typer().needs_context(&value) => {
                let magnitude = Expr::Literal(Literal::Real(format!("{:?}", number.abs() as f64)));
                if number < 0 {
                    magnitude.unary(Unary::Negate)
                } else {
                    magnitude
                }
            }
            (value, _) => self.convert(value, TypeId::REAL, true),
        }
    }

    /// Checks an integer that is written or made a real, where not every one may be.
    pub(super) fn exact(&self, value: Expr, expr: &model::Expr) -> Expr {
        let Some(largest) = self.program.conventions.largest_exact else {
            return value;
        };
        let range = self.ranges.of(expr);
        let may_exceed =
            self.program.types.is_integer(expr.ty) && range.high.max(-range.low) > largest;
        if may_exceed && self.program.is_checked(expr.span) {
            value.through(Entry::CdcExact)
        } else {
            value
        }
    }

    /// A number, rounded as a variable of this type holds it.
    pub(super) fn real_as(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let (types, value) = (&self.program.types, self.real(expr));
        match types.resolve(ty) {
            own if self.function.is_constant || types.resolve(expr.ty) == own => value,
            TypeId::SINGLE => without_second_check(value.through(Entry::Single)),
            TypeId::COMP if !types.is_integer(expr.ty) => value.through(Entry::RoundTiesEven),
            _ => value,
        }
    }

    /// An expression that has been lowered without a check of its own, with one if it needs one.
    pub(super) fn checked_real(&self, expr: &model::Expr, value: Expr) -> Expr {
        let mut value = without_second_check(value);
        let is_arithmetic = matches!(
            expr.kind,
            ExprKind::Binary(..)
                | ExprKind::Negate(_)
                | ExprKind::Standard(Function::Abs | Function::Sqr, _)
        );
        if !is_arithmetic
            || !self.program.types.is_finite_real(expr.ty)
            || self.function.is_constant
            || !may_overflow(self.program, expr)
        {
            return value;
        }
        match &mut value {
            Expr::Binary(Binary::Divide, dividend, divisor) => {
                uncheck(dividend);
                **divisor = without_second_check(divisor.take());
            }
            Expr::Binary(..) | Expr::Unary(Unary::Negate, _) | Expr::Call(..) => {
                value
                    .operands_mut()
                    .into_iter()
                    .for_each(|operand| _ = uncheck(operand));
            }
            _ => {}
        }
        value.through(Entry::Finite)
    }
}
