//! `for` loops, and the ranges that they go through.

use super::Lowering;
use crate::library::Entry;
use crate::model::{self, For, TypeId};
use crate::rust::{Binary, Expr, Stmt};

/// The runtime's range, which goes through any ordinal type in either direction.
fn counted(looped: &For, ends: [Expr; 2]) -> Expr {
    let name = if looped.downward {
        Entry::Downto
    } else {
        Entry::Upto
    };
    Expr::call(name, ends.into())
}

impl Lowering<'_> {
    pub(super) fn for_loop(&mut self, looped: &For) -> Stmt {
        let values = self.values(looped);
        let counter = self.program.whole(looped.counter, looped.first.span);
        let Expr::Local(local) = self.variable(looped.counter) else {
            unreachable!("a counter is never shared");
        };
        let mut body = Vec::new();
        if let Some(variable) = &looped.variable {
            let location = self.locate(variable);
            let value = self.value_for(&location, &model::Expr::load(counter));
            body = self.store(location, value);
        }
        body.extend(self.statements(&looped.body));
        Stmt::For(self.function.frame.target("outer"), local, values, body)
    }

    fn values(&mut self, looped: &For) -> Expr {
        let types = &self.program.types;
        let values = match types.is_machine_integer(looped.ty) {
            true => self.machine_values(looped),
            false => counted(
                looped,
                [self.value(&looped.first), self.value(&looped.last)],
            ),
        };
        let visited = self.ranges.enter(looped);
        match types.is_machine_ordinal(looped.ty) {
            true => values,
            false => self.within(values, visited, looped.ty),
        }
    }

    /// One of Rust's ranges, where that keeps the order of the bounds and does not look like a slip.
    fn machine_values(&mut self, looped: &For) -> Expr {
        let machine = self.program.types.machine(looped.ty);
        let [first, last] =
            &[&looped.first, &looped.last].map(|bound| self.checked_bound(bound, machine));
        let are_constant = self.program.ordinal(first).zip(self.program.ordinal(last));
        let is_empty = are_constant.is_some_and(|(first, last)| {
            if looped.downward {
                first < last
            } else {
                first > last
            }
        });
        if is_empty || looped.downward && self.program.ordinal(last).is_none() {
            let ends = [
                self.typed_integer(first, machine),
                self.integer_as(last, machine),
            ];
            counted(looped, ends)
        } else if looped.downward {
            self.integer_range(last, first, machine).through(Entry::Rev)
        } else {
            self.integer_range(first, last, machine)
        }
    }

    /// Under `{$R+}` the bound of a loop must fit its variable, and is not cut to fit.
    fn checked_bound(&self, bound: &model::Expr, machine: TypeId) -> model::Expr {
        let types = &self.program.types;
        if !self.program.directives_at(bound.span).checks_ranges
            || types.range(machine).covers(self.ranges.of(bound))
        {
            return bound.clone();
        }
        bound.assigned_as(machine)
    }

    fn integer_range(&mut self, low: &model::Expr, high: &model::Expr, machine: TypeId) -> Expr {
        let start = self.integer_as(low, machine);
        match if self.typer().needs_context(&start) {
            self.typed_integer(high, machine)
        } else {
            self.integer_as(high, machine)
        } {
            Expr::Binary(Binary::Subtract, end, one)
                if *one == Expr::integer(1)
                    && self.program.types.range(machine).low < 0
                    && !self.may_wrap(high) =>
            {
                start.binary(Binary::Range { inclusive: false }, *end)
            }
            end => start.binary(Binary::Range { inclusive: true }, end),
        }
    }
}
