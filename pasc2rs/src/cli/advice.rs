//! Tells the user of flags that will not do what they seem to.

use super::args::{Checks, Language};
use super::terminal;

pub fn on_folders(language: &Language) {
    for folder in &language.include {
        let problem = match folder.metadata() {
            Ok(found) if found.is_dir() => continue,
            Ok(_) => "it is not a folder".to_owned(),
            Err(error) => error.to_string(),
        };
        terminal::warning(&format!("`-I {}` is ignored: {problem}", folder.display()));
    }
}

pub fn on_checks(language: &Language, is_library: bool) {
    if language.checks == Checks::Full && is_library {
        terminal::note("`--checks full` adds nothing in a library: it needs a whole program");
    }
}
