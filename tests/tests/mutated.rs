//! Damaged programs never make the translator panic or hang, and rustc accepts what it accepts.
//!
//! `SEEDS=0..200000 cargo test --release -p pasc2rs-tests --test mutated` runs a larger batch.
//! `RUSTC_SHARE=10` then has rustc check only every tenth group, and `KEEP=folder` saves each
//! program that shows a fault. `CORPUS=folder` starts from the ISO programs there, not the cases,
//! and `CASES=turbo` from the cases whose names start so.

use fastrand::Rng;
use libtest_mimic::{Arguments, Failed, Trial};
use pasc2rs::{Checks, Dialect, Options, Source};
use pasc2rs_tests::{Case, Form, PATIENCE, Runner, mutation, seeds};
use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;
use std::path::Path;
use std::process::ExitCode;
use std::sync::{Mutex, mpsc};
use std::{env, fs, thread};

const GROUP: u64 = 250;
const DIALECTS: [Dialect; 3] = [Dialect::Classic, Dialect::Cdc, Dialect::Iso];

struct Bench {
    originals: Vec<(String, Options)>,
    runner: Runner,
    /// A hash of each translation that rustc has seen.
    compiled: Mutex<HashSet<u64>>,
}

fn main() -> ExitCode {
    let original = |case: &Case| {
        let text = case.source("program.pas").unwrap().text().to_owned();
        (text, case.options(Form::Kept))
    };
    let prefix = env::var("CASES").unwrap_or_default();
    let bench = &*Box::leak(Box::new(Bench {
        originals: match env::var_os("CORPUS") {
            Some(folder) => corpus(Path::new(&folder)),
            None => Case::all()
                .iter()
                .filter(|case| case.name.starts_with(&prefix))
                .map(original)
                .collect(),
        },
        runner: Runner::default(),
        compiled: Mutex::default(),
    }));
    let share = env::var("RUSTC_SHARE").map_or(1, |share| share.parse().unwrap());
    let seeds = seeds(0..1000);
    let groups = seeds.clone().step_by(GROUP as usize).map(|first| {
        let group = first..seeds.end.min(first + GROUP);
        let compiles = (first / GROUP).is_multiple_of(share);
        Trial::test(format!("seeds_{group:?}"), move || {
            bench.check(group, compiles)
        })
    });
    let conclusion = libtest_mimic::run(&Arguments::from_args(), groups.collect());
    println!(
        "rustc saw {} translations",
        bench.compiled.lock().unwrap().len()
    );
    conclusion.exit_code()
}

fn corpus(folder: &Path) -> Vec<(String, Options)> {
    let mut options = Options::default();
    options.dialect = Dialect::Iso;
    let mut paths = Vec::from_iter(
        fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path()),
    );
    paths.sort();
    let texts = paths
        .iter()
        .filter_map(|path| fs::read_to_string(path).ok());
    texts.map(|text| (text, options.clone())).collect()
}

impl Bench {
    fn mutant(&self, seed: u64) -> (Vec<u8>, Options) {
        let mut random = Rng::with_seed(seed);
        let (text, mut options) = random.choice(&self.originals).unwrap().clone();
        if random.u8(..3) == 0 {
            options.dialect = random.choice(DIALECTS).unwrap();
        }
        match random.u8(..8) {
            0 => options.checks = Checks::Full,
            1 => options.bottom_rungs = true,
            2 => options.honours_dump_option = true,
            _ => {}
        }
        (mutation::mutate(&mut random, &text), options)
    }

    /// The Rust, if the program is accepted.
    fn translate(&self, seed: u64) -> Result<Option<String>, &'static str> {
        let ((bytes, options), (sender, receiver)) = (self.mutant(seed), mpsc::channel());
        thread::spawn(move || {
            let outcome = pasc2rs::translate(&Source::from_bytes("p.pas", &bytes), &options);
            let whole = outcome.map(|done| done.external.is_none().then_some(done.rust));
            sender.send(whole.map_err(|errors| errors.to_string()))
        });
        match receiver.recv_timeout(PATIENCE) {
            Ok(Ok(rust)) => Ok(rust),
            Ok(Err(errors)) if errors.contains("error") => Ok(None),
            Ok(Err(_)) => Err("it is refused without an error"),
            Err(mpsc::RecvTimeoutError::Timeout) => Err("the translator hangs"),
            Err(mpsc::RecvTimeoutError::Disconnected) => Err("the translator panics"),
        }
    }

    fn check(&self, group: Range<u64>, compiles: bool) -> Result<(), Failed> {
        let (mut faults, mut accepted) = (String::new(), Vec::new());
        for seed in group.clone() {
            match self.translate(seed) {
                Ok(Some(rust)) if compiles && self.is_new(&rust) => {
                    accepted.push((format!("seed_{seed}"), rust));
                }
                Ok(_) => {}
                Err(fault) => faults += &format!("seed_{seed}.pas: {fault}\n"),
            }
        }
        if !accepted.is_empty() {
            faults.extend(self.runner.check_rust(&accepted, &["-Awarnings"]).err());
        }
        if faults.is_empty() {
            return Ok(());
        }
        for seed in group {
            if faults.contains(&format!("seed_{seed}.")) {
                let (bytes, options) = self.mutant(seed);
                faults += &format!("seed_{seed} has {options:?}\n");
                if let Some(folder) = env::var_os("KEEP") {
                    fs::write(Path::new(&folder).join(format!("seed_{seed}.pas")), bytes)?;
                }
            }
        }
        Err(faults.into())
    }

    fn is_new(&self, rust: &str) -> bool {
        let mut hasher = DefaultHasher::new();
        let code = rust.lines().filter_map(|line| line.split("//").next());
        code.for_each(|line| line.trim().hash(&mut hasher));
        self.compiled.lock().unwrap().insert(hasher.finish())
    }
}
