//! What options such as `(*$T-,P-*)` say about run-time checks and the post-mortem dump.

use crate::dialect::Rules;
use crate::source::Span;
use crate::syntax::tree;

pub(crate) struct OptionComments<'a> {
    /// Where each option is set, its letter, and whether it is on.
    switches: &'a [(usize, char, bool)],
    sets_checks: bool,
}

impl<'a> OptionComments<'a> {
    pub fn new(tree: &'a tree::Program, rules: &Rules) -> Self {
        Self {
            switches: &tree.switches,
            sets_checks: rules.has_option_comments,
        }
    }

    /// The stretches of the source in which `T-` turns the run-time checks off.
    pub fn unchecked(&self) -> Vec<Span> {
        let mut checks = self
            .switches
            .iter()
            .filter(|(_, letter, _)| *letter == 'T' && self.sets_checks);
        let mut stretches = Vec::new();
        while let Some(&(start, ..)) = checks.find(|(.., is_on)| !is_on) {
            let end = checks
                .find(|(.., is_on)| *is_on)
                .map_or(usize::MAX, |&(end, ..)| end);
            stretches.push(Span::new(start, end));
        }
        stretches
    }

    /// Whether `P-` keeps the routine with this body out of a post-mortem dump.
    pub fn is_quiet(&self, body: &[tree::Stmt]) -> bool {
        let first = body
            .iter()
            .find(|statement| !matches!(statement.kind, tree::StmtKind::Note(_)));
        let start = first.map_or(usize::MAX, |first| first.span.start);
        let mut dumps = self
            .switches
            .iter()
            .filter(|&&(at, letter, _)| letter == 'P' && at < start);
        dumps.next_back().is_some_and(|&(.., is_on)| !is_on)
    }
}
