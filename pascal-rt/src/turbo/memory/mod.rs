//! Memory as plain bytes, for the variables that pointers reach into or see as another type.

mod addr;
mod blocks;
pub mod pchar;
mod regions;
mod space;

use std::collections::HashMap;

use super::error::{INVALID_POINTER, fail};
use super::layout::span;
use super::{Bytes, BytesMut, Chars, Integer, Pointer};
pub use addr::Addr;
use blocks::{Blocks, SEGMENT};
pub use regions::{HeapRegion, Region, SettingRegion};
pub use space::{AddressSpace, found, free, no_part};
use space::{FIRST_REGION, stray};

/// Bytes with addresses. [`load`](Bytes::load) and [`store`](BytesMut::store) take the
/// [`number`](Pointer::number) of a pointer as their offset.
///
/// As under DOS, nothing keeps an access inside its block. Following nil, or a pointer that this
/// memory did not give, is error 204.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let mut memory = Memory::default();
/// let long = memory.allocate(4);
/// memory.store::<i32>(long.number(), 0x0102_0304);
/// assert_eq!(memory.load::<u8>(long.plus(1).number()), 3);
/// memory.free(long);
/// assert!(pascal_rt::catch(|| memory.load::<u8>(Pointer::NIL.number())).is_err());
/// ```
#[derive(Clone, Default)]
pub struct Memory {
    /// Indexed by address. A segment's worth follows the last block, since a variable is often
    /// read whole though it was given less room than its type takes.
    bytes: Vec<u8>,
    blocks: Blocks,
    constants: HashMap<Vec<u8>, Pointer>,
}

impl Memory {
    /// `GetMem` and `New`: a block of zeros.
    #[track_caller]
    pub fn allocate(&mut self, size: impl Integer) -> Pointer {
        self.block(size.number(), super::marks::moment())
    }

    /// The same for a declared variable, which [`release`](Self::release) leaves alone.
    #[track_caller]
    pub fn reserve(&mut self, size: impl Integer) -> Pointer {
        self.block(size.number(), 0)
    }

    #[track_caller]
    fn block(&mut self, size: i64, moment: u32) -> Pointer {
        let room = self.blocks.take(size, moment);
        let reused = room.start..room.end.min(self.bytes.len());
        self.bytes.get_mut(reused).unwrap_or_default().fill(0);
        if self.bytes.len() < room.end + SEGMENT {
            self.bytes.resize(room.end + SEGMENT, 0);
        }
        Pointer::at(room.start as i32)
    }

    /// `FreeMem` and `Dispose`. A pointer that is not the start of a live block is error 204.
    #[track_caller]
    pub fn free(&mut self, pointer: Pointer) {
        if !self.blocks.give_back(pointer.number() as usize) {
            fail(
                INVALID_POINTER,
                format_args!("the pointer is not that of an allocated block"),
            );
        }
    }

    /// A string constant as a `PChar`, which is the same one each time.
    #[track_caller]
    pub fn constant(&mut self, text: impl Chars) -> Pointer {
        let codes: Vec<u8> = text.each().map(|c| c.0).collect();
        if let Some(&known) = self.constants.get(&codes) {
            return known;
        }
        let pointer = self.reserve(codes.len() as i64 + 1);
        self.copy_in(pointer.number() as usize, &codes);
        self.constants.insert(codes, pointer);
        pointer
    }

    /// This memory's part of `Release`: frees what was allocated since the [`mark`](super::mark).
    #[track_caller]
    pub fn release(&mut self, mark: Pointer) {
        self.blocks.give_back_since(super::marks::moment_of(mark));
    }
}

impl Bytes for Memory {
    fn size(&self) -> usize {
        self.bytes.len()
    }

    fn room(&self, offset: i64) -> usize {
        (self.bytes.len() as i64 - offset).clamp(0, SEGMENT as i64) as usize
    }

    #[inline]
    #[track_caller]
    fn span(&self, offset: impl Integer, count: impl Integer) -> (usize, usize) {
        let addresses = SEGMENT as i64..self.bytes.len() as i64;
        if count.number() != 0 && !addresses.contains(&offset.number()) {
            stray(offset.number() as i32);
        }
        span(self.bytes.len(), offset, count)
    }

    #[inline]
    fn copy_out(&self, offset: usize, bytes: &mut [u8]) {
        bytes.copy_from_slice(&self.bytes[offset..offset + bytes.len()]);
    }
}

impl BytesMut for Memory {
    #[inline]
    fn copy_in(&mut self, offset: usize, bytes: &[u8]) {
        self.bytes[offset..offset + bytes.len()].copy_from_slice(bytes);
    }
}

/// The bytes are too many to show.
impl std::fmt::Debug for Memory {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Memory").finish_non_exhaustive()
    }
}
