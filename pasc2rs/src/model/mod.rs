//! The checked program: every name resolved, every expression typed, no dialect left.

pub(crate) mod build;
mod code;
mod conventions;
mod directives;
pub(crate) mod display_code;
pub(crate) mod layout;
mod likeness;
pub(crate) mod machine_types;
mod note;
mod objects;
mod operator;
mod representation;
#[cfg(test)]
mod tests;
mod types;
pub(crate) mod visit;
pub(crate) mod walk;

pub(crate) use code::*;
pub(crate) use conventions::*;
pub(crate) use directives::Directives;
pub(crate) use likeness::is_same_place;
pub(crate) use note::{Note, Notes};
pub(crate) use objects::{Method, MethodKind, Object};
pub(crate) use operator::{Comparison, Operator};
pub(crate) use representation::*;
pub(crate) use types::*;

use crate::arena::{Arena, Id, ids};

use crate::source::Span;
use crate::source::code_page::{CodePage, PC};
use std::collections::{BTreeMap, HashMap, HashSet};

pub(crate) const LARGEST_INTEGER: i64 = (1 << 59) - 1;

/// What a source holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Form {
    #[default]
    Program,
    /// No heading and no main block.
    Declarations,
    /// The same, ending in a routine without a name.
    Inline,
}

ids!(ConstId, VarId, RoutineId, LabelId, CallId);

#[derive(Debug, Default)]
pub(crate) struct Program {
    pub types: Types,
    pub constants: Arena<ConstId, Constant>,
    pub variables: Arena<VarId, Variable>,
    /// The main block is the first.
    pub routines: Arena<RoutineId, Routine>,
    pub labels: Arena<LabelId, Label>,
    pub calls: Arena<CallId, ()>,
    /// Whether text files convert between Latin-1 and UTF-8.
    pub converts_text: bool,
    /// What they convert from, if not Latin-1.
    pub code_page: Option<CodePage>,
    /// The page that Turbo Pascal's runtime must select, since the characters are not the PC's.
    pub selected_page: Option<CodePage>,
    pub form: Form,
    pub conventions: Conventions,
    pub watch: Watch,
    /// Whether `output` goes to a line printer.
    pub has_printer: bool,
    /// The stretches of the source in which the option `T-` drops checks.
    pub unchecked: Vec<Span>,
    /// The tags that each `new` and `dispose` gives, by where it stands.
    pub tags: HashMap<Span, Vec<i64>>,
    /// The routines that Rust may call. Empty unless the translation is for that.
    pub exports: Vec<Export>,
    /// Without a main block, the routine that sets the typed constants and runs the units' statements.
    pub initializer: Option<RoutineId>,
    /// The conformant parameters that are values. Each is a `var` parameter that gets a copy.
    pub value_arrays: HashSet<VarId>,
    /// Each byte at which the directives change, in order, with what they are from there on.
    pub directives: Vec<(usize, Directives)>,
    /// Whether a type is named that Turbo Pascal has only under `{$N+}`, which its owner must then
    /// have set in the compiler's options.
    pub needs_coprocessor: bool,
    /// In the order in which their statements run.
    pub units: Vec<Unit>,
    /// The typed constants, which are variables that start with a value.
    pub initial_values: Vec<(VarId, Initial)>,
    /// The functions of the runtime that must run before anything else.
    pub preparations: Vec<&'static str>,
    /// The heap of each class of types.
    pub heaps: BTreeMap<TypeId, VarId>,
    /// The variables and heaps that have addresses.
    pub regions: Vec<Region>,
    /// The variable of [`Role::Memory`], if anything lies there or has a region.
    pub memory: Option<VarId>,
    /// That of [`Role::AddressSpace`], if there are regions.
    pub address_space: Option<VarId>,
    /// The predefined `PChar`.
    pub pchar: Option<TypeId>,
    /// The variable `ExitProc`, if it is used.
    pub exit_proc: Option<VarId>,
    /// The values of the typed constants that nothing changes.
    pub fixed: HashMap<VarId, Expr>,
    /// The types that the runtime declares, with their paths.
    pub foreign: HashMap<TypeId, &'static str>,
    /// The function that runs the next `ExitProc`, and says whether there was one.
    pub exit_chain: Option<RoutineId>,
    /// Whether reading outside an array or behind nil did no harm, unless a switch checked it.
    pub tolerates_stray_reads: bool,
    /// Whether a `for` loop may see its control variable change.
    pub has_open_loops: bool,
    /// Whether `Release` frees what `New` made.
    pub releases: bool,
    /// Whether it uses `Crt` or `WinCrt`.
    pub has_screen: bool,
}

