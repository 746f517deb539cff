//! Text to tokens and comments.

mod extended;
mod number;

use super::comment::dedent;
use super::token::{CDC_SIGNS, Comment, Gap, Kind, SIGNS, Token};
use super::{MOST_ERRORS, cards, misreading, stray};
use crate::diagnostic::{Clue, Code, Diagnostics};
use crate::dialect::Rules;
use crate::source::Span;
use std::collections::HashSet;

/// How many symbols a program may have. Each can take a kilobyte to translate, and a comment more.
const MOST_SYMBOLS: usize = 3_000_000;

#[derive(Default)]
pub(super) struct Lexed {
    /// Ends with `EndOfFile`.
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
    /// The options of PASCAL 6000, each with the byte at which it is set.
    pub switches: Vec<(usize, char, bool)>,
    /// The first and the last token around each place where the text made no sense.
    pub flaws: Vec<(usize, usize)>,
}

pub(super) fn lex(text: &str, rules: Rules, diagnostics: &mut Diagnostics) -> Option<Lexed> {
    let mut lexer = Lexer {
        text,
        rules,
        at: 0,
        line_start: 0,
        is_incomplete: false,
        foreign: HashSet::new(),
        open_string: None,
        lexed: Lexed::default(),
        diagnostics,
    };
    lexer.run()?;
    (!lexer.is_incomplete).then_some(lexer.lexed)
}

struct Lexer<'a> {
    text: &'a str,
    rules: Rules,
    at: usize,
    line_start: usize,
    /// Whether an included file is missing, so that all its names would be errors.
    is_incomplete: bool,
    /// The names with characters that are not allowed, each of which is reported once.
    foreign: HashSet<&'a str>,
    /// The end of the last line that left a string open.
    open_string: Option<usize>,
    lexed: Lexed,
    diagnostics: &'a mut Diagnostics,
}

