//! What the analyses decided: where each variable lives, and how each routine is called.

use super::effects::Effects;
use super::tails::Tails;
use super::{Jumps, RecordForm};
use crate::arena::Arena;
use crate::model::{CallId, FieldId, Place, Program, Role, RoutineId, Step, TypeId, VarId, Watch};
use std::collections::{BTreeSet, HashMap, HashSet};

/// The most bytes that are passed by value where a reference would do.
pub(super) const SMALL: u64 = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Home {
    /// A variable of the Rust function. Nested routines get it as a parameter.
    Local,
    /// A field of one local struct, which nested routines get in its place.
    Scope,
    /// A field of the program's struct.
    State,
    /// A field of its routine's frame, on a stack in the program's struct.
    Frame,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Mode {
    Value,
    Shared,
    Mutable,
    /// As an enum that says which variable of the program's struct is meant.
    Place,
}

/// Something of an outer routine that a routine takes as a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Capture {
    Variable(VarId),
    Scope(RoutineId),
    Frame(RoutineId),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Signature {
    /// `Shared` or `Mutable`, if it takes the program's struct.
    pub state: Option<Mode>,
    pub captures: Vec<(Capture, Mode)>,
}

/// What the routines of a class are passed as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Callable {
    #[default]
    Pointer,
    Fn,
    FnMut,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Class {
    pub callable: Callable,
    pub takes_state: bool,
}

pub(crate) struct Plan {
    pub has_state: bool,
    /// Whether that struct outlives a call from Rust.
    pub keeps_state: bool,
    /// The routine that runs whenever such a struct is made.
    pub initializer: Option<RoutineId>,
    pub homes: Arena<VarId, Home>,
    /// How each parameter is passed; `Value` for other variables.
    pub modes: Arena<VarId, Mode>,
    pub signatures: Arena<RoutineId, Signature>,
    /// Under the prototype that stands for each class.
    pub classes: Arena<RoutineId, Class>,
    /// The routines that have a frame.
    pub framed: BTreeSet<RoutineId>,
    /// The positions of the `var` arguments that are copied in, in the order of copying out.
    pub copies: HashMap<CallId, Vec<usize>>,
    /// The classes of types of which some place that is passed has no address.
    pub unaddressable: HashSet<TypeId>,
    pub jumps: Jumps,
    pub recursive: Arena<RoutineId, bool>,
    /// Whether the output can show when a routine ran.
    pub noticeable: Arena<RoutineId, bool>,
    /// Whether any statement mentions a variable.
    pub used: Arena<VarId, bool>,
    pub tails: Tails,
    records: HashMap<TypeId, RecordForm>,
}

pub(super) fn is_small(program: &Program, ty: TypeId) -> bool {
    program.types.size(ty) <= SMALL && !program.types.holds_file(ty)
}

impl Plan {
    /// The plan with everything on its top rung.
    pub(super) fn new(
        program: &Program,
        effects: &Effects,
        records: HashMap<TypeId, RecordForm>,
        jumps: Jumps,
    ) -> Self {
        let modes = program.variables.map(|id, variable| {
            let is_written = effects.anywhere.writes.contains(id);
            let is_passed = program.routines[variable.owner].class.is_some();
            let is_watched = program.watch > Watch::None && program.types.is_simple(variable.ty);
            match variable.role {
                Role::VarParameter if is_written => Mode::Mutable,
                Role::VarParameter if program.types.is_scalar(variable.ty) => Mode::Value,
                Role::VarParameter => Mode::Shared,
                Role::ValueParameter
                    if !(is_written
                        || is_passed
                        || is_small(program, variable.ty)
                        || is_watched) =>
                {
                    Mode::Shared
                }
                _ => Mode::Value,
            }
        });
        Self {
            has_state: false,
            keeps_state: false,
            initializer: None,
            homes: program.variables.map(|_, _| Home::Local),
            modes,
            signatures: program.routines.table(),
            classes: program.routines.table(),
            framed: jumps
                .identified
                .iter()
                .map(|&label| program.labels[label].owner)
                .collect(),
            copies: HashMap::new(),
            unaddressable: HashSet::new(),
            jumps,
            recursive: effects.recursive.clone(),
            noticeable: effects.noticeable.clone(),
            used: program
                .variables
                .map(|id, _| effects.anywhere.uses.contains(id)),
            tails: Tails::of(program),
            records,
        }
    }

    pub fn form(&self, program: &Program, record: TypeId) -> RecordForm {
        let form = self.records.get(&program.types.class(record));
        form.copied().unwrap_or(RecordForm::Struct)
    }

    /// Whether a field is bytes of an overlay, and not a field in Rust.
    pub fn is_overlaid(&self, program: &Program, id: FieldId) -> bool {
        let (types, field) = (&program.types, &program.types.fields[id]);
        self.form(program, field.record) == RecordForm::Overlay
            && !types.holds_file(field.ty)
            && types
                .record(field.record)
                .is_some_and(|fields| !fields.fixed.contains(&id))
    }

    /// Whether Rust can borrow a place.
    pub fn is_addressable(&self, program: &Program, place: &Place) -> bool {
        let types = &program.types;
        let root = types.class(program.variables[place.variable].ty);
        let through_place = self.modes[place.variable] == Mode::Place;
        let in_overlay = |step: &Step| {
            matches!(step, Step::Resized(_))
                || matches!(step, Step::View(view) if !types.is_untyped(view.ty))
                || matches!(step, Step::Field(f) if self.is_overlaid(program, *f))
        };
        let is_text_buffer = matches!(place.steps.last(), Some(Step::Buffer))
            && types.is_text(place.holder(program).ty);
        !(through_place && self.unaddressable.contains(&root)
            || place.steps.iter().any(in_overlay)
            || is_text_buffer)
    }

    /// How the routines that a prototype stands for are passed.
    pub fn class(&self, program: &Program, prototype: RoutineId) -> Class {
        let leader = program.routines[prototype].class;
        leader
            .map(|leader| self.classes[leader])
            .unwrap_or_default()
    }

    /// How a nested routine takes a variable that is a local or a parameter outside it.
    pub(super) fn capture_mode(&self, program: &Program, id: VarId, is_written: bool) -> Mode {
        let variable = &program.variables[id];
        match variable.role {
            _ if self.modes[id] == Mode::Place => Mode::Value,
            Role::RoutineParameter(prototype) => match self.class(program, prototype).callable {
                Callable::FnMut => Mode::Mutable,
                Callable::Pointer | Callable::Fn => Mode::Value,
            },
            _ if is_written => Mode::Mutable,
            Role::Heap | Role::Memory => Mode::Shared,
            _ if program.types.is_scalar(variable.ty) => Mode::Value,
            _ => Mode::Shared,
        }
    }
}
