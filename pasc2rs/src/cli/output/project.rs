//! A translation as a Cargo project that holds all that it needs, or as a member of a workspace.

use super::folder::Folder;
use super::names::Names;
use super::workspace::{self, Workspace};
use super::{Changes, manifest, shared};
use crate::cli::args::Translate;
use crate::cli::external::{self, External};
use crate::cli::failure::{Context, Failure, Result};
use crate::cli::{recording, toolchain};
use std::fs;
use std::path::Path;

pub struct Project<'a> {
    folder: Folder<'a>,
    is_library: bool,
    pub names: Names,
    /// For a member.
    pub workspace: Option<Workspace>,
}

impl<'a> Project<'a> {
    pub fn open(path: &'a Path, args: &Translate, changes: &Changes) -> Result<Self> {
        let folder = Folder::open(path, changes)?;
        // Not even `--force` makes a member of the owner's root.
        if args.member
            && !folder.has_unedited("Cargo.toml", changes)
            && workspace::root_manifest(path)?.is_some()
        {
            return Err(Failure::Setup(format!(
                "`{}` has `[workspace]`, so its folder cannot be a member; name one inside it with -o",
                path.join("Cargo.toml").display()
            )));
        }
        Ok(Self {
            folder,
            is_library: args.lib,
            names: Names::new(&name_of(path), args.lib),
            workspace: args.member.then(|| Workspace::around(path)).transpose()?,
        })
    }

    pub fn folder(&self) -> &Path {
        self.folder.path
    }

    pub fn root(&self) -> &'static str {
        match self.is_library {
            true => "src/lib.rs",
            false => toolchain::ROOT,
        }
    }

    /// Chooses between a new module of `extern` routines and one that is here already. What the
    /// owner wrote exists nowhere else, so not even `--force` replaces it.
    pub fn external(&self, new: External) -> Result<External> {
        let path = self.folder.path.join(external::FILE);
        if !path.is_file() {
            return Ok(new);
        }
        let old = fs::read_to_string(&path).cannot("read", &path)?;
        let is_unedited = self.folder.old.vouches_for(external::FILE, old.as_bytes());
        match new {
            External::Stubs(_) if is_unedited && old.contains("compile_error!") => Ok(new),
            External::Given(_) if is_unedited => Ok(new),
            External::Given(given) if given != old => Err(Failure::Setup(format!(
                "`{}` was edited, and is never overwritten: move it away, or leave out `--extern`",
                path.display()
            ))),
            _ => Ok(External::Kept(old)),
        }
    }

    /// Adds to the given files all else that a project has.
    pub fn write(
        &self,
        mut files: Vec<(String, Vec<u8>)>,
        features: &[&str],
        changes: &mut Changes,
    ) -> Result {
        let manifest = if let Some(workspace) = &self.workspace {
            shared::write(&workspace.runtime(), features, changes)?;
            let runtime = workspace.way_to_runtime();
            manifest::member(&self.names, self.is_library, features, &runtime)
        } else {
            files.push((".gitignore".into(), "/target\n".into()));
            files.push((
                "pascal-rt/Cargo.toml".into(),
                manifest::runtime(features).into(),
            ));
            for &(name, text) in pascal_rt::SOURCES {
                files.push((format!("pascal-rt/{name}"), text.into()));
            }
            manifest::project(&self.names, self.is_library, features)
        };
        files.push(("Cargo.toml".into(), manifest.into()));

        let is_test = |name: &str| name.starts_with(recording::FOLDER);
        let has_new_tests = files.iter().any(|(name, _)| is_test(name));
        let stays = |name: &str| name == external::FILE || is_test(name) && !has_new_tests;
        self.folder.write(files, stays, changes)
    }
}

/// The folder's own name, also when it is given as `.` or `..`.
fn name_of(folder: &Path) -> String {
    let resolved = folder.canonicalize().unwrap_or_default();
    let name = folder.file_name().or(resolved.file_name());
    name.unwrap_or_default().to_string_lossy().into_owned()
}
