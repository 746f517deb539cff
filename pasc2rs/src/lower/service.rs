//! The routines that are one call of the runtime.

use super::Lowering;
use crate::model::{Operand, Service, TypeId};
use crate::rust::{Callee, Effect, Expr, Name};

impl Lowering<'_> {
    pub(super) fn service(&mut self, service: &Service, result: Option<TypeId>) -> Expr {
        if self.program.rules.is_turbo {
            return self.turbo_service(service);
        }
        self.reads_arguments |= matches!(service.name, "pascal_rt::argc" | "pascal_rt::argv");
        let operands = service.operands.iter().map(|operand| match operand {
            Operand::Value(value) => self.plain_value(value),
            Operand::Real(value) => self.real(value),
            Operand::Looked(place) => self.locate_parts(place).address().borrow(false),
            Operand::Changed(place) => self.locate_parts(place).address().borrow(true),
            _ => unreachable!("only Turbo Pascal has {operand:?}"),
        });
        let operands = operands.collect();
        let (callee, effect) = match service.name.strip_prefix('.') {
            Some(name @ ("low" | "high" | "eos" | "erstat" | "curpos")) => {
                (Callee::Method(Name::Known(name)), Effect::MayFail)
            }
            Some(name) => (Callee::Method(Name::Known(name)), Effect::Acts),
            None if service.name.ends_with("halt_with") => {
                (Callee::known(service.name), Effect::Diverges)
            }
            None => (Callee::known(service.name), Effect::Acts),
        };
        let call = self.ordered(callee, effect, operands);
        match result.filter(|&ty| matches!(service.name, ".low" | ".high") && ty != TypeId::INTEGER)
        {
            Some(ty) => self.ordinal_at(call, ty),
            None => call,
        }
    }

    /// The value of an ordinal type that has a number.
    fn ordinal_at(&mut self, number: Expr, ty: TypeId) -> Expr {
        let owner = match ty {
            TypeId::BOOLEAN => return number.equals(Expr::integer(1)),
            TypeId::CHAR => return number.through(self.chr(), Effect::None),
            _ => self.nominal(ty),
        };
        Expr::Call(
            Callee::Path(vec![owner, Name::Known("from_ordinal")]),
            Effect::None,
            vec![number.ask("get")],
        )
    }

    pub(super) fn chr(&self) -> &'static str {
        if self.program.rules.is_cdc {
            "cdc::chr"
        } else {
            "chr"
        }
    }
}
