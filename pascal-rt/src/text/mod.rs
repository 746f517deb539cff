//! Text files: lines of characters, read lazily.

pub(crate) mod console;
mod control;
mod decode;
pub(crate) mod input;
mod lines;
mod numbers;
mod reader;
mod segmented;
mod writer;

use std::cell::RefCell;
use std::{fmt, mem};

use decode::CodePage;
#[cfg(feature = "turbo")]
pub(crate) use decode::stand_in;
use lines::Watch;
use reader::Reader;

use crate::error::{Fallible, OrRaise};
use crate::file::{Binding, Stream};
use crate::int::Int;
use crate::ordinal::Ordinal;
use crate::subrange::{Primitive, Subrange};

/// Pascal's `text`. The default is a temporary file, which spills to disk as it grows.
///
/// Nothing is read until the program looks at it, and standard output is flushed first, so prompts
/// work. A last line without a line end gets one. In text from outside, a byte-order mark, UTF-16,
/// CR LF, CR and closing Ctrl-Z bytes make no difference. Dropping a file flushes it.
///
/// ```
/// use pascal_rt::prelude::*;
///
/// let mut table = Text::default();
/// table.rewrite();
/// writeln!(table, "{:4}{} kg", int(12), fixed(0.5, 6, 2));
///
/// table.reset();
/// assert_eq!(table.read_int(), 12);
/// assert_eq!(table.read_real(), 0.5);
/// assert_eq!((table.read_char(), table.buffer()), (' ', 'k'));
/// table.readln();
/// assert!(table.eof());
/// ```
pub struct Text {
    /// In a cell, because looking at a lazy file may have to read it.
    reader: RefCell<Reader>,
    /// The buffer variable at the end of the file.
    pub(crate) pending: char,
    utf8: Option<CodePage>,
    /// Whether this run made the contents, which then read back as they were written.
    rewritten: bool,
    watch: Option<Box<Watch>>,
}

impl Default for Text {
    fn default() -> Self {
        Self::new(Binding::Temporary)
    }
}

impl Text {
    fn new(binding: Binding) -> Self {
        let mut reader = Reader::default();
        reader.stream = Stream::new(binding);
        reader.restart(true, None);
        Self {
            reader: RefCell::new(reader),
            pending: ' ',
            utf8: None,
            rewritten: false,
            watch: None,
        }
    }

    /// Pascal's `input`, ready to be read.
    ///
    /// What it has fetched but not used when it is dropped goes to the next one. Under
    /// [`main`](crate::main) it fetches far ahead, so only one should be in use at a time.
    /// Elsewhere it takes a line at a time, and leaves the other lines to Rust's `stdin`.
    pub fn stdin() -> Self {
        Self::new(Binding::Stdin)
    }

    /// Pascal's `output`, ready to be written.
    ///
    /// Outside [`main`](crate::main) it shares the buffer of `println!`, so the two keep their
    /// order. If it is a pipe whose reader goes away, the program ends as if by
    /// [`halt`](crate::halt).
    pub fn stdout() -> Self {
        Self::new(Binding::Stdout)
    }

    /// A file of the program's heading, bound as by [`File::external`](crate::File::external).
    pub fn external(name: &str, position: usize) -> Self {
        Self::new(Binding::external(name, position))
    }

    /// Makes writing to this file a run-time error.
    #[must_use]
    pub fn read_only(mut self) -> Self {
        self.reader.get_mut().stream.forbid_writing();
        self
    }

    /// Keeps a file that is not yet in use in UTF-8, in place of one byte for each character.
    ///
    /// A character that Latin-1 lacks reads as `?`.
    #[must_use]
    pub fn utf8(self) -> Self {
        self.converting(CodePage(None))
    }

    /// Like [`utf8`](Self::utf8), for another code page: `upper` has the characters whose codes are
    /// 128 to 255. The program holds each as the `char` with its code.
    #[must_use]
    pub fn code_page(self, upper: &'static str) -> Self {
        self.converting(CodePage(Some(upper)))
    }

    fn converting(mut self, page: CodePage) -> Self {
        self.utf8 = Some(page);
        self.reader.get_mut().restart(true, self.utf8);
        self
    }

    /// Holds this one file to ISO 7185, as [`iso::strict`](crate::iso::strict) does for all.
    #[must_use]
    pub fn iso(mut self) -> Self {
        self.reader.get_mut().stream.make_iso();
        self
    }

    /// Starts reading from the beginning. Does nothing to standard input.
    #[track_caller]
    pub fn reset(&mut self) {
        let reader = self.reader.get_mut();
        if !matches!(reader.stream.binding(), Binding::Stdin) {
            reader.stream.reset(false).or_raise();
            reader.restart(!self.rewritten, self.utf8);
            self.pending = ' ';
        }
    }

