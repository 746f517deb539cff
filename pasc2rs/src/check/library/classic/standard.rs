//! Checks the standard functions, and the standard procedures that are not about files.

use super::Predefined;
use crate::check::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::{
    Expr, ExprKind, FileOperation, Function, Place, Stmt, StmtKind, Transfer, TypeId, TypeKind,
};
use crate::source::Span;
use crate::syntax::tree::{Argument, Name};

impl Checker<'_> {
    pub fn standard_function(&mut self, function: Function, operand: Expr, span: Span) -> Expr {
        use Function::{
            Abs, Arctan, Card, Chr, Cos, Exp, Ln, Odd, Ord, Pred, Round, Sin, Sqr, Sqrt, Succ,
            Trunc,
        };
        let (types, given) = (&self.program.types, operand.ty);
        let (fits, wanted) = match function {
            Trunc | Round if self.rules.refuses_extensions => (types.is_real(given), "a real"),
            Abs | Sqr | Sin | Cos | Exp | Ln | Sqrt | Arctan | Trunc | Round => {
                (types.is_number(given), "a number")
            }
            Odd | Chr => (types.is_integer(given), "an integer"),
            Ord => (
                types.is_ordinal(given)
                    || types.is_pointer(given) && !self.rules.refuses_extensions,
                "an ordinal value",
            ),
            Succ | Pred => (types.is_ordinal(given), "an ordinal value"),
            Card => (types.member(given).is_some(), "a set"),
        };
        let ty = match function {
            Abs | Sqr | Succ | Pred => types.host(given),
            Sin | Cos | Exp | Ln | Sqrt | Arctan => TypeId::REAL,
            Trunc | Round | Ord | Card => TypeId::INTEGER,
            Odd => TypeId::BOOLEAN,
            Chr => TypeId::CHAR,
        };
        if !fits {
            self.mistyped(Code::BadFunctionArgument, &operand, wanted);
            return wrong(span);
        }
        let kind = ExprKind::Standard(function, Box::new(operand));
        Expr { kind, ty, span }
    }

    pub fn standard_procedure(
        &mut self,
        procedure: Predefined,
        name: &Name,
        arguments: &[Argument],
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        match procedure {
            Predefined::System { .. } => self.system_procedure(name, arguments, span),
            Predefined::File(FileOperation::Reset | FileOperation::Rewrite)
                if arguments.len() > 1 =>
            {
                self.system_procedure(name, arguments, span)
            }
            Predefined::Halt if !arguments.is_empty() => {
                self.system_procedure(name, arguments, span)
            }
            Predefined::Message => self.message(arguments),
            Predefined::File(operation) => self.file_operation(operation, name, arguments, span),
            Predefined::Read { ends_line } => self.read(name, arguments, ends_line, span, out),
            Predefined::Write { ends_line } => self.write(name, arguments, ends_line, span, out),
            Predefined::Halt => Some(StmtKind::Halt),
            Predefined::Pack | Predefined::Unpack => {
                self.count_is(3, name, arguments, span).then_some(())?;
                let transfer = self.transfer(procedure == Predefined::Pack, arguments)?;
                Some(
                    match [&transfer.packed, &transfer.unpacked]
                        .iter()
                        .any(|array| self.program.types.is_conformant(array.ty))
                    {
                        true => self.transfer_conformant(transfer, span, out),
                        false => StmtKind::Transfer(Box::new(transfer)),
                    },
                )
            }
            _ if arguments.is_empty() => {
                self.count_is(1, name, arguments, span);
                None
            }
            Predefined::New => {
                let pointer = self.variable(&arguments[0].value)?;
                let target = self.allocated(&Expr::load(pointer.clone()), &arguments[1..], span)?;
                let (kind, ty) = (ExprKind::New(self.heap(target, span)), pointer.ty);
                Some(StmtKind::Assign(pointer, Expr { kind, ty, span }))
            }
            _ => {
                let pointer = self.expression(&arguments[0].value);
                if pointer.ty == TypeId::NIL {
                    self.report.error(
                        Code::BadProcedureArgument,
                        pointer.span,
                        "`nil` cannot be disposed",
                    );
                    return None;
                }
                self.allocated(&pointer, &arguments[1..], span)?;
                Some(StmtKind::Dispose(self.pointed_to(pointer)))
            }
        }
    }

    /// Checks the arguments of `new` or `dispose`, and gives the type of the dynamic variable.
    fn allocated(&mut self, pointer: &Expr, tags: &[Argument], span: Span) -> Option<TypeId> {
        let &TypeKind::Pointer(target) = self.program.types.kind(pointer.ty) else {
            self.mistyped(Code::BadProcedureArgument, pointer, "a pointer");
            return None;
        };
        let record = self.program.types.record(target);
        let mut part = record.and_then(|fields| fields.variants.clone());
        for tag in tags {
            let value = self.constant(&tag.value);
            let Some(selected) = part else {
                let message = "there is no variant part for this value to select from";
                self.report.error(Code::NoSuchVariant, value.span, message);
                return None;
            };
            self.require_assignable(Code::BadProcedureArgument, selected.tag_type, &value);
            let label = self.program.ordinal(&value)?;
            self.program.tags.entry(span).or_default().push(label);
            if !self.program.types.range(selected.tag_type).contains(label) {
                self.report.extension(
                    Code::NoSuchVariant,
                    value.span,
                    "a tag that selects no variant",
                );
            }
            let variant = selected
                .variants
                .into_iter()
                .find(|v| v.labels.contains(&label));
            part = variant.and_then(|variant| variant.fields.variants);
        }
        Some(target)
    }

    fn transfer(&mut self, packs: bool, arguments: &[Argument]) -> Option<Transfer> {
        let [unpacked, start, packed] = if packs { [0, 1, 2] } else { [1, 2, 0] };
        let unpacked = self.array_argument(&arguments[unpacked], false);
        let start = self.expression(&arguments[start].value);
        let (packed, unpacked) = (self.array_argument(&arguments[packed], true)?, unpacked?);
        let types = &self.program.types;
        if !self.compatibility.identical(
            &self.program.types,
            types.inner(packed.ty),
            types.inner(unpacked.ty),
        ) {
            let message = "the two arrays have different types of element";
            self.report
                .error(Code::BadProcedureArgument, packed.span, message);
        }
        let index = self.program.types.index(unpacked.ty)?;
        self.require_assignable(Code::BadProcedureArgument, index, &start);
        Some(Transfer {
            packs,
            unpacked,
            start,
            packed,
        })
    }

    fn array_argument(&mut self, argument: &Argument, packed: bool) -> Option<Place> {
        let array = self.variable(&argument.value)?;
        let types = &self.program.types;
        let is_array = types.index(array.ty).is_some();
        if is_array && types.holds_file(array.ty) {
            self.report.error(
                Code::BadProcedureArgument,
                array.span,
                "an array of files cannot be copied",
            );
            return None;
        }
        if is_array && types.is_packed(array.ty) == packed {
            return Some(array);
        }
        let wanted = if packed {
            "a packed array"
        } else {
            "an array that is not packed"
        };
        self.mistyped(Code::BadProcedureArgument, &Expr::load(array), wanted);
        None
    }
}
