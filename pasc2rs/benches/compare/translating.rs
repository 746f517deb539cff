//! The translator's own time and memory, on a program of any length.

use super::measure::{Contender, Outcome, in_turns};
use super::{CLASSIC, PASC2RS, fpc};
use std::fs;
use std::path::Path;
use std::process::Command;

const LINES: usize = 5000;

/// `NEXT` stands for a section's number, and `LAST` for that of the one before.
const SECTION: &str = include_str!("section.pas");

const HEAD: &str = "program long(output);
type link = ^node; node = record key: integer; next: link end;
     row = array [1..20] of integer;
var list: link; table: row; total: integer; seen: set of char;
procedure step0(n: integer); begin total := total + n end;
";

fn program(lines: usize) -> String {
    let count = lines / SECTION.lines().count();
    let section = |at: usize| {
        SECTION
            .replace("NEXT", &at.to_string())
            .replace("LAST", &(at - 1).to_string())
    };
    let sections: String = (1..=count).map(section).collect();
    format!(
        "{HEAD}{sections}begin list := nil; total := 0; seen := []; step{count}(3); writeln(total) end.\n"
    )
}

pub fn compare(scratch: &Path) -> Outcome {
    let [short, long] = ["short.pas", "long.pas"].map(|name| scratch.join(name));
    fs::write(&short, program(LINES))?;
    fs::write(&long, program(10 * LINES))?;
    let translate = |source: &Path| {
        let mut command = Command::new(PASC2RS);
        command
            .args(["translate", "--no-fmt", "-o", "-"])
            .arg(source);
        command
    };
    let commands = [
        fpc(&CLASSIC, &short, &scratch.join("short")),
        translate(&short),
        translate(&long),
    ];
    let [theirs, short, long] = in_turns(
        commands.map(|command| Contender {
            command,
            input: None,
            expected: None,
        }),
        scratch,
    )?;
    println!("\n| translating | ratio | of |\n| --- | ---: | --- |");
    for (what, ours, other, unit) in [
        (
            "5,000 lines, against fpc compiling them",
            short.seconds,
            theirs.seconds,
            "s",
        ),
        (
            "ten times the lines: time",
            long.seconds,
            short.seconds,
            "s",
        ),
        (
            "ten times the lines: memory",
            long.megabytes,
            short.megabytes,
            "MB",
        ),
    ] {
        println!(
            "| {what} | {:.2} | {ours:.2} to {other:.2} {unit} |",
            ours / other
        );
    }
    Ok(())
}
