//! `SizeOf`, `High`, `Low` and `TypeOf`, whose argument may be a type.

use crate::check::Checker;
use crate::check::objects::may_be_descendant;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::build::{binary, compute, integer};
use crate::model::layout::{declared_size, size_of};
use crate::model::{Expr, ExprKind, Operand, Operator, Place, Qualifier, TypeId, TypeKind};
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    pub fn is_unknown(&self, source: &tree::Expr) -> bool {
        let tree::ExprKind::Name(name) = &source.kind else {
            return false;
        };
        matches!(self.find(name), None | Some(Meaning::Unknown))
    }

    pub fn named_type_in(&mut self, source: &tree::Expr) -> Option<TypeId> {
        let tree::ExprKind::Name(name) = &source.kind else {
            return None;
        };
        matches!(self.find(name), Some(Meaning::Type(_))).then(|| self.named_type(name))
    }

    /// The argument of a function that asks about a type, which may be given by a variable.
    pub fn type_argument(&mut self, source: &tree::Expr) -> Option<(TypeId, Option<Place>)> {
        let (ty, place) = self
            .named_type_in(source)
            .map(|ty| (ty, None))
            .unwrap_or_else(|| {
                let value = self.bare_value(source);
                (value.ty, value.place().cloned())
            });
        (!self.program.types.is_error(ty)).then_some((ty, place))
    }

    pub fn type_question(
        &mut self,
        key: &str,
        ty: TypeId,
        place: Option<Place>,
        span: Span,
    ) -> Option<Expr> {
        let types = &self.program.types;
        let is_open = |place: &&Place| {
            let is_open_string =
                self.program.variables[place.variable].qualifier == Qualifier::OpenString;
            types.is_conformant(ty) || is_open_string && place.steps.is_empty()
        };
        if let Some(open) = place
            .as_ref()
            .filter(is_open)
            .filter(|_| matches!(key, "High" | "SizeOf"))
        {
            let (index, count) = match types.is_varying(ty) {
                true => (TypeId::BYTE, TypeId::SMALLINT),
                false => (TypeId::WORD, TypeId::WORD),
            };
            let high = compute(".high", vec![Operand::Looked(open.clone())], index, span);
            let elements = binary(Operator::Add, high.clone(), integer(1, span), count);
            let each = integer(size_of(types, types.inner(ty)), span);
            return Some(if key == "High" {
                high
            } else {
                binary(Operator::Multiply, elements, each, count)
            });
        }
        let index = types.index(ty).unwrap_or(ty);
        match key {
            "SizeOf" => Some(
                match place.filter(|place| may_be_descendant(&self.program, place)) {
                    Some(object) => ExprKind::SizeOf(object).typed(TypeId::WORD, span),
                    None => integer(declared_size(types, ty), span),
                },
            ),
            "TypeOf" => self.type_of(ty, place, span),
            _ if !types.is_ordinal(index) => {
                self.report.error(
                    Code::BadFunctionArgument,
                    span,
                    format!("`{key}` needs an ordinal type, an array or a string"),
                );
                None
            }
            _ => Some(match (types.kind(index), key) {
                (TypeKind::Subrange(subrange), "Low") => Expr {
                    span,
                    ..subrange.low.clone()
                },
                (TypeKind::Subrange(subrange), _) => Expr {
                    span,
                    ..subrange.high.clone()
                },
                (_, "Low") => Expr::ordinal(0, types.host(index), span),
                _ => Expr::ordinal(types.range(index).high, types.host(index), span),
            }),
        }
    }
}
