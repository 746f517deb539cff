//! Wrong Pascal and wrong calls: each has its status and its message, and writes nothing.

use crate::sandbox::{Sandbox, assert_says, only_the_summary};
use predicates::str::contains;
use std::fs::File;

const EVERY_COMMAND: [&str; 6] = [
    "check",
    "run",
    "build -o out",
    "translate",
    "translate -o out.rs",
    "translate -o -",
];

#[test]
fn wrong_pascal_is_status_1_with_a_place_and_an_excerpt() {
    let sandbox = Sandbox::new();
    for command in EVERY_COMMAND {
        let message = sandbox.refused(1, &format!("{command} wrong.pas"));
        for part in ["error[104]", "wrong.pas:3:3", "total := 1"] {
            assert_says(&message, part);
        }
        assert!(!message.contains('\x1b'), "colour in a pipe: {message:?}");
    }
}

#[test]
fn an_unreadable_source_is_status_2() {
    let sandbox = Sandbox::new();
    sandbox.write("folder/file", "");
    for command in EVERY_COMMAND {
        for source in ["missing.pas", "folder"] {
            let message = sandbox.refused(2, &format!("{command} {source}"));
            assert_says(&message, &format!("cannot read `{source}`"));
        }
    }
}

#[test]
fn a_huge_source_is_refused() {
    let sandbox = Sandbox::new();
    let image = File::create(sandbox.path("disk.img")).unwrap();
    image.set_len(65 << 20).unwrap();
    sandbox
        .pasc2rs("check disk.img")
        .assert()
        .code(1)
        .stderr(contains("over 64 MiB"));
}

#[test]
fn a_wrong_call_is_status_2() {
    let sandbox = Sandbox::new();
    for (args, hint) in [
        ("", "Usage"),
        ("check", "<FILE>"),
        ("build hello.pas", "--output"),
        ("build hello.pas -o -", "no name for an executable"),
        ("run hello.pas in.dat", "in.dat"),
        ("check hello.pas --dialect modula", "classic"),
        ("run hello.pas --checks some", "standard"),
    ] {
        assert_says(&sandbox.refused(2, args), hint);
    }
}

#[test]
fn check_is_silent_on_right_programs() {
    let sandbox = Sandbox::new();
    let outcome = sandbox
        .pasc2rs("check hello.pas post.pas --dialect classic")
        .assert();
    outcome.success().stdout("").stderr("");
}

#[test]
fn check_goes_through_all_files_and_ends_with_the_highest_status() {
    let sandbox = Sandbox::new();
    assert_says(
        &sandbox.refused(1, "check wrong.pas hello.pas"),
        "wrong.pas",
    );
    let message = sandbox.refused(2, "check missing.pas wrong.pas hello.pas");
    assert_says(&message, "missing.pas");
    assert_says(&message, "wrong.pas:3:3");
}

#[test]
fn only_build_and_run_need_a_toolchain() {
    let sandbox = Sandbox::new();
    let without_tools = |args| {
        let mut command = sandbox.pasc2rs(args);
        command.env("PATH", sandbox.path("nowhere"));
        command.env_remove("RUSTC").env_remove("RUSTFMT").assert()
    };
    for args in ["run hello.pas", "build hello.pas -o out"] {
        without_tools(args).code(2).stderr(contains("rustup.rs"));
    }
    without_tools("check hello.pas").success().stderr("");
    let outcome = without_tools("translate hello.pas");
    outcome.success().stderr(only_the_summary());
}

#[test]
fn version_names_the_command() {
    let version = format!("pasc2rs {}\n", env!("CARGO_PKG_VERSION"));
    Sandbox::new()
        .pasc2rs("--version")
        .assert()
        .success()
        .stdout(version);
}

#[test]
fn each_command_on_pascal_shows_examples_that_it_accepts() {
    let sandbox = Sandbox::new();
    for command in ["translate", "build", "run", "check"] {
        let help = sandbox.output(&format!("{command} --help"));
        let (_, examples) = help.split_once("Examples:\n").unwrap();
        for example in examples.lines() {
            let call = example.trim().split("  ").next().unwrap();
            let call = call.split(" < ").next().unwrap();
            let args = call.strip_prefix("pasc2rs ").unwrap();
            assert_says(&sandbox.refused(2, args), "error: cannot read");
        }
    }
}

#[test]
fn completions_know_the_subcommands_and_flags() {
    let sandbox = Sandbox::new();
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = sandbox.output(&format!("completions {shell}"));
        assert_says(&script, "explain");
        assert_says(&script, "strict-variants");
    }
}

#[test]
fn a_source_may_come_from_standard_input() {
    let sandbox = Sandbox::new();
    let given = |file, args| {
        sandbox
            .pasc2rs(args)
            .write_stdin(sandbox.read(file))
            .assert()
    };
    given("wrong.pas", "check -")
        .code(1)
        .stderr(contains("<stdin>:3:3"));
    given("hello.pas", "run -").success().stdout("hello\n");
    given("euclid.pas", "translate -").success();
    assert_says(&sandbox.read("program/src/main.rs"), "fn gcd(");
}
