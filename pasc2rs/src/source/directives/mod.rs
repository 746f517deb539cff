//! Gathers a program with directives into one text: its units first, included files in their
//! places, and blanks where a condition leaves text out.

mod comment;
mod scan;

pub(crate) use comment::{
    Directive, OBJECT_PASCAL, STANDARD_UNITS, foreign_mode, refusal, switches,
};
pub(crate) use scan::{Symbol, symbols};

use super::decode::Decoder;
use super::include::{self, Expansion, MOST_DEPTH, MOST_INCLUSIONS};
use super::{Origin, Source};
use comment::Conditions;
use scan::{Event, Scanner};
use std::collections::BTreeSet;
use std::collections::HashSet;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

/// DOS keeps this much of a unit's name in that of its file.
const LONGEST_STEM: usize = 8;
/// How many files are searched for a unit, and how many bytes of each.
const MOST_SEARCHED: usize = 2000;
const MOST_BEFORE_HEADING: u64 = 16 << 10;

/// Whole lines of one file.
struct Piece {
    file: usize,
    line: usize,
    text: String,
    /// Where a directive cannot be followed, and why.
    failures: Vec<(usize, String)>,
}

/// A program or a unit, with the files that it includes.
#[derive(Default)]
struct Compilation {
    pieces: Vec<Piece>,
    used: Vec<String>,
    /// The name in its heading, in lower case, if it is a unit.
    unit: Option<String>,
}

struct Gatherer<'a> {
    source: &'a Source,
    symbols: &'a [String],
    expansion: Expansion,
    units: HashSet<String>,
    /// The files that are being read, the innermost last.
    open: Vec<usize>,
    loads: usize,
}

pub(super) fn expand(source: &Source, symbols: &[String], decoder: Decoder) -> Source {
    let mut gatherer = Gatherer {
        source,
        symbols,
        expansion: Expansion::default(),
        units: HashSet::new(),
        open: Vec::new(),
        loads: 0,
    };
    gatherer
        .expansion
        .files
        .push(source.base.join(&source.files[0]));
    gatherer.expansion.decoder = decoder;
    let main = gatherer.scan(0, source.text());
    gatherer.add(0, main);
    Source::expanded(gatherer.expansion).relative_to(&source.base)
}

