//! The names that a program of Jensen and Wirth's Pascal has without declaring them.

mod files;
mod later;
mod standard;
pub(crate) mod standard_files;

use crate::check::scope::Meaning;
use crate::check::{Checker, ordinal};
use crate::model::{
    Binding, Constant, FileOperation, Function, Named, Notes, Role, RoutineId, TypeId, TypeKind,
};
use crate::source::Span;
use crate::syntax::tree::Name;
use later::LATER_ROUTINES;

pub(crate) const ALFA_LENGTH: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Predefined {
    Function(Function),
    Eof,
    Eoln,
    File(FileOperation),
    Read {
        ends_line: bool,
    },
    Write {
        ends_line: bool,
    },
    New,
    Dispose,
    Pack,
    Unpack,
    Halt,
    Message,
    /// One of `LATER_ROUTINES`.
    System {
        is_function: bool,
    },
}

pub(crate) const FUNCTIONS: [(&str, Function); 16] = [
    ("abs", Function::Abs),
    ("sqr", Function::Sqr),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("exp", Function::Exp),
    ("ln", Function::Ln),
    ("sqrt", Function::Sqrt),
    ("arctan", Function::Arctan),
    ("odd", Function::Odd),
    ("trunc", Function::Trunc),
    ("round", Function::Round),
    ("ord", Function::Ord),
    ("chr", Function::Chr),
    ("succ", Function::Succ),
    ("pred", Function::Pred),
    ("card", Function::Card),
];

const ROUTINES: [(&str, Predefined); 17] = [
    ("message", Predefined::Message),
    ("eof", Predefined::Eof),
    ("eoln", Predefined::Eoln),
    ("reset", Predefined::File(FileOperation::Reset)),
    ("rewrite", Predefined::File(FileOperation::Rewrite)),
    ("get", Predefined::File(FileOperation::Get)),
    ("put", Predefined::File(FileOperation::Put)),
    ("page", Predefined::File(FileOperation::Page)),
    ("read", Predefined::Read { ends_line: false }),
    ("readln", Predefined::Read { ends_line: true }),
    ("write", Predefined::Write { ends_line: false }),
    ("writeln", Predefined::Write { ends_line: true }),
    ("new", Predefined::New),
    ("dispose", Predefined::Dispose),
    ("pack", Predefined::Pack),
    ("unpack", Predefined::Unpack),
    ("halt", Predefined::Halt),
];

impl Checker<'_> {
    pub fn predefine(&mut self) {
        let span = Span::default();
        let alfa = Named {
            name: "alfa".to_owned(),
            notes: Notes::new(),
            owner: None,
            target: self
                .tables
                .string_type(&mut self.program.types, ALFA_LENGTH),
        };
        let alfa = self.add_type(TypeKind::Named(Box::new(alfa)), span);
        let maxint = self.program.constants.add(Constant {
            name: "maxint".to_owned(),
            span: None,
            notes: Notes::new(),
            owner: RoutineId::main(),
            value: ordinal(self.rules.maxint, TypeId::INTEGER, span),
            foreign: None,
        });
        let mut names = vec![
            ("integer", Meaning::Type(TypeId::INTEGER)),
            ("real", Meaning::Type(TypeId::REAL)),
            ("Boolean", Meaning::Type(TypeId::BOOLEAN)),
            ("char", Meaning::Type(TypeId::CHAR)),
            ("text", Meaning::Type(TypeId::TEXT)),
            ("alfa", Meaning::Type(alfa)),
            ("false", Meaning::Member(TypeId::BOOLEAN, 0)),
            ("true", Meaning::Member(TypeId::BOOLEAN, 1)),
            ("maxint", Meaning::Constant(maxint)),
        ];
        for (name, binding) in [("input", Binding::Input), ("output", Binding::Output)] {
            let file = self.invent_variable(name, span, TypeId::TEXT, Role::File(binding));
            self.standard_files.add(file);
            names.push((name, Meaning::Variable(file)));
        }
        let functions = FUNCTIONS.map(|(name, function)| (name, Predefined::Function(function)));
        let system = LATER_ROUTINES.iter().map(|form| {
            (
                form.name,
                Predefined::System {
                    is_function: form.result.is_some(),
                },
            )
        });
        let routines = system.chain(functions).chain(ROUTINES);
        names.extend(routines.map(|(name, routine)| (name, Meaning::Predefined(routine))));
        self.scopes.open();
        for (text, meaning) in names
            .into_iter()
            .filter(|(name, _)| !self.rules.refuses_extensions || !is_extension(name))
        {
            self.scopes.insert(&Name::new(text, span, None), meaning);
        }
    }
}

/// Whether a predefined name is not one of the standard's.
pub(crate) fn is_extension(name: &str) -> bool {
    ["alfa", "card", "halt", "message"].contains(&name)
        || !["reset", "rewrite"].contains(&name)
            && LATER_ROUTINES.iter().any(|form| form.name == name)
}
