//! The types that come with a machine of bytes: its integers, reals, strings and untyped pointers.

use super::{Expr, Interval, Operator, PointerForm, Subrange, TypeId, TypeKind, Types};
use crate::source::Span;

/// In the order of their ids, which is also that of preference.
const INTEGERS: [(TypeId, Interval); 5] = [
    (TypeId::BYTE, Interval::new(0, 0xFF)),
    (TypeId::SHORTINT, Interval::new(-0x80, 0x7F)),
    (TypeId::SMALLINT, Interval::new(-0x8000, 0x7FFF)),
    (TypeId::WORD, Interval::new(0, 0xFFFF)),
    (TypeId::LONGINT, Interval::new(-0x8000_0000, 0x7FFF_FFFF)),
];

pub(crate) const LONGEST_STRING: i64 = 255;

/// The most bytes that `GetMem` gives.
pub(crate) const LARGEST_BLOCK: i64 = 65_528;

impl Interval {
    /// The smallest integer type that holds these values.
    pub fn machine(self) -> TypeId {
        let fitting = INTEGERS.iter().find(|(_, range)| range.covers(self));
        fitting.map_or(TypeId::LONGINT, |(ty, _)| *ty)
    }

    /// The type in which operands of these values are computed.
    pub fn computed_in(self) -> TypeId {
        match self.machine() {
            TypeId::BYTE | TypeId::SHORTINT => TypeId::SMALLINT,
            wide => wide,
        }
    }

    /// What is left of a value in a machine type of this range.
    pub fn wrap(self, value: i64) -> i64 {
        value.wrapping_sub(self.low).rem_euclid(self.count() as i64) + self.low
    }
}

impl Types {
    /// Adds those from [`TypeId::BYTE`] on.
    pub fn add_machine_types(&mut self) {
        let span = Span::default();

        INTEGERS
            .iter()
            .for_each(|(_, range)| _ = self.add_range(*range));
        for _ in [
            TypeId::SINGLE,
            TypeId::DOUBLE,
            TypeId::EXTENDED,
            TypeId::COMP,
        ] {
            let real = self.add(TypeKind::Real, false, span);
            self.list[real].class = TypeId::REAL;
        }
        self.add(
            TypeKind::String {
                index: TypeId::BYTE,
            },
            false,
            span,
        );
        self.add(TypeKind::Untyped, false, span);
        self.add(TypeKind::File(TypeId::BYTE), false, span);
        self.add(TypeKind::Pointer(TypeId::UNTYPED), false, span);
        self.list[TypeId::POINTER].pointer_form = PointerForm::Bytes;
        for _ in [TypeId::WORD_BOOL, TypeId::LONG_BOOL] {
            let truth = self.add(TypeKind::Boolean, false, span);
            self.list[truth].class = TypeId::BOOLEAN;
        }
    }

    pub fn add_range(&mut self, range: Interval) -> TypeId {
        let [low, high] = [range.low, range.high]
            .map(|bound| Expr::ordinal(bound, TypeId::INTEGER, Span::default()));
        let subrange = Subrange {
            host: TypeId::INTEGER,
            range,
            low,
            high,
        };
        self.add(
            TypeKind::Subrange(Box::new(subrange)),
            false,
            Span::default(),
        )
    }

    pub fn add_array(&mut self, bounds: Interval, element: TypeId) -> TypeId {
        let index = self.add_range(bounds);
        self.add(TypeKind::Array { index, element }, false, Span::default())
    }

    pub fn add_string(&mut self, capacity: i64) -> TypeId {
        let index = self.add_range(Interval::new(0, capacity));
        self.add(TypeKind::String { index }, false, Span::default())
    }

    /// A pointer type in a class of its own.
    pub fn add_pointer(&mut self, target: TypeId) -> TypeId {
        self.add(TypeKind::Pointer(target), false, Span::default())
    }

    /// Whether it is a string with a length.
    pub fn is_varying(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::String { .. })
    }

    /// The most characters that a string or an array of them holds.
    pub fn capacity(&self, ty: TypeId) -> Option<i64> {
        // A string's first element is its length.
        Some(self.character_count(ty)? as i64 - i64::from(self.is_varying(ty)))
    }

    /// Whether it is a character, a string or an array of characters.
    pub fn is_stringy(&self, ty: TypeId) -> bool {
        self.host(ty) == TypeId::CHAR || self.character_count(ty).is_some()
    }

    pub fn is_untyped_pointer(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Pointer(target) if self.is_untyped(*target))
    }

    pub fn pointer_form(&self, pointer: TypeId) -> PointerForm {
        self.list[self.class(pointer)].pointer_form
    }

    /// The integer type in which a subrange is stored. Any other type stands for itself.
    pub fn machine(&self, ty: TypeId) -> TypeId {
        match self.is_machine_integer(ty) {
            true => self.range(ty).machine(),
            false => ty,
        }
    }

    /// The type of the values that are computed from a variable of this type.
    pub fn plain(&self, ty: TypeId) -> TypeId {
        if self.is_machine_integer(ty) {
            self.machine(ty)
        } else {
            self.host(ty)
        }
    }

    /// Brings the sizes up to date, once records have grown.
    pub fn measure_again(&mut self) {
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for ty in self.list.ids() {
                let size = self.measure(&self.list[ty].kind, self.list[ty].representation);
                if !self.list[ty].is_conformant {
                    has_changed |= std::mem::replace(&mut self.list[ty].size, size) != size;
                }
            }
        }
    }
}

impl Operator {
    /// What it makes of two integers, before that is cut to a type.
    pub fn apply(self, a: i64, b: i64) -> Option<i64> {
        Some(match self {
            Self::Add => a.wrapping_add(b),
            Self::Subtract => a.wrapping_sub(b),
            Self::Multiply => a.wrapping_mul(b),
            Self::Div => a.checked_div(b)?,
            Self::Mod => a.checked_rem(b)?,
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::Shl => a << (b & 31),
            Self::Shr => i64::from(a as u32 >> (b & 31)),
            Self::Compare(comparison) => comparison.holds(a.cmp(&b)).into(),
            _ => return None,
        })
    }
}
