//! Recognises the uses of a record's variants, and makes calls of those that no pattern binds.

use super::hoist::widened;
use crate::model::Comparison;
use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Node, Rewrite, nodes};
use crate::rust::{
    Binary, Callee, Effect, Expr, Name, Pattern, Stmt, Tagged, TaggedVariant, Unary,
};
use std::collections::HashSet;

impl Tagged {
    /// Where a record holds its enum.
    pub(super) fn holder(&self, record: Expr) -> Expr {
        if self.name == self.record {
            record
        } else {
            record.field(self.holder)
        }
    }

    pub(super) fn variant(&self, label: &Expr) -> Option<&TaggedVariant> {
        self.variants.iter().find(|variant| variant.label == *label)
    }

    /// The record whose tag an expression is.
    pub(super) fn record_of<'e>(&self, tag: &'e Expr) -> Option<&'e Expr> {
        match tag {
            Expr::Field(record, name) if *name == self.tag => Some(record),
            _ => None,
        }
    }

    pub(super) fn pattern(&self, variant: &TaggedVariant, bound: Vec<(Name, Pattern)>) -> Pattern {
        let (path, has_rest) = (
            vec![self.name, variant.name],
            bound.len() < variant.fields.len(),
        );
        if variant.fields.is_empty() {
            Pattern::Variant(path, Vec::new())
        } else {
            Pattern::Fields(path, bound, has_rest)
        }
    }

    pub(super) fn value(&self, variant: &TaggedVariant, mut fields: Vec<(Name, Expr)>) -> Expr {
        for &field in &variant.fields {
            if fields.iter().all(|(given, _)| *given != field) {
                fields.extend(self.field(field).map(|unset| (field, unset.zero.clone())));
            }
        }
        let path = vec![self.name, variant.name];
        if fields.is_empty() {
            Expr::Path(path)
        } else {
            Expr::Struct {
                path,
                fields,
                remarks: Vec::new(),
                has_rest: false,
            }
        }
    }

    /// The record and the variants that a condition tests for.
    pub(super) fn tested<'e>(&self, test: &'e Expr) -> Option<(&'e Expr, Vec<&TaggedVariant>)> {
        let (tag, variants) = match test {
            Expr::Binary(Binary::Compare(Comparison::Equal), tag, label) => {
                (&**tag, vec![self.variant(label)?])
            }
            Expr::Binary(Binary::Compare(Comparison::NotEqual), tag, label) => {
                (&**tag, self.others(&[self.variant(label)?]))
            }
            Expr::Matches(tag, patterns) => (&**tag, self.matched(patterns)?),
            Expr::Unary(Unary::Not, test) => {
                return self
                    .tested(test)
                    .map(|(record, variants)| (record, self.others(&variants)));
            }
            _ => (test, vec![self.variant(&Expr::boolean(true))?]),
        };
        Some((self.record_of(tag)?, variants))
    }

    pub(super) fn matched(&self, patterns: &[Pattern]) -> Option<Vec<&TaggedVariant>> {
        let variant = |pattern: &Pattern| {
            if let Pattern::Constant(label) = pattern {
                self.variant(label)
            } else {
                None
            }
        };
        patterns.iter().map(variant).collect()
    }

    pub(super) fn others(&self, variants: &[&TaggedVariant]) -> Vec<&TaggedVariant> {
        self.variants
            .iter()
            .filter(|other| variants.iter().all(|variant| variant.name != other.name))
            .collect()
    }
}

/// The record and the field of a variant that a place lies in.
pub(super) fn within<'e>(place: &'e Expr, tagged: &Tagged) -> Option<(&'e Expr, Name)> {
    match place {
        Expr::Field(record, name) if tagged.field(*name).is_some() => Some((record, *name)),
        Expr::Field(base, _) | Expr::Index(base, _) => within(base, tagged),
        _ => None,
    }
}

pub(super) fn changed(node: Node<'_>) -> Option<&Expr> {
    match node {
        Node::Stmt(Stmt::Assign(place, _) | Stmt::Update(_, place, _)) => Some(place),
        Node::Expr(Expr::Unary(Unary::BorrowMut, place)) => Some(place),
        _ => None,
    }
}

