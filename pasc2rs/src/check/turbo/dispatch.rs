//! Routines as values. The routines of one signature form an enumeration, and a routine that the
//! checker writes calls the one that a value names.

use super::{assign, binary, converted, integer, perform};
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Argument, Arm, Call, Callee, Comparison, Expr, ExprKind, Literal, Note, Notes, Operand,
    Operator, Place, Role, Routine, RoutineId, Stmt, StmtKind, TypeId, TypeKind, VarId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Heading, Name};
use std::collections::BTreeMap;

/// Turbo Pascal's error for a call that leads nowhere.
const NOT_INITIALISED: i64 = 210;

pub(super) struct Signature {
    /// A routine that has it.
    model: RoutineId,
    name: String,
    ty: TypeId,
    /// The routines that are values so far. `nil` comes before them.
    members: Vec<RoutineId>,
    caller: Option<RoutineId>,
}

impl Checker<'_> {
    pub(super) fn invent_routine(&mut self, name: &str, span: Span) -> RoutineId {
        let routine = Routine {
            name: name.to_owned(),
            span,
            parent: Some(RoutineId::main()),
            is_invented: true,
            ..Routine::default()
        };
        self.program.routines.add(routine)
    }

    pub(super) fn invent_parameter(
        &mut self,
        routine: RoutineId,
        name: &str,
        ty: TypeId,
        role: Role,
    ) -> VarId {
        let variable = self.invent_variable(name, self.program.routines[routine].span, ty, role);
        self.program.variables[variable].owner = routine;
        match role {
            Role::Result => self.program.routines[routine].result = Some(variable),
            Role::Declared => {}
            _ => self.program.routines[routine].parameters.push(variable),
        }
        variable
    }

    /// Gives a routine the parameters of another from some position on, and its result.
    pub(super) fn copy_heading(&mut self, routine: RoutineId, model: RoutineId, first: usize) {
        let (model, mut pairs) = (&self.program.routines[model], BTreeMap::new());
        for original in model.parameters[first..]
            .iter()
            .chain(&model.result)
            .copied()
            .collect::<Vec<_>>()
        {
            let variable = &self.program.variables[original];
            let span = variable.span;
            let copy =
                self.invent_parameter(routine, &variable.name.clone(), variable.ty, variable.role);
            // What is asked of the copy is asked of the original.
            self.program.variables[copy].span = span;
            if self.turbo.by_address.contains(&original) {
                self.turbo.by_address.insert(copy);
            }
            self.copied
                .extend(self.copied.contains(&original).then_some(copy));
            if self.turbo.unchangeable.contains(&original) {
                self.turbo.unchangeable.insert(copy);
            }
            pairs.insert(original, copy);
        }
        self.turbo.open_strings.copy(&pairs);
    }

    pub(super) fn plain_call(
        &mut self,
        routine: RoutineId,
        arguments: Vec<Argument>,
        span: Span,
    ) -> Call {
        Call {
            id: self.program.calls.add(()),
            callee: Callee::Routine(routine),
            arguments,
            copies: Vec::new(),
            returns: Vec::new(),
            span,
        }
    }

    pub(super) fn call_statement(
        &mut self,
        routine: RoutineId,
        arguments: Vec<Argument>,
        span: Span,
    ) -> Stmt {
        Stmt {
            kind: StmtKind::Call(self.plain_call(routine, arguments, span)),
            span,
        }
    }

    /// A routine's own parameters from some position on, as arguments.
    pub(super) fn passed_on(&self, routine: RoutineId, first: usize) -> Vec<Argument> {
        let routine = &self.program.routines[routine];
        let argument = |&parameter: &VarId| match (
            self.program.variables[parameter].role,
            self.program.whole(parameter, routine.span),
        ) {
            (Role::VarParameter, place) => Argument::Var(place),
            (_, place) => Argument::Value(Expr::load(place)),
        };
        routine.parameters[first..].iter().map(argument).collect()
    }

    /// A call whose result, if it has one, is the caller's.
    pub(super) fn forwarding(
        &mut self,
        caller: RoutineId,
        callee: RoutineId,
        arguments: Vec<Argument>,
        span: Span,
    ) -> Stmt {
        let call = self.plain_call(callee, arguments, span);
        match self.program.routines[caller]
            .result
            .map(|result| self.program.whole(result, span))
        {
            Some(result) => {
                let (kind, ty) = (ExprKind::Call(call), result.ty);
                assign(result, Expr { kind, ty, span })
            }
            None => Stmt {
                kind: StmtKind::Call(call),
                span,
            },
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
        let span = selector.span;
        let mut arms = Vec::new();
        for (target, labels) in targets {
            let statement = self.forwarding(caller, target, self.passed_on(caller, first), span);
            let labels = labels
                .into_iter()
                .map(|label| Expr::ordinal(label, self.program.types.host(selector.ty), span));
            arms.push(Arm {
                notes: Notes::new(),
                labels: labels.collect(),
                ranges: Vec::new(),
                body: vec![statement],
            });
        }
        let fail = Stmt {
            kind: perform(
                "run_error",
                vec![Operand::As(integer(NOT_INITIALISED, span), TypeId::WORD)],
            ),
            span,
        };
        let kind = StmtKind::Case(Expr::load(selector), arms, Some(vec![fail]));
        self.program.routines[caller].body = vec![Stmt { kind, span }];
    }

    pub(super) fn add_member(&mut self, ty: TypeId, name: &str) -> i64 {
        let TypeKind::Enumeration(members) = &mut self.program.types.list[ty].kind else {
            unreachable!("only an enumeration has members");
        };
        members.push((name.to_owned(), Notes::new()));
        members.len() as i64 - 1
    }

    /// Whether two routines take and give the same, from some parameter on.
    pub(super) fn are_alike(&self, one: RoutineId, other: RoutineId, first: usize) -> bool {
        let (program, types) = (&self.program, &self.program.types);
        let outline = |routine: RoutineId| {
            let routine = &program.routines[routine];
            let variables = routine.parameters[first..]
                .iter()
                .chain(&routine.result)
                .map(|&id| (id, &program.variables[id]));
            variables.map(|(id, v)| {
                let (is_by_address, is_open_array) = (
                    self.turbo.by_address.contains(&id),
                    types.is_conformant(v.ty),
                );
                // The types that stand in for these have no class until the type section ends.
                let is_wrapped = is_open_array || is_by_address && v.ty != TypeId::POINTER;
                (
                    v.role,
                    is_by_address,
                    self.turbo.open_strings.is_open(id),
                    is_open_array,
                    types.class(if is_wrapped { types.inner(v.ty) } else { v.ty }),
                )
            })
        };
        outline(one).eq(outline(other))
    }

    fn signature_like(&mut self, model: RoutineId, name: &str) -> usize {
        let known = self
            .turbo
            .signatures
            .iter()
            .position(|signature| self.are_alike(signature.model, model, 0));
        if let Some(known) = known {
            self.pass_alike(self.turbo.signatures[known].model, model);
        }
        known.unwrap_or_else(|| {
            let ty = self.add_type(
                TypeKind::Enumeration(vec![("nil".to_owned(), Notes::new())]),
                self.program.routines[model].span,
            );
            self.turbo.signatures.push(Signature {
                model,
                name: name.to_owned(),
                ty,
                members: Vec::new(),
                caller: None,
            });
            self.turbo.signatures.len() - 1
        })
    }

    pub(super) fn routine_type(&mut self, name: &str, heading: &Heading) -> TypeId {
        let model = self.heading(&heading.name, heading, true);
        let signature = self.signature_like(model, name);
        self.turbo.signatures[signature].ty
    }

    pub(super) fn signature_of(&self, ty: TypeId) -> Option<usize> {
        self.turbo
            .signatures
            .iter()
            .position(|signature| signature.ty == self.program.types.resolve(ty))
    }

    /// How messages name a procedural type that has no name.
    pub(super) fn signature_name(&self, ty: TypeId) -> Option<&'static str> {
        let signature = self
            .turbo
            .signatures
            .iter()
            .find(|signature| signature.ty == ty)?;
        let is_function = self.program.routines[signature.model].result.is_some();
        Some(if is_function { "function" } else { "procedure" })
    }

    pub(super) fn named_routine(&mut self, source: &tree::Expr) -> Option<RoutineId> {
        let tree::ExprKind::Name(name) = &source.kind else {
            return None;
        };
        let Some(Meaning::Routine(routine)) = self.find(name) else {
            return None;
        };
        self.look_up(name);
        if self.program.routines[routine]
            .parent
            .is_some_and(|outer| !outer.is_main())
        {
            self.error(
                Code::BadArgument,
                name.span,
                format!(
                    "`{}` is inside another routine, so it cannot be a value",
                    name.text
                ),
            );
        }
        Some(routine)
    }

    pub(super) fn routine_value(&mut self, routine: RoutineId, span: Span) -> Expr {
        let at = self.signature_like(routine, "routine");
        let Signature { ty, members, .. } = &mut self.turbo.signatures[at];
        let (ty, known) = (*ty, members.iter().position(|&member| member == routine));
        members.extend(known.is_none().then_some(routine));
        let value = known.map_or_else(
            || self.add_member(ty, &self.program.routines[routine].name.clone()),
            |at| at as i64 + 1,
        );
        Expr::ordinal(value, ty, span)
    }

    /// A value, in which a variable that holds a function stands for itself.
    pub(super) fn bare_value(&mut self, source: &tree::Expr) -> Expr {
        let value = self.expression(source);
        match &value.kind {
            ExprKind::Call(call)
                if !matches!(
                    source.kind,
                    tree::ExprKind::Call(..) | tree::ExprKind::Apply(..)
                ) && self.turbo.signatures.iter().any(|signature| {
                    signature.caller.map(Callee::Routine) == Some(call.callee)
                }) && let Argument::Value(routine) = &call.arguments[0] =>
            {
                routine.clone()
            }
            _ => value,
        }
    }

    /// A value that is to be assigned to a variable of some type.
    pub(in crate::check) fn value_for(&mut self, ty: TypeId, source: &tree::Expr) -> Expr {
        if self.signature_of(ty).is_none() {
            let value = self.expression(source);
            return if self.is_pchar(ty) {
                self.as_pchar(value)
            } else {
                value
            };
        }
        let value = match self.named_routine(source) {
            Some(routine) => {
                let value = self.routine_value(routine, source.span);
                if self.signature_of(value.ty) != self.signature_of(ty) {
                    let name = &self.program.routines[routine].name;
                    let message = format!(
                        "`{name}` does not have the heading of {}",
                        self.describe(ty)
                    );
                    let wanted = self.program.types.list[ty].span;
                    self.error(Code::BadRoutineArgument, source.span, message)
                        .related(wanted, "that is here");
                    return crate::check::wrong(source.span);
                }
                value
            }
            None => self.bare_value(source),
        };
        match value.ty {
            TypeId::NIL => Expr::ordinal(0, self.program.types.host(ty), value.span),
            given if self.program.types.is_untyped_pointer(given) => converted(value, ty),
            _ => value,
        }
    }

    /// A variable that holds a function without parameters stands for a call of it.
    pub(super) fn called_if_function(&mut self, value: Expr) -> Expr {
        let model = self
            .signature_of(value.ty)
            .map(|at| &self.program.routines[self.turbo.signatures[at].model]);
        let span = value.span;
        match model.filter(|model| model.parameters.is_empty() && model.result.is_some()) {
            Some(_) => self
                .call_value(value, &[], span)
                .and_then(|call| self.call_result(call))
                .unwrap_or(crate::check::wrong(span)),
            None => value,
        }
    }

    pub(super) fn call_value(
        &mut self,
        routine: Expr,
        arguments: &[tree::Argument],
        span: Span,
    ) -> Option<Call> {
        let Some(at) = self.signature_of(routine.ty) else {
            self.mistyped(Code::WrongClass, &routine, "a routine");
            return None;
        };
        let Signature {
            model,
            ref name,
            ty,
            caller,
            ..
        } = self.turbo.signatures[at];
        let (stem, span_of_name) = (format!("call {name}"), routine.span);
        let text = self.diagnostics.source().text();
        let name = Name::new(
            &text[span_of_name.start..span_of_name.end],
            span_of_name,
            None,
        );
        let caller = caller.unwrap_or_else(|| {
            let caller = self.invent_routine(&stem, self.program.routines[model].span);
            self.invent_parameter(caller, "routine", ty, Role::ValueParameter);
            self.copy_heading(caller, model, 0);
            caller
        });
        self.turbo.signatures[at].caller = Some(caller);
        Some(self.turbo_call(
            caller,
            Some(Argument::Value(routine)),
            &name,
            arguments,
            span,
        ))
    }

    pub(super) fn exit_proc(&mut self, span: Span) -> Place {
        let variable = self.turbo.exit_proc.unwrap_or_else(|| {
            self.invent_parameter(
                RoutineId::main(),
                "ExitProc",
                TypeId::POINTER,
                Role::Declared,
            )
        });
        self.turbo.exit_proc = Some(variable);
        self.program.whole(variable, span)
    }

    /// Writes the function that takes `ExitProc` away and calls it.
    fn chain_exits(&mut self, exit_proc: VarId) {
        let span = self.program.routines[RoutineId::main()].span;
        let chain = self.invent_routine("next exit proc", span);
        let signature = self.signature_like(chain, "routine");
        // The signature is that of a procedure without parameters, which this is about to stop being.
        if self.turbo.signatures[signature].model == chain {
            let model = self.invent_routine("routine", span);
            (
                self.program.routines[model].is_prototype,
                self.turbo.signatures[signature].model,
            ) = (true, model);
        }
        let [next, result] = [
            ("next", TypeId::POINTER, Role::Declared),
            ("result", TypeId::BOOLEAN, Role::Result),
        ]
        .map(|(name, ty, role)| self.invent_parameter(chain, name, ty, role));
        let [next, result, exit_proc] =
            [next, result, exit_proc].map(|variable| self.program.whole(variable, span));
        let nil = Expr {
            kind: ExprKind::Literal(Literal::Nil),
            ty: TypeId::NIL,
            span,
        };
        let is_set = binary(
            Operator::Compare(Comparison::NotEqual),
            Expr::load(next.clone()),
            nil.clone(),
            TypeId::BOOLEAN,
        );
        let call = self.call_value(
            converted(
                Expr::load(next.clone()),
                self.turbo.signatures[signature].ty,
            ),
            &[],
            span,
        );
        let call = Vec::from_iter(call.map(|call| Stmt {
            kind: StmtKind::Call(call),
            span,
        }));
        let routine = &mut self.program.routines[chain];
        routine.notes.push(Note::Comment(
            "Runs the routine that `exit_proc` names, and says whether there was one.".to_owned(),
        ));
        routine.body = vec![
            assign(next, Expr::load(exit_proc.clone())),
            assign(exit_proc, nil),
            Stmt {
                kind: StmtKind::If(vec![(is_set.clone(), call)], Vec::new()),
                span,
            },
            assign(result, is_set),
        ];
        self.program.exit_chain = Some(chain);
    }

    /// Only now are all the routines known that a call can lead to.
    pub(super) fn finish_dispatchers(&mut self) {
        self.turbo
            .exit_proc
            .into_iter()
            .for_each(|variable| self.chain_exits(variable));
        for Signature {
            members, caller, ..
        } in std::mem::take(&mut self.turbo.signatures)
        {
            if let Some(caller) = caller {
                let routine = &self.program.routines[caller];
                let selector = self.program.whole(routine.parameters[0], routine.span);
                self.dispatch(
                    caller,
                    selector,
                    1,
                    members
                        .into_iter()
                        .zip((1..).map(|label| vec![label]))
                        .collect(),
                );
            }
        }
        self.finish_virtual_methods();
    }
}
