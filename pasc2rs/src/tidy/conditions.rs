//! The plainest form of conditions, and of the `if`s and `match`es around them.

use super::flow::{expand, notes_of};
use crate::library::Entry;
use crate::model::Comparison;
use crate::rust::footprint::Footprint;
use crate::rust::visit::{Rewrite, first_code, only_code};
use crate::rust::{Arm, Binary, Expr, Function, Literal, Pattern, Stmt, Unary};

pub(super) fn simplify(function: &mut Function) {
    Simplifier.list(&mut function.body);
}

struct Simplifier;

impl Rewrite for Simplifier {
    fn on_expr(&mut self, expr: &mut Expr) {
        if let Some(simpler) = condition(expr) {
            *expr = simpler;
        }
    }

    fn on_list(&mut self, list: &mut Vec<Stmt>) {
        expand(list, |statement, out| match statement {
            Stmt::If(arms, otherwise) => branching(arms, otherwise, out),
            Stmt::Match(selector, arms) => matching(selector, arms, out),
            // Only the check of an index could be lost, and clippy refuses to build it.
            Stmt::Assign(place, value) if place == value && Footprint::of(&value).is_pure() => {}
            _ => out.push(statement),
        });
    }
}

fn truth(expr: &Expr) -> Option<bool> {
    match expr {
        Expr::Literal(Literal::Boolean(value)) => Some(*value),
        _ => None,
    }
}

fn condition(expr: &mut Expr) -> Option<Expr> {
    match expr {
        Expr::Binary(Binary::Compare(comparison), left, right) if comparison.is_equality() => {
            let is_negation = |side: &Expr| matches!(side, Expr::Unary(Unary::Not, _));
            let is_equal = *comparison == Comparison::Equal;
            let (value, other) = match (truth(left), truth(right)) {
                (_, Some(value)) => (value, left.take()),
                (Some(value), _) => (value, right.take()),
                _ if is_negation(left) => (false, left.take().negated().equals(right.take())),
                _ if is_negation(right) => (false, left.take().equals(right.take().negated())),
                _ => return None,
            };
            Some(if value == is_equal {
                other
            } else {
                other.negated()
            })
        }
        Expr::Binary(operator @ (Binary::And | Binary::Or), left, right) => {
            let neutral = *operator == Binary::And;
            match (truth(left), truth(right)) {
                (Some(value), _) => Some(if value == neutral {
                    right.take()
                } else {
                    left.take()
                }),
                (_, Some(value)) if value == neutral => Some(left.take()),
                (_, Some(_)) if Footprint::of(left).is_pure() => Some(right.take()),
                _ if left == right && Footprint::of(left).is_pure() => Some(left.take()),
                _ => match &mut **left {
                    Expr::Binary(inner, first, middle) if inner == operator => {
                        let joined = range_test(*operator, middle, right)?;
                        Some(first.take().binary(*operator, joined))
                    }
                    _ => range_test(*operator, left, right),
                },
            }
        }
        Expr::Unary(Unary::Not, test)
            if matches!(
                **test,
                Expr::Binary(Binary::Compare(_), ..) | Expr::Unary(Unary::Not, _)
            ) =>
        {
            Some(test.take().negated())
        }
        Expr::Binary(Binary::Compare(Comparison::LessEqual), low, high) => {
            let (low, high) = strictly(low, high)?;
            Some(low.binary(Binary::Compare(Comparison::Less), high))
        }
        Expr::Binary(Binary::Compare(Comparison::GreaterEqual), high, low) => {
            let (low, high) = strictly(low, high)?;
            Some(high.binary(Binary::Compare(Comparison::Greater), low))
        }
        Expr::Matches(value, patterns) => {
            let class = character_class(patterns)?;
            Some(value.take().through(class))
        }
        _ => None,
    }
}

fn is_folded(expr: &Expr) -> bool {
    match expr {
        Expr::Binary(Binary::Add | Binary::Subtract | Binary::Multiply, left, right) => {
            is_folded(left) && is_folded(right)
        }
        _ => expr.is_constant(),
    }
}

