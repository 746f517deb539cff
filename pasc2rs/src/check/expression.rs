//! Checks expressions.

use super::scope::Meaning;
use super::{Checker, ordinal, wrong};
use crate::diagnostic::Code;
use crate::model::{Expr, ExprKind, Literal, Operator, TypeId, TypeKind, display_code};
use crate::source::Span;
use crate::syntax::tree::{self, Name, Sign};

impl Checker<'_> {
    pub(super) fn expression(&mut self, source: &tree::Expr) -> Expr {
        let value = self
            .turbo_expression(source)
            .unwrap_or_else(|| self.shared_expression(source));
        match self.rules.has_constant_expressions {
            true => self.folded(value),
            false => value,
        }
    }

    /// An expression that means the same in every dialect.
    fn shared_expression(&mut self, source: &tree::Expr) -> Expr {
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

    /// `a = 1 and b` means `a = (1 and b)`, which surprises many.
    pub(super) fn operand(&mut self, operator: Operator, source: &tree::Expr) -> Expr {
        use tree::ExprKind::{Binary, Not};
        let earlier = self.diagnostics.iter().len();
        let operand = self.expression(source);
        if matches!(operator, Operator::Compare(_) | Operator::In)
            && matches!(
                source.kind,
                Not(_) | Binary(Operator::And | Operator::Or, ..)
            )
            && let Some(error) = self.diagnostics.after(earlier)
            && error.number() == Some(Code::BooleanOperand as u16)
        {
            error.help("a comparison needs parentheses beside `and`, `or` and `not`");
        }
        operand
    }

    fn string(&mut self, text: &str, span: Span) -> Expr {
        let stray = text
            .chars()
            .find(|&c| self.rules.has_display_code && display_code::code(c).is_none());
        if let Some(stray) = stray {
            self.error(
                Code::IllegalSymbol,
                span,
                format!("the character {stray:?} has no display code"),
            );
            return wrong(span);
        }
        let characters: Vec<char> = if self.rules.has_display_code {
            text.to_ascii_uppercase().chars().collect()
        } else if let Some(page) = &self.program.code_page {
            text.chars().map(|c| page.coded(c)).collect()
        } else if self.strings_are_bytes {
            text.bytes().map(char::from).collect()
        } else {
            text.chars().collect()
        };
        if let [only] = characters[..] {
            return ordinal(
                display_code::code(only)
                    .filter(|_| self.rules.has_display_code)
                    .unwrap_or(only as i64),
                TypeId::CHAR,
                span,
            );
        }
        let ty = self.string_type(characters.len());
        if self.pointers.is_empty() {
            self.settle_types();
        }
        let kind = ExprKind::Literal(Literal::Text(characters.into_iter().collect()));
        Expr { kind, ty, span }
    }

    pub(super) fn named_value(&mut self, name: &Name) -> Expr {
        let span = name.span;
        match self.look_up(name) {
            Meaning::Constant(constant) => Expr {
                kind: ExprKind::Constant(constant),
                ty: self.program.constants[constant].value.ty,
                span,
            },
            Meaning::Member(ty, value) => ordinal(value, ty, span),
            Meaning::Bound(bound) => Expr::load(self.program.whole(bound, span)),
            Meaning::Variable(variable) if self.is_formal_routine(variable) => {
                self.function_call(name, &[], span)
            }
            Meaning::Routine(_) | Meaning::Predefined(_) | Meaning::Turbo(_) => {
                self.function_call(name, &[], span)
            }
            Meaning::Variable(_) | Meaning::Field(..) | Meaning::Alias(_) => {
                let place = self.named_variable(name);
                place.map_or(wrong(span), |place| self.load(place, span))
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
            } else if !self.compatible(host, value.ty) {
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

    pub(super) fn set_value(&mut self, host: TypeId) -> TypeId {
        match host {
            TypeId::ERROR => TypeId::EMPTY_SET,
            _ => self.add_type(TypeKind::SetValue(host), Span::default()),
        }
    }
}