impl Gatherer<'_> {
    fn scan(&mut self, file: usize, text: &str) -> Compilation {
        let mut scanner = Scanner::new(Conditions::new(self.symbols));
        let mut compilation = Compilation::default();
        self.file(file, text, &mut scanner, &mut compilation);
        compilation.unit = scanner.unit_name();
        compilation
    }

    /// Adds its text, after that of the units that it uses.
    fn add(&mut self, file: usize, Compilation { pieces, used, unit }: Compilation) {
        self.units.extend(unit);
        for unit in used {
            // The checker reports a unit that is not there.
            if !STANDARD_UNITS.contains(&&unit[..])
                && self.units.insert(unit.clone())
                && let Some((file, found)) = self.find_unit(&unit, file)
            {
                self.add(file, found);
            }
        }
        let all = &mut self.expansion;
        all.parts.push(all.text.len());
        for Piece {
            file,
            line,
            text,
            failures,
        } in pieces
        {
            all.origins.push(Origin {
                start: all.lines + 1,
                file,
                line,
            });
            let start = all.text.len();
            all.failures.lines.extend(
                failures
                    .into_iter()
                    .map(|(at, reason)| (start + at, reason)),
            );
            all.text += &text;
            all.text.extend((!text.ends_with('\n')).then_some('\n'));
            all.lines += all.text[start..].matches('\n').count();
        }
    }

    fn file(&mut self, file: usize, text: &str, scanner: &mut Scanner, into: &mut Compilation) {
        self.open.push(file);
        let piece = |line, text| Piece {
            file,
            line,
            text,
            failures: Vec::new(),
        };
        let (mut current, mut at) = (piece(1, String::new()), 0);
        while let Some(event) = scanner.next(text, &mut at, &mut current.text) {
            match event {
                Event::Uses(unit) => into.used.push(unit),
                Event::Failure(length, reason) => {
                    current.failures.push((current.text.len() - length, reason))
                }
                Event::Include(length, name) => match self.included(&name, file) {
                    Ok((inner, inside)) => {
                        let line = current.line + current.text.matches('\n').count();
                        let column = text[..at].chars().rev().take_while(|&c| c != '\n').count();
                        into.pieces.push(std::mem::replace(
                            &mut current,
                            piece(line, " ".repeat(column)),
                        ));
                        self.file(inner, &inside, scanner, into);
                    }
                    Err(reason) => current.failures.push((current.text.len() - length, reason)),
                },
            }
        }
        // What follows the file's own `end.` may be notes, which the lexer keeps.
        if file == 0 {
            current.text += &text[at..];
        }
        into.pieces.push(current);
        self.open.pop();
    }

    fn find_unit(&mut self, unit: &str, from: usize) -> Option<(usize, Compilation)> {
        let stems = [unit, unit.get(..LONGEST_STEM).unwrap_or(unit)];
        let named = stems.map(|stem| self.paths(&format!("{stem}.pas"), from));
        let mut named = named.into_iter().flatten();
        named
            .find_map(|path| self.unit_in(path, unit))
            .or_else(|| self.unit_in(self.file_of(unit)?, unit))
    }

    /// None if the file holds something else, such as a program of the same name.
    fn unit_in(&mut self, path: PathBuf, unit: &str) -> Option<(usize, Compilation)> {
        let known = self.expansion.files.len();
        let evidence = self.expansion.decoder.evidence.len();
        let (file, text) = self.load(path).ok()?;
        let compilation = self.scan(file, &text);
        if compilation.unit.as_deref() == Some(unit) {
            return Some((file, compilation));
        }
        self.expansion.files.truncate(known);
        self.expansion.decoder.forget_after(evidence);
        None
    }

    /// The file whose heading names a unit, if it lies beside the program under another name.
    fn file_of(&self, unit: &str) -> Option<PathBuf> {
        let folders = self
            .source
            .found
            .reading
            .as_ref()?
            .folders
            .iter()
            .map(PathBuf::as_path);
        let folders = self.expansion.files[0].parent().into_iter().chain(folders);
        let paths = folders.flat_map(|folder| {
            let entries = Path::new(".").join(folder).read_dir().into_iter().flatten();
            entries
                .flatten()
                .map(|entry| folder.join(entry.file_name()))
                .collect::<BTreeSet<_>>()
        });
        let is_it = |path: &PathBuf| {
            let mut start = Vec::new();
            let is_read = File::open(path)
                .and_then(|file| file.take(MOST_BEFORE_HEADING).read_to_end(&mut start))
                .is_ok();
            is_read
                && scan::unit_name(&String::from_utf8_lossy(&start))
                    .is_some_and(|name| name.eq_ignore_ascii_case(unit))
        };
        let sources = paths.filter(|path| {
            path.extension()
                .is_some_and(|extension| extension.eq_ignore_ascii_case("pas"))
                && path.is_file()
        });
        sources.take(MOST_SEARCHED).find(is_it)
    }

    fn included(&mut self, name: &str, from: usize) -> Result<(usize, String), String> {
        let name = if Path::new(name).extension().is_some() {
            name.to_owned()
        } else {
            format!("{name}.pas")
        };
        let path = self.paths(&name, from).into_iter().next();
        let (file, text) = self.load(path.ok_or_else(|| format!("cannot find `{name}`"))?)?;
        if let Some(at) = self.open.iter().position(|&open| open == file) {
            let files = self.open[at..]
                .iter()
                .chain([&file])
                .map(|&file| &self.expansion.files[file]);
            let names: Vec<_> = files
                .map(|path| path.file_name().unwrap_or_default().to_string_lossy())
                .collect();
            return Err(format!(
                "files include each other without end: {}",
                names.join(" → ")
            ));
        } else if self.open.len() > MOST_DEPTH {
            return Err(format!("files are included more than {MOST_DEPTH} deep"));
        }
        Ok((file, text))
    }

    /// The files that a name may mean, the likeliest first. A path with a drive or folders of the
    /// old machine may also be found by its last part.
    fn paths(&self, name: &str, from: usize) -> Vec<PathBuf> {
        let Some(reading) = &self.source.found.reading else {
            return Vec::new();
        };
        let homes = [from, 0]
            .into_iter()
            .filter_map(|file| self.expansion.files[file].parent());
        let mut folders: Vec<&Path> = homes
            .chain(reading.folders.iter().map(PathBuf::as_path))
            .collect();
        folders.dedup();
        let mut names = vec![name, name.rsplit([':', '\\', '/']).next().unwrap_or(name)];
        names.dedup();
        let found = names.iter().flat_map(|name| {
            folders
                .iter()
                .filter_map(|folder| include::find(folder, name))
        });
        found.collect()
    }

    fn load(&mut self, path: PathBuf) -> Result<(usize, String), String> {
        let (all, reading) = (&mut self.expansion, self.source.found.reading.as_ref());
        let reading = reading.ok_or_else(|| format!("cannot find `{}`", path.display()))?;
        self.loads += 1;
        if self.loads > MOST_INCLUSIONS {
            return Err(format!(
                "files are included more than {MOST_INCLUSIONS} times"
            ));
        }
        let bytes = include::read(&path)
            .map_err(|error| format!("cannot read `{}`: {error}", path.display()))?;
        let text = all.decode(&bytes, reading);
        let known = all.files.iter().position(|known| *known == path);
        all.files.extend(known.is_none().then_some(path));
        Ok((known.unwrap_or(all.files.len() - 1), text))
    }
}
