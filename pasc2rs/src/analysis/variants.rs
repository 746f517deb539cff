//! Chooses the Rust form of each record that has variants.
//!
//! It is an enum if its variants follow their tag, and nothing else is in the way. Otherwise it is
//! an overlay if one field may be read as another, and else a struct of all its fields. The choice
//! is final, and each record that is no enum gets a note with the reason.
//!
//! Only a record that other Rust can name is different. It must keep the form that it was released
//! with, and that depends on the Rust of its uses, so `tidy` has the last word.

use super::discipline::{Discipline, obstacles};
use super::effects::Effects;
use super::plan::SMALL;
use crate::arena::Arena;
use crate::diagnostic::Diagnostics;
use crate::model::layout::{self, Extent};
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Argument, Binding, FieldId, Layout, Place, Program, Role, Step, TypeId, TypeKind, Types, Watch,
};
use crate::source::Span;
use crate::{Options, Shape};
use std::collections::{HashMap, HashSet};

/// The most bytes of a record that holds an enum.
const LARGEST_ENUM: u64 = 4096;

const OVERLAY: &str = "an overlay of bytes";
const STRUCT: &str = "a struct of all its fields";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RecordForm {
    /// The variants follow their tag, which is an enumeration or a Boolean.
    Enum {
        /// Whether no variable ever changes its variant.
        is_settled: bool,
        /// Whether it stays a struct if some use does not suit an enum as it stands.
        is_provisional: bool,
    },
    /// The fields of all variants, side by side.
    Struct,
    /// The same, with a field that says which are active.
    Watched,
    /// The variants share bytes, which accessors read and write.
    Overlay,
}

/// Where each field is first read, and first written.
#[derive(Default)]
struct FieldUse {
    read: Option<Span>,
    written: Option<Span>,
}

