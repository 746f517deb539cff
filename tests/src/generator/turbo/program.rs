//! The three parts of a program, which are two units and a main file, or one file.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, indented, joined},
    number::Width,
    objects::Class,
    scope::{Block, Kind, Reach, Routine},
    text::{Compiler, mentions},
    types::{INTEGER, Type},
};

/// Paragraphs that each declare what their second word names, and use only earlier ones.
const LIBRARY: &str = include_str!("library.pas");
const UNITS: [&str; 2] = ["basics", "shapes"];

#[derive(Clone, Default)]
pub(super) struct Part {
    declarations: String,
    /// Those of the routines that later parts may call.
    headings: String,
    routines: String,
    statements: Statements,
}

impl Part {
    fn append(&mut self, later: &Self) {
        self.declarations += &later.declarations;
        self.headings += &later.headings;
        self.routines += &later.routines;
        self.statements.extend_from_slice(&later.statements);
    }

    fn body(&self) -> String {
        let statements = indented(&joined(&self.statements));
        format!("{}\nbegin\n{statements}\nend.\n", self.routines)
    }
}

impl Generator {
    pub(super) fn parts(&mut self) -> [Part; 3] {
        self.types = Type::basic(&self.features);
        let reach = Reach {
            level: 0,
            reads_from: 0,
            writes_from: 0,
            prints: true,
        };
        let program = Routine {
            name: "generated".to_owned(),
            kind: Kind::Plain,
            parameters: Vec::new(),
            result: None,
            reach,
            cost: 0,
        };
        self.blocks.push(Block::new(program, None));
        [Self::basics, Self::shapes, Self::main].map(|fill| {
            let mut part = Part::default();
            self.choose_checks();
            fill(self, &mut part);
            if let Some(first) = part.statements.first_mut() {
                *first = format!("{} {first}", self.context.checks.directive());
            }
            let block = self.block();
            part.declarations
                .extend(block.declarations.drain(..).map(|line| line + "\n"));
            block.spare_variables.clear();
            part
        })
    }

    fn add_routine(&mut self, part: &mut Part, routine: Routine) {
        part.headings += &(routine.heading("") + "\n");
        part.routines += &(self.declare(routine) + "\n");
    }

    fn add_exit_procedure(&mut self, part: &mut Part, percent: u32) {
        if self.tries(Feature::ExitProcedures, percent) {
            let (text, installation) = self.exit_procedure();
            part.routines += &text;
            part.statements.extend(installation);
        }
    }

    /// Most global variables, and routines that make no indirect call.
    fn basics(&mut self, part: &mut Part) {
        let mut types = vec![INTEGER, Type::Int(self.pick(&Width::ALL))];
        let mut others = self.types[Width::ALL.len()..].to_vec();
        self.rng.shuffle(&mut others);
        types.extend(others.iter().take(5));
        types.push(self.any_type());
        if self.has(Feature::StringArguments) && !types.contains(&Type::Tags) {
            types.push(Type::Tags);
        }
        part.statements = self.declare_variables(&types);
        if self.has(Feature::RandSeed) {
            part.statements.extend(self.expose_random_seed());
        }
        let mut routines = vec![self.any_routine(Kind::Plain)];
        if self.has(Feature::ProceduralValues) {
            let ty = self.pick(&[Type::Action, Type::Formula]);
            routines.extend([ty, ty].map(|ty| self.procedural_routine(ty)));
        } else {
            routines.push(self.any_routine(Kind::Plain));
        }
        routines
            .into_iter()
            .for_each(|routine| self.add_routine(part, routine));
        self.add_exit_procedure(part, 30);
        if self.has(Feature::Units) {
            part.statements.extend(self.statements(&[], 1));
        }
    }

