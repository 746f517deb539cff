//! Spells out pointers, addresses and casts, in the forms that the analyses choose.
//!
//! A variable keeps its type wherever it is used by name. What a pointer leads to is on the heap of
//! its type if that is a handle, and else in the address space: as a variable or as bytes.

use super::build::each_body;
use super::regions::Regions;
use super::storage;
use crate::Options;
use crate::analysis::addressed;
use crate::analysis::pointers::{Pointers, before_untyped, is_whole_variable, same_pointer};
use crate::diagnostic::Diagnostics;
use crate::model::build::{ask, compute, converted, integer, perform};
use crate::model::visit::{Rewrite, Visit};
use crate::model::{
    Argument, Call, Expr, ExprKind, Operand, Operator, Place, PointerForm, Program, Role, Service,
    Step, Stmt, StmtKind, TypeId, layout,
};
use crate::source::Span;
use std::collections::BTreeMap;

pub(super) fn spell_out(program: &mut Program, options: &Options, fallbacks: &mut Diagnostics) {
    // Only a dialect that has the untyped pointer has any of this.
    if !program
        .types
        .list
        .ids()
        .any(|ty| program.types.is_untyped(ty))
    {
        return;
    }
    let is_exported = options.exports(program.form);
    let mut written = Written::default();
    program
        .bodies()
        .for_each(|(_, routine)| written.statements(&routine.body));
    // A record into which the author points was released as bytes.
    for variable in written.parts.into_iter().filter(|_| is_exported) {
        let (types, ty) = (&program.types, program.variables[variable].ty);
        if !types.holds(ty, |part| types.object(part).is_some()) {
            let pointer = storage::pointer_type(program, ty, true);
            let class = program.types.class(pointer);
            program.types.list[class].pointer_form = PointerForm::Bytes;
        }
    }
    // Each round makes pointers of some variables, whose values may then ask the same of others.
    let mut casts = BTreeMap::new();
    let pointers = loop {
        each_body(program, |program, _, body| {
            PointerCasts {
                program,
                casts: &mut casts,
            }
            .statements(body)
        });
        let pointers = Pointers::of(program, is_exported);
        let needs = addressed::needs(program, &pointers, options, &written.spans);
        if needs.is_empty() {
            break pointers;
        }
        for (&id, need) in needs.iter().filter(|_| !options.bottom_rungs) {
            let variable = &program.variables[id];
            let outcome = if variable.role == Role::VarParameter {
                "is passed by address"
            } else {
                "lives on a heap"
            };
            let owner = &program.routines[variable.owner].name;
            let name = if variable.name == "this" {
                "Self"
            } else {
                &variable.name
            };
            fallbacks.note(
                need.span,
                format!("`{name}` of `{owner}` {outcome}: {}", need.reason),
            );
        }
        storage::give_addresses(program, &needs, options);
    };
    pointers.explain(program, fallbacks);
    for (class, form) in pointers.chosen() {
        program.types.list[class].pointer_form = form;
    }
    let mut regions = Regions::new(program);
    each_body(program, |program, _, body| {
        Addresses {
            program,
            regions: &mut regions,
        }
        .statements(body)
    });
    regions.finish(program);
}

/// Where the author takes an address, and of which variables that of a part.
#[derive(Default)]
struct Written {
    spans: Vec<Span>,
    parts: Vec<crate::model::VarId>,
}

impl Visit for Written {
    fn expr(&mut self, expr: &Expr) {
        if let ExprKind::Address(place) = &expr.kind {
            self.spans.push(expr.span);
            self.parts.extend(
                (place.steps.len() > usize::from(place.pointer().is_some()))
                    .then_some(place.variable),
            );
        }
        self.parts_of_expr(expr);
    }
}

/// Makes `Dog(p^)` into `PDog(p)^`, and the same behind an untyped pointer. What is there may well
/// be a variable of that type, which then need not be seen as bytes.
struct PointerCasts<'a> {
    program: &'a mut Program,
    /// The pointer type for each object type. Any other cast has one of its own.
    casts: &'a mut BTreeMap<TypeId, TypeId>,
}

impl Rewrite for PointerCasts<'_> {
    fn place(&mut self, place: &mut Place) {
        self.parts_of_place(place);
        let Some(depth) = place
            .steps
            .iter()
            .position(|step| matches!(step, Step::Cast(_)))
        else {
            return;
        };
        let (given, types) = (place.prefix(self.program, depth), &self.program.types);
        let (Some(pointer), Step::Cast(ty)) = (same_pointer(types, &given), &place.steps[depth])
        else {
            return;
        };
        // A pointer that is seen through its bytes is followed as one that has been there.
        let is_untyped = types.is_untyped(given.ty) && !types.is_pointer(*ty);
        let cast = match types.object(*ty) {
            Some(_) if is_untyped || types.are_related(given.ty, *ty) => *self
                .casts
                .entry(types.resolve(*ty))
                .or_insert_with(|| self.program.types.add_pointer(*ty)),
            None if is_untyped => self.program.types.add_pointer(*ty),
            _ => return,
        };
        let target = self
            .program
            .target(converted(pointer.clone(), cast), "value");
        place.variable = target.variable;
        place.steps.splice(..=depth, target.steps);
    }
}

