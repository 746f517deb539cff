//! A value in the Rust type of the variable or parameter that gets it.

use super::Lowering;
use crate::library::Entry;
use crate::model::{self, CharacterSet, ExprKind, Subrange, TypeId, TypeKind};
use crate::rust::{Expr, Literal};

impl Lowering<'_> {
    /// An expression in exactly the Rust type of `ty`, with the checks of an assignment.
    pub(super) fn value_as(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let types = &self.program.types;
        match types.kind(ty) {
            TypeKind::Subrange(subrange)
                if self.program.directives_at(expr.span).checks_ranges
                    && !types.same(expr.ty, ty)
                    && !self.function.is_constant
                    && !subrange.range.covers(self.ranges.of(expr)) =>
            {
                self.range_checked(expr, ty, subrange)
            }
            _ => self.converted(expr, ty),
        }
    }

    /// The same, as a variable of that type holds it.
    pub(super) fn stored_value(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let value = self.value_as(expr, ty);
        self.tracked(value, ty)
    }

    /// The same with only the checks that the type itself has, as in a typecast.
    pub(super) fn converted(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let types = &self.program.types;
        match (types.kind(ty), &expr.kind) {
            _ if types.is_machine_ordinal(ty) => self.cast_ordinal(expr, ty),
            _ if types.is_byte_text(ty) => self.text_as(expr, ty),
            (TypeKind::Set(base), _) if !types.is_full_set(ty) => {
                self.set_as(expr, types.range(*base))
            }
            (TypeKind::Real, _) => self.real_as(expr, ty),
            (TypeKind::Pointer(_), _) => self.pointer_as(expr, ty),
            (TypeKind::Subrange(_), _) if !types.is_integer(ty) && types.same(expr.ty, ty) => {
                self.value(expr)
            }
            (TypeKind::Subrange(_), ExprKind::Read(file))
                if types.is_integer(ty) && types.is_text(file.ty) =>
            {
                self.read_from(file, ty)
            }
            (TypeKind::Integer, _) => {
                let value = self.value(expr);
                self.convert(value, ty, true)
            }
            (TypeKind::Subrange(subrange), _) if types.is_integer(ty) => {
                let (fits, value) = (
                    subrange.range.covers(self.ranges.of(expr)),
                    self.value(expr),
                );
                self.convert(value, ty, fits)
            }
            (TypeKind::Subrange(_), _) => {
                let value = self.value(expr);
                self.within(value, self.ranges.of(expr), ty)
            }
            (
                TypeKind::Array { element, .. },
                ExprKind::Literal(_) | ExprKind::Constant(_) | ExprKind::Service(_),
            ) if !types.is_flat_array(ty) => self.characters_as(expr, *element),
            _ => self.value(expr),
        }
    }

    /// A machine ordinal, which a directive checks against its subrange.
    fn range_checked(&mut self, expr: &model::Expr, ty: TypeId, subrange: &Subrange) -> Expr {
        let is_integer = self.program.types.is_integer(ty);
        let value = match is_integer {
            true => self.typed_integer(expr, self.program.extent(expr).machine()),
            false => self.value(expr),
        };
        let operands = vec![
            value,
            self.loosely(&subrange.low),
            self.loosely(&subrange.high),
        ];
        let checked = Expr::call(Entry::TurboWithin, operands);
        if is_integer {
            self.convert(checked, ty, true)
        } else {
            checked
        }
    }

    /// The machine ordinal that has the low bits of another.
    fn cast_ordinal(&mut self, expr: &model::Expr, ty: TypeId) -> Expr {
        let types = &self.program.types;
        if types.is_integer(ty) && types.is_integer(expr.ty) {
            return self.integer_as(expr, types.machine(ty));
        }
        let value = self.value(expr);
        match types.host(ty) {
            host if host == types.host(expr.ty) => value,
            TypeId::INTEGER => self.convert(value.through(Entry::TurboOrd), ty, false),
            TypeId::CHAR => value.through(Entry::TurboChr),
            TypeId::BOOLEAN => Expr::call_on(Entry::Bool, Entry::Cast, vec![value]),
            host => Expr::call_on(self.nominal(host), Entry::Cast, vec![value]),
        }
    }

    /// A constant text, or one from the runtime, as an array of its length.
    fn characters_as(&mut self, expr: &model::Expr, element: TypeId) -> Expr {
        let text = match self.program.ordinal(expr) {
            Some(code) => Expr::Literal(Literal::Text(self.program.character(code).to_string())),
            None => self.value(expr),
        };
        let is_latin1 = self.program.types.character_set() == CharacterSet::Latin1;
        match &expr.kind {
            ExprKind::Service(_) if self.is_tracked(element) => text
                .through(Entry::ToString)
                .borrow(false)
                .through(Entry::Spell),
            _ if self.is_tracked(element) => text.through(Entry::Spell).safe_if(true),
            ExprKind::Service(service) if service.operands.is_empty() && is_latin1 => text,
            _ => text.through(Entry::Into),
        }
    }
}
