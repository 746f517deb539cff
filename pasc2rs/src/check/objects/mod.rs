//! Object types, and what a program asks about them.

pub(crate) mod methods;

use super::Checker;
use super::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Expr, ExprKind, Field, Named, Notes, Object, Place, Program, Role, Step, TypeId, TypeKind,
    Types,
};
use crate::source::Span;
use crate::syntax::tree::{self, Definition, Name};

impl Checker<'_> {
    pub fn define_object(&mut self, definition: &Definition<tree::Type>, source: &tree::Object) {
        let (name, parent) = (
            &definition.name,
            source.parent.as_ref().and_then(|it| self.parent(it)),
        );
        let target = self.add_type(TypeKind::Object, definition.value.span);
        let named = Named {
            name: name.text.clone(),
            notes: definition.notes.clone(),
            owner: Some(self.routine),
            target,
        };
        let named = self.add_type(TypeKind::Named(Box::new(named)), name.span);
        let object = Object {
            name: name.text.clone(),
            named,
            parent,
            fields: Vec::new(),
            methods: Vec::new(),
        };
        self.program.types.objects.insert(target, object);
        self.declare(name, Meaning::Type(named));
        for group in &source.fields {
            let ty = self.ty(&group.ty);
            for (name, notes) in &group.names {
                self.add_object_field(target, name, notes, ty);
            }
        }
        if !self.is_within_limits(target) {
            object_mut(&mut self.program.types, target).parent = None;
        }
        for method in &source.methods {
            let method = self.method(named, method);
            object_mut(&mut self.program.types, target)
                .methods
                .push(method);
        }
    }

    fn parent(&mut self, name: &Name) -> Option<TypeId> {
        let ty = self.named_type(name);
        let parent = self.program.types.object(ty).map(|object| object.named);
        if parent.is_none() && !self.program.types.is_error(ty) {
            self.report.error(
                Code::WrongClass,
                name.span,
                format!("`{}` is no object type", name.text),
            );
        }
        parent
    }

    /// Measures an object type whose fields are known.
    fn is_within_limits(&mut self, object: TypeId) -> bool {
        let types = &mut self.program.types;
        let sizes = types.parts(object).into_iter().map(|part| types.size(part));
        let (size, named) = (
            sizes.fold(0, u64::saturating_add),
            types.objects[&object].named,
        );
        (types.list[object].size, types.list[named].size) = (size, size);
        self.tables
            .limited(&self.program.types, &mut self.report, object)
            != TypeId::ERROR
    }

    fn add_object_field(&mut self, object: TypeId, name: &Name, notes: &Notes, mut ty: TypeId) {
        let types = &self.program.types;
        if let Some(earlier) = self.tables.field_named(&self.program.types, object, name) {
            return self.report.declared_twice(name, types.fields[earlier].span);
        } else if types.holds(ty, |part| types.resolve(part) == object) {
            self.report
                .error(
                    Code::BadType,
                    name.span,
                    "an object cannot hold one of its own type",
                )
                .help("make the field a pointer");
            ty = TypeId::ERROR;
        }
        let field = Field {
            name: name.text.clone(),
            span: name.span,
            notes: notes.clone(),
            ty,
            record: object,
        };
        let field = self.program.types.fields.add(field);
        object_mut(&mut self.program.types, object)
            .fields
            .push(field);
        self.tables.name_field(object, name.key.clone(), field);
    }

    /// `TypeOf`, of a type or of a variable.
    pub fn type_of(&mut self, ty: TypeId, place: Option<Place>, span: Span) -> Option<Expr> {
        if !self.program.types.is_polymorphic(ty) {
            self.report.error(
                Code::BadFunctionArgument,
                span,
                "`TypeOf` needs an object with virtual methods",
            );
            return None;
        }
        Some(ExprKind::TypeOf(ty, place).typed(TypeId::POINTER, span))
    }
}

fn object_mut(types: &mut Types, ty: TypeId) -> &mut Object {
    types
        .objects
        .get_mut(&ty)
        .expect("the object has been declared")
}

/// Whether an object knows its type, and that may be another than the declared one.
pub(crate) fn may_be_descendant(program: &Program, place: &Place) -> bool {
    program.types.is_polymorphic(place.ty)
        && match &place.steps[..] {
            [] => program.variables[place.variable].role == Role::VarParameter,
            steps => matches!(steps, [Step::Target(_)] | [.., Step::Cast(_)]),
        }
}
