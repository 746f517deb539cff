//! Whether `PChar` only passes constant text on, so that a string can stand for it.
//!
//! `procedure Say(p: PChar); begin WriteLn(p) end` and `Say('Hello')` need no pointer. `p[0]`, `p + 1`
//! or `p = nil` would. Nor does `StrCopy(buffer, p)`, if its result is dropped.

use crate::model::machine_types::LONGEST_STRING;
use crate::model::visit::Visit;
use crate::model::{
    Argument, Call, Expr, ExprKind, Operand, Place, Program, Service, Step, Stmt, StmtKind, TypeId,
    TypeKind,
};
use crate::source::Span;

/// The routines that fill their first argument, and their forms that take an array for it.
const ON_ARRAYS: [(&str, &str); 7] = [
    ("pchar::str_copy", "strings::str_copy"),
    ("pchar::str_l_copy", "strings::str_l_copy"),
    ("pchar::str_cat", "strings::str_cat"),
    ("pchar::str_l_cat", "strings::str_l_cat"),
    ("pchar::str_move", "strings::str_move"),
    ("pchar::str_upper", "strings::str_upper"),
    ("pchar::str_lower", "strings::str_lower"),
];

/// The first place at which a `PChar` is more than constant text.
pub(crate) fn first_pointer_use(program: &Program, pchar: TypeId) -> Option<Span> {
    let types = &program.types;
    let mut search = Search {
        program,
        pchar,
        found: None,
    };
    for (id, ty) in types.list.iter() {
        match ty.kind {
            TypeKind::Pointer(_) if id != pchar && types.same(id, pchar) => search.note(ty.span),
            TypeKind::File(component) => search.shows_bytes(component, ty.span),
            _ => {}
        }
    }
    program
        .bodies()
        .for_each(|(_, routine)| search.statements(&routine.body));
    search.found
}

/// The same call on the array that its first argument is, if it has such a form.
pub(crate) fn on_array(service: &Service) -> Option<Service> {
    let (_, name) = ON_ARRAYS.iter().find(|(name, _)| *name == service.name)?;
    let [Operand::Memory(_), Operand::As(first, _), rest @ ..] = &service.operands[..] else {
        return None;
    };
    let ExprKind::Convert(array) = &first.kind else {
        return None;
    };
    let rest = rest.iter().map(|operand| match operand {
        Operand::As(
            Expr {
                kind: ExprKind::Convert(text),
                ty,
                ..
            },
            _,
        ) if *ty == first.ty => Operand::Value((**text).clone()),
        other => other.clone(),
    });
    let operands = [Operand::Changed(array.place()?.clone())]
        .into_iter()
        .chain(rest)
        .collect();
    Some(Service {
        name,
        operands,
        is_pure: false,
    })
}

struct Search<'a> {
    program: &'a Program,
    pchar: TypeId,
    found: Option<Span>,
}

impl Search<'_> {
    fn note(&mut self, span: Span) {
        self.found.get_or_insert(span);
    }

    fn is_pchar(&self, ty: TypeId) -> bool {
        self.program.types.same(ty, self.pchar)
    }

    /// A string would take more than a pointer's four bytes.
    fn shows_bytes(&mut self, ty: TypeId, span: Span) {
        if self.program.types.holds(ty, |part| self.is_pchar(part)) {
            self.note(span);
        }
    }

    fn shows_variable(&mut self, place: &Place) {
        self.shows_bytes(self.program.variables[place.variable].ty, place.span);
    }

    fn assigned(&mut self, target: TypeId, value: &Expr) {
        if self.is_pchar(target) && value.ty == TypeId::NIL {
            self.note(value.span);
        }
    }
}

impl Visit for Search<'_> {
    fn statement(&mut self, statement: &Stmt) {
        match &statement.kind {
            StmtKind::Discard(Expr {
                kind: ExprKind::Service(service),
                ..
            }) if let Some(service) = on_array(service) => {
                return self.service(&service);
            }
            StmtKind::Assign(target, value) => self.assigned(target.ty, value),
            _ => {}
        }
        self.parts_of_statement(statement);
    }

    fn expr(&mut self, expr: &Expr) {
        let is_short = |text: String| text.chars().count() as i64 <= LONGEST_STRING;
        let is_pointer = match &expr.kind {
            ExprKind::Load(_) | ExprKind::Call(_) => false,
            ExprKind::Convert(text) if self.is_pchar(expr.ty) => {
                !self.program.text_value(text).is_some_and(is_short)
            }
            ExprKind::Convert(operand) => self.is_pchar(operand.ty),
            ExprKind::Binary(_, left, right) => self.is_pchar(left.ty) || self.is_pchar(right.ty),
            ExprKind::Address(place) => {
                self.shows_variable(place);
                false
            }
            ExprKind::Aggregate(parts) => {
                let types = self.program.types.parts(expr.ty);
                types
                    .into_iter()
                    .cycle()
                    .zip(parts)
                    .for_each(|(ty, part)| self.assigned(ty, part));
                false
            }
            _ => self.is_pchar(expr.ty),
        };
        if is_pointer {
            self.note(expr.span);
        }
        self.parts_of_expr(expr);
    }

    fn place(&mut self, place: &Place) {
        for step in &place.steps {
            match step {
                Step::Target(pointer) if self.is_pchar(pointer.ty) => self.note(pointer.span),
                Step::Cast(ty) => {
                    self.shows_bytes(*ty, place.span);
                    self.shows_variable(place);
                }
                _ => {}
            }
        }
        self.parts_of_place(place);
    }

    fn call(&mut self, call: &Call) {
        for (parameter, argument) in self.program.bindings(call) {
            let ty = self.program.variables[parameter].ty;
            match argument {
                Argument::Value(value) => self.assigned(ty, value),
                Argument::Var(place) if self.program.types.is_untyped(ty) => {
                    self.shows_variable(place)
                }
                _ => {}
            }
        }
        self.parts_of_call(call);
    }

    fn service(&mut self, service: &Service) {
        for operand in &service.operands {
            match operand {
                Operand::Bytes(place, _) => self.shows_variable(place),
                Operand::As(pointer, _)
                    if service.name != "strings::str_move"
                        && self.program.types.is_pointer(pointer.ty)
                        && (self.is_pchar(pointer.ty) || service.name.starts_with("pchar::")) =>
                {
                    self.note(pointer.span)
                }
                _ => {}
            }
        }
        self.parts_of_service(service);
    }
}