impl<'a> Lexer<'a> {
    fn run(&mut self) -> Option<()> {
        loop {
            let gap = self.skip_space();
            if self.lexed.tokens.len() + 3 * self.lexed.comments.len() > MOST_SYMBOLS {
                let message = format!(
                    "the program has more than {MOST_SYMBOLS} symbols, counting a comment as three"
                );
                self.diagnostics
                    .error(Code::ImplementationLimit, Span::default(), message);
                return None;
            }
            if let Some((opener, closer)) = self.comment_brackets() {
                if self.program_has_ended() && !self.rest().contains(closer) {
                    break;
                }
                self.comment(opener, closer, gap)?;
            } else if self.rest().is_empty() || self.program_has_ended() {
                break;
            } else {
                let start = self.at;
                if let Some(kind) = self.token() {
                    let span = Span::new(start, self.at);
                    self.lexed.tokens.push(Token { kind, span, gap });
                }
                if self.diagnostics.iter().len() >= MOST_ERRORS {
                    return None;
                }
            }
        }
        let end = self.lexed.tokens.last().map_or(0, |token| token.span.end);
        self.lexed.tokens.push(Token {
            kind: Kind::EndOfFile,
            span: Span::new(end, end),
            gap: Gap::Line,
        });
        Some(())
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// What follows `end.` is not Pascal: often it is the program's data.
    fn program_has_ended(&self) -> bool {
        matches!(self.lexed.tokens[..], [.., a, b] if a.kind == Kind::End && b.kind == Kind::Dot && b.span.start >= self.diagnostics.source().own_start())
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn skip_space(&mut self) -> Gap {
        let start = self.at;
        let takes_controls = self.rules.control_characters_are_blanks;
        let space = self
            .take_while(|c| c.is_ascii_whitespace() || c == '\u{b}' || takes_controls && c < ' ');
        if let Some(last) = space.rfind('\n') {
            self.line_start = start + last + 1;
        }
        match space.matches('\n').count() {
            0 => Gap::None,
            1 => Gap::Line,
            _ => Gap::Paragraph,
        }
    }

    fn comment_brackets(&self) -> Option<(&'static str, &'static str)> {
        [("{", "}"), ("(*", "*)")]
            .into_iter()
            .find(|(opener, _)| self.rest().starts_with(opener))
    }

    fn comment(&mut self, opener: &str, closer: &str, gap: Gap) -> Option<()> {
        let inside = self.at + opener.len();
        let closers = if self.rules.either_bracket_ends_comment {
            ["}", "*)"]
        } else {
            [closer; 2]
        };
        let rest = &self.text[inside..];
        let mut ends = rest.match_indices(['}', '*']).filter_map(|(at, _)| {
            Some((
                at,
                closers
                    .into_iter()
                    .find(|closer| rest[at..].starts_with(closer))?,
            ))
        });
        let Some((length, closer)) = ends.next() else {
            self.diagnostics
                .error(None, Span::new(self.at, inside), "this comment never ends")
                .help(format!("close it with `{closer}`"));
            return None;
        };
        let raw = &self.text[inside..inside + length];
        let mut column = 0;
        if let Some(last) = raw.rfind('\n') {
            for character in self.text[self.line_start..inside].chars() {
                column += if character == '\t' { 8 - column % 8 } else { 1 };
            }
            self.line_start = inside + last + 1;
        }
        if self.rules.has_directives && raw.starts_with('$') {
            self.directive(raw, inside + length + closer.len());
            return Some(());
        }
        if let Some((at, bracket)) =
            misreading::early_end(raw, opener).filter(|_| !self.rules.comments_hold_other_brackets)
        {
            let span = Span::new(inside + at, inside + at + bracket.len());
            self.diagnostics
                .doubt(span, format!("this does not end a comment that starts with `{opener}`, so what follows is in it too"))
                .related(Span::new(inside + length, inside + length + closer.len()), "the comment ends here")
                .help(format!("write `{closer}` if it should end here; under `--dialect iso` either bracket ends one"));
        }
        let text = dedent(raw, column);
        self.lexed.switches.extend(
            cards::switches(raw)
                .into_iter()
                .filter(|_| self.rules.has_option_comments)
                .map(|(letter, is_on)| (self.at, letter, is_on)),
        );
        if !text.is_empty() {
            let before = self.lexed.tokens.len();
            self.lexed.comments.push(Comment { text, gap, before });
        }
        self.at = inside + length + closer.len();
        Some(())
    }

    fn token(&mut self) -> Option<Kind> {
        let first = self.rest().chars().next()?;
        if let Some(kind) = self.extended_token() {
            return Some(kind);
        }
        if first.is_alphabetic() || first == '_' {
            let start = self.at;
            let word = self.take_while(|c| c.is_alphanumeric() || c == '_');
            if let Some((at, foreign)) = word
                .char_indices()
                .find(|(_, c)| !c.is_ascii())
                .filter(|_| self.foreign.insert(word))
            {
                let span = Span::new(start + at, start + at + foreign.len_utf8());
                self.diagnostics
                    .error(
                        Code::IllegalSymbol,
                        span,
                        format!("the character {foreign:?} is not a symbol of Pascal"),
                    )
                    .help("names have only the letters A to Z");
            }
            if self.rules.refuses_extensions && word.contains('_') && self.foreign.insert(word) {
                self.diagnostics.extension(
                    Code::IllegalSymbol,
                    Span::new(start, self.at),
                    "an underscore in a name",
                );
            }
            return Some(Kind::reserved(&word.to_ascii_lowercase()).unwrap_or(Kind::Name));
        }
        if first.is_ascii_digit() || self.at_bare_fraction() {
            return Some(self.number());
        }
        if let Some(kind) = self.split_sign() {
            return Some(kind);
        }
        if first == '\'' {
            return Some(self.string());
        }
        if first == '#'
            && self.rest()[1..]
                .trim_start_matches([' ', '\t'])
                .starts_with("include")
        {
            return self.unexpanded_include();
        }
        let own = CDC_SIGNS
            .iter()
            .filter(|_| self.rules.has_mathematical_signs);
        if let Some((sign, kind)) = SIGNS
            .iter()
            .chain(own)
            .find(|(sign, _)| self.rest().starts_with(sign))
        {
            self.at += sign.len();
            return Some(*kind);
        }
        self.illegal(first)
    }

    /// Reports a sign of two characters that has blanks between them.
    fn split_sign(&mut self) -> Option<Kind> {
        let (first, rest) = self.rest().split_at_checked(1)?;
        let after = rest.strip_prefix(' ')?.trim_start_matches(' ');
        let (sign, kind) = SIGNS
            .iter()
            .filter(|(sign, _)| sign.len() == 2 && !sign.contains(['(', ')']))
            .find(|(sign, _)| sign.starts_with(first) && after.starts_with(&sign[1..]))?;
        let span = Span::new(self.at, self.text.len() - after.len() + 1);
        self.diagnostics.error(
            Code::IllegalSymbol,
            span,
            format!("`{sign}` is written without a blank"),
        );
        self.at = span.end;
        Some(*kind)
    }

    /// Notes that the tokens around this place may not fit together.
    fn flaw(&mut self) {
        let next = self.lexed.tokens.len();
        self.lexed.flaws.push((next.saturating_sub(1), next));
    }

    fn unexpanded_include(&mut self) -> Option<Kind> {
        let start = self.at;
        self.take_while(|c| c != '\n');
        let reason = self
            .diagnostics
            .source()
            .failure_at(start)
            .unwrap_or("`#include \"name\"` needs a line of its own, in a source that is a file")
            .to_owned();
        self.diagnostics
            .error(None, Span::new(start, self.at), reason);
        self.is_incomplete = true;
        None
    }

    fn illegal(&mut self, character: char) -> Option<Kind> {
        let start = self.at;
        self.take_while(|c| c == character);
        let line = || self.rest().split('\n').next().unwrap_or_default();
        let closer = [('"', '"'), ('‘', '’'), ('’', '’'), ('“', '”')]
            .into_iter()
            .find(|(opener, _)| *opener == character);
        let quoted = closer.and_then(|(_, closer)| Some(line().find(closer)? + closer.len_utf8()));
        self.at += quoted.unwrap_or(0);
        let error = self.diagnostics.error(
            Code::IllegalSymbol,
            Span::new(start, self.at),
            format!("the character {character:?} is not a symbol of Pascal"),
        );
        if let Some(hint) = stray::hint(character, start - self.line_start) {
            error.help(hint);
        }
        if character.is_control() {
            error.with_clue(Clue::Damage);
        }
        if quoted.is_none() {
            self.flaw();
        }
        quoted.map(|_| Kind::Text)
    }

    fn string(&mut self) -> Kind {
        let start = self.at;
        while self.rest().starts_with('\'') {
            self.at += 1;
            self.take_while(|c| c != '\'' && c != '\n');
            if !self.rest().starts_with('\'') {
                // A string that runs over two lines leaves both open.
                let previous = self.open_string.replace(self.at);
                if previous.is_none_or(|end| end + 1 != self.line_start) {
                    let message = "this string does not end on its line";
                    self.diagnostics
                        .error(Code::UnclosedString, Span::new(start, self.at), message)
                        .help("close it with `'`; an apostrophe inside a string is written twice");
                }
                let string = self.lexed.tokens.len();
                self.lexed.flaws.push((string, string + 1));
                break;
            }
            self.at += 1;
        }
        Kind::Text
    }
}
