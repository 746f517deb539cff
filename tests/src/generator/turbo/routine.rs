//! Routine headings: what each routine takes, and how far its effects reach.

use super::{
    Dice, Generator,
    features::Feature,
    objects::Class,
    place::Usage,
    scope::{Block, Kind, Mode, Origin, Parameter, Reach, Routine},
    text::applied,
    types::{INTEGER, LONGINT, Type, WORD},
};

/// How many activations a call of a recursive routine makes.
const ACTIVATIONS: usize = 3;

impl Routine {
    /// `owner` is a method's class and a dot, where the heading needs them.
    pub(super) fn heading(&self, owner: &str) -> String {
        let formals = self.parameters.iter().map(|Parameter { name, mode, ty }| {
            let ty = ty.name();
            match mode {
                Mode::Value | Mode::Depth => format!("{name}: {ty}"),
                Mode::Const => format!("const {name}: {ty}"),
                Mode::Var => format!("var {name}: {ty}"),
                Mode::Untyped => format!("var {name}"),
                Mode::UntypedConst => format!("const {name}"),
            }
        });
        let named = applied(&self.name, &Vec::from_iter(formals), "; ");
        match self.result {
            Some(ty) => format!("function {owner}{named}: {};", ty.name()),
            None => format!("procedure {owner}{named};"),
        }
    }
}

impl Generator {
    /// Declares a routine in the current block, and returns its text.
    pub(super) fn declare(&mut self, routine: Routine) -> String {
        let (text, cost) = self.routine_text(&routine, None);
        self.routines.push(Routine { cost, ..routine });
        text
    }

    /// The text of a routine or a method, and the cost of a call.
    pub(super) fn routine_text(
        &mut self,
        routine: &Routine,
        class: Option<Class>,
    ) -> (String, usize) {
        let outer_routines = self.routines.len();
        self.blocks.push(Block::new(routine.clone(), class));
        let text = self.scoped(|this| {
            if this.level() == 1 {
                this.choose_checks();
            }
            let owner = class.map_or(String::new(), |class| format!("{}.", class.name()));
            if let Some(class) = class {
                let (ty, is_writable) = (Type::Object(class), routine.result.is_none());
                this.expose("Self", ty, Origin::Opened).is_writable = is_writable;
                this.expose_fields(ty, is_writable);
            }
            routine
                .parameters
                .iter()
                .for_each(|it| this.expose_parameter(it));
            let (directive, heading) = (this.context.checks.directive(), routine.heading(&owner));
            format!("{directive}\n{heading}\n{};\n", this.routine_block())
        });
        self.routines.truncate(outer_routines);
        let cost = self.blocks.pop().expect("the block is open").routine.cost;
        let activations = if routine.has(Mode::Depth) {
            ACTIVATIONS
        } else {
            1
        };
        (text, cost * activations)
    }

    pub(super) fn choose_checks(&mut self) {
        self.context.checks.range = self.tries(Feature::RangeChecks, 75);
        self.context.checks.overflow = self.tries(Feature::OverflowChecks, 65);
    }

    fn expose_parameter(&mut self, Parameter { name, mode, ty }: &Parameter) {
        let is_writable = matches!(mode, Mode::Value | Mode::Var | Mode::Untyped);
        match (mode, ty) {
            (Mode::Untyped | Mode::UntypedConst, _) => {
                let view = self.view_of_untyped(name, *ty);
                self.expose(&view, *ty, Origin::View).is_writable = is_writable;
            }
            // The compilers disagree on the class of a descendant's copy, so only its fields are used.
            (Mode::Value, Type::Object(class @ (Class::Base | Class::Middle))) => {
                for (field, ty) in class.fields(&self.features) {
                    self.expose(&format!("{name}.{field}"), ty, Origin::Parameter);
                }
            }
            _ => self.expose(name, *ty, Origin::Parameter).is_writable = is_writable,
        }
    }

