//! Finds the parameters and local variables that need an address.
//!
//! A global variable can have one where it is. A local one must move to a heap, and a `var`
//! parameter must become a pointer, which asks the same of each of its arguments.
//!
//! ```text
//! p := @x            `x` needs one, since the author takes it
//! Swap(a[i], a[j])   so do untyped parameters that may overlap: Rust cannot lend `a` twice
//! Dog(animal).Bark   and so does a parameter that is more than its type says
//! ```

use super::aliases::{self, Aliases};
use super::effects::{Effects, Touch, Variables};
use super::pointers::Pointers;
use super::range::Ranges;
use crate::Options;
use crate::model::visit::Visit;
use crate::model::{
    Argument, Call, Expr, ExprKind, Operand, Place, PointerForm, Program, Role, Service, Step,
    TypeId, VarId, layout,
};
use crate::source::Span;
use petgraph::algo::has_path_connecting;
use petgraph::graphmap::DiGraphMap;
use std::collections::BTreeMap;

/// The most bytes that are copied around a call, where Rust cannot lend them.
const LARGEST_COPY: u64 = 256;

#[derive(Clone, Copy)]
pub(crate) struct Need {
    pub span: Span,
    pub reason: &'static str,
    /// Whether it comes from an `@`, and not from how Rust borrows.
    pub is_explicit: bool,
}

/// The variables that need an address and have none yet. Global ones are among them only where
/// their fields were released as pointers.
pub(crate) fn needs(
    program: &Program,
    pointers: &Pointers,
    options: &Options,
    written: &[Span],
) -> BTreeMap<VarId, Need> {
    let (effects, calls) = (Effects::of(program), aliases::calls(program));
    let mut search = Search {
        program,
        pointers,
        options,
        written,
        aliases: Aliases::of(program, &calls),
        effects: &effects,
        given_parts: Variables::default(),
        followed: Variables::default(),
        addressed: Variables::default(),
        needs: BTreeMap::new(),
    };
    for (parameter, place) in calls.iter().flat_map(|call| program.lent(call)) {
        if !search.is_whole_variable(place) {
            search.given_parts.insert(parameter);
        }
    }
    program
        .bodies()
        .for_each(|(_, routine)| search.statements(&routine.body));
    calls.iter().for_each(|call| search.arguments(call));
    for (_, routine) in program.bodies().filter(|(_, routine)| routine.is_external) {
        for &id in routine
            .parameters
            .iter()
            .filter(|&&id| program.types.is_untyped(program.variables[id].ty))
        {
            search.imply(
                id,
                program.variables[id].span,
                "Rust is given a copy of its bytes",
            );
        }
    }
    // Any other need may break a ring.
    if search.needs.is_empty() {
        search.rings(&calls);
    }
    while search.pass_on(&calls) {}
    search.needs
}

struct Search<'a> {
    program: &'a Program,
    pointers: &'a Pointers,
    options: &'a Options,
    /// Where the author wrote `@`.
    written: &'a [Span],
    aliases: Aliases,
    effects: &'a Effects<'a>,
    /// The parameters whose argument may be only a part of a variable.
    given_parts: Variables,
    /// The heaps that stand for whatever an address leads to.
    followed: Variables,
    /// What an address may lead to.
    addressed: Variables,
    needs: BTreeMap<VarId, Need>,
}

