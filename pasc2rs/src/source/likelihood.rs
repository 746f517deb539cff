//! Guesses the code page of a text, by how much it looks like something that a person wrote.

use super::code_page::{CodePage, Era};
use std::cmp::Reverse;

/// So many of the guessable pages are common. The others must be clearly better.
const COMMON: usize = 4;

/// Enough to decide by, however long the text is.
const MOST_SAMPLES: usize = 20_000;

const LATIN: &str = "äöüßéèêàâçîôûùëïáíóúñãõåæøìòąćęłńśźżčďěňřšťůýžőűăşţđľ";
const COMMONEST_CYRILLIC: &str = "оеаинтсрвлкмдпу";
const SIGNS: &str = "°£§©±µ²³½¿¡«»“”‘’–—€№\u{a0}";
/// In Windows these codes are letters, which seldom stand alone.
const MATHEMATICS: &str = "απΣΩ∞≥≤÷≈∙·√■";

pub(super) fn likeliest(bytes: &[u8], era: Era) -> CodePage {
    let padded = [b" ", bytes, b" "].concat();
    let samples = padded.array_windows().filter(|[_, c, _]| !c.is_ascii());
    let samples = Vec::from_iter(samples.take(MOST_SAMPLES));
    let rank = |at: usize, page: &CodePage| {
        let characters = samples.iter().map(|it| it.map(|code| page.character(code)));
        let total: usize = characters.map(score).sum();
        let handicap = if at < COMMON { 0 } else { 2 + total / 16 };
        (Reverse(total.saturating_sub(handicap)), !page.suits(era))
    };
    let pages = CodePage::guessable();
    let best = (0..pages.len()).min_by_key(|&at| rank(at, &pages[at]));
    pages[best.unwrap_or(0)].clone()
}

/// Whether a text is UTF-8 only by chance. The PC's `╔╗╚╝═║` is, and reads as three phonetic signs.
pub(super) fn is_a_frame(text: &str) -> bool {
    let is_two_lines = |c| ('\u{180}'..'\u{380}').contains(&c) && u32::from(c) % 64 >= 48;
    // Real signs of that kind, as in `Hawaiʻi`, touch a letter.
    let is_letter = |c: char| c.is_ascii_alphabetic();
    !text.is_ascii()
        && text.split(is_two_lines).all(str::is_ascii)
        && text.match_indices(is_two_lines).all(|(at, sign)| {
            !text[..at].ends_with(is_letter) && !text[at + sign.len()..].starts_with(is_letter)
        })
}

/// For a character beyond ASCII, between its neighbours.
fn score(around @ [before, c, after]: [char; 3]) -> usize {
    if is_line(c) {
        line_score(around)
    } else if c.is_uppercase() && before.is_lowercase() {
        0
    } else if is_cyrillic(c) {
        cyrillic_score(around)
    } else if LATIN.contains(lower(c)) {
        latin_score(around)
    } else if c == '°'
        && (before.is_ascii_digit()
            || before == 'N' && !after.is_alphabetic()
            || ['C', 'F'].contains(&after))
    {
        4
    } else if c == '√' && !before.is_alphabetic() && after.is_ascii_alphanumeric() {
        3
    } else if !c.is_alphabetic() && before.is_alphabetic() && after.is_alphabetic() {
        if c == '’' { 2 } else { 0 }
    } else if SIGNS.contains(c) || MATHEMATICS.contains(c) && stands_alone(around) {
        2
    } else {
        usize::from(!c.is_control())
    }
}

fn line_score([before, c, after]: [char; 3]) -> usize {
    let continues = |other| other == c || "─═░▒▓█▄▀".contains(other);
    if continues(before) && continues(after) || before == c || after == c {
        4
    } else if is_line(before) || is_line(after) {
        2 + usize::from("─═".contains([before, after]))
    } else if before.is_alphabetic() || after.is_alphabetic() {
        if "│║".contains(c) { 2 } else { 0 }
    } else {
        2
    }
}

fn cyrillic_score([before, c, after]: [char; 3]) -> usize {
    if before.is_ascii_alphabetic() || after.is_ascii_alphabetic() || before == c && after == c {
        0
    } else if !is_cyrillic(before) && !is_cyrillic(after) || !('а'..='я').contains(&lower(c)) {
        1
    } else if COMMONEST_CYRILLIC.contains(lower(c)) {
        4
    } else {
        2 + usize::from(c.is_lowercase())
    }
}

fn latin_score(around @ [before, c, after]: [char; 3]) -> usize {
    if before == c && after == c {
        0
    } else if c.is_lowercase() && after.is_uppercase() {
        1
    } else if before.is_ascii_alphabetic() || after.is_ascii_alphabetic() {
        3
    } else if stands_alone(around) || before.is_ascii() || after.is_ascii() {
        2
    } else {
        1
    }
}

fn stands_alone([before, _, after]: [char; 3]) -> bool {
    !before.is_alphabetic() && !after.is_alphabetic()
}

fn lower(c: char) -> char {
    c.to_lowercase().next().unwrap_or(c)
}

/// What frames and bars are drawn with.
fn is_line(c: char) -> bool {
    ('\u{2500}'..='\u{259f}').contains(&c)
}

fn is_cyrillic(c: char) -> bool {
    ('\u{400}'..='\u{4ff}').contains(&c)
}
