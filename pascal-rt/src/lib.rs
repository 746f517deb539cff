//! Pascal's types and run-time checks, in safe Rust: what the output of pasc2rs links to.
//!
//! ```
//! use pascal_rt::prelude::*;
//!
//! let mut squares = <array![Int; 1..=10]>::default();
//! for i in upto(1, 10) {
//!     squares[i] = sqr(i);
//! }
//! assert_eq!(squares[7], 49);
//!
//! let error = pascal_rt::catch(|| squares[11]).unwrap_err();
//! assert_eq!(error.message(), "the index 11 is outside 1..10");
//! ```
//!
//! | Pascal | Rust |
//! | --- | --- |
//! | `integer`, `1..10` | [`Int`], [`Subrange`] |
//! | `real`, `Boolean`, `char` | `f64`, `bool`, `char` up to U+00FF |
//! | an enumeration | an `enum` with [`ordinal!`] |
//! | an array, a string | [`array!`], [`big_array!`], [`Str`] |
//! | a set | [`set_of!`], [`Ranges`] |
//! | a pointer | a [`Ptr`] into a [`Heap`] |
//! | variants that share storage | [`Overlay`] |
//! | `file of T`, `text` | [`File`], [`Text`] |
//!
//! The modules [`iso`] and [`cdc`] have what those dialects do differently.
//!
//! # Run-time errors
//!
//! A failed check unwinds. [`main`] turns it into a message and a status, and [`catch`] into an
//! [`Error`]; elsewhere it is an ordinary panic. No error exits the process.
//!
//! # Inside a Rust program
//!
//! [`run`] and [`capture`] run a whole program, and [`Plain`] converts values at the boundary.
//!
//! # Features
//!
//! - `unchecked` drops the checks that Rust's own safety does not need: overflow, subranges, set
//!   members, disposed pointers and the arguments of standard functions.
//! - `turbo`, a default, adds the module of that name, for Turbo Pascal.
//! - `crt` lets its unit `Crt` drive a terminal, through crossterm.
//! - `sources` offers the text of this crate as `SOURCES`.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod array;
pub mod cdc;
#[doc(hidden)]
pub mod debug;
mod dialect;
mod error;
mod file;
mod format;
mod frames;
mod heap;
mod host;
mod int;
pub mod iso;
mod loops;
mod macros;
mod math;
mod operators;
mod ordinal;
mod overlay;
mod plain;
#[doc(hidden)]
pub mod profile;
mod program;
mod restart;
mod set;
mod settings;
#[cfg(feature = "sources")]
mod sources;
mod subrange;
mod system;
mod text;
#[doc(hidden)]
pub mod trace;
#[cfg(feature = "turbo")]
pub mod turbo;
mod window;

pub use array::{Array, BoundedArray, Boxed, Character, Conformant, Storage, Str, offset};
pub use error::{Error, catch, halt, no_variant};
pub use file::{Component, File, check_arguments};
pub use format::{boolean, field, fixed, floating};
pub use frames::{Frame, Frames};
pub use heap::{Heap, Ptr};
pub use host::{capture, run};
pub use int::{Int, Integer, int};
pub use loops::{Downto, Upto, downto, upto};
pub use math::{Number, expo, ln, nonzero, real, round, sqr, sqrt, trunc, undefined};
pub use ordinal::{Ordinal, chr, no_case, ord};
pub use overlay::{Overlaid, Overlay};
pub use plain::{Plain, latin1};
pub use program::main;
pub use restart::restartable;
pub use set::{BitSet, Members, Ranges, Set};
#[cfg(feature = "sources")]
pub use sources::SOURCES;
pub use subrange::{Primitive, Subrange, narrow};
pub use system::{argc, argv, clock, date, halt_with, message, remove, time};
pub use text::Text;

/// The names that a translated program uses without a path.
pub mod prelude {
    pub use crate::{
        Array, Conformant, File, Frame, Frames, Heap, Int, Ordinal, Overlay, Ptr, Ranges, Set, Str,
        Subrange, Text, array, big_array, boolean, chr, component, downto, field, fixed, floating,
        halt, int, ln, narrow, no_case, no_variant, nonzero, ord, ordinal, real, round, set_of,
        sqr, sqrt, trunc, upto,
    };
}

/// What the macros expand to.
#[doc(hidden)]
pub mod __private {
    pub use crate::file::{decode_field, encode_field, field_size};
}

/// Whether to make the checks that Rust's own safety does not need.
const CHECKED: bool = !cfg!(feature = "unchecked");
