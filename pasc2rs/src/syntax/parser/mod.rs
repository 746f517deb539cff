//! A recursive-descent parser that recovers from errors. This file is its cursor over the tokens.

mod constants;
mod declaration;
mod expression;
mod hardware;
mod notes;
mod objects;
mod statement;
mod types;
mod units;
mod values;

use super::lexer::Lexed;
use super::token::{Comment, Gap, Kind, Token};
use super::tree::{Label, Name, Program};
use super::{Damage, MOST_ERRORS};
use crate::Options;
use crate::diagnostic::{Code, Diagnostics};
use crate::dialect::Rules;
use crate::source::Span;
use std::collections::VecDeque;

/// How deeply constructs may nest.
const MOST_NESTING: usize = 1000;
/// How many of those levels may be loops. On more, rustc takes minutes.
const MOST_LOOP_NESTING: usize = 250;

pub(super) fn parse(
    text: &str,
    lexed: Lexed,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<Program> {
    let (mut damage, end) = (Damage::default(), lexed.tokens.len() - 1);
    for (first, last) in lexed.flaws {
        damage.spoil(text, &lexed.tokens, first, last.min(end));
    }
    let mut parser = Parser {
        text,
        damage,
        tokens: lexed.tokens,
        comments: lexed.comments.into(),
        at: 0,
        quiet_until: 0,
        blank_taken: None,
        nesting: 0,
        loop_nesting: 0,
        operators: 0,
        suspect: None,
        seen: units::Seen::default(),
        gave_up: false,
        rules: options.rules(),
        options,
        diagnostics,
    };
    let program = Program {
        switches: lexed.switches,
        ..parser.program()
    };
    (!parser.gave_up).then_some(program)
}

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Token>,
    /// The comments that nothing in the tree has taken yet.
    comments: VecDeque<Comment>,
    at: usize,
    /// An error before this token would only echo the last one.
    quiet_until: usize,
    damage: Damage,
    /// The token whose blank line is already in the tree.
    blank_taken: Option<usize>,
    nesting: usize,
    loop_nesting: usize,
    /// How many operators and selectors the current expression has.
    operators: usize,
    /// The first `begin` of this body that took an `end` from further left.
    suspect: Option<Span>,
    gave_up: bool,
    seen: units::Seen,
    rules: Rules,
    options: &'a Options,
    diagnostics: &'a mut Diagnostics,
}

impl<'a> Parser<'a> {
    fn token(&self, ahead: usize) -> Token {
        self.tokens[(self.at + ahead).min(self.tokens.len() - 1)]
    }

    fn kind(&self) -> Kind {
        self.token(0).kind
    }

    fn span(&self) -> Span {
        self.token(0).span
    }

    fn previous_span(&self) -> Span {
        self.tokens[self.at.saturating_sub(1)].span
    }

    /// From `start` to the last token taken.
    fn since(&self, start: Span) -> Span {
        start.to(self.previous_span())
    }

