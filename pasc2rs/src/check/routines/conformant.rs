//! Checks conformant array parameters, and spells out what needs their bounds.

use crate::check::names::name_of;
use crate::check::scope::Meaning;
use crate::check::{Checker, ordinal};
use crate::diagnostic::Code;
use crate::model::{
    Argument, Expr, ExprKind, For, Function, Notes, Operand, Operator, Place, Role, Service, Step,
    Stmt, StmtKind, Transfer, TypeId, Types, VarId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

/// The names of the bounds of one dimension.
pub(crate) type Bounds = [VarId; 2];

impl Checker<'_> {
    /// The type of a parameter, and the variables for its bounds, from the outside in.
    pub fn schema(&mut self, source: &tree::Type, bounds: &mut Vec<Bounds>) -> TypeId {
        let tree::TypeKind::Conformant(dimensions, element) = &source.kind else {
            return self.type_in_heading(source);
        };
        if !self.rules.has_conformant_arrays {
            self.report
                .error(
                    None,
                    source.span,
                    "Turbo Pascal has no conformant array parameters",
                )
                .help("it has open arrays, as in `var a: array of Integer`");
        }
        if source.packed
            && (dimensions.len() > 1 || matches!(element.kind, tree::TypeKind::Conformant(..)))
        {
            self.report.error(
                Code::BadType,
                source.span,
                "only the last dimension of a conformant array can be packed",
            );
        }
        let mut indexes = Vec::new();
        for (low, high, name) in dimensions {
            let mut index = self.named_type(name);
            if !self.program.types.is_ordinal(index) && !self.program.types.is_error(index) {
                self.report.error(
                    Code::BadIndexType,
                    name.span,
                    format!(
                        "an index type must be ordinal, not {}",
                        self.describe(index)
                    ),
                );
                index = TypeId::ERROR;
            }
            bounds.push(
                [low, high].map(|name: &Name| {
                    self.add_variable(name, Notes::new(), index, Role::Declared)
                }),
            );
            indexes.push(index);
        }
        let element = self.schema(element, bounds);
        indexes.into_iter().rev().fold(element, |element, index| {
            self.program
                .types
                .add_conformant(index, element, source.packed, source.span)
        })
    }

    pub fn declare_bounds(&mut self, parameter: VarId, declare: fn(&mut Self, &Name, Meaning)) {
        for bound in self.parameters.bounds(parameter).concat() {
            declare(
                self,
                &name_of(&self.program, &self.rules, bound),
                Meaning::Bound(bound),
            );
        }
    }

    /// The assignments with which a routine's body starts.
    pub fn find_bounds(&mut self, parameter: VarId, out: &mut Vec<Stmt>) {
        let span = self.program.variables[parameter].span;
        let mut array = self.program.whole(parameter, span);
        for pair in self.parameters.bounds(parameter) {
            for (bound, name) in pair.into_iter().zip([".low", ".high"]) {
                let kind = StmtKind::Assign(
                    self.program.whole(bound, span),
                    bound_of(&self.program.types, &array, name),
                );
                out.push(Stmt { kind, span });
            }
            array = element_at(
                &self.program.types,
                &array,
                Expr::load(self.program.whole(pair[0], span)),
            );
        }
    }

    /// A value is passed in a variable of the caller, which `copies` fills.
    pub fn conformant_argument(
        &mut self,
        parameter: VarId,
        source: &tree::Expr,
        copies: &mut Vec<(Place, Expr)>,
    ) -> Option<Argument> {
        let (schema, name) = (
            self.program.variables[parameter].ty,
            self.program.variables[parameter].name.clone(),
        );
        let place = if self.parameters.is_copied(parameter) {
            let value = self.expression(source);
            if self.program.types.is_conformant(value.ty) {
                self.report.error(
                    Code::BadArgument,
                    source.span,
                    "a conformant array can be passed on only as a `var` parameter",
                );
                return None;
            }
            let copy = self.invent_variable(&name, source.span, value.ty, Role::Declared);
            copies.push((self.program.whole(copy, source.span), value));
            self.program.whole(copy, source.span)
        } else {
            self.var_argument(source)?
        };
        if !self
            .compatibility
            .conforms(&self.program.types, place.ty, schema)
        {
            let wanted = format!("an array that conforms to {}", self.describe(schema));
            self.mistyped(Code::BadArgument, &Expr::load(place.clone()), &wanted);
        }
        Some(Argument::Var(place))
    }

    fn each_index(
        &mut self,
        array: &Place,
        body: impl FnOnce(&mut Self, Expr) -> StmtKind,
    ) -> StmtKind {
        let (first, last, span) = (
            bound_of(&self.program.types, array, ".low"),
            bound_of(&self.program.types, array, ".high"),
            array.span,
        );
        let counter = self.invent_variable("i", span, first.ty, Role::Counter);
        let body = vec![Stmt {
            kind: body(self, Expr::load(self.program.whole(counter, span))),
            span,
        }];
        StmtKind::For(Box::new(For {
            variable: None,
            ty: first.ty,
            counter,
            first,
            last,
            downward: false,
            body,
        }))
    }

    /// Copies between two arrays of one schema. Their indexes must have been pinned.
    pub fn copy_conformant(&mut self, target: &Place, source: &Place) -> StmtKind {
        if !self.program.types.is_conformant(target.ty) {
            return StmtKind::Copy(target.clone(), source.clone());
        }
        self.each_index(target, |checker, index| {
            checker.copy_conformant(
                &element_at(&checker.program.types, target, index.clone()),
                &element_at(&checker.program.types, source, index),
            )
        })
    }

    /// `pack` or `unpack` as a loop, for arrays of which one is conformant.
    pub fn transfer_conformant(
        &mut self,
        mut transfer: Transfer,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> StmtKind {
        self.pin(&mut transfer.packed, out);
        self.pin(&mut transfer.unpacked, out);
        let ty = TypeId::INTEGER;
        let number = |value: Expr| Expr {
            kind: ExprKind::Standard(Function::Ord, Box::new(value)),
            ty,
            span,
        };
        let apply = |operator, left, right| Expr {
            kind: ExprKind::Binary(operator, Box::new(left), Box::new(right)),
            ty,
            span,
        };
        let shift = self.invent_variable("shift", span, ty, Role::Temporary);
        let shift = self.program.whole(shift, span);
        let distance = apply(
            Operator::Subtract,
            number(transfer.start),
            number(bound_of(&self.program.types, &transfer.packed, ".low")),
        );
        out.push(Stmt {
            kind: StmtKind::Assign(shift.clone(), distance),
            span,
        });
        self.each_index(&transfer.packed, |checker, index| {
            // An array takes any ordinal with the right number as an index.
            let moved = apply(Operator::Add, number(index.clone()), Expr::load(shift));
            let (packed, unpacked) = (
                element_at(&checker.program.types, &transfer.packed, index),
                element_at(&checker.program.types, &transfer.unpacked, moved),
            );
            let (target, source) = if transfer.packs {
                (packed, unpacked)
            } else {
                (unpacked, packed)
            };
            StmtKind::Assign(target, Expr::load(source))
        })
    }
}

fn bound_of(types: &Types, array: &Place, name: &'static str) -> Expr {
    let span = array.span;
    let index = types.index(array.ty).unwrap_or(TypeId::ERROR);
    if !types.is_conformant(array.ty) {
        let range = types.range(index);
        return ordinal(
            if name == ".low" {
                range.low
            } else {
                range.high
            },
            types.host(index),
            span,
        );
    }
    let kind = ExprKind::Service(Service {
        name,
        operands: vec![Operand::Looked(array.clone())],
        is_pure: false,
    });
    Expr {
        kind,
        ty: types.host(index),
        span,
    }
}

fn element_at(types: &Types, array: &Place, index: Expr) -> Place {
    let steps = array
        .steps
        .iter()
        .cloned()
        .chain([Step::Index(index)])
        .collect();
    Place {
        steps,
        ty: types.inner(array.ty),
        ..*array
    }
}
