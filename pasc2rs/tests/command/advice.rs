//! What the command and its programs say when all goes well: what was ignored, and what is next.

use crate::messages::json;
use crate::sandbox::{Sandbox, assert_says};

/// The messages of a command that must succeed.
fn said(sandbox: &Sandbox, args: &str) -> String {
    let outcome = sandbox.pasc2rs(args).assert().success();
    String::from_utf8_lossy(&outcome.get_output().stderr).into_owned()
}

#[test]
fn translate_says_what_it_wrote_and_what_to_run() {
    let sandbox = Sandbox::new();
    assert_eq!(
        said(&sandbox, "translate hello.pas").replace('\\', "/"),
        "note: wrote the project `hello`, with the program in `hello/src/main.rs`\n\
         note: next: `cd hello && cargo run`\n"
    );
    for (args, part) in [
        ("euclid.pas --lib", "`cd euclid && cargo build`"),
        ("hello.pas -o it's", "`cd \"it's\" && cargo run`"),
        ("hello.pas -o .", "next: `cargo run`"),
        ("hello.pas -o one.rs", "wrote `one.rs`"),
        (
            "hello.pas -o one.rs --dialect turbo",
            r#"`features = ["turbo"]`"#,
        ),
        ("hello.pas -o - --report r.html", "review page `r.html`"),
        ("hello.pas --test-input hello.pas", "`cargo test`"),
    ] {
        assert_says(&said(&sandbox, &format!("translate {args}")), part);
    }
    sandbox.write("hello/src/main.rs", "mine");
    assert!(
        !sandbox
            .refused(2, "translate hello.pas")
            .contains("wrote the")
    );
}

#[test]
fn in_json_all_of_it_is_objects() {
    let sandbox = Sandbox::new();
    let (status, messages) = json(&sandbox, "translate hello.pas --member -I absent");
    let severities = Vec::from_iter(messages.iter().map(|it| &it["severity"]));
    assert_eq!(status, 0);
    assert_eq!(severities, ["warning", "note", "note", "note"]);
}

#[test]
fn a_folder_that_cannot_be_searched_gets_one_warning() {
    let sandbox = Sandbox::new();
    for command in [
        "check hello.pas hello.pas",
        "translate hello.pas -o -",
        "run hello.pas",
    ] {
        let said = said(&sandbox, &format!("{command} -I absent -I . -I digit.pas"));
        let [absent, file] = Vec::from_iter(said.lines())[..] else {
            panic!("{said}");
        };
        assert_says(absent, "warning: `-I absent` is ignored");
        assert_eq!(
            file,
            "warning: `-I digit.pas` is ignored: it is not a folder"
        );
    }
}

#[test]
fn full_checks_that_add_nothing_get_a_note() {
    let sandbox = Sandbox::new();
    sandbox.write("guessed.pas", "uses Dos; begin end.");
    let args = "translate euclid.pas -o - --lib";
    let note = "`--checks full` adds nothing in a library";
    assert_says(&said(&sandbox, &format!("{args} --checks full")), note);
    assert!(!said(&sandbox, args).contains("--checks"));
    for args in [
        "translate hello.pas -o -",
        "translate hello.pas -o - --dialect turbo",
    ] {
        assert_eq!(said(&sandbox, &format!("{args} --checks full")), "");
    }
    assert!(!said(&sandbox, "run guessed.pas --checks full").contains("--checks"));
    assert_says(
        &sandbox.output("run --help"),
        "in Turbo Pascal, only undefined values",
    );
}

#[test]
fn a_program_warns_of_each_argument_that_binds_no_file() {
    let sandbox = Sandbox::new();
    sandbox.write("ledger", "1 2\n");
    let choices = "the files that can be bound are `ledger`, `report`";
    for (args, ignored, why) in [
        ("reprot=out", "reprot=out", choices),
        ("input=ledger", "input=ledger", choices),
        ("ledger out more", "more", choices),
        (
            "ledger=ledger out",
            "out",
            "it is in the place of `ledger`, which is bound by name",
        ),
    ] {
        assert_eq!(
            said(&sandbox, &format!("run post.pas -- {args}")),
            format!("warning: the argument `{ignored}` is ignored: {why}\n")
        );
    }
    assert_eq!(said(&sandbox, "run post.pas -- ledger REPORT=a=b"), "");
}

#[test]
fn a_program_that_reads_its_arguments_may_be_given_any() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "count.pas",
        "program count(output, log); var log: text; begin rewrite(log); write(argc:1) end.",
    );
    let outcome = sandbox.pasc2rs("run count.pas -- a b c=d").assert();
    outcome.success().stdout("4").stderr("");
}
