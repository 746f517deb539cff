//! The buffer behind every file on disk: a run of the file's bytes, and where they belong.
//!
//! Its owner keeps the file and the cursors, since the dialects differ there: a standard file is
//! either read or written, and one of Turbo Pascal may be both at once.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::ops::Range;

#[derive(Default)]
pub(crate) struct Window {
    pub(crate) bytes: Vec<u8>,
    /// The position in the file of the first of `bytes`.
    start: u64,
    /// Where the system's own position is. A pipe works as long as that needs no change.
    system_position: u64,
}

/// The `system_position` after a failure, which makes the next transfer seek.
const UNKNOWN: u64 = u64::MAX;

impl Window {
    /// The position in the file of `bytes[index]`.
    #[inline]
    pub(crate) fn position(&self, index: usize) -> u64 {
        self.start + index as u64
    }

    /// The position just past `bytes`.
    pub(crate) fn end(&self) -> u64 {
        self.position(self.bytes.len())
    }

    /// The reverse of [`position`](Self::position), for one in the window or at its end.
    pub(crate) fn index_of(&self, position: u64) -> Option<usize> {
        let index = position.checked_sub(self.start)?;
        (position <= self.end()).then_some(index as usize)
    }

    /// Empties the window and puts it at `position`. The file follows at the next transfer.
    pub(crate) fn restart(&mut self, position: u64) {
        self.bytes.clear();
        self.start = position;
    }

    /// Like `restart`, for a file that is at `position` already.
    pub(crate) fn restart_in_place(&mut self, position: u64) {
        self.restart(position);
        self.system_position = position;
    }

    /// Drops the first `count` bytes.
    pub(crate) fn discard(&mut self, count: usize) {
        self.bytes.drain(..count);
        self.advance(count);
    }

    /// Moves on by `count` bytes, and keeps `bytes` as room to write in.
    pub(crate) fn advance(&mut self, count: usize) {
        self.start += count as u64;
    }

    /// Drops the first `used` bytes, and appends up to `wanted` of those that follow in `file`.
    /// Says how many were ready.
    pub(crate) fn fetch(
        &mut self,
        file: &mut File,
        used: usize,
        wanted: usize,
    ) -> io::Result<usize> {
        self.seek(file, self.end())
            .inspect_err(|_| self.discard(used))?;
        let count = self.fetch_next(file, used, wanted)?;
        self.system_position = self.end();
        Ok(count)
    }

    /// Like `fetch`, for a `source` without positions.
    pub(crate) fn fetch_next(
        &mut self,
        source: &mut impl Read,
        used: usize,
        wanted: usize,
    ) -> io::Result<usize> {
        // Unlike `discard`, this keeps the length, so that the room need not be zeroed again.
        let kept = self.bytes.len() - used;
        self.bytes.copy_within(used.., 0);
        self.advance(used);
        self.bytes.resize(kept + wanted, 0);
        let outcome = loop {
            match source.read(&mut self.bytes[kept..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                outcome => break outcome,
            }
        };
        self.bytes.truncate(kept + outcome.as_ref().unwrap_or(&0));
        outcome
    }

    /// Writes this `part` of `bytes` to its place in `file`.
    pub(crate) fn store(&mut self, file: &mut File, part: Range<usize>) -> io::Result<()> {
        self.seek(file, self.position(part.start))?;
        self.system_position = UNKNOWN;
        file.write_all(&self.bytes[part.clone()])?;
        self.system_position = self.position(part.end);
        Ok(())
    }

    fn seek(&mut self, file: &mut File, position: u64) -> io::Result<()> {
        if self.system_position != position {
            self.system_position = UNKNOWN;
            self.system_position = file.seek(SeekFrom::Start(position))?;
        }
        Ok(())
    }
}
