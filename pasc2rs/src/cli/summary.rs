//! What `translate` says at its end: what it wrote, and what to do next.

use super::args::Translate;
use super::output::project::Project;
use super::output::workspace::Workspace;
use super::terminal;
use super::toolchain::stack;
use std::path::Path;

pub fn project(project: &Project, nests_deeply: bool, args: &Translate) {
    let (folder, name) = (project.folder(), &project.names.package);
    let kind = if args.lib { "library" } else { "program" };
    let root = folder.join(project.root());
    let (shown, root) = (folder.display(), root.display());
    let verb = if args.lib { "build" } else { "run" };
    let mut flags = String::new();
    match &project.workspace {
        Some(workspace) => {
            terminal::note(&format!(
                "wrote the member `{shown}`, with the {kind} in `{root}` and the shared runtime in `{}`",
                workspace.runtime().display()
            ));
            requests(workspace, nests_deeply, args);
            if workspace.in_root("").as_os_str().is_empty() {
                flags = format!(" -p {name}");
            }
        }
        None => terminal::note(&format!(
            "wrote the project `{shown}`, with the {kind} in `{root}`"
        )),
    }
    let go = match flags.is_empty() && folder != Path::new(".") {
        true => format!("cd {} && ", for_shell(folder)),
        false => String::new(),
    };
    let tests = match args.test_input.is_empty() {
        true => String::new(),
        false => format!(", and `cargo test{flags}` for the recorded tests"),
    };
    terminal::note(&format!("next: `{go}cargo {verb}{flags}`{tests}"));
}

pub fn file(path: &Path, features: &[&str]) {
    let features = match features {
        [] => String::new(),
        _ => format!(", with `features = {features:?}`"),
    };
    terminal::note(&format!("wrote `{}`", path.display()));
    terminal::note(&format!(
        "next: build it in a crate of edition 2024 that depends on pascal-rt{features}"
    ));
}

pub fn report(path: &Path) {
    terminal::note(&format!(
        "wrote the review page `{}`, for a browser",
        path.display()
    ));
}

/// What only the owner may change in the root.
fn requests(workspace: &Workspace, nests_deeply: bool, args: &Translate) {
    if let Some(missing) = workspace.missing() {
        terminal::note(&missing);
    }
    if nests_deeply {
        terminal::note(&format!(
            "the Rust nests too deeply for rustc's usual stack: `{}` needs `{}` under `[env]`",
            workspace.in_root(stack::CONFIG).display(),
            stack::cargo_setting(),
        ));
    }
    for profile in workspace.aborting_profiles().filter(|_| !args.lib) {
        terminal::warning(&format!(
            "the program will not build in the profile `{profile}`, which has `panic = \"abort\"`: \
             `halt` and run-time errors unwind, to close its files"
        ));
    }
}

/// A path as one word of a command.
fn for_shell(path: &Path) -> String {
    let text = path.to_string_lossy();
    let start = if text.starts_with('-') { "./" } else { "" };
    let word = format!("{start}{text}");
    shlex::try_quote(&word).map_or_else(|_| word.clone(), String::from)
}
