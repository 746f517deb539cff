//! Checked statements and expressions.

use super::{
    CallId, ConstId, FieldId, LabelId, Note, Notes, Operator, Program, RoutineId, TypeId, Types,
    VarId,
};
use crate::source::Span;

#[derive(Clone, Debug)]
pub(crate) struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum StmtKind {
    Note(Note),
    Label(LabelId),
    Goto(LabelId),
    Leave(Leave),
    /// Also `new` and `read`, whose values are expressions here.
    Assign(Place, Expr),
    Call(Call),
    If(Vec<(Expr, Vec<Stmt>)>, Vec<Stmt>),
    Case(Expr, Vec<Arm>, Option<Vec<Stmt>>),
    While(Expr, Vec<Stmt>),
    Repeat(Vec<Stmt>, Expr),
    For(Box<For>),
    /// The body spells the record out wherever it uses a field, so this is only a hint.
    With(Place, Vec<Stmt>),
    /// Takes the dynamic variable itself.
    Dispose(Place),
    /// Disposes of all that was made since a pointer was marked.
    Release(Expr),
    /// Makes an object one of the type that it is declared with, as a constructor does.
    Construct(Place),
    File(FileOperation, Place),
    WriteText {
        file: Place,
        items: Vec<WriteItem>,
        ends_line: bool,
    },
    /// The same for a file that is a handle, and so a value.
    Print {
        file: Expr,
        items: Vec<WriteItem>,
        ends_line: bool,
    },
    WriteComponent(Place, Expr),
    Transfer(Box<Transfer>),
    Halt,
    /// A line on standard error.
    Message(Vec<WriteItem>),
    Service(Service),
    /// Calls a function for its effects alone.
    Discard(Expr),
    /// Copies a variable, even if it has no value.
    Copy(Place, Place),
    /// Takes a variable's value away.
    Undefine(Place),
}

/// A statement that jumps without a label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Leave {
    Exit,
    /// `Exit` from a constructor that has not succeeded.
    Fail,
    Break,
    Continue,
}

