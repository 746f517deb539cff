//! Typed constants, which are variables of the program that start with a value.

use crate::check::Checker;
use crate::check::changes::Changes;
use crate::check::scope::Meaning;
use crate::check::types::record::fields_of;
use crate::diagnostic::Code;
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Expr, ExprKind, FieldId, Initial, Literal, Notes, Program, Qualifier, Role, RoutineId, TypeId,
    TypeKind, VarId,
};
use crate::syntax::tree::{self, Definition, Name};

impl Checker<'_> {
    /// Declares a name in the current block for a variable that lasts as long as the program.
    pub fn static_variable(&mut self, name: &Name, notes: &Notes, ty: TypeId) -> VarId {
        let variable = self.add_variable(name, notes.clone(), ty, Role::Declared);
        self.program.variables[variable].owner = RoutineId::main();
        self.declare(name, Meaning::Variable(variable));
        variable
    }

    fn start_with(&mut self, variable: VarId, initial: Option<Initial>) {
        self.program.variables[variable].qualifier = Qualifier::Initialized;
        self.program
            .initial_values
            .extend(initial.map(|initial| (variable, initial)));
    }

    pub fn typed_constant(
        &mut self,
        Definition {
            notes,
            name,
            value: (ty, initial),
        }: &Definition<(tree::Type, tree::Initial)>,
    ) {
        let ty = self.ty(ty);
        self.settle_types();
        let variable = self.static_variable(name, notes, ty);
        let initial = self.initial(ty, initial);
        self.start_with(variable, initial);
    }

    /// Whether a constant is kept in a variable: Rust has no constant for a set, and needs none for
    /// `nil`.
    pub fn define_as_variable(
        &mut self,
        definition: &Definition<tree::Expr>,
        value: &Expr,
    ) -> bool {
        let ty = match self.program.types.member(value.ty) {
            None if value.ty == TypeId::NIL => TypeId::POINTER,
            None => return false,
            Some(TypeId::INTEGER | TypeId::ERROR) => {
                self.add_type(TypeKind::Set(TypeId::BYTE), value.span)
            }
            Some(member) => self.add_type(TypeKind::Set(member), value.span),
        };
        let variable = self.static_variable(&definition.name, &definition.notes, ty);
        self.changes.forbid(variable);
        self.start_with(variable, Some(Initial::One(value.clone())));
        true
    }

    /// None if an error has been reported.
    fn initial(&mut self, ty: TypeId, source: &tree::Initial) -> Option<Initial> {
        let types = &self.program.types;
        let index = types.index(ty).filter(|_| !types.is_varying(ty));
        match (source, index.map(|index| types.range(index).count())) {
            (tree::Initial::One(source), _) => Some(Initial::One(self.first_value(ty, source))),
            (tree::Initial::List(items, span), Some(count)) if items.len() as u64 != count => {
                self.report.error(
                    Code::BadConstant,
                    *span,
                    format!("expected {count} values, found {}", items.len()),
                );
                None
            }
            (tree::Initial::List(items, _), Some(_)) => {
                let element = types.inner(ty);
                let elements = items.iter().map(|(_, item)| self.initial(element, item));
                Some(Initial::Elements(Vec::from_iter(elements.flatten())))
            }
            (tree::Initial::List(items, _), None) if items.len() == 1 => {
                self.initial(ty, &items[0].1)
            }
            (tree::Initial::Fields(fields, _), _)
                if fields_of(&self.program.types, ty).is_some() =>
            {
                Some(Initial::Fields(self.initial_fields(ty, fields)))
            }
            (tree::Initial::List(_, span) | tree::Initial::Fields(_, span), _) => {
                let message = format!("this is no value of {}", self.describe(ty));
                (!types.is_error(ty)).then(|| self.report.error(Code::BadConstant, *span, message));
                None
            }
        }
    }

    fn initial_fields(
        &mut self,
        record: TypeId,
        sources: &[(Name, tree::Initial)],
    ) -> Vec<(FieldId, Initial)> {
        let mut fields = Vec::new();
        for (name, source) in sources {
            match self.tables.field_named(&self.program.types, record, name) {
                Some(field) if fields.iter().any(|&(earlier, _)| earlier == field) => {
                    self.report.error(
                        Code::BadConstant,
                        name.span,
                        format!("`{}` has its value already", name.text),
                    );
                }
                Some(field) => {
                    let initial = self.initial(self.program.types.fields[field].ty, source);
                    fields.extend(initial.map(|initial| (field, initial)));
                }
                None => {
                    self.report.error(
                        Code::NoSuchField,
                        name.span,
                        format!("this record has no field `{}`", name.text),
                    );
                }
            }
        }
        fields
    }

    /// The value of a typed constant, or of a part of one that is written as an expression.
    fn first_value(&mut self, ty: TypeId, source: &tree::Expr) -> Expr {
        let value = self.value_for(ty, source);
        let types = &self.program.types;
        let is_address =
            types.is_pointer(ty) && !matches!(value.kind, ExprKind::Load(_) | ExprKind::Call(_));
        let is_constant = is_address
            || types.is_error(value.ty)
            || is_made_of_constants(&self.program, &self.changes, &value);
        let length = match self.program.literal(&value) {
            Some(Literal::Text(text)) => text.chars().count() as u64,
            _ => 0,
        };
        let room = types.character_count(ty).filter(|_| !types.is_varying(ty));
        let value = self.assigned_value(Code::BadConstant, ty, value);
        if !is_constant {
            self.report
                .error(Code::BadConstant, source.span, "this is not a constant")
                .help("a typed constant is a variable, so its value cannot be another's");
        } else if let Some(room) = room.filter(|&room| room < length) {
            self.report.error(
                Code::BadConstant,
                source.span,
                format!("expected {room} characters, found {length}"),
            );
        }
        value
    }
}

fn is_made_of_constants(program: &Program, changes: &Changes, value: &Expr) -> bool {
    let mut is_constant = true;
    walk::expression(value, &mut |event| {
        is_constant &= matches!(event, Event::Access(place, Access::Read)
            if changes.is_constant_variable(program, place.variable));
    });
    is_constant
}
