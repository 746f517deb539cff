//! Types as they were written, and the classes of equal types that they fall into.

use super::{
    CharacterSet, Expr, FileForm, LARGEST_INTEGER, Notes, Object, Representation, RoutineId,
    SetForm,
};
use crate::arena::{Arena, Id, ids};

use crate::source::Span;
use std::collections::{BTreeMap, HashSet};

ids!(TypeId, FieldId);

impl TypeId {
    /// The type of what is wrong and has been reported. It agrees with everything.
    pub const ERROR: Self = Self(0);
    pub const INTEGER: Self = Self(1);
    pub const REAL: Self = Self(2);
    pub const BOOLEAN: Self = Self(3);
    pub const CHAR: Self = Self(4);
    pub const NIL: Self = Self(5);
    pub const TEXT: Self = Self(6);
    pub const EMPTY_SET: Self = Self(7);

    // These exist only after `add_machine_types`, and `INTEGER` is then the type of constants.
    pub const BYTE: Self = Self(8);
    pub const SHORTINT: Self = Self(9);
    pub const SMALLINT: Self = Self(10);
    pub const WORD: Self = Self(11);
    pub const LONGINT: Self = Self(12);
    pub const SINGLE: Self = Self(13);
    pub const DOUBLE: Self = Self(14);
    pub const EXTENDED: Self = Self(15);
    pub const COMP: Self = Self(16);
    pub const STRING: Self = Self(17);
    pub const UNTYPED: Self = Self(18);
    pub const UNTYPED_FILE: Self = Self(19);
    pub const POINTER: Self = Self(20);
    pub const WORD_BOOL: Self = Self(21);
    pub const LONG_BOOL: Self = Self(22);
}

#[derive(Debug)]
pub(crate) struct Type {
    pub kind: TypeKind,
    pub representation: Representation,
    pub packed: bool,
    /// Whether it is a file of segments.
    pub is_segmented: bool,
    /// Whether it is an array whose bounds are those of an argument.
    pub is_conformant: bool,
    /// What `SizeOf` gives for an array that was declared with one element, and stands for many.
    pub declared_size: Option<i64>,
    /// For the first of a class of pointer types: what its values are.
    pub pointer_form: PointerForm,
    pub span: Span,
    /// The first of the types that are equal to this one.
    pub class: TypeId,
    pub holds_file: bool,
    /// Roughly how many bytes a value takes in Rust.
    pub size: u64,
}

#[derive(Debug)]
pub(crate) enum TypeKind {
    Error,
    Integer,
    Real,
    Boolean,
    Char,
    Nil,
    Named(Box<Named>),
    Enumeration(Vec<(String, Notes)>),
    Subrange(Box<Subrange>),
    Array {
        index: TypeId,
        element: TypeId,
    },
    /// Characters with a length, which is the one at index 0.
    String {
        index: TypeId,
    },
    Record(Fields),
    /// [`Types::objects`] has its fields and methods.
    Object,
    /// A procedural type, with a prototype that has its heading.
    Routine(RoutineId),
    /// The bytes of any variable, as an untyped parameter or pointer leads to them.
    Untyped,
    Set(TypeId),
    /// The type of a set expression, which has a host type but no bounds.
    SetValue(TypeId),
    File(TypeId),
    Pointer(TypeId),
}

/// The ladder of pointers. `analysis::pointers` chooses a rung for each class of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum PointerForm {
    /// It leads only to whole variables on the heap of its type.
    #[default]
    Handle,
    /// It leads to a variable of its type, which may be anywhere.
    Address,
    /// It leads to bytes, of whatever type.
    Bytes,
}

#[derive(Debug)]
pub(crate) struct Named {
    pub name: String,
    pub notes: Notes,
    /// None if it is predefined.
    pub owner: Option<RoutineId>,
    pub target: TypeId,
}

