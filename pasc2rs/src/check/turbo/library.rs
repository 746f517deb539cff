//! Declares the standard units, and checks calls of the routines in their tables.

use super::tables::{self, Entry, Takes, Unit};
use super::{Special, units};
use crate::check::Checker;
use crate::check::predefined::{FUNCTIONS, Predefined};
use crate::check::scope::{Block, Meaning};
use crate::diagnostic::Code;
use crate::model::build::{ask, converted, integer, perform};
use crate::model::{
    Constant, Expr, Fields, Interval, Notes, Operand, Role, RoutineId, Service, Setting, StmtKind,
    TypeId, TypeKind, VarId,
};
use crate::source::Span;
use crate::syntax::tree::{Argument, Name};
use std::collections::HashMap;

/// The room in `WinCrt`'s title.
const TITLE_BOUNDS: Interval = Interval::new(0, 79);

fn name(text: &str) -> Name {
    Name::new(text, Span::default(), None)
}

impl Checker<'_> {
    pub(in crate::check) fn predefine_turbo(&mut self, is_early: bool) {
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
        let system = units::qualified("system", &self.scopes.close());
        self.scopes.resume(system);
    }

    pub(super) fn standard_unit(&mut self, unit: &Name) -> Option<Block> {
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
            "crt" => self.prepare("crt::init"),

            "wincrt" => {
                self.prepare("win_crt::init");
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
                self.prepare("crt::init");
                self.offer(&tables::KEPT_FROM_3);
            }
            "wintypes" | "winprocs" => {
                self.turbo.screen_units.push(unit.clone());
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
            .map(|entry| (entry.name, Special::Routine(entry)));
        let intrinsics = unit
            .intrinsics
            .split_whitespace()
            .map(|text| (text, Special::Intrinsic(text)));

        let hardware = unit.hardware.iter().flat_map(|&(what, names)| {
            names
                .split(' ')
                .map(move |text| (text, Special::Hardware(what)))
        });
        for (text, special) in routines.chain(intrinsics).chain(hardware) {
            self.scopes.insert(&name(text), Meaning::Turbo(special));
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

    /// A variable of the runtime, which is the same one under each of its names.
    fn setting(&mut self, text: &str, ty: TypeId, setting: Setting) -> VarId {
        let (program, role) = (&mut self.program, Role::Setting(setting));
        let variable = *self.turbo.settings.entry(setting.get).or_insert_with(|| {
            program
                .invent_variable(RoutineId::main(), text, ty, role, Span::default())
                .variable
        });
        // A file is only a handle, so that its routines need not assign it.
        if setting.set.is_none() && ty != TypeId::TEXT {
            self.turbo.unchangeable.insert(variable);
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
            self.field_names.insert((record, key), field);
        }
        record
    }

    /// Where `WinCrt` would open its window, which a terminal ignores.
    fn offer_window_frame(&mut self) {
        let mut point = None;
        for text in ["WindowOrg", "WindowSize"] {
            if self.mentions(text) {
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

    /// Without `uses`, only a use of the screen or the keyboard shows that a program needs them.
    pub(super) fn prepare_for(&mut self, path: &str) {
        if path.starts_with("crt::") || path == tables::KEYBOARD {
            self.prepare("crt::init");
        }
    }

    pub(in crate::check) fn prepare_for_variable(&mut self, variable: VarId) {
        if let Role::Setting(setting) = self.program.variables[variable].role {
            self.prepare_for(setting.get);
        }
    }

    /// Turbo Pascal 3's `TextMode`, which returns to the last mode if it is given none.
    pub(super) fn text_mode(&mut self, mode: Option<&Argument>, span: Span) -> Option<StmtKind> {
        self.prepare("crt::init");
        let mode = match mode {
            Some(mode) => self.library_operand(Takes::Value(TypeId::WORD), mode)?,
            None => Operand::Value(ask("crt::last_mode", Vec::new(), TypeId::WORD, span)),
        };
        Some(perform("crt::text_mode", vec![mode]))
    }

    pub(super) fn library_call(
        &mut self,
        entry: &'static Entry,
        name: &Name,
        arguments: &[Argument],
        span: Span,
    ) -> Option<Service> {
        let (memory, takes) = match entry.takes {
            [Takes::Memory { changes }, rest @ ..] => (Some(Operand::Memory(*changes)), rest),
            all => (None, all),
        };
        if !self.count_is(takes.len(), name, arguments, span) {
            self.check_alone(arguments);
            return None;
        }
        self.prepare_for(entry.path);
        let operands: Vec<_> = takes
            .iter()
            .zip(arguments)
            .map(|(&takes, argument)| self.library_operand(takes, argument))
            .collect();
        Some(Service {
            name: entry.path,
            operands: memory
                .map(Some)
                .into_iter()
                .chain(operands)
                .collect::<Option<_>>()?,
            is_pure: entry.is_pure,
        })
    }

    pub(super) fn library_operand(&mut self, takes: Takes, argument: &Argument) -> Option<Operand> {
        if let Takes::Var(_) | Takes::Lent(..) | Takes::VarString | Takes::Buffer = takes {
            return self.library_variable(takes, argument);
        }
        let mut value = self.expression(&argument.value);
        match takes {
            Takes::PChar => {
                let (pchar, value) = (self.program.pchar?, self.as_pchar(value));
                return Some(Operand::As(
                    self.assigned_value(Code::BadArgument, pchar, value),
                    pchar,
                ));
            }
            Takes::Chars if self.program.types.is_pointer(value.ty) => {
                let pchar = self.program.pchar?;
                self.require_assignable(Code::BadArgument, pchar, &value);
                value = self.text_behind(if self.is_pchar(value.ty) {
                    value
                } else {
                    converted(value, pchar)
                });
            }
            _ => {}
        }
        let types = &self.program.types;
        let (fits, wanted) = match takes {
            Takes::Value(ty) => {
                self.require_assignable(Code::BadArgument, ty, &value);
                return Some(Operand::As(value, ty));
            }
            Takes::Real if types.is_number(value.ty) => return Some(Operand::Real(value)),
            Takes::Real => (false, "a number"),
            Takes::AnyInteger => (types.is_integer(value.ty), "an integer"),
            Takes::AnyFile => (matches!(types.kind(value.ty), TypeKind::File(_)), "a file"),
            _ => (types.is_stringy(value.ty), "a string"),
        };
        if !fits {
            self.mistyped(Code::BadArgument, &value, wanted);
        }
        fits.then_some(Operand::Value(value))
    }

    fn library_variable(&mut self, takes: Takes, argument: &Argument) -> Option<Operand> {
        let place = match takes {
            Takes::Lent(_, false) => self.lent_to_read(&argument.value),
            _ => self.var_argument(&argument.value),
        }?;
        let types = &self.program.types;
        let (fits, wanted) = match takes {
            Takes::Var(ty) => (
                types.same(types.machine(place.ty), ty),
                format!("a variable of {}", self.describe(ty)),
            ),
            Takes::Lent(record, _) => {
                let path = self.program.foreign.get(&types.class(place.ty));
                (
                    path.is_some_and(|path| path.ends_with(record)),
                    format!("a variable of `{record}`"),
                )
            }

            Takes::VarString => (types.is_varying(place.ty), "a string variable".to_owned()),
            _ => {
                let is_array = types.index(place.ty).is_some() && !types.is_varying(place.ty);
                (
                    is_array && types.same(types.inner(place.ty), TypeId::CHAR),
                    "an array of characters".to_owned(),
                )
            }
        };
        if !fits {
            self.mistyped(Code::BadArgument, &Expr::load(place), &wanted);
            return None;
        }
        Some(match takes {
            Takes::Lent(_, false) => Operand::Lent(Expr::load(place.clone()), place.ty),
            _ => Operand::Changed(place),
        })
    }
}
