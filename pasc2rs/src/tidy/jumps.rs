//! Finds the plainest form of each jump: none at all, `return`, `break` or `continue`.

use super::flow::{
    cut_unreachable, diverges, ends, expand, has, holds, next_code, notes_of, replace,
};
use crate::library::Entry;
use crate::rust::visit::{Lists, Rewrite, first_code, last_code, only_code};
use crate::rust::{Effect, Expr, Function, Literal, Stmt, Target};

/// One change makes room for the next, but seldom more than a few times over.
const MOST_ROUNDS: usize = 8;

pub(super) fn simplify(function: &mut Function) {
    let ending = Vec::from_iter(function.result.is_none().then_some(Stmt::Return(None)));
    for _ in 0..MOST_ROUNDS {
        let before = function.body.clone();
        Lists(fold_constant_tests).list(&mut function.body);
        list(&mut function.body, &ending);
        Lists(cut_unreachable).list(&mut function.body);
        if function.body == before {
            break;
        }
    }
}

/// `until false` and its kin.
fn fold_constant_tests(list: &mut Vec<Stmt>) {
    expand(list, |mut statement, out| {
        if let Stmt::If(arms, otherwise) = &mut statement
            && let Some(at) = arms
                .iter()
                .position(|(test, _)| matches!(test, Expr::Literal(Literal::Boolean(_))))
        {
            let (test, body) = arms.remove(at);
            if test == Expr::boolean(true) {
                let rest = Stmt::If(arms.split_off(at), std::mem::replace(otherwise, body));
                otherwise.extend(notes_of(vec![rest]));
            } else {
                out.extend(notes_of(body));
            }
            if arms.is_empty() {
                return out.append(otherwise);
            }
        }
        out.push(statement);
    });
    cut_unreachable(list);
}

/// Whether a statement is a jump that is cheap to repeat.
fn is_plain_jump(statement: &Stmt) -> bool {
    match statement {
        Stmt::Return(Some(value)) => {
            let value = value
                .call_of(Entry::Ok)
                .map_or(value, |operands| &operands[0]);
            matches!(value, Expr::Local(_) | Expr::Tuple(_))
        }
        Stmt::Do(Expr::Call(_, effect, operands)) => {
            *effect == Effect::Diverges && operands.is_empty()
        }
        _ => matches!(
            statement,
            Stmt::Return(None) | Stmt::Break(_) | Stmt::Continue(_)
        ),
    }
}

/// `ending` has the jumps that lead where the end of the list does, the plainest last.
fn list(list: &mut Vec<Stmt>, ending: &[Stmt]) {
    let (mut done, mut after) = (Vec::new(), ending.to_vec());
    while let Some(mut current) = list.pop() {
        if current.is_remark() {
            done.push(current);
            continue;
        }
        if after.contains(&current) && after == ending {
            continue;
        }
        if let Stmt::Block(target, body) = &mut current
            && let Some(flat) = open(*target, body, &after)
        {
            list.extend(flat);
            continue;
        }
        if let Stmt::Loop(target, body)
        | Stmt::While(target, _, body)
        | Stmt::For(target, .., body) = &mut current
        {
            for jump in after
                .iter()
                .filter(|jump| matches!(jump, Stmt::Break(_) | Stmt::Continue(_)))
            {
                replace(body, jump, &[Stmt::Break(*target)]);
            }
        }
        let mut inner = after.clone();
        match &current {
            Stmt::Block(target, _) => inner.insert(0, Stmt::Break(*target)),
            _ if let Some(target) = current.target() => inner = vec![Stmt::Continue(target)],
            // An early return reads better than an assignment and an `else`.
            _ => inner.retain(|jump| !matches!(jump, Stmt::Return(Some(_)) | Stmt::Do(_))),
        }
        current
            .bodies_mut()
            .into_iter()
            .for_each(|body| self::list(body, &inner));
        after = Vec::from_iter(is_plain_jump(&current).then(|| current.clone()));
        done.extend(reshape_loop(current).into_iter().rev());
    }
    done.reverse();
    *list = done;
}

