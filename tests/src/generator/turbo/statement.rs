//! The choice of each statement's kind, and the kinds that every program has.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, controlled, enclosed, joined},
    number::{Bounds, Number},
    place::{Place, Usage},
    scope::Origin,
    types::{Selector, Type},
};

/// How deep the expressions of a statement are nested.
pub(super) const DEPTH: usize = 2;
const MAX_NESTING: usize = 2;

/// Makes a statement, with those that prepare it, unless the scope lacks what it needs.
type Maker = fn(&mut Generator) -> Option<Statements>;

/// Each kind has a weight, and the feature that it needs.
const SIMPLE: &[(usize, Option<Feature>, Maker)] = &[
    (9, None, Generator::assignment),
    (5, None, Generator::update),
    (3, None, Generator::increment),
    (7, None, Generator::any_call),
    (5, None, Generator::trace),
    (2, None, Generator::result_assignment),
    (3, Some(Feature::Aliasing), Generator::interleaving),
    (7, Some(Feature::Jumps), Generator::jump),
    (6, Some(Feature::Strings), Generator::string_edit),
    (5, Some(Feature::Strings), Generator::character_edit),
    (2, Some(Feature::Strings), Generator::conversion),
    (3, Some(Feature::StringTails), Generator::padding),
    (4, Some(Feature::Sets), Generator::set_change),
    (4, Some(Feature::Bytes), Generator::fill),
    (6, Some(Feature::Bytes), Generator::transfer),
    (5, None, Generator::redirection),
    (6, Some(Feature::Objects), Generator::object_assignment),
    (8, Some(Feature::CountedBytes), Generator::counted_call),
    (6, Some(Feature::CountedBytes), Generator::bytes_to_the_end),
    (
        4,
        Some(Feature::CountedBytes),
        Generator::transfer_through_pointer,
    ),
    (2, Some(Feature::Addresses), Generator::address_comparison),
    (2, Some(Feature::Addresses), Generator::read_through_address),
    (3, Some(Feature::Addresses), Generator::character_address),
    (9, Some(Feature::WalkingPointers), Generator::pointer_walk),
    (
        4,
        Some(Feature::PointersToPointers),
        Generator::list_with_tail,
    ),
    (6, Some(Feature::Containers), Generator::container),
    (
        7,
        Some(Feature::PointerArguments),
        Generator::pointer_exchange,
    ),
    (4, Some(Feature::CodePointers), Generator::code_pointer),
    (2, Some(Feature::CodePointers), Generator::method_address),
    (
        6,
        Some(Feature::FailingConstructors),
        Generator::failing_construction,
    ),
    (
        10,
        Some(Feature::StringArguments),
        Generator::string_arguments,
    ),
    (5, Some(Feature::RandSeed), Generator::reseeding),
    (6, Some(Feature::RealTrips), Generator::real_trip),
    (3, Some(Feature::Errors), Generator::late_error),
    (3, Some(Feature::Halts), Generator::late_halt),
];

const COMPOUND: &[(usize, Option<Feature>, Maker)] = &[
    (6, None, Generator::if_statement),
    (2, None, Generator::case_statement),
    (4, None, Generator::for_loop),
    (3, None, Generator::counted_loop),
    (5, Some(Feature::ChangedCounters), Generator::skipping_loop),
    (6, Some(Feature::OpenArrays), Generator::open_array_loop),
    (6, Some(Feature::With), Generator::with_statement),
    (14, Some(Feature::Addresses), Generator::address_use),
    (
        8,
        Some(Feature::PointersToPointers),
        Generator::pointer_address,
    ),
    (10, Some(Feature::RawBlocks), Generator::raw_block),
    (
        6,
        Some(Feature::PointerArguments),
        Generator::obtained_block,
    ),
    (14, Some(Feature::ObjectCasts), Generator::object_cast),
    (3, Some(Feature::Objects), Generator::short_lived_object),
    (2, Some(Feature::Pointers), Generator::short_lived_block),
];

