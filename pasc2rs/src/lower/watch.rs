//! Variables that know whether they are set, records that know their variant, and the dump.

use super::Lowering;
use super::names::Key;
use crate::analysis::RecordForm;
use crate::library::Entry;
use crate::model::{
    self, ExprKind, FieldId, Fields, Notes, Role, RoutineId, TypeId, VarId, VariantPart, Watch,
};
use crate::rust::{Expr, Item, ItemKind, Literal, Member, Stmt, Type};

fn text(text: &str) -> Expr {
    Expr::Literal(Literal::Text(text.to_owned()))
}

impl Lowering<'_> {
    /// Whether a variable of this type is a `Var`.
    pub(super) fn is_tracked(&self, ty: TypeId) -> bool {
        self.program.watch > Watch::None && self.program.types.is_simple(ty)
    }

    /// The type of a variable, a field or a component.
    pub(super) fn stored(&mut self, ty: TypeId) -> Type {
        let plain = self.ty(ty);
        if self.is_tracked(ty) {
            Type::generic(Entry::Var, vec![plain])
        } else {
            plain
        }
    }

    /// A value as such a variable holds it.
    pub(super) fn tracked(&self, value: Expr, ty: TypeId) -> Expr {
        if self.is_tracked(ty) {
            value.through(Entry::VarNew)
        } else {
            value
        }
    }

    /// The value of such a variable. If it has a name, having none may be an error.
    pub(super) fn untracked(&self, variable: Expr, ty: TypeId, name: Option<&str>) -> Expr {
        match name.filter(|_| self.program.watch == Watch::Full) {
            _ if !self.is_tracked(ty) => variable,
            Some(name) => variable.method(Entry::VarValue, vec![text(name)]),
            None => variable.through(Entry::OrZero),
        }
    }

    /// What is compared or written, which a string of `Var`s cannot be.
    pub(super) fn plain_value(&mut self, expr: &model::Expr) -> Expr {
        match &expr.kind {
            ExprKind::Load(place)
                if self.program.watch > Watch::None
                    && self.program.types.index(place.ty).is_some() =>
            {
                let name = if self.program.watch == Watch::Full {
                    self.spell_place(place)
                } else {
                    String::new()
                };
                let operands = vec![self.lend(place), text(&name)];
                self.library_call(Entry::Spelt, operands)
            }
            _ => self.value(expr),
        }
    }

    /// A place as a message names it.
    pub(super) fn spell_place(&self, place: &model::Place) -> String {
        let variable = &self.program.variables[place.variable];
        let mut name = match variable.role {
            Role::Result => self.program.routines[variable.owner].name.clone(),
            _ => variable.name.clone(),
        };
        for step in &place.steps {
            name = match step {
                model::Step::Target(model::Expr {
                    kind: ExprKind::Load(pointer),
                    ..
                }) => self.spell_place(pointer) + "^",
                model::Step::Cast(_) | model::Step::View(_) | model::Step::Resized(_) => name,
                model::Step::Target(_) | model::Step::Buffer => name + "^",
                model::Step::Index(_) => name + "[...]",
                model::Step::Field(field) => {
                    format!("{name}.{}", self.program.types.fields[*field].name)
                }
            };
        }
        name
    }

    /// The indexes that check that the variants around a field are active.
    pub(super) fn variant_checks(&self, record: TypeId, field: FieldId) -> Vec<Expr> {
        let fields = self
            .program
            .types
            .record(record)
            .filter(|_| self.plan.form(self.program, record) == RecordForm::Watched);
        let parts = (0..).zip(fields.into_iter().flat_map(Fields::parts));
        let checks = parts.filter_map(|(number, part)| {
            let variant = part
                .variants
                .iter()
                .position(|variant| variant.fields.all().contains(&field))?;
            let operands = vec![
                Expr::integer(number),
                Expr::integer(variant as i64),
                text(&self.program.types.fields[field].name),
            ];
            Some(Expr::call(
                if part.tag.is_some() {
                    Entry::TaggedCheck
                } else {
                    Entry::UntaggedCheck
                },
                operands,
            ))
        });
        checks.collect()
    }

    /// The field in which a record keeps track of its variants, and the macro that makes it do so.
    pub(super) fn selectors(&self, record: TypeId, fields: &Fields) -> (Member, Item) {
        let (parts, name) = (fields.parts(), self.names.of(Key::Overlay(record)));
        let number = |part: &VariantPart| {
            Expr::integer(
                parts
                    .iter()
                    .position(|known| std::ptr::eq(*known, part))
                    .unwrap_or(0) as i64,
            )
        };
        let variants = parts.iter().flat_map(|part| {
            (0..).zip(&part.variants).map(|(at, variant)| {
                let names = variant
                    .fields
                    .all()
                    .into_iter()
                    .map(|field| Expr::Path(vec![self.names.of(Key::Field(field))]));
                Expr::Tuple(vec![
                    number(part),
                    Expr::integer(at),
                    Expr::Array(variant.labels.iter().copied().map(Expr::integer).collect()),
                    Expr::Array(names.collect()),
                    Expr::Array(variant.fields.parts().into_iter().map(number).collect()),
                ])
            })
        });
        let operands = vec![
            Expr::Path(vec![self.nominal(record)]),
            Expr::Path(vec![name]),
            Expr::Array(variants.collect()),
        ];
        let ty = Type::generic(
            Entry::Selectors,
            vec![Type::constant(Expr::integer(parts.len() as i64))],
        );
        let invocation = ItemKind::Invocation(Expr::call(Entry::VariantsMacro, operands));
        (
            Member::new(Notes::new(), name, vec![ty]),
            Item::new(Notes::new(), invocation),
        )
    }

    /// The statement from which on an error shows a routine's variables.
    pub(super) fn watch(&mut self, id: RoutineId, variables: &[VarId]) -> Option<Stmt> {
        let (program, routine, mut shown) = (self.program, &self.program.routines[id], Vec::new());
        let is_quiet = routine.is_quiet && program.watch == Watch::Dump;
        for &id in variables
            .iter()
            .filter(|_| program.watch > Watch::None && !is_quiet)
        {
            let variable = &program.variables[id];
            let is_string = program.types.string_length(variable.ty).is_some();
            let is_reachable = match variable.role {
                Role::VarParameter => self.plan.used[id],
                role => matches!(role, Role::Declared | Role::ValueParameter),
            };
            if is_reachable && (is_string || program.types.is_simple(variable.ty)) {
                let location = self.locate(&program.whole(id, variable.span));
                let value = self.load_stored(location, variable.ty);
                shown.push((
                    variable.name.clone(),
                    if is_string {
                        value.through(Entry::Quoted)
                    } else {
                        value
                    },
                ));
            }
        }
        let name = if id.is_main() {
            String::new()
        } else {
            routine.name.clone()
        };
        (program.watch > Watch::None).then_some(Stmt::Watch(name, shown))
    }
}
