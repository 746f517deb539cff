//! Expressions of any type, conditions, constants, and the statements that print a variable.

use super::{
    Dice, Generator,
    features::Feature,
    layout::Statements,
    number::{Bounds, Width},
    place::Usage,
    scope::Kind,
    types::{COLOURS, Selector, Type},
};

const COMPARISONS: [&str; 6] = ["=", "<>", "<", "<=", ">", ">="];

impl Generator {
    /// What can be assigned to a variable of type `ty`.
    pub(super) fn value(&mut self, ty: Type, depth: usize) -> Option<String> {
        Some(match ty {
            _ if ty.bounds().is_some() => {
                let number = self.number(depth);
                self.fitted(number, ty)
            }
            _ if ty.is_string() => self.string(depth),
            Type::WordBool | Type::LongBool if self.chance(60) => {
                let is_long = ty == Type::LongBool;
                let width = if is_long { Width::LongInt } else { Width::Word };
                format!("{}({})", ty.name(), self.varying(depth).cast(width).text)
            }
            Type::Boolean | Type::WordBool | Type::LongBool => self.condition(depth),
            Type::Char => self.character(depth),
            Type::Colour if self.chance(50) => {
                format!("Colour({})", self.within(Bounds(0, 3), depth).text)
            }
            Type::Digits | Type::Letters => self.set(ty, depth),
            Type::Action | Type::Formula if self.chance(60) => self.routine_value(ty)?,
            Type::OpenArray | Type::Object(_) => return None,
            _ => (self.place(ty, Usage::Read, depth)).or_else(|| self.literal(ty))?,
        })
    }

    pub(super) fn routine_value(&mut self, ty: Type) -> Option<String> {
        let fitting = self.routines.iter().filter(|it| it.kind == Kind::Value(ty));
        let names = Vec::from_iter(fitting.map(|routine| routine.name.clone()));
        self.pick_any(&names)
    }

    /// None for a type whose values cannot be written in an expression.
    pub(super) fn literal(&mut self, ty: Type) -> Option<String> {
        Some(match ty {
            Type::Boolean | Type::WordBool | Type::LongBool => self.pick(&["False", "True"]).into(),
            Type::Char => self
                .pick(&["'a'", "'e'", "'Z'", "'7'", "' '", "#66"])
                .into(),
            Type::Colour => self.pick(&COLOURS).into(),
            Type::Digits => self.pick(&["[]", "[0, 7, 8]", "[2..9, 20]"]).into(),
            Type::Letters => self.pick(&["[]", "['a'..'f']", "['7', 'A'..'Z']"]).into(),
            Type::Action | Type::Formula => self.routine_value(ty)?,
            _ if ty.is_string() => self.string_literal(ty.capacity()?),
            _ => self.literal_within(ty.bounds()?).to_string(),
        })
    }

    /// The value in the declaration of a typed constant.
    pub(super) fn typed_constant(&mut self, ty: Type) -> Option<String> {
        let (mut parts, mut separator) = (Vec::new(), ", ");
        for (selector, part) in ty.parts(&self.features) {
            match selector {
                // A constant has only one variant.
                Selector::Field(_) if ty == Type::Overlay && !parts.is_empty() => {}
                Selector::Field(name) if !ty.is_object() || self.has(Feature::ObjectConstants) => {
                    parts.push(format!("{name}: {}", self.typed_constant(part)?));
                    separator = "; ";
                }
                Selector::Element(Bounds(first, last)) => {
                    for _ in first..=last {
                        parts.push(self.typed_constant(part)?);
                    }
                }
                _ => return None,
            }
        }
        match ty {
            // Its routine may be declared later.
            Type::Action | Type::Formula => None,
            _ if parts.is_empty() => self.literal(ty),
            _ => Some(format!("({})", parts.join(separator))),
        }
    }

    /// Always one that can be printed.
    pub(super) fn character(&mut self, depth: usize) -> String {
        let made = match self.rng.u8(..6) {
            0 => Some(format!("Chr({})", self.within(Bounds(48, 111), depth).text)),
            1 if depth > 0 => Some(format!("UpCase({})", self.character(depth - 1))),
            2 => self.call_of(Type::Char, depth),
            3..=4 => self.place(Type::Char, Usage::Read, depth),
            _ => None,
        };
        made.or_else(|| self.literal(Type::Char))
            .expect("it has literals")
    }

    fn member(&mut self, set: Type, depth: usize) -> String {
        // Free Pascal refuses constants that repeat a member, or make an empty range.
        match set {
            Type::Digits => self.within(Bounds(0, 20), depth).wide_text(),
            _ => format!("‹Chr(Wide(Ord(›{}‹)))›", self.character(depth)),
        }
    }

