//! Constants, and the arithmetic on them that Rust can do in a plain `i64`.

use super::Lowering;
use super::expression::arithmetic;
use super::names::Key;
use crate::library::Entry;
use crate::model::{self, CharacterSet, ExprKind, Interval, Operator, TypeId};
use crate::rust::{Expr, Literal, Unary};

/// The author's spelling of a real, unless it has more digits than a double holds.
fn real_literal(value: f64, spelling: &str) -> Expr {
    let mantissa = spelling.split(['e', 'E']).next().unwrap_or(spelling);
    let digits = mantissa.chars().filter(char::is_ascii_digit).count();
    let is_padded = mantissa.starts_with('0') && !mantissa.starts_with("0.");
    let spelling =
        if digits > f64::DIGITS as usize || is_padded || !value.is_normal() && value != 0.0 {
            format!("{value:?}")
        } else {
            spelling.to_ascii_lowercase()
        };
    Expr::Literal(Literal::Real(spelling))
}

impl Lowering<'_> {
    /// A constant as it was written. An integer is an `i64`, and a string a `&str`.
    pub(super) fn constant(&mut self, expr: &model::Expr) -> Expr {
        let bare = self.bare_constant(expr);
        self.coded(bare, expr.ty)
    }

    /// A value that Rust must work out as it compiles.
    pub(super) fn as_constant(&mut self, value: &model::Expr, ty: TypeId) -> Expr {
        self.function.is_constant = true;
        let value = self.value_as(value, ty);
        self.function.is_constant = false;
        value
    }

    pub(super) fn ordinal(&self, value: i64, ty: TypeId) -> Expr {
        self.coded(self.bare_ordinal(value, ty), ty)
    }

    /// Makes a character that is held as its code of a `char`.
    pub(super) fn coded(&self, value: Expr, ty: TypeId) -> Expr {
        match self.is_coded(ty) {
            true if self.program.types.character_set() == CharacterSet::DisplayCode => {
                value.through(Entry::DisplayCode)
            }
            true => self.in_page(value),
            false => value,
        }
    }

    pub(super) fn is_coded(&self, ty: TypeId) -> bool {
        self.program.types.character_set() != CharacterSet::Latin1
            && self.program.types.host(ty) == TypeId::CHAR
    }

    /// The same, but a character is always a `char`.
    pub(super) fn bare_constant(&mut self, expr: &model::Expr) -> Expr {
        match &expr.kind {
            ExprKind::Literal(model::Literal::Ordinal(value)) => self.bare_ordinal(*value, expr.ty),
            ExprKind::Literal(model::Literal::Real(value, spelling)) => {
                real_literal(*value, spelling)
            }
            ExprKind::Literal(model::Literal::Text(text)) => {
                Expr::Literal(Literal::Text(text.clone()))
            }
            ExprKind::Literal(model::Literal::Nil) => Expr::library(Entry::Nil),
            ExprKind::Constant(constant)
                if let Some((path, _)) = self.program.constants[*constant].foreign =>
            {
                Expr::library(super::resolve(self.program, path))
            }
            ExprKind::Constant(constant) => {
                self.names.mention(Key::Constant(*constant));
                Expr::Path(vec![self.names.of(Key::Constant(*constant))])
            }
            _ if !self.program.types.is_checked_integer(expr.ty) => self.value(expr),
            ExprKind::Negate(operand) => self.constant(operand).unary(Unary::Negate),
            ExprKind::Binary(operator, left, right) => self
                .constant(left)
                .binary(arithmetic(*operator), self.constant(right)),
            _ => unreachable!("{expr:?} is no constant"),
        }
    }

    pub(super) fn bare_ordinal(&self, value: i64, ty: TypeId) -> Expr {
        match self.program.types.host(ty) {
            TypeId::INTEGER => Expr::integer(value),
            TypeId::BOOLEAN => Expr::boolean(value != 0),
            TypeId::CHAR => Expr::Literal(Literal::Char(self.program.character(value))),
            host => Expr::Path(vec![
                self.nominal(host),
                self.names.of(Key::Member(host, value)),
            ]),
        }
    }

    /// The value of an integer expression that is written as an `i64`.
    pub(super) fn folded(&self, expr: &model::Expr) -> Option<i64> {
        let value = match &expr.kind {
            _ if !self.program.types.is_checked_integer(expr.ty) => None,
            ExprKind::Negate(operand) => self.folded(operand).map(|value| -value),
            ExprKind::Binary(operator, left, right) => {
                let (b, a) = (self.folded(right)?, self.folded(left)?);
                // Clippy would take `N + 0`, `1 * N` or `N - N` on an `i64` for a slip.
                let is_trivial = |x: i64| x == 0 || x.abs() == 1;
                match operator {
                    _ if a == 0 || b == 0 => None,
                    Operator::Add => a.checked_add(b),
                    Operator::Multiply if !is_trivial(a) && !is_trivial(b) => a.checked_mul(b),
                    _ if a == b => None,
                    Operator::Subtract => a.checked_sub(b),
                    Operator::Div if !is_trivial(b) => a.checked_div(b),
                    Operator::Modulo if b > 1 && a > b => Some(a % b),
                    Operator::Mod if !is_trivial(b) && a.abs() > b.abs() => a.checked_rem(b),
                    _ => None,
                }
            }
            _ => self.program.ordinal(expr),
        };
        value.filter(|&value| Interval::INTEGERS.contains(value))
    }
}
