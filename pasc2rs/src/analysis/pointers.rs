//! Chooses the [`PointerForm`] of each pointer type, from where its values come from.
//!
//! Every pointer starts at a `New`, a `GetMem`, an `@` or a number: its *origin*. Assignments and
//! casts carry origins along. All pointers of one type count as one, while each untyped variable
//! or field counts by itself.
//!
//! ```text
//! New(node)               ^Node stays a handle: it leads only to its own heap
//! link := @node^.next     ^PNode becomes an address: it leads to a `PNode`, wherever that is
//! b := @total; Inc(b)     ^Byte leads to bytes
//! ```

use crate::diagnostic::Diagnostics;
use crate::model::visit::Visit;
use crate::model::{
    Argument, Call, Expr, ExprKind, FieldId, Operand, Operator, Place, PointerForm, Program, Role,
    Service, Step, Stmt, StmtKind, TypeId, TypeKind, Types, VarId, layout,
};
use crate::source::Span;
use std::collections::{BTreeMap, BTreeSet};

/// Pointers that are not told apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Group {
    /// Those of a class of types.
    Typed(TypeId),
    Variable(VarId),
    Field(FieldId),
    /// The untyped ones in arrays.
    Elements,
    /// Those that have been through bytes or numbers, or are reached through another pointer.
    Stored,
    /// The operands of the expression that starts at some position.
    Operands(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    /// A whole variable on the heap of this type.
    Heap(TypeId),
    /// Any other variable of this type.
    Variable(TypeId),
    /// Bytes, which were perhaps meant for this type.
    Bytes(Option<TypeId>),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Flow {
    from: Group,
    to: Group,
    /// Whether the value arrives as it is, so that it is an address in both groups or in neither.
    is_unconverted: bool,
}

pub(crate) struct Pointers {
    /// The classes that are no handles, each with the reason.
    forms: BTreeMap<TypeId, (PointerForm, Span, &'static str)>,
}

impl Pointers {
    /// With `is_exported`, declared types have only the forms that have been released.
    pub fn of(program: &Program, is_exported: bool) -> Self {
        let mut graph = Graph::new(program, is_exported);
        program
            .bodies()
            .for_each(|(_, routine)| graph.statements(&routine.body));
        graph.solve();
        let typed = graph.addresses.keys().filter_map(|group| match *group {
            Group::Typed(class) => Some((class, graph.form(class))),
            _ => None,
        });
        Self {
            forms: typed.collect(),
        }
    }

    pub fn form(&self, types: &Types, pointer: TypeId) -> PointerForm {
        let chosen = self
            .forms
            .get(&types.class(pointer))
            .map(|&(form, ..)| form);
        chosen.unwrap_or_default().max(types.pointer_form(pointer))
    }

    pub fn chosen(&self) -> impl Iterator<Item = (TypeId, PointerForm)> {
        self.forms.iter().map(|(&class, &(form, ..))| (class, form))
    }

    pub fn explain(&self, program: &Program, fallbacks: &mut Diagnostics) {
        let types = &program.types;
        for (&class, &(form, span, reason)) in self
            .forms
            .iter()
            .filter(|(class, _)| is_declared(types, **class))
        {
            let subject = match &types.list[types.inner(class)].kind {
                TypeKind::Named(target) => format!("a pointer to `{}`", target.name),
                _ => "a pointer of this type".to_owned(),
            };
            let outcome = if form == PointerForm::Bytes {
                "leads into plain bytes"
            } else {
                "is an address"
            };
            fallbacks.note(span, format!("{subject} {outcome}: {reason}"));
        }
    }
}

/// Whether the author wrote a pointer type.
fn is_declared(types: &Types, class: TypeId) -> bool {
    types.list[class].span != Span::default()
}

/// Whether `GetMem` asks for no more than a whole variable of the pointer's type.
pub(crate) fn is_whole_variable(program: &Program, pointer: TypeId, size: &Expr) -> bool {
    let (types, target) = (&program.types, program.types.inner(pointer));
    !types.is_untyped(target)
        && program
            .ordinal(size)
            .map_or(types.index(target).is_some(), |size| {
                size <= layout::size_of(types, target)
            })
}

/// The pointer whose value is the address of a place: `p` for `p^`, also as its ancestor or in a cast.
pub(crate) fn same_pointer<'p>(types: &Types, place: &'p Place) -> Option<&'p Expr> {
    let stays = |step: &Step| match step {
        Step::Field(field) => types.is_ancestor(*field),
        _ => matches!(step, Step::Cast(_) | Step::Resized(_)),
    };
    place
        .pointer()
        .filter(|_| place.steps[1..].iter().all(stays))
}

