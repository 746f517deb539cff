//! Typed constants that are too large to be Rust expressions, which rustc would take minutes over.
//!
//! The values become a table of text, and a routine with a loop for each array reads it.

use super::constants::{self, give_value, has_literal};
use crate::model::build::{ask, assign, compute, converted};
use crate::model::machine_types::LONGEST_STRING;
use crate::model::{
    Argument, Expr, ExprKind, FieldId, Fields, For, Initial, Literal, Operand, Place, Program,
    Role, RoutineId, Step, Stmt, StmtKind, TypeId, TypeKind, Types,
};
use crate::source::Span;
use std::fmt::Write;

/// The most values that are assigned one by one.
const MOST_ASSIGNMENTS: u64 = 512;
const LINE_WIDTH: usize = 88;
const INDENT: &str = "\n        ";
const TABLE: &str = "pascal_rt::turbo::Table";

/// What a table makes of a type.
enum Entry {
    Ordinal,
    Real,
    Text,
    Array {
        index: TypeId,
        element: TypeId,
    },
    Record(Vec<FieldId>),
    /// It is not in the table, and is assigned afterwards.
    Other,
}

fn entry(types: &Types, ty: TypeId) -> Entry {
    let is_short = |count| count <= LONGEST_STRING as u64;
    match (types.index(ty), types.record(ty)) {
        _ if types.is_ordinal(ty) => Entry::Ordinal,
        _ if types.is_real(ty) => Entry::Real,
        _ if types.is_varying(ty) || types.character_count(ty).is_some_and(is_short) => Entry::Text,
        (Some(index), _) => Entry::Array {
            index,
            element: types.inner(ty),
        },
        (_, Some(fields)) if fields.variants.is_none() => Entry::Record(fields.all()),
        _ => Entry::Other,
    }
}

/// How many entries a value has in a table.
fn entry_count(types: &Types, ty: TypeId) -> u64 {
    match entry(types, ty) {
        Entry::Array { index, element } => {
            entry_count(types, element).saturating_mul(types.range(index).count())
        }
        Entry::Record(fields) => {
            let counts = fields
                .iter()
                .map(|&field| entry_count(types, types.fields[field].ty));
            counts.fold(0, u64::saturating_add)
        }
        Entry::Other => 0,
        _ => 1,
    }
}

pub(super) fn is_needed(types: &Types, ty: TypeId, initial: &Initial) -> bool {
    matches!(
        (entry(types, ty), initial),
        (Entry::Array { .. }, Initial::Elements(_))
    ) && entry_count(types, ty) > MOST_ASSIGNMENTS
        && !has_literal(types, ty)
}

pub(super) fn fill(program: &mut Program, place: &Place, initial: &Initial, out: &mut Vec<Stmt>) {
    let mut writer = Writer {
        program,
        text: String::new(),
        line_start: 0,
        others: Vec::new(),
    };
    writer.end_line();
    writer.part(&mut place.clone(), Some(initial));
    let Writer { text, others, .. } = writer;

    let (span, name) = (place.span, program.variables[place.variable].name.clone());
    let routine = program.invent_routine(&format!("fill {name}"), span);
    let whole = program.invent_parameter(routine, &name, place.ty, Role::VarParameter);
    let ty = table_type(program);
    let table = program.invent_variable(routine, "table", ty, Role::Declared, span);
    let text =
        ExprKind::Literal(Literal::Text(text.trim_end().to_owned())).typed(TypeId::STRING, span);
    let opened = compute(
        "pascal_rt::turbo::Table::new",
        vec![Operand::Value(text)],
        ty,
        span,
    );
    let mut body = vec![assign(table.clone(), opened)];
    read_entries(program, routine, whole, &table, &mut body);
    program.routines[routine].body = body;
    out.push(
        StmtKind::Call(program.call(routine, vec![Argument::Var(place.clone())], span)).at(span),
    );
    out.extend(others);
}

fn table_type(program: &mut Program) -> TypeId {
    let known = program
        .foreign
        .iter()
        .find(|(_, path)| **path == TABLE)
        .map(|(&ty, _)| ty);
    let ty = known.unwrap_or_else(|| {
        program
            .types
            .add(TypeKind::Record(Fields::default()), false, Span::default())
    });
    program.foreign.insert(ty, TABLE);
    ty
}

struct Writer<'a> {
    program: &'a mut Program,
    text: String,
    line_start: usize,
    /// What assigns the values that a table cannot say. Their entries are zero.
    others: Vec<Stmt>,
}

