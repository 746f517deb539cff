//! The kinds of Pascal, each as a table of rules.

mod cdc;
mod classic;
mod conventions;
mod iso;
mod rules;
mod turbo;

pub(crate) use rules::Rules;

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

const NAMES: [(&str, Dialect); 4] = [
    ("classic", Dialect::Classic),
    ("cdc", Dialect::Cdc),
    ("iso", Dialect::Iso),
    ("turbo", Dialect::Turbo),
];

impl Dialect {
    pub(crate) fn rules(self) -> Rules {
        match self {
            Self::Classic => classic::RULES,
            Self::Cdc => cdc::RULES,
            Self::Iso => iso::RULES,
            Self::Turbo => turbo::RULES,
        }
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
