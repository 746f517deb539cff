//! Makes the calls of methods plain calls.
//!
//! A polymorphic object has a field `class` that says which type a constructor made it. A virtual
//! call is one of a routine that looks at that, and so are `SizeOf` and `New` with a constructor.

use super::build::{STEADY, each_body, replace_each};
use super::procedural::code_pointer;
use crate::analysis::objects::{Objects, method_for, relatives, slot};
use crate::model::build::{assign, integer, nil};
use crate::model::visit::Rewrite;
use crate::model::{
    Argument, Arm, Call, Callee, Dispatch, Expr, ExprKind, Field, FieldId, Named, Notes, Place,
    Program, Qualifier, Role, RoutineId, Step, Stmt, StmtKind, TypeId, TypeKind, Types, layout,
    walk,
};
use crate::source::Span;
use std::collections::BTreeMap;

/// The field `class` of each polymorphic type, and its value for that type.
pub(super) type Classes = BTreeMap<TypeId, (FieldId, i64)>;

/// Gives each family an enumeration of its polymorphic types. Files hold their numbers.
pub(super) fn add_classes(types: &mut Types) -> Classes {
    let (mut classes, mut enumerations) = (Classes::new(), BTreeMap::new());
    for (ty, object) in types
        .objects
        .clone()
        .into_iter()
        .filter(|(ty, _)| types.is_polymorphic(*ty))
        .collect::<Vec<_>>()
    {
        let span = types.list[object.named].span;
        let owner = if let TypeKind::Named(named) = &types.list[object.named].kind {
            named.owner
        } else {
            None
        };
        let named = *enumerations.entry(types.family(ty)).or_insert_with(|| {
            let target = types.add(
                TypeKind::Enumeration(vec![("unset".to_owned(), Notes::new())]),
                false,
                span,
            );
            let named = Named {
                name: format!("{} class", object.name),
                notes: Notes::new(),
                owner,
                target,
            };
            types.add(TypeKind::Named(Box::new(named)), false, span)
        });
        let inherited = object
            .parent
            .and_then(|parent| classes.get(&types.resolve(parent)));
        let field = inherited.map(|&(field, _)| field).unwrap_or_else(|| {
            types.fields.add(Field {
                name: "class".to_owned(),
                span,
                notes: Notes::new(),
                ty: named,
                record: ty,
            })
        });
        types.links.insert(field);
        let enumeration = types.resolve(named);
        if let TypeKind::Enumeration(members) = &mut types.list[enumeration].kind {
            classes.insert(ty, (field, members.len() as i64));
            members.push((object.name, Notes::new()));
        }
    }
    classes
}

pub(super) fn make_calls(program: &mut Program, objects: &Objects, classes: &Classes) {
    let mut written = Written::default();
    each_body(program, |program, routine, body| {
        let mut calls = Calls {
            program,
            routine,
            objects,
            classes,
            written: &mut written,
        };
        calls.statements(body);
        body.splice(..0, calls.classes_of_copies());
    });
}

/// The routines that have been written so far.
#[derive(Default)]
struct Written {
    /// By the first method of a slot.
    dispatchers: BTreeMap<RoutineId, RoutineId>,
    /// By the constructor and the pointer's class.
    allocators: BTreeMap<(RoutineId, TypeId), RoutineId>,
    sizes: BTreeMap<TypeId, RoutineId>,
}

struct Calls<'a> {
    program: &'a mut Program,
    routine: RoutineId,
    objects: &'a Objects,
    classes: &'a Classes,
    written: &'a mut Written,
}