/// The addresses at which a variable, or all those of a heap, are found.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Region {
    pub variable: VarId,
    pub addresses: Interval,
}

#[derive(Clone, Debug)]
pub(crate) struct Unit {
    /// The routine that holds its statements.
    pub body: Option<RoutineId>,
    pub name: String,
    pub notes: Notes,
    pub span: Span,
}

/// How closely a program is watched as it runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Watch {
    #[default]
    None,
    /// Variables know whether they are set, and an error shows them.
    Dump,
    /// The use of one that is not set is an error too, and so are the rest of the standard's.
    Full,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Export {
    pub declared: RoutineId,
    /// The same, or one that calls it and takes nothing by place.
    pub entry: RoutineId,
}

impl RoutineId {
    pub fn main() -> Self {
        Self::at(0)
    }

    pub fn is_main(self) -> bool {
        self == Self::main()
    }
}

#[derive(Debug)]
pub(crate) struct Constant {
    pub name: String,
    /// None if it is predefined.
    pub span: Option<Span>,
    pub notes: Notes,
    pub owner: RoutineId,
    pub value: Expr,
    /// Its path and its type, if the runtime declares it.
    pub foreign: Option<(&'static str, TypeId)>,
}

#[derive(Debug)]
pub(crate) struct Variable {
    pub name: String,
    pub span: Span,
    pub notes: Notes,
    pub ty: TypeId,
    pub owner: RoutineId,
    pub role: Role,
    pub qualifier: Qualifier,
}

/// What a declaration says beside the role and the type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Qualifier {
    #[default]
    None,
    /// A `const` parameter.
    Const,
    /// A `var` parameter that takes a string of any size, and knows that size.
    OpenString,
    /// A typed constant.
    Initialized,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Declared,
    File(Binding),
    ValueParameter,
    VarParameter,
    /// A formal routine, described by a prototype.
    RoutineParameter(RoutineId),
    Result,
    /// The value of a control variable, as the body of its loop sees it.
    Counter,
    /// Holds an index or a pointer that must be evaluated only once.
    Temporary,
    /// All the dynamic variables of one type, which is this variable's type.
    Heap,
    /// A typed constant that nothing changes.
    Fixed,
    /// A variable of a standard unit, which the runtime keeps.
    Setting(Setting),
    /// The plain bytes that `GetMem` gives out.
    Memory,
    /// That memory and all the regions together. It takes no room of its own.
    AddressSpace,
}

impl Role {
    /// Whether the translation declares such a variable.
    pub fn takes_room(self) -> bool {
        !matches!(self, Self::Setting(_) | Self::AddressSpace)
    }
}

/// The functions of the runtime that read and assign one of its variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Setting {
    pub get: &'static str,
    pub set: Option<&'static str>,
}

/// What a file of the heading stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Binding {
    Input,
    Output,
    External { position: usize, read_only: bool },
}

#[derive(Debug, Default)]
pub(crate) struct Routine {
    pub name: String,
    pub span: Span,
    pub notes: Notes,
    /// Comments after its `end`.
    pub closing: Notes,
    pub parent: Option<RoutineId>,
    /// A prototype is the heading of a formal routine, and has no body.
    pub is_prototype: bool,
    /// Whether it ends by calling Rust of its name.
    pub is_external: bool,
    /// Whether the author did not write it.
    pub is_invented: bool,
    /// Whether a dump leaves out its variables.
    pub is_quiet: bool,
    /// The label at which its statements stood, if a jump from within may start them afresh.
    pub restart: Option<i64>,
    /// Routines and prototypes that meet as argument and parameter form a class, and must be
    /// called alike. This is a prototype that stands for the class.
    pub class: Option<RoutineId>,
    pub parameters: Vec<VarId>,
    pub result: Option<VarId>,
    pub body: Vec<Stmt>,
}

#[derive(Debug)]
pub(crate) struct Label {
    pub number: i64,
    /// As the author wrote it.
    pub name: String,
    pub notes: Notes,
    pub owner: RoutineId,
}

