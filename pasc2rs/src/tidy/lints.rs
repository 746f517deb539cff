//! Finds where the author's own choices set off a lint, and says that it is expected.

use super::conditions::bound;
use super::flow::{ends, has};
use super::graph::{Access, Graph};
use crate::arena::Arena;
use crate::library::Property;
use crate::model::Comparison;
use crate::rust::Callee;
use crate::rust::Lint::{self, Certain, Likely};
use crate::rust::footprint::Footprint;
use crate::rust::visit::only_code;
use crate::rust::visit::{Node, nodes, nodes_of};
use crate::rust::visit::{code, count};
use crate::rust::{Arm, Pattern};
use crate::rust::{
    Binary, Data, Effect, Expr, File, Function, Item, ItemKind, Literal, Name, Stmt, SymbolId,
    Trait, Type, Unary,
};
use heck::ToSnakeCase;
use std::collections::HashSet;
use std::f64::consts;

const MOST_PARAMETERS: usize = 7;
const MOST_TYPE_COMPLEXITY: usize = 250;
/// Public methods of these names look like those of Rust's traits.
const TRAIT_METHODS: &[&str] = &[
    "add", "sub", "mul", "div", "rem", "neg", "not", "next", "shl", "shr", "eq", "cmp", "hash",
    "index",
];

/// The constants that clippy knows, each with the length that a literal must pass to resemble it.
const KNOWN_CONSTANTS: &[(f64, usize)] = &[
    (consts::E, 4),
    (consts::FRAC_1_PI, 4),
    (consts::FRAC_1_SQRT_2, 5),
    (consts::FRAC_2_PI, 5),
    (consts::FRAC_2_SQRT_PI, 5),
    (consts::FRAC_PI_2, 5),
    (consts::FRAC_PI_3, 5),
    (consts::FRAC_PI_4, 5),
    (consts::FRAC_PI_6, 5),
    (consts::FRAC_PI_8, 5),
    (consts::LN_2, 5),
    (consts::LN_10, 5),
    (consts::LOG2_10, 5),
    (consts::LOG2_E, 5),
    (consts::LOG10_2, 5),
    (consts::LOG10_E, 5),
    (consts::PI, 3),
    (consts::SQRT_2, 5),
    (consts::TAU, 3),
    (consts::EULER_GAMMA, 5),
    (consts::GOLDEN_RATIO, 5),
];

pub(super) fn expect(file: &mut File) {
    if file.placement.is_none() {
        file.items
            .iter_mut()
            .for_each(|item| mark(item, &file.symbols, file.is_library));
    }
}

fn mark(item: &mut Item, symbols: &Arena<SymbolId, String>, is_public: bool) {
    let mut lints = Vec::new();
    match &mut item.kind {
        ItemKind::Const(_, _, value) => nodes_of(value, &mut |node| lints.extend(of_node(node))),
        ItemKind::Function(function) => {
            nodes(&function.body, &mut |node| lints.extend(of_node(node)));
            lints.extend(of_parameters(function));
            lints.extend(almost_swaps(function).then_some(Likely("clippy::almost_swapped")));
            if let Name::Own(name) = function.name {
                lints.extend(of_method(function, &symbols[name], is_public));
            }
            let is_in_vain = sets_field_in_vain(function) || is_dumped(function);
            lints.extend(is_in_vain.then_some(Likely("unused_assignments")));
        }
        ItemKind::Enum(data) if !is_public && repeats_a_word(data, symbols) => {
            lints.push(Likely("clippy::enum_variant_names"))
        }
        ItemKind::Impl { items, .. }
        | ItemKind::Trait(Trait {
            provided: items, ..
        }) => items
            .iter_mut()
            .for_each(|item| mark(item, symbols, is_public)),
        _ => {}
    }
    lints.sort_unstable();
    lints.dedup();
    item.lints = lints;
}

fn of_parameters(function: &Function) -> impl Iterator<Item = Lint> {
    let mut types = function
        .parameters
        .iter()
        .map(|&p| &function.frame.locals[p].ty);
    let is_complex = types.any(|ty| complexity(ty, 1) > MOST_TYPE_COMPLEXITY);
    let are_many = function.parameters.len() > MOST_PARAMETERS;
    [
        (are_many, Certain("clippy::too_many_arguments")),
        (is_complex, Likely("clippy::type_complexity")),
    ]
    .into_iter()
    .filter_map(|(applies, lint)| applies.then_some(lint))
}

