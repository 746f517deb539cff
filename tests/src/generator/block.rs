//! The program and the blocks in it: declarations, first values, statements and a closing report.

use super::{
    Dice, Generator,
    features::Feature,
    heap::STACK,
    jump::{fuel_name, put_label},
    layout::{Statements, indented, joined},
    scope::{Access, Block, Parameter, Position, Reach, Routine, Signature, Variable},
    types::Type,
};

const MAX_LEVEL: usize = 3;

impl Generator {
    pub(super) fn program(mut self) -> String {
        self.blocks.push(Block::new(Routine {
            name: "generated".to_owned(),
            signature: Signature {
                parameters: Vec::new(),
                result: None,
            },
            reach: Reach {
                level: 0,
                reads_from: 0,
                writes_from: 0,
                prints: true,
            },
            cost: 0,
        }));
        format!("program generated(output);\n{}.\n", self.block_text())
    }

    /// All that follows the heading of the current block.
    pub(super) fn block_text(&mut self) -> String {
        let mut statements = self.first_values();
        let outer_labels = self.labels.len();
        let has_gotos = self.has(Feature::Gotos) || self.has(Feature::NonLocalGotos);
        let exit = (has_gotos && self.chance(65)).then(|| self.open_label(Position::Exit));
        let first_label = self.labels.len();
        if has_gotos {
            let count = self.pick(&[0, 0, 1, 1, 2, 3]);
            self.open_labels(count);
        }

        let first_routine = self.routines.len();
        let routines = self.inner_routines();
        statements.extend(self.main_statements(first_routine, first_label));
        self.labels.truncate(outer_labels);

        let mut closing = self.closing_report();
        if let Some(exit) = exit {
            put_label(exit, &mut closing);
        }
        statements.extend(closing);
        self.add_bookkeeping(&mut statements);
        format!(
            "{}{routines}begin\n{}\nend",
            self.declarations(),
            indented(&joined(&statements))
        )
    }

    /// Declares the block's variables, and returns the statements that give them values.
    fn first_values(&mut self) -> Statements {
        let first = self.variables.len();
        for ty in self.variable_types() {
            let name = self.variable_name(ty);
            self.block().declared_variables.push((name.clone(), ty));
            self.expose_declared(&name, ty, Access::Unset);
        }
        let mut statements = Vec::new();
        for position in first..self.variables.len() {
            let Variable { name, ty, .. } = self.variables[position].clone();
            let literals = self.level() == 0 || self.chance(30);
            statements.extend(self.without_calls(|this| this.initialise(&name, ty, literals)));
            self.variables[position].access = Access::Writable;
        }
        if self.chance(25) {
            let counter = self.fresh_name("step");
            statements.push(format!("{counter} := 0"));
            self.expose_declared(&counter, Type::Integer, Access::ReadOnly);
            let block = self.block();
            block
                .declared_variables
                .push((counter.clone(), Type::Integer));
            block.watched_counter = Some(counter);
        }
        if self.chance(30) {
            let preset = self.without_calls(|this| this.assign_result(this.level()));
            self.block().result_is_preset = preset.is_some();
            statements.extend(preset);
        }
        statements
    }

    fn variable_types(&mut self) -> Vec<Type> {
        let mut types = vec![Type::Integer];
        let mut extra = self.rng.usize(..=2);
        if self.level() == 0 {
            extra += 2;
            let essential = [
                Type::Integer,
                Type::Index,
                Type::Link,
                Type::Shape,
                Type::Overlay,
                Type::Tape,
            ];
            types.extend(
                Type::enabled(&self.features)
                    .into_iter()
                    .filter(|ty| essential.contains(ty)),
            );
        }
        types.extend((0..extra).map(|_| self.variable_type()));
        if self.level() > 0 && !self.has(Feature::ClassicRules) {
            // Free Pascal does not initialise local files.
            types.retain(|ty| !ty.is_file());
        }
        types
    }

    /// Sometimes the name of a variable further out.
    fn variable_name(&mut self, ty: Type) -> String {
        let mut outer = self.readable_variables();
        outer.retain(|variable| {
            variable.level < self.level()
                && variable.access == Access::Writable
                && variable.ty != Type::Link
        });
        match self.pick_any(&outer) {
            Some(hidden) if self.chance(10) => hidden.name,
            _ => self.fresh_name(ty.stem()),
        }
    }

    fn expose_declared(&mut self, name: &str, ty: Type, access: Access) {
        let (level, shared) = (self.level(), self.chance(70));
        self.variables.push(Variable {
            name: name.to_owned(),
            ty,
            level,
            access,
            shared,
            is_borrowed: false,
        });
    }

