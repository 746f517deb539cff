//! The argument for an untyped parameter, where that is a part of a variable.

use std::ops::{Deref, DerefMut};

use super::{Bytes, BytesMut};
use crate::turbo::Integer;

/// The bytes of a variable from one of its parts to its end: what [`bytes_from`] gives.
pub struct Rest<'a, R> {
    variable: R,
    start: i64,
    /// The first bytes, if they are in an array of bytes that is only read.
    head: &'a [u8],
}

/// A borrowed variable from the byte `start` on. Nothing is copied.
#[inline]
pub fn bytes_from<B: Bytes + ?Sized>(variable: &B, start: impl Integer) -> Rest<'_, &B> {
    let start = start.number();
    let head = variable.plain_from(start as usize);
    Rest {
        variable,
        start,
        head,
    }
}

/// The same as [`bytes_from`], for changing.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// fn clear(buffer: &mut impl BytesMut, count: u16) {
///     fill_char(buffer, 0, count, 0);
/// }
///
/// let mut numbers: array![i16; 1..=4] = Array::new([1, 2, 3, 4]);
/// clear(&mut bytes_from_mut(&mut numbers, 2), 4);
/// assert_eq!(numbers.as_slice(), [1, 0, 0, 4]);
/// ```
#[inline]
pub fn bytes_from_mut<B: BytesMut + ?Sized>(
    variable: &mut B,
    start: impl Integer,
) -> Rest<'_, &mut B> {
    let start = start.number();
    Rest {
        variable,
        start,
        head: &[],
    }
}

impl<R: Deref<Target: Bytes>> Bytes for Rest<'_, R> {
    fn size(&self) -> usize {
        self.room(0)
    }

    #[inline]
    fn room(&self, offset: i64) -> usize {
        self.variable.room(self.start + offset)
    }

    #[inline]
    #[track_caller]
    fn span(&self, offset: impl Integer, count: impl Integer) -> (usize, usize) {
        self.variable.span(self.start + offset.number(), count)
    }

    #[inline]
    fn copy_out(&self, offset: usize, bytes: &mut [u8]) {
        self.variable.copy_out(offset, bytes);
    }

    #[inline]
    fn head(&self) -> &[u8] {
        self.head
    }
}

impl<R: DerefMut<Target: BytesMut>> BytesMut for Rest<'_, R> {
    #[inline]
    fn copy_in(&mut self, offset: usize, bytes: &[u8]) {
        self.variable.copy_in(offset, bytes);
    }
}
