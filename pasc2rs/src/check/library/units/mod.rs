//! Declares `System` and the other standard units from their tables.

mod bytes;
mod calls;
mod files;
mod heap;
pub(crate) mod intrinsics;
pub(crate) mod tables;
mod type_questions;

use super::classic::{FUNCTIONS, Predefined};
use crate::check::Checker;
use crate::check::names::mentions;
use crate::check::scope::{Block, Meaning};
use crate::check::units::qualified;
use crate::model::build::integer;
use crate::model::{
    Constant, Fields, Interval, Notes, Program, Role, RoutineId, Setting, TypeId, TypeKind, VarId,
};
use crate::source::Span;
use crate::syntax::tree::Name;
use std::collections::HashMap;
use tables::Unit;

/// The room in `WinCrt`'s title.
const TITLE_BOUNDS: Interval = Interval::new(0, 79);

/// The variables of the standard units, by the function of the runtime that reads each.
#[derive(Default)]
pub(crate) struct UnitVariables(HashMap<&'static str, VarId>);

impl UnitVariables {
    /// A variable is the same one under each of its names.
    fn variable(
        &mut self,
        program: &mut Program,
        text: &str,
        ty: TypeId,
        setting: Setting,
    ) -> VarId {
        *self.0.entry(setting.get).or_insert_with(|| {
            let role = Role::Setting(setting);
            program
                .invent_variable(RoutineId::main(), text, ty, role, Span::default())
                .variable
        })
    }
}

impl Checker<'_> {
    pub fn predefine_system_unit(&mut self, is_early: bool) {
        self.scopes.open();
        let types = tables::TYPES
            .iter()
            .map(|&(text, ty)| (text, Meaning::Type(ty)));
        let truths = [("False", 0), ("True", 1)]
            .map(|(text, value)| (text, Meaning::Member(TypeId::BOOLEAN, value)));
        let functions = FUNCTIONS.into_iter().filter(|(text, _)| *text != "card");
        let functions = functions
            .map(|(text, function)| (text, Meaning::Predefined(Predefined::Function(function))));
        for (text, meaning) in types.chain(truths).chain(functions) {
            self.scopes.insert(&name(text), meaning);
        }
        let pchar = self.program.types.add_pointer(TypeId::CHAR);
        self.program.pchar = Some(pchar);
        self.settle_types();
        self.scopes.insert(&name("PChar"), Meaning::Type(pchar));
        self.offer(&tables::SYSTEM);
        for unit in [
            &tables::CRT,
            &tables::PRINTER,
            &tables::KEPT_FROM_3,
            &tables::VERSION_3,
        ]
        .into_iter()
        .filter(|_| is_early)
        {
            self.offer(unit);
        }
        let system = qualified("system", &self.scopes.close());
        self.scopes.resume(system);
    }

    pub fn standard_unit(&mut self, unit: &Name) -> Option<Block> {
        let table = match &unit.key[..] {
            "crt" => &tables::CRT,
            "wincrt" => &tables::WIN_CRT,
            "dos" | "windos" => &tables::DOS,

            "strings" => &tables::STRINGS,
            "printer" => &tables::PRINTER,
            "overlay" => &tables::OVERLAY,
            "turbo3" => &tables::TURBO3,
            "wintypes" | "winprocs" => &tables::WIN_PROCS,
            _ => return (unit.key == "system").then(Block::new),
        };
        self.scopes.open();
        self.offer(table);
        match &unit.key[..] {
            "crt" => prepare(&mut self.program, "crt::init"),

            "wincrt" => {
                prepare(&mut self.program, "win_crt::init");
                let ty = self.program.types.add_array(TITLE_BOUNDS, TypeId::CHAR);
                self.static_variable(&name("WindowTitle"), &Notes::new(), ty);
                self.offer_window_frame();
            }
            "dos" => self.offer_dos_types(),
            "windos" => {
                self.offer_dos_types();
                self.offer(&tables::WIN_DOS);
            }
            "turbo3" => {
                // The unit itself uses `Crt`.
                prepare(&mut self.program, "crt::init");
                self.offer(&tables::KEPT_FROM_3);
            }
            "wintypes" | "winprocs" => {
                self.hardware.note_screen_unit(unit);
                tables::HANDLES
                    .iter()
                    .for_each(|text| self.scopes.insert(&name(text), Meaning::Type(TypeId::WORD)));
            }
            _ => {}
        }
        self.settle_types();
        Some(self.scopes.close())
    }

    fn offer(&mut self, unit: &'static Unit) {
        let routines = unit
            .routines
            .iter()
            .map(|entry| (entry.name, Meaning::Library(entry)));
        let intrinsics = unit
            .intrinsics
            .split_whitespace()
            .map(|text| (text, Meaning::Intrinsic(text)));

        let hardware = unit.hardware.iter().flat_map(|&(what, names)| {
            names
                .split(' ')
                .map(move |text| (text, Meaning::Hardware(what)))
        });
        for (text, meaning) in routines.chain(intrinsics).chain(hardware) {
            self.scopes.insert(&name(text), meaning);
        }
        for &(text, ty, get, set) in unit.variables {
            let variable = self.setting(
                text,
                ty,
                Setting {
                    get,
                    set: Some(set).filter(|set| !set.is_empty()),
                },
            );
            self.scopes.insert(&name(text), Meaning::Variable(variable));
        }
        for &(text, path, ty, value) in unit.constants {
            let constant = self.program.constants.add(Constant {
                name: text.to_owned(),
                span: None,
                notes: Notes::new(),
                owner: RoutineId::main(),
                value: integer(value, Span::default()),
                foreign: (!path.is_empty()).then_some((path, ty)),
            });
            self.scopes.insert(&name(text), Meaning::Constant(constant));
        }
    }

    /// A variable that the runtime keeps.
    fn setting(&mut self, text: &str, ty: TypeId, setting: Setting) -> VarId {
        let variable = self
            .unit_variables
            .variable(&mut self.program, text, ty, setting);
        // A file is only a handle, so that its routines need not assign it.
        if setting.set.is_none() && ty != TypeId::TEXT {
            self.changes.forbid(variable);
        }
        variable
    }

    fn standard_record(&mut self, fields: &[(&str, TypeId)]) -> TypeId {
        let mut names = HashMap::new();
        let fixed = fields
            .iter()
            .map(|&(field, ty)| self.add_field(&name(field), &Notes::new(), ty, &mut names))
            .collect();
        let record = self.add_type(
            TypeKind::Record(Fields {
                fixed,
                variants: None,
            }),
            Span::default(),
        );
        for (key, field) in names {
            self.program.types.fields[field].record = record;
            self.tables.name_field(record, key, field);
        }
        record
    }

    /// Where `WinCrt` would open its window, which a terminal ignores.
    fn offer_window_frame(&mut self) {
        let mut point = None;
        for text in ["WindowOrg", "WindowSize"] {
            if mentions(self.report.source(), text) {
                let ty = *point.get_or_insert_with(|| {
                    self.standard_record(&[("X", TypeId::SMALLINT), ("Y", TypeId::SMALLINT)])
                });
                let variable = self.invent_variable(text, Span::default(), ty, Role::Declared);
                self.scopes.insert(&name(text), Meaning::Variable(variable));
            }
        }
    }

    fn offer_dos_types(&mut self) {
        for (text, length) in tables::DOS_STRINGS {
            let ty = self.program.types.add_string(length);
            self.scopes.insert(&name(text), Meaning::Type(ty));
        }
        let (fill, file_name) = (
            self.program
                .types
                .add_array(Interval::new(1, 21), TypeId::BYTE),
            self.program.types.add_string(12),
        );
        let search = [
            ("Fill", fill),
            ("Attr", TypeId::BYTE),
            ("Time", TypeId::LONGINT),
            ("Size", TypeId::LONGINT),
            ("Name", file_name),
        ];
        let time =
            ["Year", "Month", "Day", "Hour", "Min", "Sec"].map(|field| (field, TypeId::WORD));
        for (text, path, fields) in [
            ("SearchRec", "dos::SearchRec", &search[..]),
            ("DateTime", "dos::DateTime", &time),
        ] {
            let record = self.standard_record(fields);
            self.program.foreign.insert(record, path);
            for text in [text, &format!("T{text}")] {
                self.scopes.insert(&name(text), Meaning::Type(record));
            }
        }
    }
}

fn name(text: &str) -> Name {
    Name::new(text, Span::default(), None)
}

/// Without `uses`, only a use of the screen or the keyboard shows that a program needs them.
pub(crate) fn prepare_for(program: &mut Program, path: &str) {
    if path.starts_with("crt::") || path == tables::KEYBOARD {
        prepare(program, "crt::init");
    }
}

pub(crate) fn prepare_for_variable(program: &mut Program, variable: VarId) {
    if let Role::Setting(setting) = program.variables[variable].role {
        prepare_for(program, setting.get);
    }
}

pub(crate) fn prepare(program: &mut Program, function: &'static str) {
    if !program.preparations.contains(&function) {
        program.preparations.push(function);
        program.has_screen |= function.ends_with("crt::init");
    }
}
