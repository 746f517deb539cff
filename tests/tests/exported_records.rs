//! A record that other Rust can name keeps the form that it was released with.

use pasc2rs::{Options, Shape, Source};
use pasc2rs_tests::{Launch, Runner};

const PASCAL: &str = "
    type
      kind = (full, empty);
      point = record x, y: integer end;
      plain = record case pk: kind of full: (pn: integer); empty: () end;
      named = record case nk: kind of full: (nn: integer); empty: () end;
      summed = record case sk: kind of full: (sum, term: integer); empty: () end;
      indexed = record case ik: kind of full: (at: integer; row: array [1..2] of integer); empty: () end;
      opened = record case ok: kind of full: (spots: array [1..2] of point); empty: () end;
      shown = record case wk: kind of full: (wn: integer); empty: () end;
    const usual = full;

    procedure add(var sum: integer; term: integer); begin sum := sum + term end;
    function isfull(var k: kind): boolean; begin isfull := k = full end;

    procedure fill(var r: plain); begin r.pk := full; r.pn := 1 end;
    procedure fillnamed(var r: named); begin r.nk := usual; r.nn := 1 end;
    procedure total(var r: summed); begin if r.sk = full then add(r.sum, r.term) end;
    procedure mark(var r: indexed); begin if r.ik = full then r.row[r.at] := 1 end;
    procedure move(var r: opened; i: integer);
    begin if r.ok = full then with r.spots[i] do begin x := y + 1; y := x * 2; x := x + y end end;
    function test(var r: shown): boolean; begin test := isfull(r.wk) end;
";

/// It compiles only if `Plain` and `Shown` are enums, and the others are structs.
const CALLER: &str = r#"
    fn main() {
        let mut plain = Plain::Empty;
        fill(&mut plain);
        assert!(matches!(plain, Plain::Full { .. }));
        assert!(!test(&mut Shown::Empty));

        let mut named = Named::default();
        fillnamed(&mut named);
        let mut summed = Summed { sk: Kind::Full, sum: named.nn, term: named.nn };
        total(&mut summed);
        let mut indexed = Indexed { at: summed.sum, ..Indexed::default() };
        mark(&mut indexed);
        let Opened { ok, .. } = Opened::default();
        println!("{} {} {ok:?}", indexed.row[1], indexed.row[2]);
    }
"#;

#[test]
fn callers_see_the_released_forms() {
    for shape in [Shape::Library, Shape::Embedded { key: 1 }] {
        let mut options = Options::default();
        options.shape = shape;
        let translation = pasc2rs::translate(&Source::new("forms.pas", PASCAL), &options).unwrap();
        let runner = Runner::default();
        let host = runner.build(&(translation.rust + CALLER), &[]).unwrap();
        assert_eq!(host.run(Launch::default()).unwrap().stdout, "0 1 Full\n");

        let notes = translation.fallbacks.to_string();
        assert_eq!(notes.matches("it is exported").count(), 4, "{notes}");
    }
}

#[test]
fn a_record_with_a_file_is_not_compared() {
    let unit = "unit Logs; interface
        type Log = record Lines: Text; Blocks: array[1..2] of file; Count: Integer end;
        implementation end.";
    let mut options = Options::default();
    (options.shape, options.dialect) = (Shape::Library, pasc2rs::Dialect::Turbo);
    let translation = pasc2rs::translate(&Source::new("logs.pas", unit), &options).unwrap();
    let caller = r#"fn main() { print!("{}", Log::default().count) }"#;
    let runner = Runner::default();
    let host = runner.build(&(translation.rust + caller), &[]).unwrap();
    assert_eq!(host.run(Launch::default()).unwrap().stdout, "0");
}
