//! Arrays that any of Turbo Pascal's ordinal types can index, and open array parameters.

use std::ops::{Deref, DerefMut, Index, IndexMut};

use super::ordinal::{Ordinal, position};
use crate::dialect::Turbo;
use crate::{BoundedArray, Storage};

/// An array whose first index has the ordinal number `LO`. Name its type with
/// [`array!`](super::array) or [`big_array!`](super::big_array).
///
/// An index outside the bounds is error 201, whatever `{$R}` says.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// const PRIMES: array![u8; 1..=3] = Array::new([2, 3, 5]);
/// assert_eq!(PRIMES[PRIMES[1]], 3);
///
/// let error = pascal_rt::catch(|| PRIMES[4]).unwrap_err();
/// assert_eq!(error.message(), "the index 4 is outside 1..3 (error 201)");
/// ```
pub type Array<S, const LO: i64> = BoundedArray<S, LO, Turbo>;

impl<S: Storage, const LO: i64> Array<S, LO> {
    /// Exchanges two components.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, one: impl Ordinal, other: impl Ordinal) {
        let one = position("index", one, LO, S::LEN);
        self.as_mut_slice()
            .swap(one, position("index", other, LO, S::LEN));
    }
}

impl<S: Storage, const LO: i64, I: Ordinal> Index<I> for Array<S, LO> {
    type Output = S::Item;

    #[inline]
    #[track_caller]
    fn index(&self, index: I) -> &Self::Output {
        &self.as_slice()[position("index", index, LO, S::LEN)]
    }
}

impl<S: Storage, const LO: i64, I: Ordinal> IndexMut<I> for Array<S, LO> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut Self::Output {
        &mut self.as_mut_slice()[position("index", index, LO, S::LEN)]
    }
}

/// A slice as an open array parameter, indexed from 0.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// fn last(numbers: &[i16]) -> i16 {
///     numbers[at(numbers.high())]
/// }
/// assert_eq!(last(&[4, 5, 6]), 6);
/// ```
pub trait OpenArray<T> {
    /// `High`: the last index.
    fn high(&self) -> u16;
}

impl<T> OpenArray<T> for [T] {
    #[inline]
    fn high(&self) -> u16 {
        self.len().wrapping_sub(1) as u16
    }
}

/// A slice as an open array parameter that may be changed.
pub trait OpenArrayMut {
    /// Exchanges two components.
    #[track_caller]
    fn exchange(&mut self, one: At, other: At);
}

impl<T> OpenArrayMut for [T] {
    #[inline]
    fn exchange(&mut self, At(one): At, At(other): At) {
        let one = position("index", one, 0, self.len());
        self.swap(one, position("index", other, 0, self.len()));
    }
}

/// The index of an open array. One outside its bounds is error 201.
#[derive(Clone, Copy, Debug)]
pub struct At(i64);

/// An index for a slice that stands for an open array.
#[inline]
pub fn at(index: impl Ordinal) -> At {
    At(index.number())
}

impl<T> Index<At> for [T] {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, At(index): At) -> &T {
        &self[position("index", index, 0, self.len())]
    }
}

impl<T> IndexMut<At> for [T] {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, At(index): At) -> &mut T {
        &mut self[position("index", index, 0, self.len())]
    }
}

impl<T> Index<At> for Vec<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, index: At) -> &T {
        &self.as_slice()[index]
    }
}

impl<T> IndexMut<At> for Vec<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, index: At) -> &mut T {
        &mut self.as_mut_slice()[index]
    }
}

/// An array is passed for an open array as it is.
impl<S: Storage, const LO: i64> Deref for Array<S, LO> {
    type Target = [S::Item];

    #[inline]
    fn deref(&self) -> &[S::Item] {
        self.as_slice()
    }
}

impl<S: Storage, const LO: i64> DerefMut for Array<S, LO> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [S::Item] {
        self.as_mut_slice()
    }
}

/// How far `index` is from `lo`. An index outside `lo..=hi` is error 201.
#[inline]
#[track_caller]
pub fn offset(index: impl Ordinal, lo: i64, hi: i64) -> i64 {
    position("index", index, lo, (hi - lo + 1) as usize) as i64
}
