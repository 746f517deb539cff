//! Machine integers, which are Rust's own. An operation wraps in its type, unless it is checked.
//!
//! A named constant has one of Rust's types, and a literal takes any.

use super::Lowering;
use super::expression::arithmetic;
use crate::library::Entry;
use crate::model::{
    self, Comparison, ConstId, ExprKind, FieldId, Function, Interval, Operator, Place, Program,
    Step, TypeId, VarId,
};
use crate::rust::{Binary, Expr, Literal, Unary};

/// A variable, or a field in one.
pub(super) type Slot = (VarId, Vec<FieldId>);

pub(super) fn primitive(machine: TypeId) -> Entry {
    match machine {
        TypeId::BYTE => Entry::U8,
        TypeId::SHORTINT => Entry::I8,
        TypeId::SMALLINT => Entry::I16,
        TypeId::WORD => Entry::U16,
        _ => Entry::I32,
    }
}

pub(super) fn constant_type(program: &Program, id: ConstId) -> TypeId {
    let constant = &program.constants[id];
    match (constant.foreign, &constant.value.kind) {
        (Some((_, ty)), _) => ty,
        (_, ExprKind::Constant(other)) => constant_type(program, *other),
        _ if constant.value.ty == TypeId::INTEGER => program.extent(&constant.value).computed_in(),
        _ => program.types.machine(constant.value.ty),
    }
}

/// The type of the first named constant in a constant expression.
fn named_type(program: &Program, expr: &model::Expr) -> Option<TypeId> {
    match &expr.kind {
        ExprKind::Constant(id) => Some(constant_type(program, *id)),
        ExprKind::Folded(_, inner) | ExprKind::Negate(inner) => named_type(program, inner),
        ExprKind::Binary(_, left, right) => {
            named_type(program, left).or_else(|| named_type(program, right))
        }
        _ => None,
    }
}

fn slot(place: &Place) -> Option<Slot> {
    let fields = place.steps.iter().map(|step| {
        if let Step::Field(field) = step {
            Some(*field)
        } else {
            None
        }
    });
    Some((place.variable, fields.collect::<Option<_>>()?))
}

/// Ends a checked operation.
fn or_overflow(result: Expr) -> Expr {
    result.through(Entry::OrOverflow)
}

/// Whether the low bits of the result depend only on the low bits of the operands.
fn keeps_low_bits(operator: Operator) -> bool {
    matches!(
        operator,
        Operator::Add
            | Operator::Subtract
            | Operator::Multiply
            | Operator::And
            | Operator::Or
            | Operator::Xor
    )
}

