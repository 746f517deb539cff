//! A file on disk behind one buffer, which serves reading, writing and seeking alike.

use std::fs::File;
use std::ops::Range;

use super::status::{Outcome, READ_FAILED, WRITE_FAILED};
use crate::window::Window;

const CAPACITY: usize = 32 << 10;
/// How much to read after a seek, which may be for one record only.
const FIRST_READ: usize = 2 << 10;

pub(in crate::turbo) struct Disk {
    pub(in crate::turbo) file: File,
    window: Window,
    /// The position in `window`.
    at: usize,
    /// The part of `window` that the file lacks.
    changed: Range<usize>,
}

impl Disk {
    pub(super) fn new(file: File) -> Self {
        Self {
            file,
            window: Window::default(),
            at: 0,
            changed: 0..0,
        }
    }

    pub(super) fn position(&self) -> u64 {
        self.window.position(self.at)
    }

    pub(super) fn size(&self) -> Outcome<u64> {
        let stored = self.file.metadata().or(Err(READ_FAILED))?.len();
        Ok(match self.changed.end {
            0 => stored,
            end => stored.max(self.window.position(end)),
        })
    }

    pub(super) fn seek(&mut self, position: u64) -> Outcome {
        match self.window.index_of(position) {
            Some(at) => self.at = at,
            None => self.restart(position)?,
        }
        Ok(())
    }

    fn restart(&mut self, position: u64) -> Outcome {
        self.flush()?;
        self.window.restart(position);
        self.at = 0;
        Ok(())
    }

    pub(in crate::turbo) fn flush(&mut self) -> Outcome {
        if !self.changed.is_empty() {
            self.window
                .store(&mut self.file, self.changed.clone())
                .or(Err(WRITE_FAILED))?;
            self.changed = 0..0;
        }
        Ok(())
    }

    /// The bytes that come next; none only at the end of the file.
    #[inline]
    pub(super) fn ready(&mut self) -> Outcome<&[u8]> {
        if self.at == self.window.bytes.len() {
            self.refill()?;
        }
        Ok(&self.window.bytes[self.at..])
    }

    #[cold]
    fn refill(&mut self) -> Outcome {
        let wanted = if self.window.bytes.is_empty() {
            FIRST_READ
        } else {
            CAPACITY
        };
        self.restart(self.position())?;
        self.window
            .fetch(&mut self.file, 0, wanted)
            .or(Err(READ_FAILED))?;
        Ok(())
    }

    #[inline]
    pub(super) fn consume(&mut self, count: usize) {
        self.at += count;
    }

    #[inline]
    pub(super) fn write(&mut self, bytes: &[u8]) -> Outcome {
        if bytes.is_empty() {
            return Ok(());
        }
        if self.at >= CAPACITY {
            self.restart(self.position())?;
        }
        let buffer = &mut self.window.bytes;
        let (over, beyond) = bytes.split_at(bytes.len().min(buffer.len() - self.at));
        buffer[self.at..][..over.len()].copy_from_slice(over);
        buffer.extend_from_slice(beyond);
        let first = if self.changed.is_empty() {
            self.at
        } else {
            self.changed.start.min(self.at)
        };
        self.at += bytes.len();
        self.changed = first..self.changed.end.max(self.at);
        Ok(())
    }

    pub(super) fn truncate(&mut self) -> Outcome {
        self.restart(self.position())?;
        self.file.set_len(self.position()).or(Err(WRITE_FAILED))
    }
}

impl Drop for Disk {
    fn drop(&mut self) {
        // Whoever could report a failure has flushed already.
        let _ = self.flush();
    }
}
