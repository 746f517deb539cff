//! `@`. A variable whose address is taken lives on the heap of its type or in memory, and a `var`
//! parameter whose address is taken is a pointer.

use super::{assign, converted};
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::model::{
    Argument, Expr, ExprKind, Literal, Notes, Place, Role, RoutineId, Step, Stmt, TypeId, TypeKind,
    VarId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

impl Checker<'_> {
    pub(super) fn is_lodged(&self, name: &Name) -> bool {
        self.turbo.granted.lodged.contains(&name.span)
    }

    fn pointer_type(&mut self, target: TypeId, span: Span) -> TypeId {
        let pointer = self.add_type(TypeKind::Pointer(target), span);
        // A heading may stand among types whose pointers still wait for their targets.
        if self.pointers.is_empty() {
            self.settle_types();
        }
        pointer
    }

    /// Declares a pointer in place of a variable, and gives what that leads to.
    pub(super) fn lodge(
        &mut self,
        name: &Name,
        notes: &Notes,
        ty: TypeId,
        body: &mut Vec<Stmt>,
    ) -> Place {
        self.settle_types();
        let pointer_type = self.pointer_type(ty, name.span);
        let pointer = self.add_variable(name, notes.clone(), pointer_type, Role::Declared);
        let pointer = self.program.whole(pointer, name.span);
        let room = self.new_variable(pointer_type, ".reserve", name.span);
        // A typed constant may hold the address of a global variable.
        let start = if self.routine.is_main() {
            &mut self.turbo.first_values
        } else {
            body
        };
        start.push(assign(pointer.clone(), room));
        let place = self.pointed_to(Expr::load(pointer));
        if !self.routine.is_main() {
            let disposal = self.disposal(place.clone());
            self.turbo.lodgers.push((self.routine, disposal));
        }
        place
    }

    /// Makes a `var` parameter a pointer, if its address is needed.
    pub(in crate::check) fn settle_passing(&mut self, parameter: VarId) {
        let variable = &self.program.variables[parameter];
        let (ty, span) = (variable.ty, variable.span);
        let is_open_array = self.program.types.is_conformant(ty) && ty != TypeId::BYTES;
        if variable.role == Role::VarParameter
            && !is_open_array
            && self.turbo.granted.by_address.contains(&span)
        {
            let pointer = if ty == TypeId::BYTES {
                TypeId::POINTER
            } else {
                self.pointer_type(ty, span)
            };
            let variable = &mut self.program.variables[parameter];
            (variable.ty, variable.role) = (pointer, Role::ValueParameter);
            self.turbo.by_address.insert(parameter);
        }
    }

    /// The variable that a parameter stands for.
    pub(super) fn parameter_place(&mut self, parameter: VarId, span: Span) -> Place {
        let place = self.program.whole(parameter, span);
        match self.turbo.by_address.contains(&parameter) {
            true => self.pointed_to(Expr::load(place)),
            false => place,
        }
    }

    pub(in crate::check) fn take_addressed_parameters(&mut self, body: &mut Vec<Stmt>) {
        for parameter in self.program.routines[self.routine].parameters.clone() {
            let (name, variable) = (self.name_of(parameter), &self.program.variables[parameter]);
            let place = if self.turbo.by_address.contains(&parameter) {
                self.parameter_place(parameter, name.span)
            } else if variable.role == Role::ValueParameter && self.is_lodged(&name) {
                let place = self.lodge(&name, &Notes::new(), variable.ty, body);
                let value = Expr::load(self.program.whole(parameter, name.span));
                body.push(assign(place.clone(), value));
                place
            } else {
                continue;
            };
            self.scopes.insert(&name, Meaning::Alias(place));
        }
    }

    /// Notes that two routines must take their parameters in the same way.
    pub(super) fn pass_alike(&mut self, one: RoutineId, other: RoutineId) {
        let [one, other] = [one, other].map(|routine| &self.program.routines[routine].parameters);
        for (&one, &other) in one.iter().zip(other) {
            let [one, other] = [one, other].map(|parameter| self.program.variables[parameter].span);
            for (leader, follower) in [(one, other), (other, one)] {
                self.turbo
                    .found
                    .followers
                    .entry(leader)
                    .or_default()
                    .push(follower);
            }
        }
    }

    /// A variable as the argument for a `var` parameter.
    pub(super) fn lent(&mut self, parameter: VarId, place: Place) -> Option<Argument> {
        if self.turbo.by_address.contains(&parameter) {
            let (ty, span) = (self.program.variables[parameter].ty, place.span);
            let address = self.address_of(place, span)?;
            self.note_flow(ty, &address);
            return Some(Argument::Value(address));
        }
        self.note_lending(parameter, &place);
        Some(Argument::Var(place))
    }

    /// Notes what it would take to pass this parameter by address.
    pub(super) fn note_lending(&mut self, parameter: VarId, place: &Place) {
        let (formal, actual) = (
            self.program.variables[parameter].span,
            &self.program.variables[place.variable],
        );
        let can_have_address = actual.ty == TypeId::BYTES
            || matches!(
                actual.role,
                Role::Heap | Role::VarParameter | Role::Declared | Role::ValueParameter
            ) && self.is_plain_data(actual.ty)
                && !self.program.types.is_conformant(actual.ty);
        let found = &mut self.turbo.found;
        found
            .never_by_address
            .extend((!can_have_address).then_some(formal));
        if actual.role == Role::VarParameter {
            found.followers.entry(formal).or_default().push(actual.span);
        }
    }

    pub(super) fn address(&mut self, operand: &tree::Expr, span: Span) -> Option<Expr> {
        if let Some(routine) = self.named_routine(operand) {
            return Some(self.routine_value(routine, span));
        }
        let place = self.variable(operand)?;
        if self.signature_of(place.ty).is_some() {
            return Some(Expr::load(place));
        }
        self.address_of(place, span)
    }

    pub(super) fn address_of(&mut self, place: Place, span: Span) -> Option<Expr> {
        if let Some(address) = self.address_in_memory(&place) {
            return Some(Self::pointer_at(address, span));
        } else if let [Step::Target(pointer)] = &place.steps[..] {
            return Some(Expr {
                span,
                ..converted(pointer.clone(), TypeId::POINTER)
            });
        }
        if let Err(what) = self.need_address(&place, span) {
            self.hardware(span, &format!("the address of {what}"));
            return None;
        }
        // The next round has the address.
        let nil = Expr {
            kind: ExprKind::Literal(Literal::Nil),
            ty: TypeId::NIL,
            span,
        };
        Some(converted(nil, TypeId::POINTER))
    }

    fn need_address(&mut self, place: &Place, span: Span) -> Result<(), &'static str> {
        let variable = &self.program.variables[place.variable];
        let (ty, role, declared) = (variable.ty, variable.role, variable.span);
        if ty != TypeId::BYTES {
            if self.program.types.is_conformant(ty) {
                return Err("an open array");
            } else if !place.steps.is_empty()
                && !self.need_in_memory(ty, span, "this is the address of a part of one")
            {
                return Err("a part of an object, or of what holds an object or a file,");
            }
        }
        let (granted, needs) = (&self.turbo.granted, &mut self.turbo.found.needs);
        let (granted, needed) = match role {
            Role::Heap => return Ok(()),
            Role::VarParameter => (&granted.by_address, &mut needs.by_address),
            Role::Declared | Role::ValueParameter => (&granted.lodged, &mut needs.lodged),
            _ => return Err("a function's result"),
        };
        needed.insert(declared);
        if granted.contains(&declared) {
            Err("this variable")
        } else {
            Ok(())
        }
    }
}
