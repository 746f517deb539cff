//! Calls of the runtime's module `turbo`.

use super::real::without_second_check;

use crate::analysis::Mode;
use crate::library::{Entry, Property};
use crate::lower::names::Key;
use crate::lower::{Lowering, resolve};
use crate::model::{Operand, Place, RoutineId, Service, WriteItem};
use crate::rust::footprint::Path;
use crate::rust::{Callee, Effect, Expr, Stmt, Unary};

/// The widths of a real for which none is given: without a coprocessor, and with one.
const REAL_WIDTHS: [i64; 2] = [17, 23];

impl Lowering<'_> {
    pub(in crate::lower) fn turbo_service(&mut self, service: &Service) -> Expr {
        match (service.name, &service.operands[..]) {
            ("[]", [Operand::As(text, _), Operand::Value(index)]) => {
                return self.whole_string(text).index(self.value(index));
            }
            ("", [Operand::As(value, ty)]) => return self.value_as(value, *ty),
            (_, [Operand::Written(item)]) => {
                let (piece, operand) = self.item(item);
                return self.ordered(
                    Callee::Spell(vec![piece]),
                    Effect::None,
                    Vec::from_iter(operand),
                );
            }
            _ => {}
        }
        let (mut operands, mut before, mut after) = (Vec::<Expr>::new(), Vec::new(), Vec::new());
        let changes_any = service
            .operands
            .iter()
            .any(|operand| matches!(operand, Operand::Changed(_) | Operand::Bytes(_, true)));
        for (at, operand) in service.operands.iter().enumerate() {
            operands.push(match operand {
                Operand::Value(value) => self.loosely(value),
                Operand::Real(value) => self.real(value),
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

    pub(in crate::lower) fn turbo_real_item(&mut self, item: &WriteItem) -> Expr {
        let has_coprocessor = self.program.is_on('N', item.value.span);
        let width = item.width.as_ref().map_or(
            Expr::integer(REAL_WIDTHS[usize::from(has_coprocessor)]),
            |width| self.value(width),
        );
        let operands = [self.value(&item.value), width]
            .into_iter()
            .chain(item.digits.as_ref().map(|digits| self.value(digits)));
        let name = match (item.digits.is_some(), has_coprocessor) {
            (true, false) => Entry::Fixed,
            (true, true) => Entry::Fixed87,
            (false, false) => Entry::Floating,
            (false, true) => Entry::Floating87,
        };
        without_second_check(Expr::call(name, operands.collect()))
    }

    /// The main block, inside what closes the files and runs `ExitProc`.
    pub(in crate::lower) fn turbo_start(&self) -> Expr {
        let method = |routine| {
            Expr::Path(vec![
                self.names.of(Key::State),
                self.names.of(Key::Routine(routine)),
            ])
        };
        match self.program.exit_chain {
            Some(chain) => Expr::call(
                Entry::ProgramWithExit,
                vec![self.new_state(), method(RoutineId::main()), method(chain)],
            ),
            None if self.plan.has_state => {
                Expr::Closure(Vec::new(), Box::new(self.call_of_main())).through(Entry::Program)
            }
            None => Expr::Path(vec![self.names.of(Key::Routine(RoutineId::main()))])
                .through(Entry::Program),
        }
    }
}
