//! Sorts types into classes: two types are equal if they have the same structure.

use crate::arena::Id;
use crate::dialect::Rules;
use crate::model::{Fields, Interval, Notes, TypeId, TypeKind, Types};
use std::collections::{HashMap, HashSet};

#[derive(Default)]
pub(crate) struct Classes {
    /// How many types have a class.
    settled: usize,
    /// The first type of each class, under its own outline and those of its parts.
    known: HashMap<Vec<Outline>, Vec<TypeId>>,
}

/// All that two equal types share, but for the types of their parts.
#[derive(PartialEq, Eq, Hash)]
enum Outline {
    Unique(TypeId),
    Subrange(TypeId, Interval),
    Array(bool),
    Conformant(bool),
    Record(bool, String),
    Set(bool),
    SetValue,
    String,
    File(bool),
    Pointer,
}

impl Classes {
    pub fn settle(&mut self, types: &mut Types, rules: &Rules) {
        for ty in (self.settled..types.list.len()).map(TypeId::at) {
            if matches!(types.list[ty].kind, TypeKind::Named(_)) {
                continue;
            }
            let (own, parts) = structure(types, rules, ty);
            // Only a pointer's target can come later, and so have no class yet.
            let outlines = parts.iter().map(|&part| match types.is_pointer(ty) {
                true => structure(types, rules, part).0,
                false => Outline::Unique(types.stored_class(part)),
            });
            let key = std::iter::once(own).chain(outlines).collect();
            let candidates = self.known.entry(key).or_default();
            match candidates
                .iter()
                .find(|&&other| equal(types, rules, ty, other))
            {
                Some(&class) => join(types, ty, class),
                None => candidates.push(ty),
            }
        }
        self.settled = types.list.len();
    }
}

fn structure(types: &Types, rules: &Rules, ty: TypeId) -> (Outline, Vec<TypeId>) {
    let packed = types.is_packed(ty);
    match types.kind(ty) {
        TypeKind::Record(_) | TypeKind::File(_)
            if rules.has_name_equivalence && (types.record(ty).is_some() || types.is_text(ty)) =>
        {
            (Outline::Unique(types.resolve(ty)), Vec::new())
        }
        TypeKind::Record(_) | TypeKind::File(_) if rules.records_and_files_are_distinct => {
            (Outline::Unique(types.resolve(ty)), Vec::new())
        }
        TypeKind::Pointer(_) if types.is_untyped_pointer(ty) => {
            (Outline::Unique(TypeId::POINTER), Vec::new())
        }
        TypeKind::String { index } => (Outline::String, vec![*index]),
        TypeKind::Array { index, element } if types.is_conformant(ty) => {
            (Outline::Conformant(packed), vec![*index, *element])
        }
        TypeKind::Subrange(s) => (Outline::Subrange(s.host, s.range), Vec::new()),
        TypeKind::Array { index, element } => (Outline::Array(packed), vec![*index, *element]),
        TypeKind::Set(base) => (Outline::Set(packed), vec![*base]),
        TypeKind::SetValue(host) => (Outline::SetValue, vec![*host]),
        TypeKind::File(component) => (Outline::File(packed), vec![*component]),
        TypeKind::Pointer(target) => (Outline::Pointer, vec![*target]),
        TypeKind::Record(fields) => {
            let (mut names, mut parts) = (String::new(), Vec::new());
            spell(types, fields, &mut names, &mut parts);
            (Outline::Record(packed, names), parts)
        }
        _ => (Outline::Unique(types.resolve(ty)), Vec::new()),
    }
}

fn spell(types: &Types, fields: &Fields, names: &mut String, parts: &mut Vec<TypeId>) {
    for &field in &fields.fixed {
        *names += &format!("{},", types.fields[field].name.to_ascii_lowercase());
        parts.push(types.fields[field].ty);
    }
    if let Some(part) = &fields.variants {
        *names += if part.tag.is_some() { ":" } else { ";" };
        parts.push(part.tag_type);
        for variant in &part.variants {
            *names += &format!("{:?}(", variant.labels);
            spell(types, &variant.fields, names, parts);
            *names += ")";
        }
    }
}

/// Pointers make types circular, so a pair that is met again counts as equal.
fn equal(types: &Types, rules: &Rules, one: TypeId, other: TypeId) -> bool {
    let mut assumed = HashSet::new();
    let mut pending = vec![(one, other)];
    while let Some((one, other)) = pending.pop() {
        let pair = (types.stored_class(one), types.stored_class(other));
        if pair.0 != pair.1 && assumed.insert(pair) {
            let (one, other) = (structure(types, rules, one), structure(types, rules, other));
            if one.0 != other.0 {
                return false;
            }
            pending.extend(one.1.into_iter().zip(other.1));
        }
    }
    true
}

/// Equal records become one, which gets the comments of both.
fn join(types: &mut Types, ty: TypeId, class: TypeId) {
    if let Some((from, mut to)) = types.record(ty).cloned().zip(types.record(class).cloned()) {
        merge_fields(types, &from, &mut to);
        types.list[class].kind = TypeKind::Record(to);
    }
    types.list[ty].class = class;
}

fn merge_fields(types: &mut Types, from: &Fields, to: &mut Fields) {
    for (&from, &to) in from.fixed.iter().zip(&to.fixed) {
        let notes = types.fields[from].notes.clone();
        merge_notes(&notes, &mut types.fields[to].notes);
    }
    if let Some((from, to)) = from.variants.as_ref().zip(to.variants.as_mut()) {
        merge_notes(&from.notes, &mut to.notes);
        for (from, to) in from.variants.iter().zip(&mut to.variants) {
            merge_notes(&from.notes, &mut to.notes);
            merge_fields(types, &from.fields, &mut to.fields);
        }
    }
}

fn merge_notes(from: &Notes, to: &mut Notes) {
    for note in from {
        if note.text().is_some() && !to.contains(note) {
            to.push(note.clone());
        }
    }
}
