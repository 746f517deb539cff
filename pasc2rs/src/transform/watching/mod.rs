//! Adds the statements by which `--checks full` finds the errors that no single access shows.
//!
//! Where variables have a fixed layout in bytes, [`undefined`] does all of the work instead.

mod pinning;
mod shadow;
mod undefined;

use crate::analysis::variants;
use crate::model::visit::each_statement;
use crate::model::walk::is_repeatable;
use crate::model::{
    Argument, Expr, ExprKind, FileOperation, Function, Literal, Operand, Place, Program, Role,
    RoutineId, Service, Step, Stmt, StmtKind, TypeId, VariantPart, Watch,
};
use crate::source::Span;
use std::collections::HashSet;

pub(super) fn instrument(program: &mut Program) {
    // Where any variable can be seen as bytes, none has room to say whether it is set.
    if program
        .types
        .list
        .ids()
        .any(|ty| program.types.is_untyped(ty))
    {
        undefined::add_checks(program);
        // The checks are all spelt out, which leaves `lower` nothing to watch.
        program.watch = Watch::None;
        return;
    }
    let (mut holds_files, mut holds_pointers) = (false, false);
    for (_, routine) in program.bodies() {
        each_statement(&routine.body, &mut |statement| {
            for referent in referents(program, statement) {
                holds_files |= matches!(referent, Operand::Looked(_));
                holds_pointers |= matches!(referent, Operand::Value(_));
            }
        });
    }
    let watched = variants::watched(program);
    for routine in program.routines.ids() {
        let mut body = std::mem::take(&mut program.routines[routine].body);
        let mut watcher = Watcher {
            program,
            routine,
            watched: &watched,
            holds_files,
            holds_pointers,
            entry_mark: None,
        };
        watcher.statements(&mut body);
        if let Some(mark) = watcher.entry_mark {
            body.insert(
                0,
                Stmt {
                    span: mark.span,
                    kind: take_mark(mark),
                },
            );
        }
        program.routines[routine].body = body;
    }
}

/// The dynamic variables and files that a statement refers into while it runs.
fn referents(program: &Program, statement: &Stmt) -> Vec<Operand> {
    let places = match &statement.kind {
        StmtKind::With(record, _) => vec![record],
        // In a larger expression, the arguments may not be evaluated at all.
        StmtKind::Call(call)
        | StmtKind::Assign(
            _,
            Expr {
                kind: ExprKind::Call(call),
                ..
            },
        ) => call
            .arguments
            .iter()
            .filter_map(|a| {
                if let Argument::Var(place) = a {
                    Some(place)
                } else {
                    None
                }
            })
            .collect(),
        _ => Vec::new(),
    };
    let places = places.into_iter().filter(|place| is_repeatable(place));
    let referents = places.flat_map(|place| {
        place
            .steps
            .iter()
            .enumerate()
            .filter_map(|(depth, step)| match step {
                Step::Target(pointer) => Some(Operand::Value(pointer.clone())),
                Step::Buffer => Some(Operand::Looked(place.prefix(program, depth))),
                _ => None,
            })
    });
    referents.collect()
}

fn service(name: &'static str, operands: Vec<Operand>) -> StmtKind {
    StmtKind::Service(Service {
        name,
        operands,
        is_pure: false,
    })
}

/// Calls the service for a pointer, or the one for a file.
fn on_referent(referent: Operand, [variable, file]: [&'static str; 2]) -> StmtKind {
    let is_pointer = matches!(referent, Operand::Value(_));
    service(if is_pointer { variable } else { file }, vec![referent])
}

fn take_mark(mark: Place) -> StmtKind {
    let kind = ExprKind::Service(Service {
        name: "debug::mark",
        operands: Vec::new(),
        is_pure: false,
    });
    StmtKind::Assign(
        mark.clone(),
        Expr {
            kind,
            ty: mark.ty,
            span: mark.span,
        },
    )
}

fn release(mark: Place) -> StmtKind {
    service("debug::release", vec![Operand::Value(Expr::load(mark))])
}

fn number(value: i64, span: Span) -> Operand {
    Operand::Value(Expr {
        kind: ExprKind::Literal(Literal::Ordinal(value)),
        ty: TypeId::INTEGER,
        span,
    })
}

struct Watcher<'a> {
    program: &'a mut Program,
    routine: RoutineId,
    /// The records that know their active variant.
    watched: &'a HashSet<TypeId>,
    holds_files: bool,
    holds_pointers: bool,
    /// How many references there were when the routine began. A jump may skip their release.
    entry_mark: Option<Place>,
}

