//! Checks the routines that later compilers added, most of which are one call of the runtime.

use super::ALFA_LENGTH;
use super::standard_files::{INPUT, OUTPUT};
use crate::check::{Checker, ordinal};
use crate::diagnostic::{Clue, Code};
use crate::model::{Expr, ExprKind, Literal, Operand, Program, Service, StmtKind, TypeId};
use crate::source::Span;
use crate::syntax::tree::{Argument, Name};
use Takes::{Boolean, ChangedFile, ChangedText, File, Integer, Options, Real, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Takes {
    /// A file that is only looked at.
    File,
    ChangedFile,
    ChangedText,
    Integer,
    Real,
    Boolean,
    /// Any string.
    Name,
    /// A string constant.
    Options,
    /// A string variable, which gets the result.
    Target,
}

/// One form of a routine. A runtime name with a dot before it is a method of the first argument.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct System {
    pub name: &'static str,
    takes: &'static [Takes],
    pub result: Option<TypeId>,
    runtime: &'static str,
}

const fn procedure(name: &'static str, takes: &'static [Takes], runtime: &'static str) -> System {
    System {
        name,
        takes,
        result: None,
        runtime,
    }
}

const fn function(
    name: &'static str,
    takes: &'static [Takes],
    result: TypeId,
    runtime: &'static str,
) -> System {
    System {
        name,
        takes,
        result: Some(result),
        runtime,
    }
}

pub(crate) const LATER_ROUTINES: &[System] = &[
    // PASCAL 6000.
    function("eos", &[File], TypeId::BOOLEAN, ".eos"),
    procedure("putseg", &[ChangedFile], ".putseg"),
    procedure("getseg", &[ChangedFile], ".getseg"),
    procedure("getseg", &[ChangedFile, Integer], ".getseg_by"),
    procedure("rewrite", &[ChangedFile, Integer], ".rewrite_by"),
    procedure("linelimit", &[ChangedText, Integer], ".linelimit"),
    procedure("date", &[Target], "pascal_rt::date"),
    procedure("time", &[Target], "pascal_rt::time"),
    procedure("halt", &[Takes::Name], "pascal_rt::halt_with"),
    function("clock", &[], TypeId::INTEGER, "pascal_rt::clock"),
    function("expo", &[Real], TypeId::INTEGER, "pascal_rt::expo"),
    function(
        "undefined",
        &[Real],
        TypeId::BOOLEAN,
        "pascal_rt::undefined",
    ),
    // Pascal-H.
    procedure("reset", &[ChangedFile, Takes::Name], ".reset_named"),
    procedure(
        "reset",
        &[ChangedFile, Takes::Name, Options],
        ".reset_named",
    ),
    procedure("rewrite", &[ChangedFile, Takes::Name], ".rewrite_named"),
    procedure(
        "rewrite",
        &[ChangedFile, Takes::Name, Options],
        ".rewrite_named",
    ),
    function("erstat", &[File], TypeId::INTEGER, ".erstat"),
    procedure("close", &[ChangedFile], ".close"),
    procedure("break", &[ChangedFile], ".flush"),
    procedure("breakin", &[ChangedFile, Boolean], ".breakin"),
    procedure("setpos", &[ChangedFile, Integer], ".setpos"),
    function("curpos", &[File], TypeId::INTEGER, ".curpos"),
    // Berkeley Pascal.
    function("argc", &[], TypeId::INTEGER, "pascal_rt::argc"),
    procedure("argv", &[Integer, Target], "pascal_rt::argv"),
    procedure("flush", &[ChangedFile], ".flush"),
    procedure("remove", &[Takes::Name], "pascal_rt::remove"),
];

