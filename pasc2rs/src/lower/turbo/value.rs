//! Expressions that are no integer arithmetic: strings, sets, pointers and conversions.

use super::integer::or_overflow;
use super::real::without_second_check;
use crate::library::Entry;
use crate::lower::Lowering;
use crate::lower::names::Key;
use crate::model::{self, Comparison, ExprKind, Function, Operator, TypeId, TypeKind};
use crate::rust::footprint::Footprint;
use crate::rust::{Binary, Callee, Effect, Expr, Literal, Type, Unary};

impl Lowering<'_> {
    /// None if it is as in the other dialects.
    pub(in crate::lower) fn turbo_value(&mut self, expr: &model::Expr) -> Option<Expr> {
        let types = &self.program.types;
        let (is_integer, machine) = (types.is_integer(expr.ty), types.machine(expr.ty));
        Some(match &expr.kind {
            _ if is_integer && self.program.ordinal(expr).is_some() => self.natural_constant(expr),
            ExprKind::Folded(_, inner) => self.value(inner),
            ExprKind::Convert(operand) => self.converted(operand, expr.ty),
            ExprKind::Aggregate(parts) => self.aggregate(parts, expr.ty),
            ExprKind::Negate(operand) if is_integer => match self.integer_as(operand, machine) {
                value if self.may_overflow(expr) => or_overflow(value.through(Entry::CheckedNeg)),
                value if self.options.overflow_wraps => value.unary(Unary::Negate),
                value => value.through(Entry::WrappingNeg),
            },
            ExprKind::Not(operand) if is_integer => self.value(operand).unary(Unary::Complement),
            ExprKind::Standard(function, operand) if self.may_overflow(expr) => {
                self.checked_standard(*function, operand, machine)
            }
            ExprKind::Standard(function, operand) => {
                self.turbo_standard(*function, operand, machine)?
            }

            ExprKind::Set(members) => self.set_of(members),
            ExprKind::Binary(operator, left, right) if is_integer => {
                self.integer_operation(*operator, [left, right], machine, expr)
            }
            ExprKind::Binary(Operator::Compare(comparison), left, right) => {
                self.turbo_comparison(*comparison, left, right)?
            }
            ExprKind::Binary(operator, left, right) => {
                let is_complete = self.program.is_on('B', expr.span);
                let operator = match operator {
                    Operator::Add if types.is_varying(expr.ty) => {
                        return Some(self.joined(left, right));
                    }
                    Operator::Xor => Binary::Compare(Comparison::NotEqual),
                    Operator::And | Operator::Or if is_complete => {
                        return Some(self.complete(*operator, left, right));
                    }
                    _ if types.member(expr.ty).is_none() => return None,
                    Operator::Add => Binary::Union,
                    Operator::Multiply => Binary::Intersection,
                    _ => Binary::Subtract,
                };
                let (first, second) = (self.value(left), self.value(right));
                self.compare(operator, first, second)
            }
            _ => return None,
        })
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

    fn turbo_standard(
        &mut self,
        function: Function,
        operand: &model::Expr,
        machine: TypeId,
    ) -> Option<Expr> {
        let is_integer = self.program.types.is_integer(operand.ty);
        let name = match function {
            Function::Ord if is_integer => return Some(self.integer_as(operand, machine)),
            Function::Exp => return Some(self.real(operand).through(Entry::TurboExp)),
            Function::Odd => return Some(self.value(operand).through(Entry::Odd)),
            Function::Chr => return Some(self.value(operand).through(Entry::TurboChr)),
            Function::Abs if is_integer => Entry::TurboAbs,
            Function::Sqr => Entry::TurboSqr,
            Function::Succ => Entry::TurboSucc,
            Function::Pred => Entry::TurboPred,
            _ => return None,
        };
        let value = if is_integer {
            self.typed_integer(operand, machine)
        } else {
            self.value(operand)
        };
        Some(value.through(name))
    }

    pub(in crate::lower) fn real_of_integer(&mut self, expr: &model::Expr) -> Expr {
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

    /// A character or a string, for what takes any: a constant as a plain literal.
    pub(super) fn loosely(&mut self, expr: &model::Expr) -> Expr {
        if self.is_coded(expr.ty) && self.program.ordinal(expr).is_some() {
            self.bare_constant(expr)
        } else {
            self.value(expr)
        }
    }

    pub(super) fn whole_string(&mut self, text: &model::Expr) -> Expr {
        Expr::Call(
            Callee::Associated(Box::new(Type::of(Entry::TurboStr)), Entry::Of.into()),
            Effect::None,
            vec![self.loosely(text)],
        )
    }

    fn joined(&mut self, left: &model::Expr, right: &model::Expr) -> Expr {
        let types = &self.program.types;
        let is_bare = self.program.literal(left).is_some()
            && types.index(right.ty).is_some()
            && !types.is_varying(right.ty);
        let first = if is_bare {
            self.whole_string(left)
        } else {
            self.loosely(left)
        };
        first.binary(Binary::Join, self.loosely(right))
    }

    fn turbo_comparison(
        &mut self,
        comparison: Comparison,
        left: &model::Expr,
        right: &model::Expr,
    ) -> Option<Expr> {
        let (program, types) = (self.program, &self.program.types);
        let is_array = |side: &model::Expr| types.index(side.ty).is_some();
        let (first, second) = if types.is_integer(left.ty) && types.is_integer(right.ty) {
            return Some(self.compare_integers(comparison, left, right));
        } else if let (ExprKind::Convert(one), ExprKind::Convert(other)) = (&left.kind, &right.kind)
            && types.is_pointer(left.ty)
            && types.same(one.ty, other.ty)
        {
            return Some(self.comparison(comparison, one, other));
        } else if let ExprKind::Convert(typed) = &left.kind
            && types.is_pointer(typed.ty)
            && right.ty == TypeId::NIL
        {
            return Some(self.comparison(comparison, typed, right));
        } else if types.member(left.ty).is_some() && !comparison.is_equality() {
            let operands = vec![self.lend_any_set(left), self.lend_any_set(right)];
            return Some(self.library_call(
                if comparison == Comparison::LessEqual {
                    Entry::IsSubset
                } else {
                    Entry::IsSuperset
                },
                operands,
            ));
        } else if types.member(left.ty).is_some() {
            (self.value(left), self.value(right))
        } else if !types.is_stringy(left.ty) {
            return None;
        } else if program.literal(left).is_some() && program.literal(right).is_none() {
            return self.turbo_comparison(comparison.mirrored(), right, left);
        } else if (comparison.is_equality() || comparison == Comparison::Greater)
            && types.is_varying(left.ty)
            && program.literal(left).is_none()
            && program.literal(right) == Some(&model::Literal::Text(String::new()))
        {
            let is_empty = self.value(left).through(Entry::IsEmpty);
            return Some(if comparison == Comparison::Equal {
                is_empty
            } else {
                is_empty.negated()
            });
        } else if program.literal(left).is_some() || !is_array(left) && is_array(right) {
            (self.whole_string(left), self.loosely(right))
        } else if comparison.is_equality() {
            (self.value(left), self.loosely(right))
        } else {
            // Two orders may become a range, whose bounds must be of the value's own kind.
            match (program.ordinal(right), is_array(left)) {
                (Some(0..128), false) => (
                    self.value(left).through(Entry::CharGet),
                    self.loosely(right),
                ),
                (_, true) if matches!(right.kind, ExprKind::Constant(_)) => {
                    (self.value(left), self.whole_string(right))
                }
                _ => (self.value(left), self.value(right)),
            }
        };
        Some(self.compare(Binary::Compare(comparison), first, second))
    }

    fn set_of(&mut self, members: &[(model::Expr, Option<model::Expr>)]) -> Expr {
        if members.is_empty() {
            return Expr::library(Entry::EmptySet);
        }
        let members = members.iter().map(|(first, last)| match last {
            None => self.loosely(first),
            Some(last) => {
                let ends = [first, last];
                let [low, high] = if self.program.types.is_integer(first.ty) {
                    let machine = self
                        .program
                        .extent(first)
                        .hull(self.program.extent(last))
                        .machine();
                    ends.map(|end| self.integer_as(end, machine))
                } else if ends.iter().all(|end| self.program.ordinal(end).is_some()) {
                    ends.map(|end| self.loosely(end))
                } else {
                    ends.map(|end| self.value(end))
                };
                low.binary(Binary::Range { inclusive: true }, high)
            }
        });
        Expr::call(Entry::SetMacro, members.collect())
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

    /// A value as it is assigned, with the check of `{$R+}`.
    pub(in crate::lower) fn turbo_value_as(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let types = &self.program.types;
        let is_checked = types.is_ordinal(ty)
            && !types.same(expr.ty, ty)
            && self.program.is_on('R', expr.span)
            && !self.function.is_constant;
        match types.kind(ty) {
            TypeKind::Subrange(subrange)
                if is_checked && !subrange.range.covers(self.ranges.of(expr)) =>
            {
                let (own, is_integer) = (self.program.extent(expr).machine(), types.is_integer(ty));
                let value = if is_integer {
                    self.typed_integer(expr, own)
                } else {
                    self.value(expr)
                };
                let checked = Expr::call(
                    Entry::TurboWithin,
                    vec![
                        value,
                        self.loosely(&subrange.low),
                        self.loosely(&subrange.high),
                    ],
                );
                if is_integer {
                    self.convert(checked, ty, true)
                } else {
                    checked
                }
            }
            _ => self.converted(expr, ty),
        }
    }

    fn converted(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let (program, types) = (self.program, &self.program.types);
        let is_literal = program.literal(expr).is_some();
        match types.kind(ty) {
            _ if types.is_integer(ty) && types.is_integer(expr.ty) => {
                self.integer_as(expr, types.machine(ty))
            }
            TypeKind::Real
                if self.function.is_constant || types.resolve(expr.ty) == types.resolve(ty) =>
            {
                self.real(expr)
            }
            TypeKind::Real if types.resolve(ty) == TypeId::SINGLE => {
                without_second_check(self.real(expr).through(Entry::Single))
            }
            TypeKind::Real if types.resolve(ty) == TypeId::COMP && !types.is_integer(expr.ty) => {
                self.real(expr).through(Entry::RoundTiesEven)
            }
            TypeKind::Real => self.real(expr),
            TypeKind::Pointer(_) => self.pointer_as(expr, ty),
            TypeKind::Array { .. } | TypeKind::String { .. }
                if types.is_stringy(ty) && (is_literal || !types.same(expr.ty, ty)) =>
            {
                match program.literal(expr) {
                    Some(model::Literal::Text(text)) if text.is_empty() && types.is_varying(ty) => {
                        Expr::library(Entry::EmptyStr)
                    }
                    Some(model::Literal::Ordinal(code)) if self.function.is_constant => self
                        .text_in_page(Expr::Literal(Literal::Text(
                            program.character(*code).into(),
                        ))),
                    _ if self.function.is_constant => {
                        let text = self.value(expr);
                        self.text_in_page(text)
                    }
                    _ => self.loosely(expr).through(if types.is_varying(ty) {
                        Entry::StrOf
                    } else {
                        Entry::ArrayOf
                    }),
                }
            }
            _ if !types.is_ordinal(ty) || types.host(expr.ty) == types.host(ty) => self.value(expr),
            _ => {
                let value = self.value(expr);
                let owner = match types.host(ty) {
                    TypeId::INTEGER => {
                        return self.convert(value.through(Entry::TurboOrd), ty, false);
                    }
                    TypeId::CHAR => return value.through(Entry::TurboChr),
                    TypeId::BOOLEAN => Entry::Bool.into(),
                    host => self.nominal(host),
                };
                Expr::call_on(owner, Entry::Cast, vec![value])
            }
        }
    }
}
