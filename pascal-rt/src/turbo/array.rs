//! Arrays that any of Turbo Pascal's ordinal types can index, and open array parameters.

use std::hash::{Hash, Hasher};
use std::ops::{Deref, DerefMut, Index, IndexMut};
use std::{fmt, slice};

use super::ordinal::{Ordinal, position};
use crate::{Boxed, Storage};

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
#[derive(Clone, Copy)]
pub struct Array<S, const LO: i64>(S);

impl<T, const N: usize, const LO: i64> Array<[T; N], LO> {
    /// The inline array of these components.
    #[inline]
    pub const fn new(components: [T; N]) -> Self {
        Self(components)
    }
}

impl<S: Storage, const LO: i64> Array<S, LO> {
    /// An array of what `component` gives for each position, counted from 0.
    #[inline]
    pub fn from_fn(component: impl FnMut(usize) -> S::Item) -> Self {
        Self(Storage::from_fn(component))
    }

    /// The components, as an open array.
    #[inline]
    pub fn as_slice(&self) -> &[S::Item] {
        self.0.items()
    }

    /// The components, as a `var` open array.
    #[inline]
    pub fn as_mut_slice(&mut self) -> &mut [S::Item] {
        self.0.items_mut()
    }

    /// Exchanges two components.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, one: impl Ordinal, other: impl Ordinal) {
        let one = position("index", one, LO, S::LEN);
        self.as_mut_slice()
            .swap(one, position("index", other, LO, S::LEN));
    }
}

impl<S: Storage<Item: Default>, const LO: i64> Default for Array<S, LO> {
    #[inline]
    fn default() -> Self {
        Self::from_fn(|_| Default::default())
    }
}

impl<T, const N: usize, const LO: i64> From<[T; N]> for Array<[T; N], LO> {
    #[inline]
    fn from(components: [T; N]) -> Self {
        Self(components)
    }
}

impl<T, const N: usize, const LO: i64> From<[T; N]> for Array<Boxed<T, N>, LO> {
    fn from(components: [T; N]) -> Self {
        let mut components = components.into_iter();
        Self::from_fn(|_| components.next().expect("there are N components"))
    }
}

impl<T, const N: usize, const LO: i64> From<Array<[T; N], LO>> for [T; N] {
    #[inline]
    fn from(array: Array<[T; N], LO>) -> Self {
        array.0
    }
}

impl<'a, S: Storage, const LO: i64> IntoIterator for &'a Array<S, LO> {
    type Item = &'a S::Item;
    type IntoIter = slice::Iter<'a, S::Item>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<S: Storage<Item: Hash>, const LO: i64> Hash for Array<S, LO> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

impl<S: Storage<Item: fmt::Debug>, const LO: i64> fmt::Debug for Array<S, LO> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(f)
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
