//! Keeps Pascal's order of evaluation and the borrow checker's rules, by moving operands into
//! temporaries where Rust would otherwise break one or the other.

use super::Lowering;
use crate::identifier::{plural, snake};
use crate::library::Entry;
use crate::model::Role;
use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Rewrite, substitution};
use crate::rust::{Callee, Effect, Expr, LocalKind, Name, Stmt, Unary};

/// A borrow that lasts from one operand to the call.
struct Loan {
    operand: usize,
    path: Path,
    is_mutable: bool,
    /// Rust lets the arguments of a method read its receiver, unless that is indexed.
    allows_reads: bool,
}

/// A part of an operand that could be evaluated beforehand.
struct Leaf<'e> {
    expr: &'e mut Expr,
    footprint: Footprint,
    is_hoisted: bool,
}

impl<'e> Leaf<'e> {
    fn new(expr: &'e mut Expr, must_move: impl Fn(&Footprint) -> bool) -> Self {
        let footprint = Footprint::of(expr);
        Self {
            is_hoisted: must_move(&footprint),
            expr,
            footprint,
        }
    }
}

fn loans(operands: &[Expr], has_receiver: bool) -> Vec<Loan> {
    let mut loans = Vec::new();
    for (operand, expr) in operands.iter().enumerate() {
        let Expr::Unary(kind, borrowed) = expr else {
            continue;
        };
        let mut lend = |path: Path, is_mutable| {
            let allows_reads = has_receiver && operand == 0 && !borrowed.is_indexed();
            loans.push(Loan {
                operand,
                path,
                is_mutable,
                allows_reads,
            });
        };
        if let (true, Some(path)) = (kind.is_borrow(), Path::of(borrowed)) {
            lend(path, *kind == Unary::BorrowMut);
        } else if matches!(**borrowed, Expr::Closure(..)) {
            let captured = Footprint::of(borrowed);
            captured
                .read()
                .iter()
                .for_each(|path| lend(path.clone(), false));
            captured
                .written()
                .iter()
                .for_each(|path| lend(path.clone(), true));
        }
    }
    loans
}

