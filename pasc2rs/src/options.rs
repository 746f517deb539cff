//! What the caller can choose.

use crate::Dialect;
use crate::dialect::Rules;
use crate::model::Form;

/// How to translate.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The Pascal to accept.
    pub dialect: Dialect,
    /// Guesses the dialect, as the command does when none is named: by directives and the like, or
    /// else Turbo Pascal for a program that is valid there and not in [`dialect`](Self::dialect).
    pub tries_turbo: bool,
    /// How many characters of a line count, if not as the dialect says.
    pub columns: Option<usize>,
    /// How many characters of a name count, if not as the dialect says.
    pub significant: Option<usize>,
    /// The errors to catch at run time.
    pub checks: Checks,
    /// Shows an error's post-mortem dump where the option `P` of the CDC's dialect asks for one.
    pub honours_dump_option: bool,
    /// Takes the first character of each line of `output` as carriage control.
    pub printer: bool,
    /// What to make of the Pascal.
    pub shape: Shape,
    /// Reports run-time errors at lines of the Pascal, and catches endless recursion. The Rust
    /// then holds a table of its own lines, so it must be compiled as it is.
    pub traced: bool,
    /// Uses only the forms of Rust that need no proof about the program. The behaviour is the
    /// same; the Rust is slower and harder to read.
    pub bottom_rungs: bool,
    /// Takes it as given that no field of a variant is read as another, as ISO 7185 demands. Records
    /// then need no proof to become enums, and a use of an inactive variant may stop the program.
    pub strict_variants: bool,
    /// The name of the struct that owns the global variables. By default it is the program's name,
    /// or `State` where there are only declarations.
    pub state_name: Option<String>,
    /// Divides a long program into modules, each for a file of its own.
    pub modules: bool,
    /// The symbols that Turbo Pascal's `{$IFDEF}` finds defined, beside the compiler's own.
    pub symbols: Vec<String>,
    /// Promises that the Rust is compiled with `overflow-checks = false`, so that Turbo Pascal's
    /// arithmetic can be `a + b` and need not be `a.wrapping_add(b)`.
    pub overflow_wraps: bool,
    /// Makes each routine that touches the PC's hardware `extern`, where it would be an error.
    pub replaces_hardware: bool,
    /// Whether nothing will be made of the Pascal, so that a unit alone will do.
    pub(crate) only_checks: bool,
    /// Also says which lines of the Rust come from which of the Pascal.
    #[doc(hidden)]
    pub mapped: bool,
}

/// How much a translated program checks as it runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Checks {
    /// Indexes, subranges, arithmetic, `case` selectors, pointers and files. The runtime's feature
    /// `unchecked` drops those of them that Rust's own safety does not need.
    #[default]
    Standard,
    /// Also undefined values and the other errors of ISO 7185, with a post-mortem dump. The Rust is
    /// for finding bugs, not for keeping. It applies only to a whole program.
    Full,
}

/// What a translation is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// The root of an executable crate.
    #[default]
    Program,
    /// The root of a library crate: every item is public, and there is no `main`. The Pascal may
    /// be only declarations.
    Library,
    /// Rust to stand among other Rust, with plain types at its boundary.
    ///
    /// A program gives a module of its name, declarations give items, and a routine without a
    /// name gives a block that calls it on the variables that its parameters name.
    Embedded {
        /// Tells this translation from the others in the same module.
        key: u64,
    },
}

impl Options {
    pub(crate) fn rules(&self) -> Rules {
        let rules = self.dialect.rules();
        Rules {
            columns: self.columns.or(rules.columns),
            significant: self.significant.or(rules.significant),
            ..rules
        }
    }

    pub(crate) fn needs_main(&self) -> bool {
        self.shape == Shape::Program && !self.only_checks
    }

    /// Whether other Rust knows the routines and types by name, so that they must keep the forms
    /// that they were released with.
    pub(crate) fn exports(&self, form: Form) -> bool {
        self.is_embedded() && form != Form::Program
    }

    pub(crate) fn is_embedded(&self) -> bool {
        matches!(self.shape, Shape::Embedded { .. })
    }
}
