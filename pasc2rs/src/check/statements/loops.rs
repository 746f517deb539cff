//! Checks `for` statements, and knows which loops are around the current statement.

use crate::check::Checker;
use crate::diagnostic::Code;
use crate::model::{Expr, For, Place, Program, Role, Stmt, StmtKind, TypeId, VarId};
use crate::source::Span;
use crate::syntax::tree;

/// The loops around the current statement.
#[derive(Default)]
pub(crate) struct Loops {
    /// The control variable and the counter of each `for`.
    counters: Vec<(VarId, VarId)>,
    /// How many there are, of any kind.
    depth: usize,
}

impl Loops {
    pub fn enter(&mut self) {
        self.depth += 1;
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
    }

    pub fn is_inside(&self) -> bool {
        self.depth > 0
    }

    /// The counter of the outermost `for` that a variable controls.
    pub fn counter_of(&self, variable: VarId) -> Option<VarId> {
        let found = self
            .counters
            .iter()
            .find(|(controlled, _)| *controlled == variable);
        found.map(|&(_, counter)| counter)
    }

    /// The variable that a value was read from. For a loop's counter, that is its control variable.
    pub fn declared_variable(&self, program: &Program, read: &Place) -> Place {
        let mut loops = self.counters.iter();
        match loops.find(|(_, counter)| *counter == read.variable) {
            Some(&(variable, _)) => program.whole(variable, read.span),
            None => read.clone(),
        }
    }

    /// Inside its loop, a control variable is read through the loop's counter.
    pub fn load(&self, program: &Program, place: Place, span: Span) -> Expr {
        let mut loops = self.counters.iter().filter(|_| place.steps.is_empty());
        match loops.rfind(|(variable, _)| *variable == place.variable) {
            Some(&(_, counter)) => Expr::load(program.whole(counter, span)),
            None => Expr::load(place),
        }
    }
}

impl Checker<'_> {
    fn control_variable(&mut self, source: &tree::For) -> Option<Place> {
        let (name, variable) = (&source.name, self.variable(&source.variable)?);
        let types = &self.program.types;
        if !types.is_ordinal(variable.ty) && !types.is_error(variable.ty) {
            let message = format!("the control variable `{}` is not ordinal", name.text);
            self.report
                .error(Code::BadControlVariable, name.span, message);
            return None;
        }
        self.threaten(&variable);
        self.require_local(&variable, name);
        Some(variable)
    }

    pub fn for_statement(
        &mut self,
        source: &tree::For,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        let (name, mut variable) = (&source.name, self.control_variable(source));
        if let Some(part) = variable
            .as_mut()
            .filter(|_| !matches!(source.variable.kind, tree::ExprKind::Name(_)))
        {
            self.pin(part, out);
        }
        let ty = variable.as_ref().map_or(TypeId::ERROR, |v| v.ty);
        let (first, last) = (
            self.expression(&source.first),
            self.expression(&source.last),
        );
        for bound in [&first, &last] {
            self.require_assignable(Code::TypeConflict, ty, bound);
        }
        let host = self.program.types.plain(ty);
        let counter = self.invent_variable(&name.text, name.span, host, Role::Counter);
        let outer_loops = self.loops.counters.len();
        if let Some(whole) = variable.as_ref().filter(|v| v.steps.is_empty()) {
            self.loops.counters.push((whole.variable, counter));
        }
        self.labels.enter_closed(span);
        let body = self.statements(&source.body);
        self.labels.leave_closed();
        self.loops.counters.truncate(outer_loops);
        Some(StmtKind::For(Box::new(For {
            variable: Some(variable?),
            ty,
            counter,
            first,
            last,
            downward: source.downward,
            body,
        })))
    }

    /// The standard wants a control variable that nothing else can change.
    fn require_local(&mut self, place: &Place, name: &tree::Name) {
        let variable = &self.program.variables[place.variable];
        if !place.steps.is_empty() || variable.owner != self.routine {
            self.report.extension(
                Code::BadControlVariable,
                name.span,
                "a control variable that the block itself does not declare",
            );
        } else if variable.role != Role::Declared {
            self.report.extension(
                Code::ControlVariableFormal,
                name.span,
                "a parameter as a control variable",
            );
        } else if let Some(threat) = self
            .changes
            .change_from_inside(place.variable)
            .filter(|_| self.rules.refuses_extensions)
        {
            let message = format!(
                "the control variable `{}` may be changed by a routine of its block",
                name.text
            );
            self.report
                .error(Code::BadControlVariable, name.span, message)
                .related(threat, "here")
                .help("`--dialect classic` allows it");
        }
    }
}
