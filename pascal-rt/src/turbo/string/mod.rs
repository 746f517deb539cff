//! Strings with a length byte, and what else counts as a string.

mod operators;
pub(super) mod parse;
mod routines;

use std::fmt::{self, Write};
use std::iter;
use std::ops::{Index, IndexMut};

pub use parse::val;
pub(super) use routines::find;
pub use routines::{copy, length, pos};

use super::array::Array;
use super::chars::Char;
use super::code_page::{PC, coded, shown};
use super::ordinal::{Ordinal, position};
use crate::Storage;
use crate::format::write_aligned;

/// What can stand where a string is expected: [`Str`], `&str`, a character, an array of them.
pub trait Chars {
    /// The characters, in order.
    fn each(&self) -> impl Iterator<Item = Char>;
}

/// `string[N]`; plain `Str` is `string`.
///
/// `s[0]` is the length. `+` joins any [`Chars`] into at most 255 characters, and comparisons go by
/// code.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let mut word: Str<5> = Str::of("Größenwahn");
/// assert_eq!(word, "Größe");
/// word[0] = chr(3);
/// word[1] = ch('F');
/// assert_eq!(format!("{:7}", '<' + word + ">"), "  <Frö>");
/// ```
#[derive(Clone, Copy)]
pub struct Str<const N: usize = 255> {
    pub(super) length: Char,
    pub(super) room: [Char; N],
}

impl<const N: usize> Str<N> {
    /// `''`.
    pub const EMPTY: Self = {
        assert!(N <= 255, "a string holds at most 255 characters");
        Self {
            length: Char(0),
            room: [Char(0); N],
        }
    };

    /// As much of `text` as fits: what assigning it stores.
    #[inline]
    pub fn of(text: impl Chars) -> Self {
        Self::joined(text.each(), iter::empty())
    }

    /// As much as fits of `first` and then `second`.
    #[inline]
    fn joined(first: impl Iterator<Item = Char>, second: impl Iterator<Item = Char>) -> Self {
        // Rust builds a result in its place only if it is never borrowed, so this avoids `append`.
        let mut string = Self::EMPTY;
        let mut used = 0;
        for (at, c) in iter::zip(0..N, first) {
            string.room[at] = c;
            used += 1;
        }
        for (at, c) in iter::zip(used..N, second) {
            string.room[at] = c;
            used += 1;
        }
        string.length = Char(used as u8);
        string
    }

    /// An assignment that leaves the characters past the new length, for a program that uses them.
    ///
    /// ```
    /// use pascal_rt::turbo::prelude::*;
    ///
    /// let mut line: Str = Str::of("......");
    /// line.assign("ab");
    /// line[0] = chr(4);
    /// assert_eq!(line, "ab..");
    /// ```
    #[inline]
    pub fn assign(&mut self, text: impl Chars) {
        self.length = Char(0);
        self.append(text.each());
    }

    /// Takes as much of a string of another size as fits, with the characters past its length.
    pub fn copy_from<const M: usize>(&mut self, other: Str<M>) {
        let shared = N.min(M);
        self.room[..shared].copy_from_slice(&other.room[..shared]);
        self.length = Char(other.used().min(N) as u8);
    }

    /// The same string with room for `M` characters, for a parameter of that size.
    pub fn resized<const M: usize>(&self) -> Str<M> {
        let mut other = Str::EMPTY;
        other.copy_from(*self);
        other
    }

    /// Exchanges two characters.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, one: impl Ordinal, other: impl Ordinal) {
        (self[one], self[other]) = (self[other], self[one]);
    }

    /// Like [`of`](Self::of), for a constant in code page 437.
    pub const fn literal(text: &str) -> Self {
        PC.literal(text)
    }

    /// The characters up to the length.
    #[inline]
    pub fn as_slice(&self) -> &[Char] {
        &self.room[..self.used()]
    }

    /// `= ''`.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.length.0 == 0
    }

    /// The length, which an assignment to `s[0]` may have set too high.
    #[inline]
    fn used(&self) -> usize {
        N.min(self.length.0.into())
    }

    #[inline]
    pub(super) const fn push(&mut self, c: Char) {
        if (self.length.0 as usize) < N {
            self.room[self.length.0 as usize] = c;
            self.length.0 += 1;
        }
    }

    #[inline]
    pub(super) fn append(&mut self, chars: impl Iterator<Item = Char>) {
        let mut used = self.used();
        for (place, c) in iter::zip(&mut self.room[used..], chars) {
            *place = c;
            used += 1;
        }
        self.length = Char(used as u8);
    }
}

