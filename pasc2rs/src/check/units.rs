//! Units: each is a scope in the main block, and its statements are a routine.

use super::Checker;
use super::scope::Block;
use crate::diagnostic::Code;
use crate::model::{RoutineId, Unit};
use crate::syntax::tree::{self, Name};
use std::collections::HashMap;

/// The names that each unit offers, by its key.
type Offers = HashMap<String, Block>;

impl Checker<'_> {
    /// Checks the units, and puts those that the program uses in scope.
    pub fn units(&mut self, tree: &tree::Program) {
        let units = tree.units.iter().map(|unit| Unit {
            name: unit.name.text.clone(),
            notes: unit.notes.clone(),
            span: unit.span,
            body: None,
        });
        self.program.units = units.collect();

        let mut offers = Offers::new();
        let mut interfaces = HashMap::new();
        for unit in &tree.units {
            self.interface(unit, tree, &mut offers, &mut interfaces);
        }
        for (at, unit) in tree.units.iter().enumerate() {
            let own = interfaces
                .remove(&unit.name.key)
                .flatten()
                .unwrap_or_default();
            self.program.units[at].body = self.implementation(unit, own, &mut offers);
        }
        self.headings
            .require_bodies(&self.program, &self.rules, &mut self.report, Vec::new());
        self.import(&tree.uses, &mut offers);
    }

    /// Puts the units' names in scope, and says how many scopes that opened.
    fn import(&mut self, uses: &[Name], offers: &mut Offers) -> usize {
        for name in uses {
            if !offers.contains_key(&name.key) {
                let offer = self
                    .standard_unit(name)
                    .unwrap_or_else(|| self.missing_unit(name));
                offers.insert(name.key.clone(), qualified(&name.key, &offer));
            }
            self.scopes.resume(offers[&name.key].clone());
        }
        uses.len()
    }

    fn missing_unit(&mut self, name: &Name) -> Block {
        if matches!(&name.key[..], "graph" | "graph3" | "wobjects") {
            self.hardware.note_screen_unit(name);
        } else if !name.is_missing() {
            self.report.note_missing_unit();
            self.report
                .certain_error(
                    Code::Undeclared,
                    name.span,
                    format!("cannot find the unit `{}`", name.text),
                )
                .help(format!(
                    "put a file that starts with `unit {};` beside the program, \
                    or name its folder with `-I`",
                    name.text
                ));
        }
        Block::new()
    }

    /// `done` has the names of each interface, or None while it is being checked.
    fn interface(
        &mut self,
        unit: &tree::Unit,
        tree: &tree::Program,
        offers: &mut Offers,
        done: &mut HashMap<String, Option<Block>>,
    ) {
        if done.contains_key(&unit.name.key) {
            return;
        }
        done.insert(unit.name.key.clone(), None);
        for name in &unit.interface.uses {
            if done.get(&name.key).is_some_and(Option::is_none) {
                self.report
                    .error(
                        None,
                        name.span,
                        format!(
                            "the interfaces of `{}` and `{}` use each other",
                            unit.name.text, name.text
                        ),
                    )
                    .help("move one of them to the `uses` of its implementation");
                self.report.note_missing_unit();
                offers.entry(name.key.clone()).or_default();
            } else if let Some(used) = tree.units.iter().find(|other| other.name.key == name.key) {
                self.interface(used, tree, offers, done);
            }
        }
        let imported = self.import(&unit.interface.uses, offers);
        self.scopes.open();
        self.parts(&unit.interface.parts, &mut Vec::new());
        let own = self.scopes.close();
        (0..imported).for_each(|_| drop(self.scopes.close()));
        offers.insert(unit.name.key.clone(), qualified(&unit.name.key, &own));
        done.insert(unit.name.key.clone(), Some(own));
    }

    fn implementation(
        &mut self,
        unit: &tree::Unit,
        own: Block,
        offers: &mut Offers,
    ) -> Option<RoutineId> {
        let imported = self.import(&unit.interface.uses, offers)
            + self.import(&unit.implementation.uses, offers);
        self.scopes.resume(qualified(&unit.name.key, &own));
        self.labels.open();
        let first_label = self.program.labels.len();
        self.parts(&unit.implementation.parts, &mut Vec::new());
        let code = unit
            .body
            .iter()
            .find(|statement| !matches!(statement.kind, tree::StmtKind::Note(_)));
        let start = code.map(|first| {
            let routine = self
                .program
                .invent_routine(&format!("init {}", unit.name.text), first.span);
            for label in self.program.labels.ids().skip(first_label) {
                let owner = &mut self.program.labels[label].owner;
                *owner = if owner.is_main() { routine } else { *owner };
            }
            self.within(routine, |checker| {
                checker.program.routines[routine].body = checker.statements(&unit.body)
            });
            routine
        });
        self.labels.close(&self.rules, &mut self.report);
        (0..=imported).for_each(|_| drop(self.scopes.close()));
        start
    }
}

/// Each name stands for itself, and behind that of its unit.
pub(crate) fn qualified(unit: &str, block: &Block) -> Block {
    let long = block
        .iter()
        .map(|(key, entry)| (format!("{unit}.{key}"), entry.clone()));
    long.chain(block.clone()).collect()
}
