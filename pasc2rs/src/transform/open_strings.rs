//! String parameters that take a string of another size than their type has.
//!
//! An open string is a whole `string`, and a further parameter says how much of it may be used. So
//! `procedure P(var s: OpenString)` is `procedure P(var s: string; s_high: Byte)`. One that may be
//! given more than its type holds becomes a whole `string` too, and its bound is a constant.

use super::build::{each_body, replace_each};
use super::twins;
use crate::analysis::strings::overfull_parameters;
use crate::model::build::{assign, compute, integer};
use crate::model::machine_types::LONGEST_STRING;
use crate::model::visit::Rewrite;
use crate::model::{
    Argument, Call, Expr, ExprKind, Operand, Place, Program, Qualifier, Role, RoutineId, Service,
    Step, Stmt, StmtKind, TypeId, VarId,
};
use crate::{Options, Shape};
use std::collections::BTreeMap;

pub(super) fn add_bounds(program: &mut Program, options: &Options) {
    if !program
        .variables
        .iter()
        .any(|(_, variable)| program.types.is_varying(variable.ty))
    {
        return;
    }
    let (is_called_by_rust, mut bounds) = (options.shape != Shape::Program, BTreeMap::new());
    for id in overfull_parameters(program, is_called_by_rust) {
        let parameter = &mut program.variables[id];
        let declared = program
            .types
            .capacity(std::mem::replace(&mut parameter.ty, TypeId::STRING));
        bounds.extend(declared.map(|size| (id, integer(size, parameter.span))));
    }
    let mut open = BTreeMap::new();
    for id in program.routines.ids() {
        let is_open = |id: &VarId| program.variables[*id].qualifier == Qualifier::OpenString;
        let parameters = program.routines[id].parameters.iter().copied().enumerate();
        let parameters = Vec::from_iter(parameters.filter(|(_, parameter)| is_open(parameter)));
        if parameters.is_empty() {
            continue;
        } else if program.routines[id].is_external {
            let twin = twins::add(program, id, "sized");
            program.routines[id].body =
                vec![program.forwarding(id, twin, program.passed_on(id, 0))];
        } else if is_called_by_rust && twins::is_exported(program, id) {
            let twin = twins::add(program, id, "sized");
            program.routines[twin].body =
                vec![program.forwarding(twin, id, program.passed_on(twin, 0))];
        }
        for &(_, parameter) in &parameters {
            let name = format!("{} high", program.variables[parameter].name);
            bounds.insert(
                parameter,
                Expr::load(program.invent_parameter(id, &name, TypeId::BYTE, Role::ValueParameter)),
            );
        }
        open.insert(
            id,
            Vec::from_iter(parameters.into_iter().map(|(position, _)| position)),
        );
    }
    each_body(program, |program, _, body| {
        Strings {
            program,
            bounds: &bounds,
            open: &open,
        }
        .statements(body)
    });
}

struct Strings<'a> {
    program: &'a Program,
    /// The greatest length of each parameter whose type does not tell.
    bounds: &'a BTreeMap<VarId, Expr>,
    /// The positions of each routine's open strings.
    open: &'a BTreeMap<RoutineId, Vec<usize>>,
}

impl Strings<'_> {
    fn bound(&self, string: &Place) -> Option<Expr> {
        let bound = self
            .bounds
            .get(&string.variable)
            .filter(|_| string.steps.is_empty())?;
        Some(Expr {
            span: string.span,
            ..bound.clone()
        })
    }

    /// The statement that cuts a string after it has been changed.
    fn cut_after(&self, string: &Place) -> Option<Stmt> {
        Some(assign(
            string.clone(),
            cut(Expr::load(string.clone()), self.bound(string)?),
        ))
    }
}

fn cut(text: Expr, bound: Expr) -> Expr {
    let span = text.span;
    compute(
        "copy",
        [text, integer(1, span), bound].map(Operand::Value).into(),
        TypeId::STRING,
        span,
    )
}

impl Rewrite for Strings<'_> {
    fn statements(&mut self, list: &mut Vec<Stmt>) {
        replace_each(list, |mut statement, out| {
            self.statement(&mut statement);
            let mut after = None;
            match &mut statement.kind {
                StmtKind::Assign(target, value) if let Some(bound) = self.bound(target) => {
                    match &mut value.kind {
                        ExprKind::Service(
                            read @ Service {
                                name: ".read_str", ..
                            },
                        ) => {
                            read.operands.push(Operand::Value(bound));
                            (read.name, value.ty) = (".read_up_to", TypeId::STRING);
                        }
                        // This takes its size from where it goes.
                        ExprKind::Service(Service {
                            name: "to_str!", ..
                        }) => (value.ty, after) = (TypeId::STRING, self.cut_after(target)),
                        _ => *value = cut(value.take(), bound),
                    }
                }
                StmtKind::Service(Service {
                    name: ".insert",
                    operands,
                    ..
                }) if let Operand::Changed(string) = &operands[0] => {
                    after = self.cut_after(string);
                }
                _ => {}
            }
            out.extend([statement].into_iter().chain(after));
        });
    }

    fn expr(&mut self, expr: &mut Expr) {
        self.parts_of_expr(expr);
        match &expr.kind {
            ExprKind::Load(string) if self.bound(string).is_some() => expr.ty = string.ty,
            ExprKind::Service(Service {
                name: ".high",
                operands,
                ..
            }) if let [Operand::Looked(string)] = &operands[..]
                && self.program.types.is_varying(string.ty) =>
            {
                *expr = self
                    .bound(string)
                    .unwrap_or(integer(LONGEST_STRING, expr.span));
            }
            _ => {}
        }
    }

    fn place(&mut self, place: &mut Place) {
        self.parts_of_place(place);
        if self.bound(place).is_some() {
            place.ty = TypeId::STRING;
        }
    }

    fn call(&mut self, call: &mut Call) {
        self.parts_of_call(call);
        let (program, callee) = (self.program, self.program.heading(call.callee));
        for &position in self.open.get(&callee).into_iter().flatten() {
            if let Argument::Var(string) = &call.arguments[position] {
                let declared = integer(program.types.capacity(string.ty).unwrap_or(0), string.span);
                call.arguments
                    .push(Argument::Value(self.bound(string).unwrap_or(declared)));
            }
        }
        for (&parameter, argument) in program.routines[callee]
            .parameters
            .iter()
            .zip(&mut call.arguments)
        {
            let ty = program.variables[parameter].ty;
            if let Argument::Var(string) = argument
                && program.types.is_varying(ty)
                && !program.types.same(string.ty, ty)
            {
                string.steps.push(Step::Resized(ty));
                string.ty = ty;
            }
        }
    }
}
