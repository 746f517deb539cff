//! Checks blocks: their constants, types and variables, and the files of the heading.

use super::scope::Meaning;
use super::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::Stmt;
use crate::model::{Binding, Constant, Expr, ExprKind, Named, Role, RoutineId, TypeKind, VarId};
use crate::source::Span;
use crate::syntax::tree::{self, Definition, Group, HeadingFile, Name, Part};
use std::collections::HashMap;

/// Where a block declares each name, and whether it is a routine's.
fn declared_names(block: &tree::Block) -> HashMap<String, (Span, bool)> {
    let names = block.parts.iter().flat_map(|part| {
        let names: Vec<&Name> = match part {
            Part::Constants(list) => list.iter().map(|constant| &constant.name).collect(),
            Part::Types(list) => list.iter().map(|ty| &ty.name).collect(),
            Part::Variables(groups) => {
                let names = groups.iter().flat_map(|group| &group.names);
                names.map(|(name, _)| name).collect()
            }
            Part::Routine(routine) if routine.owner.is_some() => Vec::new(),
            Part::Routine(routine) => vec![&routine.heading.name],
            Part::Initialised(constant) => vec![&constant.name],
            Part::Labels(_) | Part::Values(_) => Vec::new(),
        };
        let is_routine = matches!(part, Part::Routine(_));
        names
            .into_iter()
            .map(move |name| (name.key.clone(), (name.span, is_routine)))
    });
    names.collect()
}

