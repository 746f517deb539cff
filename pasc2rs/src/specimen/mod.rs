//! Small programs that each show one step of the translation, with a snapshot beside each.
//!
//! A first line such as `{ options: turbo traced }` says how one is translated.

mod subject;

pub(crate) use subject::{Subject, list, listed, section};

use crate::model::Program;
use crate::{Checks, Options, Shape, Source, guess};
use similar::TextDiff;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

pub(crate) struct Specimen {
    /// The name of its file: the step that it shows, and after a `-` what sets it apart.
    pub name: String,
    pub source: Source,
    pub options: Options,
    folder: PathBuf,
}

impl Specimen {
    pub fn read(path: &Path) -> Self {
        let (name, text) = (stem(path), fs::read_to_string(path).unwrap());
        let heading = text.strip_prefix("{ options:");
        let (words, pascal) = heading.map_or(("", &text[..]), |it| it.split_once('}').unwrap());
        let mut options = Options::default();
        for word in words.split_whitespace() {
            match word {
                "bottom-rungs" => options.bottom_rungs = true,
                "full-checks" => options.checks = Checks::Full,
                "library" => options.shape = Shape::Library,
                "traced" => options.traced = true,
                dialect => options.dialect = dialect.parse().unwrap(),
            }
        }
        Self {
            source: Source::new(&name, pascal),
            name,
            options,
            folder: path.parent().unwrap().into(),
        }
    }

    pub fn step(&self) -> &str {
        step(&self.name)
    }

    pub fn checked(&self) -> Program {
        let checked = guess::checked(&self.source, &self.options);
        (checked.program).unwrap_or_else(|| panic!("{}", checked.diagnostics))
    }

    pub fn assert_snapshot(&self, shown: &str) {
        assert!(!shown.trim().is_empty(), "{} shows nothing", self.name);
        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path(&self.folder);
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings.remove_snapshot_suffix();
        settings.bind(|| insta::assert_snapshot!(&self.name[..], shown));
    }
}

/// What the last stages make of a tree that is small enough for one file.
pub(crate) fn printed(mut file: crate::rust::File) -> String {
    crate::split::split(&mut file);
    crate::print::print(&file, None).0
}

/// All lines of both texts, with `-` and `+` before those that only one has. None if they are equal.
pub(crate) fn difference(before: &str, after: &str) -> Option<String> {
    let diff = TextDiff::from_lines(before, after);
    let lines = diff.iter_all_changes().map(|change| {
        let line = format!("{} {}", change.tag(), change.value());
        format!("{}\n", line.trim_end())
    });
    (before != after).then(|| lines.collect())
}

/// The steps of a stage that have a specimen. Each specimen must have its snapshot, and the reverse.
pub(crate) fn steps_shown(stage: &str) -> BTreeSet<String> {
    let files = entries(&format!("{stage}/tests/specimens"));
    let [programs, snapshots] = ["pas", "snap"].map(|wanted| {
        let is_wanted = |path: &&PathBuf| path.extension().is_some_and(|it| it == wanted);
        BTreeSet::from_iter(files.iter().filter(is_wanted).map(|path| stem(path)))
    });
    assert_eq!(programs, snapshots, "specimens and snapshots differ");
    programs.iter().map(|name| step(name).to_owned()).collect()
}

/// The modules of a stage, with those inside another as `outer.inner`.
pub(crate) fn modules(folder: &str) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    for path in entries(folder) {
        let name = stem(&path);
        if path.is_dir() && name != "tests" {
            let inner = modules(&format!("{folder}/{name}"));
            found.extend(inner.iter().map(|inner| format!("{name}.{inner}")));
            found.insert(name);
        } else if path.extension().is_some_and(|it| it == "rs") && name != "mod" {
            found.insert(name);
        }
    }
    found
}

fn entries(folder: &str) -> Vec<PathBuf> {
    let sources = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let entries = fs::read_dir(sources.join(folder)).unwrap();
    entries.map(|entry| entry.unwrap().path()).collect()
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_str().unwrap().to_owned()
}

fn step(name: &str) -> &str {
    name.split_once('-').map_or(name, |(step, _)| step)
}
