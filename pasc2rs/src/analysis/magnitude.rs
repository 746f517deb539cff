//! How large a real can be, so that what cannot overflow needs no check.
//!
//! Rounding keeps order, so an operation on the bounds of its operands bounds its result.

use crate::model::{Expr, ExprKind, Function, Literal, Operator, Program, TypeId};

/// The logarithm of the least double is about -745.
const LARGEST_LOGARITHM: f64 = 746.0;

/// Whether an expression may be infinite or no number, although no variable is.
pub(crate) fn may_overflow(program: &Program, expr: &Expr) -> bool {
    !greatest(program, expr).is_finite()
}

fn known(program: &Program, expr: &Expr) -> Option<f64> {
    match (&expr.kind, program.literal(expr)) {
        (_, Some(Literal::Real(value, _))) => Some(value.abs()),
        (_, Some(Literal::Ordinal(value))) => Some(value.abs() as f64),
        (ExprKind::Constant(id), _) => known(program, &program.constants[*id].value),
        (ExprKind::Negate(operand), _) => known(program, operand),
        _ => None,
    }
}

fn greatest(program: &Program, expr: &Expr) -> f64 {
    if let Some(value) = known(program, expr) {
        return value;
    } else if program.types.is_integer(expr.ty) {
        let extent = program.extent(expr);
        return extent.high.max(-extent.low) as f64;
    }
    let of = |operand| greatest(program, operand);
    match &expr.kind {
        ExprKind::Negate(operand) | ExprKind::Standard(Function::Abs, operand) => of(operand),
        ExprKind::Constant(id) => of(&program.constants[*id].value),
        ExprKind::Binary(Operator::Add | Operator::Subtract, left, right) => of(left) + of(right),
        ExprKind::Binary(Operator::Multiply, left, right) => of(left) * of(right),
        ExprKind::Binary(Operator::Divide, left, right) => of(left) / least(program, right),
        ExprKind::Standard(Function::Sqr, operand) => of(operand).powi(2),
        ExprKind::Standard(Function::Sqrt, operand) => of(operand).min(f64::MAX).sqrt(),
        ExprKind::Standard(Function::Sin | Function::Cos, _) => 1.0,
        ExprKind::Standard(Function::Arctan, _) => 2.0,
        ExprKind::Standard(Function::Ln, _) => LARGEST_LOGARITHM,
        ExprKind::Service(service) if matches!(service.name, "frac" | "random_real") => 1.0,
        ExprKind::Load(place) if program.types.resolve(place.ty) == TypeId::SINGLE => {
            f32::MAX.into()
        }
        _ => f64::MAX,
    }
}

/// A bound from below on a divisor, which has been checked not to be zero.
fn least(program: &Program, divisor: &Expr) -> f64 {
    let unknown = if program.types.is_integer(divisor.ty) {
        1.0
    } else {
        0.0
    };
    known(program, divisor).unwrap_or(unknown)
}
