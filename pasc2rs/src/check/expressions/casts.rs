//! A value or a variable taken as one of another type: typecasts and `absolute`.

use super::pchar::{as_pchar, is_pchar};
use crate::check::Checker;
use crate::check::routines::procedural::is_procedural;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::build::{binary, converted, integer};
use crate::model::{Comparison, Expr, Operator, Place, Step, TypeId, Types};
use crate::source::Span;
use crate::syntax::tree::{self, Group};

impl Checker<'_> {
    /// The meaning of a variable that is `absolute`, and so has no room of its own.
    pub fn absolute_variable(&mut self, group: &Group, ty: TypeId) -> Option<Meaning> {
        Some(match group.absolute.as_ref()? {
            Ok(other) if !matches!(self.find(other), Some(Meaning::Constant(_))) => {
                self.named_variable(other)
                    .map_or(Meaning::Unknown, |place| {
                        // Turbo Pascal lets a `const` parameter be changed under another name.
                        self.changes.allow(place.variable);
                        Meaning::Alias(cast(&self.program.types, place, ty))
                    })
            }
            _ => Meaning::Hardware("which lies at a fixed address"),
        })
    }

    /// A wide Boolean is a `bool` here, which keeps no number but 0 and 1.
    pub fn doubt_wide_boolean(&mut self, value: &Expr) {
        if matches!(
            self.program.types.resolve(value.ty),
            TypeId::WORD_BOOL | TypeId::LONG_BOOL
        ) {
            let message = format!(
                "as a number, a {} is only 0 or 1 here, whatever number it was made from",
                self.describe(value.ty)
            );
            self.report.doubt(value.span, message);
        }
    }

    pub fn typecast(&mut self, ty: TypeId, source: &tree::Expr, span: Span) -> Option<Expr> {
        let mut value = self.bare_value(source);
        if is_pchar(&self.program, ty) {
            value = as_pchar(&self.program, value);
        }
        let width = match self.program.types.resolve(ty) {
            TypeId::WORD_BOOL => Some(TypeId::WORD),
            TypeId::LONG_BOOL => Some(TypeId::LONGINT),
            _ => None,
        };
        if let Some(width) = width.filter(|_| self.program.types.is_integer(value.ty)) {
            let (bits, is_set) = (
                self.folded(converted(value, width)),
                Operator::Compare(Comparison::NotEqual),
            );
            return Some(Expr {
                span,
                ..binary(is_set, bits, integer(0, span), ty)
            });
        } else if self.program.types.is_integer(ty) {
            self.doubt_wide_boolean(&value);
        }

        let types = &self.program.types;
        let is_address = |ty| types.is_pointer(ty) || is_procedural(&self.program.types, ty);
        if types.is_error(value.ty) || types.is_error(ty) {
            None
        } else if types.is_ordinal(ty) && types.is_ordinal(value.ty)
            || is_address(ty) && (is_address(value.ty) || types.is_integer(value.ty))
            || types.is_integer(ty) && is_address(value.ty)
        {
            Some(Expr {
                span,
                ..converted(value, ty)
            })
        } else if let Some(place) = value.place() {
            Some(Expr {
                span,
                ..Expr::load(cast(
                    &self.program.types,
                    self.loops.declared_variable(&self.program, place),
                    ty,
                ))
            })
        } else if self.compatibility.assignable(&self.program, ty, &value) {
            Some(converted(value, ty))
        } else {
            self.mistyped(
                Code::VariableExpected,
                &value,
                "a variable, or an ordinal value",
            );
            None
        }
    }
}

/// A variable as one of another type.
pub(crate) fn cast(types: &Types, place: Place, ty: TypeId) -> Place {
    match types.resolve(place.ty) == types.resolve(ty) {
        true => Place { ty, ..place },
        false => place.then(types, Step::Cast(ty)),
    }
}
