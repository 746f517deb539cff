//! What Turbo Pascal adds: units, strings, objects, procedural types, addresses and its library.

mod arguments;
mod bytes;
mod characters;
mod constants;
mod expression;
mod files;
mod folding;
mod hardware;
mod headings;
mod intrinsics;
mod library;
mod methods;
mod objects;
mod pchar;
mod pointers;
mod procedural;
mod statement;
mod tables;
mod types;
mod units;

use crate::Options;
use crate::model::{Method, Place, RoutineId, TypeId, VarId};
use crate::syntax::tree;
use std::collections::{HashMap, HashSet};

/// What a name can mean beside a declaration.
#[derive(Clone, Debug)]
pub(super) enum Special {
    /// A routine with rules of its own, by its key.
    Intrinsic(&'static str),
    Routine(&'static tables::Entry),

    Method(Place, Method),
    /// What only a PC has, and a phrase that says what it is.
    Hardware(&'static str),
}

impl Special {
    pub fn describe(&self) -> &'static str {
        match self {
            Self::Intrinsic(_) | Self::Routine(_) => "a standard routine",

            Self::Method(..) => "a method",
            Self::Hardware(what) => what,
        }
    }
}

#[derive(Default)]
pub(super) struct State {
    /// Whether a unit is missing, so that unknown names are its.
    pub lacks_unit: bool,
    /// The units that were named, and are not converted.
    screen_units: Vec<tree::Name>,
    /// Whether the current routine will be replaced, so that its errors do not matter.
    pub is_trying: bool,
    replaces_hardware: bool,

    replaced: HashSet<RoutineId>,
    /// The names of the types that some pointer type leads to.
    pointed: HashSet<String>,
    /// The `const` parameters, and the constants that are kept in variables.
    unchangeable: HashSet<VarId>,
    /// What each routine's first heading says, which a later one must repeat.
    headings: HashMap<RoutineId, headings::Outline>,
    /// The `Self` of the method that is being checked.
    receiver: Option<Place>,
    /// The procedural types, no two of which have the same heading.
    routine_types: Vec<TypeId>,
    /// The variables of the standard units, by the function that reads each.
    settings: HashMap<&'static str, VarId>,
}

impl State {
    pub fn new(tree: &tree::Program, options: &Options) -> Self {
        Self {
            pointed: tree.pointed.clone(),
            replaces_hardware: options.replaces_hardware,

            ..Self::default()
        }
    }
}
