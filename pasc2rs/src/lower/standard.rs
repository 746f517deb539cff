//! The standard functions.

use super::Lowering;
use crate::library::Entry;
use crate::model::walk::{self, Event};
use crate::model::{self, Function};
use crate::rust::Expr;

impl Lowering<'_> {
    pub(super) fn standard(&mut self, function: Function, operand: &model::Expr) -> Expr {
        let types = &self.program.types;
        match function {
            Function::Abs if types.is_real(operand.ty) => self.real_method(Entry::Abs, operand),
            Function::Abs => self.receiver_value(operand).through(Entry::Abs),
            Function::Sin => self.real_method(Entry::Sin, operand),
            Function::Cos => self.real_method(Entry::Cos, operand),
            Function::Exp => self.real_method(Entry::Exp, operand),
            Function::Arctan => self.real_method(Entry::Atan, operand),
            Function::Sqr if self.program.rules.is_standard && types.is_real(operand.ty) => {
                self.value(operand).through(Entry::IsoSqr)
            }
            Function::Sqr => self.value(operand).through(Entry::Sqr),
            Function::Ln => self.real(operand).through(Entry::Ln),
            Function::Sqrt => self.real(operand).through(Entry::Sqrt),
            Function::Trunc if self.program.rules.is_turbo => {
                self.real(operand).through(Entry::TurboTrunc)
            }
            Function::Trunc => self.real(operand).through(Entry::Trunc),
            Function::Round if self.program.is_on('N', operand.span) => {
                self.real(operand).through(Entry::Round87)
            }
            Function::Round if self.program.rules.is_turbo => {
                self.real(operand).through(Entry::TurboRound)
            }
            Function::Round => self.real(operand).through(Entry::Round),
            Function::Odd => self.receiver_value(operand).through(Entry::IsOdd),
            Function::Ord if operand.ty == model::TypeId::NIL => {
                Expr::integer(0).through(Entry::IntOf)
            }
            Function::Ord if types.is_pointer(operand.ty) => {
                self.value(operand).through(Entry::Address)
            }
            Function::Ord => self.value(operand).through(self.ord()),
            Function::Chr => {
                let fits = types
                    .range(model::TypeId::CHAR)
                    .covers(self.ranges.of(operand));
                self.value(operand).through(self.chr()).safe_if(fits)
            }
            Function::Succ => self.receiver_value(operand).through(Entry::Succ),
            Function::Pred => self.receiver_value(operand).through(Entry::Pred),
            Function::Card => self.ask_set(operand, Entry::Card),
        }
    }

    pub(super) fn ord(&self) -> Entry {
        if self.program.rules.is_turbo {
            Entry::TurboOrd
        } else {
            Entry::Ord
        }
    }

    /// Rust calls no method on a number until it knows which kind of float that is.
    fn real_method(&mut self, method: Entry, operand: &model::Expr) -> Expr {
        let mut is_typed = false;
        walk::expression(operand, &mut |event| {
            is_typed |= matches!(event, Event::Access(..) | Event::Call(_))
        });
        let value = self.real(operand);
        if is_typed {
            value.through(method)
        } else {
            Expr::call_on(Entry::F64, method, vec![value])
        }
    }
}
