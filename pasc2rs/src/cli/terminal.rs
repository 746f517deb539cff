//! What the command says: messages on standard error, in the form that the user chose, and results
//! on standard output.

use super::args::{Colour, MessageFormat, Messages};
use super::failure::{Failure, Result};
use super::json;
use super::visible::visible;
use anstream::{AutoStream, ColorChoice};
use clap::builder::styling::AnsiColor;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use pasc2rs::Diagnostics;
use std::io::{self, Write};
use std::sync::OnceLock;
use std::time::Duration;

static CHOSEN: OnceLock<Messages> = OnceLock::new();

/// Holds for the rest of the process.
pub fn choose(messages: Messages) {
    CHOSEN.get_or_init(|| messages);
}

fn chosen() -> &'static Messages {
    CHOSEN.get_or_init(Messages::default)
}

fn is_json() -> bool {
    chosen().message_format == MessageFormat::Json
}

/// How many messages about one source to show.
pub fn most_messages() -> usize {
    chosen().max_messages.get()
}

pub fn error(message: &str) {
    labelled("error", AnsiColor::BrightRed, message);
}

pub fn warning(message: &str) {
    labelled("warning", AnsiColor::BrightYellow, message);
}

pub fn note(message: &str) {
    labelled("note", AnsiColor::BrightGreen, message);
}

pub fn diagnostics(diagnostics: &Diagnostics) {
    let (shown, omitted) = diagnostics.first(most_messages());
    let colour = stderr().current_choice() != ColorChoice::Never;
    for diagnostic in shown {
        show(&match is_json() {
            true => format!("{}\n", json::diagnostic(diagnostic, diagnostics)),
            false => diagnostics.render_one(diagnostic, colour) + "\n",
        });
    }
    if let Some(omitted) = omitted {
        note(&format!("{omitted}; `--max-messages` raises the limit"));
    }
}

/// A spinner that turns for as long as the value lives, if a person is there to see it.
pub fn progress(doing: &'static str) -> ProgressBar {
    if is_json() {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template("{spinner} {msg} ({elapsed})");
    let spinner = ProgressBar::new_spinner()
        .with_style(style.expect("the template is valid").tick_chars("-\\|/ "))
        .with_message(doing)
        .with_finish(ProgressFinish::AndClear);
    if !spinner.is_hidden() {
        spinner.enable_steady_tick(Duration::from_millis(150));
    }
    spinner
}

pub fn print(text: &str) -> Result {
    let mut stdout = io::stdout().lock();
    match stdout
        .write_all(text.as_bytes())
        .and_then(|()| stdout.flush())
    {
        // A reader such as `head` may leave once it has seen enough.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::Setup(format!(
            "cannot write to standard output: {error}"
        ))),
        _ => Ok(()),
    }
}

fn labelled(label: &str, colour: AnsiColor, message: &str) {
    let style = colour.on_default().bold();
    show(&match is_json() {
        true => format!("{}\n", json::plain(label, message)),
        false => format!("{style}{label}{style:#}: {}\n", visible(message)),
    });
}

fn show(text: &str) {
    // If standard error is gone, the status is all that is left to say.
    let _ = match is_json() {
        true => io::stderr().write_all(text.as_bytes()),
        false => stderr().write_all(text.as_bytes()),
    };
}

fn stderr() -> AutoStream<io::Stderr> {
    let choice = match chosen().color {
        Colour::Auto => ColorChoice::Auto,
        Colour::Always => ColorChoice::Always,
        Colour::Never => ColorChoice::Never,
    };
    AutoStream::new(io::stderr(), choice)
}
