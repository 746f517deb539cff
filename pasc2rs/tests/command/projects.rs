//! Translated projects, built by the real cargo.

use crate::sandbox::{Sandbox, assert_says, only_the_summary};
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;

#[test]
fn a_project_builds_offline_after_a_move_into_another_workspace() {
    let sandbox = Sandbox::new();
    sandbox
        .pasc2rs("translate digit.pas")
        .assert()
        .success()
        .stdout("")
        .stderr(only_the_summary());
    sandbox.write("outer/Cargo.toml", "[workspace]\nmembers = []\n");
    fs::rename(sandbox.path("digit"), sandbox.path("outer/moved")).unwrap();

    let outcome = sandbox.cargo("outer/moved", "build").assert();
    outcome.success().stderr(contains("warning").not());
    let run = |input| {
        sandbox
            .executable("target/debug/digit")
            .write_stdin(input)
            .assert()
    };
    run("7\n").success().stdout("before\n7\n");
    run("77\n").code(1).stderr(contains("main.rs:"));
}

#[test]
fn a_project_keeps_checks_off_in_its_release_profile() {
    let sandbox = Sandbox::new();
    sandbox
        .pasc2rs("translate digit.pas --checks off")
        .assert()
        .success();
    let outcome = sandbox
        .cargo("digit", "run --release --verbose")
        .write_stdin("77\n")
        .assert();
    let as_in_build = contains("opt-level=3")
        .and(contains("lto=fat"))
        .and(contains("codegen-units=1"));
    outcome
        .success()
        .stdout("before\n77\n")
        .stderr(as_in_build.and(contains("warning").not()));
}

#[test]
fn the_deepest_choices_build_with_cargo_and_without() {
    let sandbox = Sandbox::new();
    let [tests, others] = ["if i > 0 then\n", "\nelse i := 0"].map(|part| part.repeat(990));
    let program = format!(
        "program deep(input, output); var i: integer; begin read(i); {tests} write(i:1) {others} end."
    );
    sandbox.write("deep.pas", program);
    sandbox
        .pasc2rs("translate deep.pas --no-fmt")
        .assert()
        .success();
    for mut command in [
        sandbox.pasc2rs("run deep.pas"),
        sandbox.cargo("deep", "run"),
    ] {
        command.write_stdin("7").assert().success().stdout("7");
    }
}

#[test]
fn a_library_is_called_from_rust() {
    let sandbox = Sandbox::new();
    sandbox
        .pasc2rs("translate euclid.pas --lib -o Match")
        .assert()
        .success();
    assert!(!sandbox.path("Match/src/main.rs").exists());
    sandbox.write(
        "Match/examples/call.rs",
        r#"use pascal_rt::prelude::*;
           fn main() { println!("{}", program_match::gcd(int(35), int(21)) == int(7)); }"#,
    );
    let outcome = sandbox.cargo("Match", "run --example call").assert();
    outcome
        .success()
        .stdout("true\n")
        .stderr(contains("warning").not());
}

#[test]
fn odd_folder_names_give_projects_that_build() {
    let sandbox = Sandbox::new();
    sandbox
        .pasc2rs("translate hello.pas -o runtime")
        .assert()
        .success();
    for (folder, executable) in [
        ("café au lait", "cafe-au-lait"),
        ("1st", "1st"),
        ("TeX", "TeX"),
        ("std", "std"),
        ("self", "self"),
        ("build", "program-build"),
        ("pascal-rt", "program-pascal-rt"),
    ] {
        sandbox
            .pasc2rs("translate hello.pas -o")
            .arg(folder)
            .assert()
            .success();
        // Built in one place, so that cargo compiles the runtime only once.
        for file in ["Cargo.toml", "src/main.rs"] {
            sandbox.write(
                &format!("runtime/{file}"),
                sandbox.read(&format!("{folder}/{file}")),
            );
        }
        let outcome = sandbox.cargo("runtime", "build").assert();
        outcome.success().stderr(contains("warning").not());
        let outcome = sandbox
            .executable(&format!("target/debug/{executable}"))
            .assert();
        outcome.success().stdout("hello\n");
    }
}

#[test]
fn the_current_folder_lends_its_name_and_keeps_its_files() {
    let sandbox = Sandbox::new();
    sandbox.write("ledger/notes.txt", "mine");
    let mut command = sandbox.pasc2rs("translate ../hello.pas -o .");
    command
        .current_dir(sandbox.path("ledger"))
        .assert()
        .success();
    assert_says(&sandbox.read("ledger/Cargo.toml"), "name = \"ledger\"");
    assert_eq!(sandbox.read("ledger/notes.txt"), "mine");
}

#[test]
fn a_project_names_no_absolute_path() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.pasc2rs("translate");
    command
        .arg(sandbox.path("hello.pas"))
        .arg("-o")
        .arg(sandbox.path("out"));
    command.assert().success();
    let place = sandbox.path("").display().to_string();
    for (path, bytes) in sandbox.contents() {
        let text = String::from_utf8(bytes.unwrap_or_default()).unwrap();
        assert!(!text.contains(&place), "{}", path.display());
    }
}

#[test]
fn a_long_program_gets_formatted_modules_that_go_when_it_shrinks() {
    let sandbox = Sandbox::new();
    let body = "  writeln(n:1);\n".repeat(40);
    let routines = (0..60).map(|n| format!("procedure p{n}(n: integer);\nbegin\n{body}end;\n"));
    let calls = String::from_iter((0..60).map(|n| format!("p{n}({n});\n")));
    sandbox.write(
        "long.pas",
        format!("{}begin\n{calls}end.", String::from_iter(routines)),
    );
    assert!(!sandbox.output("translate long.pas -o -").contains("\nmod "));

    sandbox.output("translate long.pas");
    let mut rustfmt = assert_cmd::Command::new("rustfmt");
    rustfmt.args(["--edition=2024", "--check"]);
    rustfmt
        .arg(sandbox.path("long/src/main.rs"))
        .assert()
        .success();
    let output = String::from_iter((0..60).map(|n| format!("{n}\n").repeat(40)));
    let outcome = sandbox.cargo("long", "run").assert().success();
    outcome.stdout(output).stderr(contains("warning").not());

    let modules = || {
        let items = fs::read_dir(sandbox.path("long/src")).unwrap();
        let paths = items.map(|item| item.unwrap().path());
        Vec::from_iter(paths.filter(|path| !path.ends_with("main.rs")))
    };
    let mut edited = modules();
    assert!(edited.len() > 1, "{edited:?}");
    edited.truncate(1);
    fs::write(&edited[0], "// mine\n").unwrap();
    sandbox.output("translate hello.pas -o long");
    assert_eq!(modules(), edited);
}
