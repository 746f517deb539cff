//! Expressions.
//!
//! An integer is an `i64` if it is constant, a `Subrange` if it is loaded from one, and otherwise
//! an `Int`. The operators take any mixture, so only a store has to convert.

use super::Lowering;
use crate::library::Entry;
use crate::model::{self, Comparison, ExprKind, Operator, TypeId, TypeKind};
use crate::rust::footprint::Footprint;
use crate::rust::{Binary, Expr, Literal, Unary};

pub(super) fn arithmetic(operator: Operator) -> Binary {
    match operator {
        Operator::Add => Binary::Add,
        Operator::Subtract => Binary::Subtract,
        Operator::Multiply => Binary::Multiply,
        Operator::Divide | Operator::Div => Binary::Divide,
        Operator::Mod | Operator::Modulo => Binary::Remainder,
        Operator::And => Binary::And,
        Operator::Or => Binary::Or,
        Operator::In | Operator::Compare(_) | Operator::Xor | Operator::Shl | Operator::Shr => {
            unreachable!("{operator:?} is no arithmetic")
        }
    }
}

impl Lowering<'_> {
    /// An expression that is no set, in the Rust type that comes naturally to it.
    pub(super) fn value(&mut self, expr: &model::Expr) -> Expr {
        let value = self.unchecked_value(expr);
        if self.program.rules.is_turbo {
            self.checked_real(expr, value)
        } else {
            value
        }
    }

    fn unchecked_value(&mut self, expr: &model::Expr) -> Expr {
        match &expr.kind {
            _ if self.program.rules.is_turbo
                && let Some(value) = self.turbo_value(expr) =>
            {
                value
            }
            ExprKind::Literal(_) | ExprKind::Constant(_) => self.constant(expr),
            _ if self.folded(expr).is_some() => self.constant(expr),
            ExprKind::Load(place) => {
                let location = self.locate(place);
                self.load(location, place.ty)
            }
            ExprKind::Call(call) => self.call(call),
            ExprKind::Standard(function, operand) => self.standard(*function, operand),
            ExprKind::Eof(file) | ExprKind::Eoln(file) => {
                let name = if matches!(expr.kind, ExprKind::Eof(_)) {
                    Entry::Eof
                } else {
                    Entry::Eoln
                };
                let operands = vec![self.borrow(file, false)];
                self.library_call(name, operands)
            }
            ExprKind::Read(file) => self.read_from(file, expr.ty),
            ExprKind::Service(service) => self.service(service, Some(expr.ty)),
            ExprKind::New(heap) => self.variable(heap.variable).through(Entry::Alloc),
            ExprKind::Not(operand) => self.value(operand).negated(),
            ExprKind::Negate(operand) => negative(self.value(operand)),
            ExprKind::Binary(Operator::In, member, set) => self.membership(member, set),
            ExprKind::Binary(Operator::Compare(comparison), left, right) => {
                self.comparison(*comparison, left, right)
            }
            ExprKind::Binary(operator, left, right) => {
                self.operation(*operator, left, right, expr.ty)
            }
            ExprKind::Address(whole) => self.address(whole),
            ExprKind::FieldOffset(field) => self.field_offset(*field),
            ExprKind::Allocate(_)
            | ExprKind::Advance(..)
            | ExprKind::Routine(_)
            | ExprKind::SizeOf(_)
            | ExprKind::TypeOf(..) => unreachable!("`transform` has removed {expr:?}"),
            ExprKind::Set(_) => unreachable!("a set has no type of its own"),
            ExprKind::Folded(..) | ExprKind::Convert(_) | ExprKind::Aggregate(_) => {
                unreachable!("only Turbo Pascal has these")
            }
        }
    }

    /// Like `value`, but never an `i64`, which has none of Pascal's methods.
    pub(super) fn receiver_value(&mut self, expr: &model::Expr) -> Expr {
        match self.folded(expr) {
            Some(_) => self.constant(expr).through(Entry::IntOf),
            None => self.value(expr),
        }
    }

    /// An expression in exactly the Rust type of `ty`, checked against its bounds.
    pub(super) fn value_as(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let types = &self.program.types;
        if types.rules.is_turbo {
            return self.turbo_value_as(expr, ty);
        }

        match (types.kind(ty), &expr.kind) {
            (TypeKind::Set(base), _) => self.set_as(expr, types.range(*base)),
            (TypeKind::Real, _) => self.real(expr),
            (TypeKind::Subrange(_), _) if !types.is_integer(ty) && types.same(expr.ty, ty) => {
                self.value(expr)
            }
            (TypeKind::Subrange(_), ExprKind::Read(file))
                if types.is_integer(ty) && types.is_text(file.ty) =>
            {
                self.read_from(file, ty)
            }
            (TypeKind::Integer, _) => {
                let value = self.value(expr);
                self.convert(value, ty, true)
            }
            (TypeKind::Subrange(subrange), _) if types.is_integer(ty) => {
                let (fits, value) = (
                    subrange.range.covers(self.ranges.of(expr)),
                    self.value(expr),
                );
                self.convert(value, ty, fits)
            }
            (TypeKind::Subrange(_), _) => {
                let value = self.value(expr);
                self.within(value, self.ranges.of(expr), ty)
            }
            (
                TypeKind::Array { element, .. },
                ExprKind::Literal(_) | ExprKind::Constant(_) | ExprKind::Service(_),
            ) => {
                let text = match self.program.ordinal(expr) {
                    Some(code) => {
                        Expr::Literal(Literal::Text(self.program.character(code).to_string()))
                    }
                    None => self.value(expr),
                };
                match &expr.kind {
                    ExprKind::Service(_) if self.is_tracked(*element) => text
                        .through(Entry::ToString)
                        .borrow(false)
                        .through(Entry::Spell),
                    _ if self.is_tracked(*element) => text.through(Entry::Spell).safe_if(true),
                    ExprKind::Service(service)
                        if service.operands.is_empty() && !self.program.rules.is_cdc =>
                    {
                        text
                    }
                    _ => text.through(Entry::Into),
                }
            }
            _ => self.value(expr),
        }
    }

    /// The same, as a variable of that type holds it.
    pub(super) fn stored_value(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let value = self.value_as(expr, ty);
        self.tracked(value, ty)
    }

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
            _ if self.program.rules.is_turbo => self.real_of_integer(expr),
            _ => {
                let value = self.value(expr);
                self.convert(self.exact(value, expr), TypeId::REAL, true)
            }
        }
    }

    /// Checks an integer that is written or made a real, where the CDC could not have done that.
    pub(super) fn exact(&self, value: Expr, expr: &model::Expr) -> Expr {
        let (rules, range) = (self.program.rules, self.ranges.of(expr));
        let may_exceed =
            self.program.types.is_integer(expr.ty) && range.high.max(-range.low) > rules.maxint;
        if rules.is_cdc && may_exceed && self.program.is_checked(expr.span) {
            value.through(Entry::CdcExact)
        } else {
            value
        }
    }

    fn read_from(&mut self, file: &model::Place, ty: TypeId) -> Expr {
        let name = match ty {
            _ if !self.program.types.is_text(file.ty) => Entry::Read,
            TypeId::INTEGER => Entry::ReadInt,
            TypeId::REAL => Entry::ReadReal,
            TypeId::CHAR => Entry::ReadChar,
            _ => Entry::ReadSubrange,
        };
        let operands = vec![self.borrow(file, true)];
        let value = self.library_call(name, operands);
        if name == Entry::Read {
            self.untracked(value, ty, None)
        } else {
            self.coded(value, ty)
        }
    }

    fn operation(
        &mut self,
        operator: Operator,
        left: &model::Expr,
        right: &model::Expr,
        ty: TypeId,
    ) -> Expr {
        if operator == Operator::Modulo
            && (self.ranges.of(left).low < 0 || self.ranges.of(right).low < 0)
        {
            let (first, second) = (self.receiver_value(left), self.value(right));
            return first.method(Entry::Modulo, vec![second]);
        }
        let (first, mut second) = match ty {
            TypeId::REAL => (self.real(left), self.real(right)),
            _ => self.operands(left, right),
        };
        if operator == Operator::Divide
            && self.may_be_zero(right)
            && self.program.is_checked(right.span)
        {
            second = second.through(Entry::Nonzero);
        }
        first.binary(arithmetic(operator), second)
    }

    /// Two operands, of which at most one is an `i64`.
    fn operands(&mut self, left: &model::Expr, right: &model::Expr) -> (Expr, Expr) {
        let first = if self.folded(right).is_some() {
            self.receiver_value(left)
        } else {
            self.value(left)
        };
        (first, self.value(right))
    }

    fn may_be_zero(&self, divisor: &model::Expr) -> bool {
        match (&divisor.kind, self.program.literal(divisor)) {
            _ if self.program.types.is_integer(divisor.ty) => self.ranges.of(divisor).contains(0),
            (ExprKind::Negate(operand), _) => self.may_be_zero(operand),
            (_, Some(model::Literal::Real(value, _))) => *value == 0.0,
            _ => true,
        }
    }

    pub(super) fn comparison(
        &mut self,
        comparison: Comparison,
        left: &model::Expr,
        right: &model::Expr,
    ) -> Expr {
        let (types, mut operator) = (&self.program.types, Binary::Compare(comparison));
        let is_nil = |side: &model::Expr| side.ty == TypeId::NIL;
        let (first, second) = if types.member(left.ty).is_some() {
            return self.compare_sets(comparison, left, right);
        } else if is_nil(left) || is_nil(right) {
            let test = match if is_nil(right) { left } else { right } {
                pointer if is_nil(pointer) => Expr::boolean(true),
                pointer => self.value(pointer).through(Entry::IsNil),
            };
            return if comparison == Comparison::Equal {
                test
            } else {
                test.negated()
            };
        } else if types.is_real(left.ty) || types.is_real(right.ty) {
            if !comparison.is_equality() {
                operator = Binary::CompareReals(comparison);
            }
            (self.real(left), self.real(right))
        } else if types.host(left.ty) == TypeId::BOOLEAN && !comparison.is_equality() {
            let ord = self.ord();
            (
                self.value(left).through(ord),
                self.value(right).through(ord),
            )
        } else if self.program.rules.is_cdc
            && let Some(model::Literal::Text(one)) = self.program.literal(left)
            && let Some(model::Literal::Text(other)) = self.program.literal(right)
        {
            // Rust would order two `&str`s by ASCII.
            let [one, other] = [one, other].map(|text| text.chars().map(model::display_code::code));
            return Expr::boolean(comparison.holds(one.cmp(other)));
        } else if types.index(left.ty).is_some() {
            (self.plain_value(left), self.plain_value(right))
        } else if self.is_coded(left.ty)
            && comparison.is_equality()
            && self.program.ordinal(right).is_some()
        {
            (self.value(left), self.bare_constant(right))
        } else {
            self.operands(left, right)
        };
        self.compare(operator, first, second)
    }

    /// Rust borrows the operands of a comparison, so the second must not change the first.
    pub(super) fn compare(&mut self, operator: Binary, mut first: Expr, second: Expr) -> Expr {
        let mut before = Vec::new();
        if first.last_value().root().is_some()
            && Footprint::of(&first).interferes(&Footprint::of(&second))
        {
            self.pin(&mut first, &mut before);
        }
        first.binary(operator, second).after(before)
    }
}

/// Pascal negates a whole product. Negating its first factor gives the same, without brackets.
fn negative(value: Expr) -> Expr {
    match value {
        Expr::Binary(
            operator @ (Binary::Multiply | Binary::Divide | Binary::Remainder),
            left,
            right,
        ) if !matches!(*left, Expr::Unary(Unary::Negate, _)) => {
            negative(*left).binary(operator, *right)
        }
        _ => value.unary(Unary::Negate),
    }
}
