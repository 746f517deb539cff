//! Checks labels, and where a `goto` may lead.

use crate::check::report::Reporter;
use crate::diagnostic::Code;
use crate::dialect::Rules;
use crate::model::{Label, LabelId, Notes, Program, RoutineId};
use crate::source::{Source, Span};
use crate::syntax::tree;
use std::collections::BTreeMap;

#[derive(Default)]
pub(crate) struct Labels {
    blocks: Vec<BTreeMap<i64, Uses>>,
    /// The `for` and `with` statements around the current one. Nothing may jump into these.
    closed: Vec<Span>,
    /// The stretches of statements around the current one, the block's own first. The standard
    /// lets nothing jump into any.
    sequences: Vec<Span>,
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

    pub fn enter_closed(&mut self, statement: Span) {
        self.closed.push(statement);
    }

    pub fn leave_closed(&mut self) {
        self.closed.pop();
    }

    pub fn enter_sequence(&mut self, statements: Span) {
        self.sequences.push(statements);
    }

    pub fn leave_sequence(&mut self) {
        self.sequences.pop();
    }

    pub fn declare(
        &mut self,
        program: &mut Program,
        report: &mut Reporter,
        current: RoutineId,
        labels: &[(tree::Label, Notes)],
    ) {
        for (label, notes) in labels {
            let name = spelt(report.source(), label.span);
            let uses = Uses {
                id: program.labels.add(Label {
                    number: label.number,
                    name,
                    notes: notes.clone(),
                    owner: current,
                }),
                declared: label.span,
                site: None,
                jumps: Vec::new(),
                is_misplaced: false,
            };
            let block = self.blocks.last_mut();
            if let Some(earlier) = block.and_then(|block| block.insert(label.number, uses)) {
                let message = format!(
                    "label {} is declared twice",
                    spelt(report.source(), label.span)
                );
                report
                    .error(Code::LabelDeclaredTwice, label.span, message)
                    .related(earlier.declared, "first declared here");
            }
        }
    }

    pub fn place(&mut self, report: &mut Reporter, label: tree::Label) -> Option<LabelId> {
        let Some(uses) = self.blocks.last_mut()?.get_mut(&label.number) else {
            return self.misplaced(report, label);
        };
        let site = Site {
            span: label.span,
            closed: self.closed.last().copied(),
            sequence: self
                .sequences
                .last()
                .copied()
                .filter(|_| self.sequences.len() > 1),
        };
        let id = uses.id;
        if let Some(earlier) = uses.site.replace(site) {
            let message = format!(
                "label {} marks two statements",
                spelt(report.source(), label.span)
            );
            report
                .error(Code::LabelDefinedTwice, label.span, message)
                .related(earlier.span, "the first is here");
        }
        Some(id)
    }

    pub fn jump_to(&mut self, report: &mut Reporter, label: tree::Label) -> Option<LabelId> {
        let mut blocks = self.blocks.iter_mut().rev();
        let Some(uses) = blocks.find_map(|block| block.get_mut(&label.number)) else {
            return undeclared_label(report, label);
        };
        uses.jumps.push(label.span);
        Some(uses.id)
    }

    fn misplaced(&mut self, report: &mut Reporter, label: tree::Label) -> Option<LabelId> {
        let mut blocks = self.blocks.iter_mut().rev();
        let Some(uses) = blocks.find_map(|block| block.get_mut(&label.number)) else {
            return undeclared_label(report, label);
        };
        uses.is_misplaced = true;
        let (declared, number) = (uses.declared, spelt(report.source(), label.span));
        let message = format!("label {number} is not declared in this block");
        report
            .error(Code::UndeclaredLabel, label.span, message)
            .related(
                declared,
                "this one can only mark a statement of its own block",
            );
        None
    }

    pub fn close(&mut self, rules: &Rules, report: &mut Reporter) {
        for uses in self.blocks.pop().unwrap_or_default().into_values() {
            let number = spelt(report.source(), uses.declared);
            let Some(site) = uses.site else {
                if uses.is_misplaced || !report.damage().is_empty() {
                    continue;
                }
                if let Some(&jump) = uses.jumps.first() {
                    let message = format!("label {number} marks no statement");
                    report.error(Code::UndefinedLabel, jump, message);
                } else {
                    report.extension(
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
                    report
                        .error(None, jump, message)
                        .related(site.span, "the label is here");
                } else if rules.refuses_extensions
                    && site
                        .sequence
                        .is_some_and(|sequence| !sequence.contains(jump))
                {
                    report
                        .error(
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

/// A label's name, or its number without the zeros before it.
fn spelt(source: &Source, label: Span) -> String {
    let text = &source.text()[label.start..label.end];
    text.parse()
        .map_or(text.to_owned(), |number: i64| number.to_string())
}

fn undeclared_label(
    report: &mut Reporter,
    tree::Label { span, .. }: tree::Label,
) -> Option<LabelId> {
    let number = spelt(report.source(), span);
    report
        .error(
            Code::UndeclaredLabel,
            span,
            format!("label {number} is not declared"),
        )
        .help(format!("write `label {number};` at the start of the block"));
    None
}
