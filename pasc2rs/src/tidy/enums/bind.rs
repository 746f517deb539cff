//! Makes patterns of the tests of a tag, and binds the fields that are read under them.

use crate::arena::Arena;
use crate::library::Entry;
use crate::rust::footprint::{Footprint, Path};
use crate::rust::visit::{Lists, Node, Rewrite, count, substitute};
use crate::rust::{
    Arm, Expr, Frame, Function, LocalKind, Name, Pattern, Stmt, SymbolId, Tagged, TaggedVariant,
};

pub(super) fn destructure(
    function: &mut Function,
    tagged: &Tagged,
    changed: &[Name],
    symbols: &Arena<SymbolId, String>,
) {
    let mut binder = Binder {
        tagged,
        changed,
        symbols,
        frame: &mut function.frame,
    };
    Lists(|list: &mut Vec<Stmt>| {
        list.iter_mut()
            .for_each(|statement| binder.bind(statement).unwrap_or_default())
    })
    .list(&mut function.body);
}

struct Binder<'a> {
    tagged: &'a Tagged,
    changed: &'a [Name],
    symbols: &'a Arena<SymbolId, String>,
    frame: &'a mut Frame,
}

impl Binder<'_> {
    /// Makes a test of a tag a `match` on the enum, whose arms bind the fields that they read.
    fn bind(&mut self, statement: &mut Stmt) -> Option<()> {
        let tagged = self.tagged;
        let (record, mut arms, mut covered) = match &*statement {
            Stmt::Match(tag, arms) => (tagged.record_of(tag)?.clone(), arms.clone(), Vec::new()),
            Stmt::If(branches, otherwise) => {
                let (record, _) = tagged.tested(&branches[0].0)?;
                let (mut arms, mut seen) = (Vec::new(), Vec::new());
                for (test, body) in branches {
                    let (_, variants) = tagged.tested(test).filter(|(same, _)| *same == record)?;
                    let patterns: Vec<Pattern> = variants
                        .iter()
                        .map(|variant| Pattern::Constant(variant.label.clone()))
                        .collect();
                    if patterns.is_empty() || patterns.iter().any(|pattern| seen.contains(pattern))
                    {
                        return None;
                    }
                    seen.extend(patterns.clone());
                    arms.push(Arm {
                        patterns,
                        ..Arm::new(Pattern::Any, body.clone())
                    });
                }
                if seen.len() < tagged.variants.len() {
                    arms.push(Arm::new(Pattern::Any, otherwise.clone()));
                } else if !otherwise.is_empty() {
                    return None;
                }
                (record.clone(), arms, Vec::new())
            }
            _ => return None,
        };
        let mut binds_any = false;
        for arm in &mut arms {
            let (variants, is_rest) = match &arm.patterns[..] {
                [Pattern::Any] => (tagged.others(&covered), true),
                [Pattern::Bind(other)] => {
                    let tag = record.clone().field(tagged.tag);
                    substitute(&mut arm.body, &Expr::Local(*other), &tag);
                    (tagged.others(&covered), true)
                }
                patterns => (tagged.matched(patterns)?, false),
            };
            let bound = self.bind_fields(&record, &variants, &mut arm.body);
            binds_any |= !bound.is_empty();
            arm.patterns = match is_rest && bound.is_empty() {
                true => vec![Pattern::Any],
                false => variants
                    .iter()
                    .map(|variant| tagged.pattern(variant, bound.clone()))
                    .collect(),
            };
            covered.extend(variants);
        }
        if Footprint::of(&record).is_pure() && (binds_any || matches!(statement, Stmt::Match(..))) {
            *statement = Stmt::Match(tagged.holder(record), arms);
        }
        Some(())
    }

    fn bind_fields(
        &mut self,
        record: &Expr,
        variants: &[&TaggedVariant],
        body: &mut [Stmt],
    ) -> Vec<(Name, Pattern)> {
        let (inside, mut bound) = (Footprint::of_statements(body), Vec::new());
        let is_moved = Footprint::of_indexes(record)
            .read()
            .iter()
            .any(|index| inside.writes(index));
        let is_untouched = Path::of(record).is_some_and(|path| !inside.writes(&path));
        // The use of a disposed variable is to stay an error.
        let disposes = count(
            body,
            |node| matches!(node, Node::Expr(call) if call.call_of(Entry::Dispose).is_some()),
        ) > 0;
        let shared = variants.iter().take(1).flat_map(|first| &first.fields);
        for &field in shared.filter(|field| {
            !is_moved
                && variants
                    .iter()
                    .all(|variant| variant.fields.contains(field))
        }) {
            let place = record.clone().field(field);
            let is_steady = is_untouched
                || !disposes && self.tagged.is_settled && !self.changed.contains(&field);
            if let (Name::Own(symbol), true) = (field, is_steady)
                && let Some(declared) = self.tagged.field(field)
                && count(
                    body,
                    |node| matches!(node, Node::Expr(expr) if *expr == place),
                ) > 0
            {
                let local =
                    self.frame
                        .add(&self.symbols[symbol], LocalKind::Bound, declared.ty.clone());
                substitute(body, &place, &Expr::Local(local));
                bound.push((field, Pattern::Bind(local)));
            }
        }
        bound
    }
}
