//! Tells the Rust tree the types of what the program declares, and asks it for conversions.

use super::Lowering;
use super::integer::primitive;
use super::names::Key;
use crate::library::Entry;
use crate::model::{TypeId, TypeKind};
use crate::rust::{Expr, Name, Number, Site, Stmt, Type, Typer};

impl Lowering<'_> {
    pub(super) fn typer(&self) -> Typer<'_> {
        Typer::new(&self.declarations, &self.function.frame)
    }

    /// Builds a type that will not be printed, so that no alias is declared for its sake.
    pub(super) fn unwritten(&mut self, build: impl FnOnce(&mut Self) -> Type) -> Type {
        let was_unwritten = std::mem::replace(&mut self.names.is_unwritten, true);
        let ty = build(self);
        self.names.is_unwritten = was_unwritten;
        ty
    }

    /// Declares the type of a constant or a field, unless that is done.
    pub(super) fn declare_value(&mut self, name: Name, build: impl FnOnce(&mut Self) -> Type) {
        if !self.declarations.values.contains_key(&name) {
            let ty = self.unwritten(build);
            self.declarations.values.insert(name, ty);
        }
    }

    /// The same for the result of a function.
    pub(super) fn declare_result(&mut self, name: Name, build: impl FnOnce(&mut Self) -> Type) {
        if !self.declarations.results.contains_key(&name) {
            let ty = self.unwritten(build);
            self.declarations.results.insert(name, ty);
        }
    }

    /// Declares all but variables and accessors, which are declared where they are first used.
    pub(super) fn declare_program(&mut self) {
        let (program, types) = (self.program, &self.program.types);
        // The bounds of types need these.
        for id in program.constants.ids() {
            if let Some(name) = self.names.find(Key::Constant(id)) {
                self.declare_value(name, |this| this.constant_item_type(id));
            }
        }
        types.list.ids().for_each(|id| self.declare_type(id));
        for (id, field) in types.fields.iter() {
            if let Some(name) = self.names.find(Key::Field(id)) {
                self.declare_value(name, |this| this.stored(field.ty));
            }
        }
        for (id, _) in program.bodies() {
            if let Some(name) = self.names.find(Key::Routine(id)) {
                self.declare_result(name, |this| this.result_type(id).unwrap_or(Type::Unit));
            }
        }
        for &routine in &self.plan.framed {
            self.declare_value(self.names.of(Key::Frames(routine)), |this| {
                this.frames_type(routine)
            });
        }
    }

    fn declare_type(&mut self, id: TypeId) {
        let types = &self.program.types;
        match &types.list[id].kind {
            TypeKind::Named(named) => {
                let (name, target) = (
                    self.names.of(Key::Type(id)),
                    self.unwritten(|this| this.ty(named.target)),
                );
                if target != Type::named(name) {
                    self.declarations.aliases.insert(name, target);
                }
            }
            TypeKind::Enumeration(members) => {
                let code = if members.len() <= 256 {
                    Entry::U8
                } else {
                    Entry::U16
                };
                self.declarations.codes.insert(self.nominal(id), code);
            }
            _ => {}
        }
        if let Some(cell) = self.names.find(Key::Cell(id)) {
            let target = self.unwritten(|this| this.stored(id));
            self.declarations.targets.insert(cell, target);
        }
        if let Some(layout) = self.names.find(Key::Layout(id)) {
            self.declarations
                .aliases
                .insert(layout, Type::named(self.nominal(id)));
        }
        if let Some(name) = self.names.find(Key::Overlay(id)) {
            self.declare_value(name, |this| this.overlay_type(id));
        }
    }

    /// Evaluates an expression into a new temporary, and gives that.
    pub(super) fn bind(&mut self, name: &str, value: Expr, before: &mut Vec<Stmt>) -> Expr {
        let ty = self.typer().type_of(&value);
        let temporary = self.function.frame.temporary(name, ty);
        before.push(Stmt::Assign(temporary.clone(), value));
        temporary
    }

    /// A number in the Rust type of `ty`. Unless it `fits`, that may check it.
    pub(super) fn convert(&self, value: Expr, ty: TypeId, fits: bool) -> Expr {
        let types = &self.program.types;
        let to = match types.kind(ty) {
            TypeKind::Real => Number::Primitive(Entry::F64),
            _ if types.is_machine_ordinal(ty) => Number::Primitive(primitive(types.machine(ty))),
            TypeKind::Subrange(subrange) => Number::Subrange(subrange.range),
            _ => Number::Int,
        };
        let is_constant = self.function.is_constant;
        self.typer().convert(value, to, Site { fits, is_constant })
    }
}
