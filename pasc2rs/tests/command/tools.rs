//! Tools that are old or that fail, played by shell scripts.

use crate::sandbox::{Sandbox, assert_says, only_the_summary};
use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;

/// Runs the command with a script as the tool that a variable names.
fn with_tool(sandbox: &Sandbox, variable: &str, script: &str, args: &str) -> Assert {
    // A child writes it: a file that this process holds open while another thread forks is busy.
    let mut shell = assert_cmd::Command::new("sh");
    shell
        .args(["-c", "cat > tool && chmod +x tool"])
        .current_dir(sandbox.path(""));
    shell
        .write_stdin(format!("#!/bin/sh\n{script}\n"))
        .assert()
        .success();
    sandbox
        .pasc2rs(args)
        .env(variable, sandbox.path("tool"))
        .assert()
}

#[test]
fn an_old_rustc_is_status_2() {
    let script = "rustc -vV | sed 's/^release: .*/release: 1.70.0/'";
    let outcome = with_tool(&Sandbox::new(), "RUSTC", script, "run hello.pas");
    outcome.code(2).stderr(contains("1.70.0 is too old"));
}

#[test]
fn a_build_that_is_stopped_in_rustc_leaves_nothing_and_can_be_repeated() {
    let sandbox = Sandbox::new();
    // The folder's name makes a program that no cache has yet.
    let word = sandbox.path("").display().to_string();
    sandbox.write_saying("new.pas", &word);
    let script =
        r#"case "$1" in *main.rs) rustc "$@"; kill -TERM $PPID; exit;; esac; exec rustc "$@""#;
    with_tool(&sandbox, "RUSTC", script, "build new.pas -o out").interrupted();
    assert!(!sandbox.path("out").exists());
    assert_eq!(sandbox.output("run new.pas"), word + "\n");
}

#[test]
fn a_missing_linker_is_status_2() {
    let sandbox = Sandbox::new();
    sandbox.write_saying("unlinked.pas", "unlinked");
    let script = r#"exec rustc "$@" -Clinker=no-such-linker"#;
    let outcome = with_tool(&sandbox, "RUSTC", script, "build unlinked.pas -o out");
    outcome
        .code(2)
        .stderr(contains("no-such-linker").and(contains("bug").not()));
    assert!(!sandbox.path("out").exists());
}

#[test]
fn rust_that_rustc_rejects_is_status_3() {
    let sandbox = Sandbox::new();
    sandbox.write_saying("spoilt.pas", "spoilt");
    let script =
        r#"case "$1" in *main.rs) echo 'const N: u8 = "";' >> "$1";; esac; exec rustc "$@""#;
    let outcome = with_tool(&sandbox, "RUSTC", script, "build spoilt.pas -o out");
    outcome
        .code(3)
        .stderr(contains("a bug in pasc2rs").and(contains("E0308")));
    assert!(!sandbox.path("out").exists());
}

#[test]
fn a_failing_rustfmt_costs_only_a_note() {
    let sandbox = Sandbox::new();
    let script = "echo half; echo broken >&2; exit 1";
    let outcome = with_tool(
        &sandbox,
        "RUSTFMT",
        script,
        "translate hello.pas -o noted.rs",
    );
    outcome
        .success()
        .stderr(contains("note: ").and(contains("broken")));
    let args = "translate hello.pas -o plain.rs --no-fmt";
    with_tool(&sandbox, "RUSTFMT", script, args)
        .success()
        .stderr(only_the_summary());
    assert_eq!(sandbox.read("noted.rs"), sandbox.read("plain.rs"));
}

#[test]
fn rustfmt_runs_until_it_changes_nothing() {
    let sandbox = Sandbox::new();
    let script = "sed -e 's/second/third/' -e 's/hello/second/'";
    with_tool(&sandbox, "RUSTFMT", script, "translate hello.pas -o out.rs").success();
    assert_says(&sandbox.read("out.rs"), "third");
}