    pub(super) fn declare_global(&mut self, name: &str, ty: Type) {
        if !self.blocks[0].declares(name) {
            self.blocks[0]
                .declared_variables
                .push((name.to_owned(), ty));
        }
    }

    fn inner_routines(&mut self) -> String {
        let mut text = String::new();
        if self.level() == 0 {
            while self.routines_left > 0 {
                text += &format!("\n{}\n", self.routine());
            }
            return text + "\n";
        }
        while self.routines_left > 0 && self.level() < MAX_LEVEL && self.tries(Feature::Nesting, 45)
        {
            text += &format!("{}\n", indented(&self.routine()));
        }
        text
    }

    /// Random statements, with a call of every routine that the block declares or is given.
    fn main_statements(&mut self, first_routine: usize, first_label: usize) -> Statements {
        let level = self.level();
        let parameters = self.block().routine.signature.parameters.clone();
        let formals = parameters
            .iter()
            .filter(|parameter| matches!(parameter, Parameter::Routine(_)));
        let callees = self.routines[first_routine - formals.count()..].to_vec();
        let mut plan: Vec<_> = callees.into_iter().map(Step::Call).collect();
        if level == 0 {
            plan.extend(plan.clone());
        }
        if level > 0 && self.tries(Feature::Aliasing, 70) {
            plan.push(Step::Interleaving);
        }
        if parameters.contains(&Parameter::Depth) {
            plan.push(Step::Recursion);
        }
        let free = if level == 0 {
            self.rng.usize(4..=6)
        } else {
            self.rng.usize(1..=4)
        };
        plan.extend(std::iter::repeat_n(Step::Any, free));
        self.rng.shuffle(&mut plan);
        self.block().statements_left = 2 * free;

        let mut statements = self.labelled_sequence(plan.len(), first_label, |this, slot| {
            let planned = match &plan[slot] {
                Step::Call(routine) => this.call_statement(routine, None),
                Step::Recursion => this.recursive_call(),
                Step::Interleaving => this.interleaving(),
                Step::Any => None,
            };
            planned.unwrap_or_else(|| this.statement())
        });
        statements.extend(self.publication());
        statements.extend(self.last_result());
        statements
    }

    fn last_result(&mut self) -> Option<String> {
        let function = self.block().routine.clone();
        let ty = function.signature.result?;
        if self.block().result_is_preset && self.rng.bool() {
            return None;
        }
        if self.chance(35) {
            return self.ladder(&function.name, ty);
        }
        let mut own = self.readable_variables();
        own.retain(|variable| variable.level == self.level() && variable.ty == Type::Integer);
        match self.pick_any(&own) {
            Some(own) if ty == Type::Integer => Some(format!(
                "{} := {}",
                function.name,
                self.integer_from(&own.name, 2)
            )),
            _ => self.assign_result(self.level()),
        }
    }

    /// The program prints all its variables. A routine prints some, which leaves others dead.
    fn closing_report(&mut self) -> Statements {
        let level = self.level();
        let mut statements = Vec::new();
        for variable in self.readable_variables() {
            if level == 0 || variable.level == level && !variable.ty.is_file() && self.chance(60) {
                statements.extend(self.show(&variable.name, variable.ty));
            }
        }
        statements
    }

    /// Sets up the variables that statements asked for along the way.
    fn add_bookkeeping(&mut self, statements: &mut Statements) {
        if self.block().burns_fuel {
            let fuel = fuel_name(self.level());
            statements.insert(0, format!("{fuel} := {}", self.rng.u8(1..=3)));
            self.block().declared_variables.push((fuel, Type::Integer));
        }
        if self.block().declares(STACK) {
            statements.insert(0, format!("{STACK} := nil"));
            statements.push(self.show_stack());
        }
    }

    fn declarations(&self) -> String {
        let block = &self.blocks[self.level()];
        let mut text = String::new();
        if !block.declared_labels.is_empty() {
            let numbers: Vec<_> = block.declared_labels.iter().map(usize::to_string).collect();
            text += &format!("label {};\n", numbers.join(", "));
        }
        if self.level() == 0 {
            text += "type\n";
            for ty in Type::enabled(&self.features) {
                text.extend(
                    ty.declaration(&self.features)
                        .map(|line| format!("  {line}\n")),
                );
            }
        }
        let variables = block.declared_variables.iter();
        let variables: Vec<_> = variables
            .map(|(name, ty)| format!("{name}: {}", ty.name()))
            .collect();
        text + &format!("var {};\n", joined(&variables).replace('\n', "\n    "))
    }
}

/// What a statement at the top level of a block is to be.
#[derive(Clone)]
enum Step {
    Call(Routine),
    Recursion,
    Interleaving,
    Any,
}