impl Calls<'_> {
    /// The value of `class` for a type. None if it is not polymorphic.
    fn class(&self, ty: TypeId, span: Span) -> Option<Expr> {
        let types = &self.program.types;
        let &(field, value) = self.classes.get(&types.resolve(ty))?;
        Some(Expr::ordinal(
            value,
            types.host(types.fields[field].ty),
            span,
        ))
    }

    fn link(&self, object: &Place) -> Place {
        let (field, _) = self.classes[&self.program.types.resolve(object.ty)];
        object.clone().then(&self.program.types, Step::Field(field))
    }

    /// The assignment that makes an object one of its declared type.
    fn construction(&self, object: &Place) -> Option<(Place, Expr)> {
        self.class(object.ty, object.span)
            .map(|class| (self.link(object), class))
    }

    /// A value parameter is only the ancestor's part of its argument, and so has that type.
    fn classes_of_copies(&self) -> Vec<Stmt> {
        let (program, routine) = (&*self.program, &self.program.routines[self.routine]);
        let copies = routine.parameters.iter().filter(|&&id| {
            let parameter = &program.variables[id];
            parameter.role == Role::ValueParameter
                && parameter.qualifier != Qualifier::Const
                && !routine.is_invented
                && !routine.is_prototype
        });
        copies
            .filter_map(|&id| self.construction(&program.declared(id)))
            .map(|(link, class)| assign(link, class))
            .collect()
    }

    fn dispatcher(&mut self, slot: RoutineId) -> RoutineId {
        if let Some(&known) = self.written.dispatchers.get(&slot) {
            return known;
        }
        let first = &self.program.routines[slot];
        let name = first.name.rsplit('.').next().unwrap_or_default().to_owned();
        let dispatcher = self.program.invent_routine(&name, first.span);
        self.program.copy_heading(dispatcher, slot, 0);
        let this = self
            .program
            .declared(self.program.routines[dispatcher].parameters[0]);
        let (types, mut targets) = (&self.program.types, BTreeMap::<RoutineId, Vec<i64>>::new());
        for ty in relatives(types, this.ty) {
            if let Some(method) = method_for(types, ty, slot) {
                targets.entry(method).or_default().push(self.classes[&ty].1);
            }
        }
        self.program.dispatch(
            dispatcher,
            self.link(&this),
            0,
            targets.into_iter().collect(),
        );
        *self.written.dispatchers.entry(slot).or_insert(dispatcher)
    }

    /// The function that does both halves of `New(p, Init(..))`. It gives nil if the constructor fails.
    fn allocator(&mut self, constructor: RoutineId, pointer: TypeId) -> RoutineId {
        let program = &mut *self.program;
        let key = (constructor, program.types.class(pointer));
        if let Some(&known) = self.written.allocators.get(&key) {
            return known;
        }
        let (ty, called) = (program.types.inner(pointer), &program.routines[constructor]);
        let (span, can_fail) = (called.span, called.result.is_some());
        let method = called
            .name
            .rsplit('.')
            .next()
            .filter(|name| !name.eq_ignore_ascii_case("init"));
        let owner = program.types.object(ty).map_or("", |object| &object.name);
        let name = format!("new {owner} {}", method.unwrap_or(""));
        let allocator = program.invent_routine(name.trim_end(), span);
        program.copy_heading(allocator, constructor, 1);
        let result = program.invent_parameter(allocator, "result", pointer, Role::Result);
        let this = program.target(Expr::load(result.clone()), "object");
        let made = ExprKind::New(program.heap(ty, "object", span)).typed(pointer, span);
        let arguments = [Argument::Var(this.clone())]
            .into_iter()
            .chain(program.passed_on(allocator, 0))
            .collect();
        let call = program.call(constructor, arguments, span);
        let called = match can_fail {
            false => StmtKind::Call(call),
            true => StmtKind::If(
                vec![(
                    ExprKind::Call(call).typed(TypeId::BOOLEAN, span),
                    Vec::new(),
                )],
                vec![
                    StmtKind::Dispose(this.clone()).at(span),
                    assign(result.clone(), nil(span)),
                ],
            ),
        };
        program.routines[allocator].body = vec![
            assign(result, made),
            StmtKind::Construct(this).at(span),
            called.at(span),
        ];
        *self.written.allocators.entry(key).or_insert(allocator)
    }

    /// The function that gives the size of a type or of a descendant, from its class.
    fn size_function(&mut self, ty: TypeId, class: TypeId) -> RoutineId {
        if let Some(&known) = self.written.sizes.get(&ty) {
            return known;
        }
        let object = &self.program.types.objects[&ty];
        let span = self.program.types.list[object.named].span;
        let function = self
            .program
            .invent_routine(&format!("size of {}", object.name), span);
        let class = self
            .program
            .invent_parameter(function, "class", class, Role::ValueParameter);
        let result = self
            .program
            .invent_parameter(function, "result", TypeId::WORD, Role::Result);
        let types = &self.program.types;
        let gives = |ty| {
            vec![assign(
                result.clone(),
                integer(layout::size_of(types, ty), span),
            )]
        };
        let others = relatives(types, ty)
            .filter(|&other| layout::size_of(types, other) != layout::size_of(types, ty));
        let arm = |other| {
            Some(Arm {
                notes: Notes::new(),
                labels: vec![self.class(other, span)?],
                ranges: Vec::new(),
                body: gives(other),
            })
        };
        let arms = Vec::from_iter(others.filter_map(arm));
        self.program.routines[function].body = match arms.is_empty() {
            true => gives(ty),
            false => vec![StmtKind::Case(Expr::load(class), arms, Some(gives(ty))).at(span)],
        };
        *self.written.sizes.entry(ty).or_insert(function)
    }
}

