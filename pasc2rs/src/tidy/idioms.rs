//! Assignments that Rust has a shorter way to write.

use super::flow::{expand, next_code};
use super::graph::Graph;

use crate::library::Entry;
use crate::model::{Comparison, Note};
use crate::rust::Literal;
use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Lists, Rewrite, mentions};
use crate::rust::{Binary, Callee, Declarations, Effect, Expr, Function, Name, Stmt, Typer, Unary};

/// `x += 1`, `set.insert(x)` and `x.clamp(0.0, 1.0)`.
pub(super) fn update(function: &mut Function) {
    Lists(|list: &mut Vec<Stmt>| {
        expand(list, |statement, out| match &statement {
            Stmt::Assign(place, value) => out.push(updated(place, value).unwrap_or(statement)),
            Stmt::If(arms, otherwise) if otherwise.is_empty() => {
                out.push(clamped(arms).unwrap_or(statement))
            }
            _ => out.push(statement),
        });
    })
    .list(&mut function.body);
}

/// `let s = Str::of(text)` for a string that is empty until `s.assign(text)`.
pub(super) fn first_text(function: &mut Function) {
    Lists(|list: &mut Vec<Stmt>| {
        for at in (0..list.len()).rev() {
            if let Stmt::Let {
                local,
                value: Some(empty),
                ..
            } = &list[at]
                && *empty == Expr::library(Entry::EmptyStr)
                && let Some(next) = next_code(list, at)
                && let Stmt::Do(call) = &list[next]
                && let Some([string, text]) = call.call_of(Entry::StrAssign)
                && *string.unborrowed() == Expr::Local(*local)
                && mentions(text, *local) == 0
                && list[at + 1..next]
                    .iter()
                    .all(|remark| matches!(remark, Stmt::Note(Note::Trailing(_))))
            {
                let value = Some(text.clone().through(Entry::StrOf));
                list[at] = Stmt::Let {
                    local: *local,
                    annotated: false,
                    value,
                };
                list.remove(next);
            }
        }
    })
    .list(&mut function.body);
}

fn clamped(arms: &[(Expr, Vec<Stmt>)]) -> Option<Stmt> {
    fn limit((test, body): &(Expr, Vec<Stmt>)) -> Option<(&Expr, Comparison, &Expr)> {
        match (test, &body[..]) {
            (
                Expr::Binary(Binary::CompareReals(how) | Binary::Compare(how), value, limit),
                [Stmt::Assign(place, set)],
            ) if **value == *place && **limit == *set && Footprint::of(place).is_pure() => {
                Some((place, *how, set))
            }
            _ => None,
        }
    }
    fn number(literal: &Expr) -> Option<f64> {
        match literal {
            Expr::Literal(Literal::Real(spelling)) => spelling.parse().ok(),
            Expr::Literal(Literal::Integer(value)) => Some(*value as f64),
            Expr::Unary(Unary::Negate, magnitude) => number(magnitude).map(|value| -value),
            _ => None,
        }
    }
    let [first, second] = arms else { return None };
    let (mut low, mut high) = (limit(first)?, limit(second)?);
    if low.1 == Comparison::Greater {
        std::mem::swap(&mut low, &mut high);
    }
    let is_clamp = low.0 == high.0 && (low.1, high.1) == (Comparison::Less, Comparison::Greater);
    let operands = vec![low.0.clone(), low.2.clone(), high.2.clone()];
    let name = if matches!(first.0, Expr::Binary(Binary::Compare(_), ..)) {
        Entry::Clamp
    } else {
        Entry::RealClamp
    };
    (is_clamp && number(low.2)? < number(high.2)?)
        .then(|| Stmt::Assign(low.0.clone(), Expr::call(name, operands)))
}

pub(super) fn updated(place: &Expr, value: &Expr) -> Option<Stmt> {
    let (path, indexes) = (Path::of(place)?, Footprint::of_indexes(place));
    // The place is borrowed first. Rust lets the operand read it only if it has no index.
    let is_apart = |operand: &Expr| {
        let footprint = Footprint::of(operand);
        let clashes = footprint.writes(&path) || place.is_indexed() && footprint.touches(&path);
        // `x += x + x` looks like a slip.
        let is_repeated = matches!(operand, Expr::Binary(_, left, right) if [left, right].iter().any(|side| ***side == *place));
        indexes.is_pure() && !footprint.interferes(&indexes) && !clashes && !is_repeated
    };
    let is_place = |operand: &Expr| {
        operand == place
            || matches!(operand.call_of(Entry::Clone), Some([whole]) if whole.unborrowed() == place)
    };
    match value
        .call_of(Entry::Narrow)
        .map_or(value, |operands| &operands[0])
    {
        Expr::Binary(operator, left, right)
            if operator.has_update() && is_place(left) && is_apart(right) =>
        {
            Some(Stmt::Update(*operator, place.clone(), (**right).clone()))
        }
        Expr::Binary(
            operator @ (Binary::Add
            | Binary::Multiply
            | Binary::Union
            | Binary::Intersection
            | Binary::Xor),
            left,
            right,
        ) if is_place(right) && is_apart(left) => {
            Some(Stmt::Update(*operator, place.clone(), (**left).clone()))
        }
        Expr::Call(
            Callee::Method(Name::Library(name @ (Entry::With | Entry::Without))),
            _,
            operands,
        ) => match &operands[..] {
            [set, member] if is_place(set) && is_apart(member) => {
                let name = if *name == Entry::With {
                    Entry::SetInsert
                } else {
                    Entry::SetRemove
                };
                Some(Stmt::Do(place.clone().method(name, vec![member.clone()])))
            }
            _ => None,
        },
        _ => None,
    }
}

