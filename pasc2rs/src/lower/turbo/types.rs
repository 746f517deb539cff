//! The Rust types, and the layouts in which their values are bytes.

use crate::analysis::RecordForm;
use crate::library::Entry;
use crate::lower::Lowering;
use crate::lower::names::Key;
use crate::lower::place::{Accessor, Hop};
use crate::model::turbo_types::LONGEST_STRING;
use crate::model::{FieldId, Notes, Subrange, TypeId, TypeKind, View};
use crate::rust::{Bounds, Callee, Effect, Expr, Item, ItemKind, Member, Name, Type};

pub(in crate::lower) fn primitive(machine: TypeId) -> Entry {
    match machine {
        TypeId::BYTE => Entry::U8,
        TypeId::SHORTINT => Entry::I8,
        TypeId::SMALLINT => Entry::I16,
        TypeId::WORD => Entry::U16,
        _ => Entry::I32,
    }
}

/// A borrow, as bytes in a layout that may not be its type's own.
pub(in crate::lower) fn viewed(borrow: Expr, layout: Option<Type>, is_changed: bool) -> Expr {
    match layout {
        Some(layout) => Expr::Call(
            Callee::Associated(
                Box::new(layout),
                Name::Library(if is_changed {
                    Entry::ViewMut
                } else {
                    Entry::View
                }),
            ),
            Effect::None,
            vec![borrow],
        ),
        None => borrow,
    }
}

impl Lowering<'_> {
    /// None if it is as in the other dialects.
    pub(in crate::lower) fn turbo_type(&mut self, ty: TypeId) -> Option<Type> {
        let types = &self.program.types;
        Some(match types.kind(ty) {
            _ if types.is_integer(ty) => Type::of(primitive(types.machine(ty))),
            TypeKind::Char => Type::of(Entry::Char),
            TypeKind::Set(_) | TypeKind::SetValue(_) => Type::of(Entry::Set),
            TypeKind::Array { index, .. } if types.is_varying(ty) => {
                let length =
                    Some(types.range(*index).high).filter(|&length| length < LONGEST_STRING);
                Type::generic(
                    Entry::TurboStr,
                    Vec::from_iter(length.map(|length| Type::constant(Expr::integer(length)))),
                )
            }
            TypeKind::Array { element, .. } if types.is_conformant(ty) => {
                Type::Slice(Box::new(self.ty(*element)))
            }
            TypeKind::File(_) if ty == TypeId::UNTYPED_FILE => Type::of(Entry::UntypedFile),
            TypeKind::File(component) if !types.is_text(ty) => {
                Type::generic(Entry::File, vec![self.layout(*component)])
            }
            TypeKind::Pointer(_) if types.is_address(ty) => Type::of(Entry::Pointer),
            _ => return None,
        })
    }

    pub(in crate::lower) fn turbo_bounds(&mut self, subrange: &Subrange) -> Bounds {
        let was_constant = std::mem::replace(&mut self.function.is_constant, true);
        let [low, high] =
            [&subrange.low, &subrange.high].map(|bound| match self.program.ordinal(bound) {
                Some(code @ 128..) if subrange.host == TypeId::CHAR => Expr::integer(code),
                _ if subrange.host == TypeId::INTEGER => self.value(bound),
                _ => self.bare_constant(bound),
            });
        self.function.is_constant = was_constant;
        Bounds::Range(low, high)
    }

    pub(in crate::lower) fn turbo_zero(&self, ty: TypeId) -> Option<Expr> {
        let types = &self.program.types;
        Some(match types.host(ty) {
            TypeId::INTEGER => Expr::integer(0),
            TypeId::CHAR => self.ordinal(0, TypeId::CHAR),
            _ if types.is_varying(ty) => Expr::library(Entry::EmptyStr),
            _ if types.is_address(ty) => Expr::library(Entry::NilPointer),
            _ => return None,
        })
    }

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
            (_, TypeKind::Record(_)) if types.own_fields(ty).is_some() => {
                Type::named(self.names.of(Key::Layout(types.object(ty)?)))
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

    pub(in crate::lower) fn layout(&mut self, ty: TypeId) -> Type {
        match self.other_layout(ty) {
            None if self.program.types.is_real(ty) => Type::of(Entry::RealLayout),
            layout => layout.unwrap_or_else(|| self.ty(ty)),
        }
    }

    pub(in crate::lower) fn layout_item(&mut self, record: TypeId, members: &[Member]) -> Item {
        let types = &self.program.types;
        let fields = types.record(record).map_or(&[][..], |fields| &fields.fixed);
        let mut layouts: Vec<Type> = fields
            .iter()
            .map(|&field| self.field_layout(field))
            .collect();
        if self.plan.form(self.program, record) == RecordForm::Overlay {
            layouts.extend(
                members
                    .last()
                    .and_then(|overlay| overlay.types.first().cloned()),
            );
        }
        let fields = members
            .iter()
            .map(|member| member.name)
            .zip(layouts)
            .collect();
        Item::new(
            Notes::new(),
            ItemKind::Layout(self.nominal(record), None, fields),
        )
    }

    /// None if the object has the layout of its family.
    pub(in crate::lower) fn object_layout_item(&mut self, object: TypeId) -> Option<Item> {
        let fields = self.program.types.own_fields(object)?.iter();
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

    pub(in crate::lower) fn through_view(&mut self, view: &View, offset: Option<Expr>) -> Hop {
        let (layout, whole) = (
            Box::new(self.layout(view.ty)),
            self.other_layout(view.whole),
        );
        let accessor = |name| Accessor {
            callee: Callee::Generic(Name::Library(name), layout.clone()),
            view: whole.clone(),
            changes: name == Entry::Store,
        };
        Hop::Accessors {
            get: accessor(Entry::Load),
            set: accessor(Entry::Store),
            operands: Vec::from_iter(offset),
        }
    }

    pub(super) fn retyped(&mut self, untyped: Expr, pointer: TypeId) -> Expr {
        let target = self.target_type(self.program.types.inner(pointer));
        Expr::Call(
            Callee::Generic(Entry::Typed.into(), Box::new(target)),
            Effect::MayFail,
            vec![untyped],
        )
    }
}
