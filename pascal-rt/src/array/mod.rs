//! Arrays that are indexed by their Pascal bounds.

mod bounded;
mod conformant;
mod copies;
mod storage;
mod string;

use std::cmp::Ordering;
use std::ops::{Index, IndexMut, Range};

pub use bounded::BoundedArray;
pub use conformant::Conformant;
pub use storage::{Boxed, Storage};
pub use string::{Character, Str};

use crate::dialect::Standard;
use crate::error::fail;
use crate::ordinal::{Ordinal, distance, outside};

/// An array whose first index has the ordinal number `LO`. Name its type with
/// [`array!`](crate::array!) or [`big_array!`](crate::big_array!).
///
/// Any [`Ordinal`] is an index, and one outside the bounds is a run-time error.
///
/// ```
/// use pascal_rt::prelude::*;
///
/// let mut rain: array![f64; 1971..=1974] = Array::from([0.9, 1.1, 0.8, 1.0]);
/// rain[1974] += 0.5;
/// assert_eq!(rain[int(1974)], 1.5);
///
/// let error = pascal_rt::catch(|| rain[1975]).unwrap_err();
/// assert_eq!(error.message(), "the index 1975 is outside 1971..1974");
/// ```
pub type Array<S, const LO: i64> = BoundedArray<S, LO, Standard>;

/// How far `index` lies past `lo`. An index outside `lo..=hi` is a run-time error.
#[inline]
#[track_caller]
pub fn offset<I: Ordinal>(index: I, lo: i64, hi: i64) -> usize {
    let distance = distance(lo, index.to_ordinal());
    if distance > hi.wrapping_sub(lo) as u64 {
        bad_index::<I::Base>(distance, lo, hi);
    }
    distance as usize
}

#[cold]
#[inline(never)]
#[track_caller]
fn bad_index<I: Ordinal>(distance: u64, lo: i64, hi: i64) -> ! {
    outside::<I>("index", lo.wrapping_add(distance as i64), lo, hi)
}

impl<S: Storage, const LO: i64> Array<S, LO> {
    const HI: i64 = {
        assert!(S::LEN > 0, "an array needs at least one component");
        LO + (S::LEN as i64 - 1)
    };

    /// Exchanges two components.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, one: impl Ordinal, other: impl Ordinal) {
        let (one, other) = (offset(one, LO, Self::HI), offset(other, LO, Self::HI));
        self.0.items_mut().swap(one, other);
    }

    /// The positions of `count` components, from the index `start` on.
    #[inline]
    #[track_caller]
    fn span(start: impl Ordinal, count: usize) -> Range<usize> {
        let first = offset(start, LO, Self::HI);
        if count > S::LEN - first {
            let (start, hi) = (start.to_ordinal(), Self::HI);
            fail(format_args!(
                "{count} components from the index {start} on do not fit {LO}..{hi}"
            ));
        }
        first..first + count
    }
}

impl<S: Storage<Item: Clone>, const LO: i64> Array<S, LO> {
    /// An array with `value` in every component.
    #[inline]
    pub fn filled(value: S::Item) -> Self {
        Self::from_fn(|_| value.clone())
    }

    /// Puts `value` in every component.
    #[inline]
    pub fn fill(&mut self, value: S::Item) {
        self.0.items_mut().fill(value);
    }

    /// Pascal's `pack(source, start, self)`: fills this array from `source[start]` on.
    #[inline]
    #[track_caller]
    pub fn pack<U: Storage<Item = S::Item>, const FIRST: i64>(
        &mut self,
        source: &Array<U, FIRST>,
        start: impl Ordinal,
    ) {
        let span = Array::<U, FIRST>::span(start, S::LEN);
        self.0.items_mut().clone_from_slice(&source.0.items()[span]);
    }

    /// Pascal's `unpack(self, target, start)`: copies this array to `target[start]` and on.
    #[inline]
    #[track_caller]
    pub fn unpack<U: Storage<Item = S::Item>, const FIRST: i64>(
        &self,
        target: &mut Array<U, FIRST>,
        start: impl Ordinal,
    ) {
        let span = Array::<U, FIRST>::span(start, S::LEN);
        target.0.items_mut()[span].clone_from_slice(self.0.items());
    }
}

impl<S: Storage, const LO: i64, I: Ordinal> Index<I> for Array<S, LO> {
    type Output = S::Item;

    #[inline]
    #[track_caller]
    fn index(&self, index: I) -> &S::Item {
        &self.0.items()[offset(index, LO, Self::HI)]
    }
}

impl<S: Storage, const LO: i64, I: Ordinal> IndexMut<I> for Array<S, LO> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut S::Item {
        &mut self.0.items_mut()[offset(index, LO, Self::HI)]
    }
}

impl<S: Storage<Item: PartialEq>, const LO: i64> PartialEq for Array<S, LO> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.items() == other.0.items()
    }
}

impl<S: Storage<Item: Eq>, const LO: i64> Eq for Array<S, LO> {}

impl<S: Storage<Item: PartialOrd>, const LO: i64> PartialOrd for Array<S, LO> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.0.items().partial_cmp(other.0.items())
    }
}

impl<S: Storage<Item: Ord>, const LO: i64> Ord for Array<S, LO> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.items().cmp(other.0.items())
    }
}
