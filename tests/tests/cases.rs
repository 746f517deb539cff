//! Runs each folder of `cases` in every form.
//!
//! A folder has `program.pas`, and may have:
//!
//! - `flags`: options as for the command, and after `--` the program's arguments;
//! - `stdin`, and the exact `stdout`;
//! - `stderr`: the program must be refused or stop, with a message that holds each of its lines;
//! - `messages`: exactly what it writes to standard error;
//! - `warnings`: the line and the text of each warning;
//! - `stops`: lines of `input => message`. On each input the program must stop with that message,
//!   and with status 1 unless that is `error N`;
//! - `earlier.pas`: a program that runs first, in the same folder.

use libtest_mimic::{Arguments, Failed, Trial};
use pasc2rs::{Checks, Options, Source};
use pasc2rs_tests::{Case, Executable, Form, Launch, Runner};
use std::process::ExitCode;
use std::sync::Arc;

fn main() -> ExitCode {
    let (runner, mut trials) = (Arc::new(Runner::default()), Vec::new());
    for case in Case::all().into_iter().map(Arc::new) {
        // Only the traced forms know the lines of the Pascal, and catch endless recursion.
        let fails = case.text("stderr").or(case.text("stops")).is_some();
        for form in Form::ALL
            .into_iter()
            .filter(|&form| form != Form::Kept || !fails)
        {
            let name = format!("{}::{form:?}", case.name);
            let (runner, case) = (runner.clone(), case.clone());
            trials.push(Trial::test(name, move || check(&runner, &case, form)));
        }
    }
    trials.push(Trial::test("all_compile_with_full_checks", move || {
        compile_with_full_checks(&runner)
    }));
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn check(runner: &Runner, case: &Case, form: Form) -> Result<(), Failed> {
    let source = case.source("program.pas").ok_or("no program.pas")?;
    let options = case.options(form);
    if let Some(expected) = case.text("warnings") {
        compare(&expected, &warnings(&source, &options))?;
    }
    let is_clean = form == Form::Kept;
    let folder = tempfile::tempdir()?;
    let launch = Launch {
        rustc_flags: &[if is_clean {
            "-Dwarnings"
        } else {
            "--cap-lints=allow"
        }],
        stdin: &case.bytes("stdin").unwrap_or_default(),
        arguments: &case.arguments(),
        folder: Some(folder.path()),
    };
    if let Some(earlier) = case.source("earlier.pas") {
        compare("", &runner.run(&earlier, &options, launch)?.stderr)?;
    }
    let outcome = match case.text("stops") {
        None => runner.run(&source, &options, launch)?,
        Some(stops) => {
            let rust = pasc2rs::translate(&source, &options)?.rust;
            let executable = runner.build(&rust, launch.rustc_flags)?;
            check_stops(&executable, &stops)?;
            executable.run(launch)?
        }
    };
    let (said, expected_errors) = (outcome.stderr.to_lowercase(), case.text("stderr"));
    let missing = expected_errors.iter().flat_map(|errors| errors.lines());
    let missing: Vec<&str> = missing
        .filter(|line| !said.contains(&line.to_lowercase()))
        .collect();
    if outcome.status != i32::from(expected_errors.is_some()) || !missing.is_empty() {
        return Err(format!(
            "status {}; missing {missing:?} in:\n{}",
            outcome.status, outcome.stderr
        )
        .into());
    }
    if let Some(messages) = case
        .text("messages")
        .or(expected_errors.is_none().then(String::new))
    {
        compare(&messages, &outcome.stderr)?;
    }
    compare(&case.text("stdout").unwrap_or_default(), &outcome.stdout)
}

fn compile_with_full_checks(runner: &Runner) -> Result<(), Failed> {
    let cases = Case::all()
        .into_iter()
        .filter(|case| !case.name.starts_with("rejects_"));
    let mut programs = Vec::new();
    for case in cases {
        let mut options = case.options(Form::Kept);
        options.checks = Checks::Full;
        let source = case.source("program.pas").ok_or("no program.pas")?;
        programs.push((case.name, pasc2rs::translate(&source, &options)?.rust));
    }
    // Each program is a module here, so nothing calls its `main`.
    Ok(runner.check_rust(&programs, &["-Dwarnings", "-Adead_code"])?)
}

fn check_stops(executable: &Executable, stops: &str) -> Result<(), Failed> {
    let mut faults = String::new();
    for line in stops.lines() {
        let (input, message) = line.split_once(" => ").ok_or("a stop lacks its `=>`")?;
        let launch = Launch {
            stdin: input.as_bytes(),
            ..Launch::default()
        };
        let outcome = executable.run(launch)?;
        let status = message
            .strip_prefix("error ")
            .map_or(1, |number| number.parse().unwrap());
        if outcome.status != status || !outcome.stderr.contains(message) {
            faults += &format!(
                "{line}\nbut the status is {}: {}\n",
                outcome.status, outcome.stderr
            );
        }
    }
    if faults.is_empty() {
        Ok(())
    } else {
        Err(faults.into())
    }
}

fn warnings(source: &Source, options: &Options) -> String {
    let diagnostics = pasc2rs::check(source, options);
    let lines = diagnostics
        .iter()
        .filter(|d| d.is_warning())
        .map(|warning| {
            let line = source.position(warning.range().start).line;
            format!("{line}: {}\n", warning.message())
        });
    lines.collect()
}

fn compare(expected: &str, written: &str) -> Result<(), Failed> {
    let mut lines = expected.split('\n').zip(written.split('\n'));
    match lines.find(|(expected, written)| expected != written) {
        _ if expected == written => Ok(()),
        Some((expected, written)) => {
            Err(format!("expected {expected:?}\n but got {written:?}").into())
        }
        None => Err("the output has another number of lines".into()),
    }
}
