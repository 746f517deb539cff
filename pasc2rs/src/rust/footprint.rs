//! What a piece of Rust reads and writes, as the borrow checker sees it.
//!
//! Safe Rust has no hidden aliases, so this is all that is needed to move code about.

use super::{Binary, Effect, Expr, LocalId, Name, Stmt, Unary};

/// A variable, and the fields that are selected before the first index.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Path {
    pub root: LocalId,
    fields: Vec<Name>,
}

impl Path {
    pub fn of(place: &Expr) -> Option<Self> {
        match place {
            Expr::Local(root) => Some(Self {
                root: *root,
                fields: Vec::new(),
            }),
            Expr::Field(base, name) => {
                let mut path = Self::of(base)?;
                path.fields.extend((!base.is_indexed()).then_some(*name));
                Some(path)
            }
            Expr::Index(base, _) | Expr::Unary(Unary::Deref, base) => Self::of(base),
            _ => None,
        }
    }

    /// Whether this is a part of the other, and not all of it.
    pub fn is_inside(&self, other: &Self) -> bool {
        self.overlaps(other) && self.fields.len() > other.fields.len()
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.root == other.root && self.fields.iter().zip(&other.fields).all(|(a, b)| a == b)
    }
}

#[derive(Debug, Default)]
pub(crate) struct Footprint {
    reads: Vec<Path>,
    writes: Vec<Path>,
    pub effect: Effect,
}

impl Footprint {
    pub fn of(expr: &Expr) -> Self {
        let mut footprint = Self::default();
        footprint.add(expr);
        footprint
    }

    pub fn of_statements(list: &[Stmt]) -> Self {
        let mut footprint = Self::default();
        footprint.add_statements(list);
        footprint
    }

    /// What it takes to find a place, without using it.
    pub fn of_indexes(place: &Expr) -> Self {
        let mut footprint = Self::default();
        footprint.add_indexes(place);
        footprint
    }

    pub fn writes(&self, path: &Path) -> bool {
        self.writes.iter().any(|written| written.overlaps(path))
    }

    pub fn touches(&self, path: &Path) -> bool {
        self.writes(path) || self.reads.iter().any(|read| read.overlaps(path))
    }

    pub fn read(&self) -> &[Path] {
        &self.reads
    }

    pub fn written(&self) -> &[Path] {
        &self.writes
    }

    /// Whether it can be left out or repeated, but for a run-time error.
    pub fn is_pure(&self) -> bool {
        self.writes.is_empty() && self.effect < Effect::Acts
    }

    /// Whether leaving it out loses nothing, not even a run-time error.
    pub fn is_idle(&self) -> bool {
        self.writes.is_empty() && self.effect == Effect::None
    }

    /// Whether it matters which of the two comes first.
    pub fn interferes(&self, other: &Self) -> bool {
        self.effect >= Effect::Acts && !other.is_pure()
            || other.effect >= Effect::Acts && !self.is_pure()
            || self.writes.iter().any(|path| other.touches(path))
            || other.writes.iter().any(|path| self.touches(path))
    }

    fn raise(&mut self, effect: Effect) {
        self.effect = self.effect.max(effect);
    }

    pub fn add(&mut self, expr: &Expr) {
        match expr {
            _ if expr.root().is_some() => return self.add_place(expr, false),
            Expr::Unary(Unary::BorrowMut, place) => return self.add_place(place, true),
            Expr::Block(body) => self.add_statements(body),
            Expr::Call(_, effect, _) => self.raise(*effect),
            Expr::Unary(Unary::Try, _) => self.raise(Effect::Acts),
            Expr::Index(..)
            | Expr::Binary(
                Binary::Add
                | Binary::Subtract
                | Binary::Multiply
                | Binary::Divide
                | Binary::Remainder,
                ..,
            ) => self.raise(Effect::MayFail),
            _ => {}
        }
        expr.operands()
            .into_iter()
            .for_each(|operand| self.add(operand));
    }

    fn add_place(&mut self, place: &Expr, is_written: bool) {
        let Some(path) = Path::of(place) else {
            return self.add(place);
        };
        self.add_indexes(place);
        let paths = if is_written {
            &mut self.writes
        } else {
            &mut self.reads
        };
        if paths.last() != Some(&path) {
            paths.push(path);
        }
    }

    fn add_indexes(&mut self, place: &Expr) {
        match place {
            Expr::Index(base, index) => {
                self.add_indexes(base);
                self.add(index);
                self.raise(Effect::MayFail);
            }
            Expr::Field(base, _) | Expr::Unary(Unary::Deref, base) => self.add_indexes(base),
            _ => {}
        }
    }

    pub fn add_statements(&mut self, list: &[Stmt]) {
        for statement in list {
            match statement {
                Stmt::Assign(place, value) | Stmt::Update(_, place, value) => {
                    self.add(value);
                    self.add_place(place, true);
                    continue;
                }
                Stmt::Let { local, .. } => self.add_place(&Expr::Local(*local), true),
                Stmt::Return(_) | Stmt::Break(_) | Stmt::Continue(_) | Stmt::Goto(_) => {
                    self.raise(Effect::Acts)
                }
                _ => {}
            }
            statement
                .heads()
                .into_iter()
                .for_each(|head| self.add(head));
            statement
                .bodies()
                .into_iter()
                .for_each(|body| self.add_statements(body));
        }
    }
}
