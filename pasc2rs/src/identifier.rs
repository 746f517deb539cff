//! Pascal names as Rust spells them.

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};

const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "crate",
    "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl",
    "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref",
    "return", "self", "Self", "static", "struct", "super", "trait", "true", "try", "type",
    "typeof", "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// Clippy takes these for names that someone forgot to choose.
const PLACEHOLDERS: &[&str] = &["foo", "baz", "quux"];

fn usable(name: String, filler: &str) -> String {
    if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
        format!("{filler}{name}")
    } else if KEYWORDS.contains(&&name[..]) || PLACEHOLDERS.contains(&&name[..]) {
        format!("{name}_")
    } else {
        name
    }
}

pub(crate) fn snake(name: &str) -> String {
    usable(name.to_snake_case(), "x")
}

pub(crate) fn shouty(name: &str) -> String {
    usable(name.to_shouty_snake_case(), "X")
}

pub(crate) fn camel(name: &str) -> String {
    usable(name.to_upper_camel_case(), "X")
}

/// `name`, then `name2`, `name3` and so on.
pub(crate) fn numbered(name: &str) -> impl Iterator<Item = String> + use<> {
    let name = name.to_owned();
    let is_lower = name.contains(|c: char| c.is_ascii_lowercase());
    let is_camel = is_lower && name.starts_with(|c: char| c.is_ascii_uppercase());
    let needs_gap = !is_camel && name.ends_with(|c: char| c.is_ascii_digit());
    let gap = if needs_gap { "_" } else { "" };
    (1..).map(move |number| match number {
        1 => name.clone(),
        _ => format!("{name}{gap}{number}"),
    })
}

pub(crate) fn plural(name: &str) -> String {
    let name = name.trim_end_matches('_');
    let plural = match name.as_bytes() {
        [.., b's' | b'x' | b'z'] | [.., b'c' | b's', b'h'] => format!("{name}es"),
        [.., before, b'y'] if !b"aeiou".contains(before) => {
            format!("{}ies", &name[..name.len() - 1])
        }
        _ => format!("{name}s"),
    };
    usable(plural, "x")
}
