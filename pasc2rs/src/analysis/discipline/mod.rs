//! Proves that a record's variants are used as its tag says, so that no field is read as another.
//!
//! Three rules give that. A field of a variant is used only where a test or an assignment has
//! shown the tag to select it. A tag is set only in a new variable, or right before all the
//! fields of its variant. And nothing takes a tag by reference.

mod facts;
mod filling;
mod guards;
mod obstacles;

pub(super) use obstacles::obstacles;

use super::effects::{Effects, Variables, involved};
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Argument, Call, Callee, Expr, ExprKind, FieldId, Operator, Place, Program, Role, Step, Stmt,
    StmtKind, TypeId, Variant,
};
use crate::source::Span;
use facts::{Facts, Knowledge, Record};
use std::collections::{BTreeSet, HashMap, HashSet};

#[derive(Default)]
pub(super) struct Discipline {
    /// The first place at which each record breaks a rule, and how.
    pub breaches: HashMap<TypeId, (Span, String)>,
    /// The records that break one in another way than by a use that no test guards.
    unruly: HashSet<TypeId>,
    /// For each record, the variables in which the tag of one that is not new may change.
    retagged: HashMap<TypeId, Variables>,
}

impl Discipline {
    pub fn of(program: &Program, effects: &Effects) -> Self {
        let types = &program.types;
        let has_tag = |ty: &TypeId| types.class(*ty) == *ty && tag_of(program, *ty).is_some();
        let records: Vec<TypeId> = types.list.ids().filter(has_tag).collect();
        let mut prover = Prover {
            program,
            effects,
            found: Self::default(),
            facts: Facts::default(),
            holders: HashMap::new(),
            records,
        };
        // The first round finds what is retagged, which the second needs to know at calls.
        for _ in 0..if prover.records.is_empty() { 0 } else { 2 } {
            prover.found.breaches.clear();
            prover.found.unruly.clear();
            for (_, routine) in program.bodies() {
                prover.facts = Facts::default();
                prover.statements(&routine.body);
            }
        }
        prover.found
    }

    /// With `is_trusted`, a field may be used where nothing shows that its variant is active.
    pub fn holds_for(&self, program: &Program, record: TypeId, is_trusted: bool) -> bool {
        let is_kept = if is_trusted {
            !self.unruly.contains(&record)
        } else {
            !self.breaches.contains_key(&record)
        };
        is_kept && tag_of(program, record).is_some()
    }

    /// Whether no variable of this type ever changes its variant, once that is set.
    pub fn is_settled(&self, record: TypeId) -> bool {
        !self.retagged.contains_key(&record)
    }
}

/// The tag of a record whose variants have none of their own.
fn tag_of(program: &Program, record: TypeId) -> Option<FieldId> {
    let part = program.types.record(record)?.variants.as_ref()?;
    part.tag.filter(|_| {
        part.variants
            .iter()
            .all(|variant| variant.fields.variants.is_none())
    })
}

struct Prover<'a> {
    program: &'a Program,
    effects: &'a Effects<'a>,
    records: Vec<TypeId>,
    /// Which of them a value of each type holds.
    holders: HashMap<TypeId, BTreeSet<TypeId>>,
    facts: Facts,
    found: Discipline,
}

impl<'a> Prover<'a> {
    fn breach(&mut self, record: TypeId, span: Span, reason: String) {
        self.found.breaches.entry(record).or_insert((span, reason));
        self.found.unruly.insert(record);
    }