/// A pointer as it was before it lost its type.
pub(crate) fn before_untyped<'e>(types: &Types, pointer: &'e Expr) -> &'e Expr {
    match &pointer.kind {
        ExprKind::Convert(inner)
            if types.is_untyped_pointer(pointer.ty) && types.is_pointer(inner.ty) =>
        {
            before_untyped(types, inner)
        }
        _ => pointer,
    }
}

struct Graph<'a> {
    program: &'a Program,
    is_exported: bool,
    flows: BTreeSet<Flow>,
    origins: BTreeMap<Group, BTreeMap<Origin, Span>>,
    /// The groups that hold addresses, each with the reason.
    addresses: BTreeMap<Group, (Span, &'static str)>,
    /// Each `New`, by its pointer's class. It gives bytes if that leads to bytes.
    allocations: Vec<(TypeId, Span)>,
    /// The address of a part of what the first group leads to goes to the second.
    parts: Vec<(Group, Group, Span)>,
}

impl<'a> Graph<'a> {
    fn new(program: &'a Program, is_exported: bool) -> Self {
        Self {
            program,
            is_exported,
            flows: BTreeSet::new(),
            origins: BTreeMap::new(),
            addresses: BTreeMap::new(),
            allocations: Vec::new(),
            parts: Vec::new(),
        }
    }

    fn typed(&self, pointer: TypeId) -> Option<Group> {
        let types = &self.program.types;
        let is_typed = matches!(types.kind(pointer), TypeKind::Pointer(_))
            && !types.is_untyped_pointer(pointer);
        is_typed.then(|| Group::Typed(types.class(pointer)))
    }

    /// The group of a pointer variable.
    fn group(&self, place: &Place) -> Group {
        self.typed(place.ty)
            .unwrap_or_else(|| match place.steps.last() {
                None => Group::Variable(place.variable),
                Some(Step::Field(field)) => Group::Field(*field),
                Some(Step::Index(_)) => Group::Elements,
                Some(Step::Cast(_))
                    if let holder = place.holder(self.program)
                        && self.program.types.is_pointer(holder.ty) =>
                {
                    self.group(&holder)
                }
                Some(_) => Group::Stored,
            })
    }

    fn start(&mut self, group: Group, origin: Origin, span: Span) -> bool {
        let known = self.origins.entry(group).or_default();
        !known.contains_key(&origin) && known.insert(origin, span).is_none()
    }

    fn need_address(&mut self, group: Group, span: Span, reason: &'static str) -> bool {
        !self.addresses.contains_key(&group)
            && self.addresses.insert(group, (span, reason)).is_none()
    }

    fn connect(&mut self, from: Group, to: Group) {
        let is_unconverted = !matches!((from, to), (Group::Typed(_), Group::Typed(_)));
        self.flows.extend((from != to).then_some(Flow {
            from,
            to,
            is_unconverted,
        }));
    }

    /// Notes that one variable holds the pointers of both groups.
    fn join(&mut self, one: Group, other: Group) {
        self.connect(one, other);
        self.connect(other, one);
    }

    /// Notes that the value of an expression goes to a group.
    fn flow(&mut self, value: &Expr, to: Group) {
        let (program, types) = (self.program, &self.program.types);
        let value = before_untyped(types, value);
        if let Some(from) = self.typed(value.ty) {
            return self.connect(from, to);
        }
        match &value.kind {
            ExprKind::Load(place) => self.connect(self.group(place), to),
            ExprKind::Call(call) => {
                let result = program.routines[program.heading(call.callee)].result;
                result
                    .into_iter()
                    .for_each(|result| self.connect(Group::Variable(result), to));
            }
            ExprKind::Address(place) => self.flow_of_address(place, to, value.span),
            ExprKind::Advance(pointer, _) => {
                self.flow(pointer, to);
                self.start(to, Origin::Bytes(None), value.span);
            }
            ExprKind::Allocate(_) => _ = self.start(to, Origin::Bytes(None), value.span),
            ExprKind::Convert(number) if types.is_integer(number.ty) => {
                self.connect(Group::Stored, to);
                self.start(to, Origin::Bytes(Some(number.ty)), value.span);
            }
            _ => {}
        }
    }

