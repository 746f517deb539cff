//! Pointers in each of their forms, and the regions that addresses lead into.

use super::names::Key;
use super::{Lowering, resolve};
use crate::library::Entry;
use crate::model::{self, Notes, Place, PointerForm, Region, Role, TypeId, VarId};
use crate::rust::{Callee, Expr, Item, ItemKind, Literal, Type};

impl Lowering<'_> {
    pub(super) fn pointer_type(&mut self, pointer: TypeId) -> Type {
        let (types, target) = (&self.program.types, self.program.types.inner(pointer));
        match types.pointer_form(pointer) {
            PointerForm::Handle => Type::generic(Entry::Ptr, vec![self.target_type(target)]),
            PointerForm::Address => Type::generic(Entry::Addr, vec![self.target_type(target)]),
            PointerForm::Bytes => Type::of(Entry::Pointer),
        }
    }

    pub(super) fn nil(&self, pointer: TypeId) -> Expr {
        Expr::library(match self.program.types.pointer_form(pointer) {
            PointerForm::Handle => Entry::Nil,
            PointerForm::Address => Entry::NilAddr,
            PointerForm::Bytes => Entry::NilPointer,
        })
    }

    /// A pointer as one of another type. A handle that must become an address has done so already.
    pub(super) fn pointer_as(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        if expr.ty == TypeId::NIL {
            return self.nil(ty);
        }
        let (types, mut value) = (&self.program.types, self.value(expr));
        let (from, to) = (types.pointer_form(expr.ty), types.pointer_form(ty));
        if from == to
            && (to == PointerForm::Bytes
                || types.same(
                    types.machine(types.inner(expr.ty)),
                    types.machine(types.inner(ty)),
                ))
        {
            return value;
        } else if from != PointerForm::Bytes && to != PointerForm::Address {
            value = value.through(Entry::PointerFrom);
        }
        let retype = match to {
            PointerForm::Handle => Entry::Typed,
            PointerForm::Address => Entry::CastAddr,
            PointerForm::Bytes => return value,
        };
        let target = Box::new(self.target_type(types.inner(ty)));
        Expr::Call(
            Callee::Generic(retype.into(), target),
            retype.effect(),
            vec![value],
        )
    }

    /// The address of a declared variable, or of one on a heap.
    pub(super) fn address(&mut self, whole: &Place) -> Expr {
        let name = self.names.of(Key::Region(whole.variable));
        self.declare_value(name, |this| this.region_type(whole.variable));
        let handle = Vec::from_iter(whole.pointer().map(|handle| self.value(handle)));
        Expr::Path(vec![name]).method(Entry::RegionAddress, handle)
    }

    fn region_kind(&self, variable: VarId) -> Entry {
        match self.program.variables[variable].role {
            Role::Heap => Entry::HeapRegion,
            Role::Setting(_) => Entry::SettingRegion,
            _ => Entry::Region,
        }
    }

    fn region_type(&mut self, variable: VarId) -> Type {
        Type::generic(
            self.region_kind(variable),
            vec![self.layout(self.program.variables[variable].ty)],
        )
    }

    fn region_item(
        &mut self,
        Region {
            variable,
            addresses,
        }: Region,
    ) -> Item {
        let address = |number| Expr::Literal(Literal::Hexadecimal(number));
        let (constructor, operands) = match self.program.variables[variable].role {
            Role::Heap => (
                Entry::RegionBetween,
                vec![address(addresses.low), address(addresses.high + 1)],
            ),
            Role::Setting(setting) => {
                let set = setting
                    .set
                    .map_or(Entry::Drop, |set| resolve(self.program, set));
                (
                    Entry::RegionAt,
                    vec![
                        address(addresses.low),
                        Expr::library(resolve(self.program, setting.get)),
                        Expr::library(set),
                    ],
                )
            }
            _ => (Entry::RegionAt, vec![address(addresses.low)]),
        };
        let value = Expr::call_on(self.region_kind(variable), constructor, operands);
        Item::new(
            Notes::new(),
            ItemKind::Const(
                self.names.of(Key::Region(variable)),
                self.region_type(variable),
                value,
            ),
        )
    }

    /// A constant for each region, and the macro that makes the program's struct find them.
    pub(super) fn region_items(&mut self) -> Vec<Item> {
        let (program, Some(memory)) = (
            self.program,
            self.program.address_space.and(self.program.memory),
        ) else {
            return Vec::new();
        };
        let mut items = Vec::from_iter(
            program
                .regions
                .iter()
                .map(|&region| self.region_item(region)),
        );
        let path = |key| Expr::Path(vec![self.names.of(key)]);
        let pairs = program.regions.iter().map(|&Region { variable, .. }| {
            let field = if program.variables[variable].role.takes_room() {
                variable
            } else {
                memory
            };
            Expr::Tuple(vec![
                path(Key::Region(variable)),
                path(Key::Variable(field)),
            ])
        });
        let operands = vec![
            path(Key::State),
            path(Key::Variable(memory)),
            Expr::Array(pairs.collect()),
        ];
        items.push(Item::new(
            Notes::new(),
            ItemKind::Invocation(Expr::call(Entry::AddressesMacro, operands)),
        ));
        items
    }
}
