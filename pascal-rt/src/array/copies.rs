//! What a conformant array that comes from Rust may need: a copy, and checks of its bounds.

use super::Conformant;
use crate::error::fail;

/// A component that can be copied into a variable, and back. A conformant row becomes a pair.
pub trait Copied {
    type Copy;
    fn copy(&self) -> Self::Copy;
    fn restore(&mut self, copy: &Self::Copy);

    /// The first bounds in `self` that differ from those in `model`, with the latter.
    fn misfit(&self, _model: &Self) -> Option<[(i64, i64); 2]> {
        None
    }
}

impl<T: Clone> Copied for T {
    type Copy = T;

    fn copy(&self) -> T {
        self.clone()
    }

    fn restore(&mut self, copy: &T) {
        self.clone_from(copy);
    }
}

impl<T: Copied + ?Sized> Copied for dyn Conformant<T> + '_ {
    type Copy = (i64, Vec<T::Copy>);

    fn copy(&self) -> Self::Copy {
        let (low, high) = self.bounds();
        (low, (low..=high).map(|index| self[index].copy()).collect())
    }

    fn restore(&mut self, (low, items): &Self::Copy) {
        for (index, item) in (*low..).zip(items) {
            self[index].restore(item);
        }
    }

    fn misfit(&self, model: &Self) -> Option<[(i64, i64); 2]> {
        let (low, high) = model.bounds();
        if self.bounds() != (low, high) {
            return Some([self.bounds(), (low, high)]);
        }
        (low..=high).find_map(|index| self[index].misfit(&model[low]))
    }
}

impl<T: Copied + ?Sized> dyn Conformant<T> + '_ {
    /// Makes `copy` an array with the same bounds and components.
    #[doc(hidden)]
    pub fn copy_to(&self, copy: &mut (i64, Vec<T::Copy>)) {
        *copy = self.copy();
    }

    /// Takes the components back from such a copy.
    #[doc(hidden)]
    pub fn copy_from(&mut self, copy: &(i64, Vec<T::Copy>)) {
        self.restore(copy);
    }

    /// Raises an error unless this has the bounds of `model`, and each row those of its first.
    #[doc(hidden)]
    #[track_caller]
    pub fn check_like(&self, model: &Self) {
        if let Some([(low, high), (lo, hi)]) = self.misfit(model) {
            fail(format_args!(
                "the bounds {low}..{high} should be {lo}..{hi}"
            ));
        }
    }
}

impl<T: ?Sized> dyn Conformant<T> + '_ {
    /// Raises an error unless both bounds are values of the index type `lo..=hi`.
    #[doc(hidden)]
    #[track_caller]
    pub fn check_bounds(&self, lo: i64, hi: i64) {
        let (low, high) = self.bounds();
        if !((lo..=hi).contains(&low) && (lo..=hi).contains(&high)) {
            fail(format_args!(
                "the bounds {low}..{high} are outside {lo}..{hi}"
            ));
        }
    }
}
