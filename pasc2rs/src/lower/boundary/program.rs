//! The functions with which Rust runs a whole inlined program.

use crate::lower::Lowering;
use crate::rust::{Effect, Expr, Item, LocalKind, Name, Stmt, Type};

impl Lowering<'_> {
    pub(in crate::lower) fn export_program(&mut self) -> Vec<Item> {
        let runners = [
            self.runner("run", false, false)
                .described("Runs the program on the standard streams."),
            self.runner("run_with", true, false)
                .described("Runs the program on some input, and gives its output."),
            self.runner("run_for_status", false, true)
                .described("Like `run`, and gives the status that the program chose to end with."),
            self.runner("run_with_for_status", true, true)
                .described("Like `run_with`, and also gives that status."),
        ];
        runners.map(Item::public).into()
    }

    fn runner(&mut self, name: &'static str, takes_input: bool, gives_status: bool) -> Item {
        let program = Expr::Closure(Vec::new(), Box::new(self.start()));
        let frame = &mut self.function.frame;
        let text = Type::known("str").reference(false);
        let input = takes_input.then(|| frame.add("input", LocalKind::Parameter, Some(text)));
        let (mut outcome, mut value) = match input {
            Some(input) => (
                Expr::function(
                    "pascal_rt::capture",
                    Effect::Acts,
                    vec![Expr::Local(input), program],
                ),
                Type::known("std::string::String"),
            ),
            None => (program.through("pascal_rt::run", Effect::Acts), Type::Unit),
        };
        if gives_status {
            let output = frame.add("output", LocalKind::Bound, None);
            // Only Turbo Pascal can choose one. It is not cut to a byte, as that of a process is.
            let mut status = match self.program.rules.is_turbo {
                true => Expr::function("pascal_rt::turbo::exit_code", Effect::Acts, Vec::new())
                    .through("i32::from", Effect::None),
                false => Expr::integer(0),
            };
            let mut ty = Type::known("i32");
            if takes_input {
                status = Expr::Tuple(vec![Expr::Local(output), status]);
                ty = Type::Tuple(vec![value, ty]);
            }
            let add_status = Expr::Closure(vec![output], Box::new(status));
            (outcome, value) = (outcome.method("map", Effect::Acts, vec![add_status]), ty);
        }
        let result = Type::generic(
            "std::result::Result",
            vec![value, Type::known("pascal_rt::Error")],
        );
        let body = vec![Stmt::Return(Some(outcome))];
        self.finish(Name::Known(name), Vec::from_iter(input), Some(result), body)
    }
}
