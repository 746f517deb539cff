//! Converts a number to the type that is wanted, by the type that it has.
//!
//! | from | to | as |
//! | --- | --- | --- |
//! | a constant | `Int` | `int(x)` |
//! | any other integer | `Int` | `Int::from(x)` |
//! | any integer | a `Subrange` | `narrow(x)` |
//! | a primitive | one that holds it | `i32::from(x)` |
//! | a primitive | any other, or in a `const` | `x as u8` |
//! | `Int`, a `Subrange` or `i64` | `f64` | `real(x)` |
//!
//! Lowering asks for this as it builds, and not afterwards: whether a conversion can fail decides
//! which operands need a temporary.

use super::{Expr, Name, Open, Type, Typer, Unary};
use crate::library::Entry;
use crate::model::Interval;

/// A type of numbers in Rust.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Number {
    Int,
    Subrange(Interval),
    Primitive(Entry),
}

/// What is known where a number is converted.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Site {
    /// Whether the value is proved to lie in the new type.
    pub fits: bool,
    /// Whether it is part of a constant, where Rust calls no method of a trait.
    pub is_constant: bool,
}

impl Number {
    fn of(ty: &Type) -> Option<Self> {
        match ty {
            Type::Subrange(range, _) => Some(Self::Subrange(*range)),
            Type::Path(Name::Library(Entry::Int), _) => Some(Self::Int),
            Type::Path(Name::Library(primitive), _) => Some(Self::Primitive(*primitive)),
            _ => None,
        }
    }
}

/// The values of the integers that are narrower than `i64`.
fn values(primitive: Entry) -> Option<Interval> {
    let (low, high) = match primitive {
        Entry::U8 => (0, u8::MAX.into()),
        Entry::I8 => (i8::MIN.into(), i8::MAX.into()),
        Entry::U16 => (0, u16::MAX.into()),
        Entry::I16 => (i16::MIN.into(), i16::MAX.into()),
        Entry::U32 => (0, u32::MAX.into()),
        Entry::I32 => (i32::MIN.into(), i32::MAX.into()),
        _ => return None,
    };
    Some(Interval::new(low, high))
}

fn holds(wide: Entry, narrow: Entry) -> bool {
    values(narrow).is_some_and(|narrow| values(wide).is_none_or(|wide| wide.covers(narrow)))
}

impl Typer<'_> {
    pub fn convert(self, value: Expr, to: Number, site: Site) -> Expr {
        let ty = self.find(&value);
        let from = ty.as_deref().and_then(Number::of);
        let is_literal = matches!(ty.as_deref(), Some(Type::Open(Open::Integer)));
        let is_wide = is_literal || from == Some(Number::Primitive(Entry::I64));
        if from == Some(to) || matches!(ty.as_deref(), Some(Type::Open(Open::Any | Open::Float))) {
            return value;
        }
        match (from, to) {
            (_, Number::Int) if is_wide && site.fits => value.through(Entry::IntOf),
            (_, Number::Int) => value.through(Entry::IntFrom).safe_if(site.fits),
            (_, Number::Subrange(_)) => value.through(Entry::Narrow).safe_if(site.fits),
            (Some(Number::Primitive(from)), Number::Primitive(to))
                if holds(to, from) && !site.is_constant =>
            {
                Expr::call_on(to, Entry::From, vec![value])
            }
            (Some(Number::Int | Number::Subrange(_)), Number::Primitive(Entry::F64)) => {
                value.through(Entry::Real)
            }
            (_, Number::Primitive(Entry::F64)) if is_wide => value.through(Entry::Real),
            _ if is_literal => value,
            (_, Number::Primitive(to)) => value.unary(Unary::Cast(to)),
        }
    }
}
