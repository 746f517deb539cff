//! The kinds of Pascal, each as a table of rules.

use std::fmt;
use std::str::FromStr;

/// A kind of Pascal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// Jensen and Wirth's language of 1974, with later additions that do not conflict with it.
    #[default]
    Classic,
    /// PASCAL 6000-3.4 as it ran on the CDC 6000, with display code and 60-bit words.
    Cdc,
    /// ISO 7185 level 1, with no extension.
    Iso,
    /// Turbo Pascal 3 to 7, but for what touches the hardware of the PC.
    Turbo,
}

/// A name that is no dialect's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownDialect(String);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rules {
    pub maxint: i64,
    /// How many characters of a name count.
    pub significant: Option<usize>,
    /// How many characters of a line count.
    pub columns: Option<usize>,
    /// Whether only ISO 7185 is accepted, and files, `mod` and output are as it says.
    pub is_standard: bool,
    /// Whether the source is the CDC's, with its symbols and options, and data lies as it did there.
    pub is_cdc: bool,
    /// Whether the language is Turbo Pascal, with its integers, strings, files and runtime.
    pub is_turbo: bool,
}

const NAMES: [(&str, Dialect); 4] = [
    ("classic", Dialect::Classic),
    ("cdc", Dialect::Cdc),
    ("iso", Dialect::Iso),
    ("turbo", Dialect::Turbo),
];

impl Dialect {
    pub(crate) fn rules(self) -> Rules {
        let classic = Rules {
            maxint: (1 << 48) - 1,
            significant: None,
            columns: None,
            is_standard: false,
            is_cdc: false,
            is_turbo: false,
        };
        match self {
            Self::Classic => classic,
            Self::Cdc => Rules {
                significant: Some(10),
                columns: Some(120),
                is_cdc: true,
                ..classic
            },
            Self::Turbo => Rules {
                maxint: i16::MAX.into(),
                is_turbo: true,
                ..classic
            },
            Self::Iso => Rules {
                maxint: crate::model::LARGEST_INTEGER,
                is_standard: true,
                ..classic
            },
        }
    }
}

impl Default for Rules {
    fn default() -> Self {
        Dialect::default().rules()
    }
}

impl FromStr for Dialect {
    type Err = UnknownDialect;

    fn from_str(name: &str) -> Result<Self, UnknownDialect> {
        let known = NAMES
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(name));
        known
            .map(|&(_, dialect)| dialect)
            .ok_or_else(|| UnknownDialect(name.to_owned()))
    }
}

impl fmt::Display for UnknownDialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "`{}` is no dialect; there are {}",
            self.0,
            NAMES.map(|(name, _)| name).join(", ")
        )
    }
}

impl std::error::Error for UnknownDialect {}
