//! Labels and `goto`. A jump out of a routine is an `Err`, which the label's owner catches.

use super::Lowering;
use super::names::Key;
use crate::analysis::Capture;
use crate::identifier::snake;
use crate::library::Entry;
use crate::model::{Call, LabelId, Note, Notes};
use crate::rust::{
    Arm, Callee, Data, Effect, Expr, Item, ItemKind, Literal, LocalKind, Member, Name, Pattern,
    Stmt, Target, Type, Unary,
};

impl Lowering<'_> {
    fn target(&mut self, label: LabelId) -> Target {
        let (frame, name) = (&mut self.function.frame, &self.program.labels[label].name);
        let name = if name.starts_with(|c: char| c.is_ascii_digit()) {
            format!("label_{name}")
        } else {
            snake(name)
        };
        *self
            .function
            .targets
            .entry(label)
            .or_insert_with(|| frame.target(&name))
    }

    pub(super) fn label(&mut self, id: LabelId, out: &mut Vec<Stmt>) {
        let label = &self.program.labels[id];
        out.push(Stmt::Label(self.target(id)));
        out.extend(Note::described(&label.name, &label.notes).map(Stmt::Note));
    }

    fn variant(&self, label: LabelId) -> Vec<Name> {
        vec![self.names.of(Key::Jump), self.names.of(Key::Label(label))]
    }

    /// The frame of the activation that a jump to this label means, if it has to say.
    fn activation(&mut self, label: LabelId) -> Option<Expr> {
        let frame = Capture::Frame(self.program.labels[label].owner);
        self.plan
            .jumps
            .identified
            .contains(&label)
            .then(|| self.captured(frame))
    }

    pub(super) fn goto(&mut self, label: LabelId, out: &mut Vec<Stmt>) {
        if self.program.labels[label].owner == self.function.routine {
            return out.push(Stmt::Goto(self.target(label)));
        }
        let jump = match self.activation(label) {
            Some(frame) => Expr::Call(Callee::Path(self.variant(label)), Effect::None, vec![frame]),
            None => Expr::Path(self.variant(label)),
        };
        out.extend(self.pass_on(jump));
    }

    fn pass_on(&self, jump: Expr) -> Vec<Stmt> {
        self.leave()
            .into_iter()
            .chain([Stmt::Return(Some(jump.through(Entry::Err)))])
            .collect()
    }

    /// The value of a call that may end in a jump, given its `Result`.
    pub(super) fn catch(&mut self, call: &Call, outcome: Expr, has_value: bool) -> Expr {
        let (jumps, routine) = (&self.plan.jumps, self.function.routine);
        let caught = jumps.caught(self.program, routine, call);
        let catches_all = jumps.identified.is_empty() && caught.len() == jumps.targets.len();
        let passes_on = jumps.fallible[routine] && !catches_all;
        match (caught.first(), passes_on) {
            (None, true) if self.leave().is_none() => return outcome.unary(Unary::Try),
            (None, false) => return unfailing(outcome),
            (Some(&only), false) if caught.len() == 1 && !has_value => {
                let jump = vec![Stmt::Goto(self.target(only))];
                return Expr::Block(vec![Stmt::when(outcome.through(Entry::IsErr), jump)]);
            }
            _ => {}
        }
        let mut arms = vec![match has_value {
            true => {
                let ty = self.typer().type_of(&outcome.clone().unary(Unary::Try));
                let value = self.function.frame.add("value", LocalKind::Bound, ty);
                Arm::new(
                    Pattern::Bind(value).wrapped(Entry::Ok),
                    vec![Stmt::Value(Expr::Local(value))],
                )
            }
            false => Arm::new(Pattern::Constant(Expr::UNIT).wrapped(Entry::Ok), Vec::new()),
        }];
        for &label in &caught {
            let mut arm = Arm::new(
                Pattern::Any.wrapped(Entry::Err),
                vec![Stmt::Goto(self.target(label))],
            );
            if passes_on || caught.last() != Some(&label) {
                let mut payload = Vec::new();
                if let Some(own) = self.activation(label) {
                    let ty = self.typer().type_of(&own);
                    let meant = self.function.frame.add("target", LocalKind::Bound, ty);
                    payload.push(Pattern::Bind(meant));
                    arm.guard = Some(Expr::Local(meant).equals(own));
                }
                arm.patterns =
                    vec![Pattern::Variant(self.variant(label), payload).wrapped(Entry::Err)];
            }
            arms.push(arm);
        }
        if passes_on {
            let jump = self.function.frame.add(
                "jump",
                LocalKind::Bound,
                Type::named(self.names.of(Key::Jump)),
            );
            arms.push(Arm::new(
                Pattern::Bind(jump).wrapped(Entry::Err),
                self.pass_on(Expr::Local(jump)),
            ));
        }
        Expr::Block(vec![Stmt::Match(outcome, arms)])
    }

    pub(super) fn jump_enum(&self) -> Option<Item> {
        let jumps = &self.plan.jumps;
        let members = jumps.targets.iter().map(|&label| Member {
            notes: Notes::new(),
            name: self.names.of(Key::Label(label)),
            types: Vec::from_iter(
                jumps
                    .identified
                    .get(&label)
                    .map(|_| self.frame_type(self.program.labels[label].owner)),
            ),
            fields: Vec::new(),
        });
        let data = Data {
            name: self.names.of(Key::Jump),
            generics: Vec::new(),
            derives: vec!["Debug"],
            members: members.collect(),
        };
        let note = Note::Comment("A `goto` on its way out of a routine.".to_owned());
        (!jumps.targets.is_empty()).then(|| Item::new(vec![note], ItemKind::Enum(data)))
    }
}

/// The value in the `Result` of a call that cannot end in a jump.
pub(super) fn unfailing(outcome: Expr) -> Expr {
    let reason = Expr::Literal(Literal::Text("no jump comes this way".to_owned()));
    outcome.method(Entry::Expect, vec![reason])
}
