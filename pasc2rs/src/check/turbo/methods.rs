//! Methods of objects. A method is a routine whose first parameter is `Self`.

use super::Special;
use crate::check::Checker;
use crate::check::scope::Meaning;
use crate::diagnostic::Code;
use crate::model::{
    Call, Dispatch, Expr, ExprKind, Method, MethodKind, Place, Role, RoutineId, TypeId,
};
use crate::source::Span;
use crate::syntax::tree::{self, Name};

impl Checker<'_> {
    pub(in crate::check) fn method_of(&self, place: &Place, name: &Name) -> Option<Meaning> {
        let method = self.program.types.method(place.ty, &name.key)?;
        Some(Meaning::Turbo(Special::Method(
            place.clone(),
            method.clone(),
        )))
    }

    /// Checks the heading of a method of the object type `owner`.
    pub(super) fn method(&mut self, owner: TypeId, source: &tree::Method) -> Method {
        let (name, is_constructor) = (&source.heading.name, source.heading.is_constructor);
        if source.is_virtual && is_constructor {
            self.error(None, name.span, "a constructor cannot be virtual");
        }
        let routine = self.heading(name, &source.heading, false);
        self.program
            .invent_parameter(routine, "this", owner, Role::VarParameter);
        // Where a constructor can fail, each says whether it did not.
        if is_constructor && self.mentions("fail") {
            let result =
                self.program
                    .invent_parameter(routine, "result", TypeId::BOOLEAN, Role::Result);
            self.assigned.insert(result.variable);
        }
        let full_name = format!("{}.{}", self.spell_type(owner), name.text);
        let declared = &mut self.program.routines[routine];
        declared.parameters.rotate_right(1);
        (declared.name, declared.notes) = (full_name, source.notes.clone());
        self.forward.push(routine);

        let kind = match self
            .program
            .types
            .method(owner, &name.key)
            .map(|it| it.kind)
        {
            _ if is_constructor => MethodKind::Constructor,
            _ if !source.is_virtual => MethodKind::Static,
            Some(overridden @ MethodKind::Virtual(first)) => {
                if !self.are_alike(first, routine, 1) {
                    let message = format!(
                        "`{}` must have the heading of the method that it replaces",
                        name.text
                    );
                    self.error(Code::BadArgument, name.span, message);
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

    pub(in crate::check) fn method_body(&mut self, source: &tree::Routine) {
        let (Some(owner), name) = (&source.owner, &source.heading.name) else {
            return;
        };
        let ty = self.named_type(owner);
        let method = self
            .program
            .types
            .method(ty, &name.key)
            .map(|method| method.routine);
        let Some(routine) = method.filter(|routine| self.forward.contains(routine)) else {
            if !self.program.types.is_error(ty) {
                let message = format!(
                    "`{}` declares no method `{}` that lacks a body",
                    owner.text, name.text
                );
                self.error(Code::Undeclared, name.span, message);
            }
            return;
        };
        self.forward.retain(|&other| other != routine);
        self.require_same_heading(routine, &source.heading);
        let this = self
            .program
            .whole(self.program.routines[routine].parameters[0], name.span);
        self.open_members(&this);
        self.turbo.receiver = Some(this);
        self.routine_body(routine, source, true);
        self.turbo.receiver = None;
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
                members.push((
                    &method.key,
                    Meaning::Turbo(Special::Method(this.clone(), method.clone())),
                ));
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

    pub(super) fn is_constructor(&self, routine: RoutineId) -> bool {
        let mut methods = self
            .program
            .types
            .objects
            .values()
            .flat_map(|object| &object.methods);
        methods.any(|method| method.routine == routine && method.kind == MethodKind::Constructor)
    }

    /// The method that `inherited M` or `TParent.M` names, which is never chosen at run time.
    pub(super) fn ancestral_method(
        &mut self,
        ancestor: Option<TypeId>,
        name: &Name,
    ) -> Option<(Place, Method)> {
        let types = &self.program.types;
        let found = self.turbo.receiver.clone().and_then(|this| {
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
        let call = self.turbo_call(
            method.routine,
            Some(Place { span, ..this }),
            name,
            arguments,
            span,
        );
        Call { dispatch, ..call }
    }

    /// The call that `New` or `Dispose` has as its second argument.
    pub(super) fn call_named_method(
        &mut self,
        target: &Place,
        source: &tree::Expr,
    ) -> Option<Call> {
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
            self.error(
                Code::BadProcedureArgument,
                source.span,
                "expected a constructor or a destructor of this object",
            );
        }
        None
    }

    /// `New` with a constructor.
    pub(super) fn construct(
        &mut self,
        pointer: TypeId,
        source: &tree::Expr,
        span: Span,
    ) -> Option<Expr> {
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
