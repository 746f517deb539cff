//! Takes out of a call, an index or a comparison what could not stand there once variants are an enum.
//!
//! The fields of a struct can be borrowed apart, but an accessor borrows the whole record.
//!
//! ```text
//! push(&mut r.items, r.count)    let count = r.count; push(&mut r.items, count)
//! ```

use crate::arena::Arena;
use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Exprs, Node, Rewrite, nodes_of};
use crate::rust::{
    Binary, Declarations, Expr, Frame, Function, Name, Stmt, SymbolId, Typer, Unary,
};
use crate::tidy::float;
use crate::tidy::flow::expand;
use std::collections::HashSet;

pub(super) struct Enums<'a> {
    /// The tags, and the fields of the variants.
    pub fields: &'a HashSet<Name>,
    pub declarations: &'a Declarations,
    pub symbols: &'a Arena<SymbolId, String>,
}

/// A place that is borrowed while other operands are evaluated.
struct Loan {
    /// Which operand it is.
    position: usize,
    is_mutable: bool,
    path: Path,
    /// The path once accessors take whole records.
    widened: Path,
}

impl Loan {
    /// Whether the borrow checker will refuse what it now accepts.
    fn newly_forbids(&self, now: &Footprint, widened: &Footprint) -> bool {
        let forbids = |path, footprint: &Footprint| {
            footprint.writes(path) || self.is_mutable && footprint.touches(path)
        };
        forbids(&self.widened, widened) && (self.widened != self.path || !forbids(&self.path, now))
    }
}

/// With an index for each of the enums' fields, so that its footprint has their whole records.
pub(super) fn widened(expr: &Expr, fields: &HashSet<Name>) -> Expr {
    let mut widened = expr.clone();
    Exprs(|part: &mut Expr| {
        if let Expr::Field(record, name) = part
            && fields.contains(name)
        {
            *part = record.take().index(Expr::UNIT);
        }
    })
    .expr(&mut widened);
    widened
}

impl Enums<'_> {
    pub fn hoist(&self, function: &mut Function) {
        let mut hoister = Hoister {
            enums: self,
            frame: &mut function.frame,
            has_hoisted: false,
        };
        hoister.list(&mut function.body);
        if hoister.has_hoisted {
            float::blocks(function);
        }
    }

    fn is_in(&self, expr: &Expr) -> bool {
        let mut found = false;
        nodes_of(
            expr,
            &mut |node| {
                found |=
                    matches!(node, Node::Expr(Expr::Field(_, name)) if self.fields.contains(name))
            },
        );
        found
    }

    fn loan(&self, position: usize, place: &Expr, is_mutable: bool) -> Option<Loan> {
        Some(Loan {
            position,
            is_mutable,
            path: Path::of(place)?,
            widened: Path::of(&widened(place, self.fields))?,
        })
    }

    fn clashes(&self, loan: &Loan, part: &Expr) -> bool {
        loan.newly_forbids(
            &Footprint::of(part),
            &Footprint::of(&widened(part, self.fields)),
        )
    }
}

struct Hoister<'a> {
    enums: &'a Enums<'a>,
    frame: &'a mut Frame,
    has_hoisted: bool,
}

