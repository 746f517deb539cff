//! What each pass makes of programs of its own.

mod outline;

use super::PASSES;
use crate::specimen::{self, Specimen, Subject};

/// A pass that comes after those of every program shows how it changes an outline. Any other shows
/// the Rust that comes of it.
#[test]
fn results_stay_as_reviewed() {
    insta::glob!("specimens/*.pas", |path| {
        let specimen = Specimen::read(path);
        let mut subject = Subject::new(&specimen);
        subject.simplify_up_to("");
        let lines = match specimen.step() {
            "closing" => outline::closing(&mut subject),
            "counters" => outline::counters(&mut subject),
            "entries" => outline::entries(&mut subject),
            "watching" => outline::watching(&mut subject),
            _ => {
                let translation = crate::translate(&specimen.source, &specimen.options).unwrap();
                [translation.rust]
                    .into_iter()
                    .chain(subject.noted())
                    .collect()
            }
        };
        specimen.assert_snapshot(&lines.join("\n"));
    });
}

#[test]
fn every_pass_has_a_snapshot() {
    let shown = specimen::steps_shown("transform");
    let later = ["closing", "counters", "entries", "watching"];
    let passes = PASSES.iter().map(|(name, _)| *name).chain(later);
    assert_eq!(shown, passes.map(str::to_owned).collect());
}
