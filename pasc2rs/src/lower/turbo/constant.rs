//! Constants. A named integer has one of Rust's types, and a literal takes any.

use super::types::primitive;
use crate::library::Entry;
use crate::lower::Lowering;
use crate::lower::expression::arithmetic;
use crate::lower::names::Key;
use crate::model::{self, ConstId, ExprKind, Operator, Program, TypeId, VarId};
use crate::rust::{Binary, Expr, Item, ItemKind, Literal, Type, Unary};

pub(in crate::lower) fn constant_type(program: &Program, id: ConstId) -> TypeId {
    let constant = &program.constants[id];
    match (constant.foreign, &constant.value.kind) {
        (Some((_, ty)), _) => ty,
        (_, ExprKind::Constant(other)) => constant_type(program, *other),
        _ if constant.value.ty == TypeId::INTEGER => program.extent(&constant.value).computed_in(),
        _ => program.types.machine(constant.value.ty),
    }
}

/// The type of the first named constant in a constant expression.
fn named_type(program: &Program, expr: &model::Expr) -> Option<TypeId> {
    match &expr.kind {
        ExprKind::Constant(id) => Some(constant_type(program, *id)),
        ExprKind::Folded(_, inner) | ExprKind::Negate(inner) => named_type(program, inner),
        ExprKind::Binary(_, left, right) => {
            named_type(program, left).or_else(|| named_type(program, right))
        }
        _ => None,
    }
}

impl Lowering<'_> {
    pub(super) fn natural_constant(&mut self, expr: &model::Expr) -> Expr {
        let holds = |ty: &TypeId| {
            self.program
                .ordinal(expr)
                .is_some_and(|value| self.program.types.range(*ty).contains(value))
        };
        self.constant_as(
            expr,
            named_type(self.program, expr)
                .filter(holds)
                .unwrap_or(TypeId::LONGINT),
        )
    }

    /// A constant integer in a machine type: as it was written, where Rust computes the same.
    pub(super) fn constant_as(&mut self, expr: &model::Expr, machine: TypeId) -> Expr {
        let own = named_type(self.program, expr).unwrap_or(machine);
        match self.as_written(expr, own) {
            Some(written) => self.convert(written, machine, false),
            None => Expr::integer(
                self.program
                    .types
                    .range(machine)
                    .wrap(self.program.ordinal(expr).unwrap_or(0)),
            ),
        }
    }

    fn as_written(&mut self, expr: &model::Expr, machine: TypeId) -> Option<Expr> {
        let range = self.program.types.range(machine);
        let value = self
            .program
            .ordinal(expr)
            .filter(|&value| range.contains(value))?;
        Some(match &expr.kind {
            ExprKind::Constant(_) => {
                let name = self.bare_constant(expr);
                self.convert(name, machine, false)
            }
            ExprKind::Folded(_, inner) => match &inner.kind {
                ExprKind::Negate(operand) if range.low < 0 && value != 0 => {
                    self.as_written(operand, machine)?.unary(Unary::Negate)
                }
                ExprKind::Binary(operator, left, right) => {
                    let (a, b) = (self.program.ordinal(left)?, self.program.ordinal(right)?);
                    // Clippy would take `N + 0`, `1 * N` or `N - N` for a slip.
                    let is_odd =
                        a == 0 || b == 0 || a == b || value == a || value == b || value == 0;
                    let operator = match operator {
                        _ if is_odd => return None,
                        Operator::Or => Binary::Union,
                        Operator::And => Binary::Intersection,
                        Operator::Xor | Operator::Shl | Operator::Shr => return None,
                        _ => arithmetic(*operator),
                    };
                    self.as_written(left, machine)?
                        .binary(operator, self.as_written(right, machine)?)
                }
                _ => return None,
            },
            _ if value > 9 && self.source.text()[expr.span.start..].starts_with('$') => {
                Expr::Literal(Literal::Hexadecimal(value))
            }
            _ => Expr::integer(value),
        })
    }

    /// The same, where nothing else tells Rust the type.
    pub(super) fn typed_integer(&mut self, expr: &model::Expr, machine: TypeId) -> Expr {
        let value = self.integer_as(expr, machine);
        match self.program.ordinal(expr) {
            Some(number) if self.typer().needs_context(&value) => {
                let number = self.program.types.range(machine).wrap(number);
                let magnitude = Expr::Literal(Literal::Suffixed(number.abs(), primitive(machine)));
                if number < 0 {
                    magnitude.unary(Unary::Negate)
                } else {
                    magnitude
                }
            }
            _ => value,
        }
    }

    fn as_constant(&mut self, value: &model::Expr, ty: TypeId) -> Expr {
        self.function.is_constant = true;
        let value = self.value_as(value, ty);
        self.function.is_constant = false;
        value
    }

    pub(in crate::lower) fn number_item(&mut self, id: ConstId) -> Option<Item> {
        let (constant, types) = (&self.program.constants[id], &self.program.types);
        let ty = match types.host(constant.value.ty) {
            TypeId::INTEGER => constant_type(self.program, id),
            TypeId::REAL => TypeId::REAL,
            _ => return None,
        };
        let rust = if ty == TypeId::REAL {
            Entry::F64
        } else {
            primitive(ty)
        };
        let kind = ItemKind::Const(
            self.names.of(Key::Constant(id)),
            Type::of(rust),
            self.as_constant(&constant.value, ty),
        );
        Some(Item::new(constant.notes.clone(), kind))
    }

    pub(in crate::lower) fn fixed_item(&mut self, id: VarId, value: &model::Expr) -> Item {
        let variable = &self.program.variables[id];
        let kind = ItemKind::Const(
            self.names.of(Key::Variable(id)),
            self.ty(variable.ty),
            self.as_constant(value, variable.ty),
        );
        Item::new(variable.notes.clone(), kind)
    }

    /// A selector, in the type that lets its labels keep their names.
    pub(in crate::lower) fn matched_integer(
        &mut self,
        selector: &model::Expr,
        bounds: &[(&model::Expr, &model::Expr)],
    ) -> (Expr, TypeId) {
        let (types, extent) = (&self.program.types, self.program.extent(selector));
        let mut named = bounds
            .iter()
            .filter_map(|(low, _)| named_type(self.program, low));
        let machine = named
            .find(|&ty| types.range(ty).covers(extent))
            .unwrap_or(extent.machine());
        (self.typed_integer(selector, machine), machine)
    }
}
