//! The layouts of records, arrays and strings. Each visits only the parts that the bytes touch.

use std::any::{Any, TypeId};
use std::{hint, iter, mem};

use super::Layout;
use crate::Boxed;
use crate::turbo::{Array, Char, Str};

/// Whether the part that is wanted of a `V` is the whole of it.
#[inline]
pub fn is_itself<V: Any, T: Any>(offset: usize) -> bool {
    TypeId::of::<V>() == TypeId::of::<T>() && offset == 0
}

/// The whole of a value, as the part that is wanted.
#[inline]
pub fn itself<V: Any, T: Any>(value: &V, offset: usize) -> Option<&T> {
    <dyn Any>::downcast_ref(value).filter(|_| offset == 0)
}

/// The same, to change it.
#[inline]
pub fn itself_mut<V: Any, T: Any>(value: &mut V, offset: usize) -> Option<&mut T> {
    <dyn Any>::downcast_mut(value).filter(|_| offset == 0)
}

/// Where `count` bytes from `offset` on start in the field at `start`, if they all lie in it.
/// Moves `start` past the field.
#[inline]
pub fn inside<L: Layout>(start: &mut usize, offset: usize, count: usize) -> Option<usize> {
    let within = offset.wrapping_sub(mem::replace(start, *start + L::SIZE));
    (count <= L::SIZE && within <= L::SIZE - count).then_some(within)
}

/// The same as [`inside`], but only for a field that takes most of its record.
#[inline]
pub fn inside_bulk<Record: Layout, L: Layout>(
    start: &mut usize,
    offset: usize,
    count: usize,
) -> Option<usize> {
    let within = inside::<L>(start, offset, count);
    if 2 * L::SIZE <= Record::SIZE {
        return None;
    }
    if within.is_none() {
        hint::cold_path();
    }
    within
}

/// Where a field starts among [`Layout::FIELDS`].
pub const fn field_offset(fields: &[(&str, usize)], name: &str) -> i32 {
    let (mut at, mut offset) = (0, 0);
    while !fields[at].0.eq_ignore_ascii_case(name) {
        (at, offset) = (at + 1, offset + fields[at].1);
    }
    offset as i32
}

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

/// The element in which `count` bytes from `offset` on all lie, and where they start in it.
#[inline]
fn element<L: Layout>(offset: usize, count: usize) -> Option<(usize, usize)> {
    let (index, within) = (offset.checked_div(L::SIZE)?, offset % L::SIZE);
    (count > 0 && within + count <= L::SIZE).then_some((index, within))
}

#[inline]
pub(super) fn encode_items<L: Layout>(items: &[L::Value], offset: usize, bytes: &mut [u8]) {
    match element::<L>(offset, bytes.len()) {
        Some((index, within)) => L::encode(&items[index], within, bytes),
        None => encode_several::<L>(items, offset, bytes),
    }
}

#[inline]
pub(super) fn decode_items<L: Layout>(items: &mut [L::Value], offset: usize, bytes: &[u8]) {
    match element::<L>(offset, bytes.len()) {
        Some((index, within)) => L::decode(&mut items[index], within, bytes),
        None => decode_several::<L>(items, offset, bytes),
    }
}

#[inline]
fn encode_several<L: Layout>(items: &[L::Value], offset: usize, mut bytes: &mut [u8]) {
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
fn decode_several<L: Layout>(items: &mut [L::Value], offset: usize, mut bytes: &[u8]) {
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
    ($layouts:ty, $values:ty, $bytes:ty) => {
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

            #[inline]
            fn part<T: Any>(array: &Self::Value, offset: usize) -> Option<&T> {
                if is_itself::<Self::Value, T>(offset) {
                    return itself(array, offset);
                }
                let size = L::SIZE.max(1);
                L::part(array.as_slice().get(offset / size)?, offset % size)
            }

            #[inline]
            fn part_mut<T: Any>(array: &mut Self::Value, offset: usize) -> Option<&mut T> {
                if is_itself::<Self::Value, T>(offset) {
                    return itself_mut(array, offset);
                }
                let size = L::SIZE.max(1);
                L::part_mut(array.as_mut_slice().get_mut(offset / size)?, offset % size)
            }

            #[inline]
            fn plain_bytes(array: &Self::Value, offset: usize) -> &[u8] {
                let size = L::SIZE.max(1);
                let found = match <dyn Any>::downcast_ref::<Array<$bytes, LO>>(array) {
                    Some(bytes) => bytes.as_slice().get(offset..),
                    None => (array.as_slice().get(offset / size))
                        .map(|item| L::plain_bytes(item, offset % size)),
                };
                found.unwrap_or_default()
            }
        }
    };
}

array_layout!([L; N], [L::Value; N], [u8; N]);
array_layout!(Boxed<L, N>, Boxed<L::Value, N>, Boxed<u8, N>);

impl<const N: usize> Layout for Str<N> {
    type Value = Self;
    const SIZE: usize = N + 1;
    const MAY_BE_SHORTER: bool = true;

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

    #[inline]
    fn part<T: Any>(string: &Self, offset: usize) -> Option<&T> {
        match offset {
            0 => itself(string, 0).or(itself(&string.length, 0)),
            _ => itself(string.room.get(offset - 1)?, 0),
        }
    }

    #[inline]
    fn part_mut<T: Any>(string: &mut Self, offset: usize) -> Option<&mut T> {
        match offset {
            _ if is_itself::<Self, T>(offset) => itself_mut(string, 0),
            0 => itself_mut(&mut string.length, 0),
            _ => itself_mut(string.room.get_mut(offset - 1)?, 0),
        }
    }
}
