//! Names for a package and its executable, as near to a folder's name as cargo and rustc allow.

use super::shared::PACKAGES;

/// Leaves room in a file name for the hashes that cargo and rustc append.
const MOST_CHARACTERS: usize = 64;

/// The folders beside which cargo puts an executable.
const TAKEN: &[&str] = &["build", "deps", "examples", "incremental"];

/// Rust's own crates, and the one keyword that syn takes for a name.
const TAKEN_FOR_LIBRARY: &[&str] = &["alloc", "core", "proc_macro", "std", "test", "gen"];

pub struct Names {
    pub package: String,
    pub executable: String,
}

impl Names {
    pub fn new(folder: &str, library: bool) -> Self {
        let name = simplify(folder, library);
        let as_crate = name.to_ascii_lowercase().replace('-', "_");
        let taken = TAKEN.contains(&as_crate.as_str())
            || PACKAGES
                .iter()
                .any(|runtime| runtime.name.replace('-', "_") == as_crate)
            || library
                && (TAKEN_FOR_LIBRARY.contains(&as_crate.as_str())
                    || syn::parse_str::<syn::Ident>(&as_crate).is_err());
        let package = if taken || name.starts_with(|first: char| first.is_ascii_digit()) {
            format!("program-{name}")
        } else {
            name.clone()
        };
        let executable = if taken { package.clone() } else { name };
        Self {
            package,
            executable,
        }
    }
}

/// A file's name as part of a Rust identifier.
pub fn snake_case(name: &str) -> String {
    simplify(name, true).replace('-', "_")
}

fn simplify(folder: &str, library: bool) -> String {
    let mut ascii = deunicode::deunicode(folder);
    if library {
        // rustc warns of a library whose name is not in snake case.
        ascii.make_ascii_lowercase();
    }
    let mut name = String::new();
    for character in ascii.chars().take(MOST_CHARACTERS) {
        if character.is_ascii_alphanumeric() {
            name.push(character);
        } else if name.ends_with(|last: char| last.is_ascii_alphanumeric()) {
            name.push(if character == '_' { '_' } else { '-' });
        }
    }
    match name.trim_end_matches(['-', '_']) {
        "" => "program".to_owned(),
        name => name.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_executable_keeps_as_much_of_the_name_as_it_can() {
        for (folder, package, executable) in [
            ("tally", "tally", "tally"),
            ("TeX_82", "TeX_82", "TeX_82"),
            ("café au lait", "cafe-au-lait", "cafe-au-lait"),
            ("\"a\"\n[b]\\", "a-b", "a-b"),
            ("...", "program", "program"),
            ("match", "match", "match"),
            ("1st", "program-1st", "1st"),
            ("build", "program-build", "program-build"),
            ("pascal-rt", "program-pascal-rt", "program-pascal-rt"),
        ] {
            let names = Names::new(folder, false);
            assert_eq!((&*names.package, &*names.executable), (package, executable));
        }
    }

    #[test]
    fn a_library_has_a_name_that_rust_code_can_use() {
        for (folder, package) in [
            ("TeX__82", "tex_82"),
            ("match", "program-match"),
            ("std", "program-std"),
            ("1st", "program-1st"),
        ] {
            assert_eq!(Names::new(folder, true).package, package);
        }
    }
}
