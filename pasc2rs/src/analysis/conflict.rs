//! Checks each call for variables that it reaches in two ways.
//!
//! Two kinds of conflict matter. In an alias, two names may be one variable, and only a place
//! keeps the meaning. In a mere clash of borrows they are distinct but Rust cannot tell, and a
//! copy will do.

use super::effects::{Touch, Variables, involved};
use super::exchange;
use super::plan::{Capture, Home, Mode, is_small};
use super::sharing::Solver;
use crate::model::{Argument, Call, Callee, Place, Role, Step, TypeId, VarId};
use std::collections::HashMap;

/// A `var` argument.
#[derive(Clone, Copy)]
struct Lent<'a> {
    position: usize,
    parameter: VarId,
    place: &'a Place,
    is_written: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Overlap {
    None,
    Clash,
    Alias,
}

/// What is worked out once a round.
#[derive(Default)]
struct Reach {
    /// The variables that a place of each class of types can lie in.
    places: HashMap<TypeId, Variables>,
    /// All that any routine that is passed can touch.
    formals: Touch,
}

impl Solver<'_> {
    pub(super) fn check_calls(&mut self) {
        self.plan.copies.clear();
        let (program, effects) = (self.program, self.effects);
        let mut reach = Reach::default();
        for (id, _) in program
            .bodies()
            .filter(|(_, routine)| routine.class.is_some())
        {
            let touch = self.expand(&effects.free[id], &mut reach);
            reach.formals.add(&touch);
        }
        // Callers come first, so that a chain of parameters falls in one round.
        for &routine in effects.groups.iter().flatten().rev() {
            for call in &effects.calls[routine] {
                self.check_captures(call);
                self.check_arguments(call, &mut reach);
            }
        }
    }

    /// The routine that is called and those that are passed must not borrow from each other.
    fn check_captures(&mut self, call: &Call) {
        let mut claims: HashMap<VarId, Mode> = HashMap::new();
        for callee in involved(call).filter(|_| involved(call).count() > 1) {
            let captures = match callee {
                Callee::Routine(routine) => self.plan.signatures[routine].captures.clone(),
                Callee::Formal(formal) => {
                    vec![(
                        Capture::Variable(formal),
                        self.plan.capture_mode(self.program, formal, false),
                    )]
                }
            };
            for (capture, mode) in captures {
                if let Capture::Variable(variable) = capture
                    && let Some(other) = claims.insert(variable, mode)
                    && mode.max(other) == Mode::Mutable
                {
                    let reason = "two of the routines in this call use it, and one changes it";
                    self.share(variable, call.span, reason);
                }
            }
        }
    }

    fn check_arguments(&mut self, call: &Call, reach: &mut Reach) {
        let program = self.program;
        let arguments = program.bindings(call).enumerate();
        let arguments = arguments.filter_map(|(position, (parameter, argument))| match argument {
            Argument::Var(place) => Some(Lent {
                position,
                parameter,
                place,
                is_written: self.effects.anywhere.writes.contains(parameter),
            }),
            _ => None,
        });
        let mut arguments: Vec<Lent> = arguments.collect();
        if arguments.is_empty() {
            return;
        }
        // What is large gets the first chance to be borrowed.
        arguments.sort_by_key(|lent| is_small(program, lent.place.ty));
        let touch = self.touched_by(call, reach);
        let callee = &program.routines[program.heading(call.callee)];
        let exchange = exchange::order_of_writes(program, callee);
        let (mut borrowed, mut copied) = (Vec::<Lent>::new(), Vec::new());
        for &lent in &arguments {
            let mode = self.plan.modes[lent.parameter];
            let is_addressable = self.plan.is_addressable(program, lent.place);
            if mode == Mode::Place {
                let class = program.types.class(program.variables[lent.parameter].ty);
                self.changed |= !is_addressable && self.plan.unaddressable.insert(class);
                continue;
            }
            let others = arguments
                .iter()
                .filter(|other| other.position != lent.position);
            let aliases: Vec<&Lent> = others
                .filter(|o| self.overlap(lent, **o, reach) == Overlap::Alias)
                .collect();
            let is_exchanged = !aliases.is_empty()
                && exchange.as_ref().is_some_and(|order| {
                    let is_plain = |o: &Lent| {
                        self.plan.modes[o.parameter] == Mode::Mutable
                            && order.contains(&o.position)
                            && program.types.same(o.place.ty, lent.place.ty)
                    };
                    is_plain(&lent) && aliases.iter().all(|other| is_plain(other))
                });
            let clashes = self.clashes_with_callee(call, lent)
                || borrowed
                    .iter()
                    .any(|&other| self.overlap(lent, other, reach) != Overlap::None);
            // `addressed` has shown that nothing else reaches an untyped argument.
            if program
                .types
                .is_untyped(program.variables[lent.parameter].ty)
            {
                match is_addressable && !clashes && aliases.is_empty() {
                    true => borrowed.push(lent),
                    false => copied.push(lent.position),
                }
                continue;
            }
            let name = &program.variables[lent.place.variable].name;
            let reason = if self
                .reach(lent.place, reach)
                .meets(touch.barred(lent.is_written))
            {
                match program.variables[lent.place.variable].role {
                    Role::Memory | Role::AddressSpace => format!(
                        "this is behind an address, and `{}` may reach it in another way",
                        callee.name
                    ),
                    Role::Heap => format!(
                        "this is in a `{name}`, which `{}` also reaches through a pointer",
                        callee.name
                    ),
                    _ => format!(
                        "this call passes `{name}`, which `{}` also reaches in another way",
                        callee.name
                    ),
                }
            } else if !aliases.is_empty() && !is_exchanged {
                "another argument of this call may be the same variable".to_owned()
            } else if mode == Mode::Value {
                continue;
            } else if is_addressable && !clashes && !is_exchanged {
                borrowed.push(lent);
                continue;
            } else if lent.is_written && self.seen_at_exit.contains(lent.place.variable) {
                format!("an exit procedure may look at `{name}` before a copy would be back")
            } else if is_small(program, lent.place.ty) || !is_addressable {
                copied.push(lent.position);
                continue;
            } else {
                format!("`{name}` cannot be borrowed during this call, nor cheaply copied")
            };
            self.share(lent.parameter, lent.place.span, &reason);
        }
        let written = exchange.unwrap_or_default();
        copied.sort_by_key(|position| (written.iter().position(|p| p == position), *position));
        self.plan.copies.insert(call.id, copied);
    }

    /// The variables that a parameter that is passed by place can lie in.
    fn behind<'r>(&self, parameter: VarId, reach: &'r mut Reach) -> &'r Variables {
        let (types, variables) = (&self.program.types, &self.program.variables);
        let class = types.class(variables[parameter].ty);
        reach.places.entry(class).or_insert_with(|| {
            let mut holders = HashMap::from([(class, true)]);
            if types.is_conformant(class) {
                holders.extend(
                    types
                        .list
                        .ids()
                        .filter(|&ty| types.index(ty).is_some())
                        .map(|array| (array, true)),
                );
            }
            let mut found = Variables::default();
            // A view of bytes or a resized string may lie in a variable of any type.
            let is_disguised = self.plan.unaddressable.contains(&class);
            let holding = self
                .addressed
                .iter()
                .filter(|&v| is_disguised || self.holds(variables[v].ty, &mut holders));
            holding.for_each(|variable| found.insert(variable));
            if let Some(space) = self
                .program
                .address_space
                .filter(|&it| self.addressed.contains(it))
            {
                found.add(&self.program.addressable().chain([space]).collect());
            }
            found
        })
    }

    fn holds(&self, ty: TypeId, known: &mut HashMap<TypeId, bool>) -> bool {
        let class = self.program.types.class(ty);
        known.get(&class).copied().unwrap_or_else(|| {
            let holds = self
                .program
                .types
                .parts(class)
                .into_iter()
                .any(|p| self.holds(p, known));
            known.insert(class, holds);
            holds
        })
    }

    fn reach(&self, place: &Place, reach: &mut Reach) -> Variables {
        let mut variables = Variables::default();
        variables.insert(place.variable);
        if self.plan.modes[place.variable] == Mode::Place {
            variables.add(self.behind(place.variable, reach));
        } else if self.program.address_space == Some(place.variable) {
            variables.add(&self.program.addressable().collect());
        }
        variables
    }

    /// Adds what is touched through places and formal routines.
    fn expand(&self, touch: &Touch, reach: &mut Reach) -> Touch {
        let mut expanded = touch.clone();
        for variable in touch.uses.without(&self.in_state).iter() {
            if self.plan.modes[variable] == Mode::Place {
                let behind = self.behind(variable, reach);
                expanded.uses.add(behind);
                if touch.writes.contains(variable) {
                    expanded.writes.add(behind);
                }
            } else if matches!(
                self.program.variables[variable].role,
                Role::RoutineParameter(_)
            ) {
                expanded.add(&reach.formals);
            }
        }
        expanded
    }

    /// What a call touches other than through its `var` arguments.
    fn touched_by(&self, call: &Call, reach: &mut Reach) -> Touch {
        let mut touch = Touch::default();
        for callee in involved(call) {
            match callee {
                Callee::Routine(routine) => touch.add(&self.effects.free[routine]),
                Callee::Formal(formal) => touch.record(formal, false),
            }
        }
        self.expand(&touch, reach)
    }

    fn is_in_state(&self, variable: VarId) -> bool {
        matches!(self.plan.homes[variable], Home::State | Home::Frame)
            || self.plan.modes[variable] == Mode::Place
    }

    /// Whether a variable is found by an index into the program's struct.
    fn takes_whole_state(&self, variable: VarId) -> bool {
        self.plan.modes[variable] == Mode::Place || self.program.address_space == Some(variable)
    }

    fn clashes_with_callee(&self, call: &Call, lent: Lent) -> bool {
        let variable = lent.place.variable;
        let clash = |mode: Mode| lent.is_written || mode == Mode::Mutable;
        let Callee::Routine(callee) = call.callee else {
            let class = self
                .plan
                .class(self.program, self.program.heading(call.callee));
            return class.takes_state && self.is_in_state(variable);
        };
        let signature = &self.plan.signatures[callee];
        let holds_it = |capture: Capture| match capture {
            Capture::Scope(owner) => {
                self.plan.homes[variable] == Home::Scope
                    && self.program.variables[variable].owner == owner
            }
            Capture::Variable(field) => {
                self.takes_whole_state(variable) && self.plan.homes[field] == Home::State
            }
            Capture::Frame(_) => false,
        };
        self.is_in_state(variable) && signature.state.is_some_and(clash)
            || signature
                .captures
                .iter()
                .any(|&(capture, mode)| holds_it(capture) && clash(mode))
    }

    fn overlap(&self, one: Lent, other: Lent, reach: &mut Reach) -> Overlap {
        let (a, b) = (one.place.variable, other.place.variable);
        let (homes, modes) = (&self.plan.homes, &self.plan.modes);
        if !one.is_written && !other.is_written {
            Overlap::None
        } else if a == b {
            let is_indexed = homes[a] == Home::Frame || modes[a] == Mode::Place;
            self.compare_steps(&one.place.steps, &other.place.steps, is_indexed)
        } else if self
            .reach(one.place, reach)
            .meets(&self.reach(other.place, reach))
        {
            Overlap::Alias
        } else if self.is_in_state(a)
            && self.is_in_state(b)
            && [a, b]
                .iter()
                .any(|&v| homes[v] != Home::State || self.takes_whole_state(v))
        {
            Overlap::Clash
        } else {
            Overlap::None
        }
    }

    /// Rust tells fields apart, but nothing that lies behind an index.
    fn compare_steps(&self, one: &[Step], other: &[Step], mut is_indexed: bool) -> Overlap {
        for pair in one.iter().zip(other) {
            match pair {
                (Step::Field(a), Step::Field(b)) if a != b => {
                    return match [a, b].map(|field| self.plan.is_overlaid(self.program, *field)) {
                        [true, true] => Overlap::Alias,
                        [false, false] if !is_indexed => Overlap::None,
                        _ => Overlap::Clash,
                    };
                }
                (Step::Index(a), Step::Index(b)) => {
                    let constants = self.program.ordinal(a).zip(self.program.ordinal(b));
                    if constants.is_some_and(|(a, b)| a != b) {
                        return Overlap::Clash;
                    }
                    is_indexed = true;
                }
                (Step::View(_), _) | (_, Step::View(_)) => break,
                // Addresses of different types may lead to a record and into it.
                (Step::Target(a), Step::Target(b))
                    if !self.program.types.same(
                        self.program.types.inner(a.ty),
                        self.program.types.inner(b.ty),
                    ) =>
                {
                    break;
                }
                (Step::Target(_), _) => is_indexed = true,
                _ => {}
            }
        }
        Overlap::Alias
    }
}
