//! Procedures, functions and the main block.

use super::names::Key;
use super::types::default_of;
use super::{Context, Lowering};
use crate::analysis::{Capture, Home, Mode};
use crate::arena::Arena;
use crate::identifier::{plural, snake};
use crate::library::Entry;
use crate::model::{self, Form, LabelId, Note, Notes, Role, RoutineId, VarId, Watch};
use crate::rust::Origin;
use crate::rust::{Expr, Function, Item, ItemKind, LocalId, LocalKind, Name, Stmt, Type, Unary};

/// What a routine declares.
#[derive(Default)]
struct Owned {
    variables: Vec<VarId>,
    labels: Vec<LabelId>,
}

impl Lowering<'_> {
    /// The free functions and the methods, in the order of their bodies, with `run` last.
    pub(super) fn routines(&mut self) -> (Vec<Item>, Vec<Item>) {
        let program = self.program;
        let mut owned: Arena<RoutineId, Owned> = program.routines.table();
        program
            .variables
            .iter()
            .for_each(|(id, v)| owned[v.owner].variables.push(id));
        program
            .labels
            .iter()
            .for_each(|(id, label)| owned[label.owner].labels.push(id));
        let mut order: Vec<_> = program
            .bodies()
            .filter(|(id, _)| !id.is_main() || program.form == Form::Program)
            .collect();
        order.sort_by_key(|(id, routine)| (id.is_main(), routine.span.start));
        let (mut functions, mut methods) = (Vec::new(), Vec::new());
        for (id, _) in order {
            let is_method = self.plan.signatures[id].state.is_some();
            let list = if is_method {
                &mut methods
            } else {
                &mut functions
            };
            list.push(self.routine(id, &owned[id]));
        }
        (functions, methods)
    }

    /// Makes an item of the function that is being written.
    pub(super) fn finish(
        &mut self,
        name: Name,
        parameters: Vec<LocalId>,
        result: Option<Type>,
        body: Vec<Stmt>,
    ) -> Item {
        let context = std::mem::replace(&mut self.function, Context::new(RoutineId::main()));
        let function = Function {
            name,
            generics: Vec::new(),
            parameters,
            result,
            tracks_caller: false,
            is_optional: false,
            origin: None,
            frame: context.frame,
            body,
        };
        Item::new(Notes::new(), ItemKind::Function(Box::new(function)))
    }

    /// Adds a parameter, and gives the place that it stands for.
    pub(super) fn parameter(&mut self, list: &mut Vec<LocalId>, name: &str, ty: Type) -> Expr {
        let is_reference = matches!(ty, Type::Reference { .. });
        let local = self.function.frame.add(name, LocalKind::Parameter, ty);
        list.push(local);
        if is_reference {
            Expr::Local(local).unary(Unary::Deref)
        } else {
            Expr::Local(local)
        }
    }

    pub(super) fn receiver(&mut self, list: &mut Vec<LocalId>, mutable: bool) -> Expr {
        self.parameter(list, "self", Type::OWN.reference(mutable))
    }

    /// The type as which a variable is passed, to its own routine or a nested one.
    pub(super) fn passed_type(&mut self, id: VarId, mode: Mode) -> Type {
        let variable = &self.program.variables[id];
        if self.plan.modes[id] == Mode::Place {
            return Type::named(self.place_enum(id).name);
        }
        if self.program.types.is_untyped(variable.ty) && variable.role == Role::VarParameter {
            let bound = if mode == Mode::Mutable {
                Entry::BytesMutTrait
            } else {
                Entry::BytesTrait
            };
            return Type::implementing(Type::of(bound)).reference(mode == Mode::Mutable);
        }
        let ty = self.variable_type(id);
        match mode {
            _ if matches!(variable.role, Role::RoutineParameter(_)) => ty,
            Mode::Value | Mode::Place => ty,
            Mode::Shared | Mode::Mutable => ty.reference(mode == Mode::Mutable),
        }
    }

    pub(super) fn result_type(&mut self, routine: RoutineId) -> Option<Type> {
        let result = self.program.routines[routine]
            .result
            .map(|result| self.ty(self.program.variables[result].ty));
        if !self.plan.jumps.fallible[routine] {
            return result;
        }
        let jump = Type::named(self.names.of(Key::Jump));
        Some(Type::generic(
            Entry::Result,
            vec![result.unwrap_or(Type::Unit), jump],
        ))
    }

    pub(super) fn variable_name(&self, id: VarId) -> String {
        let variable = &self.program.variables[id];
        let name = snake(&variable.name);
        if variable.role == Role::Heap {
            plural(&name)
        } else {
            name
        }
    }

    fn routine(&mut self, id: RoutineId, owned: &Owned) -> Item {
        let routine = &self.program.routines[id];
        self.function = Context::new(id);
        let parameters = self.parameters(id);
        let mut body = self.prologue(id, owned);
        body.extend(self.watch(id, &owned.variables));
        let strict = self
            .program
            .conventions
            .strict_files
            .filter(|_| id.is_main());
        body.splice(
            ..0,
            strict.map(|strict| Stmt::Do(Expr::call(strict.for_good, Vec::new()))),
        );
        body.extend(if routine.is_external {
            self.external(id)
        } else {
            self.statements(&routine.body)
        });
        let is_news = |note: &&Note| {
            !id.is_main()
                && note
                    .text()
                    .is_some_and(|text| !text.eq_ignore_ascii_case(&routine.name))
        };
        let closing = routine
            .closing
            .iter()
            .filter(is_news)
            .filter_map(Note::text);
        body.extend(closing.map(|text| Stmt::Note(Note::Comment(text.to_owned()))));
        self.epilogue(id, &mut body);
        let unplaced = owned
            .labels
            .iter()
            .filter(|label| !self.function.targets.contains_key(label));
        let labels = unplaced.map(|&label| &self.program.labels[label]);
        let labels = labels.filter_map(|label| Note::described(&label.name, &label.notes));
        body.splice(..0, labels.map(Stmt::Note).collect::<Vec<_>>());
        let result = self.result_type(id);
        let mut item = self.finish(self.names.of(Key::Routine(id)), parameters, result, body);
        if let ItemKind::Function(function) = &mut item.kind {
            function.tracks_caller = self.program.watch > Watch::None && !id.is_main();
            function.origin = routine.parent.map(|outer| Origin {
                position: routine.span.start,
                outer: (!outer.is_main()).then(|| self.names.of(Key::Routine(outer))),
            });
        }
        if !id.is_main() {
            item.notes = routine.notes.clone();
            self.describe_parameters(id, &mut item.notes);
        }
        item
    }

    fn describe_parameters(&self, routine: RoutineId, notes: &mut Notes) {
        for &id in &self.program.routines[routine].parameters {
            let parameter = &self.program.variables[id];
            notes.extend(Note::described(&self.variable_name(id), &parameter.notes));
            if let Role::RoutineParameter(prototype) = parameter.role {
                self.describe_parameters(prototype, notes);
            }
        }
    }

    fn parameters(&mut self, routine: RoutineId) -> Vec<LocalId> {
        let (signature, mut list) = (&self.plan.signatures[routine], Vec::new());
        self.function.state = signature
            .state
            .map(|mode| self.receiver(&mut list, mode == Mode::Mutable));
        let own = self.program.routines[routine].parameters.iter();
        let own = own.map(|&id| (Capture::Variable(id), self.plan.modes[id]));
        for (capture, mode) in own
            .chain(signature.captures.iter().copied())
            .collect::<Vec<_>>()
        {
            let outer = |owner: RoutineId| snake(&self.program.routines[owner].name);
            let (name, ty) = match capture {
                Capture::Variable(id) => (self.variable_name(id), self.passed_type(id, mode)),
                Capture::Frame(owner) => (outer(owner), self.frame_type(owner)),
                Capture::Scope(owner) => {
                    let ty = Type::named(self.names.of(Key::ScopeType(owner)));
                    (outer(owner), ty.reference(mode == Mode::Mutable))
                }
            };
            let place = self.parameter(&mut list, &name, ty);
            self.function.roots.insert(capture, place);
        }
        list
    }

    fn prologue(&mut self, routine: RoutineId, owned: &Owned) -> Vec<Stmt> {
        let mut list = Vec::from_iter(self.line(self.program.routines[routine].span));
        if self.options.traced && self.plan.recursive[routine] {
            list.push(Stmt::Let {
                local: self
                    .function
                    .frame
                    .add("_depth", LocalKind::Bound, Type::of(Entry::Depth)),
                annotated: false,
                value: Some(Expr::call(Entry::Probe, Vec::new())),
            });
        }
        for &id in owned
            .variables
            .iter()
            .filter(|&&id| self.plan.homes[id] == Home::Local)
        {
            let variable = &self.program.variables[id];
            if self.plan.used[id] {
                let file = self.bound_file(id);
                list.extend(file.map(|file| Stmt::Assign(self.variable(id), file)));
            } else if matches!(variable.role, Role::Declared | Role::File(_)) {
                list.extend(
                    Note::described(&self.variable_name(id), &variable.notes).map(Stmt::Note),
                );
            }
        }
        if let Some(name) = self.names.find(Key::ScopeType(routine)) {
            let value = self.gather(name, owned, Home::Scope);
            let scope = self.bind("scope", value, &mut list);
            self.function.roots.insert(Capture::Scope(routine), scope);
        }
        if let Some(name) = self.names.find(Key::FrameType(routine)) {
            let value = self.gather(name, owned, Home::Frame);
            let entered = self.frames(routine).method(Entry::Enter, vec![value]);
            let frame = self.bind("frame", entered, &mut list);
            self.function.roots.insert(Capture::Frame(routine), frame);
        }
        list
    }

    /// The first value of a scope or a frame, into which value parameters move.
    fn gather(&mut self, name: Name, owned: &Owned, home: Home) -> Expr {
        let members: Vec<VarId> = owned
            .variables
            .iter()
            .copied()
            .filter(|&id| self.plan.homes[id] == home)
            .collect();
        let given = |&id| {
            Some((
                self.names.of(Key::Variable(id)),
                self.function.roots.remove(&Capture::Variable(id))?,
            ))
        };
        let fields: Vec<(Name, Expr)> = members.iter().filter_map(given).collect();
        if fields.is_empty() {
            return default_of(&Type::named(name));
        }
        let has_rest = fields.len() < members.len();
        Expr::record(name, fields, has_rest)
    }

    /// Gives up the current routine's frame, if it has one.
    pub(super) fn leave(&self) -> Option<Stmt> {
        let routine = self.function.routine;
        let frames = self
            .plan
            .framed
            .contains(&routine)
            .then(|| self.frames(routine))?;
        Some(Stmt::Do(frames.through(Entry::Leave)))
    }

    fn epilogue(&mut self, routine: RoutineId, body: &mut Vec<Stmt>) {
        let variable = self.program.routines[routine].result;
        let span = self.program.routines[routine].span;
        body.extend(
            self.line(span)
                .filter(|_| self.program.watch == Watch::Full),
        );
        let mut result =
            variable.map(|result| self.value(&model::Expr::load(self.program.whole(result, span))));
        if let Some(result) = result
            .as_mut()
            .filter(|_| self.plan.framed.contains(&routine))
        {
            *result = self.bind("result", result.take(), body);
        }
        body.extend(self.leave());
        if self.plan.jumps.fallible[routine] {
            result = Some(result.unwrap_or(Expr::UNIT).through(Entry::Ok));
        }
        body.extend(result.map(|result| Stmt::Return(Some(result))));
    }
}
