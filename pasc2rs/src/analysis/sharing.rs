//! Starts with every variable and parameter on its top rung, and moves down those that Rust
//! could not borrow, until every call is free of conflict. Nothing ever moves back up.

use super::effects::{Effects, Variables};
use super::plan::{Callable, Home, Mode, Plan};
use crate::arena::Arena;
use crate::diagnostic::Diagnostics;
use crate::model::{Argument, Binding, Form, Program, Role, RoutineId, VarId, Variable, Watch};
use crate::source::Span;
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// The most variables of one routine that a nested routine takes one by one.
const MOST_CAPTURES: usize = 4;

pub(super) struct Solver<'a> {
    pub program: &'a Program,
    pub effects: &'a Effects<'a>,
    pub plan: Plan,
    pub fallbacks: &'a mut Diagnostics,
    pub bottom_rungs: bool,
    /// The variables whose home is `State`.
    pub in_state: Variables,
    /// The variables that are passed by place, whole or in part.
    pub addressed: Variables,
    /// What an exit procedure may look at, and the `var` parameters that may stand for it.
    pub seen_at_exit: Variables,
    /// The classes whose routines must not borrow anything mutably.
    pub reentrant: BTreeSet<RoutineId>,
    /// Whether this round has moved anything down.
    pub changed: bool,
    /// The variables that are passed for each `var` parameter, and where.
    arguments: Arena<VarId, Vec<(VarId, Span)>>,
    /// The routines and prototypes of each class.
    pub members: BTreeMap<RoutineId, Vec<RoutineId>>,
}

pub(super) fn solve(
    program: &Program,
    effects: &Effects,
    plan: Plan,
    bottom_rungs: bool,
    fallbacks: &mut Diagnostics,
) -> Plan {
    let mut solver = Solver {
        program,
        effects,
        plan,
        fallbacks,
        bottom_rungs,
        in_state: Variables::default(),
        addressed: Variables::default(),
        seen_at_exit: Variables::default(),
        reentrant: BTreeSet::new(),
        changed: true,
        arguments: program.variables.table(),
        members: BTreeMap::new(),
    };
    solver.index();
    solver.follow_exit_procedures();
    solver.start();
    while std::mem::take(&mut solver.changed) {
        solver.sign_routines();
        solver.choose_callables();
        solver.check_calls();
    }
    solver.plan
}

