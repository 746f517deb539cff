//! Run-time errors that carry Turbo Pascal's numbers.

use std::cell::Cell;
use std::fmt;

use crate::ordinal::range_message;

pub(super) const DIVISION_BY_ZERO: u16 = 200;
pub(super) const RANGE_CHECK: u16 = 201;
pub(super) const HEAP_OVERFLOW: u16 = 203;
pub(super) const INVALID_POINTER: u16 = 204;
pub(super) const REAL_OVERFLOW: u16 = 205;
pub(super) const INVALID_REAL_OPERATION: u16 = 207;
pub(super) const NOT_INITIALISED: u16 = 210;
pub(super) const OVERFLOW: u16 = 215;

thread_local! {
    /// The number of the error that is unwinding.
    pub(super) static RAISED: Cell<Option<u16>> = const { Cell::new(None) };
}

#[cold]
#[inline(never)]
#[track_caller]
pub(super) fn fail(number: u16, message: fmt::Arguments<'_>) -> ! {
    RAISED.set(Some(number));
    crate::error::fail(format_args!("{message} (error {number})"))
}

/// Numbers the error that a heap is about to raise, since heaps belong to every dialect.
pub(crate) fn note_invalid_pointer() {
    RAISED.set(Some(INVALID_POINTER));
}

#[cold]
#[inline(never)]
#[track_caller]
pub(super) fn outside(what: &str, number: i64, lo: i64, hi: i64) -> ! {
    let message = range_message(what, [number, lo, hi]);
    fail(RANGE_CHECK, format_args!("{message}"))
}

/// `RunError`: raises the run-time error with this number.
#[cold]
#[track_caller]
pub fn run_error(number: u16) -> ! {
    match number {
        210 => fail(
            number,
            format_args!("the object or procedural variable is not initialized"),
        ),
        _ => fail(number, format_args!("the program called RunError")),
    }
}
