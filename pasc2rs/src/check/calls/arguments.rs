//! Checks the arguments of a call against the parameters of the routine.

use crate::check::Checker;
use crate::check::expressions::casts::cast;
use crate::check::names::name_of;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Argument, Call, Callee, Expr, Interval, Place, Qualifier, Role, RoutineId, Step, TypeId, VarId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

impl Checker<'_> {
    pub fn call(
        &mut self,
        callee: Callee,
        name: &Name,
        sources: &[tree::Argument],
        span: Span,
    ) -> Call {
        if self.rules.has_open_parameters {
            return self.open_call(self.program.heading(callee), None, name, sources, span);
        }
        let heading = self.program.heading(callee);
        let parameters = self.program.routines[heading].parameters.clone();
        let (mut arguments, mut copies) = (Vec::new(), Vec::new());
        if self.passings.is_open(heading) {
            let values: Vec<Expr> = sources.iter().map(|a| self.expression(&a.value)).collect();
            arguments.extend(values.iter().cloned().map(Argument::Value));
            self.passings.call_later(heading, name, values, span);
        } else if self.count_is(parameters.len(), name, sources, span) {
            let mut section = None;
            for (formal, source) in parameters.into_iter().zip(sources) {
                let schema = self.program.variables[formal].ty;
                if !self.program.types.is_conformant(schema) {
                    arguments.extend(self.argument(formal, &source.value));
                } else if let Some(Argument::Var(place)) =
                    self.conformant_argument(formal, &source.value, &mut copies)
                {
                    if let Some((same, ty)) = section.replace((schema, place.ty))
                        && same == schema
                        && !self
                            .compatibility
                            .identical(&self.program.types, ty, place.ty)
                    {
                        self.report.error(
                            Code::BadArgument,
                            place.span,
                            "the arrays for one conformant schema must be of one type",
                        );
                    }
                    arguments.push(Argument::Var(place));
                }
            }
        } else {
            self.check_alone(sources);
        }
        Call {
            callee,
            copies,
            ..self.program.call(heading, arguments, span)
        }
    }

    pub fn var_argument(&mut self, source: &tree::Expr) -> Option<Place> {
        if let tree::ExprKind::Name(name) = &source.kind
            && let Some(Meaning::Constant(_) | Meaning::Member(..)) = self.find(name)
        {
            self.report
                .error(Code::VariableExpected, source.span, "expected a variable");
            return None;
        }
        let place = self.variable(source)?;
        if self.rules.var_arguments_count_as_changes {
            self.threaten(&place);
        }
        let (types, mut holder, mut is_packed) = (
            &self.program.types,
            self.program.variables[place.variable].ty,
            false,
        );
        for step in &place.steps {
            // A file's buffer is a variable of its own, whatever holds the file.
            is_packed = types.is_packed(holder) && matches!(step, Step::Index(_) | Step::Field(_));
            holder = step.part_of(types, holder);
        }
        let is_tag = matches!(place.steps.last(), Some(&Step::Field(field)) if types.is_tag(field));
        if is_packed || is_tag {
            self.report.extension(
                Code::BadArgument,
                source.span,
                if is_tag {
                    "a tag as a `var` argument"
                } else {
                    "a part of a packed variable as a `var` argument"
                },
            );
        }
        Some(place)
    }

    fn argument(&mut self, parameter: VarId, source: &tree::Expr) -> Option<Argument> {
        let wanted = self.program.variables[parameter].ty;
        match self.program.variables[parameter].role {
            Role::RoutineParameter(prototype) => {
                self.pass(prototype, source).map(Argument::Routine)
            }
            Role::VarParameter => {
                let place = self.var_argument(source)?;
                let types = &self.program.types;
                if !self
                    .compatibility
                    .identical(&self.program.types, place.ty, wanted)
                    && !types.is_error(wanted)
                {
                    let (given, declared) = (
                        Expr::load(place.clone()),
                        name_of(&self.program, &self.rules, parameter),
                    );
                    self.wrong_type(Code::BadArgument, &given, "a variable of exactly ", wanted)
                        .related(declared.span, "this is a `var` parameter");
                }
                Some(Argument::Var(place))
            }
            _ => {
                let value = self.value_for(wanted, source);
                Some(Argument::Value(self.assigned_value(
                    Code::BadArgument,
                    wanted,
                    value,
                )))
            }
        }
    }

    /// `this` is the object of a method, which is not written among the arguments.
    pub fn open_call(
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
        let place = match self.program.variables[parameter].qualifier {
            Qualifier::Const => self.lent_to_read(source),
            _ => self.var_argument(source),
        }?;
        let (types, wanted) = (&self.program.types, self.program.variables[parameter].ty);
        let value = Expr::load(place.clone());
        if self
            .compatibility
            .identical(&self.program.types, place.ty, wanted)
            || types.is_untyped(wanted)
            || types.is_error(wanted)
            || types.is_varying(wanted) && types.is_varying(place.ty)
            || types.are_related(wanted, place.ty)
        {
            return Some(place);
        } else if types.is_pointer(wanted)
            && self.compatibility.assignable(&self.program, wanted, &value)
        {
            return Some(cast(&self.program.types, place, wanted));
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
            value = Expr::load(cast(
                &self.program.types,
                self.loops.declared_variable(&self.program, only),
                ty,
            ));
        }
        let types = &self.program.types;
        let is_array = types.index(value.ty).is_some()
            && !types.is_varying(value.ty)
            && types.same(types.inner(value.ty), element);
        let Some(place) = value.place().filter(|_| is_array) else {
            self.wrong_type(Code::BadArgument, &value, "", wanted);
            return None;
        };
        if !self.parameters.is_copied(parameter) && !self.changes.is_read_only(parameter) {
            self.changes
                .require_changeable(&self.program, &mut self.report, place);
        }
        Some(place.clone())
    }
}
