//! String expressions, and the statements that edit a string.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, controlled},
    number::{Bounds, Width},
    place::{Place, Usage},
    types::{INTEGER, Type},
};

const TEXTS: [&str; 8] = [
    "",
    "e",
    "ab",
    "Turbo",
    " 42",
    "seven up",
    "abcdefghijkl",
    "the quick brown fox",
];

impl Generator {
    pub(super) fn string_literal(&mut self, longest: i64) -> String {
        let text = self.pick(&TEXTS);
        format!("'{}'", &text[..text.len().min(longest as usize)])
    }

    pub(super) fn string(&mut self, depth: usize) -> String {
        let inner = depth.saturating_sub(1);
        let made = match self.rng.u8(..12) {
            0..=1 if depth > 0 => {
                Some(format!("({} + {})", self.string(inner), self.string(inner)))
            }
            2 if depth > 0 => {
                let (first, last) = (self.string(inner), self.string(inner));
                Some(format!("Concat({first}, {}, {last})", self.character(0)))
            }
            3..=4 if depth > 0 => {
                let whole = self.string(inner);
                Some(format!("Copy({whole}, {})", self.stretch(inner)))
            }
            5..=6 if depth > 0 => self.function_call(&Type::is_string, inner).map(|it| it.0),
            7 => None,
            _ => (self.place_where(&Type::is_string, Usage::Read, depth)).map(|it| it.text),
        };
        made.unwrap_or_else(|| self.string_literal(255))
    }

    /// A position and a count, which may reach past a string's end.
    fn stretch(&mut self, depth: usize) -> String {
        let position = self.within(Bounds(1, 8), depth).text;
        format!("{position}, {}", self.within(Bounds(0, 7), depth).text)
    }

    pub(super) fn string_edit(&mut self) -> Option<Statements> {
        let text = self.place_where(&Type::is_string, Usage::Write, 1)?.text;
        Some(vec![match self.rng.u8(..5) {
            0..=1 => {
                // Free Pascal's `Insert` goes wrong when a string is put into itself.
                let (piece, at) = (self.string(1), self.within(Bounds(1, 8), 1).text);
                format!("Insert(‹Copy(›{piece}‹, 1, 255)›, {text}, {at})")
            }
            2..=3 => format!("Delete({text}, {})", self.stretch(1)),
            _ => {
                // Free Pascal cuts a number before it pads it, so no width exceeds a string's size.
                let (number, width) = (self.varying(1).text, self.pick(&["", ":3", ":5"]));
                format!("Str({number}{width}, {text})")
            }
        }])
    }

    /// Uses a string's characters and its length byte.
    pub(super) fn character_edit(&mut self) -> Option<Statements> {
        let Place { text, ty, .. } = self.place_where(&Type::is_string, Usage::Fixed, 0)?;
        let at = self.rng.u8(1..=5);
        let long_enough = format!("if Length({text}) >= {at} then");
        let mut statements = self.without_effects(|this| match this.rng.u8(..7) {
            0 => vec![format!(
                "{long_enough} {text}[{at}] := {}",
                this.character(1)
            )],
            1 => vec![format!("{long_enough} {text}[0] := Chr({})", at - 1)],
            2 => vec![format!("{long_enough} Dec({text}[0])")],
            3 => this.with_temporary("Byte", |_, i| {
                let change = format!("{text}[{i}] := UpCase({text}[{i}])");
                vec![format!("for {i} := 1 to Length({text}) do {change}")]
            }),
            4 => {
                let fill = format!("FillChar({text}[1], {at}, {})", this.character(1));
                vec![fill, format!("{text}[0] := #{at}")]
            }
            5 => {
                let [cut, restore] = [0, at].map(|length| format!("{text}[0] := #{length}"));
                vec![controlled(&long_enough, &[cut, restore])]
            }
            _ => vec![format!("{text} := {text} + {}", this.character(1))],
        });
        statements.extend(self.show(&text, ty));
        Some(statements)
    }

    /// Passes two strings, often the same, as open strings or under `{$V-}`.
    pub(super) fn string_arguments(&mut self) -> Option<Statements> {
        let tags = self.place(Type::Tags, Usage::Pass, 0)?;
        let is_declared = |ty: Type| ty.is_string() && ty != Type::OpenString;
        let other = match self.chance(60) {
            true => format!("{tags}[{}]", self.rng.u8(..3)),
            false => self.place_where(&is_declared, Usage::Pass, 0)?.text,
        };
        let index = self.index_with_effect(Bounds(0, 2))?;
        let mut arguments = [format!("{tags}[{index}]"), other];
        self.rng.shuffle(&mut arguments);
        let name = self.pick(&["EditOpen", "EditLoose"]);
        let mut statements = vec![format!("{name}({})", arguments.join(", "))];
        statements.extend(self.show(&tags, Type::Tags));
        statements.push("WriteLn(turns)".to_owned());
        Some(statements)
    }

    /// Lengthens a string over what it held before an assignment.
    pub(super) fn padding(&mut self) -> Option<Statements> {
        let Place { text, ty, .. } = self.place_where(&Type::is_string, Usage::Fixed, 0)?;
        let length = self.rng.i64(3..=ty.capacity()?.min(20));
        let mut statements = self.with_temporary("string", |this, new| {
            let value = this.without_effects(|this| this.string(1));
            let literal = this.string_literal(255);
            let source = this.pick(&[new, new, &literal]);
            vec![
                format!("{new} := {value}"),
                format!("FillChar({text}[1], {length}, '.')"),
                // Free Pascal may copy more than the length.
                format!("‹Store(›{text}« := »‹, ›{source}‹)›"),
                format!("{text}[0] := Chr({length})"),
            ]
        });
        statements.extend(self.show(&text, ty));
        Some(statements)
    }

    /// Takes a number through `Str` and `Val`, and may spoil it on the way.
    pub(super) fn conversion(&mut self) -> Option<Statements> {
        let width = self.pick(&Width::ALL);
        let target = self.place(Type::Int(width), Usage::Fixed, 0)?;
        let number = self.varying(1).cast(width).text;
        self.with_temporary("Line", |this, digits| {
            this.with_temporary("Integer", |this, code| {
                let mut statements = vec![format!("Str({number}, {digits})")];
                if this.chance(30) {
                    statements.push(format!("Insert('?', {digits}, {})", this.rng.u8(1..=4)));
                }
                statements.push(format!("Val({digits}, {target}, {code})"));
                statements.extend(this.show(code, INTEGER));
                statements.extend(this.show(&target, INTEGER));
                Some(statements)
            })
        })
    }

    /// Under `{$R+}`, a `Val` whose number may not fit.
    pub(super) fn failing_conversion(&mut self, target: &str, bounds: Bounds) -> Option<String> {
        if !self.tries(Feature::FailingFunctions, 25) {
            return None;
        }
        let (number, Bounds(least, most)) = (self.varying(1).text, bounds);
        self.with_temporary("Line", |this, digits| {
            this.with_temporary("Integer", |_, code| {
                let number = format!("‹Checked(›{number}‹, {least}, {most}, 201)›");
                Some(format!(
                    "Str({number}, {digits}); Val({digits}, {target}, {code})"
                ))
            })
        })
    }
}
