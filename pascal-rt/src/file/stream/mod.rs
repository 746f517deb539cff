//! The bytes of a file: one bounded buffer, and the states of reading and writing.

mod control;
mod index;
mod modes;
mod segments;

use std::fmt::Display;
use std::{fs, io, mem};

use segments::Segments;

use super::{Binding, temporary};
use crate::error::{Error, Fallible};
use crate::settings::{Rules, Settings};
use crate::text::{console, input};
use crate::window::Window;

/// The most that is buffered, unless one component is larger.
const CAPACITY: usize = 64 << 10;

/// A position past any buffer. It sends the wrong operation down the slow path, so that the fast
/// paths need not test the mode.
const OFF: usize = usize::MAX / 2;

/// The `stop` of a file that is read until it yields no more.
const UNBOUNDED: u64 = u64::MAX;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Unopened,
    Reading,
    Writing,
    /// By `close`. Like `Failed`, it counts as being at the end.
    Closed,
    /// Opening the file by name has failed.
    Failed,
}

/// A sequential file of bytes.
pub(crate) struct Stream {
    /// While reading, what has been fetched; while writing, the room to write in.
    window: Window,
    read_at: usize,
    write_at: usize,
    mode: Mode,
    binding: Binding,
    read_only: bool,
    /// Whether ISO 7185 holds for this file, whatever holds for the others.
    iso: bool,
    /// None while a temporary file fits in `window`.
    disk: Option<fs::File>,
    /// Where the components on disk end. Overwriting a temporary file is faster than truncating it.
    length: u64,
    /// Where reading `disk` stops: at `length`, or at the end of a segment.
    stop: u64,
    last_flushed: Option<u8>,
    /// Whether `window` is kept without room, so that each `claim` fails.
    refusing: bool,
    segments: Segments,
}

impl Default for Stream {
    fn default() -> Self {
        Self::new(Binding::Temporary)
    }
}

impl Stream {
    pub(crate) fn new(binding: Binding) -> Self {
        let (mode, read_at) = match binding {
            Binding::Stdin => (Mode::Reading, 0),
            Binding::Stdout => (Mode::Writing, OFF),
            _ => (Mode::Unopened, OFF),
        };
        Self {
            window: Window::default(),
            read_at,
            write_at: OFF,
            mode,
            read_only: false,
            iso: false,
            binding,
            disk: None,
            length: 0,
            stop: UNBOUNDED,
            last_flushed: None,
            refusing: false,
            segments: Segments::default(),
        }
    }

    #[inline]
    pub(crate) fn binding(&self) -> &Binding {
        &self.binding
    }

    pub(crate) fn forbid_writing(&mut self) {
        self.read_only = true;
    }

    pub(crate) fn make_iso(&mut self) {
        self.iso = true;
    }

    pub(crate) fn is_iso(&self) -> bool {
        self.iso || Settings::current().rules == Rules::Iso
    }

    #[inline]
    pub(crate) fn is_reading(&self) -> bool {
        self.mode == Mode::Reading
    }

    #[inline]
    pub(crate) fn is_writing(&self) -> bool {
        self.mode == Mode::Writing
    }

    #[inline]
    pub(crate) fn check_open(&self) -> Fallible {
        if self.mode == Mode::Unopened {
            Err(self.nothing_to_read())
        } else {
            Ok(())
        }
    }

    /// The bytes that have been fetched but not taken.
    #[inline]
    pub(crate) fn unread(&self) -> &[u8] {
        self.window.bytes.get(self.read_at..).unwrap_or_default()
    }

    /// The next `count` bytes, if the file is being read and they have been fetched.
    #[inline]
    pub(crate) fn take(&mut self, count: usize) -> Option<&[u8]> {
        let bytes = self.window.bytes.get(self.read_at..self.read_at + count)?;
        self.read_at += count;
        Some(bytes)
    }

    /// Fetches more bytes, and says whether there were any. The file must be being read.
    pub(crate) fn refill(&mut self) -> Fallible<bool> {
        match self.binding {
            Binding::Temporary if self.disk.is_none() => return Ok(false),
            Binding::Temporary => {}
            // The source may be a person, who needs to see the prompt.
            _ => console::prompt(self.disk.is_none())?,
        }
        let used = mem::take(&mut self.read_at);
        let wanted = (self.stop - self.window.end()).min(CAPACITY as u64) as usize;
        let outcome = match &mut self.disk {
            Some(disk) => self.window.fetch(disk, used, wanted),
            None if input::is_shared() => {
                self.window.discard(used);
                input::read_line(&mut self.window.bytes)
            }
            None => self.window.fetch_next(&mut io::stdin(), used, wanted),
        };
        outcome
            .map(|count| count > 0)
            .map_err(|cause| self.failure("read", cause))
    }

