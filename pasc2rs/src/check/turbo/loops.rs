//! A `for` loop whose variable is changed while it runs, which Turbo Pascal allowed.

use super::statement::CONTINUE;
use super::{assign, binary};
use crate::check::Checker;
use crate::diagnostic::Code;
use crate::model::{Comparison, Expr, Operator, Role, Stmt, StmtKind, TypeId};
use crate::syntax::tree;

impl Checker<'_> {
    /// Such a loop goes on until its variable equals the last value.
    pub(super) fn open_for(&mut self, source: &tree::For, out: &mut Vec<Stmt>) -> Option<StmtKind> {
        let (mut variable, span) = (self.control_variable(source)?, source.variable.span);
        if !matches!(source.variable.kind, tree::ExprKind::Name(_)) {
            self.pin(&mut variable, out);
        }
        let [first, last] =
            [("first", &source.first), ("last", &source.last)].map(|(name, bound)| {
                let value = self.expression(bound);
                self.require_assignable(Code::TypeConflict, variable.ty, &value);
                // A loop that does not run leaves its variable alone, and checks no subrange.
                let ty = self.program.types.plain(variable.ty);
                if self
                    .program
                    .ordinal(&value)
                    .is_some_and(|value| self.program.types.range(ty).contains(value))
                {
                    return value;
                }
                let kept = self.invent_variable(name, span, ty, Role::Declared);
                out.push(assign(self.program.whole(kept, span), value));
                Expr::load(self.program.whole(kept, span))
            });
        let compared =
            |value, how| binary(Operator::Compare(how), value, last.clone(), TypeId::BOOLEAN);
        let mut body = self.statements(&source.body);
        let label = self.turbo.loops.last_mut()?[CONTINUE].take();
        let leave = Stmt {
            kind: self.leave("Break", span)?,
            span,
        };
        let is_last = compared(Expr::load(variable.clone()), Comparison::Equal);
        let leave = StmtKind::If(vec![(is_last, vec![leave])], Vec::new());
        let step = self.step(variable.clone(), !source.downward, None)?;
        let ending = label.map(StmtKind::Label).into_iter().chain([leave, step]);
        body.extend(ending.map(|kind| Stmt { kind, span }));
        let kind = StmtKind::Repeat(body, Expr::ordinal(0, TypeId::BOOLEAN, span));
        let order = if source.downward {
            Comparison::GreaterEqual
        } else {
            Comparison::LessEqual
        };
        let runs = self.folded(compared(first.clone(), order));
        let looped = vec![assign(variable, first), Stmt { kind, span }];
        Some(StmtKind::If(vec![(runs, looped)], Vec::new()))
    }
}
