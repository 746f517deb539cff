//! Statements: ranges as labels, calls of what is no routine, and results that are dropped.

use super::Special;
use super::arguments::Designated;
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::build::{integer, perform};
use crate::model::walk::{self, Access, Event};
use crate::model::{Expr, ExprKind, Role, Setting, Stmt, StmtKind, TypeId};
use crate::source::Span;
use crate::syntax::tree::{self, Argument, Name};

impl Checker<'_> {
    /// The value that `Inc` or `Dec` assigns.
    pub(super) fn stepped(
        &mut self,
        value: Expr,
        is_up: bool,
        amount: Option<Expr>,
    ) -> Option<Expr> {
        if matches!(
            self.program.types.kind(value.ty),
            crate::model::TypeKind::Pointer(_)
        ) {
            let count = amount.unwrap_or(integer(1, value.span));
            return Some(self.advanced(value, is_up, count));
        } else if !self.program.types.is_ordinal(value.ty) {
            self.mistyped(Code::BadProcedureArgument, &value, "an ordinal variable");
            return None;
        }
        Some(self.program.stepped(value, is_up, amount))
    }

    pub(in crate::check) fn case_ranges(
        &mut self,
        labels: &[tree::Expr],
        selector: TypeId,
    ) -> Vec<(Expr, Expr)> {
        let mut ranges = Vec::new();
        for label in labels {
            if let tree::ExprKind::Range(low, high) = &label.kind {
                let bounds = [low, high].map(|bound| self.constant(bound));
                bounds.iter().for_each(|bound| {
                    self.require_assignable(
                        Code::WrongCaseLabel,
                        self.program.types.host(selector),
                        bound,
                    )
                });
                let is_empty = self.program.ordinal(&bounds[0]) > self.program.ordinal(&bounds[1]);
                ranges.extend((!is_empty).then(|| bounds.into()));
            }
        }
        ranges
    }

    pub(in crate::check) fn turbo_assignment(
        &mut self,
        target: &tree::Expr,
        value: &tree::Expr,
    ) -> Option<StmtKind> {
        if matches!(&target.kind, tree::ExprKind::Name(name) if matches!(self.find(name), Some(Meaning::Turbo(Special::Intrinsic("ErrorAddr")))))
        {
            return Some(perform("clear_error_addr", Vec::new()));
        }
        let Some(target) = self.turbo_target(target) else {
            self.check_alone_value(value);
            return None;
        };
        let value = self.value_for(target.ty, value);
        if self.program.types.is_conformant(target.ty) || self.program.types.is_untyped(target.ty) {
            self.error(
                Code::OperandConflict,
                target.span,
                "an open array or an untyped parameter cannot be assigned whole",
            );
        }
        if let Role::Setting(Setting { set: None, .. }) =
            self.program.variables[target.variable].role
            && target.ty == TypeId::TEXT
        {
            self.error(
                Code::FileAssignment,
                target.span,
                "a standard file cannot be assigned",
            );
        }
        let value = self.assigned_value(Code::OperandConflict, target.ty, value);
        Some(StmtKind::Assign(target, value))
    }

    fn check_alone_value(&mut self, source: &tree::Expr) {
        match &source.kind {
            tree::ExprKind::Name(name) => drop(self.look_up(name)),
            _ => drop(self.expression(source)),
        }
    }

    pub(in crate::check) fn call_designator(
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

    /// None if the name means what it does in the other dialects. A function's result may be dropped.
    pub(in crate::check) fn turbo_procedure(
        &mut self,
        name: &Name,
        arguments: &[Argument],
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<Option<StmtKind>> {
        let meaning = self.find(name)?;
        if let Meaning::Routine(_) | Meaning::Turbo(_) | Meaning::Variable(_) = meaning
            && !matches!(
                meaning,
                Meaning::Turbo(Special::Intrinsic("Write" | "WriteLn" | "Str"))
            )
        {
            self.refuse_widths(arguments);
        }
        Some(match meaning {
            Meaning::Routine(routine) => {
                self.look_up(name);
                Some(StmtKind::Call(
                    self.turbo_call(routine, None, name, arguments, span),
                ))
            }
            Meaning::Type(_) => {
                let routine = self.turbo_function(name, arguments, span)?;
                self.call_value(routine, &[], span).map(StmtKind::Call)
            }
            Meaning::Turbo(Special::Intrinsic(key)) => {
                self.intrinsic_procedure(key, name, arguments, span, out)
            }
            Meaning::Turbo(Special::Routine(entry)) => self
                .library_call(entry, name, arguments, span)
                .filter(|service| !service.name.is_empty())
                .and_then(|service| match entry.result {
                    Some(ty) => Self::dropped(Expr {
                        kind: ExprKind::Service(service),
                        ty,
                        span,
                    }),
                    None => (!service.is_pure).then_some(StmtKind::Service(service)),
                }),
            Meaning::Turbo(Special::Method(..))
            | Meaning::Variable(_)
            | Meaning::Field(..)
            | Meaning::Alias(_) => self.call_designator(
                &tree::Expr {
                    kind: tree::ExprKind::Name(name.clone()),
                    span: name.span,
                },
                arguments,
                span,
            ),
            _ => return None,
        })
    }

    pub(super) fn dropped(value: Expr) -> Option<StmtKind> {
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
}
