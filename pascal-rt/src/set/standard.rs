//! The sets of standard Pascal, which check their members against a declared base type.

use std::{fmt, iter};

use super::{BitSet, Members};
use crate::CHECKED;
use crate::dialect::Standard;
use crate::int::Int;
use crate::ordinal::{Ordinal, ord, outside};

/// A set of values with ordinal numbers in `LO..=HI`. Name its type with
/// [`set_of!`](crate::set_of!).
///
/// `|`, `&` and `-` are union, intersection and difference. Adding a member outside the base type
/// is a run-time error, except through the methods that clip. Testing or removing one is not.
///
/// ```
/// use pascal_rt::prelude::*;
///
/// type Letters = set_of!['a'..='z'];
///
/// let vowels = Letters::of(['a', 'e', 'i', 'o', 'u']);
/// let consonants = Letters::range('a', 'z') - vowels;
/// assert_eq!(consonants.card(), 21);
/// assert!(consonants.contains('b') && !consonants.contains('?'));
/// assert!(pascal_rt::catch(|| vowels.with('?')).is_err());
/// ```
pub type Set<const LO: i64, const HI: i64, const WORDS: usize> = BitSet<LO, HI, WORDS, Standard>;

impl<const LO: i64, const HI: i64, const WORDS: usize> Set<LO, HI, WORDS> {
    /// The set of these members.
    #[inline]
    #[track_caller]
    pub fn of<T: Ordinal, const N: usize>(members: [T; N]) -> Self {
        let mut set = Self::EMPTY;
        for member in members {
            set.insert(member);
        }
        set
    }

    /// The set of the values from `first` to `last`; empty if `first` is the greater.
    #[inline]
    #[track_caller]
    pub fn range(first: impl Ordinal, last: impl Ordinal) -> Self {
        Self::EMPTY.with_range(first, last)
    }

    /// The members of another set, all of which must lie in this base type.
    #[inline]
    #[track_caller]
    pub fn convert<M: Members>(other: &M) -> Self {
        if CHECKED && (M::BASE.0 < LO || M::BASE.1 > HI) {
            for (first, last) in other.runs() {
                Self::check::<Int>(first);
                Self::check::<Int>(last);
            }
        }
        Self::clip(other)
    }

    /// Those members of another set that lie in this base type.
    #[inline]
    pub fn clip(other: &impl Members) -> Self {
        Self::from_words(|index| other.word_from(Self::first_of(index)))
    }

    /// Adds `member`.
    #[inline]
    #[track_caller]
    pub fn insert<T: Ordinal>(&mut self, member: T) {
        Self::check::<T::Base>(member.to_ordinal());
        self.insert_number(member.to_ordinal());
    }

    /// Removes `member`, if it is one.
    #[inline]
    pub fn remove(&mut self, member: impl Ordinal) {
        self.remove_number(member.to_ordinal());
    }

    /// This set and `member`.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn with(mut self, member: impl Ordinal) -> Self {
        self.insert(member);
        self
    }

    /// This set and the values from `first` to `last`.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn with_range<T: Ordinal>(self, first: T, last: impl Ordinal) -> Self {
        if first.to_ordinal() <= last.to_ordinal() {
            Self::check::<T::Base>(first.to_ordinal());
            Self::check::<T::Base>(last.to_ordinal());
        }
        self.with_clipped_range(first, last)
    }

    /// This set and `member`, if that lies in the base type.
    #[inline]
    #[must_use]
    pub fn with_clipped(mut self, member: impl Ordinal) -> Self {
        self.insert_number(member.to_ordinal());
        self
    }

    /// This set and those values from `first` to `last` that lie in the base type.
    #[inline]
    #[must_use]
    pub fn with_clipped_range(mut self, first: impl Ordinal, last: impl Ordinal) -> Self {
        self.insert_run(first.to_ordinal(), last.to_ordinal());
        self
    }

    /// This set but for `member`.
    #[inline]
    #[must_use]
    pub fn without(mut self, member: impl Ordinal) -> Self {
        self.remove(member);
        self
    }

    /// This set but for the values from `first` to `last`.
    #[inline]
    #[must_use]
    pub fn without_range(self, first: impl Ordinal, last: impl Ordinal) -> Self {
        self - Self::EMPTY.with_clipped_range(first, last)
    }

    /// Pascal's `in`.
    #[inline]
    pub fn contains(&self, value: impl Ordinal) -> bool {
        self.contains_number(value.to_ordinal())
    }

    /// The number of members.
    #[inline]
    pub fn card(&self) -> Int {
        ord(self.len() as i64)
    }

    /// The least number from `start` on that is a member, or that is none.
    fn seek(&self, mut start: i64, member: bool) -> Option<i64> {
        while start <= HI + 1 {
            let word = self.word_from(start);
            match if member { word } else { !word } {
                0 => start += 64,
                found => return Some(start + i64::from(found.trailing_zeros())),
            }
        }
        None
    }

    #[inline]
    #[track_caller]
    fn check<T: Ordinal>(number: i64) {
        if CHECKED && Self::locate(number).is_none() {
            outside::<T>("set member", number, LO, HI);
        }
    }
}

impl<const LO: i64, const HI: i64, const WORDS: usize> Members for Set<LO, HI, WORDS> {
    const BASE: (i64, i64) = (LO, HI);

    fn runs(&self) -> impl Iterator<Item = (i64, i64)> {
        let mut end = LO;
        iter::from_fn(move || {
            let first = self.seek(end, true)?;
            end = self.seek(first, false)?;
            Some((first, end - 1))
        })
    }

    #[inline]
    fn word_from(&self, first: i64) -> u64 {
        let (index, shift) = ((first - LO) >> 6, (first - LO) & 63);
        let pair = u128::from(self.word(index + 1)) << 64 | u128::from(self.word(index));
        (pair >> shift) as u64
    }
}

impl<T: Ordinal, const N: usize, const LO: i64, const HI: i64, const WORDS: usize> From<[T; N]>
    for Set<LO, HI, WORDS>
{
    #[track_caller]
    fn from(members: [T; N]) -> Self {
        Self::of(members)
    }
}

impl<const LO: i64, const HI: i64, const WORDS: usize> fmt::Debug for Set<LO, HI, WORDS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::debug(self, f)
    }
}
