//! `FillChar`, `Move` and `absolute`, which see a variable as bytes.

use super::{
    Dice, Generator,
    layout::Statements,
    number::Bounds,
    place::{Place, Usage},
    scope::{Origin, Variable},
    types::{BYTE, PLAIN, Selector, Type},
};

/// How many bytes at the start of a variable can be anything, and lie alike for both compilers.
fn plain_prefix(ty: Type) -> Option<i64> {
    match ty {
        Type::OpenArray => Some(6),
        Type::Node | Type::Object(_) => Some(4),
        _ => ty.plain_size(),
    }
}

/// Where some bytes start, and how many of them are sure to be inside the variable.
pub(super) struct Bytes {
    pub start: String,
    pub count: i64,
    pub whole: Place,
}

impl Generator {
    /// At least `least` bytes, from any part of a variable to its end.
    pub(super) fn bytes(&mut self, least: i64, usage: Usage) -> Option<Bytes> {
        let is_large = |ty: Type| plain_prefix(ty) >= Some(least);
        let whole = self.place_where(&is_large, usage, 1)?;
        let (mut start, mut ty) = (whole.text.clone(), whole.ty);
        let mut count = plain_prefix(ty)?;
        // An object is named by a field, since the compilers put its link in different places.
        while ty.is_object() || self.chance(65) {
            let Some((selector, part, skipped)) = self.part_within(ty, count - least) else {
                break;
            };
            (start, ty, count) = (start + &selector, part, count - skipped);
        }
        Some(Bytes {
            start,
            count,
            whole,
        })
    }

    /// A selector that skips no more than `room` bytes, its type, and the most that it skips.
    fn part_within(&mut self, ty: Type, room: i64) -> Option<(String, Type, i64)> {
        let (mut choices, mut offset) = (Vec::new(), 0);
        for (selector, part) in ty.parts(&self.features) {
            let Some(size) = part.plain_size().filter(|_| offset <= room) else {
                break;
            };
            let Bounds(first, last) = match selector {
                Selector::Element(bounds) => bounds,
                Selector::OpenElement => Bounds(0, 2),
                Selector::Field(name) => {
                    choices.push((format!(".{name}"), part, offset));
                    offset += if ty == Type::Overlay { 0 } else { size };
                    continue;
                }
                Selector::Target | Selector::View => return None,
            };
            let steps = self.rng.i64(0..=(last - first).min(room / size));
            let index = match steps == 0 || self.chance(35) {
                true => (first + steps).to_string(),
                false => self.within(Bounds(first, first + steps), 1).text,
            };
            choices.push((format!("[{index}]"), part, steps * size));
        }
        self.pick_any(&choices)
    }

    pub(super) fn byte_count(&mut self, stretches: &[&Bytes]) -> String {
        let most = stretches.iter().map(|it| it.count).min().unwrap_or(0);
        let whole = stretches[0].whole.ty;
        match self.rng.u8(..3) {
            0 => self.within(Bounds(0, most), 0).text,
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
