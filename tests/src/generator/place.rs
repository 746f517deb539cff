//! Designators: a variable followed by indexes, fields and arrows.

use super::{
    Dice, Generator,
    scope::Variable,
    types::{COLOURS, Selector, Type},
};

const MAX_SELECTORS: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Usage {
    Read,
    Write,
    /// As a `var` argument, which cannot be part of a packed array.
    Pass,
    /// Written through a designator that means the same variable whatever else changes.
    Fixed,
}

impl Generator {
    /// `depth` limits the expressions in its indexes.
    pub(super) fn place(&mut self, ty: Type, usage: Usage, depth: usize) -> Option<String> {
        let roots = self.roots(ty, usage);
        let mut favoured = roots.clone();
        if self.chance(65) {
            favoured.retain(|root| root.is_borrowed);
        }
        let root = self.pick_any(&favoured).filter(|_| self.chance(65));
        let root = root.or_else(|| self.pick_any(&roots))?;
        Some(self.component_of(&root, ty, usage, depth))
    }

    /// The variables that are of type `ty` or have a component of it.
    pub(super) fn roots(&self, ty: Type, usage: Usage) -> Vec<Variable> {
        if usage != Usage::Read && self.context.holds_fragile && ty.is_fragile() {
            return Vec::new();
        }
        let mut roots = self.readable_variables();
        roots.retain(|root| {
            (usage == Usage::Read || self.may_write(root))
                && self.leads_to(root.ty, ty, usage, MAX_SELECTORS)
        });
        roots
    }

    pub(super) fn component_of(
        &mut self,
        root: &Variable,
        wanted: Type,
        usage: Usage,
        depth: usize,
    ) -> String {
        let (mut text, mut ty) = (root.name.clone(), root.ty);
        for steps in (0..MAX_SELECTORS).rev() {
            let mut ways = self.selectors(ty, usage);
            ways.retain(|&(_, part)| self.leads_to(part, wanted, usage, steps));
            if ways.is_empty() || ty == wanted && self.chance(65) {
                break;
            }
            let (selector, part) = self.pick(&ways);
            text += &self.selector_text(selector, usage == Usage::Fixed, depth);
            ty = part;
        }
        text
    }

    fn leads_to(&self, from: Type, wanted: Type, usage: Usage, steps: usize) -> bool {
        let leads_on = |(_, part)| self.leads_to(part, wanted, usage, steps - 1);
        from == wanted || steps > 0 && self.selectors(from, usage).into_iter().any(leads_on)
    }

    fn selectors(&self, ty: Type, usage: Usage) -> Vec<(Selector, Type)> {
        let is_barred = match (ty, usage) {
            (_, Usage::Read) => false,
            (Type::Word, Usage::Pass) | (Type::Link, Usage::Fixed) => true,
            (Type::Link, _) => self.reach().writes_from > 0,
            _ => false,
        };
        if is_barred {
            return Vec::new();
        }
        ty.components(&self.features)
    }

    fn selector_text(&mut self, selector: Selector, fixed: bool, depth: usize) -> String {
        let constant = fixed || self.chance(35);
        match selector {
            Selector::Field(name) => format!(".{name}"),
            Selector::Target => "^".to_owned(),
            Selector::ElementByColour if constant => format!("[{}]", self.pick(&COLOURS)),
            Selector::ElementByColour => format!("[{}]", self.colour(depth.saturating_sub(1))),
            Selector::Element(last) if constant => format!("[{}]", self.rng.i64(1..=last.min(4))),
            Selector::Element(last) => format!("[{}]", self.index(last, depth)),
        }
    }

    fn index(&mut self, last: i64, depth: usize) -> String {
        let mut counters = self.readable_variables();
        counters.retain(|variable| variable.ty == Type::Index && last >= 4);
        match self.pick_any(&counters) {
            Some(counter) if depth == 0 || self.chance(60) => counter.name,
            _ if depth == 0 => self.rng.i64(1..=last.min(4)).to_string(),
            // Few elements of a table are used, so that writes and reads meet.
            _ => self.integer_within(1, last.min(6), depth - 1),
        }
    }
}
