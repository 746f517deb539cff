//! Checks variables and their selectors.

use super::Checker;
use super::scope::{Meaning, closest};

use crate::diagnostic::Code;
use crate::model::{Expr, FieldId, Place, Role, Step, Stmt, TypeId, TypeKind, VarId};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

impl Checker<'_> {
    /// None if an error has been reported.
    pub(super) fn variable(&mut self, source: &tree::Expr) -> Option<Place> {
        let mut place = match &source.kind {
            _ if self.rules.has_general_designators
                && let Some(place) = self.turbo_variable(source) =>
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
                    self.error(Code::VariableExpected, source.span, "expected a variable");
                }
                None
            }
        }?;
        place.span = source.span;
        Some(place)
    }

    /// The left side of an assignment, which may be the result of a function.
    pub(super) fn target(&mut self, source: &tree::Expr) -> Option<Place> {
        let tree::ExprKind::Name(name) = &source.kind else {
            return self
                .variable(source)
                .inspect(|target| self.require_changeable(target));
        };
        let (code, problem) = match self.find(name) {
            Some(Meaning::Routine(routine)) => {
                let routines = &self.program.routines;
                let mut around = std::iter::successors(Some(self.routine), |&r| routines[r].parent);
                match routines[routine].result {
                    Some(result) if around.any(|outer| outer == routine) => {
                        self.assigned.insert(result);
                        return Some(self.program.whole(result, source.span));
                    }
                    Some(_) => (Code::WrongClass, "a function, whose result only it can set"),
                    None => (Code::WrongClass, "a procedure, which has no result"),
                }
            }
            Some(Meaning::Predefined(_)) => (Code::AssignsStandardFunction, "a standard routine"),
            Some(Meaning::Variable(variable)) if self.is_formal_routine(variable) => {
                (Code::AssignsFormalFunction, "a formal routine")
            }
            _ => {
                let target = self.variable(source)?;
                self.threaten(&target);
                return Some(target);
            }
        };
        self.error(code, name.span, format!("`{}` is {problem}", name.text));
        None
    }

    pub(super) fn is_formal_routine(&self, variable: VarId) -> bool {
        let role = self.program.variables[variable].role;
        matches!(role, Role::RoutineParameter(_))
    }

    pub(super) fn named_variable(&mut self, name: &Name) -> Option<Place> {
        match self.look_up(name) {
            Meaning::Variable(variable) if self.is_formal_routine(variable) => {
                self.wrong_class(name, &Meaning::Routine(self.routine), "a variable");
                None
            }
            Meaning::Variable(variable) => {
                self.prepare_for_variable(variable);
                Some(self.program.whole(variable, name.span))
            }
            Meaning::Alias(place) => Some(Place {
                span: name.span,
                ..place
            }),
            Meaning::Field(place, field) => Some(Place {
                span: name.span,
                ..self.select(place, Step::Field(field))
            }),

            other => {
                self.wrong_class(name, &other, "a variable");
                None
            }
        }
    }

    fn element(&mut self, array: &tree::Expr, index: &tree::Expr) -> Option<Place> {
        let (place, index) = (self.variable(array), self.expression(index));
        let place = place?;
        if self.is_pchar(place.ty) {
            return Some(self.pchar_element(Expr::load(place), index));
        }
        let Some(wanted) = self.program.types.index(place.ty) else {
            self.mistyped(Code::NotAnArray, &Expr::load(place), "an array");
            return None;
        };
        self.require_assignable(Code::WrongIndex, wanted, &index);
        Some(self.select(place, Step::Index(index)))
    }

    fn field(&mut self, record: &tree::Expr, name: &Name) -> Option<Place> {
        let place = self.variable(record)?;
        self.field_of(place, name)
    }

    pub(super) fn field_of(&mut self, place: Place, name: &Name) -> Option<Place> {
        let types = &self.program.types;
        let Some(fields) = self.fields_of(place.ty) else {
            self.mistyped(Code::NotARecord, &Expr::load(place), "a record");
            return None;
        };
        let Some(field) = self.field_named(place.ty, name) else {
            let known = fields.into_iter().map(|f| &types.fields[f].name[..]);
            let help = closest(name, known).map(|similar| format!("did you mean `{similar}`?"));
            let message = match types.object(place.ty) {
                Some(_) => format!("this object has no field or method `{}`", name.text),
                None => format!("this record has no field `{}`", name.text),
            };
            let error = self.error(Code::NoSuchField, name.span, message);
            if let Some(help) = help {
                error.help(help);
            }
            return None;
        };
        Some(self.select(place, Step::Field(field)))
    }

    /// All the fields of a record or an object.
    pub(super) fn fields_of(&self, ty: TypeId) -> Option<Vec<FieldId>> {
        let types = &self.program.types;
        let inherited = || {
            types
                .lineage(ty)
                .flat_map(|object| object.fields.clone())
                .collect()
        };
        types
            .object(ty)
            .map(|_| inherited())
            .or_else(|| Some(types.record(ty)?.all()))
    }

    pub(super) fn select(&self, place: Place, step: Step) -> Place {
        place.then(&self.program.types, step)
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

    pub(super) fn pointed_to(&mut self, pointer: Expr) -> Place {
        let mut place = self.heap(self.program.types.inner(pointer.ty), pointer.span);
        place.steps.push(Step::Target(pointer));
        place
    }

    pub(super) fn heap(&mut self, ty: TypeId, span: Span) -> Place {
        let anonymous = self.describe(ty).replace('`', "");
        self.program.heap(ty, &anonymous, span)
    }

    pub(super) fn pin(&mut self, place: &mut Place, out: &mut Vec<Stmt>) {
        // Whether a loop changes its own control variable shows only in the whole program.
        self.program
            .pin(self.routine, place, &[Role::Temporary], out);
    }

    /// The variable that a value was read from. For a loop's counter, that is its control variable.
    pub(super) fn declared_variable(&self, read: &Place) -> Place {
        let mut loops = self.counters.iter();
        match loops.find(|(_, counter)| *counter == read.variable) {
            Some(&(variable, _)) => self.program.whole(variable, read.span),
            None => read.clone(),
        }
    }

    /// Inside its loop, a control variable is read through the loop's counter.
    pub(super) fn load(&self, place: Place, span: Span) -> Expr {
        let mut loops = self.counters.iter().filter(|_| place.steps.is_empty());
        match loops.rfind(|(variable, _)| *variable == place.variable) {
            Some(&(_, counter)) => Expr::load(self.program.whole(counter, span)),
            None => Expr::load(place),
        }
    }
}
