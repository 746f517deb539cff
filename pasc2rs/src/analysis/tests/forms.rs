//! Reports of the analyses that choose how objects, pointers and strings are represented.

use super::{Subject, listed, section};
use crate::analysis::aliases::{Aliases, calls};
use crate::analysis::objects::Objects;
use crate::analysis::pointers::Pointers;
use crate::analysis::precision::{Precision, Reals};
use crate::analysis::{addressed, loops, pchar, strings};
use crate::model::{Dispatch, Role, StmtKind, TypeKind, VarId};

fn owned(subject: &Subject, id: VarId) -> String {
    let owner = &subject.program.routines[subject.program.variables[id].owner];
    format!("{} of {}", subject.variable(id), owner.name)
}

pub(super) fn aliases(subject: &mut Subject) -> Vec<String> {
    let program = &subject.program;
    let aliases = Aliases::of(program, &calls(program));
    let parameters = program
        .variables
        .iter()
        .filter(|(_, it)| it.role == Role::VarParameter);
    let line = |(id, _)| {
        let others = Vec::from_iter(aliases.of_one(id).iter().filter(|&other| other != id));
        listed(
            &format!("{} may be", owned(subject, id)),
            others.into_iter().map(|it| subject.variable(it)),
        )
    };
    parameters.filter_map(line).collect()
}

pub(super) fn loops(subject: &mut Subject) -> Vec<String> {
    let changed = loops::changed_loops(&subject.program);
    subject.by_statement(|statement| match &statement.kind {
        StmtKind::For(looped) => {
            let verdict = if changed.contains(&looped.counter) {
                "may be changed"
            } else {
                "only counts"
            };
            vec![format!("{}: {verdict}", subject.text(statement.span))]
        }
        _ => Vec::new(),
    })
}

pub(super) fn strings(subject: &mut Subject) -> Vec<String> {
    let overfull = strings::overfull_parameters(&subject.program, false).into_iter();
    section(
        "may be given more than it holds",
        overfull.map(|id| owned(subject, id)),
    )
}

pub(super) fn pchar(subject: &mut Subject) -> Vec<String> {
    let found = pchar::first_pointer_use(&subject.program, subject.program.pchar.unwrap());
    vec![found.map_or("only constant text".to_owned(), |span| {
        format!("a pointer, for `{}`", subject.text(span))
    })]
}

pub(super) fn objects(subject: &mut Subject) -> Vec<String> {
    let objects = Objects::of(
        &subject.program,
        &subject.specimen.options,
        &mut subject.notes,
    );
    let program = &subject.program;
    let calls = calls(program)
        .into_iter()
        .filter(|call| matches!(call.dispatch, Dispatch::Virtual));
    let line = |call| match objects.only_target(program, call) {
        Some(method) => format!(
            "{}: only {}",
            subject.text(call.span),
            program.routines[method].name
        ),
        None => format!("{}: chosen as it runs", subject.text(call.span)),
    };
    calls.map(line).collect()
}

pub(super) fn pointers(subject: &mut Subject) -> Vec<String> {
    let (types, pointers) = (
        &subject.program.types,
        Pointers::of(&subject.program, false),
    );
    pointers.explain(&subject.program, &mut subject.notes);
    let named = types.list.iter().filter_map(|(id, ty)| match &ty.kind {
        TypeKind::Named(named) if types.is_pointer(id) => {
            Some(format!("{}: {:?}", named.name, pointers.form(types, id)))
        }
        _ => None,
    });
    named.chain(subject.noted()).collect()
}

pub(super) fn addressed(subject: &mut Subject) -> Vec<String> {
    let program = &subject.program;
    let needs = addressed::needs(
        program,
        &Pointers::of(program, false),
        &subject.specimen.options,
        &[],
    );
    let line = |(id, need): (VarId, addressed::Need)| {
        format!(
            "{}, at `{}`: {}",
            owned(subject, id),
            subject.text(need.span),
            need.reason
        )
    };
    needs.into_iter().map(line).collect()
}

pub(super) fn precision(subject: &mut Subject) -> Vec<String> {
    let program = &subject.program;
    let precision = Precision::of(program, &subject.specimen.options, &subject.notes);
    let variables = (program.variables.ids())
        .filter(|&id| precision.rounds(Reals::Variable(id)))
        .map(|id| owned(subject, id));
    let fields = (program.types.fields.iter())
        .filter(|&(id, _)| precision.rounds(Reals::Field(id)))
        .map(|(_, field)| format!("the field {}", field.name));
    section("rounded", variables.chain(fields))
}
