//! Units: each is a scope in the main block, and its statements a routine that runs first.

use super::perform;
use crate::check::Checker;
use crate::check::scope::Block;
use crate::diagnostic::Code;
use crate::model::{Form, Note, RoutineId, Stmt, StmtKind, Unit};
use crate::source::Span;
use crate::syntax::tree::{self, Name};
use std::collections::HashMap;

/// The names that each unit offers, by its key.
type Offers = HashMap<String, Block>;

/// Each name stands for itself, and behind that of its unit.
pub(super) fn qualified(unit: &str, block: &Block) -> Block {
    let long = block
        .iter()
        .map(|(key, entry)| (format!("{unit}.{key}"), entry.clone()));
    long.chain(block.clone()).collect()
}

impl Checker<'_> {
    pub(in crate::check) fn turbo_program(&mut self, tree: &tree::Program) {
        self.program.types.add_turbo();
        self.program.switches.clone_from(&tree.switches);
        let units = tree.units.iter().map(|unit| Unit {
            name: unit.name.text.clone(),
            notes: unit.notes.clone(),
            span: unit.span,
        });
        self.program.units = units.collect();
        // Turbo Pascal 3 had no units, and all their names.
        let is_early = tree.uses.is_empty() && tree.units.is_empty();
        self.predefine_turbo(is_early);

        let (mut offers, mut starts) = (Offers::new(), Vec::new());
        let mut interfaces = HashMap::new();
        for unit in &tree.units {
            self.interface(unit, tree, &mut offers, &mut interfaces);
        }
        for unit in &tree.units {
            let own = interfaces
                .remove(&unit.name.key)
                .flatten()
                .unwrap_or_default();
            starts.extend(self.implementation(unit, own, &mut offers));
        }
        self.require_bodies(Vec::new());
        self.import(&tree.uses, &mut offers);
        self.scopes.open();
        self.block(&tree.block);
        self.finish_open_strings();
        self.finish_dispatchers();
        self.finish_release();
        self.finish_memory();
        self.finish_sizes();
        self.find_changes();
        self.program.types.measure_again();
        self.start_program(starts);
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
            self.turbo.screen_units.push(name.clone());
        } else if !name.is_missing() {
            self.turbo.lacks_unit = true;
            self.certain_error( Code::Undeclared, name.span,
                format!("cannot find the unit `{}`", name.text),
            )
            .help(format!(
                "put a file that starts with `unit {};` beside the program, or name its folder with `-I`",
                name.text
            ));
        }
        Block::new()
    }

    /// Whether an unknown name may be one of a unit that is missing. Naming a unit that draws is
    /// harmless until then.
    pub(in crate::check) fn blames_unit(&mut self, name: &Name) -> bool {
        if let Some(unit) = self
            .turbo
            .screen_units
            .first()
            .cloned()
            .filter(|_| !self.turbo.lacks_unit)
        {
            if self.turbo.replaces_hardware && !self.routine.is_main() {
                self.hardware(name.span, &format!("`{}`", name.text));
                return true;
            }
            self.error(
                None,
                unit.span,
                format!(
                    "the unit `{}` draws on a PC's screen, and is not converted",
                    unit.text
                ),
            )
            .related(name.span, "this is the first name that may be one of its");
            self.turbo.lacks_unit = true;
        }
        self.turbo.lacks_unit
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
                self.error(
                    None,
                    name.span,
                    format!(
                        "the interfaces of `{}` and `{}` use each other",
                        unit.name.text, name.text
                    ),
                )
                .help("move one of them to the `uses` of its implementation");
                self.turbo.lacks_unit = true;
                offers.entry(name.key.clone()).or_default();
            } else if let Some(used) = tree.units.iter().find(|other| other.name.key == name.key) {
                self.interface(used, tree, offers, done);
            }
        }
        let imported = self.import(&unit.interface.uses, offers);
        self.scopes.open();
        self.global_parts(&unit.interface.parts);
        let own = self.scopes.close();
        (0..imported).for_each(|_| drop(self.scopes.close()));
        offers.insert(unit.name.key.clone(), qualified(&unit.name.key, &own));
        done.insert(unit.name.key.clone(), Some(own));
    }

    fn global_parts(&mut self, parts: &[tree::Part]) {
        let mut lodging = Vec::new();
        self.parts(parts, &mut lodging);
        self.turbo.first_values.extend(lodging);
    }

    fn implementation(
        &mut self,
        unit: &tree::Unit,
        own: Block,
        offers: &mut Offers,
    ) -> Option<Stmt> {
        let imported = self.import(&unit.interface.uses, offers)
            + self.import(&unit.implementation.uses, offers);
        self.scopes.resume(qualified(&unit.name.key, &own));
        self.labels.open();
        let first_label = self.program.labels.len();
        self.global_parts(&unit.implementation.parts);
        let code = unit
            .body
            .iter()
            .find(|statement| !matches!(statement.kind, tree::StmtKind::Note(_)));
        let start = code.map(|first| {
            let routine = self.invent_routine(&format!("init {}", unit.name.text), first.span);
            for label in self.program.labels.ids().skip(first_label) {
                let owner = &mut self.program.labels[label].owner;
                *owner = if owner.is_main() { routine } else { *owner };
            }
            self.within(routine, |checker| {
                checker.program.routines[routine].body = checker.body(&unit.body)
            });
            self.call_statement(routine, Vec::new(), first.span)
        });
        self.close_labels();
        (0..=imported).for_each(|_| drop(self.scopes.close()));
        start
    }

    /// Puts before the main block all that must happen first.
    fn start_program(&mut self, starts: Vec<Stmt>) {
        let (main, span) = (RoutineId::main(), Span::default());
        self.turbo
            .preparations
            .sort_by_key(|name| *name != "use_utf8");
        let prepared = self.turbo.preparations.iter().map(|name| Stmt {
            kind: perform(name, Vec::new()),
            span,
        });
        let mut first: Vec<Stmt> = prepared.collect();
        first.extend(self.lasting_values().into_iter().chain(starts));
        if self.program.form == Form::Program {
            self.program.routines[main].body.splice(..0, first);
        } else if let Some(span) = first.last().map(|last| last.span) {
            let routine = self.invent_routine("initialize", span);
            self.program.initializer = Some(routine);
            let routine = &mut self.program.routines[routine];
            routine.notes.push(Note::Comment(
                "Gives the typed constants their values, and runs the units' statements."
                    .to_owned(),
            ));
            (routine.body, routine.is_invented) = (first, false);
        }
    }

    pub(super) fn prepare(&mut self, function: &'static str) {
        if !self.turbo.preparations.contains(&function) {
            self.turbo.preparations.push(function);
            self.program.has_screen |= function.ends_with("crt::init");
        }
    }

    /// The statements of a routine, with the end that `Exit` leads to.
    pub(in crate::check) fn body(&mut self, statements: &[tree::Stmt]) -> Vec<Stmt> {
        let mut body = self.statements(statements);
        let span = statements.last().map_or(Span::default(), |last| last.span);
        body.extend(self.turbo.exit.take().map(|label| Stmt {
            kind: StmtKind::Label(label),
            span,
        }));
        while let Some((_, kind)) = self
            .turbo
            .lodgers
            .pop_if(|(owner, _)| *owner == self.routine)
        {
            body.push(Stmt { kind, span });
        }
        body
    }
}
