//! `case` statements, and constants as patterns.

use super::Lowering;
use crate::library::Entry;
use crate::model::{self, ExprKind, Interval, TypeId};
use crate::rust::{Arm, Expr, Literal, LocalKind, Pattern, Stmt};

impl Lowering<'_> {
    pub(super) fn case(
        &mut self,
        selector: &model::Expr,
        arms: &[model::Arm],
        otherwise: Option<&[model::Stmt]>,
        out: &mut Vec<Stmt>,
    ) {
        let bounds: Vec<_> = arms.iter().flat_map(model::Arm::bounds).collect();
        let (value, host) = self.matched(selector, &bounds);
        let mut lowered = Vec::new();
        for arm in arms {
            let patterns = self.patterns(arm.bounds(), host);
            if patterns.is_empty() {
                continue;
            }
            lowered.push(Arm {
                notes: arm.notes.clone(),
                patterns,
                guard: None,
                body: self.statements(&arm.body),
            });
        }
        let run = |&(low, high): &(_, _)| {
            Some(Interval::new(
                self.program.ordinal(low)?,
                self.program.ordinal(high)?,
            ))
        };
        let runs = joined(bounds.iter().filter_map(run).collect());
        let is_exhaustive = host != TypeId::CHAR
            && runs
                .iter()
                .any(|run| run.covers(self.program.types.range(host)));
        match otherwise.map(|body| self.statements(body)) {
            // A jump into it is the only way that it could run.
            Some(body) if is_exhaustive => {
                let end = self.function.frame.target("done");
                out.extend(
                    [Stmt::Match(value, lowered), Stmt::Goto(end)]
                        .into_iter()
                        .chain(body),
                );
                return out.push(Stmt::Label(end));
            }
            Some(body) => lowered.push(Arm::new(Pattern::Any, body)),
            None if is_exhaustive => {}
            None => {
                let ty = self.typer().type_of(&value);
                let other = self.function.frame.add("other", LocalKind::Bound, ty);
                let fail = Stmt::Do(Expr::Local(other).through(Entry::NoCase));
                lowered.push(Arm::new(
                    Pattern::Bind(other),
                    self.line(selector.span).into_iter().chain([fail]).collect(),
                ));
            }
        }
        out.push(Stmt::Match(value, lowered));
    }

    /// An ordinal value in the form that patterns match, and the type of those.
    pub(super) fn matched(
        &mut self,
        value: &model::Expr,
        bounds: &[(&model::Expr, &model::Expr)],
    ) -> (Expr, TypeId) {
        let host = self.program.types.host(value.ty);
        if self.program.types.is_machine_integer(host) {
            return self.matched_integer(value, bounds);
        }
        let leaves_ascii = |&(_, high): &(_, _)| self.program.ordinal(high) > Some(127);
        match host == TypeId::INTEGER || self.is_coded(host) {
            true if host == TypeId::CHAR && bounds.iter().any(leaves_ascii) => {
                let value = self.receiver_value(value);
                (self.out_of_page(value), host)
            }
            true if host == TypeId::CHAR => (self.value(value).through(Entry::CharGet), host),
            true => (self.receiver_value(value).through(Entry::Get), host),
            false => (self.value(value), host),
        }
    }

    /// Patterns for ranges of constants. Names are kept, and bare values joined into runs.
    pub(super) fn patterns(
        &mut self,
        ranges: Vec<(&model::Expr, &model::Expr)>,
        host: TypeId,
    ) -> Vec<Pattern> {
        let (program, is_integer) = (self.program, self.program.types.is_integer(host));
        let has_type = |id| {
            !program.types.is_machine_integer(host)
                || super::integer::constant_type(program, id) == host
        };
        let is_named =
            |bound: &model::Expr| matches!(bound.kind, ExprKind::Constant(id) if has_type(id));
        let has_ranges = is_integer || host == TypeId::CHAR;
        let (mut patterns, mut runs) = (Vec::new(), Vec::<Interval>::new());
        for (first, last) in ranges {
            let Some((low, high)) = self.program.ordinal(first).zip(self.program.ordinal(last))
            else {
                continue;
            };
            let is_coded = self.is_coded(host);
            let mut bound = |bound, value| {
                if is_named(bound) {
                    self.bare_constant(bound)
                } else {
                    self.bare_ordinal(value, host)
                }
            };
            if low == high && (is_named(first) || !has_ranges) {
                patterns.push(Pattern::Constant(bound(first, low)));
            } else if is_coded {
                let in_ascii = (low..=high).map(|code| self.program.character(code) as i64);
                runs.extend(joined(
                    in_ascii.map(|code| Interval::new(code, code)).collect(),
                ));
            } else if !has_ranges {
                patterns.extend(
                    (low..=high).map(|value| Pattern::Constant(self.bare_ordinal(value, host))),
                );
            } else if low < high && (is_named(first) || is_named(last)) {
                patterns.push(Pattern::Range(bound(first, low), bound(last, high)));
            } else if low <= high {
                runs.extend(
                    Some(Interval::new(low, high).intersection(program.types.range(host)))
                        .filter(|run| run.count() > 0),
                );
            }
        }
        // The order of `'+', '-', '*'` means something to a reader, and a range of them does not.
        let is_plain = |run: &Interval| {
            is_integer || u8::try_from(run.low).is_ok_and(|code| code.is_ascii_alphanumeric())
        };
        if runs.iter().all(is_plain) {
            runs = joined(runs);
        }
        let literal = |value: i64| {
            if host == TypeId::CHAR {
                Expr::Literal(Literal::Char(
                    char::from_u32(value as u32).unwrap_or_default(),
                ))
            } else {
                Expr::integer(value)
            }
        };
        for run in runs {
            patterns.extend(match run.count() {
                1 | 2 => (run.low..=run.high)
                    .map(|value| Pattern::Constant(literal(value)))
                    .collect(),
                _ => vec![Pattern::Range(literal(run.low), literal(run.high))],
            });
        }
        let mut seen = Vec::new();
        patterns.retain(|pattern| {
            !seen.contains(pattern) && {
                seen.push(pattern.clone());
                true
            }
        });
        patterns
    }
}

fn joined(mut runs: Vec<Interval>) -> Vec<Interval> {
    runs.sort_by_key(|run| run.low);
    runs.dedup_by(|next, run| {
        let touches = next.low <= run.high + 1;
        if touches {
            *run = run.hull(*next);
        }
        touches
    });
    runs
}