impl Checker<'_> {
    /// A procedure that fills a string is an assignment to it.
    pub fn system_procedure(
        &mut self,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<StmtKind> {
        let (form, mut service) = self.system_call(name, arguments, span)?;
        let Some(at) = form.takes.iter().position(|&takes| takes == Target) else {
            return Some(StmtKind::Service(service));
        };
        let Operand::Changed(target) = service.operands.remove(at) else {
            return None;
        };
        let length = self.program.types.character_count(target.ty)?;
        if form.name == "argv" {
            service.operands.push(Operand::Value(ordinal(
                length as i64,
                TypeId::INTEGER,
                span,
            )));
        } else if length != ALFA_LENGTH as u64 {
            self.mistyped(
                Code::BadProcedureArgument,
                &Expr::load(target.clone()),
                "`alfa`",
            );
        }
        let (kind, ty) = (ExprKind::Service(service), target.ty);
        Some(StmtKind::Assign(target, Expr { kind, ty, span }))
    }

    pub fn system_function(
        &mut self,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<Expr> {
        let (form, service) = self.system_call(name, arguments, span)?;
        Some(Expr {
            kind: ExprKind::Service(service),
            ty: form.result?,
            span,
        })
    }

    fn system_call(
        &mut self,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<(&'static System, Service)> {
        let key = name.key.replace('_', "");
        let forms = || LATER_ROUTINES.iter().filter(|form| form.name == key);
        if self.rules.refuses_extensions {
            self.report.extension(
                Code::ArgumentCount,
                span,
                &format!("these arguments to `{}`", name.text),
            );
            return None;
        }
        if arguments.is_empty()
            && let Some(form) = forms().find(|form| {
                matches!(form.takes, [File] | [ChangedFile])
                    && matches!(form.name, "eos" | "break" | "flush")
            })
        {
            if form.name == "break" && self.loops.is_inside() {
                let message = "this is Pascal-H's `break`, which flushes `output` \
                    and does not leave the loop";
                let help = "write `break(output)` if that is meant; \
                    it leaves the loop under `--dialect turbo`";
                self.report
                    .warning(span, message)
                    .with_clue(Clue::Break)
                    .help(help);
            }
            let file = self.standard_files.place(
                &self.program,
                &mut self.report,
                if form.name == "eos" { INPUT } else { OUTPUT },
                span,
            );
            let operand = if form.takes == [File] {
                Operand::Looked(file)
            } else {
                Operand::Changed(file)
            };
            return Some((
                form,
                Service {
                    name: form.runtime,
                    operands: vec![operand],
                    is_pure: false,
                },
            ));
        }
        let fitting: Vec<&System> = forms()
            .filter(|form| form.takes.len() == arguments.len())
            .collect();
        let Some(&first) = fitting.first() else {
            self.count_is(forms().next()?.takes.len(), name, arguments, span);
            return None;
        };
        let mut operands = Vec::new();
        let mut form = first;
        for (at, argument) in arguments.iter().enumerate() {
            let operand = match form.takes[at] {
                File | ChangedFile | ChangedText | Target => {
                    self.system_variable(form.takes[at], argument)?
                }
                _ => {
                    let value = self.expression(&argument.value);
                    form = fitting
                        .iter()
                        .find(|form| suits(&self.program, form.takes[at], &value))
                        .unwrap_or(&form);
                    self.system_value(form.takes[at], value)?
                }
            };
            operands.push(operand);
        }
        if form.runtime.ends_with("_named") && operands.len() == 2 {
            let kind = ExprKind::Literal(Literal::Text(String::new()));
            operands.push(Operand::Value(Expr {
                kind,
                ty: self.tables.string_type(&mut self.program.types, 1),
                span,
            }));
        }
        Some((
            form,
            Service {
                name: form.runtime,
                operands,
                is_pure: false,
            },
        ))
    }

    fn system_variable(&mut self, takes: Takes, argument: &Argument) -> Option<Operand> {
        let place = self.variable(&argument.value)?;
        if takes == Target && self.program.types.character_count(place.ty).is_none() {
            self.mistyped(
                Code::BadProcedureArgument,
                &Expr::load(place),
                "a string variable",
            );
            return None;
        }
        let place = if takes == Target {
            place
        } else {
            self.require_file(place, takes == ChangedText, Code::BadProcedureArgument)?
        };
        Some(if takes == File {
            Operand::Looked(place)
        } else {
            Operand::Changed(place)
        })
    }

    fn system_value(&mut self, takes: Takes, value: Expr) -> Option<Operand> {
        if suits(&self.program, takes, &value) {
            return Some(if takes == Real {
                Operand::Real(value)
            } else {
                Operand::Value(value)
            });
        }
        let wanted = match takes {
            Integer => "an integer",
            Real => "a number",
            Boolean => "a Boolean",
            Options => "a string constant",
            _ => "a string",
        };
        self.mistyped(Code::BadProcedureArgument, &value, wanted);
        None
    }
}

fn suits(program: &Program, takes: Takes, value: &Expr) -> bool {
    let types = &program.types;
    match takes {
        Integer => types.is_integer(value.ty),
        Real => types.is_number(value.ty),
        Boolean => types.host(value.ty) == TypeId::BOOLEAN,
        Options => matches!(program.literal(value), Some(Literal::Text(_))),
        _ => types.character_count(value.ty).is_some() || types.host(value.ty) == TypeId::CHAR,
    }
}
