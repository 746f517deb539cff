//! Makes `Exit`, `Fail`, `Break` and `Continue` jumps to labels, like any other.

use super::build::{each_body, replace_each};
use crate::model::build::{assign, boolean};
use crate::model::{LabelId, Leave, MethodKind, Program, RoutineId, Stmt, StmtKind};
use std::collections::HashSet;

pub(super) fn add_labels(program: &mut Program) {
    let methods = program
        .types
        .objects
        .values()
        .flat_map(|object| &object.methods);
    let constructors = methods.filter(|method| method.kind == MethodKind::Constructor);
    let constructors: HashSet<RoutineId> = constructors.map(|method| method.routine).collect();
    each_body(program, |program, routine, body| {
        let mut labels = Labels {
            program,
            routine,
            exit: None,
            innermost: Loop::default(),
        };
        labels.statements(body);
        let span = body.last().map(|last| last.span).unwrap_or_default();
        body.extend(labels.exit.map(|label| StmtKind::Label(label).at(span)));
        // A constructor with a result says whether it did not fail.
        if let Some(result) = program.routines[routine]
            .result
            .filter(|_| constructors.contains(&routine))
        {
            let result = program.declared(result);
            body.insert(0, assign(result.clone(), boolean(true, result.span)));
        }
    });
}

/// The labels of one loop, once they are needed.
#[derive(Default)]
struct Loop {
    after: Option<LabelId>,
    end_of_body: Option<LabelId>,
}

struct Labels<'a> {
    program: &'a mut Program,
    routine: RoutineId,
    exit: Option<LabelId>,
    innermost: Loop,
}

impl Labels<'_> {
    fn statements(&mut self, list: &mut Vec<Stmt>) {
        replace_each(list, |mut statement, out| {
            let span = statement.span;
            let label = |label| StmtKind::Label(label).at(span);
            match &mut statement.kind {
                StmtKind::Leave(leave) => {
                    if let (Leave::Fail, Some(result)) =
                        (*leave, self.program.routines[self.routine].result)
                    {
                        out.push(assign(
                            self.program.whole(result, span),
                            boolean(false, span),
                        ));
                    }
                    out.push(StmtKind::Goto(self.label(*leave)).at(span));
                }
                looped @ (StmtKind::While(..) | StmtKind::Repeat(..) | StmtKind::For(_)) => {
                    let outer = std::mem::take(&mut self.innermost);
                    for body in looped.bodies_mut() {
                        self.statements(body);
                        body.extend(self.innermost.end_of_body.map(label));
                    }
                    let after = std::mem::replace(&mut self.innermost, outer)
                        .after
                        .map(label);
                    out.extend([statement].into_iter().chain(after));
                }
                other => {
                    other
                        .bodies_mut()
                        .into_iter()
                        .for_each(|body| self.statements(body));
                    out.push(statement);
                }
            }
        });
    }

    fn label(&mut self, leave: Leave) -> LabelId {
        let (known, name) = match leave {
            Leave::Exit | Leave::Fail => (&mut self.exit, "done"),
            Leave::Break => (&mut self.innermost.after, "done"),
            Leave::Continue => (&mut self.innermost.end_of_body, "turn"),
        };
        *known.get_or_insert_with(|| self.program.invent_label(self.routine, name))
    }
}
