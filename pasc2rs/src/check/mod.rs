//! Syntax tree to checked program, in one pass. It reports every error that it can, and never stops
//! early.
//!
//! A method of `Checker` walks the tree, or needs several contexts. Each context keeps its fields
//! to the file that declares it, and what needs only the model is a free function.

mod calls;
mod changes;
mod characters;
mod declarations;
mod describe;
mod directives;
mod expressions;
mod hardware;
mod library;
mod names;
mod objects;
mod option_comments;
mod program;
mod report;
mod routines;
mod scope;
mod statements;
mod types;
mod units;
mod warnings;

use crate::diagnostic::{Code, Diagnostic, Diagnostics};
use crate::dialect::Rules;
use crate::model::{
    Expr, Notes, Program, Qualifier, Role, RoutineId, TypeId, VarId, Variable, Watch,
};
use crate::source::Span;
use crate::syntax::tree;
use crate::{Checks, Options, Shape};
use changes::Changes;
use characters::Characters;
use describe::TypeNames;
use hardware::Hardware;
use library::classic::standard_files::StandardFiles;
use library::units::UnitVariables;
use option_comments::OptionComments;
use report::Reporter;
use routines::headings::Headings;
use routines::parameters::Parameters;
use routines::passing::Passings;
use scope::Scopes;
use statements::label::Labels;
use statements::loops::Loops;
use types::compatible::Compatibility;
use types::tables::TypeTables;

pub(crate) fn check(
    tree: &tree::Program,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Program {
    let mut checker = Checker::new(tree, options, diagnostics);
    let representation = checker.program.conventions.representation;
    checker.program.types.represent(representation);
    checker.program(tree);

    checker.program.value_arrays = checker.parameters.into_copied();
    let is_dumped = options.honours_dump_option
        && checker.rules.has_option_comments
        && checker
            .program
            .bodies()
            .any(|(_, routine)| !routine.is_quiet);
    checker.program.watch = match options.checks {
        _ if options.shape != Shape::Program => Watch::None,
        Checks::Full => Watch::Full,
        Checks::Standard if is_dumped => Watch::Dump,
        Checks::Standard => Watch::None,
    };
    checker.program
}

/// The program so far, and one small context for each thing that the checker keeps track of.
struct Checker<'a> {
    program: Program,
    rules: Rules,
    report: Reporter<'a>,
    /// The routine whose block is being checked.
    routine: RoutineId,
    scopes: Scopes,
    tables: TypeTables,
    compatibility: Compatibility,
    headings: Headings,
    parameters: Parameters,
    passings: Passings,
    labels: Labels,
    loops: Loops,
    changes: Changes,
    characters: Characters,
    option_comments: OptionComments<'a>,
    standard_files: StandardFiles,
    unit_variables: UnitVariables,
    hardware: Hardware,
}

impl<'a> Checker<'a> {
    fn new(tree: &'a tree::Program, options: &Options, diagnostics: &'a mut Diagnostics) -> Self {
        let rules = options.rules();
        Self {
            program: Program {
                conventions: options.dialect.conventions(),
                has_printer: options.printer,
                ..Program::default()
            },
            rules,
            report: Reporter::new(diagnostics, &tree.damage, &rules),
            routine: RoutineId::main(),
            scopes: Scopes::default(),
            tables: TypeTables::new(tree.pointed.clone()),
            compatibility: Compatibility::new(rules),
            headings: Headings::default(),
            parameters: Parameters::default(),
            passings: Passings::default(),
            labels: Labels::default(),
            loops: Loops::default(),
            changes: Changes::default(),
            characters: Characters::default(),
            option_comments: OptionComments::new(tree, &rules),
            standard_files: StandardFiles::new(tree, &rules, options.is_embedded()),
            unit_variables: UnitVariables::default(),
            hardware: Hardware::new(options.replaces_hardware),
        }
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

    fn describe(&self, ty: TypeId) -> String {
        TypeNames::new(&self.program, &self.rules).describe(ty)
    }

    fn spell_type(&self, ty: TypeId) -> String {
        TypeNames::new(&self.program, &self.rules).spell_type(ty)
    }

    /// Reports that `expr` is not what is `wanted`, unless it is wrong already.
    fn mistyped(&mut self, code: Code, expr: &Expr, wanted: &str) -> &mut Diagnostic {
        let message = format!("expected {wanted}, found {}", self.describe(expr.ty));
        let is_echo = self.program.types.is_error(expr.ty);
        self.report.error_unless(is_echo, code, expr.span, message)
    }
}

/// Stands for an expression whose error has been reported.
fn wrong(span: Span) -> Expr {
    ordinal(0, TypeId::ERROR, span)
}

fn ordinal(value: i64, ty: TypeId, span: Span) -> Expr {
    Expr::ordinal(value, ty, span)
}
