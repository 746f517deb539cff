//! Designators: a variable with indexes, fields, arrows and typecasts.

use super::{
    Dice, Generator,
    features::Feature,
    number::{Bounds, Width},
    scope::{Origin, Variable},
    types::{Selector, Type},
};

const MAX_SELECTORS: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Usage {
    Read,
    Write,
    /// As a `var` argument, or in a `with`.
    Pass,
    /// Written through a designator that means the same variable whatever else changes.
    Fixed,
    /// After `@`.
    Address,
}

pub(super) struct Place {
    pub text: String,
    pub ty: Type,
    pub root: Variable,
}

/// Says which types will do.
pub(super) type Wanted<'a> = &'a dyn Fn(Type) -> bool;

impl Generator {
    /// `depth` limits the expressions in its indexes.
    pub(super) fn place(&mut self, ty: Type, usage: Usage, depth: usize) -> Option<String> {
        Some(self.place_where(&|it| it == ty, usage, depth)?.text)
    }

    pub(super) fn place_where(
        &mut self,
        wanted: Wanted,
        usage: Usage,
        depth: usize,
    ) -> Option<Place> {
        let roots = self.roots(wanted, usage);
        let root = self.pick_preferring(&roots, 45, |root| root.origin != Origin::Declared)?;
        Some(self.part_of(root, wanted, usage, depth))
    }

    pub(super) fn pick_preferring(
        &mut self,
        roots: &[Variable],
        percent: u32,
        is_preferred: impl Fn(&Variable) -> bool,
    ) -> Option<Variable> {
        let preferred = Vec::from_iter(roots.iter().filter(|root| is_preferred(root)).cloned());
        let chosen = self.pick_any(&preferred).filter(|_| self.chance(percent));
        chosen.or_else(|| self.pick_any(roots))
    }

    /// The variables that have a wanted type, or a part of one.
    pub(super) fn roots(&self, wanted: Wanted, usage: Usage) -> Vec<Variable> {
        let is_root = |root: &&Variable| {
            let suits = match usage {
                Usage::Pass => root.origin != Origin::View || self.has(Feature::UntypedAliases),
                _ => true,
            };
            suits
                && (usage == Usage::Read || self.may_write(root))
                && self.leads_to(root.ty, wanted, usage, MAX_SELECTORS)
        };
        let readable = self.readable_variables().into_iter();
        readable.filter(is_root).cloned().collect()
    }

    pub(super) fn part_of(
        &mut self,
        root: Variable,
        wanted: Wanted,
        usage: Usage,
        depth: usize,
    ) -> Place {
        let (mut text, mut ty) = (root.name.clone(), root.ty);
        let mut may_view = match usage {
            Usage::Pass => self.has(Feature::UntypedAliases),
            Usage::Address => false,
            _ => true,
        };
        for steps in (0..MAX_SELECTORS).rev() {
            let mut ways = self.selectors(ty, usage);
            if may_view && self.tries(Feature::Bytes, 15) {
                ways.extend(ty.views().into_iter().map(|view| (Selector::View, view)));
                may_view = false;
            } else if wanted(ty) && self.chance(65) {
                break;
            }
            ways.retain(|&(_, part)| self.leads_to(part, wanted, usage, steps));
            let Some((selector, part)) = self.pick_any(&ways) else {
                break;
            };
            let is_constant = usage == Usage::Fixed || depth == 0 || self.chance(40);
            text = match selector {
                Selector::Field(name) => format!("{text}.{name}"),
                Selector::Target => format!("{text}^"),
                Selector::View => format!("{}({text})", part.name()),
                Selector::Element(Bounds(first, last)) if is_constant => {
                    format!("{text}[{}]", self.rng.i64(first..=last))
                }
                Selector::Element(bounds) => {
                    format!("{text}[{}]", self.within(bounds, depth - 1).text)
                }
                Selector::OpenElement if is_constant => match self.rng.u8(..4) {
                    3 => format!("{text}[High({text})]"),
                    index => format!("{text}[{index}]"),
                },
                Selector::OpenElement => {
                    let index = self.varying(depth - 1).cast(Width::Byte).text;
                    format!("{text}[{index} mod (High({text}) + 1)]")
                }
            };
            ty = part;
        }
        Place { text, ty, root }
    }

    fn leads_to(&self, from: Type, wanted: Wanted, usage: Usage, steps: usize) -> bool {
        let leads_on = |(_, part)| self.leads_to(part, wanted, usage, steps - 1);
        wanted(from) || steps > 0 && self.selectors(from, usage).into_iter().any(leads_on)
    }

    fn selectors(&self, ty: Type, usage: Usage) -> Vec<(Selector, Type)> {
        // What a pointer points to may be any global variable.
        let is_pointer = ty.is_pointer();
        let is_barred = match usage {
            Usage::Read => is_pointer && self.reach().reads_from > 0,
            Usage::Fixed => is_pointer,
            _ => is_pointer && self.reach().writes_from > 0,
        };
        match is_barred {
            true => Vec::new(),
            false => ty.parts(&self.features),
        }
    }
}
