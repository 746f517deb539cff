//! Finds the variables of type `Real` that must keep only the 40 bits that its six bytes hold.
//!
//! All others keep the 53 of an `f64`, which reads better. But a value that went through a file or
//! through bytes comes back rounded, and would then differ from the variable that it came from.

use super::effects::Effects;
use super::{RecordForm, variants};
use crate::Options;
use crate::diagnostic::Diagnostics;
use crate::model::visit::Visit;
use crate::model::{
    Argument, Call, Expr, ExprKind, FieldId, Function, Operand, Place, PointerForm, Program, Role,
    Service, Step, Stmt, StmtKind, TypeId, TypeKind, Types, VarId, layout,
};
use std::collections::{HashMap, HashSet};

/// Reals that the analysis does not tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Reals {
    Variable(VarId),
    Field(FieldId),
    /// The elements of one class of arrays.
    Elements(TypeId),
    /// Those that are kept as bytes, in a file or in memory.
    Bytes,
}

#[derive(Debug, Default)]
pub(crate) struct Precision {
    rounded: HashSet<Reals>,
}

impl Precision {
    pub fn of(program: &Program, options: &Options, notes: &Diagnostics) -> Self {
        if layout::size_of(&program.types, TypeId::REAL) != 6 {
            return Self::default();
        }
        let mut search = Search {
            program,
            links: HashMap::new(),
            follows_bytes: false,
            follows_real: false,
        };
        for (_, routine) in program.bodies() {
            search.statements(&routine.body);
        }
        search.regions();
        search.overlays(options, notes);
        let (mut rounded, mut next) = (HashSet::new(), vec![Reals::Bytes]);
        while let Some(reals) = next.pop() {
            let linked = search.links.remove(&reals).unwrap_or_default();
            next.extend(linked.into_iter().filter(|&other| rounded.insert(other)));
        }
        Self { rounded }
    }

    pub fn is_needed(&self) -> bool {
        !self.rounded.is_empty()
    }

    pub fn rounds(&self, reals: Reals) -> bool {
        self.rounded.contains(&reals)
    }

    /// Whether a value is a copy of a variable that is rounded.
    pub fn is_rounded(&self, program: &Program, value: &Expr) -> bool {
        Reals::copied_by(program, value).is_some_and(|reals| self.rounds(reals))
    }
}

fn is_real(types: &Types, ty: TypeId) -> bool {
    types.resolve(ty) == TypeId::REAL
}

fn is_in_bytes(program: &Program, place: &Place) -> bool {
    let is_bytes = |pointer: &Expr| program.types.pointer_form(pointer.ty) == PointerForm::Bytes;
    program.variables[place.variable].role == Role::Memory
        || place.pointer().is_some_and(is_bytes)
        || place.steps.iter().any(|step| matches!(step, Step::View(_)))
}

impl Reals {
    /// None if the place is no `Real`.
    pub fn at(program: &Program, place: &Place) -> Option<Self> {
        is_real(&program.types, place.ty).then(|| match place.steps.last() {
            _ if is_in_bytes(program, place) => Self::Bytes,
            Some(Step::Field(field)) => Self::Field(*field),
            Some(Step::Index(_)) => Self::elements(&program.types, place.holder(program).ty),
            _ => Self::Variable(place.variable),
        })
    }

    pub fn elements(types: &Types, array: TypeId) -> Self {
        Self::Elements(types.class(array))
    }

    /// None if the variable is no `Real`.
    pub fn of(program: &Program, variable: VarId) -> Option<Self> {
        is_real(&program.types, program.variables[variable].ty).then_some(Self::Variable(variable))
    }

    /// Where a value comes from, if it has the same digits there.
    fn copied_by(program: &Program, value: &Expr) -> Option<Self> {
        match &value.kind {
            ExprKind::Load(place) => Self::at(program, place),
            ExprKind::Call(call) => Self::of(
                program,
                program.routines[program.heading(call.callee)].result?,
            ),
            ExprKind::Negate(inner) | ExprKind::Standard(Function::Abs, inner) => {
                Self::copied_by(program, inner)
            }
            _ => None,
        }
    }

    /// All that lie inside the records and arrays of a type.
    fn inside(types: &Types, ty: TypeId, found: &mut Vec<Self>) {
        let mut part = |own, ty| match is_real(types, ty) {
            true => found.push(own),
            false => Self::inside(types, ty, found),
        };
        if let Some(record) = types.record(ty) {
            for field in record.all() {
                part(Self::Field(field), types.fields[field].ty);
            }
        } else if types.index(ty).is_some() {
            part(Self::elements(types, ty), types.inner(ty));
        }
    }
}

struct Search<'p> {
    program: &'p Program,
    /// For each, those that it is copied to or from.
    links: HashMap<Reals, Vec<Reals>>,
    /// Whether some address is followed to plain bytes.
    follows_bytes: bool,
    /// Whether some address is followed to a `Real`.
    follows_real: bool,
}

