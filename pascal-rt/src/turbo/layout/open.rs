//! The bytes of open arrays and untyped parameters, whose size is known only at run time.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use super::compound::{decode_items, encode_items};
use super::{Bytes, BytesMut, Layout, View};

/// An open array, or with `u8` an untyped parameter.
impl<T: Layout<Value = T>> Bytes for [T] {
    #[inline]
    fn size(&self) -> usize {
        self.len() * T::SIZE
    }

    #[inline]
    fn copy_out(&self, offset: usize, bytes: &mut [u8]) {
        encode_items::<T>(self, offset, bytes);
    }
}

impl<T: Layout<Value = T>> BytesMut for [T] {
    #[inline]
    fn copy_in(&mut self, offset: usize, bytes: &[u8]) {
        decode_items::<T>(self, offset, bytes);
    }
}

/// The copy of an open array or an untyped parameter.
impl<T: Layout<Value = T>> Bytes for Vec<T> {
    fn size(&self) -> usize {
        self.as_slice().size()
    }

    fn copy_out(&self, offset: usize, bytes: &mut [u8]) {
        self.as_slice().copy_out(offset, bytes);
    }
}

impl<T: Layout<Value = T>> BytesMut for Vec<T> {
    fn copy_in(&mut self, offset: usize, bytes: &[u8]) {
        self.as_mut_slice().copy_in(offset, bytes);
    }
}

/// An open array whose elements are stored in the layout `L`.
///
/// ```
/// use pascal_rt::turbo::{Open, prelude::*};
///
/// assert_eq!(Open::<Single>::view(&[1.0]).to_bytes(), [0, 0, 128, 63]);
/// ```
pub struct Open<L>(PhantomData<L>);

impl<L: Layout> Open<L> {
    /// The elements as [`Bytes`].
    pub fn view(items: &[L::Value]) -> View<[L], &[L::Value]> {
        View(items, PhantomData)
    }

    /// The elements as [`BytesMut`].
    pub fn view_mut(items: &mut [L::Value]) -> View<[L], &mut [L::Value]> {
        View(items, PhantomData)
    }
}

impl<L: Layout, R: Deref<Target = [L::Value]>> Bytes for View<[L], R> {
    fn size(&self) -> usize {
        self.0.len() * L::SIZE
    }

    fn copy_out(&self, offset: usize, bytes: &mut [u8]) {
        encode_items::<L>(&self.0, offset, bytes);
    }
}

impl<L: Layout, R: DerefMut<Target = [L::Value]>> BytesMut for View<[L], R> {
    fn copy_in(&mut self, offset: usize, bytes: &[u8]) {
        decode_items::<L>(&mut self.0, offset, bytes);
    }
}
