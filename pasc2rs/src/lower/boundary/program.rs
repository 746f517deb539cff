//! The functions with which Rust runs a whole inlined program.

use crate::library::Entry;
use crate::lower::Lowering;
use crate::model::Ending;
use crate::rust::{Expr, Item, LocalKind, Name, Stmt, Type};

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
        let text = Type::of(Entry::StrSlice).reference(false);
        let input = takes_input.then(|| frame.add("input", LocalKind::Parameter, text));
        let (mut outcome, mut value) = match input {
            Some(input) => (
                Expr::call(Entry::Capture, vec![Expr::Local(input), program]),
                Type::of(Entry::String),
            ),
            None => (program.through(Entry::Run), Type::Unit),
        };
        if gives_status {
            let output = frame.add("output", LocalKind::Bound, value.clone());
            // An exit code is not cut to a byte, as that of a process is.
            let mut status = match self.program.conventions.ending {
                Ending::ExitCode => Expr::call_on(
                    Entry::I32,
                    Entry::From,
                    vec![Expr::call(Entry::ExitCodeInFull, Vec::new())],
                ),
                Ending::Plain => Expr::integer(0),
            };
            let mut ty = Type::of(Entry::I32);
            if takes_input {
                status = Expr::Tuple(vec![Expr::Local(output), status]);
                ty = Type::Tuple(vec![value, ty]);
            }
            let add_status = Expr::Closure(vec![output], Box::new(status));
            (outcome, value) = (outcome.method(Entry::Map, vec![add_status]), ty);
        }
        let result = Type::generic(Entry::ResultInFull, vec![value, Type::of(Entry::Error)]);
        let body = vec![Stmt::Return(Some(outcome))];
        self.finish(Name::Known(name), Vec::from_iter(input), Some(result), body)
    }
}
