//! What the sets of all dialects share: a bit for each ordinal number of a bounded base type.

use std::marker::PhantomData;
use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Sub, SubAssign};
use std::{array, iter};

use super::range_word;
use crate::ordinal::distance;

/// A set of values with ordinal numbers in `LO..=HI`, under the rules of dialect `D`.
///
/// A program calls it [`Set`](crate::Set), or `turbo::Set`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BitSet<const LO: i64, const HI: i64, const WORDS: usize, D>(
    // Bit 0 stands for `LO`. The bits past `HI` are always clear.
    [u64; WORDS],
    PhantomData<D>,
);

impl<const LO: i64, const HI: i64, const WORDS: usize, D> BitSet<LO, HI, WORDS, D> {
    /// The set with no members.
    pub const EMPTY: Self = {
        assert!(
            LO <= HI && WORDS as i64 == (HI - LO) / 64 + 1,
            "WORDS does not suit LO..=HI"
        );
        Self([0; WORDS], PhantomData)
    };

    /// The bits of the last word that stand for a value.
    const LAST_WORD: u64 = range_word(Self::first_of(WORDS - 1), LO, HI);

    /// Whether there are no members.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    /// The number of members.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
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
    pub(crate) fn to_bytes(&self, bytes: &mut [u8]) {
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

    /// The set of the words that `word` gives for each index, but for the bits past `HI`.
    #[inline]
    pub(super) fn from_words(word: impl FnMut(usize) -> u64) -> Self {
        let mut words: [u64; WORDS] = array::from_fn(word);
        words[WORDS - 1] &= Self::LAST_WORD;
        Self(words, PhantomData)
    }

    /// Whether the value with this ordinal number is a member.
    #[inline]
    pub(crate) fn contains_number(&self, number: i64) -> bool {
        Self::locate(number).is_some_and(|(index, bit)| self.0[index] & bit != 0)
    }

    /// Adds `number`, if it lies in the base type.
    #[inline]
    pub(crate) fn insert_number(&mut self, number: i64) {
        if let Some((index, bit)) = Self::locate(number) {
            self.0[index] |= bit;
        }
    }

    #[inline]
    pub(crate) fn remove_number(&mut self, number: i64) {
        if let Some((index, bit)) = Self::locate(number) {
            self.0[index] &= !bit;
        }
    }

    /// Adds those numbers from `first` to `last` that lie in the base type.
    #[inline]
    pub(crate) const fn insert_run(&mut self, first: i64, last: i64) {
        let mut index = 0;
        while index < WORDS {
            self.0[index] |= range_word(Self::first_of(index), first, last);
            index += 1;
        }
        self.0[WORDS - 1] &= Self::LAST_WORD;
    }

    /// The number that the lowest bit of a word stands for.
    #[inline]
    pub(super) const fn first_of(index: usize) -> i64 {
        LO + 64 * index as i64
    }

    /// The word at `index`; empty beyond either end.
    #[inline]
    pub(super) fn word(&self, index: i64) -> u64 {
        usize::try_from(index)
            .ok()
            .and_then(|index| self.0.get(index))
            .map_or(0, |&word| word)
    }

    /// The word and the bit for `number`, if it lies in the base type.
    #[inline]
    pub(super) fn locate(number: i64) -> Option<(usize, u64)> {
        let distance = distance(LO, number);
        (distance <= (HI - LO) as u64).then_some(((distance / 64) as usize, 1 << (distance % 64)))
    }
}

macro_rules! operator {
    ($Op:ident::$op:ident, $Assign:ident::$assign:ident, $combine:expr) => {
        impl<const LO: i64, const HI: i64, const WORDS: usize, D> $Assign
            for BitSet<LO, HI, WORDS, D>
        {
            #[inline]
            fn $assign(&mut self, other: Self) {
                for (own, &other) in iter::zip(&mut self.0, &other.0) {
                    *own = $combine(*own, other);
                }
            }
        }

        impl<const LO: i64, const HI: i64, const WORDS: usize, D> $Op for BitSet<LO, HI, WORDS, D> {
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

impl<const LO: i64, const HI: i64, const WORDS: usize, D> Default for BitSet<LO, HI, WORDS, D> {
    #[inline]
    fn default() -> Self {
        Self::EMPTY
    }
}