/// Clippy's score.
fn complexity(ty: &Type, depth: usize) -> usize {
    let (weight, parts): (usize, Vec<&Type>) = match ty {
        Type::Reference { to, .. } => return 1 + complexity(to, depth),
        Type::Subrange(_, written) => return complexity(written, depth),
        Type::Path(_, arguments) => (10, arguments.iter().collect()),
        Type::Routine(_, parameters, result) => {
            (50, parameters.iter().chain(result.as_deref()).collect())
        }
        _ => (10, Vec::new()),
    };
    weight * depth
        + parts
            .into_iter()
            .map(|part| complexity(part, depth + 1))
            .sum::<usize>()
}

fn of_method(function: &Function, name: &str, is_public: bool) -> Option<Lint> {
    let receiver = function
        .parameters
        .first()
        .map(|&first| &function.frame.locals[first]);
    let is_mutable = matches!(
        receiver.filter(|first| first.name == "self")?.ty,
        Type::Reference { mutable: true, .. }
    );
    match name.split_once('_') {
        _ if is_public => TRAIT_METHODS
            .contains(&name)
            .then_some(Likely("clippy::should_implement_trait")),
        Some(("from" | "into", _)) => Some(Likely("clippy::wrong_self_convention")),
        Some(("to", _)) if is_mutable => Some(Likely("clippy::wrong_self_convention")),
        _ => None,
    }
}

fn repeats_a_word(data: &Data, symbols: &Arena<SymbolId, String>) -> bool {
    let words = |name: Name| name.spelt(symbols).to_snake_case();
    let (own, names) = (
        words(data.name),
        Vec::from_iter(data.members.iter().map(|member| words(member.name))),
    );
    let share = |end: fn(&str) -> Option<&str>| {
        names
            .iter()
            .all(|name| end(name).is_some() && end(name) == end(&names[0]))
    };
    names.len() >= 3
        && (names
            .iter()
            .any(|name| name.starts_with(&format!("{own}_")) || name.ends_with(&format!("_{own}")))
            || share(|name| Some(name.split_once('_')?.0))
            || share(|name| Some(name.rsplit_once('_')?.1)))
}

/// A dump reads the variables only after an error, and rustc does not count that as a use.
fn is_dumped(function: &Function) -> bool {
    let mut statements = function.body.iter();
    statements.any(|statement| matches!(statement, Stmt::Watch(..)))
}

/// Whether a field of a variable is assigned, and then not read.
fn sets_field_in_vain(function: &mut Function) -> bool {
    let graph = Graph::of(&mut function.body);
    let mut needed = HashSet::new();
    let mentions = graph.mentions(&function.frame.locals);
    let is_patch = |point: &_| graph.mention(*point).access == Access::Patch;
    let is_named = |local| !function.frame.locals[local].name.starts_with('_');
    mentions
        .iter()
        .filter(|(local, _)| is_named(*local))
        .any(|(local, mentions)| {
            let fields: HashSet<_> = mentions
                .iter()
                .filter(|point| is_patch(point))
                .map(|&point| graph.mention(point).field)
                .collect();
            fields.into_iter().any(|field| {
                let concerns = |point: &_| [None, field].contains(&graph.mention(*point).field);
                let reads = mentions.iter().filter(|&&point| {
                    matches!(graph.mention(point).access, Access::Read | Access::Change)
                });
                let mut pending: Vec<_> = reads
                    .filter(|point| concerns(point))
                    .flat_map(|&point| &graph.points[point].before)
                    .collect();
                needed.clear();
                while let Some(&point) = pending.pop() {
                    let is_set = matches!(
                        graph.access(point, local),
                        Some(Access::Assign | Access::Patch)
                    ) && concerns(&point);
                    if needed.insert(point) && !is_set {
                        pending.extend(&graph.points[point].before);
                    }
                }
                mentions
                    .iter()
                    .any(|point| is_patch(point) && concerns(point) && !needed.contains(point))
            })
        })
}