    /// The place for the next `count` bytes, if the file is being written and has room.
    #[inline]
    pub(crate) fn claim(&mut self, count: usize) -> Option<&mut [u8]> {
        let bytes = self
            .window
            .bytes
            .get_mut(self.write_at..self.write_at + count)?;
        self.write_at += count;
        Some(bytes)
    }

    /// Like `claim`, but flushes or grows the buffer to succeed. The file must be being written.
    pub(crate) fn make_room(&mut self, count: usize) -> Fallible<&mut [u8]> {
        if self.write_at + count > CAPACITY {
            self.flush()?;
        }
        let (start, end) = (self.write_at, self.write_at + count);
        if end > self.window.bytes.len() {
            self.window
                .bytes
                .resize((2 * end).clamp(128, CAPACITY).max(end), 0);
        }
        self.write_at = end;
        Ok(&mut self.window.bytes[start..end])
    }

    /// Makes each `claim` fail from now on. Writing must then go through `push`.
    pub(crate) fn refuse_claims(&mut self) {
        self.refusing = true;
        self.window.bytes.truncate(self.write_at);
    }

    /// Appends `bytes`, and leaves no room after them. The file must be being written.
    pub(crate) fn push(&mut self, bytes: &[u8]) -> Fallible {
        if self.write_at + bytes.len() > CAPACITY {
            self.flush()?;
        }
        self.window.bytes.truncate(self.write_at);
        self.window.bytes.extend_from_slice(bytes);
        self.write_at = self.window.bytes.len();
        Ok(())
    }

    /// The number of bytes that have been taken, or written.
    pub(crate) fn offset(&self) -> u64 {
        self.window.position(match self.mode {
            Mode::Reading => self.read_at,
            Mode::Writing => self.write_at,
            _ => 0,
        })
    }

    /// The byte that was written last.
    pub(crate) fn last_written(&self) -> Option<u8> {
        let written = self.window.bytes.get(..self.write_at).unwrap_or_default();
        written.last().copied().or(self.last_flushed)
    }

    /// An error that says `fault` of this file.
    #[cold]
    pub(crate) fn error(&self, fault: &str) -> Error {
        Error::new(format!("{} {fault}", self.binding))
    }

    /// The error of reading where there is no component.
    #[cold]
    pub(crate) fn nothing_to_read(&self) -> Error {
        match self.mode {
            Mode::Unopened => self.error("is used before reset or rewrite"),
            Mode::Reading if self.segment().is_some() => {
                self.error("is read past the end of a segment (eos)")
            }
            Mode::Reading => self.error("is read past its end (eof)"),
            Mode::Closed => self.error("is used after close"),
            Mode::Failed => self.error("is used, but failed to open"),
            Mode::Writing => self.error("is being written, and cannot be read before reset"),
        }
    }

    fn failure(&self, action: &str, cause: impl Display) -> Error {
        Error::new(format!("cannot {action} {}: {cause}", self.binding))
    }

    pub(crate) fn check_writable(&self) -> Fallible {
        if self.read_only || matches!(self.binding, Binding::Stdin) {
            Err(self.error("is read-only, and cannot be written"))
        } else {
            Ok(())
        }
    }

    fn enter(&mut self, mode: Mode, read_at: usize, write_at: usize) {
        (self.mode, self.read_at, self.write_at) = (mode, read_at, write_at);
    }

    fn flush(&mut self) -> Fallible {
        let Some(&[.., last]) = self.window.bytes.get(..self.write_at) else {
            return Ok(());
        };
        // Bytes that fail to be written are given up, so that closing does not fail again.
        let count = mem::take(&mut self.write_at);
        self.last_flushed = Some(last);
        let disk = match &mut self.disk {
            Some(disk) => Ok(disk),
            None => temporary::create().map(|disk| self.disk.insert(disk)),
        };
        let outcome = disk.and_then(|disk| self.window.store(disk, 0..count));
        if self.refusing {
            self.window.bytes.clear();
        }
        outcome.map_err(|cause| self.failure("write", cause))?;
        self.window.advance(count);
        self.length = self.window.position(0);
        Ok(())
    }
}
