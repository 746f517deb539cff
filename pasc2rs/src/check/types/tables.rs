//! What the checker keeps about types beside the model: their classes, the pointers that wait for a
//! target, how deeply they nest, and the types that are made only once.

use super::equality::Classes;
use crate::check::ordinal;
use crate::check::report::Reporter;
use crate::check::routines::procedural::are_alike;
use crate::diagnostic::Code;
use crate::dialect::Rules;
use crate::model::{
    FieldId, Interval, Object, Program, RoutineId, Subrange, TypeId, TypeKind, Types,
};
use crate::source::Span;
use crate::syntax::tree::Name;
use std::collections::{HashMap, HashSet};

const MOST_BYTES: u64 = 1 << 34;
const MOST_ELEMENTS: u64 = 1 << 32;
/// Deeper types would pass rustc's own limit on recursion.
pub(crate) const MOST_DEPTH: usize = 64;
const MOST_DIMENSIONS: usize = 16;

#[derive(Default)]
pub(crate) struct TypeTables {
    classes: Classes,
    /// Pointer types whose targets may be declared further on.
    pending: Vec<(TypeId, Name)>,
    /// The names of the types that some pointer type leads to.
    targets: HashSet<String>,
    /// How many arrays and records lie one inside the other in each type.
    depths: HashMap<TypeId, usize>,
    /// The type of the string constants of each length.
    strings: HashMap<usize, TypeId>,
    /// The procedural types, no two of which have the same heading.
    routine_types: Vec<TypeId>,
    field_names: HashMap<(TypeId, String), FieldId>,
}

impl TypeTables {
    pub fn new(targets: HashSet<String>) -> Self {
        Self {
            targets,
            ..Self::default()
        }
    }

    pub fn defer_pointer(&mut self, pointer: TypeId, target: &Name) {
        self.pending.push((pointer, target.clone()));
    }

    pub fn has_pending_pointers(&self) -> bool {
        !self.pending.is_empty()
    }

    pub fn take_pending_pointers(&mut self) -> Vec<(TypeId, Name)> {
        std::mem::take(&mut self.pending)
    }

    /// Whether a pointer type anywhere in the program leads to a type of this name.
    pub fn is_pointed_to(&self, name: &Name) -> bool {
        self.targets.contains(&name.key)
    }

    /// Puts the types declared so far into their classes.
    pub fn classify(&mut self, types: &mut Types, rules: &Rules) {
        self.classes.settle(types, rules);
    }

    pub fn name_field(&mut self, record: TypeId, key: String, field: FieldId) {
        self.field_names.insert((record, key), field);
    }

    pub fn field_named(&self, types: &Types, record: TypeId, name: &Name) -> Option<FieldId> {
        if types.object(record).is_some() {
            let key = |object: &Object| (types.resolve(object.named), name.key.clone());
            return types
                .lineage(record)
                .find_map(|it| self.field_names.get(&key(it)).copied());
        }
        let key = (types.class(record), name.key.clone());
        self.field_names.get(&key).copied()
    }

    pub fn string_type(&mut self, types: &mut Types, length: usize) -> TypeId {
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
        let index = types.add(TypeKind::Subrange(Box::new(index)), false, span);
        let element = TypeId::CHAR;
        let ty = types.add(TypeKind::Array { index, element }, true, span);
        self.strings.insert(length, ty);
        ty
    }

    pub fn limited(&mut self, types: &Types, report: &mut Reporter, ty: TypeId) -> TypeId {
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
        report.error(Code::ImplementationLimit, types.list[ty].span, message);
        TypeId::ERROR
    }

    /// The one procedural type that has a routine's heading.
    pub fn type_like(&mut self, program: &mut Program, routine: RoutineId) -> TypeId {
        let (types, mut known) = (&program.types, self.routine_types.iter().copied());
        let is_alike = |&ty: &TypeId| {
            types
                .prototype(ty)
                .is_some_and(|it| are_alike(program, it, routine, 0))
        };
        known.find(is_alike).unwrap_or_else(|| {
            let ty = program.types.add(
                TypeKind::Routine(routine),
                false,
                program.routines[routine].span,
            );
            self.routine_types.push(ty);
            ty
        })
    }
}
