//! Rust statements and expressions.

use super::{Effect, LocalId, Name, Target, Type};
use crate::library::{Entry, Property};
use crate::model::{Comparison, Note, Notes};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Stmt {
    Note(Note),
    /// What follows comes from this line of the Pascal.
    Line(usize),
    Let {
        local: LocalId,
        annotated: bool,
        value: Option<Expr>,
    },
    Assign(Expr, Expr),
    /// `+=` and its kin.
    Update(Binary, Expr, Expr),
    Do(Expr),
    /// The value of the block that it ends.
    Value(Expr),
    Return(Option<Expr>),
    If(Vec<(Expr, Vec<Stmt>)>, Vec<Stmt>),
    Match(Expr, Vec<Arm>),
    Loop(Target, Vec<Stmt>),
    While(Target, Expr, Vec<Stmt>),
    For(Target, LocalId, Expr, Vec<Stmt>),
    Block(Target, Vec<Stmt>),
    Break(Target),
    Continue(Target),
    Label(Target),
    Goto(Target),
    /// An error in the rest of the function shows these variables, under this name.
    Watch(String, Vec<(String, Expr)>),
    /// Statements about one record, with a name that it could be bound to.
    With(Box<Focus>, Vec<Stmt>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Focus {
    pub record: Expr,
    pub name: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Arm {
    pub notes: Notes,
    pub patterns: Vec<Pattern>,
    pub guard: Option<Expr>,
    pub body: Vec<Stmt>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Pattern {
    Any,
    Bind(LocalId),
    Constant(Expr),
    Range(Expr, Expr),
    Variant(Vec<Name>, Vec<Pattern>),
    /// A variant with named fields, and whether it has more.
    Fields(Vec<Name>, Vec<(Name, Pattern)>, bool),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expr {
    Local(LocalId),
    Path(Vec<Name>),
    Literal(Literal),
    Field(Box<Expr>, Name),
    Index(Box<Expr>, Box<Expr>),
    Unary(Unary, Box<Expr>),
    Binary(Binary, Box<Expr>, Box<Expr>),
    Call(Callee, Effect, Vec<Expr>),
    Tuple(Vec<Expr>),
    Array(Vec<Expr>),
    Struct {
        path: Vec<Name>,
        fields: Vec<(Name, Expr)>,
        /// Comments, each with the position of the field that it stands before.
        remarks: Vec<(usize, Stmt)>,
        /// Whether it ends with `..Default::default()`.
        has_rest: bool,
    },
    Matches(Box<Expr>, Vec<Pattern>),
    Closure(Vec<LocalId>, Box<Expr>),
    Block(Vec<Stmt>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Literal {
    Integer(i64),
    Real(String),
    Hexadecimal(i64),
    /// An integer with its type, as in `1_u8`.
    Suffixed(i64, Entry),
    Boolean(bool),
    Char(char),
    Text(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Callee {
    Path(Vec<Name>),
    /// The first operand is the receiver, with its borrow spelt out.
    Method(Name),
    /// The first operand is what is called.
    Value,
    /// `write!`, or `writeln!` if the last piece ends the line. The first operand is the file.
    Write(Vec<Piece>),
    /// `format_args!`.
    Format(Vec<Piece>),
    /// `to_str!`.
    Spell(Vec<Piece>),
    /// A macro that takes a list.
    List(Name),
    /// A function of a type that needs angle brackets.
    Associated(Box<Type>, Name),
    /// A method with a type as its generic argument.
    Generic(Name, Box<Type>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Piece {
    Text(String),
    /// The next operand, in a field of this width if not 0. Numbers are right-aligned anyway.
    Operand {
        width: u16,
        align: bool,
    },
    LineEnd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unary {
    Not,
    /// `!` on an integer.
    Complement,
    Cast(Entry),
    Negate,
    Deref,
    Borrow,
    BorrowMut,
    /// A borrow that stands for a value, so that a copy would do as well.
    Lend {
        needs_clone: bool,
    },
    Try,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Union,
    Intersection,
    Xor,
    ShiftLeft,
    ShiftRight,
    /// `+` on strings, which does not commute.
    Join,
    And,
    Or,
    Compare(Comparison),
    /// An order of reals, whose opposite is not its negation.
    CompareReals(Comparison),
    Range {
        inclusive: bool,
    },
}

impl Stmt {
    /// Whether it does nothing when the program runs.
    pub fn is_remark(&self) -> bool {
        matches!(self, Self::Note(_) | Self::Line(_))
    }

    /// The label by which `break` and `continue` name this statement.
    pub fn target(&self) -> Option<Target> {
        match self {
            Self::Loop(target, _)
            | Self::While(target, ..)
            | Self::For(target, ..)
            | Self::Block(target, _) => Some(*target),
            _ => None,
        }
    }
}

impl Binary {
    /// Whether it has a form like `+=`.
    pub fn has_update(self) -> bool {
        !matches!(
            self,
            Self::And | Self::Or | Self::Compare(_) | Self::CompareReals(_) | Self::Range { .. }
        )
    }
}

impl Unary {
    pub fn is_borrow(self) -> bool {
        matches!(self, Self::Borrow | Self::BorrowMut | Self::Lend { .. })
    }
}

impl Expr {
    /// The variable that a place lies in. None if this is a value and no place.
    pub fn root(&self) -> Option<LocalId> {
        match self {
            Self::Local(local) => Some(*local),
            Self::Field(base, _) | Self::Index(base, _) | Self::Unary(Unary::Deref, base) => {
                base.root()
            }
            _ => None,
        }
    }

    pub fn is_indexed(&self) -> bool {
        match self {
            Self::Index(..) => true,
            Self::Field(base, _) | Self::Unary(Unary::Deref, base) => base.is_indexed(),
            _ => false,
        }
    }

    /// The indexes of a place, in the order of evaluation.
    pub fn indexes_mut(&mut self) -> Vec<&mut Self> {
        match self {
            Self::Index(base, index) => {
                let mut indexes = base.indexes_mut();
                indexes.push(index);
                indexes
            }
            Self::Field(base, _) | Self::Unary(Unary::Deref, base) => base.indexes_mut(),
            _ => Vec::new(),
        }
    }

    /// What is evaluated of an operand: of a borrowed place, only its indexes.
    pub fn evaluated_mut(&mut self) -> Vec<&mut Self> {
        let is_borrow = matches!(self, Self::Unary(kind, _) if kind.is_borrow());
        let is_place = self.unborrowed().root().is_some();
        if matches!(self.unborrowed(), Self::Closure(..) | Self::Path(_)) {
            Vec::new()
        } else if !is_borrow {
            vec![self]
        } else if is_place {
            self.operands_mut()
                .into_iter()
                .flat_map(Self::indexes_mut)
                .collect()
        } else {
            self.operands_mut().into_vec()
        }
    }

    pub fn is_constant(&self) -> bool {
        match self {
            Self::Literal(_) | Self::Path(_) => true,
            Self::Unary(Unary::Negate, operand) => operand.is_constant(),
            _ => false,
        }
    }

    /// What this calls of the library, and with what.
    pub fn library_call(&self) -> Option<(Entry, &[Self])> {
        match self {
            Self::Call(callee, _, operands) => Some((callee.entry()?, operands)),
            _ => None,
        }
    }

    /// The operands, if this calls that entry.
    pub fn call_of(&self, entry: Entry) -> Option<&[Self]> {
        let (called, operands) = self.library_call()?;
        (called == entry).then_some(operands)
    }

    /// The operands, if this calls an entry that has a property.
    pub fn call_with(&self, property: Property) -> Option<&[Self]> {
        let (called, operands) = self.library_call()?;
        called.has(property).then_some(operands)
    }
}

impl Callee {
    pub fn entry(&self) -> Option<Entry> {
        match self {
            Self::Path(path) => path.last()?.entry(),
            Self::Method(name)
            | Self::List(name)
            | Self::Associated(_, name)
            | Self::Generic(name, _) => name.entry(),
            Self::Value | Self::Write(_) | Self::Format(_) | Self::Spell(_) => None,
        }
    }
}
