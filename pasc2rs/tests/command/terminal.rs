//! What only a terminal gets: colour, and a sign of progress.

use crate::sandbox::{Sandbox, assert_says};
use rustix::fs::{Mode, OFlags};
use rustix::pty::{self, OpenptFlags};
use std::fs::File;
use std::io::Read;
use std::process::{Command, Stdio};

/// A new terminal: the side of the person, and that of the program.
pub fn open() -> (File, File) {
    let master = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    pty::grantpt(&master).unwrap();
    pty::unlockpt(&master).unwrap();
    let name = pty::ptsname(&master, Vec::new()).unwrap();
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let terminal = rustix::fs::open(&name, flags, Mode::empty()).unwrap();
    (master.into(), terminal.into())
}

/// What a command shows when its standard error is a terminal.
fn screen(mut command: Command) -> String {
    let (mut master, terminal) = open();
    command.env("TERM", "xterm").stdout(Stdio::null());
    let mut child = command.stderr(terminal).spawn().unwrap();
    drop(command);
    let mut shown = Vec::new();
    // On Linux, a terminal that nobody holds any longer ends with an error.
    let _ = master.read_to_end(&mut shown);
    child.wait().unwrap();
    String::from_utf8(shown).unwrap()
}

#[test]
fn messages_are_in_colour_unless_that_is_turned_off() {
    let sandbox = Sandbox::new();
    for args in ["check wrong.pas", "check missing.pas"] {
        assert_says(&screen(sandbox.process(args)), "\x1b[");
        let mut by_variable = sandbox.process(args);
        by_variable.env("NO_COLOR", "1");
        for command in [
            by_variable,
            sandbox.process(&format!("{args} --color never")),
        ] {
            let shown = screen(command);
            assert!(
                shown.starts_with("error") && !shown.contains('\x1b'),
                "{shown:?}"
            );
        }
    }
}

#[test]
fn progress_shows_while_rustc_runs_and_is_wiped_after() {
    let sandbox = Sandbox::new();
    // The folder's name makes a program that no cache has yet.
    sandbox.write_saying("new.pas", &sandbox.path("").display().to_string());
    let shown = screen(sandbox.process("run new.pas"));
    assert_says(&shown, "compiling the program");
    assert!(shown.ends_with("\x1b[2K"), "{shown:?}");
    assert_eq!(screen(sandbox.process("run new.pas")), "");
}