#[derive(Debug)]
pub(crate) struct Subrange {
    pub host: TypeId,
    pub range: Interval,
    pub low: Expr,
    pub high: Expr,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Fields {
    /// The tag of the variants, if they have one, is the last.
    pub fixed: Vec<FieldId>,
    pub variants: Option<VariantPart>,
}

#[derive(Clone, Debug)]
pub(crate) struct VariantPart {
    pub notes: Notes,
    pub tag: Option<FieldId>,
    pub tag_type: TypeId,
    pub variants: Vec<Variant>,
}

#[derive(Clone, Debug)]
pub(crate) struct Variant {
    pub notes: Notes,
    pub labels: Vec<i64>,
    pub fields: Fields,
}

#[derive(Debug)]
pub(crate) struct Field {
    pub name: String,
    pub span: Span,
    pub notes: Notes,
    pub ty: TypeId,
    pub record: TypeId,
}

impl Fields {
    pub fn variants(&self) -> &[Variant] {
        self.variants.as_ref().map_or(&[], |part| &part.variants)
    }

    /// The variant part and those inside it, each before its own.
    pub fn parts(&self) -> Vec<&VariantPart> {
        self.variants
            .iter()
            .chain(
                self.variants()
                    .iter()
                    .flat_map(|variant| variant.fields.parts()),
            )
            .collect()
    }

    /// Every field, those of nested variants included.
    pub fn all(&self) -> Vec<FieldId> {
        let varying = self.variants().iter().flat_map(|v| v.fields.all());
        self.fixed.iter().copied().chain(varying).collect()
    }
}

/// The ordinal values from `low` to `high`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Interval {
    pub low: i64,
    pub high: i64,
}

impl Interval {
    pub const INTEGERS: Self = Self::new(-LARGEST_INTEGER, LARGEST_INTEGER);

    pub const fn new(low: i64, high: i64) -> Self {
        Self { low, high }
    }

    pub fn count(self) -> u64 {
        (self.high - self.low + 1).max(0) as u64
    }

    pub fn contains(self, value: i64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub fn covers(self, other: Self) -> bool {
        other.count() == 0 || self.low <= other.low && other.high <= self.high
    }

    pub fn hull(self, other: Self) -> Self {
        match (self.count(), other.count()) {
            (0, _) => other,
            (_, 0) => self,
            _ => Self::new(self.low.min(other.low), self.high.max(other.high)),
        }
    }

    pub fn intersection(self, other: Self) -> Self {
        Self::new(self.low.max(other.low), self.high.min(other.high))
    }

    /// The fewest bits that hold every value.
    pub fn bits(self) -> u64 {
        let bits = |value: i64| 64 - value.max(!value).leading_zeros();
        u64::from(bits(self.low).max(bits(self.high)) + u32::from(self.low < 0)).max(1)
    }

    /// The fewest whole bytes that hold every value.
    pub fn bytes(self) -> u64 {
        self.bits().div_ceil(8)
    }
}

#[derive(Debug)]
pub(crate) struct Types {
    pub list: Arena<TypeId, Type>,
    pub fields: Arena<FieldId, Field>,
    /// What each new type gets.
    pub representation: Representation,
    /// The types whose bytes a program looks at.
    pub viewed: Vec<TypeId>,
    /// Each object type, under the id that it has behind its name.
    pub objects: BTreeMap<TypeId, Object>,
    /// Where a family of objects shares one record: the fields that each of its names stands for, in
    /// the order of their bytes.
    pub selections: BTreeMap<TypeId, Vec<FieldId>>,
    /// The fields that say which type an object is.
    pub links: HashSet<FieldId>,
}

impl Default for Types {
    fn default() -> Self {
        use TypeKind::{Boolean, Char, Error, File, Integer, Nil, Real, SetValue};
        let mut types = Self {
            list: Arena::default(),
            fields: Arena::default(),
            representation: Representation::default(),
            viewed: Vec::new(),
            selections: BTreeMap::new(),
            objects: BTreeMap::new(),
            links: HashSet::new(),
        };
        let (text, empty_set) = (File(TypeId::CHAR), SetValue(TypeId::ERROR));
        for kind in [Error, Integer, Real, Boolean, Char, Nil, text, empty_set] {
            types.add(kind, false, Span::default());
        }
        types
    }
}

impl Types {
    pub(super) fn measure(&self, kind: &TypeKind, form: Representation) -> u64 {
        let parts = self.parts_of(kind);
        let part_size = parts.iter().map(|&part| self.list[part].size);
        let part_size = part_size.fold(0, u64::saturating_add);
        match kind {
            TypeKind::Boolean | TypeKind::Enumeration(_) | TypeKind::Routine(_) => 1,
            // It is never small enough to copy.
            TypeKind::Untyped => u64::MAX,
            TypeKind::String { index } => self.range(*index).count(),
            TypeKind::Char if form.characters != CharacterSet::Latin1 => 1,
            TypeKind::Set(_) if form.sets == SetForm::Full => 32,
            TypeKind::File(_) if form.files == FileForm::Handle => 8,
            TypeKind::Char => 4,
            TypeKind::Subrange(subrange) if subrange.host == TypeId::INTEGER => {
                subrange.range.bytes().next_power_of_two()
            }
            TypeKind::Subrange(subrange) => self.list[subrange.host].size,
            TypeKind::Array { index, .. } => part_size.saturating_mul(self.range(*index).count()),
            TypeKind::Set(base) => self.range(*base).count().div_ceil(64) * 8,
            TypeKind::File(_) => part_size.saturating_add(64),
            TypeKind::Named(_) | TypeKind::Record(_) => part_size,
            _ => 8,
        }
    }

