//! Checks the `VALUE` part, and makes assignments of it.

use crate::check::{Checker, ordinal};
use crate::diagnostic::Code;
use crate::model::{
    Expr, FieldId, Fields, For, Interval, Note, Place, Role, Step, Stmt, StmtKind, TypeId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Definition, Initial};

/// More equal elements in a row are set by a loop.
const MOST_REPEATED: u64 = 3;

type Items = [(Option<tree::Expr>, Initial)];

impl Checker<'_> {
    pub fn values(&mut self, definitions: &[Definition<Initial>], out: &mut Vec<Stmt>) {
        for Definition { notes, name, value } in definitions {
            let span = name.span;
            if !self.routine.is_main() {
                self.report.error(
                    Code::BadDeclarationPart,
                    span,
                    "only the program's own variables have first values",
                );
            }
            let notes = notes
                .iter()
                .filter_map(|note| note.text().map(|text| Note::Comment(text.to_owned())));
            out.extend(notes.map(|note| Stmt {
                kind: StmtKind::Note(note),
                span,
            }));
            if let Some(place) = self.named_variable(name) {
                self.initialise(place, value, out);
            }
        }
    }

    fn initialise(&mut self, place: Place, initial: &Initial, out: &mut Vec<Stmt>) {
        let types = &self.program.types;
        match (
            initial,
            types.index(place.ty),
            types.record(place.ty).cloned(),
        ) {
            (Initial::List(items, span), Some(index), _) => {
                self.elements(&place, index, items, *span, out)
            }
            (Initial::List(items, span), _, Some(fields)) => {
                self.fill_fields(&place, &fields, items, *span, out)
            }
            (Initial::List(_, span), ..) => {
                let whole = Expr {
                    span: *span,
                    ..Expr::load(place)
                };
                self.mistyped(
                    Code::TypeConflict,
                    &whole,
                    "an array or a record, for a list of values",
                );
            }
            (Initial::Fields(..), ..) => {}
            (Initial::One(source), ..) => {
                let is_plain = matches!(source.kind, tree::ExprKind::Set(_) | tree::ExprKind::Nil);
                let value = if is_plain {
                    self.expression(source)
                } else {
                    self.constant(source)
                };
                self.require_assignable(Code::TypeConflict, place.ty, &value);
                out.push(Stmt {
                    span: value.span,
                    kind: StmtKind::Assign(place, value),
                });
            }
        }
    }

    fn repeats(&mut self, count: Option<&tree::Expr>) -> Option<u64> {
        let Some(count) = count.map(|count| self.constant(count)) else {
            return Some(1);
        };
        let number = self
            .program
            .ordinal(&count)
            .filter(|&number| number > 0 && self.program.types.is_integer(count.ty));
        if number.is_none() {
            self.mistyped(Code::BadConstant, &count, "a positive number of repeats");
        }
        number.map(i64::unsigned_abs)
    }

    fn elements(
        &mut self,
        array: &Place,
        index: TypeId,
        items: &Items,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let (range, host) = (
            self.program.types.range(index),
            self.program.types.host(index),
        );
        let counts: Option<Vec<u64>> = items
            .iter()
            .map(|(count, _)| self.repeats(count.as_ref()))
            .collect();
        let Some(counts) = counts else {
            return;
        };
        let given = counts.iter().copied().fold(0, u64::saturating_add);
        if given != range.count() {
            self.report.error(
                Code::TypeConflict,
                span,
                format!("the array has {} elements, not {given}", range.count()),
            );
            return;
        }
        let element = |checker: &Self, index: Expr| {
            let steps = array
                .steps
                .iter()
                .cloned()
                .chain([Step::Index(index)])
                .collect();
            Place {
                steps,
                ty: checker.program.types.inner(array.ty),
                ..*array
            }
        };
        let mut next = range.low;
        for ((_, initial), count) in items.iter().zip(counts) {
            let run = Interval::new(next, next + count as i64 - 1);
            next = run.high + 1;
            if count == 1 || count <= MOST_REPEATED && matches!(initial, Initial::One(_)) {
                (run.low..=run.high).for_each(|at| {
                    self.initialise(element(self, ordinal(at, host, span)), initial, out)
                });
                continue;
            }
            let (counter, mut body) = (
                self.invent_variable("i", span, host, Role::Counter),
                Vec::new(),
            );
            self.initialise(
                element(self, Expr::load(self.program.whole(counter, span))),
                initial,
                &mut body,
            );
            let [first, last] = [run.low, run.high].map(|end| ordinal(end, host, span));
            let looped = For {
                variable: None,
                ty: host,
                counter,
                first,
                last,
                downward: false,
                body,
            };
            out.push(Stmt {
                kind: StmtKind::For(Box::new(looped)),
                span,
            });
        }
    }

    /// The value for a tag, which is given even if there is no tag field, selects the fields that
    /// follow.
    fn fill_fields(
        &mut self,
        record: &Place,
        fields: &Fields,
        items: &Items,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let is_tagless = fields
            .variants
            .as_ref()
            .is_some_and(|part| part.tag.is_none());
        let own = fields.fixed.len() + usize::from(is_tagless);
        if items.len() < own
            || fields.variants.is_none() && items.len() > own
            || items.iter().any(|(count, _)| count.is_some())
        {
            self.report.error(
                Code::TypeConflict,
                span,
                "these values are not one for each field of the record",
            );
            return;
        }
        let part = |checker: &Self, field: FieldId| {
            let steps = record
                .steps
                .iter()
                .cloned()
                .chain([Step::Field(field)])
                .collect();
            Place {
                steps,
                ty: checker.program.types.fields[field].ty,
                ..*record
            }
        };
        for (&field, (_, initial)) in fields.fixed.iter().zip(items) {
            self.initialise(part(self, field), initial, out);
        }
        if let (Some(part), Some((_, Initial::One(tag)))) = (&fields.variants, items[..own].last())
        {
            let label = match (is_tagless, out.last().map(|statement| &statement.kind)) {
                (false, Some(StmtKind::Assign(_, value))) => value.clone(),
                _ => self.constant(tag),
            };
            let label = self.program.ordinal(&label);
            let variant = part
                .variants
                .iter()
                .find(|variant| label.is_some_and(|label| variant.labels.contains(&label)));
            self.fill_fields(
                record,
                &variant
                    .map(|variant| variant.fields.clone())
                    .unwrap_or_default(),
                &items[own..],
                span,
                out,
            );
        }
    }
}
