//! Runs a program through Free Pascal, as a second opinion on what it means.

use crate::batch::{PATIENCE, Verdict};
use crate::runner::{Launch, Runner, execute};
use std::fs;
use std::process::Command;

/// `files` are the names and texts of the units, and then of the program.
pub(crate) fn run_as_turbo(runner: &Runner, files: &[(String, String)]) -> Verdict {
    let scratch = runner.scratch();
    for (name, text) in files {
        fs::write(scratch.path().join(name), text).unwrap();
    }
    let (program, _) = files.last().expect("there is a program");
    let done = Command::new("fpc")
        .args(["-Mtp", "-O-", "-l-", "-v0", "-otwin.exe", program])
        .current_dir(scratch.path())
        .output()
        .map_err(|error| format!("cannot start `fpc`: {error}"))?;
    if !done.status.success() {
        let errors = String::from_utf8_lossy(&done.stdout);
        return Err(format!("the twin was refused: {errors}"));
    }
    execute(
        &scratch.path().join("twin.exe"),
        Launch::default(),
        PATIENCE,
    )
}
