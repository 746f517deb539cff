//! Statements: loops that can be left, ranges as labels, and assignments to what is no variable.

use super::arguments::Designated;
use super::{Special, binary, converted, perform};
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Expr, ExprKind, Label, LabelId, Notes, Operand, Operator, Stmt, StmtKind, TypeId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Argument, Name};

/// Positions among the labels of a loop.
const BREAK: usize = 0;
pub(super) const CONTINUE: usize = 1;

impl Checker<'_> {
    pub(in crate::check) fn turbo_statement(
        &mut self,
        source: &tree::Stmt,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        use tree::StmtKind as Source;
        let span = source.span;
        match &source.kind {
            Source::Hardware(what) => self.hardware(span, what),
            Source::Assign(target, value) => return self.turbo_assignment(target, value, out),
            Source::Do(called) => {
                return match &called.kind {
                    tree::ExprKind::Apply(callee, arguments) => {
                        self.refuse_widths(arguments);
                        self.call_designator(callee, arguments, span)
                    }
                    _ => self.call_designator(called, &[], span),
                };
            }
            Source::While(..) | Source::Repeat(..) | Source::For(_) => {
                self.turbo.loops.push([None; 2]);
                let looped = match &source.kind {
                    Source::For(looped) if self.turbo.granted.open_loops.contains(&span) => {
                        self.open_for(looped, out)
                    }
                    _ => self.statement(source, out).map(|mut kind| {
                        let label = self
                            .turbo
                            .loops
                            .last_mut()
                            .and_then(|labels| labels[CONTINUE].take());
                        kind.bodies_mut()[0].extend(label.map(|label| Stmt {
                            kind: StmtKind::Label(label),
                            span,
                        }));
                        kind
                    }),
                };
                out.extend(looped.map(|kind| Stmt { kind, span }));
                return self.turbo.loops.pop()?[BREAK].map(StmtKind::Label);
            }
            _ => return self.statement(source, out),
        }
        None
    }

    fn invent_label(&mut self, name: &str) -> LabelId {
        self.program.labels.add(Label {
            number: 0,
            name: name.to_owned(),
            notes: Notes::new(),
            owner: self.routine,
        })
    }

    pub(super) fn leave(&mut self, word: &str, span: Span) -> Option<StmtKind> {
        let (at, depth) = (
            if word == "Break" { BREAK } else { CONTINUE },
            self.turbo.loops.len(),
        );
        let known = match word {
            "Exit" => self.turbo.exit,
            _ if depth == 0 => {
                self.error(None, span, format!("`{word}` is outside any loop"));
                return None;
            }
            _ => self.turbo.loops[depth - 1][at],
        };
        let label = known
            .unwrap_or_else(|| self.invent_label(if word == "Continue" { "turn" } else { "done" }));
        *if word == "Exit" {
            &mut self.turbo.exit
        } else {
            &mut self.turbo.loops[depth - 1][at]
        } = Some(label);
        Some(StmtKind::Goto(label))
    }

    /// `Inc` or `Dec`, which wrap in the variable's own type.
    pub(super) fn step(
        &mut self,
        place: crate::model::Place,
        is_up: bool,
        amount: Option<Expr>,
    ) -> Option<StmtKind> {
        let value = self.stepped(Expr::load(place.clone()), is_up, amount)?;
        Some(StmtKind::Assign(place, value))
    }

    pub(super) fn stepped(
        &mut self,
        value: Expr,
        is_up: bool,
        amount: Option<Expr>,
    ) -> Option<Expr> {
        let (types, ty, span) = (&self.program.types, value.ty, value.span);
        let operator = if is_up {
            Operator::Add
        } else {
            Operator::Subtract
        };
        if types.is_pointer(ty) {
            return self.moved(value, is_up, amount.unwrap_or(super::integer(1, span)));
        } else if self.is_constant_pchar(ty) {
            self.need_pchar(span);
            return None;
        } else if !types.is_ordinal(ty) {
            self.mistyped(Code::BadProcedureArgument, &value, "an ordinal variable");
            return None;
        }
        Some(match amount {
            _ if types.is_integer(ty) => {
                // It stands nowhere, so that no switch asks for a check.
                let amount = amount.unwrap_or(super::integer(1, span));
                Expr {
                    span: Span::default(),
                    ..binary(operator, value, amount, types.machine(ty))
                }
            }
            Some(amount) => converted(
                binary(
                    operator,
                    converted(value, TypeId::SMALLINT),
                    amount,
                    TypeId::SMALLINT,
                ),
                ty,
            ),
            None => self.standard_function(
                if is_up {
                    crate::model::Function::Succ
                } else {
                    crate::model::Function::Pred
                },
                value,
                Span::default(),
            ),
        })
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

    /// The functions that get and set a variable of the runtime, if this names one.
    pub(super) fn runtime_variable(&self, source: &tree::Expr) -> Option<(TypeId, &'static str)> {
        let tree::ExprKind::Name(name) = &source.kind else {
            return None;
        };
        match self.find(name)? {
            Meaning::Turbo(Special::Variable(ty, _, set)) if !set.is_empty() => Some((ty, set)),
            _ => None,
        }
    }

    fn turbo_assignment(
        &mut self,
        target: &tree::Expr,
        value: &tree::Expr,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        if let Some((ty, set)) = self.runtime_variable(target) {
            self.prepare_for(set);
            let value = self.expression(value);
            self.require_assignable(Code::OperandConflict, ty, &value);
            return Some(perform(set, vec![Operand::As(value, ty)]));
        } else if matches!(&target.kind, tree::ExprKind::Name(name) if matches!(self.find(name), Some(Meaning::Turbo(Special::Intrinsic("ErrorAddr")))))
        {
            return Some(perform("clear_error_addr", Vec::new()));
        }
        let Some(target) = self.turbo_target(target) else {
            self.check_alone_value(value);
            return None;
        };
        let value = self.value_for(target.ty, value);
        if self.program.types.is_conformant(target.ty) {
            self.error(
                Code::OperandConflict,
                target.span,
                "an open array or an untyped parameter cannot be assigned whole",
            );
        }
        self.require_assignable(Code::OperandConflict, target.ty, &value);
        self.assign_object(&target, &value, out)
            .is_none()
            .then(|| self.fitted_assignment(target, value))
    }

    fn check_alone_value(&mut self, source: &tree::Expr) {
        match &source.kind {
            tree::ExprKind::Name(name) => drop(self.look_up(name)),
            _ => drop(self.expression(source)),
        }
    }

    fn call_designator(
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
