//! Short ways to build the tree.

use super::{Arm, Binary, Callee, Effect, Expr, Literal, Name, Pattern, Stmt, Type, Unary};
use crate::library::{Entry, Form, Property};
use crate::model::{Comparison, Notes};

fn path_of(entry: Entry) -> Vec<Name> {
    entry
        .qualifiers()
        .map(Name::Known)
        .chain([entry.into()])
        .collect()
}

impl Expr {
    pub const UNIT: Self = Self::Tuple(Vec::new());

    /// An item of the translation whose name is fixed.
    pub fn known(name: &'static str) -> Self {
        Self::Path(vec![Name::Known(name)])
    }

    /// A constant of the library, or a function as a value.
    pub fn library(entry: Entry) -> Self {
        Self::Path(path_of(entry))
    }

    pub fn integer(value: i64) -> Self {
        let magnitude = Self::Literal(Literal::Integer(value.abs()));
        if value < 0 {
            magnitude.unary(Unary::Negate)
        } else {
            magnitude
        }
    }

    pub fn boolean(value: bool) -> Self {
        Self::Literal(Literal::Boolean(value))
    }

    /// Calls an entry of the library. A receiver is the first operand.
    pub fn call(entry: Entry, mut operands: Vec<Self>) -> Self {
        Self::borrow_receiver(entry, &mut operands);
        Self::Call(entry.into(), entry.effect(), operands)
    }

    /// Borrows the receiver of a method that changes it, unless it is borrowed already.
    pub fn borrow_receiver(entry: Entry, operands: &mut [Self]) {
        if let (Form::Changing, Some(receiver)) = (entry.form(), operands.first_mut())
            && !matches!(receiver, Self::Unary(Unary::BorrowMut, _))
        {
            *receiver = receiver.take().borrow(true);
        }
    }

    /// Calls an entry as a function of a type, as in `i16::from(x)`.
    pub fn call_on(owner: impl Into<Name>, entry: Entry, operands: Vec<Self>) -> Self {
        Self::Call(
            Callee::Path(vec![owner.into(), entry.into()]),
            entry.effect(),
            operands,
        )
    }

    /// Passes this to a function or a method that takes nothing else.
    pub fn through(self, entry: Entry) -> Self {
        Self::call(entry, vec![self])
    }

    pub fn method(self, entry: Entry, mut operands: Vec<Self>) -> Self {
        operands.insert(0, self);
        Self::call(entry, operands)
    }

    /// A call that cannot fail, if `is_proved`, whatever its callee may do elsewhere.
    pub fn safe_if(mut self, is_proved: bool) -> Self {
        if let (Self::Call(_, effect @ Effect::MayFail, _), true) = (&mut self, is_proved) {
            *effect = Effect::None;
        }
        self
    }

    pub fn record(name: Name, fields: Vec<(Name, Self)>, has_rest: bool) -> Self {
        Self::Struct {
            path: vec![name],
            fields,
            remarks: Vec::new(),
            has_rest,
        }
    }

    pub fn field(self, name: Name) -> Self {
        Self::Field(Box::new(self), name)
    }

    pub fn index(self, index: Self) -> Self {
        Self::Index(Box::new(self), Box::new(index))
    }

    pub fn unary(self, operator: Unary) -> Self {
        Self::Unary(operator, Box::new(self))
    }

    pub fn borrow(self, mutable: bool) -> Self {
        self.unary(if mutable {
            Unary::BorrowMut
        } else {
            Unary::Borrow
        })
    }

    pub fn binary(self, operator: Binary, right: Self) -> Self {
        match (operator, right) {
            // Grouping makes no difference to these, and would need parentheses.
            (Binary::And | Binary::Or, Self::Binary(inner, middle, last)) if inner == operator => {
                self.binary(operator, *middle).binary(operator, *last)
            }
            (_, right) => Self::Binary(operator, Box::new(self), Box::new(right)),
        }
    }

    pub fn equals(self, right: Self) -> Self {
        self.binary(Binary::Compare(Comparison::Equal), right)
    }

    /// Whether this value, in the form that patterns match, is one of them.
    pub fn among(self, patterns: Vec<Pattern>) -> Self {
        match (&patterns[..], self.call_with(Property::Unwraps)) {
            ([Pattern::Constant(only)], Some([integer])) => integer.clone().equals(only.clone()),
            ([Pattern::Constant(only)], _) => self.equals(only.clone()),
            _ => Self::Matches(Box::new(self), patterns),
        }
    }

