//! What Pascal-H adds to a stream: closing it, giving it another name, and moving about in it.

use super::{Binding, Mode, OFF, Stream, UNBOUNDED};
use crate::error::Fallible;
use crate::file::Options;
use crate::text::console;

impl Stream {
    /// Closes the file and, if there is a `binding`, makes it stand for that.
    pub(crate) fn rebind(&mut self, binding: Option<Binding>) -> Fallible {
        self.close()?;
        if let Some(binding) = binding {
            let mut new = Self::new(binding);
            (new.read_only, new.iso, new.refusing) = (self.read_only, self.iso, self.refusing);
            new.segments.active = self.segments.active;
            *self = new;
        }
        Ok(())
    }

    /// Takes the `outcome` of opening the file, and leaves it at its end if that failed.
    pub(crate) fn note_opening(&mut self, outcome: Fallible, options: Options) -> Fallible {
        if outcome.is_ok() {
            return Ok(());
        }
        self.close()?;
        self.enter(Mode::Failed, OFF, OFF);
        if options.tolerant { Ok(()) } else { outcome }
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.mode == Mode::Failed
    }

    /// Flushes the file and leaves it at its end. The standard streams stay open.
    pub(crate) fn close(&mut self) -> Fallible {
        match self.binding {
            _ if !(self.is_reading() || self.is_writing()) => return Ok(()),
            Binding::Stdin | Binding::Stdout => return self.publish(),
            Binding::External { .. } => self.close_external()?,
            Binding::Temporary if self.disk.is_none() => self.window.bytes.truncate(self.write_at),
            Binding::Temporary => self.flush()?,
        }
        self.enter(Mode::Closed, OFF, OFF);
        Ok(())
    }

    /// Lets other programs see what has been written.
    pub(crate) fn publish(&mut self) -> Fallible {
        match self.binding {
            Binding::External { .. } => self.flush(),
            Binding::Stdout => console::flush(),
            Binding::Temporary | Binding::Stdin => Ok(()),
        }
    }

    pub(crate) fn check_positioned(&self) -> Fallible {
        if matches!(self.binding, Binding::Stdin | Binding::Stdout) || self.segments.active {
            Err(self.error("has no positions, being segmented or the terminal"))
        } else if self.is_reading() || self.is_writing() {
            Ok(())
        } else {
            Err(self.nothing_to_read())
        }
    }

    /// Goes on reading at `offset`, or at the end if that comes first. The file must be being read.
    pub(crate) fn read_from(&mut self, offset: u64) -> Fallible {
        let length = match &self.disk {
            None => {
                self.read_at = offset.min(self.window.bytes.len() as u64) as usize;
                return Ok(());
            }
            Some(disk) if self.stop == UNBOUNDED => disk
                .metadata()
                .map_err(|cause| self.failure("move in", cause))?
                .len(),
            Some(_) => self.stop,
        };
        let offset = offset.min(length);
        if let Some(index) = self.window.index_of(offset) {
            self.read_at = index;
            return Ok(());
        }
        self.read_at = 0;
        self.seek_disk(offset)
    }
}
