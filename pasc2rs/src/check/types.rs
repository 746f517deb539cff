//! Checks the types that a program writes.

use super::scope::Meaning;
use super::{Checker, ordinal};
use crate::diagnostic::Code;
use crate::model::{Interval, Subrange, TypeId, TypeKind};
use crate::source::Span;
use crate::syntax::tree::{self, Name};
use std::collections::HashSet;

const MOST_SET_MEMBERS: u64 = 1 << 24;
const MOST_BYTES: u64 = 1 << 34;
const MOST_ELEMENTS: u64 = 1 << 32;
/// Deeper types would pass rustc's own limit on recursion.
const MOST_DEPTH: usize = 64;
const MOST_DIMENSIONS: usize = 16;

impl Checker<'_> {
    pub(super) fn add_type(&mut self, kind: TypeKind, span: Span) -> TypeId {
        self.program.types.add(kind, false, span)
    }

    pub(super) fn ty(&mut self, source: &tree::Type) -> TypeId {
        let kind = match &source.kind {
            tree::TypeKind::Named(name) => return self.named_type(name),
            tree::TypeKind::Enumeration(members) => {
                let names = members
                    .iter()
                    .map(|(n, notes)| (n.text.clone(), notes.clone()));
                let ty = self.add_type(TypeKind::Enumeration(names.collect()), source.span);
                for (value, (name, _)) in (0..).zip(members) {
                    self.declare(name, Meaning::Member(ty, value));
                }
                return ty;
            }
            tree::TypeKind::Pointer(target) => {
                let ty = self.add_type(TypeKind::Pointer(TypeId::ERROR), source.span);
                self.pointers.push((ty, target.clone()));
                if self.rules.names_cover_their_block {
                    self.scopes.mention_in_records(target);
                }
                return ty;
            }
            tree::TypeKind::Array(indexes, element) => return self.array(source, indexes, element),
            tree::TypeKind::Record(fields) => {
                let ty = self.record(source, fields);
                return self.limited(ty);
            }
            tree::TypeKind::Subrange(low, high) => self.subrange(low, high),
            tree::TypeKind::Set(base) => self.set_type(base),
            tree::TypeKind::File(component) => self.file_type(component),
            tree::TypeKind::Segmented(file) => return self.segmented(file),
            tree::TypeKind::Conformant(..) => {
                self.error(
                    Code::BadType,
                    source.span,
                    "only a parameter can be a conformant array",
                );
                None
            }
            tree::TypeKind::Error => None,
            _ => return self.turbo_type(source),
        };
        kind.map_or(TypeId::ERROR, |kind| {
            self.program.types.add(kind, source.packed, source.span)
        })
    }

    pub(super) fn named_type(&mut self, name: &Name) -> TypeId {
        match self.look_up(name) {
            Meaning::Type(ty) => {
                self.program.needs_coprocessor |= self.rules.has_extended_reals
                    && [
                        TypeId::SINGLE,
                        TypeId::DOUBLE,
                        TypeId::EXTENDED,
                        TypeId::COMP,
                    ]
                    .contains(&ty);
                ty
            }
            other => {
                self.wrong_class(name, &other, "a type");
                TypeId::ERROR
            }
        }
    }

    /// Gives pointers their targets, and puts the types declared so far into their classes.
    pub(super) fn settle_types(&mut self) {
        let mut pointers = std::mem::take(&mut self.pointers);
        for (pointer, target) in &pointers {
            self.program.types.list[*pointer].kind = TypeKind::Pointer(self.named_type(target));
        }
        pointers.retain(|(pointer, _)| self.leads_too_far(*pointer));
        if let Some((_, target)) = pointers.first() {
            let message =
                format!("this type leads through more than {MOST_DEPTH} pointers and arrays");
            self.error(Code::ImplementationLimit, target.span, message);
        }
        for (pointer, _) in pointers {
            self.program.types.list[pointer].kind = TypeKind::Pointer(TypeId::ERROR);
        }
        self.classes.settle(&mut self.program.types, &self.rules);
    }

    /// Up to a record, what a pointer leads to is all part of one Rust type.
    fn leads_too_far(&self, pointer: TypeId) -> bool {
        let (types, mut seen) = (&self.program.types, HashSet::new());
        let chain =
            std::iter::successors(Some(pointer), |&ty| Some(types.resolve(types.inner(ty))));
        let mut links = chain.take_while(|&ty| types.inner(ty) != TypeId::ERROR && seen.insert(ty));
        links.nth(MOST_DEPTH).is_some()
    }

    pub(super) fn string_type(&mut self, length: usize) -> TypeId {
        if let Some(&ty) = self.strings.get(&length) {
            return ty;
        }
        let (span, host) = (Span::default(), TypeId::INTEGER);
        let index = Subrange {
            host,
            range: Interval::new(1, length as i64),
            low: ordinal(1, host, span),
            high: ordinal(length as i64, host, span),
        };
        let index = self.add_type(TypeKind::Subrange(Box::new(index)), span);
        let element = TypeId::CHAR;
        let ty = (self.program.types).add(TypeKind::Array { index, element }, true, span);
        self.strings.insert(length, ty);
        ty
    }

    fn subrange(&mut self, low: &tree::Expr, high: &tree::Expr) -> Option<TypeKind> {
        let (low, high) = (self.constant(low), self.constant(high));
        let (types, span) = (&self.program.types, low.span.to(high.span));
        if types.is_error(low.ty) || types.is_error(high.ty) {
            return None;
        }
        let values = self.program.ordinal(&low).zip(self.program.ordinal(&high));
        let (code, message) = match values {
            None if types.is_real(low.ty) || types.is_real(high.ty) => {
                (Code::RealNotAllowed, "a subrange cannot be of real numbers")
            }
            None => (Code::BadBounds, "the bounds of a subrange must be ordinal"),
            _ if types.host(low.ty) != types.host(high.ty) => (
                Code::IncompatibleBounds,
                "these bounds are of different types",
            ),
            Some((first, last)) if first > last => (
                Code::BoundsReversed,
                "the lower bound is above the upper bound",
            ),
            Some((first, last)) => {
                return Some(TypeKind::Subrange(Box::new(Subrange {
                    host: types.host(low.ty),
                    range: Interval::new(first, last),
                    low,
                    high,
                })));
            }
        };
        self.error(code, span, message);
        None
    }

    /// Checks an index type or a base type, with the codes for real, integer and other types.
    fn bounded_type(
        &mut self,
        source: &tree::Type,
        what: &str,
        codes: [Code; 3],
    ) -> Option<TypeId> {
        let ty = self.ty(source);
        let types = &self.program.types;
        if types.same(ty, TypeId::INTEGER) {
            self.error(codes[1], source.span, format!("{what} cannot be `integer`"))
                .help("use a subrange, such as `0..255`");
        } else if types.is_ordinal(ty) {
            return Some(ty);
        } else if !types.is_error(ty) {
            let code = if types.is_real(ty) {
                codes[0]
            } else {
                codes[2]
            };
            let message = format!("{what} must be ordinal, not {}", self.describe(ty));
            self.error(code, source.span, message);
        }
        None
    }

    fn array(
        &mut self,
        source: &tree::Type,
        indexes: &[tree::Type],
        element: &tree::Type,
    ) -> TypeId {
        let codes = [Code::RealIndex, Code::IntegerIndex, Code::BadIndexType];
        let indexes: Vec<_> = indexes
            .iter()
            .map(|index| self.bounded_type(index, "an index type", codes))
            .collect();
        let mut element = self.ty(element);
        for index in indexes.into_iter().rev() {
            let Some(index) = index else {
                return TypeId::ERROR;
            };
            let kind = TypeKind::Array { index, element };
            element = self.program.types.add(kind, source.packed, source.span);
            element = self.limited(element);
            if element == TypeId::ERROR {
                break;
            }
        }
        element
    }

    pub(super) fn limited(&mut self, ty: TypeId) -> TypeId {
        let types = &self.program.types;
        let elements = types.index(ty).map_or(0, |i| types.range(i).count());
        let parts = types.parts(ty).into_iter();
        let depths = parts.filter_map(|part| self.depths.get(&types.resolve(part)));
        let depth = 1 + depths.max().unwrap_or(&0);
        let rows = std::iter::successors(Some(ty), |&row| Some(types.inner(row)));
        let dimensions = rows.take_while(|&row| types.index(row).is_some()).count();
        let message = if types.size(ty) > MOST_BYTES || elements > MOST_ELEMENTS {
            "this type takes more than 16 GiB, or has more than 2^32 elements".to_owned()
        } else if dimensions > MOST_DIMENSIONS {
            format!("this array has more than {MOST_DIMENSIONS} dimensions")
        } else if depth > MOST_DEPTH {
            format!("this type has arrays and records more than {MOST_DEPTH} deep")
        } else {
            self.depths.insert(ty, depth);
            return ty;
        };
        self.error(Code::ImplementationLimit, types.list[ty].span, message);
        TypeId::ERROR
    }

    fn set_type(&mut self, source: &tree::Type) -> Option<TypeKind> {
        let codes = [Code::RealBase, Code::BadBaseSet, Code::BadBaseType];
        let base = self.bounded_type(source, "the base of a set", codes)?;
        if self.program.types.range(base).count() > MOST_SET_MEMBERS {
            let message = format!("the base of a set has at most {MOST_SET_MEMBERS} values");
            self.error(Code::BadBaseSet, source.span, message);
            return None;
        }
        if self.rules.sets_hold_only_bytes
            && !Interval::new(0, 255).covers(self.program.types.range(base))
        {
            self.error(
                Code::BadBaseSet,
                source.span,
                "the members of a set must lie in 0..255",
            );
            return None;
        }
        self.warn_of_cdc_set(base, source.span);
        Some(TypeKind::Set(base))
    }

    fn segmented(&mut self, source: &tree::Type) -> TypeId {
        let file = self.ty(source);
        let types = &mut self.program.types;
        let &TypeKind::File(component) = types.kind(file) else {
            if !types.is_error(file) {
                self.error(Code::BadType, source.span, "only a file can be segmented");
            }
            return TypeId::ERROR;
        };
        let segmented = types.add(
            TypeKind::File(component),
            types.is_packed(file),
            source.span,
        );
        types.list[segmented].is_segmented = true;
        segmented
    }

    fn file_type(&mut self, source: &tree::Type) -> Option<TypeKind> {
        let component = self.ty(source);
        if self.program.types.holds_file(component) {
            self.error(
                Code::FileNotAllowed,
                source.span,
                "a file cannot hold files",
            );
            return None;
        }
        Some(TypeKind::File(component))
    }
}
