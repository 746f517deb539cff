//! Turns a jump to the program's closing statements into a call of them, followed by `halt`.

use crate::analysis::effects::{Effects, involved};
use crate::model::walk::{self, Event};
use crate::model::{LabelId, Program, Role, RoutineId, Stmt, StmtKind};
use crate::source::Span;
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

/// The statements from a label up to the next closing one.
struct Stretch {
    label: LabelId,
    statements: Range<usize>,
    /// Whether a routine that they call may jump back to the label.
    restarts: bool,
}

pub(super) fn extract(program: &mut Program) {
    let mut finishers = Vec::new();
    let mut endings: HashMap<LabelId, Vec<RoutineId>> = HashMap::new();
    for Stretch {
        label,
        statements,
        restarts,
    } in closing_stretches(program)
    {
        if let Some(finisher) = make_routine(program, statements) {
            if !finishers.is_empty() {
                let last: RoutineId = finishers[finishers.len() - 1];
                program.routines[last].name = "finish last".to_owned();
            }
            program.routines[finisher].restart = restarts.then_some(program.labels[label].number);
            finishers.insert(0, finisher);
        }
        endings.insert(label, finishers.clone());
    }
    for routine in program
        .routines
        .ids()
        .filter(|r| !r.is_main() && !endings.is_empty())
    {
        let mut body = std::mem::take(&mut program.routines[routine].body);
        replace_jumps(program, &mut body, &endings);
        program.routines[routine].body = body;
    }
}

/// The stretches of the main block from which control only runs on to the end, last first.
fn closing_stretches(program: &Program) -> Vec<Stretch> {
    let mut gotos: HashMap<LabelId, usize> = HashMap::new();
    let mut wanted = BTreeSet::new();
    for (id, routine) in program.bodies() {
        walk::statements(&routine.body, &mut |event| {
            if let Event::Goto(label) = event {
                *gotos.entry(label).or_default() += 1;
                if !id.is_main() && program.labels[label].owner.is_main() {
                    wanted.insert(label);
                }
            }
        });
    }
    if wanted.is_empty() {
        return Vec::new();
    }
    let (effects, body) = (
        Effects::of(program),
        &program.routines[RoutineId::main()].body,
    );
    let (mut stretches, mut end) = (Vec::<Stretch>::new(), body.len());
    for (at, statement) in body.iter().enumerate().rev() {
        let StmtKind::Label(label) = statement.kind else {
            continue;
        };
        let is_closing =
            |target: &LabelId| stretches.iter().any(|stretch| stretch.label == *target);
        let (mut inner, mut targets, mut called) = (Vec::new(), Vec::new(), Vec::new());
        walk::statements(&body[at + 1..end], &mut |event| match event {
            Event::Label(label) => inner.push(label),
            Event::Goto(label) => targets.push(label),
            Event::Call(call) => {
                called.extend(involved(call).map(|callee| program.heading(callee)))
            }
            _ => {}
        });
        let is_private = |label: &LabelId| {
            targets.iter().filter(|&t| t == label).count() == gotos.get(label).map_or(0, |&n| n)
        };
        let stays = targets
            .iter()
            .all(|target| inner.contains(target) || is_closing(target));
        let jumps = || called.iter().flat_map(|&routine| &effects.jumps[routine]);
        let restarts = jumps().any(|&target| target == label);
        let escapes = jumps().any(|target| *target != label && !is_closing(target));
        if stays
            && !escapes
            && inner.iter().all(is_private)
            && !(restarts && is_main_loop(&effects, label, called))
        {
            stretches.push(Stretch {
                label,
                statements: at + 1..end,
                restarts,
            });
            end = at;
        }
    }
    while stretches
        .pop_if(|stretch| !wanted.contains(&stretch.label))
        .is_some()
    {}
    stretches
}

/// Whether most of what jumps to a label is called from there, as in an interpreter that recovers
/// from errors. A `Result` is the honest form of that.
fn is_main_loop(effects: &Effects, label: LabelId, mut pending: Vec<RoutineId>) -> bool {
    let mut reached = BTreeSet::new();
    while let Some(routine) = pending.pop() {
        if effects.jumps[routine].contains(&label) && reached.insert(routine) {
            pending.extend(&effects.callees[routine]);
        }
    }
    let jumping = effects
        .jumps
        .iter()
        .filter(|(_, labels)| labels.contains(&label));
    2 * reached.len() > jumping.count()
}

/// Moves statements of the main block into a routine, unless they are only comments.
fn make_routine(program: &mut Program, stretch: Range<usize>) -> Option<RoutineId> {
    let main = RoutineId::main();
    let statements = &program.routines[main].body[stretch.clone()];
    let span = statements
        .iter()
        .find(|s| !matches!(s.kind, StmtKind::Note(_)))?
        .span;
    let finisher = program.invent_routine("finish", span);
    let call = call(program, finisher, span);
    let body: Vec<Stmt> = program.routines[main]
        .body
        .splice(stretch, [call])
        .collect();
    adopt(program, &body, finisher);
    program.routines[finisher].body = body;
    Some(finisher)
}

fn adopt(program: &mut Program, list: &[Stmt], owner: RoutineId) {
    for statement in list {
        match &statement.kind {
            StmtKind::Label(label) => program.labels[*label].owner = owner,
            StmtKind::For(looped) => program.variables[looped.counter].owner = owner,
            StmtKind::Assign(place, _)
                if program.variables[place.variable].role == Role::Temporary =>
            {
                program.variables[place.variable].owner = owner;
            }
            _ => {}
        }
        for body in statement.kind.bodies() {
            adopt(program, body, owner);
        }
    }
}

fn call(program: &mut Program, routine: RoutineId, span: Span) -> Stmt {
    StmtKind::Call(program.call(routine, Vec::new(), span)).at(span)
}

fn replace_jumps(
    program: &mut Program,
    list: &mut Vec<Stmt>,
    endings: &HashMap<LabelId, Vec<RoutineId>>,
) {
    for mut statement in std::mem::take(list) {
        if let StmtKind::Goto(label) = statement.kind
            && let Some(finishers) = endings.get(&label)
        {
            list.extend(finishers.iter().map(|&f| call(program, f, statement.span)));
            statement.kind = StmtKind::Halt;
        }
        for body in statement.kind.bodies_mut() {
            replace_jumps(program, body, endings);
        }
        list.push(statement);
    }
}
