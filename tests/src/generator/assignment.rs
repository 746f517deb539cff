//! Assignments: whole, in parts, and in the shapes that become `+=` or `if` expressions.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{self, Statements},
    place::Usage,
    statement::DEPTH,
    types::{COLOURS, LIMIT, Selector, Type},
};

impl Generator {
    pub(super) fn assign(&mut self, target: &str, ty: Type) -> Option<String> {
        Some(format!("{target} := {}", self.value(ty, DEPTH)?))
    }

    /// A type that can be assigned, of which a variable is in reach.
    fn target_type(&mut self, usage: Usage) -> Option<Type> {
        let mut types = Type::enabled(&self.features);
        types.retain(|&ty| !ty.is_file() && !self.roots(ty, usage).is_empty());
        self.pick_any(&types)
    }

    pub(super) fn assignment(&mut self) -> Option<Statements> {
        let ty = self.target_type(Usage::Write)?;
        let target = self.place(ty, Usage::Write, DEPTH)?;
        Some(vec![self.assign(&target, ty)?])
    }

    /// Computes an integer from its old value, so that earlier mistakes are not wiped out.
    pub(super) fn update(&mut self) -> Option<Statements> {
        if self.chance(60) {
            let target = self.place(Type::Integer, Usage::Write, DEPTH)?;
            return Some(vec![self.update_of(&target)]);
        }
        // The test bounds the sum only if the designator means the same variable each time.
        let target = self.without_calls(|this| this.place(Type::Integer, Usage::Write, 1))?;
        let step = self.number_within(-99, 99, DEPTH).term();
        let operator = self.pick(&["+", "-"]);
        let room = LIMIT - 99;
        Some(vec![format!(
            "if abs({target}) < {room} then {target} := {target} {operator} {step}"
        )])
    }

    fn update_of(&mut self, target: &str) -> String {
        format!("{target} := {}", self.integer_from(target, 1))
    }

    /// An integer that outlives the routine, or is its copy of an argument.
    fn foreign_integer(&mut self, usage: Usage) -> Option<String> {
        let mut roots = self.roots(Type::Integer, usage);
        roots.retain(|root| root.is_borrowed || root.level < self.level() && self.chance(60));
        let root = self.pick_any(&roots)?;
        Some(self.component_of(&root, Type::Integer, usage, 0))
    }

    /// Takes turns between variables that the caller may have made one.
    pub(super) fn interleaving(&mut self) -> Option<Statements> {
        let mut statements = Vec::new();
        for _ in 0..2 {
            let target = self.foreign_integer(Usage::Write)?;
            let source = self.foreign_integer(Usage::Read)?;
            let step = self.rng.u8(1..=9);
            statements.push(format!(
                "{target} := abs({target} + {source} + {step}) mod {LIMIT}"
            ));
        }
        Some(statements)
    }

    /// Mixes a local into what the caller sees, since many routines print nothing.
    pub(super) fn publication(&mut self) -> Option<String> {
        let target = self.foreign_integer(Usage::Write)?;
        let mut locals = self.roots(Type::Integer, Usage::Read);
        locals.retain(|root| root.level == self.level() && !root.is_borrowed);
        let local = self.pick_any(&locals).filter(|_| self.chance(70))?;
        let local = self.component_of(&local, Type::Integer, Usage::Read, 0);
        Some(format!(
            "{target} := abs(3 * {target} + {local}) mod {LIMIT}"
        ))
    }

    /// The first value is lost, unless a call or an alias reads it in between.
    pub(super) fn dead_store(&mut self) -> Option<Statements> {
        let ty = self.target_type(Usage::Fixed)?;
        let target = self.place(ty, Usage::Fixed, 0)?;
        Some(vec![self.assign(&target, ty)?, self.assign(&target, ty)?])
    }

    pub(super) fn assignment_ladder(&mut self) -> Option<Statements> {
        let ty = self.pick(&[Type::Boolean, Type::Boolean, Type::Integer, Type::Colour]);
        let target = self.place(ty, Usage::Write, 1)?;
        Some(vec![self.ladder(&target, ty)?])
    }

