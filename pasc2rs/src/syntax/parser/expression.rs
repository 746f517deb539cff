//! Parses expressions and constants.

use super::Parser;
use crate::diagnostic::Code;
use crate::source::Span;
use crate::syntax::token::Kind;
use crate::syntax::tree::{Argument, Comparison, Expr, ExprKind, Name, Operator, Sign};

/// A chain of operators is a deep tree, so its length has a limit as nesting does.
const MOST_OPERATORS: usize = 5000;

fn relational(kind: Kind) -> Option<Operator> {
    Some(Operator::Compare(match kind {
        Kind::Equal => Comparison::Equal,
        Kind::NotEqual => Comparison::NotEqual,
        Kind::Less => Comparison::Less,
        Kind::LessEqual => Comparison::LessEqual,
        Kind::Greater => Comparison::Greater,
        Kind::GreaterEqual => Comparison::GreaterEqual,
        Kind::In => return Some(Operator::In),
        _ => return None,
    }))
}

fn adding(kind: Kind) -> Option<Operator> {
    match kind {
        Kind::Plus => Some(Operator::Add),
        Kind::Minus => Some(Operator::Subtract),
        Kind::Or => Some(Operator::Or),
        Kind::Xor => Some(Operator::Xor),
        _ => None,
    }
}

fn multiplying(kind: Kind) -> Option<Operator> {
    match kind {
        Kind::Star => Some(Operator::Multiply),
        Kind::Slash => Some(Operator::Divide),
        Kind::Div => Some(Operator::Div),
        Kind::Mod => Some(Operator::Mod),
        Kind::And => Some(Operator::And),
        Kind::Shl => Some(Operator::Shl),
        Kind::Shr => Some(Operator::Shr),
        _ => None,
    }
}

