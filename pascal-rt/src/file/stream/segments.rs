//! A stream in segments: reading stops at the end of each, and moves between them by seeking.

use super::{Binding, Mode, OFF, Stream, UNBOUNDED, index, temporary};
use crate::error::Fallible;

#[derive(Default)]
pub(super) struct Segments {
    /// Whether the program takes the file as segmented.
    pub(super) active: bool,
    /// Where each finished segment ends.
    pub(super) ends: Vec<u64>,
    /// The one being read; past the last at the end of the file.
    current: usize,
}

impl Stream {
    pub(crate) fn make_segmented(&mut self) {
        self.segments.active = true;
    }

    /// The number of the segment being read, counting from 1, if the file has such segments.
    #[inline]
    pub(crate) fn segment(&self) -> Option<usize> {
        let Segments {
            active,
            ref ends,
            current,
        } = self.segments;
        (active && self.is_reading() && current < ends.len()).then_some(current + 1)
    }

    /// Whether a file that has no component ready is at its end, and not just at a segment's.
    // Out of line, so that it takes no registers from a loop that tests `eof`.
    #[cold]
    pub(crate) fn is_past_segments(&self) -> Fallible<bool> {
        self.check_open()?;
        Ok(self.segment().is_none())
    }

    /// Finishes the segment being written.
    pub(crate) fn end_segment(&mut self) {
        if !matches!(self.binding, Binding::Stdout) {
            self.segments.active = true;
            self.segments.ends.push(self.offset());
        }
    }

    /// Starts reading `count` segments from the current one, or as near as the file allows.
    pub(crate) fn read_segment(&mut self, count: i64) -> Fallible {
        let from = match self.mode {
            Mode::Reading if self.segments.active => self.segments.current,
            Mode::Writing => self.segments.ends.len(),
            _ => 0,
        };
        if !(self.is_reading() && self.segments.active) {
            self.segments.active = true;
            self.reset(false)?;
        }
        if self.stop != UNBOUNDED {
            let last = self.segments.ends.len() as i64;
            return self.go_to_segment((from as i64).saturating_add(count).clamp(0, last) as usize);
        }
        if count <= 0 {
            return Err(self.error("can only be read forwards"));
        }
        loop {
            self.read_at = self.window.bytes.len();
            if !self.refill()? {
                return Ok(());
            }
        }
    }

    /// Drops the segment that `read_segment` would go to and those after it, and starts writing.
    pub(crate) fn rewrite_segment(&mut self, count: i64) -> Fallible {
        self.check_writable()?;
        match &self.binding {
            Binding::Stdout => return Ok(()),
            Binding::External { path, .. } if !path.exists() => return self.rewrite(),
            _ => self.read_segment(count)?,
        }
        self.segments.ends.truncate(self.segments.current);
        self.start_appending(true)
    }

    /// Reads the table of an external file that has just been opened, if it has one.
    pub(super) fn find_segments(&mut self) -> Fallible {
        let Some(disk) = &mut self.disk else {
            return Ok(());
        };
        let size = match disk.metadata() {
            Ok(metadata) if metadata.is_file() => metadata.len(),
            _ => return Ok(()),
        };
        match index::read(disk, size) {
            Ok(Some(ends)) => {
                self.stop = ends.last().copied().unwrap_or(0);
                self.segments.ends = ends;
            }
            Ok(None) if self.segments.active => self.stop = size,
            Err(cause) if self.segments.active => return Err(self.failure("read", cause)),
            Ok(None) | Err(_) => {}
        }
        self.length = self.stop;
        self.seek_disk(0)
    }

    /// Starts reading the first segment of a file that has just been reset.
    pub(super) fn start_segments(&mut self) -> Fallible {
        if self.disk.is_none() {
            // The fast path reads all that is in memory, and so would not stop between segments.
            self.write_at = self.window.bytes.len();
            self.flush()?;
            if self.disk.is_none() {
                self.disk =
                    Some(temporary::create().map_err(|cause| self.failure("write", cause))?);
            }
        } else if self.stop == UNBOUNDED {
            return Ok(());
        }
        self.complete_segments();
        self.go_to_segment(0)
    }

    /// Appends the table to an external file that has been written and flushed.
    pub(super) fn write_segments(&mut self) -> Fallible {
        self.complete_segments();
        match &mut self.disk {
            Some(disk) if !self.segments.ends.is_empty() => index::write(disk, &self.segments.ends)
                .map_err(|cause| self.failure("write", cause)),
            _ => Ok(()),
        }
    }

    /// Makes a segment of whatever follows the last one.
    fn complete_segments(&mut self) {
        if self.length > self.segments.ends.last().copied().unwrap_or(0) {
            self.segments.ends.push(self.length);
        }
    }

    fn go_to_segment(&mut self, number: usize) -> Fallible {
        let ends = &self.segments.ends;
        let start = ends[..number].last().copied().unwrap_or(0);
        self.stop = ends.get(number).copied().unwrap_or(start);
        self.segments.current = number;
        self.enter(Mode::Reading, 0, OFF);
        self.seek_disk(start)
    }
}
