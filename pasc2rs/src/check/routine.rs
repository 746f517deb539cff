//! Checks the declarations of procedures and functions.

use super::Checker;
use super::input_output::OUTPUT;
use super::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Note, Notes, Operand, Role, Routine, RoutineId, Service, Stmt, StmtKind, TypeId, TypeKind,
    VarId,
};
use crate::syntax::tree::{self, Group, Heading, Name, Parameter};

impl Checker<'_> {
    pub(super) fn routine(&mut self, source: &tree::Routine) {
        if source.owner.is_some() {
            return self.method_body(source);
        }
        let name = &source.heading.name;
        let announced = match self.scopes.local(name) {
            Some((Meaning::Routine(routine), _)) if self.forward.contains(routine) => {
                Some(*routine)
            }
            _ => None,
        };
        let routine = match announced {
            Some(routine) => {
                self.complete(routine, source);
                routine
            }
            None => {
                let routine = self.heading(name, &source.heading, false);
                self.declare(name, Meaning::Routine(routine));
                routine
            }
        };
        self.routine_body(routine, source, announced.is_some());
    }

    pub(super) fn routine_body(
        &mut self,
        routine: RoutineId,
        source: &tree::Routine,
        is_announced: bool,
    ) {
        let name = &source.heading.name;
        if self.replace_for_hardware(routine, source) {
            return;
        }
        let declared = &mut self.program.routines[routine];
        let new_paragraph = (is_announced && !self.rules.repeats_headings).then_some(Note::Blank);
        declared
            .notes
            .extend(new_paragraph.into_iter().chain(source.notes.clone()));
        let Some(block) = &source.block else {
            declared.notes.extend(source.closing.clone());
            declared.is_external = source.is_external;
            // What Rust writes must not overtake what is still buffered here.
            if source.is_external && !self.is_hosted && !self.rules.has_system_unit {
                let output =
                    Operand::Changed(self.program.whole(self.standard_files[OUTPUT], name.span));
                let kind = StmtKind::Service(Service {
                    name: ".flush",
                    operands: vec![output],
                    is_pure: false,
                });
                self.program.routines[routine].body = vec![Stmt {
                    kind,
                    span: name.span,
                }];
            }
            self.forward
                .extend((!source.is_external).then_some(routine));
            return;
        };
        declared.closing = source.closing.clone();
        declared.span = name.span;
        self.within(routine, |checker| {
            for parameter in checker.program.routines[routine].parameters.clone() {
                let name = checker.name_of(parameter);
                checker.scopes.insert(&name, Meaning::Variable(parameter));
                checker.declare_bounds(parameter, |checker, name, meaning| {
                    checker.scopes.insert(name, meaning)
                });
            }
            checker.block(block);
            checker.warn_of_unused_names();
        });
        if self.settle_hardware(routine) {
            return;
        }
        if self.program.routines[routine]
            .result
            .is_some_and(|result| !self.assigned.contains(&result))
            && !self.damage.mentions(&name.text)
            && !name.is_missing()
        {
            let message = format!("the function `{}` never sets its result", name.text);
            if self.rules.refuses_extensions {
                self.error(None, name.span, message)
            } else {
                self.diagnostics.warning(name.span, message)
            }
            .help(format!("assign it, as in `{} := ...`", name.text));
        }
    }

    pub(super) fn within(&mut self, routine: RoutineId, check: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.routine, routine);
        self.scopes.open();
        check(self);
        self.scopes.close();
        self.routine = outer;
    }

    /// Checks the heading that comes with the body of a `forward` routine.
    fn complete(&mut self, routine: RoutineId, source: &tree::Routine) {
        self.forward.retain(|&other| other != routine);
        let (first, heading) = (&self.program.routines[routine], &source.heading);
        let (code, problem) = if source.block.is_none() && !source.is_external {
            (Code::ForwardTwice, "is declared `forward` twice")
        } else if heading.is_function != first.result.is_some() {
            (Code::NotForward, "was announced as another kind of routine")
        } else if self.rules.repeats_headings {
            return self.require_same_heading(routine, heading);
        } else if heading.parameters.is_some() {
            (
                Code::ParametersRepeated,
                "is `forward`, so its parameters are not repeated",
            )
        } else if heading.result.is_some() {
            (
                Code::ResultRepeated,
                "is `forward`, so its result type is not repeated",
            )
        } else {
            return;
        };
        let (message, first) = (format!("`{}` {problem}", heading.name.text), first.span);
        self.error(code, heading.name.span, message)
            .related(first, "declared `forward` here");
    }

    pub(super) fn heading(
        &mut self,
        name: &Name,
        heading: &Heading,
        is_prototype: bool,
    ) -> RoutineId {
        let routine = self.program.routines.add(Routine {
            name: name.text.clone(),
            span: name.span,
            parent: Some(self.routine),
            is_prototype,
            ..Routine::default()
        });
        if is_prototype && heading.parameters.is_none() && self.rules.infers_parameter_lists {
            self.passings.leave_open(routine);
        }
        let result = heading.is_function.then(|| self.result_type(heading));
        self.within(routine, |checker| {
            let mut parameters = Vec::new();
            for (section, parameter) in heading.parameters.iter().flatten().enumerate() {
                let first = parameters.len();
                checker.parameter(parameter, &mut parameters);
                checker.sections.extend(
                    parameters[first..]
                        .iter()
                        .map(|&parameter| (parameter, section)),
                );
            }
            for &parameter in &parameters {
                checker.declare(&checker.name_of(parameter), Meaning::Variable(parameter));
                checker.declare_bounds(parameter, Self::declare);
            }

            let result =
                result.map(|ty| checker.invent_variable("result", name.span, ty, Role::Result));
            let declared = &mut checker.program.routines[routine];
            (declared.parameters, declared.result) = (parameters, result);
        });
        if self.rules.repeats_headings {
            self.note_heading(routine, heading);
        }
        // A heading may stand among types whose pointers still wait for their targets.
        if self.pointers.is_empty() {
            self.settle_types();
        }
        routine
    }

    fn result_type(&mut self, heading: &Heading) -> TypeId {
        let Some(source) = &heading.result else {
            if !heading.name.is_missing() {
                let message = format!("the function `{}` has no result type", heading.name.text);
                self.error(Code::MissingResultType, heading.name.span, message);
            }
            return TypeId::ERROR;
        };
        let ty = self.type_in_heading(source);
        let types = &self.program.types;
        if self.rules.returns_structured_types && !matches!(types.kind(ty), TypeKind::File(_))
            || types.is_scalar(ty)
            || types.is_error(ty)
        {
            return ty;
        }
        let message = format!("a function cannot return {}", self.describe(ty));
        self.error(Code::BadResultType, source.span, message)
            .help("a result is a scalar, a subrange or a pointer");
        TypeId::ERROR
    }

    pub(super) fn type_in_heading(&mut self, source: &tree::Type) -> TypeId {
        use tree::TypeKind::{Error, Named, OpenArray, Untyped, UntypedFile};
        if !matches!(
            source.kind,
            Named(_) | OpenArray(_) | Untyped | UntypedFile | Error
        ) {
            self.error(
                Code::IdentifierExpected,
                source.span,
                "expected the name of a type",
            )
            .help("declare this type under `type`, and name it here");
        }
        self.ty(source)
    }

    fn parameter(&mut self, source: &Parameter, parameters: &mut Vec<VarId>) {
        let first = parameters.len();
        match source {
            Parameter::Const(group) | Parameter::Value(group)
                if matches!(
                    group.ty.kind,
                    tree::TypeKind::OpenArray(_) | tree::TypeKind::Untyped
                ) =>
            {
                self.group(group, Role::VarParameter, parameters);
                self.copied.extend(
                    parameters[first..]
                        .iter()
                        .filter(|_| matches!(source, Parameter::Value(_)))
                        .filter(|_| !matches!(group.ty.kind, tree::TypeKind::Untyped)),
                );
            }
            Parameter::Value(group) | Parameter::Const(group) => {
                self.group(group, Role::ValueParameter, parameters)
            }
            Parameter::Var(group) => self.group(group, Role::VarParameter, parameters),
            Parameter::Routines(names, heading) => {
                for name in names {
                    let role = Role::RoutineParameter(self.heading(name, heading, true));
                    parameters.push(self.add_variable(name, Notes::new(), TypeId::NIL, role));
                }
            }
        }
        self.turbo_parameters(source, &parameters[first..]);
    }

    pub(super) fn refuse_file_by_value(&mut self, group: &Group) {
        self.error(
            Code::FileByValue,
            group.ty.span,
            "a file cannot be passed by value",
        )
        .help("make it a `var` parameter");
    }

    fn group(&mut self, group: &Group, role: Role, parameters: &mut Vec<VarId>) {
        let (mut bounds, first) = (Vec::new(), parameters.len());
        let ty = self.schema(&group.ty, &mut bounds);
        if role == Role::ValueParameter && self.program.types.holds_file(ty) {
            self.refuse_file_by_value(group);
        }
        for (name, notes) in &group.names {
            let passed = if bounds.is_empty() {
                role
            } else {
                Role::VarParameter
            };
            parameters.push(self.add_variable(name, notes.clone(), ty, passed));
            self.copied
                .extend(parameters.last().filter(|_| passed != role));
        }
        self.bounds.insert(parameters[first], bounds);
    }
}