fn of_node(node: Node) -> Option<Lint> {
    let is_still = |test: &Expr, body: &[Stmt]| {
        Footprint::of(test).is_pure()
            && Footprint::of_statements(body).effect < Effect::Acts
            && is_still_in(test, body)
    };
    Some(match node {
        Node::Expr(Expr::Literal(Literal::Real(spelling))) if resembles_constant(spelling) => {
            Likely("clippy::approx_constant")
        }
        Node::Expr(Expr::Unary(Unary::Not, test))
            if matches!(**test, Expr::Binary(Binary::CompareReals(_), ..)) =>
        {
            Certain("clippy::neg_cmp_op_on_partial_ord")
        }
        Node::Expr(Expr::Binary(operator, left, right)) => {
            return of_operation(*operator, left, right);
        }
        Node::Stmt(Stmt::Update(Binary::Remainder, _, divisor)) if *divisor == Expr::integer(1) => {
            Likely("clippy::modulo_one")
        }
        Node::Stmt(Stmt::For(target, .., body))
            if ends(body) && !has(body, &Stmt::Continue(*target)) =>
        {
            Certain("clippy::never_loop")
        }
        Node::Stmt(Stmt::For(_, _, Expr::Binary(_, low, high), body))
            if [low, high]
                .iter()
                .any(|end| matches!(***end, Expr::Local(_)) && !is_still_in(end, body)) =>
        {
            Likely("clippy::mut_range_bound")
        }
        Node::Stmt(Stmt::For(_, _, Expr::Binary(..), body)) if body.iter().any(counts) => {
            Likely("clippy::explicit_counter_loop")
        }
        Node::Stmt(Stmt::While(_, test, body)) if is_still(test, body) => {
            Likely("clippy::while_immutable_condition")
        }
        // A guard would part the author's test from the statements of its label.
        Node::Stmt(Stmt::Match(_, arms)) if could_be_guarded(arms) => {
            Likely("clippy::collapsible_match")
        }
        // The runtime's own records are not known here, so their fields are not joined.
        Node::Expr(Expr::Call(Callee::Path(path), ..)) if path[0].has(Property::Record) => {
            Likely("clippy::field_reassign_with_default")
        }
        Node::Stmt(Stmt::Loop(_, body)) if body.iter().all(Stmt::is_remark) => {
            Certain("clippy::empty_loop")
        }
        _ => return None,
    })
}

fn is_still_in(value: &Expr, body: &[Stmt]) -> bool {
    let body = Footprint::of_statements(body);
    !Footprint::of(value)
        .read()
        .iter()
        .any(|path| body.writes(path))
}

fn counts(statement: &Stmt) -> bool {
    matches!(statement, Stmt::Update(Binary::Add, Expr::Local(_), one) if *one == Expr::integer(1))
}

/// `a = b; b = a`.
fn almost_swaps(function: &Function) -> bool {
    let has_pair = |list: &[Stmt]| {
        code(list).zip(code(list).skip(1)).any(
            |pair| matches!(pair, (Stmt::Assign(a, b), Stmt::Assign(c, d)) if a == d && b == c),
        )
    };
    has_pair(&function.body)
        || count(
            &function.body,
            |node| matches!(node, Node::Stmt(statement) if statement.bodies().into_iter().any(|body| has_pair(body))),
        ) > 0
}

fn could_be_guarded(arms: &[Arm]) -> bool {
    let is_idle =
        |arm: &Arm| arm.patterns == [Pattern::Any] && arm.body.iter().all(Stmt::is_remark);
    let is_test = |arm: &Arm| matches!(only_code(&arm.body), Some(Stmt::If(arms, rest)) if arms.len() == 1 && rest.is_empty());
    arms.last().is_some_and(is_idle) && arms.iter().any(is_test)
}

fn of_operation(operator: Binary, left: &Expr, right: &Expr) -> Option<Lint> {
    let calls = |operand| {
        let mut found = false;
        nodes_of(operand, &mut |node| {
            found |= matches!(
                node,
                Node::Expr(Expr::Call(..) | Expr::Block(_) | Expr::Matches(..))
            )
        });
        found
    };
    let is_outside = || {
        let is_real = matches!(left, Expr::Binary(Binary::CompareReals(_), ..));
        let ((one, first, _), (other, second, _)) = (bound(left)?, bound(right)?);
        (is_real && one == other && first != second && [first, second].contains(&Comparison::Less))
            .then_some(())
    };
    let (zero, one) = (Expr::integer(0), Expr::integer(1));
    Some(match operator {
        Binary::Multiply if *left == zero || *right == zero => Likely("clippy::erasing_op"),
        Binary::Multiply if [left, right].iter().any(|factor| is_minus_one(factor)) => {
            Likely("clippy::neg_multiply")
        }
        Binary::Divide if *left == zero => Likely("clippy::erasing_op"),
        Binary::Remainder if *right == one => Likely("clippy::modulo_one"),
        Binary::Add | Binary::Multiply | Binary::Remainder | Binary::Range { .. } => return None,
        _ if left == right && !calls(left) => Certain("clippy::eq_op"),
        Binary::Or if is_outside().is_some() => Likely("clippy::manual_range_contains"),
        _ => return None,
    })
}

fn is_minus_one(factor: &Expr) -> bool {
    matches!(factor, Expr::Unary(Unary::Negate, one) if **one == Expr::integer(1) || **one == Expr::Literal(Literal::Real("1.0".to_owned())))
}

fn resembles_constant(spelling: &str) -> bool {
    let Ok(value) = spelling.parse::<f64>() else {
        return false;
    };
    let digits = value.to_string();
    KNOWN_CONSTANTS.iter().any(|&(constant, shortest)| {
        digits.len() > shortest
            && (constant.to_string().starts_with(&digits)
                || format!("{constant:.*}", digits.len() - 2) == digits)
    })
}
