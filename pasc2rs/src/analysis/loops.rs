//! Finds the `for` loops whose control variable may be changed while they run.
//!
//! In `for i := 1 to 6 do Skip(i)`, the loop cannot count by itself if `Skip` writes its parameter.
//! The same goes for a variable whose address is taken anywhere.

use super::aliases::{self, Aliases};
use super::effects::Variables;
use crate::arena::Arena;
use crate::model::visit::each_statement;
use crate::model::walk::{self, Access, Event};
use crate::model::{Program, Role, RoutineId, Stmt, StmtKind, VarId};
use std::collections::HashSet;

/// The counters of those loops.
pub(crate) fn changed_loops(program: &Program) -> HashSet<VarId> {
    let (mut loops, mut addressed) = (Vec::new(), Variables::default());
    for (_, routine) in program.bodies() {
        each_statement(&routine.body, &mut |statement| {
            if let StmtKind::For(looped) = &statement.kind {
                loops.extend(
                    looped
                        .variable
                        .as_ref()
                        .map(|place| (place.variable, looped)),
                );
            }
            walk::head(statement, &mut |event| {
                if let Event::Address(place) = event {
                    addressed.insert(place.variable);
                }
            });
        });
    }
    let writes = Writes::of(program, loops.iter().map(|&(variable, _)| variable));
    let addressed = writes.aliases.of_all(&addressed);
    loops.retain(|&(variable, looped)| {
        matches!(program.variables[variable].role, Role::Setting(_))
            || writes.aliases.of_one(variable).meets(&addressed)
            || writes.may_change(&looped.body, variable)
    });
    loops.iter().map(|(_, looped)| looped.counter).collect()
}

/// Who may write what, as whole variables. Only `var` parameters and the watched variables count.
struct Writes<'a> {
    program: &'a Program,
    aliases: Aliases,
    written: Arena<RoutineId, Variables>,
    watched: Variables,
}

impl<'a> Writes<'a> {
    fn of(program: &'a Program, variables: impl Iterator<Item = VarId>) -> Self {
        let aliases = Aliases::of(program, &aliases::calls(program));
        let watched = aliases.of_all(&variables.collect());
        let mut has_grown = watched.len() > 0;
        let mut writes = Self {
            program,
            aliases,
            written: program.routines.table(),
            watched,
        };
        while std::mem::take(&mut has_grown) {
            for (id, routine) in program.bodies() {
                let mut written = writes.by(&routine.body);
                if routine.is_external {
                    routine
                        .parameters
                        .iter()
                        .for_each(|&parameter| written.insert(parameter));
                }
                has_grown |= written.len() > writes.written[id].len();
                writes.written[id] = written;
            }
        }
        writes
    }

    fn by(&self, list: &[Stmt]) -> Variables {
        let (variables, mut found) = (&self.program.variables, Variables::default());
        let mut note = |id: VarId| {
            if self.watched.contains(id) || variables[id].role == Role::VarParameter {
                found.insert(id);
            }
        };
        walk::statements(list, &mut |event| match event {
            Event::Access(place, Access::Write | Access::Update) => note(place.variable),
            Event::Call(call) => {
                let callee = self.program.heading(call.callee);
                let written = &self.written[callee];
                written
                    .iter()
                    .filter(|&id| variables[id].owner != callee)
                    .for_each(&mut note);
                let changed = self
                    .program
                    .lent(call)
                    .filter(|&(parameter, _)| written.contains(parameter));
                changed.for_each(|(_, place)| note(place.variable));
            }
            _ => {}
        });
        found
    }

    fn may_change(&self, list: &[Stmt], variable: VarId) -> bool {
        let (aliases, variables) = (self.aliases.of_one(variable), &self.program.variables);
        self.by(list).iter().any(|written| {
            // A `var` parameter never stands for a local of the same call.
            let is_other_call = variables[variable].role != Role::VarParameter
                && variables[written].owner == variables[variable].owner;
            written == variable || !is_other_call && self.aliases.of_one(written).meets(&aliases)
        })
    }
}
