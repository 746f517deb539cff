//! What is known at one point of a routine about the tags of some records.

use crate::model::is_same_place;
use crate::model::walk::{self, Event};
use crate::model::{Expr, ExprKind, FieldId, Place, Program, Role, Step, TypeId, Types, VarId};
use std::collections::BTreeSet;

/// More facts than this are seldom of use, and each costs time at every statement.
const MOST_FACTS: usize = 24;
/// No one sets a longer array element by element.
const MOST_ELEMENTS: u64 = 64;

/// A record with a tag, by the way that the program names it.
#[derive(Clone)]
pub(super) struct Record {
    pub place: Place,
    pub ty: TypeId,
}

#[derive(Clone, PartialEq)]
pub(super) enum Knowledge {
    /// Nothing of its variants has been looked at or set.
    New,
    /// Its tag is one of these.
    Among(BTreeSet<i64>),
}

/// None where control never comes.
#[derive(Clone, PartialEq)]
pub(super) struct Facts(Option<Vec<(Record, Knowledge)>>);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    Field(FieldId),
    Element(i64),
}

impl Part {
    /// The parts of a record or of a short array, with their types.
    pub fn all_of(types: &Types, ty: TypeId) -> Option<Vec<(Self, TypeId)>> {
        if let Some(fields) = types.record(ty) {
            return Some(
                fields
                    .all()
                    .into_iter()
                    .map(|field| (Self::Field(field), types.fields[field].ty))
                    .collect(),
            );
        }
        let range =
            Some(types.range(types.index(ty)?)).filter(|range| range.count() <= MOST_ELEMENTS)?;
        Some(
            (range.low..=range.high)
                .map(|index| (Self::Element(index), types.inner(ty)))
                .collect(),
        )
    }
}

impl Record {
    /// The record that the first `depth` steps of a place lead to.
    pub fn new(part: &Place, depth: usize, ty: TypeId) -> Self {
        let steps = part.steps[..depth].to_vec();
        Self {
            place: Place { steps, ty, ..*part },
            ty,
        }
    }

    /// The steps that lead from this record to a part of it.
    pub fn path_to(&self, program: &Program, part: &Place) -> Option<Vec<Part>> {
        let depth = self.place.steps.len();
        let is_inside = part.steps.len() > depth && Self::new(part, depth, self.ty) == *self;
        let field = |step: &Step| match step {
            Step::Field(field) => Some(Part::Field(*field)),
            Step::Index(index) => program.ordinal(index).map(Part::Element),
            Step::Target(_) | Step::Buffer | Step::Cast(_) | Step::View(_) | Step::Resized(_) => {
                None
            }
        };
        (is_inside && !depends_on(program, &self.place, part))
            .then(|| part.steps[depth..].iter().map(field).collect())?
    }
}

impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        is_same_place(&self.place, &other.place)
    }
}

/// Whether nothing can name a variable but its own routine.
pub(super) fn is_private(program: &Program, variable: VarId) -> bool {
    matches!(
        program.variables[variable].role,
        Role::Counter | Role::Temporary
    )
}

/// Whether two variables may have storage in common.
pub(super) fn may_share(program: &Program, one: VarId, other: VarId) -> bool {
    // A `var` parameter names nothing of its own activation.
    let may_name = |parameter: VarId, variable: VarId| {
        let (parameter, variable) = (&program.variables[parameter], &program.variables[variable]);
        parameter.role == Role::VarParameter
            && (variable.role == Role::VarParameter || variable.owner != parameter.owner)
    };
    one == other
        || !is_private(program, one)
            && !is_private(program, other)
            && (may_name(one, other) || may_name(other, one))
}

/// The variables that decide which one a place is.
pub(super) fn selectors(place: &Place) -> Vec<&Place> {
    let mut found = Vec::new();
    for operand in place.steps.iter().filter_map(Step::operand) {
        walk::expression(operand, &mut |event| {
            if let Event::Access(selector, _) = event {
                found.push(selector);
            }
        });
    }
    found
}

fn is_in_variant(program: &Program, place: &Place) -> bool {
    let types = &program.types;
    let is_fixed = |field: &FieldId| {
        types
            .record(types.fields[*field].record)
            .is_some_and(|fields| fields.fixed.contains(field))
    };
    place
        .steps
        .iter()
        .any(|step| matches!(step, Step::Field(field) if !is_fixed(field)))
}

