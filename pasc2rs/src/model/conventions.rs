//! What holds for a whole program, and so belongs to no type and no operation.

use super::Representation;
use crate::library::{Entry, Prelude};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Conventions {
    /// The part of the runtime that the translation imports, and that names are looked up in.
    pub prelude: &'static Prelude,
    /// What the program's types start with.
    pub representation: Representation,
    pub functions: Functions,
    pub formats: Formats,
    pub ending: Ending,
    pub lending: Lending,
    /// The runtime's stricter rules for files, if they apply.
    pub strict_files: Option<StrictFiles>,
    /// The largest integer that may be written or made a real, if not all may.
    pub largest_exact: Option<i64>,
    /// Whether it is an error to use a field of a variant that is not the active one.
    pub forbids_inactive_variants: bool,
    /// Whether `dispose` leaves its pointer without a value.
    pub dispose_undefines: bool,
    /// Whether authors put a `T` before the name of a type.
    pub prefixes_types: bool,
}

/// The runtime's routines for the standard functions that differ in more than their types.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Functions {
    pub ord: Entry,
    pub succ: Entry,
    pub pred: Entry,
    pub sqr_of_real: Entry,
    pub trunc: Entry,
    pub round: Entry,
}

/// How `write` shows values. The widths are for an item that gives none.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Formats {
    pub integer_width: u16,
    pub boolean_width: u16,
    pub real: RealFormat,
    /// Whether a text is cut to its field, and a field of no width is an error.
    pub is_width_strict: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct RealFormat {
    pub width: i64,
    pub fixed: Entry,
    pub floating: Entry,
}

/// How a program ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// It succeeds, or fails with a message.
    Plain,
    /// It has an exit code, which `Halt` or the number of an error sets, and exit procedures.
    ExitCode,
}

/// How a routine of the library gets the variables that it works on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lending {
    /// Each has an address, and no two overlap.
    InPlace,
    /// Any variable will do. One that cannot be borrowed is copied in and out.
    CopyIfNeeded,
}

/// The functions of the runtime that turn those rules on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StrictFiles {
    pub for_good: Entry,
    /// While it calls a closure.
    pub during_call: Entry,
}