/// A call of the runtime. A name with a dot before it is a method of the first operand.
#[derive(Clone, Debug)]
pub(crate) struct Service {
    pub name: &'static str,
    pub operands: Vec<Operand>,
    /// Whether it only computes a value from its operands.
    pub is_pure: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Operand {
    Value(Expr),
    /// A number, as a real.
    Real(Expr),
    Looked(Place),
    Changed(Place),
    /// A value, in exactly this type.
    As(Expr, TypeId),
    /// The same, by reference.
    Lent(Expr, TypeId),
    /// A file that is only a value, lent to what would change a variable.
    Handle(Expr),
    /// The bytes from a variable on, and whether they may be changed. Once addresses are spelt out,
    /// it is the whole variable, and the next operand is an offset in it.
    Bytes(Place, bool),
    /// All that addresses lead to, and whether it may be changed.
    Memory(bool),
    Written(Box<WriteItem>),
    /// A function of the runtime.
    Function(&'static str),
}

#[derive(Clone, Debug)]
pub(crate) struct Arm {
    pub notes: Notes,
    pub labels: Vec<Expr>,
    pub ranges: Vec<(Expr, Expr)>,
    pub body: Vec<Stmt>,
}

impl Arm {
    /// The first and last value of each label, as they were written.
    pub fn bounds(&self) -> Vec<(&Expr, &Expr)> {
        let singles = self.labels.iter().map(|label| (label, label));
        let mut all: Vec<_> = singles
            .chain(self.ranges.iter().map(|(low, high)| (low, high)))
            .collect();
        all.sort_by_key(|(low, _)| low.span.start);
        all
    }
}

#[derive(Clone, Debug)]
pub(crate) struct For {
    /// The declared control variable, if anything but the body reads it.
    pub variable: Option<Place>,
    pub ty: TypeId,
    pub counter: VarId,
    pub first: Expr,
    pub last: Expr,
    pub downward: bool,
    pub body: Vec<Stmt>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileOperation {
    Reset,
    Rewrite,
    Get,
    Put,
    Page,
    ReadLine,
}

#[derive(Clone, Debug)]
pub(crate) struct WriteItem {
    pub value: Expr,
    pub width: Option<Expr>,
    pub digits: Option<Expr>,
}

/// `pack` or `unpack`.
#[derive(Clone, Debug)]
pub(crate) struct Transfer {
    pub packs: bool,
    pub unpacked: Place,
    pub start: Expr,
    pub packed: Place,
}

#[derive(Clone, Debug)]
pub(crate) struct Call {
    pub id: CallId,
    pub callee: Callee,
    pub dispatch: Dispatch,
    pub arguments: Vec<Argument>,
    /// What is assigned first, such as the copy of an array that is passed by value.
    pub copies: Vec<(Place, Expr)>,

    pub span: Span,
}

/// How a call comes from its callee to the routine that runs.
#[derive(Clone, Debug, Default)]
pub(crate) enum Dispatch {
    #[default]
    Direct,
    /// The type that the first argument has as the program runs may override the callee.
    Virtual,
    /// The first argument is given its declared type before the callee, a constructor, runs.
    Constructor,
    /// `New` of this pointer type. The arguments lack `Self`, and the result is the pointer.
    New(TypeId),
    /// The callee is only a prototype, and this value says which routine is meant.
    Through(Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Callee {
    Routine(RoutineId),
    Formal(VarId),
}

#[derive(Clone, Debug)]
pub(crate) enum Argument {
    Value(Expr),
    Var(Place),
    Routine(Callee),
}

/// A variable or a part of one. `p^.x` is a part of the heap that `p` points into.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub variable: VarId,
    pub steps: Vec<Step>,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum Step {
    /// From a heap to the target of a pointer.
    Target(Expr),
    Index(Expr),
    Field(FieldId),
    Buffer,
    /// The bytes from here on as a variable of another type, by a typecast or with `absolute`.
    Cast(TypeId),
    /// Some of the bytes, as a value of another type: a cast and what follows it, spelt out. An
    /// untyped view is an argument that goes on to the end of the variable.
    View(Box<View>),
    /// A string as one of another size. Only the last step of a `var` argument is this.
    Resized(TypeId),
}

#[derive(Clone, Debug)]
pub(crate) struct View {
    pub offset: Expr,
    /// The type of what holds the bytes, as it was declared.
    pub whole: TypeId,
    pub ty: TypeId,
}

impl Place {
    /// One of its parts.
    pub fn then(mut self, types: &Types, step: Step) -> Self {
        self.ty = step.part_of(types, self.ty);
        self.steps.push(step);
        self
    }

    /// The pointer, if it lies behind one.
    pub fn pointer(&self) -> Option<&Expr> {
        match self.steps.first()? {
            Step::Target(pointer) => Some(pointer),
            _ => None,
        }
    }

    /// What it is a part of.
    pub fn holder(&self, program: &Program) -> Self {
        self.prefix(program, self.steps.len().saturating_sub(1))
    }

    /// Where its first so many steps lead.
    pub fn prefix(&self, program: &Program, depth: usize) -> Self {
        let steps = self.steps[..depth].to_vec();
        let ty = steps
            .iter()
            .fold(program.variables[self.variable].ty, |ty, step| {
                step.part_of(&program.types, ty)
            });
        Self { steps, ty, ..*self }
    }

    /// Whether it is a file, or lies in the buffer of one.
    pub fn touches_file(&self, program: &Program) -> bool {
        program.types.holds_file(self.ty)
            || self.steps.iter().any(|step| matches!(step, Step::Buffer))
    }
}

impl Step {
    /// The type that this step leads to from another.
    pub fn part_of(&self, types: &Types, whole: TypeId) -> TypeId {
        match self {
            Self::Field(field) => types.fields[*field].ty,
            Self::Target(pointer) if types.is_untyped(whole) => types.inner(pointer.ty),
            Self::Target(_) => whole,
            Self::View(view) => view.ty,
            Self::Cast(ty) | Self::Resized(ty) => *ty,
            Self::Index(_) | Self::Buffer => types.inner(whole),
        }
    }

    pub fn operand(&self) -> Option<&Expr> {
        match self {
            Self::Target(operand) | Self::Index(operand) => Some(operand),
            Self::View(view) => Some(&view.offset),
            Self::Field(_) | Self::Buffer | Self::Cast(_) | Self::Resized(_) => None,
        }
    }

    pub fn operand_mut(&mut self) -> Option<&mut Expr> {
        match self {
            Self::Target(operand) | Self::Index(operand) => Some(operand),
            Self::View(view) => Some(&mut view.offset),
            Self::Field(_) | Self::Buffer | Self::Cast(_) | Self::Resized(_) => None,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub kind: ExprKind,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum ExprKind {
    Literal(Literal),
    Constant(ConstId),
    Load(Place),
    Call(Call),
    Standard(Function, Box<Expr>),
    Eof(Place),
    Eoln(Place),
    /// Takes the next value of this expression's type from a file.
    Read(Place),
    /// Makes a variable in a heap.
    New(Place),
    /// `GetMem`: a pointer to so many new bytes.
    Allocate(Box<Expr>),
    /// `@`. Once addresses are spelt out, only of a whole variable that has a [`Region`](super::Region).
    Address(Place),
    /// A pointer, so many of its targets further on.
    Advance(Box<Expr>, Box<Expr>),
    /// A routine, as a value of a procedural type.
    Routine(RoutineId),
    /// `SizeOf` of an object that may be of a descendant's type.
    SizeOf(Place),
    /// `TypeOf` of an object type, or of what this variable of it really is.
    TypeOf(TypeId, Option<Place>),
    /// Where a field starts in the bytes of its record.
    FieldOffset(FieldId),
    Service(Service),
    Not(Box<Expr>),
    Negate(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    Set(Vec<(Expr, Option<Expr>)>),
    /// A constant expression, with its value.
    Folded(Literal, Box<Expr>),
    /// A value as one of this expression's type.
    Convert(Box<Expr>),
    /// The elements of an array, or the fields of a record.
    Aggregate(Vec<Expr>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Literal {
    Ordinal(i64),
    /// With the author's spelling.
    Real(f64, String),
    /// Each character is one of Pascal's, below 256.
    Text(String),
    Nil,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Function {
    Abs,
    Sqr,
    Sin,
    Cos,
    Exp,
    Ln,
    Sqrt,
    Arctan,
    Odd,
    Trunc,
    Round,
    Ord,
    Chr,
    Succ,
    Pred,
    Card,
}

impl Expr {
    pub fn ordinal(value: i64, ty: TypeId, span: Span) -> Self {
        let kind = ExprKind::Literal(Literal::Ordinal(value));
        Self { kind, ty, span }
    }

    /// The value that assigning this to a variable of a type stores, with the check of `{$R+}`.
    pub fn assigned_as(&self, ty: TypeId) -> Self {
        let unchanged = Service {
            name: "",
            operands: vec![Operand::As(self.clone(), ty)],
            is_pure: true,
        };
        Self {
            kind: ExprKind::Service(unchanged),
            ty,
            span: self.span,
        }
    }

    /// The variable, if this is only its value.
    pub fn place(&self) -> Option<&Place> {
        match &self.kind {
            ExprKind::Load(place) => Some(place),
            _ => None,
        }
    }

    pub fn load(place: Place) -> Self {
        Self {
            ty: place.ty,
            span: place.span,
            kind: ExprKind::Load(place),
        }
    }
}

/// The value that a typed constant starts with.
#[derive(Clone, Debug)]
pub(crate) enum Initial {
    One(Expr),
    Elements(Vec<Initial>),
    /// In the author's order, and perhaps not all.
    Fields(Vec<(FieldId, Initial)>),
}

impl StmtKind {
    /// The statement lists directly inside this statement.
    pub fn bodies(&self) -> Vec<&[Stmt]> {
        match self {
            Self::If(arms, otherwise) => {
                let bodies = arms.iter().map(|(_, body)| &body[..]);
                bodies.chain([&otherwise[..]]).collect()
            }
            Self::Case(_, arms, otherwise) => {
                let bodies = arms.iter().map(|arm| &arm.body[..]);
                bodies.chain(otherwise.as_deref()).collect()
            }
            Self::While(_, body) | Self::Repeat(body, _) | Self::With(_, body) => vec![body],
            Self::For(looped) => vec![&looped.body],
            _ => Vec::new(),
        }
    }

    pub fn bodies_mut(&mut self) -> Vec<&mut Vec<Stmt>> {
        match self {
            Self::If(arms, otherwise) => {
                let bodies = arms.iter_mut().map(|(_, body)| body);
                bodies.chain([otherwise]).collect()
            }
            Self::Case(_, arms, otherwise) => {
                let bodies = arms.iter_mut().map(|arm| &mut arm.body);
                bodies.chain(otherwise).collect()
            }
            Self::While(_, body) | Self::Repeat(body, _) | Self::With(_, body) => vec![body],
            Self::For(looped) => vec![&mut looped.body],
            _ => Vec::new(),
        }
    }
}
