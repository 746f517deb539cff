//! Warns of what is valid, but tends to be a mistake.

use super::report::Reporter;
use super::scope::{Meaning, Scopes};
use crate::dialect::Rules;
use crate::model::walk::{self, Access, Event};
use crate::model::{
    Argument, Form, Interval, Program, Qualifier, Role, RoutineId, Stmt, StmtKind, TypeId,
    TypeKind, Types, VarId,
};
use crate::source::Span;
use crate::syntax::tree::{HeadingFile, Name};
use std::collections::HashSet;

/// The members that a set of PASCAL 6000 can have.
const CDC_SET_BASE: Interval = Interval::new(0, 58);

/// Finds the variables of a routine whose first mention reads them.
struct Reader<'a> {
    program: &'a Program,
    routine: RoutineId,
    /// Those that another routine may set.
    shared: &'a HashSet<VarId>,
    set: HashSet<VarId>,
    found: Vec<(VarId, Span)>,
    /// After a label, a later statement may have run.
    has_label: bool,
}

impl Reader<'_> {
    /// With `is_guarded`, a condition in a loop may hold only once an earlier round has set things.
    fn statements(&mut self, list: &[Stmt], is_repeated: bool, is_guarded: bool) {
        for statement in list {
            let is_loop = matches!(
                statement.kind,
                StmtKind::While(..) | StmtKind::Repeat(..) | StmtKind::For(_)
            );
            let is_choice = matches!(statement.kind, StmtKind::If(..) | StmtKind::Case(..));
            let is_guarded_inside = is_guarded || is_repeated && (is_choice || is_loop);
            let tests_last = matches!(statement.kind, StmtKind::Repeat(..));
            if !tests_last {
                self.head(statement, is_guarded || is_repeated && is_choice);
            }
            for body in statement.kind.bodies() {
                self.statements(body, is_repeated || is_loop, is_guarded_inside);
            }
            if tests_last {
                self.head(statement, is_guarded);
            }
        }
    }

    fn head(&mut self, statement: &Stmt, is_guarded: bool) {
        walk::head(statement, &mut |event| {
            self.has_label |= matches!(event, Event::Label(_));
            self.set.extend(changed(event));
            if let Event::Access(place, Access::Read) = event
                && let variable = &self.program.variables[place.variable]
                && variable.role == Role::Declared
                && variable.qualifier != Qualifier::Initialized
                && variable.owner == self.routine
                && self.program.types.is_scalar(variable.ty)
                && !(is_guarded || self.has_label || self.shared.contains(&place.variable))
                && self.set.insert(place.variable)
            {
                self.found.push((place.variable, place.span));
            }
        });
    }
}

/// At the end of a block.
pub(crate) fn warn_of_unused_names(
    program: &Program,
    scopes: &Scopes,
    report: &mut Reporter,
    current: RoutineId,
) {
    if current.is_main() && program.form != Form::Program {
        return;
    }
    let is_declared = |variable: VarId| program.variables[variable].role == Role::Declared;
    let unused = scopes.unused().filter(|(meaning, _)| match meaning {
        Meaning::Variable(variable) => is_declared(*variable),
        Meaning::Type(ty) => !matches!(program.types.kind(*ty), TypeKind::Enumeration(_)),
        _ => matches!(meaning, Meaning::Constant(_) | Meaning::Routine(_)),
    });
    let mut unused: Vec<_> = unused
        .map(|(meaning, name)| {
            (
                name.span,
                format!(
                    "`{}` is {} that is never used",
                    name.text,
                    meaning.describe()
                ),
            )
        })
        .collect();
    unused.sort_by_key(|(span, _)| span.start);
    for (span, message) in unused {
        report.warning(span, message);
    }
}

/// At the end of the program.
pub(crate) fn warn_of_unset_variables(program: &Program, report: &mut Reporter) {
    let mut shared = HashSet::new();
    for (id, routine) in program.bodies() {
        walk::statements(&routine.body, &mut |event| {
            shared.extend(
                changed(event)
                    .into_iter()
                    .filter(|&variable| program.variables[variable].owner != id),
            );
        });
    }
    let mut found = Vec::new();
    for (routine, body) in program.bodies().map(|(id, routine)| (id, &routine.body)) {
        let mut reader = Reader {
            program,
            routine,
            shared: &shared,
            set: HashSet::new(),
            found: Vec::new(),
            has_label: false,
        };
        reader.statements(body, false, false);
        found.extend(reader.found);
    }
    for (variable, span) in found {
        let declared = &program.variables[variable];
        let message = format!("`{}` is read before it is assigned", declared.name);
        report
            .warning(span, message)
            .related(declared.span, "declared here");
    }
}

pub(crate) fn warn_of_cdc_name(rules: &Rules, report: &mut Reporter, name: &Name) {
    if rules.warns_of_pascal_6000_limits && name.key == "segmented" {
        report.warning(
            name.span,
            "PASCAL 6000 would refuse this name: it reserves the word",
        );
    }
}

pub(crate) fn warn_of_cdc_heading(
    rules: &Rules,
    report: &mut Reporter,
    name: &Name,
    files: &[HeadingFile],
) {
    if rules.warns_of_pascal_6000_limits && files.iter().all(|file| file.name.key != "output") {
        report.warning(
            name.span,
            "PASCAL 6000 would refuse a heading without `output`",
        );
    }
}

pub(crate) fn warn_of_cdc_set(
    types: &Types,
    rules: &Rules,
    report: &mut Reporter,
    base: TypeId,
    span: Span,
) {
    if rules.warns_of_pascal_6000_limits && !CDC_SET_BASE.covers(types.range(base)) {
        report.warning(
            span,
            "PASCAL 6000 would refuse this base: its sets hold only the ordinals 0 to 58",
        );
    }
}

fn changed(event: Event) -> Vec<VarId> {
    match event {
        Event::Access(place, Access::Write | Access::Update) | Event::Address(place) => {
            vec![place.variable]
        }
        Event::Call(call) => call
            .arguments
            .iter()
            .filter_map(|argument| {
                if let Argument::Var(place) = argument {
                    Some(place.variable)
                } else {
                    None
                }
            })
            .collect(),
        _ => Vec::new(),
    }
}
