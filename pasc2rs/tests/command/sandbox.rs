//! A temporary folder with the sample programs, and commands that run in it.

use assert_cmd::Command;
use predicates::Predicate;
use std::collections::BTreeMap;
use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::{fs, process};
use tempfile::TempDir;
use walkdir::WalkDir;

pub struct Sandbox {
    folder: TempDir,
    cache: PathBuf,
}

impl Sandbox {
    /// Shares a cache with the other tests, so that the runtime is compiled once.
    pub fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let programs = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/command/programs");
        for program in fs::read_dir(programs).unwrap().map(Result::unwrap) {
            fs::copy(program.path(), folder.path().join(program.file_name())).unwrap();
        }
        let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
        Self { folder, cache }
    }

    /// Starts with an empty cache, in the folder `cache`.
    pub fn with_own_cache() -> Self {
        let mut sandbox = Self::new();
        sandbox.cache = sandbox.path("cache");
        sandbox
    }

    /// The command, with arguments that are separated by blanks.
    pub fn pasc2rs(&self, args: &str) -> Command {
        self.process(args).into()
    }

    pub fn process(&self, args: &str) -> process::Command {
        let mut command = process::Command::new(env!("CARGO_BIN_EXE_pasc2rs"));
        command
            .args(args.split_whitespace())
            .current_dir(self.folder.path());
        command
            .env("PASC2RS_CACHE", &self.cache)
            .env_remove("CLICOLOR_FORCE")
            .env_remove("CLICOLOR")
            .env_remove("NO_COLOR");
        command
    }

    pub fn cargo(&self, project: &str, args: &str) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command.args(args.split_whitespace()).arg("--offline");
        command.current_dir(self.path(project));
        command.env("CARGO_TARGET_DIR", self.path("target"));
        command
    }

    pub fn executable(&self, name: &str) -> Command {
        Command::new(self.path(&format!("{name}{EXE_SUFFIX}")))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    /// Writes a program that prints one word.
    pub fn write_saying(&self, name: &str, word: &str) {
        self.write(
            name,
            self.read("hello.pas")
                .replace("'hello'", &format!("'{word}'")),
        );
    }

    /// Runs a command that must succeed, and gives its output.
    pub fn output(&self, args: &str) -> String {
        let outcome = self.pasc2rs(args).assert().success();
        String::from_utf8_lossy(&outcome.get_output().stdout).into_owned()
    }

    /// Runs a command that must fail without changing any file, and gives its message.
    pub fn refused(&self, status: i32, args: &str) -> String {
        let before = self.contents();
        let outcome = self.pasc2rs(args).assert().code(status).stdout("");
        assert!(before == self.contents(), "`{args}` changed files");
        String::from_utf8_lossy(&outcome.get_output().stderr).into_owned()
    }

    /// Every path, with its bytes if it is a file.
    pub fn contents(&self) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
        let items = WalkDir::new(self.folder.path())
            .into_iter()
            .map(Result::unwrap);
        items
            .map(|item| (item.path().to_owned(), fs::read(item.path()).ok()))
            .collect()
    }
}

#[track_caller]
pub fn assert_says(text: &str, part: &str) {
    assert!(text.contains(part), "no {part:?} in:\n{text}");
}

/// Holds if `translate` says what it wrote and what to do next, and nothing else.
pub fn only_the_summary() -> impl Predicate<str> {
    predicates::function::function(|said: &str| {
        matches!(Vec::from_iter(said.lines())[..], [wrote, next]
            if wrote.starts_with("note: wrote ") && next.starts_with("note: next: "))
    })
}
