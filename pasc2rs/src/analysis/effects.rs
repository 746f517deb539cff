//! What each routine reads, writes and jumps to outside itself, through all that it calls.

use crate::arena::{Arena, Id};
use crate::model::walk::{self, Access, Event};
use crate::model::{Argument, Call, Callee, LabelId, Program, Role, RoutineId, VarId};
use fixedbitset::FixedBitSet;
use petgraph::graph::{DiGraph, NodeIndex};
use std::collections::BTreeSet;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Variables(FixedBitSet);

impl Variables {
    pub fn insert(&mut self, variable: VarId) {
        self.0.grow_and_insert(variable.index());
    }

    pub fn remove(&mut self, variable: VarId) {
        if self.contains(variable) {
            self.0.remove(variable.index());
        }
    }

    pub fn contains(&self, variable: VarId) -> bool {
        self.0.contains(variable.index())
    }

    pub fn add(&mut self, other: &Self) {
        self.0.union_with(&other.0);
    }

    pub fn len(&self) -> usize {
        self.0.count_ones(..)
    }

    pub fn meets(&self, other: &Self) -> bool {
        !self.0.is_disjoint(&other.0)
    }

    pub fn count_in(&self, other: &Self) -> usize {
        self.0.intersection_count(&other.0)
    }

    pub fn iter(&self) -> impl Iterator<Item = VarId> {
        self.0.ones().map(VarId::at)
    }

    pub fn without(&self, other: &Self) -> Self {
        let mut rest = self.clone();
        rest.0.difference_with(&other.0);
        rest
    }
}

impl FromIterator<VarId> for Variables {
    fn from_iter<I: IntoIterator<Item = VarId>>(variables: I) -> Self {
        let mut all = Self::default();
        variables
            .into_iter()
            .for_each(|variable| all.insert(variable));
        all
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Touch {
    /// Read or written.
    pub uses: Variables,
    pub writes: Variables,
}

impl Touch {
    pub fn record(&mut self, variable: VarId, writes: bool) {
        self.uses.insert(variable);
        if writes {
            self.writes.insert(variable);
        }
    }

    pub fn add(&mut self, other: &Self) {
        self.uses.add(&other.uses);
        self.writes.add(&other.writes);
    }

    /// The variables that cannot be read, or written, while this goes on.
    pub fn barred(&self, writing: bool) -> &Variables {
        if writing { &self.uses } else { &self.writes }
    }
}

pub(crate) struct Effects<'a> {
    /// What a routine touches and does not own. Passing a routine counts as calling it.
    pub free: Arena<RoutineId, Touch>,
    pub jumps: Arena<RoutineId, BTreeSet<LabelId>>,
    pub calls: Arena<RoutineId, Vec<&'a Call>>,
    /// The routines that each one calls or passes.
    pub callees: Arena<RoutineId, BTreeSet<RoutineId>>,
    /// The routines with bodies, in groups that call each other, callees first.
    pub groups: Vec<Vec<RoutineId>>,
    /// Also through a routine that is passed.
    pub recursive: Arena<RoutineId, bool>,
    /// Whether a routine may touch a file, halt or jump out, so that output shows when it ran.
    pub noticeable: Arena<RoutineId, bool>,
    /// Every variable that anything mentions or writes.
    pub anywhere: Touch,
}

/// The routine that a call names, and those that it passes.
pub(crate) fn involved(call: &Call) -> impl Iterator<Item = Callee> {
    let passed = call.arguments.iter().filter_map(|argument| match argument {
        Argument::Routine(routine) => Some(*routine),
        _ => None,
    });
    std::iter::once(call.callee).chain(passed)
}

impl<'a> Effects<'a> {
    pub fn of(program: &'a Program) -> Self {
        let routines = &program.routines;
        let mut effects = Self {
            free: routines.table(),
            jumps: routines.table(),
            calls: routines.table(),
            callees: routines.table(),
            groups: Vec::new(),
            recursive: routines.table(),
            noticeable: routines.map(|_, routine| routine.is_prototype),
            anywhere: Touch::default(),
        };
        for (id, routine) in program.bodies() {
            walk::statements(&routine.body, &mut |event| effects.see(program, id, event));
        }
        for (id, routine) in program.bodies().filter(|(_, routine)| routine.is_external) {
            effects.noticeable[id] = true;
            for &variable in routine.parameters.iter().chain(&routine.result) {
                effects.anywhere.record(
                    variable,
                    program.variables[variable].role != Role::ValueParameter,
                );
            }
        }
        effects.follow_var_arguments(program);
        effects.follow_addresses(program);
        effects.order(program);
        effects.propagate(program);
        effects
    }