    fn set(&mut self, ty: Type, depth: usize) -> String {
        let inner = depth.saturating_sub(1);
        let made = match self.rng.u8(..6) {
            0..=1 if depth > 0 => {
                let (left, right) = (self.set(ty, inner), self.set(ty, inner));
                Some(format!("({left} {} {right})", self.pick(&["+", "-", "*"])))
            }
            2 => {
                let (first, second) = (self.member(ty, inner), self.member(ty, inner));
                Some(format!("[{first}{}{second}]", self.pick(&[", ", " .. "])))
            }
            _ => self.place(ty, Usage::Read, depth),
        };
        made.or_else(|| self.literal(ty)).expect("it has literals")
    }

    pub(super) fn set_change(&mut self) -> Option<Statements> {
        let ty = self.pick(&[Type::Digits, Type::Letters]);
        let (set, member) = (self.place(ty, Usage::Write, 1)?, self.member(ty, 1));
        let name = self.pick(&["Include", "Exclude"]);
        Some(vec![format!("{name}({set}, {member})")])
    }

    /// A Boolean that is no constant, and can be an operand as it stands.
    pub(super) fn condition(&mut self, depth: usize) -> String {
        let inner = depth.saturating_sub(1);
        let made = match self.rng.u8(..14) {
            0..=1 if depth > 0 => {
                let (left, right) = (self.condition(inner), self.condition(inner));
                let operator = self.pick(&["and", "and", "or", "or", "xor"]);
                Some(format!("({left} {operator} {right})"))
            }
            2 if depth > 0 => Some(format!("(not {})", self.condition(inner))),
            3 => Some(format!("Odd({})", self.varying(inner).text)),
            4 => self.call_of(Type::Boolean, depth),
            5..=9 => self.test_of_variable(inner),
            _ => None,
        };
        made.unwrap_or_else(|| {
            let (left, right) = (self.varying(depth), self.number(inner));
            let comparison = self.pick(&COMPARISONS);
            format!("({} {comparison} {})", left.wide_text(), right.text)
        })
    }

    fn test_of_variable(&mut self, depth: usize) -> Option<String> {
        let is_tested = |ty: Type| ty.plain_size().is_none() && !ty.is_record();
        let place = self.place_where(&is_tested, Usage::Read, depth)?;
        let (text, ty, comparison) = (place.text, place.ty, self.pick(&COMPARISONS));
        Some(match ty {
            Type::Boolean => text,
            Type::WordBool | Type::LongBool => format!("‹(Ord(›{text}‹) <> 0)›"),
            Type::Digits | Type::Letters if self.chance(60) => {
                format!("({} in {text})", self.member(ty, depth))
            }
            Type::Digits | Type::Letters => {
                let comparison = self.pick(&["=", "<>", "<=", ">="]);
                format!("({text} {comparison} {})", self.set(ty, depth))
            }
            Type::Link | Type::Finger | Type::Handle => {
                format!("({text} = {})", self.value(ty, depth)?)
            }
            Type::Object(_) => self.class_test(&text)?,
            _ if ty.is_string() && !self.has(Feature::CompleteBooleans) && self.chance(40) => {
                let text = self.place(ty, Usage::Fixed, 0)?;
                let at = self.rng.u8(1..=5);
                format!("((Length({text}) >= {at}) and ({text}[{at}] {comparison} 'e'))")
            }
            _ if ty.is_string() || matches!(ty, Type::Char | Type::Colour) => {
                format!("({text} {comparison} {})", self.value(ty, depth)?)
            }
            _ => return None,
        })
    }

    /// Prints a variable, if the block may print.
    pub(super) fn show(&mut self, name: &str, ty: Type) -> Statements {
        let follows_pointers = self.reach().reads_from == 0;
        let items = match ty {
            _ if !self.reach().prints => return Vec::new(),
            Type::Digits | Type::Letters | Type::Row | Type::Octets | Type::Pair => {
                return vec![format!("Show{}({name})", ty.name())];
            }
            Type::Table => return [1, 2].map(|at| format!("ShowPair({name}[{at}])")).into(),
            Type::Entry => {
                let heading = format!("Write({name}.key, {name}.title:6, ' ')");
                return vec![heading, format!("ShowRow({name}.cells)")];
            }
            Type::Object(_) => return vec![format!("{name}.Show")],
            Type::Handle if follows_pointers => return vec![format!("{name}^.Show")],
            Type::Link if follows_pointers => format!("{name}^.amount, {name}^.next^.weight:6"),
            Type::Finger if follows_pointers => format!("{name}^"),
            Type::Handle | Type::Link | Type::Finger | Type::Action | Type::Formula => {
                return Vec::new();
            }
            Type::Node => format!("{name}.amount, {name}.weight:6"),
            Type::Halves => format!("{name}.upper, {name}.lower:6"),
            Type::Overlay => format!("{name}.entire"),
            Type::Tags => format!("{name}[0], {name}[1]:6, {name}[2]:6"),
            Type::Triple => format!("{name}[-1], {name}[0]:7, {name}[1]:7"),
            Type::OpenArray => format!("{name}[0], {name}[1]:7, {name}[High({name})]:7"),
            Type::Colour => format!("Ord({name})"),
            _ if ty.is_string() => format!("{name}, '|'"),
            _ => name.to_owned(),
        };
        vec![format!("WriteLn({items})")]
    }
}
