//! Syntax tree to checked program. It reports every error that it can, and never stops early.

mod call;
mod compatible;
mod conformant;
mod declaration;
mod describe;
mod equality;
mod expression;
mod initial;
mod input_output;
mod label;
mod operator;
mod passing;
mod place;
mod predefined;
mod record;
mod report;
mod routine;
mod scope;
mod standard;
mod statement;
mod system;
mod turbo;
mod types;
mod warnings;

use crate::diagnostic::Diagnostics;
use crate::dialect::Rules;
use crate::model::Form;
use crate::model::{
    Expr, FieldId, Notes, Program, Qualifier, Role, Routine, RoutineId, TypeId, VarId, Variable,
    Watch,
};
use crate::source::Span;
use crate::source::code_page::{CodePage, Era};
use crate::syntax::{Damage, tree};
use crate::{Checks, Options, Shape};
use std::collections::{HashMap, HashSet};

pub(crate) fn check(
    tree: &tree::Program,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Program {
    let mut checker = Checker {
        program: Program {
            conventions: options.dialect.conventions(),
            has_printer: options.printer,
            ..Program::default()
        },
        rules: options.rules(),
        switches: &tree.switches,
        bounds: HashMap::new(),
        copied: HashSet::new(),
        threats: HashMap::new(),
        assigned: HashSet::new(),
        packings: HashMap::new(),
        sections: HashMap::new(),
        heading: None,
        is_hosted: options.is_embedded(),
        muted: Diagnostics::new(diagnostics.source()),
        damage: &tree.damage,
        depths: HashMap::new(),
        diagnostics,
        routine: RoutineId::main(),
        scopes: scope::Scopes::default(),
        labels: label::Labels::default(),
        classes: equality::Classes::default(),
        passings: passing::Passings::default(),
        pointers: Vec::new(),
        forward: Vec::new(),
        counters: Vec::new(),
        loop_depth: 0,

        strings: HashMap::new(),
        field_names: HashMap::new(),
        standard_files: Vec::new(),
        turbo: turbo::State::new(tree, options),
        strings_are_bytes: tree.beyond_latin1.is_some(),
    };
    let representation = checker.program.conventions.representation;
    checker.program.types.represent(representation);
    checker.program(tree);

    checker.program.value_arrays = std::mem::take(&mut checker.copied);
    let is_dumped = options.honours_dump_option
        && checker.rules.has_option_comments
        && checker
            .program
            .bodies()
            .any(|(_, routine)| !routine.is_quiet);
    checker.program.watch = match options.checks {
        _ if options.shape != Shape::Program || checker.rules.has_sized_integers => Watch::None,
        Checks::Full => Watch::Full,
        Checks::Standard if is_dumped => Watch::Dump,
        Checks::Standard => Watch::None,
    };
    checker.program
}

struct Checker<'a> {
    program: Program,
    diagnostics: &'a mut Diagnostics,
    /// Takes the messages that are not to be shown.
    muted: Diagnostics,
    damage: &'a Damage,
    /// How many arrays and records lie one inside the other in each type.
    depths: HashMap<TypeId, usize>,
    rules: Rules,
    switches: &'a [(usize, char, bool)],
    /// Whether the translation stands among other Rust.
    is_hosted: bool,
    /// The files that the heading names, where only those may be used.
    heading: Option<Vec<String>>,
    /// The bounds of the first parameter of each section with a conformant array.
    bounds: HashMap<VarId, Vec<conformant::Bounds>>,
    /// The conformant parameters that are passed by value.
    copied: HashSet<VarId>,
    /// The number of each parameter's section in its list.
    sections: HashMap<VarId, usize>,
    /// Where a routine may change a variable of one around it.
    threats: HashMap<VarId, Span>,
    /// The results that some statement sets.
    assigned: HashSet<VarId>,
    /// Whether the value of a set operation is packed, where an operand decides it.
    packings: HashMap<TypeId, bool>,
    /// The routine whose block is being checked.
    routine: RoutineId,
    scopes: scope::Scopes,
    labels: label::Labels,
    classes: equality::Classes,
    passings: passing::Passings,
    /// Pointer types whose targets may be declared further on.
    pointers: Vec<(TypeId, tree::Name)>,
    /// Routines that were declared `forward` and have no body yet.
    forward: Vec<RoutineId>,
    /// The control variable and the counter of each loop around the current statement.
    counters: Vec<(VarId, VarId)>,
    /// How many loops of any kind are around it.
    loop_depth: usize,

    /// The type of the string constants of each length.
    strings: HashMap<usize, TypeId>,
    field_names: HashMap<(TypeId, String), FieldId>,
    /// `input` and `output`.
    standard_files: Vec<VarId>,
    strings_are_bytes: bool,
    turbo: turbo::State,
}

