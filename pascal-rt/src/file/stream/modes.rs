//! How a stream starts and stops being read or written.

use std::fs;
use std::io::{ErrorKind, Seek, SeekFrom};

use super::{Binding, Mode, OFF, Stream, UNBOUNDED};
use crate::error::Fallible;
use crate::text::console;

impl Stream {
    /// Starts reading from the beginning. A temporary file that was never written is empty.
    ///
    /// Unless it is segmented, a file that is read `raw` shows a table of segments as data.
    pub(crate) fn reset(&mut self, raw: bool) -> Fallible {
        match &self.binding {
            Binding::Stdin => return Ok(()),
            // The standard leaves this open. It stays at its end, where nothing can be read.
            Binding::Stdout if self.is_iso() => return Ok(()),
            Binding::Stdout => return Err(self.error("cannot be reset")),
            Binding::Temporary if self.mode == Mode::Unopened && self.is_iso() => {
                return Err(self.error("is reset, but has never been rewritten"));
            }
            Binding::Temporary if self.disk.is_none() => self.window.bytes.truncate(self.write_at),
            Binding::Temporary => {
                self.flush()?;
                self.seek_disk(0)?;
                self.stop = self.length;
            }
            Binding::External { .. } => {
                self.reopen(fs::File::options().read(true))?;
                self.stop = UNBOUNDED;
                self.segments.ends.clear();
                if self.segments.active || !raw {
                    self.find_segments()?;
                }
            }
        }
        self.enter(Mode::Reading, 0, OFF);
        if self.segments.active {
            self.start_segments()?;
        }
        Ok(())
    }

    /// Empties the file and starts writing.
    pub(crate) fn rewrite(&mut self) -> Fallible {
        self.check_writable()?;
        match &self.binding {
            Binding::Stdin | Binding::Stdout => return Ok(()),
            Binding::Temporary => self.seek_disk(0)?,
            Binding::External { .. } => {
                self.reopen(fs::File::options().write(true).create(true).truncate(true))?;
            }
        }
        (self.length, self.last_flushed) = (0, None);
        self.segments.ends.clear();
        self.enter(Mode::Writing, OFF, 0);
        Ok(())
    }

    /// Makes sure that the file is being written. One that is being read must be `at_end`.
    pub(crate) fn start_appending(&mut self, at_end: bool) -> Fallible {
        if self.is_writing() {
            return Ok(());
        }
        self.check_writable()?;
        if !self.is_reading() {
            return Err(self.nothing_to_read());
        }
        if self.is_iso() {
            return Err(self.error("is being read, and cannot be written before rewrite"));
        }
        if !at_end || self.segment().is_some() {
            return Err(self.error("is being read, and cannot be written before its end"));
        }
        let end = self.window.end();
        match self.binding {
            Binding::External { .. } => self.reopen_to_append(end)?,
            _ if self.disk.is_some() => self.window.restart(end),
            _ => {}
        }
        if !self.segments.active {
            self.segments.ends.clear();
        }
        (self.length, self.last_flushed) = (self.window.position(0), None);
        self.enter(Mode::Writing, OFF, self.window.bytes.len());
        Ok(())
    }

    /// Reopens an external file to write at `end`. What follows, such as a table of segments, goes.
    fn reopen_to_append(&mut self, end: u64) -> Fallible {
        if self.stop == UNBOUNDED {
            self.reopen(fs::File::options().append(true))?;
            self.window.restart_in_place(end);
            return Ok(());
        }
        self.reopen(fs::File::options().write(true))?;
        if let Some(Err(cause)) = self.disk.as_ref().map(|disk| disk.set_len(end)) {
            return Err(self.failure("write", cause));
        }
        self.seek_disk(end)
    }

    /// Empties the buffer, and moves to `position` on disk.
    pub(super) fn seek_disk(&mut self, position: u64) -> Fallible {
        self.window.restart_in_place(position);
        match self
            .disk
            .as_mut()
            .map(|disk| disk.seek(SeekFrom::Start(position)))
        {
            Some(Err(cause)) => Err(self.failure("move in", cause)),
            _ => Ok(()),
        }
    }

    /// Closes an external file, and opens it in another way.
    fn reopen(&mut self, options: &fs::OpenOptions) -> Fallible {
        self.close_external()?;
        if let Binding::External { path, .. } = &self.binding {
            // A folder would open for reading, and fail only when it is read.
            let opened = if path.is_dir() {
                Err(ErrorKind::IsADirectory.into())
            } else if path.as_os_str() == "/dev/tty" {
                // Old programs write their messages there, and a batch job has no terminal.
                let errors = || fs::OpenOptions::new().append(true).open("/dev/stderr");
                options
                    .open(path)
                    .or_else(|cause| errors().map_err(|_| cause))
            } else {
                options.open(path)
            };
            self.disk = Some(opened.map_err(|cause| self.failure("open", cause))?);
        }
        Ok(())
    }

    pub(super) fn close_external(&mut self) -> Fallible {
        let mut outcome = self.flush();
        if outcome.is_ok() && self.is_writing() && self.segments.active {
            outcome = self.write_segments();
        }
        self.enter(Mode::Unopened, OFF, OFF);
        self.window.restart_in_place(0);
        self.disk = None;
        outcome
    }
}

impl Drop for Stream {
    fn drop(&mut self) {
        let outcome = match self.binding {
            Binding::External { .. } => self.close_external(),
            Binding::Stdout => console::flush(),
            Binding::Temporary | Binding::Stdin => Ok(()),
        };
        if let Err(error) = outcome {
            error.defer();
        }
    }
}
