//! Copies a text, and finds in it what names other files.

use super::comment::{Conditions, Outcome};
use crate::source::Span;

/// A directive is given by its length, since it ends the copy so far.
pub(super) enum Event {
    Uses(String),
    Include(usize, String),
    Failure(usize, String),
}

pub(super) struct Scanner {
    conditions: Conditions,
    /// The last word or sign, in lower case.
    previous: String,
    /// The first two of them.
    heading: Vec<String>,
    is_in_uses: bool,
    has_ended: bool,
}

impl Scanner {
    pub fn new(conditions: Conditions) -> Self {
        Self {
            conditions,
            previous: String::new(),
            heading: Vec::new(),
            is_in_uses: false,
            has_ended: false,
        }
    }

    /// Gives None at the end of the text, or of its Pascal.
    pub fn next(&mut self, text: &str, at: &mut usize, copy: &mut String) -> Option<Event> {
        while !self.has_ended {
            let (symbol, comment) = first_symbol(&text[*at..])?;
            *at += symbol.len();
            let held = self.conditions.hold();
            let outcome = comment.map(|comment| self.conditions.follow(comment));
            if !held {
                copy.extend(symbol.chars().map(|c| if c == '\n' { c } else { ' ' }));
                if *at == text.len() && !self.conditions.hold() {
                    *copy += "{$}";
                    return Some(Event::Failure(
                        3,
                        "an `{$IFDEF}` has no `{$ENDIF}`".to_owned(),
                    ));
                }
                continue;
            }
            *copy += symbol;
            let event = match outcome {
                Some(Outcome::Done) => None,
                Some(Outcome::Include(name)) => Some(Event::Include(symbol.len(), name)),
                Some(Outcome::Failure(reason)) => Some(Event::Failure(symbol.len(), reason)),
                None if is_blank(symbol) => None,
                None => self.see(symbol.to_ascii_lowercase()),
            };
            if event.is_some() {
                return event;
            }
        }
        None
    }

    /// The name in the heading that was copied, if it is a unit's.
    pub fn unit_name(self) -> Option<String> {
        let [word, name] = self.heading.try_into().ok()?;
        (word == "unit").then_some(name)
    }

    fn see(&mut self, symbol: String) -> Option<Event> {
        let is_name = symbol.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
        let event = (self.is_in_uses && is_name).then(|| Event::Uses(symbol.clone()));
        if self.heading.len() < 2 {
            self.heading.push(symbol.clone());
        }
        self.is_in_uses = symbol == "uses" || self.is_in_uses && (is_name || symbol == ",");
        self.has_ended = self.previous == "end" && symbol == ".";
        self.previous = symbol;
        event
    }
}

/// A word, a string, a comment or one other character.
#[derive(Clone, Copy)]
pub(crate) struct Symbol<'a> {
    pub span: Span,
    pub text: &'a str,
    /// What is inside it, if it is a comment.
    pub comment: Option<&'a str>,
}

/// Cuts a text up in a way that suits any dialect, and leaves out the blanks.
pub(crate) fn symbols(whole: &str) -> impl Iterator<Item = Symbol<'_>> {
    let mut end = 0;
    let all = std::iter::from_fn(move || {
        let (text, comment) = first_symbol(&whole[end..])?;
        end += text.len();
        let span = Span::new(end - text.len(), end);
        Some(Symbol {
            span,
            text,
            comment,
        })
    });
    all.filter(|symbol| !is_blank(symbol.text))
}

/// The name in the heading, if it is a unit's.
pub(super) fn unit_name(text: &str) -> Option<&str> {
    let mut words = symbols(text).filter(|symbol| symbol.comment.is_none());
    words
        .next()?
        .text
        .eq_ignore_ascii_case("unit")
        .then_some(words.next()?.text)
}

fn is_blank(symbol: &str) -> bool {
    symbol.chars().all(|c| c.is_whitespace() || c < ' ')
}

/// A word, a string, a comment with its inside, or one character.
fn first_symbol(text: &str) -> Option<(&str, Option<&str>)> {
    for (opener, closer) in [("{", "}"), ("(*", "*)")] {
        if let Some(rest) = text.strip_prefix(opener) {
            return Some(match rest.find(closer) {
                Some(end) => (
                    &text[..opener.len() + end + closer.len()],
                    Some(&rest[..end]),
                ),
                None => (text, None),
            });
        }
    }
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let length = match text.chars().next()? {
        '\'' => text[1..]
            .find(['\'', '\n'])
            .map_or(text.len(), |end| end + 2),
        first if is_word(first) => text.find(|c| !is_word(c)).unwrap_or(text.len()),
        first => first.len_utf8(),
    };
    Some((&text[..length], None))
}
