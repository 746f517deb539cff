//! The ordinal types, their range checks and their `for` loops.
//!
//! They have a trait of their own: a second primitive integer in [`crate::Ordinal`] would make the
//! literals of the other dialects `i32`. Stepping differs too: here it wraps, and there it fails.

use super::error::outside;
use super::integer::Integer;
use crate::CHECKED;
use crate::ordinal::distance;

/// A type whose values are counted: the integers, [`Char`](super::Char), `bool` and enumerations.
///
/// A `char` counts as its code in the program's page. Implement the trait with
/// [`ordinal!`](super::ordinal).
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// assert_eq!(ord('ö'), 148);
/// assert_eq!(succ(ch('a')), 'b');
/// assert_eq!(succ(255u8), 0);
/// ```
pub trait Ordinal: Copy {
    /// What [`ord`] gives: an integer's own type, else the smallest unsigned one that will do.
    type Code: Integer;
    /// The ordinal number of the first value.
    const FIRST: i64;
    /// The ordinal number of the last value.
    const LAST: i64;

    #[doc(hidden)]
    fn number(self) -> i64;

    /// A value typecast. It keeps the low bits; naming no value of an enumeration is error 201.
    #[track_caller]
    fn cast(value: impl Ordinal) -> Self;
}

impl Ordinal for bool {
    type Code = u8;
    const FIRST: i64 = 0;
    const LAST: i64 = 1;

    #[inline]
    fn number(self) -> i64 {
        self.into()
    }

    #[inline]
    fn cast(value: impl Ordinal) -> Self {
        u8::cast(value) != 0
    }
}

/// `Ord`.
#[inline]
pub fn ord<T: Ordinal>(x: T) -> T::Code {
    Ordinal::cast(x)
}

/// `Succ`. Integers and characters wrap; passing the end of an enumeration is error 201.
#[inline]
#[track_caller]
pub fn succ<T: Ordinal>(x: T) -> T {
    T::cast(x.number() + 1)
}

/// `Pred`, which ends as [`succ`] does.
#[inline]
#[track_caller]
pub fn pred<T: Ordinal>(x: T) -> T {
    T::cast(x.number() - 1)
}

/// `x`, after the check of `{$R+}` that it lies in `lo..=hi`: error 201.
#[inline]
#[track_caller]
pub fn within<T: Ordinal>(x: T, lo: impl Ordinal, hi: impl Ordinal) -> T {
    if CHECKED && !(lo.number()..=hi.number()).contains(&x.number()) {
        outside("value", x.number(), lo.number(), hi.number());
    }
    x
}

/// `x` as a `T`, after the check of `{$R+}` that it is one: error 201.
#[inline]
#[track_caller]
pub fn narrow<T: Ordinal>(x: impl Ordinal) -> T {
    T::cast(within(x, T::FIRST, T::LAST))
}

/// The values of `for x := first to last`.
#[inline]
pub fn upto<T: Ordinal>(first: T, last: T) -> impl DoubleEndedIterator<Item = T> {
    // Half open, because LLVM counts and vectorises such loops.
    (first.number()..last.number() + 1).map(T::cast)
}

/// The values of `for x := first downto last`.
#[inline]
pub fn downto<T: Ordinal>(first: T, last: T) -> impl Iterator<Item = T> {
    upto(last, first).rev()
}

/// The position of `index` among `count` values from `lo` on. Any other is error 201.
#[inline]
#[track_caller]
pub fn position(what: &str, index: impl Ordinal, lo: i64, count: usize) -> usize {
    let distance = distance(lo, index.number());
    if distance >= count as u64 {
        outside(what, index.number(), lo, lo + count as i64 - 1);
    }
    distance as usize
}