/// The operands of `low < high`, if `low <= high` has a 1 that says as much.
fn strictly(low: &Expr, high: &Expr) -> Option<(Expr, Expr)> {
    let is_one = |term: &Expr| *term == Expr::integer(1);
    match (low, high) {
        (Expr::Binary(Binary::Add, low, one) | Expr::Binary(Binary::Add, one, low), _)
            if is_one(one) =>
        {
            Some(((**low).clone(), high.clone()))
        }
        (_, Expr::Binary(Binary::Subtract, high, one)) if is_one(one) => {
            Some((low.clone(), (**high).clone()))
        }
        _ => None,
    }
}

/// A comparison with a constant, as what is compared, how, and with what.
pub(super) fn bound(test: &Expr) -> Option<(&Expr, Comparison, &Expr)> {
    // The members of an enumeration have two names, and make no range.
    let is_bound = |side: &Expr| {
        is_folded(side)
            && !matches!(side, Expr::Path(path) if path.len() > 1)
            && !matches!(side, Expr::Literal(Literal::Text(_)))
    };
    let Expr::Binary(Binary::Compare(how) | Binary::CompareReals(how), left, right) = test else {
        return None;
    };
    match (is_bound(left), is_bound(right)) {
        (false, true) => Some((left, *how, right)),
        (true, false) => Some((right, how.mirrored(), left)),
        _ => None,
    }
}

/// One test for two comparisons that say whether a value lies between two constants.
fn range_test(operator: Binary, left: &Expr, right: &Expr) -> Option<Expr> {
    let is_inside = operator == Binary::And;
    let inside = |(value, how, limit): (_, Comparison, _)| {
        (value, if is_inside { how } else { how.negated() }, limit)
    };
    let (mut low, mut high) = (inside(bound(left)?), inside(bound(right)?));
    if high.1 == Comparison::GreaterEqual {
        std::mem::swap(&mut low, &mut high);
    }
    if low.0 != high.0 || low.1 != Comparison::GreaterEqual || !Footprint::of(low.0).is_pure() {
        return None;
    }
    let (value, inclusive) = (low.0.clone(), high.1 == Comparison::LessEqual);
    let mut test = match (low.2, high.2) {
        _ if !inclusive && high.1 != Comparison::Less => return None,
        (Expr::Literal(Literal::Char(first)), Expr::Literal(Literal::Char(last)))
            if first >= last =>
        {
            return None;
        }
        (Expr::Literal(Literal::Char(_)), Expr::Literal(_)) if inclusive => Expr::Matches(
            Box::new(value),
            vec![Pattern::Range(low.2.clone(), high.2.clone())],
        ),
        // What is not a number lies neither inside a range nor outside it.
        _ if !is_inside && matches!(left, Expr::Binary(Binary::CompareReals(_), ..)) => {
            return None;
        }
        (Expr::Literal(Literal::Integer(first)), Expr::Literal(Literal::Integer(last)))
            if first >= last =>
        {
            return None;
        }
        (first, last) => {
            let range = first
                .clone()
                .binary(Binary::Range { inclusive }, last.clone());
            range.method(Entry::Contains, vec![value.borrow(false)])
        }
    };
    if let Some(simpler) = condition(&mut test) {
        test = simpler;
    }
    Some(if is_inside { test } else { test.negated() })
}

/// The method of `char` that accepts just these patterns.
fn character_class(patterns: &[Pattern]) -> Option<Entry> {
    let mut ranges = Vec::new();
    for pattern in patterns {
        let Pattern::Range(Expr::Literal(Literal::Char(first)), Expr::Literal(Literal::Char(last))) =
            pattern
        else {
            return None;
        };
        ranges.push([*first, *last]);
    }
    ranges.sort_unstable();
    Some(match &ranges.concat().into_iter().collect::<String>()[..] {
        "09" => Entry::IsAsciiDigit,
        "AZ" => Entry::IsAsciiUppercase,
        "az" => Entry::IsAsciiLowercase,
        "AZaz" => Entry::IsAsciiAlphabetic,
        "09AZaz" => Entry::IsAsciiAlphanumeric,
        "09AFaf" => Entry::IsAsciiHexdigit,
        _ => return None,
    })
}

