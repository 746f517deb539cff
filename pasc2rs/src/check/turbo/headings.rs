//! What Turbo Pascal demands of a heading, and of the uses of its `const` parameters.

use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{Place, Qualifier, Role, RoutineId, TypeId, TypeKind, VarId};
use crate::syntax::tree::{self, Heading, Parameter};
use std::mem::{Discriminant, discriminant};

/// A heading as it was written.
pub(super) struct Outline {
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

impl Checker<'_> {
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

    pub(in crate::check) fn note_heading(&mut self, routine: RoutineId, heading: &Heading) {
        let outline = self.outline(heading);
        self.turbo.headings.insert(routine, outline);
    }

    /// The heading of a body may leave out what an earlier one said, but may not differ from it.
    pub(in crate::check) fn require_same_heading(&mut self, routine: RoutineId, heading: &Heading) {
        let (Some(first), second) = (self.turbo.headings.get(&routine), self.outline(heading))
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
        self.error(Code::ParametersRepeated, span, message)
            .related(earlier, "that is here");
    }

    /// Takes the parameters of one section.
    pub(in crate::check) fn turbo_parameters(&mut self, source: &Parameter, parameters: &[VarId]) {
        let group = match source {
            Parameter::Routines(_, heading) if !self.rules.has_routine_parameters => {
                let message = "Turbo Pascal takes no routine's heading as a parameter";
                self.error(Code::BadParameterList, heading.name.span, message)
                    .help(
                        "declare a procedural type, as in `type Curve = function(x: Real): Real`",
                    );
                return;
            }
            Parameter::Var(group) if self.rules.has_open_parameters => {
                let is_open = matches!(&group.ty.kind, tree::TypeKind::Named(name) if name.key == "openstring" || self.program.is_on('P', name.span));
                if is_open && self.program.variables[parameters[0]].ty == TypeId::STRING {
                    self.qualify(parameters, Qualifier::OpenString);
                }
                return;
            }
            Parameter::Routines(..) | Parameter::Var(_) => return,
            Parameter::Value(group) => group,
            Parameter::Const(group) => {
                self.turbo.unchangeable.extend(parameters);
                self.qualify(parameters, Qualifier::Const);
                group
            }
        };
        let first = &self.program.variables[parameters[0]];
        // The files of `System` are handles, which `holds_file` does not count.
        if self.rules.has_system_unit
            && first.role == Role::ValueParameter
            && matches!(self.program.types.kind(first.ty), TypeKind::File(_))
        {
            self.refuse_file_by_value(group);
        }
    }

    fn qualify(&mut self, parameters: &[VarId], qualifier: Qualifier) {
        for &parameter in parameters {
            self.program.variables[parameter].qualifier = qualifier;
        }
    }

    pub(in crate::check) fn require_changeable(&mut self, place: &Place) {
        if self.turbo.unchangeable.contains(&place.variable) {
            let variable = &self.program.variables[place.variable];
            let what = if let Role::Setting(_) = variable.role {
                "only for reading"
            } else if variable.role == Role::Declared {
                "a constant"
            } else {
                "a `const` parameter"
            };
            let (message, declared) = (
                format!("`{}` is {what}, so it cannot be changed", variable.name),
                variable.span,
            );
            self.error(Code::VariableExpected, place.span, message)
                .related(declared, "declared here");
        }
    }

    /// A variable that is passed to what can only read it.
    pub(super) fn lent_to_read(&mut self, source: &tree::Expr) -> Option<Place> {
        let unchangeable = std::mem::take(&mut self.turbo.unchangeable);
        let place = self.var_argument(source);
        self.turbo.unchangeable = unchangeable;
        place
    }
}
