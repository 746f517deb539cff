//! Directives, and the symbols that a dialect may add: `@`, `#13`, `$FF`, `xor` and `asm`.

use super::Lexer;
use crate::source::{Span, directives};
use crate::syntax::token::Kind;

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

impl Lexer<'_> {
    pub(super) fn directive(&mut self, comment: &str, end: usize) {
        let start = std::mem::replace(&mut self.at, end);
        let switches = directives::switches(comment).into_iter();
        self.lexed
            .switches
            .extend(switches.map(|(letter, is_on)| (start, letter, is_on)));
        if let Some(reason) = self
            .diagnostics
            .source()
            .failure_at(start)
            .map(str::to_owned)
        {
            self.diagnostics.error(None, Span::new(start, end), reason);
            self.is_incomplete = true;
        }
    }

    pub(super) fn extended_token(&mut self) -> Option<Kind> {
        let start = self.at;
        let kind = match self.rest().as_bytes() {
            [b'@', ..] if self.rules.has_addresses => {
                self.at += 1;
                Some(Kind::At)
            }
            [b'#', ..] if self.rules.has_character_codes => {
                self.at += 1;
                let is_number =
                    self.hexadecimal() || !self.take_while(|c| c.is_ascii_digit()).is_empty();
                is_number.then_some(Kind::Text)
            }
            [b'$', ..] if self.rules.has_hexadecimal_numbers => {
                self.hexadecimal().then_some(Kind::Integer)
            }
            _ if !self.rules.has_bit_operators && !self.rules.has_machine_code => None,
            _ => match &self.take_while(is_word).to_ascii_lowercase()[..] {
                "xor" if self.rules.has_bit_operators => Some(Kind::Xor),
                "shl" if self.rules.has_bit_operators => Some(Kind::Shl),
                "shr" if self.rules.has_bit_operators => Some(Kind::Shr),
                "asm"
                    if self.rules.has_machine_code
                        && !self.rest().trim_start().starts_with([':', ',', '=', ')']) =>
                {
                    Some(self.assembly())
                }
                _ => None,
            },
        };
        if kind.is_none() {
            self.at = start;
        }
        kind
    }

    fn hexadecimal(&mut self) -> bool {
        self.rest().starts_with('$') && {
            self.at += 1;
            !self.take_while(|c| c.is_ascii_hexdigit()).is_empty()
        }
    }

    /// Passes over everything up to the `end`, which in `@end` is a label.
    fn assembly(&mut self) -> Kind {
        while let Some(next) = self.rest().chars().next() {
            if let Some((_, closer)) = self.comment_brackets() {
                self.at += self
                    .rest()
                    .find(closer)
                    .map_or(self.rest().len(), |end| end + closer.len());
            } else if is_word(next) || next == '@' {
                if self
                    .take_while(|c| is_word(c) || c == '@')
                    .eq_ignore_ascii_case("end")
                {
                    break;
                }
            } else {
                self.at += next.len_utf8();
                if let '\'' | '"' = next {
                    self.take_while(|c| c != next && c != '\n');
                    self.at += usize::from(self.rest().starts_with(next));
                }
            }
        }
        Kind::Assembly
    }
}
