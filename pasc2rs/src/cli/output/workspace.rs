//! The Cargo workspace around a member. Its manifest is the owner's, so it is only ever read.

use super::record;
use crate::cli::failure::{Context, Failure, Result};
use std::path::{self, Component, Path, PathBuf};
use std::{env, fs};
use toml::{Table, Value};

const RUNTIME: &str = "pascal-rt";

pub struct Workspace {
    /// The member's folder. Like the other paths, it is absolute and has no `..`.
    member: PathBuf,
    root: PathBuf,
    /// The root's manifest, unless the owner has yet to make it a workspace.
    manifest: Option<Table>,
    runtime: PathBuf,
}

impl Workspace {
    /// The nearest workspace above a folder. Without one, the folder's parent is to become it.
    pub fn around(folder: &Path) -> Result<Self> {
        let member = resolved(folder)?;
        let parent = member.parent().unwrap_or(&member);
        let mut found = None;
        for above in parent.ancestors() {
            if let Some(manifest) = root_manifest(above)? {
                found = Some((above, manifest));
                break;
            }
        }
        let (root, manifest) = found.map_or((parent, None), |(root, it)| (root, Some(it)));
        // Members that are older than the root's manifest may have their copy further down.
        let inside = parent.ancestors().take_while(|it| it.starts_with(root));
        let copies = inside.map(|above| above.join(RUNTIME));
        let runtime = copies.filter(|it| it.join(record::NAME).is_file()).last();
        let workspace = Self {
            runtime: runtime.unwrap_or_else(|| root.join(RUNTIME)),
            root: root.to_owned(),
            manifest,
            member,
        };
        if workspace.member.starts_with(&workspace.runtime) {
            return Err(Failure::Setup(format!(
                "`{}` is the place of the members' runtime; name another with -o",
                workspace.runtime().display()
            )));
        }
        Ok(workspace)
    }

    /// The folder of the runtime that the members share.
    pub fn runtime(&self) -> PathBuf {
        shortened(&self.runtime)
    }

    /// The same, as the member's manifest names it.
    pub fn way_to_runtime(&self) -> String {
        let mut above = self.member.ancestors();
        let steps = above.position(|it| Some(it) == self.runtime.parent());
        "../".repeat(steps.unwrap_or(1)) + RUNTIME
    }

    /// The path of a file in the root's folder.
    pub fn in_root(&self, name: &str) -> PathBuf {
        shortened(&self.root.join(name))
    }

    /// What the owner must add to the root's manifest before cargo knows the member.
    pub fn missing(&self) -> Option<String> {
        let inside = self.member.strip_prefix(&self.root).unwrap_or(&self.member);
        let entry = Value::from(inside.to_string_lossy().replace(path::MAIN_SEPARATOR, "/"));
        let manifest = self.in_root("Cargo.toml");
        let manifest = manifest.display();
        match &self.manifest {
            None => Some(format!(
                "there is no workspace yet; put this in `{manifest}`:\n    \
                 [workspace]\n    members = [{entry}]\n    resolver = \"3\""
            )),
            Some(table) if lists(table, inside) => None,
            Some(_) => Some(format!("add {entry} to `members` in `{manifest}`")),
        }
    }

    /// The names of the root's profiles in which a panic aborts.
    pub fn aborting_profiles(&self) -> impl Iterator<Item = &String> {
        let profiles = self.manifest.as_ref().and_then(|it| it.get("profile"));
        let profiles = profiles.and_then(Value::as_table).into_iter().flatten();
        profiles
            .filter(|(_, profile)| profile.get("panic").and_then(Value::as_str) == Some("abort"))
            .map(|(name, _)| name)
    }
}

/// The manifest in a folder, if that is the root of a workspace.
pub fn root_manifest(folder: &Path) -> Result<Option<Table>> {
    let path = shortened(&folder.join("Cargo.toml"));
    if !path.is_file() {
        return Ok(None);
    }
    let text = fs::read_to_string(&path).cannot("read", &path)?;
    let manifest: Table = text
        .parse()
        .map_err(|error| Failure::Setup(format!("cannot read `{}`: {error}", path.display())))?;
    Ok(manifest.contains_key("workspace").then_some(manifest))
}

/// Whether `members` names a folder, or has a pattern for it.
fn lists(manifest: &Table, folder: &Path) -> bool {
    let members = manifest["workspace"].get("members");
    let members = members.and_then(Value::as_array).into_iter().flatten();
    let options = glob::MatchOptions {
        require_literal_separator: true,
        ..glob::MatchOptions::new()
    };
    members.filter_map(Value::as_str).any(|member| {
        glob::Pattern::new(member.trim_start_matches("./").trim_end_matches('/'))
            .is_ok_and(|pattern| pattern.matches_path_with(folder, options))
    })
}

/// Like cargo, takes `..` by the letter and follows no link.
fn resolved(folder: &Path) -> Result<PathBuf> {
    let mut resolved = PathBuf::new();
    for part in path::absolute(folder).cannot("write", folder)?.components() {
        if part == Component::ParentDir {
            resolved.pop();
        } else {
            resolved.push(part);
        }
    }
    Ok(resolved)
}

/// From the current folder, if it lies there.
fn shortened(path: &Path) -> PathBuf {
    let here = env::current_dir().unwrap_or_default();
    path.strip_prefix(here).unwrap_or(path).to_owned()
}
