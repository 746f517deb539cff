//! An open array that is a value parameter is lent like any other, so its caller makes the copy.

use super::build::each_body;
use crate::model::visit::Rewrite;
use crate::model::{Argument, Call, Expr, Program, Role, RoutineId};

pub(super) fn copy_values(program: &mut Program) {
    if !program.value_arrays.is_empty() {
        each_body(program, |program, routine, body| {
            Copies { program, routine }.statements(body)
        });
    }
}

struct Copies<'a> {
    program: &'a mut Program,
    routine: RoutineId,
}

impl Rewrite for Copies<'_> {
    fn call(&mut self, call: &mut Call) {
        self.parts_of_call(call);
        let parameters = self.program.routines[self.program.heading(call.callee)]
            .parameters
            .clone();
        for (parameter, argument) in parameters.into_iter().zip(&mut call.arguments) {
            // A conformant array takes any expression, and so has its variable from `check`.
            if let Argument::Var(array) = argument
                && self.program.value_arrays.contains(&parameter)
                && call
                    .copies
                    .iter()
                    .all(|(copy, _)| copy.variable != array.variable || !copy.steps.is_empty())
            {
                let copy = self.program.invent_variable(
                    self.routine,
                    "copy",
                    array.ty,
                    Role::Declared,
                    array.span,
                );
                call.copies
                    .push((copy.clone(), Expr::load(std::mem::replace(array, copy))));
            }
        }
    }
}
