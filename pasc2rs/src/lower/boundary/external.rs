//! Calls from Pascal to Rust: `extern` routines, and closures that are passed in.

use crate::analysis::Mode;
use crate::lower::Lowering;
use crate::lower::names::Key;
use crate::model::{Role, RoutineId};
use crate::rust::{Callee, Effect, Expr, External, Name, Stmt, Type};

impl Lowering<'_> {
    /// The body of an `extern` routine.
    pub(in crate::lower) fn external(&mut self, id: RoutineId) -> Vec<Stmt> {
        let routine = &self.program.routines[id];
        let name = self.names.of(Key::Foreign(id));
        let parameters = routine
            .parameters
            .iter()
            .map(|&p| (self.variable_name(p), self.plain_parameter(p)))
            .collect();
        let result = self.plain_result(id);
        self.declare_result(name, |_| result.clone().unwrap_or(Type::Unit));
        self.externals.push(External {
            name,
            notes: routine.notes.clone(),
            parameters,
            result,
        });
        let mut body = self.statements(&routine.body);
        let (call, value) = self.call_out(
            id,
            Callee::Path(vec![Name::Known("external"), name]),
            Vec::new(),
        );
        body.extend(call);
        if let Some((result, value)) = routine.result.zip(value) {
            let location = self.locate(&self.program.whole(result, routine.span));
            body.extend(self.store(location, value));
        }
        body
    }

    /// Passes a routine's parameters on to Rust. Gives the statements, and then the result.
    pub(super) fn call_out(
        &mut self,
        id: RoutineId,
        callee: Callee,
        mut operands: Vec<Expr>,
    ) -> (Vec<Stmt>, Option<Expr>) {
        let routine = &self.program.routines[id];
        let (mut body, mut after) = (Vec::new(), Vec::new());
        for &parameter in &routine.parameters {
            let variable = &self.program.variables[parameter];
            let place = self.program.whole(parameter, variable.span);
            if let Role::RoutineParameter(_) = variable.role {
                operands.push(self.formal(parameter));
                continue;
            }
            let is_lent = variable.role == Role::VarParameter;
            let is_borrowed =
                self.plan.modes[parameter] == Mode::Mutable && !self.is_converted(variable.ty);
            let types = &self.program.types;
            let has_no_copy = types.holds_file(variable.ty) || types.is_conformant(variable.ty);
            if is_lent && (is_borrowed || has_no_copy) {
                operands.push(self.borrow(&place, true));
                continue;
            }
            let location = self.locate(&place);
            let value = self.load(location.clone(), variable.ty);
            let mut value = self.outward(value, variable.ty);
            if is_lent {
                let name = format!("plain_{}", self.variable_name(parameter));
                let copy = self.bind(&name, value, &mut body);
                value = copy.clone().borrow(true);
                let checked = self.inward(copy, variable.ty);
                after.extend(self.store(location, checked));
            }
            operands.push(value);
        }
        let mut call = self.ordered(callee, Effect::Acts, operands);
        let result = match routine.result {
            Some(result) => {
                if !after.is_empty() {
                    self.pin(&mut call, &mut body);
                }
                Some(self.inward(call, self.program.variables[result].ty))
            }
            None => {
                body.push(Stmt::Do(call));
                None
            }
        };
        body.extend(after);
        (body, result)
    }
}
