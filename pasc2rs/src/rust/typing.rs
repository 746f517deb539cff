//! The type of each expression.
//!
//! Lowering declares the types of variables, fields and functions, and the library's table has
//! the rest. So a type is worked out when it is asked for, and no rewrite can leave a stale one.
//!
//! ```text
//! i + 1        Int            an operator follows its operands
//! heap[p].key  Key            as the field was declared
//! narrow(i)    Type::Open     as for Rust, only its context can tell
//! ```

use super::visit::last_code;
use super::{Binary, Callee, Expr, Frame, Literal, LocalId, Name, Open, Stmt, Type, Unary};
use crate::library::{Entry, Gives, Property};
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

/// The types behind the names that a translation declares.
#[derive(Debug, Default)]
pub(crate) struct Declarations {
    /// What each alias stands for, and the values of each named layout.
    pub aliases: HashMap<Name, Type>,
    /// Of constants and fields.
    pub values: HashMap<Name, Type>,
    /// The structs, whose names stand among the operands of `offset_of!`.
    pub records: HashSet<Name>,
    /// Of functions and methods.
    pub results: HashMap<Name, Type>,
    /// What each enum of places leads to, and what each struct around a pointer's target holds.
    pub targets: HashMap<Name, Type>,
    /// The unsigned integer that numbers the values of each enumeration.
    pub codes: HashMap<Name, Entry>,
}

/// Answers for the expressions of one function.
#[derive(Clone, Copy)]
pub(crate) struct Typer<'a> {
    declarations: &'a Declarations,
    frame: &'a Frame,
    open_floats: Option<&'a HashSet<LocalId>>,
}

/// None if a name in the expression was never declared.
type Found<'a> = Option<Cow<'a, Type>>;

fn owned<'a>(ty: Type) -> Found<'a> {
    Some(Cow::Owned(ty))
}

fn library<'a>(entry: Entry) -> Found<'a> {
    owned(Type::of(entry))
}

fn open<'a>(kind: Open) -> Found<'a> {
    owned(Type::Open(kind))
}

/// Selects a part of a type, with no copy if the type is borrowed.
fn part<'a>(whole: Cow<'a, Type>, select: fn(&Type) -> Option<&Type>) -> Found<'a> {
    match whole {
        Cow::Borrowed(whole) => select(whole).map(Cow::Borrowed),
        Cow::Owned(whole) => owned(select(&whole)?.clone()),
    }
}

/// What a reference or a generic type holds. That of an open type is open too.
fn inner(ty: &Type) -> Option<&Type> {
    match ty {
        Type::Path(_, arguments) => arguments.first(),
        Type::Reference { to, .. } | Type::Slice(to) | Type::MaybeUnsized(to) => Some(to),
        Type::Impl(bound) | Type::Dyn(bound) => inner(bound),
        Type::Array { element, .. } => Some(element),
        // A routine stands for the reference to it.
        Type::Open(_) | Type::Routine(..) => Some(ty),
        _ => None,
    }
}

fn returned(ty: &Type) -> Option<&Type> {
    match ty {
        Type::Impl(routine) => returned(routine),
        Type::Routine(.., result) => Some(result.as_deref().unwrap_or(&Type::Unit)),
        _ => None,
    }
}

impl<'a> Typer<'a> {
    pub fn new(declarations: &'a Declarations, frame: &'a Frame) -> Self {
        Self {
            declarations,
            frame,
            open_floats: None,
        }
    }

    /// As Rust sees it, while these variables could still be either kind of float.
    pub fn with_open_floats(self, locals: &'a HashSet<LocalId>) -> Self {
        Self {
            open_floats: Some(locals),
            ..self
        }
    }

    /// The type of an expression, with no alias at its top. It is open if nothing tells.
    pub fn type_of(self, expr: &Expr) -> Type {
        self.find(expr)
            .map_or(Type::Open(Open::Any), Cow::into_owned)
    }

