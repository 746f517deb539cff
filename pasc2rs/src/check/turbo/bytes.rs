//! Variables as bytes: typecasts, `absolute`, `FillChar` and `Move`.

use super::Special;
use super::tables::Takes;
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::build::perform;
use crate::model::{Operand, Place, Step, StmtKind, TypeId};
use crate::syntax::tree::{self, Argument, Group};

impl Checker<'_> {
    /// A variable as one of another type.
    pub(super) fn cast(&self, place: Place, ty: TypeId) -> Place {
        match self.program.types.resolve(place.ty) == self.program.types.resolve(ty) {
            true => Place { ty, ..place },
            false => self.select(place, Step::Cast(ty)),
        }
    }

    pub(super) fn bytes_argument(
        &mut self,
        argument: &Argument,
        is_changed: bool,
    ) -> Option<Operand> {
        let place = match is_changed {
            true => self.var_argument(&argument.value),
            false => self.lent_to_read(&argument.value),
        };
        Some(Operand::Bytes(place?, is_changed))
    }

    pub(super) fn fill_char(&mut self, [target, count, value]: &[Argument; 3]) -> Option<StmtKind> {
        let (target, count) = (
            self.bytes_argument(target, true),
            self.library_operand(Takes::AnyInteger, count),
        );
        let (value, target, count) = (self.expression(&value.value), target?, count?);
        if !self.program.types.is_ordinal(value.ty) {
            self.mistyped(Code::BadArgument, &value, "a byte or a character");
        }
        Some(perform(
            "fill_char",
            vec![target, count, Operand::Value(value)],
        ))
    }

    pub(super) fn move_bytes(
        &mut self,
        [source, target, count]: &[Argument; 3],
    ) -> Option<StmtKind> {
        let count = self.library_operand(Takes::AnyInteger, count);
        let (source, target) = (
            self.bytes_argument(source, false),
            self.bytes_argument(target, true),
        );
        Some(perform("move_bytes", vec![source?, target?, count?]))
    }

    /// The meaning of a variable that is `absolute`, and so has no room of its own.
    pub(in crate::check) fn absolute_variable(
        &mut self,
        group: &Group,
        ty: TypeId,
    ) -> Option<Meaning> {
        Some(match group.absolute.as_ref()? {
            Ok(other) if !matches!(self.find(other), Some(Meaning::Constant(_))) => {
                self.named_variable(other)
                    .map_or(Meaning::Unknown, |place| {
                        // Turbo Pascal lets a `const` parameter be changed under another name.
                        self.turbo.unchangeable.remove(&place.variable);
                        Meaning::Alias(self.cast(place, ty))
                    })
            }
            _ => Meaning::Turbo(Special::Hardware("which lies at a fixed address")),
        })
    }

    /// A typecast, or what a function's result points to. None if it is an ordinary variable.
    pub(in crate::check) fn turbo_variable(
        &mut self,
        source: &tree::Expr,
    ) -> Option<Option<Place>> {
        Some(match &source.kind {
            tree::ExprKind::Call(name, arguments)
                if let (Some(Meaning::Type(_)), [only]) = (self.find(name), &arguments[..]) =>
            {
                let ty = self.named_type(name);
                self.variable(&only.value).map(|place| self.cast(place, ty))
            }
            tree::ExprKind::Arrow(pointer) => {
                let pointer = self.expression(pointer);

                if !matches!(
                    self.program.types.kind(pointer.ty),
                    crate::model::TypeKind::Pointer(_)
                ) {
                    self.mistyped(Code::NotAPointer, &pointer, "a pointer");
                    return Some(None);
                }
                Some(self.pointed_to(pointer))
            }
            tree::ExprKind::Name(name)
                if matches!(
                    self.find(name),
                    Some(Meaning::Turbo(Special::Intrinsic("ExitProc")))
                ) =>
            {
                Some(self.exit_proc(name.span))
            }
            tree::ExprKind::Index(text, index) if self.is_cast_to_pchar(text) => {
                let (text, index) = (self.expression(text), self.expression(index));
                self.is_pchar(text.ty)
                    .then(|| self.pchar_element(text, index))
            }
            tree::ExprKind::Index(text, _) | tree::ExprKind::Field(text, _)
                if let Some(result) = self.own_result(text) =>
            {
                let meaning = Meaning::Variable(result);
                let tree::ExprKind::Name(name) = &text.kind else {
                    return None;
                };
                self.scopes.open();
                self.scopes.insert(name, meaning);
                let place = self.variable(source);
                self.scopes.close();
                place
            }
            _ => return None,
        })
    }

    fn is_cast_to_pchar(&self, source: &tree::Expr) -> bool {
        matches!(&source.kind, tree::ExprKind::Call(name, _) if matches!(self.find(name), Some(Meaning::Type(ty)) if self.is_pchar(ty)))
    }

    /// The result of the function around, if this names it.
    fn own_result(&mut self, source: &tree::Expr) -> Option<crate::model::VarId> {
        let tree::ExprKind::Name(name) = &source.kind else {
            return None;
        };
        let routine = match self.find(name)? {
            Meaning::Routine(routine) => routine,
            Meaning::Turbo(Special::Method(_, method)) => method.routine,
            _ => return None,
        };
        let result = self.program.routines[routine]
            .result
            .filter(|_| self.is_inside(routine))?;
        self.assigned.insert(result);
        Some(result)
    }

    pub(super) fn is_inside(&self, routine: crate::model::RoutineId) -> bool {
        std::iter::successors(Some(self.routine), |&inner| {
            self.program.routines[inner].parent
        })
        .any(|outer| outer == routine)
    }

    /// The left side of an assignment.
    pub(super) fn turbo_target(&mut self, source: &tree::Expr) -> Option<Place> {
        match self.own_result(source) {
            Some(result) => Some(self.program.whole(result, source.span)),
            None => self.target(source),
        }
    }
}
