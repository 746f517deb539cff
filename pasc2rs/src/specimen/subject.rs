//! A checked specimen, and how a report names its parts.

use super::Specimen;
use crate::analysis::Plan;
use crate::diagnostic::Diagnostics;
use crate::model::{Program, Role, Stmt, TypeId, TypeKind, VarId};
use crate::source::Span;
use crate::transform;

pub struct Subject<'a> {
    pub specimen: &'a Specimen,
    pub program: Program,
    /// Where a proof failed.
    pub notes: Diagnostics,
}

impl<'a> Subject<'a> {
    pub fn new(specimen: &'a Specimen) -> Self {
        Self {
            specimen,
            program: specimen.checked(),
            notes: Diagnostics::new(&specimen.source),
        }
    }

    /// Runs the passes of `transform` that come before the one of this name, or else all.
    pub fn simplify_up_to(&mut self, name: &str) {
        for (_, pass) in transform::PASSES
            .iter()
            .take_while(|(known, _)| *known != name)
        {
            pass(&mut self.program, &self.specimen.options, &mut self.notes);
        }
    }

    pub fn plan(&mut self) -> Plan {
        transform::finish(&mut self.program, &self.specimen.options, &mut self.notes)
    }

    /// The author's text, on one line.
    pub fn text(&self, span: Span) -> String {
        let text = &self.specimen.source.text()[span.start..span.end];
        Vec::from_iter(text.split_whitespace()).join(" ")
    }

    pub fn variable(&self, id: VarId) -> String {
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
    pub fn records(&self) -> Vec<(&str, TypeId)> {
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
    pub fn by_statement<'s>(&'s self, mut say: impl FnMut(&'s Stmt) -> Vec<String>) -> Vec<String> {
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

    pub fn noted(&self) -> Vec<String> {
        let notes = self.notes.iter().map(|note| {
            let line = self.specimen.source.line(note.span());
            format!("line {line}: {}", note.message())
        });
        section("notes", notes)
    }
}

/// Lines under a heading, or nothing if there are none.
pub fn section(heading: &str, lines: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut lines = Vec::from_iter(lines.into_iter().map(|line| format!("  {line}")));
    if !lines.is_empty() {
        lines.insert(0, format!("{heading}:"));
    }
    lines
}

pub fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(", ")
}

/// A list with its label, unless it is empty.
pub fn listed(label: &str, items: impl IntoIterator<Item = impl ToString>) -> Option<String> {
    let items = list(items);
    (!items.is_empty()).then(|| format!("{label} {items}"))
}
