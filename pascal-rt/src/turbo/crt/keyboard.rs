//! Keys and typed lines, from the terminal or else from standard input.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use super::session::show;
use super::terminal::Keys;
use super::{check_break, check_eof};
use crate::turbo::error::fail;
use crate::turbo::file::console;
use crate::turbo::file::status::{Outcome, READ_FAILED};
use crate::turbo::{Char, halt};

const BACKSPACE: u8 = 0x08;
const CTRL_Z: u8 = 0x1A;
const ESCAPE: u8 = 0x1B;

/// How many keys a program may ask for after a pipe has ended, before it counts as stuck.
const SPARE_KEYS: u32 = 100;

/// What `ExitCode` is after Ctrl-Break.
const BREAK_CODE: i16 = 255;

thread_local! {
    static KEYS: RefCell<Option<Keys>> = const { RefCell::new(None) };
    /// A key from the terminal that a text file has looked at, and not taken.
    static HELD: Cell<Option<u8>> = const { Cell::new(None) };
    /// Whether `KeyPressed` has been asked since the last key from a pipe.
    static ASKED: Cell<bool> = const { Cell::new(false) };
    static KEYS_PAST_END: Cell<u32> = const { Cell::new(0) };
}

pub(super) fn open() {
    KEYS.set(Keys::open());
    set_breaking(check_break());
}

pub(super) fn close() {
    KEYS.take();
    HELD.set(None);
    ASKED.set(false);
    KEYS_PAST_END.set(0);
    super::settings::forget();
}

fn with_keys<T>(action: impl FnOnce(&mut Keys) -> T) -> Option<T> {
    KEYS.with_borrow_mut(|keys| keys.as_mut().map(action))
}

pub(super) fn set_breaking(on: bool) {
    with_keys(|keys| keys.set_breaking(on));
}

/// Halts if Ctrl-C has been pressed.
pub(super) fn heed_break() {
    if with_keys(Keys::take_break) == Some(true) {
        halt(BREAK_CODE);
    }
}

/// Whether a key comes within `patience`; none without a terminal.
fn wait(patience: Duration) -> Option<bool> {
    let found = with_keys(|keys| keys.wait(patience))?;
    heed_break();
    Some(found)
}

fn terminal_key() -> Option<u8> {
    if let Some(code) = HELD.take() {
        return Some(code);
    }
    while !wait(Duration::from_millis(50))? {}
    with_keys(Keys::take)?
}

/// `KeyPressed`.
///
/// In a pipe it is false when first asked after a key, and then true. So a loop that drains the
/// keyboard takes nothing, and one that waits for a key ends.
pub fn key_pressed() -> bool {
    super::init();
    HELD.get().is_some() || wait(Duration::ZERO).unwrap_or_else(|| ASKED.replace(true))
}

/// `ReadKey`. An extended key comes as `#0` and then its scan code.
///
/// In a pipe it is the next character, with `#13` for a line end. After the end it is `#13` a
/// hundred times, and then error 100.
#[track_caller]
pub fn read_key() -> Char {
    super::init();
    if let Some(code) = terminal_key() {
        return Char(code);
    }
    ASKED.set(false);
    let code = console::scan(|ready| match ready {
        [b'\r', b'\n', ..] => (2, Some(b'\r')),
        [code, ..] => (1, Some(*code)),
        [] => (0, None),
    });
    if let Ok(Some(code)) = code {
        return Char(code);
    }
    if KEYS_PAST_END.replace(KEYS_PAST_END.get() + 1) >= SPARE_KEYS {
        fail(
            READ_FAILED,
            format_args!("the program waits for a key, but its input has ended"),
        );
    }
    Char(b'\r')
}

/// `ReadKey` as version 3 had it, where an extended key starts with `#27`.
#[track_caller]
pub(in crate::turbo) fn read_kbd() -> Char {
    match read_key() {
        Char(0) => Char(ESCAPE),
        key => key,
    }
}

/// Lends the next key to `action` as text, and lets it say how many bytes it used.
pub(in crate::turbo) fn scan_keys<T>(action: impl FnOnce(&[u8]) -> (usize, T)) -> Outcome<T> {
    super::init();
    let Some(code) = terminal_key() else {
        return console::scan(action);
    };
    // Enter is a whole line end, so that `ReadLn` waits for no further key.
    let ready = match code {
        b'\r' => &b"\r\n"[..],
        0 => &[ESCAPE],
        _ => &[code],
    };
    let (used, value) = action(ready);
    HELD.set(ready.get(used).copied());
    Ok(value)
}

/// `Delay`.
pub fn delay(milliseconds: u16) {
    const STEP: u16 = 50;
    console::flush();
    for start in (0..milliseconds).step_by(STEP.into()) {
        std::thread::sleep(Duration::from_millis(STEP.min(milliseconds - start).into()));
        heed_break();
    }
}

/// Lets a person type and correct a line of up to `most` characters; none without a terminal.
pub(in crate::turbo) fn read_line(most: usize) -> Option<Vec<u8>> {
    let mut line = Vec::new();
    loop {
        let unwanted = match terminal_key()? {
            0 => terminal_key().map_or(0, |_scan_code| 0),
            BACKSPACE => 1,
            ESCAPE => line.len(),
            b'\r' => {
                show(b"\r\n");
                return Some([&line, &b"\r\n"[..]].concat());
            }
            CTRL_Z if check_eof() => return Some([line, vec![CTRL_Z]].concat()),
            code @ b' '.. if line.len() < most => {
                line.push(code);
                show(&[code]);
                0
            }
            _ => 0,
        };
        for _ in line.drain(line.len().saturating_sub(unwanted)..) {
            show(&[BACKSPACE, b' ', BACKSPACE]);
        }
    }
}
