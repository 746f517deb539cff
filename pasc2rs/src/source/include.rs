//! Puts the text of included files in the place of the lines that name them.

use super::decode::{self, Decoder};
use super::{Origin, Source};
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

pub(super) const MOST_DEPTH: usize = 64;
/// For a source with all that it includes.
const MOST_MIB: usize = 64;
/// Each file may include the next one twice, so the depth alone does not bound the work.
pub(super) const MOST_INCLUSIONS: usize = 10_000;

/// Reads a file, up to one byte past the limit: it may be a device that never ends.
pub(super) fn read(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    fs::File::open(path)?
        .take((MOST_MIB << 20) as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

#[derive(Debug, Default)]
pub(super) struct Failures {
    /// Where a line could not be expanded, and why.
    pub lines: Vec<(usize, String)>,
    /// Why none of the text can be used.
    pub whole: Option<String>,
}

#[derive(Default)]
pub(super) struct Expansion {
    pub text: String,
    pub lines: usize,
    pub origins: Vec<Origin>,
    pub files: Vec<PathBuf>,
    pub failures: Failures,
    pub decoder: Decoder,
    /// The contents of the first file, if a guess went into the text.
    pub own: Option<Vec<u8>>,
    pub reading: Option<Reading>,
    pub parts: Vec<usize>,
    inclusions: usize,
    /// The files that are being read, the innermost last.
    open: Vec<PathBuf>,
}

impl Expansion {
    pub(super) fn decode(&mut self, bytes: &[u8], reading: &Reading) -> String {
        if self.text.len() + bytes.len() > MOST_MIB << 20 {
            self.failures.whole = Some(format!(
                "the source is over {MOST_MIB} MiB, which is the limit"
            ));
            return String::new();
        }
        decode::normalize(&self.decoder.decode(bytes, reading.encoding))
    }

    fn add(&mut self, path: &Path, text: &str, reading: &Reading) {
        let file = self
            .files
            .iter()
            .position(|known| known == path)
            .unwrap_or_else(|| {
                self.files.push(path.to_owned());
                self.files.len() - 1
            });
        self.open
            .push(path.canonicalize().unwrap_or_else(|_| path.to_owned()));
        self.origins.push(Origin {
            start: self.lines + 1,
            file,
            line: 1,
        });
        let mut closer = None;
        for (line, number) in text.split_inclusive('\n').zip(1..) {
            match included(line)
                .filter(|_| closer.is_none() && self.failures.whole.is_none())
                .map(|name| self.load(name, path, reading))
            {
                Some(Ok((inner, text))) => {
                    self.add(&inner, &(text + "\n"), reading);
                    self.origins.push(Origin {
                        start: self.lines + 1,
                        file,
                        line: number + 1,
                    });
                    continue;
                }
                Some(Err(reason)) => self.failures.lines.push((
                    self.text.len() + line.len() - line.trim_start().len(),
                    reason,
                )),
                None => closer = open_comment(line, closer),
            }
            self.text += line;
            self.lines += 1;
        }
        self.open.pop();
    }

    fn load(
        &mut self,
        name: &str,
        from: &Path,
        reading: &Reading,
    ) -> Result<(PathBuf, String), String> {
        let mut folders = from
            .parent()
            .into_iter()
            .chain(reading.folders.iter().map(PathBuf::as_path));
        let path = folders
            .find_map(|folder| find(folder, name))
            .ok_or_else(|| format!("cannot find `{name}`"))?;
        if let Some(at) = self
            .open
            .iter()
            .position(|open| path.canonicalize().is_ok_and(|path| path == *open))
        {
            let names = self.open[at..]
                .iter()
                .chain([&path])
                .map(|path| path.file_name().unwrap_or_default().display().to_string());
            return Err(format!(
                "files include each other without end: {}",
                names.collect::<Vec<_>>().join(" → ")
            ));
        } else if self.open.len() > MOST_DEPTH {
            return Err(format!("files are included more than {MOST_DEPTH} deep"));
        }
        self.inclusions += 1;
        if self.inclusions > MOST_INCLUSIONS {
            self.failures.whole = Some(format!(
                "files are included more than {MOST_INCLUSIONS} times"
            ));
        }
        let bytes =
            read(&path).map_err(|error| format!("cannot read `{}`: {error}", path.display()))?;
        Ok((path, self.decode(&bytes, reading)))
    }
}

/// How to read sources from files.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reading {
    /// Where to look for an included file that is not beside the one that names it.
    pub folders: Vec<PathBuf>,
    /// The encoding of the files. By default it is guessed. In Turbo Pascal, a code page here is
    /// also that of the program's characters.
    pub encoding: Option<super::Encoding>,
}

impl Source {
    /// Reads a file, and those that it includes. One of them that cannot be read, or more than
    /// 64 MiB in all, is an error in the Pascal, which `check` reports.
    pub fn read(path: impl AsRef<Path>, reading: &Reading) -> io::Result<Self> {
        Ok(Self::from_file(
            path.as_ref(),
            &read(path.as_ref())?,
            reading,
        ))
    }

    /// Like [`read`](Self::read), for a file whose contents are at hand.
    pub fn from_file(path: &Path, bytes: &[u8], reading: &Reading) -> Self {
        Self::file_decoded_by(Decoder::default(), path, bytes, reading)
    }

    pub(super) fn file_decoded_by(
        decoder: Decoder,
        path: &Path,
        bytes: &[u8],
        reading: &Reading,
    ) -> Self {
        let mut expansion = Expansion {
            decoder,
            ..Expansion::default()
        };
        let text = expansion.decode(bytes, reading);
        expansion.add(path, &text, reading);
        expansion.own = expansion.decoder.guessed.as_ref().map(|_| bytes.to_vec());
        expansion.reading = Some(reading.clone());
        Self::expanded(expansion)
    }
}

/// The name in Berkeley Pascal's `#include "name"`.
fn included(line: &str) -> Option<&str> {
    let quoted = line
        .trim_start()
        .strip_prefix('#')?
        .trim_start()
        .strip_prefix("include")?
        .trim_start();
    let quote = quoted
        .chars()
        .next()
        .filter(|quote| ['"', '\''].contains(quote))?;
    Some(quoted[1..].split_once(quote)?.0)
}

/// What would close the comment that is open at the end of a line.
fn open_comment(mut line: &str, mut closer: Option<&'static str>) -> Option<&'static str> {
    loop {
        if let Some(wanted) = closer {
            let Some((_, rest)) = line.split_once(wanted) else {
                return closer.filter(|&closer| closer != "'");
            };
            line = rest;
        }
        let at = line.find(['{', '(', '\''])?;
        let opener = [("{", "}"), ("(*", "*)"), ("'", "'")]
            .into_iter()
            .find(|(opener, _)| line[at..].starts_with(opener));
        (closer, line) = (
            opener.map(|(_, closer)| closer),
            &line[at + opener.map_or(1, |(opener, _)| opener.len())..],
        );
    }
}

/// Names from other systems have either slash, and letters in any case.
pub(super) fn find(folder: &Path, name: &str) -> Option<PathBuf> {
    let mut path = folder.join(name);
    if !path.is_file() {
        path = folder.to_owned();
        for part in name.split(['/', '\\']).filter(|part| !part.is_empty()) {
            let entries = fs::read_dir(Path::new(".").join(&path))
                .ok()?
                .flatten()
                .map(|entry| entry.file_name());
            let alike = entries
                .filter(|entry| entry.eq_ignore_ascii_case(part))
                .min();
            path = if path.join(part).exists() {
                path.join(part)
            } else {
                path.join(alike?)
            };
        }
    }
    path.is_file().then_some(path)
}
