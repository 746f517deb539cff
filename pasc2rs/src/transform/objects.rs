//! Makes each object type a record.
//!
//! Its first field is its ancestor, so `rex.legs` is `rex.animal.legs`, and `rex` as an `Animal` is
//! `rex.animal`. The way back down is a cast. A family that Rust knows as one record stays one.

use super::build::{STEADY, each_body, replace_each};
use super::methods::{self, Classes};
use crate::Options;
use crate::analysis::objects::{Objects, relatives};
use crate::diagnostic::Diagnostics;
use crate::model::build::{assign, unprefixed};
use crate::model::visit::Rewrite;
use crate::model::{
    Argument, Call, Expr, ExprKind, Field, FieldId, Fields, Notes, Operand, Place, Program,
    Qualifier, Role, RoutineId, Service, Step, Stmt, StmtKind, TypeId, TypeKind, Types, VarId,
};
use std::collections::BTreeMap;

pub(super) fn make_records(program: &mut Program, options: &Options, fallbacks: &mut Diagnostics) {
    if program.types.objects.is_empty() {
        return;
    }
    let objects = Objects::of(program, options, fallbacks);
    let classes = methods::add_classes(&mut program.types);
    methods::make_calls(program, &objects, &classes);
    // A `const` parameter is not copied, and so may be a descendant.
    for id in program.variables.ids() {
        let (types, variable) = (&program.types, &mut program.variables[id]);
        if variable.qualifier == Qualifier::Const
            && types.is_polymorphic(variable.ty)
            && !objects.is_merged(types, variable.ty)
        {
            variable.role = Role::VarParameter;
        }
    }
    let records = Records::new(program, &objects, &classes);
    each_body(program, |program, routine, body| {
        Places {
            program,
            routine,
            objects: &objects,
            records: &records,
        }
        .statements(body)
    });
    records.declare(program, &objects);
}

#[derive(Default)]
struct Records {
    /// The fields of each type that are not inherited, in the order of their bytes.
    own: BTreeMap<TypeId, Vec<FieldId>>,
    /// The field that holds the ancestor, outside merged families.
    ancestors: BTreeMap<TypeId, FieldId>,
    /// In those, the first of the cousins' fields that have one name and type.
    shared: BTreeMap<FieldId, FieldId>,
    /// And the heap that stands for that of each of their types.
    heaps: BTreeMap<VarId, VarId>,
}

impl Records {
    fn new(program: &mut Program, objects: &Objects, classes: &Classes) -> Self {
        let mut records = Self::default();
        for (ty, object) in program.types.objects.clone() {
            let (span, types) = (program.types.list[object.named].span, &mut program.types);
            let link = classes
                .get(&ty)
                .filter(|_| types.adds_link(&object))
                .map(|&(link, _)| link);
            let own = Vec::from_iter(object.fields.iter().copied().chain(link));
            if objects.is_merged(types, ty) {
                let cousins = Vec::from_iter(
                    relatives(types, ty)
                        .filter_map(|other| records.own.get(&other))
                        .flatten()
                        .copied(),
                );
                for &id in &own {
                    let field = &types.fields[id];
                    let is_alike = |other: &&FieldId| {
                        types.fields[**other].ty == field.ty
                            && types.fields[**other].name.eq_ignore_ascii_case(&field.name)
                    };
                    records
                        .shared
                        .extend(cousins.iter().find(is_alike).map(|&first| (id, first)));
                }
                let root = types.lineage(ty).last().map_or(ty, |root| root.named);
                if let Some(&heap) = program.heaps.get(&ty) {
                    records
                        .heaps
                        .insert(heap, program.heap(root, "object", span).variable);
                }
            } else if let Some((parent, inherited)) =
                object.parent.and_then(|it| Some((it, types.object(it)?)))
            {
                let name = unprefixed(&inherited.name).to_owned();
                let field = types.fields.add(Field {
                    name,
                    span,
                    notes: Notes::new(),
                    ty: parent,
                    record: ty,
                });
                records.ancestors.insert(ty, field);
            }
            records.own.insert(ty, own);
        }
        records
    }

