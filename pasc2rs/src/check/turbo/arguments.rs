//! Calls, and the arguments that need not have the type of their parameter.

use super::Special;
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Argument, Call, Expr, ExprKind, Interval, Place, Role, RoutineId, TypeId, VarId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

/// What a designator turns out to be.
pub(super) enum Designated {
    Call(Call),
    Value(Expr),
}

impl Checker<'_> {
    /// `this` is the object of a method, which is not written among the arguments.
    pub(in crate::check) fn turbo_call(
        &mut self,
        routine: RoutineId,
        this: Option<Place>,
        name: &Name,
        sources: &[tree::Argument],
        span: Span,
    ) -> Call {
        let parameters =
            self.program.routines[routine].parameters[usize::from(this.is_some())..].to_vec();
        let mut call = self
            .program
            .call(routine, Vec::from_iter(this.map(Argument::Var)), span);
        if !self.count_is(parameters.len(), name, sources, span) {
            self.check_alone(sources);
            return call;
        }
        for (parameter, source) in parameters.into_iter().zip(sources) {
            let variable = &self.program.variables[parameter];
            call.arguments
                .extend(if self.program.types.is_conformant(variable.ty) {
                    self.open_argument(parameter, &source.value)
                        .map(Argument::Var)
                } else if variable.role == Role::VarParameter {
                    self.variable_argument(parameter, &source.value)
                        .map(Argument::Var)
                } else {
                    self.argument(parameter, &source.value)
                });
        }
        call
    }

    /// It may be a string of another size, an object's relative, or another kind of pointer.
    fn variable_argument(&mut self, parameter: VarId, source: &tree::Expr) -> Option<Place> {
        let place = match self.turbo.unchangeable.contains(&parameter) {
            true => self.lent_to_read(source),
            false => self.var_argument(source),
        }?;
        let (types, wanted) = (&self.program.types, self.program.variables[parameter].ty);
        let value = Expr::load(place.clone());
        if self.identical(place.ty, wanted)
            || types.is_untyped(wanted)
            || types.is_error(wanted)
            || types.is_varying(wanted) && types.is_varying(place.ty)
            || types.are_related(wanted, place.ty)
        {
            return Some(place);
        } else if types.is_pointer(wanted) && self.assignable(wanted, &value) {
            return Some(self.cast(place, wanted));
        }
        let is_lenient =
            types.is_varying(wanted) || types.is_pointer(wanted) || wanted == TypeId::TEXT;
        let lead = if is_lenient {
            "a variable of "
        } else {
            "a variable of exactly "
        };
        let declared = self.program.variables[parameter].span;
        let error = self.wrong_type(Code::BadArgument, &value, lead, wanted);
        if !is_lenient {
            error.related(declared, "this is a `var` parameter");
        }
        Some(place)
    }

    fn open_argument(&mut self, parameter: VarId, source: &tree::Expr) -> Option<Place> {
        let (mut value, wanted) = (
            self.expression(source),
            self.program.variables[parameter].ty,
        );
        let element = self.program.types.inner(wanted);
        // One variable is an array of one.
        if let Some(only) = value
            .place()
            .filter(|only| self.program.types.same(only.ty, element))
        {
            let ty = self.program.types.add_array(Interval::new(0, 0), only.ty);
            value = Expr::load(self.cast(self.declared_variable(only), ty));
        }
        let types = &self.program.types;
        let is_array = types.index(value.ty).is_some()
            && !types.is_varying(value.ty)
            && types.same(types.inner(value.ty), element);
        let Some(place) = value.place().filter(|_| is_array) else {
            self.wrong_type(Code::BadArgument, &value, "", wanted);
            return None;
        };
        if !self.copied.contains(&parameter) && !self.turbo.unchangeable.contains(&parameter) {
            self.require_changeable(place);
        }
        Some(place.clone())
    }

    pub(super) fn call_result(&mut self, call: Call) -> Option<Expr> {
        let (routine, span) = (
            &self.program.routines[self.program.heading(call.callee)],
            call.span,
        );
        let Some(result) = routine.result else {
            self.error(
                Code::WrongClass,
                span,
                "this is a procedure, which has no result",
            );
            return None;
        };
        Some(Expr {
            kind: ExprKind::Call(call),
            ty: self.program.variables[result].ty,
            span,
        })
    }

    /// A designator as a value. With `is_called`, it has a list of arguments.
    pub(super) fn apply(
        &mut self,
        source: &tree::Expr,
        arguments: &[tree::Argument],
        span: Span,
        is_called: bool,
    ) -> Option<Expr> {
        match self.designated(source, arguments, span)? {
            Designated::Call(call) => self.call_result(call),
            Designated::Value(value) if is_called => self
                .call_value(value, arguments, span)
                .and_then(|call| self.call_result(call)),
            Designated::Value(value) => Some(self.called_if_function(value)),
        }
    }

    pub(super) fn designated(
        &mut self,
        source: &tree::Expr,
        arguments: &[tree::Argument],
        span: Span,
    ) -> Option<Designated> {
        let (method, name) = match &source.kind {
            tree::ExprKind::Inherited(name) => (self.ancestral_method(None, name)?, name),
            tree::ExprKind::Name(name)
                if let Some(Meaning::Turbo(Special::Method(this, method))) = self.find(name) =>
            {
                ((this, method), name)
            }
            tree::ExprKind::Field(owner, name)
                if let tree::ExprKind::Name(owner) = &owner.kind
                    && let Some(Meaning::Type(ty)) = self.find(owner) =>
            {
                (self.ancestral_method(Some(ty), name)?, name)
            }
            tree::ExprKind::Field(owner, name) if !self.program.types.objects.is_empty() => {
                let place = self.variable(owner)?;
                match self.method_of(&place, name) {
                    Some(Meaning::Turbo(Special::Method(this, method))) => ((this, method), name),
                    _ => {
                        return Some(Designated::Value(Expr {
                            span: source.span,
                            ..Expr::load(self.field_of(place, name)?)
                        }));
                    }
                }
            }
            tree::ExprKind::Call(..) => return Some(Designated::Value(self.expression(source))),
            _ => return Some(Designated::Value(Expr::load(self.variable(source)?))),
        };
        Some(Designated::Call(
            self.call_method(method, name, arguments, span),
        ))
    }
}
