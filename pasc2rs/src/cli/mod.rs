//! From the arguments to a subcommand, and from its outcome to an exit status.

mod advice;
mod args;
mod build;
mod check;
mod digest;
mod explain;
mod external;
mod failure;
mod json;
mod lines;
mod listing;
mod output;
mod pascal;
mod recording;
mod review;
mod summary;
mod terminal;
mod toolchain;
mod translate;
mod visible;

use args::{CacheAction, Call, Command};
use clap::{CommandFactory, Parser};
use clap_complete::Shell;
use failure::Result;
use std::process::ExitCode;

pub fn main() -> ExitCode {
    let call = Call::parse();
    terminal::choose(call.messages);
    dispatch(call.command).unwrap_or_else(|failure| failure.report().into())
}

fn dispatch(command: Command) -> Result<ExitCode> {
    match command {
        Command::Run(args) => return build::run(&args),
        Command::Check(args) => return Ok(check::check(&args)),
        Command::Translate(args) => translate::translate(&args)?,
        Command::Build(args) => build::build(&args)?,
        Command::Explain { number } => explain::explain(number)?,
        Command::Cache(CacheAction::Clear) => toolchain::clear_cache()?,
        Command::Completions { shell } => completions(shell)?,
    }
    Ok(ExitCode::SUCCESS)
}

fn completions(shell: Shell) -> Result {
    // Not straight to standard output, where the generator would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Call::command(), "pasc2rs", &mut script);
    terminal::print(&String::from_utf8_lossy(&script))
}
