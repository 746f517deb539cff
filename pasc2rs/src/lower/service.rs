//! The routines that are one call of the runtime.

use super::{Lowering, resolve};
use crate::analysis::Mode;
use crate::library::{Entry, Gives, Property};
use crate::model::{self, Lending, Operand, Place, Service, TypeId};
use crate::rust::footprint::Path;
use crate::rust::{Callee, Effect, Expr, Stmt, Unary};

impl Lowering<'_> {
    pub(super) fn service(&mut self, service: &Service, result: Option<TypeId>) -> Expr {
        match (service.name, &service.operands[..]) {
            ("[]", [Operand::As(text, _), Operand::Value(index)]) => {
                self.whole_string(text).index(self.value(index))
            }
            ("", [Operand::As(value, ty)]) => self.value_as(value, *ty),
            (_, [Operand::Written(item)]) => {
                let (piece, operand) = self.item(item);
                self.ordered(
                    Callee::Spell(vec![piece]),
                    Effect::None,
                    Vec::from_iter(operand),
                )
            }
            _ => match self.program.conventions.lending {
                Lending::InPlace => self.call_in_place(service, result),
                Lending::CopyIfNeeded => self.call_with_copies(service),
            },
        }
    }

    fn call_in_place(&mut self, service: &Service, result: Option<TypeId>) -> Expr {
        let entry = resolve(self.program, service.name);
        self.reads_arguments |= entry.has(Property::ReadsArguments);
        let operands = service.operands.iter().map(|operand| match operand {
            Operand::Value(value) => self.plain_value(value),
            Operand::Real(value) => self.real(value),
            Operand::Looked(place) => self.locate_parts(place).address().borrow(false),
            Operand::Changed(place) => self.locate_parts(place).address().borrow(true),
            _ => unreachable!("{operand:?} may need a copy"),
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

    /// Whether a first operand is a number that gives the call its type, and so must show its own.
    fn sets_result(&self, service: &Service, first: &model::Expr, ty: TypeId) -> bool {
        matches!(resolve(self.program, service.name).gives(), Gives::Operand)
            && self.program.types.is_integer(ty)
            && self.program.ordinal(first).is_some()
    }

    fn call_with_copies(&mut self, service: &Service) -> Expr {
        let (mut operands, mut before, mut after) = (Vec::<Expr>::new(), Vec::new(), Vec::new());
        let changes_any = service
            .operands
            .iter()
            .any(|operand| matches!(operand, Operand::Changed(_) | Operand::Bytes(_, true)));
        for (at, operand) in service.operands.iter().enumerate() {
            operands.push(match operand {
                Operand::Value(value) => self.loosely(value),
                Operand::Real(value) => self.real(value),
                Operand::As(value, ty) if at == 0 && self.sets_result(service, value, *ty) => {
                    self.typed_integer(value, *ty)
                }
                Operand::As(value, ty) => self.value_as(value, *ty),
                Operand::Lent(value, ty) => self.lend_as(value, *ty),
                Operand::Handle(value) => self.value(value).borrow(true),
                Operand::Function(name) => Expr::library(resolve(self.program, name)),
                Operand::Looked(place) | Operand::Bytes(place, false)
                    if self.program.types.is_conformant(place.ty)
                        && self.plan.is_addressable(self.program, place) =>
                {
                    let open = self.borrow(place, false);
                    // A place borrows all of the program's struct, where another operand may change something.
                    match changes_any && self.plan.modes[place.variable] == Mode::Place {
                        true => self.copy_of_open(open, &mut before),
                        false => open,
                    }
                }
                Operand::Looked(place) | Operand::Bytes(place, false)
                    if self.program.types.is_untyped(place.ty) =>
                {
                    self.borrow(place, false)
                }
                Operand::Looked(place) | Operand::Bytes(place, false) => self.lend(place),
                Operand::Memory(_) => unreachable!("`transform` has named the memory"),
                Operand::Changed(place) | Operand::Bytes(place, true) => {
                    self.changed(place, &operands[..at], &mut before, &mut after)
                }
                Operand::Written(_) => unreachable!("what is written stands alone"),
            });
        }
        let entry = resolve(self.program, service.name);
        before.extend(self.sequence(&mut operands, entry.is_method()));
        for (operand, source) in operands.iter_mut().zip(&service.operands) {
            if let Operand::Bytes(place, is_changed) = source {
                *operand = self.as_bytes(operand.take(), place.ty, *is_changed);
            }
        }
        let effect = if service.is_pure {
            Effect::None
        } else {
            entry.effect().max(Effect::Acts)
        };
        let mut call = Expr::Call(entry.into(), effect, operands);
        if !after.is_empty() && entry.has(Property::Counts) {
            self.pin(&mut call, &mut before);
        } else if !after.is_empty() {
            before.push(Stmt::Do(call));
            return Expr::Block([before, after].concat());
        }
        call.after([before, after].concat())
    }

    /// A borrowed copy of a borrowed open array.
    fn copy_of_open(&mut self, open: Expr, before: &mut Vec<Stmt>) -> Expr {
        self.bind("copy", open.through(Entry::ToVec), before)
            .borrow(false)
    }

    /// A variable to change: itself, or a copy if it has no address or is borrowed already.
    fn changed(
        &mut self,
        place: &Place,
        earlier: &[Expr],
        before: &mut Vec<Stmt>,
        after: &mut Vec<Stmt>,
    ) -> Expr {
        let mut location = self.locate(place);
        if self.plan.is_addressable(self.program, place) {
            let address = location.clone().address();
            let mut taken = earlier.iter().filter(|operand| {
                matches!(operand, Expr::Unary(Unary::BorrowMut | Unary::Borrow, _))
            });
            if self.program.types.is_untyped(place.ty)
                || !taken.any(|other| {
                    Path::of(other.unborrowed())
                        .zip(Path::of(&address))
                        .is_some_and(|(one, other)| one.overlaps(&other))
                })
            {
                return address.borrow(true);
            }
        }
        self.pin_location(&mut location, before);
        if self.program.types.is_conformant(place.ty)
            && self.plan.is_addressable(self.program, place)
        {
            let address = location.address();
            let copy = self.copy_of_open(address.clone().borrow(false), before);
            after.push(Stmt::Do(
                address.method(Entry::CloneFromSlice, vec![copy.clone()]),
            ));
            return copy.unborrowed().clone().borrow(true);
        }
        let value = self.load(location.clone(), place.ty);
        let copy = self.bind("copy", value, before);
        after.extend(self.store(location, copy.clone()));
        copy.borrow(true)
    }
}
