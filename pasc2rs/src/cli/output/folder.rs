//! A folder with a record of the files that pasc2rs wrote there.

use super::Changes;
use super::record::{self, Record};
use crate::cli::failure::{Failure, Result};
use std::path::Path;

pub struct Folder<'a> {
    pub path: &'a Path,
    /// What an earlier translation wrote here.
    pub old: Record,
}

impl<'a> Folder<'a> {
    pub fn open(path: &'a Path, changes: &Changes) -> Result<Self> {
        if path.exists() && !path.is_dir() {
            return Err(Failure::Setup(format!(
                "`{}` exists and is not a folder; name another place with -o",
                path.display()
            )));
        }
        let old = changes.read(&path.join(record::NAME));
        let old = old.and_then(|text| Record::parse(&text));
        Ok(Self {
            path,
            old: old.unwrap_or_default(),
        })
    }

    pub fn is_recorded(&self) -> bool {
        self.path.join(record::NAME).is_file()
    }

    /// Whether a file is there as pasc2rs wrote it.
    pub fn has_unedited(&self, name: &str, changes: &Changes) -> bool {
        let old = changes.read(&self.path.join(name));
        old.is_some_and(|old| self.old.vouches_for(name, &old))
    }

    /// Writes the files and their record. Removes those that only an earlier translation needed,
    /// unless they were edited or `stays` says so.
    pub fn write(
        &self,
        mut files: Vec<(String, Vec<u8>)>,
        stays: impl Fn(&str) -> bool,
        changes: &mut Changes,
    ) -> Result {
        let mut new = Record::of(&files);
        new.inherit(&self.old, stays);
        // Last, so that after a crash each file is either as recorded or as it should be.
        files.push((record::NAME.into(), new.to_string().into()));

        for (name, bytes) in files {
            changes.write(&self.path.join(&name), bytes, |old| match name.as_str() {
                record::NAME => Record::parse(old).is_some(),
                name => self.old.vouches_for(name, old),
            })?;
        }
        for name in self.old.dropped_by(&new) {
            if self.has_unedited(name, changes) {
                changes.remove(self.path.join(name));
            }
        }
        Ok(())
    }
}
