//! Finds the use of undefined values in a program that may see its variables as bytes.
//!
//! The variables keep their types and layouts, and the runtime keeps a shadow of each byte. Every
//! change is followed by a call that notes it, and every use of a simple value or a string asks.

use super::pinning::{Pinning, changed, main_service};
use super::shadow::{
    LONG, Shadows, has_parts, long, numbers, operation, size, sum, telling_size, text, unwatched,
};
use crate::arena::Arena;
use crate::model::build::{ask, assign, integer, perform};
use crate::model::visit::Rewrite;
use crate::model::walk::{self, Event, is_repeatable};
use crate::model::{
    Argument, Call, Expr, ExprKind, Operand, Operator, Place, Program, Role, RoutineId, Service,
    Step, Stmt, StmtKind, TypeId, VarId,
};
use crate::source::Span;
use crate::transform::build::{each_body, replace_each};

const DEFINE: &str = "pascal_rt::debug::define";
const UNDEFINE: &str = "pascal_rt::debug::undefine";
const COPY: &str = "pascal_rt::debug::copy";
/// The most bytes that one `BlockRead` can bring.
const LARGEST_READ: i64 = 1 << 16;

pub(super) fn add_checks(program: &mut Program) {
    each_body(program, |program, routine, body| {
        Pinning { program, routine }.statements(body)
    });
    let mut owned: Arena<RoutineId, Vec<VarId>> = program.routines.table();
    for (id, variable) in program.variables.iter() {
        owned[variable.owner].push(id);
    }
    let (mut shadows, mut frames) = (Shadows::new(program), Vec::new());
    for id in program.routines.ids() {
        let routine = &program.routines[id];
        if !(id.is_main() || routine.is_prototype || routine.is_external) {
            frames.push((id, shadows.add_frame(program, id, &owned[id])));
        }
    }
    each_body(program, |program, routine, body| {
        Checks {
            program,
            routine,
            shadows: &shadows,
            before: Vec::new(),
            after: Vec::new(),
        }
        .statements(body)
    });
    for (id, [start, end]) in frames {
        let body = &mut program.routines[id].body;
        body.splice(..0, start);
        body.extend(end);
    }
}

struct Checks<'a> {
    program: &'a mut Program,
    routine: RoutineId,
    shadows: &'a Shadows,
    /// What goes around the current statement.
    before: Vec<StmtKind>,
    after: Vec<StmtKind>,
}

/// The `New` or `GetMem` that a value is, in whatever form of pointer.
fn allocation(value: &mut Expr) -> Option<&mut Expr> {
    if let ExprKind::New(_)
    | ExprKind::Service(Service {
        name: ".allocate", ..
    }) = value.kind
    {
        return Some(value);
    }
    match &mut value.kind {
        ExprKind::Convert(pointer) => allocation(pointer),
        ExprKind::Address(whole) => allocation(whole.steps.first_mut()?.operand_mut()?),
        _ => None,
    }
}

