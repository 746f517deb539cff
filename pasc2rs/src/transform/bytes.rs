//! Finds the variable that some bytes lie in, and their offset there.
//!
//! `Move(r.low, x, n)` starts at `r.low`, and may go on to the end of `r`. So it is given `r` and
//! the offset of `low`, unless `n` is known to keep within the field.

use super::addresses::Addresses;
use crate::model::build::{binary, converted, integer};
use crate::model::{
    Expr, ExprKind, Operand, Operator, Place, PointerForm, Service, Step, TypeId, TypeKind, View,
    layout,
};
use crate::source::Span;

impl Addresses<'_> {
    fn size(&self, ty: TypeId) -> i64 {
        layout::size_of(&self.program.types, ty)
    }

    fn form_behind(&self, place: &Place) -> PointerForm {
        place
            .pointer()
            .map(|pointer| self.form(pointer))
            .unwrap_or_default()
    }

    /// A place without a cast, and on a heap only if its pointer is a handle.
    pub(super) fn spelt_out(&mut self, mut place: Place) -> Place {
        let is_cast = place.steps.iter().any(|step| matches!(step, Step::Cast(_)));
        if !is_cast && self.form_behind(&place) != PointerForm::Bytes {
            return self.typed(place);
        }
        let resized = place.steps.pop_if(|step| matches!(step, Step::Resized(_)));
        let ty = place.prefix(self.program, place.steps.len()).ty;
        let ty = if resized.is_some() { ty } else { place.ty };
        let (whole, offset) = self.bytes(&place, Some(self.size(ty)));
        self.program.types.viewed.push(ty);
        let mut view = view(whole, offset, ty);
        view.steps.extend(resized);
        Place {
            ty: place.ty,
            ..view
        }
    }

    /// The same for a place that is reached as a variable.
    fn typed(&mut self, mut place: Place) -> Place {
        if self.form_behind(&place) == PointerForm::Address {
            place.variable = self.regions.space(self.program, place.span).variable;
            self.program.types.viewed.push(
                self.program
                    .types
                    .inner(place.pointer().map_or(place.ty, |it| it.ty)),
            );
        }
        place
    }

    pub(super) fn untyped_argument(&mut self, place: &Place) -> Place {
        match self.bytes(place, None) {
            (whole, offset) if self.program.ordinal(&offset) == Some(0) => whole,
            (whole, offset) => view(whole, offset, TypeId::UNTYPED),
        }
    }

    /// The smallest variable that has at most `count` bytes from a place on, and their offset in it.
    pub(super) fn bytes(&mut self, place: &Place, count: Option<i64>) -> (Place, Expr) {
        let (types, form) = (&self.program.types, self.form_behind(place));
        let is_bytes = |step: &Step| match step {
            Step::Field(field) => types.is_in_variant(*field),
            _ => matches!(step, Step::Cast(_) | Step::Resized(_)),
        };
        let (root, named) = (
            usize::from(place.pointer().is_some()),
            place.steps.iter().position(is_bytes),
        );
        let fits = |&depth: &usize| {
            let room = self.size(place.prefix(self.program, depth).ty);
            count.is_some_and(|count| {
                self.greatest_offset(place, depth).saturating_add(count) <= room
            })
        };
        let depth = (root..=named.unwrap_or(place.steps.len()))
            .rev()
            .find(fits)
            .filter(|_| form != PointerForm::Bytes);
        let offset = self.offset(place, depth.unwrap_or(root));
        if let (None, Some(pointer), true) = (depth, place.pointer(), form != PointerForm::Handle) {
            let start = self.number(pointer.clone());
            return (
                self.regions.space(self.program, place.span),
                self.long(Operator::Add, start, offset),
            );
        }
        let mut whole = place.prefix(self.program, depth.unwrap_or(root));
        if whole.steps.len() == place.steps.len() {
            whole.ty = place.ty;
        }
        self.program.types.viewed.push(whole.ty);
        (self.typed(whole), offset)
    }

    /// How far a place can lie from where its first so many steps lead.
    fn greatest_offset(&self, place: &Place, depth: usize) -> i64 {
        let (types, mut ty, mut offset) = (
            &self.program.types,
            place.prefix(self.program, depth).ty,
            0_i64,
        );
        for step in &place.steps[depth..] {
            offset = offset.saturating_add(
                match (step, types.index(ty).map(|index| types.range(index))) {
                    (Step::Field(field), _) => layout::offset_in(types, ty, *field),
                    (Step::Index(index), Some(bounds)) => {
                        (self.program.ordinal(index).unwrap_or(bounds.high) - bounds.low)
                            .saturating_mul(self.size(types.inner(ty)))
                    }
                    _ => 0,
                },
            );
            ty = step.part_of(types, ty);
        }
        offset
    }

    /// How far it does.
    pub(super) fn offset(&mut self, place: &Place, depth: usize) -> Expr {
        let (mut ty, span) = (place.prefix(self.program, depth).ty, place.span);
        if let (1, Some(pointer)) = (depth, place.pointer()) {
            ty = self.program.types.inner(pointer.ty);
        }
        let mut offset = integer(0, span);
        for step in &place.steps[depth..] {
            let types = &self.program.types;
            let distance = match step {
                Step::Field(field) => match layout::offset_in(types, ty, *field) {
                    bytes
                        if bytes == 0
                            || types.is_in_variant(*field)
                            || types.selection_name(ty).is_some() =>
                    {
                        integer(bytes, span)
                    }
                    _ => {
                        self.program.types.viewed.push(ty);
                        ExprKind::FieldOffset(*field).typed(TypeId::LONGINT, span)
                    }
                },
                Step::Index(index) => {
                    let low = types.index(ty).map_or(0, |index| types.range(index).low);
                    let position = self.long(
                        Operator::Subtract,
                        self.checked_index(index, ty),
                        integer(low, span),
                    );
                    self.long(
                        Operator::Multiply,
                        position,
                        integer(self.size(types.inner(ty)), span),
                    )
                }
                _ => integer(0, span),
            };
            (offset, ty) = (
                self.long(Operator::Add, offset, distance),
                step.part_of(&self.program.types, ty),
            );
        }
        offset
    }

    /// An index as a number. An offset knows nothing of its array's bounds, so `{$R+}` checks it first.
    fn checked_index(&self, index: &Expr, array: TypeId) -> Expr {
        let (program, types) = (&*self.program, &self.program.types);
        if let Some(constant) = program.ordinal(index) {
            return integer(constant, index.span);
        }
        let checked = types.index(array).filter(|&bounds| {
            program.directives_at(index.span).checks_ranges
                && !types.is_conformant(array)
                && !types.range(bounds).covers(program.extent(index))
        });
        converted(
            checked.map_or(index.clone(), |bounds| index.assigned_as(bounds)),
            TypeId::LONGINT,
        )
    }

    /// An operation on offsets, in its simplest form.
    pub(super) fn long(&self, operator: Operator, left: Expr, right: Expr) -> Expr {
        let neutral = Some(i64::from(operator == Operator::Multiply));
        match (self.program.ordinal(&left), self.program.ordinal(&right)) {
            (Some(a), Some(b)) => integer(
                operator.apply(a, b).map_or(0, |it| (it as i32).into()),
                left.span,
            ),
            (_, value) if value == neutral => left,
            (Some(0), _) if operator == Operator::Add => right,
            // It stands nowhere, since `{$Q+}` does not check the arithmetic of addresses.
            _ => Expr {
                span: Span::default(),
                ..binary(operator, left, right, TypeId::LONGINT)
            },
        }
    }

    /// The variable that a `FillChar` sets to zeros, if it does just that.
    pub(super) fn cleared(&self, service: &Service) -> Option<Place> {
        let (program, types) = (&*self.program, &self.program.types);
        let (
            "fill_char",
            [
                Operand::Bytes(place, _),
                Operand::Value(count),
                Operand::Value(value),
            ],
        ) = (service.name, &service.operands[..])
        else {
            return None;
        };
        let has_handle = |ty| {
            matches!(types.kind(ty), TypeKind::File(_))
                || program.foreign.contains_key(&types.class(ty))
                || types.selection_name(ty).is_some()
        };
        let is_bytes = |step: &Step| {
            matches!(step, Step::Cast(_))
                || matches!(step, Step::Field(field) if types.is_in_variant(*field))
        };
        let is_cleared = program.ordinal(value) == Some(0)
            && program.ordinal(count) == Some(self.size(place.ty))
            && !types.is_conformant(place.ty)
            && !types.is_untyped(place.ty)
            && self.form_behind(place) != PointerForm::Bytes
            && !place.steps.iter().any(is_bytes)
            && !types.holds(place.ty, has_handle);
        is_cleared.then(|| place.clone())
    }
}

fn view(mut whole: Place, offset: Expr, ty: TypeId) -> Place {
    whole.steps.push(Step::View(Box::new(View {
        offset,
        whole: whole.ty,
        ty,
    })));
    Place { ty, ..whole }
}
