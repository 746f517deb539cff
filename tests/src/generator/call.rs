//! Calls and their arguments, which are made to alias where the seed asks for it.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, controlled},
    place::Usage,
    scope::{Parameter, Routine, Variable},
    types::Type,
};

/// Roughly how many statements a call may execute, over all rounds of the loops around it.
const CALL_BUDGET: usize = 400;
/// The guess for a routine that is not known yet: a formal one, or one that is still open.
pub(super) const UNKNOWN_COST: usize = 30;

pub(super) fn depth_name(level: usize) -> String {
    format!("depth{level}")
}

impl Routine {
    /// Whether it can change only its `var` arguments, and none of those is fragile.
    fn is_contained(&self) -> bool {
        let is_harmless = |parameter: &Parameter| match parameter {
            Parameter::Var(ty) => !ty.is_fragile(),
            Parameter::Routine(_) => false,
            Parameter::Value(_) | Parameter::Depth => true,
        };
        !self.reach.writes_outside() && self.signature.parameters.iter().all(is_harmless)
    }

    fn is_pure(&self) -> bool {
        let mut parameters = self.signature.parameters.iter();
        self.is_contained()
            && !self.reach.prints
            && !parameters.any(|parameter| matches!(parameter, Parameter::Var(_)))
    }
}

impl Generator {
    /// Adds to the block's cost `statements` for every round of the open loops.
    pub(super) fn charge(&mut self, statements: usize) {
        let cost = statements * self.rounds();
        self.block().routine.cost += cost;
    }

    fn rounds(&self) -> usize {
        3_usize.pow(self.context.loops)
    }

    fn may_call(&self, routine: &Routine) -> bool {
        !self.context.forbids_calls
            && self.reach().allows(routine.reach)
            && (!self.context.holds_fragile || routine.is_contained())
    }

    pub(super) fn callable_routines(&self) -> Vec<Routine> {
        let mut routines = self.routines.clone();
        routines.retain(|routine| {
            self.may_call(routine) && routine.cost * self.rounds() <= CALL_BUDGET
        });
        routines
    }

    /// A call that may stand anywhere in an expression.
    pub(super) fn function_call(&mut self, ty: Type, depth: usize) -> Option<String> {
        let mut functions = self.callable_routines();
        functions.retain(|function| {
            function.signature.result == Some(ty)
                && (self.has(Feature::SideEffects) || function.is_pure())
        });
        let function = self.pick_any(&functions)?;
        Some(self.call(&function, None, depth)?.0)
    }

    pub(super) fn any_call(&mut self) -> Option<Statements> {
        let routine = self.pick_any(&self.callable_routines())?;
        self.call_statement(&routine, None)
    }

    /// Calls the current routine, or one around it, with a smaller depth.
    pub(super) fn recursive_call(&mut self) -> Option<Statements> {
        let mut levels: Vec<_> = (self.reach().reads_from..=self.level()).collect();
        levels.retain(|&level| {
            let block = &self.blocks[level];
            block.recursive_calls_left > 0 && self.may_call(&block.routine)
        });
        let level = self.pick_any(&levels).filter(|_| self.context.loops == 0)?;
        let routine = Routine {
            cost: UNKNOWN_COST,
            ..self.blocks[level].routine.clone()
        };
        let depth = depth_name(level);
        let call = self.call_statement(&routine, Some(&format!("{depth} - 1")))?;
        self.blocks[level].recursive_calls_left -= 1;
        Some(vec![controlled(&format!("if {depth} > 0 then"), &call)])
    }

    /// Calls a routine, keeps or prints its result, and often prints what it was given.
    pub(super) fn call_statement(
        &mut self,
        routine: &Routine,
        depth: Option<&str>,
    ) -> Option<Statements> {
        let (call, passed) = self.call(routine, depth, 1)?;
        let mut statements = match routine.signature.result {
            None => vec![call],
            Some(ty) => self.use_result(&call, ty),
        };
        for variable in passed {
            if !variable.ty.is_file() && self.chance(50) {
                statements.extend(self.show(&variable.name, variable.ty));
            }
        }
        Some(statements)
    }

    fn use_result(&mut self, call: &str, ty: Type) -> Statements {
        let any_order = self.has(Feature::SideEffects);
        let usage = if any_order {
            Usage::Write
        } else {
            Usage::Fixed
        };
        match self.place(ty, usage, 1) {
            Some(target) if any_order && ty == Type::Integer && self.chance(60) => {
                let (left, right) = self.pick(&[(call, target.as_str()), (&target, call)]);
                vec![format!("{target} := ({left} - {right}) mod 1000")]
            }
            Some(target) if !self.reach().prints || self.chance(50) => {
                vec![format!("{target} := {call}")]
            }
            _ => self.with_temporary(ty, |this, result| {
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
        let mut arguments = Vec::new();
        let mut passed = Vec::new();
        for parameter in &routine.signature.parameters {
            arguments.push(match parameter {
                Parameter::Depth => match recursion_depth {
                    Some(smaller) => smaller.to_owned(),
                    None => self.rng.u8(1..=2).to_string(),
                },
                Parameter::Var(ty) => {
                    self.variable_argument(*ty, Usage::Pass, depth, &mut passed)?
                }
                Parameter::Value(ty) if !ty.is_scalar() && self.tries(Feature::Aliasing, 60) => {
                    self.variable_argument(*ty, Usage::Read, depth, &mut passed)?
                }
                Parameter::Value(ty) => self.value(*ty, depth)?,
                Parameter::Routine(signature) => {
                    let mut actuals = self.callable_routines();
                    actuals.retain(|actual| actual.signature == *signature);
                    let actual = self.pick_any(&actuals)?;
                    self.charge(2 * actual.cost);
                    actual.name
                }
            });
        }
        self.charge(routine.cost);
        let text = if arguments.is_empty() {
            routine.name.clone()
        } else {
            format!("{}({})", routine.name, arguments.join(", "))
        };
        Some((text, passed))
    }

    fn variable_argument(
        &mut self,
        ty: Type,
        usage: Usage,
        depth: usize,
        passed: &mut Vec<Variable>,
    ) -> Option<String> {
        let roots = self.roots(ty, usage);
        let is_passed = |root: &Variable| passed.iter().any(|other| other.name == root.name);
        let mut preferred = roots.clone();
        if !self.tries(Feature::Aliasing, 65) {
            preferred.retain(|root| !is_passed(root) && !root.shared);
        } else if roots.iter().any(is_passed) {
            preferred.retain(is_passed);
        } else {
            preferred.retain(|root| root.shared);
        }
        let root = self
            .pick_any(&preferred)
            .or_else(|| self.pick_any(&roots))?;
        let argument = self.component_of(&root, ty, usage, depth);
        if !is_passed(&root) {
            passed.push(root);
        }
        Some(argument)
    }
}
