//! Characters, each of which is one byte.

use std::cmp::Ordering;
use std::fmt::{self, Write};

use super::code_page::{PC, coded, shown};
use super::ordinal::Ordinal;
use crate::format::write_aligned;

/// `Char`: one byte, which gives its order. It is of code page 437, unless a
/// [`CodePage`](super::CodePage) is selected.
///
/// It compares with a `char`. To `match` on it, use [`get`](Self::get), or [`ord`](super::ord) for
/// a range that reaches beyond ASCII.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let corner = chr(201);
/// assert!(corner == '╔' && corner > 'ö');
/// assert!(matches!(up_case('q').get(), 'A'..='Z'));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Char(pub(super) u8);

/// The character `c` of code page 437; `?` if that lacks it.
#[inline]
pub const fn ch(c: char) -> Char {
    PC.ch(c)
}

/// `Chr`: the character whose code is the low byte of `code`.
#[inline]
pub fn chr(code: impl Ordinal) -> Char {
    Char::cast(code)
}

/// `UpCase`, which changes only `a` to `z`.
#[inline]
pub fn up_case(c: impl Into<Char>) -> Char {
    Char(c.into().0.to_ascii_uppercase())
}

impl Char {
    /// The character in Unicode, by code page 437. Codes below 128 are ASCII, control characters
    /// included.
    #[inline]
    pub const fn get(self) -> char {
        PC.char_of(self)
    }
}

impl From<char> for Char {
    #[inline]
    fn from(c: char) -> Self {
        coded(c)
    }
}

macro_rules! counted_by_code {
    ($type:ty, $from_char:expr) => {
        impl Ordinal for $type {
            type Code = u8;
            const FIRST: i64 = 0;
            const LAST: i64 = 255;

            #[inline]
            fn number(self) -> i64 {
                Char::from(self).0.into()
            }

            #[inline]
            fn cast(value: impl Ordinal) -> Self {
                $from_char(Char(u8::cast(value)))
            }
        }
    };
}

counted_by_code!(Char, Char::from);
counted_by_code!(char, shown);

// The reverse would make `c == x.into()` ambiguous in every program that links this crate.
impl PartialEq<char> for Char {
    #[inline]
    fn eq(&self, other: &char) -> bool {
        *self == coded(*other)
    }
}

impl PartialOrd<char> for Char {
    #[inline]
    fn partial_cmp(&self, other: &char) -> Option<Ordering> {
        Some(self.cmp(&coded(*other)))
    }
}

impl fmt::Display for Char {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_aligned(f, 1, |f| f.write_char(shown(*self)))
    }
}

impl fmt::Debug for Char {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&shown(*self), f)
    }
}
