//! What the codes 128 to 255 stand for.

use std::cell::Cell;

use super::chars::Char;
use super::string::Str;
use crate::text::stand_in;

/// Code page 437.
pub(super) const PC: CodePage = CodePage::new(
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
     └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}",
);

thread_local! {
    static SELECTED: Cell<&'static CodePage> = const { Cell::new(&PC) };
}

/// The characters of a program that does not use code page 437.
///
/// Once a page is [selected](Self::select), it says what a `char` or a `&str` means wherever one
/// meets a [`Char`] or a [`Str`], and how those are displayed. Only [`ch`](super::ch),
/// [`Char::get`] and [`Str::literal`] always mean 437. The methods of the page take their place.
///
/// ```
/// use pascal_rt::turbo::{CodePage, prelude::*};
///
/// const RUSSIAN: CodePage = CodePage::new(
///     "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
///      └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀рстуфхцчшщъыьэюяЁёЄєЇїЎў°∙·√№¤■\u{a0}",
/// );
/// const YES: Str<2> = RUSSIAN.literal("да");
///
/// RUSSIAN.select();
/// assert_eq!(YES, "да");
/// assert_eq!(YES[1], chr(164));
/// assert_eq!(RUSSIAN.char_of(YES[2]), 'а');
/// assert_eq!((RUSSIAN.ch('А') + YES).to_string(), "Ада");
/// ```
#[derive(Debug)]
pub struct CodePage {
    upper: [char; 128],
    /// Where in `upper` to look first, by a character's low byte.
    hints: [u8; 256],
}

impl CodePage {
    /// The page whose codes 128 to 255 are these characters.
    ///
    /// # Panics
    ///
    /// Unless they are 128 different ones beyond ASCII.
    pub const fn new(upper_half: &str) -> Self {
        const MISFIT: &str = "a code page has 128 different characters beyond ASCII";
        let mut page = Self {
            upper: ['\0'; 128],
            hints: [0; 256],
        };
        let (mut count, mut rest) = (0, upper_half.as_bytes());
        while let Some(c) = next_char(&mut rest) {
            assert!(count < 128 && page.find(c).is_none(), "{}", MISFIT);
            page.upper[count] = c;
            page.hints[c as usize % 256] = count as u8;
            count += 1;
        }
        assert!(count == 128, "{}", MISFIT);
        page
    }

    /// Makes it the page of this thread, until a [`program`](super::program) ends or another is
    /// selected.
    #[inline]
    pub fn select(&'static self) {
        SELECTED.set(self);
    }

    /// The character `c` of this page; `?` if it lacks that.
    #[inline]
    pub const fn ch(&self, c: char) -> Char {
        match self.find(c) {
            Some(found) => found,
            None => Char(b'?'),
        }
    }

    /// The character in Unicode. Codes below 128 are ASCII, control characters included.
    #[inline]
    pub const fn char_of(&self, c: Char) -> char {
        match c.0.checked_sub(128) {
            None => c.0 as char,
            Some(index) => self.upper[index as usize],
        }
    }

    /// As much of `text` as fits, for a constant.
    pub const fn literal<const N: usize>(&self, text: &str) -> Str<N> {
        let (mut string, mut rest) = (Str::EMPTY, text.as_bytes());
        while let Some(c) = next_char(&mut rest) {
            string.push(self.ch(c));
        }
        string
    }

    #[inline]
    const fn find(&self, c: char) -> Option<Char> {
        if c.is_ascii() {
            return Some(Char(c as u8));
        }
        // A hint is the last with its low byte, so any other comes before it.
        let mut index = self.hints[c as usize % 256];
        while self.upper[index as usize % 128] != c {
            if index == 0 {
                return None;
            }
            index -= 1;
        }
        Some(Char(128 + index))
    }
}

/// A character in the selected page. One that it lacks is `?`, with a warning.
#[inline]
pub(super) fn coded(c: char) -> Char {
    if c.is_ascii() {
        return Char(c as u8);
    }
    SELECTED.get().find(c).unwrap_or_else(|| Char(stand_in(c)))
}

/// The reverse of [`coded`].
#[inline]
pub(super) fn shown(c: Char) -> char {
    if c.0.is_ascii() {
        return c.0.into();
    }
    SELECTED.get().char_of(c)
}

pub(super) fn forget() {
    SELECTED.set(&PC);
}

/// Takes a character off some UTF-8. Constants cannot call `chars`.
const fn next_char(rest: &mut &[u8]) -> Option<char> {
    let [lead, tail @ ..] = *rest else {
        return None;
    };
    let mut scalar = (*lead & (0xFF >> lead.leading_ones())) as u32;
    *rest = tail;
    while let [next @ 0x80..0xC0, tail @ ..] = *rest {
        scalar = scalar << 6 | (*next & 0x3F) as u32;
        *rest = tail;
    }
    char::from_u32(scalar)
}
