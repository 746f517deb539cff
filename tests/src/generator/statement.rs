//! Statement sequences, and the choice of each statement's kind.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, controlled},
    place::Usage,
    scope::Access,
    types::{Selector, Type},
};

/// How deep the expressions of a statement are nested.
pub(super) const DEPTH: usize = 2;
const MAX_NESTING: usize = 3;

/// Makes a statement, with those that prepare it, unless the scope lacks what it needs.
type Maker = fn(&mut Generator) -> Option<Statements>;

/// Each kind has a weight, and the feature that it needs.
const SIMPLE: [(usize, Option<Feature>, Maker); 17] = [
    (8, None, Generator::assignment),
    (6, None, Generator::update),
    (1, None, Generator::dead_store),
    (2, None, Generator::assignment_ladder),
    (2, None, Generator::assignment_by_parts),
    (2, None, Generator::result_assignment),
    (9, None, Generator::any_call),
    (4, None, Generator::trace),
    (2, Some(Feature::Aliasing), Generator::interleaving),
    (4, Some(Feature::Recursion), Generator::recursive_call),
    (7, Some(Feature::Gotos), Generator::local_jump),
    (6, Some(Feature::NonLocalGotos), Generator::non_local_jump),
    (3, Some(Feature::Variants), Generator::variant_change),
    (4, Some(Feature::Punning), Generator::pun),
    (3, Some(Feature::Pointers), Generator::allocation),
    (3, Some(Feature::Pointers), Generator::stack_operation),
    (5, Some(Feature::Files), Generator::file_write),
];

const COMPOUND: [(usize, Option<Feature>, Maker); 11] = [
    (6, None, Generator::if_statement),
    (2, None, Generator::case_statement),
    (4, None, Generator::for_loop),
    (2, None, Generator::watched_loop),
    (1, None, Generator::global_loop),
    (3, None, Generator::counted_loop),
    (3, None, Generator::temporary_use),
    (7, Some(Feature::With), Generator::with_statement),
    (6, Some(Feature::Variants), Generator::variant_use),
    (1, Some(Feature::Pointers), Generator::short_lived_node),
    (4, Some(Feature::Files), Generator::file_read),
];

impl Generator {
    pub(super) fn statement(&mut self) -> Statements {
        let may_nest = self.context.nesting < MAX_NESTING && self.block().statements_left > 1;
        let compound = if may_nest { &COMPOUND[..] } else { &[] };
        let kinds = SIMPLE.iter().chain(compound);
        let makers: Vec<Maker> = kinds
            .filter(|(_, feature, _)| feature.is_none_or(|feature| self.has(feature)))
            .flat_map(|&(weight, _, maker)| std::iter::repeat_n(maker, weight))
            .collect();
        self.charge(1);
        let block = self.block();
        block.statements_left = block.statements_left.saturating_sub(1);
        let made = (0..20).find_map(|_| self.pick(&makers)(self));
        made.unwrap_or_else(|| vec![String::new()])
    }

    /// The statements that a compound statement controls.
    pub(super) fn body(&mut self) -> Statements {
        self.scoped(|this| {
            this.context.nesting += 1;
            let longest = this.block().statements_left.clamp(1, 3);
            let length = this.rng.usize(1..=longest);
            // Free Pascal fails on a label in a branch that it knows to be dead.
            let may_label = this.has(Feature::ClassicRules);
            let labels = if may_label && this.tries(Feature::Gotos, 20) {
                length.min(2)
            } else {
                0
            };
            let outer_labels = this.labels.len();
            this.open_labels(labels);
            let body = this.labelled_sequence(length, outer_labels, |this, _| this.statement());
            this.labels.truncate(outer_labels);
            body
        })
    }

    /// Gives a variable its first value in the middle of the block, and uses it for a while.
    fn temporary_use(&mut self) -> Option<Statements> {
        let ty = self.variable_type();
        if ty.is_file() {
            return None;
        }
        self.with_temporary(ty, |this, name| {
            let mut statements = if ty.is_scalar() && this.chance(40) {
                vec![this.ladder(name, ty)?]
            } else {
                this.initialise(name, ty, false)
            };
            this.expose(name, ty, Access::Writable);
            statements.extend(this.body());
            statements.extend(this.show(name, ty));
            Some(statements)
        })
    }

    fn with_statement(&mut self) -> Option<Statements> {
        self.scoped(|this| {
            let mut records = vec![this.open_record()?];
            if this.chance(25) {
                records.extend(this.open_record());
            }
            let mut body = this.redirection(&records[0]);
            body.extend(this.body());
            body.extend(this.update().into_iter().flatten());
            Some(vec![controlled(
                &format!("with {} do", records.join(", ")),
                &body,
            )])
        })
    }

    /// Chooses a record for a `with`, and brings its fields into scope.
    fn open_record(&mut self) -> Option<String> {
        let (usage, access) = if self.chance(85) {
            (Usage::Write, Access::Writable)
        } else {
            (Usage::Read, Access::ReadOnly)
        };
        let mut types = Type::enabled(&self.features);
        types.retain(|&ty| ty.is_record() && !self.roots(ty, usage).is_empty());
        let ty = self.pick_any(&types)?;
        let record = self.place(ty, usage, DEPTH)?;
        self.expose_fields(ty, access);
        Some(record)
    }

    pub(super) fn expose_fields(&mut self, record: Type, access: Access) {
        for (selector, ty) in record.components(&self.features) {
            if let Selector::Field(name) = selector {
                self.expose(name, ty, access);
            }
        }
        if record == Type::Shape {
            self.hide_variant_fields();
        }
    }

    /// Changes a pointer or an index in `designator`, which an open `with` must not notice.
    fn redirection(&mut self, designator: &str) -> Statements {
        let names: Vec<_> = designator.split(|c: char| !c.is_alphanumeric()).collect();
        let mut movable = self.readable_variables();
        movable.retain(|variable| {
            (variable.ty.is_scalar() || variable.ty == Type::Link)
                && self.may_write(variable)
                && names.contains(&variable.name.as_str())
        });
        let moved = self.pick_any(&movable).filter(|_| self.chance(60));
        let assignment = moved.and_then(|moved| self.assign(&moved.name, moved.ty));
        assignment.into_iter().collect()
    }
}
