//! Reads a parameter that is passed by place once, for as long as nothing can change it.

use super::focus::always_evaluates;
use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Lists, Rewrite};
use crate::rust::{Declarations, Expr, Function, Stmt, Typer, Unary};

/// Fewer reads are plainer as they are.
const FEWEST_READS: usize = 3;

pub(super) fn share(declarations: &Declarations, function: &mut Function) {
    let frame = &mut function.frame;
    let Some((&receiver, others)) = function.parameters.split_first() else {
        return;
    };
    let state = Expr::Local(receiver).unary(Unary::Deref);
    let Some(state_path) = Path::of(&state).filter(|_| frame.locals[receiver].name == "self")
    else {
        return;
    };
    for &parameter in others {
        let read = state.clone().index(Expr::Local(parameter));
        Lists(|list: &mut Vec<Stmt>| {
            let mut at = 0;
            while at < list.len() {
                let head = list[at].heads().first().copied();
                if matches!(list[at], Stmt::If(..) | Stmt::Match(..))
                    && head.is_some_and(|head| {
                        always_evaluates(head, &read) && Footprint::of(head).is_pure()
                    })
                {
                    let mut sharing = Sharing {
                        read: &read,
                        state: &state_path,
                        value: None,
                        reads: 0,
                    };
                    sharing.list(&mut list[at..]);
                    if sharing.reads >= FEWEST_READS {
                        let ty = Typer::new(declarations, frame).type_of(&read);
                        let value = frame.temporary("current", ty);
                        sharing.value = Some(value.clone());
                        sharing.list(&mut list[at..]);
                        list.insert(at, Stmt::Assign(value, read.clone()));
                        at += 1;
                    }
                }
                at += 1;
            }
        })
        .list(&mut function.body);
    }
}

struct Sharing<'a> {
    read: &'a Expr,
    state: &'a Path,
    /// What takes the place of each read. Until there is one, they are only counted.
    value: Option<Expr>,
    reads: usize,
}

impl Sharing<'_> {
    /// Whether the value still holds afterwards.
    fn list(&mut self, list: &mut [Stmt]) -> bool {
        list.iter_mut().all(|statement| self.statement(statement))
    }

    fn statement(&mut self, statement: &mut Stmt) -> bool {
        let is_kept = !Footprint::of_statements(std::slice::from_ref(statement)).writes(self.state);
        match statement {
            Stmt::If(arms, otherwise) => {
                let mut arm = |(test, body): &mut (Expr, Vec<Stmt>)| {
                    self.expr(test).then(|| self.list(body)).is_some()
                };
                if arms.iter_mut().all(&mut arm) {
                    self.list(otherwise);
                }
            }
            Stmt::Match(selector, arms) => {
                let still_holds = self.expr(selector);
                for arm in arms.iter_mut().filter(|_| still_holds) {
                    self.list(&mut arm.body);
                }
            }
            Stmt::Assign(place, value) => {
                self.each(std::iter::once(value).chain(place.indexes_mut()));
            }
            // The call itself comes after its arguments.
            Stmt::Do(Expr::Call(.., operands)) => {
                self.each(
                    operands
                        .iter_mut()
                        .filter(|operand| !is_whole_borrow(operand)),
                );
            }
            Stmt::Return(Some(value)) => _ = self.expr(value),
            _ => {}
        }
        is_kept
    }

    fn expr(&mut self, expr: &mut Expr) -> bool {
        let is_kept = !Footprint::of(expr).writes(self.state);
        if is_kept {
            self.values(expr);
        }
        is_kept
    }

    fn each<'e>(&mut self, exprs: impl IntoIterator<Item = &'e mut Expr>) -> bool {
        exprs.into_iter().all(|expr| self.expr(expr))
    }

    fn values(&mut self, expr: &mut Expr) {
        match expr {
            _ if expr == self.read => {
                self.reads += 1;
                if let Some(value) = &self.value {
                    expr.clone_from(value);
                }
            }
            Expr::Closure(..) => {}
            // In a traced program, a block gives a condition its own line.
            Expr::Block(body) => {
                if let Some(Stmt::Value(value)) = body.last_mut() {
                    self.values(value);
                }
            }
            Expr::Unary(kind, place) if kind.is_borrow() => place
                .indexes_mut()
                .into_iter()
                .for_each(|index| self.values(index)),
            _ if expr.root().is_some() => expr
                .indexes_mut()
                .into_iter()
                .for_each(|index| self.values(index)),
            _ => expr
                .operands_mut()
                .into_iter()
                .for_each(|operand| self.values(operand)),
        }
    }
}

fn is_whole_borrow(operand: &Expr) -> bool {
    matches!(operand, Expr::Unary(kind, place) if kind.is_borrow() && !place.is_indexed() && place.root().is_some())
}