impl Checker<'_> {
    fn program(&mut self, tree: &tree::Program) {
        let name = tree.name.as_ref();
        self.program.routines.add(Routine {
            name: name.map_or("program", |name| &name.text).to_owned(),
            span: name.map(|name| name.span).unwrap_or_default(),
            notes: tree.notes.clone(),
            closing: tree.closing.clone(),
            ..Routine::default()
        });
        if self.rules.has_dos_code_page {
            self.choose_code_page(tree);
        } else if self.strings_are_bytes && tree.form == Form::Program {
            self.program.code_page = CodePage::fitting(&tree.characters, Era::Any);
            self.strings_are_bytes = self.program.code_page.is_none();
        }
        self.program.converts_text = tree.beyond_ascii.is_some() && !self.strings_are_bytes;
        if let Some(span) = tree.beyond_latin1.filter(|_| self.strings_are_bytes) {
            let message = "this string fits no code page, so all strings are UTF-8 bytes";
            self.diagnostics.note(span, message);
        }
        self.program.form = tree.form;
        if let (Some(span), Some(encoding)) = (
            tree.beyond_ascii,
            self.diagnostics.source().guessed().cloned(),
        ) {
            self.diagnostics
                .note(span, format!("this string was read as {encoding}"))
                .help("if that is wrong, name the encoding with `--encoding`");
        }
        let is_bound = self.rules.heading_lists_standard_files && name.is_some();
        self.heading = is_bound.then(|| {
            tree.files
                .iter()
                .map(|file| file.name.key.clone())
                .collect()
        });
        let mut checks = self
            .switches
            .iter()
            .filter(|(_, letter, _)| *letter == 'T' && self.rules.has_option_comments);
        while let Some(&(start, ..)) = checks.find(|(.., is_on)| !is_on) {
            let end = checks
                .find(|(.., is_on)| *is_on)
                .map_or(usize::MAX, |&(end, ..)| end);
            self.program.unchecked.push(Span::new(start, end));
        }
        if let Some(name) = name {
            self.warn_of_cdc_heading(name, &tree.files);
        }
        if self.rules.has_sized_integers {
            self.program.types.add_machine_types();
        }
        if self.rules.has_directives {
            self.program.switches.clone_from(&tree.switches);
        }
        self.program.tolerates_stray_reads = self.rules.tolerates_stray_reads;
        self.program.has_open_loops = self.rules.loops_may_change_their_variable;
        if self.rules.has_system_unit {
            // Turbo Pascal 3 had no units, and all their names.
            self.predefine_turbo(tree.uses.is_empty() && tree.units.is_empty());
        } else {
            self.predefine();
        }
        self.units(tree);
        self.scopes.open();
        self.block(&tree.block);
        if self.rules.heading_binds_files {
            self.bind_files(&tree.files);
        }
        self.warn_of_unused_names();
        self.settle_passings();
        if self.diagnostics.has_errors() {
            self.diagnostics.drop_warnings();
        } else {
            self.warn_of_unset_variables();
        }
    }

    fn name_of(&self, variable: VarId) -> tree::Name {
        let variable = &self.program.variables[variable];
        tree::Name::new(&variable.name, variable.span, self.rules.significant)
    }

    fn add_variable(&mut self, name: &tree::Name, notes: Notes, ty: TypeId, role: Role) -> VarId {
        self.program.variables.add(Variable {
            name: name.text.clone(),
            span: name.span,
            notes,
            ty,
            owner: self.routine,
            role,
            qualifier: Qualifier::None,
        })
    }

    /// A variable that the author did not declare.
    fn invent_variable(&mut self, name: &str, span: Span, ty: TypeId, role: Role) -> VarId {
        self.add_variable(&tree::Name::new(name, span, None), Notes::new(), ty, role)
    }
}

/// Stands for an expression whose error has been reported.
fn wrong(span: Span) -> Expr {
    ordinal(0, TypeId::ERROR, span)
}

fn ordinal(value: i64, ty: TypeId, span: Span) -> Expr {
    Expr::ordinal(value, ty, span)
}
