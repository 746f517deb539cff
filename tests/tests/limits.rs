//! At each limit a program builds and runs; just past it, there is one clear error.

use pasc2rs::{Checks, Options, Reading, Source};
use pasc2rs_tests::{Form, Launch, Runner};
use std::fs;
use std::sync::LazyLock;

static RUNNER: LazyLock<Runner> = LazyLock::new(Runner::default);

fn program(declarations: &str, statements: &str) -> Source {
    let text = format!(
        "program p(output); var i: integer;\n{declarations}\nbegin i := 1;\n{statements}\nend."
    );
    Source::new("p.pas", &text)
}

fn nest(open: &str, middle: &str, close: &str, depth: usize) -> String {
    format!("{}{middle}{}", open.repeat(depth), close.repeat(depth))
}

fn output(source: &Source) -> String {
    let launch = Launch {
        rustc_flags: &["--cap-lints=allow"],
        ..Launch::default()
    };
    let outcome = RUNNER.run(source, &Form::Traced.options(), launch).unwrap();
    assert_eq!(outcome.stderr, "");
    outcome.stdout
}

fn errors(source: &Source) -> Vec<String> {
    let all = pasc2rs::check(source, &Options::default());
    let errors = all.iter().filter(|diagnostic| diagnostic.is_error());
    errors.map(|error| error.message().to_owned()).collect()
}

#[test]
fn long_flat_code_is_not_nesting() {
    let arms: String = (1..=2000)
        .map(|k| format!("if i * i < {k} then write({k}:1) else\n"))
        .collect();
    let statements = format!(
        "i := 44; {arms} write(0); write(' ', i{}:1)",
        "\n+ i".repeat(2000)
    );
    assert_eq!(output(&program("", &statements)), "1937 88044");
}

#[test]
fn the_deepest_statements_and_expressions_run() {
    let statements = [
        nest("begin\n", "i := 2", "\nend", 998),
        format!("i := {}", nest("(", "i", " + 1)", 997)),
        format!("i := {}", nest("(1 + ", "i", ")", 498)),
        nest("case i of 0: ; otherwise\n", "i := i + 1", "\nend", 250),
        "write(i:1)".to_owned(),
    ];
    assert_eq!(output(&program("", &statements.join(";\n"))), "1498");
}

#[test]
fn the_deepest_types_and_the_largest_set_run() {
    let declarations = format!(
        "r: {}; a: {}; s: set of 0..16777215;",
        nest("record f: ", "integer", " end", 64),
        nest("array [1..1] of ", "integer", "", 16),
    );
    let (field, element) = (nest("", "r", ".f", 64), nest("", "a", "[1]", 16));
    let statements =
        format!("{field} := 16777215; {element} := {field}; s := [0, {element}]; write(card(s):1)");
    let source = program(&declarations, &statements);
    assert_eq!(output(&source), "2");

    let mut options = Options::default();
    options.checks = Checks::Full;
    let rust = pasc2rs::translate(&source, &options).unwrap().rust;
    RUNNER
        .check_rust(&[("deep".to_owned(), rust)], &["-Awarnings"])
        .unwrap();
}

#[test]
fn each_limit_has_its_message() {
    const DEEP: &str = "this is nested more than 1000 deep";
    const LARGE: &str = "this type takes more than 16 GiB, or has more than 2^32 elements";
    let in_body = |statements: String| program("", &statements);
    let variable = |ty: &str| program(&format!("v: {ty};"), "");
    let pointers: String = (1..=65).map(|k| format!("p{k} = ^p{}; ", k + 1)).collect();
    let refusals = [
        (
            program(&format!("type {pointers} p66 = real;"), ""),
            "this type leads through more than 64 pointers and arrays",
        ),
        (in_body(nest("begin ", "", " end", 1001)), DEEP),
        (in_body(nest("if i < 0 then ", "", "", 1001)), DEEP),
        (
            in_body(format!("i := {}", nest("(", "i", ")", 100_000))),
            DEEP,
        ),
        (
            program(&nest("procedure q; ", "", "begin end; ", 1001), ""),
            DEEP,
        ),
        (
            in_body(nest("while i < 0 do ", "", "", 251)),
            "loops are nested more than 250 deep",
        ),
        (
            in_body(nest("", "i := i", " + i", 5001)),
            "this expression has more than 5000 operators",
        ),
        (
            variable(&nest("record f: ", "real", " end", 65)),
            "this type has arrays and records more than 64 deep",
        ),
        (
            variable(&nest("array [1..1] of ", "real", "", 17)),
            "this array has more than 16 dimensions",
        ),
        (
            variable("set of 0..16777216"),
            "the base of a set has at most 16777216 values",
        ),
        (
            in_body(";".repeat(3_000_000)),
            "the program has more than 3000000 symbols, counting a comment as three",
        ),
        (variable("array [0..2147483648] of real"), LARGE),
        (variable("array [0..4294967296] of Boolean"), LARGE),
        (
            Source::from_file(
                "p.pas".as_ref(),
                &vec![b' '; (64 << 20) + 1],
                &Reading::default(),
            ),
            "the source is over 64 MiB, which is the limit",
        ),
    ];
    for (source, message) in refusals {
        assert_eq!(errors(&source), [message]);
    }
}

#[test]
fn reading_ends_after_a_thousand_syntax_errors() {
    for mistake in ["i := 1 ? 2;\n", "i := ;\n"] {
        assert_eq!(errors(&program("", &mistake.repeat(5000))).len(), 1000);
    }
}

/// A program whose includes go so deep. Each file names the next one so many times.
fn including(depth: usize, times: usize, last: &str) -> Source {
    let folder = tempfile::tempdir().unwrap();
    let include = |number: usize| format!("#include \"{number}.i\"\n");
    let main = folder.path().join("main.pas");
    fs::write(
        &main,
        format!("program p(output); begin\n{}end.", include(1)),
    )
    .unwrap();
    for number in 1..=depth {
        let text = if number == depth {
            last.to_owned()
        } else {
            include(number + 1).repeat(times)
        };
        fs::write(folder.path().join(format!("{number}.i")), text).unwrap();
    }
    Source::read(main, &Reading::default()).unwrap()
}

#[test]
fn includes_are_limited_and_cycles_are_named() {
    assert_eq!(output(&including(64, 1, "write('deep')")), "deep");
    assert_eq!(
        errors(&including(65, 1, "")),
        ["files are included more than 64 deep"]
    );
    assert_eq!(
        errors(&including(40, 2, "")),
        ["files are included more than 10000 times"]
    );
    assert_eq!(
        errors(&including(3, 1, "#include \"2.i\"")),
        ["files include each other without end: 2.i → 3.i → 2.i"]
    );
}
