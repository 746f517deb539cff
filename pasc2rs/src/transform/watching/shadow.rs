//! Gives each watched variable an address in the runtime's shadow memory, and finds that of a place.
//!
//! Local variables lie in a frame that their routine takes as it starts. A `var` parameter comes with
//! the shadow address of its argument. Global variables start as zeros, and so are not watched.

use crate::arena::Id;
use crate::model::build::{ask, assign, binary, compute, converted, integer, perform};
use crate::model::visit::Visit;
use crate::model::{
    Call, Expr, ExprKind, Literal, Operand, Operator, Place, PointerForm, Program, Qualifier, Role,
    RoutineId, Service, Step, Stmt, TypeId, VarId, layout,
};
use crate::source::Span;
use std::collections::{HashMap, HashSet};

/// The shadow address of what is not watched, as the runtime has it.
const UNWATCHED: i64 = -0x7000_0000;
/// The most bytes of a variable that is watched.
const LARGEST: i64 = 1 << 24;

pub(super) struct Shadows {
    /// The variable that holds a shadow address, and the offset from that.
    homes: HashMap<VarId, (VarId, i64)>,
    /// The parameter that brings the shadow address of another's argument. It stands just before
    /// that one, so that nothing can change an index in between.
    pub companions: HashMap<VarId, VarId>,
    /// The targets of the copies that calls make, which are set as they are made.
    copies: HashSet<VarId>,
    /// Whether every change of what addresses lead to shows in the program.
    follows_addresses: bool,
}

impl Visit for Shadows {
    fn call(&mut self, call: &Call) {
        let wholes = call.copies.iter().filter(|(copy, _)| copy.steps.is_empty());
        self.copies.extend(wholes.map(|(copy, _)| copy.variable));
        self.parts_of_call(call);
    }

    fn service(&mut self, service: &Service) {
        // The routines for `PChar` are lent all of memory, and may write anywhere.
        let changes_memory = matches!(
            service.operands.first(),
            Some(Operand::Changed(memory)) if memory.ty == TypeId::UNTYPED
        );
        self.follows_addresses &=
            !changes_memory || matches!(service.name, ".allocate" | "free" | ".release");
        self.parts_of_service(service);
    }
}

impl Shadows {
    pub fn new(program: &Program) -> Self {
        let mut shadows = Self {
            homes: HashMap::new(),
            companions: HashMap::new(),
            copies: HashSet::new(),
            follows_addresses: true,
        };
        for (_, routine) in program.bodies() {
            shadows.statements(&routine.body);
        }
        shadows
    }

    /// Gives shadows to the variables of a routine. Returns the statements for its start and its end.
    pub fn add_frame(
        &mut self,
        program: &mut Program,
        routine: RoutineId,
        owned: &[VarId],
    ) -> [Vec<Stmt>; 2] {
        self.add_companions(program, routine);
        let span = program.routines[routine].span;
        let locals = owned.iter().filter(|&&id| self.is_in_frame(program, id));
        let locals = Vec::from_iter(locals.copied());
        if locals.is_empty() {
            return [Vec::new(), Vec::new()];
        }
        let frame = program.invent_variable(routine, "shadow", LONG, Role::Declared, span);
        let (mut size, mut start, mut end) = (0, Vec::new(), Vec::new());
        for id in locals {
            self.homes.insert(id, (frame.variable, size));
            let variable = program.whole(id, span);
            let at = self.or_unwatched(program, &variable);
            let own_size = layout::size_of(&program.types, variable.ty);
            if let Some(&companion) = self.companions.get(&id) {
                let from = Expr::load(program.whole(companion, span));
                let operands = numbers([from, at, integer(own_size, span)]);
                start.push(perform("pascal_rt::debug::copy", operands).at(span));
            } else if program.variables[id].role == Role::Result {
                let mut operands = numbers([at, telling_size(program, &variable)]);
                operands.push(text(program.routines[routine].name.clone(), span));
                end.push(perform("pascal_rt::debug::give_result", operands).at(span));
            }
            size += own_size;
        }
        let size = numbers([integer(size.min(i32::MAX.into()), span)]);
        let entered = ask("pascal_rt::debug::enter", size, LONG, span);
        start.insert(0, assign(frame.clone(), entered));
        end.push(perform("pascal_rt::debug::leave", numbers([Expr::load(frame)])).at(span));
        [start, end]
    }

    fn add_companions(&mut self, program: &mut Program, routine: RoutineId) {
        for id in std::mem::take(&mut program.routines[routine].parameters) {
            let parameter = &program.variables[id];
            let is_lent = parameter.role == Role::VarParameter;
            if is_lent || has_parts(program, parameter.ty) {
                let name = format!("{} shadow", parameter.name);
                let companion = program
                    .invent_parameter(routine, &name, LONG, Role::ValueParameter)
                    .variable;
                self.companions.insert(id, companion);
                self.homes.extend(is_lent.then_some((id, (companion, 0))));
            }
            program.routines[routine].parameters.push(id);
        }
    }

    fn is_in_frame(&self, program: &Program, id: VarId) -> bool {
        let variable = &program.variables[id];
        let may_be_unset = match variable.role {
            Role::Declared => {
                variable.qualifier != Qualifier::Initialized && !self.copies.contains(&id)
            }
            Role::ValueParameter => self.companions.contains_key(&id),
            Role::Result => !program.routines[variable.owner].is_invented,
            _ => false,
        };
        may_be_unset
            && !program.types.is_conformant(variable.ty)
            && layout::size_of(&program.types, variable.ty) <= LARGEST
    }

