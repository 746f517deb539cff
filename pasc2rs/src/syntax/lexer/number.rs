//! Reads numbers, and reports those that lack a digit.

use super::Lexer;
use crate::diagnostic::Code;
use crate::source::Span;
use crate::syntax::token::Kind;

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

impl Lexer<'_> {
    /// Whether a number such as `.5` starts here.
    pub(super) fn at_bare_fraction(&self) -> bool {
        let fraction = self.rest().strip_prefix('.');
        fraction.is_some_and(|digits| digits.starts_with(is_digit))
            && (self.lexed.tokens.last()).is_none_or(|last| last.kind != Kind::End)
    }

    pub(super) fn number(&mut self) -> Kind {
        let start = self.at;
        let has_whole = self.digits_after(&[""]);
        let mut after = self.rest().chars();
        if self.rules.has_octal_numbers
            && matches!(after.next(), Some('b' | 'B'))
            && !after.next().is_some_and(|c| c.is_ascii_alphanumeric())
        {
            self.at += 1;
            return Kind::Integer;
        }
        let fraction = self.digits_after(&["."]) || self.bare_point();
        let scale = self.digits_after(&["e", "E", "e+", "E+", "e-", "E-"]);
        let ends_at = |marks: &[char], is_continued: fn(&str) -> bool| {
            (self.rest().strip_prefix(marks)).is_some_and(|after| !is_continued(after))
        };
        let lack = if !has_whole {
            "before its point, as in `0.5`"
        } else if !fraction
            && !scale
            && ends_at(&['.'], |after| after.trim_start().starts_with(['.', ')']))
        {
            self.at += 1;
            "after its point, as in `5.0`"
        } else if !scale && ends_at(&['e', 'E'], |after| after.starts_with(char::is_alphabetic)) {
            self.at += 1;
            "in its exponent, as in `5e3`"
        } else {
            if self.rules.refuses_extensions
                && self.rest().starts_with(|c: char| c.is_ascii_alphabetic())
            {
                let (span, what) = (Span::new(start, self.at + 1), "a word right after a number");
                self.diagnostics.extension(Code::IllegalSymbol, span, what);
            }
            return if fraction || scale {
                Kind::Real
            } else {
                Kind::Integer
            };
        };
        let message = format!("a real number needs a digit {lack}");
        self.diagnostics
            .error(Code::BadRealConstant, Span::new(start, self.at), message);
        let number = self.lexed.tokens.len();
        self.lexed.flaws.push((number, number));
        Kind::Real
    }

    /// Turbo Pascal takes `5.` for a real.
    fn bare_point(&mut self) -> bool {
        let is_point = self
            .rest()
            .strip_prefix('.')
            .is_some_and(|after| !after.starts_with('.'));
        let is_taken = self.rules.reals_may_end_in_point && is_point;
        self.at += usize::from(is_taken);
        is_taken
    }

    fn digits_after(&mut self, prefixes: &[&str]) -> bool {
        let rest = self.rest();
        let found = prefixes.iter().find(|prefix| {
            rest.strip_prefix(**prefix)
                .is_some_and(|after| after.starts_with(is_digit))
        });
        if let Some(prefix) = found {
            self.at += prefix.len();
            self.take_while(is_digit);
        }
        found.is_some()
    }
}