    fn flow_of_address(&mut self, place: &Place, to: Group, span: Span) {
        let (program, types) = (self.program, &self.program.types);
        let is_typed = matches!(to, Group::Typed(_));
        if !is_typed {
            self.need_address(to, span, "it may be the address that is taken here");
        }
        // A pointer that is reached as another type, or as none, is seen through its bytes.
        let mut named = place.clone();
        while matches!(named.steps.last(), Some(Step::Cast(_) | Step::Resized(_))) {
            named = named.holder(program);
        }
        let is_own_type =
            matches!(to, Group::Typed(class) if types.same(types.inner(class), named.ty));
        if types.is_pointer(named.ty) && !(is_own_type && self.typed(named.ty).is_some()) {
            self.join(self.group(&named), Group::Stored);
        }
        if let Some(pointer) = same_pointer(types, place) {
            match self.typed(pointer.ty) {
                Some(from) => self.flows.extend((from != to).then_some(Flow {
                    from,
                    to,
                    is_unconverted: false,
                })),
                None => self.flow(pointer, to),
            }
            return;
        }
        let is_bytes = |step: &Step| match step {
            Step::Field(field) => types.is_in_variant(*field),
            _ => matches!(step, Step::Cast(_)),
        };
        let origin = match program.variables[place.variable].role {
            Role::Setting(_) => Origin::Bytes(Some(named.ty)),
            _ if named.steps.iter().any(is_bytes) => Origin::Bytes(Some(named.ty)),
            _ => Origin::Variable(named.ty),
        };
        self.start(to, origin, span);
        let behind = place.pointer().and_then(|pointer| self.typed(pointer.ty));
        self.parts.extend(behind.map(|from| (from, to, span)));
    }

    /// Notes that a value must be an address.
    fn use_as_address(&mut self, pointer: &Expr, reason: &'static str) {
        let group = self
            .typed(pointer.ty)
            .unwrap_or(Group::Operands(pointer.span.start));
        self.flow(pointer, group);
        self.need_address(group, pointer.span, reason);
    }

    fn assigned(&mut self, target: TypeId, group: Group, value: &Expr) {
        if self.program.types.is_untyped_pointer(target) {
            self.flow(value, group);
        }
    }

    /// Notes that a variable is seen as bytes.
    fn exposed(&mut self, place: &Place) {
        if self.program.types.is_pointer(place.ty) {
            self.join(self.group(place), Group::Stored);
        }
    }

    fn solve(&mut self) {
        let types = &self.program.types;
        for (class, ty) in types
            .list
            .iter()
            .filter(|(_, ty)| ty.pointer_form == PointerForm::Bytes)
        {
            if let Some(group) = self.typed(class) {
                self.start(group, Origin::Bytes(None), ty.span);
            }
        }
        let mut trusted = BTreeSet::from_iter(
            self.flows
                .iter()
                .copied()
                .filter(|flow| self.gives_back_item(flow)),
        );
        loop {
            while self.spread(&trusted) {}
            // Where nothing of its type went in, something else comes out.
            let before = trusted.len();
            trusted.retain(|flow| {
                let mut origins = self
                    .origins
                    .get(&flow.from)
                    .into_iter()
                    .flat_map(BTreeMap::keys);
                origins.any(|&origin| {
                    origin != Origin::Bytes(None) && self.is_meant_for(flow.to, origin)
                })
            });
            if trusted.len() == before {
                return;
            }
        }
    }

    /// Whether an untyped pointer becomes one to a record, a string or an object. A container of
    /// such things gives each back as what it was, and the running program checks that.
    fn gives_back_item(&self, flow: &Flow) -> bool {
        let types = &self.program.types;
        let (Group::Typed(class), true) = (flow.to, flow.is_unconverted) else {
            return false;
        };
        let target = types.inner(class);
        types.object(target).is_some()
            || is_declared(types, class)
                && (types.record(target).is_some() || types.is_varying(target))
    }

