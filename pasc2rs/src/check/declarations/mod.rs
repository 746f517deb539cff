//! Checks blocks: their constants, types and variables.

mod typed_constants;
mod value_part;

use super::expressions::folding::is_computed_constant;
use super::scope::Meaning;
use super::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::{Constant, Expr, ExprKind, Named, Role, Stmt, TypeKind};
use crate::syntax::tree::{self, Definition, Group, Part};

impl Checker<'_> {
    pub fn block(&mut self, block: &tree::Block) {
        let outer_forward = self.headings.open_block();
        self.labels.open();
        self.scopes.announce(block);
        let mut body = Vec::new();
        for parameter in self.program.routines[self.routine].parameters.clone() {
            self.find_bounds(parameter, &mut body);
        }

        self.parts(&block.parts, &mut body);
        self.headings
            .require_bodies(&self.program, &self.rules, &mut self.report, outer_forward);
        body.extend(self.statements(&block.body));

        let routine = &mut self.program.routines[self.routine];
        (routine.body, routine.is_quiet) = (body, self.option_comments.is_quiet(&block.body));
        self.labels.close(&self.rules, &mut self.report);
        self.scopes.drop_announced();
    }

    pub fn parts(&mut self, parts: &[Part], body: &mut Vec<Stmt>) {
        for part in parts {
            match part {
                Part::Labels(labels) => {
                    self.labels
                        .declare(&mut self.program, &mut self.report, self.routine, labels)
                }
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

    pub fn constant(&mut self, source: &tree::Expr) -> Expr {
        let value = self.expression(source);
        if self.rules.has_constant_expressions
            && is_computed_constant(&self.program, &self.changes, &value)
        {
            return value;
        }
        let inside = if let tree::ExprKind::Signed(_, operand) = &source.kind {
            operand
        } else {
            source
        };
        if matches!(inside.kind, tree::ExprKind::Parenthesized(_)) {
            self.report.extension(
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
            self.report
                .error(Code::BadConstant, source.span, "this is not a constant")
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
}