/// Whether writing one place may make another name a different variable.
pub(super) fn depends_on(program: &Program, place: &Place, written: &Place) -> bool {
    selectors(place).into_iter().any(|selector| {
        let is_apart = match (selector.steps.last(), written.steps.last()) {
            _ if !program.types.is_scalar(written.ty) => false,
            _ if is_in_variant(program, selector) && is_in_variant(program, written) => false,
            (Some(Step::Field(one)), Some(Step::Field(other))) => one != other,
            _ => {
                !program.types.same(selector.ty, written.ty)
                    && !is_in_variant(program, written)
                    && !is_in_variant(program, selector)
            }
        };
        may_share(program, selector.variable, written.variable) && !is_apart
    })
}

impl Default for Facts {
    fn default() -> Self {
        Self(Some(Vec::new()))
    }
}

impl Facts {
    pub const UNREACHED: Self = Self(None);

    fn about(&self, record: &Record) -> Option<&Knowledge> {
        self.0
            .iter()
            .flatten()
            .find(|(known, _)| known == record)
            .map(|(_, knowledge)| knowledge)
    }

    pub fn is_new(&self, record: &Record) -> bool {
        self.about(record) == Some(&Knowledge::New)
    }

    /// Whether a record's tag is known to be one of these.
    pub fn selects(&self, record: &Record, labels: &[i64]) -> bool {
        self.0.is_none()
            || matches!(self.about(record), Some(Knowledge::Among(tags)) if tags.iter().all(|tag| labels.contains(tag)))
    }

    pub fn learn(&mut self, record: Record, knowledge: Knowledge) {
        self.forget(|known| *known == record);
        let is_nameable = is_same_place(&record.place, &record.place);
        if let Some(facts) = self.0.as_mut().filter(|_| is_nameable) {
            facts.drain(..facts.len().saturating_sub(MOST_FACTS));
            facts.push((record, knowledge));
        }
    }

    /// After a record's tag is set. Another name of it is no longer that of a new record.
    pub fn learn_tag(&mut self, record: &Record, label: Option<i64>) {
        self.forget_new(|known| known.ty == record.ty);
        self.forget(|known| known == record);
        if let Some(label) = label {
            self.learn(record.clone(), Knowledge::Among(BTreeSet::from([label])));
        }
    }

    /// After a test has shown a record's tag to be one of these.
    pub fn narrow(&mut self, record: &Record, mut tags: BTreeSet<i64>) {
        self.forget_new(|known| known.ty == record.ty);
        if let Some(Knowledge::Among(known)) = self.about(record) {
            tags.retain(|tag| known.contains(tag));
        }
        self.learn(record.clone(), Knowledge::Among(tags));
    }

    /// After a pointer or an index is copied, what it selects has a second name.
    pub fn copy(&mut self, program: &Program, source: &Place, target: &Place) {
        for (mut record, knowledge) in self.0.clone().unwrap_or_default() {
            let is_selected = |step: &&mut Step| matches!(step.operand(), Some(Expr { kind: ExprKind::Load(place), .. }) if is_same_place(place, source));
            if let Some(Step::Index(operand) | Step::Target(operand)) =
                record.place.steps.iter_mut().find(is_selected)
                && program.types.is_scalar(target.ty)
            {
                *operand = Expr::load(target.clone());
                self.learn(record, knowledge);
            }
        }
    }

    pub fn forget(&mut self, is_stale: impl Fn(&Record) -> bool) {
        self.0
            .iter_mut()
            .for_each(|facts| facts.retain(|(record, _)| !is_stale(record)));
    }

    pub fn forget_new(&mut self, is_stale: impl Fn(&Record) -> bool) {
        self.0.iter_mut().for_each(|facts| {
            facts.retain(|(record, knowledge)| *knowledge != Knowledge::New || !is_stale(record))
        });
    }

    pub fn forget_after_write(&mut self, program: &Program, written: &Place) {
        self.forget(|record| depends_on(program, &record.place, written));
    }

    /// Keeps what also holds on another way to this point.
    pub fn join(&mut self, other: Self) {
        match (&mut self.0, &other.0) {
            (_, None) => {}
            (None, _) => *self = other,
            (Some(facts), _) => {
                facts.retain_mut(
                    |(record, knowledge)| match (knowledge, other.about(record)) {
                        (Knowledge::Among(tags), Some(Knowledge::Among(more))) => {
                            tags.extend(more);
                            true
                        }
                        (Knowledge::New, Some(Knowledge::New)) => true,
                        _ => false,
                    },
                )
            }
        }
    }
}
