//! Finds the strings whose tails a program may see: the characters past their lengths.
//!
//! An assignment in Turbo Pascal leaves the tail as it was. Rust's `=` replaces it, which reads
//! better, and is right for every other string.

use crate::model::walk::{self, Access, Event};
use crate::model::{
    Argument, Call, Expr, ExprKind, FieldId, For, Operand, Place, Program, Role, Step, Stmt,
    StmtKind, TypeId, VarId, is_same_place,
};
use std::collections::HashSet;

/// Strings that the analysis does not tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Strings {
    Variable(VarId),
    Field(FieldId),
    /// Those of one class of types in any array or heap.
    Elements(TypeId),
}

#[derive(Debug, Default)]
pub(crate) struct Tails {
    seen: HashSet<Strings>,
}

impl Tails {
    pub(super) fn of(program: &Program) -> Self {
        let mut search = Search {
            program,
            seen: HashSet::new(),
            aliases: Vec::new(),
            scans: Vec::new(),
        };
        if program
            .types
            .list
            .ids()
            .any(|ty| program.types.is_varying(ty))
        {
            search.variants();
            search.regions();
            program
                .bodies()
                .for_each(|(_, routine)| search.statements(&routine.body));
        }
        let Search {
            mut seen, aliases, ..
        } = search;
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for &(one, other) in &aliases {
                if seen.contains(&one) != seen.contains(&other) {
                    seen.extend([one, other]);
                    has_grown = true;
                }
            }
        }
        Self { seen }
    }

    /// Whether this is a string whose tail matters.
    pub fn is_seen(&self, program: &Program, place: &Place) -> bool {
        strings(program, place).is_some_and(|strings| self.seen.contains(&strings))
    }
}

/// None if the place is no string.
fn strings(program: &Program, place: &Place) -> Option<Strings> {
    if let Some(Step::Resized(_)) = place.steps.last() {
        return strings(program, &place.holder(program));
    }
    program
        .types
        .is_varying(place.ty)
        .then(|| match place.steps.last() {
            None => Strings::Variable(place.variable),
            Some(Step::Field(field)) => Strings::Field(*field),
            Some(_) => Strings::Elements(program.types.class(place.ty)),
        })
}

struct Search<'p> {
    program: &'p Program,
    seen: HashSet<Strings>,
    /// Pairs that may be one variable.
    aliases: Vec<(Strings, Strings)>,
    /// The counters of the loops around, each with the string whose length it keeps within.
    scans: Vec<(VarId, &'p Place)>,
}

impl<'p> Search<'p> {
    /// Another variant may show a string's bytes.
    fn variants(&mut self) {
        let types = &self.program.types;
        for record in types.list.ids().filter_map(|ty| types.record(ty)) {
            for field in record
                .variants()
                .iter()
                .flat_map(|variant| variant.fields.all())
            {
                self.expose(Strings::Field(field), types.fields[field].ty);
            }
        }
    }

    /// So may an address, unless all that are followed lead to records and numbers.
    fn regions(&mut self) {
        let (program, mut shows_strings) = (self.program, false);
        let is_behind = |place: &Place| program.address_space == Some(place.variable);
        let mut note = |place: &Place| {
            let target = place
                .pointer()
                .map(|pointer| program.types.inner(pointer.ty));
            shows_strings |=
                is_behind(place) && target.is_none_or(|ty| program.types.is_stringy(ty));
        };
        for (_, routine) in program.bodies() {
            walk::statements(&routine.body, &mut |event| match event {
                Event::Access(place, _) => note(place),
                Event::Call(call) => program.lent(call).for_each(|(_, place)| note(place)),
                _ => {}
            });
        }
        for region in program.regions.iter().filter(|_| shows_strings) {
            let ty = program.variables[region.variable].ty;
            self.expose(Strings::Variable(region.variable), ty);
            self.expose(Strings::Elements(program.types.class(ty)), ty);
        }
    }

    fn statements(&mut self, list: &'p [Stmt]) {
        for statement in list {
            walk::head(statement, &mut |event| match event {
                Event::Access(place, access) => self.access(place, access),
                Event::Bytes(place) => self.expose_place(place),
                Event::Call(call) => self.call(call),
                _ => {}
            });
            let depth = self.scans.len();
            if let StmtKind::For(looped) = &statement.kind {
                self.scans
                    .extend(self.scanned(looped).map(|text| (looped.counter, text)));
            }
            for body in statement.kind.bodies() {
                self.statements(body);
            }
            self.scans.truncate(depth);
        }
    }

