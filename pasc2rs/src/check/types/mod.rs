//! Checks the types that a program writes.

pub(crate) mod compatible;
mod equality;
pub(crate) mod record;
pub(crate) mod tables;

use super::Checker;
use super::scope::Meaning;
use super::warnings::warn_of_cdc_set;
use crate::diagnostic::Code;
use crate::model::machine_types::LARGEST_BLOCK;
use crate::model::{Interval, Subrange, TypeId, TypeKind, Types, layout};
use crate::source::Span;
use crate::syntax::tree::{self, Definition, Name};
use std::collections::HashSet;
use tables::MOST_DEPTH;

const MOST_SET_MEMBERS: u64 = 1 << 24;

impl Checker<'_> {
    pub fn add_type(&mut self, kind: TypeKind, span: Span) -> TypeId {
        self.program.types.add(kind, false, span)
    }

    pub fn ty(&mut self, source: &tree::Type) -> TypeId {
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
                self.tables.defer_pointer(ty, target);
                if self.rules.names_cover_their_block {
                    self.scopes.mention_in_records(target);
                }
                return ty;
            }
            tree::TypeKind::Array(indexes, element) => return self.array(source, indexes, element),
            tree::TypeKind::Record(fields) => {
                let ty = self.record(source, fields);
                return self
                    .tables
                    .limited(&self.program.types, &mut self.report, ty);
            }
            tree::TypeKind::Subrange(low, high) => self.subrange(low, high),
            tree::TypeKind::Set(base) => self.set_type(base),
            tree::TypeKind::File(component) => self.file_type(component),
            tree::TypeKind::Segmented(file) => return self.segmented(file),
            tree::TypeKind::Conformant(..) => {
                self.report.error(
                    Code::BadType,
                    source.span,
                    "only a parameter can be a conformant array",
                );
                None
            }
            tree::TypeKind::Error => None,
            _ => return self.extended_type(source),
        };
        kind.map_or(TypeId::ERROR, |kind| {
            self.program.types.add(kind, source.packed, source.span)
        })
    }

    pub fn named_type(&mut self, name: &Name) -> TypeId {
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
    pub fn settle_types(&mut self) {
        let mut pointers = self.tables.take_pending_pointers();
        for (pointer, target) in &pointers {
            self.program.types.list[*pointer].kind = TypeKind::Pointer(self.named_type(target));
        }
        pointers.retain(|(pointer, _)| leads_too_far(&self.program.types, *pointer));
        if let Some((_, target)) = pointers.first() {
            let message =
                format!("this type leads through more than {MOST_DEPTH} pointers and arrays");
            self.report
                .error(Code::ImplementationLimit, target.span, message);
        }
        for (pointer, _) in pointers {
            self.program.types.list[pointer].kind = TypeKind::Pointer(TypeId::ERROR);
        }
        self.tables.classify(&mut self.program.types, &self.rules);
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
        self.report.error(code, span, message);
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
            self.report
                .error(codes[1], source.span, format!("{what} cannot be `integer`"))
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
            self.report.error(code, source.span, message);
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
            element = self
                .tables
                .limited(&self.program.types, &mut self.report, element);
            if element == TypeId::ERROR {
                break;
            }
        }
        element
    }

    fn set_type(&mut self, source: &tree::Type) -> Option<TypeKind> {
        let codes = [Code::RealBase, Code::BadBaseSet, Code::BadBaseType];
        let base = self.bounded_type(source, "the base of a set", codes)?;
        if self.program.types.range(base).count() > MOST_SET_MEMBERS {
            let message = format!("the base of a set has at most {MOST_SET_MEMBERS} values");
            self.report.error(Code::BadBaseSet, source.span, message);
            return None;
        }
        if self.rules.sets_hold_only_bytes
            && !Interval::new(0, 255).covers(self.program.types.range(base))
        {
            self.report.error(
                Code::BadBaseSet,
                source.span,
                "the members of a set must lie in 0..255",
            );
            return None;
        }
        warn_of_cdc_set(
            &self.program.types,
            &self.rules,
            &mut self.report,
            base,
            source.span,
        );
        Some(TypeKind::Set(base))
    }

    fn segmented(&mut self, source: &tree::Type) -> TypeId {
        let file = self.ty(source);
        let types = &mut self.program.types;
        let &TypeKind::File(component) = types.kind(file) else {
            if !types.is_error(file) {
                self.report
                    .error(Code::BadType, source.span, "only a file can be segmented");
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
            self.report.error(
                Code::FileNotAllowed,
                source.span,
                "a file cannot hold files",
            );
            return None;
        }
        Some(TypeKind::File(component))
    }

    fn extended_type(&mut self, source: &tree::Type) -> TypeId {
        match &source.kind {
            tree::TypeKind::String(length) => {
                let length = self.constant(length);
                match self.program.ordinal(&length) {
                    Some(length @ 1..=255) => self.program.types.add_string(length),
                    _ => {
                        self.mistyped(Code::BadBounds, &length, "a length from 1 to 255");
                        TypeId::ERROR
                    }
                }
            }
            tree::TypeKind::OpenArray(element) => {
                let element = self.type_in_heading(element);
                self.program
                    .types
                    .add_conformant(TypeId::WORD, element, false, source.span)
            }
            tree::TypeKind::Untyped => TypeId::UNTYPED,
            tree::TypeKind::UntypedFile => TypeId::UNTYPED_FILE,
            tree::TypeKind::Routine(heading) => self.routine_type(heading),
            _ => {
                self.report.error(
                    Code::BadType,
                    source.span,
                    "an object type needs a name of its own, under `type`",
                );
                TypeId::ERROR
            }
        }
    }

    pub fn defined_type(&mut self, definition: &Definition<tree::Type>) -> TypeId {
        let ty = self.ty(&definition.value);
        let is_block = self.rules.has_unbounded_blocks
            && matches!(definition.value.kind, tree::TypeKind::Array(..))
            && self.tables.is_pointed_to(&definition.name);
        is_block
            .then(|| lengthened(&mut self.program.types, ty))
            .flatten()
            .unwrap_or(ty)
    }
}

/// Up to a record, what a pointer leads to is all part of one Rust type.
fn leads_too_far(types: &Types, pointer: TypeId) -> bool {
    let mut seen = HashSet::new();
    let chain = std::iter::successors(Some(pointer), |&ty| Some(types.resolve(types.inner(ty))));
    let mut links = chain.take_while(|&ty| types.inner(ty) != TypeId::ERROR && seen.insert(ty));
    links.nth(MOST_DEPTH).is_some()
}

/// An array of one element behind a pointer stands for as many as `GetMem` can give.
fn lengthened(types: &mut Types, ty: TypeId) -> Option<TypeId> {
    let bounds = types.range(
        types
            .index(ty)
            .filter(|&index| types.is_integer(index) && types.range(index).count() == 1)?,
    );
    let (element, size) = (types.inner(ty), layout::size_of(types, ty));
    let high = bounds.low + (LARGEST_BLOCK / size.max(1)).max(1) - 1;
    let long = types.add_array(Interval::new(bounds.low, high), element);
    types.list[long].declared_size = Some(size);
    Some(long)
}
