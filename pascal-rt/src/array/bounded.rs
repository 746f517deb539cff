//! What the arrays of all dialects share: all but indexing and comparing.

use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::{fmt, slice};

use super::{Boxed, Storage};

/// The components in `S`, of which the first has the index `LO`, under the rules of dialect `D`.
///
/// A program calls it [`Array`](crate::Array), or `turbo::Array`.
pub struct BoundedArray<S, const LO: i64, D>(pub(super) S, PhantomData<D>);

impl<T, const N: usize, const LO: i64, D> BoundedArray<[T; N], LO, D> {
    /// The inline array of these components.
    #[inline]
    pub const fn new(components: [T; N]) -> Self {
        Self(components, PhantomData)
    }
}

impl<S: Storage, const LO: i64, D> BoundedArray<S, LO, D> {
    /// An array of what `component` gives for each position, counted from 0.
    #[inline]
    pub fn from_fn(component: impl FnMut(usize) -> S::Item) -> Self {
        Self(S::from_fn(component), PhantomData)
    }

    /// The number of components.
    #[inline]
    #[expect(clippy::len_without_is_empty, reason = "no array is empty")]
    pub const fn len(&self) -> usize {
        S::LEN
    }

    /// The components, indexed from 0.
    #[inline]
    pub fn as_slice(&self) -> &[S::Item] {
        self.0.items()
    }

    /// The same, to be changed.
    #[inline]
    pub fn as_mut_slice(&mut self) -> &mut [S::Item] {
        self.0.items_mut()
    }

    /// The components, in order.
    #[inline]
    pub fn iter(&self) -> slice::Iter<'_, S::Item> {
        self.0.items().iter()
    }

    /// The components in order, to be changed.
    #[inline]
    pub fn iter_mut(&mut self) -> slice::IterMut<'_, S::Item> {
        self.0.items_mut().iter_mut()
    }
}

impl<S: Copy, const LO: i64, D> Copy for BoundedArray<S, LO, D> {}

impl<S: Clone, const LO: i64, D> Clone for BoundedArray<S, LO, D> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0);
    }
}

impl<S: Storage<Item: Default>, const LO: i64, D> Default for BoundedArray<S, LO, D> {
    #[inline]
    fn default() -> Self {
        Self::from_fn(|_| S::Item::default())
    }
}

impl<T, const N: usize, const LO: i64, D> From<[T; N]> for BoundedArray<[T; N], LO, D> {
    #[inline]
    fn from(components: [T; N]) -> Self {
        Self(components, PhantomData)
    }
}

impl<T, const N: usize, const LO: i64, D> From<[T; N]> for BoundedArray<Boxed<T, N>, LO, D> {
    fn from(components: [T; N]) -> Self {
        Self(Boxed(Box::new(components)), PhantomData)
    }
}

impl<T, const N: usize, const LO: i64, D> From<BoundedArray<[T; N], LO, D>> for [T; N] {
    #[inline]
    fn from(array: BoundedArray<[T; N], LO, D>) -> Self {
        array.0
    }
}

impl<T, const N: usize, const LO: i64, D> From<BoundedArray<Boxed<T, N>, LO, D>> for Box<[T; N]> {
    #[inline]
    fn from(array: BoundedArray<Boxed<T, N>, LO, D>) -> Self {
        array.0.0
    }
}

impl<S: Storage<Item: Hash>, const LO: i64, D> Hash for BoundedArray<S, LO, D> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.items().hash(state);
    }
}

impl<'a, S: Storage, const LO: i64, D> IntoIterator for &'a BoundedArray<S, LO, D> {
    type Item = &'a S::Item;
    type IntoIter = slice::Iter<'a, S::Item>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<S: Storage<Item: fmt::Debug>, const LO: i64, D> fmt::Debug for BoundedArray<S, LO, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.items().fmt(f)
    }
}
