//! What only a PC can do: an error each, or else its routine is left for the owner to write.

use crate::check::Checker;
use crate::model::RoutineId;
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    pub(in crate::check) fn hardware(&mut self, span: Span, what: &str) {
        let routine = &self.program.routines[self.routine];
        let is_replaceable = !self.routine.is_main() && !routine.is_invented;
        if is_replaceable && self.turbo.replaces_hardware {
            self.turbo.replaced.insert(self.routine);
            self.turbo.is_trying = true;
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
        self.certain_error(None, span, format!("{what} is not converted"))
            .help(help);
    }

    /// Whether the heading says that only a PC can run the routine, so that it is done with.
    pub(in crate::check) fn replace_for_hardware(
        &mut self,
        routine: RoutineId,
        source: &tree::Routine,
    ) -> bool {
        let Some((span, what)) = source.hardware else {
            return false;
        };
        self.forward.retain(|&other| other != routine);
        self.program.routines[routine]
            .notes
            .extend(source.notes.clone());
        self.within(routine, |checker| checker.hardware(span, what));
        self.settle_hardware(routine);
        true
    }

    /// Makes a routine `extern` if it turned out to need that.
    pub(in crate::check) fn settle_hardware(&mut self, routine: RoutineId) -> bool {
        let is_replaced = self.turbo.replaced.remove(&routine);
        if is_replaced {
            let routine = &mut self.program.routines[routine];
            (routine.body, routine.is_external) = (Vec::new(), true);
            self.turbo.is_trying = !self.turbo.replaced.is_empty();
        }
        is_replaced
    }
}
