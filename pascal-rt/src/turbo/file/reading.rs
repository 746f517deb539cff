//! Reading text files. A line ends at CR LF, CR or LF, and the file at a Ctrl-Z.

use super::status::{INVALID_NUMBER, NOT_FOR_INPUT, Outcome};
use super::table::{Access, Channel, Open};
use super::text::{CTRL_Z, Text};
use crate::turbo::{Char, Integer, Number, Str, crt};

fn ends_line(code: u8) -> bool {
    matches!(code, b'\r' | b'\n' | CTRL_Z)
}

fn is_blank(code: u8) -> bool {
    code <= b' ' && code != CTRL_Z
}

impl Open {
    /// The next code; at the end, Ctrl-Z.
    #[inline]
    fn peek(&mut self) -> Outcome<u8> {
        self.scan(|ready| (0, ready.first().copied().unwrap_or(CTRL_Z)))
    }

    /// Passes over up to `limit` codes that are `wanted`, and hands them to `take`.
    #[inline]
    fn take_while(
        &mut self,
        mut limit: usize,
        wanted: impl Fn(u8) -> bool,
        mut take: impl FnMut(&[u8]),
    ) -> Outcome {
        let mut more = true;
        while more && limit > 0 {
            more = self.scan(|ready| {
                let count = ready
                    .iter()
                    .take(limit)
                    .take_while(|&&code| wanted(code))
                    .count();
                take(&ready[..count]);
                limit -= count;
                (count, count > 0 && count == ready.len())
            })?;
        }
        Ok(())
    }

    fn skip(&mut self, limit: usize, wanted: impl Fn(u8) -> bool) -> Outcome {
        self.take_while(limit, wanted, |_| {})
    }

    fn string_while<const N: usize>(
        &mut self,
        most: usize,
        wanted: impl Fn(u8) -> bool,
    ) -> Outcome<Str<N>> {
        let mut string = Str::EMPTY;
        self.take_while(most, wanted, |codes| {
            string.append(codes.iter().copied().map(Char))
        })?;
        Ok(string)
    }

    fn number<T: Number>(&mut self) -> Outcome<T> {
        self.skip(usize::MAX, is_blank)?;
        match self.string_while::<80>(80, |code| code > b' ')?.as_slice() {
            [] => Ok(T::default()),
            word => T::parse(word).or(Err(INVALID_NUMBER)),
        }
    }
}

impl Text {
    #[inline]
    #[track_caller]
    fn reading<T>(self, action: impl FnOnce(&mut Open) -> Outcome<T>) -> Option<T> {
        self.handle.operate(|open| match open.access {
            Access::Write => Err(NOT_FOR_INPUT),
            _ => action(open),
        })
    }

    /// Whether the first code that is not `skipped` is `expected`; true after a failure.
    #[track_caller]
    fn is_at(self, skipped: fn(u8) -> bool, expected: fn(u8) -> bool) -> bool {
        self.reading(|open| open.skip(usize::MAX, skipped).and_then(|()| open.peek()))
            .is_none_or(expected)
    }

    /// `Eof`.
    #[track_caller]
    pub fn eof(self) -> bool {
        self.reading(Open::peek).is_none_or(|code| code == CTRL_Z)
    }

    /// `Eoln`.
    #[track_caller]
    pub fn eoln(self) -> bool {
        self.reading(Open::peek).is_none_or(ends_line)
    }

    /// `SeekEof`: [`eof`](Self::eof) after passing over blanks and line ends.
    #[track_caller]
    pub fn seek_eof(self) -> bool {
        self.is_at(is_blank, |code| code == CTRL_Z)
    }

    /// `SeekEoln`: [`eoln`](Self::eoln) after passing over blanks.
    #[track_caller]
    pub fn seek_eoln(self) -> bool {
        self.is_at(|code| is_blank(code) && !ends_line(code), ends_line)
    }

    /// `Read` of a character, which may be part of a line end. At the end it is `#26`.
    #[track_caller]
    pub fn read_char(self) -> Char {
        let code = self.reading(|open| match open.channel {
            Channel::Keyboard => Ok(None),
            _ => open.scan(|ready| match ready.first() {
                None | Some(&CTRL_Z) => (0, Some(CTRL_Z)),
                Some(&code) => (1, Some(code)),
            }),
        });
        match code.unwrap_or(Some(CTRL_Z)) {
            Some(code) => Char(code),
            None => crt::read_kbd(),
        }
    }

    /// `Read` of a string: the rest of the line, as far as it fits.
    #[track_caller]
    pub fn read_str<const N: usize>(self) -> Str<N> {
        self.reading(|open| open.string_while(N, |code| !ends_line(code)))
            .unwrap_or_default()
    }

    /// `Read` of an open string, which has room for `most` characters.
    #[track_caller]
    pub fn read_up_to(self, most: u8) -> Str {
        self.reading(|open| open.string_while(most.into(), |code| !ends_line(code)))
            .unwrap_or_default()
    }

    /// `Read` of an integer: the next word, as [`val`](crate::turbo::val) takes it, or else error
    /// 106. At the end it is 0.
    #[track_caller]
    pub fn read_int<T: Integer>(self) -> T {
        self.reading(Open::number).unwrap_or_default()
    }

    /// Like [`read_int`](Self::read_int), for a real.
    #[track_caller]
    pub fn read_real(self) -> f64 {
        self.reading(Open::number).unwrap_or_default()
    }

    /// `ReadLn`: passes over the rest of the line, and its end.
    #[track_caller]
    pub fn readln(self) {
        self.reading(|open| {
            open.skip(usize::MAX, |code| !ends_line(code))?;
            open.skip(1, |code| code == b'\r')?;
            open.skip(1, |code| code == b'\n')
        });
    }
}
