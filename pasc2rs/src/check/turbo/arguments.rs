//! Calls, and the arguments that must be copied to fit their parameters.

use super::Special;
use super::bytes::Bytes;
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Argument, Call, Expr, ExprKind, Interval, Place, Role, RoutineId, Step, TypeId, VarId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

/// What a designator turns out to be.
pub(super) enum Designated {
    Call(Call),
    Value(Expr),
}

impl Checker<'_> {
    /// `first` is an argument that is not written, as a method's object.
    pub(in crate::check) fn turbo_call(
        &mut self,
        routine: RoutineId,
        first: Option<Argument>,
        name: &Name,
        sources: &[tree::Argument],
        span: Span,
    ) -> Call {
        let parameters = self
            .turbo
            .open_strings
            .written(&self.program.routines[routine].parameters)[usize::from(first.is_some())..]
            .to_vec();
        let mut call = self.plain_call(routine, Vec::from_iter(first), span);
        let mut bounds = Vec::new();
        if !self.count_is(parameters.len(), name, sources, span) {
            self.check_alone(sources);
            return call;
        }
        for (parameter, source) in parameters.into_iter().zip(sources) {
            let (types, variable) = (&self.program.types, &self.program.variables[parameter]);
            let (ty, is_var) = (variable.ty, variable.role == Role::VarParameter);
            let argument = if self.turbo.by_address.contains(&parameter) {
                self.addressed_argument(parameter, &source.value, &mut bounds)
            } else if ty == TypeId::BYTES {
                self.untyped_argument(parameter, &source.value, &mut call)
            } else if types.is_conformant(ty) {
                self.open_argument(parameter, &source.value, &mut call)
            } else if is_var && (types.is_varying(ty) || types.is_pointer(ty) || ty == TypeId::TEXT)
            {
                self.lenient_argument(parameter, &source.value, &mut call, &mut bounds)
            } else {
                match self.argument(parameter, &source.value) {
                    Some(Argument::Var(place)) => self.lent(parameter, place),
                    Some(Argument::Value(value)) => {
                        self.note_string_argument(parameter, &value);
                        Some(Argument::Value(value))
                    }
                    other => other,
                }
            };
            call.arguments.extend(argument);
        }
        call.arguments
            .extend(bounds.into_iter().map(Argument::Value));
        call
    }

    /// The variable for a parameter. For an open string, its bound goes to `bounds`.
    fn variable_for(
        &mut self,
        parameter: VarId,
        source: &tree::Expr,
        bounds: &mut Vec<Expr>,
    ) -> Option<Place> {
        let place = match self.turbo.unchangeable.contains(&parameter) {
            true => self.lent_to_read(source),
            false => self.var_argument(source),
        }?;
        bounds.extend(
            self.turbo
                .open_strings
                .is_open(parameter)
                .then(|| self.string_bound(&place)),
        );
        Some(place)
    }

    fn addressed_argument(
        &mut self,
        parameter: VarId,
        source: &tree::Expr,
        bounds: &mut Vec<Expr>,
    ) -> Option<Argument> {
        let (place, pointer) = (
            self.variable_for(parameter, source, bounds)?,
            self.program.variables[parameter].ty,
        );
        let types = &self.program.types;
        let (wanted, given) = (types.inner(pointer), place.ty);
        let fits = pointer == TypeId::POINTER
            || self.identical(given, wanted)
            || types.is_varying(given) && types.is_varying(wanted);
        if !fits {
            self.wrong_type(
                Code::BadArgument,
                &Expr::load(place.clone()),
                "a variable of exactly ",
                wanted,
            );
        }
        self.lent(parameter, place)
    }

    /// Passes a copy of a value, and perhaps takes it back.
    fn through_copy(
        &mut self,
        value: Expr,
        ty: TypeId,
        home: Option<Place>,
        call: &mut Call,
    ) -> Argument {
        let copy = self.invent_variable(
            if matches!(&value.kind, ExprKind::Load(place) if matches!(place.steps.last(), Some(Step::View(_)))) && self.program.types.inner(ty) == TypeId::BYTE {
                "bytes"
            } else {
                "copy"
            },
            value.span,
            ty,
            Role::Declared,
        );
        let copy = self.program.whole(copy, value.span);
        call.copies.push((copy.clone(), value));
        if let Some(mut home) = home {
            let mut pins = Vec::new();
            self.pin(&mut home, &mut pins);
            let pins = pins.into_iter().filter_map(|pin| {
                if let crate::model::StmtKind::Assign(place, value) = pin.kind {
                    Some((place, value))
                } else {
                    None
                }
            });
            call.copies.extend(pins);
            call.returns.push((home, Expr::load(copy.clone())));
        }
        Argument::Var(copy)
    }

    /// A string of another length, another kind of pointer, or a standard file.
    fn lenient_argument(
        &mut self,
        parameter: VarId,
        source: &tree::Expr,
        call: &mut Call,
        bounds: &mut Vec<Expr>,
    ) -> Option<Argument> {
        let ty = self.program.variables[parameter].ty;
        if let tree::ExprKind::Name(name) = &source.kind
            && let Some(Meaning::Turbo(Special::Variable(TypeId::TEXT, ..))) =
                self.find(name).filter(|_| ty == TypeId::TEXT)
        {
            let file = self.expression(source);
            return Some(self.through_copy(file, ty, None, call));
        }
        let place = self.variable_for(parameter, source, bounds)?;
        if self.identical(place.ty, ty) {
            return self.lent(parameter, place);
        }
        self.note_lending(parameter, &place);
        if self.program.types.is_varying(ty) && self.program.types.is_varying(place.ty) {
            self.note_string_argument(parameter, &Expr::load(place.clone()));
            let mut resized = Place { ty, ..place };
            resized.steps.push(Step::Resized(ty));
            return Some(Argument::Var(resized));
        }
        self.note_disguise(&place, ty);
        let value = Expr::load(place.clone());
        if !self.assignable(ty, &value) || self.program.types.is_varying(ty) {
            self.wrong_type(Code::BadArgument, &value, "a variable of ", ty);
        }
        Some(self.through_copy(value, ty, Some(place), call))
    }

    fn untyped_argument(
        &mut self,
        parameter: VarId,
        source: &tree::Expr,
        call: &mut Call,
    ) -> Option<Argument> {
        let place = self.variable_for(parameter, source, &mut Vec::new())?;
        // Nothing says where a variable in memory ends.
        if self.address_in_memory(&place).is_some() {
            self.turbo
                .found
                .better_by_address
                .push(self.program.variables[parameter].span);
        }
        self.note_lending(parameter, &place);
        let Bytes { whole, offset } = self.bytes(place.clone(), None);
        let (types, start) = (&self.program.types, self.program.ordinal(&offset));
        if start == Some(0)
            && types.index(whole.ty).is_some()
            && types.same(types.inner(whole.ty), TypeId::BYTE)
        {
            return Some(Argument::Var(whole));
        }
        // Where the start is not known, only the variable itself is sure to be there.
        let size = start
            .filter(|_| !types.is_conformant(whole.ty))
            .map_or(self.size_of(place.ty), |start| {
                self.size_of(whole.ty) - start
            });
        let ty = self
            .program
            .types
            .add_array(Interval::new(0, size.clamp(1, 1 << 24) - 1), TypeId::BYTE);
        let view = self.view(place, ty);
        let home = Some(view.clone()).filter(|_| !self.turbo.unchangeable.contains(&parameter));
        Some(self.through_copy(Expr::load(view), ty, home, call))
    }

    fn open_argument(
        &mut self,
        parameter: VarId,
        source: &tree::Expr,
        call: &mut Call,
    ) -> Option<Argument> {
        let (mut value, wanted) = (
            self.expression(source),
            self.program.variables[parameter].ty,
        );
        // One variable is an array of one.
        if let Some(only) = Self::place_of(value.clone()).filter(|only| {
            self.program
                .types
                .same(only.ty, self.program.types.inner(wanted))
        }) {
            let ty = self.program.types.add_array(Interval::new(0, 0), only.ty);
            value = Expr::load(self.view(only, ty));
        }
        let (types, element) = (&self.program.types, self.program.types.inner(wanted));
        let is_array = types.index(value.ty).is_some()
            && !types.is_varying(value.ty)
            && types.same(types.inner(value.ty), element);
        let Some(place) = Self::place_of(value.clone()).filter(|_| is_array) else {
            self.wrong_type(Code::BadArgument, &value, "", wanted);
            return None;
        };
        if self.copied.contains(&parameter) {
            return Some(self.through_copy(value, place.ty, None, call));
        } else if !self.turbo.unchangeable.contains(&parameter) {
            self.require_changeable(&place);
        }
        Some(Argument::Var(place))
    }

    pub(super) fn call_result(&mut self, call: Call) -> Option<Expr> {
        let (routine, span) = (
            &self.program.routines[self.program.heading(call.callee)],
            call.span,
        );
        let Some(result) = routine.result else {
            self.error(
                Code::WrongClass,
                span,
                "this is a procedure, which has no result",
            );
            return None;
        };
        Some(Expr {
            kind: ExprKind::Call(call),
            ty: self.program.variables[result].ty,
            span,
        })
    }

    /// A designator as a value. With `is_called`, it has a list of arguments.
    pub(super) fn apply(
        &mut self,
        source: &tree::Expr,
        arguments: &[tree::Argument],
        span: Span,
        is_called: bool,
    ) -> Option<Expr> {
        match self.designated(source, arguments, span)? {
            Designated::Call(call) => self.call_result(call),
            Designated::Value(value) if is_called => self
                .call_value(value, arguments, span)
                .and_then(|call| self.call_result(call)),
            Designated::Value(value) => Some(self.called_if_function(value)),
        }
    }

    pub(super) fn designated(
        &mut self,
        source: &tree::Expr,
        arguments: &[tree::Argument],
        span: Span,
    ) -> Option<Designated> {
        let (method, name) = match &source.kind {
            tree::ExprKind::Inherited(name) => (self.ancestral_method(None, name)?, name),
            tree::ExprKind::Name(name)
                if let Some(Meaning::Turbo(Special::Method(this, method))) = self.find(name) =>
            {
                ((this, method), name)
            }
            tree::ExprKind::Field(owner, name)
                if let tree::ExprKind::Name(owner) = &owner.kind
                    && let Some(Meaning::Type(ty)) = self.find(owner) =>
            {
                (self.ancestral_method(Some(ty), name)?, name)
            }
            tree::ExprKind::Field(owner, name) if !self.turbo.objects.is_empty() => {
                let place = self.variable(owner)?;
                match self.method_of(&place, name) {
                    Some(Meaning::Turbo(Special::Method(this, method))) => ((this, method), name),
                    _ => {
                        return Some(Designated::Value(Expr {
                            span: source.span,
                            ..Expr::load(self.field_of(place, name)?)
                        }));
                    }
                }
            }
            tree::ExprKind::Call(..) => return Some(Designated::Value(self.expression(source))),
            _ => return Some(Designated::Value(Expr::load(self.variable(source)?))),
        };
        Some(Designated::Call(
            self.call_method(method, name, arguments, span),
        ))
    }
}
