//! Assignments to a string that leave the characters past its new length.

use crate::lower::Lowering;
use crate::model::{self, Place, Step};
use crate::rust::{Callee, Effect, Expr, LocalKind, Name, Stmt, Type};

impl Lowering<'_> {
    /// Whether `=` would lose something. A string that is stored as bytes keeps its tail anyway.
    pub(in crate::lower) fn keeps_tail(&self, target: &Place) -> bool {
        let is_overlaid = |step: &Step| matches!(step, Step::Field(field) if self.plan.is_overlaid(self.program, *field));
        self.plan.tails.is_seen(self.program, target)
            && !matches!(target.steps.last(), Some(Step::View(_)))
            && !target.steps.iter().any(is_overlaid)
    }

    pub(in crate::lower) fn assign_string(
        &mut self,
        target: &Place,
        text: &model::Expr,
    ) -> Vec<Stmt> {
        self.change_string(target, "assign", |lowering| lowering.sized_text(text))
    }

    /// What is read, or made by `Str`, takes its size from where it goes, so that must be named.
    fn sized_text(&mut self, text: &model::Expr) -> Expr {
        let mut value = self.loosely(text);
        let types = &self.program.types;
        if let Expr::Call(callee @ Callee::Method(Name::Known("read_str")), ..) = &mut value {
            let size = types
                .index(text.ty)
                .map_or(0, |index| types.range(index).high);
            *callee = Callee::Generic(
                Name::Known("read_str"),
                Box::new(Type::constant(Expr::integer(size))),
            );
        }
        if !matches!(text.kind, model::ExprKind::Service(_)) || crate::tidy::is_self_typed(&value) {
            return value;
        }
        let ty = self.ty(text.ty);
        let local = Expr::Local(self.function.frame.add(
            "text",
            LocalKind::Variable(Expr::known("Str::EMPTY")),
            Some(ty),
        ));
        local.clone().after(vec![Stmt::Assign(local, value)])
    }

    /// The copy of a `var` argument, on its way in or back.
    pub(in crate::lower) fn copy_argument(
        &mut self,
        target: &Place,
        value: &model::Expr,
    ) -> Vec<Stmt> {
        if self.keeps_tail(target) && self.program.types.is_varying(value.ty) {
            return self.change_string(target, "copy_from", |lowering| lowering.value(value));
        }
        let location = self.locate(target);
        let value = match &value.kind {
            model::ExprKind::Load(open) if self.program.types.is_conformant(target.ty) => {
                match self.plan.is_addressable(self.program, open) {
                    true => self.borrow(open, false).ask("to_vec"),
                    false => self.value(value),
                }
            }
            _ => self.value_as(value, target.ty),
        };
        self.store(location, value)
    }

    fn change_string(
        &mut self,
        target: &Place,
        method: &'static str,
        value: impl FnOnce(&mut Self) -> Expr,
    ) -> Vec<Stmt> {
        let (mut location, mut value) = (self.locate(target), value(self));
        let mut list = Vec::new();
        if !self.plan.is_addressable(self.program, target) {
            self.pin_location(&mut location, &mut list);
            self.pin(&mut value, &mut list);
        }
        list.extend(self.modify(location, |lowering, string| {
            vec![Stmt::Do(lowering.method(
                method,
                Effect::MayFail,
                vec![string.borrow(true), value],
            ))]
        }));
        list
    }
}
