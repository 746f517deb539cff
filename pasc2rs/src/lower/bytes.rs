//! Variables as bytes: the layouts in which they are stored, and the views that use those.

use super::Lowering;
use super::names::{BYTE_METHODS, Key};
use super::place::{Accessor, Hop};
use crate::analysis::RecordForm;
use crate::library::Entry;
use crate::model::{FieldId, Fields, Notes, Role, TypeId, TypeKind, VarId, View};
use crate::rust::{Callee, Effect, Expr, Item, ItemKind, Name, Type};

/// What a borrow goes through, to be seen as bytes.
#[derive(Clone)]
pub(super) enum Lens {
    /// A layout that is not its type's own.
    Layout(Type),
    /// Only its bytes from an offset on. That hides its own methods too.
    From(Expr),
}

impl Lens {
    pub fn on(&self, borrow: Expr, is_changed: bool) -> Expr {
        match self {
            Self::Layout(layout) => {
                let view = if is_changed {
                    Entry::ViewMut
                } else {
                    Entry::View
                };
                Expr::Call(
                    Callee::Associated(Box::new(layout.clone()), view.into()),
                    Effect::None,
                    vec![borrow],
                )
            }
            Self::From(offset) if is_changed => {
                Expr::call(Entry::BytesFromMut, vec![borrow, offset.clone()])
            }
            Self::From(offset) => Expr::call(Entry::BytesFrom, vec![borrow, offset.clone()]),
        }
    }
}

