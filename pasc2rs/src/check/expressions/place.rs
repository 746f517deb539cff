//! Checks variables and their selectors.

use super::casts::cast;
use super::pchar::is_pchar;
use crate::check::Checker;
use crate::check::library::units::intrinsics::exit_proc;
use crate::check::library::units::prepare_for_variable;
use crate::check::scope::{Meaning, closest};
use crate::check::types::record::fields_of;
use crate::diagnostic::Code;
use crate::model::machine_types::LARGEST_BLOCK;
use crate::model::{Expr, Interval, Place, Program, Role, Step, Stmt, TypeId, TypeKind, VarId};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

impl Checker<'_> {
    /// None if an error has been reported.
    pub fn variable(&mut self, source: &tree::Expr) -> Option<Place> {
        let mut place = match &source.kind {
            _ if self.rules.has_general_designators
                && let Some(place) = self.designated_variable(source) =>
            {
                place
            }
            tree::ExprKind::Name(name) => self.named_variable(name),
            tree::ExprKind::Index(array, index) => self.element(array, index),
            tree::ExprKind::Field(record, name) => self.field(record, name),
            tree::ExprKind::Arrow(inner) => self.arrow(inner),
            _ => {
                let value = self.expression(source);
                if !self.program.types.is_error(value.ty) {
                    self.report
                        .error(Code::VariableExpected, source.span, "expected a variable");
                }
                None
            }
        }?;
        place.span = source.span;
        Some(place)
    }

    pub fn named_variable(&mut self, name: &Name) -> Option<Place> {
        match self.look_up(name) {
            Meaning::Variable(variable) if is_formal_routine(&self.program, variable) => {
                self.wrong_class(name, &Meaning::Routine(self.routine), "a variable");
                None
            }
            Meaning::Variable(variable) => {
                prepare_for_variable(&mut self.program, variable);
                Some(self.program.whole(variable, name.span))
            }
            Meaning::Alias(place) => Some(Place {
                span: name.span,
                ..place
            }),
            Meaning::Field(place, field) => Some(Place {
                span: name.span,
                ..place.then(&self.program.types, Step::Field(field))
            }),

            other => {
                self.wrong_class(name, &other, "a variable");
                None
            }
        }
    }

    fn element(&mut self, array: &tree::Expr, index: &tree::Expr) -> Option<Place> {
        let (place, index) = (self.variable(array), self.expression(index));
        let mut place = place?;
        // Turbo Pascal wanted a cast here, but programs rely on our taking it for bytes.
        if self.program.types.is_untyped(place.ty) {
            let types = &mut self.program.types;
            let bytes = types.add_array(Interval::new(0, LARGEST_BLOCK - 1), TypeId::BYTE);
            place = place.then(types, Step::Cast(bytes));
        }
        if is_pchar(&self.program, place.ty) {
            return Some(self.pchar_element(Expr::load(place), index));
        }
        let Some(wanted) = self.program.types.index(place.ty) else {
            self.mistyped(Code::NotAnArray, &Expr::load(place), "an array");
            return None;
        };
        self.require_assignable(Code::WrongIndex, wanted, &index);
        Some(place.then(&self.program.types, Step::Index(index)))
    }

    fn field(&mut self, record: &tree::Expr, name: &Name) -> Option<Place> {
        let place = self.variable(record)?;
        self.field_of(place, name)
    }

    pub fn field_of(&mut self, place: Place, name: &Name) -> Option<Place> {
        let types = &self.program.types;
        let Some(fields) = fields_of(&self.program.types, place.ty) else {
            self.mistyped(Code::NotARecord, &Expr::load(place), "a record");
            return None;
        };
        let Some(field) = self.tables.field_named(&self.program.types, place.ty, name) else {
            let known = fields.into_iter().map(|f| &types.fields[f].name[..]);
            let help = closest(name, known).map(|similar| format!("did you mean `{similar}`?"));
            let message = match types.object(place.ty) {
                Some(_) => format!("this object has no field or method `{}`", name.text),
                None => format!("this record has no field `{}`", name.text),
            };
            let error = self.report.error(Code::NoSuchField, name.span, message);
            if let Some(help) = help {
                error.help(help);
            }
            return None;
        };
        Some(place.then(&self.program.types, Step::Field(field)))
    }

    fn arrow(&mut self, inner: &tree::Expr) -> Option<Place> {
        let mut place = self.variable(inner)?;
        match *self.program.types.kind(place.ty) {
            TypeKind::Pointer(_) => Some(self.pointed_to(Expr::load(place))),
            TypeKind::File(component) => {
                place.steps.push(Step::Buffer);
                place.ty = component;
                Some(place)
            }
            _ => {
                self.mistyped(Code::NotAPointer, &Expr::load(place), "a pointer or a file");
                None
            }
        }
    }

    pub fn pointed_to(&mut self, pointer: Expr) -> Place {
        let mut place = self.heap(self.program.types.inner(pointer.ty), pointer.span);
        place.steps.push(Step::Target(pointer));
        place
    }

    pub fn heap(&mut self, ty: TypeId, span: Span) -> Place {
        let anonymous = self.describe(ty).replace('`', "");
        self.program.heap(ty, &anonymous, span)
    }

    pub fn pin(&mut self, place: &mut Place, out: &mut Vec<Stmt>) {
        // Whether a loop changes its own control variable shows only in the whole program.
        self.program
            .pin(self.routine, place, &[Role::Temporary], out);
    }

    /// A typecast, or what a function's result points to. None if it is an ordinary variable.
    fn designated_variable(&mut self, source: &tree::Expr) -> Option<Option<Place>> {
        Some(match &source.kind {
            tree::ExprKind::Call(name, arguments)
                if let (Some(Meaning::Type(_)), [only]) = (self.find(name), &arguments[..]) =>
            {
                let ty = self.named_type(name);
                self.variable(&only.value)
                    .map(|place| cast(&self.program.types, place, ty))
            }
            tree::ExprKind::Arrow(pointer) => {
                let pointer = self.expression(pointer);

                if !matches!(self.program.types.kind(pointer.ty), TypeKind::Pointer(_)) {
                    self.mistyped(Code::NotAPointer, &pointer, "a pointer");
                    return Some(None);
                }
                Some(self.pointed_to(pointer))
            }
            tree::ExprKind::Name(name)
                if matches!(self.find(name), Some(Meaning::Intrinsic("ExitProc"))) =>
            {
                Some(exit_proc(&mut self.program, name.span))
            }
            tree::ExprKind::Index(text, index) if self.is_cast_to_pchar(text) => {
                let (text, index) = (self.expression(text), self.expression(index));
                is_pchar(&self.program, text.ty).then(|| self.pchar_element(text, index))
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
        let tree::ExprKind::Call(name, _) = &source.kind else {
            return false;
        };
        matches!(self.find(name), Some(Meaning::Type(ty)) if is_pchar(&self.program, ty))
    }
}

pub(crate) fn is_formal_routine(program: &Program, variable: VarId) -> bool {
    let role = program.variables[variable].role;
    matches!(role, Role::RoutineParameter(_))
}
