//! Reports of the analyses that look at values and records.

use super::{Subject, section};
use crate::analysis::discipline::{Discipline, obstacles};
use crate::analysis::effects::Effects;
use crate::analysis::magnitude;
use crate::analysis::range::Ranges;
use crate::analysis::tails::Tails;
use crate::model::{Interval, StmtKind};

pub(super) fn range(subject: &mut Subject) -> Vec<String> {
    let (types, mut ranges) = (&subject.program.types, Ranges::new(&subject.program));
    subject.by_statement(|statement| {
        let (what, range) = match &statement.kind {
            StmtKind::For(looped) => {
                let counter = subject.variable(looped.counter);
                (format!("the loop over {counter}"), ranges.enter(looped))
            }
            StmtKind::Assign(_, value) if types.is_ordinal(value.ty) => {
                (subject.text(value.span), ranges.of(value))
            }
            StmtKind::Assign(_, set) => (subject.text(set.span), ranges.members(set)),
            _ => return Vec::new(),
        };
        vec![match range {
            Interval::INTEGERS => format!("{what}: any integer"),
            Interval { low, high } => format!("{what}: {low}..{high}"),
        }]
    })
}

pub(super) fn magnitude(subject: &mut Subject) -> Vec<String> {
    subject.by_statement(|statement| {
        let StmtKind::Assign(_, value) = &statement.kind else {
            return Vec::new();
        };
        let verdict = match magnitude::may_overflow(&subject.program, value) {
            true => "may overflow",
            false => "is finite",
        };
        vec![format!("{}: {verdict}", subject.text(value.span))]
    })
}

pub(super) fn tails(subject: &mut Subject) -> Vec<String> {
    let (program, tails) = (&subject.program, Tails::of(&subject.program));
    subject.by_statement(|statement| match &statement.kind {
        StmtKind::Assign(place, _) if program.types.is_varying(place.ty) => {
            let verdict = match tails.is_seen(program, place) {
                true => "its tail may be seen",
                false => "its tail is never seen",
            };
            vec![format!("{}: {verdict}", subject.text(place.span))]
        }
        _ => Vec::new(),
    })
}

pub(super) fn discipline(subject: &mut Subject) -> Vec<String> {
    let program = &subject.program;
    let effects = Effects::of(program);
    let (discipline, obstacles) = (
        Discipline::of(program, &effects),
        obstacles(program, &effects),
    );
    let sections = subject.records().into_iter().flat_map(|(name, record)| {
        let record = program.types.class(record);
        let holds = |is_trusted| discipline.holds_for(program, record, is_trusted);
        let verdict = match (holds(false), holds(true), discipline.is_settled(record)) {
            (true, _, true) => "follows its tag, which never changes",
            (true, _, false) => "follows its tag, which may change",
            (false, true, _) => "follows its tag only if its uses are trusted",
            (false, false, _) => "is not shown to follow a tag",
        };
        let breach = discipline.breaches.get(&record).map(|(span, reason)| {
            let line = subject.specimen.source.line(*span);
            format!("line {line}, `{}`: {reason}", subject.text(*span))
        });
        let obstacle = obstacles
            .get(&record)
            .map(|(span, reason)| format!("no enum, for `{}`: {reason}", subject.text(*span)));
        section(
            name,
            [verdict.to_owned()]
                .into_iter()
                .chain(breach)
                .chain(obstacle),
        )
    });
    sections.collect()
}

pub(super) fn variants(subject: &mut Subject) -> Vec<String> {
    let plan = subject.plan();
    let forms = subject.records().into_iter();
    let forms = forms.map(|(name, ty)| format!("{name}: {:?}", plan.form(&subject.program, ty)));
    forms.chain(subject.noted()).collect()
}
