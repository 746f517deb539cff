//! Which variables a statement may change, and which must not be changed.

use super::Checker;
use super::report::Reporter;
use crate::diagnostic::Code;
use crate::model::{Place, Program, Role, VarId};
use crate::source::Span;
use crate::syntax::tree;
use std::collections::{HashMap, HashSet};

#[derive(Default)]
pub(crate) struct Changes {
    /// Where a routine may change a variable of one around it.
    from_inside: HashMap<VarId, Span>,
    /// The results that some statement sets.
    results: HashSet<VarId>,
    /// The `const` parameters, and the constants that are kept in variables.
    read_only: HashSet<VarId>,
}

impl Changes {
    /// Where a routine inside the variable's block may change it.
    pub fn change_from_inside(&self, variable: VarId) -> Option<Span> {
        self.from_inside.get(&variable).copied()
    }

    pub fn note_result_set(&mut self, result: VarId) {
        self.results.insert(result);
    }

    pub fn is_result_set(&self, result: VarId) -> bool {
        self.results.contains(&result)
    }

    pub fn forbid(&mut self, variable: VarId) {
        self.read_only.insert(variable);
    }

    pub fn allow(&mut self, variable: VarId) {
        self.read_only.remove(&variable);
    }

    pub fn is_read_only(&self, variable: VarId) -> bool {
        self.read_only.contains(&variable)
    }

    /// Whether a variable stands for a constant.
    pub fn is_constant_variable(&self, program: &Program, variable: VarId) -> bool {
        self.is_read_only(variable) && program.variables[variable].role == Role::Declared
    }

    pub fn require_changeable(&self, program: &Program, report: &mut Reporter, place: &Place) {
        if self.is_read_only(place.variable) {
            let variable = &program.variables[place.variable];
            let what = if let Role::Setting(_) = variable.role {
                "only for reading"
            } else if variable.role == Role::Declared {
                "a constant"
            } else {
                "a `const` parameter"
            };
            let (message, declared) = (
                format!("`{}` is {what}, so it cannot be changed", variable.name),
                variable.span,
            );
            report
                .error(Code::VariableExpected, place.span, message)
                .related(declared, "declared here");
        }
    }
}

impl Checker<'_> {
    /// Notes that a statement may change a variable, which must not control a loop around it.
    pub fn threaten(&mut self, target: &Place) {
        self.changes
            .require_changeable(&self.program, &mut self.report, target);
        if self.program.variables[target.variable].owner != self.routine {
            self.changes
                .from_inside
                .entry(target.variable)
                .or_insert(target.span);
        }
        if let Some(counter) = self.loops.counter_of(target.variable) {
            if self.rules.loops_may_change_their_variable {
                return;
            }
            let counter = &self.program.variables[counter];
            let message = format!("`{}` cannot be changed inside its loop", counter.name);
            let span = counter.span;
            self.report
                .error(None, target.span, message)
                .related(span, "it is the control variable here");
        }
    }

    /// A variable that is passed to what can only read it.
    pub fn lent_to_read(&mut self, source: &tree::Expr) -> Option<Place> {
        let read_only = std::mem::take(&mut self.changes.read_only);
        let place = self.var_argument(source);
        self.changes.read_only = read_only;
        place
    }
}
