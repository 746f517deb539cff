//! Checks routines that are passed as arguments, and infers the parameter lists that
//! formal routines omit.

use crate::arena::Id;
use crate::check::Checker;
use crate::check::calls::callee;
use crate::check::library::classic::Predefined;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Callee, Expr, Function, Program, Role, Routine, RoutineId, Stmt, StmtKind, TypeId, VarId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};
use petgraph::unionfind::UnionFind;
use std::collections::{BTreeSet, HashMap};

#[derive(Default)]
pub(crate) struct Passings {
    /// The prototypes that have no parameter list.
    open: BTreeSet<RoutineId>,
    /// Each prototype, what was passed for it, and where.
    pairs: Vec<(RoutineId, RoutineId, Span)>,
    calls: Vec<(RoutineId, Name, Vec<Expr>, Span)>,
    wrappers: HashMap<(Function, TypeId, TypeId), RoutineId>,
}

impl Passings {
    pub fn leave_open(&mut self, prototype: RoutineId) {
        self.open.insert(prototype);
    }

    pub fn is_open(&self, heading: RoutineId) -> bool {
        self.open.contains(&heading)
    }

    pub fn call_later(&mut self, prototype: RoutineId, name: &Name, values: Vec<Expr>, span: Span) {
        self.calls.push((prototype, name.clone(), values, span));
    }

    fn join(&self, program: &Program) -> UnionFind<usize> {
        let mut classes = UnionFind::new(program.routines.len());
        let mut pending: Vec<_> = self.pairs.iter().map(|p| (p.0, p.1)).collect();
        while let Some((one, other)) = pending.pop() {
            if classes.union(one.index(), other.index()) {
                pending.extend(prototypes_among(program, one, other));
            }
        }
        classes
    }
}