impl Lowering<'_> {
    /// A call, with whatever has to come before it.
    pub(super) fn ordered(
        &mut self,
        callee: Callee,
        effect: Effect,
        mut operands: Vec<Expr>,
    ) -> Expr {
        let before = self.sequence(
            &mut operands,
            matches!(callee, Callee::Method(_) | Callee::Write(_)),
        );
        Expr::Call(callee, effect, operands).after(before)
    }

    /// The same for an entry of the library. A receiver is the first operand.
    pub(super) fn library_call(&mut self, entry: Entry, mut operands: Vec<Expr>) -> Expr {
        Expr::borrow_receiver(entry, &mut operands);
        self.ordered(entry.into(), entry.effect(), operands)
    }

    /// Gives the statements that must run before operands that are evaluated in order.
    pub(super) fn sequence(&mut self, operands: &mut [Expr], has_receiver: bool) -> Vec<Stmt> {
        let mut loans = loans(operands, has_receiver);
        if loans.is_empty() {
            return Vec::new();
        }
        let footprints: Vec<Footprint> = operands.iter().map(Footprint::of).collect();
        // A lent value is copied if the call, or a later operand, might change it.
        let is_copied = |loan: &Loan| {
            matches!(operands[loan.operand], Expr::Unary(Unary::Lend { .. }, _))
                && (footprints[loan.operand + 1..]
                    .iter()
                    .any(|later| later.writes(&loan.path))
                    || loans
                        .iter()
                        .any(|other| other.is_mutable && other.path.overlaps(&loan.path)))
        };
        let copied: Vec<usize> = loans
            .iter()
            .filter(|loan| is_copied(loan))
            .map(|loan| loan.operand)
            .collect();
        loans.retain(|loan| !copied.contains(&loan.operand));
        let (mut before, mut leaves) = (Vec::new(), Vec::new());
        for (at, operand) in operands.iter_mut().enumerate() {
            if copied.contains(&at) {
                self.copy_lent(operand);
            }
            let clashes = |footprint: &Footprint| {
                copied.contains(&at)
                    || loans.iter().filter(|loan| loan.operand <= at).any(|loan| {
                        footprint.writes(&loan.path)
                            || loan.is_mutable
                                && !loan.allows_reads
                                && footprint.touches(&loan.path)
                    })
            };
            leaves.extend(
                operand
                    .evaluated_mut()
                    .into_iter()
                    .map(|part| Leaf::new(part, clashes)),
            );
        }
        self.hoist(leaves, &mut before);
        operands
            .iter()
            .for_each(|operand| self.name_pointers(operand.unborrowed()));
        before
    }

    /// Makes a lent place a lent value.
    pub(super) fn copy_lent(&mut self, operand: &mut Expr) {
        if let Expr::Unary(Unary::Lend { needs_clone }, place) = operand
            && place.root().is_some()
        {
            let value = self.read(place.take(), *needs_clone);
            **place = if value.root().is_some() {
                Expr::Block(vec![Stmt::Value(value)])
            } else {
                value
            };
        }
    }

    /// The value in a place whose indexes may have side effects.
    pub(super) fn read(&mut self, place: Expr, needs_clone: bool) -> Expr {
        if !place.is_indexed() && !needs_clone {
            return place;
        }
        let mut operands = [place.borrow(false)];
        let before = self.sequence(&mut operands, false);
        let [borrowed] = operands;

        if needs_clone {
            borrowed.through(Entry::Clone)
        } else {
            borrowed.unborrowed().clone()
        }
        .after(before)
    }

    /// Rust evaluates the value first, and Pascal the indexes.
    pub(super) fn assign(&mut self, mut place: Expr, mut value: Expr) -> Vec<Stmt> {
        let mut list = Vec::new();
        if let Some(path) = Path::of(&place).filter(|_| place.is_indexed()) {
            let later = Footprint::of(&value);
            let clashes = |index: &Footprint| index.touches(&path) || index.interferes(&later);
            let leaves = place
                .indexes_mut()
                .into_iter()
                .map(|index| Leaf::new(index, clashes));
            self.hoist(leaves.collect(), &mut list);
            if later.written().is_empty() && Footprint::of_statements(&list).effect < Effect::Acts {
                list.iter().for_each(|pinned| reuse(pinned, &mut value));
            }
            self.name_pointers(&place);
        }
        list.push(Stmt::Assign(place, value));
        list
    }

    fn hoist(&mut self, mut leaves: Vec<Leaf>, before: &mut Vec<Stmt>) {
        for at in (0..leaves.len()).rev() {
            let mut hoisted = leaves[at + 1..].iter().filter(|later| later.is_hoisted);
            leaves[at].is_hoisted |=
                hoisted.any(|later| later.footprint.interferes(&leaves[at].footprint));
        }
        for leaf in leaves.into_iter().filter(|leaf| leaf.is_hoisted) {
            self.pin(leaf.expr, before);
        }
    }

    /// Evaluates an expression now, and leaves its value in its place.
    pub(super) fn pin(&mut self, expr: &mut Expr, before: &mut Vec<Stmt>) {
        if !expr.is_constant() {
            let name = self.name_for(expr).unwrap_or("value").to_owned();
            *expr = self.bind(&name, expr.take(), before);
        }
    }

    /// Names a nameless index or pointer after what it selects from.
    fn name_pointers(&mut self, place: &Expr) {
        match place {
            Expr::Index(base, index) => {
                if let Expr::Local(local) = **index
                    && self.function.frame.locals[local].kind == LocalKind::Temporary
                    && self.function.frame.locals[local].name == "value"
                {
                    let variables = self
                        .program
                        .variables
                        .iter()
                        .filter(|(_, variable)| variable.role == Role::Heap);
                    let mut nodes = variables.map(|(_, heap)| snake(&heap.name));
                    let node = nodes.find(|node| Some(&plural(node)[..]) == self.name_for(base));
                    self.function.frame.locals[local].name =
                        node.unwrap_or_else(|| "index".to_owned());
                }
                self.name_pointers(base);
            }
            Expr::Field(base, _) => self.name_pointers(base),
            _ => {}
        }
    }

    fn name_for(&self, expr: &Expr) -> Option<&str> {
        match expr {
            Expr::Local(local) => {
                Some(&self.function.frame.locals[*local].name[..]).filter(|name| *name != "self")
            }
            Expr::Field(_, name) | Expr::Call(Callee::Method(name @ Name::Own(_)), ..) => {
                Some(self.names.spell(*name))
            }
            Expr::Unary(Unary::Deref | Unary::Try, inner) => self.name_for(inner),
            Expr::Block(list) => match list.last() {
                Some(Stmt::Value(value)) => self.name_for(value),
                _ => None,
            },
            _ => None,
        }
    }
}

/// Lets a value use a temporary that already holds a part of it.
fn reuse(pinned: &Stmt, value: &mut Expr) {
    if let Stmt::Assign(temporary, part) = pinned {
        substitution(part, temporary).expr(value);
    }
}
