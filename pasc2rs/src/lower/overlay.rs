//! The methods that read and write the fields of variants in their shared bytes.

use super::Lowering;
use super::names::{Key, Space};
use crate::analysis::RecordForm;
use crate::identifier::snake;
use crate::library::Entry;
use crate::model::Interval;
use crate::model::layout;
use crate::model::{FieldId, Layout, Step, TypeId, TypeKind};
use crate::rust::Callee;
use crate::rust::{Binary, Effect, Expr, Item, ItemKind, LocalKind, Name, Open, Stmt, Type};

#[derive(Clone)]
pub(super) struct Accessor {
    /// Fields, and None for each index.
    path: Vec<Option<FieldId>>,
    get: Name,
    set: Name,
}

/// A value in an overlay.
#[derive(Clone)]
struct Part {
    overlay: Expr,
    offset: u64,
    /// What indexes add to the offset.
    scaled: Vec<Expr>,
    width: u64,
    ty: TypeId,
}

impl Part {
    fn operands(&self) -> Vec<Expr> {
        let constant =
            (self.offset > 0 || self.scaled.is_empty()).then(|| Expr::integer(self.offset as i64));
        let terms = constant.into_iter().chain(self.scaled.clone());
        let offset = terms.reduce(|sum, term| sum.binary(Binary::Add, term));
        offset
            .into_iter()
            .chain([Expr::integer(self.width as i64)])
            .collect()
    }
}

