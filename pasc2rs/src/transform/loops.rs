//! A `for` loop whose control variable may be changed while it runs becomes a loop that steps the
//! variable itself, until it equals the last value. In any other, the counter is a steady index.

use super::build::{each_body, replace_each};
use crate::analysis::loops::changed_loops;
use crate::diagnostic::Diagnostics;
use crate::model::build::{assign, binary, boolean};
use crate::model::visit::Rewrite;
use crate::model::{
    Comparison, Expr, For, Operator, Place, Program, Role, RoutineId, Stmt, StmtKind, TypeId, VarId,
};
use crate::source::Span;
use std::collections::{HashMap, HashSet};

pub(super) fn spell_out(program: &mut Program, fallbacks: &mut Diagnostics) {
    let changed = if program.has_open_loops {
        changed_loops(program)
    } else {
        HashSet::new()
    };
    each_body(program, |program, routine, body| {
        Loops {
            program,
            routine,
            changed: &changed,
            fallbacks,
            replaced: HashMap::new(),
        }
        .statements(body);
    });
}

struct Loops<'a> {
    program: &'a mut Program,
    routine: RoutineId,
    /// The counters of the loops that cannot count by themselves.
    changed: &'a HashSet<VarId>,
    fallbacks: &'a mut Diagnostics,
    /// Such a counter is its control variable. A temporary that holds another counter is that.
    replaced: HashMap<VarId, Place>,
}

impl Rewrite for Loops<'_> {
    fn statements(&mut self, list: &mut Vec<Stmt>) {
        replace_each(list, |mut statement, out| {
            if let StmtKind::For(looped) = &statement.kind
                && self.changed.contains(&looped.counter)
            {
                self.replaced.extend(
                    looped
                        .variable
                        .clone()
                        .map(|variable| (looped.counter, variable)),
                );
            }
            self.statement(&mut statement);
            let role = |place: &Place| self.program.variables[place.variable].role;
            match statement.kind {
                StmtKind::For(looped) if self.changed.contains(&looped.counter) => {
                    self.stepping(*looped, statement.span, out)
                }
                StmtKind::Assign(target, value)
                    if role(&target) == Role::Temporary
                        && value.place().map(role) == Some(Role::Counter) =>
                {
                    self.replaced.extend(
                        value
                            .place()
                            .map(|counter| (target.variable, counter.clone())),
                    );
                }
                _ => out.push(statement),
            }
        });
    }

    fn expr(&mut self, expr: &mut Expr) {
        match expr
            .place()
            .and_then(|place| self.replaced.get(&place.variable))
        {
            Some(place) => {
                *expr = Expr::load(Place {
                    span: expr.span,
                    ..place.clone()
                })
            }
            None => self.parts_of_expr(expr),
        }
    }
}

impl Loops<'_> {
    fn stepping(&mut self, looped: For, span: Span, out: &mut Vec<Stmt>) {
        let For {
            variable: Some(variable),
            first,
            last,
            downward,
            mut body,
            ..
        } = looped
        else {
            unreachable!("a loop without a variable cannot see it change");
        };
        let (program, routine) = (&mut *self.program, self.routine);
        self.fallbacks.note(
            variable.span,
            "this `for` steps its variable itself: its body may change that",
        );
        // A loop that does not run leaves its variable alone, and checks no subrange.
        let ty = program.types.plain(variable.ty);
        let [first, last] = [("first", first), ("last", last)].map(|(name, value)| {
            if program
                .ordinal(&value)
                .is_some_and(|value| program.types.range(ty).contains(value))
            {
                return value;
            }
            let kept = program.invent_variable(routine, name, ty, Role::Declared, variable.span);
            out.push(assign(kept.clone(), value));
            Expr::load(kept)
        });
        let compared =
            |value, how| binary(Operator::Compare(how), value, last.clone(), TypeId::BOOLEAN);
        let (done, current) = (
            program.invent_label(routine, "done"),
            Expr::load(variable.clone()),
        );
        let leave = (
            compared(current.clone(), Comparison::Equal),
            vec![StmtKind::Goto(done).at(span)],
        );
        body.push(StmtKind::If(vec![leave], Vec::new()).at(variable.span));
        body.push(assign(
            variable.clone(),
            program.stepped(current, !downward, None),
        ));
        let order = if downward {
            Comparison::GreaterEqual
        } else {
            Comparison::LessEqual
        };
        let runs = match program.ordinal(&first).zip(program.ordinal(&last)) {
            Some((first, last)) => boolean(order.holds(first.cmp(&last)), span),
            None => compared(first.clone(), order),
        };
        let looped = vec![
            assign(variable, first),
            StmtKind::Repeat(body, boolean(false, span)).at(span),
        ];
        out.extend(
            [
                StmtKind::If(vec![(runs, looped)], Vec::new()),
                StmtKind::Label(done),
            ]
            .map(|kind| kind.at(span)),
        );
    }
}
