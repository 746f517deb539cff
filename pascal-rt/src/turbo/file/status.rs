//! The numbers of I/O errors, and `IOResult`.

use std::cell::Cell;
use std::io::{self, ErrorKind};

use crate::turbo::Str;
use crate::turbo::error::fail;

/// A result, or the number of an I/O error.
pub(in crate::turbo) type Outcome<T = ()> = Result<T, u16>;

pub(in crate::turbo) const FILE_NOT_FOUND: u16 = 2;
pub(in crate::turbo) const PATH_NOT_FOUND: u16 = 3;
pub(in crate::turbo) const ACCESS_DENIED: u16 = 5;
pub(in crate::turbo) const INVALID_HANDLE: u16 = 6;
pub(super) const INVALID_ACCESS_CODE: u16 = 12;
pub(super) const CURRENT_FOLDER: u16 = 16;
pub(in crate::turbo) const READ_FAILED: u16 = 100;
pub(in crate::turbo) const WRITE_FAILED: u16 = 101;
pub(in crate::turbo) const NOT_ASSIGNED: u16 = 102;
pub(in crate::turbo) const NOT_OPEN: u16 = 103;
pub(in crate::turbo) const NOT_FOR_INPUT: u16 = 104;
pub(in crate::turbo) const NOT_FOR_OUTPUT: u16 = 105;
pub(in crate::turbo) const INVALID_NUMBER: u16 = 106;

thread_local! {
    static IN_OUT_RES: Cell<u16> = const { Cell::new(0) };
}

/// `IOResult`: the number of the last error under `{$I-}`, or 0. Asking clears it; until then, no
/// input or output happens.
pub fn io_result() -> i16 {
    IN_OUT_RES.replace(0) as i16
}

/// `InOutRes`: like [`io_result`], but leaves the error in place.
pub fn in_out_res() -> i16 {
    IN_OUT_RES.get() as i16
}

/// Assigns to `InOutRes`.
pub fn set_in_out_res(number: i16) {
    IN_OUT_RES.set(number as u16);
}

/// Runs `operation`, unless an error is waiting. An error is kept if `quiet`, and else raised with
/// the `name` of the file.
#[inline]
#[track_caller]
pub(super) fn checked<T>(
    quiet: bool,
    name: impl FnOnce() -> Str,
    operation: impl FnOnce() -> Outcome<T>,
) -> Option<T> {
    let number = match IN_OUT_RES.get() {
        0 => match operation() {
            Ok(value) => return Some(value),
            Err(number) => number,
        },
        _ if quiet => return None,
        waiting => raise(waiting, "an earlier operation under {$I-}".into()),
    };
    if !quiet {
        raise(number, name());
    }
    IN_OUT_RES.set(number);
    None
}

#[cold]
#[track_caller]
pub(super) fn raise(number: u16, name: Str) -> ! {
    IN_OUT_RES.set(0);
    let problem = match number {
        FILE_NOT_FOUND => "file not found",
        PATH_NOT_FOUND => "path not found",
        ACCESS_DENIED => "access denied",
        INVALID_HANDLE => "not possible on a device",
        INVALID_ACCESS_CODE => "invalid FileMode",
        CURRENT_FOLDER => "cannot remove the current folder",
        READ_FAILED => "cannot read, or nothing is left to read",
        WRITE_FAILED => "cannot write",
        NOT_ASSIGNED => "file not assigned",
        NOT_OPEN => "file not open",
        NOT_FOR_INPUT => "file not open for input",
        NOT_FOR_OUTPUT => "file not open for output",
        INVALID_NUMBER => "invalid numeric format",
        _ => "input or output failed",
    };
    let colon = if name.is_empty() { "" } else { ": " };
    fail(number, format_args!("{name}{colon}{problem}"))
}

/// What DOS would have said about a name.
pub(in crate::turbo) fn number_of(cause: io::Error) -> u16 {
    match cause.kind() {
        ErrorKind::NotFound => FILE_NOT_FOUND,
        ErrorKind::NotADirectory | ErrorKind::InvalidFilename | ErrorKind::InvalidInput => {
            PATH_NOT_FOUND
        }
        _ => ACCESS_DENIED,
    }
}
