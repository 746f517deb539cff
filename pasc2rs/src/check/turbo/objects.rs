//! Object types, and what a program asks about them.

use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Expr, ExprKind, Field, Named, Notes, Object, Place, Role, Step, TypeId, TypeKind,
};
use crate::source::Span;
use crate::syntax::tree::{self, Definition, Name};

impl Checker<'_> {
    pub(in crate::check) fn define_object(
        &mut self,
        definition: &Definition<tree::Type>,
        source: &tree::Object,
    ) {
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
            self.object_mut(target).parent = None;
        }
        for method in &source.methods {
            let method = self.method(named, method);
            self.object_mut(target).methods.push(method);
        }
    }

    fn object_mut(&mut self, ty: TypeId) -> &mut Object {
        self.program
            .types
            .objects
            .get_mut(&ty)
            .expect("the object has been declared")
    }

    fn parent(&mut self, name: &Name) -> Option<TypeId> {
        let ty = self.named_type(name);
        let parent = self.program.types.object(ty).map(|object| object.named);
        if parent.is_none() && !self.program.types.is_error(ty) {
            self.error(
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
        self.limited(object) != TypeId::ERROR
    }

    fn add_object_field(&mut self, object: TypeId, name: &Name, notes: &Notes, mut ty: TypeId) {
        let types = &self.program.types;
        if let Some(earlier) = self.field_named(object, name) {
            return self.declared_twice(name, types.fields[earlier].span);
        } else if types.holds(ty, |part| types.resolve(part) == object) {
            self.error(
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
        self.object_mut(object).fields.push(field);
        self.field_names.insert((object, name.key.clone()), field);
    }

    /// Whether an object knows its type, and that may be another than the declared one.
    pub(super) fn may_be_descendant(&self, place: &Place) -> bool {
        self.program.types.is_polymorphic(place.ty)
            && match &place.steps[..] {
                [] => self.program.variables[place.variable].role == Role::VarParameter,
                steps => matches!(steps, [Step::Target(_)] | [.., Step::Cast(_)]),
            }
    }

    /// `TypeOf`, of a type or of a variable.
    pub(super) fn type_of(&mut self, ty: TypeId, place: Option<Place>, span: Span) -> Option<Expr> {
        if !self.program.types.is_polymorphic(ty) {
            self.error(
                Code::BadFunctionArgument,
                span,
                "`TypeOf` needs an object with virtual methods",
            );
            return None;
        }
        Some(ExprKind::TypeOf(ty, place).typed(TypeId::POINTER, span))
    }
}
