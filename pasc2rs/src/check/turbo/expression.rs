//! Expressions: integers of several widths, strings, typecasts and calls of what is no routine.

use super::Special;
use crate::check::predefined::Predefined;
use crate::check::scope::Meaning;
use crate::check::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::build::{binary, compute, converted, integer};
use crate::model::{Comparison, Expr, ExprKind, Function, Operand, Operator, TypeId, TypeKind};
use crate::source::Span;
use crate::syntax::tree::{self, Argument, Name, Sign};

impl Checker<'_> {
    /// None if no feature of the dialect changes what it means.
    pub(in crate::check) fn turbo_expression(&mut self, source: &tree::Expr) -> Option<Expr> {
        use tree::ExprKind as Source;
        let span = source.span;
        Some(match &source.kind {
            Source::Integer(value)
                if self.rules.has_sized_integers
                    && i32::try_from(*value).is_err()
                    && *value != 1 << 31 =>
            {
                self.error(
                    Code::IntegerTooLarge,
                    span,
                    "this integer has more than 32 bits",
                );
                wrong(span)
            }
            Source::Text(text) if self.rules.has_dos_code_page => self.turbo_string(text, span),
            // A second `+` is left over where a long line of text was split.
            Source::Signed(Sign::Plus, operand) if self.rules.has_short_strings => {
                let operand = self.expression(operand);
                if !self.program.types.is_number(operand.ty)
                    && !self.program.types.is_stringy(operand.ty)
                {
                    self.mistyped(Code::SignNotAllowed, &operand, "a number after the sign");
                }
                operand
            }
            Source::Not(operand) | Source::Signed(Sign::Minus, operand)
                if self.rules.has_sized_integers =>
            {
                let (operand, is_not) = (
                    Box::new(self.expression(operand)),
                    matches!(source.kind, Source::Not(_)),
                );
                let ty = match self.program.types.is_integer(operand.ty) {
                    true if is_not => self.program.types.machine(operand.ty),
                    true => self
                        .program
                        .extent(&operand)
                        .hull(crate::model::Interval::new(-1, 0))
                        .computed_in(),
                    false if is_not => self.logical(&[&operand]),
                    false if self.program.types.is_real(operand.ty) => TypeId::REAL,
                    false => {
                        self.mistyped(Code::SignNotAllowed, &operand, "a number after the sign");
                        TypeId::ERROR
                    }
                };
                Expr {
                    kind: if is_not {
                        ExprKind::Not(operand)
                    } else {
                        ExprKind::Negate(operand)
                    },
                    ty,
                    span,
                }
            }
            Source::Binary(operator, left, right) if self.rules.has_sized_integers => {
                let (left, right) = (
                    self.operand(*operator, left),
                    self.operand(*operator, right),
                );
                Expr {
                    span,
                    ..self.turbo_operation(*operator, left, right, span)
                }
            }
            Source::Address(operand) if self.rules.has_addresses => {
                self.address(operand, span).unwrap_or(wrong(span))
            }
            Source::Index(text, index)
                if self.rules.has_general_designators && self.is_value(text) =>
            {
                let (text, index) = (self.expression(text), self.expression(index));
                if self.is_pchar(text.ty) {
                    return Some(Expr::load(self.pchar_element(text, index)));
                }
                self.require_assignable(Code::NotAnArray, TypeId::STRING, &text);
                self.require_assignable(Code::WrongIndex, TypeId::BYTE, &index);
                compute(
                    "[]",
                    vec![Operand::As(text, TypeId::STRING), Operand::Value(index)],
                    TypeId::CHAR,
                    span,
                )
            }
            Source::Apply(callee, arguments) if self.rules.has_general_designators => self
                .apply(callee, arguments, span, true)
                .unwrap_or(wrong(span)),
            Source::Inherited(_) | Source::Field(..) | Source::Index(..) | Source::Arrow(_)
                if self.rules.has_general_designators =>
            {
                self.apply(source, &[], span, false).unwrap_or(wrong(span))
            }
            Source::Name(name)
                if self.rules.has_procedural_types
                    && matches!(
                        self.find(name),
                        Some(Meaning::Variable(_) | Meaning::Field(..) | Meaning::Alias(_))
                    ) =>
            {
                let value = self.named_value(name);
                self.called_if_function(value)
            }
            _ => return None,
        })
    }

    /// Whether it has a value, but is no variable.
    fn is_value(&self, source: &tree::Expr) -> bool {
        match &source.kind {
            tree::ExprKind::Name(name) | tree::ExprKind::Call(name, _) => {
                matches!(
                    self.find(name),
                    Some(Meaning::Constant(_) | Meaning::Routine(_) | Meaning::Turbo(_))
                )
            }
            _ => false,
        }
    }

    pub(super) fn turbo_operation(
        &mut self,
        operator: Operator,
        mut left: Expr,
        mut right: Expr,
        span: Span,
    ) -> Expr {
        if let Some(result) = self.pchar_operation(operator, [&left, &right], span) {
            return result;
        } else if let Operator::Compare(_) = operator {
            (left, right) = (
                self.comparable(left.clone(), right.ty),
                self.comparable(right, left.ty),
            );
        }
        let types = &self.program.types;
        let both = |test: &dyn Fn(TypeId) -> bool| test(left.ty) && test(right.ty);
        let ty = match operator {
            Operator::Compare(_) if both(&|ty| types.is_stringy(ty)) => TypeId::BOOLEAN,
            Operator::Add if both(&|ty| types.is_stringy(ty)) => TypeId::STRING,
            Operator::Compare(how)
                if how.is_equality()
                    && types.same(left.ty, right.ty)
                    && self.is_procedural(left.ty) =>
            {
                TypeId::BOOLEAN
            }
            Operator::Compare(_) | Operator::In | Operator::Divide => {
                self.operation(operator, &left, &right, span)
            }
            Operator::Shl | Operator::Shr if both(&|ty| types.is_integer(ty)) => {
                self.program.extent(&left).computed_in()
            }
            Operator::And | Operator::Or | Operator::Xor if both(&|ty| types.is_integer(ty)) => {
                self.program
                    .extent(&left)
                    .hull(self.program.extent(&right))
                    .machine()
            }
            _ if both(&|ty| types.is_integer(ty)) => self
                .program
                .extent(&left)
                .hull(self.program.extent(&right))
                .computed_in(),
            Operator::Xor => self.logical(&[&left, &right]),
            Operator::Shl | Operator::Shr => self.operation(Operator::Div, &left, &right, span),
            _ => self.operation(operator, &left, &right, span),
        };
        if matches!(operator, Operator::Div | Operator::Mod)
            && self.program.ordinal(&right) == Some(0)
            && ty != TypeId::ERROR
        {
            self.error(Code::BadConstant, right.span, "this divides by zero");
            return wrong(span);
        }
        binary(operator, left, right, ty)
    }

    /// Pointers of different types meet as untyped ones, and `nil` meets a routine as none.
    fn comparable(&self, value: Expr, other: TypeId) -> Expr {
        let types = &self.program.types;
        let is_related =
            types.is_pointer(other) && types.are_related(types.inner(value.ty), types.inner(other));
        match types.kind(value.ty) {
            _ if types.same(value.ty, other) => value,
            TypeKind::Nil if self.is_procedural(other) => converted(value, other),
            TypeKind::Pointer(_) if is_related => converted(value, TypeId::POINTER),
            TypeKind::Pointer(_) | TypeKind::Routine(_) if types.is_untyped_pointer(other) => {
                converted(value, TypeId::POINTER)
            }
            _ => value,
        }
    }

    /// Whether assigning converts a value in a way that only this dialect has.
    pub(in crate::check) fn is_converted(&self, target: TypeId, value: &Expr) -> bool {
        let types = &self.program.types;
        let is_untyped = [target, value.ty]
            .iter()
            .any(|&ty| types.is_untyped_pointer(ty));
        types.is_varying(target) && (types.is_stringy(value.ty) || self.is_pchar(value.ty))
            || types.character_count(target).is_some()
                && types.is_stringy(value.ty)
                && self.program.literal(value).is_some()
            || is_untyped && types.is_pointer(target) && types.is_pointer(value.ty)
            || types.is_untyped_pointer(target) && self.is_procedural(value.ty)
    }

    /// None if it is a function of the program.
    pub(in crate::check) fn turbo_function(
        &mut self,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<Expr> {
        let value = match self.find(name)? {
            Meaning::Type(ty) => {
                self.look_up(name);
                self.count_is(1, name, arguments, span)
                    .then(|| self.typecast(ty, &arguments[0].value, span))
                    .flatten()
            }
            Meaning::Predefined(Predefined::Function(function)) if arguments.len() == 1 => {
                let operand = self.expression(&arguments[0].value);
                Some(self.sized_function(function, operand, span))
            }
            Meaning::Turbo(Special::Intrinsic(key)) => {
                self.intrinsic_function(key, name, arguments, span)
            }
            Meaning::Turbo(Special::Routine(entry)) if let Some(ty) = entry.result => self
                .library_call(entry, name, arguments, span)
                .map(|service| Expr {
                    kind: ExprKind::Service(service),
                    ty: self
                        .program
                        .pchar
                        .filter(|_| ty == super::tables::PCHAR)
                        .unwrap_or(ty),
                    span,
                }),

            Meaning::Turbo(Special::Method(..))
            | Meaning::Variable(_)
            | Meaning::Field(..)
            | Meaning::Alias(_) => self.apply(
                &tree::Expr {
                    kind: tree::ExprKind::Name(name.clone()),
                    span: name.span,
                },
                arguments,
                span,
                true,
            ),
            _ => return None,
        };
        Some(value.unwrap_or(wrong(span)))
    }

    /// A standard function, whose integer result has one of the machine's types.
    fn sized_function(&mut self, function: Function, operand: Expr, span: Span) -> Expr {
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

    /// A wide Boolean is a `bool` here, which keeps no number but 0 and 1.
    fn doubt_wide_boolean(&mut self, value: &Expr) {
        if matches!(
            self.program.types.resolve(value.ty),
            TypeId::WORD_BOOL | TypeId::LONG_BOOL
        ) {
            let message = format!(
                "as a number, a {} is only 0 or 1 here, whatever number it was made from",
                self.describe(value.ty)
            );
            self.doubt(value.span, message);
        }
    }

    fn typecast(&mut self, ty: TypeId, source: &tree::Expr, span: Span) -> Option<Expr> {
        let mut value = self.bare_value(source);
        if self.is_pchar(ty) {
            value = self.as_pchar(value);
        }
        let width = match self.program.types.resolve(ty) {
            TypeId::WORD_BOOL => Some(TypeId::WORD),
            TypeId::LONG_BOOL => Some(TypeId::LONGINT),
            _ => None,
        };
        if let Some(width) = width.filter(|_| self.program.types.is_integer(value.ty)) {
            let (bits, is_set) = (
                self.folded(converted(value, width)),
                Operator::Compare(Comparison::NotEqual),
            );
            return Some(Expr {
                span,
                ..binary(is_set, bits, integer(0, span), ty)
            });
        } else if self.program.types.is_integer(ty) {
            self.doubt_wide_boolean(&value);
        }

        let types = &self.program.types;
        let is_address = |ty| types.is_pointer(ty) || self.is_procedural(ty);
        if types.is_error(value.ty) || types.is_error(ty) {
            None
        } else if types.is_ordinal(ty) && types.is_ordinal(value.ty)
            || is_address(ty) && (is_address(value.ty) || types.is_integer(value.ty))
            || types.is_integer(ty) && is_address(value.ty)
        {
            Some(Expr {
                span,
                ..converted(value, ty)
            })
        } else if let Some(place) = value.place() {
            Some(Expr {
                span,
                ..Expr::load(self.cast(self.declared_variable(place), ty))
            })
        } else if self.assignable(ty, &value) {
            Some(converted(value, ty))
        } else {
            self.mistyped(
                Code::VariableExpected,
                &value,
                "a variable, or an ordinal value",
            );
            None
        }
    }
}
