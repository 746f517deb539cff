//! Values as the bytes that Turbo Pascal stores: little-endian, and without padding.

mod bytes;
pub(super) mod compound;
mod open;
mod reals;
pub(super) mod scalars;

use std::marker::PhantomData;

pub use bytes::{Bytes, BytesMut, Overlay, View, fill_char, move_bytes, move_within};
pub(super) use bytes::{span, with_buffer};
pub use open::Open;
pub use reals::{Comp, Double, Extended, Real, Single};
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
pub trait Layout {
    /// The type of the variables that are stored so.
    type Value: Default;
    /// `SizeOf`.
    const SIZE: usize;

    /// How many bytes assigning `value` writes. Only a string uses fewer than all.
    #[inline]
    fn used(_value: &Self::Value) -> usize {
        Self::SIZE
    }

    /// Fills `bytes` with those of `value` from `offset` on, which must all lie inside it.
    fn encode(value: &Self::Value, offset: usize, bytes: &mut [u8]);

    /// Replaces the bytes of `value` from `offset` on, which must all lie inside it.
    fn decode(value: &mut Self::Value, offset: usize, bytes: &[u8]);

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
