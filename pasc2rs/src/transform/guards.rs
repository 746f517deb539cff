//! Tests an index or a pointer before it is used, where the author tested it just after.
//!
//! In `(a[i] > x) and (i >= 1)`, Turbo Pascal read whatever lay at `a[0]`, and the second test made
//! that harmless. Safe Rust cannot read there, so this becomes `(i >= 1) and (a[i] > x)`.

use super::build::each_body;
use crate::model::build::binary;
use crate::model::visit::Rewrite;
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Expr, ExprKind, Function, Operand, Operator, Place, Program, Step, TypeId, is_same_place,
};

pub(super) fn test_first(program: &mut Program) {
    if program.tolerates_stray_reads {
        each_body(program, |program, _, body| {
            Guards { program }.statements(body)
        });
    }
}

struct Guards<'a> {
    program: &'a Program,
}

impl Rewrite for Guards<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        self.parts_of_expr(expr);
        if let ExprKind::Binary(operator @ (Operator::And | Operator::Or), left, right) = &expr.kind
            && expr.ty == TypeId::BOOLEAN
            && let Some(guarded) = self.with_guard_first(*operator, left, right)
        {
            expr.kind = guarded.kind;
        }
    }
}

/// The places that an expression reads. None if it does more than read.
fn reads(expr: &Expr) -> Option<Vec<&Place>> {
    let (mut places, mut is_pure) = (Vec::new(), true);
    walk::expression(expr, &mut |event| match event {
        Event::Access(place, Access::Read) => places.push(place),
        _ => is_pure = false,
    });
    is_pure.then_some(places)
}

fn flatten<'e>(operator: Operator, expr: &'e Expr, operands: &mut Vec<&'e Expr>) {
    match &expr.kind {
        ExprKind::Binary(inner, left, right) if *inner == operator => {
            flatten(operator, left, operands);
            flatten(operator, right, operands);
        }
        _ => operands.push(expr),
    }
}

impl Guards<'_> {
    /// `left and right` or `left or right`, if `right` must come earlier.
    fn with_guard_first(&self, operator: Operator, left: &Expr, right: &Expr) -> Option<Expr> {
        let (mut operands, mut tested) = (Vec::new(), Vec::new());
        self.only_compares(right, &mut tested).then_some(())?;
        flatten(operator, left, &mut operands);
        let pure = operands
            .iter()
            .enumerate()
            .rev()
            .map_while(|(at, operand)| Some((at, reads(operand)?)));
        let guarded = pure.filter(|(at, used)| {
            let is_guarded = used.iter().any(|place| self.is_selected_by(place, &tested));
            is_guarded
                && tested
                    .iter()
                    .all(|place| self.is_reached(place, operands[*at], used))
        });
        operands.insert(guarded.last()?.0, right);
        let joined = |all, next| Expr {
            span: left.span.to(right.span),
            ..binary(operator, all, next, TypeId::BOOLEAN)
        };
        operands.into_iter().cloned().reduce(joined)
    }

    /// Whether it can fail only in finding its variables, which go to `tested`.
    fn only_compares<'e>(&self, expr: &'e Expr, tested: &mut Vec<&'e Place>) -> bool {
        let is_integer = self.program.types.is_integer(expr.ty);
        match &expr.kind {
            ExprKind::Literal(_) | ExprKind::Constant(_) | ExprKind::Folded(..) => true,
            ExprKind::Load(place) => {
                tested.push(place);
                reads(expr).is_some()
            }
            ExprKind::Not(operand) | ExprKind::Standard(Function::Ord, operand) => {
                self.only_compares(operand, tested)
            }
            ExprKind::Convert(operand)
                if is_integer || self.program.types.is_untyped_pointer(expr.ty) =>
            {
                self.only_compares(operand, tested)
            }
            ExprKind::Binary(operator, left, right) => {
                let cannot_fail = match operator {
                    Operator::Add | Operator::Subtract | Operator::Multiply => {
                        is_integer && !self.program.directives_at(expr.span).checks_overflow
                    }
                    _ => matches!(
                        operator,
                        Operator::Compare(_) | Operator::In | Operator::And | Operator::Or
                    ),
                };
                cannot_fail && self.only_compares(left, tested) && self.only_compares(right, tested)
            }
            ExprKind::Set(members) => members
                .iter()
                .flat_map(|(first, last)| [first].into_iter().chain(last))
                .all(|end| self.only_compares(end, tested)),
            ExprKind::Service(service)
                if let ("length", [Operand::Value(text)]) =
                    (service.name, &service.operands[..]) =>
            {
                self.only_compares(text, tested)
            }
            _ => false,
        }
    }

    /// Whether one of the tested variables is in an index or a pointer that may lead nowhere.
    fn is_selected_by(&self, place: &Place, tested: &[&Place]) -> bool {
        let (program, types) = (self.program, &self.program.types);
        place.steps.iter().enumerate().any(|(depth, step)| {
            let may_fail = match step {
                Step::Index(index) => {
                    let array = place.prefix(program, depth).ty;
                    let fits = |bounds| {
                        !types.is_conformant(array)
                            && types.range(bounds).covers(program.extent(index))
                    };
                    !program.directives_at(index.span).checks_ranges
                        && !types.index(array).is_some_and(fits)
                }
                _ => true,
            };
            let selectors = step.operand().and_then(reads).unwrap_or_default();
            may_fail
                && selectors
                    .iter()
                    .any(|one| tested.iter().any(|other| is_same_place(one, other)))
        })
    }

    /// Whether finding a place cannot fail, unless the operand that uses these others does.
    fn is_reached(&self, place: &Place, operand: &Expr, used: &[&Place]) -> bool {
        let Some(last) = place
            .steps
            .iter()
            .rposition(|step| step.operand().is_some())
        else {
            return true;
        };
        let way = place.prefix(self.program, last + 1);
        let is_on_way = |other: &&Place| {
            other.steps.len() > last && is_same_place(&other.prefix(self.program, last + 1), &way)
        };
        matches!(operand.kind, ExprKind::Binary(Operator::Compare(_), ..))
            && used.iter().any(is_on_way)
    }
}
