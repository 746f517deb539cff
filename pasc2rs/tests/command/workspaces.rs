//! `--member`, and projects in a workspace, built by the real cargo.

use crate::sandbox::{Sandbox, assert_says};
use predicates::prelude::*;
use predicates::str::contains;

/// Wraps in the translation, and in the runtime.
const WRAPS: &str = "var a, b: Integer; l: LongInt; w: Word;
begin
  ReadLn(a); b := -a - 1; l := MaxLongInt - a + a; w := a;
  WriteLn(a + a, ' ', a * 3, ' ', -b, ' ', Abs(b), ' ', Sqr(a), ' ', b div -1, ' ', l + a, ' ', w * w);
  Inc(a); Dec(b); RandSeed := l; w := Random(w);
  WriteLn(a, ' ', b, ' ', Succ(b), ' ', Pred(a));
  Halt(3)
end.";
const WRAPPED: &str = "-2 32765 -32768 -32768 1 -32768 -2147450882 1\n-32768 32767 -32768 32767\n";

/// Takes an integer to the ends of 64 bits, where only `--checks off` lets it go.
const OVERFLOWS: &str = "program overflows(input, output);
var n, i: integer; s: set of 0..9;
begin
  read(n);
  for i := 1 to 63 do n := n * 2;
  s := [1];
  writeln(n:1, ' ', abs(n):1, ' ', -n:1, ' ', n - 1:1, ' ', sqr(n - 1):1, ' ', n div (-1):1);
  writeln(n in s, pred(n) in s, n in [n..n + 1], pred(n) in [0..pred(n)], card([n..n + 1]))
end.";

fn with_root(manifest: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("wraps.pas", WRAPS);
    sandbox.write("overflows.pas", OVERFLOWS);
    sandbox.write(
        "ws/Cargo.toml",
        format!("[workspace]\nresolver = \"3\"\n{manifest}"),
    );
    sandbox
}

fn member(sandbox: &Sandbox, args: &str) -> String {
    let outcome = sandbox
        .pasc2rs(&format!("translate --member {args}"))
        .assert();
    String::from_utf8_lossy(&outcome.success().get_output().stderr).replace('\\', "/")
}

#[test]
fn each_member_keeps_its_checks_and_arithmetic_in_any_profile() {
    let sandbox = with_root(
        "members = [\"tools/*\", \"wraps\"]\n\
         [profile.lax]\ninherits = \"dev\"\noverflow-checks = false\ndebug-assertions = false\n",
    );
    let root = sandbox.read("ws/Cargo.toml");
    for args in [
        "wraps.pas --dialect turbo -o ws/wraps",
        "wraps.pas --dialect turbo --checks off -o ws/tools/wraps-off",
        "overflows.pas --checks off -o ws/tools/unchecked",
        "overflows.pas -o ws/tools/checked",
        "euclid.pas --lib -o ws/tools/euclid",
    ] {
        assert!(!member(&sandbox, args).contains("`members`"), "{args}");
    }
    assert_eq!(sandbox.read("ws/Cargo.toml"), root);
    let paths = sandbox.contents().into_keys();
    assert_eq!(paths.filter(|it| it.ends_with("src/heap.rs")).count(), 1);

    let (min, max) = (i64::MIN, i64::MAX);
    let unchecked = format!(
        "{min} {min} {min} {max} 1 {min}\n     FALSE     FALSE      TRUE      TRUE         2\n"
    );
    for (flags, folder) in [("--all-features", "debug"), ("--profile lax", "lax")] {
        let outcome = sandbox
            .cargo("ws", &format!("build --workspace {flags}"))
            .assert();
        outcome.success().stderr(contains("warning").not());
        let run = |name, input| {
            let mut program = sandbox.executable(&format!("target/{folder}/{name}"));
            program.write_stdin(input).assert()
        };
        run("wraps", "32767\n").code(3).stdout(WRAPPED);
        run("wraps-off", "32767\n").code(3).stdout(WRAPPED);
        run("checked", "1\n")
            .code(1)
            .stderr(contains("integer overflow"));
        run("unchecked", "1\n").success().stdout(unchecked.clone());
    }
}

#[test]
fn wrapping_that_rustc_can_foresee_builds_in_every_form() {
    let sandbox = with_root("members = [\"member\", \"file\"]\n");
    sandbox.write(
        "known.pas",
        "const most: LongInt = 2147483647; zero: Integer = 0; wide: Byte = 40;
         var least: Integer;
         begin
           least := -32768;
           WriteLn(most + most, ' ', most * 3, ' ', -least, ' ', least div -1, ' ', least shl wide);
           if ParamCount > 0 then WriteLn(1 div zero, 1 mod zero)
         end.",
    );
    let expected = sandbox.output("run known.pas --dialect turbo");
    assert!(expected.starts_with("-2 2147483645 -32768 "), "{expected}");
    sandbox.output("translate known.pas --dialect turbo -o project");
    member(&sandbox, "known.pas --dialect turbo -o ws/member");
    member(&sandbox, "known.pas --dialect turbo -o ws/file");
    sandbox.output("translate known.pas --dialect turbo -o ws/file/src/main.rs --force");
    for folder in ["project", "ws/member", "ws/file"] {
        assert!(
            !sandbox
                .read(&format!("{folder}/src/main.rs"))
                .contains("allow")
        );
        let outcome = sandbox.cargo(folder, "run").assert().success();
        outcome
            .stdout(expected.clone())
            .stderr(contains("warning").not());
    }
}

