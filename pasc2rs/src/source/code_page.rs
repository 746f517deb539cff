//! Code pages: the encodings with one byte for each character, and ASCII as their lower half.

use encoding_rs::{
    KOI8_R, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254, WINDOWS_1255,
    WINDOWS_1256, WINDOWS_1257,
};
use oem_cp::code_table::DECODING_TABLE_CP_MAP;
use std::collections::BTreeSet;
use std::sync::LazyLock;
use std::{array, fmt};

/// The end of Unicode's private use holds the codes that stand for no particular character.
const BARE: u32 = 0x10_FE00;

/// The page of the PC, which a program of Turbo Pascal has unless something says otherwise.
pub(crate) static PC: LazyLock<CodePage> = LazyLock::new(|| CodePage::of_dos(437));

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CodePage {
    maker: Maker,
    /// The characters whose codes are 128 to 255. No two are the same.
    upper: [char; 128],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Maker {
    Dos(u16),
    Web(&'static encoding_rs::Encoding),
}

/// Where a program comes from, which decides between pages that serve equally well.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Era {
    Dos,
    Any,
}

/// A character that has this code in every page, as Turbo Pascal's `#200` does.
pub(crate) fn bare(code: u8) -> char {
    match char::from_u32(BARE + u32::from(code)) {
        Some(character) if !code.is_ascii() => character,
        _ => code.into(),
    }
}

pub(crate) fn bare_code(character: char) -> Option<u8> {
    let code = u8::try_from(u32::from(character).checked_sub(BARE)?).ok()?;
    (!code.is_ascii()).then_some(code)
}

impl CodePage {
    pub fn of_dos(number: u16) -> Self {
        let table = DECODING_TABLE_CP_MAP.get(&number);
        Self::new(Maker::Dos(number), |code| table?.decode_char_checked(code))
    }

    /// For an encoding with one byte for each character.
    pub fn of_web(encoding: &'static encoding_rs::Encoding) -> Self {
        Self::new(Maker::Web(encoding), |code| {
            let byte = [code];
            let text = encoding.decode_without_bom_handling_and_without_replacement(&byte)?;
            text.chars().next()
        })
    }

    fn new(maker: Maker, character: impl Fn(u8) -> Option<char>) -> Self {
        let mut seen = BTreeSet::new();
        let upper = array::from_fn(|at| {
            let code = 0x80 + at as u8;
            let own = character(code).filter(|&c| !c.is_ascii() && seen.insert(c));
            own.unwrap_or(bare(code))
        });
        Self { maker, upper }
    }

    /// The first page that has all these characters.
    pub fn fitting(characters: &BTreeSet<char>, era: Era) -> Option<Self> {
        let windows = [
            WINDOWS_1252,
            WINDOWS_1250,
            WINDOWS_1251,
            WINDOWS_1253,
            WINDOWS_1254,
            WINDOWS_1257,
            WINDOWS_1255,
            WINDOWS_1256,
        ];
        let dos: &[u16] = match era {
            Era::Dos => &[437, 850, 852, 866, 865, 860, 863, 861, 857, 737, 775, 862],
            Era::Any => &[437, 850, 852, 866],
        };
        let windows = windows.into_iter().map(Self::of_web);
        let pages = windows.chain(dos.iter().copied().map(Self::of_dos));
        let fitting = pages.filter(|page| characters.iter().all(|&c| page.code(c).is_some()));
        fitting.min_by_key(|page| !page.suits(era))
    }

    /// The pages that a source may be taken for, the commonest first.
    pub(super) fn guessable() -> [Self; 8] {
        [
            Self::of_web(WINDOWS_1252),
            Self::of_dos(437),
            Self::of_dos(866),
            Self::of_web(WINDOWS_1251),
            Self::of_dos(850),
            Self::of_dos(852),
            Self::of_web(WINDOWS_1250),
            Self::of_web(KOI8_R),
        ]
    }

    pub fn suits(&self, era: Era) -> bool {
        era == Era::Any || matches!(self.maker, Maker::Dos(_))
    }

    /// The characters whose codes are 128 to 255.
    pub fn upper_half(&self) -> String {
        self.upper.iter().collect()
    }

    pub fn character(&self, code: u8) -> char {
        let upper = code.checked_sub(0x80);
        upper.map_or(code.into(), |at| self.upper[usize::from(at)])
    }

    pub fn code(&self, character: char) -> Option<u8> {
        if character.is_ascii() {
            return Some(character as u8);
        }
        let at = self.upper.iter().position(|&known| known == character);
        at.map(|at| 0x80 + at as u8).or(bare_code(character))
    }

    pub fn decode(&self, codes: &[u8]) -> String {
        codes.iter().map(|&code| self.character(code)).collect()
    }

    /// A character as the character of Latin-1 that has its code.
    pub fn coded(&self, character: char) -> char {
        self.code(character).map_or(character, char::from)
    }

    /// The reverse, unless the result could be taken for a code.
    pub fn shown(&self, code: char) -> char {
        let character = u8::try_from(code).map(|code| self.character(code));
        character.ok().filter(|&c| c > '\u{ff}').unwrap_or(code)
    }
}

impl fmt::Display for CodePage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.maker {
            Maker::Dos(number) => write!(f, "DOS code page {number}"),
            Maker::Web(encoding) => f.write_str(&encoding.name().replace("windows", "Windows")),
        }
    }
}
