//! Names the dialect of a program that is in none of ours.
//!
//! A mark counts only where there is an error, so a program's own names never pass for one.

use crate::diagnostic::Diagnostics;
use crate::source::Span;
use crate::source::directives::{OBJECT_PASCAL, Symbol, symbols};
use std::collections::HashSet;

/// A dialect shows in far fewer symbols than this.
const MOST_SUSPECTS: usize = 20_000;

struct Foreign {
    language: &'static str,
    /// What only it predefines, with blanks between.
    names: &'static str,
    /// Runs of symbols that only it allows. `A` is any name, `9` any number and `'` any string.
    phrases: &'static [&'static str],
}

#[rustfmt::skip]
const DIALECTS: &[Foreign] = &[
    Foreign {
        language: "VAX Pascal",
        names: "uand uor uxor unot uint quadruple findk resetk establish",
        phrases: &[
            "[ inherit (", "[ environment", "[ global ]", "[ external ]", "[ external (", "[ asynchronous",
            "[ volatile ]", "[ unsafe ]", "[ ident (", "varying [", "% include", "% ref", "% immed",
            "% descr", "% stdescr", "history : =", "file_name : =", "lib $", "sys $", "str $", "smg $",
        ],
    },
    Foreign {
        language: "HP Pascal",
        names: "strappend strrpt strltrim strrtrim setstrlen strmax strwrite strread escapecode lastpos",
        phrases: &[
            "$ standard_level", "$ sysprog", "$ ucsd", "$ modcal", "$ search", "$ include '", "$ uslinit",
            "$ partial_eval", "$ range", "$ debug", "anyvar A", "; intrinsic ;", "recover begin",
        ],
    },
    Foreign {
        language: "UCSD Pascal",
        names: "interactive unitread unitwrite unitclear unitbusy moveleft moveright pwroften applestuff \
            turtlegraphics transcend screenops",
        phrases: &[
            "segment procedure", "segment function", "exit ( program )", ", lock )", ", purge )",
            ", crunch )", ": integer [ 9 ]", "= integer [ 9 ]", "intrinsic code",
        ],
    },
    Foreign {
        language: "Stanford Pascal",
        names: "memcpy memset ptradd ptrdiff ptrcast ptr2int anyptr voidptr allocx",
        phrases: &[
            "/ *", "array ( /", ": - >", "= - >", "local procedure", "local function", "static A :", ": char ( 9 )",
        ],
    },
    Foreign {
        language: "Extended Pascal",
        names: "bindingtype timestamp gettimestamp maxreal minreal epsreal maxchar writestr readstr \
            seekread seekwrite cmplx",
        phrases: &[
            ": string ( A )", ": string ( 9 )", "= string ( A )", "= string ( 9 )", "and_then", "or_else",
            "A value 9", "A value '", "A value [", "A value A ;", ") value", "protected var", "bindable A",
            "import A ;", "import A only", "import A qualified", "module A interface", "module A ;",
            "export A = (", "to begin do", "to end do", ": type of", "A pow A", "A pow 9", "A * * 9", "9 * * 9",
            "A * * A", "type A ( A :", "9 # A", "9 # 9",
        ],
    },
    Foreign {
        language: OBJECT_PASCAL,
        names: "result int64 qword cardinal longword smallint dword ansistring widestring unicodestring \
            shortstring setlength inttostr strtoint tobject sysutils classes",
        phrases: &["/ /", "= class", "A + =", "for A in", "= array of", "; overload ;", "raise A .", "( out A :"],
    },
];

fn matches(wanted: &str, symbol: &Symbol) -> bool {
    match wanted {
        "A" => symbol.text.starts_with(char::is_alphabetic),
        "9" => symbol.text.starts_with(|c: char| c.is_ascii_digit()),
        "'" => symbol.text.starts_with('\''),
        _ => symbol.text.eq_ignore_ascii_case(wanted),
    }
}

impl Foreign {
    /// The mark that some symbols start with.
    fn mark(&self, symbols: &[Symbol], is_unknown: bool) -> Option<Span> {
        let names = self.names.split(' ').filter(|_| is_unknown);
        names
            .chain(self.phrases.iter().copied())
            .find_map(|phrase| {
                let run = symbols.get(..phrase.split(' ').count())?;
                let is_there = phrase
                    .split(' ')
                    .zip(run)
                    .all(|(wanted, symbol)| matches(wanted, symbol));
                is_there.then(|| run[0].span.to(run[run.len() - 1].span))
            })
    }
}

/// Adds an error that names the dialect with the most marks, and says whether there is one.
pub(crate) fn name_foreign_dialect(diagnostics: &mut Diagnostics) -> bool {
    let source = diagnostics.source().clone();
    let errors = || diagnostics.iter().filter(|said| said.is_error());
    if diagnostics.is_past_limit()
        || errors().any(|error| {
            DIALECTS
                .iter()
                .any(|it| error.message().contains(it.language))
        })
    {
        return true;
    }
    let lines: HashSet<usize> = errors().map(|error| source.line(error.span())).collect();
    let unknown = errors().filter(|error| error.is_about_unknown_name());
    let unknown: HashSet<Span> = unknown.map(|error| error.span()).collect();
    let suspects: Vec<Symbol> = symbols(source.text())
        .filter(|symbol| symbol.comment.is_none() && lines.contains(&source.line(symbol.span)))
        .take(MOST_SUSPECTS)
        .collect();
    let found = DIALECTS.iter().rev().filter_map(|dialect| {
        let mut marks = (0..suspects.len())
            .filter_map(|at| dialect.mark(&suspects[at..], unknown.contains(&suspects[at].span)));
        Some((marks.next()?, marks.count(), dialect.language))
    });
    let Some((first, _, language)) = found.max_by_key(|&(_, count, _)| count) else {
        return false;
    };
    diagnostics.drop_dialect_hints();
    diagnostics
        .error(
            None,
            first,
            format!("this looks like {language}, which is not converted"),
        )
        .help("the dialects that are converted are classic, cdc, iso and turbo");
    true
}
