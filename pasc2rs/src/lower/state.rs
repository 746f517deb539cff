//! The program's struct, the structs that nested routines share, and `main`.

use super::names::Key;
use super::types::default_of;
use super::{Context, Lowering};
use crate::Shape;
use crate::analysis::Home;
use crate::identifier::snake;
use crate::library::Entry;
use crate::model::{Binding, Ending, Form, Notes, Role, RoutineId, TypeId, VarId};
use crate::rust::{
    Callee, Data, Effect, Expr, Item, ItemKind, Literal, Member, Name, Placement, Stmt, Type,
};
use std::collections::BTreeMap;

fn struct_item(name: Name, derives: Vec<&'static str>, members: Vec<Member>) -> Item {
    Item::new(
        Notes::new(),
        ItemKind::Struct(Data {
            name,
            generics: Vec::new(),
            derives,
            members,
        }),
    )
}

impl Lowering<'_> {
    pub(super) fn state_type(&self) -> Type {
        Type::named(self.names.of(Key::State))
    }

    pub(super) fn frame_type(&self, routine: RoutineId) -> Type {
        Type::generic(
            Entry::Frame,
            vec![Type::named(self.names.of(Key::FrameType(routine)))],
        )
    }

    pub(super) fn frames_type(&self, routine: RoutineId) -> Type {
        Type::generic(
            Entry::Frames,
            vec![Type::named(self.names.of(Key::FrameType(routine)))],
        )
    }

    pub(super) fn variable_type(&mut self, id: VarId) -> Type {
        let variable = &self.program.variables[id];
        match variable.role {
            Role::Memory => Type::of(Entry::Memory),
            Role::Heap => Type::generic(
                if self.program.releases {
                    Entry::MarkedHeap
                } else {
                    Entry::Heap
                },
                vec![self.target_type(variable.ty)],
            ),
            Role::RoutineParameter(prototype) => self.routine_type(prototype),
            Role::Declared if self.program.types.is_conformant(variable.ty) => {
                self.copy_type(variable.ty)
            }
            Role::Temporary | Role::Counter => self.ty(variable.ty),
            _ => self.stored(variable.ty),
        }
    }

    fn member(&mut self, id: VarId) -> Member {
        let variable = &self.program.variables[id];
        Member {
            // A parameter's comments are with its routine.
            notes: if variable.role == Role::ValueParameter {
                Notes::new()
            } else {
                variable.notes.clone()
            },
            name: self.names.of(Key::Variable(id)),
            types: vec![self.variable_type(id)],
            fields: Vec::new(),
        }
    }

    fn state_variables(&self) -> Vec<VarId> {
        let ids = self.program.variables.ids();
        ids.filter(|&id| {
            self.plan.homes[id] == Home::State && self.program.variables[id].role.takes_room()
        })
        .collect()
    }

    /// The types of the variables that have one of these homes.
    fn types_at(&self, homes: &[Home]) -> impl Iterator<Item = TypeId> {
        let variables = self.program.variables.iter();
        let variables = variables.filter(|&(id, _)| homes.contains(&self.plan.homes[id]));
        variables.map(|(_, variable)| variable.ty)
    }

    pub(super) fn state_struct(&mut self) -> Option<Item> {
        let mut members: Vec<Member> = self
            .state_variables()
            .into_iter()
            .map(|id| self.member(id))
            .collect();
        members.extend(self.plan.framed.iter().map(|&routine| Member {
            notes: Notes::new(),
            name: self.names.of(Key::Frames(routine)),
            types: vec![self.frames_type(routine)],
            fields: Vec::new(),
        }));
        let mut derives = self.holder_derives(self.types_at(&[Home::State, Home::Frame]));
        if self.spells_default() {
            derives.retain(|&name| name != "Default");
        }
        let name = self.plan.has_state.then(|| self.names.of(Key::State))?;
        let item = struct_item(name, derives, members);
        Some(item.with_visibility(self.plan.keeps_state))
    }

    pub(super) fn frame_structs(&mut self) -> Vec<Item> {
        let mut structs: BTreeMap<(RoutineId, bool), Vec<Member>> = BTreeMap::new();
        structs.extend(
            self.plan
                .framed
                .iter()
                .map(|&routine| ((routine, true), Vec::new())),
        );
        for (id, variable) in self.program.variables.iter() {
            let home = self.plan.homes[id];
            if matches!(home, Home::Scope | Home::Frame) {
                let member = self.member(id);
                structs
                    .entry((variable.owner, home == Home::Frame))
                    .or_default()
                    .push(member);
            }
        }
        let key = |(routine, is_frame)| {
            if is_frame {
                Key::FrameType(routine)
            } else {
                Key::ScopeType(routine)
            }
        };
        // The program's struct holds the frames, so they must derive what it does.
        let of_frame = self.holder_derives(self.types_at(&[Home::Frame]));
        let items = structs.into_iter().map(|(which @ (_, is_frame), members)| {
            let derives = if is_frame {
                of_frame.clone()
            } else {
                vec!["Default"]
            };
            struct_item(self.names.of(key(which)), derives, members)
        });
        items.collect()
    }

    /// The value that binds a file of the heading.
    pub(super) fn bound_file(&self, id: VarId) -> Option<Expr> {
        let variable = &self.program.variables[id];
        let Role::File(binding) = variable.role else {
            return None;
        };
        let is_text = self.program.types.is_text(variable.ty);
        let open = Expr::call;
        let file = match binding {
            Binding::Input => open(Entry::Stdin, Vec::new()),
            Binding::Output => open(Entry::Stdout, Vec::new()),
            Binding::External {
                position,
                read_only,
            } => {
                let name = Expr::Literal(Literal::Text(variable.name.clone()));
                let path = if is_text {
                    Entry::ExternalText
                } else {
                    Entry::ExternalFile
                };
                let file = open(path, vec![name, Expr::integer(position as i64)]);
                if read_only {
                    file.through(Entry::ReadOnly)
                } else {
                    file
                }
            }
        };
        let file = if self.program.types.list[self.program.types.resolve(variable.ty)].is_segmented
        {
            file.through(Entry::Segmented)
        } else {
            file
        };
        let file = if binding == Binding::Output && self.program.has_printer {
            file.through(Entry::Printer)
        } else {
            file
        };
        Some(
            if let Some(page) = self.program.code_page.as_ref().filter(|_| is_text) {
                file.method(
                    Entry::WithCodePage,
                    vec![Expr::Literal(Literal::Text(page.upper_half()))],
                )
            } else if is_text && self.program.converts_text {
                file.through(Entry::Utf8)
            } else {
                file
            },
        )
    }

    fn bound_fields(&self) -> Vec<(Name, Expr)> {
        let variables = self.state_variables().into_iter();
        variables
            .filter_map(|id| Some((self.names.of(Key::Variable(id)), self.bound_file(id)?)))
            .collect()
    }

    /// Whether others make the program's struct, and must find it ready however they do.
    fn spells_default(&self) -> bool {
        let is_shown = self.plan.keeps_state || self.options.shape == Shape::Library;
        self.plan.initializer.is_some() || is_shown && !self.bound_fields().is_empty()
    }

    pub(super) fn state_impls(&mut self, mut items: Vec<Item>) -> Vec<Item> {
        let (own, ty, mut fields) = (
            Name::Known("Self"),
            self.names.of(Key::State),
            self.bound_fields(),
        );
        let default = Expr::call(Entry::AnyDefault, Vec::new());
        let frames = self.plan.framed.iter().map(|&routine| Key::Frames(routine));
        let all = self
            .state_variables()
            .into_iter()
            .map(Key::Variable)
            .chain(frames);
        let all: Vec<Name> = all.map(|key| self.names.of(key)).collect();
        let mut impls = Vec::new();
        let constructor = |lowering: &mut Self, name, body| {
            lowering.finish(Name::Known(name), Vec::new(), Some(Type::named(own)), body)
        };
        if self.spells_default() {
            let unbound: Vec<Name> = all
                .iter()
                .copied()
                .filter(|name| fields.iter().all(|(bound, _)| bound != name))
                .collect();
            fields.extend(unbound.into_iter().map(|name| (name, default.clone())));
            let new = Expr::Call(
                Callee::Path(vec![own, Name::Known("new")]),
                Effect::None,
                Vec::new(),
            );
            let items = vec![constructor(self, "default", vec![Stmt::Return(Some(new))])];
            impls.push(Item::implementation(
                ty,
                Some(Type::of(Entry::DefaultTrait)),
                items,
            ));
        }
        if !fields.is_empty() || self.plan.keeps_state {
            let has_rest = fields.len() < all.len();
            let value = if fields.is_empty() && !self.spells_default() {
                default_of(&Type::named(own))
            } else {
                Expr::record(own, fields, has_rest)
            };
            let body = self.initialized(value);
            let new = constructor(self, "new", body);
            items.insert(0, new.with_visibility(self.plan.keeps_state));
            items.extend(self.idle_initializer());
        }
        impls.insert(0, Item::implementation(ty, None, items));
        if self.plan.has_state {
            impls
        } else {
            Vec::new()
        }
    }

    pub(super) fn new_state(&self) -> Expr {
        let new = Callee::Path(vec![self.names.of(Key::State), Name::Known("new")]);
        match self.bound_fields()[..] {
            [] => default_of(&self.state_type()),
            _ => Expr::Call(new, Effect::None, Vec::new()),
        }
    }

    /// The call of the main block. With an exit code, it is inside what closes the files and runs `ExitProc`.
    pub(super) fn start(&self) -> Expr {
        if self.program.conventions.ending == Ending::Plain {
            return self.call_of_main();
        }

        let method = |routine| {
            Expr::Path(vec![
                self.names.of(Key::State),
                self.names.of(Key::Routine(routine)),
            ])
        };
        match self.program.exit_chain {
            Some(chain) => Expr::call(
                Entry::ProgramWithExit,
                vec![self.new_state(), method(RoutineId::main()), method(chain)],
            ),
            None if self.plan.has_state => {
                Expr::Closure(Vec::new(), Box::new(self.call_of_main())).through(Entry::Program)
            }
            None => Expr::Path(vec![self.names.of(Key::Routine(RoutineId::main()))])
                .through(Entry::Program),
        }
    }

    fn call_of_main(&self) -> Expr {
        let run = self.names.of(Key::Routine(RoutineId::main()));
        match self.plan.has_state {
            true => Expr::Call(Callee::Method(run), Effect::Acts, vec![self.new_state()]),
            false => Expr::Call(Callee::Path(vec![run]), Effect::Acts, Vec::new()),
        }
    }

    pub(super) fn placement(&self) -> Option<Placement> {
        let (program, Shape::Embedded { key }) = (self.program, &self.options.shape) else {
            return None;
        };
        let module = format!("__pascal_{key:x}");
        Some(match (program.form, program.exports.last()) {
            (Form::Program, _) => {
                Placement::Module(snake(&program.routines[RoutineId::main()].name))
            }
            (Form::Inline, Some(export)) => {
                let parameters = program.routines[export.declared].parameters.iter();
                let arguments =
                    parameters.map(|&id| (program.variables[id].name.clone(), self.is_lent(id)));
                Placement::Call {
                    module,
                    function: self.names.of(Key::Foreign(export.declared)),
                    arguments: arguments.collect(),
                }
            }
            _ => Placement::Items(module),
        })
    }

    pub(super) fn main(&mut self) -> Item {
        let program =
            match self.plan.has_state || self.program.conventions.ending == Ending::ExitCode {
                true => Expr::Closure(Vec::new(), Box::new(self.start())),
                false => Expr::known("run"),
            };
        let start = if self.options.traced {
            let operands = vec![
                Expr::known("PASCAL_FILES"),
                Expr::known("PASCAL_LINES"),
                program,
            ];
            Expr::call(Entry::TracedMain, operands)
        } else {
            program.through(Entry::Main)
        };
        self.function = Context::new(RoutineId::main());
        let mut body = Vec::from_iter(self.check_of_arguments());
        body.push(Stmt::Return(Some(start)));
        let result = Some(Type::of(Entry::ExitCodeType));
        self.finish(Name::Known("main"), Vec::new(), result, body)
    }

    /// Warns of arguments that bind no file, unless the program may have another use for them.
    fn check_of_arguments(&self) -> Option<Stmt> {
        let mut files = BTreeMap::new();
        for (_, variable) in self.program.variables.iter() {
            if let Role::File(Binding::External { position, .. }) = variable.role {
                let name = Literal::Text(variable.name.clone());
                files.insert(position, Expr::Literal(name));
            }
        }
        if files.is_empty() || self.reads_arguments || !self.externals.is_empty() {
            return None;
        }
        let names = Expr::Array(files.into_values().collect()).borrow(false);
        Some(Stmt::Do(names.through(Entry::CheckArguments)))
    }
}
