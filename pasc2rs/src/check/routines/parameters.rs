//! Checks the parameters in a heading.

use super::conformant::Bounds;
use crate::check::Checker;
use crate::check::report::Reporter;
use crate::diagnostic::Code;
use crate::model::{Notes, Program, Qualifier, Role, TypeId, TypeKind, VarId};
use crate::syntax::tree::{self, Group, Heading, Parameter};
use std::collections::{HashMap, HashSet};

/// What the model does not keep about a parameter.
#[derive(Default)]
pub(crate) struct Parameters {
    /// The bounds of the first parameter of each section with a conformant array.
    bounds: HashMap<VarId, Vec<Bounds>>,
    /// The conformant parameters that are passed by value.
    copied: HashSet<VarId>,
    /// The number of each parameter's section in its list.
    sections: HashMap<VarId, usize>,
}

impl Parameters {
    pub fn bounds(&self, parameter: VarId) -> Vec<Bounds> {
        self.bounds.get(&parameter).cloned().unwrap_or_default()
    }

    pub fn is_copied(&self, parameter: VarId) -> bool {
        self.copied.contains(&parameter)
    }

    pub fn section(&self, parameter: VarId) -> Option<usize> {
        self.sections.get(&parameter).copied()
    }

    pub fn into_copied(self) -> HashSet<VarId> {
        self.copied
    }
}

impl Checker<'_> {
    pub fn parameter_list(&mut self, heading: &Heading) -> Vec<VarId> {
        let mut parameters = Vec::new();
        for (section, parameter) in heading.parameters.iter().flatten().enumerate() {
            let first = parameters.len();
            self.parameter(parameter, &mut parameters);
            let added = parameters[first..].iter();
            self.parameters
                .sections
                .extend(added.map(|&parameter| (parameter, section)));
        }
        parameters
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
                self.parameters.copied.extend(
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
        self.qualify_parameters(source, &parameters[first..]);
    }

    fn group(&mut self, group: &Group, role: Role, parameters: &mut Vec<VarId>) {
        let (mut bounds, first) = (Vec::new(), parameters.len());
        let ty = self.schema(&group.ty, &mut bounds);
        if role == Role::ValueParameter && self.program.types.holds_file(ty) {
            refuse_file_by_value(&mut self.report, group);
        }
        for (name, notes) in &group.names {
            let passed = if bounds.is_empty() {
                role
            } else {
                Role::VarParameter
            };
            parameters.push(self.add_variable(name, notes.clone(), ty, passed));
            self.parameters
                .copied
                .extend(parameters.last().filter(|_| passed != role));
        }
        self.parameters.bounds.insert(parameters[first], bounds);
    }

    /// Takes the parameters of one section.
    fn qualify_parameters(&mut self, source: &Parameter, parameters: &[VarId]) {
        let group = match source {
            Parameter::Routines(_, heading) if !self.rules.has_routine_parameters => {
                let message = "Turbo Pascal takes no routine's heading as a parameter";
                self.report
                    .error(Code::BadParameterList, heading.name.span, message)
                    .help(
                        "declare a procedural type, as in `type Curve = function(x: Real): Real`",
                    );
                return;
            }
            Parameter::Var(group) if self.rules.has_open_parameters => {
                let is_open = matches!(&group.ty.kind, tree::TypeKind::Named(name)
                    if name.key == "openstring" || self.program.directives_at(name.span).opens_strings);
                if is_open && self.program.variables[parameters[0]].ty == TypeId::STRING {
                    qualify(&mut self.program, parameters, Qualifier::OpenString);
                }
                return;
            }
            Parameter::Routines(..) | Parameter::Var(_) => return,
            Parameter::Value(group) => group,
            Parameter::Const(group) => {
                for &parameter in parameters {
                    self.changes.forbid(parameter);
                }
                qualify(&mut self.program, parameters, Qualifier::Const);
                group
            }
        };
        let first = &self.program.variables[parameters[0]];
        // The files of `System` are handles, which `holds_file` does not count.
        if self.rules.has_system_unit
            && first.role == Role::ValueParameter
            && matches!(self.program.types.kind(first.ty), TypeKind::File(_))
        {
            refuse_file_by_value(&mut self.report, group);
        }
    }
}

fn refuse_file_by_value(report: &mut Reporter, group: &Group) {
    report
        .error(
            Code::FileByValue,
            group.ty.span,
            "a file cannot be passed by value",
        )
        .help("make it a `var` parameter");
}

fn qualify(program: &mut Program, parameters: &[VarId], qualifier: Qualifier) {
    for &parameter in parameters {
        program.variables[parameter].qualifier = qualifier;
    }
}
