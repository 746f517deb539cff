//! The author's comments and blank lines, which travel through every stage.

/// Something that stands between statements or declarations and means nothing to the program.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Note {
    Blank,
    /// A comment on lines of its own.
    Comment(String),
    /// A one-line comment that ends the line before it.
    Trailing(String),
}

impl Note {
    /// The comments of something that has no place for them, marked with its name.
    pub fn described(name: &str, notes: &[Self]) -> Option<Self> {
        let texts: Vec<&str> = notes.iter().filter_map(Self::text).collect();
        (!texts.is_empty()).then(|| Self::Comment(format!("`{name}`: {}", texts.join("\n"))))
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Blank => None,
            Self::Comment(text) | Self::Trailing(text) => Some(text),
        }
    }
}

/// The notes of one declaration, in source order.
pub(crate) type Notes = Vec<Note>;
