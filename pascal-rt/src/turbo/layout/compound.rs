//! The layouts of records, arrays and strings. Each visits only the parts that the bytes touch.

use std::{iter, mem};

use super::Layout;
use crate::Boxed;
use crate::turbo::{Array, Char, Str};

/// Moves past a part of `size` bytes. Returns where the `wanted` ones start in it, and their count.
#[inline]
fn overlap(size: usize, skip: &mut usize, wanted: usize) -> (usize, usize) {
    let start = size.min(*skip);
    *skip -= start;
    (start, wanted.min(size - start))
}

/// Encodes the next field of a record, and moves `skip` and `bytes` past it.
#[inline]
pub fn encode_field<L: Layout>(field: &L::Value, skip: &mut usize, bytes: &mut &mut [u8]) {
    let (start, count) = overlap(L::SIZE, skip, bytes.len());
    let (own, rest) = mem::take(bytes).split_at_mut(count);
    *bytes = rest;
    if count > 0 {
        L::encode(field, start, own);
    }
}

/// The reverse of [`encode_field`].
#[inline]
pub fn decode_field<L: Layout>(field: &mut L::Value, skip: &mut usize, bytes: &mut &[u8]) {
    let (start, count) = overlap(L::SIZE, skip, bytes.len());
    let (own, rest) = bytes.split_at(count);
    *bytes = rest;
    if count > 0 {
        L::decode(field, start, own);
    }
}

#[inline]
pub(super) fn encode_items<L: Layout>(items: &[L::Value], offset: usize, mut bytes: &mut [u8]) {
    if bytes.is_empty() {
        return;
    }
    let mut items = &items[offset / L::SIZE..];
    if !offset.is_multiple_of(L::SIZE) {
        encode_field::<L>(&items[0], &mut (offset % L::SIZE), &mut bytes);
        items = &items[1..];
    }
    let count = bytes.len() / L::SIZE;
    let (whole, rest) = bytes.split_at_mut(count * L::SIZE);
    for (item, own) in iter::zip(items, whole.chunks_exact_mut(L::SIZE)) {
        L::encode(item, 0, own);
    }
    if !rest.is_empty() {
        L::encode(&items[count], 0, rest);
    }
}

#[inline]
pub(super) fn decode_items<L: Layout>(items: &mut [L::Value], offset: usize, mut bytes: &[u8]) {
    if bytes.is_empty() {
        return;
    }
    let mut items = &mut items[offset / L::SIZE..];
    if !offset.is_multiple_of(L::SIZE) {
        decode_field::<L>(&mut items[0], &mut (offset % L::SIZE), &mut bytes);
        items = &mut items[1..];
    }
    let whole = bytes.chunks_exact(L::SIZE);
    if !whole.remainder().is_empty() {
        L::decode(&mut items[whole.len()], 0, whole.remainder());
    }
    for (item, own) in iter::zip(items, whole) {
        L::decode(item, 0, own);
    }
}

macro_rules! array_layout {
    ($layouts:ty, $values:ty) => {
        impl<L: Layout, const N: usize, const LO: i64> Layout for Array<$layouts, LO> {
            type Value = Array<$values, LO>;
            const SIZE: usize = N * L::SIZE;

            #[inline]
            fn encode(array: &Self::Value, offset: usize, bytes: &mut [u8]) {
                encode_items::<L>(array.as_slice(), offset, bytes);
            }

            #[inline]
            fn decode(array: &mut Self::Value, offset: usize, bytes: &[u8]) {
                decode_items::<L>(array.as_mut_slice(), offset, bytes);
            }
        }
    };
}

array_layout!([L; N], [L::Value; N]);
array_layout!(Boxed<L, N>, Boxed<L::Value, N>);

impl<const N: usize> Layout for Str<N> {
    type Value = Self;
    const SIZE: usize = N + 1;

    #[inline]
    fn used(string: &Self) -> usize {
        string.as_slice().len() + 1
    }

    #[inline]
    fn encode(string: &Self, mut offset: usize, mut bytes: &mut [u8]) {
        encode_field::<Char>(&string.length, &mut offset, &mut bytes);
        encode_items::<Char>(&string.room, offset, bytes);
    }

    #[inline]
    fn decode(string: &mut Self, mut offset: usize, mut bytes: &[u8]) {
        decode_field::<Char>(&mut string.length, &mut offset, &mut bytes);
        decode_items::<Char>(&mut string.room, offset, bytes);
    }
}
