//! The routines that are one call of the runtime.

use super::{Lowering, resolve};
use crate::library::{Entry, Property};
use crate::model::{Operand, Service, TypeId};
use crate::rust::Expr;

impl Lowering<'_> {
    pub(super) fn service(&mut self, service: &Service, result: Option<TypeId>) -> Expr {
        if self.program.rules.is_turbo {
            return self.turbo_service(service);
        }
        let entry = resolve(self.program, service.name);
        self.reads_arguments |= entry.has(Property::ReadsArguments);
        let operands = service.operands.iter().map(|operand| match operand {
            Operand::Value(value) => self.plain_value(value),
            Operand::Real(value) => self.real(value),
            Operand::Looked(place) => self.locate_parts(place).address().borrow(false),
            Operand::Changed(place) => self.locate_parts(place).address().borrow(true),
            _ => unreachable!("only Turbo Pascal has {operand:?}"),
        });
        let operands = operands.collect();
        let call = self.library_call(entry, operands);
        match result
            .filter(|&ty| matches!(entry, Entry::Low | Entry::High) && ty != TypeId::INTEGER)
        {
            Some(ty) => self.ordinal_at(call, ty),
            None => call,
        }
    }

    /// The value of an ordinal type that has a number.
    fn ordinal_at(&mut self, number: Expr, ty: TypeId) -> Expr {
        let owner = match ty {
            TypeId::BOOLEAN => return number.equals(Expr::integer(1)),
            TypeId::CHAR => return number.through(self.chr()).safe_if(true),
            _ => self.nominal(ty),
        };
        Expr::call_on(owner, Entry::FromOrdinal, vec![number.through(Entry::Get)])
    }

    pub(super) fn chr(&self) -> Entry {
        if self.program.rules.is_cdc {
            Entry::CdcChr
        } else {
            Entry::Chr
        }
    }
}
