//! Checks the expressions whose meaning a feature of the dialect changes: sized integers, strings
//! with a length, addresses and designators.

use super::pchar::is_pchar;
use crate::check::scope::Meaning;
use crate::check::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::build::compute;
use crate::model::{Expr, ExprKind, Interval, Operand, TypeId};
use crate::syntax::tree::{self, Sign};

impl Checker<'_> {
    /// None if no feature of the dialect changes what it means.
    pub fn extended_expression(&mut self, source: &tree::Expr) -> Option<Expr> {
        use tree::ExprKind as Source;
        let span = source.span;
        Some(match &source.kind {
            Source::Integer(value)
                if self.rules.has_sized_integers
                    && i32::try_from(*value).is_err()
                    && *value != 1 << 31 =>
            {
                self.report.error(
                    Code::IntegerTooLarge,
                    span,
                    "this integer has more than 32 bits",
                );
                wrong(span)
            }
            Source::Text(text) if self.rules.has_dos_code_page => {
                self.characters
                    .page_string(&mut self.program, &mut self.report, text, span)
            }
            // A second `+` is left over where a long line of text was split.
            Source::Signed(Sign::Plus, operand) if self.rules.has_short_strings => {
                let operand = self.expression(operand);
                if !self.program.types.is_number(operand.ty)
                    && !self.program.types.is_stringy(operand.ty)
                {
                    self.mistyped(Code::SignNotAllowed, &operand, "a number after the sign");
                }
                operand
            }
            Source::Not(operand) | Source::Signed(Sign::Minus, operand)
                if self.rules.has_sized_integers =>
            {
                let (operand, is_not) = (
                    Box::new(self.expression(operand)),
                    matches!(source.kind, Source::Not(_)),
                );
                let ty = match self.program.types.is_integer(operand.ty) {
                    true if is_not => self.program.types.machine(operand.ty),
                    true => self
                        .program
                        .extent(&operand)
                        .hull(Interval::new(-1, 0))
                        .computed_in(),
                    false if is_not => self.logical(&[&operand]),
                    false if self.program.types.is_real(operand.ty) => TypeId::REAL,
                    false => {
                        self.mistyped(Code::SignNotAllowed, &operand, "a number after the sign");
                        TypeId::ERROR
                    }
                };
                Expr {
                    kind: if is_not {
                        ExprKind::Not(operand)
                    } else {
                        ExprKind::Negate(operand)
                    },
                    ty,
                    span,
                }
            }
            Source::Binary(operator, left, right) if self.rules.has_sized_integers => {
                let (left, right) = (
                    self.operand(*operator, left),
                    self.operand(*operator, right),
                );
                Expr {
                    span,
                    ..self.sized_operation(*operator, left, right, span)
                }
            }
            Source::Address(operand) if self.rules.has_addresses => {
                self.address(operand, span).unwrap_or(wrong(span))
            }
            Source::Index(text, index)
                if self.rules.has_general_designators && self.is_value(text) =>
            {
                let (text, index) = (self.expression(text), self.expression(index));
                if is_pchar(&self.program, text.ty) {
                    return Some(Expr::load(self.pchar_element(text, index)));
                }
                self.require_assignable(Code::NotAnArray, TypeId::STRING, &text);
                self.require_assignable(Code::WrongIndex, TypeId::BYTE, &index);
                compute(
                    "[]",
                    vec![Operand::As(text, TypeId::STRING), Operand::Value(index)],
                    TypeId::CHAR,
                    span,
                )
            }
            Source::Apply(callee, arguments) if self.rules.has_general_designators => self
                .apply(callee, arguments, span, true)
                .unwrap_or(wrong(span)),
            Source::Inherited(_) | Source::Field(..) | Source::Index(..) | Source::Arrow(_)
                if self.rules.has_general_designators =>
            {
                self.apply(source, &[], span, false).unwrap_or(wrong(span))
            }
            Source::Name(name)
                if self.rules.has_procedural_types
                    && matches!(
                        self.find(name),
                        Some(Meaning::Variable(_) | Meaning::Field(..) | Meaning::Alias(_))
                    ) =>
            {
                let value = self.named_value(name);
                self.called_if_function(value)
            }
            _ => return None,
        })
    }

    /// Whether it has a value, but is no variable.
    fn is_value(&self, source: &tree::Expr) -> bool {
        match &source.kind {
            tree::ExprKind::Name(name) | tree::ExprKind::Call(name, _) => {
                matches!(
                    self.find(name),
                    Some(
                        Meaning::Constant(_)
                            | Meaning::Routine(_)
                            | Meaning::Intrinsic(_)
                            | Meaning::Library(_)
                            | Meaning::Method(..)
                            | Meaning::Hardware(_)
                    )
                )
            }
            _ => false,
        }
    }
}