impl Generator {
    pub(super) fn statement(&mut self) -> Statements {
        let may_nest = self.context.nesting < MAX_NESTING && self.block().statements_left > 1;
        let compound = if may_nest { COMPOUND } else { &[] };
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
            (0..length).flat_map(|_| this.statement()).collect()
        })
    }

    fn assignment(&mut self) -> Option<Statements> {
        let target = self.place_where(&|_| true, Usage::Write, DEPTH)?;
        let value = self.value(target.ty, DEPTH)?;
        Some(vec![format!("{} := {value}", target.text)])
    }

    pub(super) fn integer_target(&mut self, usage: Usage) -> Option<Place> {
        self.place_where(&|ty| ty.bounds().is_some(), usage, 1)
    }

    /// An assignment that keeps something of the old value.
    pub(super) fn update(&mut self) -> Option<Statements> {
        let Place { text, ty, .. } = self.integer_target(Usage::Write)?;
        Some(vec![self.update_of(&text, ty)?])
    }

    pub(super) fn update_of(&mut self, target: &str, ty: Type) -> Option<String> {
        let (old, other) = (Number::of(target.to_owned(), ty.bounds()?), self.number(1));
        let operator = self.pick(&["+", "+", "-", "*", "xor"]);
        let new = match self.chance(70) {
            true => self.combine(old, operator, other),
            false => self.combine(other, operator, old),
        };
        Some(format!("{target} := {}", self.fitted(new, ty)))
    }

    /// `Inc` and `Dec` wrap, but are kept from it where a check is on.
    fn increment(&mut self) -> Option<Statements> {
        let checks = self.context.checks;
        let (name, guard) = self.pick(&[("Inc", "< 100"), ("Dec", "> 20")]);
        let is_whole = |ty| matches!(ty, Type::Int(_));
        if checks.range || checks.overflow {
            let target = self.place_where(&is_whole, Usage::Fixed, 0)?.text;
            let step = self.without_effects(|this| this.within(Bounds(0, 15), 1).text);
            let change = format!("{name}({target}, {step})");
            return Some(vec![format!("if {target} {guard} then {change}")]);
        }
        let Place { text, ty, .. } = self.place_where(&is_whole, Usage::Write, DEPTH)?;
        Some(vec![match self.chance(40) {
            true => format!("{name}({text})"),
            false => format!("{name}({text}, {})", self.value(ty, 1)?),
        }])
    }

    /// Writes one variable between two uses of another, which may be the same.
    pub(super) fn interleaving(&mut self) -> Option<Statements> {
        let watched = self.integer_target(Usage::Fixed)?;
        let other = self.place(watched.ty, Usage::Write, 1)?;
        let mut statements = vec![
            self.update_of(&watched.text, watched.ty)?,
            self.update_of(&other, watched.ty)?,
        ];
        statements.extend(self.show(&watched.text, watched.ty));
        Some(statements)
    }

    fn trace(&mut self) -> Option<Statements> {
        if !self.reach().prints {
            return None;
        }
        let item = match self.rng.u8(..8) {
            0 => self.condition(DEPTH),
            1..=3 if self.has(Feature::Strings) => self.string(DEPTH),
            _ => self.varying(DEPTH + 1).text,
        };
        let width = self.pick(&["", "", ":8"]);
        Some(vec![format!("WriteLn({item}{width}, ';')")])
    }

    pub(super) fn result_assignment(&mut self) -> Option<Statements> {
        let function = &self.block().routine;
        let (name, ty) = (function.name.clone(), function.result?);
        Some(vec![format!("{name} := {}", self.value(ty, DEPTH)?)])
    }

    fn jump(&mut self) -> Option<Statements> {
        let mut jumps = Vec::new();
        if self.context.loops > 0 {
            jumps.extend(["Break", "Continue", "Break", "Continue"]);
        }
        if self.block().may_exit {
            jumps.push("Exit");
        }
        let jump = self.pick_any(&jumps)?;
        Some(vec![format!("if {} then {jump}", self.condition(1))])
    }

    fn if_statement(&mut self) -> Option<Statements> {
        let head = format!("if {} then", self.condition(DEPTH));
        let mut text = controlled(&head, &self.body());
        if self.chance(40) {
            text += &format!("\n{}", controlled("else", &self.body()));
        }
        Some(vec![text])
    }

    fn case_statement(&mut self) -> Option<Statements> {
        let (selector, labels) = match self.rng.u8(..3) {
            0 => (self.character(1), ["'a'..'z', ' ':", "'0'..'9':"]),
            1 => (
                self.varying(DEPTH).widened().text,
                ["0..99:", "255, 256..32767:"],
            ),
            _ => (self.within(Bounds(0, 5), DEPTH).text, ["0, 3:", "1..2:"]),
        };
        let mut arms = Vec::from(labels.map(|label| controlled(label, &self.body())));
        if self.chance(50) {
            arms.push(format!("else {}", joined(&self.body())));
        }
        Some(vec![enclosed(&format!("case {selector} of"), &arms, "end")])
    }

    fn with_statement(&mut self) -> Option<Statements> {
        // An object's fields would hide those of `Self`, and its methods too.
        let is_in_method = self.blocks.iter().any(|block| block.class.is_some());
        let has_fields = |ty: Type| ty.is_record() || ty.is_object() && !is_in_method;
        let record = self.place_where(&has_fields, Usage::Pass, DEPTH)?;
        Some(vec![self.with_record(&record.text, record.ty)?])
    }

    pub(super) fn with_record(&mut self, record: &str, ty: Type) -> Option<String> {
        self.scoped(|this| {
            this.expose_fields(ty, true);
            let mut body = this.body();
            body.extend(this.update()?);
            Some(controlled(&format!("with {record} do"), &body))
        })
    }

    pub(super) fn expose_fields(&mut self, ty: Type, are_writable: bool) {
        for (selector, part) in ty.parts(&self.features) {
            if let Selector::Field(name) = selector {
                self.expose(name, part, Origin::Opened).is_writable = are_writable;
            }
        }
    }
}
