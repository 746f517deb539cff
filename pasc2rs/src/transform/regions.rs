//! Hands out addresses to the variables and heaps that need them.
//!
//! Each gets a region of its own above the memory of plain bytes. A program without any follows
//! its addresses straight into that memory.

use super::build::each_body;
use crate::model::build::{compute, perform};
use crate::model::visit::Rewrite;
use crate::model::walk::{self, Event};
use crate::model::{
    Expr, Interval, Operand, Place, PointerForm, Program, Region, Role, RoutineId, Service, TypeId,
    VarId, is_same_place, layout,
};
use crate::source::Span;
use std::collections::BTreeMap;

/// The addresses of all regions, as the runtime has them.
const ADDRESSES: Interval = Interval::new(0x4000_0000, 0x7FFE_FFFF);
/// Each region starts a segment, so that a program may add to the low word of an address.
const SEGMENT: i64 = 1 << 16;

pub(super) struct Regions {
    /// The variables that have one, each with the type of its address.
    addressed: BTreeMap<VarId, TypeId>,
    /// The heaps in which variables are made, each with the type of a handle.
    heaps: BTreeMap<VarId, TypeId>,
    space: VarId,
    /// The routine that `Release` calls.
    release: Option<RoutineId>,
}

impl Regions {
    pub fn new(program: &mut Program) -> Self {
        let space = program.invent_variable(
            RoutineId::main(),
            "memory",
            TypeId::UNTYPED,
            Role::AddressSpace,
            Span::default(),
        );
        Self {
            addressed: BTreeMap::new(),
            heaps: BTreeMap::new(),
            space: space.variable,
            release: None,
        }
    }

    /// Gives a variable or a heap a region, and says which type its address has.
    pub fn add(&mut self, program: &mut Program, variable: VarId) -> TypeId {
        self.memory(program, Span::default());
        *self.addressed.entry(variable).or_insert_with(|| {
            let (types, ty) = (&mut program.types, program.variables[variable].ty);
            let address = types.add_pointer(ty);
            types.list[address].pointer_form = PointerForm::Address;
            types.viewed.push(ty);
            address
        })
    }

    /// Notes that a heap is used, and says which type its handles have.
    pub fn allocate_in(&mut self, program: &mut Program, heap: VarId) -> TypeId {
        *self
            .heaps
            .entry(heap)
            .or_insert_with(|| program.types.add_pointer(program.variables[heap].ty))
    }

    pub fn memory(&self, program: &mut Program, span: Span) -> Place {
        let memory = program.memory.unwrap_or_else(|| {
            program
                .invent_variable(
                    RoutineId::main(),
                    "memory",
                    TypeId::UNTYPED,
                    Role::Memory,
                    span,
                )
                .variable
        });
        program.memory = Some(memory);
        program.whole(memory, span)
    }

    pub fn space(&self, program: &mut Program, span: Span) -> Place {
        Place {
            variable: self.space,
            ..self.memory(program, span)
        }
    }

    pub fn release(&mut self, program: &mut Program, span: Span) -> RoutineId {
        *self.release.get_or_insert_with(|| {
            let routine = program.invent_routine("release", span);
            program.invent_parameter(routine, "mark", TypeId::POINTER, Role::ValueParameter);
            routine
        })
    }

    /// Only now are all the regions and heaps known.
    pub fn finish(self, program: &mut Program) {
        if let Some(routine) = self.release {
            let mark = program.declared(program.routines[routine].parameters[0]);
            let release = |heap| {
                let operands = vec![
                    Operand::Changed(program.whole(heap, mark.span)),
                    Operand::Value(Expr::load(mark.clone())),
                ];
                perform(".release", operands).at(mark.span)
            };
            program.routines[routine].body = self
                .heaps
                .keys()
                .copied()
                .chain(program.memory)
                .map(release)
                .collect();
        }
        let is_heap = |id: &VarId| program.variables[*id].role == Role::Heap;
        let (heaps, variables): (Vec<VarId>, Vec<VarId>) =
            self.addressed.keys().copied().partition(is_heap);
        let (mut next, mut regions) = (ADDRESSES.low, Vec::new());
        let mut add = |variable, count: i64| {
            regions.push(Region {
                variable,
                addresses: Interval::new(next, next + count - 1),
            });
            next += count;
            next
        };
        let mut taken = ADDRESSES.low;
        for variable in variables {
            let size = layout::size_of(&program.types, program.variables[variable].ty);
            taken = add(variable, (size / SEGMENT + 1) * SEGMENT);
        }
        let share = (ADDRESSES.high + 1 - taken) / heaps.len().max(1) as i64;
        for heap in heaps {
            add(heap, 1 << share.max(SEGMENT).ilog2());
        }
        program.regions = regions;
        let mut is_followed = false;
        for (_, routine) in program.bodies() {
            walk::statements(&routine.body, &mut |event| match event {
                Event::Access(place, _) => {
                    is_followed |= place.variable == self.space && place.pointer().is_some()
                }
                Event::Call(call) => {
                    is_followed |= program
                        .lent(call)
                        .any(|(_, it)| it.variable == self.space && it.pointer().is_some())
                }
                _ => {}
            });
        }
        program.address_space = (is_followed || !program.regions.is_empty()).then_some(self.space);
        each_body(program, |program, _, body| {
            Moves {
                program,
                space: self.space,
            }
            .statements(body)
        });
    }
}

/// Settles what depends on whether there are regions.
struct Moves<'a> {
    program: &'a Program,
    space: VarId,
}

impl Rewrite for Moves<'_> {
    fn place(&mut self, place: &mut Place) {
        self.parts_of_place(place);
        if let (true, None, Some(memory)) = (
            place.variable == self.space,
            self.program.address_space,
            self.program.memory,
        ) {
            place.variable = memory;
        }
    }

    /// Rust cannot lend one variable as both the source and the target of a `Move`.
    fn service(&mut self, service: &mut Service) {
        self.parts_of_service(service);
        let (
            "move_bytes",
            [
                Operand::Bytes(source, _),
                from,
                target @ Operand::Bytes(whole, _),
                to,
                count,
            ],
        ) = (service.name, &service.operands[..])
        else {
            return;
        };
        let is_in_state = |place: &Place| {
            self.program.variables[place.variable].owner.is_main()
                || self.program.variables[place.variable].role == Role::VarParameter
        };
        let overlap = source.variable == whole.variable
            || [source, whole].iter().any(|it| it.variable == self.space)
                && is_in_state(source)
                && is_in_state(whole);
        if is_same_place(source, whole) {
            (service.name, service.operands) = (
                "move_within",
                [target, from, to, count].map(Operand::clone).into(),
            );
        } else if overlap {
            let operands = vec![
                Operand::Bytes(source.clone(), false),
                from.clone(),
                count.clone(),
            ];
            let bytes = Operand::Value(compute(
                "copy_bytes",
                operands,
                TypeId::UNTYPED,
                source.span,
            ));
            (service.name, service.operands) =
                ("put_bytes", vec![target.clone(), to.clone(), bytes]);
        }
    }
}
