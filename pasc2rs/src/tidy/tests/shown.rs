//! Prints a file that is only partly tidied.

use crate::rust::visit::{Lists, Node, Rewrite, nodes};
use crate::rust::{Callee, Effect, Expr, File, Function, Literal, Name, Stmt};
use crate::specimen;
use crate::tidy::flow::expand;
use crate::tidy::functions;
use std::collections::BTreeSet;

/// The items other than `main`. Labels and gotos look like calls, and a `with` is its body.
pub(super) fn shown(mut file: File) -> String {
    file.items
        .retain(|it| it.name() != Some(Name::Known("main")));
    for function in functions(&mut file.items) {
        tell_namesakes_apart(function);
        let targets = &function.frame.targets;
        let call = |name, target| {
            let label = Expr::Literal(Literal::Text(String::clone(&targets[target])));
            Stmt::Do(Expr::Call(
                Callee::Path(vec![Name::Known(name)]),
                Effect::None,
                vec![label],
            ))
        };
        Lists(|list: &mut Vec<Stmt>| {
            expand(list, |statement, out| match statement {
                Stmt::Label(target) => out.push(call("label", target)),
                Stmt::Goto(target) => out.push(call("goto", target)),
                Stmt::With(_, body) => out.extend(body),
                _ => out.push(statement),
            });
        })
        .list(&mut function.body);
    }
    let text = specimen::printed(file);
    let lines = text
        .lines()
        .filter(|line| !line.starts_with("use ") && !line.starts_with("#!["));
    Vec::from_iter(lines).join("\n").trim().to_owned() + "\n"
}

/// Adds primes, since without their `let`s two variables of one name would look like one.
fn tell_namesakes_apart(function: &mut Function) {
    let mut mentioned = BTreeSet::from_iter(function.parameters.iter().copied());
    nodes(&function.body, &mut |node| {
        if let Node::Expr(Expr::Local(id)) | Node::Stmt(Stmt::For(_, id, ..)) = node {
            mentioned.insert(*id);
        }
    });
    let mut taken = BTreeSet::new();
    for id in mentioned {
        let name = &mut function.frame.locals[id].name;
        while name != "_" && !taken.insert(name.clone()) {
            name.push('ʹ');
        }
    }
}

/// The lines of each function whose name starts with `missed`, from its attributes on.
pub(super) fn near_misses(text: &str) -> Vec<String> {
    let lines = Vec::from_iter(text.lines());
    let is_heading = |at: &usize| lines[*at].replace('_', "").contains("fn missed");
    let functions = (0..lines.len()).filter(is_heading).map(|at| {
        let indent = &lines[at][..lines[at].len() - lines[at].trim_start().len()];
        let is_attribute = |line: &&&str| line.trim_start().starts_with("#[");
        let start = at - lines[..at].iter().rev().take_while(is_attribute).count();
        let is_end = |line: &&str| line.strip_prefix(indent) == Some("}");
        let length = lines[at..].iter().position(is_end).unwrap();
        lines[start..=at + length].join("\n")
    });
    functions.collect()
}
