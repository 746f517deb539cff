//! What each analysis concludes about programs of its own, by the author's names.

mod calls;
mod data;
mod forms;

use crate::specimen::{self, Specimen, Subject, list, listed, section};

type Report = fn(&mut Subject) -> Vec<String>;

/// Each analysis, the pass of `transform` before which it runs, and its report. A module inside one
/// of these has specimens of its own, and the same report.
const REPORTS: &[(&str, &str, Report)] = &[
    ("addressed", "addresses", forms::addressed),
    ("aliases", "loops", forms::aliases),
    ("conflict", LAST, calls::conflict),
    ("discipline", LAST, data::discipline),
    ("effects", LAST, calls::effects),
    ("exchange", LAST, calls::exchange),
    ("jumps", LAST, calls::jumps),
    ("loops", "loops", forms::loops),
    ("magnitude", LAST, data::magnitude),
    ("objects", "objects", forms::objects),
    ("pchar", "pchar", forms::pchar),
    ("plan", LAST, calls::plan),
    ("pointers", "addresses", forms::pointers),
    ("precision", "rounding", forms::precision),
    ("range", LAST, data::range),
    ("sharing", LAST, calls::sharing),
    ("signature", LAST, calls::signature),
    ("strings", "open_strings", forms::strings),
    ("tails", LAST, data::tails),
    ("variants", LAST, data::variants),
];

/// After all passes.
const LAST: &str = "";

#[test]
fn conclusions_stay_as_reviewed() {
    insta::glob!("specimens/*.pas", |path| {
        let specimen = Specimen::read(path);
        let module = specimen.step().split('.').next().unwrap();
        let known = REPORTS.iter().find(|(name, ..)| *name == module);
        let (_, pass, report) = known.unwrap_or_else(|| panic!("`{module}` has no report"));
        let mut subject = Subject::new(&specimen);
        subject.simplify_up_to(pass);
        let lines = report(&mut subject);
        specimen.assert_snapshot(&lines.join("\n"));
    });
}

#[test]
fn every_analysis_has_a_snapshot() {
    assert_eq!(
        specimen::modules("analysis"),
        specimen::steps_shown("analysis")
    );
}