    /// Whether Rust knows an expression's type only from where it stands.
    pub fn needs_context(self, expr: &Expr) -> bool {
        // A variable has taken its type from its other uses.
        expr.last_value().root().is_none()
            && matches!(
                self.find(expr).as_deref(),
                Some(Type::Open(Open::Integer | Open::Any))
            )
    }

    /// Whether Rust could take an expression for either kind of float.
    pub fn is_open_float(self, expr: &Expr) -> bool {
        matches!(self.find(expr).as_deref(), Some(Type::Open(Open::Float)))
    }

    pub fn find(self, expr: &Expr) -> Found<'a> {
        self.written(expr).map(|ty| self.resolved(ty))
    }

    fn resolved(self, ty: Cow<'a, Type>) -> Cow<'a, Type> {
        match &*ty {
            Type::Path(name @ Name::Own(_), _)
                if let Some(target) = self.declarations.aliases.get(name) =>
            {
                self.resolved(Cow::Borrowed(target))
            }
            _ => ty,
        }
    }

    /// The type behind any borrows.
    fn referent(self, expr: &Expr) -> Found<'a> {
        let mut ty = self.find(expr.unborrowed())?;
        while matches!(*ty, Type::Reference { .. } | Type::MaybeUnsized(_)) {
            ty = self.resolved(part(ty, inner)?);
        }
        Some(ty)
    }

    fn written(self, expr: &Expr) -> Found<'a> {
        let declared = self.declarations;
        match expr {
            Expr::Local(local) if self.open_floats.is_some_and(|open| open.contains(local)) => {
                open(Open::Float)
            }
            Expr::Local(local) => Some(Cow::Borrowed(&self.frame.locals[*local].ty)),
            Expr::Literal(literal) => match literal {
                Literal::Integer(_) | Literal::Hexadecimal(_) => open(Open::Integer),
                Literal::Suffixed(_, primitive) => library(*primitive),
                Literal::Real(_) => open(Open::Float),
                Literal::Boolean(_) => library(Entry::Bool),
                Literal::Char(_) => library(Entry::RustChar),
                Literal::Text(_) => owned(Type::of(Entry::StrSlice).reference(false)),
            },
            Expr::Path(path) => self.path(path),
            Expr::Field(_, name @ Name::Own(_)) => declared.values.get(name).map(Cow::Borrowed),
            Expr::Field(file, Name::Library(_)) => part(self.referent(file)?, inner),
            Expr::Field(cell, Name::Known(_)) => self.target(cell),
            Expr::Index(base, index) => self.element(base, index),
            Expr::Unary(operator, operand) => match operator {
                Unary::Not => library(Entry::Bool),
                Unary::Complement => self.find(operand),
                Unary::Cast(primitive) => library(*primitive),
                Unary::Negate => self.find(operand).map(computed),
                Unary::Deref | Unary::Try => part(self.find(operand)?, inner),
                Unary::Borrow | Unary::BorrowMut | Unary::Lend { .. } => {
                    let place = self.written(operand)?.into_owned();
                    owned(place.reference(*operator == Unary::BorrowMut))
                }
            },
            Expr::Binary(operator, left, right) => self.operation(*operator, left, right),
            Expr::Call(callee, _, operands) => self.result(callee, operands),
            Expr::Tuple(parts) if parts.is_empty() => owned(Type::Unit),
            Expr::Tuple(parts) => owned(Type::Tuple(
                parts.iter().map(|it| self.type_of(it)).collect(),
            )),
            Expr::Array(parts) => {
                let element = parts
                    .first()
                    .map_or(Type::Open(Open::Any), |it| self.type_of(it));
                owned(Type::Slice(Box::new(element)))
            }
            Expr::Struct { path, .. } => owned(Type::named(path[0])),
            Expr::Matches(..) => library(Entry::Bool),
            Expr::Closure(parameters, body) => {
                let parameters = parameters
                    .iter()
                    .map(|&it| self.frame.locals[it].ty.clone());
                let result = Some(Box::new(self.type_of(body)));
                owned(Type::Routine(
                    super::Callable::Fn,
                    parameters.collect(),
                    result,
                ))
            }
            Expr::Block(list) => self.list(list).or(owned(Type::Unit)),
        }
    }

    fn path(self, path: &[Name]) -> Found<'a> {
        let (last, declared) = (path.last()?, self.declarations);
        match (path, last) {
            (_, Name::Library(entry)) if entry.form() == crate::library::Form::Constant => {
                self.given(*entry, owner(path), None, &[])
            }
            (_, Name::Own(_)) if !declared.results.contains_key(last) => match path {
                [enumeration, _] => owned(Type::named(*enumeration)),
                [name] if declared.records.contains(name) => owned(Type::named(*name)),
                _ => declared.values.get(last).map(Cow::Borrowed),
            },
            // The type of a function, or of `_`, cannot be written.
            _ => open(Open::Any),
        }
    }

    /// That of the value with which a list ends. One branch with a known type settles the others.
    fn list(self, list: &[Stmt]) -> Found<'a> {
        match &list[last_code(list)?] {
            Stmt::Value(value) => self.find(value),
            last @ (Stmt::If(..) | Stmt::Match(..)) => {
                let types = last.bodies().into_iter().filter_map(|body| self.list(body));
                types.reduce(|one, other| if one.is_open() { other } else { one })
            }
            _ => None,
        }
    }

    fn target(self, holder: &Expr) -> Found<'a> {
        match &*self.referent(holder)? {
            Type::Path(Name::Library(Entry::Addr), target) => owned(target.first()?.clone()),
            Type::Path(name, _) => self.declarations.targets.get(name).map(Cow::Borrowed),
            _ => None,
        }
    }

    fn element(self, base: &Expr, index: &Expr) -> Found<'a> {
        let whole = self.referent(base)?;
        match &*whole {
            Type::Array {
                element, indexes, ..
            } if indexes.len() > 1 => owned(Type::Array {
                boxed: false,
                element: element.clone(),
                indexes: indexes[1..].to_vec(),
            }),
            // The copy of a conformant array: its first index, and its elements.
            Type::Tuple(_) => part(whole, |pair| match pair {
                Type::Tuple(parts) => inner(parts.last()?),
                _ => None,
            }),
            Type::Path(Name::Library(entry), _) if let Gives::Is(element) = entry.gives() => {
                library(element)
            }
            // The index of a struct is a place in it, or else a check of its variant.
            Type::Path(Name::Own(_) | Name::Known(_), _) => self.target(index).or(Some(whole)),
            _ => part(whole, inner),
        }
    }

    fn operation(self, operator: Binary, left: &Expr, right: &Expr) -> Found<'a> {
        match operator {
            Binary::And | Binary::Or | Binary::Compare(_) | Binary::CompareReals(_) => {
                library(Entry::Bool)
            }
            Binary::Range { .. } => owned(Type::implementing(Type::of(Entry::IteratorTrait))),
            Binary::Join => library(Entry::TurboStr),
            Binary::ShiftLeft | Binary::ShiftRight => self.find(left),
            _ => self.common(left, right),
        }
    }

    fn common(self, left: &Expr, right: &Expr) -> Found<'a> {
        let first = computed(self.find(left)?);
        match &*first {
            // A method of a set needs the type at once, and cannot wait for the other operand.
            Type::Open(Open::Any) if !left.is_constant() => Some(first),
            Type::Open(_) => self.find(right).map(computed),
            Type::Path(Name::Library(Entry::I64), _) => {
                let second = computed(self.find(right)?);
                Some(if second.is_open() { first } else { second })
            }
            _ => Some(first),
        }
    }

    fn result(self, callee: &Callee, operands: &[Expr]) -> Found<'a> {
        let declared = |name| self.declarations.results.get(name).map(Cow::Borrowed);
        if let Some(entry) = callee.entry() {
            let (owner, argument) = match callee {
                Callee::Path(path) => (owner(path), None),
                Callee::Associated(ty, _) => (Some((**ty).clone()), None),
                Callee::Generic(_, argument) => (None, Some(&**argument)),
                _ => (None, None),
            };
            return self.given(entry, owner, argument, operands);
        }
        match callee {
            // A function of a type that is not declared makes one: `new`, or a variant.
            Callee::Path(path) => declared(path.last()?).or_else(|| match path[..] {
                [ty, _] => owned(Type::named(ty)),
                _ => None,
            }),
            Callee::Method(name)
            | Callee::List(name)
            | Callee::Associated(_, name)
            | Callee::Generic(name, _) => declared(name),
            Callee::Value => part(self.referent(&operands[0])?, returned),
            Callee::Write(_) => owned(Type::Unit),
            Callee::Format(_) => owned(Type::implementing(Type::of(Entry::DisplayTrait))),
            Callee::Spell(_) => open(Open::Any),
        }
    }

    /// What an entry of the library gives, with the type before its name and the one after it.
    fn given(
        self,
        entry: Entry,
        owner: Option<Type>,
        argument: Option<&Type>,
        operands: &[Expr],
    ) -> Found<'a> {
        let first = || {
            owner
                .clone()
                .map(Cow::Owned)
                .or_else(|| self.referent(operands.first()?))
        };
        match entry.gives() {
            Gives::Nothing => owned(Type::Unit),
            Gives::Is(ty) => library(ty),
            Gives::Impl(bound) => owned(Type::implementing(Type::of(bound))),
            Gives::Inferred | Gives::Owner => owned(owner.unwrap_or(Type::Open(Open::Any))),
            Gives::Operand => first(),
            Gives::Arithmetic => match first()? {
                ty if *ty == Type::Open(Open::Integer) || *ty == Type::of(Entry::I64) => {
                    library(Entry::Int)
                }
                ty => Some(computed(ty)),
            },
            Gives::Common => self.common(&operands[0], &operands[1]),
            Gives::Wrapped(outer) => owned(Type::generic(outer, vec![first()?.into_owned()])),
            Gives::Inner => part(first()?, inner),
            Gives::Rewrapped(kind) => owned(Type::generic(kind, vec![inner(&*first()?)?.clone()])),
            Gives::Returned => part(first()?, returned),
            Gives::Code => first().and_then(|ty| match &*ty {
                Type::Path(Name::Library(Entry::Bool | Entry::Char | Entry::RustChar), _) => {
                    library(Entry::U8)
                }
                Type::Path(name @ Name::Own(_), _) => library(*self.declarations.codes.get(name)?),
                _ => Some(ty),
            }),
            Gives::Stored => match argument {
                Some(layout) => owned(stored_in(layout)),
                None => owned(stored_in(inner(&*first()?)?)),
            },
            Gives::Sized => match argument {
                Some(size) => owned(Type::generic(Entry::TurboStr, vec![size.clone()])),
                None => open(Open::Any),
            },
            Gives::Pointing(kind) => owned(Type::generic(kind, vec![argument?.clone()])),
            Gives::Addressed => owned(Type::generic(
                Entry::Addr,
                vec![stored_in(inner(&*first()?)?)],
            )),
        }
    }
}

/// The type before the last name of a path, if that says all about it.
fn owner(path: &[Name]) -> Option<Type> {
    match path {
        [Name::Known("Self") | Name::Own(_) | Name::Library(_), _]
            if !path[0].has(Property::Generic) =>
        {
            Some(Type::named(path[0]))
        }
        _ => None,
    }
}

/// Arithmetic on a `Subrange` gives an `Int`.
fn computed(ty: Cow<'_, Type>) -> Cow<'_, Type> {
    match *ty {
        Type::Subrange(..) => Cow::Owned(Type::of(Entry::Int)),
        _ => ty,
    }
}

/// The type of the values that a layout stores. Most types are their own layout.
fn stored_in(layout: &Type) -> Type {
    match layout {
        Type::Path(Name::Library(entry), arguments) if entry.has(Property::Layout) => {
            match entry.gives() {
                Gives::Is(ty) => Type::of(ty),
                _ => stored_in(&arguments[0]),
            }
        }
        Type::Array {
            boxed,
            element,
            indexes,
        } => Type::Array {
            boxed: *boxed,
            element: Box::new(stored_in(element)),
            indexes: indexes.clone(),
        },
        _ => layout.clone(),
    }
}
