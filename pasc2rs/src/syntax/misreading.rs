//! Finds the comments that another compiler would not have taken for mere comments.

use crate::diagnostic::Diagnostics;
use crate::source::Span;
use crate::source::directives::{Directive, Symbol, symbols};

/// The directives of a text up to its `end.`, each with how many conditions are open around it,
/// and None for each symbol of Pascal.
pub(crate) fn directives<'a>(
    text: &'a str,
) -> impl Iterator<Item = (Span, Option<Directive<'a>>, usize)> {
    let has_any = text.contains("{$") || text.contains("(*$");
    let (mut depth, mut previous) = (0_usize, "");
    let is_pascal = move |symbol: &Symbol<'a>| {
        let has_ended = previous.eq_ignore_ascii_case("end") && symbol.text == ".";
        previous = symbol.text;
        has_any && !has_ended
    };
    symbols(text)
        .take_while(is_pascal)
        .filter_map(move |symbol| {
            let around = depth;
            let directive = match symbol.comment {
                Some(comment) => Some(Directive::of(comment)?),
                None => None,
            };
            match directive {
                Some(Directive::EndIf) => depth = depth.saturating_sub(1),
                Some(directive) if directive.opens_condition() => depth += 1,
                _ => {}
            }
            Some((symbol.span, directive, around))
        })
}

/// The first directive that decides which Pascal there is: an include, or a condition around code.
pub(crate) fn first_choice(text: &str) -> Option<Span> {
    let mut outermost = None;
    directives(text).find_map(|(span, directive, depth)| match directive {
        Some(Directive::Include(_)) => Some(span),
        Some(directive) if directive.opens_condition() && depth == 0 => {
            outermost = Some(span);
            None
        }
        None if depth > 0 => outermost,
        _ => None,
    })
}

/// For a dialect that follows no directives.
pub(super) fn warn_of_directives(text: &str, diagnostics: &mut Diagnostics) {
    if let Some(span) = first_choice(text) {
        diagnostics
            .doubt(span, "in this dialect a directive is only a comment: it includes nothing, and leaves nothing out")
            .help("`--dialect turbo` follows it");
    }
}

/// Where a comment would have ended if either bracket closed it, if code follows there.
pub(super) fn early_end(inside: &str, opener: &str) -> Option<(usize, &'static str)> {
    let (other_opener, other_closer) = if opener == "{" {
        ("(*", "*)")
    } else {
        ("{", "}")
    };
    let (before, after) = inside.split_once(other_closer)?;
    let has_code = [";", ":=", "{", "(*"]
        .iter()
        .any(|sign| after.contains(sign));
    (has_code && !before.contains(other_opener)).then_some((before.len(), other_closer))
}