    fn is_meant_for(&self, group: Group, origin: Origin) -> bool {
        let types = &self.program.types;
        match (group, origin) {
            (
                Group::Typed(class),
                Origin::Heap(ty) | Origin::Variable(ty) | Origin::Bytes(Some(ty)),
            ) => {
                let target = types.inner(class);
                types.stored_class(target) == types.stored_class(ty)
                    || types.are_related(target, ty)
            }
            _ => true,
        }
    }

    /// Carries everything one step further, and says whether that changed anything.
    fn spread(&mut self, trusted: &BTreeSet<Flow>) -> bool {
        let (types, mut has_grown) = (&self.program.types, false);
        for flow in self.flows.clone() {
            for (origin, span) in self.origins.get(&flow.from).cloned().unwrap_or_default() {
                if !trusted.contains(&flow) || self.is_meant_for(flow.to, origin) {
                    has_grown |= self.start(flow.to, origin, span);
                }
            }
            let backward = flow.is_unconverted.then_some((flow.to, flow.from));
            for (from, to) in [(flow.from, flow.to)].into_iter().chain(backward) {
                if let Some(&(span, _)) = self.addresses.get(&from) {
                    has_grown |= self.need_address(
                        to,
                        span,
                        "it meets a pointer that is an address because of this",
                    );
                }
            }
        }
        let mut falls = Vec::new();
        for (&group, origins) in &self.origins {
            let is_own = |origin| match (group, origin) {
                (Group::Typed(class), Origin::Heap(ty)) => {
                    types.stored_class(types.inner(class)) == ty
                }
                _ => matches!(origin, Origin::Heap(_)),
            };
            falls.extend(
                origins
                    .iter()
                    .find(|(origin, _)| !is_own(**origin))
                    .map(|(&origin, &span)| (group, origin, span)),
            );
        }
        for (group, origin, span) in falls {
            let reason = match origin {
                Origin::Heap(_) => "it may lead to this variable of another type",
                _ => "it may be the address that is taken here",
            };
            has_grown |= self.need_address(group, span, reason);
        }
        for (class, span) in self.allocations.clone() {
            if self.form(class).0 == PointerForm::Bytes {
                has_grown |= self.start(
                    Group::Typed(class),
                    Origin::Bytes(Some(types.inner(class))),
                    span,
                );
            }
        }
        for (from, to, span) in self.parts.clone() {
            if matches!(from, Group::Typed(class) if self.form(class).0 == PointerForm::Bytes) {
                has_grown |= self.start(to, Origin::Bytes(None), span);
            }
        }
        has_grown
    }

    fn form(&self, class: TypeId) -> (PointerForm, Span, &'static str) {
        let (types, group) = (&self.program.types, Group::Typed(class));
        let target = types.inner(class);
        let Some(&(span, reason)) = self.addresses.get(&group) else {
            return (PointerForm::Handle, Span::default(), "");
        };
        let mut origins = self.origins.get(&group).into_iter().flatten();
        let misfit = origins.find_map(|(&origin, &span)| match origin {
            Origin::Heap(ty) | Origin::Variable(ty) if starts_with(types, ty, target) => None,
            Origin::Heap(_) | Origin::Variable(_) => {
                Some((span, "it may lead to this variable of another type"))
            }
            Origin::Bytes(_) => Some((
                span,
                "it may lead to these bytes, which are no variable of its type",
            )),
        });
        let has_identity =
            |part| types.object(part).is_some() || matches!(types.kind(part), TypeKind::File(_));
        match misfit {
            Some((span, reason)) => (PointerForm::Bytes, span, reason),
            None if self.is_exported
                && is_declared(types, class)
                && !types.holds(target, has_identity) =>
            {
                (PointerForm::Bytes, span, reason)
            }
            None => (PointerForm::Address, span, reason),
        }
    }
}

/// Whether a variable of one type may have one of another at its very start.
fn starts_with(types: &Types, whole: TypeId, part: TypeId) -> bool {
    let first = match types.record(whole) {
        Some(fields) => fields.fixed.first().map(|&field| types.fields[field].ty),
        None => types.index(whole).map(|_| types.inner(whole)),
    };
    types.stored_class(types.machine(whole)) == types.stored_class(types.machine(part))
        || types.are_related(whole, part)
        || first.is_some_and(|first| starts_with(types, first, part))
}

