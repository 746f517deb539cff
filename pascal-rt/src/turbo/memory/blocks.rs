//! Which addresses are in use.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::turbo::error::{HEAP_OVERFLOW, fail};

/// What an offset of 16 bits reaches. No block is in the first, so that every part of `nil^` is caught.
pub(super) const SEGMENT: usize = 1 << 16;
const SMALLEST_BLOCK: usize = 8;
/// The addresses above are those of declared variables and typed heaps.
const MOST_BYTES: usize = super::FIRST_REGION as usize - SEGMENT;

/// A block's size is a power of two. It starts at a multiple of that, so it never crosses the end
/// of a segment, and a program may add to the low word of its address.
#[derive(Clone, Default)]
pub(super) struct Blocks {
    top: usize,
    live: BTreeMap<usize, Block>,
    /// The starts of the free blocks of each size.
    spare: BTreeMap<usize, Vec<usize>>,
}

#[derive(Clone, Copy)]
struct Block {
    size: usize,
    /// How many marks had been made before it.
    moment: u32,
}

impl Blocks {
    #[track_caller]
    pub(super) fn take(&mut self, wanted: i64, moment: u32) -> Range<usize> {
        let size =
            (wanted.clamp(SMALLEST_BLOCK as i64, MOST_BYTES as i64) as usize).next_power_of_two();
        let start = match self.spare.get_mut(&size).and_then(Vec::pop) {
            Some(start) => start,
            None => self.top.max(SEGMENT).next_multiple_of(size.min(SEGMENT)),
        };
        if start + size > MOST_BYTES {
            fail(
                HEAP_OVERFLOW,
                format_args!("there is no room for {wanted} more bytes"),
            );
        }
        self.top = self.top.max(start + size);
        self.live.insert(start, Block { size, moment });
        start..start + size
    }

    /// Whether a block started there.
    pub(super) fn give_back(&mut self, start: usize) -> bool {
        let Some(block) = self.live.remove(&start) else {
            return false;
        };
        self.spare.entry(block.size).or_default().push(start);
        true
    }

    pub(super) fn give_back_since(&mut self, moment: u32) {
        for (start, block) in self.live.extract_if(.., |_, block| block.moment >= moment) {
            self.spare.entry(block.size).or_default().push(start);
        }
    }
}
