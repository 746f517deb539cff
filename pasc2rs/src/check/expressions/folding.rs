//! Works out constant expressions, as the compiler did: integers in 32 bits.

use crate::check::changes::Changes;
use crate::check::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::{Expr, ExprKind, Function, Literal, Operand, Operator, Program, TypeId};

impl Checker<'_> {
    /// Arithmetic keeps its form beside its value. All else becomes its value.
    pub fn folded(&mut self, mut expr: Expr) -> Expr {
        let Some(value) =
            constant_value(&self.program, &expr).filter(|_| !self.program.types.is_error(expr.ty))
        else {
            return expr;
        };
        let span = expr.span;
        let (value, ty) = match value {
            Literal::Text(text) => {
                return self.characters.coded_string(&mut self.program, &text, span);
            }
            Literal::Ordinal(value) if self.program.types.is_integer(expr.ty) => {
                // A typecast says in which type the constant takes part.
                let ty = if matches!(expr.kind, ExprKind::Convert(_)) {
                    expr.ty
                } else {
                    TypeId::INTEGER
                };
                if matches!(
                    expr.kind,
                    ExprKind::Binary(Operator::Add | Operator::Subtract | Operator::Multiply, ..)
                ) && i32::try_from(value).is_err()
                {
                    self.report.doubt(
                        span,
                        format!(
                            "this constant has more than 32 bits, and becomes {}",
                            value as i32
                        ),
                    );
                }
                (Literal::Ordinal((value as i32).into()), ty)
            }
            Literal::Real(value, _) if !value.is_finite() => {
                self.report.error(
                    Code::BadRealConstant,
                    span,
                    "this constant is too large for a real",
                );
                return wrong(span);
            }
            value => (value, expr.ty),
        };
        expr.ty = ty;
        let kind = match expr.kind {
            ExprKind::Binary(..) | ExprKind::Negate(_) if self.program.types.is_number(ty) => {
                ExprKind::Folded(value, Box::new(expr))
            }
            _ => ExprKind::Literal(value),
        };
        Expr { kind, ty, span }
    }
}

pub(crate) fn is_computed_constant(program: &Program, changes: &Changes, expr: &Expr) -> bool {
    let is_constant = |part| is_computed_constant(program, changes, part);
    match &expr.kind {
        ExprKind::Set(members) => members
            .iter()
            .all(|(first, last)| is_constant(first) && last.iter().all(is_constant)),
        ExprKind::Binary(_, left, right) if program.types.member(left.ty).is_some() => {
            program.types.member(expr.ty).is_some() && is_constant(left) && is_constant(right)
        }
        ExprKind::Load(place) => changes.is_constant_variable(program, place.variable),
        _ => program.literal(expr).is_some(),
    }
}

fn constant_value(program: &Program, expr: &Expr) -> Option<Literal> {
    let types = &program.types;
    let real = |value: f64| Literal::Real(value, format!("{value:?}"));
    let ordinal = match &expr.kind {
        ExprKind::Negate(operand) if types.is_real(expr.ty) => {
            return Some(real(-program.real_value(operand)?));
        }
        ExprKind::Negate(operand) => -program.ordinal(operand)?,
        ExprKind::Not(operand) if types.is_integer(expr.ty) => !program.ordinal(operand)?,
        ExprKind::Not(operand) => 1 - program.ordinal(operand)?,
        ExprKind::Convert(operand) if types.is_ordinal(expr.ty) => {
            let (value, range) = (program.ordinal(operand)?, types.range(types.plain(expr.ty)));
            Some(range.wrap(value))
                .filter(|&wrapped| wrapped == value || types.is_integer(expr.ty))?
        }
        ExprKind::Standard(function, operand) => match (function, program.ordinal(operand)) {
            (Function::Trunc | Function::Round, _)
                if program.real_value(operand)?.abs() > 2f64.powi(31) =>
            {
                return None;
            }
            (Function::Trunc, _) => program.real_value(operand)?.trunc() as i64,
            (Function::Round, _) if program.uses_coprocessor(expr.span) => {
                program.real_value(operand)?.round_ties_even() as i64
            }
            (Function::Round, _) => program.real_value(operand)?.round() as i64,
            (Function::Ord, value) => value?,
            (Function::Chr, value) => value? & 0xFF,
            (Function::Abs, value) => value?.abs(),
            (Function::Odd, value) => value? & 1,
            (Function::Succ | Function::Pred, value) => {
                let next = value? + if *function == Function::Succ { 1 } else { -1 };
                Some(next).filter(|&next| types.range(types.host(expr.ty)).contains(next))?
            }
            _ => return None,
        },
        ExprKind::Service(service) => match (service.name, &service.operands[..]) {
            ("length", [Operand::Value(text)]) => program.text_value(text)?.chars().count() as i64,
            ("hi", [Operand::Value(word)]) => program.ordinal(word)? >> 8 & 0xFF,
            ("swap", [Operand::As(word, ty)]) => types
                .range(*ty)
                .wrap((program.ordinal(word)? as u16).swap_bytes().into()),
            ("lo", [Operand::Value(word)]) => program.ordinal(word)? & 0xFF,
            _ => return None,
        },
        ExprKind::Binary(Operator::Add, left, right) if types.is_varying(expr.ty) => {
            return Some(Literal::Text(
                program.text_value(left)? + &program.text_value(right)?,
            ));
        }
        ExprKind::Binary(Operator::Compare(how), left, right)
            if types.is_real(left.ty) || types.is_real(right.ty) =>
        {
            how.holds(
                program
                    .real_value(left)?
                    .partial_cmp(&program.real_value(right)?)?,
            )
            .into()
        }
        ExprKind::Binary(Operator::Compare(how), left, right)
            if types.is_varying(left.ty) || types.is_varying(right.ty) =>
        {
            let (one, other) = (program.text_value(left)?, program.text_value(right)?);
            let code = |character| program.code(character);
            how.holds(one.chars().map(code).cmp(other.chars().map(code)))
                .into()
        }
        ExprKind::Binary(Operator::In, member, set) if let ExprKind::Set(members) = &set.kind => {
            let (value, mut is_in) = (program.ordinal(member)?, false);
            for (first, last) in members {
                is_in |= (program.ordinal(first)?
                    ..=program.ordinal(last.as_ref().unwrap_or(first))?)
                    .contains(&value);
            }
            is_in.into()
        }
        ExprKind::Binary(operator, left, right) if types.is_real(expr.ty) => {
            let (a, b) = (program.real_value(left)?, program.real_value(right)?);
            return Some(real(match operator {
                Operator::Add => a + b,
                Operator::Subtract => a - b,
                Operator::Multiply => a * b,
                _ => a / Some(b).filter(|&b| b != 0.0)?,
            }));
        }
        ExprKind::Binary(operator, left, right) => {
            operator.apply(program.ordinal(left)?, program.ordinal(right)?)?
        }
        _ => return None,
    };
    Some(Literal::Ordinal(ordinal))
}
