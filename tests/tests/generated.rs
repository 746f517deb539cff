//! Checks the proofs: a generated program must do the same in every form as on the bottom rungs.
//!
//! After `cargo test --workspace --test generated --`:
//!
//! | arguments | programs |
//! | --- | --- |
//! | `classic`, `turbo` | a quick batch of one dialect; by default of both |
//! | `--ignored fpc` | the same of Turbo Pascal, which must also agree with Free Pascal |
//!
//! `SEEDS=0..2000` names other seeds for any of them, and
//! `cargo run -p pasc2rs-tests --example generate -- --turbo 17` prints the program of one.

use libtest_mimic::{Arguments, Failed, Trial};
use pasc2rs_tests::comparison::{Family, failures};
use pasc2rs_tests::{Runner, seeds};
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::LazyLock;

/// Larger batches save little more, and take rustc much memory.
const LARGEST_BATCH: usize = 50;

fn main() -> ExitCode {
    let runner: Arc<LazyLock<Runner>> = Arc::new(LazyLock::new(Runner::default));
    let groups: [(_, _, Vec<u64>, _); 3] = [
        ("classic", Family::Classic, seeds(0..24).collect(), false),
        ("turbo", Family::Turbo, seeds(0..60).collect(), false),
        ("fpc", Family::Turbo, seeds(0..200).collect(), true),
    ];
    let mut trials = Vec::new();
    for (name, family, seeds, asks_fpc) in groups {
        for batch in seeds.chunks(seeds.len().div_ceil(2).clamp(1, LARGEST_BATCH)) {
            let name = format!("{name}_{}_to_{}", batch[0], batch[batch.len() - 1]);
            let (runner, batch) = (runner.clone(), batch.to_vec());
            let trial = Trial::test(name, move || compare(&runner, family, &batch, asks_fpc));
            trials.push(trial.with_ignored_flag(asks_fpc));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn compare(runner: &Runner, family: Family, seeds: &[u64], asks_fpc: bool) -> Result<(), Failed> {
    let failures = failures(runner, family, seeds, asks_fpc);
    let accounts = failures
        .iter()
        .map(|(seed, how)| format!("seed {seed}\n{how}\n"));
    match failures.is_empty() {
        true => Ok(()),
        false => Err(String::from_iter(accounts).into()),
    }
}