    /// Adds a type in a class of its own.
    pub fn add(&mut self, kind: TypeKind, packed: bool, span: Span) -> TypeId {
        let representation = self.representation;
        let (size, parts) = (self.measure(&kind, representation), self.parts_of(&kind));
        let holds_file = matches!(kind, TypeKind::File(_))
            && representation.files == FileForm::Buffered
            || parts.iter().any(|&part| self.list[part].holds_file);
        self.list.add(Type {
            kind,
            representation,
            packed,
            is_segmented: false,
            is_conformant: false,
            declared_size: None,
            pointer_form: PointerForm::Handle,
            span,
            class: TypeId::at(self.list.len()),
            holds_file,
            size,
        })
    }

    pub fn add_conformant(
        &mut self,
        index: TypeId,
        element: TypeId,
        packed: bool,
        span: Span,
    ) -> TypeId {
        let ty = self.add(TypeKind::Array { index, element }, packed, span);
        // It is never small enough to copy.
        (self.list[ty].is_conformant, self.list[ty].size) = (true, u64::MAX);
        ty
    }

    pub fn is_tag(&self, field: FieldId) -> bool {
        self.record(self.fields[field].record)
            .is_some_and(|fields| fields.parts().iter().any(|part| part.tag == Some(field)))
    }

    /// Whether a field belongs to a variant.
    pub fn is_in_variant(&self, field: FieldId) -> bool {
        self.record(self.fields[field].record)
            .is_some_and(|fields| !fields.fixed.contains(&field))
    }

    pub fn is_conformant(&self, ty: TypeId) -> bool {
        self.list[ty].is_conformant
    }

    /// Whether it is a number, a character, a pointer or the like, or a set.
    pub fn is_simple(&self, ty: TypeId) -> bool {
        self.is_scalar(ty) || self.member(ty).is_some()
    }

    fn parts_of(&self, kind: &TypeKind) -> Vec<TypeId> {
        match kind {
            TypeKind::Named(named) => vec![named.target],
            TypeKind::Array { element: part, .. } | TypeKind::File(part) => vec![*part],
            TypeKind::String { .. } => vec![TypeId::CHAR],
            TypeKind::Record(fields) => fields.all().iter().map(|&f| self.fields[f].ty).collect(),
            _ => Vec::new(),
        }
    }

