//! The `check` subcommand.

use super::args::Check;
use super::failure::{Failure, Result};
use super::pascal::Pascal;
use super::{advice, listing, terminal};
use std::path::Path;
use std::process::ExitCode;

/// Goes through all the files, and ends with the highest status.
pub fn check(args: &Check) -> ExitCode {
    advice::on_folders(&args.language);
    let files = args.files.iter();
    let statuses = files.map(|file| check_file(file, args).unwrap_or_else(Failure::report));
    statuses.max().unwrap_or(0).into()
}

fn check_file(file: &Path, args: &Check) -> Result<u8> {
    let pascal = Pascal::read(file, &args.language.reading())?;
    let diagnostics = pascal.check(&args.language.options())?;
    if args.listing {
        terminal::print(&listing::listing(&diagnostics, terminal::most_messages()))?;
    } else {
        terminal::diagnostics(&diagnostics);
    }
    Ok(diagnostics.has_errors().into())
}
