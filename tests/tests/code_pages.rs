//! Turbo Pascal in code pages: which one a program gets, and that its codes and text follow it.

use oem_cp::code_table::ENCODING_TABLE_CP_MAP;
use pasc2rs::{Dialect, Encoding, Options, Reading, Shape, Source};
use pasc2rs_tests::{Form, Launch, Runner};
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

static RUNNER: LazyLock<Runner> = LazyLock::new(Runner::default);

/// Has a character beyond ASCII wherever the Rust may spell one.
const RUSSIAN: &str = "
const
  Yes = 'да'; Last = 'я';
  Names: array[1..2] of string[5] = ('Ёж', 'ш');
  Mark: Char = 'Ж';
  Vowels: set of Char = ['а', 'е'];
var s: string; c: Char; row: array['а'..'в'] of Byte; cells: array[1..2] of Char; f: Text; b: file of Byte; n: Byte;
begin
  ReadLn(s);
  WriteLn('Привет, ', s:6, Length(s):2, s = Yes + Last, ' ', Names[1], Names[2], Mark, Pos('а', s));
  for c := 'а' to 'в' do begin row[c] := Ord(c); Write(c, row[c] - Ord('а')) end;
  case s[1] of 'а'..'г': Write(' early'); 'д', Last: Write(' late') else Write(' other') end;
  cells := 'юЮ';
  WriteLn(s[2] in Vowels, s[3] in ['э'..Last], s[3] in [Last], s[1] < 'е', cells);
  Assign(f, 'имя.txt'); Rewrite(f); Write(f, 'Ж', #200, Yes); Close(f);
  Assign(b, 'имя.txt'); Reset(b);
  while not Eof(b) do begin Read(b, n); Write(n, ' ') end;
  WriteLn(Ord(Mark), ' ', Ord(#200), #200)
end.";

fn saved(text: &str, encoding: &str) -> Vec<u8> {
    match encoding.strip_prefix("cp") {
        Some(number) => {
            let table = ENCODING_TABLE_CP_MAP.get(&number.parse().unwrap());
            oem_cp::encode_string_checked(text, table.unwrap()).unwrap()
        }
        None => {
            let encoding = encoding_rs::Encoding::for_label(encoding.as_bytes());
            let (bytes, _, is_lossy) = encoding.unwrap().encode(text);
            assert!(!is_lossy, "{text}");
            bytes.into()
        }
    }
}

fn reading(named: Option<&str>) -> Reading {
    let mut reading = Reading::default();
    reading.encoding = named.map(|name| Encoding::named(name).unwrap());
    reading
}

fn source(text: &str, encoding: &str, named: Option<&str>) -> Source {
    Source::from_file(Path::new("p.pas"), &saved(text, encoding), &reading(named))
}

fn turbo() -> Options {
    let mut options = Form::Kept.options();
    options.dialect = Dialect::Turbo;
    options
}

fn said(source: &Source) -> Vec<String> {
    let diagnostics = pasc2rs::check(source, &turbo());
    Vec::from_iter(diagnostics.iter().map(|it| it.message().to_owned()))
}

fn output(source: &Source, stdin: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let launch = Launch {
        rustc_flags: &["-Dwarnings"],
        stdin: stdin.as_bytes(),
        folder: Some(folder.path()),
        ..Launch::default()
    };
    let outcome = RUNNER.run(source, &turbo(), launch).unwrap();
    assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""));
    outcome.stdout
}

#[test]
fn the_output_is_the_same_in_each_encoding_unless_a_page_is_named() {
    let dos = "134 200 164 160 134 200╚";
    for (encoding, named, codes) in [
        ("utf-8", None, dos),
        ("cp866", None, dos),
        ("windows-1251", None, dos),
        (
            "windows-1251",
            Some("windows-1251"),
            "198 200 228 224 198 200И",
        ),
    ] {
        assert_eq!(
            output(&source(RUSSIAN, encoding, named), "дая\n"),
            format!("Привет,    дая 3TRUE ЁжшЖ2\nа0б1в2 lateTRUETRUETRUETRUEюЮ\n{codes}\n"),
            "in {encoding}"
        );
    }
}

#[test]
fn large_constants_and_kept_tails_follow_the_page() {
    let rows = (0..300).map(|at| format!("(s: 'ёж'#{}; c: 'я'; a: 'да')", 128 + at % 128));
    let text = format!(
        "const Rows: array[0..299] of record s: string; c: Char; a: array[1..2] of Char end = ({});
        var s: string; t: string[5]; i, wrong: Integer;
        procedure First; var s: string; begin s := 'привет'; s := 'да'; s[0] := #6; Write(s) end;
        begin
          for i := 0 to 299 do if Ord(Rows[i].s[3]) <> 128 + i mod 128 then Inc(wrong);
          with Rows[299] do WriteLn(wrong, ' ', Copy(s, 1, 2), c, a, ' ', Ord(s[2]), ' ', Ord(c));
          First;
          s := 'число'; s := 'ч'; t := s; t[0] := #1; WriteLn(' ', t, s[5])
        end.",
        Vec::from_iter(rows).join(",\n")
    );
    for (encoding, codes) in [("cp866", "166 239"), ("windows-1251", "230 255")] {
        let source = source(&text, encoding, Some(encoding));
        let rust = pasc2rs::translate(&source, &turbo()).unwrap().rust;
        assert!(rust.contains("Table::new") && rust.contains(".assign(\"да\")"));
        assert_eq!(output(&source, ""), format!("0 ёжяда {codes}\nдаивет чо\n"));
    }
}

#[test]
fn a_character_of_two_pages_has_the_code_of_the_programs() {
    let text = "const u: Char = 'ü'; t: string[2] = 'üß'; var c: Char;
        begin Read(c); WriteLn('Größe', Ord(u):4, Ord(t[2]):4, c = 'ü', c in ['ü', 'x'], #129 = 'ü') end.";
    assert_eq!(
        output(&source(text, "windows-1252", Some("windows-1252")), "ü"),
        "Größe 252 223TRUETRUEFALSE\n"
    );
    // These are the codes in the files that the release stored.
    assert_eq!(
        output(&source(text, "windows-1252", None), "ü"),
        "Größe 129 225TRUETRUETRUE\n"
    );
}

#[test]
fn a_named_page_shows_data_that_the_source_does_not_spell() {
    let text = "var n: Byte; begin for n := 128 to 130 do Write(Chr(n)) end.";
    for (name, expected) in [("cp437", "Çüé"), ("ibm866", "АБВ")] {
        assert_eq!(output(&source(text, "utf-8", Some(name)), ""), expected);
    }
}

#[test]
fn a_code_that_a_page_leaves_open_is_kept() {
    let text = b"var s: string; begin s := '\xAA\xD2'#255; Write(Ord(s[1]), Ord(s[2]):4, Ord(s[3]):4) end.";
    let source = Source::from_file(Path::new("p.pas"), text, &reading(Some("windows-1253")));
    assert_eq!(output(&source, ""), "170 210 255");
}

#[test]
fn strings_that_fit_no_page_are_bytes() {
    let text = "const Both = 'é' + '日本'; begin WriteLn(Both, Length(Both), Ord(#200)) end.";
    let source = source(text, "utf-8", None);
    assert_eq!(
        said(&source),
        ["the strings fit no one code page, so they are all UTF-8 bytes"]
    );
    assert_eq!(output(&source, ""), "é日本8200\n");
}

#[test]
fn the_page_is_guessed_from_little() {
    for (text, encoding, name) in [
        ("°", "cp437", "DOS code page 437"),
        ("25°C ± 2", "cp437", "DOS code page 437"),
        ("2 π √x", "cp437", "DOS code page 437"),
        ("2 π ≥ 6", "cp437", "DOS code page 437"),
        ("┌┐└┘─│", "cp437", "DOS code page 437"),
        ("╔╗╚╝═║", "cp437", "DOS code page 437"),
        ("╔═══╡Menu╞═══╗", "cp437", "DOS code page 437"),
        ("│Name│Age│", "cp437", "DOS code page 437"),
        ("Größe für café", "cp437", "DOS code page 437"),
        ("Größe für café", "windows-1252", "Windows-1252"),
        ("25°C, año", "windows-1252", "Windows-1252"),
        ("Informação não é válida", "cp850", "DOS code page 850"),
        ("Podaj wartość błędu", "cp852", "DOS code page 852"),
        ("Podaj wartość większą niż", "windows-1250", "Windows-1250"),
        ("Введите число", "cp866", "DOS code page 866"),
        ("╔══ МЕНЮ ══╗", "cp866", "DOS code page 866"),
        ("Введите число", "windows-1251", "Windows-1251"),
        ("ОШИБКА", "windows-1251", "Windows-1251"),
        ("Введите первое число", "koi8-r", "KOI8-R"),
    ] {
        let program = format!("begin Write('{text}') end.");
        assert_eq!(
            said(&source(&program, encoding, None)),
            [format!("this string was read as {name}")],
            "{text} in {encoding}"
        );
    }
}

#[test]
fn rare_signs_in_words_are_not_taken_for_a_frame() {
    let source = source("begin Write('Hawaiʻi, donʼt') end.", "utf-8", None);
    assert_eq!(output(&source, ""), "Hawaiʻi, donʼt");
}

#[test]
fn comments_alone_choose_no_page() {
    let text = "{ Größe für café } begin Write(#201) end.";
    let rust = |encoding| pasc2rs::translate(&source(text, encoding, None), &turbo());
    assert_eq!(
        rust("windows-1252").unwrap().rust,
        rust("utf-8").unwrap().rust
    );
}

#[test]
fn all_files_of_a_program_have_one_page() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name, text, encoding| {
        fs::write(folder.path().join(name), saved(text, encoding)).unwrap();
        Source::read(folder.path().join("p.pas"), &Reading::default())
    };
    let unit = "unit U; interface const Ask = 'Введите число'; implementation end.";
    write("u.pas", unit, "cp866").unwrap_err();
    // Alone, this byte would be an `á`.
    let source = write("p.pas", "uses U; begin Write(Ask, 'а') end.", "cp866").unwrap();
    assert_eq!(said(&source), ["this string was read as DOS code page 866"]);
    assert_eq!(output(&source, ""), "Введите числоа");

    let source = write("p.pas", "uses U; begin Write(Ask, 'é') end.", "utf-8").unwrap();
    let error = "'é' is not in DOS code page 866, which this program uses";
    assert!(said(&source).iter().any(|it| it == error));
}

#[test]
fn a_library_needs_no_call_before_its_routines() {
    let text = "unit Words; interface
        const CodePage = 1;
        function Greeting: string; function Next(c: Char): Char;
        implementation
        function Greeting: string; begin Greeting := 'Привет' end;
        function Next(c: Char): Char; begin Next := Succ(c) end;
        end.";
    for (shape, call) in [
        (Shape::Library, "next(CODE_PAGE.ch('ж'))"),
        (Shape::Embedded { key: 1 }, "next('ж')"),
    ] {
        let mut options = turbo();
        options.shape = shape;
        let translation = pasc2rs::translate(&source(text, "utf-8", None), &options).unwrap();
        let main = format!("fn main() {{ print!(\"{{}}{{}}\", greeting(), {call}); }}");
        let executable = RUNNER.build(&(translation.rust + &main), &[]).unwrap();
        assert_eq!(executable.run(Launch::default()).unwrap().stdout, "Приветз");
    }
}