    /// The string that a loop counts through, if its body cannot make that shorter or another.
    fn scanned(&self, looped: &'p For) -> Option<&'p Place> {
        let (low, high) = match looped.downward {
            true => (&looped.last, &looped.first),
            false => (&looped.first, &looped.last),
        };
        let text = measured(high)
            .filter(|text| text.steps.iter().all(|step| matches!(step, Step::Field(_))))?;
        let mut is_steady = self.program.ordinal(low)? >= 1;
        walk::statements(&looped.body, &mut |event| match event {
            Event::Call(_) => is_steady = false,
            Event::Access(place, Access::Write | Access::Update) => {
                let (program, types) = (self.program, &self.program.types);
                // A `var` parameter might be this string under another name.
                let is_apart = place.variable != text.variable
                    && [place, text]
                        .iter()
                        .all(|one| program.variables[one.variable].role != Role::VarParameter);
                is_steady &= types.is_simple(place.ty) || is_apart;
            }
            _ => {}
        });
        is_steady.then_some(text)
    }

    fn access(&mut self, place: &Place, access: Access) {
        for (depth, step) in place.steps.iter().enumerate() {
            match step {
                Step::View(view) => {
                    self.expose_place(&place.prefix(self.program, depth));
                    self.expose(
                        Strings::Elements(self.program.types.class(view.ty)),
                        view.ty,
                    );
                }
                Step::Index(index)
                    if place.ty == TypeId::CHAR && depth + 1 == place.steps.len() =>
                {
                    let text = place.holder(self.program);
                    if !self.is_within(index, &text, access) {
                        self.seen.extend(strings(self.program, &text));
                    }
                }
                _ => {}
            }
        }
    }

    /// Whether the use of a character neither reads the tail nor changes the length.
    fn is_within(&self, index: &Expr, text: &Place, access: Access) -> bool {
        let is_last = measured(index).is_some_and(|measured| is_same_place(measured, text));
        let is_counted = |&(counter, scanned): &(VarId, &Place)| {
            matches!(&index.kind, ExprKind::Load(place) if place.variable == counter)
                && is_same_place(scanned, text)
        };
        access == Access::Read && (is_last || self.program.ordinal(index) == Some(0))
            || self.scans.iter().any(is_counted)
    }

    fn call(&mut self, call: &Call) {
        let program = self.program;
        let parameters = &program.routines[program.heading(call.callee)].parameters;
        for (&parameter, argument) in parameters.iter().zip(&call.arguments) {
            if let Argument::Var(place) = argument {
                self.access(place, Access::Update);
                if program.types.is_untyped(program.variables[parameter].ty) {
                    self.expose_place(place);
                }
                self.aliases
                    .extend(strings(program, place).zip(Some(Strings::Variable(parameter))));
            }
        }
    }

    fn expose_place(&mut self, place: &Place) {
        match strings(self.program, place) {
            Some(strings) => _ = self.seen.insert(strings),
            None => self.expose(Strings::Variable(place.variable), place.ty),
        }
    }

    /// Marks all strings in a value of some type. `own` is the value itself, in case it is one.
    fn expose(&mut self, own: Strings, ty: TypeId) {
        let types = &self.program.types;
        if types.is_varying(ty) {
            self.seen.insert(own);
        } else if let Some(record) = types.record(ty) {
            for field in record.all() {
                self.expose(Strings::Field(field), types.fields[field].ty);
            }
        } else if types.index(ty).is_some() {
            self.expose(
                Strings::Elements(types.class(types.inner(ty))),
                types.inner(ty),
            );
        }
    }
}

/// The variable whose length an expression is.
fn measured(expr: &Expr) -> Option<&Place> {
    match &expr.kind {
        ExprKind::Service(service)
            if let ("length", [Operand::Value(text)]) = (service.name, &service.operands[..])
                && let ExprKind::Load(place) = &text.kind =>
        {
            Some(place)
        }
        _ => None,
    }
}