#[test]
fn only_a_member_with_a_screen_depends_on_crates() {
    let sandbox = with_root("members = [\"plain\"]\n");
    sandbox.write(
        "screen.pas",
        "uses Crt; begin ClrScr; WriteLn('shown') end.",
    );
    member(&sandbox, "screen.pas -o ws/screen");
    member(&sandbox, "screen.pas --checks off -o ws/screen-off");
    member(&sandbox, "wraps.pas --dialect turbo -o ws/plain");
    sandbox.cargo("ws", "generate-lockfile").assert().success();
    assert_eq!(
        sandbox.read("ws/Cargo.lock").matches("[[package]]").count(),
        2
    );

    let root = sandbox.read("ws/Cargo.toml");
    sandbox.write("ws/Cargo.toml", root.replace("\"plain\"", "\"*\""));
    let mut fetch = assert_cmd::Command::new(env!("CARGO"));
    fetch
        .arg("fetch")
        .current_dir(sandbox.path("ws"))
        .assert()
        .success();
    let tree = |name| {
        let outcome = sandbox.cargo("ws", &format!("tree -p {name}")).assert();
        String::from_utf8_lossy(&outcome.success().get_output().stdout).into_owned()
    };
    assert_eq!(tree("plain").lines().count(), 2);
    assert_says(&tree("screen"), "crossterm");
    let outcome = sandbox.cargo("ws", "check --workspace").assert();
    outcome.success().stderr(contains("warning").not());
}

#[test]
fn a_member_does_not_build_where_panics_abort() {
    let sandbox = with_root("members = [\"wraps\"]\n[profile.dev]\npanic = \"abort\"\n");
    let said = member(&sandbox, "wraps.pas --dialect turbo -o ws/wraps");
    assert_says(
        &said,
        "warning: the program will not build in the profile `dev`",
    );
    let outcome = sandbox.cargo("ws", "build --workspace").assert();
    outcome
        .failure()
        .stderr(contains("cannot be built with `panic = \"abort\"`"));
}

#[test]
fn a_project_that_has_lost_its_profile_says_so_until_it_is_a_member() {
    let sandbox = with_root("members = [\"wraps\"]\n");
    sandbox.output("translate wraps.pas --dialect turbo -o ws/wraps");
    let manifest = sandbox.read("ws/wraps/Cargo.toml");
    sandbox.write("ws/wraps/Cargo.toml", manifest.replace("[workspace]", ""));
    let run = || {
        sandbox
            .cargo("ws", "run -p wraps")
            .write_stdin("32767\n")
            .assert()
    };
    let advice = contains("`--member`").and(contains("panicked").not());
    run().code(2).stdout("").stderr(advice);

    member(&sandbox, "wraps.pas --dialect turbo -o ws/wraps --force");
    assert!(!sandbox.path("ws/wraps/pascal-rt").exists());
    run().code(3).stdout(WRAPPED);
}

#[test]
fn the_owner_is_told_what_the_root_lacks() {
    let sandbox = with_root("members = [\"./listed/\", \"*/x\"]\n");
    assert_says(
        &member(&sandbox, "hello.pas -o ws/tools/hello"),
        "add \"tools/hello\" to `members` in `ws/Cargo.toml`",
    );
    assert!(!member(&sandbox, "hello.pas -o ws/tools/../listed").contains("`members`"));
    assert_says(
        &sandbox.read("ws/listed/Cargo.toml"),
        "path = \"../pascal-rt\"",
    );

    let said = member(&sandbox, "hello.pas");
    assert!(!sandbox.path("Cargo.toml").exists());
    let root = said.lines().filter(|line| line.starts_with(' '));
    sandbox.write("Cargo.toml", Vec::from_iter(root).join("\n"));
    assert_says(&said, "next: `cargo run -p hello`");
    let outcome = sandbox.cargo("", "run -p hello").assert().success();
    outcome.stdout("hello\n").stderr(contains("warning").not());
}

#[test]
fn a_member_finds_a_runtime_that_is_older_than_the_root() {
    let sandbox = Sandbox::new();
    member(&sandbox, "hello.pas -o ws/tools/first");
    sandbox.write("ws/Cargo.toml", "[workspace]\nmembers = [\"tools/*\"]\n");
    member(&sandbox, "hello.pas -o ws/tools/second");
    assert_says(
        &sandbox.read("ws/tools/second/Cargo.toml"),
        "path = \"../pascal-rt\"",
    );
    assert!(!sandbox.path("ws/pascal-rt").exists());
}

#[test]
fn not_even_force_touches_what_is_the_owners() {
    let sandbox = with_root("members = []\n");
    let refused = |args| sandbox.refused(2, &format!("translate hello.pas --member {args}"));
    assert_says(&refused("--force -o ws"), "has `[workspace]`");
    assert_says(&refused("--force -o ws/pascal-rt"), "runtime");
    assert_says(&refused("-o one.rs"), "name a folder");
    sandbox.write("ws/pascal-rt/Cargo.toml", "mine");
    assert_says(&refused("--force -o ws/hello"), "never overwrites it");
    sandbox.write("ws/Cargo.toml", "[workspace");
    assert_says(&refused("-o ws/hello"), "cannot read `ws");
}

#[test]
fn an_edited_runtime_stops_the_next_member() {
    let sandbox = with_root("members = []\n");
    member(&sandbox, "hello.pas -o ws/first");
    sandbox.write("ws/pascal-rt/src/int.rs", "// mine\n");
    let said = sandbox.refused(2, "translate hello.pas --member -o ws/second");
    assert_says(&said, "int.rs` was edited");
}
