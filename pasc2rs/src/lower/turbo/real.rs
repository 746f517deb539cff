//! The check that real arithmetic has not overflowed.
//!
//! What is infinite or no number stays so through `+`, `-` and `*`, so a whole formula needs one
//! check. The functions of the runtime that could hide an overflow look for one themselves.

use crate::analysis::magnitude::may_overflow;
use crate::library::{Entry, Property};
use crate::lower::Lowering;
use crate::model::{self, ExprKind, Function};
use crate::rust::{Binary, Effect, Expr, Unary};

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
    /// An expression that has been lowered without a check of its own, with one if it needs one.
    pub(in crate::lower) fn checked_real(&self, expr: &model::Expr, value: Expr) -> Expr {
        let mut value = without_second_check(value);
        let is_arithmetic = matches!(
            expr.kind,
            ExprKind::Binary(..)
                | ExprKind::Negate(_)
                | ExprKind::Standard(Function::Abs | Function::Sqr, _)
        );
        if !is_arithmetic
            || !self.program.types.is_real(expr.ty)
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