    fn touch(&mut self, program: &Program, routine: RoutineId, variable: VarId, writes: bool) {
        if program.variables[variable].role == Role::Fixed {
            return;
        }
        self.anywhere.record(variable, writes);
        if program.variables[variable].owner != routine {
            self.free[routine].record(variable, writes);
        }
    }

    fn see(&mut self, program: &Program, routine: RoutineId, event: Event<'a>) {
        match event {
            Event::Access(place, access) => {
                self.touch(program, routine, place.variable, access != Access::Read);
                self.noticeable[routine] |= place.touches_file(program);
            }
            Event::Goto(label) if program.labels[label].owner != routine => {
                self.jumps[routine].insert(label);
                self.noticeable[routine] = true;
            }
            Event::Effect => {
                self.noticeable[routine] = true;
                // The runtime may use its own variables, which a parameter can reach by their address.
                for region in &program.regions {
                    if let Role::Setting(_) = program.variables[region.variable].role {
                        self.touch(program, routine, region.variable, true);
                    }
                }
            }
            Event::Address(_) | Event::Bytes(_) | Event::Goto(_) | Event::Label(_) => {}
            Event::Call(call) => {
                self.calls[routine].push(call);
                self.noticeable[routine] |= matches!(call.callee, Callee::Formal(_));
                for callee in involved(call) {
                    match callee {
                        Callee::Routine(callee) => drop(self.callees[routine].insert(callee)),
                        Callee::Formal(formal) => self.touch(program, routine, formal, false),
                    }
                }
            }
        }
    }

    /// A `var` argument is written if its parameter is.
    fn follow_var_arguments(&mut self, program: &Program) {
        let mut arguments: Arena<VarId, Vec<(RoutineId, VarId)>> = program.variables.table();
        for (caller, calls) in self.calls.iter() {
            for (parameter, argument) in calls.iter().flat_map(|call| program.bindings(call)) {
                if let Argument::Var(place) = argument {
                    arguments[parameter].push((caller, place.variable));
                }
            }
        }
        for (id, variable) in program.variables.iter() {
            for &(caller, argument) in &arguments[id] {
                self.touch(program, caller, argument, false);
            }
            // Routines that are passed must all be called alike.
            if variable.role == Role::VarParameter
                && program.routines[variable.owner].class.is_some()
            {
                self.anywhere.writes.insert(id);
            }
        }
        let mut written: Vec<VarId> = self.anywhere.writes.iter().collect();
        while let Some(parameter) = written.pop() {
            for (caller, argument) in std::mem::take(&mut arguments[parameter]) {
                self.touch(program, caller, argument, true);
                written.push(argument);
            }
        }
    }

    /// To follow an address is to touch all that has one.
    fn follow_addresses(&mut self, program: &Program) {
        let Some(space) = program.address_space else {
            return;
        };
        let regions = program.addressable().collect();
        let follow = |touch: &mut Touch| {
            for variables in [&mut touch.uses, &mut touch.writes] {
                if variables.contains(space) {
                    variables.add(&regions);
                }
            }
        };
        program
            .routines
            .ids()
            .for_each(|routine| follow(&mut self.free[routine]));
        follow(&mut self.anywhere);
    }

