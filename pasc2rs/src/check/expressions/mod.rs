//! Checks expressions.

mod addresses;
pub(crate) mod casts;
mod extended;
pub(crate) mod folding;
mod operator;
pub(crate) mod pchar;
pub(crate) mod place;

use super::scope::Meaning;
use super::{Checker, ordinal, wrong};
use crate::diagnostic::Code;
use crate::model::{Expr, ExprKind, Literal, Operator, TypeId, TypeKind, display_code};
use crate::source::Span;
use crate::syntax::tree::{self, Name, Sign};
use place::is_formal_routine;

impl Checker<'_> {
    pub fn expression(&mut self, source: &tree::Expr) -> Expr {
        let value = self
            .extended_expression(source)
            .unwrap_or_else(|| self.standard_expression(source));
        match self.rules.has_constant_expressions {
            true => self.folded(value),
            false => value,
        }
    }

    /// An expression as the standard has it.
    fn standard_expression(&mut self, source: &tree::Expr) -> Expr {
        use tree::ExprKind as Source;
        let span = source.span;
        let typed = |kind, ty| Expr { kind, ty, span };
        match &source.kind {
            Source::Integer(value) => ordinal(*value, TypeId::INTEGER, span),
            Source::Real(value, spelling) => {
                let literal = Literal::Real(*value, spelling.clone());
                typed(ExprKind::Literal(literal), TypeId::REAL)
            }
            Source::Text(text) => self.string(text, span),
            Source::Nil => typed(ExprKind::Literal(Literal::Nil), TypeId::NIL),
            Source::Name(name) => self.named_value(name),
            Source::Call(name, arguments) => self.function_call(name, arguments, span),
            Source::Index(..) | Source::Field(..) | Source::Arrow(_) => {
                self.variable(source).map_or(wrong(span), Expr::load)
            }
            Source::Set(members) => self.set(members, span),
            Source::Parenthesized(inner) => Expr {
                span,
                ..self.expression(inner)
            },
            Source::Not(operand) => {
                let operand = self.expression(operand);
                let ty = self.logical(&[&operand]);
                typed(ExprKind::Not(Box::new(operand)), ty)
            }
            Source::Signed(sign, operand) => {
                let operand = self.expression(operand);
                if !self.program.types.is_number(operand.ty) {
                    self.mistyped(Code::SignNotAllowed, &operand, "a number after the sign");
                    return wrong(span);
                }
                let ty = self.program.types.host(operand.ty);
                match sign {
                    Sign::Plus => operand,
                    Sign::Minus => typed(ExprKind::Negate(Box::new(operand)), ty),
                }
            }
            Source::Binary(operator, left, right) => {
                let (left, right) = (
                    self.operand(*operator, left),
                    self.operand(*operator, right),
                );
                let ty = self.operation(*operator, &left, &right, span);
                typed(
                    ExprKind::Binary(
                        if *operator == Operator::Mod && self.rules.mod_is_never_negative {
                            Operator::Modulo
                        } else {
                            *operator
                        },
                        Box::new(left),
                        Box::new(right),
                    ),
                    ty,
                )
            }
            Source::Error
            | Source::Apply(..)
            | Source::Address(_)
            | Source::Inherited(_)
            | Source::Range(..) => wrong(span),
        }
    }

    fn string(&mut self, text: &str, span: Span) -> Expr {
        let stray = text
            .chars()
            .find(|&c| self.rules.has_display_code && display_code::code(c).is_none());
        if let Some(stray) = stray {
            self.report.error(
                Code::IllegalSymbol,
                span,
                format!("the character {stray:?} has no display code"),
            );
            return wrong(span);
        }
        let characters = self.characters.of(&self.program, &self.rules, text);
        if let [only] = characters[..] {
            return ordinal(
                display_code::code(only)
                    .filter(|_| self.rules.has_display_code)
                    .unwrap_or(only as i64),
                TypeId::CHAR,
                span,
            );
        }
        let ty = self
            .tables
            .string_type(&mut self.program.types, characters.len());
        if !self.tables.has_pending_pointers() {
            self.settle_types();
        }
        let kind = ExprKind::Literal(Literal::Text(characters.into_iter().collect()));
        Expr { kind, ty, span }
    }

    fn named_value(&mut self, name: &Name) -> Expr {
        let span = name.span;
        match self.look_up(name) {
            Meaning::Constant(constant) => Expr {
                kind: ExprKind::Constant(constant),
                ty: self.program.constants[constant].value.ty,
                span,
            },
            Meaning::Member(ty, value) => ordinal(value, ty, span),
            Meaning::Bound(bound) => Expr::load(self.program.whole(bound, span)),
            Meaning::Variable(variable) if is_formal_routine(&self.program, variable) => {
                self.function_call(name, &[], span)
            }
            Meaning::Routine(_)
            | Meaning::Predefined(_)
            | Meaning::Intrinsic(_)
            | Meaning::Library(_)
            | Meaning::Method(..)
            | Meaning::Hardware(_) => self.function_call(name, &[], span),
            Meaning::Variable(_) | Meaning::Field(..) | Meaning::Alias(_) => {
                let place = self.named_variable(name);
                place.map_or(wrong(span), |place| {
                    self.loops.load(&self.program, place, span)
                })
            }
            other => {
                self.wrong_class(name, &other, "a value");
                wrong(span)
            }
        }
    }

    fn set(&mut self, members: &[(tree::Expr, Option<tree::Expr>)], span: Span) -> Expr {
        let mut host = TypeId::ERROR;
        let mut member = |source| {
            let value = self.expression(source);
            if !self.program.types.is_ordinal(value.ty) {
                self.mistyped(Code::BadSetElement, &value, "an ordinal value");
            } else if !self
                .compatibility
                .compatible(&self.program.types, host, value.ty)
            {
                self.mistyped(Code::MixedSetElements, &value, &self.describe(host));
            } else {
                host = self.program.types.host(value.ty);
            }
            value
        };
        let members = members.iter();
        let members = members.map(|(first, last)| (member(first), last.as_ref().map(&mut member)));
        let kind = ExprKind::Set(members.collect());
        let ty = self.set_value(host);
        Expr { kind, ty, span }
    }

    fn set_value(&mut self, host: TypeId) -> TypeId {
        match host {
            TypeId::ERROR => TypeId::EMPTY_SET,
            _ => self.add_type(TypeKind::SetValue(host), Span::default()),
        }
    }
}
