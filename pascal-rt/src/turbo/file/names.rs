//! Finds what a DOS name means on this system.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::console;
use crate::turbo::code_page::shown;
use crate::turbo::{Char, Chars, Str};

/// The environment variable that names the printer's file, and the name without it.
const PRINTER: (&str, &str) = ("PASCAL_PRINTER", "printer.txt");

pub(super) enum Target {
    Console,
    Keyboard,
    Null,
    Printer(PathBuf),
    Disk(PathBuf),
}

pub(super) fn target(name: &Str) -> Target {
    let device = name.to_string().to_ascii_uppercase();
    match device.trim().trim_end_matches(':') {
        "" | "CON" | "TRM" => Target::Console,
        "KBD" => Target::Keyboard,
        "NUL" => Target::Null,
        "PRN" | "LST" | "LPT1" | "LPT2" | "LPT3" => {
            Target::Printer(env::var_os(PRINTER.0).unwrap_or(PRINTER.1.into()).into())
        }
        _ => Target::Disk(path(name)),
    }
}

/// A name, an argument or the like, as the program sees it.
pub(in crate::turbo) fn from_host(text: impl AsRef<OsStr>) -> Str {
    let mut string = Str::EMPTY;
    string.append(
        console::decode(text.as_ref().as_encoded_bytes())
            .into_iter()
            .map(Char),
    );
    string
}

/// The reverse of [`from_host`], up to any `#0`.
pub(in crate::turbo) fn to_host(text: impl Chars) -> String {
    let codes: Vec<u8> = text
        .each()
        .map(|c| c.0)
        .take_while(|&code| code != 0)
        .collect();
    String::from_utf8(console::encode(&codes))
        .unwrap_or_else(|_| codes.iter().map(|&code| shown(Char(code))).collect())
}

/// The drive's letter, if there is one, and the rest of a name.
pub(in crate::turbo) fn split_drive(name: &str) -> (Option<char>, &str) {
    match name.as_bytes() {
        [letter, b':', ..] if letter.is_ascii_alphabetic() => {
            (Some(letter.to_ascii_uppercase().into()), &name[2..])
        }
        _ => (None, name),
    }
}

/// The file or folder that `name` stands for. It need not exist.
pub(in crate::turbo) fn path(name: impl Chars) -> PathBuf {
    let name = to_host(name);
    let name = name.trim();
    if cfg!(windows) || Path::new(name).exists() {
        return name.into();
    }
    let (drive, rest) = split_drive(name);
    let mut parts = rest
        .split(['\\', '/'])
        .filter(|part| !part.is_empty())
        .peekable();
    let mut path = match drive.and_then(|letter| env::var_os(format!("PASCAL_DRIVE_{letter}"))) {
        Some(folder) => folder.into(),
        None if name.starts_with('/') => "/".into(),
        // What DOS kept at the root of a drive belongs in the current folder, not in the system's.
        None if rest.starts_with(['\\', '/'])
            && parts.peek().is_some_and(|top| is_system_folder(top)) =>
        {
            "/".into()
        }
        None => PathBuf::from("."),
    };
    for part in parts {
        path = entry(&path, part);
    }
    path
}

fn is_system_folder(name: &str) -> bool {
    let path = entry(Path::new("/"), name);
    path.is_dir() && !entry(Path::new("."), name).exists()
}

/// The entry of `folder` that has this name, in another letter case if need be.
fn entry(folder: &Path, name: &str) -> PathBuf {
    // To DOS, `NAME.` is `NAME`.
    let name = name
        .strip_suffix('.')
        .filter(|stem| !matches!(*stem, "" | "."))
        .unwrap_or(name);
    let exact = folder.join(name);
    if exact.exists() {
        return exact;
    }
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let alike = entries.filter(|entry| entry.file_name().eq_ignore_ascii_case(name));
    alike.map(|entry| entry.path()).min().unwrap_or(exact)
}
