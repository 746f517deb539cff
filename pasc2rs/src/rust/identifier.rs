//! Pascal names as Rust spells them.

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};

const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "crate",
    "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl",
    "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref",
    "return", "self", "Self", "static", "struct", "super", "trait", "true", "try", "type",
    "typeof", "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// Clippy takes these for names that someone forgot to choose.
const PLACEHOLDERS: &[&str] = &["foo", "baz", "quux"];

/// What `use pascal_rt::prelude::*` brings in.
pub(crate) const PRELUDE: &[&str] = &[
    "Int",
    "Subrange",
    "Array",
    "Str",
    "Set",
    "Ranges",
    "Ptr",
    "Heap",
    "Frame",
    "Frames",
    "Overlay",
    "File",
    "Text",
    "Ordinal",
    "Conformant",
    "int",
    "real",
    "narrow",
    "ord",
    "chr",
    "sqr",
    "sqrt",
    "ln",
    "round",
    "trunc",
    "nonzero",
    "upto",
    "downto",
    "no_case",
    "no_variant",
    "halt",
    "field",
    "fixed",
    "floating",
    "boolean",
];

/// The same for `pascal_rt::turbo::prelude`, with the methods of its traits.
pub(crate) const TURBO_PRELUDE: &str = "PI Array OpenArray Char File Text UntypedFile Bytes BytesMut Comp Double Extended Layout \
    Overlay Real SetOf Single MarkedHeap Memory Link WordBool LongBool Ordinal OrOverflow Pointer Set Chars Str Frame Frames Heap Ptr \
    at ch chr up_case run_error ch_dir file_mode get_dir in_out_res input io_result mk_dir output quietly rm_dir \
    set_file_mode set_in_out_res use_utf8 field fixed fixed_87 floating floating_87 div hi lo odd rem shl shr swap \
    fill_char move_bytes move_within mark abs exp frac int ln nonzero round round_87 single sqr sqrt trunc downto narrow ord pred \
    succ upto within mem_avail clear_error_addr exit_code halt has_error_addr param_count param_str program \
    program_with_exit set_exit_code rand_seed random random_real randomize set_rand_seed copy length pos val boolean \
    no_variant cast load store view view_mut high or_overflow";

/// What that prelude has gained since a release. A program keeps these names for its own items,
/// which Rust callers may know by them.
pub(crate) const UNRESERVED: [&str; 1] = ["finite"];

fn usable(name: String, filler: &str) -> String {
    if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
        format!("{filler}{name}")
    } else if KEYWORDS.contains(&&name[..]) || PLACEHOLDERS.contains(&&name[..]) {
        format!("{name}_")
    } else {
        name
    }
}

pub(crate) fn snake(name: &str) -> String {
    usable(name.to_snake_case(), "x")
}

pub(crate) fn shouty(name: &str) -> String {
    usable(name.to_shouty_snake_case(), "X")
}

pub(crate) fn camel(name: &str) -> String {
    usable(name.to_upper_camel_case(), "X")
}

/// `name`, then `name2`, `name3` and so on.
pub(crate) fn numbered(name: &str) -> impl Iterator<Item = String> + use<> {
    let name = name.to_owned();
    let is_lower = name.contains(|c: char| c.is_ascii_lowercase());
    let is_camel = is_lower && name.starts_with(|c: char| c.is_ascii_uppercase());
    let needs_gap = !is_camel && name.ends_with(|c: char| c.is_ascii_digit());
    let gap = if needs_gap { "_" } else { "" };
    (1..).map(move |number| match number {
        1 => name.clone(),
        _ => format!("{name}{gap}{number}"),
    })
}

pub(crate) fn plural(name: &str) -> String {
    let name = name.trim_end_matches('_');
    let plural = match name.as_bytes() {
        [.., b's' | b'x' | b'z'] | [.., b'c' | b's', b'h'] => format!("{name}es"),
        [.., before, b'y'] if !b"aeiou".contains(before) => {
            format!("{}ies", &name[..name.len() - 1])
        }
        _ => format!("{name}s"),
    };
    usable(plural, "x")
}
