//! Methods of objects. A method is a routine whose first parameter is `Self`.

use super::objects::Object;
use super::{Special, assign};
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::Literal;
use crate::model::{
    Argument, Call, Expr, ExprKind, FieldId, Place, Role, RoutineId, Step, Stmt, StmtKind, TypeId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug)]
pub(in crate::check) struct Method {
    pub routine: RoutineId,
    /// For a virtual method, the routine that chooses among it and those that replace it.
    pub chooser: Option<RoutineId>,
    is_constructor: bool,
}

impl Checker<'_> {
    pub(in crate::check) fn method_of(&self, place: &Place, name: &Name) -> Option<Meaning> {
        let method = self.turbo.objects[self.object_of(place.ty)?]
            .methods
            .get(&name.key)?;
        Some(Meaning::Turbo(Special::Method(place.clone(), *method)))
    }

    pub(super) fn add_method(&mut self, object: usize, source: &tree::Method) {
        let (
            name,
            Object {
                name: owner, ty, ..
            },
        ) = (&source.heading.name, self.turbo.objects[object].clone());
        if source.is_virtual && source.heading.is_constructor {
            self.error(None, name.span, "a constructor cannot be virtual");
        }
        let routine = self.heading(name, &source.heading, false);
        let this = self.invent_parameter(routine, "this", ty, Role::VarParameter);
        self.settle_passing(this);
        // Where a constructor can fail, each says whether it did not.
        if source.heading.is_constructor && self.mentions("fail") {
            let result = self.invent_parameter(routine, "result", TypeId::BOOLEAN, Role::Result);
            self.assigned.insert(result);
        }
        let declared = &mut self.program.routines[routine];
        declared.parameters.rotate_right(1);
        (declared.name, declared.notes) = (format!("{owner}.{}", name.text), source.notes.clone());
        self.forward.push(routine);
        let replaced = self.turbo.objects[object]
            .methods
            .get(&name.key)
            .filter(|_| source.is_virtual)
            .and_then(|method| method.chooser);
        if replaced.is_some_and(|chooser| !self.are_alike(chooser, routine, 1)) {
            self.error(
                Code::BadArgument,
                name.span,
                format!(
                    "`{}` must have the heading of the method that it replaces",
                    name.text
                ),
            );
        }
        if let Some(chooser) = replaced {
            self.pass_alike(chooser, routine);
        }
        let chooser = replaced.or_else(|| {
            let chooser = source
                .is_virtual
                .then(|| self.invent_routine(&name.text, name.span))?;
            self.copy_heading(chooser, routine, 0);
            Some(chooser)
        });
        let method = Method {
            routine,
            chooser,
            is_constructor: source.heading.is_constructor,
        };
        self.turbo.objects[object]
            .methods
            .insert(name.key.clone(), method);
    }

    pub(in crate::check) fn method_body(&mut self, source: &tree::Routine) {
        let (Some(owner), name) = (&source.owner, &source.heading.name) else {
            return;
        };
        let ty = self.named_type(owner);
        let found = self.object_of(ty).and_then(|object| {
            Some((
                object,
                self.turbo.objects[object].methods.get(&name.key)?.routine,
            ))
        });
        let Some((object, routine)) = found.filter(|(_, routine)| self.forward.contains(routine))
        else {
            (!self.program.types.is_error(ty)).then(|| {
                self.error(
                    Code::Undeclared,
                    name.span,
                    format!(
                        "`{}` declares no method `{}` that lacks a body",
                        owner.text, name.text
                    ),
                )
            });
            return;
        };
        self.forward.retain(|&other| other != routine);
        self.require_same_heading(routine, &source.heading);
        let this = self.parameter_place(self.program.routines[routine].parameters[0], name.span);
        let Object {
            fields, methods, ..
        } = self.turbo.objects[object].clone();
        let fields = fields
            .into_iter()
            .map(|(key, field)| (key, Meaning::Field(this.clone(), field)));
        let methods = methods
            .into_iter()
            .map(|(key, method)| (key, Meaning::Turbo(Special::Method(this.clone(), method))));
        self.scopes.open();
        for (key, meaning) in fields.chain(methods).chain([(
            "self".to_owned(),
            if this.steps.is_empty() {
                Meaning::Variable(this.variable)
            } else {
                Meaning::Alias(this.clone())
            },
        )]) {
            self.scopes
                .insert(&Name::new(&key, Span::default(), None), meaning);
        }
        self.turbo.receiver = Some((object, this));
        self.routine_body(routine, source, true);
        self.turbo.receiver = None;
        if let Some(result) = self.program.routines[routine]
            .result
            .filter(|_| self.is_constructor(routine))
        {
            let success = assign(
                self.program.whole(result, name.span),
                Expr::ordinal(1, TypeId::BOOLEAN, name.span),
            );
            self.program.routines[routine].body.insert(0, success);
        }
        self.scopes.close();
    }

    pub(super) fn is_constructor(&self, routine: RoutineId) -> bool {
        let mut methods = self
            .turbo
            .objects
            .iter()
            .flat_map(|object| object.methods.values());
        methods.any(|method| method.routine == routine && method.is_constructor)
    }

    /// The method that `inherited M` or `TParent.M` names, which is never chosen at run time.
    pub(super) fn ancestral_method(
        &mut self,
        ancestor: Option<TypeId>,
        name: &Name,
    ) -> Option<(Place, Method)> {
        let found = self.turbo.receiver.clone().and_then(|(own, this)| {
            let object =
                ancestor.map_or(self.turbo.objects[own].parent, |ty| self.object_of(ty))?;
            let method = self.turbo.objects[object]
                .methods
                .get(&name.key)
                .filter(|_| {
                    self.program
                        .types
                        .same(self.turbo.objects[object].ty, this.ty)
                })?;
            Some((
                Place {
                    span: name.span,
                    ..this
                },
                Method {
                    chooser: None,
                    is_constructor: false,
                    ..*method
                },
            ))
        });
        if found.is_none() {
            self.error(
                Code::Undeclared,
                name.span,
                format!("there is no ancestor with a method `{}` here", name.text),
            );
        }
        found
    }

    pub(super) fn call_method(
        &mut self,
        (mut this, method): (Place, Method),
        name: &Name,
        arguments: &[tree::Argument],
        span: Span,
    ) -> Call {
        this.span = span;
        let mark = method
            .is_constructor
            .then(|| self.class_mark(&this))
            .flatten();
        let routine = method.chooser.unwrap_or(method.routine);
        let this = self.self_argument(routine, this);
        let mut call = self.turbo_call(routine, Some(this), name, arguments, span);
        call.copies.extend(mark);
        call
    }

    fn self_argument(&mut self, method: RoutineId, this: Place) -> Argument {
        let lent = self.lent(self.program.routines[method].parameters[0], this.clone());
        lent.unwrap_or(Argument::Var(this))
    }

    /// The method that `New` or `Dispose` names, with its arguments.
    fn named_method<'s>(
        &mut self,
        target: &Place,
        source: &'s tree::Expr,
    ) -> Option<(Method, &'s Name, &'s [tree::Argument])> {
        let (name, arguments) = match &source.kind {
            tree::ExprKind::Name(name) => (Some(name), &[][..]),
            tree::ExprKind::Call(name, arguments) => (Some(name), &arguments[..]),
            _ => (None, &[][..]),
        };
        match name.and_then(|name| Some((self.method_of(target, name)?, name))) {
            Some((Meaning::Turbo(Special::Method(_, method)), name)) => {
                Some((method, name, arguments))
            }
            _ => {
                (!self.program.types.is_error(target.ty)).then(|| {
                    self.error(
                        Code::BadProcedureArgument,
                        source.span,
                        "expected a constructor or a destructor of this object",
                    )
                });
                None
            }
        }
    }

    pub(super) fn call_named_method(
        &mut self,
        target: &Place,
        source: &tree::Expr,
    ) -> Option<Call> {
        let (method, name, arguments) = self.named_method(target, source)?;
        Some(self.call_method((target.clone(), method), name, arguments, source.span))
    }

    /// `New` with a constructor, as a call of a function that does both.
    pub(super) fn construct(
        &mut self,
        pointer: TypeId,
        source: &tree::Expr,
        span: Span,
    ) -> Option<Expr> {
        let ty = self.program.types.inner(pointer);
        let heap = self.heap(ty, span);
        let (method, name, arguments) = self.named_method(&heap, source)?;
        let maker = self
            .turbo
            .makers
            .get(&(method.routine, ty))
            .copied()
            .unwrap_or_else(|| self.write_maker(pointer, method.routine, name));
        self.turbo.makers.insert((method.routine, ty), maker);
        let kind = ExprKind::Call(self.turbo_call(maker, None, name, arguments, span));
        Some(Expr {
            kind,
            ty: pointer,
            span,
        })
    }

    fn write_maker(&mut self, pointer: TypeId, constructor: RoutineId, name: &Name) -> RoutineId {
        let (span, owner) = (
            self.program.routines[constructor].span,
            self.spell_type(self.program.types.inner(pointer)),
        );
        let maker = self.invent_routine(
            &if name.key == "init" {
                format!("new {owner}")
            } else {
                format!("new {owner} {}", name.text)
            },
            span,
        );
        self.copy_heading(maker, constructor, 1);
        self.program.routines[maker].result = None;
        let result = self.invent_parameter(maker, "result", pointer, Role::Result);
        let result = self.program.whole(result, span);
        let this = self.pointed_to(Expr::load(result.clone()));
        let mut body = vec![assign(
            result.clone(),
            self.new_variable(pointer, ".allocate", span),
        )];
        body.extend(
            self.class_mark(&this)
                .map(|(class, value)| assign(class, value)),
        );
        let arguments = [self.self_argument(constructor, this.clone())]
            .into_iter()
            .chain(self.passed_on(maker, 0))
            .collect();
        let call = self.plain_call(constructor, arguments, span);
        let kind = match self.program.routines[constructor].result {
            None => StmtKind::Call(call),
            Some(_) => {
                let [success, nil] = [
                    (ExprKind::Call(call), TypeId::BOOLEAN),
                    (ExprKind::Literal(Literal::Nil), TypeId::NIL),
                ]
                .map(|(kind, ty)| Expr { kind, ty, span });
                StmtKind::If(
                    vec![(success, Vec::new())],
                    vec![
                        Stmt {
                            kind: StmtKind::Dispose(this),
                            span,
                        },
                        assign(result, nil),
                    ],
                )
            }
        };
        body.push(Stmt { kind, span });
        self.program.routines[maker].body = body;
        maker
    }

    pub(super) fn finish_virtual_methods(&mut self) {
        let mut choices: BTreeMap<(RoutineId, FieldId), BTreeMap<RoutineId, Vec<i64>>> =
            BTreeMap::new();
        for object in &self.turbo.objects {
            for method in object.methods.values() {
                if let Some((chooser, (field, value))) = method.chooser.zip(object.class) {
                    choices
                        .entry((chooser, field))
                        .or_default()
                        .entry(method.routine)
                        .or_default()
                        .push(value);
                }
            }
        }
        for ((chooser, field), targets) in choices {
            let routine = &self.program.routines[chooser];
            let this = self.parameter_place(routine.parameters[0], routine.span);
            let class = self.select(this, Step::Field(field));
            self.dispatch(chooser, class, 0, targets.into_iter().collect());
        }
    }
}
