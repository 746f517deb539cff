//! What must happen before the main block: the runtime's preparations, the values of typed
//! constants, and the statements of the units.

use super::constants;
use crate::model::build::perform;
use crate::model::{Form, Note, Program, RoutineId, Stmt, StmtKind};
use crate::source::Span;

pub(super) fn add_statements(program: &mut Program) {
    program.preparations.sort_by_key(|name| *name != "use_utf8");
    let prepared = program
        .preparations
        .iter()
        .map(|name| perform(name, Vec::new()).at(Span::default()));
    let mut first = Vec::from_iter(prepared);
    for (variable, initial) in std::mem::take(&mut program.initial_values) {
        constants::give_value(program, program.declared(variable), &initial, &mut first);
    }
    for body in Vec::from_iter(program.units.iter().filter_map(|unit| unit.body)) {
        let span = program.routines[body].span;
        first.push(StmtKind::Call(program.call(body, Vec::new(), span)).at(span));
    }
    run_first(program, first);
}

/// Puts statements before all others. Without a main block, they go to a routine for Rust to call.
pub(super) fn run_first(program: &mut Program, statements: Vec<Stmt>) {
    let Some(span) = statements.last().map(|last| last.span) else {
        return;
    };
    let routine = match (program.form, program.initializer) {
        (Form::Program, _) => RoutineId::main(),
        (_, Some(routine)) => routine,
        _ => {
            let id = program.invent_routine("initialize", span);
            let note = "Gives the typed constants their values, and runs the units' statements.";
            let routine = &mut program.routines[id];
            (routine.notes, routine.is_invented) = (vec![Note::Comment(note.to_owned())], false);
            *program.initializer.insert(id)
        }
    };
    program.routines[routine].body.splice(..0, statements);
}
