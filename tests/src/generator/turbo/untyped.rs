//! Untyped parameters: how a routine sees one, and calls that reach as far as a count says.

use super::{
    Dice, Generator,
    bytes::Bytes,
    features::Feature,
    layout::Statements,
    number::Bounds,
    place::{Place, Usage},
    scope::Origin,
    types::{Selector, Type},
};

impl Generator {
    /// Declares what it takes to see a parameter as `ty`, and gives the designator.
    pub(super) fn view_of_untyped(&mut self, parameter: &str, ty: Type) -> String {
        let (view, ty) = (self.fresh_name("view"), ty.name());
        if self.tries(Feature::Absolute, 70) {
            let declaration = format!("var {view}: {ty} absolute {parameter};");
            self.block().declarations.push(declaration);
            view
        } else if self.tries(Feature::Addresses, 60) {
            let block = self.block();
            block.declarations.push(format!("var {view}: ^{ty};"));
            block.prologue.push(format!("{view} := @{parameter}"));
            view + "^"
        } else {
            format!("{ty}({parameter})")
        }
    }

    /// An argument for a routine that sees it as `view`.
    pub(super) fn untyped_argument(&mut self, view: Type, usage: Usage) -> Option<Place> {
        let size = view.plain_size()?;
        let mut place = if self.tries(Feature::UntypedAliases, 70) {
            let Bytes { start, whole, .. } = self.bytes(size, usage)?;
            Place {
                text: start,
                ..whole
            }
        } else {
            self.place_where(&|ty| ty.plain_size() >= Some(size), usage, 0)?
        };
        // An untyped parameter is passed on without its cast.
        if place.root.origin == Origin::View && place.text == place.root.name {
            let parameter = place.root.name.split(['(', ')']).nth(1);
            place.text = parameter.unwrap_or(&place.root.name).to_owned();
        }
        Some(place)
    }

    /// An index that counts its evaluations in `turns`. One to a statement keeps their order moot.
    pub(super) fn index_with_effect(&mut self, Bounds(first, last): Bounds) -> Option<String> {
        let index = format!("Turn({}) + ({first})", last - first + 1);
        self.is_unrestricted().then_some(index)
    }

    /// Gives two stretches of bytes, often of one variable, to a routine of the library.
    pub(super) fn counted_call(&mut self) -> Option<Statements> {
        self.without_effects(|this| {
            let least = this.pick(&[2, 3, 4, 6]);
            let target = this.bytes(least, Usage::Write)?;
            let name = this.pick(&["Exchange", "Blend", "Relay"]);
            let usage = if name == "Blend" {
                Usage::Read
            } else {
                Usage::Write
            };
            let mut source = this.bytes(least, usage)?;
            for _ in 0..3 {
                if source.whole.root.name != target.whole.root.name {
                    source = this.bytes(least, usage)?;
                }
            }
            let count = this.byte_count(&[&source, &target]);
            let mut statements = vec![format!(
                "{name}({}, {}, {count})",
                source.start, target.start
            )];
            statements.extend(this.show(&target.whole.text, target.whole.ty));
            Some(statements)
        })
    }

    /// An array of plain elements, the indexes that it is sure to have, and its elements' type.
    pub(super) fn plain_array(&mut self, usage: Usage) -> Option<(Place, Bounds, Type)> {
        use Type::{Octets, OpenArray, Row, Table, Triple};
        let is_array = |ty| matches!(ty, Row | Triple | Octets | Table | OpenArray);
        let array = self.place_where(&is_array, usage, 0)?;
        Some(match array.ty.parts(&self.features)[0] {
            (Selector::Element(bounds), element) => (array, bounds, element),
            (_, element) => (array, Bounds(0, 2), element),
        })
    }

    /// Reaches from an element that is chosen at run time to the very end of its array.
    pub(super) fn bytes_to_the_end(&mut self) -> Option<Statements> {
        let (Place { text, ty, .. }, bounds, element) = self.plain_array(Usage::Write)?;
        let (size, effect) = (element.plain_size()?, self.index_with_effect(bounds));
        self.with_temporary("Integer", |this, at| {
            let rest = format!("(High({text}) - {at} + 1) * {size}");
            let index = this.within(bounds, 1).text;
            let mut statements = vec![format!("{at} := {index}")];
            match (this.rng.u8(..6), effect) {
                (0..=1, Some(index)) => {
                    statements = vec![
                        format!("Scramble({text}[{index}], {size})"),
                        "WriteLn(turns)".to_owned(),
                    ];
                }
                (2, Some(_)) => statements.push(format!("WriteLn(Digest({text}[{at}], {rest}))")),
                (3, _) => statements.push(format!("FillChar({text}[{at}], {rest}, 3)")),
                (4, _) => statements.push(format!("Relay({text}, {text}[{at}], {rest})")),
                _ => statements.push(format!("Scramble({text}[{at}], {rest})")),
            }
            statements.extend(this.show(&text, ty));
            Some(statements)
        })
    }

    /// A `Move` between a variable and a pointer into it.
    pub(super) fn transfer_through_pointer(&mut self) -> Option<Statements> {
        self.without_effects(|this| {
            let inner = this.bytes(3, Usage::Address)?;
            let Place { text, ty, .. } = &inner.whole;
            ty.plain_size()?;
            let (count, pointer_type) =
                (this.byte_count(&[&inner]), this.pick(&["Pointer", "^Byte"]));
            this.with_temporary(pointer_type, |this, pointer| {
                let mut ends = [format!("{pointer}^"), text.clone()];
                this.rng.shuffle(&mut ends);
                let mut statements = vec![
                    format!("{pointer} := @{}", inner.start),
                    format!("Move({}, {count})", ends.join(", ")),
                ];
                statements.extend(this.show(text, *ty));
                Some(statements)
            })
        })
    }
}
