//! What a file variable stands for, and how the command line chooses that.

use std::ffi::{OsStr, OsString};
use std::fmt;
use std::io::{self, Write};
use std::path::PathBuf;

use crate::settings;

/// Where the contents of a file are. It displays as the file's name in a message.
#[derive(Debug, Default, PartialEq)]
pub(crate) enum Binding {
    #[default]
    Temporary,
    External {
        name: String,
        path: PathBuf,
    },
    Stdin,
    Stdout,
}

impl Binding {
    /// Binds a file of the heading by name, by position, or else to its own name.
    pub(crate) fn external(name: &str, position: usize) -> Self {
        let (named, positional) = named_and_positional();
        let path = (named
            .iter()
            .rev()
            .find_map(|argument| path_for(name, argument)))
        .or_else(|| positional.get(position.checked_sub(1)?).map(PathBuf::from))
        .unwrap_or_else(|| name.into());
        Self::External {
            name: name.to_owned(),
            path,
        }
    }
}

/// Warns on standard error of each argument that binds none of these files of the heading.
///
/// Call it before [`main`](crate::main), with the names in the order of their positions.
pub fn check_arguments(files: &[&str]) {
    let (named, positional) = named_and_positional();
    let warn = |argument: &OsStr, why: &str| {
        // If standard error is closed, nobody would read it.
        let _ = writeln!(
            io::stderr(),
            "warning: the argument `{}` is ignored: {why}",
            argument.display()
        );
    };
    let choices = format!("the files that can be bound are `{}`", files.join("`, `"));
    for argument in &named {
        if files.iter().all(|name| path_for(name, argument).is_none()) {
            warn(argument, &choices);
        }
    }
    for (position, argument) in positional.iter().enumerate() {
        match files.get(position) {
            None => warn(argument, &choices),
            Some(name) if named.iter().any(|other| path_for(name, other).is_some()) => {
                warn(
                    argument,
                    &format!("it is in the place of `{name}`, which is bound by name"),
                );
            }
            Some(_) => {}
        }
    }
}

fn named_and_positional() -> (Vec<OsString>, Vec<OsString>) {
    let arguments = settings::arguments().skip(1);
    arguments.partition(|argument| argument.as_encoded_bytes().contains(&b'='))
}

/// The path in `argument`, if that is `name=path` in any letter case.
fn path_for(name: &str, argument: &OsStr) -> Option<PathBuf> {
    let (key, rest) = argument.as_encoded_bytes().split_at_checked(name.len())?;
    let path = rest.strip_prefix(b"=")?;
    key.eq_ignore_ascii_case(name.as_bytes())
        .then(|| path_from_bytes(path))
}

#[cfg(unix)]
fn path_from_bytes(bytes: &[u8]) -> PathBuf {
    <OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into()
}

#[cfg(not(unix))]
fn path_from_bytes(bytes: &[u8]) -> PathBuf {
    String::from_utf8_lossy(bytes).into_owned().into()
}

impl fmt::Display for Binding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Temporary => f.write_str("a local file"),
            Self::External { name, path } if path.as_os_str() == name.as_str() => {
                write!(f, "the file {name}")
            }
            Self::External { name, path } => write!(f, "the file {name} ({})", path.display()),
            Self::Stdin => f.write_str("input"),
            Self::Stdout => f.write_str("output"),
        }
    }
}
