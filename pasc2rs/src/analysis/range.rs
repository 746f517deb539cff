//! The values that an ordinal expression can take, and the members that a set can have.

use crate::model::machine_types::LONGEST_STRING;
use crate::model::{
    Expr, ExprKind, For, Function, Interval, Operand, Operator, Program, TypeKind, VarId,
};
use crate::model::{TypeId, layout};
use std::collections::HashMap;

const NOTHING: Interval = Interval::new(1, 0);

pub(crate) struct Ranges<'a> {
    program: &'a Program,
    counters: HashMap<VarId, Interval>,
}

impl<'a> Ranges<'a> {
    pub fn new(program: &'a Program) -> Self {
        let counters = HashMap::new();
        Self { program, counters }
    }

    /// Learns what a loop's counter can be. Gives the same, before the check against its type.
    pub fn enter(&mut self, looped: &For) -> Interval {
        let (first, last) = (self.of(&looped.first), self.of(&looped.last));
        let (low, high) = if looped.downward {
            (last, first)
        } else {
            (first, last)
        };
        let visited = Interval::new(low.low, high.high);
        let declared = self.held(looped.ty);
        let checked = self.fitted(visited, looped.ty);
        self.counters
            .insert(looped.counter, checked.unwrap_or(declared));
        visited
    }

    /// Never empty.
    pub fn of(&self, expr: &Expr) -> Interval {
        let declared = self.held(expr.ty);
        if let Some(value) = self.program.ordinal(expr) {
            return Interval::new(value, value);
        }
        let computed = match &expr.kind {
            ExprKind::Load(place) => self.counters.get(&place.variable).copied(),
            ExprKind::Convert(operand) if self.program.types.is_ordinal(operand.ty) => {
                Some(self.of(operand))
            }
            ExprKind::Service(service)
                if let ("length", [Operand::Value(text)]) =
                    (service.name, &service.operands[..]) =>
            {
                let most = self.program.types.character_count(text.ty);
                most.map(|most| Interval::new(0, (most as i64).max(LONGEST_STRING)))
            }
            ExprKind::FieldOffset(field) => {
                let offset = layout::offset_of(&self.program.types, *field);
                Some(Interval::new(offset, offset))
            }
            ExprKind::Negate(operand) => Some(negated(self.of(operand))),
            ExprKind::Binary(operator, left, right) if self.program.types.is_integer(expr.ty) => {
                arithmetic(*operator, self.of(left), self.of(right))
            }
            ExprKind::Standard(function, operand) if self.program.types.is_ordinal(operand.ty) => {
                standard(*function, self.of(operand))
            }
            _ => None,
        };
        computed
            .and_then(|range| self.fitted(range, expr.ty))
            .unwrap_or(declared)
    }

    /// What an operation gives before it is made to fit its type.
    pub fn exact(&self, operator: Operator, left: &Expr, right: &Expr) -> Interval {
        arithmetic(operator, self.of(left), self.of(right)).unwrap_or(Interval::INTEGERS)
    }

    /// The same for a sign or a standard function. None if it cannot leave its operand's type.
    pub fn exact_unary(&self, expr: &Expr) -> Option<Interval> {
        match &expr.kind {
            ExprKind::Negate(operand) => Some(negated(self.of(operand))),
            ExprKind::Standard(Function::Ord | Function::Chr, _) => None,
            ExprKind::Standard(function, operand) => standard(*function, self.of(operand)),
            _ => None,
        }
    }

    /// A machine ordinal may lie outside its subrange, unless a directive checks it.
    fn held(&self, ty: TypeId) -> Interval {
        let types = &self.program.types;
        types.range(if types.is_machine_ordinal(ty) {
            types.plain(ty)
        } else {
            ty
        })
    }

    /// What does not fit is an error, but a machine ordinal wraps.
    fn fitted(&self, range: Interval, ty: TypeId) -> Option<Interval> {
        let declared = self.held(ty);
        let may_wrap = self.program.types.is_machine_ordinal(ty) && !declared.covers(range);
        Some(range.intersection(declared)).filter(|range| range.count() > 0 && !may_wrap)
    }

    /// An interval that holds every member of a set.
    pub fn members(&self, set: &Expr) -> Interval {
        match (&set.kind, self.program.types.kind(set.ty)) {
            (ExprKind::Set(members), _) => members.iter().fold(NOTHING, |all, (first, last)| {
                let last = last.as_ref().unwrap_or(first);
                all.hull(Interval::new(self.of(first).low, self.of(last).high))
            }),
            (ExprKind::Binary(Operator::Add, left, right), _) => {
                self.members(left).hull(self.members(right))
            }
            (ExprKind::Binary(Operator::Multiply, left, right), _) => {
                self.members(left).intersection(self.members(right))
            }
            (ExprKind::Binary(_, left, _), _) => self.members(left),
            (_, TypeKind::Set(base)) => self.program.types.range(*base),
            _ => NOTHING,
        }
    }
}

fn negated(range: Interval) -> Interval {
    Interval::new(-range.high, -range.low)
}

fn magnitude(range: Interval) -> Interval {
    Interval::new(
        range.low.max(-range.high).max(0),
        range.high.max(-range.low),
    )
}

fn corners(left: Interval, right: Interval, apply: fn(i64, i64) -> i64) -> Interval {
    let pairs = [left.low, left.high].map(|a| [apply(a, right.low), apply(a, right.high)]);
    let values = pairs.as_flattened().iter().map(|&value| {
        let value = value.clamp(Interval::INTEGERS.low, Interval::INTEGERS.high);
        Interval::new(value, value)
    });
    values.fold(NOTHING, Interval::hull)
}

fn arithmetic(operator: Operator, left: Interval, right: Interval) -> Option<Interval> {
    Some(match operator {
        Operator::Add => corners(left, right, i64::saturating_add),
        Operator::Subtract => corners(left, right, i64::saturating_sub),
        Operator::Multiply => corners(left, right, i64::saturating_mul),
        Operator::Div if !right.contains(0) => corners(left, right, i64::saturating_div),
        Operator::And if right.low >= 0 => Interval::new(0, right.high),
        Operator::Modulo => Interval::new(0, (right.high - 1).max(0)),
        Operator::Mod => {
            let most = (magnitude(right).high - 1).max(0);
            Interval::new(left.low.clamp(-most, 0), left.high.clamp(0, most))
        }
        _ => return None,
    })
}

fn standard(function: Function, operand: Interval) -> Option<Interval> {
    let one = Interval::new(1, 1);
    match function {
        Function::Ord | Function::Chr => Some(operand),
        Function::Abs => Some(magnitude(operand)),
        Function::Sqr => arithmetic(Operator::Multiply, magnitude(operand), magnitude(operand)),
        Function::Succ => arithmetic(Operator::Add, operand, one),
        Function::Pred => arithmetic(Operator::Subtract, operand, one),
        _ => None,
    }
}
