//! Sixty-bit words that the variants of a record share.

use std::fmt;

use super::{Char, real};
use crate::array::{Array, Storage};
use crate::error::fail;
use crate::file::Component;
use crate::heap::Ptr;
use crate::ordinal::Ordinal;
use crate::overlay::{load_bits, store_bits};
use crate::set::Set;

/// All the bits of a word.
pub(super) const WORD: u64 = (1 << 60) - 1;

/// `N` words of 60 bits that hold fields of different types in the same places. Bit 0 is the
/// highest of the first word.
///
/// | field | lies in | holds |
/// | --- | --- | --- |
/// | ordinal | one word | its number; a negative one in ones' complement |
/// | `f64` | a whole word | the machine's form of it |
/// | pointer | one word | its [`address`](Ptr::address) |
/// | set | any bits | 0 in the lowest bit, or the base type's first value if 0 would not do |
/// | string | any bits | six bits for each character, from the highest on |
///
/// A real or a pointer reads back exactly, since what its field cannot hold is kept beside it.
///
/// ```
/// use pascal_rt::cdc::{Alfa, Words};
/// use pascal_rt::prelude::*;
///
/// let mut word = Words::<1>::new();
/// word.set(0, 60, Alfa::from("AB"));
/// assert_eq!(word.get::<Int>(0, 12), 0o0102);
/// word.set(0, 60, int(-1));
/// assert_eq!(word.get::<Subrange<u8, 0, 63>>(54, 6), 0o76);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Words<const N: usize>([Word; N]);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Word {
    bits: u64,
    /// The double that was stored, or the generation of each pointer in the place of its field.
    beside: u64,
}

impl<const N: usize> Words<N> {
    /// Words of zeros.
    #[inline]
    pub const fn new() -> Self {
        Self([Word { bits: 0, beside: 0 }; N])
    }

    /// The field in the `bits` bits from `first_bit` on.
    ///
    /// The highest bit is the sign of a type that has negative values. Bits that are no value of
    /// `T` give some value that is.
    ///
    /// # Panics
    ///
    /// If the field does not lie where the table above says.
    #[inline]
    #[track_caller]
    pub fn get<T: Packed>(&self, first_bit: usize, bits: usize) -> T {
        T::unpack(self, first_bit, bits)
    }

    /// Stores `value` in the `bits` bits from `first_bit` on, extended or cut to fill them. A
    /// pointer that does not fit is a run-time error; 32 bits hold any.
    ///
    /// # Panics
    ///
    /// If the field does not lie where the table above says.
    #[inline]
    #[track_caller]
    pub fn set<T: Packed>(&mut self, first_bit: usize, bits: usize, value: T) {
        value.pack(self, first_bit, bits);
    }

    #[inline]
    #[track_caller]
    fn load(&self, first_bit: usize, bits: usize) -> Word {
        let (word, shift) = (self.0[first_bit / 60], shift(first_bit, bits));
        Word {
            bits: word.bits >> shift & ones(bits),
            beside: word.beside >> shift & ones(bits),
        }
    }

    #[inline]
    #[track_caller]
    fn store(&mut self, first_bit: usize, bits: usize, value: u64, beside: u64) {
        let (word, shift) = (&mut self.0[first_bit / 60], shift(first_bit, bits));
        let others = WORD & !(ones(bits) << shift);
        word.bits = word.bits & others | (value & ones(bits)) << shift;
        word.beside = word.beside & others | beside << shift;
    }
}

/// How many bits of its word lie below a field.
#[inline]
#[track_caller]
fn shift(first_bit: usize, bits: usize) -> usize {
    assert!(
        (1..=60 - first_bit % 60).contains(&bits),
        "the field does not lie in one word"
    );
    60 - first_bit % 60 - bits
}

#[inline]
fn ones(bits: usize) -> u64 {
    (1 << bits) - 1
}

/// The types of a field in [`Words`]: ordinals, `f64`, pointers, sets and strings of [`Char`].
pub trait Packed: Sized {
    #[doc(hidden)]
    #[track_caller]
    fn unpack<const N: usize>(words: &Words<N>, first_bit: usize, bits: usize) -> Self;

    #[doc(hidden)]
    #[track_caller]
    fn pack<const N: usize>(self, words: &mut Words<N>, first_bit: usize, bits: usize);
}

impl<T: Ordinal> Packed for T {
    #[inline]
    fn unpack<const N: usize>(words: &Words<N>, first_bit: usize, bits: usize) -> Self {
        let field = words.load(first_bit, bits).bits;
        let negative = T::FIRST < 0 && field >> (bits - 1) == 1;
        Self::from_any_bits(field as i64 - if negative { ones(bits) as i64 } else { 0 })
    }

