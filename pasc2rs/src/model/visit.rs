//! Reaches every node of the model, to look at it or to rewrite it.
//!
//! A visitor overrides the methods for the nodes that it cares about, and calls `parts_of_*` to go
//! on into them. [`walk`](super::walk) is simpler, where only reads, writes and calls matter.

use super::{
    Argument, Call, Dispatch, Expr, ExprKind, Operand, Place, Service, Stmt, StmtKind, WriteItem,
};

/// Writes the trait twice: for shared and for mutable access.
macro_rules! visitor {
    ($name:ident, $list:ty, $bodies:ident, $operand:ident $(, $mutable:tt)?) => {
        pub(crate) trait $name {
            fn statements(&mut self, list: &$($mutable)? $list) {
                for statement in list {
                    self.statement(statement);
                }
            }

            fn statement(&mut self, statement: &$($mutable)? Stmt) {
                self.parts_of_statement(statement);
            }

            fn expr(&mut self, expr: &$($mutable)? Expr) {
                self.parts_of_expr(expr);
            }

            fn place(&mut self, place: &$($mutable)? Place) {
                self.parts_of_place(place);
            }

            fn call(&mut self, call: &$($mutable)? Call) {
                self.parts_of_call(call);
            }

            fn service(&mut self, service: &$($mutable)? Service) {
                self.parts_of_service(service);
            }

            fn parts_of_statement(&mut self, statement: &$($mutable)? Stmt) {
                match &$($mutable)? statement.kind {
                    StmtKind::Note(_) | StmtKind::Label(_) | StmtKind::Goto(_)
                    | StmtKind::Leave(_) | StmtKind::Halt => {}
                    StmtKind::Assign(place, value) | StmtKind::WriteComponent(place, value) => {
                        self.place(place);
                        self.expr(value);
                    }
                    StmtKind::Call(call) => self.call(call),
                    StmtKind::Service(service) => self.service(service),
                    StmtKind::If(arms, _) => for (test, _) in arms {
                        self.expr(test);
                    },
                    StmtKind::Case(value, ..) | StmtKind::While(value, _) | StmtKind::Repeat(_, value)
                    | StmtKind::Release(value) | StmtKind::Discard(value) => self.expr(value),
                    StmtKind::For(looped) => {
                        if let Some(variable) = &$($mutable)? looped.variable {
                            self.place(variable);
                        }
                        self.expr(&$($mutable)? looped.first);
                        self.expr(&$($mutable)? looped.last);
                    }
                    StmtKind::With(place, _) | StmtKind::Dispose(place) | StmtKind::Construct(place)
                    | StmtKind::File(_, place) | StmtKind::Undefine(place) => self.place(place),
                    StmtKind::WriteText { file, items, .. } => {
                        self.place(file);
                        self.items(items);
                    }
                    StmtKind::Print { file, items, .. } => {
                        self.expr(file);
                        self.items(items);
                    }
                    StmtKind::Message(items) => self.items(items),
                    StmtKind::Transfer(transfer) => {
                        self.place(&$($mutable)? transfer.unpacked);
                        self.expr(&$($mutable)? transfer.start);
                        self.place(&$($mutable)? transfer.packed);
                    }
                    StmtKind::Copy(target, source) => {
                        self.place(target);
                        self.place(source);
                    }
                }
                for body in statement.kind.$bodies() {
                    self.statements(body);
                }
            }

            fn parts_of_expr(&mut self, expr: &$($mutable)? Expr) {
                match &$($mutable)? expr.kind {
                    ExprKind::Literal(_) | ExprKind::Constant(_) | ExprKind::Folded(..)
                    | ExprKind::Routine(_) | ExprKind::FieldOffset(_) | ExprKind::TypeOf(_, None) => {}
                    ExprKind::Load(place) | ExprKind::Eof(place) | ExprKind::Eoln(place)
                    | ExprKind::Read(place) | ExprKind::New(place) | ExprKind::Address(place)
                    | ExprKind::SizeOf(place) | ExprKind::TypeOf(_, Some(place)) => self.place(place),
                    ExprKind::Call(call) => self.call(call),
                    ExprKind::Service(service) => self.service(service),
                    ExprKind::Standard(_, only) | ExprKind::Not(only) | ExprKind::Negate(only)
                    | ExprKind::Convert(only) | ExprKind::Allocate(only) => self.expr(only),
                    ExprKind::Binary(_, left, right) | ExprKind::Advance(left, right) => {
                        self.expr(left);
                        self.expr(right);
                    }
                    ExprKind::Set(members) => for (first, last) in members {
                        self.expr(first);
                        if let Some(last) = last {
                            self.expr(last);
                        }
                    },
                    ExprKind::Aggregate(parts) => for part in parts {
                        self.expr(part);
                    },
                }
            }

            fn parts_of_place(&mut self, place: &$($mutable)? Place) {
                for step in &$($mutable)? place.steps {
                    if let Some(operand) = step.$operand() {
                        self.expr(operand);
                    }
                }
            }

            fn parts_of_call(&mut self, call: &$($mutable)? Call) {
                if let Dispatch::Through(routine) = &$($mutable)? call.dispatch {
                    self.expr(routine);
                }
                for (copy, value) in &$($mutable)? call.copies {
                    self.place(copy);
                    self.expr(value);
                }
                for argument in &$($mutable)? call.arguments {
                    match argument {
                        Argument::Value(value) => self.expr(value),
                        Argument::Var(place) => self.place(place),
                        Argument::Routine(_) => {}
                    }
                }
            }

            fn parts_of_service(&mut self, service: &$($mutable)? Service) {
                for operand in &$($mutable)? service.operands {
                    match operand {
                        Operand::Function(_) | Operand::Memory(_) => {}
                        Operand::Written(item) => self.item(item),
                        Operand::Value(value) | Operand::Real(value) | Operand::Handle(value)
                        | Operand::As(value, _) | Operand::Lent(value, _) => self.expr(value),
                        Operand::Looked(place) | Operand::Changed(place)
                        | Operand::Bytes(place, _) => self.place(place),
                    }
                }
            }

            fn items(&mut self, items: &$($mutable)? [WriteItem]) {
                for item in items {
                    self.item(item);
                }
            }

            fn item(&mut self, item: &$($mutable)? WriteItem) {
                self.expr(&$($mutable)? item.value);
                for count in [&$($mutable)? item.width, &$($mutable)? item.digits].into_iter().flatten() {
                    self.expr(count);
                }
            }
        }
    };
}

visitor!(Visit, [Stmt], bodies, operand);
visitor!(Rewrite, Vec<Stmt>, bodies_mut, operand_mut, mut);

/// Visits each statement at any depth.
pub(crate) fn each_statement<'a>(list: &'a [Stmt], visit: &mut dyn FnMut(&'a Stmt)) {
    for statement in list {
        visit(statement);
        for body in statement.kind.bodies() {
            each_statement(body, visit);
        }
    }
}
