//! The values of a large typed constant, kept as text, which Rust compiles at once.

use super::Str;
use std::str::FromStr;

/// Numbers and quoted strings, with commas between them, to be taken in order.
///
/// ```
/// use pascal_rt::turbo::Table;
///
/// let mut table = Table::new("-7, 2.5, 'it''s, too'");
/// assert_eq!((table.next_int(), table.next_real()), (-7, 2.5));
/// assert_eq!(table.next_text(), "it's, too");
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Table {
    rest: &'static str,
}

impl Table {
    /// The table at its first entry.
    pub fn new(entries: &'static str) -> Self {
        Self { rest: entries }
    }

    /// The next entry, which must be an integer.
    #[track_caller]
    pub fn next_int(&mut self) -> i32 {
        self.next_number()
    }

    /// The next entry, which must be a number.
    #[track_caller]
    pub fn next_real(&mut self) -> f64 {
        self.next_number()
    }

    /// The next entry, which must be a string.
    #[track_caller]
    pub fn next_text(&mut self) -> Str {
        let mut pieces = Vec::new();
        self.rest = self.rest.trim_start();
        // Two pieces in a row have a quote between them.
        while let Some((piece, rest)) = self
            .rest
            .strip_prefix('\'')
            .and_then(|open| open.split_once('\''))
        {
            pieces.push(piece);
            self.rest = rest;
        }
        match self.next_word() {
            "" if !pieces.is_empty() => Str::of(pieces.join("'")),
            word => unexpected(word, "a string"),
        }
    }

    #[track_caller]
    fn next_number<T: FromStr>(&mut self) -> T {
        let word = self.next_word();
        match word.parse() {
            Ok(number) => number,
            Err(_) => unexpected(word, "a number"),
        }
    }

    /// What is left before the next comma.
    fn next_word(&mut self) -> &'static str {
        let (word, rest) = self.rest.split_once(',').unwrap_or((self.rest, ""));
        self.rest = rest;
        word.trim()
    }
}

#[cold]
#[track_caller]
fn unexpected(word: &str, wanted: &str) -> ! {
    crate::error::fail(format_args!("the table has {word:?} where {wanted} is due"))
}