    /// Empties the file and starts writing. Does nothing to standard output.
    #[track_caller]
    pub fn rewrite(&mut self) {
        let reader = self.reader.get_mut();
        reader.stream.rewrite().or_raise();
        reader.restart(false, self.utf8);
        self.rewritten = true;
    }

    /// Whether no character is left to read. Always true while writing.
    #[inline]
    #[track_caller]
    pub fn eof(&self) -> bool {
        self.eos() && self.reader.borrow().stream.segment().is_none()
    }

    /// Whether the file is at the end of a line, or at its own end.
    #[inline]
    #[track_caller]
    pub fn eoln(&self) -> bool {
        match self.peek() {
            Some(byte) => byte == b'\n',
            None => self.eoln_at_end().or_raise(),
        }
    }

    /// The buffer variable, `f↑`. At the end of a line or of the file, it is a blank.
    #[inline]
    #[track_caller]
    pub fn buffer(&self) -> char {
        match self.peek() {
            Some(b'\n') => self.reader.borrow().shown(b'\n'),
            Some(byte) => byte.into(),
            None => self.pending,
        }
    }

    /// Assigns to the buffer variable.
    #[inline]
    #[track_caller]
    pub fn set_buffer(&mut self, value: char) {
        let reader = self.reader.get_mut();
        if reader.stream.is_reading() && reader.peek().or_raise().is_some() {
            reader.assign(value);
        } else {
            self.pending = value;
        }
    }

    /// Moves on to the next character. At the end of the file, that is a run-time error.
    #[inline]
    #[track_caller]
    pub fn get(&mut self) {
        let reader = self.reader.get_mut();
        reader.current().or_raise();
        reader.advance();
    }

    /// The buffer variable, after which the file moves on.
    #[inline]
    #[track_caller]
    pub fn read_char(&mut self) -> char {
        let reader = self.reader.get_mut();
        let byte = reader.current().or_raise();
        let shown = reader.shown(byte);
        reader.advance();
        shown
    }

    /// Reads up to `length` characters, and stops at the end of the line.
    #[track_caller]
    pub fn read_string(&mut self, length: usize) -> String {
        let mut text = String::new();
        for _ in 0..length {
            // At the end of the file this fails, as reading a character does.
            if (text.is_empty() && self.eof()) || !self.eoln() {
                text.push(self.read_char());
            }
        }
        text
    }

    /// Skips blanks and line ends, and reads an integer.
    ///
    /// If only blanks remain, the result is 0 and [`eof`](Self::eof) becomes true. If it was true
    /// already, or something else stands there, that is a run-time error.
    #[inline]
    #[track_caller]
    pub fn read_int(&mut self) -> Int {
        Int::from_ordinal(
            self.reader
                .get_mut()
                .read_integer(Int::FIRST, Int::LAST)
                .or_raise(),
        )
    }

    /// Like [`read_int`](Self::read_int), for an integer that must lie in a subrange.
    #[inline]
    #[track_caller]
    pub fn read_subrange<S: Primitive, const LO: i64, const HI: i64>(
        &mut self,
    ) -> Subrange<S, LO, HI> {
        Subrange::from_ordinal(self.reader.get_mut().read_integer(LO, HI).or_raise())
    }

    /// Like [`read_int`](Self::read_int), for a number that may have a fraction and an exponent.
    #[inline]
    #[track_caller]
    pub fn read_real(&mut self) -> f64 {
        self.reader.get_mut().read_real().or_raise()
    }

    /// Moves past the end of the line, without fetching the next.
    ///
    /// At the end of the file that is a run-time error, unless the search for a number has just
    /// led there.
    #[track_caller]
    pub fn readln(&mut self) {
        let reader = self.reader.get_mut();
        if !mem::take(&mut reader.progress.ran_out) {
            reader.skip_while(|byte| byte != b'\n').or_raise();
            self.get();
        }
    }

    #[inline]
    #[track_caller]
    fn peek(&self) -> Option<u8> {
        let fetched = self.reader.borrow().fetched();
        match fetched {
            Some(byte) => Some(byte),
            None => self.fetch().or_raise(),
        }
    }

    #[cold]
    fn eoln_at_end(&self) -> Fallible<bool> {
        match &self.reader.borrow().stream {
            stream if stream.is_iso() => {
                Err(stream.error("is at its end (eof), where eoln is undefined"))
            }
            _ => Ok(true),
        }
    }

    #[cold]
    fn fetch(&self) -> Fallible<Option<u8>> {
        self.reader.borrow_mut().peek()
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reader = self.reader.borrow();
        f.debug_struct("Text")
            .field("binding", reader.stream.binding())
            .finish_non_exhaustive()
    }
}
