//! Routines as parameters: function pointers, or closures where they carry variables.

use super::Lowering;
use super::names::Key;
use crate::analysis::{Callable, Mode};
use crate::library::Entry;
use crate::model::{Role, RoutineId, VarId};
use crate::rust::{self, Effect, Expr, LocalId, LocalKind, Name, Type, Unary};

impl Lowering<'_> {
    pub(super) fn routine_type(&mut self, prototype: RoutineId) -> Type {
        let class = self.plan.class(self.program, prototype);
        let mut parameters =
            Vec::from_iter(class.takes_state.then(|| self.state_type().reference(true)));
        for &parameter in &self.program.routines[prototype].parameters {
            parameters.push(self.passed_type(parameter, self.plan.modes[parameter]));
        }
        Type::Routine(
            match class.callable {
                Callable::Pointer => rust::Callable::Pointer,
                Callable::Fn => rust::Callable::Fn,
                Callable::FnMut => rust::Callable::FnMut,
            },
            parameters,
            self.result_type(prototype).map(Box::new),
        )
    }

    /// A formal routine, to be called or passed on.
    pub(super) fn formal(&mut self, formal: VarId) -> Expr {
        let value = self.variable(formal);
        match self.program.variables[formal].role {
            Role::RoutineParameter(prototype)
                if self.plan.class(self.program, prototype).callable == Callable::FnMut =>
            {
                value.unary(Unary::Deref).borrow(true)
            }
            _ => value,
        }
    }

    pub(super) fn pass(&mut self, routine: RoutineId, prototype: RoutineId) -> Expr {
        let (class, signature) = (
            self.plan.class(self.program, prototype),
            &self.plan.signatures[routine],
        );
        let needs_ok = self.plan.jumps.fallible[prototype] && !self.plan.jumps.fallible[routine];
        let fits = signature.captures.is_empty()
            && signature.state == class.takes_state.then_some(Mode::Mutable);
        let value = if fits && !needs_ok {
            let owner = class.takes_state.then_some(Name::Known("Self"));
            Expr::Path(
                owner
                    .into_iter()
                    .chain([self.names.of(Key::Routine(routine))])
                    .collect(),
            )
        } else {
            self.closure(routine, class.takes_state, needs_ok)
        };
        match class.callable {
            Callable::Pointer => value,
            Callable::Fn | Callable::FnMut => value.borrow(class.callable == Callable::FnMut),
        }
    }

    /// Adds the parameters of a closure that is called as this routine would be.
    pub(super) fn closure_parameters(
        &mut self,
        routine: RoutineId,
        takes_state: bool,
    ) -> Vec<LocalId> {
        let state = self.state_type().reference(true);
        let mut locals = Vec::from_iter(
            takes_state.then(|| self.function.frame.add("state", LocalKind::Bound, state)),
        );
        for &id in &self.program.routines[routine].parameters {
            let (name, ty) = (
                self.variable_name(id),
                self.unwritten(|this| this.passed_type(id, this.plan.modes[id])),
            );
            locals.push(self.function.frame.add(&name, LocalKind::Bound, ty));
        }
        locals
    }

    fn closure(&mut self, routine: RoutineId, takes_state: bool, needs_ok: bool) -> Expr {
        let heading = &self.program.routines[routine];
        let parameters = self.closure_parameters(routine, takes_state);
        let mut arguments: Vec<Expr> = parameters.iter().copied().map(Expr::Local).collect();
        let state = takes_state.then(|| arguments.remove(0).unary(Unary::Deref));
        let outer_state = std::mem::replace(&mut self.function.state, state);
        let (callee, operands) = self.direct(routine, arguments);
        self.function.state = outer_state;
        let call = Expr::Call(callee, Effect::Acts, operands);
        let ok = |value: Expr| value.through(Entry::Ok);
        let body = match (needs_ok, heading.result) {
            (false, _) => call,
            (true, Some(_)) => ok(call),
            (true, None) => ok(Expr::UNIT).after(vec![crate::rust::Stmt::Do(call)]),
        };
        Expr::Closure(parameters, Box::new(body))
    }
}
