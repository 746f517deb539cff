//! Checks calls, and the arguments of the routines that the program declares.

use super::predefined::Predefined;
use super::scope::Meaning;
use super::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::{
    Argument, Call, Callee, Expr, ExprKind, Place, Role, Step, Stmt, StmtKind, VarId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

impl Checker<'_> {
    pub(super) fn callee(&self, meaning: &Meaning) -> Option<Callee> {
        match *meaning {
            Meaning::Routine(routine) => Some(Callee::Routine(routine)),
            Meaning::Variable(v) if self.is_formal_routine(v) => Some(Callee::Formal(v)),
            _ => None,
        }
    }

    pub(super) fn procedure_call(
        &mut self,
        name: &Name,
        arguments: &[tree::Argument],
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        if self.rules.has_general_designators
            && let Some(kind) = self.turbo_procedure(name, arguments, span, out)
        {
            return kind;
        }
        let meaning = self.look_up(name);
        if !matches!(
            meaning,
            Meaning::Predefined(Predefined::Write { .. } | Predefined::Message) | Meaning::Unknown
        ) {
            self.refuse_widths(arguments);
        }
        let is_function = match (self.callee(&meaning), &meaning) {
            (Some(callee), _) => {
                if self.program.routines[self.program.heading(callee)]
                    .result
                    .is_none()
                {
                    return Some(StmtKind::Call(self.call(callee, name, arguments, span)));
                }
                true
            }
            (
                _,
                Meaning::Predefined(
                    Predefined::Function(_)
                    | Predefined::Eof
                    | Predefined::Eoln
                    | Predefined::System { is_function: true },
                ),
            ) => true,
            (_, Meaning::Predefined(procedure)) => {
                return self.standard_procedure(*procedure, name, arguments, span, out);
            }
            _ => false,
        };
        if is_function {
            let message = format!("`{}` is a function, so its result must be used", name.text);
            self.error(Code::WrongClass, name.span, message);
        } else {
            self.wrong_class(name, &meaning, "a procedure");
        }
        self.check_alone(arguments);
        None
    }

    pub(super) fn function_call(
        &mut self,
        name: &Name,
        arguments: &[tree::Argument],
        span: Span,
    ) -> Expr {
        self.refuse_widths(arguments);
        if self.rules.has_general_designators
            && let Some(value) = self.turbo_function(name, arguments, span)
        {
            return value;
        }
        let meaning = self.look_up(name);
        let callee = self.callee(&meaning);
        let result = callee.and_then(|c| self.program.routines[self.program.heading(c)].result);
        match (callee.zip(result), &meaning) {
            (Some((callee, result)), _) => {
                let kind = ExprKind::Call(self.call(callee, name, arguments, span));
                let ty = self.program.variables[result].ty;
                return Expr { kind, ty, span };
            }
            (_, Meaning::Predefined(Predefined::Function(function))) => {
                if self.count_is(1, name, arguments, span) {
                    let operand = self.expression(&arguments[0].value);
                    return self.standard_function(*function, operand, span);
                }
            }
            (_, Meaning::Predefined(Predefined::System { is_function: true })) => {
                return self
                    .system_function(name, arguments, span)
                    .unwrap_or(wrong(span));
            }
            (_, Meaning::Predefined(test @ (Predefined::Eof | Predefined::Eoln))) => {
                return self
                    .file_test(*test, name, arguments, span)
                    .unwrap_or(wrong(span));
            }
            _ if callee.is_some() || matches!(meaning, Meaning::Predefined(_)) => {
                let message = format!("`{}` is a procedure, which has no result", name.text);
                self.error(Code::WrongClass, name.span, message);
            }
            _ => self.wrong_class(name, &meaning, "a function"),
        }
        self.check_alone(arguments);
        wrong(span)
    }

    /// Finds the errors inside arguments whose parameters are unknown.
    pub(super) fn check_alone(&mut self, arguments: &[tree::Argument]) {
        for argument in arguments {
            match &argument.value.kind {
                tree::ExprKind::Name(name) => drop(self.look_up(name)),
                _ => drop(self.expression(&argument.value)),
            }
        }
    }

    pub(super) fn refuse_widths(&mut self, arguments: &[tree::Argument]) {
        for width in arguments.iter().filter_map(|a| a.width.as_ref()) {
            let message = "only `write` and `writeln` take field widths";
            self.error(Code::IllegalSymbol, width.span, message);
        }
    }

    pub(super) fn count_is<T>(
        &mut self,
        wanted: usize,
        name: &Name,
        arguments: &[T],
        span: Span,
    ) -> bool {
        let given = arguments.len();
        if given != wanted && !self.damage.mentions(&name.text) {
            let plural = if wanted == 1 { "" } else { "s" };
            let message = format!(
                "`{}` takes {wanted} argument{plural}, not {given}",
                name.text
            );
            let declared = self.scopes.declaration(name);
            let error = self.error(Code::ArgumentCount, span, message);
            if let Some(declared) = declared {
                error.related(declared, "declared here");
            }
        }
        given == wanted
    }

    fn call(
        &mut self,
        callee: Callee,
        name: &Name,
        sources: &[tree::Argument],
        span: Span,
    ) -> Call {
        if self.rules.has_open_parameters {
            return self.turbo_call(self.program.heading(callee), None, name, sources, span);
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
                        && !self.identical(ty, place.ty)
                    {
                        self.error(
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

    pub(super) fn var_argument(&mut self, source: &tree::Expr) -> Option<Place> {
        if let tree::ExprKind::Name(name) = &source.kind
            && let Some(Meaning::Constant(_) | Meaning::Member(..)) = self.find(name)
        {
            self.error(Code::VariableExpected, source.span, "expected a variable");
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
            self.extension(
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

    pub(super) fn argument(&mut self, parameter: VarId, source: &tree::Expr) -> Option<Argument> {
        let wanted = self.program.variables[parameter].ty;
        match self.program.variables[parameter].role {
            Role::RoutineParameter(prototype) => {
                self.pass(prototype, source).map(Argument::Routine)
            }
            Role::VarParameter => {
                let place = self.var_argument(source)?;
                let types = &self.program.types;
                if !self.identical(place.ty, wanted) && !types.is_error(wanted) {
                    let (given, declared) = (Expr::load(place.clone()), self.name_of(parameter));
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
}
