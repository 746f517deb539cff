//! Chooses the Rust name of everything but local variables.

use crate::Options;
use crate::analysis::{Home, Plan};
use crate::arena::Arena;
use crate::identifier::{camel, numbered, plural, shouty, snake};
use crate::model::{
    CharacterSet, ConstId, FieldId, Form, LabelId, Program, Role, RoutineId, TypeId, TypeKind,
    VarId, Watch,
};
use crate::rust::{Name, SymbolId};
use crate::source::Span;
use std::collections::{HashMap, HashSet};

const RESERVED_TYPES: &[&str] = &[
    "Default",
    "ExitCode",
    "Fn",
    "FnMut",
    "PASCAL_FILES",
    "PASCAL_LINES",
];
const RESERVED_FUNCTIONS: &[&str] = &["main", "run", "run_with"];
/// What the module of an embedded program exports beside those.
const RESERVED_IN_PROGRAM: &[&str] = &["run_for_status", "run_with_for_status"];
/// A method of a trait that every type has could be called in place of one of these.
const RESERVED_METHODS: &[&str] = &[
    "new",
    "main",
    "run",
    "default",
    "clone",
    "clone_from",
    "clone_into",
    "to_owned",
    "into",
    "try_into",
    "from",
    "try_from",
    "drop",
];

/// The methods by which the program's struct follows an address to bytes.
pub(super) const BYTE_METHODS: &[&str] = &["load", "store"];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Space {
    /// With the constants, since a generic argument can be either.
    Types,
    Functions,
    Methods,
    StateFields,
    /// The fields of a routine's frame or scope.
    Variables(RoutineId),
    /// The fields of a record, or the variants of an enumeration.
    Members(TypeId),
    Accessors(TypeId),
    Holders(TypeId),
    Places(TypeId),
    Jumps,
    Externals,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Type(TypeId),
    Constant(ConstId),
    Routine(RoutineId),
    /// A routine as other Rust knows it.
    Foreign(RoutineId),
    Field(FieldId),
    Member(TypeId, i64),
    /// The field that holds the bytes of a record's variants.
    Overlay(TypeId),
    /// A variable that is a field of some struct.
    Variable(VarId),
    /// The constant that has the addresses of a variable or a heap.
    Region(VarId),
    /// The struct around the target of a pointer type that would otherwise contain itself.
    Cell(TypeId),
    /// The layout of an object type that has not all the fields of its family.
    Layout(TypeId),
    State,
    ScopeType(RoutineId),
    FrameType(RoutineId),
    Frames(RoutineId),
    Jump,
    Label(LabelId),
}

#[derive(Default)]
pub(super) struct Names {
    pub symbols: Arena<SymbolId, String>,
    /// The predefined types and constants that the translation mentions.
    pub mentioned: HashSet<Key>,
    /// Whether what is being built will not be printed, and so mentions nothing.
    pub is_unwritten: bool,
    taken: HashSet<(Space, String)>,
    chosen: HashMap<Key, Name>,
}

impl Names {
    pub fn new(program: &Program, plan: &Plan, options: &Options) -> Self {
        let mut names = Self::default();

        let result = (!plan.jumps.targets.is_empty()).then_some("Result");
        let page = program
            .selected_page
            .as_ref()
            .map(|_| super::code_page::NAME);
        let prelude = Vec::from_iter(program.conventions.prelude.reserved().chain(page));
        names.reserve(
            Space::Types,
            RESERVED_TYPES.iter().chain(&prelude).chain(&result),
        );
        names.reserve(Space::Functions, RESERVED_FUNCTIONS.iter().chain(&prelude));
        names.chosen.extend(
            program
                .foreign
                .iter()
                .map(|(&ty, &path)| (Key::Type(ty), Name::Library(super::resolve(program, path)))),
        );
        if options.is_embedded() && program.form == Form::Program {
            names.reserve(Space::Functions, RESERVED_IN_PROGRAM);
        }
        names.reserve(Space::Methods, RESERVED_METHODS);
        let has_display_code = program.types.character_set() == CharacterSet::DisplayCode;
        names.reserve(Space::Types, ["Char"].iter().filter(|_| has_display_code));
        names.reserve(Space::Functions, ["dc"].iter().filter(|_| has_display_code));
        names.reserve(
            Space::Types,
            ["Var"].iter().filter(|_| program.watch > Watch::None),
        );
        let state = options
            .state_name
            .clone()
            .or((program.form != Form::Program).then(|| "State".to_owned()));
        if let Some(state) = state.as_deref().map(camel) {
            names.choose(
                Key::State,
                Space::Types,
                state.clone(),
                format!("{state}Type"),
            );
        }
        names.name_declarations(program);
        names.name_anonymous_types(program);
        names.name_members(program);
        names.name_cells(program);
        names.name_layouts(program);
        names.name_foreign(program, plan, options);
        if program.address_space.is_some() {
            names.reserve(Space::Methods, BYTE_METHODS);
        }
        names.name_routines(program, plan, options);
        names.name_storage(program, plan);
        names
    }

