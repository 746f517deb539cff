//! Visits everything that statements do, in the order in which it is written.

use super::{
    Argument, Call, Dispatch, Expr, ExprKind, LabelId, Operand, Place, Service, Stmt, StmtKind,
    WriteItem,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Access {
    Read,
    Write,
    /// Reads and writes, as every operation on a file does.
    Update,
}

#[derive(Clone, Copy)]
pub(crate) enum Event<'a> {
    Access(&'a Place, Access),
    /// The place of the next access is seen as bytes.
    Bytes(&'a Place),
    /// Its address is taken, so that anything may read or write it later.
    Address(&'a Place),
    /// What a call does to its `var` arguments is for the visitor to say.
    Call(&'a Call),
    Goto(LabelId),
    Label(LabelId),
    /// Something that shows outside the program, or that depends on what is there.
    Effect,
}

pub(crate) fn statements<'a>(list: &'a [Stmt], visit: &mut dyn FnMut(Event<'a>)) {
    for statement in list {
        head(statement, visit);
        for body in statement.kind.bodies() {
            statements(body, visit);
        }
    }
}

/// What a statement does itself, leaving out the statements inside it.
pub(crate) fn head<'a>(statement: &'a Stmt, visit: &mut dyn FnMut(Event<'a>)) {
    match &statement.kind {
        StmtKind::Note(_) | StmtKind::With(..) | StmtKind::Leave(_) => {}
        StmtKind::Release(mark) => {
            expression(mark, visit);
            visit(Event::Effect);
        }
        StmtKind::Halt => visit(Event::Effect),
        StmtKind::Service(called) => service(called, visit),
        StmtKind::Undefine(target) => place(target, Access::Write, visit),
        StmtKind::Copy(target, source) => {
            place(source, Access::Read, visit);
            place(target, Access::Write, visit);
        }
        StmtKind::Message(written) => {
            items(written, visit);
            visit(Event::Effect);
        }
        StmtKind::Label(label) => visit(Event::Label(*label)),
        StmtKind::Goto(label) => visit(Event::Goto(*label)),
        StmtKind::Assign(target, value) => {
            operands(target, visit);
            expression(value, visit);
            visit(Event::Access(target, Access::Write));
        }
        StmtKind::Call(called) => call(called, visit),
        StmtKind::If(arms, _) => arms.iter().for_each(|(test, _)| expression(test, visit)),
        StmtKind::Discard(value)
        | StmtKind::Case(value, ..)
        | StmtKind::While(value, _)
        | StmtKind::Repeat(_, value) => {
            expression(value, visit);
        }
        StmtKind::For(looped) => {
            expression(&looped.first, visit);
            expression(&looped.last, visit);
            if let Some(variable) = &looped.variable {
                place(variable, Access::Write, visit);
            }
        }
        StmtKind::Dispose(target) | StmtKind::Construct(target) | StmtKind::File(_, target) => {
            place(target, Access::Update, visit);
        }
        StmtKind::WriteText {
            file,
            items: written,
            ..
        } => {
            items(written, visit);
            place(file, Access::Update, visit);
        }
        StmtKind::Print {
            file,
            items: written,
            ..
        } => {
            expression(file, visit);
            items(written, visit);
            visit(Event::Effect);
        }
        StmtKind::WriteComponent(file, value) => {
            expression(value, visit);
            place(file, Access::Update, visit);
        }
        StmtKind::Transfer(transfer) => {
            let access = |written| {
                if written {
                    Access::Update
                } else {
                    Access::Read
                }
            };
            place(&transfer.unpacked, access(!transfer.packs), visit);
            expression(&transfer.start, visit);
            place(&transfer.packed, access(transfer.packs), visit);
        }
    }
}

pub(crate) fn expression<'a>(expr: &'a Expr, visit: &mut dyn FnMut(Event<'a>)) {
    match &expr.kind {
        ExprKind::Literal(_)
        | ExprKind::Constant(_)
        | ExprKind::Folded(..)
        | ExprKind::Routine(_)
        | ExprKind::FieldOffset(_)
        | ExprKind::TypeOf(_, None) => {}
        ExprKind::Address(target) => {
            operands(target, visit);
            visit(Event::Address(target));
        }
        ExprKind::Allocate(size) => {
            expression(size, visit);
            visit(Event::Effect);
        }
        ExprKind::Aggregate(parts) => parts.iter().for_each(|part| expression(part, visit)),
        ExprKind::Load(source)
        | ExprKind::Eof(source)
        | ExprKind::Eoln(source)
        | ExprKind::SizeOf(source)
        | ExprKind::TypeOf(_, Some(source)) => {
            place(source, Access::Read, visit);
        }
        ExprKind::Read(source) | ExprKind::New(source) => place(source, Access::Update, visit),
        ExprKind::Call(called) => call(called, visit),
        ExprKind::Service(called) => service(called, visit),
        ExprKind::Standard(_, operand)
        | ExprKind::Not(operand)
        | ExprKind::Negate(operand)
        | ExprKind::Convert(operand) => {
            expression(operand, visit);
        }
        ExprKind::Binary(_, left, right) | ExprKind::Advance(left, right) => {
            expression(left, visit);
            expression(right, visit);
        }
        ExprKind::Set(members) => {
            for (first, last) in members {
                expression(first, visit);
                last.iter().for_each(|last| expression(last, visit));
            }
        }
    }
}

fn items<'a>(items: &'a [WriteItem], visit: &mut dyn FnMut(Event<'a>)) {
    for item in items {
        let parts = [Some(&item.value), item.width.as_ref(), item.digits.as_ref()];
        parts
            .into_iter()
            .flatten()
            .for_each(|e| expression(e, visit));
    }
}

fn service<'a>(service: &'a Service, visit: &mut dyn FnMut(Event<'a>)) {
    for operand in &service.operands {
        match operand {
            Operand::Function(_) | Operand::Memory(_) => {}
            Operand::Written(item) => items(std::slice::from_ref(item), visit),
            Operand::Value(value)
            | Operand::Real(value)
            | Operand::Handle(value)
            | Operand::As(value, _)
            | Operand::Lent(value, _) => expression(value, visit),
            Operand::Looked(looked) => place(looked, Access::Read, visit),
            Operand::Changed(changed) => place(changed, Access::Update, visit),
            Operand::Bytes(whole, is_changed) => {
                operands(whole, visit);
                visit(Event::Bytes(whole));
                visit(Event::Access(
                    whole,
                    if *is_changed {
                        Access::Update
                    } else {
                        Access::Read
                    },
                ));
            }
        }
    }
    if !service.is_pure {
        visit(Event::Effect);
    }
}

fn call<'a>(call: &'a Call, visit: &mut dyn FnMut(Event<'a>)) {
    if let Dispatch::Through(routine) = &call.dispatch {
        expression(routine, visit);
    }
    for (copy, value) in &call.copies {
        expression(value, visit);
        place(copy, Access::Write, visit);
    }
    for argument in &call.arguments {
        match argument {
            Argument::Value(value) => expression(value, visit),
            Argument::Var(variable) => operands(variable, visit),
            Argument::Routine(_) => {}
        }
    }
    visit(Event::Call(call));
}

fn place<'a>(place: &'a Place, access: Access, visit: &mut dyn FnMut(Event<'a>)) {
    operands(place, visit);
    visit(Event::Access(place, access));
}

fn operands<'a>(place: &'a Place, visit: &mut dyn FnMut(Event<'a>)) {
    for operand in place.steps.iter().filter_map(|step| step.operand()) {
        expression(operand, visit);
    }
}

/// Whether a place can be found a second time.
pub(crate) fn is_repeatable(place: &Place) -> bool {
    let mut calls = false;
    operands(place, &mut |event| {
        calls |= matches!(event, Event::Call(_) | Event::Effect)
    });
    !calls
}
