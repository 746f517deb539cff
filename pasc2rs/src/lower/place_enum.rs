//! The enums of places, by which a `var` parameter names a variable that has other names too.

use super::Lowering;
use super::names::{Key, Space};
use super::place::{Hop, Location};
use crate::analysis::{Capture, Home, Mode};
use crate::identifier::{camel, snake};
use crate::library::Entry;
use crate::model::{FieldId, Note, Notes, Place, Role, Step, TypeId, TypeKind, VarId};
use crate::rust::{
    Arm, Callee, Data, Effect, Expr, Item, ItemKind, LocalKind, Member, Name, Pattern, Stmt, Type,
};

use std::mem::{Discriminant, discriminant};

pub(super) struct PlaceEnum {
    pub name: Name,
    /// The first parameter that takes it.
    parameter: VarId,
    /// The methods that load and store, if some place has no address.
    accessors: Option<(Name, Name)>,
    variants: Vec<Variant>,
}

#[derive(Clone)]
struct Variant {
    name: Name,
    route: Route,
    /// One of the places that it stands for.
    sample: Place,
}

/// A place without its indexes and pointers.
#[derive(Clone, PartialEq)]
struct Route {
    /// A variable, or the class of a parameter that is itself a place.
    root: Result<VarId, TypeId>,
    steps: Vec<(Discriminant<Step>, Option<FieldId>)>,
    /// What its pointer leads to, if it has one.
    target: Option<TypeId>,
}

