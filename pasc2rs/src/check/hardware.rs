//! What only a PC can do: an error each, or else its routine is left for the owner to write.

use super::report::Reporter;
use crate::model::{Program, RoutineId};
use crate::source::Span;
use crate::syntax::tree::Name;
use std::collections::HashSet;

#[derive(Default)]
pub(crate) struct Hardware {
    /// Whether the owner has Rust for the routines that need a PC.
    has_replacements: bool,
    /// The routines around the current statement that have turned out to need one.
    replaced: HashSet<RoutineId>,
    /// The units that were named, and are not converted.
    screen_units: Vec<Name>,
}

impl Hardware {
    pub fn new(has_replacements: bool) -> Self {
        Self {
            has_replacements,
            ..Self::default()
        }
    }

    pub fn note_screen_unit(&mut self, unit: &Name) {
        self.screen_units.push(unit.clone());
    }

    /// Reports `what`, or marks the current routine to be replaced.
    pub fn refuse(
        &mut self,
        program: &Program,
        report: &mut Reporter,
        current: RoutineId,
        span: Span,
        what: &str,
    ) {
        let routine = &program.routines[current];
        let is_replaceable = !current.is_main() && !routine.is_invented;
        if is_replaceable && self.has_replacements {
            self.replaced.insert(current);
            report.suspend(true);
            return;
        }
        let help = match is_replaceable {
            true => format!(
                "port it by hand, or write `{}` in Rust and pass that with `--extern`",
                crate::identifier::snake(&routine.name)
            ),
            false => {
                "port it by hand; inside a routine, `--extern` can replace it with Rust".to_owned()
            }
        };
        report
            .certain_error(None, span, format!("{what} is not converted"))
            .help(help);
    }

    /// Makes a routine `extern` if it turned out to need that.
    pub fn settle(
        &mut self,
        program: &mut Program,
        report: &mut Reporter,
        routine: RoutineId,
    ) -> bool {
        let is_replaced = self.replaced.remove(&routine);
        if is_replaced {
            let routine = &mut program.routines[routine];
            (routine.body, routine.is_external) = (Vec::new(), true);
            report.suspend(!self.replaced.is_empty());
        }
        is_replaced
    }

    /// Whether an unknown name may be one of a unit that is missing. Naming a unit that draws is
    /// harmless until then.
    pub fn blames_unit(
        &mut self,
        program: &Program,
        report: &mut Reporter,
        current: RoutineId,
        name: &Name,
    ) -> bool {
        if let Some(unit) = self
            .screen_units
            .first()
            .cloned()
            .filter(|_| !report.lacks_unit())
        {
            if self.has_replacements && !current.is_main() {
                self.refuse(
                    program,
                    report,
                    current,
                    name.span,
                    &format!("`{}`", name.text),
                );
                return true;
            }
            report
                .error(
                    None,
                    unit.span,
                    format!(
                        "the unit `{}` draws on a PC's screen, and is not converted",
                        unit.text
                    ),
                )
                .related(name.span, "this is the first name that may be one of its");
            report.note_missing_unit();
        }
        report.lacks_unit()
    }
}
