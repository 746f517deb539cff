//! Text files: opening them, and writing.

use std::cell::Cell;
use std::fmt::{self, Write};

use super::any_file;
use super::status::{NOT_FOR_OUTPUT, Outcome};
use super::table::{Access, Channel, Handle, Open, Opening};
use crate::turbo::Chars;

pub(super) const CTRL_Z: u8 = 0x1A;

/// How far before the end `Append` looks for a Ctrl-Z.
const LAST_BLOCK: u64 = 128;

/// `Text`. Write to it with `write!` and `writeln!`, which need no `?`.
///
/// A failure is a run-time error, unless it happens through [`quiet`](Self::quiet).
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let written = pascal_rt::capture("21 apples", || program(|| {
///     let count: i16 = input().read_int();
///     let what: Str<4> = input().read_str();
///     writeln!(output(), "{}{what}", 2 * count);
///
///     let mut absent = Text::default();
///     absent.assign(r"A:\ABSENT.TXT");
///     absent.quiet().reset();
///     assert_eq!(io_result(), 2);
/// }));
/// assert_eq!(written.unwrap(), "42 app\n");
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Text {
    pub(super) handle: Handle,
}

any_file!([] Text, 256);

/// `Input`.
#[inline]
pub fn input() -> Text {
    Text {
        handle: Handle::INPUT,
    }
}

/// `Output`.
#[inline]
pub fn output() -> Text {
    Text {
        handle: Handle::OUTPUT,
    }
}

/// The unit `Printer`'s `Lst`, which appends to the file that the environment variable
/// `PASCAL_PRINTER` names, or else to `printer.txt`.
pub fn lst() -> Text {
    device(Handle::PRINTER, Access::Write)
}

/// `Con` and `Trm`: the console, to read and to write, wherever `Input` and `Output` lead.
pub fn con() -> Text {
    device(Handle::CONSOLE, Access::Both)
}

/// `Kbd`: keys as they are pressed, with no echo. An extended key is `#27` and then its scan code.
pub fn kbd() -> Text {
    device(Handle::KEYBOARD, Access::Read)
}

/// A standard file that is opened when it is first used.
fn device(handle: Handle, access: Access) -> Text {
    if !handle.is_open() {
        // If this fails, so will using it, which knows whether that is to stop the program.
        let _ = handle.open(Opening::Emptied, access);
    }
    Text { handle }
}

thread_local! {
    /// Kept between writes, to spare an allocation in each.
    static SCRATCH: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

struct Codes(Vec<u8>);

impl Write for Codes {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if text.is_ascii() {
            self.0.extend_from_slice(text.as_bytes());
        } else {
            self.0.extend(text.each().map(|c| c.0));
        }
        Ok(())
    }
}

impl Text {
    /// `Reset`.
    #[track_caller]
    pub fn reset(self) {
        self.handle
            .checked(|| self.handle.open(Opening::Existing, Access::Read));
    }

    /// `Rewrite`.
    #[track_caller]
    pub fn rewrite(self) {
        self.handle
            .checked(|| self.handle.open(Opening::Emptied, Access::Write));
    }

    /// `Append`, which writes over a Ctrl-Z near the end.
    #[track_caller]
    pub fn append(self) {
        self.handle.checked(|| {
            self.handle.open(Opening::Existing, Access::Write)?;
            self.handle.with_open(go_to_end)
        });
    }

    /// `Flush`.
    #[track_caller]
    pub fn flush(self) {
        self.writing(Open::flush);
    }

    /// What `write!` calls. On disk, a line feed gets a carriage return before it if it has none.
    #[track_caller]
    pub fn write_fmt(self, text: fmt::Arguments<'_>) {
        let mut codes = Codes(SCRATCH.take());
        codes.0.clear();
        // Writing to memory cannot fail.
        let _ = codes.write_fmt(text);
        self.writing(|open| write_lines(open, &codes.0));
        SCRATCH.set(codes.0);
    }

    /// Writes these characters exactly, a lone `#10` included.
    #[track_caller]
    pub fn write(self, text: impl Chars) {
        let mut codes = SCRATCH.take();
        codes.clear();
        codes.extend(text.each().map(|c| c.0));
        self.writing(|open| write_exactly(open, &codes));
        SCRATCH.set(codes);
    }

    #[inline]
    #[track_caller]
    fn writing(self, action: impl FnOnce(&mut Open) -> Outcome) {
        self.handle.operate(|open| match open.access {
            Access::Read => Err(NOT_FOR_OUTPUT),
            _ => action(open),
        });
    }
}

fn write_exactly(open: &mut Open, codes: &[u8]) -> Outcome {
    if let Some(&last) = codes.last() {
        open.after_return = last == b'\r';
    }
    open.write(codes)
}

fn write_lines(open: &mut Open, codes: &[u8]) -> Outcome {
    if matches!(open.channel, Channel::Console | Channel::Keyboard) {
        return open.write(codes);
    }
    for (number, line) in codes.split(|&code| code == b'\n').enumerate() {
        if number > 0 {
            write_exactly(open, if open.after_return { b"\n" } else { b"\r\n" })?;
        }
        write_exactly(open, line)?;
    }
    Ok(())
}

fn go_to_end(open: &mut Open) -> Outcome {
    let Channel::Disk(disk) = &mut open.channel else {
        return Ok(());
    };
    // The printer is at its end already.
    let size = disk.size()?;
    if disk.position() < size {
        disk.seek(size.saturating_sub(LAST_BLOCK))?;
        let ready = disk.ready()?;
        let end = ready.iter().take_while(|&&code| code != CTRL_Z).count();
        disk.consume(end);
        disk.truncate()?;
    }
    Ok(())
}
