//! Which dialect a program is taken for when none is named, and what is said about it.

use pasc2rs::{Dialect, Options, Source};

const TURBO: &str = "taken for Turbo Pascal, where an `Integer` has 16 bits";

/// Each message, after its severity.
fn messages(name: &str, text: &str, dialect: Option<Dialect>) -> Vec<String> {
    let mut options = Options::default();
    options.tries_turbo = dialect.is_none();
    options.dialect = dialect.unwrap_or(Dialect::Classic);
    let all = pasc2rs::check(&Source::new(name, text), &options);
    Vec::from_iter(
        all.iter()
            .map(|said| format!("{}: {}", said.severity_name(), said.message())),
    )
}

#[track_caller]
fn assert_only(said: &[String], severity: &str, part: &str) {
    assert!(
        matches!(said, [one] if one.starts_with(severity) && one.contains(part)),
        "{said:?}"
    );
}

fn guessed(text: &str) -> Vec<String> {
    messages("p.pas", text, None)
}

#[test]
fn what_classic_would_misread_is_turbo_pascal() {
    for text in [
        "var i: integer; begin for i := 1 to 3 do begin writeln(i); break end end.",
        "begin repeat if eof then break; readln until false end.",
        "begin {$IFDEF DEBUG} writeln {$ENDIF} end.",
        "begin (*$ifndef debug*) writeln (*$endif*) end.",
        "{$mode tp} begin writeln(maxint) end.",
        "var n: integer; begin n := 1; inc(n); writeln(n) end.",
    ] {
        assert_only(&guessed(text), "note", TURBO);
    }
}

#[test]
fn what_classic_reads_rightly_stays_classic() {
    for text in [
        "begin write('>'); break end.",
        "begin while not eof do begin break(output); readln end end.",
        "{$R+,I-} begin writeln end.",
        "begin writeln('{$IFDEF X}') end.",
        "begin writeln end. {$I notes}",
        "begin write_ln(max_int) end.",
    ] {
        assert_eq!(guessed(text), [""; 0], "{text}");
    }
}

#[test]
fn the_mode_of_the_standard_is_iso() {
    let said = guessed("{$mode iso} program p(output); begin writeln(-1 mod 2) end.");
    assert_only(
        &said,
        "note",
        "taken for ISO 7185, where an `Integer` has 60 bits",
    );
}

#[test]
fn a_named_dialect_warns_of_what_it_ignores() {
    for (text, warning) in [
        ("begin while true do break end.", "does not leave the loop"),
        ("begin {$IFDEF X} writeln {$ENDIF} end.", "only a comment"),
        ("begin {$Ibody} end.", "only a comment"),
        (
            "begin { one *) writeln; { two } end.",
            "does not end a comment",
        ),
    ] {
        assert_only(
            &messages("p.pas", text, Some(Dialect::Classic)),
            "warning",
            warning,
        );
    }
}

#[test]
fn damage_is_no_evidence() {
    assert_only(
        &guessed("begin \u{1} writeln(maxint) end."),
        "error",
        "is not a symbol of Pascal",
    );
}

#[test]
fn object_pascal_is_refused_even_where_it_would_pass() {
    let plain = "begin writeln(maxint) end.";
    for (name, start, dialect) in [
        ("p.pas", "{$mode delphi}", None),
        ("p.pas", "{$MODE ObjFPC}", Some(Dialect::Turbo)),
        ("p.dpr", "", None),
        ("P.PP", "", None),
        ("p.lpr", "", None),
    ] {
        assert_only(
            &messages(name, &format!("{start} {plain}"), dialect),
            "error",
            "Object Pascal",
        );
    }
    assert_eq!(messages("p.pp", plain, Some(Dialect::Turbo)), [""; 0]);
}

#[test]
fn a_dialect_that_is_not_converted_is_named() {
    for (text, language) in [
        ("[inherit('sys')] program p; begin end.", "VAX Pascal"),
        ("$standard_level 'hp'$ program p; begin end.", "HP Pascal"),
        (
            "program p; var keys: interactive; begin end.",
            "UCSD Pascal",
        ),
        (
            "program p; var n: integer value 3; begin end.",
            "Extended Pascal",
        ),
        ("program p; /* a note */ begin end.", "Stanford Pascal"),
        ("program p; type t = class end; begin end.", "Object Pascal"),
    ] {
        let said = guessed(text);
        let named = Vec::from_iter(
            said.iter()
                .filter(|it| it.contains("is not converted"))
                .cloned(),
        );
        assert_only(&named, "error", language);
    }
}

#[test]
fn a_program_that_fits_neither_gets_the_errors_of_the_nearer() {
    let said = guessed(
        "var b: byte; procedure p(a: array [m..n: integer] of real); begin end; begin end.",
    );
    assert!(
        said.iter().any(|it| it.contains("no conformant array")),
        "{said:?}"
    );
}

#[test]
fn a_name_of_the_program_names_no_dialect() {
    let said = guessed("var interactive: boolean; begin interactive := 1 end.");
    assert_only(&said, "error", "found `integer`");
}
