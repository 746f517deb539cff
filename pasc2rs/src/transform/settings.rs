//! The variables that the runtime keeps, such as `RandSeed` and `Output`.
//!
//! Reading and assigning one are calls. Any other use goes through its address, but for a file,
//! which is only a handle.

use super::build::each_body;
use crate::model::build::{ask, compute, converted, perform};
use crate::model::visit::Rewrite;
use crate::model::{
    Argument, Call, Expr, ExprKind, Operand, Place, Program, Role, RoutineId, Service, Setting,
    Stmt, StmtKind, TypeId,
};

pub(super) fn call_runtime(program: &mut Program) {
    if program
        .variables
        .iter()
        .any(|(_, variable)| matches!(variable.role, Role::Setting(_)))
    {
        each_body(program, |program, routine, body| {
            Settings { program, routine }.statements(body)
        });
    }
}

struct Settings<'a> {
    program: &'a mut Program,
    routine: RoutineId,
}

impl Settings<'_> {
    /// None unless a place is the whole of such a variable.
    fn setting(&self, place: &Place) -> Option<Setting> {
        match self.program.variables[place.variable].role {
            Role::Setting(setting) if place.steps.is_empty() => Some(setting),
            _ => None,
        }
    }

    fn value(&self, place: &Place) -> Option<Expr> {
        let get = if place.ty == TypeId::TEXT {
            compute
        } else {
            ask
        };
        Some(get(
            self.setting(place)?.get,
            Vec::new(),
            place.ty,
            place.span,
        ))
    }

    fn file(&self, place: &Place) -> Option<Expr> {
        self.value(place).filter(|file| file.ty == TypeId::TEXT)
    }
}

impl Rewrite for Settings<'_> {
    fn statement(&mut self, statement: &mut Stmt) {
        if let StmtKind::Assign(target, value) = &mut statement.kind
            && let Some(Setting { set: Some(set), .. }) = self.setting(target)
        {
            statement.kind = perform(set, vec![Operand::As(value.take(), target.ty)]);
        }
        self.parts_of_statement(statement);
    }

    fn expr(&mut self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Load(place) if let Some(value) = self.value(place) => *expr = value,
            ExprKind::Address(place) => self.parts_of_place(place),
            _ => self.parts_of_expr(expr),
        }
    }

    fn place(&mut self, place: &mut Place) {
        self.parts_of_place(place);
        let variable = &self.program.variables[place.variable];
        if let Role::Setting(_) = variable.role {
            let pointer = self.program.types.add_pointer(variable.ty);
            let address = ExprKind::Address(self.program.whole(place.variable, place.span));
            let target = self.program.target(
                converted(address.typed(TypeId::POINTER, place.span), pointer),
                "setting",
            );
            place.variable = target.variable;
            place.steps.splice(..0, target.steps);
        }
    }

    fn call(&mut self, call: &mut Call) {
        for argument in &mut call.arguments {
            if let Argument::Var(place) = argument
                && let Some(file) = self.file(place)
            {
                *place = self.program.invent_variable(
                    self.routine,
                    "copy",
                    file.ty,
                    Role::Declared,
                    file.span,
                );
                call.copies.push((place.clone(), file));
            }
        }
        self.parts_of_call(call);
    }

    fn service(&mut self, service: &mut Service) {
        for operand in &mut service.operands {
            if let Operand::Changed(place) = operand
                && let Some(file) = self.file(place)
            {
                *operand = if service.name.starts_with('.') {
                    Operand::Value(file)
                } else {
                    Operand::Handle(file)
                };
            }
        }
        self.parts_of_service(service);
    }
}
