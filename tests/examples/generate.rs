//! Prints the generated program of a seed, or writes its files to a folder.

use pasc2rs_tests::generator::{self, turbo};
use std::{fs, path::Path, process::ExitCode};

const USAGE: &str = "usage: generate [--turbo] [--portable] SEED [FOLDER]
  --portable  a program that Free Pascal runs alike; with --turbo, the twin of the seed's own";

fn main() -> ExitCode {
    match generate() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}

fn generate() -> Result<(), Box<dyn std::error::Error>> {
    let arguments = std::env::args().skip(1);
    let (flags, words): (Vec<_>, Vec<_>) = arguments.partition(|it| it.starts_with("--"));
    let has = |flag: &str| flags.iter().any(|it| it == flag);
    let seed = words.first().and_then(|it| it.parse().ok()).ok_or(USAGE)?;
    let alone = |text| vec![("generated.pas".to_owned(), text)];
    let files = match (has("--turbo"), has("--portable")) {
        (false, false) => alone(generator::program(seed)),
        (false, true) => alone(generator::portable_program(seed)),
        (true, false) => turbo::program(seed).files,
        (true, true) => (turbo::program(seed).twin)
            .ok_or("this program depends on the order of evaluation, so it has no twin")?,
    };
    for (name, text) in files {
        match words.get(1).map(Path::new) {
            Some(folder) => fs::create_dir_all(folder).and(fs::write(folder.join(name), text))?,
            None => print!("{text}"),
        }
    }
    Ok(())
}