impl Writer<'_> {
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

    fn part(&mut self, place: &mut Place, initial: Option<&Initial>) {
        let (ty, types) = (place.ty, &self.program.types);
        let parts: Vec<(Step, Option<&Initial>)> = match (entry(types, ty), initial) {
            (Entry::Array { .. }, Some(elements @ Initial::Elements(_))) => {
                let parts = constants::parts(types, place, elements).into_iter();
                parts.map(|(step, initial)| (step, Some(initial))).collect()
            }
            (Entry::Array { index, .. }, _) => {
                let (range, host) = (types.range(index), types.host(index));
                (range.low..=range.high)
                    .map(|at| (Step::Index(Expr::ordinal(at, host, place.span)), None))
                    .collect()
            }
            (Entry::Record(fields), _) => {
                let given = if let Some(Initial::Fields(given)) = initial {
                    &given[..]
                } else {
                    &[]
                };
                let value = |field| {
                    given
                        .iter()
                        .find(|(other, _)| *other == field)
                        .map(|(_, value)| value)
                };
                fields
                    .into_iter()
                    .map(|field| (Step::Field(field), value(field)))
                    .collect()
            }
            (entry, _) => return self.single(place, &entry, initial),
        };
        if let Some(Initial::One(value)) = initial {
            self.others.push(assign(place.clone(), value.clone()));
        }
        if self.text.len() > self.line_start && matches!(place.steps.last(), Some(Step::Index(_))) {
            self.end_line();
        }
        for (step, initial) in parts {
            place.ty = step.part_of(&self.program.types, ty);
            place.steps.push(step);
            self.part(place, initial);
            place.steps.pop();
        }
        place.ty = ty;
    }

    fn single(&mut self, place: &Place, entry: &Entry, initial: Option<&Initial>) {
        let (program, types) = (&*self.program, &self.program.types);
        let value = if let Some(Initial::One(value)) = initial {
            Some(value)
        } else {
            None
        };
        let is_entered = match entry {
            Entry::Ordinal => {
                let ordinal = value.and_then(|value| program.ordinal(value));
                let held = types
                    .range(types.plain(place.ty))
                    .wrap(ordinal.unwrap_or(0));
                self.push(format_args!("{held}"));
                ordinal.is_some()
            }
            Entry::Real => {
                let real = value.and_then(|value| program.real_value(value));
                self.push(format_args!("{:?}", real.unwrap_or(0.0)));
                real.is_some()
            }
            Entry::Text => {
                let text = value.and_then(|value| program.text_value(value));
                self.push(format_args!(
                    "'{}'",
                    text.as_deref().unwrap_or("").replace('\'', "''")
                ));
                text.is_some()
            }
            _ => value.and_then(|value| program.literal(value)) == Some(&Literal::Nil),
        };
        if let (Some(initial), false) = (initial, is_entered) {
            give_value(self.program, place.clone(), initial, &mut self.others);
        }
    }
}

/// The statements that fill a part from the table.
fn read_entries(
    program: &mut Program,
    routine: RoutineId,
    place: Place,
    table: &Place,
    out: &mut Vec<Stmt>,
) {
    let (types, span) = (&program.types, place.span);
    // It stands nowhere, so that no switch asks for a check.
    let next = |name, ty| {
        ask(
            name,
            vec![Operand::Changed(table.clone())],
            ty,
            Span::default(),
        )
    };
    let value = match entry(types, place.ty) {
        _ if entry_count(types, place.ty) == 0 => return,
        Entry::Ordinal => converted(next(".next_int", TypeId::LONGINT), types.plain(place.ty)),
        Entry::Real => next(".next_real", TypeId::REAL),
        Entry::Text | Entry::Other => next(".next_text", TypeId::STRING),
        Entry::Record(fields) => {
            for field in fields {
                let part = place.clone().then(&program.types, Step::Field(field));
                read_entries(program, routine, part, table, out);
            }
            return;
        }
        Entry::Array { index, .. } => {
            let (range, host) = (types.range(index), types.host(index));
            let name = ["i", "j", "k"][place.steps.iter().filter_map(Step::operand).count().min(2)];
            let counter = program.invent_variable(routine, name, index, Role::Counter, span);
            let element = place.then(&program.types, Step::Index(Expr::load(counter.clone())));
            let mut body = Vec::new();
            read_entries(program, routine, element, table, &mut body);
            let [first, last] =
                [range.low, range.high].map(|bound| Expr::ordinal(bound, host, span));
            let looped = For {
                variable: None,
                ty: index,
                counter: counter.variable,
                first,
                last,
                downward: false,
                body,
            };
            return out.push(StmtKind::For(Box::new(looped)).at(span));
        }
    };
    out.push(assign(place, value));
}
