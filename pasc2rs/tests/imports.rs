//! Holds the translator's modules to their order: imports go one way, and dialects end at `check`.

use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

/// What every module may import, once it stands below it in [`IMPORTS`].
const SHARED: [&str; 4] = ["arena", "identifier", "source", "diagnostic"];

/// Each module, and the others that it may import. All of those stand above it.
const IMPORTS: &[(&str, &[&str])] = &[
    ("arena", &[]),
    ("identifier", &[]),
    ("source", &[]),
    ("diagnostic", &[]),
    ("library", &[]),
    ("model", &["library"]),
    ("dialect", &["library", "model"]),
    ("options", &["model", "dialect"]),
    ("syntax", &["model", "dialect", "options"]),
    (
        "check",
        &["library", "model", "dialect", "options", "syntax"],
    ),
    ("guess", &["model", "dialect", "options", "syntax", "check"]),
    ("analysis", &["library", "model", "options"]),
    ("transform", &["library", "model", "options", "analysis"]),
    ("rust", &["library", "model"]),
    (
        "lower",
        &["library", "model", "options", "analysis", "rust"],
    ),
    ("tidy", &["library", "model", "rust"]),
    ("split", &["library", "model", "rust"]),
    ("translation", &["model", "options"]),
    ("print", &["library", "model", "rust", "translation"]),
];

/// These drive the stages, so they may import any.
const DRIVERS: [&str; 5] = ["lib", "main", "cli", "build_script", "specimen"];

fn sources() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    (fs::read_dir(folder).unwrap()).map(|entry| entry.unwrap().path())
}

fn stem(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

/// The code of a file or folder, without its tests.
fn code(path: &Path) -> TokenStream {
    match path.is_dir() {
        _ if stem(path) == "tests" => TokenStream::new(),
        true => entries(path).map(|path| code(&path)).collect(),
        false if path.extension() != Some("rs".as_ref()) => TokenStream::new(),
        false => fs::read_to_string(path).unwrap().parse().unwrap(),
    }
}

/// Adds the names that follow `root::`, alone or in braces.
fn names_under(root: &str, code: TokenStream, names: &mut BTreeSet<String>) {
    let tokens = Vec::from_iter(code);
    let is =
        |token: &TokenTree, text| matches!(token, TokenTree::Punct(it) if it.as_char() == text);
    for (at, token) in tokens.iter().enumerate() {
        match (token, &tokens[at + 1..]) {
            // What `quote!` holds is the translation's code, not ours.
            (TokenTree::Group(_), _) if matches!(&tokens[..at], [.., TokenTree::Ident(name), _] if name == "quote") =>
                {}
            (TokenTree::Group(group), _) => names_under(root, group.stream(), names),
            (TokenTree::Ident(name), [colon, _, next, ..]) if name == root && is(colon, ':') => {
                let list = match next {
                    TokenTree::Group(list) => Vec::from_iter(list.stream()),
                    name => vec![name.clone()],
                };
                let paths = list.split(|token| is(token, ','));
                names.extend(paths.filter_map(<[_]>::first).map(TokenTree::to_string));
            }
            _ => {}
        }
    }
}

/// Each module but the drivers, with those that it imports.
fn imports() -> HashMap<String, BTreeSet<String>> {
    let (root, mut owners) = (code(&sources().join("lib.rs")), HashMap::new());
    for (module, _) in IMPORTS {
        let mut exported = BTreeSet::new();
        names_under(module, root.clone(), &mut exported);
        let types = (exported.into_iter()).filter(|name| name.starts_with(char::is_uppercase));
        owners.extend(types.map(|name| (name, module.to_string())));
    }
    let modules = entries(&sources()).filter(|path| !DRIVERS.contains(&stem(path)));
    let with_imports = |path: PathBuf| {
        let mut names = BTreeSet::new();
        names_under("crate", code(&path), &mut names);
        let top = match path.is_dir() {
            true => path.join("mod.rs"),
            false => path.clone(),
        };
        names_under("super", code(&top), &mut names);
        let modules = (names.into_iter()).map(|name| owners.get(&name).cloned().unwrap_or(name));
        let others = modules.filter(|name| name != stem(&path) && name != "*");
        (stem(&path).to_owned(), others.collect())
    };
    modules.map(with_imports).collect()
}

#[test]
fn imports_go_one_way() {
    let mut found = imports();
    assert!(found["lower"].contains("analysis") && found["lower"].contains("options"));
    for (at, (module, allowed)) in IMPORTS.iter().enumerate() {
        for import in found.remove(*module).unwrap() {
            let is_above = IMPORTS[..at].iter().any(|(other, _)| *other == import);
            let is_allowed = allowed.iter().chain(&SHARED).any(|other| *other == import);
            assert!(is_above && is_allowed, "`{module}` imports `{import}`");
        }
    }
    assert!(found.is_empty(), "not in the table: {found:?}");
}

#[test]
fn nothing_after_check_asks_for_the_dialect() {
    let later = IMPORTS.iter().skip_while(|(module, _)| *module != "guess");
    for module in later.skip(1).map(|(module, _)| *module).chain(["model"]) {
        let path = entries(&sources()).find(|path| stem(path) == module);
        let code = code(&path.unwrap()).to_string();
        for question in [". dialect", "Dialect ::", "is_turbo", "is_cdc"] {
            assert!(!code.contains(question), "`{module}` has `{question}`");
        }
    }
}