impl Search<'_> {
    /// Says whether that is news.
    fn require(&mut self, id: VarId, need: Need) -> bool {
        let variable = &self.program.variables[id];
        let must_move = match variable.role {
            Role::Declared if variable.owner.is_main() => {
                need.is_explicit && self.options.exports(self.program.form)
            }
            Role::Declared | Role::ValueParameter | Role::VarParameter | Role::Result => true,
            _ => false,
        };
        let is_known = self
            .needs
            .get(&id)
            .is_some_and(|known| known.is_explicit >= need.is_explicit);
        must_move && !is_known && {
            self.needs.insert(id, need);
            true
        }
    }

    fn imply(&mut self, id: VarId, span: Span, reason: &'static str) {
        self.require(
            id,
            Need {
                span,
                reason,
                is_explicit: false,
            },
        );
    }

    /// A cast can make a `var` parameter a part of one of its own type. An enum of such places would
    /// have to hold itself.
    fn rings(&mut self, calls: &[&Call]) {
        let (program, mut parts) = (self.program, DiGraphMap::<TypeId, ()>::new());
        let class = |id: VarId| program.types.class(program.variables[id].ty);
        let mut casts = Vec::new();
        for (parameter, place) in calls.iter().flat_map(|call| program.lent(call)) {
            let is_typed = |id: VarId| !program.types.is_untyped(program.variables[id].ty);
            if program.variables[place.variable].role == Role::VarParameter
                && is_typed(parameter)
                && is_typed(place.variable)
            {
                parts.add_edge(class(place.variable), class(parameter), ());
                if (place.steps.iter()).any(|step| matches!(step, Step::Cast(_))) {
                    casts.push((parameter, place));
                }
            }
        }
        for (parameter, place) in casts {
            if has_path_connecting(&parts, class(parameter), class(place.variable), None) {
                let reason = "this cast leads back to the type that it starts from";
                self.imply(parameter, place.span, reason);
            }
        }
    }

    fn pass_on(&mut self, calls: &[&Call]) -> bool {
        let (program, mut has_grown) = (self.program, false);
        for (parameter, place) in calls.iter().flat_map(|call| program.lent(call)) {
            let span = place.span;
            if let Some(&need) = self.needs.get(&parameter) {
                has_grown |= self.require(
                    place.variable,
                    Need {
                        span,
                        reason: "what it is passed to here needs its address",
                        ..need
                    },
                );
            }
            // What is only a pointer and a length cannot be lent as a slice.
            if program.types.is_conformant(place.ty)
                && program.types.is_conformant(program.variables[parameter].ty)
                && self.needs.contains_key(&place.variable)
            {
                let reason = "this argument is known only by its address";
                has_grown |= self.require(
                    parameter,
                    Need {
                        span,
                        reason,
                        is_explicit: false,
                    },
                );
            }
        }
        has_grown
    }

    fn form(&self, place: &Place) -> PointerForm {
        let form = |pointer: &Expr| self.pointers.form(&self.program.types, pointer.ty);
        place.pointer().map(form).unwrap_or_default()
    }

    fn is_whole_variable(&self, place: &Place) -> bool {
        place.steps.len() == usize::from(place.pointer().is_some())
            && self.form(place) == PointerForm::Handle
            && self.program.variables[place.variable].role != Role::VarParameter
    }

    fn size(&self, ty: crate::model::TypeId) -> i64 {
        layout::size_of(&self.program.types, ty)
    }

    /// Whether a cast makes more of a variable than is there.
    fn is_oversized(&self, place: &Place) -> bool {
        let (types, root) = (
            &self.program.types,
            self.program.variables[place.variable].ty,
        );
        !types.is_conformant(root)
            && place.steps.iter().any(|step| {
                matches!(step, Step::Cast(ty) if self.size(*ty) > self.size(root) && !types.is_varying(*ty) || types.are_related(*ty, root))
            })
    }

    /// Notes that so many bytes are used from a place on. Past a parameter, they are its caller's.
    fn reaches(&mut self, place: &Place, count: Option<i64>) {
        let (types, root) = (
            &self.program.types,
            self.program.variables[place.variable].ty,
        );
        let has_own_end = types.is_untyped(root)
            || types.index(root).is_some()
            || place
                .steps
                .iter()
                .any(|step| matches!(step, Step::Index(_)));
        if self.given_parts.contains(place.variable)
            && !has_own_end
            && count.is_none_or(|count| count > self.size(root))
        {
            self.imply(
                place.variable,
                place.span,
                "this may reach past it, into the rest of its caller's variable",
            );
        }
    }

    /// The variables that may be behind some others.
    fn behind(&self, variables: &Variables) -> Variables {
        let mut all = self.aliases.of_all(variables);
        if all.meets(&self.followed) {
            all.add(&self.addressed);
        }
        all
    }

    /// What a call touches other than through its arguments. The program may end inside it.
    fn touched_by(&self, call: &Call) -> Touch {
        let free = &self.effects.free[self.program.heading(call.callee)];
        let mut uses = free.uses.clone();
        self.program
            .exit_chain
            .iter()
            .for_each(|&chain| uses.add(&self.effects.free[chain].uses));
        Touch {
            uses: self.behind(&uses),
            writes: self.behind(&free.writes),
        }
    }

    fn arguments(&mut self, call: &Call) {
        let (program, types) = (self.program, &self.program.types);
        let is_external = program.routines[program.heading(call.callee)].is_external;
        for (parameter, place) in program.lent(call) {
            // It is about to be behind a pointer, and is looked at again then.
            if self.needs.contains_key(&place.variable) {
                continue;
            }
            let (formal, root) = (
                program.variables[parameter].ty,
                program.variables[place.variable].ty,
            );
            let reason = if types.is_untyped(formal) {
                // The size of an untyped argument tends to be the one after it.
                let sizes = call.arguments.iter().filter_map(|argument| match argument {
                    Argument::Value(value) if types.is_integer(value.ty) => {
                        Some(program.ordinal(value))
                    }
                    _ => None,
                });
                self.reaches(
                    place,
                    sizes.map(|size| size.unwrap_or(i64::MAX)).min().or(Some(0)),
                );
                self.untyped_conflict(call, parameter, place)
            } else if types.is_untyped(root) && place.pointer().is_none() {
                self.imply(
                    place.variable,
                    place.span,
                    "a part of it is passed on with a type",
                );
                None
            } else if self.is_oversized(place)
                || self.form(place) == PointerForm::Bytes && types.size(place.ty) > LARGEST_COPY
            {
                Some("this argument is only bytes, and too many to copy")
            } else if types.object(formal).is_some()
                && self.form(place) != PointerForm::Handle
                && self.is_reached(call, parameter, place)
            {
                Some("this object is behind an address, which the routine may follow too")
            } else {
                None
            };
            if let Some(reason) = reason.filter(|_| !is_external) {
                self.imply(parameter, place.span, reason);
            }
        }
    }

    /// Whether a call reaches an argument in another way too, and one of the two writes.
    fn is_reached(&self, call: &Call, parameter: VarId, place: &Place) -> bool {
        let writes = |parameter| self.effects.anywhere.writes.contains(parameter);
        let behind = |place: &Place| self.behind(&Variables::from_iter([place.variable]));
        let (own, mut others) = (behind(place), self.program.lent(call));
        own.meets(self.touched_by(call).barred(writes(parameter)))
            || others.any(|(other, place)| {
                other != parameter
                    && (writes(parameter) || writes(other))
                    && own.meets(&behind(place))
            })
    }

    /// Why an untyped argument can be neither lent nor copied.
    fn untyped_conflict(
        &self,
        call: &Call,
        parameter: VarId,
        place: &Place,
    ) -> Option<&'static str> {
        let (program, variable) = (self.program, &self.program.variables[place.variable]);
        let free = &self.effects.free[program.heading(call.callee)];
        let is_global = |id: VarId| program.variables[id].owner.is_main();
        let is_large = program.types.size(variable.ty) > LARGEST_COPY
            && !program.types.is_untyped(variable.ty);
        let is_shared = is_global(place.variable)
            && self
                .effects
                .free
                .iter()
                .any(|(_, other)| other.uses.contains(place.variable));
        let needs_state = || {
            free.barred(self.effects.anywhere.writes.contains(parameter))
                .iter()
                .any(is_global)
        };
        if self.options.bottom_rungs {
            Some("every bottom rung was asked for")
        } else if self.form(place) != PointerForm::Handle {
            Some("this argument is known only by its address")
        } else if self.is_reached(call, parameter, place) {
            Some("the routine may reach this argument in another way too")
        } else if program.types.is_untyped(variable.ty)
            && !place.steps.is_empty()
            && self.effects.recursive[variable.owner]
        {
            Some("each level of this recursion would lend a part of a part")
        } else if is_large && is_shared && needs_state() {
            Some("this argument cannot be borrowed during the call, nor cheaply copied")
        } else {
            None
        }
    }
}