impl Checks<'_> {
    /// None if the place is not watched, or cannot be found twice.
    fn shadow(&mut self, place: &Place) -> Option<Expr> {
        self.shadows
            .address(self.program, Some(place).filter(|it| is_repeatable(it))?)
    }

    /// The shadow of the bytes that an operand and its offset stand for.
    fn shadow_of_bytes(&mut self, whole: &Place, offset: &Expr) -> Option<Expr> {
        let start = self.shadow(whole)?;
        Some(sum(self.program, start, long(self.program, offset)))
    }

    /// Evaluates something before the statement, which may change what it depends on.
    fn kept(&mut self, mut value: Expr, ty: TypeId) -> Expr {
        if self.program.ordinal(&value).is_some() {
            return value;
        }
        self.expr(&mut value);
        let kept =
            self.program
                .invent_variable(self.routine, "kept", ty, Role::Temporary, value.span);
        self.before.push(assign(kept.clone(), value).kind);
        Expr::load(kept)
    }

    /// Tells the runtime what the statement has done.
    fn note<const N: usize>(&mut self, name: &'static str, operands: [Expr; N]) {
        let operands = operands.map(|operand| self.kept(operand, LONG));
        self.after.push(perform(name, numbers(operands)));
    }

    fn define(&mut self, place: &Place) {
        if let Some(at) = self.shadow(place) {
            self.note(DEFINE, [at, size(self.program, place)]);
        }
    }

    /// Defines what may be changed unseen while the statement runs. The statement may never reach
    /// the place, so its indexes are left out.
    fn give_up(&mut self, place: &Place) {
        let depth = usize::from(place.pointer().is_some());
        let whole = place.prefix(self.program, depth);
        if let Some(at) = self.shadow(&whole) {
            let operands = numbers([at, self.room(&whole)]);
            self.before.push(perform(DEFINE, operands));
        }
    }

    /// The most bytes that can be changed from the start of a variable on.
    fn room(&self, whole: &Place) -> Expr {
        let types = &self.program.types;
        match types.is_untyped(whole.ty) || types.is_conformant(whole.ty) {
            true => integer(LARGEST_READ, whole.span),
            false => size(self.program, whole),
        }
    }

    /// Whether an assignment passes a value on without using it.
    fn is_copy(&self, target: &Place, source: &Place) -> bool {
        let (types, variable) = (
            &self.program.types,
            &self.program.variables[target.variable],
        );
        // An earlier pass has made these of the assignment of an object, and of a result that has
        // an address.
        let is_invented = match (target.steps.last(), source.steps.last()) {
            (Some(Step::Field(one)), Some(Step::Field(other))) => {
                one == other && types.object(types.fields[*one].record).is_some()
            }
            _ => variable.role == Role::Result && variable.span == target.span,
        };
        is_invented || has_parts(self.program, target.ty) && types.same(target.ty, source.ty)
    }

    fn assignment(&mut self, target: &mut Place, value: &mut Expr) {
        if let ExprKind::Load(source) = &mut value.kind
            && self.is_copy(target, source)
        {
            if let Some(to) = self.shadow(target) {
                let from = self.shadow(source).unwrap_or(unwatched(source.span));
                self.note(COPY, [from, to, size(self.program, target)]);
            }
            self.place(source);
            return self.place(target);
        }
        self.define(target);
        self.place(target);
        let is_forwarded = self.program.routines[self.routine].is_invented
            && self.program.variables[target.variable].role == Role::Result;
        if let Some(made) = allocation(value) {
            self.allocate(made);
        } else if let (ExprKind::Call(call), true) = (&mut value.kind, is_forwarded) {
            self.call(call);
        } else if let ExprKind::Service(service) = &mut value.kind {
            self.effects(service);
        } else {
            self.expr(value);
        }
    }

    /// Makes a variable before the statement, and starts to watch it.
    fn allocate(&mut self, made: &mut Expr) {
        let (ty, span) = (made.ty, made.span);
        let (mut whole, count) = match &mut made.kind {
            ExprKind::New(heap) => (heap.clone(), size(self.program, heap)),
            ExprKind::Service(service) => {
                let [Operand::Changed(memory), Operand::Value(count)] = &mut service.operands[..]
                else {
                    unreachable!("`GetMem` takes the memory and a size");
                };
                *count = self.kept(count.take(), LONG);
                (memory.clone(), count.clone())
            }
            _ => unreachable!("{made:?} allocates nothing"),
        };
        let pointer = self
            .program
            .invent_variable(self.routine, "made", ty, Role::Temporary, span);
        let made = std::mem::replace(made, Expr::load(pointer.clone()));
        self.before.push(assign(pointer.clone(), made).kind);
        whole.steps.push(Step::Target(Expr::load(pointer)));
        if let Some(at) = self.shadow(&whole) {
            self.before.push(perform(UNDEFINE, numbers([at, count])));
        }
    }

    /// Follows what a service that is a statement does to its operands.
    fn effects(&mut self, service: &mut Service) {
        use Operand::{Bytes, Changed, Value};
        match (service.name, &service.operands[..]) {
            ("fill_char", [Bytes(target, _), Value(to), Value(count), _]) => {
                if let Some(to) = self.shadow_of_bytes(target, to) {
                    self.note(DEFINE, [to, long(self.program, count)]);
                }
            }
            (
                "move_bytes",
                [
                    Bytes(source, _),
                    Value(from),
                    Bytes(target, _),
                    Value(to),
                    Value(n),
                ],
            ) => self.moved((source, from), (target, to), n),
            ("move_within", [Bytes(whole, _), Value(from), Value(to), Value(count)]) => {
                self.moved((whole, from), (whole, to), count)
            }
            ("put_bytes", [Bytes(target, _), Value(to), Value(bytes)])
                if let ExprKind::Service(taken) = &bytes.kind
                    && let [Bytes(source, _), Value(from), Value(count)] = &taken.operands[..] =>
            {
                self.moved((source, from), (target, to), count)
            }
            (".insert" | ".remove" | ".delete", [Changed(updated), ..]) => {
                let mut old = Expr::load(updated.clone());
                self.expr(&mut old);
                self.before.push(StmtKind::Discard(old));
                self.define(updated);
            }
            (_, operands) => {
                for (at, operand) in operands.iter().enumerate() {
                    match (operand, operands.get(at + 1)) {
                        (Bytes(whole, true), Some(Value(offset))) => {
                            self.define_rest(whole, offset)
                        }
                        (Changed(place), _) if !self.program.types.is_untyped(place.ty) => {
                            self.define(place)
                        }
                        _ => {}
                    }
                }
            }
        }
        self.parts_of_service(service);
    }

    fn moved(&mut self, source: (&Place, &Expr), target: (&Place, &Expr), count: &Expr) {
        if let Some(to) = self.shadow_of_bytes(target.0, target.1) {
            let from = self.shadow_of_bytes(source.0, source.1);
            let from = from.unwrap_or(unwatched(count.span));
            self.note(COPY, [from, to, long(self.program, count)]);
        }
    }

    /// Only the file knows how large its records are, so a read may reach the end of its variable.
    fn define_rest(&mut self, whole: &Place, offset: &Expr) {
        if let Some(at) = self.shadow_of_bytes(whole, offset) {
            let (program, mut count) = (&*self.program, self.room(whole));
            if program.ordinal(&count) != Some(LARGEST_READ) {
                count = operation(program, Operator::Subtract, count, long(program, offset));
            }
            self.note(DEFINE, [at, count]);
        }
    }

    /// A call of a function whose result is dropped, or of a procedure.
    fn call_alone(&mut self, call: &mut Call) {
        let callee = &self.program.routines[self.program.heading(call.callee)];
        let ignore = perform("pascal_rt::debug::ignore_result", Vec::new());
        self.after.extend(callee.result.map(|_| ignore));
        self.call(call);
    }

    /// Whether reading a place uses its value. An object without a type has an error of its own.
    fn is_use(&self, place: &Place) -> bool {
        let types = &self.program.types;
        (types.is_simple(place.ty) || types.is_varying(place.ty))
            && !matches!(place.steps.last(), Some(Step::Field(it)) if types.links.contains(it))
    }

    /// A place as a message names it, without what the earlier passes have added.
    fn name(&self, place: &Place) -> String {
        let (types, variable) = (&self.program.types, &self.program.variables[place.variable]);
        let mut name = match variable.role {
            Role::Result => self.program.routines[variable.owner].name.clone(),
            _ if variable.name == "this" => "Self".to_owned(),
            _ => variable.name.clone(),
        };
        for step in &place.steps {
            match step {
                Step::Target(pointer) => name = self.name_behind(pointer, place.span),
                Step::View(view) if matches!(variable.role, Role::Memory | Role::AddressSpace) => {
                    name = self.name_behind(&view.offset, place.span)
                }
                Step::Index(_) => name += "[...]",
                Step::Field(field) if !types.is_ancestor(*field) => {
                    name = format!("{name}.{}", types.fields[*field].name)
                }
                _ => {}
            }
        }
        name
    }

    /// The name of what an address leads to, after the first pointer in it.
    fn name_behind(&self, address: &Expr, span: Span) -> String {
        let mut pointer = None;
        walk::expression(address, &mut |event| match event {
            Event::Access(place, _) if self.program.types.is_pointer(place.ty) => {
                pointer = Some(place)
            }
            _ => {}
        });
        match pointer {
            // A variable that has been given an address is a pointer that the author did not write.
            Some(pointer) if pointer.span == span => self.name(pointer),
            Some(pointer) => self.name(pointer) + "^",
            None => "...^".to_owned(),
        }
    }
}

