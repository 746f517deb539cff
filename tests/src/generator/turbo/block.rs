//! The inside of a block: declarations, first values, statements and a closing report.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, indented, joined},
    number::Bounds,
    scope::{Kind, Origin, Routine, Variable},
    types::{INTEGER, Selector, Type},
};

const MAX_LEVEL: usize = 3;

impl Generator {
    /// All that follows the heading of a routine.
    pub(super) fn routine_block(&mut self) -> String {
        let mut types = vec![self.pick(&super::number::Width::ALL.map(Type::Int))];
        if self.chance(50) {
            types.push(self.any_type());
        }
        let mut statements = std::mem::take(&mut self.block().prologue);
        statements.extend(self.declare_variables(&types));
        let (first_routine, mut inner) = (self.routines.len(), String::new());
        if self.level() < MAX_LEVEL && self.tries(Feature::Nesting, 30) {
            let routine = self.any_routine(Kind::Plain);
            inner = indented(&self.declare(routine)) + "\n";
        }
        if self.has(Feature::Jumps) {
            statements.extend(self.result_assignment().into_iter().flatten());
            self.block().may_exit = true;
        }
        let (callees, free) = (
            self.routines[first_routine..].to_vec(),
            self.rng.usize(1..=3),
        );
        statements.extend(self.inherited_call().into_iter().flatten());
        statements.extend(self.statements(&callees, free));
        if self.block().may_recurse {
            statements.extend(self.recursive_call().into_iter().flatten());
        }
        if self.block().routine.changes_arguments() {
            statements.extend(self.interleaving().into_iter().flatten());
        }
        statements.extend(self.result_assignment().into_iter().flatten());
        // Only some are printed, which leaves others dead.
        let (level, parity) = (self.level(), self.rng.u8(..2));
        let is_shown = |it: &Variable| it.name.bytes().last().is_some_and(|end| end % 2 == parity);
        statements.extend(self.report(|it| it.level == level && is_shown(it)));
        let (declarations, body) = (self.block().declarations.join("\n"), joined(&statements));
        format!("{declarations}\n{inner}begin\n{}\nend", indented(&body))
    }

    /// A call of each of `callees` and `free` random statements, in any order.
    pub(super) fn statements(&mut self, callees: &[Routine], free: usize) -> Statements {
        let mut plan = Vec::from_iter(callees.iter().map(Some));
        plan.extend(std::iter::repeat_n(None, free));
        self.rng.shuffle(&mut plan);
        self.block().statements_left = 2 * free;
        let mut statements = Vec::new();
        for callee in plan {
            let call = callee.and_then(|callee| self.call_statement(callee, None));
            statements.extend(call.unwrap_or_else(|| self.statement()));
        }
        statements
    }

    pub(super) fn report(&mut self, is_shown: impl Fn(&Variable) -> bool) -> Statements {
        let readable = self.readable_variables().into_iter();
        let shown = Vec::from_iter(readable.filter(|it| is_shown(it)).cloned());
        let shown = shown.iter().flat_map(|it| self.show(&it.name, it.ty));
        shown.collect()
    }

    /// As likely as not one that a feature brought.
    pub(super) fn any_type(&mut self) -> Type {
        let mut types = self.types.clone();
        if self.rng.bool() {
            types.retain(|ty| !matches!(ty, Type::Int(_)));
        }
        self.pick(&types)
    }

    /// Declares variables, and returns the statements that give them values.
    pub(super) fn declare_variables(&mut self, types: &[Type]) -> Statements {
        let mut statements = Vec::new();
        for (position, &ty) in types.iter().enumerate() {
            let name = self.fresh_name(&ty.stem());
            // A routine's typed constant keeps its value between calls, like a global variable.
            let may_last = self.reach().writes_from == 0 && (position > 0 || self.level() == 0);
            let is_constant = may_last && self.tries(Feature::TypedConstants, 50);
            let value = is_constant.then(|| self.typed_constant(ty)).flatten();
            let declaration = match &value {
                Some(value) => format!("const {name}: {} = {value};", ty.name()),
                None => {
                    statements.extend(self.initialise(&name, ty));
                    format!("var {name}: {};", ty.name())
                }
            };
            self.block().declarations.push(declaration);
            let is_shared = self.chance(75);
            let variable = self.expose(&name, ty, Origin::Declared);
            variable.is_shared = is_shared || value.is_some();
            if value.is_some() {
                variable.level = 0;
            }
            let variable = variable.clone();
            if self.tries(Feature::Absolute, 30) {
                self.declare_absolute(&variable);
            }
        }
        statements
    }

    /// Gives a variable its first value, from constants alone.
    pub(super) fn initialise(&mut self, name: &str, ty: Type) -> Statements {
        if let Some(literal) = self.literal(ty) {
            return vec![format!("{name} := {literal}")];
        } else if let Some(allocation) = self.allocation(name, ty) {
            return allocation;
        } else if ty.is_object() {
            return Vec::from_iter(self.literal(INTEGER).map(|n| format!("{name}.Init({n})")));
        } else if ty.plain_size().is_some() && self.chance(40) {
            let byte = self.pick(&[0, 0, 1, 129, 255]);
            return vec![format!("FillChar({name}, SizeOf({name}), {byte})")];
        }
        let mut statements = Vec::new();
        for (selector, part) in ty.parts(&self.features) {
            let parts = match selector {
                Selector::Field(field) => vec![format!("{name}.{field}")],
                Selector::Element(Bounds(first, last)) => {
                    (first..=last).map(|at| format!("{name}[{at}]")).collect()
                }
                _ => unreachable!("only records and arrays are left"),
            };
            statements.extend(parts.iter().flat_map(|name| self.initialise(name, part)));
        }
        statements
    }
}