/// What a labelled block can become, given the jumps that lead to just after it.
fn open(target: Target, body: &mut Vec<Stmt>, after: &[Stmt]) -> Option<Vec<Stmt>> {
    let leave = Stmt::Break(target);
    if let Some(at) = last_code(body).filter(|&at| body[at] == leave) {
        body.remove(at);
    }
    let Some(first) = body.iter().position(|statement| holds(statement, &leave)) else {
        return Some(std::mem::take(body));
    };
    let gives_value = matches!(after.last(), Some(Stmt::Return(Some(_))));
    let last = last_code(body).unwrap_or(first);
    if let Some(inner) = body[last].target()
        && (matches!(body[last], Stmt::Loop(..)) || !gives_value)
        // A jump in the loop's heading stays, since no `break` of that loop can stand there.
        && has(body[last].bodies()[0], &leave)
    {
        replace(
            body[last].bodies_mut().remove(0),
            &leave,
            &[Stmt::Break(inner)],
        );
        return open(target, body, after);
    }
    let is_return = matches!(
        after.last(),
        Some(Stmt::Return(_) | Stmt::Continue(_) | Stmt::Do(_))
    );
    let may_branch = first == last || !is_return && body[first].target().is_none();
    if let Some(branched) = may_branch
        .then(|| as_branches(body.clone(), &leave))
        .flatten()
    {
        return Some(branched);
    }
    if let Some(jump) = after.last() {
        replace(body, &leave, std::slice::from_ref(jump));
        return Some(std::mem::take(body));
    }
    let start = body[..first]
        .iter()
        .rposition(|statement| !statement.is_remark())?
        + 1;
    let inside = body.split_off(start);
    body.push(Stmt::Block(target, inside));
    Some(std::mem::take(body))
}

/// The same statements with no jump to their end, if `else` and `break` can say it.
fn as_branches(mut list: Vec<Stmt>, leave: &Stmt) -> Option<Vec<Stmt>> {
    let Some(at) = list.iter().position(|statement| holds(statement, leave)) else {
        return Some(list);
    };
    if list[at] == *leave {
        list.remove(at);
        return Some(list);
    }
    let rest = next_code(&list, at).map(|_| list.split_off(at + 1));
    let branching = &mut list[at];
    if branching.heads().into_iter().any(super::float::has_block) {
        return None;
    }
    if let Some(inner) = branching.target() {
        replace(
            branching.bodies_mut().remove(0),
            leave,
            &[Stmt::Break(inner)],
        );
        return rest.is_none().then_some(list);
    }
    let mut bodies = branching.bodies_mut();
    if let Some(rest) = rest {
        let mut open = bodies.iter_mut().filter(|body| !ends(body));
        open.next().filter(|_| open.next().is_none())?.extend(rest);
    }
    for body in bodies {
        *body = as_branches(std::mem::take(body), leave)?;
    }
    Some(list)
}

fn reshape_loop(mut statement: Stmt) -> Vec<Stmt> {
    let never_repeats = |target, body: &[Stmt]| ends(body) && !has(body, &Stmt::Continue(target));
    match &mut statement {
        Stmt::Loop(target, body) => {
            exit_in_the_middle(*target, body);
            if never_repeats(*target, body) {
                return vec![Stmt::Block(*target, std::mem::take(body))];
            }
            if let Some(at) = first_code(body)
                && let Stmt::If(arms, otherwise) = &mut body[at]
                && let [(test, exit)] = &mut arms[..]
                && only_code(exit) == Some(&Stmt::Break(*target))
                && !super::float::has_block(test)
            {
                let (test, notes, rest) = (
                    test.take(),
                    notes_of(std::mem::take(exit)),
                    std::mem::take(otherwise),
                );
                body.splice(at..=at, rest);
                let before = body.drain(..at).chain(notes).collect::<Vec<_>>();
                return before
                    .into_iter()
                    .chain([Stmt::While(*target, test.negated(), std::mem::take(body))])
                    .collect();
            }
        }
        Stmt::While(target, test, body) if never_repeats(*target, body) => {
            return vec![Stmt::when(
                test.take(),
                vec![Stmt::Block(*target, std::mem::take(body))],
            )];
        }
        _ => {}
    }
    vec![statement]
}

/// Rewrites `if c { ...; continue } break` as `if !c { break } ...`.
fn exit_in_the_middle(target: Target, body: &mut Vec<Stmt>) {
    let Some(last) = last_code(body).filter(|&last| body[last] == Stmt::Break(target)) else {
        return;
    };
    if let Some(at) = last_code(&body[..last])
        && let Stmt::If(arms, otherwise) = &mut body[at]
        && let ([(test, again)], []) = (&mut arms[..], &otherwise[..])
        && last_code(again).is_some_and(|end| diverges(&again[end]))
        && has(again, &Stmt::Continue(target))
    {
        *test = test.take().negated();
        let mut again = std::mem::replace(again, vec![Stmt::Break(target)]);
        if let Some(end) = last_code(&again).filter(|&end| again[end] == Stmt::Continue(target)) {
            again.remove(end);
        }
        body.splice(last..=last, again);
    }
}
