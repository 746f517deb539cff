//! The small part of Rust that translations use, as a tree that is easy to rewrite.
//!
//! Until it is tidied, the tree has labels and gotos, and its variables have no `let`.

mod build;
mod code;
pub(crate) mod footprint;
pub(crate) mod identifier;
pub(crate) mod mentions;
mod tagged;
pub(crate) mod visit;

pub(crate) use code::*;
pub(crate) use tagged::*;

use crate::analysis::Callable;
use crate::arena::{Arena, ids};
use crate::model::{Note, Notes};

ids!(SymbolId, LocalId, Target);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Name {
    /// From Rust or the runtime.
    Known(&'static str),
    /// Declared by the translation. Its spelling can still change.
    Own(SymbolId),
}

#[derive(Debug, Default)]
pub(crate) struct File {
    pub notes: Notes,
    pub items: Vec<Item>,
    pub modules: Vec<Module>,
    pub closing: Notes,
    pub symbols: Arena<SymbolId, String>,
    pub is_library: bool,
    pub is_turbo: bool,
    pub units: Vec<crate::model::Unit>,
    /// None if it is a crate's root.
    pub placement: Option<Placement>,
    pub externals: Vec<External>,
    /// The program's struct.
    pub state: Option<Name>,
    pub tagged: Vec<Tagged>,
    /// The enumerations that an enum with fields may have made needless.
    pub replaced: Vec<Name>,
}

/// Items in a file of their own.
#[derive(Debug)]
pub(crate) struct Module {
    pub name: String,
    pub notes: Notes,
    pub items: Vec<Item>,
}

/// How a translation stands among other Rust. Each kind has a module of this name.
#[derive(Debug)]
pub(crate) enum Placement {
    Module(String),
    /// Its public items are imported.
    Items(String),
    /// A block that calls a function on the host's variables, each of which may be lent.
    Call {
        module: String,
        function: Name,
        arguments: Vec<(String, bool)>,
    },
}

/// A function that someone else writes.
#[derive(Debug)]
pub(crate) struct External {
    pub name: Name,
    pub notes: Notes,
    pub parameters: Vec<(String, Type)>,
    pub result: Option<Type>,
}

#[derive(Debug)]
pub(crate) struct Item {
    /// Whether it describes the running program, rather than one of the author's types.
    pub is_state: bool,
    /// Where in the Pascal a constant or a type is declared.
    pub position: Option<usize>,
    pub is_public: bool,
    pub notes: Notes,
    pub lints: Vec<Lint>,
    pub kind: ItemKind,
}

/// A lint that the author's own choices set off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Lint {
    Certain(&'static str),
    /// An `expect` that is not met is a warning too, so this one is only allowed.
    Likely(&'static str),
}

#[derive(Debug)]
pub(crate) enum ItemKind {
    /// Only the comments of something that is gone.
    Notes,
    Const(Name, Type, Expr),
    Alias(Name, Type),
    Struct(Data),
    Enum(Data),
    /// `ordinal!` or `component!`, with the type and its members.
    Macro(&'static str, Name, Vec<Name>),
    /// `record!` of a type: the layout's name if it is not the type's own, and that of each field.
    Layout(Name, Option<Name>, Vec<(Name, Type)>),
    /// Any other macro.
    Invocation(Expr),
    Function(Box<Function>),
    Impl {
        ty: Name,
        implements: Option<Type>,
        items: Vec<Item>,
    },
}

#[derive(Debug)]
pub(crate) struct Data {
    pub name: Name,
    pub derives: Vec<&'static str>,
    pub members: Vec<Member>,
}

/// A field with its one type, or a variant with those of its payload.
#[derive(Debug)]
pub(crate) struct Member {
    pub notes: Notes,
    pub name: Name,
    pub types: Vec<Type>,
    /// The payload of a variant, if its parts have names.
    pub fields: Vec<Member>,
}

#[derive(Debug)]
pub(crate) struct Function {
    pub name: Name,
    pub parameters: Vec<LocalId>,
    pub result: Option<Type>,
    /// Whether a run-time error inside it is the caller's.
    pub tracks_caller: bool,
    /// Whether it can go if nothing calls it, since the author did not write it.
    pub is_optional: bool,
    /// None unless it is a procedure or function of the Pascal.
    pub origin: Option<Origin>,
    pub frame: Frame,
    pub body: Vec<Stmt>,
}

/// Where a routine stood in the Pascal.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Origin {
    pub position: usize,
    pub outer: Option<Name>,
}

/// The variables and labels of one function.
#[derive(Debug, Default)]
pub(crate) struct Frame {
    pub locals: Arena<LocalId, Local>,
    pub targets: Arena<Target, String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Local {
    pub name: String,
    pub kind: LocalKind,
    pub ty: Option<Type>,
    pub notes: Notes,
    pub is_mutable: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum LocalKind {
    Parameter,
    /// The author's variable, with what it holds before it is assigned.
    Variable(Expr),
    /// Always assigned before it is read.
    Temporary,
    /// Bound by a loop, a pattern or a closure.
    Bound,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Type {
    Path(Name, Vec<Type>),
    /// A constant among generic arguments.
    Constant(Box<Expr>),
    Reference {
        mutable: bool,
        to: Box<Type>,
    },
    Array {
        boxed: bool,
        element: Box<Type>,
        indexes: Vec<Bounds>,
    },
    Set(Box<Bounds>),
    Routine(Callable, Vec<Type>, Option<Box<Type>>),
    /// `impl` of a trait, or of the kind of closure that a routine type is.
    Any(Box<Type>),
    Dyn(Box<Type>),
    Slice(Box<Type>),
    Tuple(Vec<Type>),
    Unit,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Bounds {
    Range(Expr, Expr),
    Of(Type),
}

impl Name {
    pub fn spelt(self, symbols: &Arena<SymbolId, String>) -> &str {
        match self {
            Self::Known(text) => text,
            Self::Own(symbol) => &symbols[symbol],
        }
    }
}

impl File {
    pub fn spell(&self, name: Name) -> &str {
        name.spelt(&self.symbols)
    }
}

impl Member {
    pub fn new(notes: Notes, name: Name, types: Vec<Type>) -> Self {
        Self {
            notes,
            name,
            types,
            fields: Vec::new(),
        }
    }
}

impl Item {
    pub fn new(notes: Notes, kind: ItemKind) -> Self {
        let lints = Vec::new();
        Self {
            is_state: false,
            position: None,
            is_public: false,
            notes,
            lints,
            kind,
        }
    }

    pub fn public(self) -> Self {
        self.with_visibility(true)
    }

    /// The methods of an `impl` go with it, unless they are a trait's.
    pub fn with_visibility(mut self, is_public: bool) -> Self {
        if let ItemKind::Impl {
            implements: None,
            items,
            ..
        } = &mut self.kind
        {
            items
                .iter_mut()
                .for_each(|item| item.is_public |= is_public);
        }
        Self { is_public, ..self }
    }

    pub fn described(mut self, text: &str) -> Self {
        self.notes.push(Note::Comment(text.to_owned()));
        self
    }

    pub fn name(&self) -> Option<Name> {
        match &self.kind {
            ItemKind::Const(name, ..) | ItemKind::Alias(name, _) => Some(*name),
            ItemKind::Struct(data) | ItemKind::Enum(data) => Some(data.name),
            ItemKind::Function(function) => Some(function.name),
            ItemKind::Layout(_, name, _) => *name,
            ItemKind::Notes
            | ItemKind::Invocation(_)
            | ItemKind::Macro(..)
            | ItemKind::Impl { .. } => None,
        }
    }
}

impl Frame {
    pub fn add(&mut self, name: &str, kind: LocalKind, ty: Option<Type>) -> LocalId {
        self.locals.add(Local {
            name: name.to_owned(),
            kind,
            ty,
            notes: Notes::new(),
            is_mutable: false,
        })
    }

    pub fn temporary(&mut self, name: &str) -> Expr {
        Expr::Local(self.add(name, LocalKind::Temporary, None))
    }

    pub fn target(&mut self, name: &str) -> Target {
        self.targets.add(name.to_owned())
    }
}
