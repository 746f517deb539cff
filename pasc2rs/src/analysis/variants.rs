//! Chooses the Rust form of each record that has variants.

use super::discipline::Discipline;
use super::effects::Effects;
use super::layout::{self, Extent};
use super::plan::SMALL;
use crate::Options;
use crate::arena::Arena;
use crate::diagnostic::Diagnostics;
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Argument, Binding, FieldId, Place, Program, Role, Step, TypeId, TypeKind, Types, Watch,
};
use crate::source::Span;
use std::collections::{HashMap, HashSet};

/// The most bytes of a record that holds an enum.
const LARGEST_ENUM: u64 = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RecordForm {
    /// The variants follow their tag, which is an enumeration or a Boolean.
    Enum {
        /// Whether no variable ever changes its variant.
        is_settled: bool,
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
    let classes = types.list.ids().filter(|&ty| types.class(ty) == ty);
    for record in classes.filter(|&ty| has_variant_bytes(types, ty)) {
        if forms.get(&record) == Some(&RecordForm::Watched) {
            continue;
        }
        // The standard forbids reading one variant as another, but without a tag that is the
        // usual reason to have variants.
        let is_trusted =
            options.strict_variants || program.rules.is_standard && has_all_tags(types, record);
        if discipline.holds_for(program, record, is_trusted) && !bottom_rungs {
            if suits_enum(types, record)
                && !stored.contains(&record)
                && program.watch == Watch::None
            {
                let is_settled = discipline.is_settled(record);
                forms
                    .entry(record)
                    .or_insert(RecordForm::Enum { is_settled });
            }
            continue;
        }
        let pun = find_pun(types, record, &uses).filter(|_| !is_trusted);
        if let Some((read, written)) = pun {
            let name = |field: FieldId| &types.fields[field].name;
            let message = format!(
                "this record is an overlay of bytes: `{}` may be read where `{}` was written",
                name(read),
                name(written),
            );
            let note = fallbacks.note(uses[read].read.unwrap_or_default(), message);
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
    for &ty in stored.iter().filter(|_| program.rules.is_turbo) {
        overlay_within(types, ty, &mut forms, &mut seen);
    }
    // Another program may read what this one stores, so the layout cannot depend on a proof.
    for (_, variable) in program.variables.iter() {
        if matches!(variable.role, Role::File(Binding::External { .. })) {
            for record in overlay_within(types, variable.ty, &mut forms, &mut seen) {
                let message = "this record is an overlay of bytes: a file of the heading stores it";
                fallbacks.note(types.list[record].span, message);
            }
        }
    }
    forms
}

/// The records whose variants are checked as the program runs.
pub(super) fn watched(program: &Program) -> HashSet<TypeId> {
    let (types, mut overlaid) = (&program.types, HashMap::new());
    for (_, file) in program
        .variables
        .iter()
        .filter(|(_, v)| matches!(v.role, Role::File(Binding::External { .. })))
    {
        overlay_within(types, file.ty, &mut overlaid, &mut HashSet::new());
    }
    let records = types.list.ids().filter(|&ty| {
        types.class(ty) == ty && program.rules.is_standard && program.watch == Watch::Full
    });
    records
        .filter(|&ty| {
            types
                .record(ty)
                .is_some_and(|fields| fields.variants.is_some())
                && !overlaid.contains_key(&ty)
        })
        .collect()
}

/// Whether the variants have names, and are cheap to copy out of a pattern.
fn suits_enum(types: &Types, record: TypeId) -> bool {
    types
        .record(record)
        .and_then(|fields| fields.variants.as_ref())
        .is_some_and(|part| {
            let host = types.host(part.tag_type);
            let is_named =
                host == TypeId::BOOLEAN || matches!(types.kind(host), TypeKind::Enumeration(_));
            let mut fields = part
                .variants
                .iter()
                .flat_map(|variant| &variant.fields.fixed);
            is_named
                && types.range(host) == types.range(part.tag_type)
                && !types.holds_file(record)
                && types.size(record) <= LARGEST_ENUM
                && fields.all(|&field| types.size(types.fields[field].ty) <= SMALL)
        })
}

fn has_all_tags(types: &Types, record: TypeId) -> bool {
    types
        .record(record)
        .is_some_and(|fields| fields.parts().iter().all(|part| part.tag.is_some()))
}

fn has_variant_bytes(types: &Types, ty: TypeId) -> bool {
    types
        .record(ty)
        .is_some_and(|fields| fields.variants.is_some())
        && layout::variant_extent(types, ty).1 > 0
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
