//! Makes each procedural type an enumeration of the routines that are its values, and a call
//! through one a call of a routine that chooses among them.

use super::build::each_body;
use crate::arena::Id;
use crate::model::build::{assign, binary, compute, converted, integer, nil};
use crate::model::visit::{Rewrite, Visit};
use crate::model::{
    Argument, Call, Callee, Comparison, Dispatch, Expr, ExprKind, Note, Notes, Operand, Operator,
    Program, Role, RoutineId, StmtKind, TypeId, TypeKind, VarId,
};
use crate::source::Span;
use std::collections::BTreeMap;

struct Enumeration {
    prototype: RoutineId,
    /// `nil` comes before them.
    members: Vec<RoutineId>,
    dispatcher: Option<RoutineId>,
}

type Enumerations = BTreeMap<TypeId, Enumeration>;

pub(super) fn make_enumerations(program: &mut Program) {
    program.exit_chain = program
        .exit_proc
        .map(|variable| exit_chain(program, variable));
    let types = &program.types;
    let procedural = types.list.iter().filter_map(|(id, ty)| match ty.kind {
        TypeKind::Routine(prototype) => Some((
            id,
            Enumeration {
                prototype,
                members: Vec::new(),
                dispatcher: None,
            },
        )),
        _ => None,
    });
    let mut enumerations = Enumerations::from_iter(procedural);
    if enumerations.is_empty() {
        return;
    }
    // Files hold their numbers, so they stay in the order of the source.
    let mut values = Values(Vec::new());
    program
        .bodies()
        .for_each(|(_, routine)| values.statements(&routine.body));
    values.0.sort_by_key(|(span, ..)| span.start);
    for (_, ty, routine) in values.0 {
        let members = &mut enumerations
            .get_mut(&types.resolve(ty))
            .expect("its type is procedural")
            .members;
        members.extend((!members.contains(&routine)).then_some(routine));
    }
    each_body(program, |program, _, body| {
        Calls {
            program,
            enumerations: &mut enumerations,
        }
        .statements(body)
    });
    for (
        ty,
        Enumeration {
            members,
            dispatcher,
            ..
        },
    ) in enumerations
    {
        let names = members
            .iter()
            .map(|&member| &program.routines[member].name[..]);
        let names = ["nil"]
            .into_iter()
            .chain(names)
            .map(|name| (name.to_owned(), Notes::new()));
        program.types.list[ty].kind = TypeKind::Enumeration(names.collect());
        if let Some(dispatcher) = dispatcher {
            let selector = program.declared(program.routines[dispatcher].parameters[0]);
            program.dispatch(
                dispatcher,
                selector,
                1,
                members
                    .into_iter()
                    .zip((1..).map(|label| vec![label]))
                    .collect(),
            );
        }
    }
}

/// The pointer for a value of an enumeration that stands for code.
pub(super) fn code_pointer(value: Expr, class: TypeId) -> Expr {
    let span = value.span;
    compute(
        "Pointer::of_code",
        vec![kind(class, span), Operand::Value(value)],
        TypeId::POINTER,
        span,
    )
}

/// What tells the pointers of one such enumeration from those of another.
fn kind(class: TypeId, span: Span) -> Operand {
    Operand::As(
        integer((class.index() % (1 << 12)) as i64, span),
        TypeId::WORD,
    )
}