impl Rewrite for Calls<'_> {
    fn statements(&mut self, list: &mut Vec<Stmt>) {
        replace_each(list, |mut statement, out| {
            self.statement(&mut statement);
            match &statement.kind {
                StmtKind::Construct(object) => out.extend(
                    self.construction(object)
                        .map(|(link, class)| assign(link, class)),
                ),
                _ => out.push(statement),
            }
        });
    }

    fn expr(&mut self, expr: &mut Expr) {
        self.parts_of_expr(expr);
        let span = expr.span;
        match &expr.kind {
            ExprKind::SizeOf(object) => {
                let link = self.link(object);
                let function = self.size_function(self.program.types.resolve(object.ty), link.ty);
                expr.kind = ExprKind::Call(self.program.call(
                    function,
                    vec![Argument::Value(Expr::load(link))],
                    span,
                ));
            }
            ExprKind::TypeOf(ty, object) => {
                let class = object
                    .as_ref()
                    .map(|object| Expr::load(self.link(object)))
                    .or(self.class(*ty, span));
                let class = class.expect("`check` takes only a polymorphic object");
                let enumeration = self.program.types.resolve(class.ty);
                *expr = code_pointer(class, enumeration);
            }
            _ => {}
        }
    }

    fn call(&mut self, call: &mut Call) {
        self.parts_of_call(call);
        let named = self.program.heading(call.callee);
        let routine = match std::mem::take(&mut call.dispatch) {
            Dispatch::Virtual if let Some(only) = self.objects.only_target(self.program, call) => {
                only
            }
            Dispatch::Virtual if let Some(slot) = slot(&self.program.types, named) => {
                self.dispatcher(slot)
            }
            Dispatch::New(pointer) => self.allocator(named, pointer),
            Dispatch::Constructor if let Some(Argument::Var(this)) = call.arguments.first_mut() => {
                let (owner, mut pins) = (self.routine, Vec::new());
                if self.class(this.ty, this.span).is_some() && !walk::is_repeatable(this) {
                    self.program.pin(owner, this, STEADY, &mut pins);
                }
                call.copies
                    .extend(pins.into_iter().filter_map(|pin| match pin.kind {
                        StmtKind::Assign(temporary, value) => Some((temporary, value)),
                        _ => None,
                    }));
                call.copies.extend(self.construction(this));
                named
            }
            _ => return,
        };
        call.callee = Callee::Routine(routine);
    }
}
