//! Typed constants, which are variables of the program that start with a value.

use super::assign;
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Argument, Expr, ExprKind, Interval, Literal, Notes, Place, Role, RoutineId, Step, Stmt,
    StmtKind, TypeId, TypeKind, VarId,
};
use crate::syntax::tree::{self, Definition, Initial, Name};
use std::collections::HashSet;

/// The most bytes that are written as one value.
const LARGEST_LITERAL: u64 = 16 * 1024;

impl Checker<'_> {
    pub(super) fn lasting(&mut self, name: &Name, notes: &Notes, ty: TypeId) -> Place {
        let inner = std::mem::replace(&mut self.routine, RoutineId::main());

        let lodged = self
            .is_lodged(name)
            .then(|| self.lodge(name, notes, ty, &mut Vec::new()));
        let place = lodged.unwrap_or_else(|| {
            let variable = self.add_variable(name, notes.clone(), ty, Role::Declared);
            self.program.whole(variable, name.span)
        });

        self.routine = inner;
        self.declare(
            name,
            if place.steps.is_empty() {
                Meaning::Variable(place.variable)
            } else {
                Meaning::Alias(place.clone())
            },
        );
        place
    }

    pub(in crate::check) fn typed_constant(
        &mut self,
        Definition {
            notes,
            name,
            value: (ty, initial),
        }: &Definition<(tree::Type, Initial)>,
    ) {
        let ty = self.ty(ty);
        self.settle_types();
        let place = self.lasting(name, notes, ty);
        self.give_value(place, initial);
    }

    /// Rust has no constant for a set, and needs none for `nil`.
    pub(in crate::check) fn define_lasting(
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
        let place = self.lasting(&definition.name, &definition.notes, ty);
        self.turbo
            .unchangeable
            .extend(place.steps.is_empty().then_some(place.variable));
        self.turbo.first_values.push(assign(place, value.clone()));
        true
    }

    /// Whether a variable stands for a constant that is a set or `nil`.
    pub(super) fn is_lasting_constant(&self, variable: VarId) -> bool {
        self.turbo.unchangeable.contains(&variable)
            && self.program.variables[variable].role == Role::Declared
    }

    /// The value of a typed constant, or of a part of one that is written as an expression.
    pub(super) fn first_value(&mut self, ty: TypeId, source: &tree::Expr) -> Expr {
        let value = self.value_for(ty, source);
        self.require_assignable(Code::BadConstant, ty, &value);
        let types = &self.program.types;
        // An address is a constant too, however the translation comes by it.
        let is_address =
            types.is_pointer(ty) && !matches!(value.kind, ExprKind::Load(_) | ExprKind::Call(_));
        let length = match self.program.literal(&value) {
            Some(Literal::Text(text)) => text.chars().count() as u64,
            _ => 0,
        };
        if !is_address && !types.is_error(value.ty) && !self.is_made_of_constants(&value) {
            self.error(Code::BadConstant, source.span, "this is not a constant")
                .help("a typed constant is a variable, so its value cannot be another's");
        } else if let Some(room) = types
            .character_count(ty)
            .filter(|&room| !types.is_varying(ty) && room < length)
        {
            self.error(
                Code::BadConstant,
                source.span,
                format!("expected {room} characters, found {length}"),
            );
        }
        value
    }

    fn is_made_of_constants(&self, value: &Expr) -> bool {
        let mut is_constant = true;
        walk::expression(value, &mut |event| {
            is_constant &= matches!(event, Event::Access(place, Access::Read) if self.is_lasting_constant(place.variable));
        });
        is_constant
    }

    /// Whether one literal can say a value of this type.
    pub(super) fn is_plain(&self, ty: TypeId) -> bool {
        let types = &self.program.types;
        types.size(ty) <= LARGEST_LITERAL
            && self.object_of(ty).is_none()
            && types
                .record(ty)
                .is_none_or(|fields| fields.variants.is_none())
            && types.parts(ty).into_iter().all(|part| self.is_plain(part))
    }

    pub(super) fn give_value(&mut self, place: Place, initial: &Initial) {
        if let Some(value) = self.literal_value(&place, initial) {
            self.turbo.first_values.push(assign(place, value));
        }
    }

    /// None if the parts have been given their values one by one.
    fn literal_value(&mut self, place: &Place, initial: &Initial) -> Option<Expr> {
        if self.needs_table(place.ty, initial) {
            self.fill_from_table(place, initial);
            return None;
        }
        let (types, ty) = (&self.program.types, place.ty);
        let index = types
            .index(ty)
            .filter(|_| !types.is_varying(ty))
            .map(|index| (types.range(index), types.host(index)));
        let (parts, span): (Vec<(Step, &Initial)>, _) = match (initial, index) {
            (Initial::One(source), _) => return Some(self.first_value(ty, source)),
            (Initial::List(items, span), Some((range @ Interval { low, .. }, host))) => {
                if items.len() as u64 != range.count() {
                    self.error(
                        Code::BadConstant,
                        *span,
                        format!("expected {} values, found {}", range.count(), items.len()),
                    );
                    return None;
                }
                let step = |at| Step::Index(Expr::ordinal(at, host, *span));
                (
                    (low..)
                        .map(step)
                        .zip(items.iter().map(|(_, item)| item))
                        .collect(),
                    *span,
                )
            }
            (Initial::List(items, _), None) if items.len() == 1 => {
                return self.literal_value(place, &items[0].1);
            }
            (Initial::Fields(fields, span), _) if types.record(ty).is_some() => {
                let mut steps = Vec::new();
                for (name, value) in fields {
                    match self.field_named(ty, name) {
                        Some(field) if steps.iter().any(|(step, _)| matches!(step, Step::Field(earlier) if *earlier == field)) => {
                            self.error(Code::BadConstant, name.span, format!("`{}` has its value already", name.text));
                        }
                        Some(field) => steps.push((Step::Field(field), value)),
                        None => {
                            _ = self.error(
                                Code::NoSuchField,
                                name.span,
                                format!("this record has no field `{}`", name.text),
                            )
                        }
                    }
                }
                (steps, *span)
            }
            (Initial::List(_, span) | Initial::Fields(_, span), _) => {
                let message = format!("this is no value of {}", self.describe(ty));
                (!types.is_error(ty)).then(|| self.error(Code::BadConstant, *span, message));
                return None;
            }
        };
        let given = parts.iter().filter_map(|(step, _)| {
            if let Step::Field(field) = step {
                Some(*field)
            } else {
                None
            }
        });
        let is_whole = self.is_plain(ty)
            && self
                .program
                .types
                .record(ty)
                .is_none_or(|fields| given.eq(fields.all()));
        let mut values = Vec::new();
        for (step, initial) in parts {
            let part = self.select(place.clone(), step);
            values.extend(
                self.literal_value(&part, initial)
                    .map(|value| (part, value)),
            );
        }
        if is_whole
            && values.len() as u64
                == index.map_or(self.program.types.parts(ty).len() as u64, |(range, _)| {
                    range.count()
                })
        {
            return Some(Expr {
                kind: ExprKind::Aggregate(values.into_iter().map(|(_, value)| value).collect()),
                ty,
                span,
            });
        }
        values.extend(self.class_mark(place));
        self.turbo
            .first_values
            .extend(values.into_iter().map(|(part, value)| assign(part, value)));
        None
    }

    /// Whether Rust can work a value out as it compiles.
    fn is_fixed(&self, value: &Expr, ty: TypeId) -> bool {
        let types = &self.program.types;
        match &value.kind {
            ExprKind::Aggregate(parts) => parts
                .iter()
                .zip(types.parts(ty).into_iter().cycle())
                .all(|(part, ty)| self.is_fixed(part, ty)),
            _ => {
                self.program.literal(value).is_some()
                    && (types.is_varying(ty) || types.is_scalar(ty) && !types.is_pointer(ty))
            }
        }
    }

    /// The assignments of first values, but for those to what nothing changes.
    pub(super) fn lasting_values(&mut self) -> Vec<Stmt> {
        let mut changed = HashSet::new();
        for (_, routine) in self.program.bodies() {
            walk::statements(&routine.body, &mut |event| match event {
                Event::Access(place, access) if access != Access::Read => {
                    _ = changed.insert(place.variable)
                }
                Event::Call(call) => {
                    changed.extend(call.arguments.iter().filter_map(|argument| match argument {
                        Argument::Var(place) => Some(place.variable),
                        _ => None,
                    }))
                }
                _ => {}
            });
        }
        let mut statements = std::mem::take(&mut self.turbo.first_values);
        statements.retain(|statement| match &statement.kind {
            StmtKind::Assign(place, value)
                if place.steps.is_empty()
                    && !changed.contains(&place.variable)
                    && self.is_fixed(value, place.ty) =>
            {
                self.program.variables[place.variable].role = Role::Fixed;
                self.program.fixed.insert(place.variable, value.clone());
                false
            }
            _ => true,
        });
        statements
    }
}