impl Checker<'_> {
    pub fn pass(&mut self, prototype: RoutineId, source: &tree::Expr) -> Option<Callee> {
        let tree::ExprKind::Name(name) = &source.kind else {
            self.report.error(
                Code::BadRoutineArgument,
                source.span,
                "expected the name of a routine",
            );
            return None;
        };
        let callee = match self.look_up(name) {
            Meaning::Predefined(Predefined::Function(function)) => {
                self.report.extension(
                    Code::StandardRoutinePassed,
                    name.span,
                    "a standard function as an argument",
                );
                if self.rules.refuses_extensions {
                    return None;
                } else if self.rules.warns_of_pascal_6000_limits {
                    self.report.warning(
                        name.span,
                        "PASCAL 6000 would refuse a standard function as an argument",
                    );
                }
                Callee::Routine(self.wrap(function, name, prototype))
            }
            Meaning::Predefined(_) => {
                let message = format!("the standard routine `{}` cannot be passed", name.text);
                self.report
                    .error(Code::StandardRoutinePassed, name.span, message);
                return None;
            }
            meaning => callee(&self.program, &meaning).or_else(|| {
                self.wrong_class(name, &meaning, "a routine");
                None
            })?,
        };
        let actual = self.program.heading(callee);
        self.passings.pairs.push((prototype, actual, name.span));
        Some(callee)
    }

    /// A routine that calls a standard function, to be passed in its place.
    fn wrap(&mut self, function: Function, name: &Name, prototype: RoutineId) -> RoutineId {
        let (heading, span) = (&self.program.routines[prototype], name.span);
        let type_of = |&variable: &VarId| self.program.variables[variable].ty;
        let result = heading.result.as_ref().map_or(TypeId::REAL, type_of);
        let usual = match function {
            Function::Abs | Function::Sqr | Function::Succ | Function::Pred => result,
            Function::Odd | Function::Chr => TypeId::INTEGER,
            Function::Ord | Function::Card => TypeId::CHAR,
            _ => TypeId::REAL,
        };
        let operand = heading.parameters.first().map_or(usual, type_of);
        if let Some(&wrapper) = self.passings.wrappers.get(&(function, operand, result)) {
            return wrapper;
        }
        let wrapper = self.program.routines.add(Routine {
            name: name.key.clone(),
            span,
            parent: Some(RoutineId::main()),
            is_invented: true,
            ..Routine::default()
        });
        self.within(wrapper, |checker| {
            let x = checker.invent_variable("x", span, operand, Role::ValueParameter);
            let result = checker.invent_variable("result", span, result, Role::Result);
            let operand = Expr::load(checker.program.whole(x, span));
            let value = checker.standard_function(function, operand, span);
            let target = checker.program.whole(result, span);
            checker.require_assignable(Code::ResultMismatch, target.ty, &value);
            let (kind, routine) = (
                StmtKind::Assign(target, value),
                &mut checker.program.routines[wrapper],
            );
            (routine.parameters, routine.result) = (vec![x], Some(result));
            routine.body = vec![Stmt { kind, span }];
        });
        self.passings
            .wrappers
            .insert((function, operand, result), wrapper);
        wrapper
    }

    pub fn settle_passings(&mut self) {
        let classes = self.passings.join(&self.program);
        let class = |routine: RoutineId| classes.find(routine.index());
        let mut leaders = HashMap::new();
        let mut lists: HashMap<usize, Vec<TypeId>> = HashMap::new();
        for (id, routine) in self.program.routines.iter() {
            if routine.is_prototype {
                leaders.entry(class(id)).or_insert(id);
            }
            if !self.passings.is_open(id) {
                let types = routine
                    .parameters
                    .iter()
                    .map(|&p| self.program.variables[p].ty);
                lists.entry(class(id)).or_insert_with(|| types.collect());
            }
        }
        let calls = std::mem::take(&mut self.passings.calls);
        for (prototype, _, values, _) in &calls {
            let hosts = values.iter().map(|value| self.program.types.host(value.ty));
            lists
                .entry(class(*prototype))
                .or_insert_with(|| hosts.collect());
        }
        for routine in self.program.routines.ids() {
            self.program.routines[routine].class = leaders.get(&class(routine)).copied();
        }
        for prototype in self.passings.open.clone() {
            self.within(prototype, |checker| {
                for &ty in lists.get(&class(prototype)).into_iter().flatten() {
                    let x = checker.invent_variable("x", Span::default(), ty, Role::ValueParameter);
                    checker.program.routines[prototype].parameters.push(x);
                }
            });
        }
        for (prototype, name, values, span) in calls {
            let list = &lists[&class(prototype)];
            if self.count_is(list.len(), &name, &values, span) {
                for (&ty, value) in list.iter().zip(&values) {
                    self.require_assignable(Code::BadArgument, ty, value);
                }
            }
        }
        for (prototype, actual, span) in std::mem::take(&mut self.passings.pairs) {
            if let Err((code, problem)) = self.congruent(prototype, actual) {
                let (formal, actual) = (
                    &self.program.routines[prototype],
                    &self.program.routines[actual],
                );
                let message = format!(
                    "`{}` cannot be passed as `{}`: {problem}",
                    actual.name, formal.name
                );
                let formal = formal.span;
                self.report
                    .error(code, span, message)
                    .related(formal, "the parameter is here");
            }
        }
    }

    fn congruent(
        &self,
        prototype: RoutineId,
        actual: RoutineId,
    ) -> Result<(), (Code, &'static str)> {
        let (routines, variables) = (&self.program.routines, &self.program.variables);
        let (wanted, given, types) = (&routines[prototype], &routines[actual], &self.program.types);
        let alike = |(&one, &other): (&VarId, &VarId)| {
            let is_grouped_alike = !self.rules.compares_parameter_sections
                || self.parameters.section(one) == self.parameters.section(other);
            let is_passed_alike = is_grouped_alike
                && self.parameters.is_copied(one) == self.parameters.is_copied(other);
            let (one, other) = (&variables[one], &variables[other]);
            let is_unknown = types.is_error(one.ty) || types.is_error(other.ty);
            std::mem::discriminant(&one.role) == std::mem::discriminant(&other.role)
                && is_passed_alike
                && (self
                    .compatibility
                    .equivalent(&self.program.types, one.ty, other.ty)
                    || is_unknown)
        };
        let by_value = |&parameter: &VarId| variables[parameter].role == Role::ValueParameter;
        if wanted.result.is_some() != given.result.is_some() {
            Err((
                Code::BadRoutineArgument,
                "one is a procedure, the other a function",
            ))
        } else if !wanted.result.iter().zip(&given.result).all(alike) {
            Err((Code::ResultMismatch, "their result types differ"))
        } else if self.passings.is_open(prototype) && !given.parameters.iter().all(by_value) {
            let problem = "without a parameter list, it takes only routines with value parameters";
            Err((Code::ValueParameterExpected, problem))
        } else if wanted.parameters.len() != given.parameters.len()
            || !wanted.parameters.iter().zip(&given.parameters).all(alike)
        {
            Err((Code::BadRoutineArgument, "their parameters differ"))
        } else {
            let mut inner = prototypes_among(&self.program, prototype, actual).into_iter();
            inner.try_for_each(|(one, other)| self.congruent(one, other))
        }
    }
}

fn prototypes_among(
    program: &Program,
    one: RoutineId,
    other: RoutineId,
) -> Vec<(RoutineId, RoutineId)> {
    let role = |&parameter: &VarId| program.variables[parameter].role;
    let roles = |routine| program.routines[routine].parameters.iter().map(role);
    let pairs = roles(one).zip(roles(other)).filter_map(|pair| match pair {
        (Role::RoutineParameter(one), Role::RoutineParameter(other)) => Some((one, other)),
        _ => None,
    });
    pairs.collect()
}
