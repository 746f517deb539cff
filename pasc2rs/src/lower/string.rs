//! Strings, and the characters and arrays that mix with them.

use super::Lowering;
use super::place::{Accessor, Hop};
use crate::library::Entry;
use crate::model::{self, Comparison, ExprKind, Place, Step, TypeId};
use crate::rust::{Binary, Callee, Effect, Expr, Literal, LocalKind, Name, Stmt, Type};

impl Lowering<'_> {
    /// A character or a string, for what takes any: a constant as a plain literal.
    pub(super) fn loosely(&mut self, expr: &model::Expr) -> Expr {
        if self.is_coded(expr.ty) && self.program.ordinal(expr).is_some() {
            self.bare_constant(expr)
        } else {
            self.value(expr)
        }
    }

    pub(super) fn whole_string(&mut self, text: &model::Expr) -> Expr {
        Expr::Call(
            Callee::Associated(Box::new(Type::of(Entry::TurboStr)), Entry::Of.into()),
            Effect::None,
            vec![self.loosely(text)],
        )
    }

    pub(super) fn joined(&mut self, left: &model::Expr, right: &model::Expr) -> Expr {
        let types = &self.program.types;
        let is_bare = self.program.literal(left).is_some()
            && types.index(right.ty).is_some()
            && !types.is_varying(right.ty);
        let first = if is_bare {
            self.whole_string(left)
        } else {
            self.loosely(left)
        };
        first.binary(Binary::Join, self.loosely(right))
    }

    pub(super) fn compare_texts(
        &mut self,
        comparison: Comparison,
        left: &model::Expr,
        right: &model::Expr,
    ) -> Expr {
        let (program, types) = (self.program, &self.program.types);
        let is_array = |side: &model::Expr| types.index(side.ty).is_some();
        let (first, second) = if program.literal(left).is_some() && program.literal(right).is_none()
        {
            return self.compare_texts(comparison.mirrored(), right, left);
        } else if (comparison.is_equality() || comparison == Comparison::Greater)
            && types.is_varying(left.ty)
            && program.literal(left).is_none()
            && program.literal(right) == Some(&model::Literal::Text(String::new()))
        {
            let is_empty = self.value(left).through(Entry::IsEmpty);
            return if comparison == Comparison::Equal {
                is_empty
            } else {
                is_empty.negated()
            };
        } else if program.literal(left).is_some() || !is_array(left) && is_array(right) {
            (self.whole_string(left), self.loosely(right))
        } else if comparison.is_equality() {
            (self.value(left), self.loosely(right))
        } else {
            // Two orders may become a range, whose bounds must be of the value's own kind.
            match (program.ordinal(right), is_array(left)) {
                (Some(0..128), false) => (
                    self.value(left).through(Entry::CharGet),
                    self.loosely(right),
                ),
                (_, true) if matches!(right.kind, ExprKind::Constant(_)) => {
                    (self.value(left), self.whole_string(right))
                }
                _ => (self.value(left), self.value(right)),
            }
        };
        self.compare(Binary::Compare(comparison), first, second)
    }

    /// Any text, as a string or an array of this type.
    pub(super) fn text_as(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let (program, types) = (self.program, &self.program.types);
        match program.literal(expr) {
            None if types.same(expr.ty, ty) => self.value(expr),
            Some(model::Literal::Text(text)) if text.is_empty() && types.is_varying(ty) => {
                Expr::library(Entry::EmptyStr)
            }
            Some(model::Literal::Ordinal(code)) if self.function.is_constant => {
                let text = Literal::Text(program.character(*code).into());
                self.text_in_page(Expr::Literal(text))
            }
            _ if self.function.is_constant => {
                let text = self.value(expr);
                self.text_in_page(text)
            }
            _ if types.is_varying(ty) => self.loosely(expr).through(Entry::StrOf),
            _ => self.loosely(expr).through(Entry::ArrayOf),
        }
    }

    /// Whether `=` would lose something. A string that is stored as bytes keeps its tail anyway.
    pub(super) fn keeps_tail(&self, target: &Place) -> bool {
        let is_overlaid = |step: &Step| matches!(step, Step::Field(field) if self.plan.is_overlaid(self.program, *field));
        self.plan.tails.is_seen(self.program, target)
            && !matches!(target.steps.last(), Some(Step::View(_)))
            && !target.steps.iter().any(is_overlaid)
    }

    pub(super) fn assign_string(&mut self, target: &Place, text: &model::Expr) -> Vec<Stmt> {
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
        if !matches!(text.kind, ExprKind::Service(_)) || !self.typer().needs_context(&value) {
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
    pub(super) fn resized(&self, ty: TypeId) -> Hop {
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
