//! Parses typed constants, and constants that are written in codes.

use super::Parser;
use crate::diagnostic::Code;
use crate::source::code_page;
use crate::syntax::token::Kind;
use crate::syntax::tree::{Definition, Initial, Part};

impl Parser<'_> {
    pub(super) fn constant_definition(&mut self) -> Part {
        let (mut notes, name) = (self.leading_notes(), self.name());
        let ty = self.eat(Kind::Colon).then(|| self.ty());
        self.expect(Kind::Equal, Code::EqualsExpected);
        notes.extend(self.pending_comments());
        let Some(ty) = ty else {
            let value = self.expression();
            notes.extend(self.trailing_notes());
            return Part::Constants(vec![Definition { notes, name, value }]);
        };
        let value = (ty, self.typed_value());
        notes.extend(self.trailing_notes());
        Part::Initialised(Box::new(Definition { notes, name, value }))
    }

    fn typed_value(&mut self) -> Initial {
        if self.kind() != Kind::LeftParen || self.at_parenthesized_operand() {
            return Initial::One(self.expression());
        }
        let start = self.span();
        self.advance();
        let (mut fields, mut items) = (Vec::new(), Vec::new());
        while self.token(1).kind == Kind::Colon && self.kind() == Kind::Name {
            let name = self.name();
            self.advance();
            fields.push((name, self.nested(Self::typed_value)));
            self.eat(Kind::Semicolon);
        }
        if fields.is_empty() && self.kind() != Kind::RightParen {
            items = self.separated(Kind::Comma, |parser| {
                (None, parser.nested(Self::typed_value))
            });
        }
        self.expect(Kind::RightParen, Code::RightParenExpected);
        match items.is_empty() {
            true => Initial::Fields(fields, self.since(start)),
            false => Initial::List(items, self.since(start)),
        }
    }

    /// Whether an operator follows the parenthesis that opens here.
    pub(super) fn at_parenthesized_operand(&self) -> bool {
        let mut depth = 0;
        let mut after = self.tokens[self.at..].iter().skip_while(|token| {
            depth += i32::from(token.kind == Kind::LeftParen)
                - i32::from(token.kind == Kind::RightParen);
            depth > 0
        });
        use Kind::{And, Div, Minus, Mod, Or, Plus, Shl, Shr, Slash, Star, Xor};
        after.nth(1).is_some_and(|next| {
            matches!(
                next.kind,
                Plus | Minus | Star | Slash | Div | Mod | And | Or | Xor | Shl | Shr | Kind::DotDot
            )
        })
    }

    /// Strings, `#13` and `^M`, with nothing between them.
    pub(super) fn characters(&mut self) -> Option<String> {
        let (mut text, first) = (String::new(), self.at);
        while self.at == first || self.span().start == self.previous_span().end {
            let after = self.token(1).span;
            match (self.kind(), self.spelling().split_at_checked(1)) {
                (Kind::Text, Some(("#", digits))) => {
                    let code = digits
                        .strip_prefix('$')
                        .map_or(digits.parse(), |digits| u32::from_str_radix(digits, 16));
                    text.push(code_page::bare(code.unwrap_or(0) as u8));
                }
                (Kind::Text, Some((_, rest))) => {
                    text += &rest.strip_suffix('\'').unwrap_or(rest).replace("''", "'")
                }
                (Kind::Arrow, _)
                    if after.start == self.span().end && after.end == after.start + 1 =>
                {
                    text.push(char::from(
                        self.text.as_bytes()[after.start].to_ascii_uppercase() ^ 64,
                    ));
                    self.advance();
                }
                _ => break,
            }
            self.advance();
        }
        (self.at > first).then_some(text)
    }

    /// `$FFFFFFFF` is −1.
    pub(super) fn hexadecimal(&mut self) -> i64 {
        let value = u32::from_str_radix(&self.spelling()[1..], 16);
        if value.is_err() {
            self.error(
                Code::IntegerTooLarge,
                "this integer has more than 32 bits".to_owned(),
                None,
            );
        }
        self.advance();
        value.unwrap_or(1).cast_signed().into()
    }
}
