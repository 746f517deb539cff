//! Holds every way to build a generated program to one output and one exit status.

use crate::batch::{self, Verdict};
use crate::generator::{self, turbo};
use crate::{Form, Outcome, Runner, free_pascal};
use pasc2rs::{Dialect, Options, Reading, Source, Translation};
use std::{fs, panic};

/// The programs that seeds stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Classic,
    Turbo,
}

/// A translation, with the settings that rustc is given for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Build {
    /// The plainest Rust, which the others are compared with.
    BottomRungs,
    /// `translate -o FILE.rs`, which must build under any profile.
    File,
    /// `translate -o FOLDER`, and then `cargo build`.
    Project,
    /// `run`.
    Run,
}

impl Build {
    const ALL: [Self; 4] = [Self::BottomRungs, Self::File, Self::Project, Self::Run];

    fn options(self, family: Family) -> Options {
        let mut options = match self {
            Self::BottomRungs => Form::BottomRungs.options(),
            Self::File | Self::Project => Form::Kept.options(),
            Self::Run => Form::Traced.options(),
        };
        options.modules = self == Self::Project;
        options.overflow_wraps = matches!(self, Self::Project | Self::Run);
        if family != Family::Classic {
            options.dialect = Dialect::Turbo;
        }
        options
    }

    fn rustc_flags(self, family: Family) -> &'static [&'static str] {
        const CAPPED: &str = "--cap-lints=allow";
        const CHECKED: &str = "-Coverflow-checks=on";
        const WRAPPING: &str = "-Coverflow-checks=off";
        const FORESEEN: &str = "-Aarithmetic_overflow";
        match self {
            Self::BottomRungs => &[CAPPED, CHECKED],
            Self::Run => &[CAPPED, WRAPPING],
            Self::Project if family != Family::Classic => &[WRAPPING, FORESEEN],
            Self::File | Self::Project => &[CHECKED],
        }
    }
}

struct Subject {
    seed: u64,
    source: Source,
    program: turbo::Program,
    verdicts: Vec<(String, Verdict)>,
    /// Holds the units, which each translation reads.
    _folder: tempfile::TempDir,
}

impl Subject {
    fn new(runner: &Runner, family: Family, seed: u64) -> Self {
        let program = match family {
            Family::Turbo => turbo::program(seed),
            Family::Classic => turbo::Program {
                files: vec![("generated.pas".to_owned(), generator::program(seed))],
                twin: None,
                may_stop: false,
            },
        };
        let folder = runner.scratch();
        for (name, text) in &program.files {
            fs::write(folder.path().join(name), text).unwrap();
        }
        let (main, _) = program.files.last().expect("there is a program");
        let source = Source::read(folder.path().join(main), &Reading::default()).unwrap();
        Self {
            seed,
            source,
            program,
            verdicts: Vec::new(),
            _folder: folder,
        }
    }

    fn translation(&self, options: &Options) -> Result<Translation, String> {
        let translate = panic::AssertUnwindSafe(|| pasc2rs::translate(&self.source, options));
        let done = panic::catch_unwind(translate).map_err(|_| "the translator panicked")?;
        done.map_err(|errors| {
            let first = errors.iter().find(|it| it.is_error());
            format!("refused: {}", first.map_or("", |it| it.message()))
        })
    }

    /// What is wrong with each verdict. The first that is an outcome sets the standard.
    fn faults(&self) -> Vec<String> {
        let (mut faults, mut standard) = (Vec::new(), None);
        for (name, verdict) in &self.verdicts {
            let fault = match (verdict, standard) {
                (Err(fault), _) => Some(fault.trim_end().to_owned()),
                (Ok(outcome), Some((other, expected))) => {
                    difference(outcome, expected).map(|it| format!("{it} of {other}"))
                }
                (Ok(outcome), None) => {
                    standard = Some((name, outcome));
                    (!self.is_plausible(outcome))
                        .then(|| format!("status {}: {}", outcome.status, outcome.stderr.trim()))
                }
            };
            faults.extend(fault.map(|fault| format!("  {name}: {fault}")));
        }
        faults
    }

    /// Catches a program that fails alike in every form. `Halt` is given less than 64.
    fn is_plausible(&self, outcome: &Outcome) -> bool {
        let is_late_end = matches!(outcome.status, 1..64 | 200 | 201 | 215);
        !outcome.stdout.is_empty() && (outcome.status == 0 || self.program.may_stop && is_late_end)
    }
}

fn difference(outcome: &Outcome, expected: &Outcome) -> Option<String> {
    if outcome.status != expected.status {
        let (status, said) = (outcome.status, outcome.stderr.trim());
        return Some(format!(
            "status {status} ({said}), not the {}",
            expected.status
        ));
    }
    let [mut lines, mut expected] = [outcome, expected].map(|it| it.stdout.split('\n'));
    let pairs = (1..).map(|number| (number, lines.next(), expected.next()));
    let mut pairs = pairs.take_while(|(_, line, expected)| line.or(*expected).is_some());
    let (number, line, expected) = pairs.find(|(_, line, expected)| line != expected)?;
    let [line, expected] = [line, expected].map(Option::unwrap_or_default);
    Some(format!("line {number} is {line:?}, not the {expected:?}"))
}

/// Each seed whose builds disagree, with an account of how. Where `asks_fpc`, they must also agree
/// with what Free Pascal makes of the program's twin.
pub fn failures(
    runner: &Runner,
    family: Family,
    seeds: &[u64],
    asks_fpc: bool,
) -> Vec<(u64, String)> {
    let mut subjects = Vec::from_iter(seeds.iter().map(|&it| Subject::new(runner, family, it)));
    for subject in &mut subjects {
        if let Some(twin) = subject.program.twin.as_ref().filter(|_| asks_fpc) {
            let verdict = free_pascal::run_as_turbo(runner, twin);
            subject.verdicts.push(("fpc".to_owned(), verdict));
        }
    }
    for build in Build::ALL {
        let options = build.options(family);
        let translations = subjects.iter().map(|it| it.translation(&options));
        let verdicts = batch::run(runner, translations.collect(), build.rustc_flags(family));
        for (subject, verdict) in subjects.iter_mut().zip(verdicts) {
            subject.verdicts.push((format!("{build:?}"), verdict));
        }
    }
    let accounts = subjects.iter().map(|it| (it.seed, it.faults().join("\n")));
    accounts
        .filter(|(_, account)| !account.is_empty())
        .collect()
}