impl Lowering<'_> {
    /// The getter and setter of the part of a record that `steps` select.
    pub(super) fn accessors(&mut self, record: TypeId, steps: &[Step]) -> (Name, Name) {
        let field = |step: &Step| {
            if let Step::Field(field) = step {
                Some(*field)
            } else {
                None
            }
        };
        let path: Vec<_> = steps.iter().map(field).collect();
        let known = self.accessors.entry(record).or_default();
        if let Some(accessor) = known.iter().find(|accessor| accessor.path == path) {
            return (accessor.get, accessor.set);
        }
        let words = path
            .iter()
            .map(|step| step.map_or("at", |field| &self.program.types.fields[field].name));
        let mut words: Vec<&str> = words.collect();
        words.dedup_by(|a, b| *a == "at" && *b == "at");
        let name = words.join(" ");
        let get = self.names.unique(Space::Accessors(record), snake(&name));
        let set = self
            .names
            .unique(Space::Accessors(record), snake(&format!("set {name}")));
        known.push(Accessor { path, get, set });
        (get, set)
    }

    pub(super) fn accessor_impl(&mut self, record: TypeId) -> Option<Item> {
        let mut accessors = self.accessors.remove(&record)?;
        accessors.sort_by(|a, b| a.path.cmp(&b.path));
        let both = accessors
            .iter()
            .flat_map(|accessor| [(accessor, false), (accessor, true)]);
        let items = both
            .map(|(accessor, sets)| self.accessor(record, accessor, sets))
            .collect();
        let (ty, implements) = (self.nominal(record), None);
        Some(Item::implementation(ty, implements, items))
    }

    fn accessor(&mut self, record: TypeId, accessor: &Accessor, sets: bool) -> Item {
        let mut parameters = Vec::new();
        let mut part = Part {
            overlay: self
                .receiver(&mut parameters, sets)
                .field(self.names.of(Key::Overlay(record))),
            offset: 0,
            scaled: Vec::new(),
            width: 0,
            ty: record,
        };
        for step in &accessor.path {
            part = match *step {
                Some(field) => self.field_part(&part, field),
                None => {
                    let index = self.parameter(
                        &mut parameters,
                        "index",
                        Type::implementing(Type::of(Entry::OrdinalTrait)),
                    );
                    self.element_part(&part, self.checked_offset(index, part.ty))
                }
            };
        }
        part.offset -= layout::variant_extent(&self.program.types, record).0;
        let ty = self.ty(part.ty);
        // A setter takes any kind of integer, which spares each of its callers a conversion.
        let is_integer = self.program.types.is_checked_integer(part.ty);
        let any_integer = Type::implementing(Type::of(Entry::IntegerTrait));
        let mut item = if sets {
            let mut value = self.parameter(
                &mut parameters,
                "value",
                if is_integer { any_integer } else { ty },
            );
            if is_integer {
                let is_narrow = matches!(self.program.types.kind(part.ty), TypeKind::Subrange(_));
                value = match (self.ty(part.ty), is_narrow) {
                    (_, false) => value.through(Entry::Ord),
                    (Type::Path(alias @ Name::Own(_), _), _) => {
                        Expr::call_on(alias, Entry::SubrangeNew, vec![value])
                    }
                    _ => self.within(value, Interval::INTEGERS, part.ty),
                };
            }
            let body = self.scatter(&part, value);
            self.finish(accessor.set, parameters, None, body)
        } else {
            let body = vec![Stmt::Return(Some(self.gather_part(&part)))];
            self.finish(accessor.get, parameters, Some(ty), body)
        };
        if let ItemKind::Function(function) = &mut item.kind {
            function.tracks_caller = accessor.path.contains(&None) || sets && is_integer;
            function.is_optional = true;
        }
        item
    }

    fn index_bounds(&self, array: TypeId) -> Vec<Expr> {
        let types = &self.program.types;
        let range = types.index(array).map(|index| types.range(index));
        range
            .into_iter()
            .flat_map(|range| [range.low, range.high])
            .map(Expr::integer)
            .collect()
    }

    fn checked_offset(&self, index: Expr, array: TypeId) -> Expr {
        Expr::call(
            if self.program.types.is_flat_array(array) {
                Entry::TurboOffset
            } else {
                Entry::Offset
            },
            [vec![index], self.index_bounds(array)].concat(),
        )
    }

    fn field_part(&self, record: &Part, field: FieldId) -> Part {
        let mut extents = layout::extents(&self.program.types, record.ty).into_iter();
        let extent = extents
            .find(|extent| extent.field == field)
            .expect("an overlay holds no file");
        Part {
            offset: record.offset + extent.offset,
            width: extent.width,
            ty: self.program.types.fields[field].ty,
            ..record.clone()
        }
    }

    fn element_part(&self, array: &Part, position: Expr) -> Part {
        let (types, mut part) = (&self.program.types, array.clone());
        part.ty = types.inner(array.ty);
        part.width = layout::width(types, part.ty, types.is_packed(array.ty));
        let times =
            |count: Expr, width: u64| count.binary(Binary::Multiply, Expr::integer(width as i64));
        part.scaled.push(match part.width {
            width if let Some(per_word) = layout::per_word(types.layout(array.ty), width) => {
                let [word, within] = [Binary::Divide, Binary::Remainder]
                    .map(|how| position.clone().binary(how, Expr::integer(per_word as i64)));
                times(word, layout::WORD_BITS).binary(Binary::Add, times(within, width))
            }
            1 => position,
            width => times(position, width),
        });
        part
    }

    /// The fields that a record has in Rust, each with its part. Bytes have the type of `nil`.
    fn member_parts(&self, record: &Part) -> Vec<(Name, Part)> {
        let types = &self.program.types;
        let fields = types
            .record(record.ty)
            .into_iter()
            .flat_map(|fields| fields.all());
        let fields = fields.filter(|&field| !self.plan.is_overlaid(self.program, field));
        let mut members: Vec<_> = fields
            .map(|f| (self.names.of(Key::Field(f)), self.field_part(record, f)))
            .collect();
        if self.plan.form(self.program, record.ty) == RecordForm::Overlay {
            let (start, width) = layout::variant_extent(types, record.ty);
            let bytes = Part {
                offset: record.offset + start,
                width,
                ty: TypeId::NIL,
                ..record.clone()
            };
            members.push((self.names.of(Key::Overlay(types.class(record.ty))), bytes));
        }
        members
    }

    /// The runtime knows the bytes of a whole value.
    fn in_bytes(&mut self, method: Entry, part: &Part, value: Option<Expr>) -> Expr {
        let receiver = part.overlay.clone().borrow(value.is_some());
        let operands = [receiver, part.operands().remove(0)]
            .into_iter()
            .chain(value);
        Expr::Call(
            Callee::Generic(method.into(), Box::new(self.layout(part.ty))),
            Effect::None,
            operands.collect(),
        )
    }

    fn gather_stored(&mut self, part: &Part) -> Expr {
        let value = self.gather_part(part);
        if part.ty == TypeId::NIL {
            value
        } else {
            self.tracked(value, part.ty)
        }
    }

    fn scatter_stored(&mut self, part: &Part, value: Expr) -> Vec<Stmt> {
        let value = if part.ty == TypeId::NIL {
            value
        } else {
            self.untracked(value, part.ty, None)
        };
        self.scatter(part, value)
    }

    fn gather_part(&mut self, part: &Part) -> Expr {
        match self.program.types.kind(part.ty) {
            _ if self.program.types.layout(part.ty) == Layout::Bytes => {
                self.in_bytes(Entry::Load, part, None)
            }
            TypeKind::Array { .. } => {
                let position =
                    self.function
                        .frame
                        .add("i", LocalKind::Bound, Type::Open(Open::Integer));
                let element = self.gather_stored(&self.element_part(part, Expr::Local(position)));
                Expr::Closure(vec![position], Box::new(element)).through(Entry::ArrayFromFn)
            }
            TypeKind::Record(_) => {
                let members = self.member_parts(part).into_iter();
                let fields = members
                    .map(|(name, part)| (name, self.gather_stored(&part)))
                    .collect();
                Expr::record(self.nominal(part.ty), fields, false)
            }
            _ => part
                .overlay
                .clone()
                .borrow(false)
                .method(Entry::OverlayGet, part.operands()),
        }
    }

    fn scatter(&mut self, part: &Part, value: Expr) -> Vec<Stmt> {
        match self.program.types.kind(part.ty) {
            _ if self.program.types.layout(part.ty) == Layout::Bytes => {
                vec![Stmt::Do(self.in_bytes(Entry::Store, part, Some(value)))]
            }
            TypeKind::Array { .. } => {
                let counter = self
                    .function
                    .frame
                    .add("i", LocalKind::Bound, Type::of(Entry::Int));
                let element =
                    self.element_part(part, self.checked_offset(Expr::Local(counter), part.ty));
                let body = self.scatter_stored(&element, value.index(Expr::Local(counter)));
                let indexes = Expr::call(Entry::Upto, self.index_bounds(part.ty));
                vec![Stmt::For(
                    self.function.frame.target("each"),
                    counter,
                    indexes,
                    body,
                )]
            }
            TypeKind::Record(_) => {
                let members = self.member_parts(part).into_iter();
                members
                    .flat_map(|(name, part)| self.scatter_stored(&part, value.clone().field(name)))
                    .collect()
            }
            _ => {
                let operands = [part.operands(), vec![value]].concat();
                vec![Stmt::Do(
                    part.overlay.clone().method(Entry::OverlaySet, operands),
                )]
            }
        }
    }
}