/// Writes the function that takes `ExitProc` away and calls it.
fn exit_chain(program: &mut Program, exit_proc: VarId) -> RoutineId {
    let span = program.routines[RoutineId::main()].span;
    let is_plain = |&ty: &TypeId| {
        let heading = program
            .types
            .prototype(ty)
            .map(|prototype| &program.routines[prototype]);
        heading.is_some_and(|heading| heading.parameters.is_empty() && heading.result.is_none())
    };
    let ty = program.types.list.ids().find(is_plain).unwrap_or_else(|| {
        let prototype = program.invent_routine("routine", span);
        program.routines[prototype].is_prototype = true;
        program.types.add(TypeKind::Routine(prototype), false, span)
    });
    let chain = program.invent_routine("next exit proc", span);
    let next = program.invent_variable(chain, "next", TypeId::POINTER, Role::Declared, span);
    let result = program.invent_parameter(chain, "result", TypeId::BOOLEAN, Role::Result);
    let is_set = binary(
        Operator::Compare(Comparison::NotEqual),
        Expr::load(next.clone()),
        nil(span),
        TypeId::BOOLEAN,
    );
    let dispatch = Dispatch::Through(Box::new(converted(Expr::load(next.clone()), ty)));
    let call = StmtKind::Call(Call {
        dispatch,
        ..program.call(chain, Vec::new(), span)
    });
    let exit_proc = program.whole(exit_proc, span);
    let routine = &mut program.routines[chain];
    let note = "Runs the routine that `exit_proc` names, and says whether there was one.";
    routine.notes.push(Note::Comment(note.to_owned()));
    routine.body = vec![
        assign(next, Expr::load(exit_proc.clone())),
        assign(exit_proc, nil(span)),
        StmtKind::If(vec![(is_set.clone(), vec![call.at(span)])], Vec::new()).at(span),
        assign(result, is_set),
    ];
    chain
}

/// Each routine that is used as a value, with where and as which type.
struct Values(Vec<(Span, TypeId, RoutineId)>);

impl Visit for Values {
    fn expr(&mut self, expr: &Expr) {
        match expr.kind {
            ExprKind::Routine(routine) => self.0.push((expr.span, expr.ty, routine)),
            _ => self.parts_of_expr(expr),
        }
    }
}

struct Calls<'a> {
    program: &'a mut Program,
    enumerations: &'a mut Enumerations,
}

impl Calls<'_> {
    fn dispatcher(&mut self, ty: TypeId) -> RoutineId {
        let program = &mut *self.program;
        let enumeration = self
            .enumerations
            .get_mut(&ty)
            .expect("only a routine is called");
        *enumeration.dispatcher.get_or_insert_with(|| {
            let name = program
                .types
                .list
                .iter()
                .find_map(|(_, other)| match &other.kind {
                    TypeKind::Named(named) if named.target == ty => Some(&named.name[..]),
                    _ => None,
                });
            let name = format!("call {}", name.unwrap_or("routine"));
            let dispatcher =
                program.invent_routine(&name, program.routines[enumeration.prototype].span);
            program.invent_parameter(dispatcher, "routine", ty, Role::ValueParameter);
            program.copy_heading(dispatcher, enumeration.prototype, 0);
            dispatcher
        })
    }
}

impl Rewrite for Calls<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        self.parts_of_expr(expr);
        let (types, span) = (&self.program.types, expr.span);
        let (ty, is_procedural) = (types.resolve(expr.ty), |ty| types.prototype(ty).is_some());
        match &mut expr.kind {
            ExprKind::Routine(routine) => {
                let position = self.enumerations[&ty]
                    .members
                    .iter()
                    .position(|member| member == routine);
                *expr = Expr::ordinal(position.map_or(0, |at| at as i64 + 1), ty, span);
            }
            ExprKind::Convert(operand) if is_procedural(ty) && operand.ty == TypeId::NIL => {
                *expr = Expr::ordinal(0, ty, span)
            }
            ExprKind::Convert(operand) if !types.same(operand.ty, ty) => {
                if is_procedural(operand.ty) {
                    let class = types.resolve(operand.ty);
                    **operand = code_pointer(operand.take(), class);
                }
                if is_procedural(ty) {
                    let operands = vec![
                        Operand::Value(converted(operand.take(), TypeId::POINTER)),
                        kind(ty, span),
                    ];
                    **operand = compute(".code", operands, TypeId::WORD, span);
                }
            }
            _ => {}
        }
    }

    fn call(&mut self, call: &mut Call) {
        self.parts_of_call(call);
        if let Dispatch::Through(routine) = &mut call.dispatch {
            call.callee = Callee::Routine(self.dispatcher(self.program.types.resolve(routine.ty)));
            call.arguments.insert(0, Argument::Value(routine.take()));
            call.dispatch = Dispatch::Direct;
        }
    }
}
