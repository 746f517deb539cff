//! Checks labels, and where a `goto` may lead.

use super::Checker;
use crate::diagnostic::Code;
use crate::model::{Label, LabelId, Notes};
use crate::source::Span;
use crate::syntax::tree;
use std::collections::BTreeMap;

#[derive(Default)]
pub(super) struct Labels {
    blocks: Vec<BTreeMap<i64, Uses>>,
    /// The `for` and `with` statements around the current one. Nothing may jump into these.
    pub closed: Vec<Span>,
    /// The stretches of statements around the current one, the block's own first. The standard
    /// lets nothing jump into any.
    pub sequences: Vec<Span>,
}

struct Uses {
    id: LabelId,
    declared: Span,
    site: Option<Site>,
    jumps: Vec<Span>,
    /// Whether it marks a statement of an inner block, which has been reported.
    is_misplaced: bool,
}

struct Site {
    span: Span,
    closed: Option<Span>,
    sequence: Option<Span>,
}

impl Labels {
    pub fn open(&mut self) {
        self.blocks.push(BTreeMap::new());
    }
}

impl Checker<'_> {
    /// A label's name, or its number without the zeros before it.
    fn spelt(&self, label: Span) -> String {
        let text = &self.diagnostics.source().text()[label.start..label.end];
        text.parse()
            .map_or(text.to_owned(), |number: i64| number.to_string())
    }

    pub(super) fn declare_labels(&mut self, labels: &[(tree::Label, Notes)]) {
        for (label, notes) in labels {
            let name = self.spelt(label.span);
            let uses = Uses {
                id: self.program.labels.add(Label {
                    number: label.number,
                    name,
                    notes: notes.clone(),
                    owner: self.routine,
                }),
                declared: label.span,
                site: None,
                jumps: Vec::new(),
                is_misplaced: false,
            };
            let block = self.labels.blocks.last_mut();
            if let Some(earlier) = block.and_then(|block| block.insert(label.number, uses)) {
                let message = format!("label {} is declared twice", self.spelt(label.span));
                self.error(Code::LabelDeclaredTwice, label.span, message)
                    .related(earlier.declared, "first declared here");
            }
        }
    }

    pub(super) fn place_label(&mut self, label: tree::Label) -> Option<LabelId> {
        let Some(uses) = self.labels.blocks.last_mut()?.get_mut(&label.number) else {
            return self.misplaced_label(label);
        };
        let site = Site {
            span: label.span,
            closed: self.labels.closed.last().copied(),
            sequence: self
                .labels
                .sequences
                .last()
                .copied()
                .filter(|_| self.labels.sequences.len() > 1),
        };
        let id = uses.id;
        if let Some(earlier) = uses.site.replace(site) {
            let message = format!("label {} marks two statements", self.spelt(label.span));
            self.error(Code::LabelDefinedTwice, label.span, message)
                .related(earlier.span, "the first is here");
        }
        Some(id)
    }

    pub(super) fn jump_to(&mut self, label: tree::Label) -> Option<LabelId> {
        let mut blocks = self.labels.blocks.iter_mut().rev();
        let Some(uses) = blocks.find_map(|block| block.get_mut(&label.number)) else {
            return self.undeclared_label(label);
        };
        uses.jumps.push(label.span);
        Some(uses.id)
    }

    fn misplaced_label(&mut self, label: tree::Label) -> Option<LabelId> {
        let mut blocks = self.labels.blocks.iter_mut().rev();
        let Some(uses) = blocks.find_map(|block| block.get_mut(&label.number)) else {
            return self.undeclared_label(label);
        };
        uses.is_misplaced = true;
        let (declared, number) = (uses.declared, self.spelt(label.span));
        let message = format!("label {number} is not declared in this block");
        self.error(Code::UndeclaredLabel, label.span, message)
            .related(
                declared,
                "this one can only mark a statement of its own block",
            );
        None
    }

    fn undeclared_label(&mut self, tree::Label { span, .. }: tree::Label) -> Option<LabelId> {
        let number = self.spelt(span);
        self.error(
            Code::UndeclaredLabel,
            span,
            format!("label {number} is not declared"),
        )
        .help(format!("write `label {number};` at the start of the block"));
        None
    }

    pub(super) fn close_labels(&mut self) {
        for uses in self.labels.blocks.pop().unwrap_or_default().into_values() {
            let number = self.spelt(uses.declared);
            let Some(site) = uses.site else {
                if uses.is_misplaced || !self.damage.is_empty() {
                    continue;
                }
                if let Some(&jump) = uses.jumps.first() {
                    let message = format!("label {number} marks no statement");
                    self.error(Code::UndefinedLabel, jump, message);
                } else {
                    self.extension(
                        Code::UndefinedLabel,
                        uses.declared,
                        "a label that marks no statement",
                    );
                }
                continue;
            };
            for jump in uses.jumps {
                if site.closed.is_some_and(|closed| !closed.contains(jump)) {
                    let message = "a `goto` cannot lead into a `for` or `with` statement";
                    self.error(None, jump, message)
                        .related(site.span, "the label is here");
                } else if self.rules.refuses_extensions
                    && site
                        .sequence
                        .is_some_and(|sequence| !sequence.contains(jump))
                {
                    self.error(
                        None,
                        jump,
                        "a `goto` cannot lead into a structured statement",
                    )
                    .related(site.span, "the label is here")
                    .help("`--dialect classic` allows it");
                }
            }
        }
    }
}