impl Program {
    /// The routine or prototype whose parameters a call fills.
    pub fn heading(&self, callee: Callee) -> RoutineId {
        match callee {
            Callee::Routine(routine) => routine,
            Callee::Formal(formal) => match self.variables[formal].role {
                Role::RoutineParameter(prototype) => prototype,
                role => unreachable!("a variable that is {role:?} was called"),
            },
        }
    }

    /// Each argument of a call, with the parameter that it fills.
    pub fn bindings<'a>(&'a self, call: &'a Call) -> impl Iterator<Item = (VarId, &'a Argument)> {
        let parameters = &self.routines[self.heading(call.callee)].parameters;
        parameters.iter().copied().zip(&call.arguments)
    }

    /// The same for the `var` arguments alone.
    pub fn lent<'a>(&'a self, call: &'a Call) -> impl Iterator<Item = (VarId, &'a Place)> {
        self.bindings(call)
            .filter_map(|(parameter, argument)| match argument {
                Argument::Var(place) => Some((parameter, place)),
                _ => None,
            })
    }

    /// The variables that an address may lead into.
    pub fn addressable(&self) -> impl Iterator<Item = VarId> {
        self.regions
            .iter()
            .map(|region| region.variable)
            .chain(self.memory)
    }

    /// The routines that have a body, and the main block.
    pub fn bodies(&self) -> impl Iterator<Item = (RoutineId, &Routine)> {
        self.routines.iter().filter(|(_, r)| !r.is_prototype)
    }

    pub fn is_checked(&self, span: Span) -> bool {
        !self.unchecked.iter().any(|stretch| stretch.contains(span))
    }

    /// The values that a machine integer can have by its type, or a constant's one.
    pub fn extent(&self, expr: &Expr) -> Interval {
        match self.ordinal(expr).filter(|_| expr.ty == TypeId::INTEGER) {
            Some(value) => Interval::new(value, value),
            None => self.types.range(self.types.machine(expr.ty)),
        }
    }

    /// The page in which strings are spelt, where characters are those of a page.
    pub fn spelling(&self) -> &CodePage {
        self.selected_page.as_ref().unwrap_or(&PC)
    }

    /// The character that an ordinal number stands for.
    pub fn character(&self, code: i64) -> char {
        match self.types.character_set() {
            CharacterSet::Latin1 => char::from(code as u8),
            CharacterSet::DisplayCode => display_code::character(code),
            CharacterSet::CodePage => self.spelling().character(code as u8),
        }
    }

    /// The reverse, in a code page.
    pub fn code(&self, character: char) -> Option<u8> {
        self.spelling().code(character)
    }

    pub fn whole(&self, variable: VarId, span: Span) -> Place {
        Place {
            variable,
            steps: Vec::new(),
            ty: self.variables[variable].ty,
            span,
        }
    }

    pub fn literal<'a>(&'a self, expr: &'a Expr) -> Option<&'a Literal> {
        match &expr.kind {
            ExprKind::Literal(literal) | ExprKind::Folded(literal, _) => Some(literal),
            ExprKind::Constant(constant) => self.literal(&self.constants[*constant].value),
            _ => None,
        }
    }

    /// The value of a constant number.
    pub fn real_value(&self, expr: &Expr) -> Option<f64> {
        match self.literal(expr)? {
            Literal::Real(value, _) => Some(*value),
            Literal::Ordinal(value) => self.types.is_integer(expr.ty).then_some(*value as f64),
            _ => None,
        }
    }

    /// The value of a constant string or character.
    pub fn text_value(&self, expr: &Expr) -> Option<String> {
        match self.literal(expr)? {
            Literal::Text(text) => Some(text.clone()),
            Literal::Ordinal(code) if self.types.host(expr.ty) == TypeId::CHAR => {
                Some(self.character(*code).into())
            }
            _ => None,
        }
    }

    /// The value of an ordinal constant, which may have a sign.
    pub fn ordinal(&self, expr: &Expr) -> Option<i64> {
        match &expr.kind {
            ExprKind::Literal(Literal::Ordinal(value))
            | ExprKind::Folded(Literal::Ordinal(value), _) => Some(*value),
            ExprKind::Constant(constant) => self.ordinal(&self.constants[*constant].value),
            ExprKind::Negate(operand) => self.ordinal(operand).map(|value| -value),
            _ => None,
        }
    }
}