impl Parser<'_> {
    /// An expression that is not part of another.
    pub(super) fn expression(&mut self) -> Expr {
        self.operators = 0;
        self.relation()
    }

    /// Read as an expression, so that the checker can say why `n - 1` is not a constant.
    pub(super) fn constant(&mut self) -> Expr {
        use Kind::{Integer, Minus, Name, Plus, Real, Text};
        if !matches!(self.kind(), Name | Integer | Real | Text | Plus | Minus)
            && !self.rules.has_constant_expressions
        {
            self.expected("a constant", Code::BadConstant);
        }
        self.operators = 0;
        self.simple_expression()
    }

    pub(super) fn node(&self, start: Span, kind: ExprKind) -> Expr {
        let span = self.since(start);
        Expr { kind, span }
    }

    pub(super) fn count_operator(&mut self) {
        self.operators += 1;
        if self.operators > MOST_OPERATORS {
            let message = format!("this expression has more than {MOST_OPERATORS} operators");
            self.give_up(Code::ExpressionTooComplicated, message);
        }
    }

    fn binary(&mut self, operator: Operator, left: Expr, operand: fn(&mut Self) -> Expr) -> Expr {
        self.advance();
        self.count_operator();
        let (start, right) = (left.span, self.nested(operand));
        self.node(
            start,
            ExprKind::Binary(operator, Box::new(left), Box::new(right)),
        )
    }

    pub(super) fn relation(&mut self) -> Expr {
        let left = self.simple_expression();
        let Some(operator) = relational(self.kind()) else {
            return left;
        };
        let relation = self.binary(operator, left, Self::simple_expression);
        if relational(self.kind()).is_none() {
            return relation;
        }
        self.error(
            Code::IllegalSymbol,
            "a comparison cannot follow a comparison".to_owned(),
            Some("`and` and `or` bind more tightly: write `(a < b) and (c < d)`"),
        );
        while relational(self.kind()).is_some() {
            self.advance();
            self.simple_expression();
        }
        self.node(relation.span, ExprKind::Error)
    }

    fn simple_expression(&mut self) -> Expr {
        let start = self.span();
        let sign = match self.kind() {
            _ if self.rules.signs_bind_tightest => None,
            Kind::Plus => Some(Sign::Plus),
            Kind::Minus => Some(Sign::Minus),
            _ => None,
        };
        let mut left = match sign {
            Some(sign) => {
                self.advance();
                let term = self.nested(Self::term);
                self.node(start, ExprKind::Signed(sign, Box::new(term)))
            }
            None => self.term(),
        };
        while let Some(operator) = adding(self.kind()) {
            left = self.binary(operator, left, Self::term);
        }
        left
    }

    fn term(&mut self) -> Expr {
        let mut left = self.factor();
        while let Some(operator) = multiplying(self.kind()) {
            left = self.binary(operator, left, Self::factor);
        }
        left
    }

    pub(super) fn factor(&mut self) -> Expr {
        let start = self.span();
        let kind = self.nested(|parser| match parser.kind() {
            _ if let Some(kind) = parser.extended_factor() => kind,
            Kind::Name if parser.token(1).kind == Kind::LeftParen => {
                ExprKind::Call(parser.name(), parser.arguments())
            }
            Kind::Name => parser.designator().kind,
            Kind::Integer => ExprKind::Integer(parser.integer()),
            Kind::Real => parser.real(),
            Kind::Text => parser.string(),
            Kind::Nil => {
                parser.advance();
                ExprKind::Nil
            }
            Kind::Not => {
                parser.advance();
                ExprKind::Not(Box::new(parser.factor()))
            }
            Kind::LeftParen => {
                parser.advance();
                let inner = parser.relation();
                parser.expect(Kind::RightParen, Code::RightParenExpected);
                let kind = ExprKind::Parenthesized(Box::new(inner));
                match parser.rules.has_general_designators && parser.kind() == Kind::Arrow {
                    true => parser.selected(start, kind).kind,
                    false => kind,
                }
            }
            Kind::LeftBracket => parser.set(),
            _ => {
                parser.expected("an expression", Code::BadFactor);
                ExprKind::Error
            }
        });
        self.node(start, kind)
    }

    fn real(&mut self) -> ExprKind {
        let spelling = self.spelling();
        let value = spelling.parse().ok().filter(|x: &f64| x.is_finite());
        if value.is_none() && self.rules.has_extended_reals {
            self.diagnostics.doubt(
                self.span(),
                "reals are computed in 64 bits, so this becomes the largest of those",
            );
            self.advance();
            return ExprKind::Real(f64::MAX, format!("{:e}", f64::MAX));
        }
        if value.is_none() {
            let message = "this number is too large for a real".to_owned();
            self.error(Code::BadRealConstant, message, None);
        }
        self.advance();
        let is_bare = spelling
            .split_once('.')
            .is_some_and(|(_, after)| !after.starts_with(|c: char| c.is_ascii_digit()));
        ExprKind::Real(
            value.unwrap_or(1.0),
            spelling.replacen('.', if is_bare { ".0" } else { "." }, 1),
        )
    }

    fn string(&mut self) -> ExprKind {
        let inside = self.spelling().strip_prefix('\'');
        let inside = inside.and_then(|rest| rest.strip_suffix('\''));
        if inside == Some("") {
            let message = "a string needs at least one character".to_owned();
            self.error(Code::BadConstant, message, None);
        }
        self.advance();
        match inside {
            Some("") | None => ExprKind::Error,
            Some(inside) => ExprKind::Text(inside.replace("''", "'")),
        }
    }

    fn close_bracket(&mut self) {
        if self.eat(Kind::RightBracket) {
            return;
        }
        let before_number = self.tokens[self.at.saturating_sub(2)].span;
        let help = self.text[before_number.start..].starts_with("(.");
        let help = help.then_some("`(.` stands for `[`: write a fraction as `(0.5`");
        self.error(Code::RightBracketExpected, self.mismatch("`]`"), help);
    }

    fn set(&mut self) -> ExprKind {
        self.advance();
        let mut members = Vec::new();
        if self.kind() != Kind::RightBracket {
            members = self.separated(Kind::Comma, |parser| {
                parser.count_operator();
                let first = parser.relation();
                (first, parser.eat(Kind::DotDot).then(|| parser.relation()))
            });
        }
        self.close_bracket();
        ExprKind::Set(members)
    }

    pub(super) fn designator(&mut self) -> Expr {
        let (start, first) = (
            self.span(),
            self.inherited()
                .unwrap_or_else(|| ExprKind::Name(self.name())),
        );
        self.selected(start, first)
    }

    pub(super) fn selected(&mut self, start: Span, first: ExprKind) -> Expr {
        let mut variable = self.node(start, first);
        loop {
            let kind = if self.eat(Kind::Arrow) {
                ExprKind::Arrow(Box::new(variable))
            } else if self.token(1).kind == Kind::Name && self.eat(Kind::Dot) {
                ExprKind::Field(Box::new(variable), self.name())
            } else if self.eat(Kind::LeftBracket) {
                let mut index = self.relation();
                // `Mem[segment:offset]` gets its message from the checker.
                while self.eat(Kind::Comma) || self.rules.has_machine_code && self.eat(Kind::Colon)
                {
                    self.count_operator();
                    let outer = ExprKind::Index(Box::new(variable), Box::new(index));
                    variable = self.node(start, outer);
                    index = self.relation();
                }
                self.close_bracket();
                ExprKind::Index(Box::new(variable), Box::new(index))
            } else if self.rules.has_general_designators && self.kind() == Kind::LeftParen {
                match (variable, self.arguments()) {
                    (
                        Expr {
                            kind: ExprKind::Name(name),
                            ..
                        },
                        arguments,
                    ) => self.call_of(name, arguments),
                    (callee, arguments) => ExprKind::Apply(Box::new(callee), arguments),
                }
            } else {
                return variable;
            };
            self.count_operator();
            variable = self.node(start, kind);
        }
    }

    pub(super) fn arguments(&mut self) -> Vec<Argument> {
        if !self.open_list("an expression", Code::BadFactor) {
            return Vec::new();
        }
        let outside = self.operators;
        let mut most = outside;
        let arguments = self.separated(Kind::Comma, |parser| {
            parser.operators = outside;
            let argument = Argument {
                value: parser.relation(),
                width: parser.eat(Kind::Colon).then(|| parser.relation()),
                digits: parser.eat(Kind::Colon).then(|| parser.relation()),
            };
            most = most.max(parser.operators);
            argument
        });
        self.operators = most;
        if matches!(self.kind(), Kind::Text | Kind::Integer | Kind::Real) {
            self.expected("`,`", Code::CommaExpected);
        }
        if !self.expect(Kind::RightParen, Code::RightParenExpected) {
            self.skip_to(|kind| matches!(kind, Kind::RightParen | Kind::Semicolon | Kind::End));
            self.eat(Kind::RightParen);
        }
        arguments
    }

    fn call_of(&mut self, name: Name, mut arguments: Vec<Argument>) -> ExprKind {
        match arguments.pop_if(|_| name.key == "addr") {
            Some(operand) => ExprKind::Address(Box::new(operand.value)),
            None => ExprKind::Call(name, arguments),
        }
    }

    fn extended_factor(&mut self) -> Option<ExprKind> {
        Some(match self.kind() {
            Kind::Name if self.rules.has_general_designators => self.designator().kind,
            Kind::Text | Kind::Arrow if self.rules.has_character_codes => {
                ExprKind::Text(self.characters()?)
            }
            kind @ (Kind::Plus | Kind::Minus) if self.rules.signs_bind_tightest => {
                self.advance();
                ExprKind::Signed(
                    if kind == Kind::Plus {
                        Sign::Plus
                    } else {
                        Sign::Minus
                    },
                    Box::new(self.factor()),
                )
            }
            Kind::At if self.rules.has_addresses => {
                self.advance();
                let operand = self.designator();
                ExprKind::Address(Box::new(operand))
            }
            _ => return None,
        })
    }
}
