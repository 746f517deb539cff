//! What the compiler's directives ask of the operations that they govern.

use super::Program;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Directives {
    /// Whether an operation on machine integers fails where it would wrap.
    pub checks_overflow: bool,
    /// Whether a machine ordinal is checked against the subrange or the array that it is for.
    pub checks_ranges: bool,
    /// Whether an error of a file ends the program.
    pub checks_files: bool,
    /// Whether `and` and `or` always evaluate both operands.
    pub evaluates_both: bool,
    /// Whether a `var` parameter of the type `string` takes a string of any size.
    pub opens_strings: bool,
    /// Whether reals are rounded and written as by a coprocessor, if a directive says.
    pub coprocessor: Option<bool>,
}

impl Default for Directives {
    fn default() -> Self {
        Self {
            checks_overflow: false,
            checks_ranges: false,
            checks_files: true,
            evaluates_both: false,
            opens_strings: false,
            coprocessor: None,
        }
    }
}

impl Program {
    /// Those that govern an operation. What a pass invents has those of the code whose span it takes.
    pub fn directives_at(&self, span: Span) -> Directives {
        let count = self
            .directives
            .partition_point(|&(start, _)| start <= span.start);
        self.directives[..count]
            .last()
            .map(|&(_, directives)| directives)
            .unwrap_or_default()
    }

    pub fn uses_coprocessor(&self, span: Span) -> bool {
        self.directives_at(span)
            .coprocessor
            .unwrap_or(self.needs_coprocessor)
    }
}