    /// The types of the values that a value of this type holds directly.
    pub fn parts(&self, ty: TypeId) -> Vec<TypeId> {
        match (self.kind(ty), self.object(ty)) {
            (TypeKind::Object, Some(object)) => {
                let fields = object.fields.iter().map(|&field| self.fields[field].ty);
                object.parent.into_iter().chain(fields).collect()
            }
            (kind, _) => self.parts_of(kind),
        }
    }

    /// Whether a value of one type is, or has among its parts at any depth, one that passes a test.
    pub fn holds(&self, ty: TypeId, test: impl Fn(TypeId) -> bool) -> bool {
        let (mut pending, mut seen) = (vec![ty], HashSet::new());
        while let Some(ty) = pending.pop() {
            if test(ty) {
                return true;
            }
            let parts = self.parts(ty).into_iter();
            pending.extend(parts.filter(|&part| seen.insert(self.class(part))));
        }
        false
    }

    /// The classes, and the object types, that some file holds or whose bytes show in another way.
    pub fn stored(&self) -> HashSet<TypeId> {
        self.stored_with([])
    }

    /// The same, if those of some more types show too.
    pub fn stored_with(&self, more: impl IntoIterator<Item = TypeId>) -> HashSet<TypeId> {
        let files = self
            .list
            .iter()
            .filter(|(_, ty)| matches!(ty.kind, TypeKind::File(_)));
        let mut pending: Vec<TypeId> = files.map(|(file, _)| self.inner(file)).collect();
        pending.extend(self.viewed.iter().copied().chain(more));
        let mut stored = HashSet::new();
        while let Some(ty) = pending.pop() {
            stored.extend(self.selection_name(ty));
            if stored.insert(self.class(ty)) {
                pending.extend(self.parts(ty));
            }
        }
        stored
    }

    /// The type behind any names.
    pub fn resolve(&self, mut ty: TypeId) -> TypeId {
        while let TypeKind::Named(named) = &self.list[ty].kind {
            ty = named.target;
        }
        ty
    }

    pub fn class(&self, ty: TypeId) -> TypeId {
        self.list[self.resolve(ty)].class
    }

    /// Like [`class`](Self::class), but reals and Booleans that are stored differently stay apart.
    pub fn stored_class(&self, ty: TypeId) -> TypeId {
        match self.kind(ty) {
            TypeKind::Real | TypeKind::Boolean => self.resolve(ty),
            _ => self.class(ty),
        }
    }

    pub fn same(&self, one: TypeId, other: TypeId) -> bool {
        self.class(one) == self.class(other)
    }

    /// Never `Named`. Equal records share the fields of the first.
    pub fn kind(&self, ty: TypeId) -> &TypeKind {
        match &self.list[self.resolve(ty)].kind {
            TypeKind::Record(_) => &self.list[self.class(ty)].kind,
            kind => kind,
        }
    }

    pub fn is_packed(&self, ty: TypeId) -> bool {
        self.list[self.resolve(ty)].packed
    }

    pub fn size(&self, ty: TypeId) -> u64 {
        self.list[ty].size
    }

    pub fn holds_pointer(&self, ty: TypeId) -> bool {
        self.holds(ty, |part| self.is_pointer(part))
    }

    pub fn holds_file(&self, ty: TypeId) -> bool {
        self.list[ty].holds_file
    }

    /// The type that a subrange is a part of; for other types, their class.
    pub fn host(&self, ty: TypeId) -> TypeId {
        match self.kind(ty) {
            TypeKind::Subrange(subrange) => subrange.host,
            _ => self.class(ty),
        }
    }

    pub fn is_integer(&self, ty: TypeId) -> bool {
        self.host(ty) == TypeId::INTEGER
    }

    pub fn is_real(&self, ty: TypeId) -> bool {
        self.class(ty) == TypeId::REAL
    }

