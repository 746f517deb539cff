//! Checks assignments: what may be assigned to, and whether the value suits it.

use crate::check::describe::TypeNames;
use crate::check::expressions::pchar::{as_pchar, is_pchar, text_behind};
use crate::check::expressions::place::is_formal_routine;
use crate::check::report::Reporter;
use crate::check::routines::procedural::is_procedural;
use crate::check::scope::Meaning;
use crate::check::{Checker, wrong};
use crate::diagnostic::{Code, Diagnostic};
use crate::dialect::Rules;
use crate::model::build::{converted, perform};
use crate::model::{
    Expr, ExprKind, Place, Program, Role, RoutineId, Setting, Stmt, StmtKind, TypeId, VarId,
};
use crate::source::Span;
use crate::syntax::tree;

impl Checker<'_> {
    pub fn assignment(
        &mut self,
        target: &tree::Expr,
        value: &tree::Expr,
        out: &mut Vec<Stmt>,
    ) -> Option<StmtKind> {
        let (target, value) = (self.target(target), self.expression(value));
        let mut target = target?;
        if self.program.types.holds_file(target.ty) {
            self.report.error(
                Code::FileAssignment,
                target.span,
                "a file cannot be assigned",
            );
        } else {
            self.require_assignable(Code::OperandConflict, target.ty, &value);
        }
        if let (ExprKind::Load(source), true) =
            (&value.kind, self.program.types.is_conformant(target.ty))
        {
            let mut source = source.clone();
            self.pin(&mut target, out);
            self.pin(&mut source, out);
            return self
                .compatibility
                .identical(&self.program.types, target.ty, source.ty)
                .then(|| self.copy_conformant(&target, &source));
        }
        Some(StmtKind::Assign(target, value))
    }

    pub fn require_assignable(&mut self, code: Code, target: TypeId, value: &Expr) {
        if self.compatibility.assignable(&self.program, target, value) {
            if self.rules.has_constant_expressions {
                require_constant_fits(
                    &self.program,
                    &self.rules,
                    &mut self.report,
                    code,
                    target,
                    value,
                );
            }
            return;
        }
        let types = &self.program.types;
        let loses_fraction = types.is_integer(target) && types.is_real(value.ty);
        let error = self.wrong_type(code, value, "", target);
        if loses_fraction {
            error.help("use `round` or `trunc`, or `div` in place of `/`");
        }
    }

    /// Checks a value that is to be assigned, and shows where a pointer changes its type on the
    /// way.
    pub fn assigned_value(&mut self, code: Code, target: TypeId, value: Expr) -> Expr {
        self.require_assignable(code, target, &value);
        let types = &self.program.types;
        if types.are_related(target, value.ty)
            && !types.same(target, value.ty)
            && value.place().is_none()
        {
            self.mistyped(
                code,
                &value,
                &format!("a variable, or exactly {}", self.describe(target)),
            );
            return value;
        }
        let is_text = types.is_stringy(target) && is_pchar(&self.program, value.ty);
        match types.is_pointer(target) && value.ty != TypeId::NIL && !types.same(target, value.ty) {
            true => converted(value, target),
            false if is_text => text_behind(&self.program, value),
            false => value,
        }
    }

    /// Reports a value that is not of the type `wanted`, and tells types apart that look alike.
    pub fn wrong_type(
        &mut self,
        code: Code,
        value: &Expr,
        lead: &str,
        wanted: TypeId,
    ) -> &mut Diagnostic {
        let types = &self.program.types;
        let [one, other] = [wanted, value.ty].map(|ty| self.spell_type(types.resolve(ty)));
        let is_alike = self.rules.has_name_equivalence && one == other;
        let (description, declared) = (self.describe(wanted), types.list[wanted].span);
        let is_namesake = description == self.describe(value.ty) && declared != Span::default();
        let error = self.mistyped(code, value, &format!("{lead}{description}"));
        if is_namesake {
            error.related(declared, "the expected type is this one");
        }
        if is_alike {
            error.help("types are the same only if they have one name: declare one type for both");
        }
        error
    }

    /// The left side of an assignment, which may be the result of a function.
    fn target(&mut self, source: &tree::Expr) -> Option<Place> {
        let tree::ExprKind::Name(name) = &source.kind else {
            return self.variable(source).inspect(|target| {
                self.changes
                    .require_changeable(&self.program, &mut self.report, target)
            });
        };
        let (code, problem) = match self.find(name) {
            Some(Meaning::Routine(routine)) => {
                let routines = &self.program.routines;
                let mut around = std::iter::successors(Some(self.routine), |&r| routines[r].parent);
                match routines[routine].result {
                    Some(result) if around.any(|outer| outer == routine) => {
                        self.changes.note_result_set(result);
                        return Some(self.program.whole(result, source.span));
                    }
                    Some(_) => (Code::WrongClass, "a function, whose result only it can set"),
                    None => (Code::WrongClass, "a procedure, which has no result"),
                }
            }
            Some(Meaning::Predefined(_)) => (Code::AssignsStandardFunction, "a standard routine"),
            Some(Meaning::Variable(variable)) if is_formal_routine(&self.program, variable) => {
                (Code::AssignsFormalFunction, "a formal routine")
            }
            _ => {
                let target = self.variable(source)?;
                self.threaten(&target);
                return Some(target);
            }
        };
        self.report
            .error(code, name.span, format!("`{}` is {problem}", name.text));
        None
    }

    /// The result of the function around, if this names it.
    pub fn own_result(&mut self, source: &tree::Expr) -> Option<VarId> {
        let tree::ExprKind::Name(name) = &source.kind else {
            return None;
        };
        let routine = match self.find(name)? {
            Meaning::Routine(routine) => routine,
            Meaning::Method(_, method) => method.routine,
            _ => return None,
        };
        let result = self.program.routines[routine]
            .result
            .filter(|_| is_inside(&self.program, self.routine, routine))?;
        self.changes.note_result_set(result);
        Some(result)
    }

    /// The left side of an assignment.
    pub fn result_or_target(&mut self, source: &tree::Expr) -> Option<Place> {
        match self.own_result(source) {
            Some(result) => Some(self.program.whole(result, source.span)),
            None => self.target(source),
        }
    }

    /// A value that is to be assigned to a variable of some type.
    pub fn value_for(&mut self, ty: TypeId, source: &tree::Expr) -> Expr {
        if !is_procedural(&self.program.types, ty) {
            let value = self.expression(source);
            return if is_pchar(&self.program, ty) {
                as_pchar(&self.program, value)
            } else {
                value
            };
        }
        let Some(routine) = self.named_routine(source) else {
            let value = self.bare_value(source);
            let is_pointer =
                value.ty == TypeId::NIL || self.program.types.is_untyped_pointer(value.ty);
            return if is_pointer {
                converted(value, ty)
            } else {
                value
            };
        };
        let value = self.routine_value(routine, source.span);
        if self.program.types.same(value.ty, ty) {
            return value;
        }
        let name = &self.program.routines[routine].name;
        let message = format!(
            "`{name}` does not have the heading of {}",
            self.describe(ty)
        );
        let wanted = self.program.types.list[ty].span;
        self.report
            .error(Code::BadRoutineArgument, source.span, message)
            .related(wanted, "that is here");
        wrong(source.span)
    }

    pub fn converting_assignment(
        &mut self,
        target: &tree::Expr,
        value: &tree::Expr,
    ) -> Option<StmtKind> {
        if let tree::ExprKind::Name(name) = &target.kind
            && let Some(Meaning::Intrinsic("ErrorAddr")) = self.find(name)
        {
            return Some(perform("clear_error_addr", Vec::new()));
        }
        let Some(target) = self.result_or_target(target) else {
            self.check_alone_value(value);
            return None;
        };
        let value = self.value_for(target.ty, value);
        if self.program.types.is_conformant(target.ty) || self.program.types.is_untyped(target.ty) {
            self.report.error(
                Code::OperandConflict,
                target.span,
                "an open array or an untyped parameter cannot be assigned whole",
            );
        }
        if let Role::Setting(Setting { set: None, .. }) =
            self.program.variables[target.variable].role
            && target.ty == TypeId::TEXT
        {
            self.report.error(
                Code::FileAssignment,
                target.span,
                "a standard file cannot be assigned",
            );
        }
        let value = self.assigned_value(Code::OperandConflict, target.ty, value);
        Some(StmtKind::Assign(target, value))
    }

    fn check_alone_value(&mut self, source: &tree::Expr) {
        match &source.kind {
            tree::ExprKind::Name(name) => drop(self.look_up(name)),
            _ => drop(self.expression(source)),
        }
    }
}

fn is_inside(program: &Program, current: RoutineId, routine: RoutineId) -> bool {
    std::iter::successors(Some(current), |&inner| program.routines[inner].parent)
        .any(|outer| outer == routine)
}

/// Turbo Pascal refuses a constant that is out of range. Free Pascal does so only under `{$R+}`.
fn require_constant_fits(
    program: &Program,
    rules: &Rules,
    report: &mut Reporter,
    code: Code,
    target: TypeId,
    value: &Expr,
) {
    let types = &program.types;
    let is_stored = matches!(
        code,
        Code::OperandConflict | Code::BadConstant | Code::BadArgument | Code::WrongIndex
    );
    let is_checked = is_stored && types.is_ordinal(target) && !types.is_error(value.ty);
    if is_checked
        && program
            .ordinal(value)
            .is_some_and(|value| !types.range(target).contains(value))
    {
        let message = format!(
            "this constant is outside {}",
            TypeNames::new(program, rules).describe(target)
        );
        match program.directives_at(value.span).checks_ranges {
            true => report.error(Code::BadConstant, value.span, message),
            false => report.warning(value.span, message),
        };
    }
}