impl Visit for Search<'_> {
    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Address(place) => {
                self.addressed.add(&self.aliases.of_one(place.variable));
                let is_explicit = self.written.contains(&expr.span);
                self.require(
                    place.variable,
                    Need {
                        span: expr.span,
                        reason: "its address is taken here",
                        is_explicit,
                    },
                );
            }
            ExprKind::New(heap) => self.addressed.insert(heap.variable),
            ExprKind::Allocate(_) => {
                let target = self
                    .program
                    .types
                    .stored_class(self.program.types.inner(expr.ty));
                self.program
                    .heaps
                    .get(&target)
                    .into_iter()
                    .for_each(|&heap| self.addressed.insert(heap));
            }
            _ => {}
        }
        self.parts_of_expr(expr);
    }

    fn place(&mut self, place: &Place) {
        let (types, variable) = (&self.program.types, &self.program.variables[place.variable]);
        if self.form(place) != PointerForm::Handle {
            self.followed.insert(place.variable);
            self.addressed.insert(place.variable);
        }
        let may_be_more =
            self.given_parts.contains(place.variable) || types.object(variable.ty).is_some();
        if variable.role == Role::VarParameter
            && may_be_more
            && !types.is_untyped(variable.ty)
            && self.is_oversized(place)
        {
            let reason = match types.object(variable.ty) {
                Some(_) => "it may be a descendant, which is needed here",
                None => "it is used as more than its type here",
            };
            self.imply(place.variable, place.span, reason);
        }
        self.parts_of_place(place);
    }

    fn service(&mut self, service: &Service) {
        for operand in &service.operands {
            if let Operand::Bytes(place, _) = operand {
                self.reaches(place, most_bytes(self.program, service));
            }
        }
        self.parts_of_service(service);
    }
}

/// The greatest count that a routine on bytes may be given. A file's records are taken for bytes.
pub(crate) fn most_bytes(program: &Program, service: &Service) -> Option<i64> {
    let last = service
        .operands
        .iter()
        .rposition(|operand| matches!(operand, Operand::Bytes(..)))?;
    match service.operands.get(last + 1)? {
        Operand::Value(count) | Operand::As(count, _) => Some(Ranges::new(program).of(count).high),
        _ => None,
    }
}
