//! How much room a value takes, and where its fields lie: in bytes, or for [`Layout::Bits`] in bits.
//!
//! This is what `SizeOf`, overlaid variants and stored files go by, whatever the Rust type is.

use super::{FieldId, Fields, Interval, Layout, TypeId, TypeKind, Types};
use std::borrow::Cow;

/// What linked an object to the table of its virtual methods.
const LINK_BYTES: u64 = 2;
const WORD_BYTES: u64 = 8;
pub(crate) const WORD_BITS: u64 = 60;
const POINTER_BITS: u64 = 18;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub field: FieldId,
    pub offset: u64,
    pub width: u64,
}

/// What a value takes as a part of an array or record that is, or is not, `packed`.
pub(crate) fn width(types: &Types, ty: TypeId, packed: bool) -> u64 {
    let (layout, is_own_packed) = (types.layout(ty), types.is_packed(ty));
    let in_bits = layout == Layout::Bits;
    let needed = match types.kind(ty) {
        TypeKind::Set(base) if layout == Layout::Bytes => {
            let range = types.range(*base);
            return (range.high / 8 - range.low / 8 + 1) as u64;
        }
        _ if layout == Layout::Bytes
            && let Some(bytes) = machine_bytes(types, ty) =>
        {
            return bytes;
        }
        TypeKind::Array { index, element } => {
            let (count, each) = (
                types.range(*index).count(),
                width(types, *element, is_own_packed),
            );
            match per_word(layout, each) {
                Some(per_word) => count / per_word * WORD_BITS + count % per_word * each,
                None => count * each,
            }
        }
        TypeKind::Untyped => 0,
        TypeKind::String { index } => types.range(*index).count(),
        TypeKind::Object => {
            let has_link = types.object(ty).is_some_and(|it| types.adds_link(it));
            let parts = types
                .parts(ty)
                .into_iter()
                .map(|part| width(types, part, false));
            parts.sum::<u64>() + if has_link { LINK_BYTES } else { 0 }
        }
        TypeKind::Record(_) => lay_out(
            types,
            &stored_fields(types, ty),
            is_own_packed,
            0,
            &mut Vec::new(),
        ),
        TypeKind::Set(base) if in_bits => types.range(*base).hull(Interval::new(0, 0)).count(),
        TypeKind::Set(base) if packed => types.range(*base).count().div_ceil(8),
        TypeKind::Set(_) => types.size(ty),
        _ if in_bits && types.is_ordinal(ty) => {
            let range = types.range(ty);
            // In ones' complement there are as many negative numbers as positive.
            Interval::new(range.low, range.high.max(-range.low)).bits()
        }
        _ if in_bits => {
            if types.is_pointer(ty) {
                POINTER_BITS
            } else {
                WORD_BITS
            }
        }
        _ if packed && types.is_ordinal(ty) => types.range(ty).bytes(),
        _ => WORD_BYTES,
    };
    if in_bits && (!packed || needed > WORD_BITS) {
        needed.next_multiple_of(WORD_BITS)
    } else {
        needed
    }
}

/// Where a field starts in its record.
pub(crate) fn offset_of(types: &Types, field: FieldId) -> i64 {
    offset_in(types, types.fields[field].record, field)
}

/// The same in a type that may have only some of the record's fields.
pub(crate) fn offset_in(types: &Types, record: TypeId, field: FieldId) -> i64 {
    let mut extents = extents(types, record).into_iter();
    extents
        .find(|extent| extent.field == field)
        .map_or(0, |extent| extent.offset as i64)
}

/// `SizeOf`.
pub(crate) fn size_of(types: &Types, ty: TypeId) -> i64 {
    width(types, ty, false) as i64
}

/// The same, but an array that stands for a longer one has the size that its author knew.
pub(crate) fn declared_size(types: &Types, ty: TypeId) -> i64 {
    let declared = types.list[types.resolve(ty)].declared_size;
    declared.unwrap_or_else(|| size_of(types, ty))
}

fn machine_bytes(types: &Types, ty: TypeId) -> Option<u64> {
    Some(match types.resolve(ty) {
        TypeId::WORD_BOOL => 2,
        TypeId::SINGLE | TypeId::LONG_BOOL => 4,
        TypeId::REAL => 6,
        TypeId::DOUBLE | TypeId::COMP => 8,
        TypeId::EXTENDED => 10,
        TypeId::TEXT => 256,
        // It is stored as an enumeration of the routines.
        _ if types.prototype(ty).is_some() => 1,
        _ if types.is_pointer(ty) => 4,
        _ if types.is_ordinal(ty) => types.range(types.plain(ty)).bytes(),
        _ => return matches!(types.kind(ty), TypeKind::File(_)).then_some(128),
    })
}

/// How many elements of this width fit a word, if they leave some of its bits over.
pub(crate) fn per_word(layout: Layout, width: u64) -> Option<u64> {
    (layout == Layout::Bits && (1..WORD_BITS).contains(&width) && !WORD_BITS.is_multiple_of(width))
        .then(|| WORD_BITS / width)
}

/// Every field of a record, measured from its start. Files take no part.
pub(crate) fn extents(types: &Types, record: TypeId) -> Vec<Extent> {
    let mut extents = Vec::new();
    lay_out(
        types,
        &stored_fields(types, record),
        types.is_packed(record),
        0,
        &mut extents,
    );
    extents
}

fn stored_fields(types: &Types, record: TypeId) -> Cow<'_, Fields> {
    match (types.selected_fields(record), types.record(record)) {
        (None, Some(fields)) => Cow::Borrowed(fields),
        (own, _) => Cow::Owned(Fields {
            fixed: own.unwrap_or_default().to_vec(),
            variants: None,
        }),
    }
}

/// Where the variants of a record start, and how much the longest takes. In bits, both are
/// whole words.
pub(crate) fn variant_extent(types: &Types, record: TypeId) -> (u64, u64) {
    let fixed = types.record(record).map_or(&[][..], |fields| &fields.fixed);
    let (fixed, varying): (Vec<Extent>, Vec<Extent>) = extents(types, record)
        .iter()
        .partition(|extent| fixed.contains(&extent.field));
    let end_of = |extents: &[Extent]| {
        extents
            .iter()
            .map(|extent| extent.offset + extent.width)
            .max()
    };
    let unit = if types.layout(record) == Layout::Bits {
        WORD_BITS
    } else {
        1
    };
    let start = end_of(&fixed).unwrap_or(0) / unit * unit;
    (
        start,
        end_of(&varying).map_or(0, |end| end.next_multiple_of(unit) - start),
    )
}

fn lay_out(types: &Types, fields: &Fields, packed: bool, start: u64, out: &mut Vec<Extent>) -> u64 {
    let mut offset = start;
    for &field in fields
        .fixed
        .iter()
        .filter(|&&f| !types.holds_file(types.fields[f].ty))
    {
        let width = match types.links.contains(&field) {
            true => LINK_BYTES,
            false => width(types, types.fields[field].ty, packed),
        };
        // No field starts in one word and ends in another.
        let layout = types.layout(types.fields[field].record);
        if layout == Layout::Bits && offset % WORD_BITS + width > WORD_BITS {
            offset = offset.next_multiple_of(WORD_BITS);
        }
        out.push(Extent {
            field,
            offset,
            width,
        });
        offset += width;
    }
    let ends = fields
        .variants()
        .iter()
        .map(|v| lay_out(types, &v.fields, packed, offset, out));
    ends.max().unwrap_or(offset)
}
