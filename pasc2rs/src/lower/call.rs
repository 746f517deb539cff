//! Calls of the program's own routines.

use super::Lowering;
use super::names::Key;

use super::bytes::Lens;
use super::place::Location;
use crate::analysis::{Capture, Mode};
use crate::library::Entry;
use crate::model::{self, Argument, Call, Place, Role, RoutineId, Step, VarId};
use crate::rust::footprint::Footprint;
use crate::rust::{Callee, Effect, Expr, Stmt, Unary};

enum Operand<'a> {
    Ready(Expr),
    /// A `var` argument whose value is taken only once every argument has been evaluated.
    Late(Location, &'a Place),
}

/// An argument for an untyped parameter.
struct Untyped<'a> {
    /// The variable that it lies in.
    whole: Place,
    /// Where it starts in that. In the list of operands, this comes next.
    offset: Option<&'a model::Expr>,
    is_changed: bool,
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
        let bindings = Vec::from_iter(self.program.bindings(call));
        let untyped = Vec::from_iter(
            bindings
                .iter()
                .map(|&(id, argument)| self.untyped(id, argument)),
        );
        let (mut operands, mut positions) = (Vec::new(), Vec::new());
        for (at, (&(parameter, argument), untyped)) in bindings.iter().zip(&untyped).enumerate() {
            let is_copied = copies.contains(&at);
            operands.push(match untyped {
                Some(Untyped { whole, .. }) => self.variable_operand(parameter, whole, is_copied),
                None => self.operand(parameter, argument, is_copied),
            });
            let offset = untyped.as_ref().and_then(|untyped| untyped.offset);
            operands.extend(offset.map(|offset| Operand::Ready(self.value(offset))));
            positions.resize(operands.len(), at);
        }
        let mut before = Vec::new();
        for (copy, value) in &call.copies {
            before.extend(self.copy_argument(copy, value));
        }
        before.extend(self.evaluate_early(&mut operands));
        let (mut arguments, mut copy_out) = (Vec::new(), Vec::new());
        for (at, operand) in positions.into_iter().zip(operands) {
            let parameter = routine.parameters[at];
            arguments.push(match (operand, self.plan.modes[parameter]) {
                (Operand::Ready(value), _) => value,
                (Operand::Late(location, place), Mode::Value) => {
                    self.load_stored(location, place.ty)
                }
                (Operand::Late(mut location, place), mode) => {
                    self.pin_location(&mut location, &mut before);
                    let value = match self.is_slice(place) {
                        true => location
                            .clone()
                            .address()
                            .borrow(false)
                            .through(Entry::ToVec),
                        false => self.load_stored(location.clone(), place.ty),
                    };
                    let copy = self.bind(&self.variable_name(parameter), value, &mut before);
                    copy_out.extend(
                        (mode == Mode::Mutable).then(|| (at, place, location, copy.clone())),
                    );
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
        let mut outcome = self.call_with_bytes(callee, operands, &untyped);
        if let Some(label) = routine.restart {
            let operands = vec![
                Expr::integer(label),
                Expr::Closure(Vec::new(), Box::new(outcome)),
            ];
            outcome = Expr::call(Entry::Restartable, operands);
        }
        let (is_fallible, has_value) =
            (self.plan.jumps.fallible[heading], routine.result.is_some());
        if !copy_out.is_empty() {
            if has_value || is_fallible {
                self.pin(&mut outcome, &mut before);
            } else {
                before.push(Stmt::Do(outcome.take()));
            }
            copy_out.sort_by_key(|(at, ..)| copies.iter().position(|copy| copy == at));
            for (_, place, location, copy) in copy_out {
                before.extend(match self.is_slice(place) {
                    true => vec![Stmt::Do(
                        location
                            .address()
                            .method(Entry::CloneFromSlice, vec![copy.borrow(false)]),
                    )],
                    false => self.store_stored(location, copy),
                });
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
            (Argument::Var(place), _) => return self.variable_operand(parameter, place, is_copied),
            (
                Argument::Routine(model::Callee::Routine(routine)),
                Role::RoutineParameter(prototype),
            ) => self.pass(*routine, prototype),
            (Argument::Routine(model::Callee::Formal(formal)), _) => self.formal(*formal),
            (Argument::Routine(_), role) => unreachable!("a routine is passed as {role:?}"),
        })
    }

    fn variable_operand<'p>(
        &mut self,
        parameter: VarId,
        place: &'p Place,
        is_copied: bool,
    ) -> Operand<'p> {
        match self.plan.modes[parameter] {
            Mode::Place => Operand::Ready(self.place_value(parameter, place)),
            mode if is_copied || mode == Mode::Value => Operand::Late(self.locate(place), place),
            mode => Operand::Ready(self.borrow(place, mode == Mode::Mutable)),
        }
    }

    /// Whether a place is an open array that Rust can borrow.
    fn is_slice(&self, place: &Place) -> bool {
        self.program.types.is_conformant(place.ty) && self.plan.is_addressable(self.program, place)
    }

    fn untyped<'p>(&self, parameter: VarId, argument: &'p Argument) -> Option<Untyped<'p>> {
        let types = &self.program.types;
        let Argument::Var(place) = argument else {
            return None;
        };
        types
            .is_untyped(self.program.variables[parameter].ty)
            .then_some(())?;
        let (whole, offset) = match place.steps.last() {
            Some(Step::View(view)) if types.is_untyped(view.ty) => (
                Place {
                    ty: view.whole,
                    ..place.holder(self.program)
                },
                Some(&view.offset),
            ),
            _ => (place.clone(), None),
        };
        Some(Untyped {
            whole,
            offset,
            is_changed: self.plan.modes[parameter] == Mode::Mutable,
        })
    }

    /// Orders the operands while each borrow can be seen, and only then makes bytes of those.
    fn call_with_bytes(
        &mut self,
        callee: Callee,
        mut operands: Vec<Expr>,
        untyped: &[Option<Untyped>],
    ) -> Expr {
        let has_receiver = matches!(callee, Callee::Method(_));
        let before = self.sequence(&mut operands, has_receiver);
        for (at, untyped) in (usize::from(has_receiver)..).zip(untyped) {
            let Some(Untyped {
                whole,
                offset,
                is_changed,
            }) = untyped
            else {
                continue;
            };
            operands[at] = self.as_bytes(operands[at].take(), whole.ty, *is_changed);
            if offset.is_some() {
                let rest = Lens::From(operands.remove(at + 1));
                operands[at] = rest
                    .on(operands[at].take(), *is_changed)
                    .borrow(*is_changed);
            }
        }
        Expr::Call(callee, Effect::Acts, operands).after(before)
    }

    /// The copy of an argument.
    fn copy_argument(&mut self, target: &Place, value: &model::Expr) -> Vec<Stmt> {
        let location = self.locate(target);
        let value = match &value.kind {
            model::ExprKind::Load(open) if self.is_slice(open) => {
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
