//! The standard functions.

use super::Lowering;
use crate::library::Entry;
use crate::model::walk::{self, Event};
use crate::model::{self, CharacterSet, Function};
use crate::rust::Expr;

impl Lowering<'_> {
    pub(super) fn standard(
        &mut self,
        function: Function,
        operand: &model::Expr,
        whole: &model::Expr,
    ) -> Expr {
        let (types, functions) = (&self.program.types, self.program.conventions.functions);
        let (is_machine, machine) = (
            types.is_machine_integer(operand.ty),
            types.machine(whole.ty),
        );
        match function {
            _ if self.may_overflow(whole) => self.checked_standard(function, operand, machine),
            Function::Abs if is_machine => self
                .typed_integer(operand, machine)
                .through(Entry::TurboAbs),
            Function::Abs if types.is_real(operand.ty) => self.real_method(Entry::Abs, operand),
            Function::Abs => self.receiver_value(operand).through(Entry::Abs),
            Function::Sin => self.real_method(Entry::Sin, operand),
            Function::Cos => self.real_method(Entry::Cos, operand),
            Function::Exp if types.is_finite_real(whole.ty) => {
                self.real(operand).through(Entry::TurboExp)
            }
            Function::Exp => self.real_method(Entry::Exp, operand),
            Function::Arctan => self.real_method(Entry::Atan, operand),
            Function::Sqr if is_machine => self
                .typed_integer(operand, machine)
                .through(Entry::TurboSqr),
            Function::Sqr if types.is_real(operand.ty) => {
                self.value(operand).through(functions.sqr_of_real)
            }
            Function::Sqr => self.value(operand).through(Entry::Sqr),
            Function::Ln => self.real(operand).through(Entry::Ln),
            Function::Sqrt => self.real(operand).through(Entry::Sqrt),
            Function::Trunc => self.real(operand).through(functions.trunc),
            Function::Round if self.program.uses_coprocessor(operand.span) => {
                self.real(operand).through(Entry::Round87)
            }
            Function::Round => self.real(operand).through(functions.round),
            Function::Odd if is_machine => self.value(operand).through(Entry::Odd),
            Function::Odd => self.receiver_value(operand).through(Entry::IsOdd),
            Function::Ord if is_machine => self.integer_as(operand, machine),
            Function::Ord if operand.ty == model::TypeId::NIL => {
                Expr::integer(0).through(Entry::IntOf)
            }
            Function::Ord if types.is_pointer(operand.ty) => {
                self.value(operand).through(Entry::Address)
            }
            Function::Ord => self.value(operand).through(functions.ord),
            Function::Chr if is_machine => self.value(operand).through(self.chr()),
            Function::Chr => {
                let fits = types
                    .range(model::TypeId::CHAR)
                    .covers(self.ranges.of(operand));
                self.value(operand).through(self.chr()).safe_if(fits)
            }
            Function::Succ if is_machine => {
                self.typed_integer(operand, machine).through(functions.succ)
            }
            Function::Succ => self.receiver_value(operand).through(functions.succ),
            Function::Pred if is_machine => {
                self.typed_integer(operand, machine).through(functions.pred)
            }
            Function::Pred => self.receiver_value(operand).through(functions.pred),
            Function::Card => self.ask_set(operand, Entry::Card),
        }
    }

    pub(super) fn chr(&self) -> Entry {
        match self.program.types.character_set() {
            CharacterSet::Latin1 => Entry::Chr,
            CharacterSet::DisplayCode => Entry::CdcChr,
            CharacterSet::CodePage => Entry::TurboChr,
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