impl Watcher<'_> {
    fn mark(&mut self, span: Span) -> Place {
        self.program
            .invent_variable(self.routine, "mark", TypeId::INTEGER, Role::Temporary, span)
    }

    fn statements(&mut self, list: &mut Vec<Stmt>) {
        for mut statement in std::mem::take(list) {
            statement
                .kind
                .bodies_mut()
                .into_iter()
                .for_each(|body| self.statements(body));
            let (span, mut before, mut after) = (statement.span, Vec::new(), Vec::new());
            self.references(&statement, &mut before, &mut after);
            self.variants(&statement, &mut before, &mut after);
            self.values(&statement.kind, &mut before, &mut after);
            list.extend(
                before
                    .into_iter()
                    .chain([statement.kind])
                    .chain(after)
                    .map(|kind| Stmt { kind, span }),
            );
        }
    }

    fn references(
        &mut self,
        statement: &Stmt,
        before: &mut Vec<StmtKind>,
        after: &mut Vec<StmtKind>,
    ) {
        let referents = referents(self.program, statement);
        if !referents.is_empty() {
            let mark = self.mark(statement.span);
            before.push(take_mark(mark.clone()));
            before.extend(referents.into_iter().map(|referent| {
                on_referent(referent, ["debug::hold_variable", "debug::hold_file"])
            }));
            after.push(release(mark));
        }
        let changed = match &statement.kind {
            StmtKind::Label(_) if self.holds_files || self.holds_pointers => {
                let mark = self
                    .entry_mark
                    .take()
                    .unwrap_or_else(|| self.mark(statement.span));
                return after.push(release(self.entry_mark.insert(mark).clone()));
            }
            StmtKind::Dispose(target) if self.holds_pointers && is_repeatable(target) => {
                target.steps[0].operand().cloned().map(Operand::Value)
            }
            StmtKind::File(_, file)
            | StmtKind::WriteText { file, .. }
            | StmtKind::WriteComponent(file, _)
            | StmtKind::Assign(
                _,
                Expr {
                    kind: ExprKind::Read(file),
                    ..
                },
            ) if self.holds_files && is_repeatable(file) => Some(Operand::Looked(file.clone())),
            _ => None,
        };
        let checks = ["debug::require_free_variable", "debug::require_free_file"];
        before.extend(changed.map(|changed| on_referent(changed, checks)));
    }

    /// The parts that some tags select in, each by its number, and the part after them.
    fn selected(&self, record: TypeId, span: Span) -> (Vec<(i64, i64)>, Option<i64>) {
        let types = &self.program.types;
        let Some(fields) = types
            .record(record)
            .filter(|_| self.watched.contains(&types.class(record)))
        else {
            return (Vec::new(), None);
        };
        let (all, mut part, mut path) = (fields.parts(), fields.variants.as_ref(), Vec::new());
        let number = |part: &VariantPart| {
            all.iter()
                .position(|known| std::ptr::eq(*known, part))
                .map(|at| at as i64)
        };
        for &tag in self.program.tags.get(&span).into_iter().flatten() {
            path.extend(part.and_then(number).map(|number| (number, tag)));
            let variant = part.and_then(|part| {
                part.variants
                    .iter()
                    .find(|variant| variant.labels.contains(&tag))
            });
            part = variant.and_then(|variant| variant.fields.variants.as_ref());
        }
        (path, part.and_then(number))
    }

    fn variants(
        &mut self,
        statement: &Stmt,
        before: &mut Vec<StmtKind>,
        after: &mut Vec<StmtKind>,
    ) {
        let (types, span) = (&self.program.types, statement.span);
        match &statement.kind {
            StmtKind::Dispose(target) if is_repeatable(target) => {
                let (path, next) = self.selected(target.ty, span);
                let record = || Operand::Looked(target.clone());
                let fixed = path
                    .into_iter()
                    .map(|(part, tag)| vec![record(), number(part, span), number(tag, span)]);
                before.extend(
                    fixed.map(|operands| service("debug::Variants::require_fixed", operands)),
                );
                before.extend(next.map(|part| {
                    service(
                        "debug::Variants::require_open",
                        vec![record(), number(part, span)],
                    )
                }));
            }
            StmtKind::Assign(target, value) if is_repeatable(target) => {
                if let ExprKind::New(heap) = &value.kind {
                    let record = Place {
                        steps: vec![Step::Target(Expr::load(target.clone()))],
                        ..heap.clone()
                    };
                    let fixed = self.selected(heap.ty, span).0.into_iter();
                    let fixed = fixed.map(|(part, tag)| {
                        vec![
                            Operand::Changed(record.clone()),
                            number(part, span),
                            number(tag, span),
                        ]
                    });
                    after.extend(fixed.map(|operands| service("debug::Variants::fix", operands)));
                } else if let Some(&Step::Field(field)) = target.steps.last()
                    && let record = target.holder(self.program)
                    && let Some(fields) = types
                        .record(record.ty)
                        .filter(|_| self.watched.contains(&types.class(record.ty)))
                    && let Some(part) = fields
                        .parts()
                        .iter()
                        .position(|part| part.tag == Some(field))
                {
                    let kind =
                        ExprKind::Standard(Function::Ord, Box::new(Expr::load(target.clone())));
                    let tag = Operand::Value(Expr {
                        kind,
                        ty: TypeId::INTEGER,
                        span,
                    });
                    after.push(service(
                        "debug::Variants::select",
                        vec![Operand::Changed(record), number(part as i64, span), tag],
                    ));
                }
            }
            _ => {}
        }
    }

    /// What a statement needs to be defined, and what it leaves undefined.
    fn values(
        &mut self,
        statement: &StmtKind,
        before: &mut Vec<StmtKind>,
        after: &mut Vec<StmtKind>,
    ) {
        let (types, undefines) = (
            &self.program.types,
            self.program.conventions.dispose_undefines,
        );
        match statement {
            StmtKind::For(looped) => after.extend(
                looped
                    .variable
                    .clone()
                    .filter(is_repeatable)
                    .map(StmtKind::Undefine),
            ),
            StmtKind::Dispose(target)
                if let Some(Expr {
                    kind: ExprKind::Load(pointer),
                    ..
                }) = target.steps[0].operand() =>
            {
                // A pointer in the heap may have gone with its variable.
                let is_plain = self.program.variables[pointer.variable].role != Role::Temporary
                    && pointer.steps.is_empty();
                after.extend((undefines && is_plain).then(|| StmtKind::Undefine(pointer.clone())));
            }
            StmtKind::File(operation @ (FileOperation::Put | FileOperation::Rewrite), file)
                if is_repeatable(file) =>
            {
                let steps = file.steps.iter().cloned().chain([Step::Buffer]).collect();
                let buffer = Place {
                    steps,
                    ty: types.inner(file.ty),
                    ..*file
                };
                if *operation == FileOperation::Put && types.is_text(file.ty) {
                    before.push(service(
                        "debug::require_buffer",
                        vec![Operand::Looked(file.clone())],
                    ));
                } else if *operation == FileOperation::Put && types.is_simple(buffer.ty) {
                    before.push(service(
                        "std::hint::black_box",
                        vec![Operand::Value(Expr::load(buffer.clone()))],
                    ));
                }
                after.push(match types.is_text(file.ty) {
                    true => service("debug::clear_buffer", vec![Operand::Changed(file.clone())]),
                    false => StmtKind::Undefine(buffer),
                });
            }
            StmtKind::Transfer(transfer)
                if is_repeatable(&transfer.packed)
                    && types.is_simple(types.inner(transfer.packed.ty)) =>
            {
                let check = service(
                    "debug::require_copied",
                    vec![Operand::Looked(transfer.packed.clone())],
                );
                if transfer.packs { after } else { before }.push(check);
            }
            _ => {}
        }
    }
}
