//! The Rust types.

use crate::library::Entry;
use crate::lower::Lowering;
use crate::model::{Subrange, TypeId, TypeKind};
use crate::rust::{Bounds, Expr, Type};

pub(in crate::lower) fn primitive(machine: TypeId) -> Entry {
    match machine {
        TypeId::BYTE => Entry::U8,
        TypeId::SHORTINT => Entry::I8,
        TypeId::SMALLINT => Entry::I16,
        TypeId::WORD => Entry::U16,
        _ => Entry::I32,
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

            TypeKind::Array { element, .. } if types.is_conformant(ty) => {
                Type::Slice(Box::new(self.ty(*element)))
            }
            TypeKind::File(_) if ty == TypeId::UNTYPED_FILE => Type::of(Entry::UntypedFile),
            TypeKind::File(component) if !types.is_text(ty) => {
                Type::generic(Entry::File, vec![self.layout(*component)])
            }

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

            _ => return None,
        })
    }
}
