//! Finds the control variables that only their own loops read, which need not exist.

use crate::arena::Arena;
use crate::model::walk::{self, Access, Event};
use crate::model::{Argument, Form, Program, Role, Stmt, StmtKind, VarId};

pub(super) fn drop_unread_variables(program: &mut Program) {
    let mut needed = program
        .variables
        .map(|_, v| v.role != Role::Declared || v.owner.is_main() && program.form != Form::Program);
    for (_, routine) in program.bodies() {
        walk::statements(&routine.body, &mut |event| match event {
            Event::Access(place, Access::Read | Access::Update) | Event::Address(place) => {
                needed[place.variable] = true
            }
            Event::Call(call) => {
                for argument in &call.arguments {
                    if let Argument::Var(place) = argument {
                        needed[place.variable] = true;
                    }
                }
            }
            _ => {}
        });
    }
    for routine in program.routines.ids() {
        drop_stores(&mut program.routines[routine].body, &needed);
    }
}

fn drop_stores(list: &mut [Stmt], needed: &Arena<VarId, bool>) {
    for statement in list {
        if let StmtKind::For(looped) = &mut statement.kind {
            (looped.variable).take_if(|place| place.steps.is_empty() && !needed[place.variable]);
        }
        for body in statement.kind.bodies_mut() {
            drop_stores(body, needed);
        }
    }
}