pub(super) fn choose_forms(
    program: &Program,
    effects: &Effects,
    options: &Options,
    fallbacks: &mut Diagnostics,
) -> HashMap<TypeId, RecordForm> {
    let bottom_rungs = options.bottom_rungs;
    let (types, uses) = (&program.types, field_uses(program));
    let mut forms: HashMap<_, _> = watched(program)
        .into_iter()
        .map(|record| (record, RecordForm::Watched))
        .collect();
    let mut seen = HashSet::new();
    let discipline = Discipline::of(program, effects);
    let stored = types.stored();
    let is_exported = options.shape == Shape::Library || options.exports(program.form);
    let mut found = is_exported.then(HashMap::new);
    // Why each record is no enum, and those for which a note has said so.
    let (mut reasons, mut noted) = (HashMap::new(), HashSet::new());
    let classes = types.list.ids().filter(|&ty| types.class(ty) == ty);
    for record in classes.filter(|&ty| has_variant_bytes(types, ty)) {
        if forms.get(&record) == Some(&RecordForm::Watched) {
            continue;
        }
        // The standard forbids reading one variant as another, but without a tag that is the
        // usual reason to have variants.
        let is_trusted = options.strict_variants
            || program.conventions.forbids_inactive_variants && has_all_tags(types, record);
        if discipline.holds_for(program, record, is_trusted) && !bottom_rungs {
            let declared = unsuited_to_enum(program, record, stored.contains(&record));
            let reason = declared
                .map(|reason| (types.list[record].span, reason))
                .or_else(|| {
                    found
                        .get_or_insert_with(|| obstacles(program, effects))
                        .remove(&record)
                });
            if let Some((span, reason)) = reason {
                reasons.insert(record, (span, reason.to_owned()));
            } else {
                forms.entry(record).or_insert(RecordForm::Enum {
                    is_settled: discipline.is_settled(record),
                    is_provisional: is_exported,
                });
            }
            continue;
        }
        reasons.insert(record, why_unproved(program, &discipline, record));
        let pun = find_pun(types, record, &uses).filter(|_| !is_trusted);
        if let Some((read, written)) = pun {
            let name = |field: FieldId| &types.fields[field].name;
            let message = format!(
                "this record is an overlay of bytes: `{}` may be read where `{}` was written",
                name(read),
                name(written),
            );
            let note = fallbacks.note(uses[read].read.unwrap_or_default(), message);
            noted.insert(record);
            note.help("if no field is ever read as another, say so with `--strict-variants`");
            match discipline.breaches.get(&record) {
                Some((span, reason)) => note.related(*span, reason),
                None => note.related(uses[written].written.unwrap_or_default(), "written here"),
            };
        }
        if pun.is_some() || bottom_rungs {
            forms.insert(record, RecordForm::Overlay);
            let variants = types.record(record).into_iter().flat_map(|r| r.variants());
            for field in variants.flat_map(|variant| variant.fields.all()) {
                overlay_within(types, types.fields[field].ty, &mut forms, &mut seen);
            }
        }
    }
    for &ty in stored
        .iter()
        .filter(|&&ty| types.layout(ty) == Layout::Bytes)
    {
        overlay_within(types, ty, &mut forms, &mut seen);
    }
    // Another program may read what this one stores, so the layout cannot depend on a proof.
    for (_, variable) in program.variables.iter() {
        if matches!(variable.role, Role::File(Binding::External { .. })) {
            for record in overlay_within(types, variable.ty, &mut forms, &mut seen) {
                let message = "this record is an overlay of bytes: a file of the heading stores it";
                fallbacks.note(types.list[record].span, message);
                noted.insert(record);
            }
        }
    }
    let classes = types.list.ids().filter(|&ty| types.class(ty) == ty);
    for record in classes.filter(|&ty| has_variants(types, ty) && !noted.contains(&ty)) {
        let declared = |reason: &str| (types.list[record].span, reason.to_owned());
        let (form, (span, reason)) = match forms.get(&record) {
            Some(RecordForm::Enum { .. }) => continue,
            Some(RecordForm::Overlay) if bottom_rungs => {
                (OVERLAY, declared("the bottom rungs were asked for"))
            }
            Some(RecordForm::Overlay) => (
                OVERLAY,
                declared("it, or something that holds it, is seen as bytes"),
            ),
            Some(RecordForm::Watched) => (STRUCT, declared("the full checks watch its variants")),
            Some(RecordForm::Struct) | None => (
                STRUCT,
                reasons
                    .remove(&record)
                    .unwrap_or_else(|| declared("its variants have no data")),
            ),
        };
        fallbacks.note(span, format!("this record is {form}: {reason}"));
    }
    forms
}

/// Why nothing shows that a record's variants follow a tag.
fn why_unproved(program: &Program, discipline: &Discipline, record: TypeId) -> (Span, String) {
    let types = &program.types;
    let reason = match types
        .record(record)
        .map_or(0, |fields| fields.parts().len())
    {
        1 if has_all_tags(types, record)
            && let Some(breach) = discipline.breaches.get(&record) =>
        {
            return breach.clone();
        }
        1 => "it has no tag field",
        _ => "its variants have variants of their own",
    };
    (types.list[record].span, reason.to_owned())
}

/// The records whose variants are checked as the program runs.
pub(crate) fn watched(program: &Program) -> HashSet<TypeId> {
    let (types, mut overlaid) = (&program.types, HashMap::new());
    for (_, file) in program
        .variables
        .iter()
        .filter(|(_, v)| matches!(v.role, Role::File(Binding::External { .. })))
    {
        overlay_within(types, file.ty, &mut overlaid, &mut HashSet::new());
    }
    let records = types.list.ids().filter(|&ty| {
        types.class(ty) == ty
            && program.conventions.forbids_inactive_variants
            && program.watch == Watch::Full
    });
    records
        .filter(|&ty| has_variants(types, ty) && !overlaid.contains_key(&ty))
        .collect()
}