pub(super) struct Addresses<'a> {
    pub program: &'a mut Program,

    pub regions: &'a mut Regions,
}

impl Addresses<'_> {
    pub fn form(&self, pointer: &Expr) -> PointerForm {
        self.program.types.pointer_form(pointer.ty)
    }

    /// The address of a whole variable, by which it gets a region.
    fn address_of_whole(&mut self, whole: Place) -> Expr {
        let (ty, span) = (self.regions.add(self.program, whole.variable), whole.span);
        ExprKind::Address(whole).typed(ty, span)
    }

    /// A pointer that has been spelt out, as an address.
    fn as_address(&mut self, pointer: Expr) -> Expr {
        if self.form(&pointer) != PointerForm::Handle || pointer.ty == TypeId::NIL {
            return pointer;
        }
        let target = self.program.target(pointer, "value");
        self.address_of_whole(target)
    }

    /// The same, as one of another type.
    fn retyped(&mut self, pointer: Expr, ty: TypeId) -> Expr {
        let types = &self.program.types;
        // An untyped pointer can hold a handle, which comes back as it was.
        let keeps_handle =
            types.pointer_form(ty) == PointerForm::Handle || types.is_untyped_pointer(ty);
        let pointer = if keeps_handle {
            pointer
        } else {
            self.as_address(pointer)
        };
        if self.program.types.same(pointer.ty, ty) {
            pointer
        } else {
            converted(pointer, ty)
        }
    }

    /// The number of an address that has been spelt out.
    pub fn number(&mut self, pointer: Expr) -> Expr {
        let span = pointer.span;
        match &pointer.kind {
            ExprKind::Convert(inner)
                if self.program.types.is_pointer(inner.ty)
                    && self.form(inner) != PointerForm::Handle =>
            {
                self.number((**inner).clone())
            }
            ExprKind::Service(Service {
                name: ".plus",
                operands,
                ..
            }) if let [Operand::Value(start), Operand::Value(offset)] = &operands[..] => {
                let start = self.number(start.clone());
                self.long(Operator::Add, start, offset.clone())
            }
            _ if self.form(&pointer) == PointerForm::Handle => compute(
                ".number",
                vec![Operand::As(pointer, TypeId::POINTER)],
                TypeId::LONGINT,
                span,
            ),
            _ => compute(
                ".number",
                vec![Operand::Value(pointer)],
                TypeId::LONGINT,
                span,
            ),
        }
    }

    fn plus(&self, address: Expr, offset: Expr) -> Expr {
        let span = address.span;
        match self.program.ordinal(&offset) {
            Some(0) => address,
            _ => compute(
                ".plus",
                vec![Operand::Value(address), Operand::Value(offset)],
                TypeId::POINTER,
                span,
            ),
        }
    }

    /// `@` of a place, as a pointer of some type.
    fn address(&mut self, mut place: Place, ty: TypeId) -> Expr {
        self.parts_of_place(&mut place);
        let types = &self.program.types;
        if let (Some(pointer), PointerForm::Handle) =
            (same_pointer(types, &place), types.pointer_form(ty))
        {
            return self.retyped(pointer.clone(), ty);
        }
        let (start, depth) = match place.pointer() {
            Some(pointer) => (self.as_address(pointer.clone()), 1),
            None => (
                self.address_of_whole(self.program.whole(place.variable, place.span)),
                0,
            ),
        };
        let offset = self.offset(&place, depth);
        self.retyped(self.plus(start, offset), ty)
    }

    fn conversion(&mut self, operand: &Expr, ty: TypeId, span: Span) -> Expr {
        let mut operand = before_untyped(&self.program.types, operand).clone();
        if let (ExprKind::Address(place), true) = (&operand.kind, self.program.types.is_pointer(ty))
        {
            return self.address(place.clone(), ty);
        }
        self.expr(&mut operand);
        let types = &self.program.types;
        if types.is_integer(ty) {
            return converted(self.number(operand), ty);
        } else if types.is_integer(operand.ty) {
            operand = compute(
                "Pointer::numbered",
                vec![Operand::As(operand, TypeId::LONGINT)],
                TypeId::POINTER,
                span,
            );
        }
        self.retyped(operand, ty)
    }

    /// `New`, or `GetMem` with its size.
    fn allocation(&mut self, ty: TypeId, size: Option<Expr>, span: Span) -> Expr {
        let (types, target) = (&self.program.types, self.program.types.inner(ty));
        if types.pointer_form(ty) == PointerForm::Bytes {
            let size = size.unwrap_or_else(|| integer(layout::declared_size(types, target), span));
            return ask(
                ".allocate",
                vec![
                    Operand::Changed(self.regions.memory(self.program, span)),
                    Operand::Value(size),
                ],
                ty,
                span,
            );
        }
        debug_assert!(size.is_none_or(|size| is_whole_variable(self.program, ty, &size)));
        let heap = self.program.heap(target, "value", span);
        let handle = self.regions.allocate_in(self.program, heap.variable);
        let is_handle = self.program.types.pointer_form(ty) == PointerForm::Handle;
        self.retyped(
            ExprKind::New(heap).typed(if is_handle { ty } else { handle }, span),
            ty,
        )
    }
}

