//! Gives an address to each variable that needs one. A local variable moves to the heap of its
//! type for as long as its routine runs, and a `var` parameter becomes a pointer.

use super::build::each_body;
use super::{start, twins};
use crate::Options;
use crate::analysis::addressed::Need;
use crate::model::build::{assign, binary, compute, converted, integer, perform};
use crate::model::visit::Rewrite;
use crate::model::{
    Argument, Call, Expr, ExprKind, Operand, Operator, Place, PointerForm, Program, Qualifier,
    Role, RoutineId, Service, Step, Stmt, StmtKind, TypeId, TypeKind, VarId, layout,
};
use std::collections::{BTreeMap, BTreeSet};

/// What stands for a variable that has an address.
#[derive(Clone, Copy)]
struct Moved {
    pointer: VarId,
    /// For an open array, the parameter with its last index.
    high: Option<VarId>,
}

/// Statements for the start of a routine, and for its end.
#[derive(Default)]
struct Around {
    before: Vec<Stmt>,
    after: Vec<Stmt>,
}

pub(super) fn give_addresses(
    program: &mut Program,
    needs: &BTreeMap<VarId, Need>,
    options: &Options,
) {
    let is_exported = options.exports(program.form);
    let is_parameter = |id: VarId| program.variables[id].role == Role::VarParameter;
    let parameters = BTreeSet::from_iter(needs.keys().copied().filter(|&id| is_parameter(id)));
    // Only where the author takes the address has Rust always passed a pointer.
    let is_hidden = |id: VarId| {
        !needs[&id].is_explicit || program.types.is_conformant(program.variables[id].ty)
    };
    let owners = parameters
        .iter()
        .filter(|&&id| is_hidden(id))
        .map(|&id| program.variables[id].owner);
    let known = owners.filter(|&id| {
        program.routines[id].is_external || is_exported && twins::is_exported(program, id)
    });
    let known = BTreeSet::from_iter(known).into_iter();
    let twins = Vec::from_iter(known.map(|id| (id, twins::add(program, id, "at"))));

    let (mut moved, mut around) = (BTreeMap::new(), BTreeMap::<RoutineId, Around>::new());
    for (&id, need) in needs {
        let pointer = pointer_type(
            program,
            program.variables[id].ty,
            is_exported && need.is_explicit,
        );
        let around = around.entry(program.variables[id].owner).or_default();
        moved.insert(
            id,
            match parameters.contains(&id) {
                true => make_pointer(program, id, pointer, around),
                false => move_to_heap(program, id, pointer, around),
            },
        );
    }
    each_body(program, |program, _, body| {
        Uses {
            program,
            moved: &moved,
            parameters: &parameters,
        }
        .statements(body)
    });
    for (id, twin) in twins {
        match program.routines[twin].is_external {
            true => call_external(program, id, twin, &moved),
            false => call_with_copies(program, twin, id, &moved),
        }
    }
    for (routine, Around { before, after }) in around {
        if routine.is_main() {
            start::run_first(program, before);
        } else {
            program.routines[routine].body.splice(..0, before);
            program.routines[routine].body.extend(after);
        }
    }
}

/// The type of a pointer to a variable. Unless it `is_shared` with the author's pointers, it has a
/// class of its own, and so falls alone.
pub(super) fn pointer_type(program: &mut Program, target: TypeId, is_shared: bool) -> TypeId {
    let types = &mut program.types;
    let leads_there = |&ty: &TypeId| matches!(types.list[ty].kind, TypeKind::Pointer(other) if types.same(other, target));
    if types.is_untyped(target) {
        TypeId::POINTER
    } else if types.is_conformant(target) {
        let pointer = types.add_pointer(types.inner(target));
        types.list[pointer].pointer_form = PointerForm::Bytes;
        pointer
    } else {
        types
            .list
            .ids()
            .find(leads_there)
            .filter(|_| is_shared)
            .unwrap_or_else(|| types.add_pointer(target))
    }
}

fn target(program: &mut Program, pointer: VarId) -> Place {
    let name = program.variables[pointer].name.clone();
    program.target(Expr::load(program.declared(pointer)), &name)
}

fn allocated(program: &mut Program, pointer: VarId) -> Stmt {
    let (heap, pointer) = (target(program, pointer), program.declared(pointer));
    let made = ExprKind::New(Place {
        steps: Vec::new(),
        ..heap
    })
    .typed(pointer.ty, pointer.span);
    assign(pointer, made)
}

fn move_to_heap(program: &mut Program, id: VarId, ty: TypeId, around: &mut Around) -> Moved {
    let (old, variable) = (program.declared(id), &mut program.variables[id]);
    let (owner, role, name) = (variable.owner, variable.role, variable.name.clone());
    let pointer = if role == Role::Declared {
        (variable.ty, variable.qualifier) = (ty, Qualifier::None);
        id
    } else {
        program
            .invent_variable(owner, &name, ty, Role::Declared, old.span)
            .variable
    };
    let new = target(program, pointer);
    around.before.push(allocated(program, pointer));
    match role {
        Role::ValueParameter => around.before.push(assign(new.clone(), Expr::load(old))),
        Role::Result => around.after.push(assign(old, Expr::load(new.clone()))),
        _ => {}
    }
    around
        .after
        .push(StmtKind::Dispose(new.clone()).at(new.span));
    Moved {
        pointer,
        high: None,
    }
}