    pub fn is_number(&self, ty: TypeId) -> bool {
        self.is_integer(ty) || self.is_real(ty)
    }

    pub fn is_error(&self, ty: TypeId) -> bool {
        self.class(ty) == TypeId::ERROR
    }

    pub fn is_text(&self, ty: TypeId) -> bool {
        match self.representation_of(ty).is_text_distinct {
            true => self.resolve(ty) == TypeId::TEXT,
            false => {
                matches!(self.kind(ty), TypeKind::File(part) if self.same(*part, TypeId::CHAR))
            }
        }
    }

    pub fn is_ordinal(&self, ty: TypeId) -> bool {
        use TypeKind::{Boolean, Char, Enumeration, Integer};
        let host = self.kind(self.host(ty));
        matches!(host, Integer | Boolean | Char | Enumeration(_))
    }

    pub fn is_pointer(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Pointer(_) | TypeKind::Nil)
    }

    pub fn is_untyped(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Untyped)
    }

    /// The prototype of a procedural type.
    pub fn prototype(&self, ty: TypeId) -> Option<RoutineId> {
        match self.kind(ty) {
            TypeKind::Routine(prototype) => Some(*prototype),
            _ => None,
        }
    }

    pub fn is_scalar(&self, ty: TypeId) -> bool {
        self.is_ordinal(ty) || self.is_real(ty) || self.is_pointer(ty)
    }

    /// The values of an ordinal type.
    pub fn range(&self, ty: TypeId) -> Interval {
        match self.kind(ty) {
            TypeKind::Subrange(subrange) => subrange.range,
            TypeKind::Enumeration(members) => Interval::new(0, members.len() as i64 - 1),
            TypeKind::Char if self.character_set() == CharacterSet::DisplayCode => {
                Interval::new(0, 63)
            }
            TypeKind::Char => Interval::new(0, 255),
            TypeKind::Boolean => Interval::new(0, 1),
            TypeKind::Integer => Interval::INTEGERS,
            _ => Interval::new(0, 0),
        }
    }

    /// The host type of a set's members; the error type for `[]`.
    pub fn member(&self, ty: TypeId) -> Option<TypeId> {
        match self.kind(ty) {
            TypeKind::Set(base) | TypeKind::SetValue(base) => Some(self.host(*base)),
            _ => None,
        }
    }

    /// The length of a packed array of characters that is indexed from 1.
    pub fn string_length(&self, ty: TypeId) -> Option<u64> {
        let &TypeKind::Array { index, element } = self.kind(ty) else {
            return None;
        };
        let from_one =
            self.is_integer(index) && self.range(index).low == 1 && !self.is_conformant(ty);
        (self.is_packed(ty) && from_one && self.same(element, TypeId::CHAR))
            .then(|| self.range(index).count())
    }

    /// The length of any array of characters, which the routines of the system take for a string.
    pub fn character_count(&self, ty: TypeId) -> Option<u64> {
        let index = self.index(ty).filter(|_| !self.is_conformant(ty))?;
        self.same(self.inner(ty), TypeId::CHAR)
            .then(|| self.range(index).count())
    }

    pub fn record(&self, ty: TypeId) -> Option<&Fields> {
        match self.kind(ty) {
            TypeKind::Record(fields) => Some(fields),
            _ => None,
        }
    }

    /// The element of an array, the component of a file or the target of a pointer.
    pub fn inner(&self, ty: TypeId) -> TypeId {
        match self.kind(ty) {
            TypeKind::Array { element: inner, .. }
            | TypeKind::File(inner)
            | TypeKind::Pointer(inner) => *inner,
            TypeKind::String { .. } => TypeId::CHAR,
            _ => TypeId::ERROR,
        }
    }

    /// The index type of an array.
    pub fn index(&self, ty: TypeId) -> Option<TypeId> {
        match self.kind(ty) {
            TypeKind::Array { index, .. } | TypeKind::String { index } => Some(*index),
            _ => None,
        }
    }
}
