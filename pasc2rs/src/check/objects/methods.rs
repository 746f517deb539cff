//! Methods of objects. A method is a routine whose first parameter is `Self`.

use crate::check::Checker;
use crate::check::names::mentions;
use crate::check::routines::procedural::are_alike;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Call, Dispatch, Expr, ExprKind, Method, MethodKind, Place, Role, RoutineId, TypeId, Types,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

impl Checker<'_> {
    /// Checks the heading of a method of the object type `owner`.
    pub fn method(&mut self, owner: TypeId, source: &tree::Method) -> Method {
        let (name, is_constructor) = (&source.heading.name, source.heading.is_constructor);
        if source.is_virtual && is_constructor {
            self.report
                .error(None, name.span, "a constructor cannot be virtual");
        }
        let routine = self.heading(name, &source.heading, false);
        self.program
            .invent_parameter(routine, "this", owner, Role::VarParameter);
        // Where a constructor can fail, each says whether it did not.
        if is_constructor && mentions(self.report.source(), "fail") {
            let result =
                self.program
                    .invent_parameter(routine, "result", TypeId::BOOLEAN, Role::Result);
            self.changes.note_result_set(result.variable);
        }
        let full_name = format!("{}.{}", self.spell_type(owner), name.text);
        let declared = &mut self.program.routines[routine];
        declared.parameters.rotate_right(1);
        (declared.name, declared.notes) = (full_name, source.notes.clone());
        self.headings.await_body(routine);

        let kind = match self
            .program
            .types
            .method(owner, &name.key)
            .map(|it| it.kind)
        {
            _ if is_constructor => MethodKind::Constructor,
            _ if !source.is_virtual => MethodKind::Static,
            Some(overridden @ MethodKind::Virtual(first)) => {
                if !are_alike(&self.program, first, routine, 1) {
                    let message = format!(
                        "`{}` must have the heading of the method that it replaces",
                        name.text
                    );
                    self.report.error(Code::BadArgument, name.span, message);
                }
                overridden
            }
            _ => MethodKind::Virtual(routine),
        };
        Method {
            key: name.key.clone(),
            routine,
            kind,
        }
    }

    pub fn method_body(&mut self, source: &tree::Routine) {
        let (Some(owner), name) = (&source.owner, &source.heading.name) else {
            return;
        };
        let ty = self.named_type(owner);
        let method = self
            .program
            .types
            .method(ty, &name.key)
            .map(|method| method.routine);
        let Some(routine) = method.filter(|routine| self.headings.lacks_body(*routine)) else {
            if !self.program.types.is_error(ty) {
                let message = format!(
                    "`{}` declares no method `{}` that lacks a body",
                    owner.text, name.text
                );
                self.report.error(Code::Undeclared, name.span, message);
            }
            return;
        };
        self.headings.note_body(routine);
        self.require_same_heading(routine, &source.heading);
        let this = self
            .program
            .whole(self.program.routines[routine].parameters[0], name.span);
        self.open_members(&this);
        self.scopes.set_receiver(Some(this));
        self.routine_body(routine, source, true);
        self.scopes.set_receiver(None);
        self.scopes.close();
    }

    /// Opens a scope with `Self`, and the fields and methods of that.
    fn open_members(&mut self, this: &Place) {
        let (types, mut members) = (&self.program.types, Vec::new());
        for object in Vec::from_iter(types.lineage(this.ty)).into_iter().rev() {
            for &field in &object.fields {
                members.push((
                    &types.fields[field].name[..],
                    Meaning::Field(this.clone(), field),
                ));
            }
            for method in &object.methods {
                members.push((&method.key, Meaning::Method(this.clone(), method.clone())));
            }
        }
        members.push(("self", Meaning::Variable(this.variable)));
        self.scopes.open();
        for (text, meaning) in members {
            self.scopes.insert(
                &Name::new(text, Span::default(), self.rules.significant),
                meaning,
            );
        }
    }

    /// The method that `inherited M` or `TParent.M` names, which is never chosen at run time.
    pub fn ancestral_method(
        &mut self,
        ancestor: Option<TypeId>,
        name: &Name,
    ) -> Option<(Place, Method)> {
        let types = &self.program.types;
        let found = self.scopes.receiver().cloned().and_then(|this| {
            let ancestor = ancestor.or(types.object(this.ty)?.parent)?;
            let method = types
                .method(ancestor, &name.key)
                .filter(|_| types.are_related(ancestor, this.ty))?;
            Some((
                Place {
                    span: name.span,
                    ..this
                },
                Method {
                    kind: MethodKind::Static,
                    ..method.clone()
                },
            ))
        });
        if found.is_none() {
            self.report.error(
                Code::Undeclared,
                name.span,
                format!("there is no ancestor with a method `{}` here", name.text),
            );
        }
        found
    }

    pub fn call_method(
        &mut self,
        (this, method): (Place, Method),
        name: &Name,
        arguments: &[tree::Argument],
        span: Span,
    ) -> Call {
        let dispatch = match method.kind {
            MethodKind::Static => Dispatch::Direct,
            MethodKind::Constructor => Dispatch::Constructor,
            MethodKind::Virtual(_) => Dispatch::Virtual,
        };
        let call = self.open_call(
            method.routine,
            Some(Place { span, ..this }),
            name,
            arguments,
            span,
        );
        Call { dispatch, ..call }
    }

    /// The call that `New` or `Dispose` has as its second argument.
    pub fn call_named_method(&mut self, target: &Place, source: &tree::Expr) -> Option<Call> {
        let named = match &source.kind {
            tree::ExprKind::Name(name) => Some((name, &[][..])),
            tree::ExprKind::Call(name, arguments) => Some((name, &arguments[..])),
            _ => None,
        };
        if let Some((name, arguments)) = named
            && let Some(method) = self.program.types.method(target.ty, &name.key).cloned()
        {
            return Some(self.call_method((target.clone(), method), name, arguments, source.span));
        } else if !self.program.types.is_error(target.ty) {
            self.report.error(
                Code::BadProcedureArgument,
                source.span,
                "expected a constructor or a destructor of this object",
            );
        }
        None
    }

    /// `New` with a constructor.
    pub fn construct(&mut self, pointer: TypeId, source: &tree::Expr, span: Span) -> Option<Expr> {
        let heap = self.heap(self.program.types.inner(pointer), span);
        let mut call = self.call_named_method(&heap, source)?;
        call.arguments.remove(0);
        Some(
            ExprKind::Call(Call {
                dispatch: Dispatch::New(pointer),
                span,
                ..call
            })
            .typed(pointer, span),
        )
    }
}

pub(crate) fn method_of(types: &Types, place: &Place, name: &Name) -> Option<Meaning> {
    let method = types.method(place.ty, &name.key)?;
    Some(Meaning::Method(place.clone(), method.clone()))
}

pub(crate) fn is_constructor(types: &Types, routine: RoutineId) -> bool {
    let mut methods = types.objects.values().flat_map(|object| &object.methods);
    methods.any(|method| method.routine == routine && method.kind == MethodKind::Constructor)
}
