//! The checked program and its plan, to the Rust tree. One construct a file; nothing here fails.

mod boundary;
mod bytes;
mod call;
mod case;
mod code_page;
mod constant;
mod conversion;
mod declaration;
mod expression;
mod for_loop;
mod integer;
mod jump;
mod membership;
mod names;
mod order;
mod overlay;
mod passing;
mod place;
mod place_enum;
mod pointer;
mod real;
mod routine;
mod service;
mod set;
mod standard;
mod state;
mod statement;
mod string;
mod tagged;
mod types;
mod typing;
mod watch;
mod write;

use crate::analysis::range::Ranges;
use crate::analysis::{Capture, Plan};
use crate::library::Entry;
use crate::model::{Form, LabelId, Program, RoutineId, TypeId};
use crate::rust::{self, Declarations, Expr, Frame, Target};
use crate::source::Source;
use crate::{Options, Shape};
use std::collections::{BTreeMap, HashMap};

pub(crate) fn lower(
    program: &Program,
    plan: &Plan,
    source: &Source,
    options: &Options,
) -> rust::File {
    let mut lowering = Lowering {
        program,
        plan,
        source,
        options,
        ranges: Ranges::new(program),
        names: names::Names::new(program, plan, options),
        declarations: Declarations::default(),
        places: BTreeMap::new(),
        accessors: BTreeMap::new(),
        externals: Vec::new(),
        reads_arguments: false,
        function: Context::new(RoutineId::main()),
    };
    lowering.declare_program();
    let (mut functions, mut methods) = lowering.routines();
    if options.is_embedded() {
        let exported = program
            .exports
            .iter()
            .map(|&export| lowering.export(export));
        if plan.keeps_state {
            &mut methods
        } else {
            &mut functions
        }
        .extend(exported);
    }
    lowering.select_page(&mut functions);
    lowering.select_page(&mut methods);
    let state = lowering.state_struct();
    let mut frames = lowering.frame_structs();
    frames.extend(lowering.jump_enum());
    let (place_enums, place_access) = lowering.place_enums();
    let classes = program
        .types
        .list
        .ids()
        .filter(|&ty| program.types.class(ty) == ty);
    let tagged = classes
        .filter_map(|record| lowering.tagged(record))
        .collect();
    let is_library = options.shape == Shape::Library;
    let shows_types = options.is_embedded() && program.form == Form::Declarations;
    let mut items: Vec<_> = (lowering.page_item().into_iter())
        .chain(lowering.declarations())
        .map(|item| item.with_visibility(shows_types))
        .collect();
    let of_state = |item| rust::Item {
        is_state: true,
        ..item
    };
    items.extend(
        frames
            .into_iter()
            .chain(place_enums)
            .chain(state)
            .chain(lowering.region_items())
            .map(of_state),
    );
    items.extend(functions);
    items.extend(
        lowering
            .state_impls(methods)
            .into_iter()
            .chain(place_access)
            .map(of_state),
    );
    match options.shape {
        Shape::Program => items.push(lowering.main()),
        Shape::Library => items = items.into_iter().map(rust::Item::public).collect(),
        _ if program.form == Form::Program => items.extend(lowering.export_program()),
        _ => {}
    }
    let main = &program.routines[RoutineId::main()];
    rust::File {
        placement: lowering.placement(),
        notes: main.notes.clone(),
        items,
        modules: Vec::new(),
        closing: main.closing.clone(),
        state: plan.has_state.then(|| lowering.names.of(names::Key::State)),
        symbols: lowering.names.symbols,
        declarations: lowering.declarations,
        is_library,
        prelude: program.conventions.prelude,
        units: program.units.clone(),
        externals: lowering.externals,
        tagged,
        replaced: Vec::new(),
    }
}

/// The entry of the library that the model names by its path.
fn resolve(program: &Program, path: &str) -> Entry {
    program
        .conventions
        .prelude
        .find(path)
        .unwrap_or_else(|| panic!("`{path}` is not in the library's table"))
}

struct Lowering<'a> {
    program: &'a Program,
    plan: &'a Plan,
    source: &'a Source,
    options: &'a Options,
    ranges: Ranges<'a>,
    names: names::Names,
    declarations: Declarations,
    /// The enum of places for each class of types, as far as calls have needed it.
    places: BTreeMap<TypeId, place_enum::PlaceEnum>,
    /// The accessors of each overlay, as far as statements have needed them.
    accessors: BTreeMap<TypeId, Vec<overlay::Accessor>>,
    externals: Vec<rust::External>,
    /// Whether a statement so far looks at the command line.
    reads_arguments: bool,
    function: Context,
}

/// The Rust function that is being written.
struct Context {
    routine: RoutineId,
    frame: Frame,
    /// The program's struct, as a place.
    state: Option<Expr>,
    /// The place of each local, parameter and capture.
    roots: HashMap<Capture, Expr>,
    targets: HashMap<LabelId, Target>,
    /// The constants that rustc can see variables and their fields to hold.
    known: HashMap<integer::Slot, i64>,
    /// Whether what is being written must be a constant to Rust.
    is_constant: bool,
}

impl Context {
    fn new(routine: RoutineId) -> Self {
        Self {
            routine,
            frame: Frame::default(),
            state: None,
            roots: HashMap::new(),
            targets: HashMap::new(),
            known: HashMap::new(),
            is_constant: false,
        }
    }
}