    pub fn of(&self, key: Key) -> Name {
        self.chosen[&key]
    }

    pub fn find(&self, key: Key) -> Option<Name> {
        self.chosen.get(&key).copied()
    }

    pub fn mention(&mut self, key: Key) {
        if !self.is_unwritten {
            self.mentioned.insert(key);
        }
    }

    pub fn spell(&self, name: Name) -> &str {
        name.spelt(&self.symbols)
    }

    fn reserve<'a>(&mut self, space: Space, names: impl IntoIterator<Item = &'a &'a str>) {
        self.taken
            .extend(names.into_iter().map(|&name| (space, name.to_owned())));
    }

    /// The first choice if it is free; else the second, with a number if need be.
    pub fn fresh(&mut self, space: Space, first: String, second: String) -> Name {
        let mut choices = std::iter::once(first).chain(numbered(&second));
        let text = choices.find(|text| self.taken.insert((space, text.clone())));
        Name::Own(self.symbols.add(text.unwrap_or(second)))
    }

    pub fn unique(&mut self, space: Space, text: String) -> Name {
        self.fresh(space, text.clone(), text)
    }

    fn choose(&mut self, key: Key, space: Space, first: String, second: String) {
        let name = self.fresh(space, first, second);
        self.chosen.insert(key, name);
    }

    fn choose_unique(&mut self, key: Key, space: Space, text: String) {
        self.choose(key, space, text.clone(), text);
    }

    /// The program's own names come first, then its routines', then the predefined.
    fn name_declarations(&mut self, program: &Program) {
        let types = &program.types;
        let rank = |owner: Option<RoutineId>| owner.map_or(2, |owner| u8::from(!owner.is_main()));
        let qualified =
            |owner: Option<RoutineId>, name: &str, kind: &str, span: Option<Span>| match owner {
                Some(owner) if !owner.is_main() => {
                    format!("{} {name}", program.routines[owner].name)
                }
                _ => span
                    .and_then(|span| of_unit(program, name, span))
                    .unwrap_or(format!("{name} {kind}")),
            };
        for wanted in 0..3 {
            for (id, constant) in program.constants.iter() {
                let owner = constant.span.map(|_| constant.owner);
                if rank(owner) == wanted && constant.foreign.is_none() {
                    let second = shouty(&qualified(owner, &constant.name, "value", constant.span));
                    self.choose(
                        Key::Constant(id),
                        Space::Types,
                        shouty(&constant.name),
                        second,
                    );
                }
            }
            for (id, ty) in types.list.iter() {
                if let TypeKind::Named(named) = &ty.kind
                    && rank(named.owner) == wanted
                {
                    let second = match &types.list[types.inner(id)].kind {
                        TypeKind::Named(target) if types.is_pointer(id) => {
                            format!("{} ptr", target.name)
                        }
                        _ => qualified(named.owner, &named.name, "type", Some(ty.span)),
                    };
                    self.choose(
                        Key::Type(id),
                        Space::Types,
                        camel(&named.name),
                        camel(&second),
                    );
                    if is_nominal(types.kind(id)) {
                        let name = self.of(Key::Type(id));
                        self.chosen
                            .entry(Key::Type(types.class(id)))
                            .or_insert(name);
                    }
                }
            }
        }
    }

    fn name_anonymous_types(&mut self, program: &Program) {
        let types = &program.types;
        let aliases = types.list.iter().filter_map(|(_, ty)| match &ty.kind {
            TypeKind::Named(named) => Some((named.target, &named.name[..])),
            _ => None,
        });
        let variables = program.variables.iter().map(|(_, v)| (v.ty, &v.name[..]));
        let fields = types.fields.iter().map(|(_, f)| (f.ty, &f.name[..]));
        let others = types.list.ids().map(|ty| (ty, "anonymous"));
        for (mut ty, user) in aliases.chain(variables).chain(fields).chain(others) {
            let mut name = user.to_owned();
            loop {
                match &types.list[ty].kind {
                    TypeKind::Array { element: inner, .. }
                    | TypeKind::File(inner)
                    | TypeKind::Set(inner) => {
                        if let TypeKind::Array { index, .. } = &types.list[ty].kind {
                            self.name_type(program, *index, &format!("{user} index"));
                        }
                        (ty, name) = (*inner, format!("{user} item"));
                    }
                    _ => break self.name_type(program, ty, &name),
                }
            }
        }
    }

    fn name_type(&mut self, program: &Program, ty: TypeId, name: &str) {
        let key = Key::Type(program.types.class(ty));
        if is_nominal(program.types.kind(ty)) && self.find(key).is_none() {
            self.choose(
                key,
                Space::Types,
                camel(name),
                camel(&format!("{name} type")),
            );
        }
    }

    fn name_cells(&mut self, program: &Program) {
        let types = &program.types;
        for pointer in types
            .list
            .ids()
            .filter(|&ty| matches!(types.list[ty].kind, TypeKind::Pointer(_)))
        {
            let (target, mut seen) = (types.inner(pointer), HashSet::new());
            let mut part = types.class(target);
            while seen.insert(part) {
                part = types.class(types.inner(part));
            }
            if let TypeKind::Named(named) = &types.list[target].kind
                && part == types.class(target)
                && self.find(Key::Cell(part)).is_none()
            {
                self.choose_unique(
                    Key::Cell(part),
                    Space::Types,
                    camel(&format!("{} cell", named.name)),
                );
            }
        }
    }

    fn name_layouts(&mut self, program: &Program) {
        for &object in program.types.selections.keys() {
            let name = camel(&format!(
                "{} layout",
                self.spell(self.of(Key::Type(object)))
            ));
            self.choose_unique(Key::Layout(object), Space::Types, name);
        }
    }

    fn name_members(&mut self, program: &Program) {
        let types = &program.types;
        for ty in types.list.ids().filter(|&ty| types.class(ty) == ty) {
            let space = Space::Members(ty);
            match types.kind(ty) {
                TypeKind::Enumeration(members) => {
                    for (value, (name, _)) in (0..).zip(members) {
                        self.choose_unique(Key::Member(ty, value), space, camel(name));
                    }
                }
                TypeKind::Record(fields) => {
                    for field in fields.all() {
                        self.choose_unique(
                            Key::Field(field),
                            space,
                            snake(&types.fields[field].name),
                        );
                    }
                    if fields.variants.is_some() {
                        self.choose(Key::Overlay(ty), space, "variant".into(), "overlay".into());
                        self.reserve(Space::Accessors(ty), RESERVED_METHODS);
                    }
                }
                _ => {}
            }
        }
    }

    fn name_foreign(&mut self, program: &Program, plan: &Plan, options: &Options) {
        for (id, routine) in program.bodies().filter(|(_, routine)| routine.is_external) {
            self.choose_unique(Key::Foreign(id), Space::Externals, snake(&routine.name));
        }
        let exported = program
            .exports
            .iter()
            .map(|export| (export.declared, &program.routines[export.declared].name[..]));
        let initializer = plan.initializer.map(|routine| (routine, "initialize"));
        for (routine, name) in exported
            .chain(initializer)
            .filter(|_| options.is_embedded())
        {
            let name = snake(name);
            let space = if plan.keeps_state {
                Space::Methods
            } else {
                Space::Functions
            };
            self.choose(
                Key::Foreign(routine),
                space,
                name.clone(),
                format!("{name}_"),
            );
        }
    }

    fn name_routines(&mut self, program: &Program, plan: &Plan, options: &Options) {
        self.chosen.insert(
            Key::Routine(RoutineId::main()),
            Name::Known(if options.is_embedded() { "main" } else { "run" }),
        );
        let mut routines: Vec<_> = program
            .bodies()
            .filter_map(|(id, r)| Some((r.parent?, id, r)))
            .collect();
        routines.sort_by_key(|(parent, ..)| !parent.is_main());
        for (parent, id, routine) in routines {
            let is_method = plan.signatures[id].state.is_some();
            let space = if is_method {
                Space::Methods
            } else {
                Space::Functions
            };
            let second = match parent.is_main() {
                true if let Some(long) = of_unit(program, &routine.name, routine.span) => {
                    snake(&long)
                }
                true => format!("{}_", snake(&routine.name).trim_end_matches('_')),
                false => snake(&format!(
                    "{} {}",
                    program.routines[parent].name, routine.name
                )),
            };
            self.choose(Key::Routine(id), space, snake(&routine.name), second);
        }
    }

    fn name_storage(&mut self, program: &Program, plan: &Plan) {
        let name_of =
            |routine: RoutineId, kind: &str| format!("{} {kind}", program.routines[routine].name);
        let main = RoutineId::main();
        if self.find(Key::State).is_none() {
            self.choose(
                Key::State,
                Space::Types,
                camel(&name_of(main, "")),
                camel(&name_of(main, "state")),
            );
        }
        for (id, variable) in program.variables.iter() {
            let (name, owner) = (snake(&variable.name), variable.owner);
            match plan.homes[id] {
                Home::Local if variable.role == Role::Fixed => self.choose(
                    Key::Variable(id),
                    Space::Types,
                    shouty(&name),
                    shouty(&format!("{name} value")),
                ),
                Home::Local => {}
                Home::State if !variable.role.takes_room() => {}
                Home::State if variable.role == Role::Heap => {
                    self.choose(
                        Key::Variable(id),
                        Space::StateFields,
                        plural(&name),
                        snake(&format!("{name} heap")),
                    );
                }
                Home::State => {
                    let long = of_unit(program, &name, variable.span)
                        .map_or(name.clone(), |long| snake(&long));
                    self.choose(Key::Variable(id), Space::StateFields, name, long);
                }
                Home::Scope | Home::Frame => {
                    self.choose_unique(Key::Variable(id), Space::Variables(owner), name);
                    if plan.homes[id] == Home::Scope && self.find(Key::ScopeType(owner)).is_none() {
                        self.choose_unique(
                            Key::ScopeType(owner),
                            Space::Types,
                            camel(&name_of(owner, "scope")),
                        );
                    }
                }
            }
        }
        for region in &program.regions {
            let name = shouty(&format!(
                "{} region",
                program.variables[region.variable].name
            ));
            self.choose_unique(Key::Region(region.variable), Space::Types, name);
        }
        for &routine in &plan.framed {
            self.choose_unique(
                Key::FrameType(routine),
                Space::Types,
                camel(&name_of(routine, "frame")),
            );
            self.choose_unique(
                Key::Frames(routine),
                Space::StateFields,
                snake(&name_of(routine, "frames")),
            );
        }
        self.choose(Key::Jump, Space::Types, "Jump".into(), "Goto".into());
        for &id in &plan.jumps.targets {
            let label = &program.labels[id];
            let second = camel(&name_of(label.owner, &label.number.to_string()));
            self.choose(
                Key::Label(id),
                Space::Jumps,
                format!("Label{}", label.number),
                second,
            );
        }
    }
}

/// A name behind that of the unit that declares it.
fn of_unit(program: &Program, name: &str, span: Span) -> Option<String> {
    let unit = program.units.iter().find(|unit| unit.span.contains(span))?;
    Some(format!("{} {name}", unit.name))
}

/// Whether Rust declares such a type as an item of its own.
pub(super) fn is_nominal(kind: &TypeKind) -> bool {
    matches!(kind, TypeKind::Record(_) | TypeKind::Enumeration(_))
}
