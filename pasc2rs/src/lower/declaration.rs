//! The author's constants and types as items, in the author's order.

use super::Lowering;
use super::integer::{constant_type, primitive};
use super::names::{Key, is_nominal};
use crate::analysis::RecordForm;
use crate::library::Entry;
use crate::model::layout;
use crate::model::{
    self, ConstId, Fields, Layout, Note, Notes, TypeId, TypeKind, VarId, Variant, VariantPart,
};
use crate::rust::{Data, Expr, Item, ItemKind, Literal, Member, Name, Type};
use std::collections::{HashMap, HashSet};

impl Lowering<'_> {
    pub(super) fn declarations(&mut self) -> Vec<Item> {
        let (program, types) = (self.program, &self.program.types);
        let mut declared: Vec<(usize, Vec<Item>)> = Vec::new();
        for (id, constant) in program.constants.iter() {
            declared.extend(
                constant
                    .span
                    .map(|span| (span.start, vec![self.constant_item(id)])),
            );
        }
        for (&id, value) in &program.fixed {
            declared.push((
                program.variables[id].span.start,
                vec![self.fixed_item(id, value)],
            ));
        }
        let (mut naming, mut cells) = (HashMap::new(), HashSet::new());
        for (id, ty) in types.list.iter() {
            if let TypeKind::Named(named) = &ty.kind
                && named.owner.is_some()
            {
                if let Some(name) = self
                    .names
                    .find(Key::Cell(types.class(id)))
                    .filter(|&name| cells.insert(name))
                {
                    let members = vec![Member {
                        notes: Notes::new(),
                        name: Name::Known("value"),
                        types: vec![self.stored(id)],
                        fields: Vec::new(),
                    }];
                    let data = Data {
                        name,
                        generics: Vec::new(),
                        derives: self.holder_derives([id].into_iter()),
                        members,
                    };
                    declared.push((
                        ty.span.end,
                        vec![Item::new(Notes::new(), ItemKind::Struct(data))],
                    ));
                }
                if self.names.find(Key::Type(types.class(id))) == Some(self.names.of(Key::Type(id)))
                {
                    naming.insert(types.class(id), (ty.span, named.notes.clone()));
                } else {
                    declared.push((
                        ty.span.start,
                        vec![self.alias(id, named.target, &named.notes)],
                    ));
                }
            }
        }
        let overlays = types.list.ids().filter(|&ty| {
            types.layout(ty) == Layout::Bytes && self.plan.form(program, ty) == RecordForm::Overlay
        });
        let stored = types.stored_with(overlays);
        for (id, ty) in types.list.iter().filter(|&(id, ty)| {
            is_nominal(&ty.kind) && types.class(id) == id && !program.foreign.contains_key(&id)
        }) {
            let (span, notes) = naming.remove(&id).unwrap_or((ty.span, Notes::new()));
            declared.push((span.start, self.data_items(id, notes, stored.contains(&id))));
        }
        for &object in types
            .selections
            .keys()
            .filter(|object| stored.contains(object))
        {
            let layout = self.object_layout_item(object);
            declared.push((types.list[object].span.end, Vec::from_iter(layout)));
        }
        declared.sort_by_key(|(start, _)| *start);
        let mut items = self.predefined();
        for (position, declared) in declared {
            items.extend(declared.into_iter().map(|item| Item {
                position: Some(position),
                ..item
            }));
        }
        items
    }

    fn predefined(&mut self) -> Vec<Item> {
        let (program, mut items) = (self.program, Vec::new());
        for (id, constant) in program.constants.iter() {
            if constant.span.is_none() && self.names.mentioned.contains(&Key::Constant(id)) {
                items.push(self.constant_item(id));
            }
        }
        for (id, ty) in program.types.list.iter() {
            if let TypeKind::Named(named) = &ty.kind
                && named.owner.is_none()
                && self.names.mentioned.contains(&Key::Type(id))
            {
                items.push(self.alias(id, named.target, &named.notes));
            }
        }
        items
    }

    pub(super) fn constant_item_type(&mut self, id: ConstId) -> Type {
        let (program, ty) = (self.program, self.program.constants[id].value.ty);
        match ty {
            _ if program.types.is_machine_integer(ty) => {
                Type::of(primitive(constant_type(program, id)))
            }
            TypeId::INTEGER => Type::of(Entry::I64),
            TypeId::CHAR => Type::of(Entry::RustChar),
            _ if program.types.index(ty).is_some() => Type::of(Entry::StrSlice).reference(false),
            _ => self.ty(ty),
        }
    }

    /// The type of the field that holds the bytes of a record's variants.
    pub(super) fn overlay_type(&self, record: TypeId) -> Type {
        let width = layout::variant_extent(&self.program.types, record).1;
        let (overlay, size) = if self.program.types.layout(record) == Layout::Bits {
            (Entry::CdcWords, width / layout::WORD_BITS)
        } else {
            (Entry::Overlay, width)
        };
        Type::generic(overlay, vec![Type::constant(Expr::integer(size as i64))])
    }

    fn constant_item(&mut self, id: ConstId) -> Item {
        let (constant, types) = (&self.program.constants[id], &self.program.types);
        let own = constant.value.ty;
        let (ty, value) = if types.is_finite_real(own) {
            (
                Type::of(Entry::F64),
                self.as_constant(&constant.value, TypeId::REAL),
            )
        } else if types.is_machine_integer(own) {
            let machine = constant_type(self.program, id);
            (
                self.constant_item_type(id),
                self.as_constant(&constant.value, machine),
            )
        } else {
            (
                self.constant_item_type(id),
                self.bare_constant(&constant.value),
            )
        };
        let kind = ItemKind::Const(self.names.of(Key::Constant(id)), ty, value);
        Item::new(constant.notes.clone(), kind)
    }

    fn fixed_item(&mut self, id: VarId, value: &model::Expr) -> Item {
        let variable = &self.program.variables[id];
        let kind = ItemKind::Const(
            self.names.of(Key::Variable(id)),
            self.ty(variable.ty),
            self.as_constant(value, variable.ty),
        );
        Item::new(variable.notes.clone(), kind)
    }

    fn alias(&mut self, id: TypeId, target: TypeId, notes: &Notes) -> Item {
        Item::new(
            notes.clone(),
            ItemKind::Alias(self.names.of(Key::Type(id)), self.ty(target)),
        )
    }

    fn data_items(&mut self, ty: TypeId, mut notes: Notes, is_stored: bool) -> Vec<Item> {
        let name = self.nominal(ty);
        match self.program.types.kind(ty) {
            TypeKind::Enumeration(values) => {
                let members = (0..).zip(values).map(|(value, (_, notes))| Member {
                    notes: notes.clone(),
                    name: self.names.of(Key::Member(ty, value)),
                    types: Vec::new(),
                    fields: Vec::new(),
                });
                let members: Vec<Member> = members.collect();
                let names = members.iter().map(|member| member.name).collect();
                let ordinal = Item::new(Notes::new(), ItemKind::Macro("ordinal", name, names));
                let data = Data {
                    name,
                    generics: Vec::new(),
                    derives: self.enum_derives(),
                    members,
                };
                vec![Item::new(notes, ItemKind::Enum(data)), ordinal]
            }
            TypeKind::Record(fields) => {
                let mut members = self.record_members(ty, fields, &mut notes);
                let (selectors, watching) = (self.plan.form(self.program, ty)
                    == RecordForm::Watched)
                    .then(|| self.selectors(ty, fields))
                    .unzip();
                members.extend(selectors);
                let component = is_stored.then(|| {
                    if self.program.types.layout(ty) == Layout::Bytes {
                        self.layout_item(ty)
                    } else {
                        self.component_item(ty)
                    }
                });
                let derives = self.record_derives(ty);
                let record = Item::new(
                    notes,
                    ItemKind::Struct(Data {
                        name,
                        generics: Vec::new(),
                        derives,
                        members,
                    }),
                );
                [record]
                    .into_iter()
                    .chain(component)
                    .chain(watching)
                    .chain(self.accessor_impl(ty))
                    .collect()
            }
            kind => unreachable!("{kind:?} is no item"),
        }
    }

    /// Comments that find no field go to `notes`.
    fn record_members(&mut self, ty: TypeId, fields: &Fields, notes: &mut Notes) -> Vec<Member> {
        let (mut members, mut loose) = (Vec::new(), Notes::new());
        self.add_members(fields, &mut members, &mut loose);
        if self.plan.form(self.program, ty) == RecordForm::Overlay {
            members.push(Member {
                notes: std::mem::take(&mut loose),
                name: self.names.of(Key::Overlay(ty)),
                types: vec![self.overlay_type(ty)],
                fields: Vec::new(),
            });
        }
        notes.extend(loose.into_iter().filter(|note| *note != Note::Blank));
        members
    }

    /// Says when the fields of a variant count.
    fn condition_of(&self, part: &VariantPart, variant: &Variant) -> Option<Note> {
        let labels =
            variant
                .labels
                .iter()
                .map(|&label| match self.bare_ordinal(label, part.tag_type) {
                    Expr::Path(path) => format!("`{}`", self.names.spell(path[1])),
                    Expr::Literal(Literal::Boolean(value)) => format!("`{value}`"),
                    Expr::Literal(Literal::Char(value)) => format!("`{value:?}`"),
                    _ => label.to_string(),
                });
        let tag = self.names.spell(self.names.of(Key::Field(part.tag?)));
        Some(Note::Comment(format!(
            "Only if `{tag}` is {}.",
            labels.collect::<Vec<_>>().join(" or ")
        )))
    }

    fn add_members(&mut self, fields: &Fields, members: &mut Vec<Member>, loose: &mut Notes) {
        for &id in &fields.fixed {
            let (field, name): (_, Name) = (
                &self.program.types.fields[id],
                self.names.of(Key::Field(id)),
            );
            if self.plan.is_overlaid(self.program, id) {
                loose.extend(Note::described(self.names.spell(name), &field.notes));
            } else {
                let notes = loose.drain(..).chain(field.notes.clone()).collect();
                let types = vec![self.stored(field.ty)];
                members.push(Member::new(notes, name, types));
            }
        }
        loose.extend(fields.variants.iter().flat_map(|part| part.notes.clone()));
        for variant in fields.variants() {
            loose.extend(variant.notes.clone());
            let first = members.len();
            self.add_members(&variant.fields, members, loose);
            if let Some(condition) = fields
                .variants
                .as_ref()
                .and_then(|part| self.condition_of(part, variant))
            {
                members[first..]
                    .iter_mut()
                    .for_each(|member| member.notes.push(condition.clone()));
            }
        }
    }
}