impl Checker<'_> {
    pub(super) fn block(&mut self, block: &tree::Block) {
        let outer_forward = std::mem::take(&mut self.forward);
        self.labels.open();
        self.scopes.announced.push(declared_names(block));
        let mut body = Vec::new();
        for parameter in self.program.routines[self.routine].parameters.clone() {
            self.find_bounds(parameter, &mut body);
        }

        self.parts(&block.parts, &mut body);
        self.require_bodies(outer_forward);
        body.extend(self.statements(&block.body));
        let start = block
            .body
            .iter()
            .find(|statement| !matches!(statement.kind, tree::StmtKind::Note(_)))
            .map_or(usize::MAX, |first| first.span.start);
        let mut dumps = self
            .switches
            .iter()
            .filter(|&&(at, letter, _)| letter == 'P' && at < start);
        let routine = &mut self.program.routines[self.routine];
        (routine.body, routine.is_quiet) =
            (body, dumps.next_back().is_some_and(|&(.., is_on)| !is_on));
        self.close_labels();
        self.scopes.announced.pop();
    }

    pub(super) fn parts(&mut self, parts: &[Part], body: &mut Vec<Stmt>) {
        for part in parts {
            match part {
                Part::Labels(labels) => self.declare_labels(labels),
                Part::Constants(constants) => constants.iter().for_each(|c| self.define(c)),
                Part::Types(types) => types.iter().for_each(|t| self.define_type(t)),
                Part::Variables(groups) => groups.iter().for_each(|g| self.variables(g)),
                Part::Values(values) => self.values(values, body),
                Part::Initialised(constant) => self.typed_constant(constant),
                Part::Routine(routine) => self.routine(routine),
            }
            self.settle_types();
        }
    }

    pub(super) fn require_bodies(&mut self, outer_forward: Vec<RoutineId>) {
        for routine in std::mem::replace(&mut self.forward, outer_forward) {
            let routine = &self.program.routines[routine];
            let how = if self.rules.repeats_headings {
                "declared"
            } else {
                "declared `forward`"
            };
            let message = format!("`{}` is {how}, but has no body", routine.name);
            self.error(Code::UnsatisfiedForward, routine.span, message);
        }
    }

    fn define(&mut self, definition: &Definition<tree::Expr>) {
        let value = self.constant(&definition.value);
        if self.rules.has_constant_expressions && self.define_as_variable(definition, &value) {
            return;
        }
        let constant = Constant {
            name: definition.name.text.clone(),
            span: Some(definition.name.span),
            notes: definition.notes.clone(),
            owner: self.routine,
            value,
            foreign: None,
        };
        let constant = self.program.constants.add(constant);
        self.declare(&definition.name, Meaning::Constant(constant));
    }

    pub(super) fn constant(&mut self, source: &tree::Expr) -> Expr {
        let value = self.expression(source);
        if self.rules.has_constant_expressions && self.is_computed_constant(&value) {
            return value;
        }
        let inside = if let tree::ExprKind::Signed(_, operand) = &source.kind {
            operand
        } else {
            source
        };
        if matches!(inside.kind, tree::ExprKind::Parenthesized(_)) {
            self.extension(
                Code::BadConstant,
                source.span,
                "parentheses around a constant",
            );
        }
        let unsigned = match &value.kind {
            ExprKind::Negate(operand) => operand,
            _ => &value,
        };
        if matches!(unsigned.kind, ExprKind::Literal(_) | ExprKind::Constant(_))
            && !self.program.types.is_pointer(value.ty)
        {
            return value;
        }
        if !self.program.types.is_error(value.ty) {
            self.error(Code::BadConstant, source.span, "this is not a constant")
                .help("a constant is a number, a string or the name of a constant");
        }
        wrong(source.span)
    }

    fn define_type(&mut self, definition: &Definition<tree::Type>) {
        if let tree::TypeKind::Object(object) = &definition.value.kind {
            return self.define_object(definition, object);
        }
        let named = Named {
            name: definition.name.text.clone(),
            notes: definition.notes.clone(),
            owner: Some(self.routine),
            target: self.defined_type(definition),
        };
        let span = definition.name.span;
        let ty = self.add_type(TypeKind::Named(Box::new(named)), span);
        self.declare(&definition.name, Meaning::Type(ty));
    }

    fn variables(&mut self, group: &Group) {
        let ty = self.ty(&group.ty);
        for (name, notes) in &group.names {
            if let Some(meaning) = self.absolute_variable(group, ty) {
                self.declare(name, meaning);
                continue;
            }
            let variable = self.add_variable(name, notes.clone(), ty, Role::Declared);
            self.declare(name, Meaning::Variable(variable));
        }
    }

    pub(super) fn require_in_heading(&mut self, file: VarId, span: Span) {
        let name = self.program.variables[file].name.clone();
        if let Some(heading) = self
            .heading
            .as_mut()
            .filter(|heading| !heading.contains(&name))
        {
            heading.push(name.clone());
            let program = self.program.routines[RoutineId::main()].name.clone();
            self.error(
                Code::Undeclared,
                span,
                format!("`{name}` is used, but the heading does not name it"),
            )
            .help(format!("add it, as in `program {program}({name});`"));
        }
    }

    pub(super) fn bind_files(&mut self, files: &[HeadingFile]) {
        let mut position = 0;
        for (at, HeadingFile { name, read_only }) in files.iter().enumerate() {
            if name.is_missing() {
                continue;
            }
            if let Some(earlier) = files[..at].iter().find(|f| f.name.key == name.key) {
                self.declared_twice(name, earlier.name.span);
                continue;
            }
            let declared = self.scopes.local(name).cloned();
            self.scopes.mention(name, false);
            match (&name.key[..], declared) {
                ("input" | "output", None) => {}
                ("input" | "output", Some((_, again))) => {
                    let message = format!("the standard file `{}` is declared again", name.text);
                    self.error(Code::StandardFileRedeclared, again.span, message)
                        .related(name.span, "the heading declares it");
                }
                (_, Some((Meaning::Variable(file), _))) => {
                    let (types, variable) =
                        (&self.program.types, &mut self.program.variables[file]);
                    if matches!(types.kind(variable.ty), TypeKind::File(_) | TypeKind::Error) {
                        position += 1;
                        variable.role = Role::File(Binding::External {
                            position,
                            read_only: *read_only,
                        });
                    } else if !self.rules.heading_takes_any_variable {
                        let message = format!("`{}` is in the heading, but is no file", name.text);
                        self.error(Code::UndeclaredExternalFile, name.span, message);
                    }
                }
                (_, Some((meaning, declared))) => {
                    let message = format!("`{}` is {}, not a file", name.text, meaning.describe());
                    self.error(Code::UndeclaredExternalFile, name.span, message)
                        .related(declared.span, "declared here");
                }
                _ if self.damage.mentions(&name.text) => {}
                _ => {
                    let message = format!("the file `{}` is not declared", name.text);
                    self.error(Code::UndeclaredExternalFile, name.span, message)
                        .help("declare it among the variables of the program");
                }
            }
        }
    }
}
