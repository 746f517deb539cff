//! What only Turbo Pascal 3 had, and the unit `Turbo3`, which brings back its ways.
//!
//! ```
//! use pascal_rt::turbo::{prelude::*, turbo3};
//!
//! let written = pascal_rt::capture("yes, please", || program(|| {
//!     turbo3::set_buf_len(3);
//!     let answer: Str = turbo3::con().read_str();
//!     writeln!(turbo3::con(), "{answer}");
//! }));
//! assert_eq!(written.unwrap(), "yes\n");
//! ```

use super::file::status;
use super::{Text, crt};

pub use super::file::console::{buf_len, set_buf_len};
pub use super::file::{con, kbd};

const PARAGRAPH_BYTES: i32 = 16;

/// `AssignKbd`: once it is reset, the file reads keys as [`kbd`] does.
pub fn assign_kbd(file: &mut Text) {
    file.assign("KBD:");
}

/// `MemAvail` and `MaxAvail` in paragraphs of 16 bytes, as far as an `Integer` can count them.
pub fn mem_avail() -> i16 {
    i16::try_from(super::mem_avail() / PARAGRAPH_BYTES).unwrap_or(i16::MAX)
}

/// `IOResult`, with the number that version 3 had for the error, if it had one.
pub fn io_result() -> i16 {
    let number = status::io_result();
    match number as u16 {
        status::FILE_NOT_FOUND | status::PATH_NOT_FOUND => 0x01,
        status::NOT_FOR_INPUT => 0x02,
        status::NOT_FOR_OUTPUT => 0x03,
        status::NOT_ASSIGNED | status::NOT_OPEN => 0x04,
        status::INVALID_NUMBER => 0x10,
        status::INVALID_HANDLE => 0x20,
        status::READ_FAILED => 0x99,
        status::WRITE_FAILED => 0xF0,
        status::ACCESS_DENIED => 0xF1,
        _ => number,
    }
}

/// `NormVideo` and `HighVideo`: yellow on black.
pub fn norm_video() {
    crt::set_text_attr(crt::YELLOW);
}

/// `LowVideo`: light grey on black.
pub fn low_video() {
    crt::set_text_attr(crt::LIGHT_GRAY);
}
