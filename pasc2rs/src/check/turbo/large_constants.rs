//! Typed constants that are too large to be Rust expressions, which rustc would take minutes over.
//!
//! The values become a table of text, and a routine with a loop for each array reads it.

use super::{ask, assign, compute, converted};
use crate::check::Checker;
use crate::model::turbo_types::LONGEST_STRING;
use crate::model::{
    Argument, Expr, ExprKind, For, Literal, Operand, Place, Role, Step, Stmt, StmtKind, TypeId,
};
use crate::source::Span;
use crate::syntax::tree::Initial;
use std::fmt::Write;

/// The most values that are assigned one by one.
const MOST_ASSIGNMENTS: u64 = 512;
const LINE_WIDTH: usize = 88;
const INDENT: &str = "\n        ";

/// What a table makes of a type.
enum Shape {
    Ordinal,
    Real,
    Text,
    Array {
        index: TypeId,
        element: TypeId,
    },
    Record(Vec<crate::model::FieldId>),
    /// It is not in the table, and is assigned afterwards.
    Other,
}

#[derive(Default)]
struct Entries {
    text: String,
    line_start: usize,
}

impl Entries {
    fn end_line(&mut self) {
        self.text.push_str(INDENT);
        self.line_start = self.text.len();
    }

    fn push(&mut self, entry: std::fmt::Arguments<'_>) {
        if self.text.len() - self.line_start > LINE_WIDTH {
            self.end_line();
        } else if self.text.len() > self.line_start {
            self.text.push(' ');
        }
        write!(self.text, "{entry},").expect("a string takes any text");
    }
}

