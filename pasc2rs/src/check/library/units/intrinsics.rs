//! The routines of `System` whose arguments follow rules of their own.

use super::prepare;
use super::tables::Takes;
use crate::check::Checker;
use crate::check::calls::designators::dropped;
use crate::check::objects::methods::is_constructor;
use crate::diagnostic::Code;
use crate::model::build::{ask, compute, converted, integer, nil, perform};
use crate::model::{
    Comparison, Constant, Expr, ExprKind, Leave, Literal, Notes, Operand, Operator, Place, Program,
    Role, RoutineId, Stmt, StmtKind, TypeId, TypeKind, walk,
};
use crate::source::Span;
use crate::syntax::tree::{Argument, Name};
use std::ops::RangeInclusive;

/// How many arguments a routine takes.
fn arity(key: &str) -> RangeInclusive<usize> {
    match key {
        "Pi" | "Fail" | "Exit" | "Break" | "Continue" | "ExitProc" | "ErrorAddr" => 0..=0,
        "Halt" | "RunError" | "Random" | "Eof" | "Eoln" | "SeekEof" | "SeekEoln" | "TextMode" => {
            0..=1
        }
        "Inc" | "Dec" | "New" | "Dispose" | "Reset" | "Rewrite" => 1..=2,
        "Include" | "Exclude" | "Str" | "GetMem" | "FreeMem" | "Rename" | "Seek" | "Assign" => {
            2..=2
        }
        "LongSeek" => 2..=2,
        "SetTextBuf" => 2..=3,
        "Val" | "FillChar" | "Move" | "Insert" => 3..=3,
        "BlockRead" | "BlockWrite" => 3..=4,
        "Read" | "ReadLn" | "Write" | "WriteLn" => 0..=usize::MAX,
        "Concat" => 1..=usize::MAX,
        _ => 1..=1,
    }
}

