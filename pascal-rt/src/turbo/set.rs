//! Sets. Every base type lies in 0..255, so one Rust type serves for all.

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, RangeInclusive, Sub, SubAssign};
use std::{array, fmt};

use super::ordinal::Ordinal;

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
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Set(pub(super) [u64; 4]);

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
    /// `[]`.
    pub const EMPTY: Self = Self([0; 4]);

    /// A constant set, from the first and last code of each of its runs.
    pub const fn of_codes(mut runs: &[(u8, u8)]) -> Self {
        let mut set = Self::EMPTY;
        while let [(first, last), rest @ ..] = runs {
            set.insert_run(*first as i64, *last as i64);
            runs = rest;
        }
        set
    }

    #[inline]
    const fn insert_run(&mut self, first: i64, last: i64) {
        /// The bits of a word that lie below `end`.
        const fn below(end: i64) -> u64 {
            match end {
                ..=0 => 0,
                64.. => u64::MAX,
                _ => (1 << end) - 1,
            }
        }
        let mut word = 0;
        while word < 4 {
            let base = 64 * word as i64;
            self.0[word] |= below(last + 1 - base) & !below(first - base);
            word += 1;
        }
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
        if let Some((word, bit)) = locate(member) {
            self.0[word] |= bit;
        }
    }

    /// `Exclude`.
    #[inline]
    pub fn remove(&mut self, member: impl Ordinal) {
        if let Some((word, bit)) = locate(member) {
            self.0[word] &= !bit;
        }
    }

    /// `in`.
    #[inline]
    pub fn contains(&self, value: impl Ordinal) -> bool {
        locate(value).is_some_and(|(word, bit)| self.0[word] & bit != 0)
    }

    /// The number of members.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// `= []`.
    #[inline]
    pub fn is_empty(&self) -> bool {
        *self == Self::EMPTY
    }

    /// `<=`.
    #[inline]
    pub fn is_subset(&self, other: &Self) -> bool {
        (*self - *other).is_empty()
    }

    /// `>=`.
    #[inline]
    pub fn is_superset(&self, other: &Self) -> bool {
        (*other - *self).is_empty()
    }
}

#[inline]
fn locate(value: impl Ordinal) -> Option<(usize, u64)> {
    let code = u8::try_from(value.number()).ok()?;
    Some((usize::from(code / 64), 1 << (code % 64)))
}

macro_rules! word_by_word {
    ($($Op:ident $op:ident $Assign:ident $assign:ident |$a:ident, $b:ident| $word:expr;)*) => {$(
        impl $Op for Set {
            type Output = Self;

            #[inline]
            fn $op(self, other: Self) -> Self {
                let combine = |$a: u64, $b: u64| $word;
                Self(array::from_fn(|word| combine(self.0[word], other.0[word])))
            }
        }

        impl $Assign for Set {
            #[inline]
            fn $assign(&mut self, other: Self) {
                *self = self.$op(other);
            }
        }
    )*};
}

word_by_word! {
    BitOr bitor BitOrAssign bitor_assign |a, b| a | b;
    BitAnd bitand BitAndAssign bitand_assign |a, b| a & b;
    Sub sub SubAssign sub_assign |a, b| a & !b;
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