    #[inline]
    fn pack<const N: usize>(self, words: &mut Words<N>, first_bit: usize, bits: usize) {
        let number = self.to_ordinal();
        words.store(
            first_bit,
            bits,
            number.wrapping_sub((number < 0).into()) as u64,
            0,
        );
    }
}

#[track_caller]
fn whole_word(first_bit: usize, bits: usize) -> usize {
    assert!(
        first_bit.is_multiple_of(60) && bits == 60,
        "a real takes a whole word"
    );
    first_bit / 60
}

impl Packed for f64 {
    fn unpack<const N: usize>(words: &Words<N>, first_bit: usize, bits: usize) -> Self {
        let word = words.0[whole_word(first_bit, bits)];
        // Another field may have changed the word since the double was stored.
        let stored = Self::from_bits(word.beside);
        if real::encode(stored) == word.bits {
            stored
        } else {
            real::decode(word.bits)
        }
    }

    fn pack<const N: usize>(self, words: &mut Words<N>, first_bit: usize, bits: usize) {
        words.0[whole_word(first_bit, bits)] = Word {
            bits: real::encode(self),
            beside: self.to_bits(),
        };
    }
}

impl<T> Packed for Ptr<T> {
    #[inline]
    fn unpack<const N: usize>(words: &Words<N>, first_bit: usize, bits: usize) -> Self {
        match words.load(first_bit, bits) {
            Word { bits: 0, .. } => Self::NIL,
            // An address that was made as a number gets a generation that no live variable has.
            Word { bits, beside: 0 } => Self::from_bits(!1 << 32 | (bits - 1) & ones(32)),
            Word { bits, beside } => Self::from_bits(beside << 32 | (bits - 1) & ones(32)),
        }
    }

    #[inline]
    fn pack<const N: usize>(self, words: &mut Words<N>, first_bit: usize, bits: usize) {
        let (address, generation) = (self.address().get() as u64, self.to_bits() >> 32);
        if address.max(generation) > ones(bits.min(60)) {
            fail(format_args!(
                "the pointer does not fit a field of {bits} bits"
            ));
        }
        words.store(first_bit, bits, address, generation);
    }
}

/// The member that the lowest of the `bits` of a set stands for.
fn lowest_member(lo: i64, hi: i64, bits: usize) -> i64 {
    if lo >= 0 && hi < bits as i64 { 0 } else { lo }
}

impl<const LO: i64, const HI: i64, const WORDS: usize> Packed for Set<LO, HI, WORDS> {
    fn unpack<const N: usize>(words: &Words<N>, first_bit: usize, bits: usize) -> Self {
        let mut set = Self::EMPTY;
        for (bit, member) in (first_bit..first_bit + bits)
            .rev()
            .zip(lowest_member(LO, HI, bits)..)
        {
            if words.get(bit, 1) {
                set = set.with_clipped(member);
            }
        }
        set
    }

    fn pack<const N: usize>(self, words: &mut Words<N>, first_bit: usize, bits: usize) {
        for (bit, member) in (first_bit..first_bit + bits)
            .rev()
            .zip(lowest_member(LO, HI, bits)..)
        {
            words.set(bit, 1, self.contains(member));
        }
    }
}

impl<S: Storage<Item = Char>, const LO: i64> Packed for Array<S, LO> {
    fn unpack<const N: usize>(words: &Words<N>, first_bit: usize, bits: usize) -> Self {
        assert!(6 * S::LEN <= bits, "the string does not fit its field");
        Self::from_fn(|at| words.get(first_bit + 6 * at, 6))
    }

    fn pack<const N: usize>(self, words: &mut Words<N>, first_bit: usize, bits: usize) {
        assert!(6 * S::LEN <= bits, "the string does not fit its field");
        for (at, &c) in self.iter().enumerate() {
            words.set(first_bit + 6 * at, 6, c);
        }
    }
}

impl<const N: usize> Default for Words<N> {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> Component for Words<N> {
    const SIZE: usize = 16 * N;

    fn encode(&self, bytes: &mut [u8]) {
        for (word, bytes) in self.0.iter().zip(bytes.chunks_exact_mut(16)) {
            store_bits(word.bits, &mut bytes[..8]);
            store_bits(word.beside, &mut bytes[8..]);
        }
    }

    fn decode(&mut self, bytes: &[u8]) -> bool {
        let mut valid = true;
        for (word, bytes) in self.0.iter_mut().zip(bytes.chunks_exact(16)) {
            let bits = load_bits(&bytes[..8]);
            valid &= bits <= WORD;
            *word = Word {
                bits: bits & WORD,
                beside: load_bits(&bytes[8..]),
            };
        }
        valid
    }
}

impl<const N: usize> fmt::Debug for Words<N> {
    /// Each word as 20 octal digits.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        for word in &self.0 {
            list.entry(&format_args!("{:020o}", word.bits));
        }
        list.finish()
    }
}
