//! Finds the changes of variables that only the whole program shows, and asks the next round of
//! checking to allow for them.
//!
//! In `for i := 1 to 6 do Skip(i)`, the loop cannot count by itself if `Skip` writes its parameter.
//! And an argument cannot be a copy if an exit procedure may look at it before it is copied back.

use crate::check::Checker;
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Argument, Call, ExprKind, For, Place, Program, Role, RoutineId, Stmt, StmtKind, VarId,
};
use crate::source::Span;
use std::collections::{BTreeSet, HashMap, HashSet};

type Variables = BTreeSet<VarId>;

/// Who may write what, as whole variables.
struct Writes<'a> {
    program: &'a Program,
    /// The variables that each `var` parameter may stand for.
    arguments: HashMap<VarId, Variables>,
    /// What each routine writes. Only `var` parameters and the watched variables count.
    written: HashMap<RoutineId, Variables>,
    watched: Variables,
}

/// Each variable that a call passes, with the parameter that takes it.
fn lent<'a>(program: &'a Program, call: &'a Call) -> impl Iterator<Item = (VarId, &'a Place)> {
    let parameters = &program.routines[program.heading(call.callee)].parameters;
    parameters
        .iter()
        .zip(&call.arguments)
        .filter_map(|(&parameter, argument)| match argument {
            Argument::Var(place) => Some((parameter, place)),
            _ => None,
        })
}

fn find_loops<'a>(list: &'a [Stmt], found: &mut Vec<(Span, VarId, &'a For)>) {
    for statement in list {
        if let StmtKind::For(looped) = &statement.kind {
            found.extend(
                looped
                    .variable
                    .as_ref()
                    .map(|place| (statement.span, place.variable, &**looped)),
            );
        }
        statement
            .kind
            .bodies()
            .into_iter()
            .for_each(|body| find_loops(body, found));
    }
}

impl<'a> Writes<'a> {
    fn new(program: &'a Program, calls: &[&Call], watched: impl Iterator<Item = VarId>) -> Self {
        let mut writes = Self {
            program,
            arguments: HashMap::new(),
            written: HashMap::new(),
            watched: Variables::new(),
        };
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (parameter, place) in calls.iter().flat_map(|call| lent(program, call)) {
                let more = writes.aliases(place.variable);
                let known = writes.arguments.entry(parameter).or_default();
                more.into_iter()
                    .for_each(|variable| has_grown |= known.insert(variable));
            }
        }
        writes.watched = watched
            .flat_map(|variable| writes.aliases(variable))
            .collect();
        has_grown = !writes.watched.is_empty();
        while std::mem::take(&mut has_grown) {
            for (id, routine) in program.bodies() {
                let mut written = writes.by(&routine.body);
                written.extend(routine.parameters.iter().filter(|_| routine.is_external));
                has_grown |= writes.written.get(&id) != Some(&written);
                writes.written.insert(id, written);
            }
        }
        writes
    }

    /// A variable, and all that it may stand for.
    fn aliases(&self, variable: VarId) -> Variables {
        self.arguments
            .get(&variable)
            .into_iter()
            .flatten()
            .copied()
            .chain([variable])
            .collect()
    }

    fn by(&self, list: &[Stmt]) -> Variables {
        let (variables, mut found) = (&self.program.variables, Variables::new());
        walk::statements(list, &mut |event| match event {
            Event::Access(place, Access::Write | Access::Update) => {
                _ = found.insert(place.variable)
            }
            Event::Call(call) => {
                let callee = self.program.heading(call.callee);
                let Some(written) = self.written.get(&callee) else {
                    return;
                };
                found.extend(
                    written
                        .iter()
                        .filter(|&&variable| variables[variable].owner != callee),
                );
                let changed =
                    lent(self.program, call).filter(|(parameter, _)| written.contains(parameter));
                found.extend(changed.map(|(_, place)| place.variable));
            }
            _ => {}
        });
        found.retain(|id| self.watched.contains(id) || variables[*id].role == Role::VarParameter);
        found
    }

    fn may_change(&self, list: &[Stmt], variable: VarId) -> bool {
        let (aliases, variables) = (self.aliases(variable), &self.program.variables);
        self.by(list).into_iter().any(|written| {
            // A `var` parameter never stands for a local of the same call.
            let is_other_call = variables[variable].role != Role::VarParameter
                && variables[written].owner == variables[variable].owner;
            written == variable || !is_other_call && !self.aliases(written).is_disjoint(&aliases)
        })
    }
}

/// The variables that a routine uses, through all that it calls.
fn used_by(program: &Program, routine: RoutineId) -> Variables {
    let (mut used, mut seen, mut pending) = (Variables::new(), HashSet::new(), vec![routine]);
    while let Some(routine) = pending.pop() {
        walk::statements(&program.routines[routine].body, &mut |event| match event {
            Event::Access(place, _) => _ = used.insert(place.variable),
            Event::Call(call) => {
                used.extend(lent(program, call).map(|(_, place)| place.variable));
                pending.extend(
                    Some(program.heading(call.callee)).filter(|&callee| seen.insert(callee)),
                );
            }
            _ => {}
        });
    }
    used.retain(|&id| program.variables[id].owner.is_main());
    used
}

impl Checker<'_> {
    pub(super) fn find_changes(&mut self) {
        let (program, mut loops, mut calls) = (&self.program, Vec::new(), Vec::new());
        for (_, routine) in program.bodies() {
            find_loops(&routine.body, &mut loops);
            walk::statements(&routine.body, &mut |event| {
                if let Event::Call(call) = event {
                    calls.push(call);
                }
            });
        }
        let writes = Writes::new(
            program,
            &calls,
            loops.iter().map(|&(_, variable, _)| variable),
        );
        let open = loops
            .iter()
            .filter(|(_, variable, looped)| writes.may_change(&looped.body, *variable));
        let open: Vec<Span> = open.map(|&(span, ..)| span).collect();

        let seen_at_exit = program
            .exit_chain
            .map(|chain| used_by(program, chain))
            .unwrap_or_default();
        let mut copied = Vec::new();
        for call in calls {
            for (home, value) in &call.returns {
                if let ExprKind::Load(copy) = &value.kind
                    && !writes.aliases(home.variable).is_disjoint(&seen_at_exit)
                {
                    let takers =
                        lent(program, call).filter(|(_, place)| place.variable == copy.variable);
                    copied.extend(
                        takers.map(|(parameter, _)| (program.variables[parameter].span, home.span)),
                    );
                }
            }
        }
        self.turbo.found.needs.open_loops.extend(open);
        for (parameter, argument) in copied {
            let found = &mut self.turbo.found;
            if found.can_be_by_address(parameter) {
                found.needs.by_address.insert(parameter);
            } else {
                self.doubt(argument, "this is passed as a copy: if the program ends in the call, an exit procedure sees the old value")
                    .help("the parameter is also given a part of an object, an open array or a function's result, which has no address; pass a plain variable there");
            }
        }
    }
}