/// What in a record's declaration keeps it from being an enum.
fn unsuited_to_enum(program: &Program, record: TypeId, is_stored: bool) -> Option<&'static str> {
    let types = &program.types;
    let part = types.record(record)?.variants.as_ref()?;
    let host = types.host(part.tag_type);
    let is_named = host == TypeId::BOOLEAN || matches!(types.kind(host), TypeKind::Enumeration(_));
    let mut fields = part
        .variants
        .iter()
        .flat_map(|variant| &variant.fields.fixed);
    let is_large = types.size(record) > LARGEST_ENUM
        || fields.any(|&field| types.size(types.fields[field].ty) > SMALL);
    [
        (
            !is_named,
            "its tag is no enumeration or Boolean, so its variants have no names",
        ),
        (
            types.range(host) != types.range(part.tag_type),
            "its tag is of a subrange",
        ),
        (types.holds_file(record), "it holds a file"),
        (is_large, "it is too large to copy out of a pattern"),
        (is_stored, "it is stored as bytes"),
        (
            program.watch > Watch::None,
            "its variables are watched, for the full checks or a dump",
        ),
    ]
    .into_iter()
    .find_map(|(applies, reason)| applies.then_some(reason))
}

fn has_variants(types: &Types, ty: TypeId) -> bool {
    types
        .record(ty)
        .is_some_and(|fields| fields.variants.is_some())
}

fn has_all_tags(types: &Types, record: TypeId) -> bool {
    types
        .record(record)
        .is_some_and(|fields| fields.parts().iter().all(|part| part.tag.is_some()))
}

fn has_variant_bytes(types: &Types, ty: TypeId) -> bool {
    has_variants(types, ty) && layout::variant_extent(types, ty).1 > 0
}

/// Makes an overlay of every record with variants inside `ty`, and lists those that were none.
fn overlay_within(
    types: &Types,
    ty: TypeId,
    forms: &mut HashMap<TypeId, RecordForm>,
    seen: &mut HashSet<TypeId>,
) -> Vec<TypeId> {
    let (mut pending, mut changed) = (vec![types.class(ty)], Vec::new());
    while let Some(ty) = pending.pop() {
        if seen.insert(ty) {
            if has_variant_bytes(types, ty)
                && forms.insert(ty, RecordForm::Overlay) != Some(RecordForm::Overlay)
            {
                changed.push(ty);
            }
            pending.extend(types.parts(ty).into_iter().map(|part| types.class(part)));
        }
    }
    changed
}

fn field_uses(program: &Program) -> Arena<FieldId, FieldUse> {
    let mut uses: Arena<FieldId, FieldUse> = program.types.fields.table();
    let mut record = |place: &Place, access| {
        for step in &place.steps {
            if let Step::Field(field) = step {
                let used = &mut uses[*field];
                used.read = used
                    .read
                    .or((access != Access::Write).then_some(place.span));
                used.written = used
                    .written
                    .or((access != Access::Read).then_some(place.span));
            }
        }
    };
    for (_, routine) in program.bodies() {
        walk::statements(&routine.body, &mut |event| match event {
            Event::Access(place, access) => record(place, access),
            Event::Call(call) => {
                for argument in &call.arguments {
                    if let Argument::Var(place) = argument {
                        record(place, Access::Update);
                    }
                }
            }
            _ => {}
        });
    }
    uses
}

/// A field that is read, and another that is written in some of its bytes.
fn find_pun(
    types: &Types,
    record: TypeId,
    uses: &Arena<FieldId, FieldUse>,
) -> Option<(FieldId, FieldId)> {
    let extents = layout::extents(types, record);
    let overlap = |a: &Extent, b: &Extent| {
        a.field != b.field && a.offset < b.offset + b.width && b.offset < a.offset + a.width
    };
    let mut read = extents
        .iter()
        .filter(|extent| uses[extent.field].read.is_some());
    read.find_map(|read| {
        let mut written = extents
            .iter()
            .filter(|extent| uses[extent.field].written.is_some());
        Some((
            read.field,
            written.find(|written| overlap(read, written))?.field,
        ))
    })
}