/// `swap` for three assignments through a spare variable that has no other use.
pub(super) fn exchange(function: &mut Function) {
    let receiver = function
        .parameters
        .first()
        .filter(|&&first| function.frame.locals[first].name == "self");
    let state = receiver.map(|&receiver| Expr::Local(receiver).unary(Unary::Deref));
    let mentions = Graph::of(&mut function.body).mentions(&function.frame.locals);
    Lists(|list: &mut Vec<Stmt>| {
        for first in (0..list.len()).rev() {
            if let Stmt::Assign(Expr::Local(spare), _) = list[first]
                && mentions[spare].len() == 2
                && let Some(second) = next_code(list, first)
                && let Some(third) = next_code(list, second)
                && let Some(swap) =
                    exchanged([&list[first], &list[second], &list[third]], state.as_ref())
            {
                list[first] = swap;
                list.remove(third);
                list.remove(second);
            }
        }
    })
    .list(&mut function.body);
}

fn exchanged(statements: [&Stmt; 3], state: Option<&Expr>) -> Option<Stmt> {
    let [
        Stmt::Assign(spare, saved),
        Stmt::Assign(one, moved),
        Stmt::Assign(other, restored),
    ] = statements
    else {
        return None;
    };
    let copied = |value| {
        Expr::call_of(value, Entry::Clone).map_or(value, |operands| operands[0].unborrowed())
    };
    if copied(saved) != one || copied(moved) != other || copied(restored) != spare {
        return None;
    }
    let paths = [Path::of(spare)?, Path::of(one)?, Path::of(other)?];
    let stays = |place| {
        let indexes = Footprint::of_indexes(place);
        indexes.is_pure() && !paths.iter().any(|path| indexes.touches(path))
    };
    if ![spare, one, other].into_iter().all(stays)
        || paths[1..].iter().any(|path| path.overlaps(&paths[0]))
    {
        return None;
    }
    Some(Stmt::Do(match (one, other) {
        _ if !paths[1].overlaps(&paths[2]) => Expr::call(
            Entry::MemSwap,
            vec![one.clone().borrow(true), other.clone().borrow(true)],
        ),
        (Expr::Index(array, first), Expr::Index(same, second))
            if array == same && Some(&**array) != state =>
        {
            // A slice's own `swap` takes no index of an open array.
            let name = if first.call_of(Entry::At).is_some() {
                Entry::Exchange
            } else {
                Entry::Swap
            };
            (**array)
                .clone()
                .method(name, vec![(**first).clone(), (**second).clone()])
        }
        _ => return None,
    }))
}

/// Splits `x = x + f()` where `f` borrows what `x` is a part of, to show which comes first.
pub(super) fn separate(declarations: &Declarations, function: &mut Function) {
    let frame = &mut function.frame;
    Lists(|list: &mut Vec<Stmt>| {
        expand(list, |mut statement, out| {
            if let Stmt::Assign(place, Expr::Binary(operator, left, right)) = &mut statement
                && operator.has_update()
                && let Some(path) = Path::of(place)
            {
                let other = Footprint::of(if **left == *place { right } else { left });
                let is_borrowed = other.effect >= Effect::Acts && other.touches(&path);
                let first = match (**left == *place, **right == *place) {
                    (true, _) if other.writes(&path) => Some(("before", left)),
                    (true, _)
                        if is_borrowed && place.is_indexed() && other.written().is_empty() =>
                    {
                        Some(("value", right))
                    }
                    (_, true) if is_borrowed => Some(("value", left)),
                    _ => None,
                };
                let typer = Typer::new(declarations, frame);
                if let Some((name, first)) = first.filter(|(_, first)| !typer.needs_context(first))
                {
                    let temporary = frame.temporary(name, typer.type_of(first));
                    out.push(Stmt::Assign(
                        temporary.clone(),
                        std::mem::replace(first, temporary),
                    ));
                }
            }
            out.push(statement);
        });
    })
    .list(&mut function.body);
}
