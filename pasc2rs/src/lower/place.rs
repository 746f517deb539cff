//! Finds variables and their parts, and reads and writes them.

use super::Lowering;
use super::bytes::Lens;
use super::names::Key;
use super::types::default_of;
use crate::analysis::{Capture, Home, Mode, RecordForm};
use crate::library::Entry;
use crate::model::{self, Place, Role, RoutineId, Step, TypeId, VarId};
use crate::rust::Type;
use crate::rust::{Callee, Effect, Expr, LocalKind, Name, Stmt, Unary};

/// A way to a value: from a Rust place, through parts that may have no address.
#[derive(Clone)]
pub(super) struct Location {
    base: Expr,
    hops: Vec<Hop>,
    ty: TypeId,
    holding: Holding,
}

/// How the end of a way holds its value.
#[derive(Clone)]
enum Holding {
    /// As a variable does, which may know whether it is set. It has a name for messages.
    Variable(String),
    Bare,
    /// In an overlay, whose setter takes any kind of integer and checks it.
    AnyInteger,
    /// As a `char`, in the buffer of a text file.
    Character,
}

#[derive(Clone)]
pub(super) enum Hop {
    Field(Name),
    Index(Expr),
    Accessors {
        get: Accessor,
        set: Accessor,
        operands: Vec<Expr>,
    },
}

/// A method that reads or writes what has no address.
#[derive(Clone)]
pub(super) struct Accessor {
    pub callee: Callee,
    /// How the receiver is seen, if not as it is.
    pub lens: Option<Lens>,
    /// Whether it changes the receiver through that.
    pub changes: bool,
    pub effect: Effect,
}

impl<N: Into<Name>> From<N> for Accessor {
    fn from(name: N) -> Self {
        Self {
            callee: Callee::Method(name.into()),
            lens: None,
            changes: false,
            effect: Effect::MayFail,
        }
    }
}

impl Accessor {
    fn call(&self, mut operands: Vec<Expr>) -> Expr {
        if let Some(lens) = &self.lens {
            operands[0] = lens.on(operands[0].take(), self.changes);
        }
        Expr::Call(self.callee.clone(), self.effect, operands)
    }
}

impl Location {
    fn bare(base: Expr, hops: Vec<Hop>) -> Self {
        Self {
            base,
            hops,
            ty: TypeId::ERROR,
            holding: Holding::Bare,
        }
    }

    pub fn operands_mut(&mut self) -> Vec<&mut Expr> {
        let operands = self.hops.iter_mut().flat_map(|hop| match hop {
            Hop::Field(_) => &mut [],
            Hop::Index(index) => std::slice::from_mut(index),
            Hop::Accessors { operands, .. } => operands,
        });
        operands.collect()
    }

    /// The Rust place up to the first hop without an address, and the hops from there.
    fn split(self) -> (Expr, Vec<Hop>) {
        let (mut place, mut hops) = (self.base, self.hops.into_iter());
        while let Some(hop) = hops.next() {
            place = match hop {
                Hop::Field(name) => place.field(name),
                Hop::Index(index) => place.index(index),
                Hop::Accessors { .. } => return (place, [hop].into_iter().chain(hops).collect()),
            };
        }
        (place, Vec::new())
    }

    pub fn address(self) -> Expr {
        let (place, rest) = self.split();
        assert!(
            rest.is_empty(),
            "the plan borrows a place without an address"
        );
        place
    }
}

