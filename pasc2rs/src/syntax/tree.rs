//! The syntax tree: a program as it was written, comments included.

pub(crate) use crate::model::{Comparison, Form, Operator};

use super::{Damage, Note, Notes};
use crate::source::Span;
use std::collections::{BTreeSet, HashSet};

/// An identifier. Its text is empty where the parser found none and has said so.
#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub text: String,
    /// The form in which names are compared.
    pub key: String,
    pub span: Span,
}

impl Name {
    /// A name of which only so many characters count.
    pub fn new(text: &str, span: Span, significant: Option<usize>) -> Self {
        let key = text
            .chars()
            .take(significant.unwrap_or(usize::MAX))
            .map(|c| c.to_ascii_lowercase());
        Self {
            text: text.to_owned(),
            key: key.collect(),
            span,
        }
    }

    pub fn is_missing(&self) -> bool {
        self.text.is_empty()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Label {
    pub number: i64,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) struct Program {
    pub notes: Notes,
    pub name: Option<Name>,
    pub files: Vec<HeadingFile>,
    pub form: Form,
    /// The options of PASCAL 6000, each with the byte at which it is set.
    pub switches: Vec<(usize, char, bool)>,
    pub block: Block,
    /// Comments after the final `end`.
    pub closing: Notes,
    /// The first string with a character beyond ASCII, and the first with one beyond Latin-1.
    pub beyond_ascii: Option<Span>,
    pub beyond_latin1: Option<Span>,
    /// All the characters of strings that are beyond ASCII.
    pub characters: BTreeSet<char>,
    pub damage: Damage,
    pub uses: Vec<Name>,
    /// Each comes after those that it uses, unless they use each other.
    pub units: Vec<Unit>,

    /// The keys of the types that some pointer type points to.
    pub pointed: HashSet<String>,
}

#[derive(Debug)]
pub(crate) struct Unit {
    pub notes: Notes,
    pub name: Name,
    pub span: Span,
    pub interface: Section,
    pub implementation: Section,
    pub body: Vec<Stmt>,
}

#[derive(Debug)]
pub(crate) struct Section {
    pub uses: Vec<Name>,
    pub parts: Vec<Part>,
}

#[derive(Debug)]
pub(crate) struct HeadingFile {
    pub name: Name,
    pub read_only: bool,
}

#[derive(Debug)]
pub(crate) struct Block {
    pub parts: Vec<Part>,
    pub body: Vec<Stmt>,
}

#[derive(Debug)]
pub(crate) enum Part {
    Labels(Vec<(Label, Notes)>),
    Constants(Vec<Definition<Expr>>),
    Types(Vec<Definition<Type>>),
    Variables(Vec<Group>),
    Values(Vec<Definition<Initial>>),
    Routine(Box<Routine>),
    /// A typed constant, which is a variable that lasts.
    Initialised(Box<Definition<(Type, Initial)>>),
}

#[derive(Debug)]
pub(crate) enum Initial {
    One(Expr),
    /// The parts of an array or a record, each perhaps with a count of repeats.
    List(Vec<(Option<Expr>, Initial)>, Span),
    Fields(Vec<(Name, Initial)>, Span),
}

#[derive(Debug)]
pub(crate) struct Definition<T> {
    pub notes: Notes,
    pub name: Name,
    pub value: T,
}

/// Variables, fields or parameters of one type.
#[derive(Debug)]
pub(crate) struct Group {
    pub names: Vec<(Name, Notes)>,
    pub ty: Type,
    /// The variable that they lie over, or else a place in memory.
    pub absolute: Option<Result<Name, Span>>,
}

#[derive(Debug)]
pub(crate) struct Routine {
    pub notes: Notes,
    pub heading: Heading,
    /// None for `forward` and `extern`.
    pub block: Option<Block>,
    pub is_external: bool,
    /// The object type whose method it is.
    pub owner: Option<Name>,
    /// What in its heading or body only a PC can do.
    pub hardware: Option<(Span, &'static str)>,
    /// Comments on the line of its `end`.
    pub closing: Notes,
}

#[derive(Debug)]
pub(crate) struct Heading {
    pub name: Name,
    pub is_function: bool,
    pub is_constructor: bool,
    pub parameters: Option<Vec<Parameter>>,
    pub result: Option<Type>,
}

#[derive(Debug)]
pub(crate) enum Parameter {
    Value(Group),
    Var(Group),
    Const(Group),
    /// The heading is that of the last name; the others share it.
    Routines(Vec<Name>, Heading),
}

#[derive(Debug)]
pub(crate) struct Type {
    pub kind: TypeKind,
    pub packed: bool,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum TypeKind {
    Named(Name),
    Enumeration(Vec<(Name, Notes)>),
    Subrange(Box<Expr>, Box<Expr>),
    Array(Vec<Type>, Box<Type>),
    Record(Fields),
    Set(Box<Type>),
    File(Box<Type>),
    Pointer(Name),
    /// A file type, to be read and written in segments.
    Segmented(Box<Type>),
    /// The names of each dimension's bounds, with their type, and then the type of an element.
    Conformant(Vec<(Name, Name, Name)>, Box<Type>),
    /// With its greatest length.
    String(Box<Expr>),
    OpenArray(Box<Type>),
    /// That of a parameter which has none.
    Untyped,
    UntypedFile,
    Routine(Box<Heading>),
    Object(Box<Object>),
    Error,
}

#[derive(Debug)]
pub(crate) struct Object {
    pub parent: Option<Name>,
    pub fields: Vec<Group>,
    pub methods: Vec<Method>,
}

#[derive(Debug)]
pub(crate) struct Method {
    pub notes: Notes,
    pub heading: Heading,
    pub is_virtual: bool,
}

#[derive(Debug)]
pub(crate) struct Fields {
    pub fixed: Vec<Group>,
    pub variants: Option<Box<VariantPart>>,
}

#[derive(Debug)]
pub(crate) struct VariantPart {
    pub notes: Notes,
    pub tag: Option<Name>,
    pub tag_type: Type,
    pub variants: Vec<Variant>,
}

#[derive(Debug)]
pub(crate) struct Variant {
    pub notes: Notes,
    pub labels: Vec<Expr>,
    pub fields: Fields,
}

#[derive(Debug)]
pub(crate) struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

/// A nested statement is a list, since its label and its notes stand beside it.
#[derive(Debug)]
pub(crate) enum StmtKind {
    Note(Note),
    Label(Label),
    Assign(Expr, Expr),
    Call(Name, Vec<Argument>),
    Goto(Label),
    Compound(Vec<Stmt>),
    /// A chain of `else if` is one flat list.
    If(Vec<(Expr, Vec<Stmt>)>, Vec<Stmt>),
    Case(Expr, Vec<Arm>, Option<Vec<Stmt>>),
    While(Expr, Vec<Stmt>),
    Repeat(Vec<Stmt>, Expr),
    For(Box<For>),
    With(Vec<Expr>, Vec<Stmt>),
    /// A call of what is no plain name.
    Do(Expr),
    Hardware(&'static str),
}

#[derive(Debug)]
pub(crate) struct Arm {
    pub notes: Notes,
    pub labels: Vec<Expr>,
    pub body: Vec<Stmt>,
}

#[derive(Debug)]
pub(crate) struct For {
    /// The last name in the control variable.
    pub name: Name,
    pub variable: Expr,
    pub first: Expr,
    pub last: Expr,
    pub downward: bool,
    pub body: Vec<Stmt>,
}

#[derive(Debug)]
pub(crate) struct Argument {
    pub value: Expr,
    pub width: Option<Expr>,
    pub digits: Option<Expr>,
}

#[derive(Debug)]
pub(crate) struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum ExprKind {
    Integer(i64),
    Real(f64, String),
    Text(String),
    Nil,
    Name(Name),
    Call(Name, Vec<Argument>),
    Index(Box<Expr>, Box<Expr>),
    Field(Box<Expr>, Name),
    Arrow(Box<Expr>),
    Set(Vec<(Expr, Option<Expr>)>),
    Parenthesized(Box<Expr>),
    Not(Box<Expr>),
    Signed(Sign, Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    /// A call of what is no plain name.
    Apply(Box<Expr>, Vec<Argument>),
    Address(Box<Expr>),
    Inherited(Name),
    /// Among the labels of a `case`.
    Range(Box<Expr>, Box<Expr>),
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    Plus,
    Minus,
}
