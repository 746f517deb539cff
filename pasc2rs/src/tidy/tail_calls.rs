//! Makes a loop of the calls with which a traced function ends by calling itself.
//!
//! LLVM does that to what `translate` writes, but the stack probe forbids it. So the probe counts
//! the turns, and endless recursion is still caught.

use crate::library::Entry;
use crate::rust::visit::{first_code, last_code};
use crate::rust::{Callee, Expr, Function, LocalId, Name, Stmt, Target, Type, Unary};

pub(super) fn into_loop(function: &mut Function) {
    let Some(at) = first_code(&function.body).filter(|_| !function.tracks_caller) else {
        return;
    };
    let Stmt::Let {
        local: probe,
        value: Some(value),
        ..
    } = &function.body[at]
    else {
        return;
    };
    if value.call_of(Entry::Probe).is_none() {
        return;
    }
    let is_plain = |id: LocalId| {
        !matches!(
            function.frame.locals[id].ty,
            Type::Reference { .. } | Type::Routine(..) | Type::Impl(_)
        )
    };
    let mut looping = Looping {
        name: function.name,
        parameters: function
            .parameters
            .iter()
            .map(|&id| (id, is_plain(id)))
            .collect(),
        probe: *probe,
        target: function.frame.target("again"),
        assigned: Vec::new(),
    };
    looping.list(&mut function.body);
    if !looping.assigned.is_empty() {
        looping
            .assigned
            .iter()
            .for_each(|&id| function.frame.locals[id].is_mutable = true);
        let body = Expr::Block(function.body.split_off(at + 1));
        function
            .body
            .push(Stmt::Loop(looping.target, vec![Stmt::Return(Some(body))]));
    }
}

struct Looping {
    name: Name,
    /// Each with whether it borrows nothing, so that it can take another value.
    parameters: Vec<(LocalId, bool)>,
    probe: LocalId,
    target: Target,
    assigned: Vec<LocalId>,
}

impl Looping {
    fn list(&mut self, list: &mut Vec<Stmt>) {
        let Some(at) = last_code(list) else {
            return;
        };
        match &mut list[at] {
            last @ (Stmt::If(..) | Stmt::Match(..)) => last
                .bodies_mut()
                .into_iter()
                .for_each(|body| self.list(body)),
            Stmt::Do(call) | Stmt::Value(call) => {
                if let Some(turn) = self.turn(call) {
                    list.splice(at..=at, turn);
                }
            }
            _ => {}
        }
    }

    fn turn(&mut self, call: &Expr) -> Option<[Stmt; 3]> {
        let operands = match call {
            Expr::Call(Callee::Method(name), _, operands) if *name == self.name => operands,
            Expr::Call(Callee::Path(path), _, operands) if path[..] == [self.name] => operands,
            _ => return None,
        };
        let (mut changed, mut values) = (Vec::new(), Vec::new());
        for (&(id, is_plain), operand) in self.parameters.iter().zip(operands) {
            if is_plain {
                changed.push(id);
                values.push(operand.clone());
            } else if *operand.unborrowed() != Expr::Local(id).unary(Unary::Deref) {
                return None;
            }
        }
        self.assigned.extend(changed.iter().chain([&self.probe]));
        let again = Expr::Local(self.probe).through(Entry::Again);
        let places = Expr::Tuple(changed.into_iter().map(Expr::Local).collect());
        Some([
            Stmt::Assign(places, Expr::Tuple(values)),
            Stmt::Do(again),
            Stmt::Continue(self.target),
        ])
    }
}