fn make_pointer(program: &mut Program, id: VarId, ty: TypeId, around: &mut Around) -> Moved {
    let variable = &mut program.variables[id];
    let (owner, name, span) = (variable.owner, variable.name.clone(), variable.span);
    let is_open = program.types.is_conformant(variable.ty);
    (variable.ty, variable.role, variable.qualifier) = (ty, Role::ValueParameter, Qualifier::None);
    let high = is_open.then(|| {
        program
            .invent_parameter(
                owner,
                &format!("{name} high"),
                TypeId::WORD,
                Role::ValueParameter,
            )
            .variable
    });
    if let (true, Some(high)) = (program.value_arrays.remove(&id), high) {
        let size = array_size(
            program,
            program.types.inner(ty),
            Expr::load(program.declared(high)),
        );
        let (copy, given) = (
            program.invent_variable(owner, "copy", ty, Role::Declared, span),
            target(program, id),
        );
        around
            .before
            .extend(copied_block(program, copy.variable, given.clone(), size));
        around
            .before
            .push(assign(program.declared(id), Expr::load(copy)));
        around.after.push(StmtKind::Dispose(given).at(span));
    }
    Moved { pointer: id, high }
}

fn array_size(program: &Program, element: TypeId, high: Expr) -> Expr {
    let span = high.span;
    let count = binary(Operator::Add, high, integer(1, span), TypeId::LONGINT);
    binary(
        Operator::Multiply,
        count,
        integer(layout::size_of(&program.types, element), span),
        TypeId::LONGINT,
    )
}

fn bytes_left(place: &Place) -> Expr {
    compute(
        "pascal_rt::turbo::bytes_left",
        vec![Operand::Bytes(place.clone(), false)],
        TypeId::LONGINT,
        place.span,
    )
}

fn move_bytes(source: Place, target: Place, size: Expr) -> Stmt {
    let span = source.span;
    perform(
        "move_bytes",
        vec![
            Operand::Bytes(source, false),
            Operand::Bytes(target, true),
            Operand::Value(size),
        ],
    )
    .at(span)
}

/// Makes a pointer lead to a copy of some bytes.
fn copied_block(program: &mut Program, pointer: VarId, source: Place, size: Expr) -> [Stmt; 2] {
    let variable = program.declared(pointer);
    let block = ExprKind::Allocate(Box::new(size.clone())).typed(variable.ty, variable.span);
    [
        assign(variable, block),
        move_bytes(source, target(program, pointer), size),
    ]
}

/// The last index of an array, if its first is 0.
fn high_of(program: &Program, array: &Place) -> Expr {
    match program
        .types
        .index(array.ty)
        .filter(|_| !program.types.is_conformant(array.ty))
    {
        Some(index) => integer(program.types.range(index).count() as i64 - 1, array.span),
        None => compute(
            ".high",
            vec![Operand::Looked(array.clone())],
            TypeId::WORD,
            array.span,
        ),
    }
}

/// Writes the twin that Rust calls, which passes the addresses of copies.
fn call_with_copies(
    program: &mut Program,
    twin: RoutineId,
    callee: RoutineId,
    moved: &BTreeMap<VarId, Moved>,
) {
    let (mut arguments, mut around, mut highs) =
        (program.passed_on(twin, 0), Around::default(), Vec::new());
    for (argument, id) in arguments
        .iter_mut()
        .zip(program.routines[callee].parameters.clone())
    {
        let (Argument::Var(given), Some(Moved { high, .. })) = (&*argument, moved.get(&id)) else {
            continue;
        };
        let (given, ty, name) = (
            given.clone(),
            program.variables[id].ty,
            program.variables[id].name.clone(),
        );
        let pointer = program.invent_variable(twin, &name, ty, Role::Declared, given.span);
        let copy = target(program, pointer.variable);
        let size = match high {
            Some(_) => Some(array_size(program, copy.ty, high_of(program, &given))),
            None => program
                .types
                .is_untyped(given.ty)
                .then(|| bytes_left(&given)),
        };
        highs.extend(high.map(|_| Argument::Value(high_of(program, &given))));
        if let Some(size) = size {
            around.before.extend(copied_block(
                program,
                pointer.variable,
                given.clone(),
                size.clone(),
            ));
            around.after.push(move_bytes(copy.clone(), given, size));
        } else {
            around.before.extend([
                allocated(program, pointer.variable),
                assign(copy.clone(), Expr::load(given.clone())),
            ]);
            around.after.push(assign(given, Expr::load(copy.clone())));
        }
        around.after.push(StmtKind::Dispose(copy).at(pointer.span));
        *argument = Argument::Value(Expr::load(pointer));
    }
    arguments.extend(highs);
    let call = program.forwarding(twin, callee, arguments);
    program.routines[twin].body = [around.before, vec![call], around.after].concat();
}

