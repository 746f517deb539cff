//! The small part of Rust that translations use, as a tree that is easy to rewrite.
//!
//! Until it is tidied, the tree has labels and gotos, and its variables have no `let`.

mod build;
mod code;
mod convert;
pub(crate) mod footprint;
pub(crate) mod mentions;
mod tagged;
mod typing;
pub(crate) mod visit;

pub(crate) use crate::library::Effect;
pub(crate) use code::*;
pub(crate) use convert::{Number, Site};
pub(crate) use tagged::*;
pub(crate) use typing::{Declarations, Typer};

use crate::arena::{Arena, ids};
use crate::library::{Entry, Prelude, Property};
use crate::model::{Interval, Note, Notes};

ids!(SymbolId, LocalId, Target);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Name {
    /// From Rust or the runtime.
    Library(Entry),
    /// One whose spelling is fixed, such as `main`, `Self` or a module of the runtime.
    Known(&'static str),
    /// Declared by the translation. Its spelling can still change.
    Own(SymbolId),
}

#[derive(Debug)]
pub(crate) struct File {
    pub notes: Notes,
    pub items: Vec<Item>,
    pub modules: Vec<Module>,
    pub closing: Notes,
    pub symbols: Arena<SymbolId, String>,
    pub declarations: Declarations,
    pub is_library: bool,
    pub prelude: &'static Prelude,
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
    #[cfg_attr(
        not(test),
        expect(dead_code, reason = "no construct is lowered to a trait yet")
    )]
    Trait(Trait),
    Impl {
        generics: Vec<Generic>,
        ty: Name,
        /// The generic arguments of `ty`.
        arguments: Vec<Type>,
        implements: Option<Type>,
        items: Vec<Item>,
    },
}

#[derive(Debug)]
pub(crate) struct Trait {
    pub name: Name,
    pub generics: Vec<Generic>,
    pub supertraits: Vec<Type>,
    /// Functions of which only the headings count.
    pub required: Vec<Item>,
    pub provided: Vec<Item>,
}

#[derive(Debug)]
pub(crate) struct Data {
    pub name: Name,
    pub generics: Vec<Generic>,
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
    pub generics: Vec<Generic>,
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
    pub ty: Type,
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
    /// A `Subrange` as it is written, with its values.
    Subrange(Interval, Box<Type>),
    /// A lifetime among generic arguments or bounds, without its apostrophe.
    #[cfg_attr(
        not(test),
        expect(dead_code, reason = "no construct needs a lifetime yet")
    )]
    Lifetime(&'static str),
    Reference {
        mutable: bool,
        lifetime: Option<&'static str>,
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
    Impl(Box<Type>),
    /// Such an `impl` behind a reference, which may also be a slice.
    MaybeUnsized(Box<Type>),
    Dyn(Box<Type>),
    Slice(Box<Type>),
    Tuple(Vec<Type>),
    Unit,
    /// Left to Rust's inference, and never written.
    Open(Open),
}

/// What is known of a type that Rust has yet to infer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Open {
    Integer,
    Float,
    Any,
}

/// A generic parameter: a type that is a name alone or a lifetime, and its bounds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Generic {
    pub parameter: Type,
    pub bounds: Vec<Type>,
}

/// How a routine is held as a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Callable {
    Pointer,
    Fn,
    FnMut,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Bounds {
    Range(Expr, Expr),
    Of(Type),
}

impl Name {
    pub fn entry(self) -> Option<Entry> {
        match self {
            Self::Library(entry) => Some(entry),
            Self::Known(_) | Self::Own(_) => None,
        }
    }

    pub fn has(self, property: Property) -> bool {
        self.entry().is_some_and(|entry| entry.has(property))
    }

    pub fn spelt(self, symbols: &Arena<SymbolId, String>) -> &str {
        match self {
            Self::Library(entry) => entry.name(),
            Self::Known(text) => text,
            Self::Own(symbol) => &symbols[symbol],
        }
    }
}

impl From<Entry> for Name {
    fn from(entry: Entry) -> Self {
        Self::Library(entry)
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

    /// An `impl` that is not generic.
    pub fn implementation(ty: Name, implements: Option<Type>, items: Vec<Self>) -> Self {
        Self::new(
            Notes::new(),
            ItemKind::Impl {
                generics: Vec::new(),
                ty,
                arguments: Vec::new(),
                implements,
                items,
            },
        )
    }

    /// The items in an `impl` or a trait.
    pub fn inner(&self) -> impl Iterator<Item = &Self> {
        let (first, second): (&[Self], &[Self]) = match &self.kind {
            ItemKind::Impl { items, .. } => (items, &[]),
            ItemKind::Trait(declared) => (&declared.required, &declared.provided),
            _ => (&[], &[]),
        };
        first.iter().chain(second)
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
            ItemKind::Trait(declared) => Some(declared.name),
            ItemKind::Notes
            | ItemKind::Invocation(_)
            | ItemKind::Macro(..)
            | ItemKind::Impl { .. } => None,
        }
    }
}

impl Frame {
    pub fn add(&mut self, name: &str, kind: LocalKind, ty: Type) -> LocalId {
        self.locals.add(Local {
            name: name.to_owned(),
            kind,
            ty,
            notes: Notes::new(),
            is_mutable: false,
        })
    }

    pub fn temporary(&mut self, name: &str, ty: Type) -> Expr {
        Expr::Local(self.add(name, LocalKind::Temporary, ty))
    }

    pub fn target(&mut self, name: &str) -> Target {
        self.targets.add(name.to_owned())
    }
}
