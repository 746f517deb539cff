//! Checks a program in the dialect that was named, or else in the one that it turns out to be.
//!
//! Evidence decides first: a `{$mode}`, the file's ending, or what classic Pascal would silently
//! misread. Otherwise a program has the first dialect in which it is valid.

use crate::diagnostic::{Clue, Diagnostic, Diagnostics};
use crate::model::Program;
use crate::source::directives::{Directive, OBJECT_PASCAL, foreign_mode, refusal};
use crate::source::{Source, Span};
use crate::syntax::{self, misreading};
use crate::{Dialect, Options, check};

/// The endings of the files of Delphi, Free Pascal and Lazarus.
const OBJECT_PASCAL_ENDINGS: [&str; 3] = ["dpr", "pp", "lpr"];

/// The errors with lower numbers are those of syntax.
const FIRST_NUMBER_OF_MEANING: u16 = 100;

pub(crate) struct Checked {
    /// None if it has errors.
    pub program: Option<Program>,
    pub diagnostics: Diagnostics,
}

enum Evidence {
    Of(Dialect, Span),
    /// Of a language that is not converted, with the message that says so.
    Foreign(Span, String),
}

pub(crate) fn checked(source: &Source, options: &Options) -> Checked {
    if options.tries_turbo && options.dialect != Dialect::Turbo {
        return guessed(source, options);
    }
    let mut named = checked_as(source, options, options.dialect);
    if named.program.is_none() {
        syntax::name_foreign_dialect(&mut named.diagnostics);
    }
    named
}

fn checked_as(source: &Source, options: &Options, dialect: Dialect) -> Checked {
    let options = &Options {
        dialect,
        ..options.clone()
    };
    let source = &match options.rules().has_directives {
        true => source.with_directives_followed(&options.symbols),
        false => source.clone(),
    };
    let mut diagnostics = Diagnostics::new(source);
    let tree = syntax::parse(source, options, &mut diagnostics);
    let program = tree.map(|tree| check::check(&tree, options, &mut diagnostics));
    Checked {
        program: program.filter(|_| !diagnostics.has_errors()),
        diagnostics,
    }
}

fn guessed(source: &Source, options: &Options) -> Checked {
    let taken = |dialect, span, why| {
        checked_as(source, options, dialect).explained(dialect, source, span, why)
    };
    match evidence(source) {
        Some(Evidence::Foreign(span, message)) => {
            let mut diagnostics = Diagnostics::new(source);
            diagnostics
                .error(None, span, message)
                .help("if it is in an older dialect after all, name that with `--dialect`");
            return Checked {
                program: None,
                diagnostics,
            };
        }
        Some(Evidence::Of(dialect, span)) => {
            let outcome = taken(dialect, span, "classic Pascal would ignore this directive");
            // Free Pascal's mode for the standard also takes much that the standard refuses.
            if outcome.program.is_some() || dialect != Dialect::Iso {
                return outcome;
            }
        }
        None => {}
    }
    let mut first = checked_as(source, options, options.dialect);
    if first.program.is_some() {
        let exit = first
            .diagnostics
            .iter()
            .find(|said| said.clue() == Some(Clue::Break));
        let why = "in classic Pascal this would not leave the loop";
        let turbo = exit.map(|exit| taken(Dialect::Turbo, exit.span(), why));
        return turbo
            .filter(|turbo| turbo.program.is_some())
            .unwrap_or(first);
    }
    let mistakes = first
        .errors()
        .filter(|error| error.clue() != Some(Clue::Damage));
    if let Some(mistake) = mistakes.min_by_key(|error| error.span().start)
        && !first.diagnostics.is_past_limit()
    {
        let second = checked_as(source, options, Dialect::Turbo);
        if second.program.is_some()
            || syntax::resembles_turbo(source.text())
            || second.knows(mistake, &first)
        {
            return second.explained(
                Dialect::Turbo,
                source,
                mistake.span(),
                "this is not classic Pascal",
            );
        }
    }
    syntax::name_foreign_dialect(&mut first.diagnostics);
    first
}

fn evidence(source: &Source) -> Option<Evidence> {
    let declared = misreading::directives(source.text()).find_map(|(span, directive, depth)| {
        Some(match directive? {
            Directive::Mode(mode) => match foreign_mode(mode) {
                Some(language) => Evidence::Foreign(span, refusal(language)),
                None if mode.eq_ignore_ascii_case("iso") => Evidence::Of(Dialect::Iso, span),
                None => Evidence::Of(Dialect::Turbo, span),
            },
            Directive::Modern if depth == 0 => Evidence::Foreign(span, refusal(OBJECT_PASCAL)),
            _ => return None,
        })
    });
    let named = || {
        let ending = source.files()[0]
            .extension()?
            .to_str()?
            .to_ascii_lowercase();
        let message = format!("by its ending `.{ending}`, {}", refusal(OBJECT_PASCAL));
        OBJECT_PASCAL_ENDINGS
            .contains(&&ending[..])
            .then_some(Evidence::Foreign(Span::default(), message))
    };
    let choice =
        || misreading::first_choice(source.text()).map(|span| Evidence::Of(Dialect::Turbo, span));
    match declared {
        // The standard's dialect would misread a condition or an include too.
        Some(Evidence::Of(Dialect::Iso, _)) => choice().or(declared),
        _ => declared.or_else(named).or_else(choice),
    }
}

impl Checked {
    fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|said| said.is_error())
    }

    /// Whether this dialect has a name that another one lacked, and fits no worse otherwise.
    fn knows(&self, mistake: &Diagnostic, other: &Self) -> bool {
        let place = |checked: &Self, error: &Diagnostic| {
            checked.diagnostics.source().position(error.span().start)
        };
        mistake.is_about_unknown_name()
            && self.errors().count() <= other.errors().count()
            && self.errors().all(|error| {
                error
                    .number()
                    .is_none_or(|number| number >= FIRST_NUMBER_OF_MEANING)
                    && place(self, error) != place(other, mistake)
            })
    }

    /// Says which dialect was chosen, and by what in the source.
    fn explained(mut self, dialect: Dialect, source: &Source, span: Span, why: &str) -> Self {
        if self.program.is_none() && syntax::name_foreign_dialect(&mut self.diagnostics) {
            return self;
        }
        let (language, flag, bits) = match dialect {
            Dialect::Turbo => ("Turbo Pascal", "turbo", 16),
            _ => ("ISO 7185", "iso", 60),
        };
        let at = self.diagnostics.source().find(source.position(span.start));
        self.diagnostics
            .note(at, format!("{why}, so the program was taken for {language}, where an `Integer` has {bits} bits"))
            .help(format!("`--dialect {flag}` says so, and `--dialect classic` says otherwise"));
        self
    }
}
