//! Headings that come before their bodies: each needs a body, whose heading must agree with it.

use crate::check::Checker;
use crate::check::report::Reporter;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::dialect::Rules;
use crate::model::{Program, RoutineId, TypeId};
use crate::syntax::tree::{self, Heading, Parameter};
use std::collections::HashMap;
use std::mem::{Discriminant, discriminant};

/// A heading as it was written.
pub(crate) struct Outline {
    parameters: Vec<Formal>,
    result: Option<WrittenType>,
}

struct Formal {
    name: tree::Name,
    passing: Discriminant<Parameter>,
    ty: WrittenType,
}

#[derive(PartialEq)]
enum WrittenType {
    Named(TypeId),
    OpenArray(Box<WrittenType>),
    Untyped,
    /// Wrong, and reported as such.
    Unknown,
}

impl WrittenType {
    fn agrees(&self, other: &Self) -> bool {
        self == other || [self, other].contains(&&Self::Unknown)
    }
}

#[derive(Default)]
pub(crate) struct Headings {
    /// The routines of the current block that have a heading, and no body yet.
    forward: Vec<RoutineId>,
    /// What each routine's first heading says, which a later one must repeat.
    outlines: HashMap<RoutineId, Outline>,
}

impl Headings {
    pub fn await_body(&mut self, routine: RoutineId) {
        self.forward.push(routine);
    }

    pub fn lacks_body(&self, routine: RoutineId) -> bool {
        self.forward.contains(&routine)
    }

    pub fn note_body(&mut self, routine: RoutineId) {
        self.forward.retain(|&other| other != routine);
    }

    /// Gives the routines that wait in the block around, for `require_bodies` to put back.
    pub fn open_block(&mut self) -> Vec<RoutineId> {
        std::mem::take(&mut self.forward)
    }

    pub fn require_bodies(
        &mut self,
        program: &Program,
        rules: &Rules,
        report: &mut Reporter,
        outer_forward: Vec<RoutineId>,
    ) {
        for routine in std::mem::replace(&mut self.forward, outer_forward) {
            let routine = &program.routines[routine];
            let how = if rules.repeats_headings {
                "declared"
            } else {
                "declared `forward`"
            };
            let message = format!("`{}` is {how}, but has no body", routine.name);
            report.error(Code::UnsatisfiedForward, routine.span, message);
        }
    }
}

impl Checker<'_> {
    /// Checks the heading that comes with the body of a `forward` routine.
    pub fn complete(&mut self, routine: RoutineId, source: &tree::Routine) {
        self.headings.note_body(routine);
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
        self.report
            .error(code, heading.name.span, message)
            .related(first, "declared `forward` here");
    }

    fn written_type(&self, source: &tree::Type) -> WrittenType {
        let types = &self.program.types;
        match &source.kind {
            tree::TypeKind::Named(name) => match self.find(name) {
                Some(Meaning::Type(ty)) if types.is_real(ty) => {
                    WrittenType::Named(types.resolve(ty))
                }
                Some(Meaning::Type(ty)) if !types.is_error(ty) => {
                    WrittenType::Named(types.class(ty))
                }
                _ => WrittenType::Unknown,
            },
            tree::TypeKind::UntypedFile => WrittenType::Named(TypeId::UNTYPED_FILE),
            tree::TypeKind::OpenArray(element) => {
                WrittenType::OpenArray(Box::new(self.written_type(element)))
            }
            tree::TypeKind::Untyped => WrittenType::Untyped,
            _ => WrittenType::Unknown,
        }
    }

    fn outline(&self, heading: &Heading) -> Outline {
        let mut parameters = Vec::new();
        for parameter in heading.parameters.iter().flatten() {
            if let Parameter::Value(group) | Parameter::Var(group) | Parameter::Const(group) =
                parameter
            {
                parameters.extend(group.names.iter().map(|(name, _)| Formal {
                    name: name.clone(),
                    passing: discriminant(parameter),
                    ty: self.written_type(&group.ty),
                }));
            }
        }
        let result = heading
            .result
            .as_ref()
            .map(|result| self.written_type(result));
        Outline { parameters, result }
    }

    pub fn note_heading(&mut self, routine: RoutineId, heading: &Heading) {
        let outline = self.outline(heading);
        self.headings.outlines.insert(routine, outline);
    }

    /// The heading of a body may leave out what an earlier one said, but may not differ from it.
    pub fn require_same_heading(&mut self, routine: RoutineId, heading: &Heading) {
        let (Some(first), second) = (self.headings.outlines.get(&routine), self.outline(heading))
        else {
            return;
        };
        let mut pairs = first.parameters.iter().zip(&second.parameters);
        let differing = pairs.find(|(one, other)| {
            one.name.key != other.name.key
                || one.passing != other.passing
                || !one.ty.agrees(&other.ty)
        });
        let results = first.result.as_ref().zip(second.result.as_ref());
        let (span, what) = if let Some((_, other)) = differing {
            (other.name.span, "this parameter")
        } else if heading.parameters.is_some() && first.parameters.len() != second.parameters.len()
        {
            (heading.name.span, "the number of parameters")
        } else if heading.is_function != first.result.is_some()
            || results.is_some_and(|(one, other)| !one.agrees(other))
        {
            (heading.name.span, "the result")
        } else {
            return;
        };
        let declared = &self.program.routines[routine];
        let (message, earlier) = (
            format!(
                "{what} is not as in the first heading of `{}`",
                declared.name
            ),
            declared.span,
        );
        self.report
            .error(Code::ParametersRepeated, span, message)
            .related(earlier, "that is here");
    }
}
