//! `Length`, `Copy`, `Pos`, `Insert` and `Delete`.

use std::iter;

use super::{Char, Chars, Str};
use crate::turbo::Integer;

/// `Length`.
#[inline]
pub fn length(text: impl Chars) -> i16 {
    text.each().count() as i16
}

/// A count or a distance, of which a negative one is none.
#[inline]
fn at_least_zero(number: i64) -> usize {
    usize::try_from(number).unwrap_or(0)
}

/// `Copy`: up to `count` characters from `index` on. An index below 1 counts as 1.
#[inline]
pub fn copy(text: impl Chars, index: impl Integer, count: impl Integer) -> Str {
    substring(
        &text,
        at_least_zero(index.number() - 1),
        at_least_zero(count.number()),
    )
}

// Out of line, so that it writes its result in place.
#[inline(never)]
fn substring(text: &impl Chars, skipped: usize, count: usize) -> Str {
    Str::joined(text.each().skip(skipped).take(count), iter::empty())
}

/// `Pos`: where `part` first occurs in `text`; 0 if it does not, or is empty.
#[inline]
pub fn pos(part: impl Chars, text: impl Chars) -> u8 {
    let mut wanted = part.each();
    let found = match (wanted.next(), wanted.next()) {
        (Some(only), None) => text.each().take(255).position(|c| c == only),
        _ => find(<Str>::of(&part).as_slice(), <Str>::of(&text).as_slice()),
    };
    found.map_or(0, |at| at as u8 + 1)
}

pub(in crate::turbo) fn find(part: &[Char], text: &[Char]) -> Option<usize> {
    let first = part.first()?;
    text.windows(part.len())
        .position(|window| window[0] == *first && window == part)
}

impl<const N: usize> Str<N> {
    /// `Insert`: puts `part` before `index`, or at the nearer end, and drops what no longer fits.
    pub fn insert(&mut self, part: impl Chars, index: impl Integer) {
        let old = *self;
        let kept = at_least_zero(index.number() - 1).min(self.used());
        self.length = Char(kept as u8);
        self.append(part.each());
        self.append(old.as_slice()[kept..].each());
    }

    /// `Delete`: removes up to `count` characters from `index` on, if there is such an index.
    pub fn delete(&mut self, index: impl Integer, count: impl Integer) {
        let used = self.used();
        if (1..=used as i64).contains(&index.number()) {
            let start = index.number() as usize - 1;
            let count = at_least_zero(count.number()).min(used - start);
            self.room.copy_within(start + count..used, start);
            self.length = Char((used - count) as u8);
        }
    }
}
