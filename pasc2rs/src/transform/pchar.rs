//! Makes `PChar` a string where it only passes constant text on, and else a pointer to bytes.

use super::build::each_body;
use crate::analysis::pchar::{first_pointer_use, on_array};
use crate::diagnostic::Diagnostics;
use crate::model::build::{ask, converted};
use crate::model::visit::Rewrite;
use crate::model::{
    Expr, ExprKind, Operand, PointerForm, Program, Service, Stmt, StmtKind, TypeId, TypeKind,
};

pub(super) fn choose_form(program: &mut Program, fallbacks: &mut Diagnostics) {
    let Some(pchar) = program.pchar else { return };
    let Some(span) = first_pointer_use(program, pchar) else {
        each_body(program, |program, _, body| {
            AsString { program, pchar }.statements(body)
        });
        let types = &mut program.types;
        (types.list[pchar].kind, types.list[pchar].class) = (
            TypeKind::String {
                index: TypeId::BYTE,
            },
            TypeId::STRING,
        );
        return types.measure_again();
    };
    let mut is_text = false;
    each_body(program, |program, _, body| {
        AsPointer {
            program,
            pchar,
            is_text: &mut is_text,
        }
        .statements(body)
    });
    if is_text {
        program.types.list[pchar].pointer_form = PointerForm::Bytes;
        fallbacks.note(
            span,
            "`PChar` is a pointer: here it is more than constant text",
        );
    }
}

struct AsString<'a> {
    program: &'a Program,
    pchar: TypeId,
}

impl Rewrite for AsString<'_> {
    fn statement(&mut self, statement: &mut Stmt) {
        if let StmtKind::Discard(Expr {
            kind: ExprKind::Service(service),
            ..
        }) = &statement.kind
            && let Some(service) = on_array(service)
        {
            statement.kind = StmtKind::Service(service);
        }
        self.parts_of_statement(statement);
    }

    fn expr(&mut self, expr: &mut Expr) {
        self.parts_of_expr(expr);
        let is_pchar = |ty| self.program.types.same(ty, self.pchar);
        match &mut expr.kind {
            ExprKind::Convert(text) if is_pchar(expr.ty) => *expr = text.take(),
            ExprKind::Service(Service {
                name: "pchar::text" | "strings::terminated",
                operands,
                ..
            }) if let Some(Operand::Value(text)) = operands.last()
                && (is_pchar(text.ty) || self.program.literal(text).is_some()) =>
            {
                *expr = text.clone();
            }
            _ => {}
        }
    }
}

struct AsPointer<'a> {
    program: &'a Program,
    pchar: TypeId,
    /// Whether it is used for text, and is not just some pointer to a character.
    is_text: &'a mut bool,
}

impl Rewrite for AsPointer<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        self.parts_of_expr(expr);
        let (types, span) = (&self.program.types, expr.span);
        if let ExprKind::Convert(text) = &mut expr.kind
            && types.same(expr.ty, self.pchar)
            && types.is_stringy(text.ty)
        {
            *self.is_text = true;
            *expr = match text.place() {
                Some(array) => converted(
                    ExprKind::Address(array.clone()).typed(TypeId::POINTER, span),
                    expr.ty,
                ),
                None => ask(
                    ".constant",
                    vec![Operand::Memory(true), Operand::Value(text.take())],
                    expr.ty,
                    span,
                ),
            };
        }
    }

    fn service(&mut self, service: &mut Service) {
        *self.is_text |= matches!(service.operands.first(), Some(Operand::Memory(_)));
        self.parts_of_service(service);
    }
}
