//! Every expression has a type, before and after tidying, and it is that of the place it goes to.

use super::tidied;
use crate::library::Entry;
use crate::rust::visit::{Node, nodes};
use crate::rust::{File, Stmt, Type, Typer};
use crate::specimen::Specimen;
use crate::tidy::{PASSES, functions};
use crate::{Dialect, guess};
use std::{fs, path::Path};

/// Whether two types could be one, as far as their outermost parts show.
fn agree(one: &Type, other: &Type) -> bool {
    match (one, other) {
        (Type::Open(_), _) | (_, Type::Open(_)) => true,
        (Type::Subrange(one, _), Type::Subrange(other, _)) => one == other,
        (Type::Path(one, _), Type::Path(other, _)) => one == other,
        _ => is_number(one) == is_number(other),
    }
}

fn is_number(ty: &Type) -> bool {
    matches!(ty, Type::Subrange(..)) || ty.is_primitive() || *ty == Type::of(Entry::Int)
}

fn faults(mut file: File) -> Vec<String> {
    let mut faults = Vec::new();
    for function in functions(&mut file.items) {
        let typer = Typer::new(&file.declarations, &function.frame);
        nodes(&function.body, &mut |node| match node {
            Node::Expr(expr) if typer.find(expr).is_none() => {
                faults.push(format!("no type: {expr:?}"))
            }
            Node::Stmt(Stmt::Assign(place, value)) => {
                let (wanted, given) = (typer.type_of(place), typer.type_of(value));
                if !agree(&wanted, &given) {
                    faults.push(format!("{given:?} is stored as {wanted:?}: {value:?}"));
                }
            }
            _ => {}
        });
    }
    faults
}

#[test]
fn the_cases_are_typed_throughout() {
    let (mut typed, mut found) = (0, Vec::new());
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/cases");
    for case in fs::read_dir(cases).unwrap().map(|it| it.unwrap().path()) {
        let path = case.join("program.pas");
        if fs::read_to_string(&path).is_err() {
            continue;
        }
        let mut specimen = Specimen::read(&path);
        let flags = fs::read_to_string(case.join("flags")).unwrap_or_default();
        let mut words = flags.split_whitespace().skip_while(|it| *it != "--dialect");
        specimen.options.dialect = words
            .nth(1)
            .map_or(Dialect::default(), |it| it.parse().unwrap());
        if flags.contains("--checks full") {
            specimen.options.checks = crate::Checks::Full;
        }
        if guess::checked(&specimen.source, &specimen.options)
            .program
            .is_some()
        {
            typed += 1;
            for passes in [0, PASSES.len()] {
                let first = faults(tidied(&specimen, passes)).into_iter().next();
                found.extend(first.map(|fault| format!("{}: {fault}", case.display())));
            }
        }
    }
    assert!(typed > 100, "only {typed} cases were translated");
    assert!(found.is_empty(), "{}", found.join("\n"));
}