    fn field(&self, field: FieldId) -> FieldId {
        self.shared.get(&field).copied().unwrap_or(field)
    }

    /// The fields of a type in a merged family, with those that it inherits.
    fn selection(&self, types: &Types, ty: TypeId) -> Vec<FieldId> {
        let lineage = Vec::from_iter(
            types
                .lineage(ty)
                .map(|object| &self.own[&types.resolve(object.named)]),
        );
        lineage
            .into_iter()
            .rev()
            .flatten()
            .map(|&field| self.field(field))
            .collect()
    }

    fn declare(&self, program: &mut Program, objects: &Objects) {
        let types = &mut program.types;
        let record = |fixed| {
            TypeKind::Record(Fields {
                fixed,
                variants: None,
            })
        };
        let (merged, separate): (Vec<TypeId>, Vec<TypeId>) = self
            .own
            .keys()
            .partition(|&&ty| objects.is_merged(types, ty));
        for ty in separate {
            types.list[ty].kind = record(
                self.ancestors
                    .get(&ty)
                    .into_iter()
                    .chain(&self.own[&ty])
                    .copied()
                    .collect(),
            );
        }
        let selections = BTreeMap::from_iter(
            merged
                .iter()
                .map(|&ty| (types.objects[&ty].named, self.selection(types, ty))),
        );
        let families = Vec::from_iter(
            merged
                .iter()
                .filter_map(|&ty| Some((ty, types.family(ty)?))),
        );
        for (ty, family) in families {
            let object = types.objects.remove(&ty).expect("each is listed once");
            let own = Vec::from_iter(
                self.own[&ty]
                    .iter()
                    .copied()
                    .filter(|field| !self.shared.contains_key(field)),
            );
            own.iter()
                .for_each(|&field| types.fields[field].record = family);
            types.list[ty].kind = if ty == family {
                record(Vec::new())
            } else {
                TypeKind::Error
            };
            if let TypeKind::Record(fields) = &mut types.list[family].kind {
                fields.fixed.extend(own);
            }
            if let (TypeKind::Named(named), Some(parent)) =
                (&mut types.list[object.named].kind, object.parent)
            {
                named.target = parent;
            }
        }
        types.selections = selections;
        // The pointers to one record are of one class.
        let mut classes = BTreeMap::new();
        for pointer in types.list.ids() {
            if let TypeKind::Pointer(target) = types.list[pointer].kind
                && types.selection_name(target).is_some()
            {
                types.list[pointer].class = *classes.entry(types.class(target)).or_insert(pointer);
            }
        }
        types.measure_again();
    }
}

struct Places<'a> {
    program: &'a mut Program,
    routine: RoutineId,
    objects: &'a Objects,
    records: &'a Records,
}

