//! Routines as values: procedural types, and calls through their variables.

use crate::check::scope::Meaning;
use crate::check::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::{Call, Dispatch, Expr, ExprKind, Program, Qualifier, RoutineId, TypeId, Types};
use crate::source::Span;
use crate::syntax::tree::{self, Heading, Name};

impl Checker<'_> {
    pub fn routine_type(&mut self, heading: &Heading) -> TypeId {
        let prototype = self.heading(&heading.name, heading, true);
        self.tables.type_like(&mut self.program, prototype)
    }

    /// The routine that an expression only names, as in `Draw` or `TShape.Draw`.
    pub fn named_routine(&mut self, source: &tree::Expr) -> Option<RoutineId> {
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
            self.report.error(Code::BadArgument, name.span, message);
        }
        Some(routine)
    }

    pub fn routine_value(&mut self, routine: RoutineId, span: Span) -> Expr {
        ExprKind::Routine(routine).typed(self.tables.type_like(&mut self.program, routine), span)
    }

    /// A value, in which a variable that holds a function stands for itself.
    pub fn bare_value(&mut self, source: &tree::Expr) -> Expr {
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

    /// A variable that holds a function without parameters stands for a call of it.
    pub fn called_if_function(&mut self, value: Expr) -> Expr {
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

    pub fn call_value(
        &mut self,
        routine: Expr,
        arguments: &[tree::Argument],
        span: Span,
    ) -> Option<Call> {
        let Some(prototype) = self.program.types.prototype(routine.ty) else {
            self.mistyped(Code::WrongClass, &routine, "a routine");
            return None;
        };
        let text = &self.report.source().text()[routine.span.start..routine.span.end];
        let name = Name::new(text, routine.span, None);
        let call = self.open_call(prototype, None, &name, arguments, span);
        Some(Call {
            dispatch: Dispatch::Through(Box::new(routine)),
            ..call
        })
    }
}

/// Whether two routines take and give the same, from some parameter on.
pub(crate) fn are_alike(program: &Program, one: RoutineId, other: RoutineId, first: usize) -> bool {
    let types = &program.types;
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

pub(crate) fn is_procedural(types: &Types, ty: TypeId) -> bool {
    types.prototype(ty).is_some()
}