impl Rewrite for Addresses<'_> {
    fn statement(&mut self, statement: &mut Stmt) {
        let span = statement.span;
        match &mut statement.kind {
            StmtKind::Dispose(target)
                if let Some(pointer) = target
                    .pointer()
                    .filter(|it| self.form(it) != PointerForm::Handle) =>
            {
                let mut pointer = pointer.clone();
                self.expr(&mut pointer);
                statement.kind = perform(
                    "free",
                    vec![
                        Operand::Changed(self.regions.space(self.program, span)),
                        Operand::Value(pointer),
                    ],
                );
            }
            StmtKind::Release(mark) => {
                self.expr(mark);
                let routine = self.regions.release(self.program, span);
                statement.kind = StmtKind::Call(self.program.call(
                    routine,
                    vec![Argument::Value(mark.take())],
                    span,
                ));
            }
            StmtKind::Service(service) if let Some(target) = self.cleared(service) => {
                statement.kind = StmtKind::Undefine(target);
                self.parts_of_statement(statement);
            }
            _ => self.parts_of_statement(statement),
        }
    }

    fn expr(&mut self, expr: &mut Expr) {
        let (types, ty, span) = (&self.program.types, expr.ty, expr.span);
        let is_number_or_pointer = |ty| types.is_pointer(ty) || types.is_integer(ty);
        let value = match &mut expr.kind {
            ExprKind::Convert(operand)
                if (types.is_pointer(ty) || types.is_pointer(operand.ty))
                    && is_number_or_pointer(ty)
                    && is_number_or_pointer(operand.ty) =>
            {
                self.conversion(operand, ty, span)
            }
            ExprKind::Address(place) => self.address(place.clone(), ty),
            ExprKind::New(_) => self.allocation(ty, None, span),
            ExprKind::Allocate(size) => {
                self.expr(size);
                self.allocation(ty, Some(size.take()), span)
            }
            ExprKind::Advance(pointer, count) => {
                let stride = integer(layout::declared_size(types, types.inner(ty)).max(1), span);
                self.expr(pointer);
                self.expr(count);
                let offset = self.long(Operator::Multiply, count.take(), stride);
                Expr {
                    ty,
                    ..self.plus(pointer.take(), offset)
                }
            }
            _ => return self.parts_of_expr(expr),
        };
        *expr = Expr { span, ..value };
    }

    fn place(&mut self, place: &mut Place) {
        self.parts_of_place(place);
        *place = self.spelt_out(place.clone());
    }

    fn call(&mut self, call: &mut Call) {
        for (copy, value) in &mut call.copies {
            self.place(copy);
            self.expr(value);
        }
        let parameters = self.program.routines[self.program.heading(call.callee)]
            .parameters
            .clone();
        for (id, argument) in parameters.into_iter().zip(&mut call.arguments) {
            match argument {
                Argument::Var(place)
                    if self.program.types.is_untyped(self.program.variables[id].ty) =>
                {
                    self.parts_of_place(place);
                    *place = self.untyped_argument(place);
                }
                Argument::Var(place) => self.place(place),
                Argument::Value(value) => self.expr(value),
                Argument::Routine(_) => {}
            }
        }
    }

    fn service(&mut self, service: &mut Service) {
        // A file's records may be of any size.
        let count = addressed::most_bytes(self.program, service)
            .filter(|_| !service.name.starts_with(".block"));
        for operand in std::mem::take(&mut service.operands) {
            let span = Span::default();
            match operand {
                Operand::Bytes(mut place, is_changed) => {
                    self.parts_of_place(&mut place);
                    let (whole, offset) = self.bytes(&place, count);
                    service
                        .operands
                        .extend([Operand::Bytes(whole, is_changed), Operand::Value(offset)]);
                }
                Operand::Memory(_) if service.name.starts_with('.') => service
                    .operands
                    .push(Operand::Changed(self.regions.memory(self.program, span))),
                Operand::Memory(true) => service
                    .operands
                    .push(Operand::Changed(self.regions.space(self.program, span))),
                Operand::Memory(false) => service
                    .operands
                    .push(Operand::Looked(self.regions.space(self.program, span))),
                other => {
                    let mut alone = Service {
                        operands: vec![other],
                        ..*service
                    };
                    self.parts_of_service(&mut alone);
                    service.operands.append(&mut alone.operands);
                }
            }
        }
    }
}
