//! Which values may be compared, and which may be assigned.

use crate::check::expressions::pchar::is_pchar;
use crate::check::routines::procedural::is_procedural;
use crate::dialect::Rules;
use crate::model::{Expr, Program, TypeId, TypeKind, Types};
use std::collections::HashMap;

pub(crate) struct Compatibility {
    rules: Rules,
    /// Whether the value of a set operation is packed, where an operand decides it.
    packings: HashMap<TypeId, bool>,
}

impl Compatibility {
    pub fn new(rules: Rules) -> Self {
        Self {
            rules,
            packings: HashMap::new(),
        }
    }

    /// The result of a set operation is packed if its operands are.
    pub fn inherit_packing(&mut self, types: &Types, set: TypeId, [left, right]: [TypeId; 2]) {
        let packing = self.packing(types, left).or(self.packing(types, right));
        self.packings
            .extend(packing.map(|is_packed| (set, is_packed)));
    }

    /// Whether a variable of one type can stand for one of the other.
    pub fn identical(&self, types: &Types, one: TypeId, other: TypeId) -> bool {
        if self.rules.has_name_equivalence || types.is_conformant(one) {
            types.resolve(one) == types.resolve(other)
        } else {
            types.same(one, other)
        }
    }

    /// The length of a type that the dialect takes for a string.
    pub fn string_length(&self, types: &Types, ty: TypeId) -> Option<u64> {
        types
            .string_length(ty)
            .filter(|&length| length > 1 || self.rules.has_one_character_strings)
    }

    /// Whether values of two types can meet in an operation.
    pub fn compatible(&self, types: &Types, one: TypeId, other: TypeId) -> bool {
        if let Some(members) = types.member(one).zip(types.member(other)) {
            let packing = |set| {
                self.packing(types, set)
                    .filter(|_| self.rules.packed_sets_differ)
            };
            return self.compatible(types, members.0, members.1)
                && packing(one)
                    .zip(packing(other))
                    .is_none_or(|(one, other)| one == other);
        }
        let are_alike = self.string_length(types, one).is_some()
            && self.string_length(types, one) == self.string_length(types, other);
        let is_same = self.identical(types, one, other)
            || are_alike
            || types.are_related(one, other)
            || types.is_pointer(one)
                && types.is_pointer(other)
                && types.are_related(types.inner(one), types.inner(other))
            || types.is_ordinal(one) && types.host(one) == types.host(other);
        let (one, other) = (types.host(one), types.host(other));
        let is_nil = one == TypeId::NIL || other == TypeId::NIL;
        is_same
            || types.is_error(one)
            || types.is_error(other)
            || is_nil && types.is_pointer(one) && types.is_pointer(other)
    }

    /// Whether a set is packed. One that is written out can be either.
    fn packing(&self, types: &Types, set: TypeId) -> Option<bool> {
        match types.kind(set) {
            TypeKind::SetValue(_) => self.packings.get(&set).copied(),
            _ => Some(types.is_packed(set)),
        }
    }

    pub fn assignable(&self, program: &Program, target: TypeId, value: &Expr) -> bool {
        if self.rules.converts_on_assignment && is_converted(program, target, value) {
            return true;
        }
        let types = &program.types;
        let is_char = types.same(value.ty, TypeId::CHAR);
        let length = if is_char {
            Some(1)
        } else {
            types.string_length(value.ty)
        };
        let is_padded = self.rules.pads_string_constants
            && program.literal(value).is_some()
            && (length.zip(types.string_length(target))).is_some_and(|(has, room)| has <= room);
        self.compatible(&program.types, target, value.ty)
            || types.is_real(target) && types.is_integer(value.ty)
            || is_padded
    }

    pub fn conforms(&self, types: &Types, given: TypeId, schema: TypeId) -> bool {
        let Some(wanted) = types.index(schema).filter(|_| types.is_conformant(schema)) else {
            return self.identical(types, given, schema) || types.is_error(schema);
        };
        types.index(given).is_some_and(|index| {
            self.compatible(types, index, wanted)
                && (types.is_conformant(given)
                    || types.is_error(wanted)
                    || types.range(wanted).covers(types.range(index)))
                && types.is_packed(given) == types.is_packed(schema)
                && self.conforms(types, types.inner(given), types.inner(schema))
        })
    }

    /// Whether two parameters have one type, or schemas that say the same.
    pub fn equivalent(&self, types: &Types, one: TypeId, other: TypeId) -> bool {
        match types
            .index(one)
            .zip(types.index(other))
            .filter(|_| types.is_conformant(one) && types.is_conformant(other))
        {
            Some((first, second)) => {
                self.identical(types, first, second)
                    && types.is_packed(one) == types.is_packed(other)
                    && self.equivalent(types, types.inner(one), types.inner(other))
            }
            None => self.identical(types, one, other),
        }
    }
}

/// Whether assigning converts a value in a way that the standard lacks.
fn is_converted(program: &Program, target: TypeId, value: &Expr) -> bool {
    let types = &program.types;
    let is_untyped = [target, value.ty]
        .iter()
        .any(|&ty| types.is_untyped_pointer(ty));
    types.is_varying(target) && (types.is_stringy(value.ty) || is_pchar(program, value.ty))
        || types.character_count(target).is_some()
            && types.is_stringy(value.ty)
            && program.literal(value).is_some()
        || is_untyped && types.is_pointer(target) && types.is_pointer(value.ty)
        || types.is_untyped_pointer(target) && is_procedural(&program.types, value.ty)
}