    /// The opposite condition, in its simplest form.
    pub fn negated(self) -> Self {
        match self {
            Self::Unary(Unary::Not, operand) => *operand,
            Self::Literal(Literal::Boolean(value)) => Self::boolean(!value),
            Self::Binary(Binary::Compare(comparison), left, right) => {
                left.binary(Binary::Compare(comparison.negated()), *right)
            }
            Self::Binary(operator @ (Binary::And | Binary::Or), left, right)
                if left.negation_cost() + right.negation_cost() <= 1 =>
            {
                let dual = if operator == Binary::And {
                    Binary::Or
                } else {
                    Binary::And
                };
                left.negated().binary(dual, right.negated())
            }
            Self::Call(Callee::Method(Name::Library(Entry::IsErr)), _, mut outcome) => {
                outcome.remove(0).through(Entry::IsOk)
            }
            other => other.unary(Unary::Not),
        }
    }

    /// How many more `!` the opposite of this condition has, once they are pushed inward.
    fn negation_cost(&self) -> i32 {
        match self {
            Self::Unary(Unary::Not, _) => -1,
            Self::Binary(Binary::Compare(_), ..) | Self::Literal(_) => 0,
            Self::Binary(Binary::And | Binary::Or, left, right) => {
                (left.negation_cost() + right.negation_cost()).min(1)
            }
            _ => 1,
        }
    }

    /// This value, once some statements have run.
    pub fn after(self, mut statements: Vec<Stmt>) -> Self {
        match self {
            _ if statements.is_empty() => return self,
            Self::Block(rest) => statements.extend(rest),
            value => statements.push(Stmt::Value(value)),
        }
        Self::Block(statements)
    }

    /// What a block ends with; anything else as it is.
    pub fn last_value(&self) -> &Self {
        match self {
            Self::Block(list) if let Some(Stmt::Value(value)) = list.last() => value.last_value(),
            _ => self,
        }
    }

    pub fn take(&mut self) -> Self {
        std::mem::replace(self, Self::UNIT)
    }

    /// What a borrow borrows; anything else as it is.
    pub fn unborrowed(&self) -> &Self {
        match self {
            Self::Unary(operator, operand) if operator.is_borrow() => operand,
            _ => self,
        }
    }
}

impl From<Entry> for Callee {
    fn from(entry: Entry) -> Self {
        match entry.form() {
            Form::Method | Form::Changing => Self::Method(entry.into()),
            Form::ListMacro => Self::List(entry.into()),
            _ => Self::Path(path_of(entry)),
        }
    }
}

impl Stmt {
    /// Evaluates an expression, and drops its value.
    pub fn discard(value: Expr) -> Self {
        Self::Assign(Expr::known("_"), value)
    }

    pub fn when(test: Expr, body: Vec<Self>) -> Self {
        Self::If(vec![(test, body)], Vec::new())
    }
}

impl Arm {
    pub fn new(pattern: Pattern, body: Vec<Stmt>) -> Self {
        Self {
            notes: Notes::new(),
            patterns: vec![pattern],
            guard: None,
            body,
        }
    }
}

impl Pattern {
    pub fn wrapped(self, variant: Entry) -> Self {
        Self::Variant(path_of(variant), vec![self])
    }
}

impl Type {
    /// `Self`.
    pub const OWN: Self = Self::Path(Name::Known("Self"), Vec::new());

    pub fn of(entry: Entry) -> Self {
        Self::named(entry.into())
    }

    pub fn named(name: Name) -> Self {
        Self::Path(name, Vec::new())
    }

    pub fn generic(entry: Entry, arguments: Vec<Self>) -> Self {
        Self::Path(entry.into(), arguments)
    }

    pub fn constant(value: Expr) -> Self {
        Self::Constant(Box::new(value))
    }

    /// Whether it needs no import.
    pub fn is_primitive(&self) -> bool {
        match self {
            Self::Reference { to, .. } => to.is_primitive(),
            Self::Path(name, _) => name.has(Property::Primitive),
            _ => false,
        }
    }

    pub fn reference(self, mutable: bool) -> Self {
        let to = Box::new(self);
        Self::Reference {
            mutable,
            lifetime: None,
            to,
        }
    }

    /// `impl` of a trait.
    pub fn implementing(bound: Self) -> Self {
        Self::Impl(Box::new(bound))
    }

    pub fn is_open(&self) -> bool {
        matches!(self, Self::Open(_))
    }
}
