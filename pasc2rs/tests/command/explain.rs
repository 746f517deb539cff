//! `explain`: each number that we raise has an example that raises it, and a fix that passes.

use crate::messages::json;
use crate::sandbox::{Sandbox, assert_says};

/// The library keeps its list to itself, so this reads the lines `Name = 104,` of its source.
fn raised_numbers() -> Vec<u16> {
    let lines = include_str!("../../src/diagnostic/code.rs").lines();
    let numbers = lines.filter_map(|line| line.split_once(" = ")?.1.strip_suffix(','));
    numbers.map(|number| number.parse().unwrap()).collect()
}

/// Writes out each `{ 1000 times: text }`.
fn expanded(example: &str) -> String {
    let Some((before, rest)) = example.split_once("{ ") else {
        return example.to_owned();
    };
    let (count, rest) = rest.split_once(" times: ").unwrap();
    let (text, after) = rest.split_once(" }").unwrap();
    [
        before,
        &text.repeat(count.parse().unwrap()),
        &expanded(after),
    ]
    .concat()
}

/// What is amiss with the explanation of a number.
fn fault(sandbox: &Sandbox, number: u16) -> Option<String> {
    let text = sandbox.output(&format!("explain {number}"));
    let Some((_, example)) = text.split_once("\nWrong") else {
        return Some(format!("{number} has no example"));
    };
    let (flags, example) = example.split_once(":\n").unwrap();
    let flags = flags.split('`').nth(1).unwrap_or_default();
    // Some mistakes are valid Turbo Pascal, which would be tried next.
    let dialect = if flags.contains("--dialect") {
        ""
    } else {
        "--dialect classic"
    };
    let (wrong, mended) = example.split_once("\nMended:\n").unwrap();
    let errors = |program: &str| {
        sandbox.write("example.pas", expanded(program));
        let (_, messages) = json(sandbox, &format!("check example.pas {dialect} {flags}"));
        Vec::from_iter(messages.into_iter().filter(|it| it["severity"] == "error"))
    };
    let (raised, left) = (errors(wrong), errors(mended));
    let is_raised = raised
        .first()
        .is_some_and(|first| first["number"] == number);
    let said = raised
        .iter()
        .chain(&left)
        .map(|it| it["rendered"].as_str().unwrap());
    (!is_raised || !left.is_empty()).then(|| format!("{number}:\n{}", String::from_iter(said)))
}

#[test]
fn each_example_raises_its_error_first_and_each_fix_passes() {
    let (sandbox, numbers) = (Sandbox::new(), raised_numbers());
    assert!(numbers.contains(&104));
    let faults = Vec::from_iter(numbers.iter().filter_map(|&number| fault(&sandbox, number)));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_other_number_of_the_manual_is_said_never_to_be_raised() {
    let (sandbox, raised) = (Sandbox::new(), raised_numbers());
    let of_the_manual = [
        1..=21,
        50..=59,
        101..=172,
        201..=204,
        250..=259,
        300..=304,
        398..=399,
    ];
    for number in of_the_manual
        .into_iter()
        .flatten()
        .filter(|it| !raised.contains(it))
    {
        assert_says(
            &sandbox.output(&format!("explain {number}")),
            "never raises",
        );
    }
}

#[test]
fn a_number_may_be_pasted_and_an_unknown_one_is_a_wrong_call() {
    let sandbox = Sandbox::new();
    assert_eq!(
        sandbox.output("explain error[104]"),
        sandbox.output("explain 104")
    );
    assert_says(
        &sandbox.refused(2, "explain 777"),
        "no error has the number 777",
    );
    assert_says(&sandbox.refused(2, "explain total"), "give a number");
}

#[test]
fn a_number_has_its_meaning_in_the_source_and_at_run_time() {
    let sandbox = Sandbox::new();
    let both = sandbox.output("explain 201");
    assert!(both.starts_with("error[201]: "), "{both}");
    assert_says(&both, "\n\nTurbo Pascal's run-time error 201: range check");
    let only = sandbox.output("explain 200");
    assert!(
        only.starts_with("Turbo Pascal's run-time error 200: division"),
        "{only}"
    );
    assert_says(&sandbox.output("explain 2"), "`IOResult`");
    assert!(!sandbox.output("explain 110").contains("run-time error 110"));
}

#[test]
fn each_number_that_the_runtime_has_for_turbo_is_explained() {
    let files = ["src/turbo/error.rs", "src/turbo/file/status.rs"];
    let sources = pascal_rt::SOURCES.iter().filter(|it| files.contains(&it.0));
    let numbers = sources
        .flat_map(|(_, text)| text.lines())
        .filter_map(|line| line.split_once(": u16 = ")?.1.strip_suffix(';'));
    let numbers = Vec::from_iter(numbers.map(|number| number.parse::<u16>().unwrap()));
    assert!(numbers.contains(&2) && numbers.contains(&215));
    let sandbox = Sandbox::new();
    for number in numbers.into_iter().chain(200..=215) {
        assert_says(
            &sandbox.output(&format!("explain {number}")),
            &format!("run-time error {number}: "),
        );
    }
}
