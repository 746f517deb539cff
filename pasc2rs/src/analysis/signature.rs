//! Works out what each routine takes beside its own parameters.

use super::effects::{involved, until_stable};
use super::plan::{Capture, Home, Mode, Signature};
use super::sharing::Solver;
use crate::arena::Arena;
use crate::model::{Argument, Callee, ExprKind, Role, RoutineId, VarId};
use std::collections::BTreeMap;

/// The most fields of the program's struct that a routine takes one by one.
const MOST_FIELDS: usize = 3;

impl Solver<'_> {
    pub(super) fn sign_routines(&mut self) {
        let whole = self.whole_state_uses();
        let unbundled = self.unbundled(&whole);
        for (id, _) in self.program.bodies() {
            let free = &self.effects.free[id];
            let mut captures = BTreeMap::new();
            let singly = if unbundled[id] {
                free.uses.clone()
            } else {
                free.uses.without(&self.in_state)
            };
            for variable in singly.iter() {
                let (owner, is_written) = (
                    self.program.variables[variable].owner,
                    free.writes.contains(variable),
                );
                let (capture, mode) = match self.plan.homes[variable] {
                    Home::Local | Home::State => {
                        let mode = self.plan.capture_mode(self.program, variable, is_written);
                        (Capture::Variable(variable), mode)
                    }
                    Home::Scope => (Capture::Scope(owner), borrow(is_written)),
                    Home::Frame => (Capture::Frame(owner), Mode::Value),
                };
                let entry = captures.entry(capture).or_insert(mode);
                *entry = mode.max(*entry);
            }
            for &label in self.effects.jumps[id].intersection(&self.plan.jumps.identified) {
                captures.insert(
                    Capture::Frame(self.program.labels[label].owner),
                    Mode::Value,
                );
            }
            let state = match id.is_main() {
                true => self.plan.has_state.then_some(Mode::Mutable),
                false => whole[id].max(self.field_use(id)).filter(|_| !unbundled[id]),
            };
            let mut captures: Vec<_> = captures.into_iter().collect();
            // `input` and `output` are declared first, and read best last.
            captures.sort_by_key(|(capture, _)| {
                matches!(capture, Capture::Variable(v) if matches!(self.program.variables[*v].role, Role::File(_)))
            });
            self.plan.signatures[id] = Signature { state, captures };
        }
    }

    fn field_use(&self, routine: RoutineId) -> Option<Mode> {
        let free = &self.effects.free[routine];
        (free.uses.meets(&self.in_state)).then(|| borrow(free.writes.meets(&self.in_state)))
    }

    /// How a use of this variable borrows the whole of the program's struct, if it does.
    fn state_behind(&self, variable: VarId, is_written: bool) -> Option<Mode> {
        match self.program.variables[variable].role {
            Role::RoutineParameter(prototype) => self
                .plan
                .class(self.program, prototype)
                .takes_state
                .then_some(Mode::Mutable),
            _ => (self.plan.modes[variable] == Mode::Place
                || self.plan.homes[variable] == Home::Frame
                || self.program.address_space == Some(variable))
            .then(|| borrow(is_written)),
        }
    }

    /// How each routine borrows the program's struct for more than named fields.
    fn whole_state_uses(&self) -> Arena<RoutineId, Option<Mode>> {
        let effects = self.effects;
        let mut whole = self.program.routines.map(|id, routine| {
            let free = &effects.free[id];
            let own = routine
                .parameters
                .iter()
                .filter(|&&p| effects.anywhere.uses.contains(p));
            let own = own.map(|&p| self.state_behind(p, effects.anywhere.writes.contains(p)));
            let outer = free.uses.without(&self.in_state);
            let outer = outer
                .iter()
                .map(|v| self.state_behind(v, free.writes.contains(v)));
            let frame = self.plan.framed.contains(&id).then_some(Mode::Mutable);
            let passed = routine.class.and(self.field_use(id));
            let space = self
                .program
                .address_space
                .filter(|&space| free.uses.contains(space));
            let addressed = space.map(|space| borrow(free.writes.contains(space)));
            own.chain(outer)
                .fold(frame.max(passed).max(addressed), Option::max)
        });
        until_stable(&effects.groups, &effects.callees, |routine| {
            let inherited = effects.callees[routine].iter().map(|&callee| whole[callee]);
            let mode = inherited.fold(whole[routine], Option::max);
            mode != std::mem::replace(&mut whole[routine], mode)
        });
        whole
    }

    /// The routines that take a few fields in place of the program's struct, so that a caller can
    /// lend them another.
    fn unbundled(&self, whole: &Arena<RoutineId, Option<Mode>>) -> Arena<RoutineId, bool> {
        let mut pending = Vec::new();
        let is_setting = |id| matches!(self.program.variables[id].role, Role::Setting(_));
        for call in self.effects.calls.iter().flat_map(|(_, calls)| calls) {
            let Callee::Routine(callee) = call.callee else {
                continue;
            };
            let free = &self.effects.free[callee];
            let gains = |(parameter, argument): (VarId, &Argument)| {
                let place = match argument {
                    Argument::Var(place) => place,
                    Argument::Value(value) => match &value.kind {
                        ExprKind::Load(place) => place,
                        _ => return false,
                    },
                    Argument::Routine(_) => return false,
                };
                let (mode, variable) = (self.plan.modes[parameter], place.variable);
                matches!(mode, Mode::Shared | Mode::Mutable)
                    && matches!(self.plan.homes[variable], Home::State | Home::Frame)
                    && self
                        .field_use(callee)
                        .is_some_and(|own| own.max(mode) == Mode::Mutable)
                    && !free.barred(mode == Mode::Mutable).contains(variable)
            };
            if whole[callee].is_none()
                && !free.uses.iter().any(is_setting)
                && involved(call).count() == 1
                && self.program.bindings(call).any(gains)
                && free.uses.count_in(&self.in_state) <= MOST_FIELDS
            {
                pending.push(callee);
            }
        }
        let mut unbundled: Arena<RoutineId, bool> = self.program.routines.table();
        while let Some(routine) = pending.pop() {
            if !std::mem::replace(&mut unbundled[routine], true) {
                pending.extend(&self.effects.callees[routine]);
            }
        }
        unbundled
    }
}

pub(super) fn borrow(is_written: bool) -> Mode {
    if is_written {
        Mode::Mutable
    } else {
        Mode::Shared
    }
}