    fn variants(&self, record: TypeId) -> &'a [Variant] {
        self.program
            .types
            .record(record)
            .map_or(&[], |fields| fields.variants())
    }

    fn held_by(&mut self, ty: TypeId) -> BTreeSet<TypeId> {
        let class = self.program.types.class(ty);
        if !self.holders.contains_key(&class) {
            let mut held = BTreeSet::from_iter(self.records.contains(&class).then_some(class));
            for part in self.program.types.parts(class) {
                held.extend(self.held_by(part));
            }
            self.holders.insert(class, held);
        }
        self.holders[&class].clone()
    }

    /// The record whose tag a place is.
    fn tagged(&self, place: &Place) -> Option<Record> {
        let &Step::Field(field) = place.steps.last()? else {
            return None;
        };
        let ty = self
            .program
            .types
            .class(self.program.types.fields[field].record);
        (tag_of(self.program, ty) == Some(field))
            .then(|| Record::new(place, place.steps.len() - 1, ty))
    }

    fn statements(&mut self, list: &[Stmt]) {
        for (at, statement) in list.iter().enumerate() {
            match &statement.kind {
                StmtKind::Label(_) => self.facts = Facts::default(),
                StmtKind::Goto(_) | StmtKind::Halt => self.facts = Facts::UNREACHED,
                StmtKind::Assign(target, value) => self.assignment(target, value, &list[at + 1..]),
                StmtKind::If(arms, otherwise) => {
                    let mut ends = Facts::UNREACHED;
                    for (test, body) in arms {
                        let if_not = self.test(test);
                        self.statements(body);
                        ends.join(std::mem::replace(&mut self.facts, if_not));
                    }
                    self.statements(otherwise);
                    self.facts.join(ends);
                }
                StmtKind::Case(selector, arms, otherwise) => {
                    self.expression(selector);
                    let mut ends = Facts::UNREACHED;
                    for arm in arms {
                        let if_not = self.split(selector, arm.bounds());
                        self.statements(&arm.body);
                        ends.join(std::mem::replace(&mut self.facts, if_not));
                    }
                    self.statements(otherwise.as_deref().unwrap_or_default());
                    self.facts.join(ends);
                }
                StmtKind::While(test, body) => self.repeat(|prover| {
                    let done = prover.test(test);
                    prover.statements(body);
                    done
                }),
                StmtKind::Repeat(body, test) => self.repeat(|prover| {
                    prover.statements(body);
                    let again = prover.test(test);
                    std::mem::replace(&mut prover.facts, again)
                }),
                StmtKind::For(looped) => {
                    walk::head(statement, &mut |event| self.event(event));
                    self.repeat(|prover| {
                        let done = prover.facts.clone();
                        prover.write(&prover.program.whole(looped.counter, statement.span));
                        looped
                            .variable
                            .iter()
                            .for_each(|variable| prover.write(variable));
                        prover.statements(&looped.body);
                        done
                    });
                }
                StmtKind::With(_, body) => self.statements(body),
                // What is disposed cannot be used again, as any variant.
                StmtKind::Dispose(target) => target
                    .steps
                    .iter()
                    .filter_map(Step::operand)
                    .for_each(|pointer| self.expression(pointer)),
                _ => walk::head(statement, &mut |event| self.event(event)),
            }
        }
    }

    /// `round` goes once round a loop, and gives what holds where it is left.
    fn repeat(&mut self, round: impl Fn(&mut Self) -> Facts) {
        loop {
            let at_start = self.facts.clone();
            let done = round(self);
            let at_end = std::mem::replace(&mut self.facts, at_start.clone());
            self.facts.join(at_end);
            if self.facts == at_start {
                return self.facts = done;
            }
        }
    }

    fn expression(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Binary(Operator::And | Operator::Or, ..) => {
                let if_not = self.test(expr);
                self.facts.join(if_not);
            }
            _ => walk::expression(expr, &mut |event| self.event(event)),
        }
    }

    fn event(&mut self, event: Event) {
        match event {
            Event::Access(place, Access::Read) => self.require_variants(place),
            // `new` changes no variable that exists.
            Event::Access(heap, _)
                if heap.steps.is_empty()
                    && self.program.variables[heap.variable].role == Role::Heap => {}
            Event::Access(place, _) => self.write(place),
            Event::Call(call) => self.call(call),
            Event::Goto(_)
            | Event::Label(_)
            | Event::Address(_)
            | Event::Bytes(_)
            | Event::Effect => {}
        }
    }

    /// Checks that each variant on the way to a place is known to be the active one.
    fn require_variants(&mut self, place: &Place) {
        let types = &self.program.types;
        for (depth, step) in place.steps.iter().enumerate() {
            if let &Step::Field(field) = step
                && let ty = types.class(types.fields[field].record)
                && let Some(variant) = self
                    .variants(ty)
                    .iter()
                    .find(|variant| variant.fields.fixed.contains(&field))
                && !self
                    .facts
                    .selects(&Record::new(place, depth, ty), &variant.labels)
            {
                let reason = format!(
                    "nothing here shows that the tag selects `{}`",
                    types.fields[field].name
                );
                self.found
                    .breaches
                    .entry(ty)
                    .or_insert((place.span, reason));
                if self.facts.is_new(&Record::new(place, depth, ty)) {
                    self.found.unruly.insert(ty);
                }
            }
        }
    }

    fn write(&mut self, place: &Place) {
        self.require_variants(place);
        let mut changed = self.held_by(place.ty);
        if let Some(record) = self.tagged(place) {
            self.breach(
                record.ty,
                place.span,
                "the tag changes here, and its fields do not".to_owned(),
            );
            changed.insert(record.ty);
        }
        changed
            .into_iter()
            .for_each(|record| self.retag(record, place));
        self.facts.forget_after_write(self.program, place);
    }

    fn retag(&mut self, record: TypeId, place: &Place) {
        self.found
            .retagged
            .entry(record)
            .or_default()
            .insert(place.variable);
        self.facts.forget(|known| {
            known.ty == record
                && facts::may_share(self.program, known.place.variable, place.variable)
        });
    }

    fn assignment(&mut self, target: &Place, value: &Expr, following: &[Stmt]) {
        target
            .steps
            .iter()
            .filter_map(Step::operand)
            .for_each(|operand| self.expression(operand));
        self.expression(value);
        if let Some(record) = self.tagged(target) {
            self.require_variants(target);
            let label = self.program.ordinal(value);
            if !self.facts.is_new(&record) {
                if !label.is_some_and(|label| self.is_filled_by(&record, label, following)) {
                    self.breach(
                        record.ty,
                        target.span,
                        "the tag changes here, and not all its fields do".to_owned(),
                    );
                }
                self.retag(record.ty, target);
            }
            self.facts.forget_after_write(self.program, target);
            return self.facts.learn_tag(&record, label);
        }
        self.write(target);
        let is_stable = || !facts::depends_on(self.program, target, target);
        match &value.kind {
            ExprKind::New(heap) if is_stable() => {
                let ty = self
                    .program
                    .types
                    .class(self.program.types.inner(target.ty));
                let mut place = heap.clone();
                place.steps.push(Step::Target(Expr::load(target.clone())));
                if self.records.contains(&ty) {
                    self.facts.learn(Record::new(&place, 1, ty), Knowledge::New);
                }
            }
            ExprKind::Load(source) if is_stable() => {
                self.facts.copy(self.program, source, target);
            }
            _ => {}
        }
    }

    fn call(&mut self, call: &Call) {
        let program = self.program;
        let lent: Vec<(&Place, bool)> = program
            .bindings(call)
            .filter_map(|(parameter, argument)| match argument {
                Argument::Var(place) => {
                    Some((place, self.effects.anywhere.writes.contains(parameter)))
                }
                _ => None,
            })
            .collect();
        let (mut written, mut is_unknown) = (Variables::default(), false);
        for callee in involved(call) {
            let free = &self.effects.free[program.heading(callee)];
            written.add(&free.writes);
            is_unknown |= matches!(callee, Callee::Formal(_))
                || free
                    .uses
                    .iter()
                    .any(|v| matches!(program.variables[v].role, Role::RoutineParameter(_)));
        }
        let may_write = |variable| {
            is_unknown && !facts::is_private(program, variable)
                || written
                    .iter()
                    .any(|w| facts::may_share(program, w, variable))
        };
        let retagged = &self.found.retagged;
        let may_retag = |record: &Record| {
            let variable = record.place.variable;
            let is_lent = lent.iter().any(|(place, writes)| {
                *writes && facts::may_share(program, place.variable, variable)
            });
            let mut holders = retagged
                .get(&record.ty)
                .into_iter()
                .flat_map(Variables::iter);
            (may_write(variable) || is_lent)
                && holders.any(|holder| facts::may_share(program, holder, variable))
        };
        // A field that is lent must stay active throughout the call.
        self.facts.forget(may_retag);
        self.facts
            .forget_new(|record| may_write(record.place.variable));
        lent.iter()
            .for_each(|(place, _)| self.require_variants(place));
        let before = self.facts.clone();
        let mut after = before.clone();
        for (place, _) in lent.iter().filter(|(_, writes)| *writes) {
            self.facts = before.clone();
            self.write(place);
            after.join(self.facts.clone());
        }
        self.facts = after;
        self.facts.forget(|record| {
            facts::selectors(&record.place)
                .iter()
                .any(|selector| may_write(selector.variable))
        });
    }
}
