//! `in`: a pattern or comparisons where the set is written out, else a look into the set.

use super::Lowering;
use crate::library::Entry;
use crate::model::walk::{self, Event};
use crate::model::{self, Comparison, ExprKind};
use crate::rust::footprint::Footprint;
use crate::rust::{Binary, Expr};

impl Lowering<'_> {
    pub(super) fn membership(&mut self, member: &model::Expr, set: &model::Expr) -> Expr {
        let mut has_calls = false;
        walk::expression(set, &mut |event| {
            has_calls |= matches!(event, Event::Call(_))
        });
        let written: Vec<(&model::Expr, &model::Expr)> = match &set.kind {
            ExprKind::Set(members) if !has_calls => members
                .iter()
                .map(|(first, last)| (first, last.as_ref().unwrap_or(first)))
                .collect(),
            _ => Vec::new(),
        };
        let constant = |&(first, last)| self.program.ordinal(first).zip(self.program.ordinal(last));
        match written.iter().map(constant).collect::<Option<Vec<_>>>() {
            Some(ranges) if ranges.iter().any(|(low, high)| low <= high) => {
                let (value, host) = self.matched(member, &written);
                let patterns = self.patterns(written, host);
                if patterns.is_empty() {
                    self.look_into(member, set)
                } else {
                    value.among(patterns)
                }
            }
            None if self.program.types.is_full_set(set.ty) => self.look_into(member, set),
            Some(_) => self.look_into(member, set),
            None => self.compare_with_each(member, &written),
        }
    }

    fn look_into(&mut self, member: &model::Expr, set: &model::Expr) -> Expr {
        let (mut member, set, mut before) =
            (self.value(member), self.lend_any_set(set), Vec::new());
        if Footprint::of(&member).interferes(&Footprint::of(&set)) {
            self.pin(&mut member, &mut before);
        }
        self.library_call(Entry::Contains, vec![set, member])
            .after(before)
    }

    fn compare_with_each(
        &mut self,
        member: &model::Expr,
        written: &[(&model::Expr, &model::Expr)],
    ) -> Expr {
        let (mut value, mut before) = (self.receiver_value(member), Vec::new());
        if value.root().is_none() || value.is_indexed() {
            self.pin(&mut value, &mut before);
        }
        let at_most = Binary::Compare(Comparison::LessEqual);
        let tests = written
            .iter()
            .map(|&(first, last)| match std::ptr::eq(first, last) {
                true => value.clone().equals(self.value(first)),
                false => {
                    let above = self.value(first).binary(at_most, value.clone());
                    above.binary(Binary::And, value.clone().binary(at_most, self.value(last)))
                }
            });
        tests
            .reduce(|any, next| any.binary(Binary::Or, next))
            .unwrap_or(Expr::boolean(false))
            .after(before)
    }
}
