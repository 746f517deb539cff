//! Bytes to text: encodings, line ends and padding.

use super::code_page::{CodePage, Era};
use super::likelihood::{is_a_frame, likeliest};
use encoding_rs::{UTF_16BE, UTF_16LE};
use oem_cp::code_table::DECODING_TABLE_CP_MAP;
use std::borrow::Cow;

/// A way in which text is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(Table);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Table {
    Web(&'static encoding_rs::Encoding),
    Dos(u16),
}

impl Encoding {
    /// Finds one by a name such as `utf-16`, `latin2`, `koi8-r`, `macintosh` or `cp850`.
    pub fn named(name: &str) -> Option<Self> {
        let web = encoding_rs::Encoding::for_label_no_replacement(name.as_bytes());
        let number = name
            .trim_start_matches(|c: char| !c.is_ascii_digit())
            .parse()
            .ok();
        let dos = number.filter(|number| DECODING_TABLE_CP_MAP.get(number).is_some());
        // The web knows one page of DOS too, and that is to be one encoding.
        let web = web.filter(|&web| web != encoding_rs::IBM866 || dos.is_none());
        web.map(Table::Web).or(dos.map(Table::Dos)).map(Self)
    }

    /// None if a character may take several bytes.
    pub(super) fn page(self) -> Option<CodePage> {
        match self.0 {
            Table::Web(encoding) => encoding
                .is_single_byte()
                .then(|| CodePage::of_web(encoding)),
            Table::Dos(number) => Some(CodePage::of_dos(number)),
        }
    }
}

/// Decodes the files of one program.
#[derive(Clone, Default)]
pub(super) struct Decoder {
    /// The page that the user named.
    pub named: Option<CodePage>,
    /// The page of the first file for which it had to be guessed.
    pub guessed: Option<CodePage>,
    /// Whether all further files that need a guess get that one.
    pub is_settled: bool,
    /// The contents of the files that needed a guess.
    pub evidence: Vec<u8>,
}

impl Decoder {
    pub fn decode<'a>(&mut self, bytes: &'a [u8], given: Option<Encoding>) -> Cow<'a, str> {
        self.named = given.and_then(Encoding::page);
        let marked = encoding_rs::Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
        let unmarked = match bytes {
            [1..=255, 0, 1..=255, 0, ..] => Some(UTF_16LE),
            [0, 1..=255, 0, 1..=255, ..] => Some(UTF_16BE),
            _ => None,
        };
        let known = match (marked, &self.named, given) {
            (None, Some(page), _) => return page.decode(bytes).into(),
            (None, None, Some(Encoding(Table::Web(encoding)))) => Some(encoding),
            _ => marked.or(unmarked),
        };
        if let Some(encoding) = known {
            return encoding.decode_without_bom_handling(bytes).0;
        } else if let Some(text) = str::from_utf8(bytes).ok().filter(|text| !is_a_frame(text)) {
            return text.into();
        }
        self.evidence.extend(bytes);
        let settled = self.guessed.clone().filter(|_| self.is_settled);
        let page = settled.unwrap_or_else(|| likeliest(bytes, Era::Any));
        let text = page.decode(bytes);
        self.guessed.get_or_insert(page);
        text.into()
    }

    /// Drops what files told that turned out to be no part of the program.
    pub fn forget_after(&mut self, evidence: usize) {
        self.evidence.truncate(evidence);
        if evidence == 0 && !self.is_settled {
            self.guessed = None;
        }
    }

    /// A decoder that gives all files the one page that suits them best together. None if no file
    /// needed a guess.
    pub fn settled(&self, era: Era) -> Option<Self> {
        (!self.evidence.is_empty()).then(|| Self {
            guessed: Some(likeliest(&self.evidence, era)),
            is_settled: true,
            ..Self::default()
        })
    }
}

/// Gives every line the end `\n`, and drops what CP/M and DOS padded files with.
pub(super) fn normalize(text: &str) -> String {
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\0', '\u{1a}', '\n', '\r', '\u{fffd}']);
    let last_line = text.rfind(['\n', '\r']).unwrap_or(0);
    // Whatever was in the buffer follows the Ctrl-Z that ends a file of CP/M.
    let mut marks = text.match_indices('\u{1a}').map(|(at, _)| at);
    let end = marks.find(|&at| {
        let before = &text.as_bytes()[at.saturating_sub(4)..at];
        at > last_line
            || matches!(before, [] | [.., b'\n' | b'\r'])
            || before.eq_ignore_ascii_case(b"end.")
    });
    text[..end.unwrap_or(text.len())]
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}
