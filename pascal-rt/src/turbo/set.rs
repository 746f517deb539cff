//! Sets. Every base type lies in 0..255, so one Rust type serves for all.

use std::fmt;
use std::ops::RangeInclusive;

use super::ordinal::Ordinal;
use crate::BitSet;
use crate::dialect::Turbo;

/// A set of any base type. Build it with [`set!`](super::set).
///
/// `|`, `&` and `-` are union, intersection and difference. A number outside 0..255 is never a
/// member.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// const DIGITS: Set = Set::of_codes(&[(b'0', b'9')]);
/// let word = set!['a'..='z', 'ä', '_'] | DIGITS;
/// assert!(word.contains(chr(132)) && !word.contains(' '));
/// assert!(DIGITS.is_subset(&word));
/// ```
pub type Set = BitSet<0, 255, 4, Turbo>;

/// What a set constructor lists: a value, or a range of them.
pub trait Element {
    #[doc(hidden)]
    fn add_to(self, set: &mut Set);
}

impl<T: Ordinal> Element for T {
    #[inline]
    fn add_to(self, set: &mut Set) {
        set.insert(self);
    }
}

impl<T: Ordinal> Element for RangeInclusive<T> {
    #[inline]
    fn add_to(self, set: &mut Set) {
        set.insert_run(self.start().number(), self.end().number());
    }
}

impl Set {
    /// A constant set, from the first and last code of each of its runs.
    pub const fn of_codes(mut runs: &[(u8, u8)]) -> Self {
        let mut set = Self::EMPTY;
        while let [(first, last), rest @ ..] = runs {
            set.insert_run(*first as i64, *last as i64);
            runs = rest;
        }
        set
    }

    /// This set and a value or a range.
    #[inline]
    #[must_use]
    pub fn with(mut self, element: impl Element) -> Self {
        element.add_to(&mut self);
        self
    }

    /// `Include`.
    #[inline]
    pub fn insert(&mut self, member: impl Ordinal) {
        self.insert_number(member.number());
    }

    /// `Exclude`.
    #[inline]
    pub fn remove(&mut self, member: impl Ordinal) {
        self.remove_number(member.number());
    }

    /// `in`.
    #[inline]
    pub fn contains(&self, value: impl Ordinal) -> bool {
        self.contains_number(value.number())
    }
}

impl<T: Element, const N: usize> From<[T; N]> for Set {
    fn from(elements: [T; N]) -> Self {
        Self::from_iter(elements)
    }
}

impl<T: Element> FromIterator<T> for Set {
    fn from_iter<I: IntoIterator<Item = T>>(elements: I) -> Self {
        elements.into_iter().fold(Self::EMPTY, Self::with)
    }
}

impl fmt::Debug for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let members = (0..=u8::MAX).filter(|&code| self.contains(code));
        f.debug_list().entries(members).finish()
    }
}
