//! Conversions between Pascal's types and the plain values that Rust callers have.

#[cfg(feature = "turbo")]
mod turbo;

use crate::array::{Array, Boxed, Storage};
use crate::error::{Error, Fallible, OrRaise};
use crate::int::Int;
use crate::ordinal::Ordinal;
use crate::subrange::{Primitive, Subrange};

/// A Pascal type that has a plain Rust counterpart: `i64` for integers, and Rust arrays of plain
/// values for arrays. The way in is checked, even with the feature `unchecked`.
///
/// ```
/// use pascal_rt::Plain;
/// use pascal_rt::prelude::*;
///
/// type Board = array![Subrange<u8, 0, 9>; 1..=2, 1..=2];
///
/// let board = Board::from_plain([[1, 2], [3, 4]]);
/// assert_eq!(board[2][1], 3);
/// assert_eq!(board.to_plain(), [[1, 2], [3, 4]]);
/// assert!(Board::try_from_plain([[1, 2], [3, 10]]).is_err());
/// ```
pub trait Plain: Sized {
    /// The Rust counterpart.
    type Value;

    /// `value` in this type, or the reason why it does not fit.
    fn try_from_plain(value: Self::Value) -> Result<Self, Error>;

    /// `value` in this type. One that does not fit is a run-time error.
    #[inline]
    #[track_caller]
    fn from_plain(value: Self::Value) -> Self {
        Self::try_from_plain(value).or_raise()
    }

    /// This value in the Rust counterpart.
    fn to_plain(&self) -> Self::Value;
}

/// `c` itself, after a check that it is a Pascal character. One past U+00FF is a run-time error.
#[inline]
#[track_caller]
pub fn latin1(c: char) -> char {
    char::from_plain(c)
}

#[inline]
fn integer<T: Ordinal>(value: i64) -> Fallible<T> {
    if (T::FIRST..=T::LAST).contains(&value) {
        Ok(T::from_ordinal(value))
    } else {
        Err(outside(value, T::FIRST, T::LAST))
    }
}

#[cold]
fn outside(value: i64, lo: i64, hi: i64) -> Error {
    Error::new(format!("the value {value} is outside {lo}..{hi}"))
}

#[inline]
fn character(c: char) -> Fallible<char> {
    if u8::try_from(c).is_ok() {
        Ok(c)
    } else {
        Err(Error::new(format!("the character {c:?} is beyond U+00FF")))
    }
}

macro_rules! scalar {
    ([$($generics:tt)*] $type:ty, $value:ty, $check:expr) => {
        impl<$($generics)*> Plain for $type {
            type Value = $value;

            #[inline]
            fn try_from_plain(value: $value) -> Result<Self, Error> {
                $check(value)
            }

            #[inline]
            fn to_plain(&self) -> $value {
                (*self).into()
            }
        }
    };
}

scalar!([] Int, i64, integer);
scalar!([S: Primitive, const LO: i64, const HI: i64] Subrange<S, LO, HI>, i64, integer);
scalar!([] char, char, character);
scalar!([] bool, bool, Ok);
scalar!([] f64, f64, Ok);

macro_rules! array {
    ($storage:ty) => {
        impl<T: Plain, const N: usize, const LO: i64> Plain for Array<$storage, LO> {
            type Value = [T::Value; N];

            fn try_from_plain(values: Self::Value) -> Result<Self, Error> {
                let items = values.into_iter().map(T::try_from_plain);
                items.collect::<Fallible<_>>().map(from_vec)
            }

            fn to_plain(&self) -> Self::Value {
                std::array::from_fn(|at| self.iter().as_slice()[at].to_plain())
            }
        }
    };
}

array!([T; N]);
array!(Boxed<T, N>);

fn from_vec<S: Storage, const LO: i64>(items: Vec<S::Item>) -> Array<S, LO> {
    let mut items = items.into_iter();
    Array::from_fn(|_| items.next().expect("an item for each component"))
}
