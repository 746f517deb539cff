//! Checks the declarations of procedures and functions.

mod conformant;
pub(crate) mod headings;
pub(crate) mod parameters;
pub(crate) mod passing;
pub(crate) mod procedural;

use super::Checker;
use super::names::name_of;
use super::scope::Meaning;
use super::warnings::warn_of_unused_names;
use crate::diagnostic::Code;
use crate::model::{Note, Role, Routine, RoutineId, TypeId, TypeKind};
use crate::syntax::tree::{self, Heading, Name};

impl Checker<'_> {
    pub fn routine(&mut self, source: &tree::Routine) {
        if source.owner.is_some() {
            return self.method_body(source);
        }
        let name = &source.heading.name;
        let announced = match self.scopes.local(name) {
            Some((Meaning::Routine(routine), _)) if self.headings.lacks_body(*routine) => {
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

    pub fn routine_body(&mut self, routine: RoutineId, source: &tree::Routine, is_announced: bool) {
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
            if source.is_external
                && let Some(flush) = self.standard_files.flush(&self.program, name.span)
            {
                self.program.routines[routine].body = vec![flush];
            }
            if !source.is_external {
                self.headings.await_body(routine);
            }
            return;
        };
        declared.closing = source.closing.clone();
        declared.span = name.span;
        self.within(routine, |checker| {
            for parameter in checker.program.routines[routine].parameters.clone() {
                let name = name_of(&checker.program, &checker.rules, parameter);
                checker.scopes.insert(&name, Meaning::Variable(parameter));
                checker.declare_bounds(parameter, |checker, name, meaning| {
                    checker.scopes.insert(name, meaning)
                });
            }
            checker.block(block);
            warn_of_unused_names(
                &checker.program,
                &checker.scopes,
                &mut checker.report,
                checker.routine,
            );
        });
        if self
            .hardware
            .settle(&mut self.program, &mut self.report, routine)
        {
            return;
        }
        if self.program.routines[routine]
            .result
            .is_some_and(|result| !self.changes.is_result_set(result))
            && !self.report.damage().mentions(&name.text)
            && !name.is_missing()
        {
            let message = format!("the function `{}` never sets its result", name.text);
            if self.rules.refuses_extensions {
                self.report.error(None, name.span, message)
            } else {
                self.report.warning(name.span, message)
            }
            .help(format!("assign it, as in `{} := ...`", name.text));
        }
    }

    pub fn within(&mut self, routine: RoutineId, check: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.routine, routine);
        self.scopes.open();
        check(self);
        self.scopes.close();
        self.routine = outer;
    }

    pub fn heading(&mut self, name: &Name, heading: &Heading, is_prototype: bool) -> RoutineId {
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
            let parameters = checker.parameter_list(heading);
            for &parameter in &parameters {
                checker.declare(
                    &name_of(&checker.program, &checker.rules, parameter),
                    Meaning::Variable(parameter),
                );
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
        if !self.tables.has_pending_pointers() {
            self.settle_types();
        }
        routine
    }

    fn result_type(&mut self, heading: &Heading) -> TypeId {
        let Some(source) = &heading.result else {
            if !heading.name.is_missing() {
                let message = format!("the function `{}` has no result type", heading.name.text);
                self.report
                    .error(Code::MissingResultType, heading.name.span, message);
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
        self.report
            .error(Code::BadResultType, source.span, message)
            .help("a result is a scalar, a subrange or a pointer");
        TypeId::ERROR
    }

    pub fn type_in_heading(&mut self, source: &tree::Type) -> TypeId {
        use tree::TypeKind::{Error, Named, OpenArray, Untyped, UntypedFile};
        if !matches!(
            source.kind,
            Named(_) | OpenArray(_) | Untyped | UntypedFile | Error
        ) {
            self.report
                .error(
                    Code::IdentifierExpected,
                    source.span,
                    "expected the name of a type",
                )
                .help("declare this type under `type`, and name it here");
        }
        self.ty(source)
    }

    /// Whether the heading says that only a PC can run the routine, so that it is done with.
    fn replace_for_hardware(&mut self, routine: RoutineId, source: &tree::Routine) -> bool {
        let Some((span, what)) = source.hardware else {
            return false;
        };
        self.headings.note_body(routine);
        self.program.routines[routine]
            .notes
            .extend(source.notes.clone());
        self.within(routine, |checker| {
            checker.hardware.refuse(
                &checker.program,
                &mut checker.report,
                checker.routine,
                span,
                what,
            )
        });
        self.hardware
            .settle(&mut self.program, &mut self.report, routine);
        true
    }
}