impl Visit for Graph<'_> {
    fn statement(&mut self, statement: &Stmt) {
        if let StmtKind::Assign(target, value) = &statement.kind {
            self.assigned(target.ty, self.group(target), value);
        }
        self.parts_of_statement(statement);
    }

    fn expr(&mut self, expr: &Expr) {
        let (program, types, span) = (self.program, &self.program.types, expr.span);
        match (&expr.kind, self.typed(expr.ty)) {
            (ExprKind::Convert(number), Some(to)) if types.is_integer(number.ty) => {
                self.connect(Group::Stored, to);
                self.start(to, Origin::Bytes(None), span);
            }
            (ExprKind::Convert(operand), Some(to)) => self.flow(operand, to),
            (ExprKind::Convert(pointer), None)
                if types.is_integer(expr.ty) && types.is_pointer(pointer.ty) =>
            {
                self.flow(pointer, Group::Stored);
                self.need_address(Group::Stored, span, "this pointer is used as a number");
            }
            (ExprKind::Allocate(size), Some(to)) if !is_whole_variable(program, expr.ty, size) => {
                self.start(to, Origin::Bytes(None), span);
            }
            (ExprKind::New(_) | ExprKind::Allocate(_), Some(to)) => {
                self.start(
                    to,
                    Origin::Heap(types.stored_class(types.inner(expr.ty))),
                    span,
                );
                self.allocations.push((types.class(expr.ty), span));
            }
            (ExprKind::Advance(..), Some(to)) => _ = self.start(to, Origin::Bytes(None), span),
            (ExprKind::Advance(pointer, _), None) => {
                self.use_as_address(pointer, "this pointer is moved along")
            }
            (ExprKind::Binary(Operator::Compare(_), left, right), _)
                if types.is_untyped_pointer(left.ty) && types.is_untyped_pointer(right.ty) =>
            {
                [left, right]
                    .into_iter()
                    .for_each(|side| self.flow(side, Group::Operands(span.start)));
            }
            (ExprKind::Aggregate(parts), _) => {
                for (at, part) in parts.iter().enumerate() {
                    match types.record(expr.ty).map(|fields| fields.fixed[at]) {
                        Some(field) => {
                            self.assigned(types.fields[field].ty, Group::Field(field), part)
                        }
                        None => self.assigned(types.inner(expr.ty), Group::Elements, part),
                    }
                }
            }
            (ExprKind::Address(place), _) if same_pointer(types, place).is_some() => {
                // This does not follow the pointer.
                return self.parts_of_place(place);
            }
            _ => {}
        }
        self.parts_of_expr(expr);
    }

    fn place(&mut self, place: &Place) {
        let (program, types) = (self.program, &self.program.types);
        for (depth, step) in place.steps.iter().enumerate() {
            match step {
                Step::Target(pointer) if types.is_untyped_pointer(pointer.ty) => {
                    self.use_as_address(pointer, "this pointer is followed without its type");
                }

                Step::Cast(ty) => {
                    let (given, seen) = (
                        place.prefix(program, depth),
                        place.prefix(program, depth + 1),
                    );
                    match (types.is_pointer(given.ty), types.is_pointer(*ty)) {
                        (true, true) => self.join(self.group(&given), self.group(&seen)),
                        (true, false) => {
                            self.exposed(&given);
                            self.start(self.group(&given), Origin::Bytes(None), place.span);
                        }
                        (false, _) => self.exposed(&seen),
                    }
                }
                _ => {}
            }
        }
        self.parts_of_place(place);
    }

    fn call(&mut self, call: &Call) {
        let (program, types) = (self.program, &self.program.types);
        for (parameter, argument) in program.bindings(call) {
            let (ty, group) = (program.variables[parameter].ty, Group::Variable(parameter));
            match argument {
                Argument::Value(value) => self.assigned(ty, group, value),
                Argument::Var(place) if types.is_untyped_pointer(ty) => {
                    self.join(self.group(place), group)
                }
                Argument::Var(place) if types.is_untyped(ty) => self.exposed(place),
                _ => {}
            }
        }
        self.parts_of_call(call);
    }

    fn service(&mut self, service: &Service) {
        for operand in &service.operands {
            // Clearing a pointer takes it nowhere.
            if let (Operand::Bytes(place, _), false) = (operand, service.name == "fill_char") {
                self.exposed(place);
            }
        }
        self.parts_of_service(service);
    }
}
