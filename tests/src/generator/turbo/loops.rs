//! Loops, which all count their rounds.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, controlled, enclosed},
    number::{Bounds, Width},
    place::Usage,
    scope::Origin,
    types::{BYTE, INTEGER, Type},
};

/// The global variable of `library.pas` that `Advance` steps, up to `LAST`.
const CURSOR: &str = "cursor";
const LAST: u8 = 5;

impl Generator {
    fn loop_body(&mut self, counter: &str, ty: Type) -> Statements {
        self.scoped(|this| {
            this.context.loops += 1;
            this.expose(counter, ty, Origin::Opened).is_writable = false;
            this.body()
        })
    }

    pub(super) fn for_loop(&mut self) -> Option<Statements> {
        let width = self.pick(&Width::ALL);
        let Bounds(least, most) = width.bounds();
        let (ty, mut first, mut last) = match self.rng.u8(..8) {
            0 => (Type::Char, "'a'".to_owned(), "'c'".to_owned()),
            1 => (Type::Colour, "green".to_owned(), "grey".to_owned()),
            // One more step would wrap the variable.
            2 => (Type::Int(width), (most - 2).to_string(), most.to_string()),
            3 if width != Width::LongInt => {
                (Type::Int(width), least.to_string(), (least + 2).to_string())
            }
            _ => {
                let first = self.within(Bounds(0, 1), 1).text;
                (Type::Int(width), first, self.within(Bounds(0, 3), 1).text)
            }
        };
        let direction = self.pick(&["to", "to", "downto"]);
        if direction == "downto" {
            (first, last) = (last, first);
        }
        self.with_temporary(ty.name(), |this, counter| {
            let head = format!("for {counter} := {first} {direction} {last} do");
            Some(vec![controlled(&head, &this.loop_body(counter, ty))])
        })
    }

    pub(super) fn open_array_loop(&mut self) -> Option<Statements> {
        let list = self.place(Type::OpenArray, Usage::Read, 0)?;
        let total = self.integer_target(Usage::Fixed)?;
        self.with_temporary("Integer", |this, counter| {
            let element = format!("{list}[{counter}]");
            this.expose(&element, INTEGER, Origin::Opened).is_writable = false;
            let mut body = this.loop_body(counter, INTEGER);
            body.push(this.update_of(&total.text, total.ty)?);
            let head = format!("for {counter} := Low({list}) to High({list}) do");
            Some(vec![controlled(&head, &body)])
        })
    }

    /// It counts first, so that `Continue` does not miss that.
    pub(super) fn counted_loop(&mut self) -> Option<Statements> {
        self.with_temporary("Byte", |this, counter| {
            let (rounds, condition) = (this.rng.u8(2..=3), this.condition(1));
            let mut body = vec![format!("Inc({counter})")];
            body.extend(this.loop_body(counter, BYTE));
            let repetition = if this.rng.bool() {
                let head = format!("while ({counter} < {rounds}) and {condition} do");
                controlled(&head, &body)
            } else {
                let tail = format!("until {condition} or ({counter} >= {rounds})");
                enclosed("repeat", &body, &tail)
            };
            Some(vec![format!("{counter} := 0"), repetition])
        })
    }

    /// A `for` whose variable is moved on while it runs, but never past its last value.
    pub(super) fn skipping_loop(&mut self) -> Option<Statements> {
        if self.level() == 0 && self.context.loops == 0 && self.chance(50) {
            let skip = match self.tries(Feature::HiddenCounterChanges, 50) {
                true => self.with_temporary("Stepper", |_, step| {
                    vec![format!("{step} := Advance"), step.to_owned()]
                }),
                false => vec!["Advance".to_owned()],
            };
            return Some(self.loop_with_skip(CURSOR, &skip));
        }
        self.with_temporary("Integer", |this, i| {
            let is_hidden = this.tries(Feature::HiddenCounterChanges, 60);
            let skip = match (is_hidden, this.rng.u8(..3)) {
                (false, 0) => vec![format!("if {i} < {LAST} then Inc({i})")],
                (false, 1) => vec![format!("{i} := {LAST}")],
                (false, _) => vec![format!("Skip({i}, {LAST})")],
                (true, 0) => vec![format!("if not Skipped({i}, {LAST}) then Break")],
                (true, 1) => this.with_temporary("Integer", |_, code| {
                    vec![format!("Val('{LAST}', {i}, {code})")]
                }),
                (true, _) => this.with_temporary("Finger", |_, finger| {
                    let skip = format!("Skip({finger}^, {LAST})");
                    vec![format!("{finger} := @{i}"), skip]
                }),
            };
            Some(this.loop_with_skip(i, &skip))
        })
    }

    fn loop_with_skip(&mut self, counter: &str, skip: &[String]) -> Statements {
        let mut body = self.loop_body(counter, INTEGER);
        let skip = controlled(&format!("if {} then", self.condition(0)), skip);
        body.insert(self.pick(&[0, body.len()]), skip);
        body.extend(self.show(counter, INTEGER));
        vec![controlled(
            &format!("for {counter} := 1 to {LAST} do"),
            &body,
        )]
    }
}
