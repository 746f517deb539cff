//! `input` and `output`, and whether the program's heading lets them be used.

use crate::check::report::Reporter;
use crate::diagnostic::Code;
use crate::dialect::Rules;
use crate::model::{Operand, Place, Program, RoutineId, Service, Stmt, StmtKind, VarId};
use crate::source::Span;
use crate::syntax::tree;

/// Positions among the standard files.
pub(crate) const INPUT: usize = 0;
pub(crate) const OUTPUT: usize = 1;

pub(crate) struct StandardFiles {
    /// `input` and `output`, if the dialect has them as variables of the program.
    files: Vec<VarId>,
    /// The files that the heading names, where only those may be used.
    heading: Option<Vec<String>>,
    /// Whether the translation stands among other Rust, which then owns the output.
    is_hosted: bool,
}

impl StandardFiles {
    pub fn new(tree: &tree::Program, rules: &Rules, is_hosted: bool) -> Self {
        let is_bound = rules.heading_lists_standard_files && tree.name.is_some();
        let named = tree.files.iter().map(|file| file.name.key.clone());
        Self {
            files: Vec::new(),
            heading: is_bound.then(|| named.collect()),
            is_hosted,
        }
    }

    pub fn add(&mut self, file: VarId) {
        self.files.push(file);
    }

    pub fn contains(&self, variable: VarId) -> bool {
        self.files.contains(&variable)
    }

    /// The body of an `extern` routine: what Rust writes must not overtake what is buffered here.
    pub fn flush(&self, program: &Program, span: Span) -> Option<Stmt> {
        let &output = self.files.get(OUTPUT).filter(|_| !self.is_hosted)?;
        let kind = StmtKind::Service(Service {
            name: ".flush",
            operands: vec![Operand::Changed(program.whole(output, span))],
            is_pure: false,
        });
        Some(Stmt { kind, span })
    }

    pub fn require_in_heading(
        &mut self,
        program: &Program,
        report: &mut Reporter,
        file: VarId,
        span: Span,
    ) {
        let name = program.variables[file].name.clone();
        if let Some(heading) = self
            .heading
            .as_mut()
            .filter(|heading| !heading.contains(&name))
        {
            heading.push(name.clone());
            let program = program.routines[RoutineId::main()].name.clone();
            report
                .error(
                    Code::Undeclared,
                    span,
                    format!("`{name}` is used, but the heading does not name it"),
                )
                .help(format!("add it, as in `program {program}({name});`"));
        }
    }

    pub fn place(
        &mut self,
        program: &Program,
        report: &mut Reporter,
        which: usize,
        span: Span,
    ) -> Place {
        self.require_in_heading(program, report, self.files[which], span);
        program.whole(self.files[which], span)
    }
}
