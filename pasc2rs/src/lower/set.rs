//! Set expressions.
//!
//! All full sets have one Rust type. A bounded one is computed in the bitset that it is stored in or
//! that one of its operands has, or else in an exact list of ranges.

use super::Lowering;
use crate::library::Entry;
use crate::model::{self, Comparison, ExprKind, Interval, Operator, TypeId};
use crate::rust::{Binary, Expr, Unary};

type Members = [(model::Expr, Option<model::Expr>)];

#[derive(Clone, Copy, PartialEq)]
enum Form {
    /// A bitset, outside which a member is an error.
    Strict(Interval),
    /// A bitset, outside which members make no difference to the result.
    Clipped(Interval),
    Ranges,
}

impl Form {
    fn holds(self, members: Interval) -> bool {
        match self {
            Self::Strict(base) | Self::Clipped(base) => base.covers(members),
            Self::Ranges => true,
        }
    }

    fn clipped(self) -> Self {
        match self {
            Self::Strict(base) => Self::Clipped(base),
            other => other,
        }
    }

    fn path(self, bitset: Entry, ranges: Entry) -> Entry {
        if self == Self::Ranges { ranges } else { bitset }
    }
}

pub(super) fn set_operator(operator: Operator) -> Binary {
    match operator {
        Operator::Add => Binary::Union,
        Operator::Multiply => Binary::Intersection,
        _ => Binary::Subtract,
    }
}

