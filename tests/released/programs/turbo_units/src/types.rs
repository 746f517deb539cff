//! The program's constants and types.

pub const NAME_VALUE: &str = "program";
