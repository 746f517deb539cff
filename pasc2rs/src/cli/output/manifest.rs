//! The `Cargo.toml` of a project or a member, and those of their copies of the runtime.

use super::names::Names;
use super::shared::Package;
use crate::cli::toolchain::Profile;

const RUST_VERSION: &str = env!("CARGO_PKG_RUST_VERSION");
const VERSION: &str = env!("CARGO_PKG_VERSION");

const WRAPPING: &str = "
# Turbo Pascal's integers wrap, and the code relies on that.
overflow-checks = false";

const WRAPPING_LINTS: &str = r#"
# rustc would refuse the wrapping that it can foresee.
[lints.rust]
arithmetic_overflow = "allow"
"#;

pub fn project(names: &Names, library: bool, features: &[&str]) -> String {
    let (wraps, lints) = match features.contains(&"turbo") && !library {
        true => (WRAPPING, WRAPPING_LINTS),
        false => ("", ""),
    };
    let package = package(names, library, r#"path = "pascal-rt""#, features);
    let (dev, release) = (Profile::Dev.toml(), Profile::Release.toml());
    format!(
        r#"{package}{lints}
[profile.dev]
{dev}{wraps}

[profile.release]
{release}

# Keeps this package out of any workspace around it. To join one, translate with `--member`.
[workspace]
"#
    )
}

/// `runtime` is the way to the copy that the members share.
pub fn member(names: &Names, library: bool, features: &[&str], runtime: &str) -> String {
    let Package { name, place, .. } = Package::with(features);
    let renaming = match place {
        "" => String::new(),
        _ => format!(r#"package = "{name}", "#),
    };
    let source = format!(r#"{renaming}path = "{runtime}{place}""#);
    package(names, library, &source, features)
}

/// `runtime` has the keys that say where that is.
fn package(names: &Names, library: bool, runtime: &str, features: &[&str]) -> String {
    let Names {
        package,
        executable,
    } = names;
    let bin = if library || executable == package {
        String::new()
    } else {
        format!("\n[[bin]]\nname = \"{executable}\"\npath = \"src/main.rs\"\n")
    };
    let features = match features {
        [] => String::new(),
        _ => format!(", features = {features:?}"),
    };
    format!(
        r#"[package]
name = "{package}"
version = "0.1.0"
edition = "2024"
rust-version = "{RUST_VERSION}"
{bin}
[dependencies]
pascal-rt = {{ {runtime}{features} }}
"#
    )
}

/// The runtime's features: what each does, and what it turns on.
const FEATURES: [(&str, &str, &str); 4] = [
    ("turbo", "The module `turbo`, for Turbo Pascal.", "[]"),
    (
        "unchecked",
        "Drops the checks that Rust's own safety does not need.",
        "[]",
    ),
    ("sources", "Offers the crate's own source files.", "[]"),
    ("crt", "Lets the unit Crt drive a terminal.", r#"["turbo"]"#),
];

const CRT_DEPENDENCIES: &str = r#"
[dependencies]
crossterm = { version = "0.29", default-features = false, features = ["events", "windows"] }

[target.'cfg(unix)'.dependencies]
signal-hook = "0.3"
"#;

/// For a copy that serves one program.
pub fn runtime(features: &[&str]) -> String {
    runtime_offering("pascal-rt", "", |name| {
        name != "crt" || features.contains(&name)
    })
}

/// It lacks the features of the other packages, or `--all-features` would turn them on.
pub fn shared_runtime(package: Package) -> String {
    let path = match package.place {
        "" => "",
        _ => "path = \"../src/lib.rs\"\n",
    };
    runtime_offering(package.name, path, |name| {
        name == "turbo" || package.features.contains(&name)
    })
}

fn runtime_offering(name: &str, path: &str, offers: impl Fn(&str) -> bool) -> String {
    let mut text = format!(
        r#"[package]
name = "{name}"
description = "The runtime of Rust translated from Pascal by pasc2rs"
version = "{VERSION}"
edition = "2024"
rust-version = "{RUST_VERSION}"

# This copy comes without its tests.
[lib]
{path}test = false
doctest = false

[features]
"#
    );
    let mut lacking = Vec::new();
    for (feature, purpose, implied) in FEATURES {
        match offers(feature) {
            true => text += &format!("# {purpose}\n{feature} = {implied}\n"),
            false => lacking.push(format!("{feature:?}")),
        }
    }
    if offers("crt") {
        text += CRT_DEPENDENCIES;
    }
    if !lacking.is_empty() {
        let lacking = lacking.join(", ");
        text += &format!(
            r#"
# The sources know features that this package lacks.
[lints.rust]
unexpected_cfgs = {{ level = "warn", check-cfg = ['cfg(feature, values({lacking}))'] }}
"#
        );
    }
    text
}