    /// The shadow address of a place. None if it is not watched.
    pub fn address(&self, program: &mut Program, place: &Place) -> Option<Expr> {
        let mut address = self.root(program, place)?;
        let (types, span) = (&program.types, place.span);
        let mut ty = program.variables[place.variable].ty;
        for step in &place.steps {
            let distance = match step {
                Step::Field(field) => integer(layout::offset_in(types, ty, *field), span),
                Step::Index(index) => {
                    let low = types.index(ty).map_or(0, |index| types.range(index).low);
                    let position = sum(program, long(program, index), integer(-low, span));
                    let each = integer(layout::size_of(types, types.inner(ty)), span);
                    operation(program, Operator::Multiply, position, each)
                }
                Step::View(view) => view.offset.clone(),
                Step::Target(_) | Step::Buffer | Step::Cast(_) | Step::Resized(_) => {
                    integer(0, span)
                }
            };
            (address, ty) = (sum(program, address, distance), step.part_of(types, ty));
        }
        Some(address)
    }

    pub fn or_unwatched(&self, program: &mut Program, place: &Place) -> Expr {
        self.address(program, place)
            .unwrap_or_else(|| unwatched(place.span))
    }

    /// The same for the whole variable that a place lies in.
    fn root(&self, program: &mut Program, place: &Place) -> Option<Expr> {
        let (variable, span) = (&program.variables[place.variable], place.span);
        let number = |address| compute(".number", vec![Operand::Value(address)], LONG, span);
        match variable.role {
            Role::Memory | Role::AddressSpace => self.follows_addresses.then(|| {
                let pointer = place.pointer().cloned();
                pointer.map_or(integer(0, span), number)
            }),
            // Its variables must have the same shadows by handle as by address.
            Role::Heap if program.addressable().any(|id| id == place.variable) => {
                place.pointer().filter(|_| self.follows_addresses)?;
                let whole = place.prefix(program, 1);
                let ty = program.types.add_pointer(whole.ty);
                program.types.list[ty].pointer_form = PointerForm::Address;
                Some(number(ExprKind::Address(whole).typed(ty, span)))
            }
            Role::Heap => {
                let size = layout::size_of(&program.types, variable.ty);
                let handle = place.pointer().filter(|_| size <= LARGEST)?;
                let mut operands = vec![Operand::Value(handle.clone())];
                let heap = place.variable.index() as i64;
                operands.extend(numbers([heap, size].map(|it| integer(it, span))));
                Some(compute("pascal_rt::debug::target", operands, LONG, span))
            }
            _ => {
                let &(base, offset) = self.homes.get(&place.variable)?;
                let base = Expr::load(program.whole(base, span));
                Some(sum(program, base, integer(offset, span)))
            }
        }
    }
}

/// The type of shadow addresses and sizes.
pub(super) const LONG: TypeId = TypeId::LONGINT;

pub(super) fn unwatched(span: Span) -> Expr {
    integer(UNWATCHED, span)
}

/// Whether it is an array or a record, which may be copied while it is only partly set.
pub(super) fn has_parts(program: &Program, ty: TypeId) -> bool {
    let types = &program.types;
    types.record(ty).is_some() || types.index(ty).is_some() && !types.is_varying(ty)
}

/// How many of its first bytes tell whether a value is set. For a string, that is its length.
pub(super) fn telling_size(program: &Program, place: &Place) -> Expr {
    match program.types.is_varying(place.ty) {
        true => integer(1, place.span),
        false => size(program, place),
    }
}

pub(super) fn size(program: &Program, place: &Place) -> Expr {
    let size = layout::size_of(&program.types, place.ty);
    integer(size.min(LARGEST), place.span)
}

pub(super) fn numbers(values: impl IntoIterator<Item = Expr>) -> Vec<Operand> {
    values.into_iter().map(|it| Operand::As(it, LONG)).collect()
}

pub(super) fn text(text: String, span: Span) -> Operand {
    Operand::Value(ExprKind::Literal(Literal::Text(text)).typed(TypeId::STRING, span))
}

/// An ordinal value as a number.
pub(super) fn long(program: &Program, value: &Expr) -> Expr {
    match program.ordinal(value) {
        Some(constant) => integer(constant, value.span),
        None => converted(value.clone(), LONG),
    }
}

pub(super) fn sum(program: &Program, left: Expr, right: Expr) -> Expr {
    operation(program, Operator::Add, left, right)
}

pub(super) fn operation(program: &Program, operator: Operator, left: Expr, right: Expr) -> Expr {
    let neutral = Some(i64::from(operator == Operator::Multiply));
    match (program.ordinal(&left), program.ordinal(&right)) {
        (Some(a), Some(b)) => {
            let value = operator.apply(a, b).map_or(0, |it| it as i32);
            integer(value.into(), left.span)
        }
        (_, value) if value == neutral => left,
        // It stands nowhere, so that no switch asks for a check.
        _ => Expr {
            span: Span::default(),
            ..binary(operator, left, right, LONG)
        },
    }
}