fn branching(mut arms: Vec<(Expr, Vec<Stmt>)>, mut otherwise: Vec<Stmt>, out: &mut Vec<Stmt>) {
    if let [Stmt::If(inner, rest)] = &mut otherwise[..] {
        arms.append(inner);
        otherwise = std::mem::take(rest);
    }
    // Branches that do the same are one branch.
    arms.dedup_by(|(next_test, next), (test, body)| {
        let is_same = next == body;
        if is_same {
            *test = test.take().binary(Binary::Or, next_test.take());
        }
        is_same
    });
    while arms
        .pop_if(|(test, body)| *body == otherwise && Footprint::of(test).is_idle())
        .is_some()
    {}
    // A test that makes no difference still has its effects.
    if let Some((test, _)) = arms.pop_if(|(_, body)| *body == otherwise) {
        let outcome = test
            .call_of(Entry::IsErr)
            .or(test.call_of(Entry::IsOk))
            .map_or(&test, |operands| &operands[0]);
        otherwise.insert(0, Stmt::discard(outcome.clone()));
    }
    let Some((test, body)) = arms.last_mut() else {
        return out.append(&mut otherwise);
    };
    if body.is_empty() && !otherwise.is_empty() {
        *test = test.take().negated();
        std::mem::swap(body, &mut otherwise);
    }
    if otherwise.is_empty()
        && let [Stmt::If(inner, rest)] = &mut body[..]
        && let ([(second, inner_body)], []) = (&mut inner[..], &rest[..])
    {
        *test = test.take().binary(Binary::And, second.take());
        *body = std::mem::take(inner_body);
        Simplifier.on_expr(test);
    }
    if let Some(statement) = copied_truth(test, body, &otherwise) {
        let notes = notes_of(std::mem::take(body))
            .into_iter()
            .chain(notes_of(otherwise));
        arms.pop();
        return branching(arms, notes.chain([statement]).collect(), out);
    }
    out.push(Stmt::If(arms, otherwise));
}

/// One statement for branches that only pass on whether their condition holds.
fn copied_truth(test: &Expr, body: &[Stmt], otherwise: &[Stmt]) -> Option<Stmt> {
    let value = |one: &Expr, other: &Expr| {
        let holds = truth(one).filter(|&holds| truth(other) == Some(!holds))?;
        Some(if holds {
            test.clone()
        } else {
            test.clone().negated()
        })
    };
    match (only_code(body)?, only_code(otherwise)?) {
        (Stmt::Return(Some(one)), Stmt::Return(Some(other))) => {
            Some(Stmt::Return(Some(value(one, other)?)))
        }
        (Stmt::Assign(place, one), Stmt::Assign(same, other)) if place == same => {
            let is_unaffected = !Footprint::of_indexes(place).interferes(&Footprint::of(test));
            is_unaffected.then_some(Stmt::Assign(place.clone(), value(one, other)?))
        }
        _ => None,
    }
}

/// A `match` on a Boolean, or with one arm that does something, is an `if`.
fn matching(selector: Expr, mut arms: Vec<Arm>, out: &mut Vec<Stmt>) {
    let is_constant =
        |pattern: &Pattern| matches!(pattern, Pattern::Constant(_) | Pattern::Range(..));
    let test = match &arms[..] {
        [first, second] => match (&first.patterns[..], &second.patterns[..]) {
            ([Pattern::Constant(one)], [Pattern::Constant(_)]) if let Some(holds) = truth(one) => {
                if holds {
                    selector
                } else {
                    selector.negated()
                }
            }
            (patterns, [Pattern::Any])
                if patterns.iter().all(is_constant) && first_code(&second.body).is_none() =>
            {
                selector.among(patterns.to_vec())
            }
            _ => return out.push(Stmt::Match(selector, arms)),
        },
        _ => return out.push(Stmt::Match(selector, arms)),
    };
    let mut bodies = arms.drain(..).map(|arm| {
        arm.notes
            .into_iter()
            .map(Stmt::Note)
            .chain(arm.body)
            .collect()
    });
    let mut test = test;
    Simplifier.on_expr(&mut test);
    branching(
        vec![(test, bodies.next().unwrap_or_default())],
        bodies.next().unwrap_or_default(),
        out,
    );
}
