//! Sets over a bounded base type, a bit for each value.

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Sub, SubAssign};
use std::{array, fmt, iter};

use super::{Members, range_word};
use crate::CHECKED;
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
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Set<const LO: i64, const HI: i64, const WORDS: usize>(
    // Bit 0 stands for `LO`. The bits past `HI` are always clear.
    [u64; WORDS],
);

impl<const LO: i64, const HI: i64, const WORDS: usize> Set<LO, HI, WORDS> {
    /// The set with no members.
    pub const EMPTY: Self = {
        assert!(
            LO <= HI && WORDS as i64 == (HI - LO) / 64 + 1,
            "WORDS does not suit LO..=HI"
        );
        Self([0; WORDS])
    };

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
        self.insert_clipped(member);
    }

    /// Removes `member`, if it is one.
    #[inline]
    pub fn remove(&mut self, member: impl Ordinal) {
        if let Some((index, bit)) = Self::locate(member) {
            self.0[index] &= !bit;
        }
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
        self.insert_clipped(member);
        self
    }

    /// This set and those values from `first` to `last` that lie in the base type.
    #[inline]
    #[must_use]
    pub fn with_clipped_range(self, first: impl Ordinal, last: impl Ordinal) -> Self {
        self | Self::clipped_range(first.to_ordinal(), last.to_ordinal())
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
        self - Self::clipped_range(first.to_ordinal(), last.to_ordinal())
    }

    /// Pascal's `in`.
    #[inline]
    pub fn contains(&self, value: impl Ordinal) -> bool {
        Self::locate(value).is_some_and(|(index, bit)| self.0[index] & bit != 0)
    }

    /// Whether there are no members.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    /// The number of members.
    #[inline]
    pub fn card(&self) -> Int {
        ord(self
            .0
            .iter()
            .map(|word| i64::from(word.count_ones()))
            .sum::<i64>())
    }

    /// The same, as Rust counts.
    #[inline]
    pub fn len(&self) -> usize {
        self.card().get() as usize
    }

    /// Pascal's `<=`.
    #[inline]
    pub fn is_subset(&self, other: &Self) -> bool {
        iter::zip(&self.0, &other.0).all(|(own, other)| own & !other == 0)
    }

    /// Pascal's `>=`.
    #[inline]
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Stores the bits, lowest first, in as many bytes as there are.
    #[inline]
    pub(crate) fn to_bytes(self, bytes: &mut [u8]) {
        for (index, chunk) in bytes.chunks_mut(8).enumerate() {
            crate::overlay::store_bits(self.word(index as i64), chunk);
        }
    }

    /// The reverse of `to_bytes`. Ignores the bits past `HI`.
    #[inline]
    pub(crate) fn from_bytes(bytes: &[u8]) -> Self {
        Self::from_words(|index| {
            bytes
                .chunks(8)
                .nth(index)
                .map_or(0, crate::overlay::load_bits)
        })
    }

    #[inline]
    fn from_words(word: impl FnMut(usize) -> u64) -> Self {
        let mut words: [u64; WORDS] = array::from_fn(word);
        words[WORDS - 1] &= range_word(Self::first_of(WORDS - 1), LO, HI);
        Self(words)
    }

    #[inline]
    fn clipped_range(first: i64, last: i64) -> Self {
        Self::from_words(|index| range_word(Self::first_of(index), first, last))
    }

    #[inline]
    fn insert_clipped(&mut self, member: impl Ordinal) {
        if let Some((index, bit)) = Self::locate(member) {
            self.0[index] |= bit;
        }
    }

    /// The number that the lowest bit of a word stands for.
    #[inline]
    fn first_of(index: usize) -> i64 {
        LO + 64 * index as i64
    }

    /// The word at `index`; empty beyond either end.
    #[inline]
    fn word(&self, index: i64) -> u64 {
        usize::try_from(index)
            .ok()
            .and_then(|index| self.0.get(index))
            .map_or(0, |&word| word)
    }

    /// The word and the bit for `value`, if it lies in the base type.
    #[inline]
    fn locate(value: impl Ordinal) -> Option<(usize, u64)> {
        let distance = value.to_ordinal().wrapping_sub(LO) as u64;
        (distance <= (HI - LO) as u64).then_some(((distance / 64) as usize, 1 << (distance % 64)))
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

macro_rules! operator {
    ($Op:ident::$op:ident, $Assign:ident::$assign:ident, $combine:expr) => {
        impl<const LO: i64, const HI: i64, const WORDS: usize> $Assign for Set<LO, HI, WORDS> {
            #[inline]
            fn $assign(&mut self, other: Self) {
                for (own, &other) in iter::zip(&mut self.0, &other.0) {
                    *own = $combine(*own, other);
                }
            }
        }

        impl<const LO: i64, const HI: i64, const WORDS: usize> $Op for Set<LO, HI, WORDS> {
            type Output = Self;

            #[inline]
            fn $op(mut self, other: Self) -> Self {
                self.$assign(other);
                self
            }
        }
    };
}

operator!(BitOr::bitor, BitOrAssign::bitor_assign, u64::bitor);
operator!(BitAnd::bitand, BitAndAssign::bitand_assign, u64::bitand);
operator!(Sub::sub, SubAssign::sub_assign, and_not);

#[inline]
fn and_not(own: u64, other: u64) -> u64 {
    own & !other
}

impl<const LO: i64, const HI: i64, const WORDS: usize> Default for Set<LO, HI, WORDS> {
    #[inline]
    fn default() -> Self {
        Self::EMPTY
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