impl Places<'_> {
    /// An object as one of a related type.
    fn seen_as(&self, mut object: Place, ty: TypeId) -> Place {
        let types = &self.program.types;
        if self.objects.is_merged(types, ty) {
            return Place { ty, ..object };
        }
        // Of two casts in a row, only the last matters.
        if matches!(object.steps.last(), Some(Step::Cast(_))) && !types.same(object.ty, ty) {
            object = object.holder(self.program);
        }
        if !types.descends(object.ty, ty) {
            return object.then(types, Step::Cast(ty));
        }
        while !types.same(object.ty, ty) {
            let ancestor = self.records.ancestors[&types.resolve(object.ty)];
            object = object.then(types, Step::Field(ancestor));
        }
        object
    }

    fn field(&self, holder: Place, field: FieldId) -> Place {
        let types = &self.program.types;
        let holder = match types.object(types.fields[field].record) {
            Some(owner) => self.seen_as(holder, owner.named),
            None => holder,
        };
        holder.then(types, Step::Field(self.records.field(field)))
    }

    /// Makes a value one of the type that it is assigned to.
    fn fit(&self, value: &mut Expr, ty: TypeId) {
        if let Some(object) = value
            .place()
            .filter(|_| self.program.types.are_related(value.ty, ty))
        {
            *value = Expr::load(self.seen_as(object.clone(), ty));
        }
    }

    /// An assignment copies the fields of the target's type, and leaves it the type that it is.
    fn copy(&self, target: Place, source: Place, out: &mut Vec<Stmt>) {
        let types = &self.program.types;
        let Some(object) = types
            .object(target.ty)
            .filter(|_| self.is_copied_by_field(target.ty))
        else {
            return out.push(assign(target, Expr::load(source)));
        };
        if let Some(parent) = object.parent {
            self.copy(
                self.seen_as(target.clone(), parent),
                self.seen_as(source.clone(), parent),
                out,
            );
        }
        for &field in &object.fields {
            out.push(assign(
                self.field(target.clone(), field),
                Expr::load(self.field(source.clone(), field)),
            ));
        }
    }

    fn is_copied_by_field(&self, ty: TypeId) -> bool {
        let types = &self.program.types;
        types.is_polymorphic(ty)
            || self.objects.is_merged(types, ty) && relatives(types, ty).count() > 1
    }
}

impl Rewrite for Places<'_> {
    fn statements(&mut self, list: &mut Vec<Stmt>) {
        replace_each(list, |mut statement, out| {
            self.statement(&mut statement);
            if let StmtKind::Assign(target, value) = &mut statement.kind {
                self.fit(value, target.ty);
                if let (ExprKind::Load(source), true) =
                    (&mut value.kind, self.is_copied_by_field(target.ty))
                {
                    self.program.pin(self.routine, target, STEADY, out);
                    self.program.pin(self.routine, source, STEADY, out);
                    return self.copy(target.clone(), source.clone(), out);
                }
            }
            out.push(statement);
        });
    }

    fn place(&mut self, place: &mut Place) {
        self.parts_of_place(place);
        let types = &self.program.types;
        let mut rebuilt = self.program.whole(place.variable, place.span);
        rebuilt.variable = self
            .records
            .heaps
            .get(&place.variable)
            .copied()
            .unwrap_or(place.variable);
        for step in std::mem::take(&mut place.steps) {
            rebuilt = match step {
                Step::Field(field) => self.field(rebuilt, field),
                Step::Cast(ty) if types.are_related(rebuilt.ty, ty) => self.seen_as(rebuilt, ty),
                _ => rebuilt.then(types, step),
            };
        }
        *place = Place {
            ty: place.ty,
            ..rebuilt
        };
    }

    fn call(&mut self, call: &mut Call) {
        self.parts_of_call(call);
        let parameters = self.program.routines[self.program.heading(call.callee)]
            .parameters
            .clone();
        for (parameter, argument) in parameters.into_iter().zip(&mut call.arguments) {
            let (ty, role) = (
                self.program.variables[parameter].ty,
                self.program.variables[parameter].role,
            );
            if let (Argument::Value(value), Role::VarParameter) = (&mut *argument, role) {
                *argument = Argument::Var(value.place().cloned().unwrap_or_else(|| {
                    let copy = self.program.invent_variable(
                        self.routine,
                        "copy",
                        ty,
                        Role::Declared,
                        value.span,
                    );
                    call.copies.push((copy.clone(), value.take()));
                    copy
                }));
            }
            match argument {
                Argument::Var(object) if self.program.types.are_related(object.ty, ty) => {
                    *object = self.seen_as(object.clone(), ty)
                }
                Argument::Value(value) => self.fit(value, ty),
                _ => {}
            }
        }
    }

    fn service(&mut self, service: &mut Service) {
        self.parts_of_service(service);
        for operand in &mut service.operands {
            if let Operand::Lent(value, ty) = operand {
                self.fit(value, *ty);
            }
        }
    }
}