/// The fields that change other than in a constructor.
pub(super) fn changed_fields(body: &[Stmt], tagged: &Tagged) -> Vec<Name> {
    let mut fields = Vec::new();
    nodes(body, &mut |node| {
        fields.extend(
            changed(node)
                .and_then(|place| within(place, tagged))
                .map(|(_, field)| field),
        )
    });
    fields
}

/// `fields` are those of all enums. Gives the fields of which a function returns a reference.
pub(super) fn call_methods(
    body: &mut Vec<Stmt>,
    tagged: &Tagged,
    fields: &HashSet<Name>,
) -> Vec<Name> {
    let mut calls = Calls {
        tagged,
        fields,
        lent: Vec::new(),
    };
    calls.list(body);
    calls.lent
}

/// Turns what no pattern has bound into calls of the record's methods.
struct Calls<'a> {
    tagged: &'a Tagged,
    fields: &'a HashSet<Name>,
    lent: Vec<Name>,
}

impl Calls<'_> {
    /// Reaches a place through references, where a getter would give a copy.
    fn by_reference(&mut self, place: &mut Expr, mutable: bool) {
        match place {
            Expr::Field(record, name) if let Some(field) = self.tagged.field(*name) => {
                self.by_reference(record, mutable);
                self.lent.extend((!mutable).then_some(field.name));
                let method = if mutable { field.changer } else { field.lender };
                *place = Expr::Call(
                    Callee::Method(method),
                    Effect::None,
                    vec![record.take().borrow(mutable)],
                )
                .unary(Unary::Deref);
            }
            Expr::Field(base, _) | Expr::Index(base, _) | Expr::Unary(_, base) => {
                self.by_reference(base, mutable)
            }
            // The accessor of another enum, which lies inside this one.
            Expr::Call(Callee::Method(Name::Own(_)), _, receiver) if !mutable => {
                self.by_reference(&mut receiver[0], mutable)
            }
            _ => {}
        }
    }
}

impl Rewrite for Calls<'_> {
    fn statement(&mut self, statement: &mut Stmt) {
        if let Stmt::Assign(place, value) = statement
            && let Some((record, _)) = within(place, self.tagged)
            && let Some(Stmt::Update(operator, place, operand)) =
                crate::tidy::idioms::updated(place, value)
            && let Some(path) = Path::of(&widened(record, self.fields))
            && !Footprint::of(&widened(&operand, self.fields)).touches(&path)
        {
            *statement = Stmt::Update(operator, place, operand);
        }
        match statement {
            Stmt::Assign(place, _) | Stmt::Update(_, place, _) => self.by_reference(place, true),
            Stmt::Return(Some(Expr::Unary(Unary::Borrow, place))) => {
                self.by_reference(place, false)
            }
            _ => {}
        }
        statement
            .heads_mut()
            .into_iter()
            .for_each(|head| self.expr(head));
        statement
            .bodies_mut()
            .into_iter()
            .for_each(|body| self.list(body));
    }

    fn expr(&mut self, expr: &mut Expr) {
        let tagged = self.tagged;
        let getter = |name| {
            if name == tagged.tag {
                Some(tagged.tag_getter)
            } else {
                Some(tagged.field(name)?.getter)
            }
        };
        if let Some((record, variants)) = tagged
            .tested(expr)
            .filter(|(_, variants)| !variants.is_empty())
        {
            let is_negated = variants.len() > 1 && variants.len() + 1 == tagged.variants.len();
            let variants = if is_negated {
                tagged.others(&variants)
            } else {
                variants
            };
            let patterns = variants
                .iter()
                .map(|variant| tagged.pattern(variant, Vec::new()))
                .collect();
            let test = Expr::Matches(Box::new(tagged.holder(record.clone())), patterns);
            *expr = if is_negated { test.negated() } else { test };
        }
        match expr {
            Expr::Unary(Unary::BorrowMut, place) => self.by_reference(place, true),
            Expr::Field(record, name) if let Some(getter) = getter(*name) => {
                *expr = Expr::Call(
                    Callee::Method(getter),
                    Effect::None,
                    vec![record.take().borrow(false)],
                );
            }
            Expr::Block(body) => self.list(body),
            _ => {}
        }
        expr.operands_mut()
            .into_iter()
            .for_each(|operand| self.expr(operand));
    }
}
