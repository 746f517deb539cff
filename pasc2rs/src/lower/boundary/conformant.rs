//! Conformant array parameters, which take Rust's arrays, slices and strings of any length.

use crate::analysis::Mode;
use crate::library::Entry;
use crate::lower::Lowering;
use crate::model::{Role, TypeId, VarId};
use crate::rust::{Callee, Effect, Expr, LocalId, Stmt, Type};

impl Lowering<'_> {
    /// Whether Rust passes a parameter with `&mut`. It does so for every open array.
    pub(in crate::lower) fn is_lent(&self, id: VarId) -> bool {
        let variable = &self.program.variables[id];
        let is_copied =
            self.program.value_arrays.contains(&id) && self.program.types.is_schema(variable.ty);
        variable.role == Role::VarParameter && !is_copied
    }

    /// The type of a variable that holds a copy of any array that conforms.
    pub(in crate::lower) fn copy_type(&mut self, ty: TypeId) -> Type {
        if !self.program.types.is_conformant(ty) {
            return self.stored(ty);
        }
        let component = self.copy_type(self.program.types.inner(ty));
        let components = Type::generic(Entry::Vec, vec![component]);
        match self.program.types.is_open_array(ty) {
            true => components,
            false => Type::Tuple(vec![Type::of(Entry::I64), components]),
        }
    }

    /// The type that a caller's array is converted to. It knows the range of each index.
    fn schema_type(&mut self, ty: TypeId) -> Type {
        let types = &self.program.types;
        let Some(index) = types.index(ty).filter(|_| types.is_conformant(ty)) else {
            return self.ty(ty);
        };
        let mut arguments = vec![self.schema_type(types.inner(ty))];
        if !types.same(index, TypeId::INTEGER) {
            let range = types.range(index);
            arguments.extend([range.low, range.high].map(|n| Type::constant(Expr::integer(n))));
        }
        Type::generic(Entry::Schema, arguments)
    }

    /// Adds the parameter, and gives the variable that holds its copy.
    pub(super) fn take_conformant(
        &mut self,
        id: VarId,
        is_lent: bool,
        list: &mut Vec<LocalId>,
        before: &mut Vec<Stmt>,
        after: &mut Vec<Stmt>,
    ) -> Expr {
        let (name, schema) = (
            self.variable_name(id),
            self.schema_type(self.program.variables[id].ty),
        );
        let any = |bound| Type::implementing(Type::generic(bound, vec![schema.clone()]));
        let ty = match is_lent {
            true => Type::MaybeUnsized(Box::new(any(Entry::MirrorTrait))).reference(true),
            false => any(Entry::ValueTrait),
        };
        let given = self.parameter(list, &name, ty);
        let copy = self.function.frame.temporary(&name, schema);
        let converted = given.clone().borrow(false).through(Entry::ToPascal);
        before.push(Stmt::Assign(copy.clone(), converted));
        if is_lent && self.plan.modes[id] == Mode::Mutable {
            let operands = vec![given.borrow(true), copy.clone().borrow(false)];
            after.push(Stmt::Do(Expr::call(Entry::MirrorUpdate, operands)));
        }
        copy
    }

    /// All rows of an array have the same bounds, and so do the parameters that are declared together.
    pub(super) fn compare_bounds(&mut self, parameters: &[VarId], arguments: &[Expr]) -> Vec<Stmt> {
        let (types, mut checks) = (&self.program.types, Vec::new());
        let declared: Vec<TypeId> = parameters
            .iter()
            .map(|&id| self.program.variables[id].ty)
            .collect();
        for (at, &ty) in declared.iter().enumerate() {
            let first = declared.iter().position(|&other| other == ty).unwrap_or(at);
            if self.takes_any_length(ty) && (first < at || types.is_conformant(types.inner(ty))) {
                let check = Callee::Associated(Box::new(self.ty(ty)), Entry::CheckLike.into());
                let operands =
                    [at, first].map(|at| arguments[at].unborrowed().clone().borrow(false));
                checks.push(Stmt::Do(Expr::Call(check, Effect::Acts, operands.into())));
            }
        }
        checks
    }

    /// Files cannot be copied, and an open array is a slice as it is.
    pub(super) fn takes_any_length(&self, ty: TypeId) -> bool {
        let types = &self.program.types;
        types.is_schema(ty) && !types.holds_file(ty)
    }
}
