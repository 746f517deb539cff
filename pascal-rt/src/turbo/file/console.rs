//! Standard input and output as a DOS program expects them, or the screen of `Crt` in their place.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::io::{self, BufRead};
use std::mem;

use super::status::{Outcome, READ_FAILED};
use super::text::CTRL_Z;
use crate::error::OrRaise;
use crate::text::{console, input};
use crate::turbo::code_page::{self, coded, shown};
use crate::turbo::{Char, crt};

/// How many characters a person can type on a line, unless `BufLen` says otherwise.
const LONGEST_LINE: u8 = 126;

#[derive(Default)]
struct Typed {
    waiting: VecDeque<u8>,
    started: bool,
    ended: bool,
    /// Whether the last line lacks its end so far.
    inside_line: bool,
    after_return: bool,
    /// What was assigned to `BufLen` since the last read.
    limit: Option<u8>,
}

thread_local! {
    static UTF8: Cell<bool> = const { Cell::new(false) };
    static TYPED: RefCell<Typed> = RefCell::default();
}

/// Converts between the code page and UTF-8 on the console, and in arguments and file names.
///
/// A program with characters beyond ASCII calls this first. Without it, bytes pass unchanged.
pub fn use_utf8() {
    UTF8.set(true);
}

pub(super) fn forget() {
    UTF8.set(false);
    code_page::forget();
    TYPED.take();
}

/// The codes for text from outside. Bytes that are not UTF-8 are codes already.
pub(super) fn decode(bytes: &[u8]) -> Vec<u8> {
    if !UTF8.get() || bytes.is_ascii() {
        return bytes.to_vec();
    }
    let mut codes = Vec::new();
    for chunk in bytes.utf8_chunks() {
        codes.extend(chunk.valid().chars().map(|c| coded(c).0));
        codes.extend(chunk.invalid());
    }
    codes
}

/// The reverse of [`decode`].
pub(super) fn encode(codes: &[u8]) -> Vec<u8> {
    if !UTF8.get() {
        return codes.to_vec();
    }
    String::from_iter(codes.iter().map(|&code| shown(Char(code)))).into_bytes()
}

pub(super) fn write(codes: &[u8]) {
    if crt::show(codes) {
        return;
    }
    if codes.is_ascii() {
        console::write(codes)
    } else {
        console::write(&encode(codes))
    }
    .or_raise();
}

pub(in crate::turbo) fn flush() {
    console::flush().or_raise();
}

/// Lends the bytes that come next to `action`, which says how many it used. None means the end.
#[inline]
pub(in crate::turbo) fn scan<T>(action: impl FnOnce(&[u8]) -> (usize, T)) -> Outcome<T> {
    TYPED.with_borrow_mut(|typed| {
        while typed.waiting.is_empty() && !typed.ended {
            typed.refill()?;
        }
        let (used, value) = action(typed.waiting.as_slices().0);
        typed.waiting.drain(..used);
        Ok(value)
    })
}

/// Like [`scan`], for a text file. Only those heed `BufLen`.
#[inline]
pub(super) fn scan_line<T>(action: impl FnOnce(&[u8]) -> (usize, T)) -> Outcome<T> {
    TYPED.with_borrow_mut(|typed| typed.limit.map_or(Ok(()), |limit| typed.cut_line(limit)))?;
    scan(action)
}

/// `BufLen`: how many characters the next line from the console may have.
pub fn buf_len() -> u8 {
    TYPED.with_borrow(|typed| typed.limit.unwrap_or(LONGEST_LINE))
}

/// Assigns to `BufLen`. It holds for one line, whose further characters are dropped.
pub fn set_buf_len(most: u8) {
    TYPED.with_borrow_mut(|typed| typed.limit = Some(most));
}

impl Typed {
    #[cold]
    fn cut_line(&mut self, limit: u8) -> Outcome {
        let mut end = 0;
        loop {
            match self.waiting.get(end) {
                Some(&(b'\r' | CTRL_Z)) => break,
                Some(_) => end += 1,
                None if self.ended => break,
                None => self.refill()?,
            }
        }
        self.waiting.drain(end.min(limit.into())..end);
        self.limit = None;
        Ok(())
    }

    #[cold]
    fn refill(&mut self) -> Outcome {
        if let Some(line) = crt::read_line(self.limit.unwrap_or(LONGEST_LINE).into()) {
            self.waiting.extend(line);
            return Ok(());
        }
        flush();
        let mut bytes = Vec::new();
        // A character beyond ASCII may have come in part.
        while fetch(&mut bytes).or(Err(READ_FAILED))? > 0 && !bytes[bytes.len() - 1].is_ascii() {}
        self.ended = bytes.is_empty();
        if self.ended && self.inside_line {
            bytes.push(b'\n');
        }
        let first = !mem::replace(&mut self.started, true);
        let text = bytes.strip_prefix("\u{feff}".as_bytes()).filter(|_| first);
        for code in decode(text.unwrap_or(&bytes)) {
            match (code, mem::replace(&mut self.after_return, code == b'\r')) {
                (b'\n', true) => {}
                (b'\r' | b'\n', _) => self.waiting.extend(b"\r\n"),
                _ => self.waiting.push_back(code),
            }
            self.inside_line = !matches!(code, b'\r' | b'\n');
        }
        Ok(())
    }
}

fn fetch(bytes: &mut Vec<u8>) -> io::Result<usize> {
    if input::is_shared() {
        return input::read_line(bytes);
    }
    let mut stdin = io::stdin().lock();
    let count = stdin
        .fill_buf()
        .inspect(|ready| bytes.extend_from_slice(ready))?
        .len();
    stdin.consume(count);
    Ok(count)
}
