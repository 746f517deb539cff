//! One text for two compilers: `«this»` is only for Turbo Pascal, and `‹this›` only for Free Pascal.

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Compiler {
    Turbo,
    Free,
}

impl Compiler {
    /// What this compiler is given of a marked text. Marks do not nest.
    pub(super) fn reads(self, marked: &str) -> String {
        let mut owner = None;
        let is_read = |&character: &char| {
            match character {
                '«' => owner = Some(Self::Turbo),
                '‹' => owner = Some(Self::Free),
                '»' | '›' => owner = None,
                _ => return owner.is_none_or(|owner| owner == self),
            }
            false
        };
        marked.chars().filter(is_read).collect()
    }
}

pub(super) fn mentions(text: &str, name: &str) -> bool {
    text.split(|c: char| !c.is_ascii_alphanumeric())
        .any(|word| word == name)
}

/// Each line of `text` as a statement.
pub(super) fn lines(text: &str) -> Vec<String> {
    text.lines().map(|line| line.trim().to_owned()).collect()
}

/// A name with its arguments or parameters, if there are any.
pub(super) fn applied(name: &str, list: &[String], separator: &str) -> String {
    match list {
        [] => name.to_owned(),
        _ => format!("{name}({})", list.join(separator)),
    }
}
