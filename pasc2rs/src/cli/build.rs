//! The `build` and `run` subcommands.

use super::advice;
use super::args::{Build, Compilation, Run};
use super::external::{self, External};
use super::failure::Failure;
use super::failure::{Context, Result};
use super::output;
use super::pascal::Pascal;
use super::terminal;
use super::toolchain::{self, Entry, Profile};
use std::env::consts::EXE_EXTENSION;
use std::process::{Command, ExitCode};
use std::{fs, io};

pub fn build(args: &Build) -> Result {
    let pascal = read(&args.compilation)?;
    let mut path = args.output.clone();
    if cfg!(windows) && path.extension().is_none() {
        path.set_extension(EXE_EXTENSION);
    }
    // Asked first as well, so that a refusal does not come after a long compilation.
    output::executable::check(&path, &pascal)?;
    let entry = compile(&pascal, &args.compilation)?;
    let bytes = fs::read(entry.path()).cannot("read", entry.path())?;
    output::executable::write(&path, &bytes, &pascal)
}

pub fn run(args: &Run) -> Result<ExitCode> {
    let entry = compile(&read(&args.compilation)?, &args.compilation)?;
    hand_over(Command::new(entry.path()).args(&args.args)).cannot("start", entry.path())
}

fn read(args: &Compilation) -> Result<Pascal> {
    advice::on_folders(&args.program.language);
    Pascal::read(&args.program.file, &args.program.language.reading())
}

fn compile(pascal: &Pascal, args: &Compilation) -> Result<Entry> {
    let mut options = args.program.options();
    options.traced = true;
    options.overflow_wraps = true;
    options.honours_dump_option = !args.release;
    // Never formatted: it holds a table of its own lines.
    let translation = pascal.translate(&options)?;
    let external = External::of(&translation, &args.program)?;
    let features = args.program.language.checks.features(&translation);

    terminal::diagnostics(&translation.diagnostics.without_lints());
    let mut files = vec![(toolchain::ROOT, &translation.rust[..])];
    if let Some(external) = &external {
        files.push((external::FILE, external.written()?));
    }
    let profile = if args.release {
        Profile::Release
    } else {
        Profile::Dev
    };
    toolchain::compile(&files, &features, profile).map_err(|failure| {
        match (failure, &translation.external) {
            (Failure::Setup(message), Some(stubs)) if message.contains("`extern`") => {
                Failure::Setup(format!("{message}\n\nthe program calls these:\n\n{stubs}"))
            }
            (failure, _) => failure,
        }
    })
}

/// Becomes the program, so that signals and the status need no passing on.
#[cfg(unix)]
fn hand_over(program: &mut Command) -> io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(program))
}

#[cfg(not(unix))]
fn hand_over(program: &mut Command) -> io::Result<ExitCode> {
    let status = program
        .status()?
        .code()
        .and_then(|code| u8::try_from(code).ok());
    Ok(status.map_or(ExitCode::FAILURE, ExitCode::from))
}
