//! Text to syntax tree. Nothing here knows what a name means.

mod cards;
mod comment;
mod damage;
mod foreign;
mod lexer;
pub(crate) mod misreading;
mod parser;
mod stray;
mod token;
pub(crate) mod tree;

pub(crate) use crate::model::{Note, Notes};
pub(crate) use damage::Damage;
pub(crate) use foreign::name_foreign_dialect;
pub(crate) use stray::resembles_turbo;

use damage::MOST_ERRORS;

use crate::diagnostic::{Code, Diagnostics};
use crate::source::{Source, Span, directives};
use crate::{Options, Shape};

/// Gives a tree whatever the errors, unless a limit was passed or a comment never ends.
pub(crate) fn parse(
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<tree::Program> {
    if let Some(refusal) = source.refusal() {
        diagnostics.error(Code::ImplementationLimit, Span::default(), refusal);
        return None;
    } else if stray::is_binary(source.text()) {
        diagnostics.error(
            None,
            Span::default(),
            "this file is not text, so it is no Pascal program",
        );
        return None;
    }
    let rules = options.rules();
    if let Some(included) = source
        .first_inclusion()
        .filter(|_| rules.refuses_extensions)
    {
        diagnostics.extension(None, included, "a file to be included");
    }
    let text = rules.columns.map(|columns| {
        cards::trimmed(
            source.text(),
            columns,
            rules.has_option_comments && options.columns.is_none(),
        )
    });
    let text = text.as_deref().unwrap_or(source.text());
    let tree = lexer::lex(text, rules, diagnostics)
        .and_then(|lexed| parser::parse(text, lexed, options, diagnostics));
    if diagnostics.is_past_limit() {
        return None;
    }
    if !rules.has_directives {
        misreading::warn_of_directives(text, diagnostics);
    }
    if diagnostics.has_errors()
        && rules.has_directives
        && let Some(mark) = stray::delphi_mark(text)
    {
        *diagnostics = Diagnostics::new(source);
        diagnostics
            .error(None, mark, directives::refusal(directives::OBJECT_PASCAL))
            .help("the latest dialect is Turbo Pascal 7");
        return None;
    }
    if diagnostics.has_errors() && options.shape == Shape::Program && !stray::resembles_pascal(text)
    {
        *diagnostics = Diagnostics::new(source);
        let message = match text.trim().is_empty() {
            true => "this file is empty, so it is no Pascal program",
            false => "this is no Pascal program: no line starts with `program` or `begin`",
        };
        diagnostics.error(Code::ProgramExpected, Span::default(), message);
        return None;
    }
    if diagnostics.has_errors() && stray::has_sequence_numbers(text) {
        *diagnostics = Diagnostics::new(source);
        let at = text
            .lines()
            .next()
            .and_then(|line| Some(Span::new(line.char_indices().nth(72)?.0, line.len())));
        diagnostics
            .error(
                None,
                at.unwrap_or_default(),
                "the lines end in sequence numbers",
            )
            .help("pass `--columns 72` to ignore them");
        return None;
    }
    tree
}
