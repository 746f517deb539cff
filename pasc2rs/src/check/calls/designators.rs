//! Checks calls of whatever a designator stands for: a routine, a method, a procedural variable, a
//! typecast or a routine of a standard unit. A function's result may be dropped.

use super::refuse_widths;
use crate::check::library::classic::Predefined;
use crate::check::library::units::tables;
use crate::check::objects::methods::method_of;
use crate::check::scope::Meaning;
use crate::check::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::walk::{self, Access, Event};
use crate::model::{Call, Expr, ExprKind, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::tree::{self, Argument, Name};

/// What a designator turns out to be.
pub(crate) enum Designated {
    Call(Call),
    Value(Expr),
}

impl Checker<'_> {
    pub fn call_result(&mut self, call: Call) -> Option<Expr> {
        let (routine, span) = (
            &self.program.routines[self.program.heading(call.callee)],
            call.span,
        );
        let Some(result) = routine.result else {
            self.report.error(
                Code::WrongClass,
                span,
                "this is a procedure, which has no result",
            );
            return None;
        };
        Some(Expr {
            kind: ExprKind::Call(call),
            ty: self.program.variables[result].ty,
            span,
        })
    }

    /// A designator as a value. With `is_called`, it has a list of arguments.
    pub fn apply(
        &mut self,
        source: &tree::Expr,
        arguments: &[tree::Argument],
        span: Span,
        is_called: bool,
    ) -> Option<Expr> {
        match self.designated(source, arguments, span)? {
            Designated::Call(call) => self.call_result(call),
            Designated::Value(value) if is_called => self
                .call_value(value, arguments, span)
                .and_then(|call| self.call_result(call)),
            Designated::Value(value) => Some(self.called_if_function(value)),
        }
    }

    fn designated(
        &mut self,
        source: &tree::Expr,
        arguments: &[tree::Argument],
        span: Span,
    ) -> Option<Designated> {
        let (method, name) = match &source.kind {
            tree::ExprKind::Inherited(name) => (self.ancestral_method(None, name)?, name),
            tree::ExprKind::Name(name)
                if let Some(Meaning::Method(this, method)) = self.find(name) =>
            {
                ((this, method), name)
            }
            tree::ExprKind::Field(owner, name)
                if let tree::ExprKind::Name(owner) = &owner.kind
                    && let Some(Meaning::Type(ty)) = self.find(owner) =>
            {
                (self.ancestral_method(Some(ty), name)?, name)
            }
            tree::ExprKind::Field(owner, name) if !self.program.types.objects.is_empty() => {
                let place = self.variable(owner)?;
                match method_of(&self.program.types, &place, name) {
                    Some(Meaning::Method(this, method)) => ((this, method), name),
                    _ => {
                        return Some(Designated::Value(Expr {
                            span: source.span,
                            ..Expr::load(self.field_of(place, name)?)
                        }));
                    }
                }
            }
            tree::ExprKind::Call(..) => return Some(Designated::Value(self.expression(source))),
            _ => return Some(Designated::Value(Expr::load(self.variable(source)?))),
        };
        Some(Designated::Call(
            self.call_method(method, name, arguments, span),
        ))
    }

    /// None if it is a function of the program.
    pub fn designated_function(
        &mut self,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<Expr> {
        let value = match self.find(name)? {
            Meaning::Type(ty) => {
                self.look_up(name);
                self.count_is(1, name, arguments, span)
                    .then(|| self.typecast(ty, &arguments[0].value, span))
                    .flatten()
            }
            Meaning::Predefined(Predefined::Function(function)) if arguments.len() == 1 => {
                let operand = self.expression(&arguments[0].value);
                Some(self.sized_function(function, operand, span))
            }
            Meaning::Intrinsic(key) => self.intrinsic_function(key, name, arguments, span),
            Meaning::Library(entry) if let Some(ty) = entry.result => self
                .library_call(entry, name, arguments, span)
                .map(|service| Expr {
                    kind: ExprKind::Service(service),
                    ty: self
                        .program
                        .pchar
                        .filter(|_| ty == tables::PCHAR)
                        .unwrap_or(ty),
                    span,
                }),

            Meaning::Method(..) | Meaning::Variable(_) | Meaning::Field(..) | Meaning::Alias(_) => {
                self.apply(
                    &tree::Expr {
                        kind: tree::ExprKind::Name(name.clone()),
                        span: name.span,
                    },
                    arguments,
                    span,
                    true,
                )
            }
            _ => return None,
        };
        Some(value.unwrap_or(wrong(span)))
    }

    pub fn call_designator(
        &mut self,
        callee: &tree::Expr,
        arguments: &[Argument],
        span: Span,
    ) -> Option<StmtKind> {
        Some(StmtKind::Call(
            match self.designated(callee, arguments, span)? {
                Designated::Call(call) => call,
                Designated::Value(routine) => self.call_value(routine, arguments, span)?,
            },
        ))
    }

    /// None if the name is that of no routine or value. A function's result may be dropped.
    pub fn designated_procedure(
        &mut self,
        name: &Name,
        arguments: &[Argument],
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<Option<StmtKind>> {
        let meaning = self.find(name)?;
        if let Meaning::Routine(_)
        | Meaning::Intrinsic(_)
        | Meaning::Library(_)
        | Meaning::Method(..)
        | Meaning::Hardware(_)
        | Meaning::Variable(_) = meaning
            && !matches!(meaning, Meaning::Intrinsic("Write" | "WriteLn" | "Str"))
        {
            refuse_widths(&mut self.report, arguments);
        }
        Some(match meaning {
            Meaning::Routine(routine) => {
                self.look_up(name);
                Some(StmtKind::Call(
                    self.open_call(routine, None, name, arguments, span),
                ))
            }
            Meaning::Type(_) => {
                let routine = self.designated_function(name, arguments, span)?;
                self.call_value(routine, &[], span).map(StmtKind::Call)
            }
            Meaning::Intrinsic(key) => self.intrinsic_procedure(key, name, arguments, span, out),
            Meaning::Library(entry) => self
                .library_call(entry, name, arguments, span)
                .filter(|service| !service.name.is_empty())
                .and_then(|service| match entry.result {
                    Some(ty) => dropped(Expr {
                        kind: ExprKind::Service(service),
                        ty,
                        span,
                    }),
                    None => (!service.is_pure).then_some(StmtKind::Service(service)),
                }),
            Meaning::Method(..) | Meaning::Variable(_) | Meaning::Field(..) | Meaning::Alias(_) => {
                self.call_designator(
                    &tree::Expr {
                        kind: tree::ExprKind::Name(name.clone()),
                        span: name.span,
                    },
                    arguments,
                    span,
                )
            }
            _ => return None,
        })
    }
}

pub(crate) fn dropped(value: Expr) -> Option<StmtKind> {
    let mut has_effect = false;
    walk::expression(&value, &mut |event| {
        has_effect |= !matches!(event, Event::Access(_, Access::Read))
    });
    match value.kind {
        ExprKind::Call(call) => Some(StmtKind::Call(call)),
        _ if has_effect => Some(StmtKind::Discard(value)),
        _ => None,
    }
}
