//! Checks record types.

use crate::check::Checker;
use crate::check::statements::case::Seen;
use crate::diagnostic::Code;
use crate::model::{Field, FieldId, Fields, Notes, TypeId, TypeKind, Types, Variant, VariantPart};
use crate::syntax::tree::{self, Name};
use std::collections::HashMap;

impl Checker<'_> {
    pub fn record(&mut self, source: &tree::Type, fields: &tree::Fields) -> TypeId {
        let mut names = HashMap::new();
        self.scopes.open_record();
        let (fields, written) = (self.fields(fields, &mut names), fields);
        self.refuse_hidden_uses(written);
        self.scopes.close_record();
        let (types, all) = (&mut self.program.types, fields.all());
        let record = types.add(TypeKind::Record(fields), source.packed, source.span);
        for field in all {
            types.fields[field].record = record;
        }
        for (key, field) in names {
            self.tables.name_field(record, key, field);
        }
        record
    }

    /// A field hides, throughout its record, whatever else has its name.
    fn refuse_hidden_uses(&mut self, fields: &tree::Fields) {
        let names = fields
            .fixed
            .iter()
            .flat_map(|group| &group.names)
            .map(|(name, _)| name);
        names
            .chain(fields.variants.iter().flat_map(|part| &part.tag))
            .for_each(|name| self.refuse_earlier_use(name));
        fields
            .variants
            .iter()
            .flat_map(|part| &part.variants)
            .for_each(|variant| self.refuse_hidden_uses(&variant.fields));
    }

    fn fields(&mut self, source: &tree::Fields, names: &mut HashMap<String, FieldId>) -> Fields {
        let mut fields = Fields::default();
        for group in &source.fixed {
            let ty = self.ty(&group.ty);
            for (name, notes) in &group.names {
                fields.fixed.push(self.add_field(name, notes, ty, names));
            }
        }
        let Some(part) = &source.variants else {
            return fields;
        };
        let mut tag_type = self.ty(&part.tag_type);
        // Turbo Pascal 3 takes any type for a tag, and does not look at the labels.
        let is_unchecked =
            self.rules.has_unchecked_tags && !self.program.types.is_ordinal(tag_type);
        if !is_unchecked
            && !self.program.types.is_ordinal(tag_type)
            && !self.program.types.is_error(tag_type)
        {
            let message = format!("a tag must be ordinal, not {}", self.describe(tag_type));
            self.report
                .error(Code::BadTagType, part.tag_type.span, message);
            tag_type = TypeId::ERROR;
        }
        let tag = part.tag.as_ref();
        let mut tag = tag.map(|name| self.add_field(name, &part.notes, tag_type, names));
        fields.fixed.extend(tag);
        if is_unchecked {
            (tag, tag_type) = (None, TypeId::SMALLINT);
        }
        let mut seen = Seen::new();
        let mut variants = Vec::new();
        for variant in &part.variants {
            let code = Code::WrongVariantLabel;
            let labels = match is_unchecked {
                true => Vec::new(),
                false => self.case_labels(&variant.labels, tag_type, code, &mut seen),
            };
            variants.push(Variant {
                notes: variant.notes.clone(),
                labels: labels
                    .iter()
                    .filter_map(|l| self.program.ordinal(l))
                    .collect(),
                fields: self.fields(&variant.fields, names),
            });
        }
        let range = self.program.types.range(tag_type);
        if let Some((_, &span)) = seen
            .iter()
            .filter(|(label, _)| !range.contains(**label))
            .min_by_key(|(_, span)| span.start)
        {
            self.report.extension(
                Code::WrongVariantLabel,
                span,
                "a variant for a value that its tag cannot have",
            );
        } else if (seen.len() as u64) < range.count()
            && !self.program.types.is_error(tag_type)
            && !self.report.has_errors()
        {
            self.report.extension(
                Code::MissingVariant,
                part.tag_type.span,
                "a tag with values that select no variant",
            );
        }
        fields.variants = Some(VariantPart {
            notes: tag.map_or(part.notes.clone(), |_| Notes::new()),
            tag,
            tag_type,
            variants,
        });
        fields
    }

    pub fn add_field(
        &mut self,
        name: &Name,
        notes: &Notes,
        ty: TypeId,
        names: &mut HashMap<String, FieldId>,
    ) -> FieldId {
        let field = self.program.types.fields.add(Field {
            name: name.text.clone(),
            span: name.span,
            notes: notes.clone(),
            ty,
            record: TypeId::ERROR,
        });
        let first = *names.entry(name.key.clone()).or_insert(field);
        if first != field && !name.is_missing() {
            self.report
                .declared_twice(name, self.program.types.fields[first].span);
        }
        field
    }
}

/// All the fields of a record or an object.
pub(crate) fn fields_of(types: &Types, ty: TypeId) -> Option<Vec<FieldId>> {
    let inherited = || {
        types
            .lineage(ty)
            .flat_map(|object| object.fields.clone())
            .collect()
    };
    types
        .object(ty)
        .map(|_| inherited())
        .or_else(|| Some(types.record(ty)?.all()))
}
