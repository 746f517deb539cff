//! Labels and gotos. A jump that might close a cycle spends the fuel of its label's block.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, controlled},
    scope::{Label, Position},
};

pub(super) fn fuel_name(level: usize) -> String {
    format!("fuel{level}")
}

impl Generator {
    pub(super) fn open_label(&mut self, position: Position) -> usize {
        let (number, level) = (self.serial(), self.level());
        self.block().declared_labels.push(number);
        self.labels.push(Label {
            number,
            level,
            position,
        });
        number
    }

    pub(super) fn open_labels(&mut self, count: usize) {
        for _ in 0..count {
            self.open_label(Position::Ahead);
        }
    }

    /// Makes `length` statements, and scatters among them the labels from `first_label` on.
    pub(super) fn labelled_sequence(
        &mut self,
        length: usize,
        first_label: usize,
        mut statement: impl FnMut(&mut Self, usize) -> Statements,
    ) -> Statements {
        let labels = first_label..self.labels.len();
        let slots: Vec<_> = labels
            .map(|label| (self.rng.usize(..=length), label))
            .collect();
        let mut sequence = Vec::new();
        for slot in 0..=length {
            let mut numbers = Vec::new();
            for &(_, label) in slots.iter().filter(|&&(chosen, _)| chosen == slot) {
                self.labels[label].position = Position::Behind;
                numbers.push(self.labels[label].number);
            }
            let mut statements = if slot < length {
                statement(self, slot)
            } else {
                Vec::new()
            };
            if slot < length && !slots.is_empty() && self.tries(Feature::Gotos, 30) {
                statements.extend(self.local_jump().into_iter().flatten());
            }
            for number in numbers {
                put_label(number, &mut statements);
            }
            sequence.extend(statements);
        }
        sequence
    }

    pub(super) fn local_jump(&mut self) -> Option<Statements> {
        let level = self.level();
        self.jump(|label| label.level == level)
    }

    pub(super) fn non_local_jump(&mut self) -> Option<Statements> {
        let levels = self.reach().writes_from..self.level();
        self.jump(|label| levels.contains(&label.level))
    }

    fn jump(&mut self, is_target: impl Fn(&Label) -> bool) -> Option<Statements> {
        if self.context.forbids_jumps {
            return None;
        }
        let (level, backward) = (self.level(), self.has(Feature::BackwardGotos));
        // A routine cannot know whether it was called before or after a label outside it.
        let may_cycle = |label: &Label| match label.position {
            Position::Ahead => label.level < level,
            Position::Behind => true,
            Position::Exit => false,
        };
        let mut targets = self.labels.clone();
        targets.retain(|label| is_target(label) && (backward || !may_cycle(label)));
        let label = self.pick_any(&targets)?;

        let mut test = self.condition(1);
        let mut body = Vec::new();
        if may_cycle(&label) {
            let fuel = fuel_name(label.level);
            self.blocks[label.level].burns_fuel = true;
            test = format!("({test}) and ({fuel} > 0)");
            body.push(format!("{fuel} := {fuel} - 1"));
        } else if label.position == Position::Exit {
            let block = &self.blocks[label.level];
            if label.level == 0 {
                // This skips the rest of the program, so it should seldom be taken.
                test = format!("({test}) and ({} = 3)", self.integer_within(0, 6, 1));
            } else if block.routine.signature.result.is_some()
                && (!block.result_is_preset || self.rng.bool())
            {
                body.push(self.assign_result(label.level)?);
            }
        } else if label.level == 0 && self.chance(60) {
            test = format!("({test}) and ({})", self.condition(0));
        } else if self.chance(30) {
            body.extend(self.update().into_iter().flatten());
        }
        body.push(format!("goto {}", label.number));
        Some(vec![controlled(&format!("if {test} then"), &body)])
    }
}

/// Labels the first statement, or an empty one where that cannot take a label.
pub(super) fn put_label(number: usize, statements: &mut Statements) {
    match statements.first_mut() {
        Some(first) if !first.starts_with(char::is_numeric) => {
            *first = format!("{number}: {first}")
        }
        _ => statements.insert(0, format!("{number}:")),
    }
}
