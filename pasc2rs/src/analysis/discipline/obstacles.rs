//! Finds the statements that follow a tag, and yet could not be written with a Rust `enum`.
//!
//! ```text
//! p^.kind := k           a constructor must name its variant
//! show(r.kind)           by `var`: the tag of an enum is no variable
//! order(r.low, r.high)   by `var`: each accessor borrows the whole record
//! ```

use super::tag_of;
use crate::analysis::effects::Effects;
use crate::model::walk::{self, Event};
use crate::model::{
    Argument, Call, FieldId, Operand, Place, Program, Step, Stmt, StmtKind, TypeId,
};
use crate::source::Span;
use std::collections::HashMap;

/// The first obstacle of each record that has one, and what it is.
pub(in crate::analysis) fn obstacles(
    program: &Program,
    effects: &Effects,
) -> HashMap<TypeId, (Span, &'static str)> {
    let mut finder = Finder {
        program,
        effects,
        found: HashMap::new(),
    };
    for (_, routine) in program.bodies() {
        finder.statements(&routine.body);
    }
    finder.found
}

struct Finder<'a> {
    program: &'a Program,
    effects: &'a Effects<'a>,
    found: HashMap<TypeId, (Span, &'static str)>,
}

impl Finder<'_> {
    fn statements(&mut self, list: &[Stmt]) {
        for statement in list {
            match &statement.kind {
                StmtKind::Assign(target, value) if self.program.ordinal(value).is_none() => {
                    self.if_tag(target, "its tag is set to a value that is no constant")
                }
                StmtKind::Service(service) => {
                    let changed = service.operands.iter().filter_map(|operand| match operand {
                        Operand::Changed(place) => Some(place),
                        _ => None,
                    });
                    self.changed_together(changed.collect());
                }
                _ => {}
            }
            walk::head(statement, &mut |event| {
                if let Event::Call(call) = event {
                    self.call(call);
                }
            });
            for body in statement.kind.bodies() {
                self.statements(body);
            }
        }
    }

    fn call(&mut self, call: &Call) {
        let (program, mut changed) = (self.program, Vec::new());
        for (parameter, argument) in program.bindings(call) {
            if let Argument::Var(place) = argument {
                self.if_tag(place, "its tag is passed as a variable");
                // A routine that is itself passed takes `&mut` if any of its class does.
                let is_passed = program.routines[program.variables[parameter].owner]
                    .class
                    .is_some();
                if is_passed || self.effects.anywhere.writes.contains(parameter) {
                    changed.push(place);
                }
            }
        }
        self.changed_together(changed);
    }

    fn record_of(&self, field: FieldId) -> TypeId {
        let types = &self.program.types;
        types.class(types.fields[field].record)
    }

    fn if_tag(&mut self, place: &Place, reason: &'static str) {
        if let Some(&Step::Field(field)) = place.steps.last()
            && tag_of(self.program, self.record_of(field)) == Some(field)
        {
            self.found
                .entry(self.record_of(field))
                .or_insert((place.span, reason));
        }
    }

    fn changed_together(&mut self, places: Vec<&Place>) {
        for (at, place) in places.iter().enumerate() {
            for other in places[..at]
                .iter()
                .filter(|it| it.variable == place.variable)
            {
                self.compare(other, place);
            }
        }
    }

    /// Two parts of one variable. What lies past an index is never borrowed twice anyway.
    fn compare(&mut self, one: &Place, other: &Place) {
        let types = &self.program.types;
        for pair in one.steps.iter().zip(&other.steps) {
            let (&Step::Field(first), &Step::Field(second)) = pair else {
                return;
            };
            let record = self.record_of(first);
            let is_fixed = |field| {
                types
                    .record(record)
                    .is_some_and(|it| it.fixed.contains(field))
            };
            if !is_fixed(&first) || !is_fixed(&second) {
                let reason = "one call changes two of its fields";
                self.found.entry(record).or_insert((other.span, reason));
            }
            if first != second {
                return;
            }
        }
    }
}
