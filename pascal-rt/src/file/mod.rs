//! Files of components, and the buffered bytes that they share with text files.

mod binding;
mod component;
mod control;
pub(crate) mod names;
mod segmented;
mod stream;
mod temporary;

use std::fmt;

pub(crate) use binding::Binding;
pub use binding::check_arguments;
pub use component::{Component, decode_field, encode_field, field_size};
pub(crate) use names::Options;
pub(crate) use stream::Stream;

use crate::error::{Fallible, OrRaise};
use crate::text::console;

/// Pascal's `file of T`. The default is a temporary file, which spills to disk as it grows.
///
/// As the Report allows, a file that has been read to its end can be extended. Dropping a file
/// flushes it.
///
/// ```
/// use pascal_rt::prelude::*;
///
/// let mut tape = File::<Int>::default();
/// tape.rewrite();
/// tape.write(int(1));
/// tape.buffer = int(2);
/// tape.put();
///
/// tape.reset();
/// assert_eq!(tape.read(), 1);
/// assert_eq!(tape.buffer, 2);
/// tape.get();
/// assert!(tape.eof());
/// ```
#[derive(Default)]
pub struct File<T> {
    /// The buffer variable, `f↑`: the current component, or the next one to be written.
    pub buffer: T,
    /// Whether `buffer` came from the file, so that the end has not been reached.
    loaded: bool,
    stream: Stream,
}

impl<T: Default> File<T> {
    /// A file of the program's heading.
    ///
    /// Its path is given by the argument `name=path`; or else by the argument at `position`,
    /// counting from 1 among those without `=`; or else it is `name`. Under [`run`](crate::run)
    /// and [`capture`](crate::capture) it is always `name`.
    pub fn external(name: &str, position: usize) -> Self {
        let stream = Stream::new(Binding::external(name, position));
        Self {
            buffer: T::default(),
            loaded: false,
            stream,
        }
    }
}

impl<T> File<T> {
    /// Makes writing to this file a run-time error.
    #[must_use]
    pub fn read_only(mut self) -> Self {
        self.stream.forbid_writing();
        self
    }

    /// Whether no component is left to read. Always true while writing.
    #[inline]
    #[track_caller]
    pub fn eof(&self) -> bool {
        !self.loaded && self.stream.is_past_segments().or_raise()
    }
}

impl<T: Component> File<T> {
    /// Even an empty record takes a byte, so that a file of them has a length.
    const STRIDE: usize = if T::SIZE == 0 { 1 } else { T::SIZE };

    /// Starts reading, with the first component in the buffer variable.
    #[track_caller]
    pub fn reset(&mut self) {
        self.stream.reset(Self::STRIDE == 1).or_raise();
        self.refill_and_load().or_raise();
    }

    /// Empties the file and starts writing.
    #[track_caller]
    pub fn rewrite(&mut self) {
        self.stream.rewrite().or_raise();
        self.loaded = false;
    }

    /// Moves on to the next component. At the end of the file, that is a run-time error.
    #[inline]
    #[track_caller]
    pub fn get(&mut self) {
        match self.stream.take(Self::STRIDE) {
            Some(bytes) if self.buffer.decode(&bytes[..T::SIZE]) => {}
            Some(_) => self.bad_component().raise(),
            None => self.get_slowly().or_raise(),
        }
    }

    /// Appends the buffer variable. Before the end of the file, that is a run-time error.
    #[inline]
    #[track_caller]
    pub fn put(&mut self) {
        match self.stream.claim(Self::STRIDE) {
            Some(bytes) => Self::encode(&self.buffer, bytes),
            None => self.put_slowly().or_raise(),
        }
    }

    /// The current component, after which the file moves on.
    #[inline]
    #[track_caller]
    pub fn read(&mut self) -> T
    where
        T: Clone,
    {
        let component = self.buffer.clone();
        self.get();
        component
    }

    /// Appends `component`.
    #[inline]
    #[track_caller]
    pub fn write(&mut self, component: T) {
        self.buffer = component;
        self.put();
    }

    #[cold]
    #[inline(never)]
    fn get_slowly(&mut self) -> Fallible {
        if !self.loaded {
            return Err(self.stream.nothing_to_read());
        }
        self.refill_and_load()
    }

    fn refill_and_load(&mut self) -> Fallible {
        self.loaded = false;
        while self.stream.unread().len() < Self::STRIDE && self.stream.refill()? {}
        let at_end = self.stream.unread().is_empty();
        match self.stream.take(Self::STRIDE) {
            Some(bytes) if self.buffer.decode(&bytes[..T::SIZE]) => self.loaded = true,
            Some(_) => return Err(self.bad_component()),
            None if at_end => {}
            None => return Err(self.stream.error("ends in the middle of a component")),
        }
        Ok(())
    }

    #[cold]
    fn put_slowly(&mut self) -> Fallible {
        self.stream.start_appending(!self.loaded)?;
        if let Binding::Stdout = self.stream.binding() {
            let mut bytes = vec![0; Self::STRIDE];
            Self::encode(&self.buffer, &mut bytes);
            return console::write(&bytes);
        }
        Self::encode(&self.buffer, self.stream.make_room(Self::STRIDE)?);
        Ok(())
    }

    #[inline]
    fn encode(component: &T, bytes: &mut [u8]) {
        let (used, padding) = bytes.split_at_mut(T::SIZE);
        component.encode(used);
        padding.fill(0);
    }

    #[cold]
    fn bad_component(&self) -> crate::Error {
        self.stream
            .error("holds a value that is not of its component type")
    }
}

impl<T: fmt::Debug> fmt::Debug for File<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut file = f.debug_struct("File");
        file.field("binding", self.stream.binding())
            .field("buffer", &self.buffer);
        file.finish_non_exhaustive()
    }
}
