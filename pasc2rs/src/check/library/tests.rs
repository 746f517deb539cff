//! The model names what it needs of the runtime by a path. Each must be in the table of `library`.

use super::units::tables::*;
use crate::library::Prelude;
use proc_macro2::{TokenStream, TokenTree};
use std::fs;
use std::path::Path;

/// The functions whose first argument is a path of the runtime.
const BUILDERS: [&str; 5] = ["ask", "compute", "perform", "prepare", "service"];

/// What lowering writes in its own way, and a prefix that a pass asks for.
const NO_ENTRIES: [&str; 4] = ["", "[]", "to_str!", ".block"];

fn assert_known<'a>(paths: impl Iterator<Item = &'a str>) {
    // Either prelude finds every entry.
    let unknown =
        paths.filter(|path| !NO_ENTRIES.contains(path) && Prelude::TURBO.find(path).is_none());
    assert_eq!(Vec::from_iter(unknown), [""; 0]);
}

#[test]
fn the_standard_units_name_only_entries() {
    for unit in [
        SYSTEM,
        CRT,
        WIN_CRT,
        DOS,
        WIN_DOS,
        STRINGS,
        PRINTER,
        OVERLAY,
        WIN_PROCS,
        KEPT_FROM_3,
        VERSION_3,
        TURBO3,
    ] {
        assert_known(unit.routines.iter().map(|routine| routine.path));
        assert_known(
            unit.variables
                .iter()
                .flat_map(|&(_, _, get, set)| [get, set]),
        );
        assert_known(unit.constants.iter().map(|&(_, path, ..)| path));
    }
}

#[test]
fn the_code_that_builds_the_model_names_only_entries() {
    let (root, mut paths) = (
        Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        Vec::new(),
    );
    for stage in ["check", "model", "analysis", "transform"] {
        paths_in_files(&root.join(stage), &mut paths);
    }
    assert!(paths.len() > 100, "only {paths:?} were found");
    assert_known(paths.iter().map(String::as_str));
}

fn paths_in_files(place: &Path, paths: &mut Vec<String>) {
    if place.file_stem().is_some_and(|stem| stem == "tests") {
        return;
    }
    if place.is_dir() {
        for entry in fs::read_dir(place).unwrap() {
            paths_in_files(&entry.unwrap().path(), paths);
        }
    } else {
        let code = fs::read_to_string(place).unwrap();
        paths_in_code(code.parse().unwrap(), false, paths);
    }
}

/// Finds the strings that look like a method or a path, and those that are given to a builder.
fn paths_in_code(code: TokenStream, mut is_expected: bool, paths: &mut Vec<String>) {
    let mut previous = String::new();
    for token in code {
        match &token {
            TokenTree::Group(group) => {
                let is_expected = is_expected || BUILDERS.contains(&&previous[..]);
                paths_in_code(group.stream(), is_expected, paths);
                previous.clear();
                continue;
            }
            TokenTree::Punct(mark) if mark.as_char() == ',' => is_expected = false,
            TokenTree::Literal(literal)
                if let syn::Lit::Str(text) = syn::Lit::new(literal.clone()) =>
            {
                // What follows `==` only chooses among paths.
                let is_path = is_expected && previous != "=" || looks_like_path(&text.value());
                paths.extend(is_path.then(|| text.value()));
            }
            _ => {}
        }
        previous = token.to_string();
    }
}

fn looks_like_path(text: &str) -> bool {
    let is_name = |name: &str| {
        !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    text.strip_prefix('.').is_some_and(is_name)
        || text.contains("::") && text.split("::").all(is_name)
}
