//! Checks calls of the routines in the tables of the standard units.

use super::prepare_for;
use super::tables::{Entry, Takes};
use crate::check::Checker;
use crate::check::expressions::pchar::{as_pchar, is_pchar, text_behind};
use crate::diagnostic::Code;
use crate::model::build::converted;
use crate::model::{Expr, Function, Operand, Service, TypeId, TypeKind};
use crate::source::Span;
use crate::syntax::tree::{Argument, Name};

impl Checker<'_> {
    pub fn library_call(
        &mut self,
        entry: &'static Entry,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<Service> {
        let (memory, takes) = match entry.takes {
            [Takes::Memory { changes }, rest @ ..] => (Some(Operand::Memory(*changes)), rest),
            all => (None, all),
        };
        if !self.count_is(takes.len(), name, arguments, span) {
            self.check_alone(arguments);
            return None;
        }
        prepare_for(&mut self.program, entry.path);
        let operands: Vec<_> = takes
            .iter()
            .zip(arguments)
            .map(|(&takes, argument)| self.library_operand(takes, argument))
            .collect();
        Some(Service {
            name: entry.path,
            operands: memory
                .map(Some)
                .into_iter()
                .chain(operands)
                .collect::<Option<_>>()?,
            is_pure: entry.is_pure,
        })
    }

    pub fn library_operand(&mut self, takes: Takes, argument: &Argument) -> Option<Operand> {
        if let Takes::Var(_) | Takes::Lent(..) | Takes::VarString | Takes::Buffer = takes {
            return self.library_variable(takes, argument);
        }
        let mut value = self.expression(&argument.value);
        match takes {
            Takes::PChar => {
                let (pchar, value) = (self.program.pchar?, as_pchar(&self.program, value));
                return Some(Operand::As(
                    self.assigned_value(Code::BadArgument, pchar, value),
                    pchar,
                ));
            }
            Takes::Chars if self.program.types.is_pointer(value.ty) => {
                let pchar = self.program.pchar?;
                self.require_assignable(Code::BadArgument, pchar, &value);
                value = text_behind(
                    &self.program,
                    if is_pchar(&self.program, value.ty) {
                        value
                    } else {
                        converted(value, pchar)
                    },
                );
            }
            _ => {}
        }
        let types = &self.program.types;
        let (fits, wanted) = match takes {
            Takes::Value(ty) => {
                self.require_assignable(Code::BadArgument, ty, &value);
                return Some(Operand::As(value, ty));
            }
            Takes::Real if types.is_number(value.ty) => return Some(Operand::Real(value)),
            Takes::Real => (false, "a number"),
            Takes::AnyInteger => (types.is_integer(value.ty), "an integer"),
            Takes::AnyFile => (matches!(types.kind(value.ty), TypeKind::File(_)), "a file"),
            _ => (types.is_stringy(value.ty), "a string"),
        };
        if !fits {
            self.mistyped(Code::BadArgument, &value, wanted);
        }
        fits.then_some(Operand::Value(value))
    }

    fn library_variable(&mut self, takes: Takes, argument: &Argument) -> Option<Operand> {
        let place = match takes {
            Takes::Lent(_, false) => self.lent_to_read(&argument.value),
            _ => self.var_argument(&argument.value),
        }?;
        let types = &self.program.types;
        let (fits, wanted) = match takes {
            Takes::Var(ty) => (
                types.same(types.machine(place.ty), ty),
                format!("a variable of {}", self.describe(ty)),
            ),
            Takes::Lent(record, _) => {
                let path = self.program.foreign.get(&types.class(place.ty));
                (
                    path.is_some_and(|path| path.ends_with(record)),
                    format!("a variable of `{record}`"),
                )
            }

            Takes::VarString => (types.is_varying(place.ty), "a string variable".to_owned()),
            _ => {
                let is_array = types.index(place.ty).is_some() && !types.is_varying(place.ty);
                (
                    is_array && types.same(types.inner(place.ty), TypeId::CHAR),
                    "an array of characters".to_owned(),
                )
            }
        };
        if !fits {
            self.mistyped(Code::BadArgument, &Expr::load(place), &wanted);
            return None;
        }
        Some(match takes {
            Takes::Lent(_, false) => Operand::Lent(Expr::load(place.clone()), place.ty),
            _ => Operand::Changed(place),
        })
    }

    /// A standard function, whose integer result has one of the machine's types.
    pub fn sized_function(&mut self, function: Function, operand: Expr, span: Span) -> Expr {
        let (types, extent) = (&self.program.types, self.program.extent(&operand));
        let ty = match function {
            Function::Trunc | Function::Round => TypeId::LONGINT,
            Function::Abs | Function::Sqr => extent.computed_in(),
            Function::Succ | Function::Pred if types.is_integer(operand.ty) => extent.computed_in(),
            _ if types.is_integer(operand.ty) => extent.machine(),
            _ => types.range(types.host(operand.ty)).machine(),
        };
        if function == Function::Ord {
            self.doubt_wide_boolean(&operand);
        }
        let value = self.standard_function(function, operand, span);
        if value.ty == TypeId::INTEGER {
            Expr { ty, ..value }
        } else {
            value
        }
    }
}
