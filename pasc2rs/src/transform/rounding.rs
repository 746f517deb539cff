//! Rounds what is stored in a `Real` that must fit its six bytes, and what is compared with one.

use super::build::{each_body, replace_each};
use crate::Options;
use crate::analysis::precision::{Precision, Reals};
use crate::diagnostic::Diagnostics;
use crate::model::build::{assign, compute};
use crate::model::visit::Rewrite;
use crate::model::{
    Argument, Call, Expr, ExprKind, Operand, Operator, Place, Program, RoutineId, Stmt, StmtKind,
    TypeId,
};

/// The bits of an `f64`'s fraction that a `Real` lacks.
const LOST_BITS: u32 = 13;

pub(super) fn round_reals(program: &mut Program, options: &Options, notes: &mut Diagnostics) {
    let precision = Precision::of(program, options, notes);
    if precision.is_needed() {
        each_body(program, |program, routine, body| {
            let mut rounding = Rounding {
                program,
                routine,
                precision: &precision,
            };
            rounding.statements(body)
        });
    }
}

struct Rounding<'a> {
    program: &'a mut Program,
    routine: RoutineId,
    precision: &'a Precision,
}

fn rounded(value: Expr) -> Expr {
    let span = value.span;
    compute("real48", vec![Operand::Real(value)], TypeId::REAL, span)
}

impl Rounding<'_> {
    fn round(&self, value: &mut Expr) {
        let program = &*self.program;
        let is_short = |real: f64| real.to_bits().trailing_zeros() >= LOST_BITS;
        let fits = match &value.kind {
            ExprKind::Convert(inner) if program.types.is_integer(inner.ty) => true,
            _ => {
                program.types.is_integer(value.ty)
                    || program.real_value(value).is_some_and(is_short)
                    || self.precision.is_rounded(program, value)
            }
        };
        if !fits {
            *value = rounded(value.take());
        }
    }

    /// Storing as bytes rounds by itself.
    fn needs_rounding(&self, target: Option<Reals>) -> bool {
        target.is_some_and(|reals| reals != Reals::Bytes && self.precision.rounds(reals))
    }

    fn store(&self, target: Option<Reals>, value: &mut Expr) {
        if self.needs_rounding(target) {
            self.round(value);
        }
    }

    /// The variable in which `Val` leaves a number that needs rounding.
    fn parsed<'s>(&self, statement: &'s mut Stmt) -> Option<&'s mut Place> {
        let service = match &mut statement.kind {
            StmtKind::Service(service) => service,
            StmtKind::Assign(_, value) => match &mut value.kind {
                ExprKind::Service(service) => service,
                _ => return None,
            },
            _ => return None,
        };
        let is_val = service.name == "val";
        (service.operands.iter_mut()).find_map(|operand| match operand {
            Operand::Changed(place)
                if is_val && self.needs_rounding(Reals::at(self.program, place)) =>
            {
                Some(place)
            }
            _ => None,
        })
    }
}

impl Rewrite for Rounding<'_> {
    fn statements(&mut self, list: &mut Vec<Stmt>) {
        replace_each(list, |mut statement, out| {
            self.parts_of_statement(&mut statement);
            if let StmtKind::Assign(target, value) = &mut statement.kind {
                self.store(Reals::at(self.program, target), value);
            }
            let after = self.parsed(&mut statement).map(|place| {
                self.program.pin(self.routine, place, &[], out);
                assign(place.clone(), rounded(Expr::load(place.clone())))
            });
            out.push(statement);
            out.extend(after);
        });
    }

    fn expr(&mut self, expr: &mut Expr) {
        self.parts_of_expr(expr);
        let (program, types) = (&*self.program, &self.program.types);
        match &mut expr.kind {
            ExprKind::Binary(Operator::Compare(_), left, right)
                if (self.precision.is_rounded(program, left))
                    || self.precision.is_rounded(program, right) =>
            {
                self.round(left);
                self.round(right);
            }
            ExprKind::Aggregate(parts) => {
                for (index, part) in parts.iter_mut().enumerate() {
                    let target = match types.record(expr.ty) {
                        Some(record) => Reals::Field(record.fixed[index]),
                        None => Reals::elements(types, expr.ty),
                    };
                    self.store(Some(target), part);
                }
            }
            _ => {}
        }
    }

    fn call(&mut self, call: &mut Call) {
        self.parts_of_call(call);
        let parameters = &self.program.routines[self.program.heading(call.callee)].parameters;
        for (&parameter, argument) in parameters.iter().zip(&mut call.arguments) {
            if let Argument::Value(value) = argument {
                self.store(Reals::of(self.program, parameter), value);
            }
        }
    }
}
