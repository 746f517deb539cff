//! Describes the records whose variants follow their tag, so that tidying can make enums of them.

use super::Lowering;
use super::names::{Key, Space};
use crate::analysis::RecordForm;
use crate::identifier::camel;
use crate::model::{self, FieldId, Fields, Notes, Place, Step, TypeId};
use crate::rust::{Expr, Tagged, TaggedField, TaggedVariant, Type};

impl Lowering<'_> {
    /// The record that has a field, if its variants are sure to become an enum.
    fn enum_with(&self, field: FieldId) -> Option<&Fields> {
        let record = self.program.types.fields[field].record;
        let is_enum = matches!(
            self.plan.form(self.program, record),
            RecordForm::Enum {
                is_provisional: false,
                ..
            }
        );
        self.program.types.record(record).filter(|_| is_enum)
    }

    /// The label that is assigned, if the target is such a tag. Tidying knows no other spelling.
    pub(super) fn assigned_label(&self, target: &Place, value: &model::Expr) -> Option<Expr> {
        let &Step::Field(field) = target.steps.last()? else {
            return None;
        };
        let part = self
            .enum_with(field)?
            .variants
            .as_ref()
            .filter(|part| part.tag == Some(field))?;
        let label = self
            .program
            .ordinal(value)
            .expect("the tag of an enum is set only to constants");
        Some(self.ordinal(label, part.tag_type))
    }

    /// Whether a place lies in a variant of an enum.
    pub(super) fn is_in_enum(&self, place: &Place) -> bool {
        place.steps.iter().any(|step| matches!(step, Step::Field(field) if self.enum_with(*field).is_some_and(|it| !it.fixed.contains(field))))
    }

    pub(super) fn tagged(&mut self, record: TypeId) -> Option<Tagged> {
        let (
            types,
            RecordForm::Enum {
                is_settled,
                is_provisional,
            },
        ) = (&self.program.types, self.plan.form(self.program, record))
        else {
            return None;
        };
        let fixed = &types.record(record)?.fixed;
        let part = types.record(record)?.variants.as_ref()?;
        let (record_name, tag) = (self.nominal(record), self.names.of(Key::Field(part.tag?)));
        let spelt = self.names.spell(tag).to_owned();
        let mut variants = Vec::new();
        let range = types.range(part.tag_type);
        for value in range.low..=range.high {
            let declared = part
                .variants
                .iter()
                .find(|variant| variant.labels.contains(&value));
            let name = match self
                .names
                .find(Key::Member(types.host(part.tag_type), value))
            {
                Some(member) => self.names.spell(member).to_owned(),
                None => camel(&format!("{} {spelt}", if value == 0 { "not" } else { "" })),
            };
            let notes = declared
                .filter(|variant| variant.labels[0] == value)
                .map(|variant| variant.notes.clone());
            let fields = declared.iter().flat_map(|variant| &variant.fields.fixed);
            variants.push(TaggedVariant {
                label: self.ordinal(value, part.tag_type),
                name: self.names.unique(Space::Members(record), name),
                notes: notes.unwrap_or_default(),
                fields: fields
                    .map(|&field| self.names.of(Key::Field(field)))
                    .collect(),
            });
        }
        variants
            .first_mut()?
            .notes
            .splice(..0, Notes::clone(&part.notes));
        let mut fields = Vec::new();
        for &id in part
            .variants
            .iter()
            .flat_map(|variant| &variant.fields.fixed)
        {
            let (field, name) = (&types.fields[id], self.names.of(Key::Field(id)));
            let spelt = self.names.spell(name).to_owned();
            fields.push(TaggedField {
                name,
                notes: field.notes.clone(),
                ty: self.ty(field.ty),
                zero: self.zero(field.ty),
                lender: self.names.unique(
                    Space::Accessors(record),
                    format!("{}_ref", spelt.trim_end_matches('_')),
                ),
                changer: self.names.unique(
                    Space::Accessors(record),
                    format!("{}_mut", spelt.trim_end_matches('_')),
                ),
                getter: self.names.unique(Space::Accessors(record), spelt),
            });
        }
        for field in &fields {
            self.declare_result(field.lender, |_| field.ty.clone().reference(false));
            self.declare_result(field.getter, |_| field.ty.clone());
            self.declare_result(field.changer, |_| field.ty.clone().reference(true));
        }
        let tag_getter = self.names.unique(Space::Accessors(record), spelt.clone());
        self.declare_result(tag_getter, |this| this.ty(part.tag_type));
        let whole = self.names.spell(record_name).to_owned();
        let name = match fixed.len() {
            1 => record_name,
            _ => self.names.fresh(
                Space::Types,
                camel(&format!("{whole} {spelt}")),
                format!("{whole}Variant"),
            ),
        };
        let holder = self.names.unique(Space::Holders(record), spelt);
        self.declare_value(holder, |_| Type::named(name));
        Some(Tagged {
            record: record_name,
            name,
            tag,
            holder,
            tag_getter,
            fixed_fields: fixed.len() - 1,
            is_settled,
            is_provisional,
            span: types.list[record].span,
            variants,
            fields,
        })
    }
}
