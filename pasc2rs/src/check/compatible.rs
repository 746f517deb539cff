//! Which values may be compared, and which may be assigned.

use super::Checker;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::build::converted;
use crate::model::{Expr, TypeId, TypeKind};
use crate::source::Span;

impl Checker<'_> {
    /// Whether a variable of one type can stand for one of the other.
    pub(super) fn identical(&self, one: TypeId, other: TypeId) -> bool {
        let types = &self.program.types;
        if self.rules.has_name_equivalence || types.is_conformant(one) {
            types.resolve(one) == types.resolve(other)
        } else {
            types.same(one, other)
        }
    }

    /// The length of a type that the dialect takes for a string.
    pub(super) fn string_length(&self, ty: TypeId) -> Option<u64> {
        self.program
            .types
            .string_length(ty)
            .filter(|&length| length > 1 || self.rules.has_one_character_strings)
    }

    /// Whether values of two types can meet in an operation.
    pub(super) fn compatible(&self, one: TypeId, other: TypeId) -> bool {
        let types = &self.program.types;
        if let Some(members) = types.member(one).zip(types.member(other)) {
            let packing = |set| self.packing(set).filter(|_| self.rules.packed_sets_differ);
            return self.compatible(members.0, members.1)
                && packing(one)
                    .zip(packing(other))
                    .is_none_or(|(one, other)| one == other);
        }
        let are_alike = self.string_length(one).is_some()
            && self.string_length(one) == self.string_length(other);
        let is_same = self.identical(one, other)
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
    pub(super) fn packing(&self, set: TypeId) -> Option<bool> {
        let types = &self.program.types;
        match types.kind(set) {
            TypeKind::SetValue(_) => self.packings.get(&set).copied(),
            _ => Some(types.is_packed(set)),
        }
    }

    pub(super) fn assignable(&self, target: TypeId, value: &Expr) -> bool {
        if self.rules.converts_on_assignment && self.is_converted(target, value) {
            return true;
        }
        let types = &self.program.types;
        let is_char = types.same(value.ty, TypeId::CHAR);
        let length = if is_char {
            Some(1)
        } else {
            types.string_length(value.ty)
        };
        let is_padded = self.rules.pads_string_constants
            && self.program.literal(value).is_some()
            && (length.zip(types.string_length(target))).is_some_and(|(has, room)| has <= room);
        self.compatible(target, value.ty)
            || types.is_real(target) && types.is_integer(value.ty)
            || is_padded
    }

    pub(super) fn require_assignable(&mut self, code: Code, target: TypeId, value: &Expr) {
        if self.assignable(target, value) {
            if self.rules.has_constant_expressions {
                self.require_constant_fits(code, target, value);
            }
            return;
        }
        let types = &self.program.types;
        let loses_fraction = types.is_integer(target) && types.is_real(value.ty);
        let error = self.wrong_type(code, value, "", target);
        if loses_fraction {
            error.help("use `round` or `trunc`, or `div` in place of `/`");
        }
    }

    /// Checks a value that is to be assigned, and shows where a pointer changes its type on the way.
    pub(super) fn assigned_value(&mut self, code: Code, target: TypeId, value: Expr) -> Expr {
        self.require_assignable(code, target, &value);
        let types = &self.program.types;
        if types.are_related(target, value.ty)
            && !types.same(target, value.ty)
            && value.place().is_none()
        {
            self.mistyped(
                code,
                &value,
                &format!("a variable, or exactly {}", self.describe(target)),
            );
            return value;
        }
        let is_text = types.is_stringy(target) && self.is_pchar(value.ty);
        match types.is_pointer(target) && value.ty != TypeId::NIL && !types.same(target, value.ty) {
            true => converted(value, target),
            false if is_text => self.text_behind(value),
            false => value,
        }
    }

    /// Reports a value that is not of the type `wanted`, and tells types apart that look alike.
    pub(super) fn wrong_type(
        &mut self,
        code: Code,
        value: &Expr,
        lead: &str,
        wanted: TypeId,
    ) -> &mut Diagnostic {
        let types = &self.program.types;
        let [one, other] = [wanted, value.ty].map(|ty| self.spell_type(types.resolve(ty)));
        let is_alike = self.rules.has_name_equivalence && one == other;
        let (description, declared) = (self.describe(wanted), types.list[wanted].span);
        let is_namesake = description == self.describe(value.ty) && declared != Span::default();
        let error = self.mistyped(code, value, &format!("{lead}{description}"));
        if is_namesake {
            error.related(declared, "the expected type is this one");
        }
        if is_alike {
            error.help("types are the same only if they have one name: declare one type for both");
        }
        error
    }
}
