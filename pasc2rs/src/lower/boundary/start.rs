//! A unit's typed constants and statements, which run when the struct of its variables is made.

use crate::analysis::Mode;
use crate::lower::Lowering;
use crate::lower::names::{Key, Space};
use crate::model::RoutineId;
use crate::rust::{Effect, Expr, Item, Name, Stmt};

impl Lowering<'_> {
    /// The body of `new`, given the struct with nothing set.
    pub(in crate::lower) fn initialized(&mut self, blank: Expr) -> Vec<Stmt> {
        let Some(routine) = self.plan.initializer else {
            return vec![Stmt::Return(Some(blank))];
        };
        let state = self.function.frame.temporary("state", self.state_type());
        self.function.state = Some(state.clone());
        let (callee, operands) = self.direct(routine, Vec::new());
        vec![
            Stmt::Assign(state.clone(), blank),
            Stmt::Do(Expr::Call(callee, Effect::Acts, operands)),
            Stmt::Return(Some(state)),
        ]
    }

    /// The method `initialize`, which callers written for the first release still call.
    pub(in crate::lower) fn idle_initializer(&mut self) -> Option<Item> {
        let routine = self.plan.initializer?;
        let (name, mut parameters) = (self.initializer_name(routine), Vec::new());
        self.receiver(
            &mut parameters,
            self.state_mode(routine) == Some(Mode::Mutable),
        );
        let item = self.finish(name, parameters, None, Vec::new());
        Some(
            item.described("Does nothing, since `new` has run the units' statements.")
                .public(),
        )
    }

    fn initializer_name(&mut self, routine: RoutineId) -> Name {
        let exported = self.names.find(Key::Foreign(routine));
        exported.unwrap_or_else(|| self.names.unique(Space::Methods, "initialize".to_owned()))
    }
}
