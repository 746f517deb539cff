//! Reports of the analyses that look at routines and their calls.

use super::{Subject, list, listed, section};
use crate::analysis::effects::{Effects, Variables};
use crate::analysis::{Capture, Jumps, Mode, Plan, exchange};
use crate::model::walk::{self, Event};
use crate::model::{Argument, Call, LabelId, Program, Role, RoutineId, Stmt};
use std::collections::{BTreeSet, HashMap};

pub(super) fn effects(subject: &mut Subject) -> Vec<String> {
    let (program, effects) = (&subject.program, Effects::of(&subject.program));
    let name = |&id: &RoutineId| &program.routines[id].name;
    let names = |all: &Variables| Vec::from_iter(all.iter().map(|id| subject.variable(id)));
    let mut lines = Vec::new();
    for (id, routine) in program.bodies() {
        let free = &effects.free[id];
        let facts = [
            listed("reads", names(&free.uses.without(&free.writes))),
            listed("writes", names(&free.writes)),
            listed("calls", effects.callees[id].iter().map(name)),
            listed("jumps to", labels(program, &effects.jumps[id])),
            effects.recursive[id].then(|| "is recursive".to_owned()),
            effects.noticeable[id].then(|| "is noticeable".to_owned()),
        ];
        let facts = Vec::from_iter(facts.into_iter().flatten());
        match facts.is_empty() {
            true => lines.push(format!("{}: no effect", routine.name)),
            false => lines.extend(section(&routine.name, facts)),
        }
    }
    let groups = effects.groups.iter().map(|it| list(it.iter().map(name)));
    lines.extend(section("callees first", groups));
    lines
}

pub(super) fn exchange(subject: &mut Subject) -> Vec<String> {
    let program = &subject.program;
    let routines = program.bodies().filter(|(id, _)| !id.is_main());
    let lines = routines.map(|(_, routine)| {
        let name = |at: usize| subject.variable(routine.parameters[at]);
        match exchange::order_of_writes(program, routine) {
            Some(order) => format!(
                "{}: writes {}",
                routine.name,
                list(order.into_iter().map(name))
            ),
            None => format!("{}: copies might act otherwise", routine.name),
        }
    });
    lines.collect()
}

pub(super) fn jumps(subject: &mut Subject) -> Vec<String> {
    let (program, effects) = (&subject.program, Effects::of(&subject.program));
    let jumps = Jumps::of(program, &effects, &mut subject.notes);
    let mut lines = Vec::from_iter(listed("targets:", labels(program, &jumps.targets)));
    lines.extend(listed("by activation:", labels(program, &jumps.identified)));
    for (id, routine) in program.bodies() {
        let form = match jumps.fallible[id] {
            true => "returns a Result",
            false => "returns plainly",
        };
        let mut facts = vec![form.to_owned()];
        facts.extend(listed("leaves for", labels(program, &jumps.escaping[id])));
        for call in &effects.calls[id] {
            let label = format!("`{}` may end at", subject.text(call.span));
            facts.extend(listed(
                &label,
                labels(program, &jumps.caught(program, id, call)),
            ));
        }
        lines.extend(section(&routine.name, facts));
    }
    lines.extend(subject.noted());
    lines
}

/// The top rungs, before any call is looked at.
pub(super) fn plan(subject: &mut Subject) -> Vec<String> {
    let (program, effects) = (&subject.program, Effects::of(&subject.program));
    let jumps = Jumps::of(program, &effects, &mut subject.notes);
    let plan = Plan::new(program, &effects, HashMap::new(), jumps);
    let sections = program.bodies().flat_map(|(_, routine)| {
        let parameters = routine.parameters.iter().map(|&id| {
            let unused = if plan.used[id] { "" } else { ", unused" };
            format!("{}: {:?}{unused}", subject.variable(id), plan.modes[id])
        });
        section(&routine.name, parameters)
    });
    sections.collect()
}

pub(super) fn conflict(subject: &mut Subject) -> Vec<String> {
    let (plan, program) = (subject.plan(), &subject.program);
    let passing = |call: &Call| {
        let copies = plan.copies.get(&call.id).map_or(&[][..], Vec::as_slice);
        let arguments = program.bindings(call).enumerate();
        let ways = arguments.filter_map(|(position, (parameter, argument))| {
            let Argument::Var(place) = argument else {
                return None;
            };
            let turn = copies.iter().position(|&copied| copied == position);
            let way = match (turn, plan.modes[parameter]) {
                (Some(turn), _) => format!("copied, back as number {}", turn + 1),
                (_, Mode::Place) => "by place".to_owned(),
                (_, Mode::Value) => "by value".to_owned(),
                (_, Mode::Shared | Mode::Mutable) => "borrowed".to_owned(),
            };
            Some(format!("{} {way}", subject.text(place.span)))
        });
        section(&subject.text(call.span), ways)
    };
    let mut lines = subject.by_statement(|statement: &Stmt| {
        let mut lines = Vec::new();
        walk::head(statement, &mut |event| {
            if let Event::Call(call) = event {
                lines.extend(passing(call));
            }
        });
        lines
    });
    lines.extend(subject.noted());
    lines
}

pub(super) fn sharing(subject: &mut Subject) -> Vec<String> {
    let (plan, program) = (subject.plan(), &subject.program);
    let mut lines = vec![format!("the program has a struct: {}", plan.has_state)];
    for (owner, routine) in program.bodies() {
        let variables = program.variables.iter();
        let own = variables.filter(|(id, it)| it.owner == owner && plan.used[*id]);
        let homes = own.map(|(id, variable)| {
            let home = match variable.role {
                Role::VarParameter => format!("passed as {:?}", plan.modes[id]),
                Role::RoutineParameter(prototype) => {
                    format!("{:?}", plan.class(program, prototype))
                }
                _ => format!("{:?}", plan.homes[id]),
            };
            format!("{}: {home}", subject.variable(id))
        });
        let frame = plan
            .framed
            .contains(&owner)
            .then(|| "has a frame".to_owned());
        lines.extend(section(&routine.name, frame.into_iter().chain(homes)));
    }
    lines.extend(subject.noted());
    lines
}

pub(super) fn signature(subject: &mut Subject) -> Vec<String> {
    let (plan, program) = (subject.plan(), &subject.program);
    let lines = program.bodies().map(|(id, routine)| {
        let signature = &plan.signatures[id];
        let state = signature.state.map(|mode| ("the struct".to_owned(), mode));
        let captures = signature.captures.iter().map(|&(capture, mode)| {
            let what = match capture {
                Capture::Variable(variable) => subject.variable(variable),
                Capture::Scope(owner) => format!("the scope of {}", program.routines[owner].name),
                Capture::Frame(owner) => format!("the frame of {}", program.routines[owner].name),
            };
            (what, mode)
        });
        let taken = state.into_iter().chain(captures);
        let taken = listed(
            "takes",
            taken.map(|(what, mode)| format!("{what} ({mode:?})")),
        );
        format!(
            "{}: {}",
            routine.name,
            taken.as_deref().unwrap_or("nothing")
        )
    });
    lines.collect()
}

fn labels(program: &Program, labels: &BTreeSet<LabelId>) -> Vec<i64> {
    labels.iter().map(|&id| program.labels[id].number).collect()
}
