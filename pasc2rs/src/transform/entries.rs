//! Gives Rust a way to call each routine of a library, whatever it takes by place.

use crate::analysis::{Mode, Plan};
use crate::diagnostic::Diagnostics;
use crate::model::{
    Argument, Callee, Export, Expr, ExprKind, Note, Notes, Operand, Place, Program, Role, Routine,
    RoutineId, Service, Stmt, StmtKind, VarId, Variable,
};

/// The routines that the program's block declares.
pub(super) fn list(program: &mut Program) {
    let is_exported = |routine: &Routine| {
        routine.parent.is_some_and(RoutineId::is_main)
            && !routine.is_external
            && !routine.is_invented
    };
    let routines = program.bodies().filter(|(_, routine)| is_exported(routine));
    program.exports = routines
        .map(|(id, _)| Export {
            declared: id,
            entry: id,
        })
        .collect();
}

/// Tells the owner to call `initialize`, where there is no struct whose `new` would.
pub(crate) fn ask_to_initialize(program: &Program, plan: &Plan, diagnostics: &mut Diagnostics) {
    if let Some(routine) = program.initializer.filter(|_| plan.initializer.is_none()) {
        diagnostics.note(
            program.routines[routine].span,
            "there is no main block, so call `initialize` before any other routine",
        );
    }
}

/// Puts a routine that copies before each that takes a place, or changes an array that is only its value.
pub(super) fn add(program: &mut Program, plan: &Plan) {
    let mut exports = std::mem::take(&mut program.exports);
    for export in &mut exports {
        let is_copied = |id: VarId| {
            let (types, ty) = (&program.types, program.variables[id].ty);
            match plan.modes[id] {
                Mode::Place => !(types.is_conformant(ty) && types.holds_file(ty)),
                Mode::Mutable => program.value_arrays.contains(&id),
                Mode::Value | Mode::Shared => false,
            }
        };
        let parameters = &program.routines[export.declared].parameters;
        let parameters: Vec<(VarId, bool)> =
            parameters.iter().map(|&id| (id, is_copied(id))).collect();
        if parameters.iter().any(|&(_, is_copied)| is_copied) {
            export.entry = entry(program, export.declared, &parameters);
        }
    }
    program.exports = exports;
}

/// The statements that bring the caller's variable into a local one, and back.
fn transfers(program: &Program, given: Place, local: Place) -> [StmtKind; 2] {
    let service = |name, operands: [Operand; 2]| {
        StmtKind::Service(Service {
            name,
            operands: operands.into(),
            is_pure: false,
        })
    };
    let changed = |place: &Place| Operand::Changed(place.clone());
    if program.types.is_conformant(given.ty) {
        let [there, back] = match program.types.is_open_array(given.ty) {
            true => [".clone_into", ".clone_from_slice"],
            false => [".copy_to", ".copy_from"],
        };
        [
            service(there, [Operand::Looked(given.clone()), changed(&local)]),
            service(back, [changed(&given), Operand::Looked(local)]),
        ]
    } else if program.types.holds_file(given.ty) {
        [(); 2].map(|()| service("std::mem::swap", [changed(&given), changed(&local)]))
    } else {
        [
            StmtKind::Assign(local.clone(), Expr::load(given.clone())),
            StmtKind::Assign(given, Expr::load(local)),
        ]
    }
}

fn entry(program: &mut Program, routine: RoutineId, parameters: &[(VarId, bool)]) -> RoutineId {
    let (name, span) = (
        program.routines[routine].name.clone(),
        program.routines[routine].span,
    );
    let note = format!(
        "Calls `{}` on copies, and copies back those of `var` parameters.",
        name.to_ascii_lowercase()
    );
    let entry = program.routines.add(Routine {
        name: format!("{name} with"),
        span,
        notes: vec![Note::Comment(note)],
        parent: Some(RoutineId::main()),
        is_invented: true,
        ..Routine::default()
    });
    let like = |program: &mut Program, model: VarId, role: Option<Role>| {
        let model = &program.variables[model];
        let (name, role) = (model.name.clone(), role.unwrap_or(model.role));
        program.variables.add(Variable {
            name,
            notes: Notes::new(),
            owner: entry,
            role,
            ..*model
        })
    };
    let (mut body, mut after, mut arguments) = (Vec::new(), Vec::new(), Vec::new());
    for &(parameter, is_copied) in parameters {
        let own = like(program, parameter, None);
        program.routines[entry].parameters.push(own);
        let mut place = program.whole(own, span);
        if is_copied {
            let copy = like(program, parameter, Some(Role::Declared));
            let given = std::mem::replace(&mut place, program.whole(copy, span));
            let [there, back] = transfers(program, given, place.clone());
            body.push(there);
            after.extend((!program.value_arrays.contains(&parameter)).then_some(back));
        }
        arguments.push(match program.variables[own].role {
            Role::VarParameter => Argument::Var(place),
            Role::RoutineParameter(_) => Argument::Routine(Callee::Formal(own)),
            _ => Argument::Value(Expr::load(place)),
        });
    }
    let call = program.call(routine, arguments, span);
    let result = program.routines[routine]
        .result
        .map(|result| like(program, result, None));
    body.push(match result.map(|result| program.whole(result, span)) {
        Some(place) => StmtKind::Assign(
            place.clone(),
            Expr {
                kind: ExprKind::Call(call),
                ty: place.ty,
                span,
            },
        ),
        None => StmtKind::Call(call),
    });
    program.routines[entry].result = result;
    program.routines[entry].body = body
        .into_iter()
        .chain(after)
        .map(|kind| Stmt { kind, span })
        .collect();
    entry
}
