//! Parses units, and the names that depend on what has been seen.

use super::Parser;
use crate::diagnostic::Code;
use crate::syntax::token::Kind;
use crate::syntax::tree::{Label, Name, Section, Unit};
use std::collections::{HashMap, HashSet};

/// The numbers of named labels lie above those that can be written.
const FIRST_NAMED_LABEL: i64 = 1 << 60;

#[derive(Default)]
pub(super) struct Seen {
    units: HashSet<String>,
    /// The variables and fields of this unit or program, which may hide a unit's name.
    pub declared: HashSet<String>,

    pub pointed: HashSet<String>,
    labels: HashMap<String, i64>,
    pub is_in_interface: bool,
}

impl Parser<'_> {
    pub(super) fn units(&mut self) -> Vec<Unit> {
        let mut units = Vec::new();
        while self.rules.has_units && self.at_word("unit") {
            units.push(self.unit());
            self.seen.declared.clear();
        }
        units
    }

    fn unit(&mut self) -> Unit {
        let (mut notes, start) = (self.pending_comments(), self.span());
        self.advance();
        let name = self.name();
        self.seen.units.insert(name.key.clone());
        notes.extend(self.trailing_notes());
        self.end_declaration();
        notes.extend(self.pending_comments());
        let (interface, implementation) = (
            self.unit_section("interface"),
            self.unit_section("implementation"),
        );
        let mut body = Vec::new();
        if self.kind() == Kind::Begin {
            body = self.body();
        } else {
            self.expect(Kind::End, Code::EndExpected);
        }
        self.pending_comments();
        self.expect(Kind::Dot, Code::PeriodExpected);
        Unit {
            notes,
            name,
            span: self.since(start),
            interface,
            implementation,
            body,
        }
    }

    fn unit_section(&mut self, word: &str) -> Section {
        if !self.eat_word(word) {
            self.expected(&format!("`{word}`"), Code::IllegalSymbol);
        }
        self.seen.is_in_interface = word == "interface";
        Section {
            uses: self.uses(),
            parts: self.parts(),
        }
    }

    pub(super) fn uses(&mut self) -> Vec<Name> {
        if !self.rules.has_units || !self.eat_word("uses") {
            return Vec::new();
        }
        let units = self.separated(Kind::Comma, Self::name);
        self.seen
            .units
            .extend(units.iter().map(|unit| unit.key.clone()));
        self.trailing_notes();
        self.end_declaration();
        units
    }

    /// `Crt.ClrScr`, as one name whose key has both parts.
    pub(super) fn qualified_name(&mut self) -> Option<Name> {
        if !self.rules.has_units
            || [0, 1, 2].map(|ahead| self.token(ahead).kind) != [Kind::Name, Kind::Dot, Kind::Name]
        {
            return None;
        }
        let (unit, start) = (self.spelling().to_ascii_lowercase(), self.span());
        let is_selector = self.at > 0 && self.tokens[self.at - 1].kind == Kind::Dot;
        if is_selector
            || self.seen.declared.contains(&unit)
            || unit != "system" && !self.seen.units.contains(&unit)
        {
            return None;
        }
        self.at += 2;
        let name = self.name();
        Some(Name {
            key: format!("{unit}.{}", name.key),
            span: self.since(start),
            ..name
        })
    }

    pub(super) fn named_label(&mut self) -> Label {
        let (name, next) = (
            self.name(),
            FIRST_NAMED_LABEL + self.seen.labels.len() as i64,
        );
        Label {
            number: *self.seen.labels.entry(name.key).or_insert(next),
            span: name.span,
        }
    }
}
