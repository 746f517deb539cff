//! Typed constants of many values keep them all, and give short Rust beside a table.

use pasc2rs::{Dialect, Source};
use pasc2rs_tests::{Form, Launch, Runner};

fn list(count: usize, value: impl Fn(usize) -> String) -> String {
    format!("({})", Vec::from_iter((0..count).map(value)).join(",\n"))
}

/// What the program writes, which must be the same in every form.
fn output(pascal: &str) -> String {
    let (runner, source) = (Runner::default(), Source::new("p.pas", pascal));
    let outputs = [Form::Kept, Form::BottomRungs].map(|form| {
        let mut options = form.options();
        options.dialect = Dialect::Turbo;
        let rust = pasc2rs::translate(&source, &options).unwrap().rust;
        assert!(
            rust.matches(';').count() < 100,
            "values are assigned one by one"
        );
        let launch = Launch {
            rustc_flags: if form == Form::Kept {
                &[]
            } else {
                &["--cap-lints=allow"]
            },
            ..Launch::default()
        };
        runner.run(&source, &options, launch).unwrap().stdout
    });
    assert_eq!(outputs[0], outputs[1]);
    outputs[0].trim_end().to_owned()
}

#[test]
fn rows_of_numbers_keep_their_order() {
    let value = |at: usize| (at * 7919 % 65_536) as i64 - 32_768;
    let rows = list(30, |row| {
        list(400, |column| value(row * 400 + column).to_string())
    });
    let pascal = format!(
        "{{$R+}} const grid: array[-9..20, 1..400] of Integer = {rows};
        var i, j: Integer; sum: LongInt;
        begin
          sum := 0;
          for i := -9 to 20 do for j := 1 to 400 do sum := (sum * 3 + grid[i, j]) mod 1000003;
          WriteLn(sum)
        end."
    );
    let sum = (0..12_000).fold(0, |sum, at| (sum * 3 + value(at)) % 1_000_003);
    assert_eq!(output(&pascal), sum.to_string());
}

#[test]
fn records_keep_fields_of_every_kind() {
    let items = list(600, |at| {
        match at {
        7 => "(name: 'short')".to_owned(),
        599 => "(name: 'it''s, \"last\"\\'#10'.'; weight: -1 / 8; hue: blue; mark: #0; odd: True; code: ('x', 'y'); next: @target; marks: [1, 3])".to_owned(),
        _ => format!("(name: 'n{at}'; weight: {at}.5; hue: green; mark: #39; odd: {at} mod 2 = 1; code: 'ab'; next: nil)"),
    }
    });
    let pascal = format!(
        "type Colour = (red, green, blue);
          Item = record
            name: string[20]; weight: Single; hue: Colour; mark: Char; odd: Boolean;
            code: array[1..2] of Char; next: ^Integer; marks: set of 0..7
          end;
        var target, i: Integer;
        procedure Show(at: Integer);
        const items: array[0..599] of Item = {items};
        begin
          with items[at] do
            WriteLn(name, weight:7:3, Ord(hue):2, Ord(mark):3, odd:6, Ord(code[2]):4, next = @target:6, 3 in marks:6)
        end;
        begin for i := 7 to 9 do Show(i); Show(599) end."
    );
    let expected = "short  0.000 0  0 FALSE   0 FALSE FALSE
n8  8.500 1 39 FALSE  98 FALSE FALSE
n9  9.500 1 39  TRUE  98 FALSE FALSE
it's, \"last\"\\
. -0.125 2  0  TRUE 121  TRUE  TRUE";
    assert_eq!(output(&pascal), expected);
}
