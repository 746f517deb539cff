//! Evaluates first the indexes and pointers that call a function, in each place that is changed.
//!
//! The shadow of `a[Next] := 0` needs the index too, and `Next` must run only once.

use crate::model::build::assign;
use crate::model::visit::Rewrite;
use crate::model::walk::{self, Event, is_repeatable};
use crate::model::{
    Argument, Call, Expr, ExprKind, Operand, Place, Program, Role, RoutineId, Service, Stmt,
    StmtKind, TypeId,
};
use crate::transform::build::{STEADY, replace_each};

pub(super) struct Pinning<'a> {
    pub program: &'a mut Program,
    pub routine: RoutineId,
}

/// The service that is all that a statement does, but for assigning its result.
pub(super) fn main_service(statement: &mut StmtKind) -> Option<&mut Service> {
    match statement {
        StmtKind::Service(service) => Some(service),
        StmtKind::Assign(_, value) | StmtKind::Discard(value) => match &mut value.kind {
            ExprKind::Service(service) => Some(service),
            _ => None,
        },
        _ => None,
    }
}

pub(super) fn changed(operand: &Operand) -> Option<&Place> {
    match operand {
        Operand::Changed(place) | Operand::Bytes(place, true) => Some(place),
        _ => None,
    }
}

fn acts(value: &Expr) -> bool {
    let mut acts = false;
    walk::expression(value, &mut |event| {
        acts |= matches!(event, Event::Call(_) | Event::Effect)
    });
    acts
}

impl Pinning<'_> {
    fn pin(&mut self, place: &mut Place, out: &mut Vec<Stmt>) {
        self.program.pin(self.routine, place, STEADY, out);
    }

    fn pin_value(&mut self, value: &mut Expr, ty: TypeId, out: &mut Vec<Stmt>) {
        if self.program.literal(value).is_none() && value.ty != TypeId::NIL {
            let role = match self.program.types.is_scalar(ty) {
                true => Role::Temporary,
                false => Role::Declared,
            };
            let kept = self
                .program
                .invent_variable(self.routine, "value", ty, role, value.span);
            let value = std::mem::replace(value, Expr::load(kept.clone()));
            out.push(assign(kept, value));
        }
    }

    fn needs_pins(&self, service: &Service) -> bool {
        service.operands.iter().any(|operand| match operand {
            Operand::Changed(place) | Operand::Bytes(place, _) => !is_repeatable(place),
            Operand::Value(Expr {
                kind: ExprKind::Service(bytes),
                ty: TypeId::UNTYPED,
                ..
            }) => self.needs_pins(bytes),
            Operand::Value(value) => self.program.types.is_integer(value.ty) && acts(value),
            _ => false,
        })
    }

    /// All operands are pinned, to keep them in their order.
    fn pin_operands(&mut self, service: &mut Service, out: &mut Vec<Stmt>) {
        for operand in &mut service.operands {
            match operand {
                Operand::Changed(place) | Operand::Looked(place) | Operand::Bytes(place, _) => {
                    self.pin(place, out)
                }
                Operand::Value(Expr {
                    kind: ExprKind::Service(bytes),
                    ty: TypeId::UNTYPED,
                    ..
                }) => self.pin_operands(bytes, out),
                Operand::Value(value) | Operand::Real(value) | Operand::As(value, _)
                    if self.program.types.is_scalar(value.ty) || acts(value) =>
                {
                    self.pin_value(value, value.ty, out)
                }
                _ => {}
            }
        }
    }
}

impl Rewrite for Pinning<'_> {
    fn statements(&mut self, list: &mut Vec<Stmt>) {
        replace_each(list, |mut statement, out| {
            self.statement(&mut statement);
            let pins_operands = main_service(&mut statement.kind).is_some_and(|service| {
                service.operands.iter().any(|it| changed(it).is_some()) && self.needs_pins(service)
            });
            if let StmtKind::Assign(target, _) | StmtKind::Undefine(target) = &mut statement.kind
                && (pins_operands || !is_repeatable(target))
            {
                self.pin(target, out);
            }
            if let Some(service) = main_service(&mut statement.kind).filter(|_| pins_operands) {
                self.pin_operands(service, out);
            }
            out.push(statement);
        });
    }

    fn call(&mut self, call: &mut Call) {
        self.parts_of_call(call);
        let needs_pin = |it: &Argument| matches!(it, Argument::Var(place) if !is_repeatable(place));
        let Some(last) = call.arguments.iter().rposition(needs_pin) else {
            return;
        };
        let heading = self.program.heading(call.callee);
        let (parameters, mut pins) = (
            self.program.routines[heading].parameters.clone(),
            Vec::new(),
        );
        for (id, argument) in parameters.into_iter().zip(&mut call.arguments[..=last]) {
            match argument {
                Argument::Var(place) => self.pin(place, &mut pins),
                Argument::Value(value) => {
                    self.pin_value(value, self.program.variables[id].ty, &mut pins)
                }
                Argument::Routine(_) => {}
            }
        }
        call.copies
            .extend(pins.into_iter().filter_map(|pin| match pin.kind {
                StmtKind::Assign(kept, value) => Some((kept, value)),
                _ => None,
            }));
    }
}
