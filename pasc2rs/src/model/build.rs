//! Short ways to build the model, for `check` and `transform`.

use super::{
    Argument, Call, Callee, Dispatch, Expr, ExprKind, Label, LabelId, Literal, Notes, Operand,
    Operator, Place, Program, Qualifier, Role, Routine, RoutineId, Service, Step, Stmt, StmtKind,
    TypeId, TypeKind, VarId, Variable,
};
use crate::source::Span;

fn service(name: &'static str, operands: Vec<Operand>, is_pure: bool) -> Service {
    Service {
        name,
        operands,
        is_pure,
    }
}

/// A call of the runtime for its effect.
pub(crate) fn perform(name: &'static str, operands: Vec<Operand>) -> StmtKind {
    StmtKind::Service(service(name, operands, false))
}

/// What the runtime answers, which may differ each time.
pub(crate) fn ask(name: &'static str, operands: Vec<Operand>, ty: TypeId, span: Span) -> Expr {
    ExprKind::Service(service(name, operands, false)).typed(ty, span)
}

/// What the runtime works out from the operands alone.
pub(crate) fn compute(name: &'static str, operands: Vec<Operand>, ty: TypeId, span: Span) -> Expr {
    ExprKind::Service(service(name, operands, true)).typed(ty, span)
}

pub(crate) fn converted(value: Expr, ty: TypeId) -> Expr {
    let span = value.span;
    ExprKind::Convert(Box::new(value)).typed(ty, span)
}

pub(crate) fn assign(target: Place, value: Expr) -> Stmt {
    let span = target.span;
    StmtKind::Assign(target, value).at(span)
}

pub(crate) fn binary(operator: Operator, left: Expr, right: Expr, ty: TypeId) -> Expr {
    let span = left.span;
    ExprKind::Binary(operator, Box::new(left), Box::new(right)).typed(ty, span)
}

pub(crate) fn integer(value: i64, span: Span) -> Expr {
    Expr::ordinal(value, TypeId::INTEGER, span)
}

pub(crate) fn boolean(value: bool, span: Span) -> Expr {
    Expr::ordinal(value.into(), TypeId::BOOLEAN, span)
}

pub(crate) fn nil(span: Span) -> Expr {
    ExprKind::Literal(Literal::Nil).typed(TypeId::NIL, span)
}

impl ExprKind {
    pub fn typed(self, ty: TypeId, span: Span) -> Expr {
        Expr {
            kind: self,
            ty,
            span,
        }
    }
}

impl Expr {
    /// Moves it out, so that something made of it can be put back.
    pub fn take(&mut self) -> Self {
        std::mem::replace(self, nil(self.span))
    }
}

impl StmtKind {
    pub fn at(self, span: Span) -> Stmt {
        Stmt { kind: self, span }
    }
}

impl Program {
    /// A variable that the author did not declare.
    pub fn invent_variable(
        &mut self,
        owner: RoutineId,
        name: &str,
        ty: TypeId,
        role: Role,
        span: Span,
    ) -> Place {
        let variable = self.variables.add(Variable {
            name: name.to_owned(),
            span,
            notes: Notes::new(),
            ty,
            owner,
            role,
            qualifier: Qualifier::None,
        });
        self.whole(variable, span)
    }

    pub fn invent_routine(&mut self, name: &str, span: Span) -> RoutineId {
        self.routines.add(Routine {
            name: name.to_owned(),
            span,
            parent: Some(RoutineId::main()),
            is_invented: true,
            ..Routine::default()
        })
    }

    /// Adds a last parameter to a routine, or its result.
    pub fn invent_parameter(
        &mut self,
        routine: RoutineId,
        name: &str,
        ty: TypeId,
        role: Role,
    ) -> Place {
        let place = self.invent_variable(routine, name, ty, role, self.routines[routine].span);
        match role {
            Role::Result => self.routines[routine].result = Some(place.variable),
            _ => self.routines[routine].parameters.push(place.variable),
        }
        place
    }

