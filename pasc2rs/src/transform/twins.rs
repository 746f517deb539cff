//! A second routine for one whose parameters change, since Rust knows it by the heading that its
//! author wrote.

use crate::model::{Program, RoutineId};

/// Whether Rust calls a routine, given that it calls any.
pub(super) fn is_exported(program: &Program, id: RoutineId) -> bool {
    let routine = &program.routines[id];
    routine.parent.is_some_and(RoutineId::is_main)
        && !routine.is_invented
        && !routine.is_prototype
        && !routine.is_external
}

/// Gives a routine's name and present heading to a new one without a body, which is `extern` in its
/// place if it was. The old one gets a word after its name.
pub(super) fn add(program: &mut Program, id: RoutineId, word: &str) -> RoutineId {
    let routine = &mut program.routines[id];
    let (name, span, is_external) = (routine.name.clone(), routine.span, routine.is_external);
    let notes = std::mem::take(&mut routine.notes);
    (routine.name, routine.is_invented, routine.is_external) =
        (format!("{name} {word}"), true, false);
    let twin = program.invent_routine(&name, span);
    program.copy_heading(twin, id, 0);
    let routine = &mut program.routines[twin];
    (routine.notes, routine.is_invented, routine.is_external) = (notes, false, is_external);
    twin
}
