//! Passes on the checker's messages, but for echoes of syntax errors.

use super::Checker;
use crate::diagnostic::{Code, Diagnostic, Diagnostics};
use crate::model::Expr;
use crate::source::Span;

impl Checker<'_> {
    fn receiver(&mut self, is_muted: bool) -> &mut Diagnostics {
        // A unit that is missing may give any name a meaning, even a standard one.
        self.receiver_of_any(is_muted || self.turbo.lacks_unit)
    }

    fn receiver_of_any(&mut self, is_muted: bool) -> &mut Diagnostics {
        if !is_muted && !self.turbo.is_trying {
            return self.diagnostics;
        }
        self.muted = Diagnostics::new(self.diagnostics.source());
        &mut self.muted
    }

    pub(super) fn error(
        &mut self,
        code: impl Into<Option<Code>>,
        span: Span,
        message: impl Into<String>,
    ) -> &mut Diagnostic {
        self.receiver(self.damage.covers(span))
            .error(code, span, message)
    }

    /// An error that holds whatever a missing unit declares.
    pub(super) fn certain_error(
        &mut self,
        code: impl Into<Option<Code>>,
        span: Span,
        message: String,
    ) -> &mut Diagnostic {
        self.receiver_of_any(self.damage.covers(span))
            .error(code, span, message)
    }

    /// Warns that the program may act otherwise than it did.
    pub(super) fn doubt(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.receiver(false).doubt(span, message)
    }

    /// Reports that `expr` is not what is `wanted`, unless it is wrong already.
    pub(super) fn mistyped(&mut self, code: Code, expr: &Expr, wanted: &str) -> &mut Diagnostic {
        let message = format!("expected {wanted}, found {}", self.describe(expr.ty));
        let is_muted = self.damage.covers(expr.span) || self.program.types.is_error(expr.ty);
        self.receiver(is_muted).error(code, expr.span, message)
    }

    /// Refuses something, if the dialect is the standard's.
    pub(super) fn extension(&mut self, code: Code, span: Span, what: &str) {
        if self.rules.refuses_extensions {
            self.receiver(self.damage.covers(span))
                .extension(code, span, what);
        }
    }
}
