//! The copy of the runtime that the members of a workspace share.
//!
//! Cargo unites the features that members ask of one package. So each choice that must not spread
//! to the others is a package of its own, over the same sources.

use super::folder::Folder;
use super::{Changes, manifest};
use crate::cli::failure::{Failure, Result};
use std::path::Path;

/// One of the packages.
#[derive(Clone, Copy, PartialEq)]
pub struct Package {
    pub name: &'static str,
    /// Its folder in the copy, with a slash before it.
    pub place: &'static str,
    /// What sets it apart.
    pub features: &'static [&'static str],
}

const PLAIN: Package = Package::new("pascal-rt", "", &[]);

/// Each comes before those whose features are a part of its own.
pub const PACKAGES: [Package; 4] = [
    Package::new(
        "pascal-rt-crt-unchecked",
        "/crt-unchecked",
        &["crt", "unchecked"],
    ),
    Package::new("pascal-rt-crt", "/crt", &["crt"]),
    Package::new("pascal-rt-unchecked", "/unchecked", &["unchecked"]),
    PLAIN,
];

impl Package {
    const fn new(
        name: &'static str,
        place: &'static str,
        features: &'static [&'static str],
    ) -> Self {
        Self {
            name,
            place,
            features,
        }
    }

    pub fn with(features: &[&str]) -> Self {
        let fits = |package: &Self| package.features.iter().all(|it| features.contains(it));
        PACKAGES.into_iter().find(fits).unwrap_or(PLAIN)
    }

    fn manifest_path(self) -> String {
        format!("{}/Cargo.toml", self.place)[1..].to_owned()
    }
}

/// Writes the sources, the package for these features, and those that other members asked for.
pub fn write(path: &Path, features: &[&str], changes: &mut Changes) -> Result {
    let folder = Folder::open(path, changes)?;
    // It lies outside the place that was named, so `--force` does not reach it.
    if !folder.is_recorded() && path.read_dir().is_ok_and(|mut it| it.next().is_some()) {
        return Err(Failure::Setup(format!(
            "`{}` is the place of the members' runtime, but `--member` did not write it, and never overwrites it",
            path.display()
        )));
    }
    let mut files = Vec::new();
    for &(name, text) in pascal_rt::SOURCES {
        files.push((name.to_owned(), text.into()));
    }
    for package in PACKAGES {
        let name = package.manifest_path();
        if [PLAIN, Package::with(features)].contains(&package) || folder.old.lists(&name) {
            files.push((name, manifest::shared_runtime(package).into()));
        }
    }
    folder.write(files, |_| false, changes)
}