impl Lowering<'_> {
    pub(super) fn state(&self) -> Expr {
        self.function
            .state
            .clone()
            .expect("the plan gives this routine the program's struct")
    }

    pub(super) fn frames(&self, routine: RoutineId) -> Expr {
        self.state().field(self.names.of(Key::Frames(routine)))
    }

    pub(super) fn captured(&mut self, capture: Capture) -> Expr {
        match capture {
            Capture::Variable(id) => self.variable(id),
            _ => self.function.roots[&capture].clone(),
        }
    }

    /// Where a variable is. For a parameter that is passed by place, where the enum is.
    pub(super) fn variable(&mut self, id: VarId) -> Expr {
        if let Some(place) = self.function.roots.get(&Capture::Variable(id)) {
            return place.clone();
        }
        if let Some(name) = self.names.find(Key::Variable(id)) {
            self.declare_value(name, |this| this.variable_type(id));
        }
        if self.program.address_space == Some(id) {
            return self.state();
        } else if self.program.variables[id].role == Role::Fixed {
            return Expr::Path(vec![self.names.of(Key::Variable(id))]);
        }
        let owner = self.program.variables[id].owner;
        let holder = match self.plan.homes[id] {
            Home::Local => return self.add_local(id),
            Home::Scope => self.captured(Capture::Scope(owner)),
            Home::State => self.state(),
            Home::Frame => self
                .frames(owner)
                .index(self.captured(Capture::Frame(owner))),
        };
        holder.field(self.names.of(Key::Variable(id)))
    }

    fn add_local(&mut self, id: VarId) -> Expr {
        let (variable, ty) = (&self.program.variables[id], self.variable_type(id));
        assert_eq!(
            variable.owner, self.function.routine,
            "`{}` is not captured",
            variable.name
        );
        let kind = match variable.role {
            Role::Temporary => LocalKind::Temporary,
            Role::Counter => LocalKind::Bound,
            Role::Heap | Role::Memory => LocalKind::Variable(default_of(&ty)),
            _ => LocalKind::Variable(self.zero(variable.ty)),
        };
        let name = self.variable_name(id);
        let local = self.function.frame.add(&name, kind, ty);
        self.function.frame.locals[local].notes = variable.notes.clone();
        self.function
            .roots
            .insert(Capture::Variable(id), Expr::Local(local));
        Expr::Local(local)
    }

    pub(super) fn locate(&mut self, place: &Place) -> Location {
        let operands = place.steps.iter().filter_map(Step::operand);
        let operands = operands.map(|operand| self.value(operand)).collect();
        self.locate_with(place, operands)
    }

    /// Like `locate`, for what uses only a record's parts.
    pub(super) fn locate_parts(&mut self, place: &Place) -> Location {
        let mut location = self.locate(place);
        location.hops.pop_if(
            |hop| matches!(hop, Hop::Index(index) if *index == Expr::library(Entry::WholeRecord)),
        );
        location
    }

    /// Takes the indexes and pointers from `operands`, not from the place.
    pub(super) fn locate_with(&mut self, place: &Place, operands: Vec<Expr>) -> Location {
        let (types, root) = (&self.program.types, self.variable(place.variable));
        let mut ty = self.program.variables[place.variable].ty;
        let (base, mut hops) = match self.plan.modes[place.variable] {
            Mode::Place => (self.state(), vec![self.through_place(place.variable, root)]),
            _ => (root, Vec::new()),
        };
        let mut operands = operands.into_iter();
        let mut holding = match self.program.variables[place.variable].role {
            Role::Temporary | Role::Counter => Holding::Bare,
            _ => Holding::Variable(if self.is_tracked(place.ty) {
                self.spell_place(place)
            } else {
                String::new()
            }),
        };
        for (at, step) in place.steps.iter().enumerate() {
            match step {
                Step::Field(field) if self.plan.is_overlaid(self.program, *field) => {
                    let (get, set) = self.accessors(types.class(ty), &place.steps[at..]);
                    self.declare_result(get, |this| this.ty(place.ty));
                    self.declare_result(set, |_| Type::Unit);
                    hops.push(Hop::Accessors {
                        get: get.into(),
                        set: set.into(),
                        operands: operands.collect(),
                    });
                    holding = if types.is_checked_integer(place.ty) {
                        Holding::AnyInteger
                    } else {
                        Holding::Bare
                    };
                    break;
                }
                Step::Field(field) => {
                    hops.extend(self.variant_checks(ty, *field).into_iter().map(Hop::Index));
                    hops.push(Hop::Field(self.names.of(Key::Field(*field))));
                }
                Step::Index(_) if types.is_open_array(ty) => hops.extend(
                    operands
                        .next()
                        .map(|index| Hop::Index(index.through(Entry::At))),
                ),
                Step::Index(_) => hops.extend(operands.next().map(Hop::Index)),
                Step::View(view) => {
                    hops.push(self.through_view(place.variable, view, operands.next()))
                }
                Step::Resized(ty) => hops.push(self.resized(*ty)),
                Step::Cast(_) => unreachable!("`transform` has made a view of each cast"),
                Step::Target(_) => {
                    hops.extend(operands.next().map(Hop::Index));
                    let cell = self.names.find(Key::Cell(types.class(ty)));
                    hops.extend(cell.map(|_| Hop::Field(Name::Known("value"))));
                }
                Step::Buffer if types.is_text(ty) => {
                    holding = Holding::Character;
                    hops.push(Hop::Accessors {
                        get: Entry::Buffer.into(),
                        set: Entry::SetBuffer.into(),
                        operands: Vec::new(),
                    });
                }
                Step::Buffer => hops.push(Hop::Field(Entry::Component.into())),
            }
            ty = step.part_of(types, ty);
        }
        if matches!(place.steps[..], [Step::Target(_)])
            && self.plan.form(self.program, place.ty) == RecordForm::Watched
        {
            hops.push(Hop::Index(Expr::library(Entry::WholeRecord)));
        }
        Location {
            base,
            hops,
            ty: place.ty,
            holding,
        }
    }

    pub(super) fn borrow(&mut self, place: &Place, mutable: bool) -> Expr {
        self.locate(place).address().borrow(mutable)
    }

    /// A value that is only looked at. It is for `sequence` to say whether it is copied.
    pub(super) fn lend(&mut self, place: &Place) -> Expr {
        let location = self.locate(place);
        self.lend_located(location, place)
    }

    pub(super) fn lend_located(&mut self, location: Location, place: &Place) -> Expr {
        let needs_clone = !self.is_copy(place.ty);
        let value =
            match self.plan.is_addressable(self.program, place) && !self.is_tracked(place.ty) {
                true => location.address(),
                false => self.load(location, place.ty),
            };
        value.unary(Unary::Lend { needs_clone })
    }

    pub(super) fn load(&mut self, location: Location, ty: TypeId) -> Expr {
        let (holding, value) = (location.holding.clone(), self.fetch(location, ty));
        match holding {
            Holding::Variable(name) => self.untracked(value, ty, Some(&name)),
            Holding::Character => self.coded(value, ty),
            Holding::Bare | Holding::AnyInteger => value,
        }
    }

    /// What a variable there would hold, even if that is no value.
    pub(super) fn load_stored(&mut self, location: Location, ty: TypeId) -> Expr {
        if matches!(location.holding, Holding::Variable(_)) {
            return self.fetch(location, ty);
        }
        let value = self.load(location, ty);
        self.tracked(value, ty)
    }

    /// An expression in the type that a location takes.
    pub(super) fn value_for(&mut self, location: &Location, value: &model::Expr) -> Expr {
        match location.holding {
            Holding::AnyInteger => self.value(value),
            _ => self.value_as(value, location.ty),
        }
    }

    pub(super) fn store(&mut self, location: Location, value: Expr) -> Vec<Stmt> {
        let value = match location.holding {
            Holding::Variable(_) => self.tracked(value, location.ty),
            Holding::Character if self.is_coded(location.ty) => value.through(Entry::CharGet),
            _ => value,
        };
        self.put(location, value)
    }

    pub(super) fn store_stored(&mut self, location: Location, value: Expr) -> Vec<Stmt> {
        if matches!(location.holding, Holding::Variable(_)) {
            return self.put(location, value);
        }
        let value = self.untracked(value, location.ty, None);
        self.store(location, value)
    }

    fn fetch(&mut self, location: Location, ty: TypeId) -> Expr {
        let (place, mut hops) = location.split();
        if hops.is_empty() {
            return self.read(place, !self.is_copy(ty));
        }
        let Hop::Accessors {
            get, mut operands, ..
        } = hops.remove(0)
        else {
            unreachable!("a location is split at its accessors");
        };
        operands.insert(0, place.borrow(false));
        let value = self.access(&get, operands);
        if hops.is_empty() {
            return value;
        }
        // The indexes come first, since they may change what is copied.
        let ty_of_whole = self.typer().type_of(&value);
        let mut rest = Location::bare(self.function.frame.temporary("whole", ty_of_whole), hops);
        let (mut before, mut value) = (Vec::new(), value);
        if let Expr::Call(.., operands) = &mut value {
            operands
                .iter_mut()
                .flat_map(Expr::evaluated_mut)
                .for_each(|part| self.pin(part, &mut before));
        }
        self.pin_location(&mut rest, &mut before);
        before.push(Stmt::Assign(rest.base.clone(), value));
        self.fetch(rest, ty).after(before)
    }

    fn access(&mut self, accessor: &Accessor, mut operands: Vec<Expr>) -> Expr {
        let before = self.sequence(&mut operands, accessor.lens.is_none());
        accessor.call(operands).after(before)
    }

    pub(super) fn pin_location(&mut self, location: &mut Location, before: &mut Vec<Stmt>) {
        for operand in location.operands_mut() {
            self.pin(operand, before);
        }
    }

    fn put(&mut self, mut location: Location, mut value: Expr) -> Vec<Stmt> {
        let mut list = Vec::new();
        let inner_hops = &location.hops[..location.hops.len().saturating_sub(1)];
        if inner_hops
            .iter()
            .any(|hop| matches!(hop, Hop::Accessors { .. }))
        {
            self.pin_location(&mut location, &mut list);
            self.pin(&mut value, &mut list);
        }
        let setter = location
            .hops
            .pop_if(|hop| matches!(hop, Hop::Accessors { .. }));
        list.extend(self.modify(location, |lowering, place| match setter {
            Some(Hop::Accessors { set, operands, .. }) => {
                let operands = [place.borrow(true)]
                    .into_iter()
                    .chain(operands)
                    .chain([value]);
                vec![Stmt::Do(lowering.access(&set, operands.collect()))]
            }
            _ => lowering.assign(place, value),
        }));
        list
    }

    /// Changes a value where it is, or in a copy that is then put back. In that case its indexes
    /// must be pinned, and `change` must have no other effect.
    pub(super) fn modify(
        &mut self,
        location: Location,
        change: impl FnOnce(&mut Self, Expr) -> Vec<Stmt>,
    ) -> Vec<Stmt> {
        let (mut place, mut hops) = location.split();
        let (mut before, mut after) = (Vec::new(), Vec::new());
        while !hops.is_empty() {
            let Hop::Accessors { get, set, operands } = hops.remove(0) else {
                unreachable!("a location is split at its accessors");
            };

            let call = |accessor: Accessor, mutable, last: Option<Expr>| {
                let operands = [place.clone().borrow(mutable)]
                    .into_iter()
                    .chain(operands.clone())
                    .chain(last);
                accessor.call(operands.collect())
            };
            let whole = self.bind("whole", call(get, false, None), &mut before);
            after.insert(0, Stmt::Do(call(set, true, Some(whole.clone()))));
            (place, hops) = Location::bare(whole, hops).split();
        }
        [before, change(self, place), after].concat()
    }
}