impl Checker<'_> {
    fn has_arity(
        &mut self,
        key: &str,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<()> {
        let range = arity(key);
        self.count_is(
            arguments.len().clamp(*range.start(), *range.end()),
            name,
            arguments,
            span,
        )
        .then_some(())
    }

    pub fn intrinsic_procedure(
        &mut self,
        key: &'static str,
        name: &Name,
        arguments: &[Argument],
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        self.has_arity(key, name, arguments, span)?;
        match key {
            "Exit" => Some(StmtKind::Leave(Leave::Exit)),
            "Break" | "Continue" if !self.loops.is_inside() => {
                self.report
                    .error(None, span, format!("`{key}` is outside any loop"));
                None
            }
            "Break" => Some(StmtKind::Leave(Leave::Break)),
            "Continue" => Some(StmtKind::Leave(Leave::Continue)),
            "Fail" if !is_constructor(&self.program.types, self.routine) => {
                self.report
                    .error(None, span, "`Fail` is outside any constructor");
                None
            }
            "Fail" => Some(StmtKind::Leave(Leave::Fail)),
            "Halt" | "RunError" => {
                let code = match arguments.first() {
                    Some(code) => self.library_operand(Takes::Value(TypeId::WORD), code)?,
                    None => Operand::As(integer(0, span), TypeId::WORD),
                };
                Some(perform(
                    if key == "Halt" { "halt" } else { "run_error" },
                    vec![code],
                ))
            }
            "Inc" | "Dec" => self.increment(key == "Inc", arguments, out),
            "Include" | "Exclude" => {
                let (set, member) = (
                    self.var_argument(&arguments[0].value)?,
                    self.expression(&arguments[1].value),
                );
                self.operation(Operator::In, &member, &Expr::load(set.clone()), span);
                Some(perform(
                    if key == "Include" {
                        ".insert"
                    } else {
                        ".remove"
                    },
                    vec![Operand::Changed(set), Operand::Value(member)],
                ))
            }
            "Insert" => {
                let [part, text, index] = [
                    (Takes::Chars, 0),
                    (Takes::VarString, 1),
                    (Takes::AnyInteger, 2),
                ]
                .map(|(takes, at)| self.library_operand(takes, &arguments[at]));
                Some(perform(".insert", vec![text?, part?, index?]))
            }
            "Str" => {
                let value = self.expression(&arguments[0].value);
                let (item, target) = (
                    self.printed_item(value, &arguments[0]),
                    self.result_or_target(&arguments[1].value)?,
                );
                if self.program.types.character_count(target.ty).is_none() {
                    self.mistyped(
                        Code::BadProcedureArgument,
                        &Expr::load(target.clone()),
                        "a string variable",
                    );
                }
                let text = compute(
                    "to_str!",
                    vec![Operand::Written(Box::new(item))],
                    target.ty,
                    span,
                );
                Some(StmtKind::Assign(target, text))
            }
            "Val" => self.val(arguments, span, out),
            "New" | "GetMem" if self.named_type_in(&arguments[0].value).is_none() => {
                self.allocate(arguments, key == "GetMem", span)
            }
            "Dispose" | "FreeMem" => self.free(arguments, key == "FreeMem", out),
            "Mark" => self.mark(&arguments[0].value, span),
            "Release" => self.release(&arguments[0].value),
            "FillChar" => self.fill_char(arguments.try_into().ok()?),
            "Move" => self.move_bytes(arguments.try_into().ok()?),
            "Read" | "ReadLn" | "Write" | "WriteLn" => {
                self.read_or_write(key, arguments, span, out)
            }
            "Reset" | "Rewrite" | "Append" | "Close" | "Erase" | "Rename" | "Flush"
            | "Truncate" | "Seek" | "LongSeek" | "Assign" | "SetTextBuf" => {
                self.file_procedure(key, arguments, span)
            }
            "BlockRead" | "BlockWrite" => self.block_transfer(key == "BlockRead", arguments, span),
            "TextMode" => self.text_mode(arguments.first(), span),
            "MkDir" | "ChDir" | "RmDir" => self.folder_procedure(key, &arguments[0], span),
            _ => dropped(self.intrinsic_function(key, name, arguments, span)?),
        }
    }

    /// Where assigning the number does more than store it, it goes through a variable of its own.
    fn val(&mut self, arguments: &[Argument], span: Span, out: &mut Vec<Stmt>) -> Option<StmtKind> {
        let text = self.library_operand(Takes::Chars, &arguments[0]);
        let [number, code] = [1, 2].map(|at| self.number_variable(&arguments[at], at == 1));
        let (text, mut number, code) = (text?, number?, code?);
        let call = |number| {
            perform(
                "val",
                vec![text, Operand::Changed(number), Operand::Changed(code)],
            )
        };
        let types = &self.program.types;
        let wide = match types.resolve(number.ty) {
            TypeId::SINGLE | TypeId::COMP => TypeId::REAL,
            ty if types.is_integer(ty)
                && !types.same(ty, TypeId::LONGINT)
                && self.program.directives_at(span).checks_ranges =>
            {
                TypeId::LONGINT
            }
            _ => return Some(call(number)),
        };
        self.pin(&mut number, out);
        let parsed = self.invent_variable("number", span, wide, Role::Declared);
        let parsed = self.program.whole(parsed, span);
        out.push(Stmt {
            kind: call(parsed.clone()),
            span,
        });
        Some(StmtKind::Assign(number, Expr::load(parsed)))
    }

    fn number_variable(&mut self, argument: &Argument, may_be_real: bool) -> Option<Place> {
        let place = self.var_argument(&argument.value)?;
        let types = &self.program.types;
        if !(types.is_integer(place.ty) || may_be_real && types.is_real(place.ty)) {
            self.mistyped(
                Code::BadProcedureArgument,
                &Expr::load(place),
                if may_be_real {
                    "a numeric variable"
                } else {
                    "an integer variable"
                },
            );
            return None;
        }
        Some(place)
    }

    fn increment(
        &mut self,
        is_up: bool,
        arguments: &[Argument],
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        let amount = arguments
            .get(1)
            .map(|amount| self.expression(&amount.value));
        amount.iter().for_each(|amount| {
            self.require_assignable(Code::BadProcedureArgument, TypeId::LONGINT, amount)
        });

        let (mut place, mut has_calls) = (self.var_argument(&arguments[0].value)?, false);
        walk::expression(&Expr::load(place.clone()), &mut |event| {
            has_calls |= !matches!(event, walk::Event::Access(..))
        });
        if has_calls {
            self.pin(&mut place, out);
        }
        let value = self.stepped(Expr::load(place.clone()), is_up, amount)?;
        Some(StmtKind::Assign(place, value))
    }

    pub fn intrinsic_function(
        &mut self,
        key: &'static str,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<Expr> {
        self.has_arity(key, name, arguments, span)?;
        Some(match key {
            "Pi" => {
                let value = Expr {
                    kind: ExprKind::Literal(Literal::Real(std::f64::consts::PI, String::new())),
                    ty: TypeId::REAL,
                    span,
                };
                let foreign = Some(("PI", TypeId::REAL));
                let pi = Constant {
                    name: key.to_owned(),
                    span: None,
                    notes: Notes::new(),
                    owner: RoutineId::main(),
                    value,
                    foreign,
                };
                Expr {
                    kind: ExprKind::Constant(self.program.constants.add(pi)),
                    ty: TypeId::REAL,
                    span,
                }
            }
            "ExitProc" => Expr::load(exit_proc(&mut self.program, span)),
            "ErrorAddr" => error_address(span),
            "Random" if arguments.is_empty() => ask("random_real", Vec::new(), TypeId::REAL, span),
            "Random" => ask(
                "random",
                vec![self.library_operand(Takes::Value(TypeId::WORD), &arguments[0])?],
                TypeId::WORD,
                span,
            ),
            "Swap" => {
                let word = self.expression(&arguments[0].value);
                self.require_assignable(Code::BadFunctionArgument, TypeId::WORD, &word);
                let ty = if self.program.extent(&word).low < 0 {
                    TypeId::SMALLINT
                } else {
                    TypeId::WORD
                };
                compute("swap", vec![Operand::As(word, ty)], ty, span)
            }
            "Concat" => {
                let mut joined: Option<Expr> = None;
                for argument in arguments {
                    let part = self.expression(&argument.value);
                    self.require_assignable(Code::BadFunctionArgument, TypeId::STRING, &part);
                    let both = joined.map(|joined| {
                        self.sized_operation(Operator::Add, joined, part.clone(), span)
                    });
                    joined = Some(both.map_or(part, |both| self.folded(both)));
                }
                joined?
            }
            "Assigned" => {
                let pointer = self.bare_value(&arguments[0].value);
                self.sized_operation(
                    Operator::Compare(Comparison::NotEqual),
                    pointer,
                    nil(span),
                    span,
                )
            }
            "SizeOf" | "High" | "Low" | "TypeOf" => {
                let (ty, place) = self.type_argument(&arguments[0].value)?;
                return self.type_question(key, ty, place, span);
            }
            "New" => {
                let pointer = self
                    .named_type_in(&arguments[0].value)
                    .filter(|&ty| matches!(self.program.types.kind(ty), TypeKind::Pointer(_)));
                match (pointer, arguments.get(1)) {
                    (Some(pointer), Some(constructor)) => {
                        self.construct(pointer, &constructor.value, span)?
                    }
                    (Some(pointer), None) => self.new_variable(pointer, span),
                    (None, _) if self.is_unknown(&arguments[0].value) => {
                        self.expression(&arguments[0].value);
                        return None;
                    }
                    (None, _) => {
                        self.report.error(
                            Code::BadFunctionArgument,
                            arguments[0].value.span,
                            "expected the name of a pointer type",
                        );
                        return None;
                    }
                }
            }
            "Eof" | "Eoln" | "SeekEof" | "SeekEoln" | "FilePos" | "FileSize" | "LongFilePos"
            | "LongFileSize" => self.file_function(key, arguments.first(), span)?,
            _ => {
                self.report.error(
                    Code::WrongClass,
                    name.span,
                    format!("`{}` is a procedure, which has no result", name.text),
                );
                return None;
            }
        })
    }

    /// Turbo Pascal 3's `TextMode`, which returns to the last mode if it is given none.
    fn text_mode(&mut self, mode: Option<&Argument>, span: Span) -> Option<StmtKind> {
        prepare(&mut self.program, "crt::init");
        let mode = match mode {
            Some(mode) => self.library_operand(Takes::Value(TypeId::WORD), mode)?,
            None => Operand::Value(ask("crt::last_mode", Vec::new(), TypeId::WORD, span)),
        };
        Some(perform("crt::text_mode", vec![mode]))
    }

    /// The value that `Inc` or `Dec` assigns.
    fn stepped(&mut self, value: Expr, is_up: bool, amount: Option<Expr>) -> Option<Expr> {
        if matches!(self.program.types.kind(value.ty), TypeKind::Pointer(_)) {
            let count = amount.unwrap_or(integer(1, value.span));
            return Some(self.advanced(value, is_up, count));
        } else if !self.program.types.is_ordinal(value.ty) {
            self.mistyped(Code::BadProcedureArgument, &value, "an ordinal variable");
            return None;
        }
        Some(self.program.stepped(value, is_up, amount))
    }
}

/// Only whether it is nil says anything here.
fn error_address(span: Span) -> Expr {
    let number = converted(
        ask("has_error_addr", Vec::new(), TypeId::BOOLEAN, span),
        TypeId::BYTE,
    );
    compute(
        "Pointer::numbered",
        vec![Operand::Value(number)],
        TypeId::POINTER,
        span,
    )
}

pub(crate) fn exit_proc(program: &mut Program, span: Span) -> Place {
    let main = RoutineId::main();
    let variable = program.exit_proc.unwrap_or_else(|| {
        let declared = program.routines[main].span;
        program
            .invent_variable(main, "ExitProc", TypeId::POINTER, Role::Declared, declared)
            .variable
    });
    program.exit_proc = Some(variable);
    program.whole(variable, span)
}
