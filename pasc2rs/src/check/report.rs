//! Passes on the checker's messages, but for echoes of syntax errors.

use crate::diagnostic::{Code, Diagnostic, Diagnostics};
use crate::dialect::Rules;
use crate::source::{Source, Span};
use crate::syntax::Damage;
use crate::syntax::tree::Name;

pub(crate) struct Reporter<'a> {
    diagnostics: &'a mut Diagnostics,
    /// Takes the messages that are not to be shown.
    muted: Diagnostics,
    damage: &'a Damage,
    refuses_extensions: bool,
    /// Whether a unit is missing. It may give any name a meaning, even a standard one.
    lacks_unit: bool,
    /// Whether the current routine will be replaced, so that its errors do not matter.
    is_suspended: bool,
}

impl<'a> Reporter<'a> {
    pub fn new(diagnostics: &'a mut Diagnostics, damage: &'a Damage, rules: &Rules) -> Self {
        Self {
            muted: Diagnostics::new(diagnostics.source()),
            diagnostics,
            damage,
            refuses_extensions: rules.refuses_extensions,
            lacks_unit: false,
            is_suspended: false,
        }
    }

    pub fn source(&self) -> &Source {
        self.diagnostics.source()
    }

    /// What the syntax errors have spoilt.
    pub fn damage(&self) -> &Damage {
        self.damage
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.has_errors()
    }

    /// How many messages there are so far.
    pub fn count(&self) -> usize {
        self.diagnostics.iter().len()
    }

    /// The message that came after so many.
    pub fn after(&mut self, count: usize) -> Option<&mut Diagnostic> {
        self.diagnostics.after(count)
    }

    pub fn drop_warnings(&mut self) {
        self.diagnostics.drop_warnings();
    }

    pub fn lacks_unit(&self) -> bool {
        self.lacks_unit
    }

    pub fn note_missing_unit(&mut self) {
        self.lacks_unit = true;
    }

    pub fn suspend(&mut self, is_suspended: bool) {
        self.is_suspended = is_suspended;
    }

    fn receiver(&mut self, is_muted: bool) -> &mut Diagnostics {
        if !is_muted && !self.is_suspended {
            return self.diagnostics;
        }
        self.muted = Diagnostics::new(self.diagnostics.source());
        &mut self.muted
    }

    pub fn error(
        &mut self,
        code: impl Into<Option<Code>>,
        span: Span,
        message: impl Into<String>,
    ) -> &mut Diagnostic {
        self.error_unless(false, code, span, message)
    }

    /// With `is_echo`, the error follows from one that has been reported.
    pub fn error_unless(
        &mut self,
        is_echo: bool,
        code: impl Into<Option<Code>>,
        span: Span,
        message: impl Into<String>,
    ) -> &mut Diagnostic {
        self.receiver(is_echo || self.lacks_unit || self.damage.covers(span))
            .error(code, span, message)
    }

    /// An error that holds whatever a missing unit declares.
    pub fn certain_error(
        &mut self,
        code: impl Into<Option<Code>>,
        span: Span,
        message: String,
    ) -> &mut Diagnostic {
        self.receiver(self.damage.covers(span))
            .error(code, span, message)
    }

    /// Refuses what the standard lacks, if the dialect does.
    pub fn extension(&mut self, code: Code, span: Span, what: &str) {
        if self.refuses_extensions {
            self.receiver(self.lacks_unit || self.damage.covers(span))
                .extension(code, span, what);
        }
    }

    /// Warns that the program may act otherwise than it did.
    pub fn doubt(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.receiver(self.lacks_unit).doubt(span, message)
    }

    pub fn warning(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.diagnostics.warning(span, message)
    }

    pub fn note(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.diagnostics.note(span, message)
    }

    pub fn declared_twice(&mut self, name: &Name, earlier: Span) {
        let message = format!("`{}` is declared twice", name.text);
        self.error(Code::DeclaredTwice, name.span, message)
            .related(earlier, "first declared here");
    }
}
