//! What each pass alone changes in programs of its own.
//!
//! A routine whose name starts with `missed` is a near miss, which the pass must leave as it is.

mod generics;
mod shown;
mod types;

use super::PASSES;
use crate::diagnostic::Diagnostics;
use crate::rust::File;
use crate::specimen::{self, Specimen, difference};
use crate::{lower, transform};
use shown::{near_misses, shown};
use std::collections::BTreeSet;

/// The modules that are no pass, but serve several.
const SHARED: [&str; 2] = ["flow", "graph"];

#[test]
fn changes_stay_as_reviewed() {
    insta::glob!("specimens/*.pas", |path| {
        let specimen = Specimen::read(path);
        let (name, mut changes) = (&specimen.name, Vec::new());
        let turns = (0..PASSES.len()).filter(|&at| PASSES[at].0 == specimen.step());
        for (turn, at) in turns.enumerate() {
            let [before, after] = [at, at + 1].map(|count| shown(tidied(&specimen, count)));
            let misses = near_misses(&before);
            assert!(!misses.is_empty(), "{name} has no near miss");
            assert_eq!(misses, near_misses(&after), "in {name}");
            let change = difference(&before, &after);
            changes.extend(change.map(|change| format!("turn {}\n\n{change}", turn + 1)));
        }
        assert!(!changes.is_empty(), "the pass changes nothing in {name}");
        specimen.assert_snapshot(&changes.join("\n"));
    });
}

#[test]
fn every_pass_has_a_snapshot() {
    let passes = PASSES.iter().map(|(name, _)| name.to_string());
    assert_eq!(BTreeSet::from_iter(passes), specimen::steps_shown("tidy"));
}

#[test]
fn every_module_is_a_pass_or_is_shared() {
    let outermost = |name: &str| name.split('.').next().unwrap().to_owned();
    let known = PASSES.iter().map(|(name, _)| *name).chain(SHARED);
    assert_eq!(
        BTreeSet::from_iter(specimen::modules("tidy").iter().map(|it| outermost(it))),
        BTreeSet::from_iter(known.map(outermost))
    );
}

/// A specimen's Rust after the first so many passes.
fn tidied(specimen: &Specimen, count: usize) -> File {
    let (source, options) = (&specimen.source, &specimen.options);
    let mut program = specimen.checked();
    let plan = transform::prepare(&mut program, options, &mut Diagnostics::new(source));
    let mut file = lower::lower(&program, &plan, source, options);
    for (_, pass) in &PASSES[..count] {
        pass.run(&mut file, options.bottom_rungs);
    }
    file
}
