//! Routines as values: procedural types, and calls through their variables.

use crate::check::scope::Meaning;
use crate::check::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::build::converted;
use crate::model::{Call, Dispatch, Expr, ExprKind, Qualifier, Role, RoutineId, TypeId, TypeKind};
use crate::source::Span;
use crate::syntax::tree::{self, Heading, Name};

impl Checker<'_> {
    /// Whether two routines take and give the same, from some parameter on.
    pub(super) fn are_alike(&self, one: RoutineId, other: RoutineId, first: usize) -> bool {
        let (program, types) = (&self.program, &self.program.types);
        let outline = |routine: RoutineId| {
            let routine = &program.routines[routine];
            let variables = routine.parameters[first..].iter().chain(&routine.result);
            variables.map(|&id| {
                let variable = &program.variables[id];
                // The type of an open array has no class until the type section ends.
                let is_open_array = types.is_conformant(variable.ty);
                let ty = if is_open_array {
                    types.inner(variable.ty)
                } else {
                    variable.ty
                };
                (
                    variable.role,
                    variable.qualifier == Qualifier::OpenString,
                    is_open_array,
                    types.class(ty),
                )
            })
        };
        outline(one).eq(outline(other))
    }

    /// The one procedural type that has a routine's heading.
    fn type_like(&mut self, routine: RoutineId) -> TypeId {
        let (types, mut known) = (
            &self.program.types,
            self.turbo.routine_types.iter().copied(),
        );
        let is_alike = |&ty: &TypeId| {
            types
                .prototype(ty)
                .is_some_and(|it| self.are_alike(it, routine, 0))
        };
        known.find(is_alike).unwrap_or_else(|| {
            let ty = self.add_type(
                TypeKind::Routine(routine),
                self.program.routines[routine].span,
            );
            self.turbo.routine_types.push(ty);
            ty
        })
    }

    pub(super) fn routine_type(&mut self, heading: &Heading) -> TypeId {
        let prototype = self.heading(&heading.name, heading, true);
        self.type_like(prototype)
    }

    pub(super) fn is_procedural(&self, ty: TypeId) -> bool {
        self.program.types.prototype(ty).is_some()
    }

    /// The routine that an expression only names, as in `Draw` or `TShape.Draw`.
    pub(super) fn named_routine(&mut self, source: &tree::Expr) -> Option<RoutineId> {
        let name = match &source.kind {
            tree::ExprKind::Name(name) => name,
            tree::ExprKind::Field(owner, method)
                if let tree::ExprKind::Name(owner) = &owner.kind =>
            {
                let Meaning::Type(ty) = self.find(owner)? else {
                    return None;
                };
                self.look_up(owner);
                return Some(self.program.types.method(ty, &method.key)?.routine);
            }
            _ => return None,
        };
        let Some(Meaning::Routine(routine)) = self.find(name) else {
            return None;
        };
        self.look_up(name);
        if self.program.routines[routine]
            .parent
            .is_some_and(|outer| !outer.is_main())
        {
            let message = format!(
                "`{}` is inside another routine, so it cannot be a value",
                name.text
            );
            self.error(Code::BadArgument, name.span, message);
        }
        Some(routine)
    }

    pub(super) fn routine_value(&mut self, routine: RoutineId, span: Span) -> Expr {
        ExprKind::Routine(routine).typed(self.type_like(routine), span)
    }

    /// A value, in which a variable that holds a function stands for itself.
    pub(super) fn bare_value(&mut self, source: &tree::Expr) -> Expr {
        let value = self.expression(source);
        let has_arguments = matches!(
            source.kind,
            tree::ExprKind::Call(..) | tree::ExprKind::Apply(..)
        );
        match value.kind {
            ExprKind::Call(Call {
                dispatch: Dispatch::Through(routine),
                ..
            }) if !has_arguments => *routine,
            _ => value,
        }
    }

    /// A value that is to be assigned to a variable of some type.
    pub(in crate::check) fn value_for(&mut self, ty: TypeId, source: &tree::Expr) -> Expr {
        if !self.is_procedural(ty) {
            let value = self.expression(source);
            return if self.is_pchar(ty) {
                self.as_pchar(value)
            } else {
                value
            };
        }
        let Some(routine) = self.named_routine(source) else {
            let value = self.bare_value(source);
            let is_pointer =
                value.ty == TypeId::NIL || self.program.types.is_untyped_pointer(value.ty);
            return if is_pointer {
                converted(value, ty)
            } else {
                value
            };
        };
        let value = self.routine_value(routine, source.span);
        if self.program.types.same(value.ty, ty) {
            return value;
        }
        let name = &self.program.routines[routine].name;
        let message = format!(
            "`{name}` does not have the heading of {}",
            self.describe(ty)
        );
        let wanted = self.program.types.list[ty].span;
        self.error(Code::BadRoutineArgument, source.span, message)
            .related(wanted, "that is here");
        wrong(source.span)
    }

    /// A variable that holds a function without parameters stands for a call of it.
    pub(super) fn called_if_function(&mut self, value: Expr) -> Expr {
        let (prototype, span) = (self.program.types.prototype(value.ty), value.span);
        let heading = prototype.map(|prototype| &self.program.routines[prototype]);
        match heading.filter(|heading| heading.parameters.is_empty() && heading.result.is_some()) {
            Some(_) => self
                .call_value(value, &[], span)
                .and_then(|call| self.call_result(call))
                .unwrap_or(wrong(span)),
            None => value,
        }
    }

    pub(super) fn call_value(
        &mut self,
        routine: Expr,
        arguments: &[tree::Argument],
        span: Span,
    ) -> Option<Call> {
        let Some(prototype) = self.program.types.prototype(routine.ty) else {
            self.mistyped(Code::WrongClass, &routine, "a routine");
            return None;
        };
        let text = &self.diagnostics.source().text()[routine.span.start..routine.span.end];
        let name = Name::new(text, routine.span, None);
        let call = self.turbo_call(prototype, None, &name, arguments, span);
        Some(Call {
            dispatch: Dispatch::Through(Box::new(routine)),
            ..call
        })
    }

    pub(super) fn exit_proc(&mut self, span: Span) -> crate::model::Place {
        let (program, main) = (&mut self.program, RoutineId::main());
        let variable = program.exit_proc.unwrap_or_else(|| {
            let declared = program.routines[main].span;
            program
                .invent_variable(main, "ExitProc", TypeId::POINTER, Role::Declared, declared)
                .variable
        });
        program.exit_proc = Some(variable);
        program.whole(variable, span)
    }
}
