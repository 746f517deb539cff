//! Expressions.
//!
//! An integer of 60 bits is an `i64` if it is constant, a `Subrange` if it is loaded from one, and otherwise
//! an `Int`. The operators take any mixture, so only a store has to convert.
//! Machine integers are in [`integer`](super::integer).

use super::Lowering;
use super::names::Key;
use super::set::set_operator;
use crate::library::Entry;
use crate::model::{self, CharacterSet, Comparison, ExprKind, Operator, TypeId};
use crate::rust::footprint::Footprint;
use crate::rust::{Binary, Expr, Unary};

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
    /// An expression that is no bounded set, in the Rust type that comes naturally to it.
    pub(super) fn value(&mut self, expr: &model::Expr) -> Expr {
        let value = self.unchecked_value(expr);
        self.checked_real(expr, value)
    }

    fn unchecked_value(&mut self, expr: &model::Expr) -> Expr {
        let types = &self.program.types;
        let is_machine = types.is_machine_integer(expr.ty);
        match &expr.kind {
            _ if is_machine && self.program.ordinal(expr).is_some() => self.natural_constant(expr),
            ExprKind::Literal(_) | ExprKind::Constant(_) => self.constant(expr),
            _ if self.folded(expr).is_some() => self.constant(expr),
            ExprKind::Load(place) => {
                let location = self.locate(place);
                self.load(location, place.ty)
            }
            ExprKind::Call(call) => self.call(call),
            ExprKind::Standard(function, operand) => self.standard(*function, operand, expr),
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
            ExprKind::Not(operand) if is_machine => self.value(operand).unary(Unary::Complement),
            ExprKind::Not(operand) => self.value(operand).negated(),
            ExprKind::Negate(operand) if is_machine => self.negated_integer(operand, expr),
            ExprKind::Negate(operand) => negative(self.value(operand)),
            ExprKind::Binary(operator, left, right) if is_machine => {
                self.integer_operation(*operator, [left, right], types.machine(expr.ty), expr)
            }
            ExprKind::Binary(Operator::In, member, set) => self.membership(member, set),
            ExprKind::Binary(Operator::Compare(comparison), left, right) => {
                self.comparison(*comparison, left, right)
            }
            ExprKind::Binary(Operator::Add, left, right) if types.is_varying(expr.ty) => {
                self.joined(left, right)
            }
            ExprKind::Binary(Operator::Xor, left, right) => {
                self.on_values(Binary::Compare(Comparison::NotEqual), left, right)
            }
            ExprKind::Binary(operator @ (Operator::And | Operator::Or), left, right)
                if self.program.directives_at(expr.span).evaluates_both =>
            {
                self.complete(*operator, left, right)
            }
            ExprKind::Binary(operator, left, right) if types.is_full_set(expr.ty) => {
                self.on_values(set_operator(*operator), left, right)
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
            ExprKind::Set(members) => self.full_set(members),
            ExprKind::Folded(_, inner) => self.value(inner),
            ExprKind::Convert(operand) => self.converted(operand, expr.ty),
            ExprKind::Aggregate(parts) => self.aggregate(parts, expr.ty),
        }
    }

    /// Like `value`, but never an `i64`, which has none of Pascal's methods.
    pub(super) fn receiver_value(&mut self, expr: &model::Expr) -> Expr {
        match self.folded(expr) {
            Some(_) => self.constant(expr).through(Entry::IntOf),
            None => self.value(expr),
        }
    }

    fn aggregate(&mut self, parts: &[model::Expr], ty: TypeId) -> Expr {
        let types = &self.program.types;
        let Some(fields) = types.record(ty) else {
            return Expr::Array(
                parts
                    .iter()
                    .map(|part| self.value_as(part, types.inner(ty)))
                    .collect(),
            )
            .through(Entry::ArrayNew);
        };
        let fields = fields.fixed.iter().zip(parts).map(|(&field, part)| {
            (
                self.names.of(Key::Field(field)),
                self.value_as(part, types.fields[field].ty),
            )
        });
        let fields = fields.collect();
        Expr::record(self.nominal(ty), fields, false)
    }

    pub(super) fn read_from(&mut self, file: &model::Place, ty: TypeId) -> Expr {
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

    /// Under `{$B+}` the second operand has its effects whatever the first is.
    fn complete(&mut self, operator: Operator, left: &model::Expr, right: &model::Expr) -> Expr {
        let (first, second) = (self.value(left), self.value(right));
        first.binary(
            match (operator, Footprint::of(&second).is_pure()) {
                (Operator::And, true) => Binary::And,
                (Operator::And, false) => Binary::Intersection,
                (_, true) => Binary::Or,
                (_, false) => Binary::Union,
            },
            second,
        )
    }

    pub(super) fn on_values(
        &mut self,
        operator: Binary,
        left: &model::Expr,
        right: &model::Expr,
    ) -> Expr {
        let (first, second) = (self.value(left), self.value(right));
        self.compare(operator, first, second)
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

    fn comparison(
        &mut self,
        comparison: Comparison,
        left: &model::Expr,
        right: &model::Expr,
    ) -> Expr {
        let types = &self.program.types;
        match (&left.kind, &right.kind) {
            _ if types.is_machine_integer(left.ty) && types.is_machine_integer(right.ty) => {
                self.compare_integers(comparison, left, right)
            }
            // Pointers need no conversion to be compared with their like, or with nil.
            (ExprKind::Convert(one), ExprKind::Convert(other))
                if types.is_pointer(left.ty) && types.same(one.ty, other.ty) =>
            {
                self.compare_values(comparison, one, other)
            }
            (ExprKind::Convert(typed), _)
                if types.is_pointer(typed.ty) && right.ty == TypeId::NIL =>
            {
                self.compare_values(comparison, typed, right)
            }
            _ if types.member(left.ty).is_some() => self.compare_sets(comparison, left, right),
            _ if types.is_byte_text(left.ty) => self.compare_texts(comparison, left, right),
            _ => self.compare_values(comparison, left, right),
        }
    }

    fn compare_values(
        &mut self,
        comparison: Comparison,
        left: &model::Expr,
        right: &model::Expr,
    ) -> Expr {
        let (types, mut operator) = (&self.program.types, Binary::Compare(comparison));
        let is_nil = |side: &model::Expr| side.ty == TypeId::NIL;
        let (first, second) = if is_nil(left) || is_nil(right) {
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
            let ord = self.program.conventions.functions.ord;
            (
                self.value(left).through(ord),
                self.value(right).through(ord),
            )
        } else if types.character_set() == CharacterSet::DisplayCode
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
