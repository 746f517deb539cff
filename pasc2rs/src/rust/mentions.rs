//! The names that an item needs.

use super::visit::{Node, nodes, nodes_of};
use super::{
    Bounds, Callee, Data, Expr, Generic, Item, ItemKind, Member, Name, Pattern, Stmt, Type,
};

pub(crate) fn of(item: &Item) -> Vec<Name> {
    let mut found = Vec::new();
    match &item.kind {
        ItemKind::Notes => {}
        ItemKind::Invocation(call) => nodes_of(call, &mut |node| in_node(node, &mut found)),
        ItemKind::Const(_, ty, value) => {
            in_type(ty, &mut found);
            nodes_of(value, &mut |node| in_node(node, &mut found));
        }
        ItemKind::Alias(_, ty) => in_type(ty, &mut found),
        ItemKind::Struct(data) | ItemKind::Enum(data) => {
            in_generics(&data.generics, &mut found);
            // The derived `Default` mentions the type of every field.
            members(data)
                .flat_map(|member| &member.types)
                .for_each(|ty| in_type(ty, &mut found));
        }
        ItemKind::Macro(_, _, members) => found.extend(members),
        ItemKind::Layout(ty, _, fields) => {
            found.push(*ty);
            for (name, layout) in fields {
                found.push(*name);
                in_type(layout, &mut found);
            }
        }
        ItemKind::Function(function) => {
            let ty = |local: &_| &function.frame.locals[*local].ty;
            in_generics(&function.generics, &mut found);
            let parameters = function.parameters.iter().map(ty);
            parameters
                .chain(&function.result)
                .for_each(|ty| in_type(ty, &mut found));
            nodes(&function.body, &mut |node| match node {
                Node::Stmt(Stmt::Let {
                    local,
                    annotated: true,
                    ..
                }) => in_type(ty(local), &mut found),
                _ => in_node(node, &mut found),
            });
        }
        ItemKind::Impl {
            generics,
            arguments,
            implements,
            ..
        } => {
            in_generics(generics, &mut found);
            arguments
                .iter()
                .chain(implements)
                .for_each(|ty| in_type(ty, &mut found));
        }
        ItemKind::Trait(declared) => {
            in_generics(&declared.generics, &mut found);
            declared
                .supertraits
                .iter()
                .for_each(|ty| in_type(ty, &mut found));
        }
    }
    found.extend(item.inner().flat_map(of));
    found
}

pub(crate) fn in_generics(generics: &[Generic], found: &mut Vec<Name>) {
    let bounds = generics.iter().flat_map(|generic| &generic.bounds);
    bounds.for_each(|bound| in_type(bound, found));
}

pub(crate) fn in_type(ty: &Type, found: &mut Vec<Name>) {
    let (mut types, mut all_bounds): (Vec<&Type>, &[Bounds]) = (Vec::new(), &[]);
    match ty {
        Type::Path(name, arguments) => {
            found.push(*name);
            types.extend(arguments);
        }
        Type::Constant(value) => nodes_of(value, &mut |node| in_node(node, found)),
        Type::Reference { to, .. }
        | Type::Impl(to)
        | Type::MaybeUnsized(to)
        | Type::Subrange(_, to)
        | Type::Dyn(to)
        | Type::Slice(to) => types.push(to),
        Type::Array {
            element, indexes, ..
        } => (types, all_bounds) = (vec![&**element], &indexes[..]),
        Type::Set(base) => all_bounds = std::slice::from_ref(base),
        Type::Routine(_, parameters, result) => {
            types.extend(parameters.iter().chain(result.as_deref()))
        }
        Type::Tuple(parts) => types.extend(parts),
        Type::Unit | Type::Lifetime(_) | Type::Open(_) => {}
    }
    for bounds in all_bounds {
        match bounds {
            Bounds::Range(low, high) => [low, high]
                .into_iter()
                .for_each(|end| nodes_of(end, &mut |node| in_node(node, found))),
            Bounds::Of(ty) => types.push(ty),
        }
    }
    types.into_iter().for_each(|ty| in_type(ty, found));
}

fn in_node(node: Node, found: &mut Vec<Name>) {
    match node {
        Node::Expr(
            Expr::Path(path) | Expr::Call(Callee::Path(path), ..) | Expr::Struct { path, .. },
        ) => found.extend(path),
        Node::Expr(Expr::Field(_, name) | Expr::Call(Callee::Method(name), ..)) => {
            found.push(*name)
        }
        Node::Expr(Expr::Call(Callee::Associated(ty, _) | Callee::Generic(_, ty), ..)) => {
            in_type(ty, found)
        }
        Node::Expr(Expr::Matches(_, patterns)) => patterns
            .iter()
            .for_each(|pattern| in_pattern(pattern, found)),
        Node::Stmt(Stmt::Match(_, arms)) => arms
            .iter()
            .flat_map(|arm| &arm.patterns)
            .for_each(|pattern| in_pattern(pattern, found)),
        _ => {}
    }
}

/// A variant that is only matched is never made, and counts as dead.
fn in_pattern(pattern: &Pattern, found: &mut Vec<Name>) {
    match pattern {
        Pattern::Constant(value) => nodes_of(value, &mut |node| in_node(node, found)),
        Pattern::Range(low, high) => [low, high]
            .into_iter()
            .for_each(|end| nodes_of(end, &mut |node| in_node(node, found))),
        Pattern::Variant(path, parts) => {
            found.push(path[0]);
            parts.iter().for_each(|part| in_pattern(part, found));
        }
        Pattern::Fields(path, fields, _) => {
            found.extend(fields.iter().map(|(name, _)| *name).chain([path[0]]))
        }
        Pattern::Any | Pattern::Bind(_) => {}
    }
}

pub(crate) fn members(data: &Data) -> impl Iterator<Item = &Member> {
    data.members
        .iter()
        .flat_map(|member| std::iter::once(member).chain(&member.fields))
}