impl<const N: usize> Default for Str<N> {
    #[inline]
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<const N: usize> From<&str> for Str<N> {
    #[inline]
    fn from(text: &str) -> Self {
        Self::of(text)
    }
}

impl<const N: usize> Write for Str<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.append(text.each());
        Ok(())
    }
}

impl<const N: usize, I: Ordinal> Index<I> for Str<N> {
    type Output = Char;

    #[inline]
    #[track_caller]
    fn index(&self, index: I) -> &Char {
        match position("index", index, 0, N + 1) {
            0 => &self.length,
            index => &self.room[index - 1],
        }
    }
}

impl<const N: usize, I: Ordinal> IndexMut<I> for Str<N> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut Char {
        match position("index", index, 0, N + 1) {
            0 => &mut self.length,
            index => &mut self.room[index - 1],
        }
    }
}

impl<S: Storage<Item = Char>, const LO: i64> Array<S, LO> {
    /// The array of the characters of `text`, and then of `#0`.
    pub fn of(text: impl Chars) -> Self {
        let mut chars = text.each();
        Self::from_fn(|_| chars.next().unwrap_or_default())
    }
}

/// What `to_str!` can give.
pub trait Formatted {
    /// As much of the text as fits.
    fn formatted(text: fmt::Arguments<'_>) -> Self;
}

impl<const N: usize> Formatted for Str<N> {
    fn formatted(text: fmt::Arguments<'_>) -> Self {
        let mut string = Self::EMPTY;
        // Writing to a `Str` cannot fail.
        let _ = string.write_fmt(text);
        string
    }
}

impl<S: Storage<Item = Char>, const LO: i64> Formatted for Array<S, LO> {
    fn formatted(text: fmt::Arguments<'_>) -> Self {
        Self::of(<Str>::formatted(text))
    }
}

macro_rules! chars {
    ($([$($generics:tt)*] $type:ty, |$text:ident| $each:expr;)*) => {$(
        impl<$($generics)*> Chars for $type {
            #[inline]
            fn each(&self) -> impl Iterator<Item = Char> {
                let $text = self;
                $each
            }
        }
    )*};
}

chars! {
    [const N: usize] Str<N>, |text| text.as_slice().each();
    [S: Storage<Item = Char>, const LO: i64] Array<S, LO>, |text| text.as_slice().each();
    [] [Char], |text| text.iter().copied();
    [] Vec<Char>, |text| text.iter().copied();
    [] str, |text| text.chars().map(coded);
    [] String, |text| text.chars().map(coded);
    [] Char, |c| iter::once(*c);
    [] char, |c| iter::once(coded(*c));
    [T: Chars + ?Sized] &T, |text| T::each(text);
}

pub(super) fn show(chars: &[Char], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write_aligned(f, chars.len(), |f| {
        chars.chunks(64).try_for_each(|piece| {
            let (mut utf8, mut end) = ([0; 64 * 4], 0);
            for c in piece {
                end += shown(*c).encode_utf8(&mut utf8[end..]).len();
            }
            f.write_str(str::from_utf8(&utf8[..end]).map_err(|_| fmt::Error)?)
        })
    })
}

impl<const N: usize> fmt::Display for Str<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show(self.as_slice(), f)
    }
}

impl<S: Storage<Item = Char>, const LO: i64> fmt::Display for Array<S, LO> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show(self.as_slice(), f)
    }
}

impl<const N: usize> fmt::Debug for Str<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.to_string(), f)
    }
}