/// Writes the routine that calls an `extern` twin, which takes slices for open arrays and untyped
/// parameters.
fn call_external(
    program: &mut Program,
    caller: RoutineId,
    twin: RoutineId,
    moved: &BTreeMap<VarId, Moved>,
) {
    let (mut arguments, mut around) = (program.passed_on(caller, 0), Around::default());
    let formals = program.routines[twin].parameters.clone();
    arguments.truncate(formals.len());
    for ((argument, id), formal) in arguments
        .iter_mut()
        .zip(program.routines[caller].parameters.clone())
        .zip(formals)
    {
        let Some(&Moved { high, .. }) = moved.get(&id) else {
            continue;
        };
        let given = target(program, id);
        let (span, high) = (
            given.span,
            high.map(|high| Expr::load(program.declared(high))),
        );
        let (count, size) = match high {
            Some(high) => (
                binary(
                    Operator::Add,
                    high.clone(),
                    integer(1, span),
                    TypeId::LONGINT,
                ),
                array_size(program, given.ty, high),
            ),
            None => {
                program.variables[formal].ty =
                    program
                        .types
                        .add_conformant(TypeId::WORD, TypeId::BYTE, false, span);
                (bytes_left(&given), bytes_left(&given))
            }
        };
        let copy = program.invent_variable(
            caller,
            "copy",
            program.variables[formal].ty,
            Role::Declared,
            span,
        );
        let count = Operand::Value(compute(
            "at",
            vec![Operand::Value(count)],
            TypeId::LONGINT,
            span,
        ));
        around.before.push(
            perform(
                ".resize_with",
                vec![
                    Operand::Changed(copy.clone()),
                    count,
                    Operand::Function("Default::default"),
                ],
            )
            .at(span),
        );
        around
            .before
            .push(move_bytes(given.clone(), copy.clone(), size.clone()));
        around.after.push(move_bytes(copy.clone(), given, size));
        *argument = Argument::Var(copy);
    }
    let call = program.forwarding(caller, twin, arguments);
    program.routines[caller].body = [around.before, vec![call], around.after].concat();
}

struct Uses<'a> {
    program: &'a mut Program,
    moved: &'a BTreeMap<VarId, Moved>,
    /// Those of the variables that were `var` parameters.
    parameters: &'a BTreeSet<VarId>,
}

impl Uses<'_> {
    fn high(&self, array: &Place) -> Option<Expr> {
        let high = self
            .moved
            .get(&array.variable)?
            .high
            .filter(|_| array.steps.is_empty())?;
        Some(Expr::load(self.program.whole(high, array.span)))
    }
}

impl Rewrite for Uses<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        match &expr.kind {
            ExprKind::Service(Service {
                name: ".high",
                operands,
                ..
            }) if let [Operand::Looked(array)] = &operands[..]
                && let Some(high) = self.high(array) =>
            {
                *expr = high
            }
            _ => self.parts_of_expr(expr),
        }
    }

    fn place(&mut self, place: &mut Place) {
        self.parts_of_place(place);
        let Some(&Moved { pointer, high }) = self.moved.get(&place.variable) else {
            return;
        };
        let (name, span) = (self.program.variables[pointer].name.clone(), place.span);
        let mut pointer = Expr::load(self.program.whole(pointer, span));
        if let (Some(high), Some(Step::Index(index))) = (high, place.steps.first_mut()) {
            let mut index = index.take();
            if self.program.directives_at(index.span).checks_ranges {
                let operands = [
                    index,
                    integer(0, span),
                    Expr::load(self.program.whole(high, span)),
                ];
                index = compute(
                    "within",
                    operands.map(|it| Operand::As(it, TypeId::LONGINT)).into(),
                    TypeId::LONGINT,
                    span,
                );
            }
            pointer = ExprKind::Advance(Box::new(pointer.clone()), Box::new(index))
                .typed(pointer.ty, span);
            place.steps.remove(0);
        }
        let target = self.program.target(pointer, &name);
        if place.steps.is_empty() && high.is_some() {
            place.ty = target.ty;
        }
        place.variable = target.variable;
        place.steps.splice(..0, target.steps);
    }

    fn call(&mut self, call: &mut Call) {
        let open = self
            .program
            .lent(call)
            .filter(|(id, _)| self.moved.get(id).is_some_and(|it| it.high.is_some()));
        let mut highs = Vec::from_iter(open.map(|(id, array)| {
            (
                id,
                self.high(array)
                    .unwrap_or_else(|| high_of(self.program, array)),
            )
        }));
        self.parts_of_call(call);
        let parameters = &self.program.routines[self.program.heading(call.callee)].parameters;
        for (id, argument) in parameters.iter().zip(&mut call.arguments) {
            if let (Argument::Var(place), true) = (&*argument, self.parameters.contains(id)) {
                let address = ExprKind::Address(place.clone()).typed(TypeId::POINTER, place.span);
                *argument = Argument::Value(converted(address, self.program.variables[*id].ty));
            }
        }
        // Their parameters were added in this order.
        highs.sort_by_key(|&(id, _)| id);
        call.arguments
            .extend(highs.into_iter().map(|(_, high)| Argument::Value(high)));
    }
}