    fn spelling(&self) -> &'a str {
        &self.text[self.span().start..self.span().end]
    }

    /// Whether the next token is a word that is special here without being reserved.
    fn at_word(&self, word: &str) -> bool {
        self.kind() == Kind::Name && self.spelling().eq_ignore_ascii_case(word)
    }

    fn advance(&mut self) {
        self.at = (self.at + 1).min(self.tokens.len() - 1);
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.kind() == kind;
        if found {
            self.advance();
        }
        found
    }

    fn expect(&mut self, kind: Kind, code: Code) -> bool {
        let found = self.eat(kind);
        if !found {
            self.expected(kind.describe(), code);
        }
        found
    }

    /// Expects the `end` of a `begin`.
    fn close(&mut self, begin: Span) {
        let errors = self.diagnostics.iter().len();
        let (end, starts_line) = (self.span(), self.token(0).gap != Gap::None);
        if self.expect(Kind::End, Code::EndExpected) {
            if starts_line && self.indentation(end) < self.indentation(begin) {
                self.suspect.get_or_insert(begin);
            }
        } else if let Some(error) = self.diagnostics.after(errors) {
            match self
                .suspect
                .take()
                .filter(|inner| inner.start > begin.start)
            {
                Some(inner) => {
                    error.related(inner, "by its indentation, this `begin` lacks its `end`")
                }
                None => error.related(begin, "this `begin` is still open"),
            };
        }
    }

    fn indentation(&self, span: Span) -> usize {
        let line = self.text[..span.start]
            .rsplit('\n')
            .next()
            .unwrap_or_default();
        line.len() - line.trim_start().len()
    }

    fn expected(&mut self, wanted: &str, code: Code) {
        self.error(code, self.mismatch(wanted), None);
    }

    fn mismatch(&self, wanted: &str) -> String {
        match self.kind() {
            Kind::Name | Kind::Integer | Kind::Real => {
                format!("expected {wanted}, found `{}`", self.spelling())
            }
            kind => format!("expected {wanted}, found {}", kind.describe()),
        }
    }

    /// Reports an error after which the statement or declaration cannot be trusted.
    fn error(&mut self, code: Code, message: String, help: Option<&str>) {
        self.slip(code, message, help);
        // What is missing at the end of a line is noticed at the start of the next.
        let at = self
            .at
            .saturating_sub(usize::from(self.token(0).gap != Gap::None));
        let at = if self.tokens[at].kind == Kind::Semicolon {
            self.at
        } else {
            at
        };
        self.damage.spoil(self.text, &self.tokens, at, at);
    }

    /// Reports an error that leaves no doubt about what was meant.
    fn slip(&mut self, code: Code, message: String, help: Option<&str>) {
        if !self.is_quiet() {
            let span = self.span();
            let error = self.diagnostics.error(code, span, message);
            if let Some(help) = help {
                error.help(help);
            }
        }
        self.quiet_until = self.at + 2;
        if self.diagnostics.iter().len() >= MOST_ERRORS {
            self.stop();
        }
    }

    fn missing_semicolon(&mut self) {
        self.slip(Code::SemicolonExpected, self.mismatch("`;`"), None);
    }

    fn is_quiet(&self) -> bool {
        self.at < self.quiet_until || self.gave_up || self.damage.covers(self.span())
    }

    /// Refuses something, if the dialect is the standard's.
    fn extension(&mut self, span: Span, what: &str) {
        if self.rules.refuses_extensions
            && !self.is_quiet()
            && self.diagnostics.iter().len() < MOST_ERRORS
        {
            self.diagnostics.extension(None, span, what);
        }
    }

    /// Passes over what cannot be understood, up to a token where parsing can go on.
    fn skip_to(&mut self, stop: impl Fn(Kind) -> bool) {
        let first = self.at;
        while self.kind() != Kind::EndOfFile && !stop(self.kind()) {
            self.advance();
            self.quiet_until = self.at + 1;
        }
        if self.at > first {
            self.damage
                .spoil(self.text, &self.tokens, first, self.at - 1);
        }
    }

    /// Refuses a program that is past a limit, before it can exhaust the stack.
    fn give_up(&mut self, code: Code, message: String) {
        if !self.gave_up {
            self.diagnostics.error(code, self.span(), message);
        }
        self.stop();
    }

    fn stop(&mut self) {
        self.gave_up = true;
        self.at = self.tokens.len() - 1;
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        self.nesting += 1;
        if self.nesting > MOST_NESTING {
            let message = format!("this is nested more than {MOST_NESTING} deep");
            self.give_up(Code::NestedTooDeeply, message);
        }
        let result = parse(self);
        self.nesting -= 1;
        result
    }

    fn nested_loop<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        self.loop_nesting += 1;
        if self.loop_nesting > MOST_LOOP_NESTING {
            let message = format!("loops are nested more than {MOST_LOOP_NESTING} deep");
            self.give_up(Code::NestedTooDeeply, message);
        }
        let result = self.nested(parse);
        self.loop_nesting -= 1;
        result
    }

    fn separated<T>(&mut self, separator: Kind, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let mut items = vec![item(self)];
        while self.eat(separator) {
            items.push(item(self));
        }
        items
    }

    /// Takes the `(` of a list of parameters or arguments, which cannot be empty.
    fn open_list(&mut self, item: &str, code: Code) -> bool {
        let is_open = self.eat(Kind::LeftParen);
        if is_open && self.rules.has_empty_argument_lists && self.eat(Kind::RightParen) {
            return false;
        }
        if is_open && self.kind() == Kind::RightParen {
            self.slip(
                code,
                self.mismatch(item),
                Some("with nothing in it, leave out the `()`"),
            );
            self.advance();
            return false;
        }
        is_open
    }

    /// Takes a `;`. The standard has none at the start of a list, and no two in a row.
    fn separator(&mut self, is_first: bool) -> bool {
        if self.kind() == Kind::Semicolon
            && (is_first || self.tokens[self.at - 1].kind == Kind::Semicolon)
        {
            self.extension(self.span(), "a `;` with nothing before it");
        }
        self.eat(Kind::Semicolon)
    }

    /// Whether a reserved word stands where only a name that is being declared could.
    fn at_misused_word(&self) -> bool {
        let next = self.token(1).kind;
        // A typed constant's value may follow the `end` of its record.
        let ends_record =
            self.rules.has_typed_constants && self.kind() == Kind::End && next == Kind::Equal;
        !ends_record
            && self.kind().is_reserved_word()
            && (matches!(next, Kind::Colon | Kind::Comma | Kind::Equal)
                || next == Kind::RightParen && self.kind() != Kind::End)
    }

    fn at_name(&self) -> bool {
        self.kind() == Kind::Name && !self.at_soft_keyword() || self.at_misused_word()
    }

    fn name(&mut self) -> Name {
        let (text, span) = (self.spelling(), self.span());
        if self.at_misused_word() {
            let help = format!("`{text}` is a reserved word: choose another name");
            self.error(
                Code::IdentifierExpected,
                self.mismatch("a name"),
                Some(&help),
            );
            self.advance();
            return Name::new("", span, None);
        }
        if let Some(name) = self.qualified_name() {
            return name;
        }
        let found = self.expect(Kind::Name, Code::IdentifierExpected);
        Name::new(if found { text } else { "" }, span, self.rules.significant)
    }

    fn label(&mut self) -> Option<Label> {
        let span = self.span();
        if self.rules.has_named_labels && self.kind() == Kind::Name {
            return Some(self.named_label());
        }
        if self.kind() != Kind::Integer {
            self.expected("a label, which is a number", Code::IntegerExpected);
            self.eat(Kind::Name);
            return None;
        }
        let number = self.integer();
        Some(Label { number, span })
    }

    fn integer(&mut self) -> i64 {
        if self.spelling().starts_with('$') {
            return self.hexadecimal();
        }
        let octal = self.spelling().strip_suffix(['b', 'B']);
        if octal.is_some_and(|digits| digits.contains(['8', '9'])) {
            self.error(
                Code::BadConstant,
                "an octal number has no 8 or 9".to_owned(),
                None,
            );
        }
        let value = i64::from_str_radix(
            octal.unwrap_or(self.spelling()),
            if octal.is_some() { 8 } else { 10 },
        )
        .ok();
        let value = value.filter(|&value| value <= crate::model::LARGEST_INTEGER);
        if value.is_none() {
            let message = "this integer is larger than 2^59 − 1".to_owned();
            self.error(Code::IntegerTooLarge, message, None);
        }
        self.advance();
        value.unwrap_or(1)
    }

    fn eat_word(&mut self, word: &str) -> bool {
        self.at_word(word) && self.eat(Kind::Name)
    }

    fn at_any(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.at_word(word))
    }

    /// Whether a word ends a list of declarations. Early versions let these be names.
    fn at_soft_keyword(&self) -> bool {
        let is_reserved = self.rules.has_units && self.at_word("implementation")
            || self.rules.has_objects
                && self.at_any(&["constructor", "destructor", "private", "public"])
            || self.rules.has_routine_directives && self.at_word("overlay");
        is_reserved && !matches!(self.token(1).kind, Kind::Colon | Kind::Comma | Kind::Equal)
    }
}
