//! Changes of a string that leave the characters past its new length.

use crate::library::Entry;
use crate::lower::Lowering;
use crate::lower::place::{Accessor, Hop};
use crate::model::{self, Place, Step, TypeId};
use crate::rust::{Callee, Expr, LocalKind, Name, Stmt, Type};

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
        let (mut location, mut value) = (self.locate(target), self.sized_text(text));
        let mut list = Vec::new();
        if !self.plan.is_addressable(self.program, target) {
            self.pin_location(&mut location, &mut list);
            self.pin(&mut value, &mut list);
        }
        list.extend(self.modify(location, |lowering, string| {
            vec![Stmt::Do(
                lowering.library_call(Entry::StrAssign, vec![string, value]),
            )]
        }));
        list
    }

    /// What is read, or made by `Str`, takes its size from where it goes, so that must be named.
    fn sized_text(&mut self, text: &model::Expr) -> Expr {
        let mut value = self.loosely(text);
        if let Expr::Call(callee @ Callee::Method(Name::Library(Entry::ReadStr)), ..) = &mut value {
            *callee = self.with_size(Entry::ReadStr, text.ty);
        }
        if !matches!(text.kind, model::ExprKind::Service(_)) || !self.typer().needs_context(&value)
        {
            return value;
        }
        let ty = self.ty(text.ty);
        let local = Expr::Local(self.function.frame.add(
            "text",
            LocalKind::Variable(Expr::library(Entry::EmptyStr)),
            ty,
        ));
        local.clone().after(vec![Stmt::Assign(local, value)])
    }

    /// A method that is told the size of a string type.
    fn with_size(&self, method: Entry, ty: TypeId) -> Callee {
        let size = Expr::integer(self.program.types.capacity(ty).unwrap_or(0));
        Callee::Generic(method.into(), Box::new(Type::constant(size)))
    }

    /// The way to a string as one of another size.
    pub(in crate::lower) fn resized(&self, ty: TypeId) -> Hop {
        Hop::Accessors {
            get: Accessor {
                callee: self.with_size(Entry::Resized, ty),
                ..Entry::Resized.into()
            },
            set: Entry::CopyFrom.into(),
            operands: Vec::new(),
        }
    }
}
