//! Where Pascal meets Rust that someone else wrote. There, numbers and characters are Rust's own.

mod conformant;
mod export;
mod external;
mod program;
mod start;
mod traits;

use super::Lowering;
use crate::analysis::Mode;
use crate::library::Entry;
use crate::model::{Interval, Role, RoutineId, TypeId, VarId};
use crate::rust::{Expr, Type};

impl Lowering<'_> {
    fn plain_type(&mut self, ty: TypeId) -> Type {
        match self.program.types.host(ty) {
            TypeId::INTEGER if self.program.types.is_checked_integer(ty) => Type::of(Entry::I64),
            TypeId::CHAR => Type::of(Entry::RustChar),
            _ => self.ty(ty),
        }
    }

    /// The type of a parameter as Rust sees it.
    fn plain_parameter(&mut self, id: VarId) -> Type {
        let variable = &self.program.variables[id];
        match variable.role {
            Role::VarParameter => self.plain_type(variable.ty).reference(true),
            Role::RoutineParameter(_) => self.passed_type(id, Mode::Value),
            _ => self.plain_type(variable.ty),
        }
    }

    fn plain_result(&mut self, routine: RoutineId) -> Option<Type> {
        let result = self.program.routines[routine].result?;
        Some(self.plain_type(self.program.variables[result].ty))
    }

    /// Checks a value that comes from Rust.
    fn inward(&mut self, value: Expr, ty: TypeId) -> Expr {
        let (types, host) = (&self.program.types, self.program.types.host(ty));
        match host {
            TypeId::CHAR if types.is_machine_ordinal(ty) => {
                value.through(Entry::CharFrom).safe_if(true)
            }
            _ if types.is_machine_ordinal(ty) => value,
            TypeId::INTEGER => self.convert(value, ty, false),
            TypeId::CHAR => {
                let checked = self.checked_char(value);
                self.within(checked, types.range(host), ty)
            }
            _ => self.within(
                value,
                Interval::hull(types.range(host), types.range(ty)),
                ty,
            ),
        }
    }

    fn checked_char(&self, value: Expr) -> Expr {
        value.through(if self.is_coded(TypeId::CHAR) {
            Entry::CharFrom
        } else {
            Entry::Latin1
        })
    }

    fn outward(&self, value: Expr, ty: TypeId) -> Expr {
        if self.is_coded(ty) {
            self.out_of_page(value)
        } else if self.program.types.is_checked_integer(ty) {
            value.through(Entry::Get)
        } else {
            value
        }
    }

    /// Whether a value is another thing in Rust, or needs a check on its way in.
    fn is_converted(&self, ty: TypeId) -> bool {
        let types = &self.program.types;
        if types.is_machine_ordinal(ty) {
            return self.is_coded(ty);
        }
        matches!(types.host(ty), TypeId::INTEGER | TypeId::CHAR)
            || !types.same(ty, types.host(ty))
            || self.is_tracked(ty)
    }
}
