//! Calls of routines, methods and procedural values, with arguments that are made to alias.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, controlled},
    place::{Place, Usage, Wanted},
    scope::{Kind, Mode, Parameter, Routine, Variable},
    text::applied,
    types::Type,
};

/// Roughly how many statements a call may execute, over all rounds of the loops around it.
const CALL_BUDGET: usize = 400;

impl Generator {
    /// Adds to the block's cost `statements` for every round of the open loops.
    pub(super) fn charge(&mut self, statements: usize) {
        let cost = statements * self.rounds();
        self.block().routine.cost += cost;
    }

    fn rounds(&self) -> usize {
        4_usize.pow(self.context.loops)
    }

    fn pick_routine(&mut self, suits: impl Fn(&Routine) -> bool) -> Option<Routine> {
        let callable = self.routines.iter().filter(|routine| {
            suits(routine)
                && self.reach().allows(routine.reach)
                && routine.cost * self.rounds() <= CALL_BUDGET
        });
        let callable = Vec::from_iter(callable.cloned());
        self.pick_any(&callable)
    }

    /// A call that may stand anywhere in an expression, and its type.
    pub(super) fn function_call(&mut self, wanted: Wanted, depth: usize) -> Option<(String, Type)> {
        let may_act = self.has(Feature::SideEffects) && !self.context.forbids_effects;
        let function =
            self.pick_routine(|it| it.result.is_some_and(wanted) && (may_act || it.is_pure()))?;
        Some((self.call(&function, None, depth)?.0, function.result?))
    }

    pub(super) fn call_of(&mut self, ty: Type, depth: usize) -> Option<String> {
        Some(self.function_call(&|it| it == ty, depth.checked_sub(1)?)?.0)
    }

    pub(super) fn any_call(&mut self) -> Option<Statements> {
        let routine = self.pick_routine(|_| true)?;
        self.call_statement(&routine, None)
    }

    pub(super) fn indirect_call(&mut self) -> Option<Statements> {
        let routine = self.pick_routine(|it| matches!(it.kind, Kind::Indirect(_)))?;
        self.call_statement(&routine, None)
    }

    pub(super) fn recursive_call(&mut self) -> Option<Statements> {
        let routine = self.block().routine.clone();
        let depth = &routine.parameters.first()?.name;
        let call = self.call_statement(&routine, Some(&format!("{depth} - 1")))?;
        Some(vec![controlled(&format!("if {depth} > 0 then"), &call)])
    }

    /// Calls a routine, keeps or prints its result, and often prints what it was given.
    pub(super) fn call_statement(
        &mut self,
        routine: &Routine,
        recursion_depth: Option<&str>,
    ) -> Option<Statements> {
        let (call, passed) = self.call(routine, recursion_depth, 1)?;
        let mut statements = self.use_result(call, routine.result);
        for variable in passed {
            if self.chance(60) {
                statements.extend(self.show(&variable.name, variable.ty));
            }
        }
        Some(statements)
    }

    pub(super) fn use_result(&mut self, call: String, result: Option<Type>) -> Statements {
        let Some(ty) = result else {
            return vec![call];
        };
        let usage = match self.has(Feature::SideEffects) {
            true => Usage::Write,
            false => Usage::Fixed,
        };
        match self.place(ty, usage, 1) {
            Some(target) if self.chance(60) => vec![format!("{target} := {call}")],
            _ if call.ends_with(')') && self.chance(15) => vec![call],
            _ => self.with_temporary(ty.name(), |this, result| {
                let mut statements = vec![format!("{result} := {call}")];
                statements.extend(this.show(result, ty));
                statements
            }),
        }
    }

    /// The text of a call, and the variables that its arguments are part of.
    fn call(
        &mut self,
        routine: &Routine,
        recursion_depth: Option<&str>,
        depth: usize,
    ) -> Option<(String, Vec<Variable>)> {
        let mut passed = Vec::new();
        let callee = match routine.kind {
            Kind::Plain | Kind::Value(_) => routine.name.clone(),
            Kind::Indirect(ty) => self.place(ty, Usage::Read, 0)?,
            Kind::Method => {
                let usage = match routine.changes_arguments() {
                    true => Usage::Pass,
                    false => Usage::Read,
                };
                let object = self.aliased(&Type::is_object, usage, depth, &passed)?;
                passed.push(object.root);
                match &object.text[..] {
                    "Self" if routine.result.is_none() => routine.name.clone(),
                    object => format!("{object}.{}", routine.name),
                }
            }
        };
        let arguments = self.arguments(routine, recursion_depth, depth, &mut passed)?;
        Some((applied(&callee, &arguments, ", "), passed))
    }

    pub(super) fn arguments(
        &mut self,
        routine: &Routine,
        recursion_depth: Option<&str>,
        depth: usize,
        passed: &mut Vec<Variable>,
    ) -> Option<Vec<String>> {
        if recursion_depth.is_none() {
            self.charge(routine.cost);
        }
        self.scoped(|this| {
            // Whether a `const` parameter sees a later change of its argument is left open.
            this.context.forbids_effects |= routine.has(Mode::Const)
                || routine.has(Mode::Untyped) && !this.has(Feature::UntypedAliases);
            let argument = |parameter: &Parameter| match parameter.mode {
                Mode::Depth => Some(recursion_depth.unwrap_or("2").to_owned()),
                _ => this.argument(parameter, depth, passed),
            };
            routine.parameters.iter().map(argument).collect()
        })
    }

    fn argument(
        &mut self,
        &Parameter { mode, ty, .. }: &Parameter,
        depth: usize,
        passed: &mut Vec<Variable>,
    ) -> Option<String> {
        let fits = |actual: Type| actual.passes_for(ty);
        let place = match mode {
            Mode::Untyped => self.untyped_argument(ty, Usage::Pass)?,
            Mode::UntypedConst => self.untyped_argument(ty, Usage::Read)?,
            Mode::Var => self.aliased(&fits, Usage::Pass, depth, passed)?,
            _ if ty == Type::OpenArray || ty.is_object() => {
                return Some(self.aliased(&fits, Usage::Read, depth, passed)?.text);
            }
            _ => return self.value(ty, depth),
        };
        if !passed.iter().any(|other| other.name == place.root.name) {
            passed.push(place.root);
        }
        Some(place.text)
    }

    /// Where the seed asks for it, a variable that the callee can also reach in another way.
    fn aliased(
        &mut self,
        wanted: Wanted,
        usage: Usage,
        depth: usize,
        passed: &[Variable],
    ) -> Option<Place> {
        let roots = self.roots(wanted, usage);
        let is_passed = |root: &Variable| passed.iter().any(|other| other.name == root.name);
        let root = if !self.tries(Feature::Aliasing, 65) {
            self.pick_preferring(&roots, 100, |root| !is_passed(root) && !root.is_shared)
        } else if roots.iter().any(is_passed) {
            self.pick_preferring(&roots, 100, is_passed)
        } else {
            self.pick_preferring(&roots, 100, |root| root.is_shared)
        };
        Some(self.part_of(root?, wanted, usage, depth))
    }
}