    /// Procedural variables and objects.
    fn shapes(&mut self, part: &mut Part) {
        let mut types = Vec::new();
        if let Some(Kind::Value(ty)) = self.routines.last().map(|routine| routine.kind) {
            self.open_procedural_type(ty);
            types.push(ty);
        }
        if self.has(Feature::Objects) {
            let object = Type::Object(self.class());
            self.types
                .extend([object, Type::Object(Class::Base), Type::Handle]);
            types.extend([
                object,
                Type::Handle,
                self.pick(&[object, Type::Object(Class::Base)]),
            ]);
        }
        part.statements = self.declare_variables(&types);
        if self.has(Feature::Objects) {
            (part.declarations, part.routines) = self.family();
        } else {
            let routine = self.any_routine(Kind::Plain);
            self.add_routine(part, routine);
        }
    }

    fn main(&mut self, part: &mut Part) {
        let ty = self.any_type();
        part.statements = self.declare_variables(&[ty]);
        let routine = self.any_routine(Kind::Plain);
        self.add_routine(part, routine);
        self.add_exit_procedure(part, 85);
        let mut routines = self.routines.clone();
        part.statements.extend(self.statements(&routines, 4));
        part.statements.extend(self.report(|_| true));
        if self.has(Feature::Errors) || self.has(Feature::Halts) {
            part.statements.push("late := True".to_owned());
            routines.retain(|routine| routine.reach.prints);
            part.statements.extend(self.statements(&routines, 0));
            if self.has(Feature::Errors) {
                part.statements
                    .extend((0..2).filter_map(|_| self.late_error()).flatten());
            }
            if self.has(Feature::Halts) {
                part.statements
                    .extend(self.late_halt().into_iter().flatten());
            }
            part.statements.push("WriteLn('end')".to_owned());
        }
    }

    pub(super) fn files(&self, parts: &[Part; 3], compiler: Compiler) -> Vec<(String, String)> {
        let complete = if self.has(Feature::CompleteBooleans) {
            '+'
        } else {
            '-'
        };
        let strict = if self.has(Feature::StringArguments) {
            '-'
        } else {
            '+'
        };
        let directives = format!("{{$F+,B{complete},V{strict}}}‹{{$R-,Q-}}{{$PACKRECORDS 1}}›");
        let (mut whole, mut files) = (library(parts, compiler), Vec::new());
        let mut uses = String::new();
        for (position, part) in parts.iter().enumerate() {
            whole.append(part);
            if let Some(name) = UNITS.get(position).filter(|_| self.has(Feature::Units)) {
                let interface = format!("{uses}{}{}", whole.declarations, whole.headings);
                let text = format!("unit {name};\ninterface\n{interface}\nimplementation\n");
                files.push((*name, text + &whole.body()));
                uses = format!("uses {};\n", UNITS[..=position].join(", "));
                whole = Part::default();
            }
        }
        let text = format!("program generated;\n{uses}{}\n", whole.declarations);
        files.push(("generated", text + &whole.body()));
        let file = |(name, text)| {
            (
                format!("{name}.pas"),
                compiler.reads(&format!("{directives}\n{text}")),
            )
        };
        files.into_iter().map(file).collect()
    }
}

/// As much of the library as the parts use.
fn library(parts: &[Part], compiler: Compiler) -> Part {
    let texts = parts
        .iter()
        .map(|part| part.declarations.clone() + &part.body());
    let mut text = compiler.reads(&String::from_iter(texts));
    let mut library = Part::default();
    let paragraphs = Vec::from_iter(LIBRARY.split("\n\n").map(|it| format!("{}\n", it.trim())));
    for paragraph in paragraphs.iter().rev() {
        let mut words = paragraph.split(|c: char| !c.is_ascii_alphanumeric());
        let (Some(keyword), Some(name)) = (words.next(), words.next()) else {
            continue;
        };
        if !mentions(&text, name) {
            continue;
        }
        text += paragraph;
        if let ("procedure" | "function", Some((heading, _))) =
            (keyword, paragraph.split_once('\n'))
        {
            library.headings.insert_str(0, &format!("{heading}\n"));
            library.routines.insert_str(0, paragraph);
        } else {
            library.declarations.insert_str(0, paragraph);
        }
    }
    library
}
