//! Checks calls by name, as statements and in expressions.

mod arguments;
pub(crate) mod designators;

use super::expressions::place::is_formal_routine;
use super::library::classic::Predefined;
use super::report::Reporter;
use super::scope::Meaning;
use super::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::{Callee, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

impl Checker<'_> {
    pub fn procedure_call(
        &mut self,
        name: &Name,
        arguments: &[tree::Argument],
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        if self.rules.has_general_designators
            && let Some(kind) = self.designated_procedure(name, arguments, span, out)
        {
            return kind;
        }
        let meaning = self.look_up(name);
        if !matches!(
            meaning,
            Meaning::Predefined(Predefined::Write { .. } | Predefined::Message) | Meaning::Unknown
        ) {
            refuse_widths(&mut self.report, arguments);
        }
        let is_function = match (callee(&self.program, &meaning), &meaning) {
            (Some(callee), _) => {
                if self.program.routines[self.program.heading(callee)]
                    .result
                    .is_none()
                {
                    return Some(StmtKind::Call(self.call(callee, name, arguments, span)));
                }
                true
            }
            (
                _,
                Meaning::Predefined(
                    Predefined::Function(_)
                    | Predefined::Eof
                    | Predefined::Eoln
                    | Predefined::System { is_function: true },
                ),
            ) => true,
            (_, Meaning::Predefined(procedure)) => {
                return self.standard_procedure(*procedure, name, arguments, span, out);
            }
            _ => false,
        };
        if is_function {
            let message = format!("`{}` is a function, so its result must be used", name.text);
            self.report.error(Code::WrongClass, name.span, message);
        } else {
            self.wrong_class(name, &meaning, "a procedure");
        }
        self.check_alone(arguments);
        None
    }

    pub fn function_call(&mut self, name: &Name, arguments: &[tree::Argument], span: Span) -> Expr {
        refuse_widths(&mut self.report, arguments);
        if self.rules.has_general_designators
            && let Some(value) = self.designated_function(name, arguments, span)
        {
            return value;
        }
        let meaning = self.look_up(name);
        let callee = callee(&self.program, &meaning);
        let result = callee.and_then(|c| self.program.routines[self.program.heading(c)].result);
        match (callee.zip(result), &meaning) {
            (Some((callee, result)), _) => {
                let kind = ExprKind::Call(self.call(callee, name, arguments, span));
                let ty = self.program.variables[result].ty;
                return Expr { kind, ty, span };
            }
            (_, Meaning::Predefined(Predefined::Function(function))) => {
                if self.count_is(1, name, arguments, span) {
                    let operand = self.expression(&arguments[0].value);
                    return self.standard_function(*function, operand, span);
                }
            }
            (_, Meaning::Predefined(Predefined::System { is_function: true })) => {
                return self
                    .system_function(name, arguments, span)
                    .unwrap_or(wrong(span));
            }
            (_, Meaning::Predefined(test @ (Predefined::Eof | Predefined::Eoln))) => {
                return self
                    .file_test(*test, name, arguments, span)
                    .unwrap_or(wrong(span));
            }
            _ if callee.is_some() || matches!(meaning, Meaning::Predefined(_)) => {
                let message = format!("`{}` is a procedure, which has no result", name.text);
                self.report.error(Code::WrongClass, name.span, message);
            }
            _ => self.wrong_class(name, &meaning, "a function"),
        }
        self.check_alone(arguments);
        wrong(span)
    }

    /// Finds the errors inside arguments whose parameters are unknown.
    pub fn check_alone(&mut self, arguments: &[tree::Argument]) {
        for argument in arguments {
            match &argument.value.kind {
                tree::ExprKind::Name(name) => drop(self.look_up(name)),
                _ => drop(self.expression(&argument.value)),
            }
        }
    }

    pub fn count_is<T>(&mut self, wanted: usize, name: &Name, arguments: &[T], span: Span) -> bool {
        let given = arguments.len();
        if given != wanted && !self.report.damage().mentions(&name.text) {
            let plural = if wanted == 1 { "" } else { "s" };
            let message = format!(
                "`{}` takes {wanted} argument{plural}, not {given}",
                name.text
            );
            let declared = self.scopes.declaration(name);
            let error = self.report.error(Code::ArgumentCount, span, message);
            if let Some(declared) = declared {
                error.related(declared, "declared here");
            }
        }
        given == wanted
    }
}

pub(crate) fn callee(program: &Program, meaning: &Meaning) -> Option<Callee> {
    match *meaning {
        Meaning::Routine(routine) => Some(Callee::Routine(routine)),
        Meaning::Variable(v) if is_formal_routine(program, v) => Some(Callee::Formal(v)),
        _ => None,
    }
}

pub(crate) fn refuse_widths(report: &mut Reporter, arguments: &[tree::Argument]) {
    for width in arguments.iter().filter_map(|a| a.width.as_ref()) {
        let message = "only `write` and `writeln` take field widths";
        report.error(Code::IllegalSymbol, width.span, message);
    }
}