impl Lowering<'_> {
    pub(super) fn set_as(&mut self, expr: &model::Expr, base: Interval) -> Expr {
        self.set(expr, Form::Strict(base))
    }

    /// A form that holds all that some sets can hold, and that Rust can infer from an operand.
    fn common_form(&self, sets: &[&model::Expr]) -> Form {
        let (mut pending, mut bases) = (sets.to_vec(), Vec::new());
        while let Some(set) = pending.pop() {
            match &set.kind {
                ExprKind::Binary(_, left, right) => pending.extend([&**left, &**right]),
                ExprKind::Set(_) => {}
                _ => bases.push(self.ranges.members(set)),
            }
        }
        let needed = sets
            .iter()
            .map(|set| self.ranges.members(set))
            .reduce(Interval::hull);
        let fitting = bases
            .into_iter()
            .filter(|base| needed.is_some_and(|needed| base.covers(needed)));
        fitting
            .min_by_key(|base| base.count())
            .map_or(Form::Ranges, Form::Clipped)
    }

    /// A set that is only looked at.
    fn lend_set(&mut self, expr: &model::Expr, form: Form) -> Expr {
        match &expr.kind {
            ExprKind::Load(place) if self.is_stored_as(expr, form) => self.lend(place),
            _ => self
                .set(expr, form)
                .unary(Unary::Lend { needs_clone: false }),
        }
    }

    pub(super) fn lend_any_set(&mut self, expr: &model::Expr) -> Expr {
        if self.program.types.is_full_set(expr.ty) {
            return self.lend_as(expr, expr.ty);
        }
        self.lend_set(expr, self.common_form(&[expr]))
    }

    pub(super) fn ask_set(&mut self, expr: &model::Expr, question: Entry) -> Expr {
        let operands = vec![self.lend_any_set(expr)];
        self.library_call(question, operands)
    }

    fn is_stored_as(&self, variable: &model::Expr, form: Form) -> bool {
        form.clipped() == Form::Clipped(self.ranges.members(variable))
    }

    fn set(&mut self, expr: &model::Expr, mut form: Form) -> Expr {
        let fits = form.holds(self.ranges.members(expr));
        if fits {
            form = form.clipped();
        }
        match &expr.kind {
            ExprKind::Set(members) => self.constructor(members, form),
            ExprKind::Binary(operator, left, right)
                if fits || *operator == Operator::Add || form == form.clipped() =>
            {
                self.set_operation(*operator, left, right, form)
            }
            ExprKind::Load(_) | ExprKind::Read(_) if self.is_stored_as(expr, form) => {
                self.value(expr)
            }
            _ => {
                let name = match form {
                    Form::Clipped(_) if !fits => Entry::SetClip,
                    _ => form.path(Entry::SetConvert, Entry::RangesConvert),
                };
                let mut operands = vec![self.lend_any_set(expr)];
                let before = self.sequence(&mut operands, false);
                Expr::call(name, operands).after(before)
            }
        }
    }

    fn set_operation(
        &mut self,
        operator: Operator,
        left: &model::Expr,
        right: &model::Expr,
        form: Form,
    ) -> Expr {
        let first = self.set(left, form);
        match (operator, &right.kind) {
            (Operator::Add, ExprKind::Set(members)) => self.add_members_to(first, members, form),
            (Operator::Subtract, ExprKind::Set(members)) => {
                members.iter().fold(first, |set, (first, last)| {
                    let name = if last.is_some() {
                        Entry::WithoutRange
                    } else {
                        Entry::Without
                    };
                    set.method(name, self.member_operands(first, last))
                })
            }
            _ => first.binary(set_operator(operator), self.set(right, form)),
        }
    }

    fn member_operands(&mut self, first: &model::Expr, last: &Option<model::Expr>) -> Vec<Expr> {
        [first]
            .into_iter()
            .chain(last)
            .map(|bound| self.value(bound))
            .collect()
    }

    /// Whether a member has to be left out, and not refused, if the form does not hold it.
    fn is_clipped(&self, (first, last): &(model::Expr, Option<model::Expr>), form: Form) -> bool {
        let reach = Interval::new(
            self.ranges.of(first).low,
            self.ranges.of(last.as_ref().unwrap_or(first)).high,
        );
        form == form.clipped() && !form.holds(reach)
    }

    pub(super) fn full_set(&mut self, members: &Members) -> Expr {
        if members.is_empty() {
            return Expr::library(Entry::EmptySet);
        }
        let members = members.iter().map(|(first, last)| match last {
            None => self.loosely(first),
            Some(last) => {
                let ends = [first, last];
                let [low, high] = if self.program.types.is_integer(first.ty) {
                    let machine = self
                        .program
                        .extent(first)
                        .hull(self.program.extent(last))
                        .machine();
                    ends.map(|end| self.integer_as(end, machine))
                } else if ends.iter().all(|end| self.program.ordinal(end).is_some()) {
                    ends.map(|end| self.loosely(end))
                } else {
                    ends.map(|end| self.value(end))
                };
                low.binary(Binary::Range { inclusive: true }, high)
            }
        });
        Expr::call(Entry::SetMacro, members.collect())
    }

    fn constructor(&mut self, members: &Members, form: Form) -> Expr {
        let singles = members
            .iter()
            .take_while(|member| member.1.is_none() && !self.is_clipped(member, form));
        let (singles, rest) = members.split_at(singles.count());
        let (start, rest) = match (singles, rest) {
            ([], [range, rest @ ..]) if !self.is_clipped(range, form) => {
                let operands = self.member_operands(&range.0, &range.1);
                (
                    Expr::call(form.path(Entry::SetRange, Entry::RangesRange), operands),
                    rest,
                )
            }
            ([], _) => (
                Expr::library(form.path(Entry::EmptySet, Entry::EmptyRanges)),
                rest,
            ),
            _ => {
                let is_constant = singles
                    .iter()
                    .all(|(member, _)| self.folded(member).is_some());
                let values = singles.iter().map(|(member, _)| {
                    match self.program.types.is_integer(member.ty) {
                        true if !is_constant && singles.len() > 1 => {
                            self.value_as(member, TypeId::INTEGER)
                        }
                        _ => self.value(member),
                    }
                });
                (
                    Expr::Array(values.collect()).through(form.path(Entry::SetOf, Entry::RangesOf)),
                    rest,
                )
            }
        };
        self.add_members_to(start, rest, form)
    }

    fn add_members_to(&mut self, set: Expr, members: &Members, form: Form) -> Expr {
        members.iter().fold(set, |set, member| {
            let name = match (self.is_clipped(member, form), member.1.is_some()) {
                (false, false) => Entry::With,
                (false, true) => Entry::WithRange,
                (true, false) => Entry::WithClipped,
                (true, true) => Entry::WithClippedRange,
            };
            set.method(name, self.member_operands(&member.0, &member.1))
        })
    }

    pub(super) fn compare_sets(
        &mut self,
        comparison: Comparison,
        left: &model::Expr,
        right: &model::Expr,
    ) -> Expr {
        let is_empty =
            |set: &model::Expr| matches!(&set.kind, ExprKind::Set(members) if members.is_empty());
        let inclusion = if comparison == Comparison::LessEqual {
            Entry::IsSubset
        } else {
            Entry::IsSuperset
        };
        if self.program.types.is_full_set(left.ty) {
            if comparison.is_equality() {
                return self.on_values(Binary::Compare(comparison), left, right);
            }
            let operands = vec![self.lend_any_set(left), self.lend_any_set(right)];
            return self.library_call(inclusion, operands);
        }
        let form = self.common_form(&[left, right]);
        if !comparison.is_equality() {
            let operands = vec![self.lend_set(left, form), self.lend_set(right, form)];
            return self.library_call(inclusion, operands);
        }
        let test = if is_empty(left) || is_empty(right) {
            self.ask_set(if is_empty(right) { left } else { right }, Entry::IsEmpty)
        } else {
            let (first, second) = (self.set(left, form), self.set(right, form));
            self.compare(Binary::Compare(Comparison::Equal), first, second)
        };
        if comparison == Comparison::Equal {
            test
        } else {
            test.negated()
        }
    }
}
