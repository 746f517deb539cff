//! Conditional statements, and loops that run for a few rounds at most.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{self, Statements, controlled, enclosed},
    place::Usage,
    scope::Access,
    statement::DEPTH,
    types::Type,
};

/// A global that any routine may use as a control variable, in a loop that calls nothing.
const GLOBAL_COUNTER: &str = "turn";

impl Generator {
    pub(super) fn if_statement(&mut self) -> Option<Statements> {
        let mut branches = Vec::new();
        for _ in 0..self.pick(&[1, 1, 1, 2]) {
            let head = format!("if {} then", self.condition(DEPTH));
            branches.push(controlled(&head, &self.body()));
        }
        let mut text = branches.join("\nelse ");
        if self.chance(50) {
            text = format!("{text}\n{}", controlled("else", &self.body()));
        }
        Some(vec![text])
    }

    pub(super) fn case_statement(&mut self) -> Option<Statements> {
        let colour = self.place(Type::Colour, Usage::Read, 1);
        let (selector, labels): (_, &[&str]) = match self.rng.u32(..5) {
            0 if let Some(colour) = colour => (colour, &["green", "blue, red"]),
            1 => (self.condition(1), &["true", "false"]),
            2 if self.has(Feature::ClassicRules) => (
                format!("chr({})", self.selector_within(97, 103)),
                &["'a', 'b', 'e'", "others"],
            ),
            3 if self.has(Feature::ClassicRules) => {
                (self.selector_within(-1, 1), &["-1", "0", "1"])
            }
            _ => (self.selector_within(1, 4), &["1, 2", "4", "3"]),
        };
        let mut arms = Vec::new();
        for label in labels {
            let body = if self.chance(20) {
                vec![String::new()]
            } else {
                self.body()
            };
            arms.push(controlled(&format!("{label}:"), &body));
        }
        Some(vec![layout::case(&selector, &arms)])
    }

    pub(super) fn loop_body(&mut self) -> Statements {
        self.scoped(|this| {
            this.context.loops += 1;
            this.body()
        })
    }

    pub(super) fn for_loop(&mut self) -> Option<Statements> {
        let ty = match self.any_type() {
            ty @ (Type::Colour | Type::Char | Type::Small | Type::Byte) => ty,
            _ if self.tries(Feature::Arrays, 60) => Type::Index,
            _ => Type::Integer,
        };
        self.with_temporary(ty, |this, counter| {
            let head = this.for_head(counter, ty);
            this.expose(counter, ty, Access::ReadOnly);
            Some(vec![controlled(&head, &this.loop_body())])
        })
    }

    /// Routines see the control variable change, and a jump out of the loop keeps its value.
    pub(super) fn watched_loop(&mut self) -> Option<Statements> {
        let counter = self.block().watched_counter.take()?;
        let head = self.without_calls(|this| this.for_head(&counter, Type::Integer));
        let mut body = self.loop_body();
        body.extend(self.local_jump().into_iter().flatten());
        let statements = vec![controlled(&head, &body), format!("{counter} := 0")];
        self.block().watched_counter = Some(counter);
        Some(statements)
    }

    pub(super) fn global_loop(&mut self) -> Option<Statements> {
        let in_use = self
            .variables
            .iter()
            .any(|variable| variable.name == GLOBAL_COUNTER);
        if in_use || self.reach().writes_from > 0 {
            return None;
        }
        self.declare_global(GLOBAL_COUNTER, Type::Integer);
        self.without_calls(|this| {
            let head = this.for_head(GLOBAL_COUNTER, Type::Integer);
            this.expose(GLOBAL_COUNTER, Type::Integer, Access::ReadOnly);
            Some(vec![controlled(&head, &this.loop_body())])
        })
    }

    fn for_head(&mut self, counter: &str, ty: Type) -> String {
        let mut either = |constant: &str, variable: fn(&mut Self) -> String| {
            if self.chance(60) {
                constant.to_owned()
            } else {
                variable(self)
            }
        };
        let (low, high) = match ty {
            Type::Colour => (
                either("red", |this| this.colour(1)),
                either("blue", |this| this.colour(1)),
            ),
            Type::Char => ("'w'".to_owned(), "'z'".to_owned()),
            Type::Byte => (
                either("253", |this| this.integer_within(252, 255, 1)),
                "255".to_owned(),
            ),
            _ => (
                either("1", |this| this.integer_within(1, 3, 1)),
                either("4", |this| this.integer_within(1, 4, DEPTH)),
            ),
        };
        if self.chance(65) {
            format!("for {counter} := {low} to {high} do")
        } else {
            format!("for {counter} := {high} downto {low} do")
        }
    }

    /// A `while` or `repeat` that stops when its condition says so, or its count runs out.
    pub(super) fn counted_loop(&mut self) -> Option<Statements> {
        self.with_temporary(Type::Integer, |this, counter| {
            this.expose(counter, Type::Integer, Access::ReadOnly);
            let rounds = this.rng.u8(2..=4);
            let mut body = this.loop_body();
            let position = if this.rng.bool() { 0 } else { body.len() };
            body.insert(position, format!("{counter} := {counter} + 1"));
            this.context.loops += 1;
            let test = this.condition(1);
            let looped = match this.rng.u32(..5) {
                0 => controlled(&format!("while {counter} < {rounds} do"), &body),
                1 => controlled(
                    &format!("while ({counter} < {rounds}) and ({test}) do"),
                    &body,
                ),
                2 => controlled(
                    &format!("while ({test}) and ({counter} < {rounds}) do"),
                    &body,
                ),
                _ => enclosed(
                    "repeat",
                    &body,
                    &format!("until ({test}) or ({counter} = {rounds})"),
                ),
            };
            Some(vec![format!("{counter} := 0"), looped])
        })
    }
}
