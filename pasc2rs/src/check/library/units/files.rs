//! Text, typed and untyped files. Under `{$I-}` a file is made quiet before it is used.

use super::tables::Takes;
use crate::check::Checker;
use crate::check::expressions::pchar::{is_pchar, text_behind};
use crate::diagnostic::Code;
use crate::model::build::{ask, compute, integer, perform};
use crate::model::{
    Expr, ExprKind, Operand, Place, Program, Stmt, StmtKind, TypeId, TypeKind, Types, WriteItem,
};
use crate::source::Span;
use crate::syntax::tree::{self, Argument};

/// Shows characters up to the first `#0`.
const TERMINATED: &str = "strings::terminated";
/// The size of an untyped file's records, unless it is given.
const RECORD_BYTES: i64 = 128;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Text,
    Typed,
    Untyped,
}

const ANY: &[Kind] = &[Kind::Text, Kind::Typed, Kind::Untyped];
const BINARY: &[Kind] = &[Kind::Typed, Kind::Untyped];

impl Checker<'_> {
    fn file_argument(
        &mut self,
        argument: &Argument,
        kinds: &[Kind],
        span: Span,
    ) -> Option<(Expr, Kind)> {
        let file = self.expression(&argument.value);
        let Some(kind) =
            file_kind(&self.program.types, file.ty).filter(|kind| kinds.contains(kind))
        else {
            let wanted = match kinds {
                [Kind::Text] => "a text file",
                [Kind::Untyped] => "an untyped file",
                [_, _] => "a typed or untyped file",
                _ => "a file",
            };
            self.mistyped(Code::BadProcedureArgument, &file, wanted);
            return None;
        };
        Some((as_switched(&self.program, file, span), kind))
    }

    pub fn file_procedure(
        &mut self,
        key: &str,
        arguments: &[Argument],
        span: Span,
    ) -> Option<StmtKind> {
        let (name, kinds, second) = match key {
            "Assign" => return self.assign_file(arguments),
            "SetTextBuf" => {
                self.check_alone(arguments);
                return None;
            }
            "Reset" => (".reset", ANY, Takes::Value(TypeId::WORD)),
            "Rewrite" => (".rewrite", ANY, Takes::Value(TypeId::WORD)),
            "Rename" => (".rename", ANY, Takes::Chars),
            "Seek" => (".seek", BINARY, Takes::AnyInteger),
            "LongSeek" => (".long_seek", BINARY, Takes::Real),
            "Append" => (".append", &[Kind::Text][..], Takes::Chars),
            "Truncate" => (".truncate", BINARY, Takes::Chars),
            "Close" => (".close", ANY, Takes::Chars),
            "Erase" => (".erase", ANY, Takes::Chars),
            _ => (".flush", ANY, Takes::Chars),
        };
        let (file, kind) = self.file_argument(&arguments[0], kinds, span)?;
        let opens = matches!(key, "Reset" | "Rewrite");
        let second = match arguments.get(1) {
            Some(size) if opens && kind != Kind::Untyped => {
                self.report.error(
                    Code::ArgumentCount,
                    size.value.span,
                    "only an untyped file takes a size of record",
                );
                return None;
            }
            Some(argument) => Some(self.library_operand(second, argument)?),
            None => (opens && kind == Kind::Untyped)
                .then(|| Operand::As(integer(RECORD_BYTES, span), TypeId::WORD)),
        };
        Some(perform(
            name,
            [Operand::Value(file)].into_iter().chain(second).collect(),
        ))
    }

    fn assign_file(&mut self, arguments: &[Argument]) -> Option<StmtKind> {
        let Operand::Value(file) = self.library_operand(Takes::AnyFile, &arguments[0])? else {
            return None;
        };
        let file = file
            .place()
            .cloned()
            .map_or(Operand::Value(file), Operand::Changed);
        Some(perform(
            ".assign",
            vec![file, self.library_operand(Takes::Chars, &arguments[1])?],
        ))
    }

    pub fn folder_procedure(
        &mut self,
        key: &str,
        argument: &Argument,
        span: Span,
    ) -> Option<StmtKind> {
        let name = match key {
            "MkDir" => "mk_dir",
            "ChDir" => "ch_dir",
            _ => "rm_dir",
        };
        let folder = self.library_operand(Takes::Chars, argument)?;
        Some(match self.program.directives_at(span).checks_files {
            true => perform(name, vec![folder]),
            false => perform("quietly", vec![Operand::Function(name), folder]),
        })
    }

    pub fn file_function(
        &mut self,
        key: &str,
        argument: Option<&Argument>,
        span: Span,
    ) -> Option<Expr> {
        let (name, kinds, ty) = match key {
            "Eof" => (".eof", ANY, TypeId::BOOLEAN),
            "Eoln" => (".eoln", &[Kind::Text][..], TypeId::BOOLEAN),
            "SeekEof" => (".seek_eof", &[Kind::Text][..], TypeId::BOOLEAN),
            "SeekEoln" => (".seek_eoln", &[Kind::Text][..], TypeId::BOOLEAN),
            "FilePos" => (".file_pos", BINARY, TypeId::LONGINT),
            "LongFilePos" => (".long_file_pos", BINARY, TypeId::REAL),
            "LongFileSize" => (".long_file_size", BINARY, TypeId::REAL),
            _ => (".file_size", BINARY, TypeId::LONGINT),
        };
        let file = match argument {
            Some(argument) => self.file_argument(argument, kinds, span)?.0,
            None => as_switched(
                &self.program,
                compute("input", Vec::new(), TypeId::TEXT, span),
                span,
            ),
        };
        Some(ask(name, vec![Operand::Value(file)], ty, span))
    }

    pub fn block_transfer(
        &mut self,
        reads: bool,
        arguments: &[Argument],
        span: Span,
    ) -> Option<StmtKind> {
        let (file, count) = (
            self.file_argument(&arguments[0], &[Kind::Untyped], span),
            self.library_operand(Takes::Value(TypeId::WORD), &arguments[2]),
        );
        let buffer = self.bytes_argument(&arguments[1], reads)?;
        let operands = vec![Operand::Value(file?.0), buffer, count?];
        let Some(done) = arguments.get(3) else {
            return Some(perform(
                if reads { ".block_read" } else { ".block_write" },
                operands,
            ));
        };
        let (done, count) = (
            self.var_argument(&done.value)?,
            ask(
                if reads {
                    ".block_read_some"
                } else {
                    ".block_write"
                },
                operands,
                TypeId::WORD,
                span,
            ),
        );
        self.require_assignable(Code::BadProcedureArgument, done.ty, &count);
        Some(StmtKind::Assign(done, count))
    }

    /// `Read`, `ReadLn`, `Write` or `WriteLn`.
    pub fn read_or_write(
        &mut self,
        key: &str,
        mut arguments: &[Argument],
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        let (reads, ends_line) = (key.starts_with("Read"), key.ends_with("Ln"));
        let mut first = arguments.first().map(|first| self.expression(&first.value));
        let mut file = first.take_if(|first| file_kind(&self.program.types, first.ty).is_some());
        arguments = &arguments[usize::from(file.is_some())..];
        if let Some(Expr {
            kind: ExprKind::Load(place),
            ..
        }) = file.as_mut().filter(|_| arguments.len() > 1)
        {
            self.pin(place, out);
        }
        let file = file.unwrap_or_else(|| {
            compute(
                if reads { "input" } else { "output" },
                Vec::new(),
                TypeId::TEXT,
                span,
            )
        });
        let (kind, file) = (
            file_kind(&self.program.types, file.ty)?,
            as_switched(&self.program, file, span),
        );
        if kind == Kind::Untyped || kind == Kind::Typed && ends_line {
            self.mistyped(
                Code::BadProcedureArgument,
                &file,
                if ends_line {
                    "a text file"
                } else {
                    "a text or typed file"
                },
            );
            return None;
        }
        let mut items = Vec::new();
        for argument in arguments {
            let known = first.take();
            let statement = if reads {
                // An error in the first has been reported.
                let is_wrong = known.is_some_and(|known| self.program.types.is_error(known.ty));
                let target = (!is_wrong)
                    .then(|| self.result_or_target(&argument.value))
                    .flatten();
                target.map(|target| self.read_one(&file, kind, target))
            } else {
                let value = known.unwrap_or_else(|| self.expression(&argument.value));
                if kind == Kind::Text {
                    items.push(self.printed_item(value, argument));
                    continue;
                }
                let component = self.program.types.inner(file.ty);
                let value = self.assigned_value(Code::BadProcedureArgument, component, value);
                Some(perform(
                    ".write",
                    vec![
                        Operand::Value(file.clone()),
                        Operand::Lent(value, component),
                    ],
                ))
            };
            out.extend(statement.map(|kind| Stmt { kind, span }));
        }
        match reads || kind != Kind::Text {
            true => ends_line.then(|| perform(".readln", vec![Operand::Value(file)])),
            false => Some(StmtKind::Print {
                file,
                items,
                ends_line,
            }),
        }
    }

    fn read_one(&mut self, file: &Expr, kind: Kind, target: Place) -> StmtKind {
        let (types, span, file_operand) = (
            &self.program.types,
            target.span,
            Operand::Value(file.clone()),
        );
        if kind == Kind::Typed {
            if !types.same(types.inner(file.ty), target.ty) {
                self.wrong_type(
                    Code::BadReadType,
                    &Expr::load(target.clone()),
                    "a variable of ",
                    types.inner(file.ty),
                );
            }
            return perform(".read", vec![file_operand, Operand::Changed(target)]);
        }
        let (name, ty) = match types.host(target.ty) {
            TypeId::CHAR => (".read_char", TypeId::CHAR),
            // The assignment checks the range.
            TypeId::INTEGER if self.program.directives_at(span).checks_ranges => {
                (".read_int::<i32>", TypeId::LONGINT)
            }
            TypeId::INTEGER => (".read_int", target.ty),
            TypeId::REAL => (".read_real", TypeId::REAL),

            _ if types.is_varying(target.ty) => (".read_str", target.ty),
            _ if types.is_stringy(target.ty) => (".read_str::<255>", TypeId::STRING),
            _ => {
                self.mistyped(
                    Code::BadReadType,
                    &Expr::load(target.clone()),
                    "a number, a character or a string",
                );
                ("", target.ty)
            }
        };
        StmtKind::Assign(target, ask(name, vec![file_operand], ty, span))
    }

    pub fn printed_item(&mut self, value: Expr, source: &Argument) -> WriteItem {
        let (span, is_pchar) = (value.span, is_pchar(&self.program, value.ty));
        let value = match text_behind(&self.program, value) {
            text if is_pchar => {
                compute(TERMINATED, vec![Operand::Value(text)], TypeId::STRING, span)
            }
            value => value,
        };
        let types = &self.program.types;
        if !(types.is_number(value.ty)
            || types.is_stringy(value.ty)
            || types.host(value.ty) == TypeId::BOOLEAN)
        {
            self.mistyped(
                Code::BadProcedureArgument,
                &value,
                "a number, a character, a Boolean or a string",
            );
        } else if source.digits.is_some() && !types.is_real(value.ty) {
            self.mistyped(
                Code::FixedPointNeedsReal,
                &value,
                "a real, since digits are given",
            );
        }
        let [width, digits] = [&source.width, &source.digits].map(|count: &Option<tree::Expr>| {
            let count = self.expression(count.as_ref()?);
            self.require_assignable(Code::BadProcedureArgument, TypeId::SMALLINT, &count);
            Some(count)
        });
        WriteItem {
            value: up_to_nul(&self.program.types, value),
            width,
            digits,
        }
    }
}

fn file_kind(types: &Types, ty: TypeId) -> Option<Kind> {
    matches!(types.kind(ty), TypeKind::File(_)).then(|| match types.resolve(ty) {
        TypeId::TEXT => Kind::Text,
        TypeId::UNTYPED_FILE => Kind::Untyped,
        _ => Kind::Typed,
    })
}

fn as_switched(program: &Program, file: Expr, span: Span) -> Expr {
    match program.directives_at(span).checks_files {
        true => file,
        false => compute(".quiet", vec![Operand::Value(file.clone())], file.ty, span),
    }
}

/// An array of characters that counts from 0 ends at its first `#0`.
fn up_to_nul(types: &Types, value: Expr) -> Expr {
    let starts_at_zero = |index| types.range(index).low == 0;
    if types.is_varying(value.ty)
        || types.character_count(value.ty).is_none()
        || !types.index(value.ty).is_some_and(starts_at_zero)
    {
        return value;
    }
    let span = value.span;
    compute(
        TERMINATED,
        vec![Operand::Value(value)],
        TypeId::STRING,
        span,
    )
}
