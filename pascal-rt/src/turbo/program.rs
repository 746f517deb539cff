//! A program's start and end: its arguments, exit procedures and status.

use std::cell::Cell;

use super::error::RAISED;
use super::string::Str;
use super::{Integer, crt, dos, file, overlay, random};
use crate::error::{Error, catch};
use crate::program::STATUS;
use crate::settings;

thread_local! {
    static EXIT_CODE: Cell<i16> = const { Cell::new(0) };
    /// The run-time error to report once the exit procedures have run.
    static PENDING: Cell<Option<Error>> = const { Cell::new(None) };
}

/// Runs the statements of a program, then closes its files and restores the terminal.
///
/// Call it inside [`main`](crate::main), whose status then is `ExitCode`: that of [`halt`], or the
/// number of a run-time error. It also works inside [`run`](crate::run) and
/// [`capture`](crate::capture).
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// fn main() -> std::process::ExitCode {
///     pascal_rt::main(|| program(|| writeln!(output(), "{:4}", 6 * 7)))
/// }
/// ```
pub fn program(statements: impl FnOnce()) {
    program_with_exit((), |()| statements(), |()| false);
}

/// Like [`program`], for one that sets `ExitProc`.
///
/// However `statements` ends, `next_exit_proc` is called until it returns false. It should clear
/// the program's `ExitProc`, run what that held, and say whether it held anything.
pub fn program_with_exit<P>(
    mut variables: P,
    statements: impl FnOnce(&mut P),
    mut next_exit_proc: impl FnMut(&mut P) -> bool,
) {
    EXIT_CODE.set(0);
    PENDING.set(None);
    random::set_rand_seed(0);
    dos::set_dos_error(0);
    overlay::forget();
    let tidy = Tidy;
    attempt(|| statements(&mut variables));
    while attempt(|| next_exit_proc(&mut variables)) != Some(false) {}
    attempt(file::flush_at_exit);
    drop(tidy);
    STATUS.set(Some(EXIT_CODE.get() as u8));
    if let Some(error) = PENDING.take() {
        error.unwind();
    }
}

/// Leaves the thread ready for another program, even after a panic.
struct Tidy;

impl Drop for Tidy {
    fn drop(&mut self) {
        file::forget_all();
        crt::finish();
    }
}

/// Runs `step`, and notes how it ended if that was early.
fn attempt<T>(step: impl FnOnce() -> T) -> Option<T> {
    RAISED.set(None);
    let error = match catch(step) {
        Ok(value) => return Some(value),
        Err(error) => error,
    };
    if !error.is_halt() {
        EXIT_CODE.set(RAISED.take().map_or(1, |number| number as i16));
        PENDING.set(Some(error));
    }
    // Or the exit procedures could write nothing.
    file::io_result();
    None
}

/// `Halt`: ends the program with this `ExitCode`. In an exit procedure, it also drops the message
/// of a run-time error.
#[cold]
#[track_caller]
pub fn halt(code: impl Integer) -> ! {
    EXIT_CODE.set(code.number() as i16);
    clear_error_addr();
    crate::halt()
}

/// `ExitCode`.
pub fn exit_code() -> i16 {
    EXIT_CODE.get()
}

/// Assigns to `ExitCode`.
pub fn set_exit_code(code: i16) {
    EXIT_CODE.set(code);
}

/// `ErrorAddr <> nil`: whether a run-time error is ending the program.
pub fn has_error_addr() -> bool {
    let error = PENDING.take();
    let found = error.is_some();
    PENDING.set(error);
    found
}

/// `ErrorAddr := nil`: drops the message of the run-time error that is ending the program.
pub fn clear_error_addr() {
    PENDING.set(None);
}

/// `ParamCount`.
pub fn param_count() -> u16 {
    settings::arguments().skip(1).count() as u16
}

/// `ParamStr`: the program's name for 0, and empty beyond the last argument.
pub fn param_str(index: u16) -> Str {
    let argument = settings::arguments().nth(index.into());
    file::from_host(argument.unwrap_or_default())
}
