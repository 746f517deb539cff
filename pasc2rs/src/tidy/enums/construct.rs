//! Makes constructors of the assignments that set a variant.

use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Exprs, Lists, Rewrite, first_code};
use crate::rust::{Expr, Name, Stmt, Tagged, TaggedVariant};

/// Joins each assignment of a tag with those of its fields.
pub(super) fn construct(body: &mut Vec<Stmt>, tagged: &Tagged) {
    Lists(|list: &mut Vec<Stmt>| {
        (0..list.len())
            .rev()
            .for_each(|at| construct_at(list, at, tagged))
    })
    .list(body);
    Exprs(|expr: &mut Expr| construct_in_literal(expr, tagged)).list(body);
}

impl Tagged {
    /// Whether the fields of a struct literal have those of the variant right after its tag, as a constructor needs.
    pub(in crate::tidy) fn allows_literal(&self, fields: &[(Name, Expr)]) -> bool {
        let varying = fields
            .iter()
            .filter(|(name, _)| self.field(*name).is_some())
            .count();
        varying == self.constructor_in(fields).map_or(0, |(_, _, count)| count)
    }

    /// Where a literal has the tag, the variant, and how many of its fields follow.
    fn constructor_in(&self, fields: &[(Name, Expr)]) -> Option<(usize, &TaggedVariant, usize)> {
        let at = fields.iter().position(|(name, _)| *name == self.tag)?;
        let variant = self.assigned(&fields[at].1);
        let own = fields[at + 1..]
            .iter()
            .take_while(|(name, _)| variant.fields.contains(name));
        Some((at, variant, own.count()))
    }

    fn assigned(&self, label: &Expr) -> &TaggedVariant {
        self.variant(label)
            .expect("lowering sets the tag of an enum only to a label")
    }
}

fn construct_at(list: &mut Vec<Stmt>, at: usize, tagged: &Tagged) {
    let Stmt::Assign(Expr::Field(record, name), label) = &list[at] else {
        return;
    };
    if *name != tagged.tag {
        return;
    }
    let (record, variant) = ((**record).clone(), tagged.assigned(label));
    let (path, indexes) = (Path::of(&record), Footprint::of_indexes(&record));
    let (mut fields, mut notes, mut end) = (Vec::<(Name, Expr)>::new(), Vec::new(), at + 1);
    while let Some(path) = &path
        && let Some(next) = first_code(&list[end..]).map(|offset| end + offset)
        && let Stmt::Assign(Expr::Field(base, field), value) = &list[next]
        && **base == record
        && variant.fields.contains(field)
        && fields.iter().all(|(given, _)| given != field)
        && let footprint = Footprint::of(value)
        && !(footprint.touches(path) || footprint.interferes(&indexes) || indexes.touches(path))
        && !crate::tidy::records::may_jump(value)
    {
        notes.extend(
            list[end..next]
                .iter()
                .map(|remark| (fields.len(), remark.clone())),
        );
        fields.push((*field, value.clone()));
        end = next + 1;
    }
    let mut value = tagged.value(variant, fields);
    if let Expr::Struct { remarks, .. } = &mut value {
        *remarks = notes;
    }
    list.splice(at..end, [Stmt::Assign(tagged.holder(record), value)]);
}

fn construct_in_literal(expr: &mut Expr, tagged: &Tagged) {
    let Expr::Struct {
        path,
        fields,
        remarks,
        has_rest,
    } = expr
    else {
        return;
    };
    let Some((at, variant, count)) = tagged
        .constructor_in(fields)
        .filter(|_| path[..] == [tagged.record])
    else {
        return;
    };
    let mut value = tagged.value(variant, fields.drain(at + 1..=at + count).collect());
    if let Expr::Struct { remarks: inner, .. } = &mut value {
        let moved = remarks.extract_if(.., |(before, _)| (at + 1..=at + count).contains(before));
        *inner = moved
            .map(|(before, remark)| (before - at - 1, remark))
            .collect();
    }
    remarks
        .iter_mut()
        .filter(|(before, _)| *before > at)
        .for_each(|(before, _)| *before -= count);
    *has_rest = fields.len() <= tagged.fixed_fields;
    if tagged.name == tagged.record {
        *expr = value;
    } else {
        fields[at] = (tagged.holder, value);
    }
}
