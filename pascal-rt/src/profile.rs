//! What a translated program asks of the Cargo profile, which is the root's in a workspace.

use std::hint::black_box;
use std::io::{self, Write};
use std::{panic, process};

const MUST_WRAP: &str = "\
error: this program's integers must wrap, as in Turbo Pascal, but it was built with overflow checks
Cargo ignores the profiles of a workspace's members. Translate the program with `--member`, or
set `overflow-checks = false` in the profile that builds it.
";

/// In a constant, stops the build if panics abort.
pub const fn require_unwinding() {
    if cfg!(panic = "abort") {
        panic!(
            "this program cannot be built with `panic = \"abort\"`: `halt` and run-time errors \
             unwind, to close its files. Use a profile with `panic = \"unwind\"`"
        );
    }
}

/// Ends the process with status 2 unless `add` wraps.
///
/// No `cfg` tells whether overflow is checked, so the program passes an addition of its own.
pub fn require_wrapping(add: fn(u8, u8) -> u8) {
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {
        // If standard error is closed, the status has to do.
        let _ = io::stderr().write_all(MUST_WRAP.as_bytes());
        process::exit(2);
    }));
    black_box(add(black_box(u8::MAX), 1));
    panic::set_hook(usual_hook);
}
