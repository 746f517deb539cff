//! Calls from Rust to inlined Pascal: a public function for each routine.

use crate::analysis::{Callable, Capture, Home, Mode};
use crate::library::Entry;
use crate::lower::Lowering;
use crate::lower::bytes::Lens;
use crate::lower::jump::unfailing;
use crate::lower::names::Key;
use crate::model::{Export, Role, RoutineId, VarId};
use crate::rust::{Callee, Effect, Expr, Item, ItemKind, LocalId, Stmt, Type, Unary};

impl Lowering<'_> {
    pub(in crate::lower) fn export(&mut self, export: Export) -> Item {
        let (routine, signature) = (
            &self.program.routines[export.entry],
            &self.plan.signatures[export.entry],
        );
        let (mut parameters, mut body, mut after) = (Vec::new(), Vec::new(), Vec::new());
        let needs = self.state_mode(export.entry);
        if self.plan.keeps_state {
            self.function.state =
                Some(self.receiver(&mut parameters, needs == Some(Mode::Mutable)));
        } else if needs.is_some() {
            self.function.state = Some(self.bind("state", self.new_state(), &mut body));
        }
        for &(capture, _) in &signature.captures {
            if let Capture::Variable(file) = capture
                && self.plan.homes[file] != Home::State
                && let Some(bound) = self.bound_file(file)
            {
                body.push(Stmt::Assign(self.variable(file), bound));
            }
        }
        let (declared, mut arguments) = (
            &self.program.routines[export.declared].parameters,
            Vec::new(),
        );
        for (&id, &declared) in routine.parameters.iter().zip(declared) {
            arguments.push(if self.takes_any_length(self.program.variables[id].ty) {
                let is_lent = self.is_lent(declared);
                self.take_conformant(id, is_lent, &mut parameters, &mut body, &mut after)
                    .borrow(self.plan.modes[id] == Mode::Mutable)
            } else {
                self.take_in(id, &mut parameters, &mut body, &mut after)
            });
        }
        body.extend(self.compare_bounds(&routine.parameters, &arguments));
        let (callee, operands) = self.direct(export.entry, arguments);
        let mut call = Expr::Call(callee, Effect::Acts, operands);
        if self.plan.jumps.fallible[export.entry] {
            call = unfailing(call);
        }
        if let Some(strict) = self.program.conventions.strict_files {
            call = Expr::Closure(Vec::new(), Box::new(call)).through(strict.during_call);
        }
        match routine.result {
            Some(result) => {
                self.pin(&mut call, &mut body);
                after.push(Stmt::Return(Some(
                    self.outward(call, self.program.variables[result].ty),
                )));
            }
            None => body.push(Stmt::Do(call)),
        }
        body.extend(after);
        let result = self.plain_result(export.entry);
        let mut item = self.finish(
            self.names.of(Key::Foreign(export.declared)),
            parameters,
            result,
            body,
        );
        item.notes = self.program.routines[export.declared].notes.clone();
        // A value that is refused on its way in is the caller's fault.
        if let ItemKind::Function(function) = &mut item.kind {
            function.tracks_caller = true;
        }
        item.public()
    }

    /// How a routine needs the program's struct, as a whole or for some of its fields.
    pub(super) fn state_mode(&self, routine: RoutineId) -> Option<Mode> {
        let signature = &self.plan.signatures[routine];
        let fields = signature.captures.iter().filter_map(|&(capture, mode)| {
            matches!(capture, Capture::Variable(id) if self.plan.homes[id] == Home::State)
                .then_some(mode)
        });
        fields.chain(signature.state).max()
    }

    /// Adds a parameter in its plain type, and gives the argument that Pascal gets for it.
    fn take_in(
        &mut self,
        id: VarId,
        list: &mut Vec<LocalId>,
        before: &mut Vec<Stmt>,
        after: &mut Vec<Stmt>,
    ) -> Expr {
        let (variable, mode, name) = (
            &self.program.variables[id],
            self.plan.modes[id],
            self.variable_name(id),
        );
        let types = &self.program.types;
        let is_text = variable.role == Role::ValueParameter && types.is_varying(variable.ty);
        let is_array = types.index(variable.ty).is_some()
            && !types.holds_file(variable.ty)
            && !types.is_flat_array(variable.ty);
        let is_collection =
            is_array || types.member(variable.ty).is_some() && !types.is_full_set(variable.ty);
        let any = |bound, ty| Type::implementing(Type::generic(bound, vec![ty]));
        let ty = match variable.role {
            Role::RoutineParameter(prototype) => return self.take_closure(prototype, &name, list),
            _ if mode == Mode::Place => self.passed_type(id, mode),
            _ if is_text => Type::implementing(Type::of(Entry::CharsTrait)),
            Role::ValueParameter if is_collection => any(Entry::ValueTrait, self.ty(variable.ty)),
            Role::VarParameter if is_array => {
                Type::MaybeUnsized(Box::new(any(Entry::VariableTrait, self.ty(variable.ty))))
                    .reference(true)
            }
            _ => self.plain_parameter(id),
        };
        let given = self.parameter(list, &name, ty);
        let value = match variable.role {
            _ if mode == Mode::Place => return given,
            _ if is_text => given.through(Entry::StrOf),
            _ if types.is_untyped(variable.ty) => {
                Lens::From(Expr::integer(0)).on(given.borrow(true), true)
            }
            Role::ValueParameter if is_collection => given.borrow(false).through(Entry::ToPascal),
            // The loan lasts to the end of the call's statement, and then copies back.
            Role::VarParameter if is_array => given.borrow(true).through(Entry::LendVariable),
            Role::VarParameter if mode == Mode::Mutable && self.is_converted(variable.ty) => {
                let ty = self.ty(variable.ty);
                let copy = self.function.frame.temporary(&name, ty);
                before.push(Stmt::Assign(
                    copy.clone(),
                    self.inward(given.clone(), variable.ty),
                ));
                after.push(Stmt::Assign(given, self.outward(copy.clone(), variable.ty)));
                copy
            }
            _ => self.inward(given, variable.ty),
        };
        if mode == Mode::Value {
            value
        } else {
            value.borrow(mode == Mode::Mutable)
        }
    }

    fn take_closure(&mut self, prototype: RoutineId, name: &str, list: &mut Vec<LocalId>) -> Expr {
        let (class, heading) = (
            self.plan.class(self.program, prototype),
            &self.program.routines[prototype],
        );
        let plain = heading
            .parameters
            .iter()
            .map(|&parameter| self.plain_parameter(parameter))
            .collect();
        let ty = Type::Routine(
            crate::rust::Callable::Fn,
            plain,
            self.plain_result(prototype).map(Box::new),
        );
        let given = self.parameter(list, name, Type::implementing(ty));
        let bound = self.closure_parameters(prototype, class.takes_state);
        let (state, own) = bound.split_at(usize::from(class.takes_state));
        let state = state
            .first()
            .map(|&state| Expr::Local(state).unary(Unary::Deref));
        let outer_state = std::mem::replace(&mut self.function.state, state);
        for (&parameter, &local) in heading.parameters.iter().zip(own) {
            let is_reference = matches!(self.plan.modes[parameter], Mode::Shared | Mode::Mutable);
            let root = if is_reference {
                Expr::Local(local).unary(Unary::Deref)
            } else {
                Expr::Local(local)
            };
            self.function
                .roots
                .insert(Capture::Variable(parameter), root);
        }
        let (body, result) = self.call_out(prototype, Callee::Value, vec![given]);
        self.function.state = outer_state;
        let mut result = result.unwrap_or(Expr::UNIT);
        if self.plan.jumps.fallible[prototype] {
            result = result.through(Entry::Ok);
        }
        Expr::Closure(bound, Box::new(result.after(body))).borrow(class.callable == Callable::FnMut)
    }
}
