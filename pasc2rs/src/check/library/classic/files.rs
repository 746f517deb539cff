//! Checks the standard routines on files.

use super::Predefined;
use super::standard_files::{INPUT, OUTPUT};
use crate::check::{Checker, ordinal};
use crate::diagnostic::Code;
use crate::model::{
    Expr, ExprKind, FileOperation, Operand, Place, Service, Stmt, StmtKind, TypeId, TypeKind,
    WriteItem,
};
use crate::source::Span;
use crate::syntax::tree::{self, Argument, Name};

impl Checker<'_> {
    /// PASCAL 6000 writes one string, and takes a number for how to log it.
    pub fn message(&mut self, arguments: &[Argument]) -> Option<StmtKind> {
        let values: Vec<Expr> = arguments
            .iter()
            .map(|argument| self.expression(&argument.value))
            .collect();
        let items =
            values
                .into_iter()
                .zip(arguments)
                .take(if self.rules.message_takes_one_string {
                    1
                } else {
                    usize::MAX
                });
        Some(StmtKind::Message(
            items
                .map(|(value, source)| self.write_item(value, source))
                .collect(),
        ))
    }

    pub fn require_file(&mut self, file: Place, text_only: bool, code: Code) -> Option<Place> {
        let types = &self.program.types;
        let is_file = matches!(types.kind(file.ty), TypeKind::File(_));
        if types.is_text(file.ty) || is_file && !text_only {
            return Some(file);
        }
        let wanted = if text_only { "a text file" } else { "a file" };
        self.mistyped(code, &Expr::load(file), wanted);
        None
    }

    fn only_file(&mut self, name: &Name, arguments: &[Argument], span: Span) -> Option<Place> {
        self.count_is(1, name, arguments, span).then_some(())?;
        self.variable(&arguments[0].value)
    }

    pub fn file_test(
        &mut self,
        test: Predefined,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<Expr> {
        let file = if arguments.is_empty() {
            self.standard_files
                .place(&self.program, &mut self.report, INPUT, span)
        } else {
            self.only_file(name, arguments, span)?
        };
        let of_line = test == Predefined::Eoln;
        let file = self.require_file(file, of_line, Code::BadFunctionArgument)?;
        let kind = if of_line {
            ExprKind::Eoln(file)
        } else {
            ExprKind::Eof(file)
        };
        let ty = TypeId::BOOLEAN;
        Some(Expr { kind, ty, span })
    }

    pub fn file_operation(
        &mut self,
        operation: FileOperation,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<StmtKind> {
        let is_page = operation == FileOperation::Page;
        let file = if is_page && arguments.is_empty() {
            self.standard_files
                .place(&self.program, &mut self.report, OUTPUT, span)
        } else {
            self.only_file(name, arguments, span)?
        };
        let file = self.require_file(file, is_page, Code::BadProcedureArgument)?;
        Some(StmtKind::File(operation, file))
    }

    /// Checks that the file suits the call and that there is something to do, and pins the file.
    fn transfer_file(
        &mut self,
        file: Place,
        name: &Name,
        (items, ends_line): (usize, bool),
        out: &mut Vec<Stmt>,
    ) -> Option<Place> {
        if items == 0 && !ends_line {
            let message = format!("`{}` needs something to {}", name.text, name.key.clone());
            self.report.error(Code::ArgumentCount, name.span, message);
        }
        let mut file = self.require_file(file, ends_line, Code::BadProcedureArgument)?;
        self.pin(&mut file, out);
        Some(file)
    }

    fn is_file(&self, place: &Place) -> bool {
        matches!(self.program.types.kind(place.ty), TypeKind::File(_))
    }

    pub fn read(
        &mut self,
        name: &Name,
        arguments: &[Argument],
        ends_line: bool,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        let targets: Vec<_> = arguments.iter().map(|a| self.variable(&a.value)).collect();
        let mut targets: Vec<Place> = targets.into_iter().collect::<Option<_>>()?;
        let file = match targets.first() {
            Some(first) if self.program.types.is_error(first.ty) => return None,
            Some(first) if self.is_file(first) => targets.remove(0),
            _ => self
                .standard_files
                .place(&self.program, &mut self.report, INPUT, span),
        };
        let file = self.transfer_file(file, name, (targets.len(), ends_line), out)?;
        for target in targets {
            self.threaten(&target);
            let types = &self.program.types;
            let is_text = types.is_text(file.ty);
            if let Some(length) = types
                .string_length(target.ty)
                .filter(|_| is_text && self.rules.reads_strings)
            {
                let length = ordinal(length as i64, TypeId::INTEGER, span);
                let operands = vec![Operand::Changed(file.clone()), Operand::Value(length)];
                let kind = ExprKind::Service(Service {
                    name: ".read_string",
                    operands,
                    is_pure: false,
                });
                let value = Expr {
                    kind,
                    ty: target.ty,
                    span: target.span,
                };
                out.push(Stmt {
                    kind: StmtKind::Assign(target, value),
                    span,
                });
                continue;
            }
            let value = Expr {
                kind: ExprKind::Read(file.clone()),
                ty: if is_text {
                    types.host(target.ty)
                } else {
                    types.inner(file.ty)
                },
                span: target.span,
            };
            if !is_text {
                self.require_assignable(Code::BadReadType, target.ty, &value);
            } else if !types.is_number(value.ty) && value.ty != TypeId::CHAR {
                self.mistyped(
                    Code::BadReadType,
                    &value,
                    "an integer, real or char variable",
                );
            }
            let kind = StmtKind::Assign(target, value);
            out.push(Stmt { kind, span });
        }
        ends_line.then_some(StmtKind::File(FileOperation::ReadLine, file))
    }

    pub fn write(
        &mut self,
        name: &Name,
        mut arguments: &[Argument],
        ends_line: bool,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        let mut values: Vec<Expr> = arguments
            .iter()
            .map(|a| self.expression(&a.value))
            .collect();
        let file = match values.first().map(|value| value.kind.clone()) {
            Some(ExprKind::Load(first))
                if self.is_file(&first)
                    && arguments[0].width.is_none()
                    && !matches!(arguments[0].value.kind, tree::ExprKind::Parenthesized(_)) =>
            {
                values.remove(0);
                arguments = &arguments[1..];
                first
            }
            _ => self
                .standard_files
                .place(&self.program, &mut self.report, OUTPUT, span),
        };
        let file = self.transfer_file(file, name, (values.len(), ends_line), out)?;
        let pairs = values.into_iter().zip(arguments);
        if self.program.types.is_text(file.ty) {
            let items = pairs.map(|(value, source)| self.write_item(value, source));
            return Some(StmtKind::WriteText {
                items: items.collect(),
                file,
                ends_line,
            });
        }
        for (value, source) in pairs {
            let component = self.program.types.inner(file.ty);
            self.require_assignable(Code::BadProcedureArgument, component, &value);
            if let Some(width) = &source.width {
                let message = "only a text file takes field widths";
                self.report
                    .error(Code::BadProcedureArgument, width.span, message);
            }
            let kind = StmtKind::WriteComponent(file.clone(), value);
            out.push(Stmt { kind, span });
        }
        None
    }

    fn write_item(&mut self, value: Expr, source: &Argument) -> WriteItem {
        let types = &self.program.types;
        let is_written = types.is_number(value.ty)
            || matches!(types.host(value.ty), TypeId::CHAR | TypeId::BOOLEAN)
            || self
                .compatibility
                .string_length(&self.program.types, value.ty)
                .is_some();
        if !is_written {
            let wanted = "a number, a character, a Boolean or a string";
            self.mistyped(Code::BadProcedureArgument, &value, wanted);
        } else if source.digits.is_some() && !types.is_real(value.ty) {
            self.mistyped(
                Code::FixedPointNeedsReal,
                &value,
                "a real, since digits are given",
            );
        }
        let mut count = |source: &Option<tree::Expr>| {
            let count = self.expression(source.as_ref()?);
            self.require_assignable(Code::BadProcedureArgument, TypeId::INTEGER, &count);
            Some(count)
        };
        WriteItem {
            value,
            width: count(&source.width),
            digits: count(&source.digits),
        }
    }
}
