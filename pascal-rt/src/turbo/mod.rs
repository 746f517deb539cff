//! Turbo Pascal 3 to 7. A program uses this module's [`prelude`] in place of the crate's.
//!
//! ```
//! use pascal_rt::turbo::prelude::*;
//!
//! let written = pascal_rt::capture("", || program(|| {
//!     let mut greeting: Str = Str::of("Hello, world");
//!     greeting.delete(1, pos(' ', greeting));
//!     writeln!(output(), "{greeting:6}{}", fixed(2.5, 5, 1));
//! }));
//! assert_eq!(written.unwrap(), " world  2.5\n");
//! ```
//!
//! | Pascal | Rust |
//! | --- | --- |
//! | `Byte`, `ShortInt`, `Integer`, `Word`, `LongInt` | `u8`, `i8`, `i16`, `u16`, `i32` |
//! | the real types | `f64`, stored as a [`Layout`] says |
//! | `Char`, `string[n]` | [`Char`], [`Str`] |
//! | an enumeration, a record | an `enum` with [`ordinal!`], a `struct` with [`record!`] |
//! | an array, a set | [`array!`], [`big_array!`], [`Set`] |
//! | a pointer | a [`Ptr`] into a [`Heap`]; an [`Addr`] or a [`Pointer`], which lead into an [`AddressSpace`] |
//! | `Text`, `file of T`, `file` | [`Text`], [`File`], [`UntypedFile`] |
//! | the standard units | [`crt`], [`win_crt`], [`dos`], [`strings`], [`printer`], [`overlay`], [`turbo3`] |
//!
//! The variables of `System` and of those units belong to the thread. Each is a pair of functions,
//! such as [`rand_seed`] and [`set_rand_seed`].

mod array;
mod chars;
mod code_page;
pub mod crt;
pub mod dos;
mod error;
mod file;
mod format;
mod integer;
mod layout;
mod macros;
mod marks;
mod math;
mod memory;
mod ordinal;
pub mod overlay;
mod pointer;
mod program;
mod random;
mod set;
mod string;
pub mod strings;
mod table;
pub mod turbo3;
pub mod win_crt;

pub use array::{At, offset};
pub use code_page::CodePage;
pub(crate) use error::note_invalid_pointer;
pub use file::AnyFile;
pub use integer::Integer;
pub use layout::{Open, Rest, View, bytes_left};
pub use math::Number;
pub use memory::{AddressSpace, pchar};
pub use prelude::*;
pub use set::Element;
pub use table::Table;

/// The unit `Printer`.
pub mod printer {
    pub use super::file::lst;
}

/// The names that a translated program uses without a path.
pub mod prelude {
    pub use std::f64::consts::PI;

    pub use super::array::{Array, OpenArray, OpenArrayMut, at};
    pub use super::chars::{Char, ch, chr, up_case};
    pub use super::error::run_error;
    pub use super::file::{
        File, Text, UntypedFile, ch_dir, file_mode, get_dir, in_out_res, input, io_result, mk_dir,
        output, quietly, rm_dir, set_file_mode, set_in_out_res, use_utf8,
    };
    pub use super::format::{field, fixed, fixed_87, floating, floating_87};
    pub use super::integer::{OrOverflow, div, hi, lo, odd, rem, shl, shr, swap};
    pub use super::layout::{
        Bytes, BytesMut, Comp, Double, Extended, Layout, Link, LongBool, Overlay, Real, SetOf,
        Single, WordBool, bytes_from, bytes_from_mut, copy_bytes, fill_char, move_bytes,
        move_within, put_bytes, real48,
    };
    pub use super::marks::{MarkedHeap, mark};
    pub use super::math::{
        abs, exp, finite, frac, int, ln, nonzero, round, round_87, single, sqr, sqrt, trunc,
    };
    pub use super::memory::{Addr, HeapRegion, Memory, Region, SettingRegion, free};
    pub use super::ordinal::{Ordinal, downto, narrow, ord, pred, succ, upto, within};
    pub use super::pointer::{Pointer, mem_avail};
    pub use super::program::{
        clear_error_addr, exit_code, halt, has_error_addr, param_count, param_str, program,
        program_with_exit, set_exit_code,
    };
    pub use super::random::{rand_seed, random, random_real, randomize, set_rand_seed};
    pub use super::set::Set;
    pub use super::string::{Chars, Str, copy, length, pos, val};
    #[doc(inline)]
    pub use crate::{
        __turbo_addresses as addresses, __turbo_array as array, __turbo_big_array as big_array,
        __turbo_offset_of as offset_of, __turbo_ordinal as ordinal, __turbo_record as record,
        __turbo_set as set, __turbo_to_str as to_str,
    };
    pub use crate::{Frame, Frames, Heap, Ptr, boolean, no_variant};
}

/// What the macros expand to.
#[doc(hidden)]
pub mod __private {
    pub use super::layout::compound::{
        decode_field, encode_field, field_offset, inside, inside_bulk, is_itself, itself,
        itself_mut,
    };
    pub use super::layout::scalars::Enumeration;
    pub use super::memory::{found, no_part};
    pub use super::ordinal::position;
    pub use super::string::Formatted;
}

/// Declares constants of one type that share their description.
macro_rules! constants {
    ($type:ty, $doc:literal: $($name:ident = $value:literal),+) => {
        $(#[doc = $doc] pub const $name: $type = $value;)+
    };
}
use constants;
