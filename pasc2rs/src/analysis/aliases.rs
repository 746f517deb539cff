//! Which variables each `var` parameter may stand for.
//!
//! After `P(a[i])` and `P(b)`, and with `Q(x)` inside `P(var x)`, the parameter of `Q` may stand
//! for `x`, `a` and `b`. Parts of a variable are not told apart.

use super::effects::Variables;
use crate::arena::Arena;
use crate::model::walk::{self, Event};
use crate::model::{Call, Program, VarId};

pub(super) struct Aliases(Arena<VarId, Variables>);

/// Every call of a program.
pub(super) fn calls(program: &Program) -> Vec<&Call> {
    let mut calls = Vec::new();
    for (_, routine) in program.bodies() {
        walk::statements(&routine.body, &mut |event| {
            if let Event::Call(call) = event {
                calls.push(call);
            }
        });
    }
    calls
}

impl Aliases {
    pub fn of(program: &Program, calls: &[&Call]) -> Self {
        let mut aliases = Self(program.variables.table());
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            // Callers mostly come after their callees.
            for (parameter, place) in calls.iter().rev().flat_map(|call| program.lent(call)) {
                let (more, known) = (aliases.of_one(place.variable), &mut aliases.0[parameter]);
                let before = known.len();
                known.add(&more);
                has_grown |= known.len() > before;
            }
        }
        aliases
    }

    /// A variable, and all that it may stand for.
    pub fn of_one(&self, variable: VarId) -> Variables {
        let mut all = self.0[variable].clone();
        all.insert(variable);
        all
    }

    pub fn of_all(&self, variables: &Variables) -> Variables {
        let mut all = variables.clone();
        variables
            .iter()
            .for_each(|variable| all.add(&self.0[variable]));
        all
    }
}
