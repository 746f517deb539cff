//! What Turbo Pascal adds, in the terms of the one model: units are scopes, objects are records,
//! routine values are enumerations, and the library is calls of the runtime.

mod addresses;
mod arguments;
mod bytes;
mod changes;
mod characters;
mod constants;
mod dispatch;
mod expression;
mod files;
mod folding;
mod guards;
mod hardware;
mod headings;
mod intrinsics;
mod large_constants;
mod library;
mod loops;
mod memory;
mod methods;
mod needs;
mod objects;
mod open_strings;
mod pchar;
mod pointers;
mod statement;
mod tables;
mod types;
mod units;

pub(super) use needs::Needs;

use crate::model::{
    Expr, ExprKind, LabelId, Operand, Place, RoutineId, Service, Stmt, StmtKind, TypeId, VarId,
};
use crate::source::Span;
use crate::syntax::tree;
use crate::{Options, Shape};
use std::collections::{HashMap, HashSet};

/// What a name can mean beside a declaration.
#[derive(Clone, Debug)]
pub(super) enum Special {
    /// A routine with rules of its own, by its key.
    Intrinsic(&'static str),
    Routine(&'static tables::Entry),
    /// A variable of the runtime, by the functions that get and set it.
    Variable(TypeId, &'static str, &'static str),
    Method(Place, methods::Method),
    /// What only a PC has, and a phrase that says what it is.
    Hardware(&'static str),
}

impl Special {
    pub fn describe(&self) -> &'static str {
        match self {
            Self::Intrinsic(_) | Self::Routine(_) => "a standard routine",
            Self::Variable(..) => "a variable that can only be read and assigned",
            Self::Method(..) => "a method",
            Self::Hardware(what) => what,
        }
    }
}

#[derive(Default)]
pub(super) struct State {
    /// Whether a unit is missing, so that unknown names are its.
    pub lacks_unit: bool,
    /// The units that were named, and are not converted.
    screen_units: Vec<tree::Name>,
    /// Whether the current routine will be replaced, so that its errors do not matter.
    pub is_trying: bool,
    replaces_hardware: bool,
    /// Whether Rust may call the routines.
    is_exporting: bool,
    replaced: HashSet<RoutineId>,
    /// What earlier rounds of checking have asked for, and what this one has seen.
    granted: Needs,
    found: needs::Findings,
    /// The `var` parameters that are pointers.
    by_address: HashSet<VarId>,
    pointed: HashSet<String>,
    /// The sizes of the arrays that were declared with one element, and made longer.
    declared_sizes: HashMap<TypeId, i64>,
    /// What gives the typed constants their values, before anything else runs.
    first_values: Vec<Stmt>,
    /// The type of the runtime that large constants are read from.
    table: Option<TypeId>,
    /// What disposes of the variables that the routines around the current one keep on the heap.
    lodgers: Vec<(RoutineId, StmtKind)>,
    /// The labels of `Break` and `Continue` in each loop around the statement, once they are needed.
    loops: Vec<[Option<LabelId>; 2]>,
    exit: Option<LabelId>,
    /// The `const` parameters, and the constants that are kept in variables.
    unchangeable: HashSet<VarId>,
    /// What each routine's first heading says, which a later one must repeat.
    headings: HashMap<RoutineId, headings::Outline>,
    open_strings: open_strings::OpenStrings,
    objects: Vec<objects::Object>,
    object_types: HashMap<TypeId, usize>,
    /// The object type whose method is being checked, and its `Self`.
    receiver: Option<(usize, Place)>,
    /// The routines that `New` calls, for each constructor and type.
    makers: HashMap<(RoutineId, TypeId), RoutineId>,
    signatures: Vec<dispatch::Signature>,
    exit_proc: Option<VarId>,
    pchar: Option<TypeId>,
    /// The functions of the runtime that must run first.
    preparations: Vec<&'static str>,
    /// The routine that `Release` calls.
    release: Option<RoutineId>,
}

impl State {
    pub fn new(tree: &tree::Program, options: &Options, granted: Needs) -> Self {
        Self {
            found: needs::Findings {
                needs: granted.clone(),
                ..Default::default()
            },
            granted,
            pointed: tree.pointed.clone(),
            replaces_hardware: options.replaces_hardware,
            is_exporting: options.shape != Shape::Program,
            ..Self::default()
        }
    }
}

fn service(name: &'static str, operands: Vec<Operand>) -> Service {
    Service {
        name,
        operands,
        is_pure: false,
    }
}

fn perform(name: &'static str, operands: Vec<Operand>) -> StmtKind {
    StmtKind::Service(service(name, operands))
}

/// What the runtime answers, which may differ each time.
fn ask(name: &'static str, operands: Vec<Operand>, ty: TypeId, span: Span) -> Expr {
    Expr {
        kind: ExprKind::Service(service(name, operands)),
        ty,
        span,
    }
}

fn compute(name: &'static str, operands: Vec<Operand>, ty: TypeId, span: Span) -> Expr {
    Expr {
        kind: ExprKind::Service(Service {
            name,
            operands,
            is_pure: true,
        }),
        ty,
        span,
    }
}

fn converted(value: Expr, ty: TypeId) -> Expr {
    Expr {
        span: value.span,
        kind: ExprKind::Convert(Box::new(value)),
        ty,
    }
}

fn assign(target: Place, value: Expr) -> Stmt {
    Stmt {
        span: target.span,
        kind: StmtKind::Assign(target, value),
    }
}

fn binary(operator: crate::model::Operator, left: Expr, right: Expr, ty: TypeId) -> Expr {
    Expr {
        span: left.span,
        kind: ExprKind::Binary(operator, Box::new(left), Box::new(right)),
        ty,
    }
}

fn integer(value: i64, span: Span) -> Expr {
    Expr::ordinal(value, TypeId::INTEGER, span)
}
