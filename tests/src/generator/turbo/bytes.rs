//! `FillChar`, `Move`, `absolute` and untyped arguments, which see a variable as bytes.

use super::{
    Dice, Generator,
    features::Feature,
    layout::Statements,
    number::Bounds,
    place::{Place, Usage},
    scope::{Origin, Variable},
    types::{BYTE, PLAIN, Type},
};

/// Where some bytes start, and how many of them are sure to be inside the variable.
pub(super) struct Bytes {
    start: String,
    count: i64,
    /// Whether they are more than what `start` names, and in a record.
    crosses_fields: bool,
    whole: Place,
}

impl Generator {
    fn bytes(&mut self, least: i64, usage: Usage) -> Option<Bytes> {
        let is_large = |ty: Type| ty.plain_size().is_some_and(|size| size >= least);
        let whole = self.place_where(&is_large, usage, 1)?;
        let size = whole.ty.plain_size()?;
        let (part, skipped) = match whole.ty {
            _ if self.chance(40) => (String::new(), 0),
            Type::Row if self.rng.bool() => ("[2]".to_owned(), 2),
            Type::Row => (format!("[{}]", self.within(Bounds(1, 2), 0).text), 2),
            Type::Octets => (format!("[{}]", self.within(Bounds(0, 3), 0).text), 3),
            Type::Pair => (".unsigned".to_owned(), 2),
            _ => (String::new(), 0),
        };
        let is_whole = size - skipped < least;
        Some(Bytes {
            start: format!("{}{}", whole.text, if is_whole { "" } else { &part }),
            count: if is_whole { size } else { size - skipped },
            crosses_fields: !is_whole && part.starts_with('.'),
            whole,
        })
    }

    fn byte_count(&mut self, stretches: &[&Bytes]) -> String {
        let most = stretches.iter().map(|it| it.count).min().unwrap_or(0);
        let is_hard = stretches.iter().any(|it| it.crosses_fields);
        let whole = stretches[0].whole.ty;
        match self.rng.u8(..3) {
            0 if !is_hard || self.has(Feature::HardUntyped) => self.within(Bounds(0, most), 0).text,
            1 if whole.plain_size() == Some(most) => format!("SizeOf({})", whole.name()),
            _ => self.rng.i64(1..=most).to_string(),
        }
    }

    pub(super) fn fill(&mut self) -> Option<Statements> {
        self.without_effects(|this| {
            let least = this.pick(&[1, 4, 8]);
            let target = this.bytes(least, Usage::Write)?;
            let (count, value) = (this.byte_count(&[&target]), this.value(BYTE, 1)?);
            let mut statements = vec![format!(
                "FillChar({}, {count}, ‹Byte(›{value}‹)›)",
                target.start
            )];
            statements.extend(this.show(&target.whole.text, target.whole.ty));
            Some(statements)
        })
    }

    /// A `Move`, whose ends may overlap.
    pub(super) fn transfer(&mut self) -> Option<Statements> {
        self.without_effects(|this| {
            let least = this.pick(&[1, 2, 4, 5]);
            let source = this.bytes(least, Usage::Read)?;
            let target = this.bytes(least, Usage::Write)?;
            let count = this.byte_count(&[&source, &target]);
            let mut statements = vec![format!("Move({}, {}, {count})", source.start, target.start)];
            statements.extend(this.show(&target.whole.text, target.whole.ty));
            Some(statements)
        })
    }

    /// An argument for a routine that sees it as `view`.
    pub(super) fn untyped_argument(&mut self, view: Type) -> Option<Place> {
        let size = view.plain_size()?;
        if self.tries(Feature::HardUntyped, 70) {
            let Bytes { start, whole, .. } = self.bytes(size, Usage::Pass)?;
            return Some(Place {
                text: start,
                ..whole
            });
        }
        self.place_where(&|ty| ty.plain_size() >= Some(size), Usage::Pass, 0)
    }

    /// Declares another name, of another type, for the first bytes of a variable.
    pub(super) fn declare_absolute(&mut self, variable: &Variable) {
        let size = variable.ty.plain_size();
        let views = Vec::from_iter(PLAIN.iter().filter(|it| Some(it.1) <= size));
        let Some(&(ty, _)) = self.pick_any(&views) else {
            return;
        };
        let name = self.fresh_name("view");
        let declaration = format!("var {name}: {} absolute {};", ty.name(), variable.name);
        self.block().declarations.push(declaration);
        self.variables.push(Variable {
            name,
            ty,
            origin: Origin::View,
            ..variable.clone()
        });
    }
}