impl Checker<'_> {
    fn shape(&self, ty: TypeId) -> Shape {
        let types = &self.program.types;
        let is_short = |count| count <= LONGEST_STRING as u64;
        match (types.index(ty), types.record(ty)) {
            _ if types.is_ordinal(ty) && self.signature_of(ty).is_none() => Shape::Ordinal,
            _ if types.is_real(ty) => Shape::Real,
            _ if types.is_varying(ty) || types.character_count(ty).is_some_and(is_short) => {
                Shape::Text
            }
            (Some(index), _) => Shape::Array {
                index,
                element: types.inner(ty),
            },
            (_, Some(fields)) if fields.variants.is_none() && self.object_of(ty).is_none() => {
                Shape::Record(fields.all())
            }
            _ => Shape::Other,
        }
    }

    /// How many entries a value has in a table.
    fn entry_count(&self, ty: TypeId) -> u64 {
        let types = &self.program.types;
        match self.shape(ty) {
            Shape::Array { index, element } => self
                .entry_count(element)
                .saturating_mul(types.range(index).count()),
            Shape::Record(fields) => fields
                .iter()
                .map(|&field| self.entry_count(types.fields[field].ty))
                .fold(0, u64::saturating_add),
            Shape::Other => 0,
            _ => 1,
        }
    }

    pub(super) fn needs_table(&self, ty: TypeId, initial: &Initial) -> bool {
        matches!(self.shape(ty), Shape::Array { .. })
            && self.written_parts(ty, initial).is_some()
            && self.entry_count(ty) > MOST_ASSIGNMENTS
            && !self.is_plain(ty)
    }

    /// The parts of an array or a record, if they are written in their order.
    fn written_parts<'i>(&self, ty: TypeId, initial: &'i Initial) -> Option<Vec<&'i Initial>> {
        match (self.shape(ty), initial) {
            (Shape::Array { index, .. }, Initial::List(items, _))
                if items.len() as u64 == self.program.types.range(index).count() =>
            {
                Some(items.iter().map(|(_, item)| item).collect())
            }
            (Shape::Record(fields), Initial::Fields(given, _))
                if given.len() <= fields.len()
                    && given
                        .iter()
                        .zip(&fields)
                        .all(|((name, _), &field)| self.field_named(ty, name) == Some(field)) =>
            {
                Some(given.iter().map(|(_, value)| value).collect())
            }
            _ => None,
        }
    }

    pub(super) fn fill_from_table(&mut self, place: &Place, initial: &Initial) {
        let (mut entries, first) = (Entries::default(), self.turbo.first_values.len());
        entries.end_line();
        self.enter(&mut place.clone(), Some(initial), &mut entries);
        let (span, name) = (
            place.span,
            self.program.variables[place.variable].name.clone(),
        );
        let routine = self.invent_routine(&format!("fill {name}"), span);
        let outer = std::mem::replace(&mut self.routine, routine);
        let whole = self.invent_parameter(routine, &name, place.ty, Role::VarParameter);
        let ty = self.table_type();
        let table = self.invent_variable("table", span, ty, Role::Declared);
        let table = self.program.whole(table, span);
        let text = Expr {
            kind: ExprKind::Literal(Literal::Text(entries.text.trim_end().to_owned())),
            ty: TypeId::STRING,
            span,
        };
        let mut body = vec![assign(
            table.clone(),
            compute(
                "pascal_rt::turbo::Table::new",
                vec![Operand::Value(text)],
                ty,
                span,
            ),
        )];
        self.read_entries(self.program.whole(whole, span), &table, &mut body);
        (self.program.routines[routine].body, self.routine) = (body, outer);
        let call = self.call_statement(routine, vec![Argument::Var(place.clone())], span);
        self.turbo.first_values.insert(first, call);
    }

    fn table_type(&mut self) -> TypeId {
        let ty = self
            .turbo
            .table
            .unwrap_or_else(|| self.standard_record(&[]));
        self.program.foreign.insert(ty, "pascal_rt::turbo::Table");
        *self.turbo.table.insert(ty)
    }

    /// Writes the entries of a part. One that a table cannot say is zero there, and is assigned.
    fn enter(&mut self, place: &mut Place, initial: Option<&Initial>, entries: &mut Entries) {
        let (ty, shape) = (place.ty, self.shape(place.ty));
        let steps: Vec<Step> = match shape {
            Shape::Array { index, .. } => {
                let (range, host) = (
                    self.program.types.range(index),
                    self.program.types.host(index),
                );
                (range.low..=range.high)
                    .map(|at| Step::Index(Expr::ordinal(at, host, place.span)))
                    .collect()
            }
            Shape::Record(fields) => fields.into_iter().map(Step::Field).collect(),
            _ => return self.enter_one(place, &shape, initial, entries),
        };
        let parts = initial.and_then(|initial| self.written_parts(ty, initial));
        if let Some(initial) = initial.filter(|_| parts.is_none()) {
            self.give_value(place.clone(), initial);
        }
        if entries.text.len() > entries.line_start
            && matches!(place.steps.last(), Some(Step::Index(_)))
        {
            entries.end_line();
        }
        let mut parts = parts.into_iter().flatten();
        for step in steps {
            place.ty = step.part_of(&self.program.types, ty);
            place.steps.push(step);
            self.enter(place, parts.next(), entries);
            place.steps.pop();
        }
        place.ty = ty;
    }

    fn enter_one(
        &mut self,
        place: &Place,
        shape: &Shape,
        initial: Option<&Initial>,
        entries: &mut Entries,
    ) {
        let value = match initial {
            Some(Initial::One(source)) => Some(self.first_value(place.ty, source)),
            Some(initial) => {
                self.give_value(place.clone(), initial);
                None
            }
            None => None,
        };
        let (program, types) = (&self.program, &self.program.types);
        let ordinal = value.as_ref().and_then(|value| program.ordinal(value));
        let literal = value.as_ref().and_then(|value| program.literal(value));
        let is_entered = match shape {
            Shape::Ordinal => {
                let held = types.range(types.plain(place.ty));
                entries.push(format_args!("{}", held.wrap(ordinal.unwrap_or(0))));
                ordinal.is_some()
            }
            Shape::Real => {
                let real = value.as_ref().and_then(|value| self.real_value(value));
                entries.push(format_args!("{:?}", real.unwrap_or(0.0)));
                real.is_some()
            }
            Shape::Text => {
                let text = value.as_ref().and_then(|value| self.text_value(value));
                entries.push(format_args!(
                    "'{}'",
                    text.as_deref().unwrap_or("").replace('\'', "''")
                ));
                text.is_some()
            }
            _ => literal == Some(&Literal::Nil),
        };
        if let Some(value) = value.filter(|_| !is_entered) {
            self.turbo.first_values.push(assign(place.clone(), value));
        }
    }

    /// The statements that fill a part from the table.
    fn read_entries(&mut self, place: Place, table: &Place, out: &mut Vec<Stmt>) {
        let span = place.span;
        // It stands nowhere, so that no switch asks for a check.
        let next = |name, ty| {
            ask(
                name,
                vec![Operand::Changed(table.clone())],
                ty,
                Span::default(),
            )
        };
        let value = match self.shape(place.ty) {
            _ if self.entry_count(place.ty) == 0 => return,
            Shape::Ordinal => converted(
                next(".next_int", TypeId::LONGINT),
                self.program.types.plain(place.ty),
            ),
            Shape::Real => next(".next_real", TypeId::REAL),
            Shape::Text | Shape::Other => next(".next_text", TypeId::STRING),
            Shape::Record(fields) => {
                for field in fields {
                    let part = self.select(place.clone(), Step::Field(field));
                    self.read_entries(part, table, out);
                }
                return;
            }
            Shape::Array { index, .. } => {
                let (range, host) = (
                    self.program.types.range(index),
                    self.program.types.host(index),
                );
                let name =
                    ["i", "j", "k"][place.steps.iter().filter_map(Step::operand).count().min(2)];
                let counter = self.invent_variable(name, span, index, Role::Counter);
                let element = self.select(
                    place,
                    Step::Index(Expr::load(self.program.whole(counter, span))),
                );
                let mut body = Vec::new();
                self.read_entries(element, table, &mut body);
                let [first, last] =
                    [range.low, range.high].map(|bound| Expr::ordinal(bound, host, span));
                let looped = For {
                    variable: None,
                    ty: index,
                    counter,
                    first,
                    last,
                    downward: false,
                    body,
                };
                return out.push(Stmt {
                    kind: StmtKind::For(Box::new(looped)),
                    span,
                });
            }
        };
        out.push(assign(place, value));
    }
}