    pub fn invent_label(&mut self, owner: RoutineId, name: &str) -> LabelId {
        self.labels.add(Label {
            number: 0,
            name: name.to_owned(),
            notes: Notes::new(),
            owner,
        })
    }

    pub fn call(&mut self, routine: RoutineId, arguments: Vec<Argument>, span: Span) -> Call {
        Call {
            id: self.calls.add(()),
            callee: Callee::Routine(routine),
            dispatch: Dispatch::Direct,
            arguments,
            copies: Vec::new(),
            span,
        }
    }

    /// The heap of a type. A new one is named after that, or else as `anonymous` says.
    pub fn heap(&mut self, ty: TypeId, anonymous: &str, span: Span) -> Place {
        let class = self.types.stored_class(ty);
        let heap: VarId = self.heaps.get(&class).copied().unwrap_or_else(|| {
            let name = match &self.types.list[ty].kind {
                TypeKind::Named(named) if self.conventions.prefixes_types => {
                    unprefixed(&named.name)
                }
                TypeKind::Named(named) => &named.name,
                _ => anonymous,
            };
            let name = name.to_owned();
            self.invent_variable(RoutineId::main(), &name, ty, Role::Heap, span)
                .variable
        });
        self.heaps.insert(class, heap);
        Place {
            ty,
            ..self.whole(heap, span)
        }
    }

    /// The variable that a pointer leads to.
    pub fn target(&mut self, pointer: Expr, anonymous: &str) -> Place {
        let mut place = self.heap(self.types.inner(pointer.ty), anonymous, pointer.span);
        place.steps.push(Step::Target(pointer));
        place
    }

    /// Evaluates the indexes and pointers of a place now, so that it stays the same variable. Those
    /// that are variables of a `steady` role need not be.
    pub fn pin(
        &mut self,
        owner: RoutineId,
        place: &mut Place,
        steady: &[Role],
        out: &mut Vec<Stmt>,
    ) {
        let heap_name = self.variables[place.variable].name.clone();
        for step in &mut place.steps {
            let name = if matches!(step, Step::Target(_)) {
                &heap_name
            } else {
                "index"
            };
            let Some(operand) = step.operand_mut() else {
                continue;
            };
            let is_steady = match operand.place() {
                Some(source) => steady.contains(&self.variables[source.variable].role),
                None => self.ordinal(operand).is_some(),
            };
            if !is_steady {
                let temporary =
                    self.invent_variable(owner, name, operand.ty, Role::Temporary, operand.span);
                let value = std::mem::replace(operand, Expr::load(temporary.clone()));
                out.push(assign(temporary, value));
            }
        }
    }

    /// The value that `Inc` or `Dec` assigns to an ordinal variable. It wraps in that variable's type.
    pub fn stepped(&self, value: Expr, is_up: bool, amount: Option<Expr>) -> Expr {
        let (ty, span) = (value.ty, value.span);
        let operator = if is_up {
            Operator::Add
        } else {
            Operator::Subtract
        };
        // It stands nowhere, so that no switch asks for a check.
        let nowhere = Span::default();
        match amount {
            _ if self.types.is_integer(ty) => {
                let amount = amount.unwrap_or(integer(1, span));
                Expr {
                    span: nowhere,
                    ..binary(operator, value, amount, self.types.machine(ty))
                }
            }
            Some(amount) => {
                let number = converted(value, TypeId::SMALLINT);
                converted(binary(operator, number, amount, TypeId::SMALLINT), ty)
            }
            None => {
                let function = if is_up {
                    super::Function::Succ
                } else {
                    super::Function::Pred
                };
                ExprKind::Standard(function, Box::new(value)).typed(self.types.host(ty), nowhere)
            }
        }
    }
}

/// A type's name without Borland's customary `T`.
pub(crate) fn unprefixed(name: &str) -> &str {
    match name.as_bytes() {
        [b'T', b'A'..=b'Z', b'a'..=b'z', ..] => &name[1..],
        _ => name,
    }
}