impl Lowering<'_> {
    pub(super) fn place_enum(&mut self, parameter: VarId) -> &mut PlaceEnum {
        let (types, variable) = (&self.program.types, &self.program.variables[parameter]);
        let class = types.class(variable.ty);
        self.places.entry(class).or_insert_with(|| {
            let subject = match (&types.list[variable.ty].kind, class) {
                (TypeKind::Named(named), _) => &named.name,
                _ if types.is_integer(class) => "int",
                _ if types.is_varying(class) => "string",
                _ if types.is_pointer(class) => "pointer",
                (_, TypeId::REAL) => "real",
                (_, TypeId::BOOLEAN) => "bool",
                (_, TypeId::CHAR) => "char",
                _ if types.is_conformant(class) => "array",
                _ if types.is_text(class) => "text",
                _ => "file",
            };
            let mut method = |verb| {
                self.names
                    .unique(Space::Methods, snake(&format!("{verb} {subject}")))
            };
            PlaceEnum {
                accessors: self
                    .plan
                    .unaddressable
                    .contains(&class)
                    .then(|| (method("load"), method("store"))),
                name: self
                    .names
                    .unique(Space::Types, camel(&format!("{subject} place"))),
                parameter,
                variants: Vec::new(),
            }
        })
    }

    /// The hop from the program's struct to what a parameter names.
    pub(super) fn through_place(&mut self, parameter: VarId, value: Expr) -> Hop {
        let (name, accessors) = (
            self.place_enum(parameter).name,
            self.place_enum(parameter).accessors,
        );
        let Some((get, set)) = accessors else {
            let target = self.unwritten(|this| this.variable_type(parameter));
            self.declarations.targets.insert(name, target);
            return Hop::Index(value);
        };
        self.declare_result(get, |this| {
            this.copy_type(this.program.variables[parameter].ty)
        });
        self.declare_result(set, |_| Type::Unit);
        Hop::Accessors {
            get: get.into(),
            set: set.into(),
            operands: vec![value],
        }
    }

    /// What a place's root needs to be found: a frame, or another place.
    fn root_payload(&self, place: &Place) -> Option<Capture> {
        let variable = place.variable;
        match (self.plan.modes[variable], self.plan.homes[variable]) {
            (Mode::Place, _) => Some(Capture::Variable(variable)),
            (_, Home::Frame) => Some(Capture::Frame(self.program.variables[variable].owner)),
            _ => None,
        }
    }

    /// The value that passes `place` as `parameter`.
    pub(super) fn place_value(&mut self, parameter: VarId, place: &Place) -> Expr {
        let is_passed_on = self.plan.modes[place.variable] == Mode::Place;
        let class = self
            .program
            .types
            .class(self.program.variables[parameter].ty);
        if is_passed_on && place.steps.is_empty() && self.program.types.class(place.ty) == class {
            return self.variable(place.variable);
        }
        let root_class = self
            .program
            .types
            .class(self.program.variables[place.variable].ty);
        let field = |step: &Step| {
            if let Step::Field(field) = step {
                Some(*field)
            } else {
                None
            }
        };
        let route = Route {
            root: if is_passed_on {
                Err(root_class)
            } else {
                Ok(place.variable)
            },
            steps: place
                .steps
                .iter()
                .map(|step| (discriminant(step), field(step)))
                .collect(),
            target: place
                .pointer()
                .map(|it| self.program.types.class(self.program.types.inner(it.ty))),
        };
        let known = self
            .place_enum(parameter)
            .variants
            .iter()
            .find(|variant| variant.route == route);
        let name = known.map(|variant| variant.name).unwrap_or_else(|| {
            let name = self.variant_name(place, class);
            let sample = place.clone();
            self.place_enum(parameter).variants.push(Variant {
                name,
                route,
                sample,
            });
            name
        });
        let mut payload = Vec::from_iter(self.root_payload(place).map(|root| self.captured(root)));
        for operand in place.steps.iter().filter_map(Step::operand) {
            payload.push(self.value_as(operand, self.program.types.host(operand.ty)));
        }
        let path = vec![self.place_enum(parameter).name, name];
        if payload.is_empty() {
            Expr::Path(path)
        } else {
            Expr::Call(Callee::Path(path), Effect::None, payload)
        }
    }

    fn variant_name(&mut self, place: &Place, class: TypeId) -> Name {
        let (types, variable) = (&self.program.types, &self.program.variables[place.variable]);
        let (mut short, mut long) = (variable.name.clone(), variable.name.clone());
        for step in &place.steps {
            let word = match step {
                Step::Field(field) => {
                    short.clear();
                    &types.fields[*field].name
                }
                Step::Index(_) if !short.ends_with(" at") => "at",
                Step::Buffer => "buffer",
                Step::Cast(_) | Step::View(_) => "bytes",
                Step::Index(_) | Step::Target(_) | Step::Resized(_) => continue,
            };
            (short, long) = (format!("{short} {word}"), format!("{long} {word}"));
        }
        if !variable.owner.is_main() && variable.role != Role::Heap {
            long = format!("{} {long}", self.program.routines[variable.owner].name);
        }
        self.names
            .fresh(Space::Places(class), camel(&short), camel(&long))
    }

    /// The enums, and the `impl`s that reach through them.
    pub(super) fn place_enums(&mut self) -> (Vec<Item>, Vec<Item>) {
        let (mut enums, mut impls) = (Vec::new(), Vec::new());
        for parameter in self
            .places
            .values()
            .map(|place| place.parameter)
            .collect::<Vec<_>>()
        {
            enums.push(self.enum_item(parameter));
            let subject = Type::named(self.place_enum(parameter).name);
            let (ty, state) = (self.variable_type(parameter), self.names.of(Key::State));
            let mut implement = |name: Option<Entry>, items| {
                let implements = name.map(|name| Type::generic(name, vec![subject.clone()]));
                impls.push(Item::implementation(state, implements, items));
            };
            if let Some((load, store)) = self.place_enum(parameter).accessors {
                implement(
                    None,
                    vec![
                        self.reach(parameter, load, false),
                        self.reach(parameter, store, true),
                    ],
                );
            } else {
                let output = Item::new(Notes::new(), ItemKind::Alias(Name::Known("Output"), ty));
                implement(
                    Some(Entry::IndexTrait),
                    vec![output, self.reach(parameter, Name::Known("index"), false)],
                );
                implement(
                    Some(Entry::IndexMutTrait),
                    vec![self.reach(parameter, Name::Known("index_mut"), true)],
                );
            }
        }
        (enums, impls)
    }

    /// The types of what a variant needs to find its place.
    fn payload_types(&mut self, sample: &Place) -> Vec<Type> {
        let mut types = Vec::from_iter(self.root_payload(sample).map(|root| match root {
            Capture::Variable(outer) => Type::named(self.place_enum(outer).name),
            Capture::Frame(owner) | Capture::Scope(owner) => self.frame_type(owner),
        }));
        for step in &sample.steps {
            types.extend(match step {
                Step::Target(pointer) => Some(self.ty(pointer.ty)),
                _ => step
                    .operand()
                    .map(|index| self.ty(self.program.types.host(index.ty))),
            });
        }
        types
    }

    fn enum_item(&mut self, parameter: VarId) -> Item {
        let mut members = Vec::new();
        for Variant { name, sample, .. } in self.place_enum(parameter).variants.clone() {
            let types = self.payload_types(&sample);
            members.push(Member {
                notes: Notes::new(),
                name,
                types,
                fields: Vec::new(),
            });
        }
        let variable = &self.program.variables[parameter];
        let routine = &self.program.routines[variable.owner].name;
        let note = format!(
            "A variable that is passed as a `var` parameter, such as `{}` of `{}`.",
            snake(&variable.name),
            snake(routine)
        );
        let (name, derives) = (self.place_enum(parameter).name, vec!["Clone", "Copy"]);
        Item::new(
            vec![Note::Comment(note)],
            ItemKind::Enum(Data {
                name,
                generics: Vec::new(),
                derives,
                members,
            }),
        )
    }

    /// The function that borrows, loads or stores the variable that a place names.
    fn reach(&mut self, parameter: VarId, name: Name, writes: bool) -> Item {
        let (mut parameters, ty) = (Vec::new(), self.variable_type(parameter));
        let is_borrow = self.place_enum(parameter).accessors.is_none();
        // An open array is loaded and stored as a `Vec`.
        let open = Some(self.program.variables[parameter].ty)
            .filter(|&ty| !is_borrow && self.program.types.is_conformant(ty));
        let ty = open.map_or(ty, |open| self.copy_type(open));
        self.function.state = Some(self.receiver(&mut parameters, writes));
        let subject = self.place_enum(parameter).name;
        let place = self.parameter(&mut parameters, "place", Type::named(subject));
        let value =
            (writes && !is_borrow).then(|| self.parameter(&mut parameters, "value", ty.clone()));
        let mut arms = Vec::new();
        for variant in self.place_enum(parameter).variants.clone() {
            let (bindings, location) = self.bind_payload(&variant.sample);
            let body = match &value {
                _ if is_borrow => vec![Stmt::Return(Some(location.address().borrow(writes)))],
                Some(value) if open.is_some() => self.modify(location, |_, array| {
                    let operands = vec![value.clone().borrow(false)];
                    vec![Stmt::Do(array.method(Entry::CloneFromSlice, operands))]
                }),
                None if open.is_some() => vec![Stmt::Return(Some(
                    self.lend_located(location, &variant.sample)
                        .through(Entry::ToVec),
                ))],
                Some(value) => self.store_stored(location, value.clone()),
                None => vec![Stmt::Return(Some(
                    self.load_stored(location, variant.sample.ty),
                ))],
            };
            arms.push(Arm::new(
                Pattern::Variant(vec![subject, variant.name], bindings),
                body,
            ));
        }
        let result = if is_borrow {
            Some(
                if matches!(ty, Type::Dyn(_)) {
                    Type::named(Name::Known("Self::Output"))
                } else {
                    ty
                }
                .reference(writes),
            )
        } else {
            (!writes).then_some(ty)
        };
        let mut item = self.finish(name, parameters, result, vec![Stmt::Match(place, arms)]);
        if let ItemKind::Function(function) = &mut item.kind {
            function.tracks_caller = !is_borrow;
        }
        item
    }

    fn bind_payload(&mut self, sample: &Place) -> (Vec<Pattern>, Location) {
        let (root, mut patterns) = (self.root_payload(sample), Vec::new());
        let heap = snake(&self.program.variables[sample.variable].name);
        let mut types = self.payload_types(sample).into_iter();
        let mut bind = |name: &str| {
            let ty = types.next().expect("each binding is a part of the payload");
            let local = self.function.frame.add(name, LocalKind::Bound, ty);
            patterns.push(Pattern::Bind(local));
            Expr::Local(local)
        };
        let root = root.map(|root| {
            (
                root,
                bind(if matches!(root, Capture::Frame(_)) {
                    "frame"
                } else {
                    "whole"
                }),
            )
        });
        let operands = sample.steps.iter().filter_map(|step| match step {
            Step::Target(_) => Some(bind(&heap)),
            _ => step.operand().map(|_| bind("index")),
        });
        let operands = operands.collect();
        self.function.roots.extend(root);
        (patterns, self.locate_with(sample, operands))
    }
}