    /// An `if` or a `case` in which every branch assigns `target`.
    pub(super) fn ladder(&mut self, target: &str, ty: Type) -> Option<String> {
        let mut branches = Vec::new();
        for _ in 0..self.rng.usize(2..=3) {
            let literal = self
                .literal(ty)
                .filter(|_| ty == Type::Boolean && self.chance(75));
            let value = literal.or_else(|| self.value(ty, 1))?;
            branches.push(format!("{target} := {value}"));
        }
        if branches.len() == COLOURS.len() && self.chance(35) {
            let arms = COLOURS.iter().zip(branches);
            let arms: Vec<_> = arms.map(|(label, arm)| format!("{label}: {arm}")).collect();
            return Some(layout::case(&self.colour(1), &arms));
        }
        let mut text = branches.pop()?;
        for branch in branches {
            text = format!("if {} then {branch}\nelse {text}", self.condition(1));
        }
        Some(text)
    }

    /// Sets the fields of a record in a row. Later values may read the earlier fields.
    pub(super) fn assignment_by_parts(&mut self) -> Option<Statements> {
        let ty = self.pick(&[Type::Pair, Type::Pair, Type::Item]);
        let record = self.without_calls(|this| this.place(ty, Usage::Write, 1))?;
        let mut statements = self.initialise(&record, ty, false);
        if ty == Type::Pair && self.chance(50) {
            statements[1] = format!(
                "{record}.y := {}",
                self.integer_from(&format!("{record}.x"), 1)
            );
        } else if self.chance(40) {
            self.rng.shuffle(&mut statements);
        }
        Some(statements)
    }

    pub(super) fn result_assignment(&mut self) -> Option<Statements> {
        let level = self.rng.usize(self.reach().writes_from..=self.level());
        Some(vec![self.assign_result(level)?])
    }

    pub(super) fn assign_result(&mut self, level: usize) -> Option<String> {
        let function = self.blocks[level].routine.clone();
        self.assign(&function.name, function.signature.result?)
    }

    /// Gives every part of `target` a value. With `literals`, no variable is read.
    pub(super) fn initialise(&mut self, target: &str, ty: Type, literals: bool) -> Statements {
        let copies = ty.is_scalar() || !ty.is_file() && self.chance(25);
        let value = if copies && !literals {
            self.value(ty, 1)
        } else {
            None
        };
        match value
            .filter(|_| ty != Type::Pair)
            .or_else(|| self.literal(ty))
        {
            Some(value) => vec![format!("{target} := {value}")],
            None => self.initialise_parts(target, ty, literals),
        }
    }

    fn initialise_parts(&mut self, target: &str, ty: Type, literals: bool) -> Statements {
        match ty {
            Type::Shape => return self.set_variant(&format!("{target}."), literals),
            Type::Link => return self.new_node(target, target, true),
            Type::Tape | Type::Text => return self.restart_file(target, ty),
            _ => {}
        }
        let mut components = ty.components(&self.features);
        components.retain(|&(_, part)| ty != Type::Overlay || part != Type::Halves);
        let mut statements = Vec::new();
        for (selector, part) in components {
            match selector {
                Selector::Field(name) => {
                    statements.extend(self.initialise(&format!("{target}.{name}"), part, literals));
                }
                _ => {
                    statements.push(self.each_element(target, selector, |this, element, index| {
                        if part != Type::Integer {
                            return this.initialise(element, part, true);
                        }
                        let (step, start) = (this.rng.u8(2..=9), this.rng.u8(..30));
                        vec![format!("{element} := {step} * {index} - {start}")]
                    }))
                }
            }
        }
        statements
    }

    /// A `for` loop over an array. `body` is given the element and the control variable.
    pub(super) fn each_element(
        &mut self,
        array: &str,
        selector: Selector,
        body: impl FnOnce(&mut Self, &str, &str) -> Statements,
    ) -> String {
        let (ty, bounds) = match selector {
            Selector::Element(last) => (Type::Integer, format!("1 to {last}")),
            _ => (Type::Colour, "red to blue".to_owned()),
        };
        self.with_temporary(ty, |this, index| {
            let body = body(this, &format!("{array}[{index}]"), index);
            layout::controlled(&format!("for {index} := {bounds} do"), &body)
        })
    }

    /// A type for a declared variable.
    pub(super) fn variable_type(&mut self) -> Type {
        let mut types = Type::enabled(&self.features);
        types.retain(|ty| !matches!(ty, Type::Node | Type::Halves));
        let favoured = [
            (Feature::Pointers, Type::Link),
            (Feature::Variants, Type::Shape),
            (Feature::Punning, Type::Overlay),
        ];
        types.extend(
            favoured
                .iter()
                .filter(|(feature, _)| self.has(*feature))
                .map(|&(_, ty)| ty),
        );
        if self.chance(30) {
            Type::Integer
        } else {
            self.pick(&types)
        }
    }
}