impl Search<'_> {
    fn link(&mut self, one: Option<Reals>, other: Option<Reals>) {
        if let Some((one, other)) = one.zip(other) {
            self.links.entry(one).or_default().push(other);
            self.links.entry(other).or_default().push(one);
        }
    }

    /// Links to `other` all that a variable holds. `own` is the variable, if it is a `Real`.
    fn link_all(&mut self, own: Option<Reals>, ty: TypeId, other: Reals) {
        let mut all = Vec::from_iter(own);
        Reals::inside(&self.program.types, ty, &mut all);
        for reals in all {
            self.link(Some(reals), Some(other));
        }
    }

    fn expose(&mut self, place: &Place) {
        self.link_all(Reals::at(self.program, place), place.ty, Reals::Bytes);
    }

    fn regions(&mut self) {
        let program = self.program;
        let behind = match (self.follows_bytes, program.address_space) {
            (true, _) => Reals::Bytes,
            (_, Some(space)) if self.follows_real => Reals::Variable(space),
            _ => return,
        };
        for variable in program.regions.iter().map(|region| region.variable) {
            let ty = program.variables[variable].ty;
            self.link_all(Reals::of(program, variable), ty, behind);
        }
        self.link(program.address_space.map(Reals::Variable), Some(behind));
    }

    /// Variants that share their bytes, as the best rung has them, so that all rungs agree.
    fn overlays(&mut self, options: &Options, notes: &Diagnostics) {
        let (program, types) = (self.program, &self.program.types);
        let mut fields = types.fields.iter();
        if !fields.any(|(id, field)| {
            types.is_in_variant(id) && types.holds(field.ty, |ty| is_real(types, ty))
        }) {
            return;
        }
        let options = Options {
            bottom_rungs: false,
            ..options.clone()
        };
        let (effects, mut notes) = (Effects::of(program), notes.clone());
        let forms = variants::choose_forms(program, &effects, &options, &mut notes);
        for (id, field) in types.fields.iter() {
            let form = forms.get(&types.class(field.record));
            if types.is_in_variant(id) && form == Some(&RecordForm::Overlay) {
                let own = is_real(types, field.ty).then_some(Reals::Field(id));
                self.link_all(own, field.ty, Reals::Bytes);
            }
        }
    }

    /// An open array has a type of its own.
    fn link_arrays(&mut self, one: TypeId, other: TypeId) {
        let types = &self.program.types;
        let of_reals = |ty| types.index(ty).is_some() && is_real(types, types.inner(ty));
        let [one, other] = [one, other].map(|ty| of_reals(ty).then(|| Reals::elements(types, ty)));
        self.link(one, other);
    }
}

impl Visit for Search<'_> {
    fn statement(&mut self, statement: &Stmt) {
        if let StmtKind::Assign(target, value) = &statement.kind {
            let program = self.program;
            self.link(Reals::at(program, target), Reals::copied_by(program, value));
        }
        self.parts_of_statement(statement);
    }

    fn place(&mut self, place: &Place) {
        let program = self.program;
        if let Some(depth) = (place.steps.iter()).position(|step| matches!(step, Step::View(_))) {
            self.expose(&place.prefix(program, depth));
        }
        if is_in_bytes(program, place) {
            self.expose(place);
        }
        if program.address_space == Some(place.variable) {
            self.follows_bytes |= is_in_bytes(program, place);
            self.follows_real |= place.steps.len() == 1 && is_real(&program.types, place.ty);
        }
        self.parts_of_place(place);
    }

    fn call(&mut self, call: &Call) {
        let program = self.program;
        for (parameter, argument) in program.bindings(call) {
            let (wanted, own) = (
                program.variables[parameter].ty,
                Reals::of(program, parameter),
            );
            match argument {
                Argument::Var(place) if program.types.is_untyped(wanted) => self.expose(place),
                Argument::Var(place) => {
                    self.link(own, Reals::at(program, place));
                    self.link_arrays(wanted, place.ty);
                }
                Argument::Value(value) => {
                    self.link(own, Reals::copied_by(program, value));
                    self.link_arrays(wanted, value.ty);
                }
                Argument::Routine(_) => {}
            }
        }
        self.parts_of_call(call);
    }

    fn service(&mut self, service: &Service) {
        let (program, types) = (self.program, &self.program.types);
        let is_typed_file = |ty| matches!(types.kind(ty), TypeKind::File(_)) && !types.is_text(ty);
        let has_file = match service.operands.first() {
            Some(Operand::Value(file) | Operand::Handle(file)) => is_typed_file(file.ty),
            Some(Operand::Looked(file) | Operand::Changed(file)) => is_typed_file(file.ty),
            _ => false,
        };
        // Filling gives no value back.
        let shows_bytes = service.name != "fill_char";
        for operand in &service.operands {
            match operand {
                Operand::Bytes(place, _) if shows_bytes => {
                    self.follows_bytes |= program.address_space == Some(place.variable);
                    self.expose(place);
                }
                Operand::Memory(_) => self.follows_bytes |= shows_bytes,
                Operand::Looked(place) | Operand::Changed(place) if has_file => self.expose(place),
                Operand::Value(value) | Operand::As(value, _) | Operand::Lent(value, _)
                    if has_file =>
                {
                    self.link_all(Reals::copied_by(program, value), value.ty, Reals::Bytes);
                }
                _ => {}
            }
        }
        self.parts_of_service(service);
    }
}
