//! A project's record of the files that pasc2rs wrote, by which it knows them to be unedited.

use crate::cli::digest;
use std::collections::BTreeMap;
use std::fmt;
use std::path::{Component, Path};

pub const NAME: &str = ".pasc2rs";
const HEADING: &str = "# pasc2rs may overwrite these files until they are edited.";

/// Digests by relative path.
#[derive(Default)]
pub struct Record(BTreeMap<String, String>);

impl Record {
    pub fn of(files: &[(String, Vec<u8>)]) -> Self {
        let digests = files
            .iter()
            .map(|(name, text)| (name.clone(), digest::of_text(text)));
        Self(digests.collect())
    }

    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let mut lines = str::from_utf8(bytes).ok()?.lines();
        lines.next().filter(|&first| first == HEADING)?;
        let entries = lines.map(|line| {
            let (digest, name) = line.split_once(' ')?;
            // Files that are listed may be deleted, so none may lie outside the project.
            let inside = Path::new(name)
                .components()
                .all(|it| matches!(it, Component::Normal(_)));
            (inside && digest::is_digest(digest)).then(|| (name.to_owned(), digest.to_owned()))
        });
        entries.collect::<Option<_>>().map(Self)
    }

    pub fn lists(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn vouches_for(&self, name: &str, text: &[u8]) -> bool {
        self.0.get(name) == Some(&digest::of_text(text))
    }

    /// Takes over what an older record says of the files that stay as they are.
    pub fn inherit(&mut self, older: &Self, stays: impl Fn(&str) -> bool) {
        for (name, digest) in older.0.iter().filter(|(name, _)| stays(name)) {
            self.0.entry(name.clone()).or_insert_with(|| digest.clone());
        }
    }

    /// The files of this record that a newer one lacks.
    pub fn dropped_by<'a>(&'a self, newer: &'a Self) -> impl Iterator<Item = &'a String> {
        self.0.keys().filter(|&name| !newer.0.contains_key(name))
    }
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{HEADING}")?;
        self.0
            .iter()
            .try_for_each(|(name, digest)| writeln!(f, "{digest} {name}"))
    }
}
