//! The operands that each operator takes, and the type that it gives.

use crate::check::routines::procedural::is_procedural;
use crate::check::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::build::{binary, converted};
use crate::model::{Comparison, Expr, Operator, TypeId, TypeKind, Types};
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    /// The type of `and`, `or` or `not` on these operands.
    pub fn logical(&mut self, operands: &[&Expr]) -> TypeId {
        let types = &self.program.types;
        let Some(misfit) = operands
            .iter()
            .find(|e| types.host(e.ty) != TypeId::BOOLEAN)
        else {
            return TypeId::BOOLEAN;
        };
        self.mistyped(Code::BooleanOperand, misfit, "`Boolean`");
        TypeId::ERROR
    }

    pub fn operation(
        &mut self,
        operator: Operator,
        left: &Expr,
        right: &Expr,
        span: Span,
    ) -> TypeId {
        match operator {
            Operator::And | Operator::Or => return self.logical(&[left, right]),
            Operator::In => self.membership(left, right, span),
            Operator::Compare(comparison) => self.comparison(comparison, left, right, span),
            _ => return self.arithmetic(operator, left, right, span),
        }
        TypeId::BOOLEAN
    }

    fn conflict(&mut self, left: &Expr, right: &Expr, span: Span) {
        let (left, right) = (self.describe(left.ty), self.describe(right.ty));
        let message = format!("the operands do not agree: {left} and {right}");
        self.report.error(Code::OperandConflict, span, message);
    }

    fn arithmetic(&mut self, operator: Operator, left: &Expr, right: &Expr, span: Span) -> TypeId {
        let types = &self.program.types;
        let whole = matches!(operator, Operator::Div | Operator::Mod);
        let members = types.member(left.ty).zip(types.member(right.ty));
        if let Some((one, other)) = members.filter(|_| !whole && operator != Operator::Divide) {
            if !self
                .compatibility
                .compatible(&self.program.types, left.ty, right.ty)
            {
                self.conflict(left, right, span);
                return TypeId::ERROR;
            }
            let set = self.set_value(if one == TypeId::ERROR { other } else { one });
            self.compatibility
                .inherit_packing(&self.program.types, set, [left.ty, right.ty]);
            return set;
        }
        if types.is_error(left.ty) || types.is_error(right.ty) {
            return TypeId::ERROR;
        }
        if members.is_none()
            && types.member(left.ty).is_some()
            && !whole
            && operator != Operator::Divide
        {
            self.mistyped(Code::BadOperand, right, "a set")
                .help("a set of one member is written `[x]`");
            return TypeId::ERROR;
        }
        let fits = |e: &Expr| types.is_integer(e.ty) || !whole && types.is_real(e.ty);
        if let Some(misfit) = [left, right].into_iter().find(|operand| !fits(operand)) {
            let wanted = if whole { "an integer" } else { "a number" };
            self.mistyped(Code::BadOperand, misfit, wanted);
            TypeId::ERROR
        } else if operator == Operator::Divide || types.is_real(left.ty) || types.is_real(right.ty)
        {
            TypeId::REAL
        } else {
            TypeId::INTEGER
        }
    }

    fn membership(&mut self, left: &Expr, right: &Expr, span: Span) {
        match self.program.types.member(right.ty) {
            None => {
                self.mistyped(Code::NotASet, right, "a set");
            }
            Some(_) if !self.program.types.is_ordinal(left.ty) => {
                self.mistyped(Code::BadOperand, left, "an ordinal value");
            }
            Some(member)
                if !self
                    .compatibility
                    .compatible(&self.program.types, member, left.ty) =>
            {
                self.conflict(left, right, span)
            }
            Some(_) => {}
        }
    }

    fn comparison(&mut self, comparison: Comparison, left: &Expr, right: &Expr, span: Span) {
        let types = &self.program.types;
        let (one, other) = (left.ty, right.ty);
        let is_strict = matches!(comparison, Comparison::Less | Comparison::Greater);
        let (code, message) = if types.is_error(one)
            || types.is_error(other)
            || types.is_number(one) && types.is_number(other)
        {
            return;
        } else if !self
            .compatibility
            .compatible(&self.program.types, one, other)
        {
            return self.conflict(left, right, span);
        } else if types.holds_file(one) {
            (Code::FileComparison, "files cannot be compared")
        } else if types.is_pointer(one) && !comparison.is_equality() {
            (
                Code::OnlyEquality,
                "pointers are compared only with `=` and `<>`",
            )
        } else if types.member(one).is_some() && is_strict {
            (
                Code::StrictInclusion,
                "sets are compared with `=`, `<>`, `<=` and `>=`",
            )
        } else if types.is_scalar(one) || types.member(one).is_some() {
            return;
        } else if self
            .compatibility
            .string_length(&self.program.types, one)
            .is_none()
        {
            (
                Code::BadOperand,
                "of arrays and records, only strings can be compared",
            )
        } else {
            return;
        };
        self.report.error(code, span, message);
    }

    /// `a = 1 and b` means `a = (1 and b)`, which surprises many.
    pub fn operand(&mut self, operator: Operator, source: &tree::Expr) -> Expr {
        use tree::ExprKind::{Binary, Not};
        let earlier = self.report.count();
        let operand = self.expression(source);
        if matches!(operator, Operator::Compare(_) | Operator::In)
            && matches!(
                source.kind,
                Not(_) | Binary(Operator::And | Operator::Or, ..)
            )
            && let Some(error) = self.report.after(earlier)
            && error.number() == Some(Code::BooleanOperand as u16)
        {
            error.help("a comparison needs parentheses beside `and`, `or` and `not`");
        }
        operand
    }

    pub fn sized_operation(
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
                comparable(&self.program.types, left.clone(), right.ty),
                comparable(&self.program.types, right, left.ty),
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
                    && is_procedural(&self.program.types, left.ty) =>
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
            self.report
                .error(Code::BadConstant, right.span, "this divides by zero");
            return wrong(span);
        }
        binary(operator, left, right, ty)
    }
}

/// Pointers of different types meet as untyped ones, and `nil` meets a routine as none.
fn comparable(types: &Types, value: Expr, other: TypeId) -> Expr {
    let is_related =
        types.is_pointer(other) && types.are_related(types.inner(value.ty), types.inner(other));
    match types.kind(value.ty) {
        _ if types.same(value.ty, other) => value,
        TypeKind::Nil if is_procedural(types, other) => converted(value, other),
        TypeKind::Pointer(_) if is_related => converted(value, TypeId::POINTER),
        TypeKind::Pointer(_) | TypeKind::Routine(_) if types.is_untyped_pointer(other) => {
            converted(value, TypeId::POINTER)
        }
        _ => value,
    }
}
