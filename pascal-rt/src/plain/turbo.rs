//! What Rust callers expect of Turbo Pascal's strings, characters and arrays.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use crate::turbo::{Array, Char, Ordinal, Pointer, Set, Str};
use crate::{Boxed, Ptr};

impl<const N: usize> Str<N> {
    /// The number of characters.
    #[inline]
    pub fn len(&self) -> usize {
        self.as_slice().len()
    }
}

/// As in a comparison, what lies past the length does not count.
impl<const N: usize> Hash for Str<N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

impl<const N: usize> Ord for Str<N> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_slice().cmp(other.as_slice())
    }
}

impl<const N: usize> From<String> for Str<N> {
    /// As much of `text` as fits.
    fn from(text: String) -> Self {
        Self::of(text)
    }
}

impl<const N: usize> From<Str<N>> for String {
    fn from(text: Str<N>) -> Self {
        text.to_string()
    }
}

impl From<Char> for char {
    #[inline]
    fn from(c: Char) -> Self {
        Self::cast(c)
    }
}

/// A component that is no character. An array of characters is compared as a string instead.
pub trait Component {}

macro_rules! components {
    ($([$($generics:tt)*] $type:ty),*) => {$(impl<$($generics)*> Component for $type {})*};
}

components! {
    [] u8, [] i8, [] u16, [] i16, [] i32, [] f64, [] bool, [] Set, [] Pointer, [T] Ptr<T>,
    [const N: usize] Str<N>, [S, const LO: i64] Array<S, LO>
}

macro_rules! compared {
    ($($storage:ty),*) => {$(
        impl<T: Component + PartialEq, const N: usize, const LO: i64> PartialEq for Array<$storage, LO> {
            fn eq(&self, other: &Self) -> bool {
                self.as_slice() == other.as_slice()
            }
        }

        impl<T: Component + Eq, const N: usize, const LO: i64> Eq for Array<$storage, LO> {}
    )*};
}

compared!([T; N], Boxed<T, N>);
