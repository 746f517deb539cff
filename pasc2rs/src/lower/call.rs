//! Calls of the program's own routines.

use super::Lowering;
use super::names::Key;

use super::place::Location;
use crate::analysis::{Capture, Mode};
use crate::library::Entry;
use crate::model::{self, Argument, Call, Place, Role, RoutineId, VarId};
use crate::rust::footprint::Footprint;
use crate::rust::{Callee, Effect, Expr, Stmt, Unary};

enum Operand<'a> {
    Ready(Expr),
    /// A `var` argument whose value is taken only once every argument has been evaluated.
    Late(Location, &'a Place),
}

impl Lowering<'_> {
    pub(super) fn call(&mut self, call: &Call) -> Expr {
        let heading = self.program.heading(call.callee);
        let routine = &self.program.routines[heading];
        let copies = self
            .plan
            .copies
            .get(&call.id)
            .map_or(&[][..], Vec::as_slice);
        let arguments = routine.parameters.iter().zip(&call.arguments).enumerate();
        let operands = arguments.map(|(at, (&parameter, argument))| {
            self.operand(parameter, argument, copies.contains(&at))
        });
        let mut operands: Vec<Operand> = operands.collect();
        let mut before = Vec::new();
        for (copy, value) in &call.copies {
            before.extend(self.copy_argument(copy, value));
        }
        before.extend(self.evaluate_early(&mut operands));
        let (mut arguments, mut copy_out) = (Vec::new(), Vec::new());
        for (at, (&parameter, operand)) in routine.parameters.iter().zip(operands).enumerate() {
            arguments.push(match (operand, self.plan.modes[parameter]) {
                (Operand::Ready(value), _) => value,
                (Operand::Late(location, place), Mode::Value) => {
                    self.load_stored(location, place.ty)
                }
                (Operand::Late(mut location, place), mode) => {
                    self.pin_location(&mut location, &mut before);
                    let value = self.load_stored(location.clone(), place.ty);
                    let copy = self.bind(&self.variable_name(parameter), value, &mut before);
                    copy_out.extend((mode == Mode::Mutable).then(|| (at, location, copy.clone())));
                    copy.borrow(mode == Mode::Mutable)
                }
            });
        }
        let (callee, operands) = match call.callee {
            model::Callee::Routine(routine) => self.direct(routine, arguments),
            model::Callee::Formal(formal) => {
                let state = self
                    .plan
                    .class(self.program, heading)
                    .takes_state
                    .then(|| self.state().borrow(true));
                (
                    Callee::Value,
                    [self.formal(formal)]
                        .into_iter()
                        .chain(state)
                        .chain(arguments)
                        .collect(),
                )
            }
        };
        let mut outcome = self.ordered(callee, Effect::Acts, operands);
        if let Some(label) = routine.restart {
            let operands = vec![
                Expr::integer(label),
                Expr::Closure(Vec::new(), Box::new(outcome)),
            ];
            outcome = Expr::call(Entry::Restartable, operands);
        }
        let (is_fallible, has_value) =
            (self.plan.jumps.fallible[heading], routine.result.is_some());
        if !copy_out.is_empty() || !call.returns.is_empty() {
            if has_value || is_fallible {
                self.pin(&mut outcome, &mut before);
            } else {
                before.push(Stmt::Do(outcome.take()));
            }
            copy_out.sort_by_key(|(at, ..)| copies.iter().position(|copy| copy == at));
            for (_, location, copy) in copy_out {
                before.extend(self.store_stored(location, copy));
            }
            for (target, value) in &call.returns {
                before.extend(self.copy_argument(target, value));
            }
        }
        match outcome {
            _ if is_fallible => self.catch(call, outcome, has_value).after(before),
            Expr::Tuple(_) => Expr::Block(before),
            _ => outcome.after(before),
        }
    }

    fn operand<'p>(
        &mut self,
        parameter: VarId,
        argument: &'p Argument,
        is_copied: bool,
    ) -> Operand<'p> {
        let (formal, mode) = (
            &self.program.variables[parameter],
            self.plan.modes[parameter],
        );
        Operand::Ready(match (argument, formal.role) {
            (Argument::Value(value), _) if mode == Mode::Shared => self.lend_as(value, formal.ty),
            (Argument::Value(value), _) => self.stored_value(value, formal.ty),
            (Argument::Var(place), _) if mode == Mode::Place => self.place_value(parameter, place),
            (Argument::Var(place), _) if is_copied || mode == Mode::Value => {
                return Operand::Late(self.locate(place), place);
            }
            (Argument::Var(place), _) => self.borrow(place, mode == Mode::Mutable),
            (
                Argument::Routine(model::Callee::Routine(routine)),
                Role::RoutineParameter(prototype),
            ) => self.pass(*routine, prototype),
            (Argument::Routine(model::Callee::Formal(formal)), _) => self.formal(*formal),
            (Argument::Routine(_), role) => unreachable!("a routine is passed as {role:?}"),
        })
    }

    /// The copy of an argument, on its way in or back.
    fn copy_argument(&mut self, target: &Place, value: &model::Expr) -> Vec<Stmt> {
        let location = self.locate(target);
        let value = match &value.kind {
            model::ExprKind::Load(open)
                if self.program.types.is_conformant(target.ty)
                    && self.plan.is_addressable(self.program, open) =>
            {
                self.borrow(open, false).through(Entry::ToVec)
            }
            _ => self.value_as(value, target.ty),
        };
        self.store(location, value)
    }

    /// Where an argument has side effects and another is taken late, evaluates all of them first.
    fn evaluate_early(&mut self, operands: &mut [Operand]) -> Vec<Stmt> {
        let mut before = Vec::new();
        if operands
            .iter()
            .all(|operand| matches!(operand, Operand::Ready(_)))
        {
            return before;
        }
        if operands
            .iter_mut()
            .flat_map(evaluated)
            .any(|part| !Footprint::of(part).is_pure())
        {
            for operand in operands {
                if let Operand::Ready(value) = operand {
                    self.copy_lent(value);
                }
                evaluated(operand)
                    .into_iter()
                    .for_each(|part| self.pin(part, &mut before));
            }
        }
        before
    }

    /// Adds what a routine takes beside its own arguments.
    pub(super) fn direct(
        &mut self,
        routine: RoutineId,
        arguments: Vec<Expr>,
    ) -> (Callee, Vec<Expr>) {
        let (signature, name) = (
            &self.plan.signatures[routine],
            self.names.of(Key::Routine(routine)),
        );
        let state = signature
            .state
            .map(|mode| self.state().borrow(mode == Mode::Mutable));
        let callee = if state.is_some() {
            Callee::Method(name)
        } else {
            Callee::Path(vec![name])
        };
        let captures = signature
            .captures
            .iter()
            .map(|&(capture, mode)| match (capture, mode) {
                (Capture::Variable(id), _)
                    if matches!(self.program.variables[id].role, Role::RoutineParameter(_)) =>
                {
                    self.formal(id)
                }
                (_, Mode::Value | Mode::Place) => self.captured(capture),
                (_, mode) => self.captured(capture).borrow(mode == Mode::Mutable),
            });
        (
            callee,
            state.into_iter().chain(arguments).chain(captures).collect(),
        )
    }

    /// A value that a routine takes by reference.
    pub(super) fn lend_as(&mut self, value: &model::Expr, ty: model::TypeId) -> Expr {
        match &value.kind {
            model::ExprKind::Load(place) if self.program.types.same(place.ty, ty) => {
                self.lend(place)
            }
            _ => self
                .value_as(value, ty)
                .unary(Unary::Lend { needs_clone: false }),
        }
    }
}

fn evaluated<'e>(operand: &'e mut Operand) -> Vec<&'e mut Expr> {
    match operand {
        Operand::Ready(value) => value.evaluated_mut(),
        Operand::Late(location, _) => location.operands_mut(),
    }
}
