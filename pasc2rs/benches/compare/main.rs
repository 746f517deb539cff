//! Compares translated programs, and the translator, with Free Pascal: ratios within one run.
//!
//! `cargo bench -- [NAME]... [--chart FILE.svg]`. A name is that of a workload or of a group,
//! `translate`, or the path of a classic program with its `.inp` and `.out` beside it.

mod chart;
mod measure;
mod translating;

use measure::{Contender, Outcome, in_turns, run};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const PASC2RS: &str = env!("CARGO_BIN_EXE_pasc2rs");

/// The workloads of one dialect, which have a table and a mean of their own.
struct Group {
    /// The dialect, and the folder in `workloads`.
    name: &'static str,
    /// The same dialect for Free Pascal.
    fpc_mode: &'static str,
}

const CLASSIC: Group = Group {
    name: "classic",
    fpc_mode: "-Miso",
};
const TURBO: Group = Group {
    name: "turbo",
    fpc_mode: "-Mtp",
};

/// A workload's times as ratios to Free Pascal's.
struct Row {
    name: String,
    checked: f64,
    unchecked: f64,
}

fn main() -> Outcome {
    let mut names: Vec<String> = env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect();
    let chart = names
        .iter()
        .position(|word| word == "--chart")
        .and_then(|at| names.drain(at..).nth(1));
    let scratch = tempfile::tempdir()?;
    let mut tables = Vec::new();
    for (group, sources) in workloads(&names)? {
        if !sources.is_empty() {
            tables.push(table(&group, &sources, scratch.path())?);
        }
    }
    if let (Some(path), Some(rows)) = (chart, tables.first()) {
        fs::write(path, chart::draw(rows))?;
    }
    if names.is_empty() || names.iter().any(|name| name == "translate") {
        translating::compare(scratch.path())?;
    }
    Ok(())
}

/// The programs that `names` ask for in each group; without names, all.
fn workloads(names: &[String]) -> Outcome<[(Group, Vec<PathBuf>); 2]> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/compare/workloads");
    let mut groups = [(CLASSIC, Vec::new()), (TURBO, Vec::new())];
    let mut unmatched: Vec<&String> = names.iter().filter(|name| *name != "translate").collect();
    for (group, sources) in &mut groups {
        for entry in fs::read_dir(folder.join(group.name))? {
            let path = entry?.path();
            let matches = |name: &String| name == group.name || *name == name_of(&path);
            let wanted = names.is_empty() || names.iter().any(matches);
            if wanted && path.extension().is_some_and(|extension| extension == "pas") {
                unmatched.retain(|name| !matches(name));
                sources.push(path);
            }
        }
        sources.sort();
    }
    let [(_, classic), _] = &mut groups;
    classic.extend(
        unmatched
            .iter()
            .map(|path| Path::new(path).with_extension("pas")),
    );
    Ok(groups)
}

fn name_of(source: &Path) -> String {
    source
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

/// Prints a group's table. The last of its rows is the mean.
fn table(group: &Group, sources: &[PathBuf], scratch: &Path) -> Outcome<Vec<Row>> {
    println!("\n| workload | fpc, s | checks standard | checks off | fpc, MB | ours, MB |");
    println!("| --- | ---: | ---: | ---: | ---: | ---: |");
    let rows = sources.iter().map(|source| compare(group, source, scratch));
    let mut rows = rows.collect::<Outcome<Vec<_>>>()?;
    let mean = |ratio: fn(&Row) -> f64| {
        (rows.iter().map(|row| ratio(row).ln()).sum::<f64>() / rows.len() as f64).exp()
    };
    let mean = Row {
        name: "geometric mean".to_owned(),
        checked: mean(|row| row.checked),
        unchecked: mean(|row| row.unchecked),
    };
    println!(
        "| {} | | {:.2} | {:.2} | | |",
        mean.name, mean.checked, mean.unchecked
    );
    rows.push(mean);
    Ok(rows)
}

fn fpc(group: &Group, source: &Path, executable: &Path) -> Command {
    let mut command = Command::new("fpc");
    command
        .args([group.fpc_mode, "-O3", "-v0", "-l-"])
        .arg(format!("-o{}", executable.display()))
        .arg(source);
    command
}

fn compare(group: &Group, source: &Path, scratch: &Path) -> Outcome<Row> {
    let name = name_of(source);
    let executables = ["fpc", "standard", "off"].map(|kind| scratch.join(format!("{name}-{kind}")));
    run(&mut fpc(group, source, &executables[0]))?;
    for (checks, executable) in ["standard", "off"].into_iter().zip(&executables[1..]) {
        run(Command::new(PASC2RS)
            .args(["build", "--release", "--dialect", group.name])
            .args(["--checks", checks, "-o"])
            .arg(executable)
            .arg(source))?;
    }
    let expected = fs::read(source.with_extension("out"))?;
    let contenders = executables.map(|executable| Contender {
        command: Command::new(executable),
        input: Some(source.with_extension("inp")),
        expected: Some(expected.clone()),
    });
    let [theirs, checked, unchecked] = in_turns(contenders, scratch)?;
    let row = Row {
        name,
        checked: checked.seconds / theirs.seconds,
        unchecked: unchecked.seconds / theirs.seconds,
    };
    println!(
        "| {} | {:.2} | {:.2} | {:.2} | {:.1} | {:.1} |",
        row.name, theirs.seconds, row.checked, row.unchecked, theirs.megabytes, checked.megabytes
    );
    Ok(row)
}
