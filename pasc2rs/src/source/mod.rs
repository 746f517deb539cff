//! A program's text, and positions in it.

pub(crate) mod code_page;
mod decode;
pub(crate) mod directives;
mod include;
mod likelihood;

pub use decode::Encoding;
pub use include::Reading;

use code_page::{CodePage, Era};
use decode::Decoder;
use include::{Expansion, Failures};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The text of a Pascal program, with the names that messages give its files.
#[derive(Clone)]
pub struct Source {
    files: Arc<[PathBuf]>,
    text: Arc<str>,
    found: Arc<Findings>,
    /// The folder that the names of the files start from.
    base: Arc<Path>,
}

/// What was found in reading the text.
struct Findings {
    line_starts: Vec<usize>,
    origins: Vec<Origin>,
    failures: Failures,
    decoder: Decoder,
    /// The contents of the file itself, if a guess went into the text.
    own: Option<Vec<u8>>,
    /// How to read the files that it names, if it came from a file.
    reading: Option<Reading>,
    /// Where the text of each unit of Turbo Pascal starts, and then that of the file itself.
    parts: Vec<usize>,
}

/// The lines of the text from `start` on are those of a file from `line` on.
#[derive(Clone, Copy, Debug)]
struct Origin {
    start: usize,
    file: usize,
    line: usize,
}

impl Source {
    /// Takes text with any kind of line end. It can include no file.
    pub fn new(name: impl Into<String>, text: &str) -> Self {
        Self::alone(name.into().into(), text, Expansion::default())
    }

    fn alone(name: PathBuf, text: &str, mut expansion: Expansion) -> Self {
        expansion.text = decode::normalize(text);
        expansion.files.push(name);
        expansion.origins.push(Origin {
            start: 1,
            file: 0,
            line: 1,
        });
        Self::expanded(expansion)
    }

    /// Takes the contents of a file in UTF-8, UTF-16, or a common code page.
    pub fn from_bytes(name: impl Into<String>, bytes: &[u8]) -> Self {
        Self::bytes_decoded_by(Decoder::default(), name.into().into(), bytes)
    }

    fn bytes_decoded_by(decoder: Decoder, name: PathBuf, bytes: &[u8]) -> Self {
        let mut expansion = Expansion::default();
        expansion.decoder = decoder;
        let text = expansion.decoder.decode(bytes, None);
        expansion.own = expansion.decoder.guessed.as_ref().map(|_| bytes.to_vec());
        Self::alone(name, &text, expansion)
    }

    fn expanded(expansion: Expansion) -> Self {
        let after_line_ends = expansion.text.match_indices('\n').map(|(at, _)| at + 1);
        let found = Findings {
            line_starts: std::iter::once(0).chain(after_line_ends).collect(),
            origins: expansion.origins,
            failures: expansion.failures,
            decoder: expansion.decoder,
            own: expansion.own,
            reading: expansion.reading,
            parts: expansion.parts,
        };
        Self {
            files: expansion.files.into(),
            text: expansion.text.into(),
            found: found.into(),
            base: Path::new("").into(),
        }
    }

    /// The text with its units and included files, and without what its conditions leave out.
    pub(crate) fn with_directives_followed(&self, symbols: &[String]) -> Self {
        match self.refusal().is_none() && self.found.parts.is_empty() {
            true => self.with_units(symbols),
            false => self.clone(),
        }
    }

    /// The bytes of Turbo Pascal's source are the codes of its characters, so all its files must be
    /// read in one page. That is known only once they have all been found.
    fn with_units(&self, symbols: &[String]) -> Self {
        let first = directives::expand(self, symbols, self.found.decoder.clone());
        let Some(decoder) = first.found.decoder.settled(Era::Dos) else {
            return first;
        };
        let (path, again) = (self.base.join(&self.files[0]), decoder.clone());
        let own = match (&self.found.own, &self.found.reading) {
            (Some(bytes), Some(reading)) => Self::file_decoded_by(again, &path, bytes, reading),
            (Some(bytes), None) => Self::bytes_decoded_by(again, path, bytes),
            (None, _) => return directives::expand(self, symbols, decoder),
        };
        directives::expand(&own.relative_to(&self.base), symbols, decoder)
    }

    /// The same, with the names of its files shortened to their paths from a folder.
    pub fn relative_to(mut self, folder: &Path) -> Self {
        self.base = folder.into();
        self.files = self
            .files
            .iter()
            .map(|file| file.strip_prefix(folder).unwrap_or(file).to_owned())
            .collect();
        self
    }

    /// The file itself, and then those that it includes.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// The text, with `\n` for each line end and included files in their places.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where a byte of the text comes from.
    pub fn position(&self, byte: usize) -> Position {
        let line = self.line(Span::new(byte, byte));
        let (file, number) = self.origin(line);
        let before = self
            .text
            .get(self.found.line_starts[line - 1]..byte)
            .unwrap_or_default();
        Position {
            file,
            line: number,
            column: before.chars().count() + 1,
        }
    }

    /// The character that comes from a position.
    pub(crate) fn find(&self, position: Position) -> Span {
        let mut lines = self.found.line_starts.iter().zip(1..);
        let start = lines
            .find(|(_, line)| self.origin(*line) == (position.file, position.line))
            .map_or(0, |(&start, _)| start);
        let (at, found) = self.text[start..]
            .char_indices()
            .nth(position.column - 1)
            .unwrap_or((0, '\0'));
        Span::new(
            start + at,
            (start + at + found.len_utf8()).min(self.text.len()),
        )
    }

    /// The line of the whole text, counted from 1, on which a span starts.
    pub(crate) fn line(&self, span: Span) -> usize {
        self.found
            .line_starts
            .partition_point(|&start| start <= span.start)
    }

    /// The file that a line of the whole text is in, and its number there.
    pub(crate) fn origin(&self, line: usize) -> (usize, usize) {
        let origin = self.found.origins[self
            .found
            .origins
            .partition_point(|origin| origin.start <= line)
            - 1];
        (origin.file, origin.line + line - origin.start)
    }

    /// Where the text of the first included file starts.
    pub(crate) fn first_inclusion(&self) -> Option<Span> {
        let start = self.found.line_starts[self.found.origins.get(1)?.start - 1];
        Some(Span::new(start, start))
    }

    /// The code page, if it had to be guessed.
    pub(crate) fn guessed(&self) -> Option<&CodePage> {
        self.found.decoder.guessed.as_ref()
    }

    /// The code page that the user named.
    pub(crate) fn named_page(&self) -> Option<&CodePage> {
        self.found.decoder.named.as_ref()
    }

    /// Why none of the text can be used.
    pub(crate) fn refusal(&self) -> Option<&str> {
        self.found.failures.whole.as_deref()
    }

    /// Where the text of the file itself starts, after those of its units.
    pub(crate) fn own_start(&self) -> usize {
        self.found.parts.last().copied().unwrap_or(0)
    }

    pub(crate) fn failure_at(&self, byte: usize) -> Option<&str> {
        let lines = &self.found.failures.lines;
        Some(&lines[lines.binary_search_by_key(&byte, |(at, _)| *at).ok()?].1)
    }
}

/// Without the text, which may be long.
impl std::fmt::Debug for Source {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Source")
            .field("files", &self.files)
            .finish_non_exhaustive()
    }
}

/// A place in one of the files of a [`Source`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// An index into [`Source::files`].
    pub file: usize,
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
}

/// A range of bytes in the text of a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// From the start of this span to the end of another.
    pub fn to(self, last: Self) -> Self {
        Self::new(self.start, last.end.max(self.start))
    }

    pub fn contains(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }
}
