//! Errors, warnings and notes about a program, and how they are shown.

mod code;
mod render;

pub(crate) use code::Code;

use crate::source::{Source, Span};
use std::fmt;
use std::num::NonZeroUsize;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Severity {
    Error,
    Warning,
    Note,
}

impl Severity {
    const ALL: [Self; 3] = [Self::Error, Self::Warning, Self::Note];

    fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Note => "note",
        }
    }
}

/// What a message says about how the text was read, which the guess at a dialect goes by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Clue {
    /// The text may not mean here what it meant to its author.
    Doubt,
    /// The same, for a `break` that may have been meant to leave its loop.
    Break,
    /// The file is damaged, which says nothing about its dialect.
    Damage,
}

/// One error, warning or note.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    severity: Severity,
    code: Option<Code>,
    message: String,
    span: Span,
    related: Option<(Span, String)>,
    help: Option<String>,
    clue: Option<Clue>,
}

impl Diagnostic {
    /// Whether it prevents translation.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Whether it points at what is valid, but is often a mistake.
    pub fn is_warning(&self) -> bool {
        self.severity == Severity::Warning
    }

    /// `error`, `warning` or `note`.
    pub fn severity_name(&self) -> &'static str {
        self.severity.name()
    }

    /// Its number in Appendix E of Jensen and Wirth's manual, if one fits.
    pub fn number(&self) -> Option<u16> {
        self.code.map(|code| code as u16)
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What might mend it.
    pub fn hint(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The bytes that it is about, in the text that [`Source::text`] gives.
    pub fn range(&self) -> Range<usize> {
        self.span.start..self.span.end
    }

    /// A second place that has a part in it, and what that is.
    pub fn second_place(&self) -> Option<(Range<usize>, &str)> {
        self.related
            .as_ref()
            .map(|(span, label)| (span.start..span.end, &label[..]))
    }

    /// Points at a second place, such as an earlier declaration.
    pub(crate) fn related(&mut self, span: Span, label: impl Into<String>) -> &mut Self {
        // What the language itself declares has no place.
        self.related = (span != Span::default()).then(|| (span, label.into()));
        self
    }

    pub(crate) fn with_clue(&mut self, clue: Clue) -> &mut Self {
        self.clue = Some(clue);
        self
    }

    pub(crate) fn clue(&self) -> Option<Clue> {
        self.clue
    }

    pub(crate) fn is_about_unknown_name(&self) -> bool {
        self.code == Some(Code::Undeclared)
    }

    pub(crate) fn span(&self) -> Span {
        self.span
    }

    pub(crate) fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.help = Some(help.into());
        self
    }
}

/// What the translator has to say about one source.
#[derive(Clone, Debug)]
pub struct Diagnostics {
    /// Boxed, since this is the error of a `Result`.
    source: Box<Source>,
    list: Vec<Diagnostic>,
}

impl Diagnostics {
    /// How many [`render`](Self::render) shows. Past that, most are consequences.
    pub const MOST_SHOWN: NonZeroUsize = NonZeroUsize::new(100).unwrap();

    pub(crate) fn new(source: &Source) -> Self {
        Self {
            source: Box::new(source.clone()),
            list: Vec::new(),
        }
    }

    /// Whether anything here prevents translation.
    pub fn has_errors(&self) -> bool {
        self.list.iter().any(Diagnostic::is_error)
    }

    /// The same without its warnings.
    pub fn without_warnings(mut self) -> Self {
        self.drop_warnings();
        self
    }

    /// The same with only those warnings which say that the program may act otherwise than it did.
    #[doc(hidden)]
    pub fn without_lints(mut self) -> Self {
        self.list
            .retain(|said| !said.is_warning() || said.clue.is_some());
        self
    }

    /// Whether there is nothing to say.
    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// The text that the messages are about. In Turbo Pascal it holds the units too.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The messages, in the order in which they were found.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Diagnostic> {
        self.list.iter()
    }

    /// One of them with its excerpt, as [`render`](Self::render) shows it.
    pub fn render_one(&self, diagnostic: &Diagnostic, colour: bool) -> String {
        render::render(&self.source, diagnostic, colour)
    }

    /// At most so many in source order, where errors have the first claim to a place. If others
    /// remain, also a line that counts them.
    pub fn first(&self, most: usize) -> (Vec<&Diagnostic>, Option<String>) {
        let mut shown: Vec<_> = self.list.iter().collect();
        shown.sort_by_key(|diagnostic| (!diagnostic.is_error(), diagnostic.span.start));
        let rest = shown.split_off(most.min(shown.len()));
        shown.sort_by_key(|diagnostic| diagnostic.span.start);
        let omitted = Severity::ALL.into_iter().filter_map(|severity| {
            match rest.iter().filter(|it| it.severity == severity).count() {
                0 => None,
                1 => Some(format!("1 more {}", severity.name())),
                count => Some(format!("{count} more {}s", severity.name())),
            }
        });
        let omitted = omitted.collect::<Vec<_>>().join(" and ");
        (shown, (!omitted.is_empty()).then(|| omitted + " not shown"))
    }

    /// The first messages in source order, each with an excerpt, in ANSI colours if asked.
    pub fn render(&self, colour: bool) -> String {
        let (shown, omitted) = self.first(Self::MOST_SHOWN.get());
        let shown = shown.iter().map(|it| self.render_one(it, colour));
        Vec::from_iter(shown.chain(omitted.map(|line| line + "\n"))).join("\n")
    }

    pub(crate) fn error(
        &mut self,
        code: impl Into<Option<Code>>,
        span: Span,
        message: impl Into<String>,
    ) -> &mut Diagnostic {
        self.push(Severity::Error, code.into(), span, message.into())
    }

    /// The message that came after the first so many, if one did.
    pub(crate) fn after(&mut self, count: usize) -> Option<&mut Diagnostic> {
        self.list.get_mut(count)
    }

    /// Whether the program is too large, which no other reading of it would mend.
    pub(crate) fn is_past_limit(&self) -> bool {
        self.list.iter().any(|said| {
            said.code == Some(Code::ImplementationLimit) && said.span == Span::default()
        })
    }

    /// Beside errors, warnings are mostly their echoes.
    pub(crate) fn drop_warnings(&mut self) {
        self.list.retain(|diagnostic| !diagnostic.is_warning());
    }

    pub(crate) fn warning(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.push(Severity::Warning, None, span, message.into())
    }

    /// Warns that the program may act otherwise than it did. Even `build` and `run` show this.
    pub(crate) fn doubt(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.warning(span, message).with_clue(Clue::Doubt)
    }

    /// Takes back the hints at a dialect, once the program is known to be in none of ours.
    pub(crate) fn drop_dialect_hints(&mut self) {
        for said in &mut self.list {
            said.help.take_if(|help| help.contains("`--dialect"));
        }
    }

    /// Refuses what ISO 7185 does not have, and names a dialect that does.
    pub(crate) fn extension(&mut self, code: impl Into<Option<Code>>, span: Span, what: &str) {
        self.error(code, span, format!("ISO 7185 does not allow {what}"))
            .help("`--dialect classic` allows it");
    }

    pub(crate) fn note(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.push(Severity::Note, None, span, message.into())
    }

    fn push(
        &mut self,
        severity: Severity,
        code: Option<Code>,
        span: Span,
        message: String,
    ) -> &mut Diagnostic {
        self.list.push_mut(Diagnostic {
            severity,
            code,
            message,
            span,
            related: None,
            help: None,
            clue: None,
        })
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(false))
    }
}

impl std::error::Error for Diagnostics {}