impl Rewrite for Checks<'_> {
    fn statements(&mut self, list: &mut Vec<Stmt>) {
        let outer = [&mut self.before, &mut self.after].map(std::mem::take);
        replace_each(list, |mut statement, out| {
            self.statement(&mut statement);
            let (before, after) = (self.before.drain(..), self.after.drain(..));
            let all = before.chain([statement.kind]).chain(after);
            out.extend(all.map(|kind| kind.at(statement.span)));
        });
        [self.before, self.after] = outer;
    }

    fn statement(&mut self, statement: &mut Stmt) {
        let span = statement.span;
        match &mut statement.kind {
            StmtKind::Assign(target, value) => self.assignment(target, value),
            // It is what a `FillChar` with zeros has become.
            StmtKind::Undefine(target) => {
                self.define(target);
                self.place(target);
            }
            StmtKind::Call(call)
            | StmtKind::Discard(Expr {
                kind: ExprKind::Call(call),
                ..
            }) => self.call_alone(call),
            // The body names the record wherever it uses it.
            StmtKind::With(_, body) => self.statements(body),
            StmtKind::For(looped) => {
                self.expr(&mut looped.first);
                self.expr(&mut looped.last);
                self.statements(&mut looped.body);
                if let Some(variable) = &looped.variable
                    && let Some(at) = self.shadow(variable)
                {
                    let operands = numbers([at, size(self.program, variable)]);
                    looped.body.insert(0, perform(DEFINE, operands).at(span));
                }
            }
            other => match main_service(other) {
                Some(service) => self.effects(service),
                None => self.parts_of_statement(statement),
            },
        }
    }

    fn expr(&mut self, expr: &mut Expr) {
        let (ty, span) = (expr.ty, expr.span);
        match &expr.kind {
            ExprKind::Load(place)
                if self.is_use(place)
                    && let Some(at) = self.shadow(place) =>
            {
                let mut operands = numbers([at, telling_size(self.program, place)]);
                operands.push(text(self.name(place), span));
                self.parts_of_expr(expr);
                operands.insert(0, Operand::Value(expr.take()));
                *expr = ask("pascal_rt::debug::used", operands, ty, span);
            }
            ExprKind::Call(_) => {
                self.parts_of_expr(expr);
                let operands = vec![Operand::Value(expr.take())];
                *expr = ask("pascal_rt::debug::use_result", operands, ty, span);
            }
            _ => self.parts_of_expr(expr),
        }
    }

    fn service(&mut self, service: &mut Service) {
        if service.name != ".allocate" {
            let places = service.operands.iter().filter_map(changed);
            places.for_each(|place| self.give_up(place));
        }
        self.parts_of_service(service);
    }

    fn call(&mut self, call: &mut Call) {
        let heading = self.program.heading(call.callee);
        let parameters = self.program.routines[heading].parameters.clone();
        let (mut given, mut parameters) = (Vec::new(), parameters.into_iter().peekable());
        for argument in std::mem::take(&mut call.arguments) {
            let first = parameters.next();
            let has_companion = parameters
                .next_if(|next| self.shadows.companions.get(next).copied() == first)
                .is_some();
            let place = match &argument {
                Argument::Var(place) => Some(place),
                Argument::Value(value) => value.place(),
                Argument::Routine(_) => None,
            };
            if has_companion {
                let at = place.and_then(|place| self.shadow(place));
                given.push(Argument::Value(at.unwrap_or(unwatched(call.span))));
            } else if let Argument::Var(place) = &argument {
                self.give_up(place);
            }
            given.push(argument);
        }
        call.arguments = given;
        self.parts_of_call(call);
    }
}