    fn order(&mut self, program: &Program) {
        let node = |routine: RoutineId| NodeIndex::new(routine.index());
        let mut graph = DiGraph::<(), ()>::new();
        for _ in program.routines.ids() {
            graph.add_node(());
        }
        for (caller, callees) in self.callees.iter() {
            graph.extend_with_edges(callees.iter().map(|&callee| (node(caller), node(callee))));
        }
        let groups = |graph: &DiGraph<(), ()>| -> Vec<Vec<RoutineId>> {
            let members =
                |group: Vec<NodeIndex>| group.iter().map(|n| RoutineId::at(n.index())).collect();
            petgraph::algo::kosaraju_scc(graph)
                .into_iter()
                .map(members)
                .collect()
        };
        self.groups = groups(&graph);
        self.groups
            .retain(|group| !program.routines[group[0]].is_prototype);
        for (id, routine) in program.bodies() {
            graph.extend_with_edges(routine.class.map(|class| (node(class), node(id))));
            for call in self.calls[id]
                .iter()
                .filter(|call| matches!(call.callee, Callee::Formal(_)))
            {
                let class = program.routines[program.heading(call.callee)].class;
                graph.extend_with_edges(class.map(|class| (node(id), node(class))));
            }
        }
        for group in groups(&graph) {
            for &routine in &group {
                self.recursive[routine] =
                    group.len() > 1 || self.callees[routine].contains(&routine);
            }
        }
    }

    fn propagate(&mut self, program: &Program) {
        let mut owned: Arena<RoutineId, Vec<VarId>> = program.routines.table();
        for (id, variable) in program.variables.iter() {
            owned[variable.owner].push(id);
        }
        let (free, jumps, callees) = (&mut self.free, &mut self.jumps, &self.callees);
        until_stable(&self.groups, callees, |routine| {
            let mut touch = std::mem::take(&mut free[routine]);
            let mut labels = std::mem::take(&mut jumps[routine]);
            let before = touch.uses.len() + touch.writes.len() + labels.len();
            for &callee in &callees[routine] {
                touch.add(&free[callee]);
                labels.extend(
                    jumps[callee]
                        .iter()
                        .filter(|&&l| program.labels[l].owner != routine),
                );
            }
            for &variable in &owned[routine] {
                touch.uses.remove(variable);
                touch.writes.remove(variable);
            }
            let grew = touch.uses.len() + touch.writes.len() + labels.len() > before;
            (free[routine], jumps[routine]) = (touch, labels);
            grew
        });
        let noticeable = &mut self.noticeable;
        until_stable(&self.groups, callees, |routine| {
            callees[routine].iter().any(|&callee| noticeable[callee])
                && !std::mem::replace(&mut noticeable[routine], true)
        });
    }
}

/// Updates every routine after its callees, and again whenever `update` says that one changed.
pub(crate) fn until_stable(
    groups: &[Vec<RoutineId>],
    callees: &Arena<RoutineId, BTreeSet<RoutineId>>,
    mut update: impl FnMut(RoutineId) -> bool,
) {
    let mut callers: Arena<RoutineId, Vec<RoutineId>> = callees.table();
    for group in groups {
        let mut pending: BTreeSet<RoutineId> = group.iter().copied().collect();
        for &caller in group {
            for &callee in callees[caller]
                .iter()
                .filter(|callee| pending.contains(callee))
            {
                callers[callee].push(caller);
            }
        }
        // Sweeping in the order of declaration meets most callees before their callers.
        let mut last = RoutineId::main();
        while let Some(&routine) = pending.range(last..).next().or(pending.first()) {
            pending.remove(&routine);
            last = routine;
            if update(routine) {
                pending.extend(callers[routine].iter().filter(|&&caller| caller != routine));
            }
        }
    }
}
