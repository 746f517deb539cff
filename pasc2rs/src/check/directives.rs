//! Gives switches such as `{$R+}` their meaning.

use crate::model::Directives;
use crate::syntax::tree;

/// Each byte at which the directives change, with what they are from there on.
pub(super) fn changes(tree: &tree::Program) -> Vec<(usize, Directives)> {
    let switches = tree
        .switches
        .iter()
        .map(|&(at, letter, is_on)| (at + 1, Some((letter, is_on))));
    // What follows a unit starts with the defaults.
    let resets = tree.units.iter().map(|unit| (unit.span.end, None));
    let mut events: Vec<_> = switches.chain(resets).collect();
    events.sort_by_key(|&(start, _)| start);
    let mut now = Directives::default();
    let changes = events.into_iter().map(|(start, switch)| {
        match switch {
            Some(('B', is_on)) => now.evaluates_both = is_on,
            Some(('I', is_on)) => now.checks_files = is_on,
            Some(('N', is_on)) => now.coprocessor = Some(is_on),
            Some(('P', is_on)) => now.opens_strings = is_on,
            Some(('Q', is_on)) => now.checks_overflow = is_on,
            Some(('R', is_on)) => now.checks_ranges = is_on,
            Some(_) => {}
            None => now = Directives::default(),
        }
        (start, now)
    });
    changes.collect()
}
