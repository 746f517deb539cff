//! What several passes need: a way through all bodies, and routines that pass their parameters on.

use crate::arena::Id;
use crate::model::build::{assign, integer, perform};
use crate::model::{
    Argument, Arm, Expr, ExprKind, Notes, Operand, Place, Program, Role, RoutineId, Stmt, StmtKind,
    TypeId, VarId,
};

/// Turbo Pascal's error for a call that leads nowhere.
const NOT_INITIALISED: i64 = 210;

/// The variables that keep their value for the rest of a statement.
pub(super) const STEADY: &[Role] = &[Role::Counter, Role::Temporary];

/// Lends each routine's body beside the rest of the program, also of routines that `change` adds.
pub(super) fn each_body(
    program: &mut Program,
    mut change: impl FnMut(&mut Program, RoutineId, &mut Vec<Stmt>),
) {
    let mut next = 0;
    while next < program.routines.len() {
        let routine = RoutineId::at(next);
        let mut body = std::mem::take(&mut program.routines[routine].body);
        change(program, routine, &mut body);
        program.routines[routine].body = body;
        next += 1;
    }
}

/// Puts in the place of each statement of a list what `change` adds to the new one.
pub(super) fn replace_each(list: &mut Vec<Stmt>, mut change: impl FnMut(Stmt, &mut Vec<Stmt>)) {
    let old = std::mem::replace(list, Vec::with_capacity(list.len()));
    old.into_iter()
        .for_each(|statement| change(statement, list));
}

impl Program {
    /// Gives a routine the parameters of another from some position on, and its result.
    pub(super) fn copy_heading(&mut self, routine: RoutineId, model: RoutineId, first: usize) {
        let model = &self.routines[model];
        for original in Vec::from_iter(
            model.parameters[first..]
                .iter()
                .chain(&model.result)
                .copied(),
        ) {
            let variable = &self.variables[original];
            let (name, span, qualifier) =
                (variable.name.clone(), variable.span, variable.qualifier);
            let copy = self
                .invent_parameter(routine, &name, variable.ty, variable.role)
                .variable;
            (self.variables[copy].span, self.variables[copy].qualifier) = (span, qualifier);
        }
    }

    /// A whole variable, where it is declared.
    pub(super) fn declared(&self, variable: VarId) -> Place {
        self.whole(variable, self.variables[variable].span)
    }

    /// A routine's own parameters from some position on, as arguments.
    pub(super) fn passed_on(&self, routine: RoutineId, first: usize) -> Vec<Argument> {
        let argument = |&parameter: &VarId| match self.variables[parameter].role {
            Role::VarParameter => Argument::Var(self.declared(parameter)),
            _ => Argument::Value(Expr::load(self.declared(parameter))),
        };
        self.routines[routine].parameters[first..]
            .iter()
            .map(argument)
            .collect()
    }

    /// A call whose result, if it has one, is the caller's.
    pub(super) fn forwarding(
        &mut self,
        caller: RoutineId,
        callee: RoutineId,
        arguments: Vec<Argument>,
    ) -> Stmt {
        let span = self.routines[caller].span;
        let call = self.call(callee, arguments, span);
        match self.routines[caller]
            .result
            .map(|result| self.whole(result, span))
        {
            Some(result) => assign(result.clone(), ExprKind::Call(call).typed(result.ty, span)),
            None => StmtKind::Call(call).at(span),
        }
    }

    /// Makes a routine call one of others, as a selector says. Each comes with its labels.
    pub(super) fn dispatch(
        &mut self,
        caller: RoutineId,
        selector: Place,
        first: usize,
        targets: Vec<(RoutineId, Vec<i64>)>,
    ) {
        let (span, host, mut arms) = (selector.span, self.types.host(selector.ty), Vec::new());
        for (target, labels) in targets {
            let body = vec![self.forwarding(caller, target, self.passed_on(caller, first))];
            let labels = labels
                .into_iter()
                .map(|label| Expr::ordinal(label, host, span))
                .collect();
            arms.push(Arm {
                notes: Notes::new(),
                labels,
                ranges: Vec::new(),
                body,
            });
        }
        let fail = perform(
            "run_error",
            vec![Operand::As(integer(NOT_INITIALISED, span), TypeId::WORD)],
        );
        let choice = StmtKind::Case(Expr::load(selector), arms, Some(vec![fail.at(span)]));
        self.routines[caller].body = vec![choice.at(span)];
    }
}