impl Hoister<'_> {
    /// Moves the parts that are marked into temporaries, with those that must come before them.
    fn hoist(&mut self, mut parts: Vec<(&mut Expr, bool)>, before: &mut Vec<Stmt>) {
        let mut later = Footprint::default();
        for (part, moves) in parts.iter_mut().rev() {
            *moves = *moves || later.interferes(&Footprint::of(part));
            if *moves {
                later.add(part);
            }
        }
        for (part, _) in parts.into_iter().filter(|(_, moves)| *moves) {
            let name = match part {
                Expr::Field(_, name) => name.spelt(self.enums.symbols),
                _ => "value",
            };
            let ty = Typer::new(self.enums.declarations, self.frame).type_of(part);
            let temporary = self.frame.temporary(name, ty);
            before.push(Stmt::Assign(
                temporary.clone(),
                std::mem::replace(part, temporary),
            ));
            self.has_hoisted = true;
        }
    }

    /// Goes through the values in an expression. A place that is selected from or borrowed is none.
    fn inside(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Block(body) => self.list(body),
            Expr::Unary(kind, place) if kind.is_borrow() && place.root().is_some() => {
                self.inside(place)
            }
            _ if expr.root().is_some() => {
                expr.indexes_mut().into_iter().for_each(|it| self.expr(it))
            }
            _ => expr.operands_mut().into_iter().for_each(|it| self.expr(it)),
        }
    }

    /// An array is borrowed before its index is evaluated.
    fn indexes(&mut self, place: &mut Expr, is_changed: bool) -> Vec<Stmt> {
        let (enums, mut before) = (self.enums, Vec::new());
        if place.is_indexed()
            && enums.is_in(place)
            && let Some(loan) = enums.loan(0, place, is_changed)
        {
            let indexes = place.indexes_mut().into_iter().map(|index| {
                let moves = enums.clashes(&loan, index);
                (index, moves)
            });
            self.hoist(indexes.collect(), &mut before);
        }
        before
    }

    /// So is the first operand of a comparison, before the second is.
    fn comparison(&mut self, left: &mut Expr, right: &Expr) -> Vec<Stmt> {
        let mut before = Vec::new();
        if self.enums.is_in(right)
            && let Some(loan) = self.enums.loan(0, left.last_value(), false)
            && self.enums.clashes(&loan, right)
        {
            self.hoist(vec![(left, true)], &mut before);
        }
        before
    }

    fn operands(&mut self, operands: &mut [Expr]) -> Vec<Stmt> {
        let enums = self.enums;
        let loans = operands
            .iter()
            .enumerate()
            .filter_map(|(at, operand)| match operand {
                Expr::Unary(kind, place) if kind.is_borrow() => {
                    enums.loan(at, place, *kind == Unary::BorrowMut)
                }
                _ => None,
            });
        let (loans, mut parts, mut before) = (Vec::from_iter(loans), Vec::new(), Vec::new());
        if loans.is_empty() || !operands.iter().any(|operand| enums.is_in(operand)) {
            return before;
        }
        for (at, operand) in operands.iter_mut().enumerate() {
            let mut changing = loans
                .iter()
                .filter(|loan| loan.is_mutable && loan.position != at);
            let is_copied = matches!(operand, Expr::Unary(Unary::Borrow | Unary::Lend { .. }, _))
                && changing.any(|loan| enums.clashes(loan, operand));
            if is_copied {
                parts.extend(
                    operand
                        .operands_mut()
                        .into_iter()
                        .map(|place| (place, true)),
                );
                continue;
            }
            for part in operand.evaluated_mut() {
                let mut earlier = loans.iter().filter(|loan| loan.position <= at);
                let moves = earlier.any(|loan| enums.clashes(loan, part));
                parts.push((part, moves));
            }
        }
        self.hoist(parts, &mut before);
        before
    }
}

impl Rewrite for Hoister<'_> {
    fn list(&mut self, list: &mut Vec<Stmt>) {
        expand(list, |mut statement, out| {
            if let Stmt::Assign(place, value) | Stmt::Update(_, place, value) = &mut statement {
                self.expr(value);
                self.inside(place);
                out.extend(self.indexes(place, true));
            } else {
                self.statement(&mut statement);
            }
            out.push(statement);
        });
    }

    fn expr(&mut self, expr: &mut Expr) {
        self.inside(expr);
        let before = match expr {
            Expr::Call(.., operands) => self.operands(operands),
            Expr::Binary(Binary::Compare(_), left, right) => self.comparison(left, right),
            _ => self.indexes(expr, false),
        };
        *expr = expr.take().after(before);
    }
}
