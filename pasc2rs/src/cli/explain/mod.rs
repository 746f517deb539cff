//! The `explain` subcommand.

mod catalogue;

use super::failure::{Failure, Result};
use super::terminal;
use catalogue::Entry;

/// Turbo Pascal's errors up to this one are those of input and output.
const LAST_OF_FILES: u16 = 199;

pub fn explain(number: u16) -> Result {
    let meanings = [
        catalogue::find(number).map(|entry| in_the_source(number, &entry)),
        catalogue::find_run_time(number).map(|entry| at_run_time(number, &entry)),
    ];
    let meanings = Vec::from_iter(meanings.into_iter().flatten());
    if meanings.is_empty() {
        return Err(Failure::Setup(format!(
            "no error has the number {number}; give the one in a message, as in `error[104]` or `(error 201)`"
        )));
    }
    terminal::print(&meanings.join("\n"))
}

fn at_run_time(number: u16, entry: &Entry) -> String {
    let (title, prose) = (entry.title, entry.prose.join("\n"));
    let quietly = match number {
        ..=LAST_OF_FILES => "Under `{$I-}` the program goes on, and `IOResult` gives the number.\n",
        _ => "",
    };
    format!("Turbo Pascal's run-time error {number}: {title}\n\n{prose}\n{quietly}")
}

fn in_the_source(number: u16, entry: &Entry) -> String {
    let (title, prose) = (entry.title, entry.prose.join("\n"));
    let body = match &entry.example {
        None => format!(
            "Jensen and Wirth's compiler had this number, but pasc2rs never raises it.\n{prose}\n"
        ),
        Some(example) => {
            let flags = match example.flags {
                "" => String::new(),
                flags => format!(", with `{flags}`"),
            };
            let (wrong, mended) = (indented(example.wrong()), indented(example.mended()));
            format!("{prose}\n\nWrong{flags}:\n\n{wrong}\nMended:\n\n{mended}")
        }
    };
    format!("error[{number}]: {title}\n\n{body}")
}

/// The meaning of a number, in a few words.
pub fn title(number: u16) -> Option<&'static str> {
    catalogue::find(number).map(|entry| entry.title)
}

fn indented<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    lines.map(|line| format!("    {line}\n")).collect()
}
