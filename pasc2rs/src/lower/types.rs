//! The Rust type of each Pascal type.

use super::Lowering;
use super::integer::primitive;
use super::names::Key;
use crate::library::Entry;
use crate::model::machine_types::LONGEST_STRING;
use crate::model::{CharacterSet, Interval, Subrange, TypeId, TypeKind};
use crate::rust::{Bounds, Expr, Literal, Name, Type};

/// The most bytes of an array that is not on the heap.
const LARGEST_INLINE: u64 = 16 * 1024;

fn storage(range: Interval) -> Entry {
    match (range.low < 0, range.bytes()) {
        (false, 1) => Entry::U8,
        (true, 1) => Entry::I8,
        (false, 2) => Entry::U16,
        (true, 2) => Entry::I16,
        (false, 3 | 4) => Entry::U32,
        (true, 3 | 4) => Entry::I32,
        _ => Entry::I64,
    }
}

impl Lowering<'_> {
    pub(super) fn ty(&mut self, ty: TypeId) -> Type {
        let types = &self.program.types;
        match &types.list[ty].kind {
            TypeKind::Named(_) => {
                self.names.mention(Key::Type(ty));
                Type::named(self.names.of(Key::Type(ty)))
            }
            _ if types.is_machine_integer(ty) => Type::of(primitive(types.machine(ty))),
            _ if types.is_full_set(ty) => Type::of(Entry::Set),
            TypeKind::Record(_) | TypeKind::Enumeration(_) => Type::named(self.nominal(ty)),
            TypeKind::Integer => Type::of(Entry::Int),
            TypeKind::Real => Type::of(Entry::F64),
            TypeKind::Boolean => Type::of(Entry::Bool),
            TypeKind::Char if self.is_coded(ty) => Type::of(Entry::Char),
            TypeKind::Char => Type::of(Entry::RustChar),
            TypeKind::Subrange(subrange) if subrange.host == TypeId::INTEGER => {
                let bounds =
                    [&subrange.low, &subrange.high].map(|b| Type::constant(self.constant(b)));
                let storage = Type::of(storage(subrange.range));
                let written = Type::generic(
                    Entry::Subrange,
                    [storage].into_iter().chain(bounds).collect(),
                );
                Type::Subrange(subrange.range, Box::new(written))
            }
            TypeKind::Subrange(subrange) => self.ty(subrange.host),
            TypeKind::Array { element, .. } if types.is_open_array(ty) => {
                Type::Slice(Box::new(self.ty(*element)))
            }
            TypeKind::Array { element, .. } if types.is_conformant(ty) => Type::Dyn(Box::new(
                Type::generic(Entry::ConformantTrait, vec![self.stored(*element)]),
            )),
            TypeKind::Array { index, element } => self.array_type(ty, *index, *element),
            TypeKind::Set(base) => Type::Set(Box::new(self.bounds(*base))),
            TypeKind::File(_) if types.is_text(ty) => Type::of(Entry::Text),
            TypeKind::File(_) if types.is_file_handle(ty) && ty == TypeId::UNTYPED_FILE => {
                Type::of(Entry::UntypedFile)
            }
            TypeKind::File(component) if types.is_file_handle(ty) => {
                Type::generic(Entry::File, vec![self.layout(*component)])
            }
            TypeKind::File(component) => Type::generic(Entry::File, vec![self.stored(*component)]),
            TypeKind::Pointer(_) => self.pointer_type(ty),
            TypeKind::String { index } => {
                let length =
                    Some(types.range(*index).high).filter(|&length| length < LONGEST_STRING);
                Type::generic(
                    Entry::TurboStr,
                    Vec::from_iter(length.map(|length| Type::constant(Expr::integer(length)))),
                )
            }
            // That is what other Rust passes for it.
            TypeKind::Untyped => Type::Slice(Box::new(Type::of(Entry::U8))),
            kind @ (TypeKind::Object | TypeKind::Routine(_)) => {
                unreachable!("`transform` has removed {kind:?}")
            }
            TypeKind::SetValue(_) => Type::of(Entry::Ranges),
            TypeKind::Nil | TypeKind::Error => Type::generic(Entry::Ptr, vec![Type::Unit]),
        }
    }

    /// What a heap holds for variables of this type.
    pub(super) fn target_type(&mut self, ty: TypeId) -> Type {
        match self.names.find(Key::Cell(self.program.types.class(ty))) {
            Some(cell) => Type::named(cell),
            None => self.stored(ty),
        }
    }

    /// The name of a record or an enumeration.
    pub(super) fn nominal(&self, ty: TypeId) -> Name {
        self.names.of(Key::Type(self.program.types.host(ty)))
    }

    pub(super) fn is_boxed(&self, ty: TypeId) -> bool {
        self.program.types.index(ty).is_some() && self.program.types.size(ty) > LARGEST_INLINE
    }

    pub(super) fn is_copy(&self, ty: TypeId) -> bool {
        let types = &self.program.types;
        !types.holds_file(ty)
            && (types.size(ty) <= LARGEST_INLINE
                || !self.is_boxed(ty) && types.parts(ty).into_iter().all(|part| self.is_copy(part)))
    }

    fn array_type(&mut self, array: TypeId, index: TypeId, element: TypeId) -> Type {
        let (types, boxed) = (&self.program.types, self.is_boxed(array));
        if let (Some(length), false) = (
            types
                .string_length(array)
                .filter(|_| !types.is_flat_array(array)),
            boxed || self.is_tracked(element),
        ) {
            // A length is a `usize`, which a named bound is not.
            if !matches!(self.bounds(index), Bounds::Range(_, Expr::Path(_))) {
                return Type::generic(
                    if types.character_set() == CharacterSet::DisplayCode {
                        Entry::CdcStr
                    } else {
                        Entry::Str
                    },
                    vec![Type::constant(Expr::integer(length as i64))],
                );
            }
        }
        let mut indexes = vec![self.bounds(index)];
        let element = match self.stored(element) {
            Type::Array {
                boxed: false,
                element,
                indexes: inner,
            } => {
                indexes.extend(inner);
                element
            }
            element => Box::new(element),
        };
        Type::Array {
            boxed,
            element,
            indexes,
        }
    }

    pub(super) fn bounds(&mut self, ty: TypeId) -> Bounds {
        let types = &self.program.types;
        let is_named = matches!(types.list[ty].kind, TypeKind::Named(_));
        match types.kind(ty) {
            TypeKind::Subrange(subrange) if types.is_machine_ordinal(ty) => {
                self.machine_bounds(subrange)
            }
            // Only a subrange of integers is a type of its own in Rust.
            TypeKind::Subrange(subrange) if !(is_named && types.is_integer(ty)) => {
                Bounds::Range(self.constant(&subrange.low), self.constant(&subrange.high))
            }
            _ => Bounds::Of(self.ty(ty)),
        }
    }

    fn machine_bounds(&mut self, subrange: &Subrange) -> Bounds {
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

    /// What a variable holds before it is assigned.
    pub(super) fn zero(&mut self, ty: TypeId) -> Expr {
        let types = &self.program.types;
        match types.kind(ty) {
            _ if self.is_tracked(ty) => default_of(&self.stored(ty)),
            _ if types.is_conformant(ty) => default_of(&self.copy_type(ty)),
            _ if types.is_machine_integer(ty) => Expr::integer(0),
            _ if types.is_machine_ordinal(ty) && types.host(ty) == TypeId::CHAR => {
                self.ordinal(0, TypeId::CHAR)
            }
            TypeKind::String { .. } => Expr::library(Entry::EmptyStr),
            TypeKind::Integer => Expr::integer(0).through(Entry::IntOf),
            TypeKind::Real => Expr::Literal(Literal::Real("0.0".to_owned())),
            TypeKind::Boolean => Expr::boolean(false),
            TypeKind::Char if !self.is_coded(ty) => Expr::Literal(Literal::Char('\0')),
            TypeKind::Pointer(_) => self.nil(ty),
            TypeKind::Set(_) => Expr::library(Entry::EmptySet),
            _ => default_of(&self.ty(ty)),
        }
    }
}

pub(super) fn default_of(ty: &Type) -> Expr {
    let owner = match ty {
        Type::Path(name, _) => *name,
        Type::Array { .. } => Entry::Array.into(),
        Type::Subrange(..) => Entry::Subrange.into(),
        _ => Entry::DefaultTrait.into(),
    };
    Expr::call_on(owner, Entry::Default, Vec::new())
}
