//! Markers that give a shared type the methods and the errors of a family of dialects.
//!
//! Each family has its own `Ordinal` trait, so what takes an index or a member is written for one
//! marker. Programs name only aliases that fix the marker: a default for it would not be inferred.

/// Classic Pascal, ISO 7185 and PASCAL 6000.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Standard {}

/// Turbo Pascal.
#[cfg(feature = "turbo")]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Turbo {}
