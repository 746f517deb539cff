//! What translations use of Rust's library and of `pascal-rt`, as data.
//!
//! Lowering builds calls from the entries of one table, and later passes compare entries or ask
//! for their properties. To call something new, add a line to `table.rs`.

mod prelude;
mod table;

pub(crate) use prelude::Prelude;
pub(crate) use table::Entry;

use table::TABLE;

/// How an entry is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// A type or a trait.
    Type,
    Constant,
    /// Also a macro that is called like one.
    Function,
    /// A function of many types, one of which the call names.
    Associated,
    /// The first operand is the receiver.
    Method,
    /// A method whose receiver is a place, which it takes as `&mut self`.
    Changing,
    /// A macro that takes its operands in square brackets.
    ListMacro,
    Field,
}

/// What a call does beyond reading and writing its operands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Effect {
    #[default]
    None,
    MayFail,
    /// It must happen, and in its order.
    Acts,
    Diverges,
}

/// The type of a result. For a type, that of its elements, or of the values that a layout stores.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gives {
    Nothing,
    Is(Entry),
    /// Some type that implements this trait.
    Impl(Entry),
    /// Whatever its context asks for.
    Inferred,
    /// The type that the call names before `::`.
    Owner,
    /// That of the first operand.
    Operand,
    /// The same, but `Int` for any integer that is no machine integer.
    Arithmetic,
    /// The one type of both operands.
    Common,
    /// The first operand's type inside this one: `Option<T>` for `T`.
    Wrapped(Entry),
    /// What the first operand's type holds: `T` for `Option<T>` or `impl Value<T>`.
    Inner,
    /// That inside this type: `Ptr<T>` for `Heap<T>`.
    Rewrapped(Entry),

    /// What the first operand, a closure, returns.
    Returned,
    /// The smallest unsigned integer that holds the first operand, or that integer's own type.
    Code,
    /// A value of the layout that is the generic argument, or else that of the receiver.
    Stored,
    /// A string of the size that is the generic argument, or else inferred.
    Sized,
    /// This kind of pointer, to the generic argument.
    Pointing(Entry),
    /// The address of a value of the layout that the receiver, a region, has.
    Addressed,
}

/// What a pass may ask about an entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Property {
    /// A type that needs no import.
    Primitive,
    /// A type whose bare name leaves its arguments to be inferred.
    Generic,
    /// A type that says how values lie in bytes.
    Layout,
    /// A struct of the runtime, with public fields.
    Record,
    /// It is declared in the module `__convert`, which is printed only if it is used.
    AtBoundary,
    /// An alias of its type can stand before its name, and then tells the generic arguments.
    TakesAlias,
    /// It gives a value in which nothing is set.
    Blank,
    /// It gives the `i64` or `char` in a value, which can be compared with either as it is.
    Unwraps,
    /// A method that Rust finds only once it knows which kind of float the receiver is.
    OfFloat,
    /// It gives its operand, or fails if that is not finite.
    ChecksOverflow,
    /// It fails on an operand that is not finite, or gives such a result for it.
    SeesOverflow,
    /// It looks at the command line.
    ReadsArguments,
    /// It changes a buffer, and gives a count that is needed after the buffer is copied back.
    Counts,
}

/// The part of the table that an entry is in. Two parts of the runtime may use the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Section {
    All,
    Classic,
    Turbo,
}

struct Facts {
    form: Form,
    path: &'static str,
    gives: Gives,
    effect: Effect,
    properties: &'static [Property],
}

macro_rules! constructors {
    ($($name:ident: $form:ident),*) => {$(
        const fn $name(path: &'static str) -> Facts {
            Facts {
                form: Form::$form,
                path,
                gives: Gives::Nothing,
                effect: Effect::None,
                properties: &[],
            }
        }
    )*};
}

constructors! {
    ty: Type, constant: Constant, function: Function, associated: Associated,
    method: Method, changing: Changing, list_macro: ListMacro, field: Field
}

impl Facts {
    const fn gives(self, gives: Gives) -> Self {
        Self { gives, ..self }
    }

    const fn has(self, properties: &'static [Property]) -> Self {
        Self { properties, ..self }
    }

    const fn may_fail(self) -> Self {
        Self {
            effect: Effect::MayFail,
            ..self
        }
    }

    const fn acts(self) -> Self {
        Self {
            effect: Effect::Acts,
            ..self
        }
    }

    const fn diverges(self) -> Self {
        Self {
            effect: Effect::Diverges,
            ..self
        }
    }
}

impl Entry {
    fn facts(self) -> &'static Facts {
        &TABLE[self as usize].2
    }

    pub fn form(self) -> Form {
        self.facts().form
    }

    pub fn effect(self) -> Effect {
        self.facts().effect
    }

    pub fn gives(self) -> Gives {
        self.facts().gives
    }

    pub fn has(self, property: Property) -> bool {
        self.facts().properties.contains(&property)
    }

    pub fn is_method(self) -> bool {
        matches!(self.form(), Form::Method | Form::Changing)
    }

    /// The modules and types before its name.
    pub fn qualifiers(self) -> impl Iterator<Item = &'static str> {
        let path = self.facts().path;
        path[..path.len() - self.name().len()].split_terminator("::")
    }

    /// The last part of its path, but all of it for a type.
    pub fn name(self) -> &'static str {
        let Facts { form, path, .. } = self.facts();
        match path.rfind(':') {
            Some(at) if matches!(form, Form::Function | Form::Constant) => &path[at + 1..],
            _ => path,
        }
    }
}
