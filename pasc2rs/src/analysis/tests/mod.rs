//! What each analysis concludes about programs of its own, by the author's names.

mod calls;
mod data;
mod rewrites;

use super::Plan;
use crate::diagnostic::Diagnostics;
use crate::model::{Program, Role, Stmt, TypeId, TypeKind, VarId};
use crate::source::Span;
use crate::specimen::{self, Specimen};

type Report = fn(&mut Subject) -> Vec<String>;

/// A module inside one of these has specimens of its own, and the same report.
const REPORTS: &[(&str, Report)] = &[
    ("closing", rewrites::closing),
    ("conflict", calls::conflict),
    ("counters", rewrites::counters),
    ("discipline", data::discipline),
    ("effects", calls::effects),
    ("entries", rewrites::entries),
    ("exchange", calls::exchange),
    ("jumps", calls::jumps),
    ("layout", data::layout),
    ("magnitude", data::magnitude),
    ("plan", calls::plan),
    ("range", data::range),
    ("sharing", calls::sharing),
    ("signature", calls::signature),
    ("tails", data::tails),
    ("variants", data::variants),
    ("watching", rewrites::watching),
];

#[test]
fn conclusions_stay_as_reviewed() {
    insta::glob!("specimens/*.pas", |path| {
        let specimen = Specimen::read(path);
        let module = specimen.step().split('.').next().unwrap();
        let known = REPORTS.iter().find(|(name, _)| *name == module);
        let (_, report) = known.unwrap_or_else(|| panic!("`{module}` has no report"));
        let lines = report(&mut Subject {
            specimen: &specimen,
            program: specimen.checked(),
            notes: Diagnostics::new(&specimen.source),
        });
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

/// A checked specimen, and how to name its parts.
struct Subject<'a> {
    specimen: &'a Specimen,
    program: Program,
    /// Where a proof failed.
    notes: Diagnostics,
}

impl Subject<'_> {
    fn plan(&mut self) -> Plan {
        super::plan(&mut self.program, &self.specimen.options, &mut self.notes)
    }

    /// The author's text, on one line.
    fn text(&self, span: Span) -> String {
        let text = &self.specimen.source.text()[span.start..span.end];
        Vec::from_iter(text.split_whitespace()).join(" ")
    }

    fn variable(&self, id: VarId) -> String {
        let variable = &self.program.variables[id];
        match variable.role {
            Role::Heap => format!("heap of {}", variable.name),
            Role::Declared if self.program.routines[variable.owner].is_invented => {
                format!("copy of {}", variable.name)
            }
            _ => variable.name.clone(),
        }
    }

    /// The records that the author named.
    fn records(&self) -> Vec<(&str, TypeId)> {
        let types = &self.program.types;
        let named = types.list.iter().filter_map(|(id, ty)| match &ty.kind {
            TypeKind::Named(named) if named.owner.is_some() && types.record(id).is_some() => {
                Some((&named.name[..], id))
            }
            _ => None,
        });
        named.collect()
    }

    /// What there is to say of each statement at any depth, under the name of its routine.
    fn by_statement<'s>(&'s self, mut say: impl FnMut(&'s Stmt) -> Vec<String>) -> Vec<String> {
        fn flat(list: &[Stmt]) -> Vec<&Stmt> {
            let mut all = Vec::new();
            for statement in list {
                all.push(statement);
                all.extend(statement.kind.bodies().into_iter().flat_map(flat));
            }
            all
        }
        let sections = self.program.bodies().flat_map(|(_, routine)| {
            let lines = flat(&routine.body).into_iter().flat_map(&mut say);
            section(&routine.name, lines)
        });
        sections.collect()
    }

    fn noted(&self) -> Vec<String> {
        let notes = self.notes.iter().map(|note| {
            let line = self.specimen.source.line(note.span());
            format!("line {line}: {}", note.message())
        });
        section("notes", notes)
    }
}

/// Lines under a heading, or nothing if there are none.
fn section(heading: &str, lines: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut lines = Vec::from_iter(lines.into_iter().map(|line| format!("  {line}")));
    if !lines.is_empty() {
        lines.insert(0, format!("{heading}:"));
    }
    lines
}

fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(", ")
}

/// A list with its label, unless it is empty.
fn listed(label: &str, items: impl IntoIterator<Item = impl ToString>) -> Option<String> {
    let items = list(items);
    (!items.is_empty()).then(|| format!("{label} {items}"))
}