    pub(super) fn any_routine(&mut self, kind: Kind) -> Routine {
        let result = self.chance(45).then(|| match self.any_type() {
            ty if ty.is_ordinal() || ty.is_string() => ty,
            _ => self.pick(&[INTEGER, WORD, LONGINT, Type::Boolean]),
        });
        let mut routine = Routine {
            name: self.fresh_name(if result.is_some() { "calc" } else { "work" }),
            kind,
            parameters: Vec::new(),
            result,
            reach: self.any_reach(result.is_some()),
            cost: 1,
        };
        let level = routine.reach.level;
        let mut modes = vec![Mode::Value];
        if result.is_none() || routine.reach.prints || routine.reach.writes_outside() {
            modes.extend([Mode::Var, Mode::Var]);
        }
        if kind == Kind::Plain && self.tries(Feature::Recursion, 45) {
            routine
                .parameters
                .push(self.parameter(Mode::Depth, INTEGER));
        }
        if self.tries(Feature::Untyped, 50) {
            let view = self.any_type();
            let view = if view.plain_size().is_some() {
                view
            } else {
                WORD
            };
            let mode = self.pick(&[Mode::Untyped, Mode::Untyped, Mode::UntypedConst]);
            routine.parameters.push(self.parameter(mode, view));
            if self.has(Feature::UntypedAliases) || kind == Kind::Method {
                modes.extend([Mode::Untyped, Mode::UntypedConst]);
            } else {
                // The routine has no other way to its argument.
                (routine.reach.reads_from, routine.reach.writes_from) = (level, level);
                modes = vec![Mode::Value];
            }
        } else if !routine.changes_arguments() && self.chance(25) {
            // Nothing that the routine does can change a `const` argument.
            routine.reach.writes_from = level;
            modes = vec![Mode::Value, Mode::Const, Mode::Const];
        }
        for _ in 0..self.rng.usize(..=3) {
            let mode = self.pick(&modes);
            let ty = self.parameter_type(mode, routine.parameters.last());
            // A method's heading may come before the other classes.
            let ty = ty.filter(|&ty| {
                kind != Kind::Method || !ty.is_object() || ty == Type::Object(Class::Base)
            });
            routine
                .parameters
                .extend(ty.map(|ty| self.parameter(mode, ty)));
        }
        routine
    }

    fn parameter(&mut self, mode: Mode, ty: Type) -> Parameter {
        let name = self.fresh_name(&ty.stem());
        Parameter { name, mode, ty }
    }

    /// Often a type that is already there, since only related types can alias.
    fn parameter_type(&mut self, mode: Mode, previous: Option<&Parameter>) -> Option<Type> {
        let variable = self.pick_any(&self.roots(&|_| true, Usage::Read));
        let ty = match (previous, variable) {
            (Some(previous), _) if self.chance(30) => previous.ty,
            _ if self.types.contains(&Type::Handle) && self.chance(25) => {
                Type::Object(self.class())
            }
            (_, Some(variable)) if self.chance(70) => variable.ty,
            _ => self.any_type(),
        };
        let ty = match ty {
            _ if matches!(mode, Mode::Untyped | Mode::UntypedConst) => {
                ty.plain_size().map(|_| ty)?
            }
            Type::Row | Type::Triple if self.tries(Feature::OpenArrays, 70) => Type::OpenArray,
            _ if ty.is_string() && mode == Mode::Var && self.tries(Feature::OpenStrings, 60) => {
                Type::OpenString
            }
            Type::OpenString if mode != Mode::Var => Type::String,
            Type::Object(_) if mode != Mode::Var && !self.has(Feature::ObjectCopies) => {
                return None;
            }
            Type::Object(_) if self.chance(60) => Type::Object(Class::Base),
            _ => ty,
        };
        let has_argument = !self.roots(&|it| it.passes_for(ty), Usage::Pass).is_empty();
        (has_argument || mode != Mode::Var && ty.is_ordinal()).then_some(ty)
    }

    fn any_reach(&mut self, is_function: bool) -> Reach {
        let outer = self.reach();
        let level = outer.level + 1;
        let reads_from = if self.chance(20) {
            level
        } else {
            outer.reads_from
        };
        let is_quiet = is_function && !self.tries(Feature::SideEffects, 70) && self.chance(65);
        let writes_from = match is_quiet || self.chance(15) {
            true => level,
            false => reads_from.max(outer.writes_from),
        };
        Reach {
            level,
            reads_from,
            writes_from,
            prints: outer.prints && !is_quiet && self.chance(85),
        }
    }

    /// A routine that can be a value of a procedural type. All of one type have the same reach.
    pub(super) fn procedural_routine(&mut self, ty: Type) -> Routine {
        let is_action = ty == Type::Action;
        let acts = is_action || self.has(Feature::SideEffects);
        let mode = if is_action { Mode::Var } else { Mode::Value };
        Routine {
            name: self.fresh_name(if is_action { "act" } else { "rule" }),
            kind: Kind::Value(ty),
            parameters: vec![self.parameter(mode, INTEGER)],
            result: (!is_action).then_some(INTEGER),
            reach: Reach {
                level: 1,
                reads_from: 0,
                writes_from: usize::from(!acts),
                prints: acts,
            },
            cost: 1,
        }
    }

    /// From here on, variables of a procedural type can be declared and called.
    pub(super) fn open_procedural_type(&mut self, ty: Type) {
        let values = self.routines.iter().filter(|it| it.kind == Kind::Value(ty));
        let dearest = values.max_by_key(|routine| routine.cost).cloned();
        let kind = Kind::Indirect(ty);
        self.routines
            .extend(dearest.map(|it| Routine { kind, ..it }));
        self.types.push(ty);
    }
}
