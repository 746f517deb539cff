//! Object types: their ancestors, fields and methods.

use super::{FieldId, RoutineId, TypeId, TypeKind, Types};

#[derive(Clone, Debug)]
pub(crate) struct Object {
    pub name: String,
    /// The type that is this name.
    pub named: TypeId,
    pub parent: Option<TypeId>,
    /// Its own, without those that it inherits.
    pub fields: Vec<FieldId>,
    pub methods: Vec<Method>,
}

/// A routine whose first parameter is `Self`.
#[derive(Clone, Debug)]
pub(crate) struct Method {
    /// Its name, as names are compared.
    pub key: String,
    pub routine: RoutineId,
    pub kind: MethodKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MethodKind {
    Static,
    Constructor,
    /// With the first of the methods that override each other.
    Virtual(RoutineId),
}

impl Types {
    pub fn object(&self, ty: TypeId) -> Option<&Object> {
        self.objects.get(&self.resolve(ty))
    }

    /// An object type and its ancestors, the nearest first. Nothing for any other type.
    pub fn lineage(&self, ty: TypeId) -> impl Iterator<Item = &Object> {
        std::iter::successors(self.object(ty), |object| self.object(object.parent?))
    }

    /// The ancestor that has none itself. The types that share it are a family.
    pub fn family(&self, ty: TypeId) -> Option<TypeId> {
        Some(self.resolve(self.lineage(ty).last()?.named))
    }

    pub fn are_related(&self, one: TypeId, other: TypeId) -> bool {
        self.family(one).is_some() && self.family(one) == self.family(other)
    }

    /// Whether one object type is another, or a descendant of it.
    pub fn descends(&self, ty: TypeId, ancestor: TypeId) -> bool {
        let mut lineage = self.lineage(ty);
        lineage.any(|object| self.resolve(object.named) == self.resolve(ancestor))
    }

    /// The fields and methods of an object type include those that it inherits.
    pub fn method(&self, ty: TypeId, key: &str) -> Option<&Method> {
        let mut methods = self
            .lineage(ty)
            .flat_map(|object| object.methods.iter().rev());
        methods.find(|method| method.key == key)
    }

    /// Whether an object knows its type as the program runs, which takes a virtual method.
    pub fn is_polymorphic(&self, ty: TypeId) -> bool {
        let mut methods = self.lineage(ty).flat_map(|object| &object.methods);
        methods.any(|method| matches!(method.kind, MethodKind::Virtual(_)))
    }

    /// Whether it is the first of its line that is polymorphic, and so has the link to its type.
    pub fn adds_link(&self, object: &Object) -> bool {
        self.is_polymorphic(object.named)
            && !object
                .parent
                .is_some_and(|parent| self.is_polymorphic(parent))
    }

    /// Whether a field holds the ancestor, in the record that an object type has become.
    pub fn is_ancestor(&self, field: FieldId) -> bool {
        let record = self.fields[field].record;
        self.object(record)
            .is_some_and(|object| object.parent.is_some() && !object.fields.contains(&field))
            && !self.links.contains(&field)
    }

    /// The name among [`Types::selections`] that a type is, or is another name of.
    pub fn selection_name(&self, mut ty: TypeId) -> Option<TypeId> {
        while let TypeKind::Named(named) = &self.list[ty].kind {
            if self.selections.contains_key(&ty) {
                return Some(ty);
            }
            ty = named.target;
        }
        None
    }

    /// The fields that a type stands for, unless they are all those of its record.
    pub fn selected_fields(&self, ty: TypeId) -> Option<&[FieldId]> {
        let fields = &self.selections[&self.selection_name(ty)?];
        (*fields != self.record(ty)?.fixed).then_some(fields)
    }
}