impl Solver<'_> {
    fn index(&mut self) {
        let calls = self.effects.calls.iter().flat_map(|(_, calls)| calls);
        for (parameter, argument) in calls.flat_map(|call| self.program.bindings(call)) {
            if let Argument::Var(place) = argument {
                self.arguments[parameter].push((place.variable, place.span));
            }
        }
        for (id, routine) in self.program.routines.iter() {
            if let Some(class) = routine.class {
                self.members.entry(class).or_default().push(id);
            }
        }
    }

    fn follow_exit_procedures(&mut self) {
        let Some(chain) = self.program.exit_chain else {
            return;
        };
        let seen = &mut self.seen_at_exit;
        seen.add(&self.effects.free[chain].uses);
        let mut known = 0;
        while known < seen.len() {
            known = seen.len();
            for (parameter, arguments) in self.arguments.iter() {
                if arguments
                    .iter()
                    .any(|&(argument, _)| seen.contains(argument))
                {
                    seen.insert(parameter);
                }
            }
        }
    }

    fn start(&mut self) {
        let program = self.program;
        let captured = self.captured();
        if program.form == Form::Declarations {
            self.keep_state();
        }
        self.accept_closures();
        self.house_regions();
        if self.bottom_rungs {
            self.need_state();
            for (id, variable) in program
                .variables
                .iter()
                .filter(|(id, _)| self.effects.anywhere.uses.contains(*id))
            {
                let is_global = variable.owner.is_main()
                    && !matches!(
                        variable.role,
                        Role::Counter | Role::Temporary | Role::Setting(_)
                    );
                if is_global || captured.contains(id) || variable.role == Role::VarParameter {
                    self.share(id, variable.span, "every bottom rung was asked for");
                }
                if variable.role == Role::ValueParameter {
                    self.plan.modes[id] = Mode::Value;
                }
            }
            return;
        }
        let is_global = |&v: &VarId| program.variables[v].owner.is_main();
        let is_standard = |v| {
            matches!(
                program.variables[v].role,
                Role::File(Binding::Input | Binding::Output)
            )
        };
        let mut passed = program
            .bodies()
            .filter(|(_, routine)| routine.class.is_some());
        if captured.iter().any(|v| is_global(&v) && !is_standard(v))
            || passed.any(|(id, _)| self.effects.free[id].uses.iter().any(|v| is_global(&v)))
            || !self.plan.framed.is_empty()
        {
            self.need_state();
        }
        if program.watch == Watch::None {
            self.gather_scopes(&captured);
        }
    }

    /// Keeps global variables between calls from Rust, and heaps too if Rust sees a pointer.
    fn keep_state(&mut self) {
        let (program, types) = (self.program, &self.program.types);
        let is_global =
            |variable: &Variable| variable.owner.is_main() && variable.role == Role::Declared;
        let globals: Vec<VarId> = program
            .variables
            .iter()
            .filter(|(_, v)| is_global(v))
            .map(|(id, _)| id)
            .collect();
        let routines = program
            .exports
            .iter()
            .map(|export| &program.routines[export.declared]);
        let shown = routines.flat_map(|routine| routine.parameters.iter().chain(&routine.result));
        let mut shown = shown
            .map(|&id| &program.variables[id])
            .filter(|v| !matches!(v.role, Role::RoutineParameter(_)));
        if !globals.is_empty() || shown.any(|variable| types.holds_pointer(variable.ty)) {
            self.need_state();
            self.plan.keeps_state = true;
            for global in globals {
                self.plan.homes[global] = Home::State;
                self.in_state.insert(global);
            }
        }
    }

    /// An address is looked up in the program's struct, so all that has one lives there.
    fn house_regions(&mut self) {
        let Some(space) = self.program.address_space else {
            return;
        };
        self.need_state();
        for variable in self.program.addressable().chain([space]) {
            self.plan.homes[variable] = Home::State;
            self.in_state.insert(variable);
        }
    }

    /// Rust may pass a closure for any formal routine that it can reach.
    fn accept_closures(&mut self) {
        let program = self.program;
        for &id in program
            .exports
            .iter()
            .flat_map(|export| &program.routines[export.declared].parameters)
        {
            if let Role::RoutineParameter(prototype) = program.variables[id].role
                && let Some(class) = program.routines[prototype].class
            {
                self.plan.classes[class].callable = Callable::Fn;
            }
        }
    }

    /// The variables that a routine other than their owner uses.
    fn captured(&self) -> Variables {
        let mut captured = Variables::default();
        for (_, touch) in self.effects.free.iter() {
            captured.add(&touch.uses);
        }
        captured
    }

    fn need_state(&mut self) {
        if !std::mem::replace(&mut self.plan.has_state, true) {
            for variable in self.captured().iter() {
                if self.program.variables[variable].owner.is_main() {
                    self.plan.homes[variable] = Home::State;
                    self.in_state.insert(variable);
                }
            }
        }
    }

    fn gather_scopes(&mut self, captured: &Variables) {
        let variables = &self.program.variables;
        let fits = |&v: &VarId| {
            matches!(variables[v].role, Role::Declared | Role::ValueParameter)
                && self.plan.modes[v] == Mode::Value
        };
        let (mut crowded, mut closed_over) = (BTreeSet::new(), BTreeSet::new());
        for (id, routine) in self.program.bodies() {
            let mut counts = HashMap::new();
            for variable in self.effects.free[id]
                .uses
                .without(&self.in_state)
                .iter()
                .filter(fits)
            {
                *counts.entry(variables[variable].owner).or_insert(0) += 1;
            }
            for (owner, count) in counts {
                if routine.class.is_some() {
                    closed_over.insert(owner);
                } else if count > MOST_CAPTURES {
                    crowded.insert(owner);
                }
            }
        }
        let gathered: Vec<VarId> = captured.iter().filter(fits).collect();
        for variable in gathered {
            let owner = variables[variable].owner;
            if crowded.contains(&owner) && !closed_over.contains(&owner) {
                self.plan.homes[variable] = Home::Scope;
            }
        }
    }

    /// Moves a variable to the rung on which any number of names can reach it at once.
    pub fn share(&mut self, variable: VarId, span: Span, reason: &str) {
        let mut pending = vec![(variable, span, reason.to_owned())];
        while let Some((id, span, reason)) = pending.pop() {
            let variable = &self.program.variables[id];
            let outcome = match variable.role {
                Role::VarParameter if self.plan.modes[id] == Mode::Place => continue,
                // One that may have another name has become a pointer. Any other can be a copy.
                Role::VarParameter if self.program.types.is_untyped(variable.ty) => continue,
                Role::VarParameter => {
                    for parameter in self.counterparts(id) {
                        self.plan.modes[parameter] = Mode::Place;
                        for &(argument, span) in &self.arguments[parameter] {
                            self.addressed.insert(argument);
                            let reason = format!("it is passed as `{}`, by place", variable.name);
                            pending.push((argument, span, reason));
                        }
                    }
                    "is passed by place"
                }
                Role::RoutineParameter(prototype) => {
                    let class = self.program.routines[prototype].class.unwrap_or(prototype);
                    self.changed |= self.reentrant.insert(class);
                    continue;
                }
                _ if matches!(self.plan.homes[id], Home::State | Home::Frame) => continue,
                _ if variable.owner.is_main() => {
                    self.plan.homes[id] = Home::State;
                    self.in_state.insert(id);
                    "is a field of the program's struct"
                }
                _ => {
                    (self.plan.homes[id], self.plan.modes[id]) = (Home::Frame, Mode::Value);
                    self.plan.framed.insert(variable.owner);
                    "lives in a stack of frames"
                }
            };
            self.need_state();
            self.changed = true;
            if !self.bottom_rungs && !matches!(variable.role, Role::Heap | Role::Memory) {
                self.fallbacks
                    .note(span, format!("`{}` {outcome}: {reason}", variable.name));
            }
        }
    }

    /// A parameter, and those in its position throughout its routine's class.
    fn counterparts(&self, parameter: VarId) -> Vec<VarId> {
        let routines = &self.program.routines;
        let owner = &routines[self.program.variables[parameter].owner];
        let position = owner.parameters.iter().position(|&p| p == parameter);
        match owner.class.zip(position) {
            Some((class, at)) => self.members[&class]
                .iter()
                .map(|&m| routines[m].parameters[at])
                .collect(),
            None => vec![parameter],
        }
    }

    fn choose_callables(&mut self) {
        for (leader, members) in self.members.clone() {
            let mut class = self.plan.classes[leader];
            let is_reentrant = self.reentrant.contains(&leader);
            for member in members {
                let signature = self.plan.signatures[member].clone();
                // A closure from Rust needs the struct to reach a place.
                let mut parameters = self.program.routines[member].parameters.iter();
                class.takes_state |= !self.program.exports.is_empty()
                    && parameters.any(|&id| self.plan.modes[id] == Mode::Place);
                class.takes_state |= signature.state.is_some();
                for (capture, mode) in signature.captures {
                    let needs = if mode == Mode::Mutable {
                        Callable::FnMut
                    } else {
                        Callable::Fn
                    };
                    class.callable = class.callable.max(needs);
                    if let (super::Capture::Variable(variable), Mode::Mutable, true) =
                        (capture, mode, is_reentrant)
                    {
                        let routine = &self.program.routines[member];
                        let reason = format!(
                            "`{}` changes it, and is passed on twice at once",
                            routine.name
                        );
                        self.share(variable, routine.span, &reason);
                    }
                }
            }
            if is_reentrant {
                class.callable = class.callable.min(Callable::Fn);
            }
            self.changed |= class != std::mem::replace(&mut self.plan.classes[leader], class);
        }
    }
}