impl Lowering<'_> {
    pub(super) fn natural_constant(&mut self, expr: &model::Expr) -> Expr {
        let holds = |ty: &TypeId| {
            self.program
                .ordinal(expr)
                .is_some_and(|value| self.program.types.range(*ty).contains(value))
        };
        self.constant_as(
            expr,
            named_type(self.program, expr)
                .filter(holds)
                .unwrap_or(TypeId::LONGINT),
        )
    }

    /// A constant integer in a machine type: as it was written, where Rust computes the same.
    fn constant_as(&mut self, expr: &model::Expr, machine: TypeId) -> Expr {
        let own = named_type(self.program, expr).unwrap_or(machine);
        match self.as_written(expr, own) {
            Some(written) => self.convert(written, machine, false),
            None => Expr::integer(
                self.program
                    .types
                    .range(machine)
                    .wrap(self.program.ordinal(expr).unwrap_or(0)),
            ),
        }
    }

    fn as_written(&mut self, expr: &model::Expr, machine: TypeId) -> Option<Expr> {
        let range = self.program.types.range(machine);
        let value = self
            .program
            .ordinal(expr)
            .filter(|&value| range.contains(value))?;
        Some(match &expr.kind {
            ExprKind::Constant(_) => {
                let name = self.bare_constant(expr);
                self.convert(name, machine, false)
            }
            ExprKind::Folded(_, inner) => match &inner.kind {
                ExprKind::Negate(operand) if range.low < 0 && value != 0 => {
                    self.as_written(operand, machine)?.unary(Unary::Negate)
                }
                ExprKind::Binary(operator, left, right) => {
                    let (a, b) = (self.program.ordinal(left)?, self.program.ordinal(right)?);
                    // Clippy would take `N + 0`, `1 * N` or `N - N` for a slip.
                    let is_odd =
                        a == 0 || b == 0 || a == b || value == a || value == b || value == 0;
                    let operator = match operator {
                        _ if is_odd => return None,
                        Operator::Or => Binary::Union,
                        Operator::And => Binary::Intersection,
                        Operator::Xor | Operator::Shl | Operator::Shr => return None,
                        _ => arithmetic(*operator),
                    };
                    self.as_written(left, machine)?
                        .binary(operator, self.as_written(right, machine)?)
                }
                _ => return None,
            },
            _ if value > 9 && self.source.text()[expr.span.start..].starts_with('$') => {
                Expr::Literal(Literal::Hexadecimal(value))
            }
            _ => Expr::integer(value),
        })
    }

    pub(super) fn integer_as(&mut self, expr: &model::Expr, machine: TypeId) -> Expr {
        match &expr.kind {
            _ if self.program.ordinal(expr).is_some() => self.constant_as(expr, machine),
            ExprKind::Binary(operator, left, right) if self.computes_alike(expr, machine) => {
                self.integer_operation(*operator, [left, right], machine, expr)
            }
            _ => {
                let value = self.value(expr);
                self.convert(value, machine, false)
            }
        }
    }

    /// The same, where nothing else tells Rust the type.
    pub(super) fn typed_integer(&mut self, expr: &model::Expr, machine: TypeId) -> Expr {
        let value = self.integer_as(expr, machine);
        match self.program.ordinal(expr) {
            Some(number) if self.typer().needs_context(&value) => {
                let number = self.program.types.range(machine).wrap(number);
                let magnitude = Expr::Literal(Literal::Suffixed(number.abs(), primitive(machine)));
                if number < 0 {
                    magnitude.unary(Unary::Negate)
                } else {
                    magnitude
                }
            }
            _ => value,
        }
    }

    /// A selector, in the type that lets its labels keep their names.
    pub(super) fn matched_integer(
        &mut self,
        selector: &model::Expr,
        bounds: &[(&model::Expr, &model::Expr)],
    ) -> (Expr, TypeId) {
        let (types, extent) = (&self.program.types, self.program.extent(selector));
        let mut named = bounds
            .iter()
            .filter_map(|(low, _)| named_type(self.program, low));
        let machine = named
            .find(|&ty| types.range(ty).covers(extent))
            .unwrap_or(extent.machine());
        (self.typed_integer(selector, machine), machine)
    }

    /// Whether an operation gives the same in the narrower type of its variables, where it ends up.
    fn computes_alike(&self, expr: &model::Expr, machine: TypeId) -> bool {
        let types = &self.program.types;
        let is_narrow = |part: &model::Expr| {
            self.program.ordinal(part).is_some()
                || types.machine(part.ty) == machine
                || self.computes_alike(part, machine)
        };
        matches!(&expr.kind, ExprKind::Binary(operator, left, right) if keeps_low_bits(*operator) && is_narrow(right) && is_narrow(left))
            && types.range(machine).count() <= types.range(types.machine(expr.ty)).count()
            && !self.program.directives_at(expr.span).checks_overflow
    }

    pub(super) fn note_constant(&mut self, target: &Place, value: &model::Expr) {
        if let Some((slot, value)) = slot(target)
            .filter(|_| self.program.types.is_machine_integer(target.ty))
            .zip(self.seen_by_rustc(value))
        {
            self.function.known.insert(
                slot,
                self.program
                    .types
                    .range(self.program.types.plain(target.ty))
                    .wrap(value),
            );
        }
    }

    /// What rustc may work out. It refuses an operator that it can see to overflow.
    fn seen_by_rustc(&self, expr: &model::Expr) -> Option<i64> {
        let value = self.program.ordinal(expr).or_else(|| match &expr.kind {
            ExprKind::Load(place) => self.function.known.get(&slot(place)?).copied(),
            ExprKind::Convert(operand) => self.seen_by_rustc(operand),
            ExprKind::Negate(operand) => self.seen_by_rustc(operand).map(|value| -value),
            ExprKind::Not(operand) => self.seen_by_rustc(operand).map(|value| !value),
            ExprKind::Binary(operator, left, right) => {
                let b = self.seen_by_rustc(right)?;
                operator.apply(self.seen_by_rustc(left)?, b)
            }
            _ => None,
        })?;
        self.program.types.is_integer(expr.ty).then(|| {
            self.program
                .types
                .range(self.program.types.machine(expr.ty))
                .wrap(value)
        })
    }

    pub(super) fn integer_operation(
        &mut self,
        operator: Operator,
        [left, right]: [&model::Expr; 2],
        machine: TypeId,
        whole: &model::Expr,
    ) -> Expr {
        let (range, constant) = (
            self.program.types.range(machine),
            self.program.ordinal(right),
        );
        let neutral = Some(i64::from(matches!(
            operator,
            Operator::Multiply | Operator::Div
        )));
        let commutes = matches!(
            operator,
            Operator::Add | Operator::Multiply | Operator::Or | Operator::Xor
        );
        if constant == neutral && !matches!(operator, Operator::And | Operator::Mod) {
            return self.integer_as(left, machine);
        } else if self.program.ordinal(left) == neutral && commutes {
            return self.integer_as(right, machine);
        } else if let Operator::Shl | Operator::Shr = operator {
            return self.shift(operator, left, right, machine);
        }
        let (first, second) = (
            self.integer_as(left, machine),
            self.integer_as(right, machine),
        );
        let (wrapping, checked) = match operator {
            Operator::Add => (Entry::WrappingAdd, Entry::CheckedAdd),
            Operator::Subtract => (Entry::WrappingSub, Entry::CheckedSub),
            Operator::Multiply => (Entry::WrappingMul, Entry::CheckedMul),
            Operator::And => return first.binary(Binary::Intersection, second),
            Operator::Or => return first.binary(Binary::Union, second),
            Operator::Xor => return first.binary(Binary::Xor, second),
            _ if constant.is_some_and(|divisor| divisor > 0) => {
                return first.binary(arithmetic(operator), second);
            }
            _ => {
                return Expr::call(
                    if operator == Operator::Div {
                        Entry::Div
                    } else {
                        Entry::Rem
                    },
                    vec![first, second],
                );
            }
        };
        let are_whole = [left, right]
            .iter()
            .all(|part| range.covers(self.ranges.of(part)));
        if are_whole && range.covers(self.ranges.exact(operator, left, right)) {
            return first.binary(arithmetic(operator), second);
        }
        let is_checked = self.program.directives_at(whole.span).checks_overflow;
        let result = self
            .seen_by_rustc(right)
            .and_then(|b| operator.apply(range.wrap(self.seen_by_rustc(left)?), range.wrap(b)));
        // These wraps are meant, or likely, so the Rust says so.
        let is_evident = result.is_some_and(|value| !range.contains(value))
            || machine == TypeId::WORD && operator == Operator::Subtract;
        if self.options.overflow_wraps && !is_checked && !is_evident {
            return first.binary(arithmetic(operator), second);
        }
        let name = if is_checked { checked } else { wrapping };
        let result = match self.program.ordinal(left) {
            Some(_) => Expr::call_on(primitive(machine), name, vec![first, second]),
            None => first.method(name, vec![second]),
        };
        if is_checked {
            or_overflow(result)
        } else {
            result
        }
    }

    pub(super) fn negated_integer(&mut self, operand: &model::Expr, whole: &model::Expr) -> Expr {
        match self.integer_as(operand, self.program.types.machine(whole.ty)) {
            value if self.may_overflow(whole) => or_overflow(value.through(Entry::CheckedNeg)),
            value if self.options.overflow_wraps => value.unary(Unary::Negate),
            value => value.through(Entry::WrappingNeg),
        }
    }

    /// Whether `{$Q+}` must check a sign, `Abs`, `Sqr`, `Succ` or `Pred`.
    pub(super) fn may_overflow(&self, expr: &model::Expr) -> bool {
        let types = &self.program.types;
        (types.is_integer(expr.ty) || self.is_coded(expr.ty))
            && self.program.directives_at(expr.span).checks_overflow
            && !self.function.is_constant
            && self
                .ranges
                .exact_unary(expr)
                .is_some_and(|exact| !types.range(types.plain(expr.ty)).covers(exact))
    }

    pub(super) fn checked_standard(
        &mut self,
        function: Function,
        operand: &model::Expr,
        machine: TypeId,
    ) -> Expr {
        let (name, argument) = match function {
            Function::Abs => (Entry::CheckedAbs, None),
            Function::Sqr => (Entry::CheckedPow, Some(2)),
            Function::Succ => (Entry::CheckedAdd, Some(1)),
            _ => (Entry::CheckedSub, Some(1)),
        };
        let checked = |value: Expr| {
            or_overflow(value.method(name, Vec::from_iter(argument.map(Expr::integer))))
        };
        match self.is_coded(operand.ty) {
            true => checked(self.value(operand).through(Entry::TurboOrd)).through(Entry::TurboChr),
            false => checked(self.typed_integer(operand, machine)),
        }
    }

    /// Whether nothing shows that an operation keeps within its type.
    pub(super) fn may_wrap(&self, expr: &model::Expr) -> bool {
        self.ranges.of(expr) == self.program.extent(expr) && self.program.ordinal(expr).is_none()
    }

    /// An operand of an order. Clippy and `tidy` would both make `a < b` of `a + 1 <= b`, so such
    /// a step says so if it may wrap.
    fn ordered_integer(&mut self, expr: &model::Expr, machine: TypeId, step: Binary) -> Expr {
        let one = Expr::integer(1);
        match self.integer_as(expr, machine) {
            Expr::Binary(operator, left, right)
                if operator == step
                    && self.may_wrap(expr)
                    && (*right == one || *left == one && step == Binary::Add) =>
            {
                let name = if step == Binary::Add {
                    Entry::WrappingAdd
                } else {
                    Entry::WrappingSub
                };
                if *right == one { left } else { right }.method(name, vec![one])
            }
            value => value,
        }
    }

    fn shift(
        &mut self,
        operator: Operator,
        left: &model::Expr,
        right: &model::Expr,
        machine: TypeId,
    ) -> Expr {
        let (is_left, bits) = (
            operator == Operator::Shl,
            self.program.types.range(machine).bits() as i64,
        );
        let is_plain = Interval::new(0, bits - 1).covers(self.ranges.of(right))
            && (is_left || self.ranges.of(left).low >= 0);
        let (value, count) = (self.typed_integer(left, machine), self.value(right));
        match is_plain {
            true => value.binary(
                if is_left {
                    Binary::ShiftLeft
                } else {
                    Binary::ShiftRight
                },
                count,
            ),
            false => Expr::call(
                if is_left { Entry::Shl } else { Entry::Shr },
                vec![value, count],
            ),
        }
    }

    pub(super) fn compare_integers(
        &mut self,
        comparison: Comparison,
        left: &model::Expr,
        right: &model::Expr,
    ) -> Expr {
        let (types, both) = (
            &self.program.types,
            self.program.extent(left).hull(self.program.extent(right)),
        );
        let mut machine = both.machine();
        // Rust's lints refuse an order that the type alone decides.
        let range = types.range(machine);
        let is_extreme = |side| {
            self.program
                .ordinal(side)
                .is_some_and(|value| value == range.low || value == range.high)
        };
        let below = self.program.ordinal(right) == Some(range.low)
            || self.program.ordinal(left) == Some(range.high);
        let is_decided = match comparison {
            Comparison::Greater => !below,
            Comparison::Less => below,
            _ => !comparison.is_equality(),
        };
        if is_decided && (is_extreme(left) || is_extreme(right)) {
            machine = Interval::new(range.low - 1, range.high + 1).machine();
        }
        let operands = match comparison {
            Comparison::LessEqual | Comparison::Greater => (
                self.ordered_integer(left, machine, Binary::Add),
                self.ordered_integer(right, machine, Binary::Subtract),
            ),
            Comparison::GreaterEqual | Comparison::Less => (
                self.ordered_integer(left, machine, Binary::Subtract),
                self.ordered_integer(right, machine, Binary::Add),
            ),
            _ => (
                self.integer_as(left, machine),
                self.integer_as(right, machine),
            ),
        };
        match operands {
            (Expr::Binary(Binary::Remainder, dividend, divisor), zero)
                if machine == TypeId::WORD
                    && zero == Expr::integer(0)
                    && comparison.is_equality() =>
            {
                let test = dividend.method(Entry::IsMultipleOf, vec![*divisor]);
                if comparison == Comparison::Equal {
                    test
                } else {
                    test.negated()
                }
            }
            (first, second) => self.compare(Binary::Compare(comparison), first, second),
        }
    }
}
