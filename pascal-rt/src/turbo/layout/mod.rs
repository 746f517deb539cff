//! Values as the bytes that Turbo Pascal stores: little-endian, and without padding.

mod bytes;
pub(super) mod compound;
mod open;
mod reals;
mod rest;
pub(super) mod scalars;

use std::any::Any;
use std::marker::PhantomData;

pub use bytes::{
    Bytes, BytesMut, Overlay, View, bytes_left, copy_bytes, fill_char, move_bytes, move_within,
    put_bytes,
};
pub(super) use bytes::{span, with_buffer};
pub use open::Open;
pub use reals::{Comp, Double, Extended, Real, Single, real48};
pub use rest::{Rest, bytes_from, bytes_from_mut};
pub use scalars::{Link, LongBool, SetOf, WordBool};

/// How a value is stored.
///
/// Most types are their own layout. `f64` is stored as a [`Real`] and a [`Set`](super::Set) in 32
/// bytes, unless [`Single`], [`Double`], [`Extended`], [`Comp`] or [`SetOf`] takes their place. An
/// array of layouts is the layout of an array, and [`record!`](super::record) makes a record's.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let pair: array![f64; 1..=2] = Array::new([1.0, -2.0]);
/// assert_eq!(pair.to_bytes(), [0x81, 0, 0, 0, 0, 0, 0x82, 0, 0, 0, 0, 0x80]);
/// assert_eq!(<array![Single; 1..=2]>::view(&pair).to_bytes(), [0, 0, 128, 63, 0, 0, 0, 192]);
/// ```
pub trait Layout: 'static {
    /// The type of the variables that are stored so.
    type Value: Default + 'static;
    /// `SizeOf`.
    const SIZE: usize;

    /// The name and the size of each field of a record, for [`offset_of!`](super::offset_of).
    #[doc(hidden)]
    const FIELDS: &'static [(&'static str, usize)] = &[];

    /// Whether a smaller variable can stand for one of this layout, as a shorter string can.
    #[doc(hidden)]
    const MAY_BE_SHORTER: bool = false;

    /// How many bytes assigning `value` writes. Only a string uses fewer than all.
    #[inline]
    fn used(_value: &Self::Value) -> usize {
        Self::SIZE
    }

    /// Fills `bytes` with those of `value` from `offset` on, which must all lie inside it.
    fn encode(value: &Self::Value, offset: usize, bytes: &mut [u8]);

    /// Replaces the bytes of `value` from `offset` on, which must all lie inside it.
    fn decode(value: &mut Self::Value, offset: usize, bytes: &[u8]);

    /// The variable of type `T` that starts at `offset` in `value`, which may be all of it.
    #[doc(hidden)]
    #[inline]
    fn part<T: Any>(value: &Self::Value, offset: usize) -> Option<&T> {
        compound::itself(value, offset)
    }

    #[doc(hidden)]
    #[inline]
    fn part_mut<T: Any>(value: &mut Self::Value, offset: usize) -> Option<&mut T> {
        compound::itself_mut(value, offset)
    }

    /// The rest of the array of bytes in which an offset lies. Empty if it lies in none.
    #[doc(hidden)]
    #[inline]
    fn plain_bytes(_value: &Self::Value, _offset: usize) -> &[u8] {
        &[]
    }

    /// A variable as [`Bytes`] in this layout.
    fn view(variable: &Self::Value) -> View<Self, &Self::Value> {
        View(variable, PhantomData)
    }

    /// A variable as [`BytesMut`] in this layout.
    fn view_mut(variable: &mut Self::Value) -> View<Self, &mut Self::Value> {
        View(variable, PhantomData)
    }
}

/// Implements [`Layout`] from conversions of a whole value to and from an array of bytes.
macro_rules! whole_layout {
    ([$($generics:tt)*] $layout:ty, $value:ty, $size:expr, $to_bytes:expr, $from_bytes:expr) => {
        impl<$($generics)*> $crate::turbo::Layout for $layout {
            type Value = $value;
            const SIZE: usize = $size;

            #[inline]
            fn encode(value: &$value, offset: usize, bytes: &mut [u8]) {
                bytes.copy_from_slice(&$to_bytes(*value)[offset..offset + bytes.len()]);
            }

            #[inline]
            fn decode(value: &mut $value, offset: usize, bytes: &[u8]) {
                let old = $to_bytes(*value);
                let mut new = old;
                new[offset..offset + bytes.len()].copy_from_slice(bytes);
                // A real keeps its precision when its own bytes are written back. Values that lose
                // nothing skip the test, which would keep loops from being vectorised.
                if size_of::<$value>() == $size || new != old {
                    *value = $from_bytes(new);
                }
            }
        }
    };
}
pub(super) use whole_layout;
