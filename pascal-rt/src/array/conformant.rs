//! Arrays whose bounds are known only at run time: conformant array parameters.

use crate::int::Int;
use std::ops::{Index, IndexMut};

use super::{Array, Storage};
use crate::ordinal::{Ordinal, ord, outside};

/// Any array of `T`, with its bounds. A row of a matrix is a `dyn Conformant` itself.
///
/// ```
/// use pascal_rt::prelude::*;
///
/// fn trace(matrix: &dyn Conformant<dyn Conformant<f64>>) -> f64 {
///     upto(matrix.low(), matrix.high()).map(|i| matrix[i][i]).sum()
/// }
///
/// let mut matrix = <array![f64; -1..=1, -1..=1]>::default();
/// matrix[-1][-1] = 2.0;
/// assert_eq!(trace(&matrix), 2.0);
/// ```
///
/// Where the size is not a constant, a pair of the first index and a `Vec` will do.
///
/// ```
/// # use pascal_rt::prelude::*;
/// let numbers: &dyn Conformant<f64> = &(1, vec![0.5, 1.5]);
/// assert_eq!((numbers.high().get(), numbers[2]), (2, 1.5));
/// ```
pub trait Conformant<T: ?Sized> {
    #[doc(hidden)]
    fn bounds(&self) -> (i64, i64);

    #[doc(hidden)]
    fn at(&self, index: i64) -> Option<&T>;

    #[doc(hidden)]
    fn at_mut(&mut self, index: i64) -> Option<&mut T>;
}

/// A component as a conformant array shows it: as itself, or as a conformant row.
#[doc(hidden)]
pub trait Conforms<T: ?Sized> {
    fn conformed(&self) -> &T;
    fn conformed_mut(&mut self) -> &mut T;
}

impl<T> Conforms<T> for T {
    #[inline]
    fn conformed(&self) -> &T {
        self
    }

    #[inline]
    fn conformed_mut(&mut self) -> &mut T {
        self
    }
}

impl<T: ?Sized, S: Storage<Item: Conforms<T>> + 'static, const LO: i64> Conforms<dyn Conformant<T>>
    for Array<S, LO>
{
    #[inline]
    fn conformed(&self) -> &(dyn Conformant<T> + 'static) {
        self
    }

    #[inline]
    fn conformed_mut(&mut self) -> &mut (dyn Conformant<T> + 'static) {
        self
    }
}

impl<T: ?Sized, S: Storage<Item: Conforms<T>>, const LO: i64> Conformant<T> for Array<S, LO> {
    #[inline]
    fn bounds(&self) -> (i64, i64) {
        (LO, Self::HI)
    }

    #[inline]
    fn at(&self, index: i64) -> Option<&T> {
        let position = usize::try_from(index.wrapping_sub(LO)).ok()?;
        Some(self.0.items().get(position)?.conformed())
    }

    #[inline]
    fn at_mut(&mut self, index: i64) -> Option<&mut T> {
        let position = usize::try_from(index.wrapping_sub(LO)).ok()?;
        Some(self.0.items_mut().get_mut(position)?.conformed_mut())
    }
}

impl<T: ?Sized, U: Conforms<T> + 'static> Conforms<dyn Conformant<T>> for (i64, Vec<U>) {
    #[inline]
    fn conformed(&self) -> &(dyn Conformant<T> + 'static) {
        self
    }

    #[inline]
    fn conformed_mut(&mut self) -> &mut (dyn Conformant<T> + 'static) {
        self
    }
}

impl<T: ?Sized, U: Conforms<T>> Conformant<T> for (i64, Vec<U>) {
    #[inline]
    fn bounds(&self) -> (i64, i64) {
        (self.0, self.0.saturating_add(self.1.len() as i64 - 1))
    }

    #[inline]
    fn at(&self, index: i64) -> Option<&T> {
        let position = usize::try_from(index.checked_sub(self.0)?).ok()?;
        Some(self.1.get(position)?.conformed())
    }

    #[inline]
    fn at_mut(&mut self, index: i64) -> Option<&mut T> {
        let position = usize::try_from(index.checked_sub(self.0)?).ok()?;
        Some(self.1.get_mut(position)?.conformed_mut())
    }
}

impl<T: ?Sized> dyn Conformant<T> + '_ {
    /// The first index.
    #[inline]
    pub fn low(&self) -> Int {
        ord(self.bounds().0)
    }

    /// The last index.
    #[inline]
    pub fn high(&self) -> Int {
        ord(self.bounds().1)
    }
}

impl<T: Clone> dyn Conformant<T> + '_ {
    /// Exchanges two components.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, one: impl Ordinal, other: impl Ordinal) {
        let first = self[one].clone();
        self[one] = std::mem::replace(&mut self[other], first);
    }
}

impl<T: ?Sized, I: Ordinal> Index<I> for dyn Conformant<T> + '_ {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, index: I) -> &T {
        match self.at(index.to_ordinal()) {
            Some(component) => component,
            None => outside::<I>(
                "index",
                index.to_ordinal(),
                self.bounds().0,
                self.bounds().1,
            ),
        }
    }
}

impl<T: ?Sized, I: Ordinal> IndexMut<I> for dyn Conformant<T> + '_ {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut T {
        let (low, high) = self.bounds();
        match self.at_mut(index.to_ordinal()) {
            Some(component) => component,
            None => outside::<I>("index", index.to_ordinal(), low, high),
        }
    }
}