impl Lowering<'_> {
    /// The layout of a type, where that is not the type itself.
    pub(super) fn other_layout(&mut self, ty: TypeId) -> Option<Type> {
        let types = &self.program.types;
        Some(match (types.resolve(ty), types.kind(ty)) {
            (TypeId::SINGLE, _) => Type::of(Entry::SingleLayout),
            (TypeId::DOUBLE, _) => Type::of(Entry::DoubleLayout),
            (TypeId::EXTENDED, _) => Type::of(Entry::ExtendedLayout),
            (TypeId::COMP, _) => Type::of(Entry::CompLayout),
            (TypeId::WORD_BOOL, _) => Type::of(Entry::WordBoolLayout),
            (TypeId::LONG_BOOL, _) => Type::of(Entry::LongBoolLayout),
            (_, TypeKind::Record(_)) if types.selected_fields(ty).is_some() => {
                Type::named(self.names.of(Key::Layout(types.selection_name(ty)?)))
            }
            (_, TypeKind::Set(base)) => {
                let range =
                    Some(types.range(*base)).filter(|range| range.low >= 8 || range.high < 248)?;
                Type::generic(
                    Entry::SetLayout,
                    [range.low, range.high]
                        .map(|bound| Type::constant(Expr::integer(bound)))
                        .into(),
                )
            }
            (_, &TypeKind::Array { element, .. }) if types.is_conformant(ty) => {
                Type::generic(Entry::OpenLayout, vec![self.other_layout(element)?])
            }
            (_, TypeKind::Array { index, element }) => Type::Array {
                element: Box::new(self.other_layout(*element)?),
                boxed: self.is_boxed(ty),
                indexes: vec![self.bounds(*index)],
            },
            _ => return None,
        })
    }

    pub(super) fn layout(&mut self, ty: TypeId) -> Type {
        match self.other_layout(ty) {
            None if self.program.types.is_real(ty) => Type::of(Entry::RealLayout),
            layout => layout.unwrap_or_else(|| self.ty(ty)),
        }
    }

    /// The fields that are stored one by one, in the order of the Pascal and whatever the struct's.
    /// Variants that share their bytes come after them.
    fn stored_fields(&self, record: TypeId) -> (Vec<FieldId>, Option<Name>) {
        let mut fields = (self.program.types.record(record)).map_or(Vec::new(), Fields::all);
        fields.retain(|&field| !self.plan.is_overlaid(self.program, field));
        let form = self.plan.form(self.program, record);
        let has_rest = matches!(form, RecordForm::Overlay | RecordForm::Watched);
        (
            fields,
            has_rest.then(|| self.names.of(Key::Overlay(record))),
        )
    }

    /// Says how a record is stored in a file whose components have no layout of bytes.
    pub(super) fn component_item(&self, record: TypeId) -> Item {
        let (fields, rest) = self.stored_fields(record);
        let names = fields.into_iter().map(|it| self.names.of(Key::Field(it)));
        let kind = ItemKind::Macro(
            "component",
            self.nominal(record),
            names.chain(rest).collect(),
        );
        Item::new(Notes::new(), kind)
    }

    pub(super) fn layout_item(&mut self, record: TypeId) -> Item {
        let (fields, rest) = self.stored_fields(record);
        let mut fields: Vec<_> = (fields.into_iter())
            .map(|field| (self.names.of(Key::Field(field)), self.field_layout(field)))
            .collect();
        fields.extend(rest.map(|name| (name, self.overlay_type(record))));
        Item::new(
            Notes::new(),
            ItemKind::Layout(self.nominal(record), None, fields),
        )
    }

    /// None if the object has the layout of its family.
    pub(super) fn object_layout_item(&mut self, object: TypeId) -> Option<Item> {
        let fields = self.program.types.selected_fields(object)?.iter();
        let fields = fields
            .map(|&field| (self.names.of(Key::Field(field)), self.field_layout(field)))
            .collect();
        let name = self.names.of(Key::Layout(object));
        Some(Item::new(
            Notes::new(),
            ItemKind::Layout(self.nominal(object), Some(name), fields),
        ))
    }

    fn field_layout(&mut self, field: FieldId) -> Type {
        let types = &self.program.types;
        match self.layout(types.fields[field].ty) {
            class if types.links.contains(&field) => Type::generic(Entry::LinkLayout, vec![class]),
            layout => layout,
        }
    }

    /// A borrowed variable of some type, as a borrow of its bytes.
    pub(super) fn as_bytes(&mut self, borrow: Expr, ty: TypeId, is_changed: bool) -> Expr {
        match self.other_layout(ty) {
            Some(layout) => Lens::Layout(layout)
                .on(borrow, is_changed)
                .borrow(is_changed),
            None => borrow,
        }
    }

    pub(super) fn through_view(
        &mut self,
        variable: VarId,
        view: &View,
        offset: Option<Expr>,
    ) -> Hop {
        let (program, layout) = (self.program, Box::new(self.layout(view.ty)));
        let is_space =
            program.address_space == Some(variable) && program.types.is_untyped(view.whole);
        let exports = program
            .exports
            .iter()
            .filter_map(|it| self.names.find(Key::Foreign(it.declared)));
        let is_hidden = is_space
            && exports
                .into_iter()
                .any(|name| BYTE_METHODS.contains(&self.names.spell(name)));
        let lens = self
            .other_layout(view.whole)
            .map(Lens::Layout)
            .or(is_hidden.then(|| Lens::From(Expr::integer(0))));
        // The runtime's own variables change unseen by the borrow checker.
        let is_setting = |id: VarId| matches!(program.variables[id].role, Role::Setting(_));
        let effect = if is_space && program.addressable().any(is_setting) {
            Effect::Acts
        } else {
            Effect::MayFail
        };
        let accessor = |name: Entry| Accessor {
            callee: Callee::Generic(name.into(), layout.clone()),
            lens: lens.clone(),
            changes: name == Entry::Store,
            effect,
        };
        Hop::Accessors {
            get: accessor(Entry::Load),
            set: accessor(Entry::Store),
            operands: Vec::from_iter(offset),
        }
    }

    pub(super) fn field_offset(&mut self, field: FieldId) -> Expr {
        let record = self.nominal(self.program.types.fields[field].record);
        self.declarations.records.insert(record);
        let names = [record, self.names.of(Key::Field(field))];
        Expr::call(
            Entry::OffsetOf,
            names.map(|name| Expr::Path(vec![name])).into(),
        )
    }
}
