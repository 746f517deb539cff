//! Variables as bytes: typecasts, `absolute`, `SizeOf`, `FillChar` and `Move`.

use super::tables::Takes;
use super::{binary, converted, integer, perform};
use crate::analysis::layout;
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::model::is_same_place;
use crate::model::{
    Expr, ExprKind, Notes, Operand, Operator, Place, Step, Stmt, StmtKind, TypeId, View,
};
use crate::syntax::tree::{self, Argument, Group, Name};

/// Where some bytes start: in a variable that Rust can borrow.
pub(super) struct Bytes {
    pub whole: Place,
    pub offset: Expr,
}

impl Checker<'_> {
    pub(super) fn size_of(&self, ty: TypeId) -> i64 {
        layout::width(&self.program.types, ty, false) as i64
    }

    /// The same, but an array that was made longer has the size that its author knew.
    pub(super) fn declared_size(&self, ty: TypeId) -> i64 {
        let declared = self
            .turbo
            .declared_sizes
            .get(&self.program.types.resolve(ty));
        declared.copied().unwrap_or_else(|| self.size_of(ty))
    }

    /// A view that the author asks for, by a typecast or with `absolute`.
    pub(super) fn disguised(&mut self, place: Place, ty: TypeId) -> Place {
        if self.is_constant_pchar(ty) || self.is_constant_pchar(place.ty) {
            self.need_pchar(place.span);
        }
        self.note_disguise(&place, ty);
        self.view(place, ty)
    }

    /// A variable as one of another type.
    pub(super) fn view(&mut self, place: Place, ty: TypeId) -> Place {
        if self.program.types.resolve(place.ty) == self.program.types.resolve(ty) {
            return Place { ty, ..place };
        }
        let Bytes { mut whole, offset } = self.bytes(place, Some(self.size_of(ty)));
        self.program.types.viewed.push(ty);
        whole.steps.push(Step::View(Box::new(View {
            offset,
            whole: whole.ty,
            ty,
        })));
        Place { ty, ..whole }
    }

    /// The bytes from a variable on. Unless their count keeps within it, they may run on into the
    /// rest of its array, or with a known count into the fields that follow it.
    pub(super) fn bytes(&mut self, place: Place, count: Option<i64>) -> Bytes {
        let (program, types) = (&self.program, &self.program.types);
        let is_varying = |step: &Step| match step {
            Step::Field(field) => types
                .record(types.fields[*field].record)
                .is_some_and(|fields| !fields.fixed.contains(field)),
            _ => matches!(step, Step::View(_)),
        };
        let mut depth = place
            .steps
            .iter()
            .position(is_varying)
            .unwrap_or(place.steps.len());
        let type_at = |depth| {
            if depth == place.steps.len() {
                place.ty
            } else {
                place.prefix(program, depth).ty
            }
        };
        while let Some(step) = place.steps[..depth].last()
            && count.is_none_or(|count| count > self.size_of(type_at(depth)))
            && (matches!(step, Step::Index(_)) || matches!(step, Step::Field(_)) && count.is_some())
        {
            depth -= 1;
        }
        let whole = Place {
            ty: type_at(depth),
            ..place.prefix(program, depth)
        };
        let (mut offset, mut ty) = (integer(0, place.span), whole.ty);
        for step in &place.steps[depth..] {
            (offset, ty) = (
                self.offset_after(offset, ty, step),
                step.part_of(&self.program.types, ty),
            );
        }
        self.program.types.viewed.push(whole.ty);
        Bytes { whole, offset }
    }

    pub(in crate::check) fn offset_after(
        &mut self,
        offset: Expr,
        whole: TypeId,
        step: &Step,
    ) -> Expr {
        let (types, span) = (&self.program.types, offset.span);
        let distance = match step {
            Step::View(view) => view.offset.clone(),
            Step::Field(field) => {
                let extent = layout::extents(types, whole)
                    .into_iter()
                    .find(|extent| extent.field == *field);
                integer(extent.map_or(0, |extent| extent.offset as i64), span)
            }
            Step::Index(index) => {
                let low = types.index(whole).map_or(0, |index| types.range(index).low);
                let size = self.size_of(types.inner(whole));
                let number =
                    self.folded(converted(self.checked_index(index, whole), TypeId::LONGINT));
                let position = self.long(Operator::Subtract, number, integer(low, span));
                self.long(Operator::Multiply, position, integer(size, span))
            }
            Step::Target(_) | Step::Buffer | Step::Resized(_) => integer(0, span),
        };
        self.long(Operator::Add, offset, distance)
    }

    /// An offset knows nothing of its array's bounds, so `{$R+}` must check the index first.
    fn checked_index(&self, index: &Expr, array: TypeId) -> Expr {
        let (program, types) = (&self.program, &self.program.types);
        match types.index(array) {
            Some(bounds)
                if program.is_on('R', index.span)
                    && !types.is_conformant(array)
                    && !types.range(bounds).covers(program.extent(index)) =>
            {
                index.assigned_as(bounds)
            }
            _ => index.clone(),
        }
    }

    /// An operation on offsets, in its simplest form.
    pub(super) fn long(&mut self, operator: Operator, left: Expr, right: Expr) -> Expr {
        let neutral = Some(i64::from(operator == Operator::Multiply));
        match (self.program.ordinal(&left), self.program.ordinal(&right)) {
            (Some(_), Some(_)) => {
                let folded = self.folded(binary(operator, left, right, TypeId::LONGINT));
                integer(self.program.ordinal(&folded).unwrap_or(0), folded.span)
            }
            (_, value) if value == neutral => left,
            (Some(0), _) if operator == Operator::Add => right,
            _ => binary(operator, left, right, TypeId::LONGINT),
        }
    }

    pub(super) fn bytes_argument(
        &mut self,
        argument: &Argument,
        count: Option<&Operand>,
        is_changed: bool,
    ) -> Option<Bytes> {
        let place = match is_changed {
            true => self.var_argument(&argument.value),
            false => self.lent_to_read(&argument.value),
        }?;
        Some(self.bytes(place, self.known(count)))
    }

    pub(super) fn known(&self, operand: Option<&Operand>) -> Option<i64> {
        if let Some(Operand::Value(value)) = operand {
            self.program.ordinal(value)
        } else {
            None
        }
    }

    pub(super) fn fill_char(&mut self, [target, count, value]: &[Argument; 3]) -> Option<StmtKind> {
        let (place, count) = (
            self.var_argument(&target.value),
            self.library_operand(Takes::AnyInteger, count),
        );
        let (value, place, count) = (self.expression(&value.value), place?, count?);
        if !self.program.types.is_ordinal(value.ty) {
            self.mistyped(
                crate::diagnostic::Code::BadArgument,
                &value,
                "a byte or a character",
            );
        }
        let known = self.known(Some(&count));
        if self.program.ordinal(&value) == Some(0)
            && known == Some(self.size_of(place.ty))
            && !self.program.types.is_conformant(place.ty)
            && self.address_in_memory(&place).is_none()
            && self.is_plain_data(place.ty)
        {
            return Some(StmtKind::Undefine(place));
        }
        let Bytes { whole, offset } = self.bytes(place, known);
        Some(perform(
            "fill_char",
            vec![
                Operand::Bytes(whole, true),
                Operand::Value(offset),
                count,
                Operand::Value(value),
            ],
        ))
    }

    pub(super) fn move_bytes(
        &mut self,
        [source, target, count]: &[Argument; 3],
    ) -> Option<StmtKind> {
        let count = self.library_operand(Takes::AnyInteger, count);
        let (source, target) = (
            self.bytes_argument(source, count.as_ref(), false),
            self.bytes_argument(target, count.as_ref(), true),
        );
        let (source, target) = (source?, target?);
        let (from, to) = (Operand::Value(source.offset), Operand::Value(target.offset));
        Some(match is_same_place(&source.whole, &target.whole) {
            true => perform(
                "move_within",
                vec![Operand::Bytes(target.whole, true), from, to, count?],
            ),
            false => perform(
                "move_bytes",
                vec![
                    Operand::Bytes(source.whole, false),
                    from,
                    Operand::Bytes(target.whole, true),
                    to,
                    count?,
                ],
            ),
        })
    }

    /// The meaning of a variable that has no room of its own in its block.
    pub(in crate::check) fn lodged_variable(
        &mut self,
        group: &Group,
        (name, notes): (&Name, &Notes),
        ty: TypeId,
        body: &mut Vec<Stmt>,
    ) -> Option<Meaning> {
        Some(match &group.absolute {
            Some(Ok(other)) if matches!(self.find(other), Some(Meaning::Constant(_))) => {
                Meaning::Turbo(super::Special::Hardware("which lies at a fixed address"))
            }
            Some(Ok(other)) => self
                .named_variable(other)
                .map_or(Meaning::Unknown, |place| {
                    // Turbo Pascal lets a `const` parameter be changed under another name.
                    self.turbo.unchangeable.remove(&place.variable);
                    Meaning::Alias(self.disguised(place, ty))
                }),
            Some(Err(_)) => {
                Meaning::Turbo(super::Special::Hardware("which lies at a fixed address"))
            }
            None if self.is_lodged(name) => Meaning::Alias(self.lodge(name, notes, ty, body)),
            None => return None,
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
                self.variable(&only.value)
                    .map(|place| self.disguised(place, ty))
            }
            tree::ExprKind::Arrow(pointer) => {
                let pointer = self.expression(pointer);
                if self.is_constant_pchar(pointer.ty) {
                    self.need_pchar(pointer.span);
                    return Some(None);
                }
                if !matches!(
                    self.program.types.kind(pointer.ty),
                    crate::model::TypeKind::Pointer(_)
                ) {
                    self.mistyped(crate::diagnostic::Code::NotAPointer, &pointer, "a pointer");
                    return Some(None);
                }
                Some(self.pointed_to(pointer))
            }
            tree::ExprKind::Name(name)
                if matches!(
                    self.find(name),
                    Some(Meaning::Turbo(super::Special::Intrinsic("ExitProc")))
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
            Meaning::Turbo(super::Special::Method(_, method)) => method.routine,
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

    pub(super) fn place_of(value: Expr) -> Option<Place> {
        if let ExprKind::Load(place) = value.kind {
            Some(place)
        } else {
            None
        }
    }
}
