//! Conformant array parameters, and Turbo Pascal's open arrays.

use pascal_macro::{include_pascal, pascal};
use pascal_rt::{Plain, catch, int};

pascal! {
    type color = (red, green, blue);
         digit = 0..9;
         years = array [1971..1973] of integer;
         board = array [-1..0, 5..7] of real;
         name = packed array [1..3] of char;
         point = record x, y: integer end;

    function first(var a: array [lo..hi: integer] of integer): integer; begin first := lo end;
    procedure scale(var a: array [lo..hi: integer] of integer; k: integer);
    var i: integer;
    begin for i := lo to hi do a[i] := k * a[i] end;
    procedure add(var a, b: array [lo..hi: integer] of real);
    var i: integer;
    begin for i := lo to hi do a[i] := a[i] + b[i] end;
    procedure number(var m: array [r1..r2: integer; c1..c2: integer] of real);
    var r, c: integer;
    begin for r := r1 to r2 do for c := c1 to c2 do m[r, c] := 10 * r + c end;
    procedure shout(var s: packed array [lo..hi: integer] of char); begin s[hi] := '!' end;
    procedure initials(var page: array [top..bottom: integer] of packed array [lo..hi: integer] of char);
    begin page[top, lo] := page[bottom, lo] end;
    function last(var a: array [lo..hi: color] of digit): color; begin a[lo] := 9; last := hi end;
    function slot(var a: array [lo..hi: digit] of Boolean): integer; begin a[lo] := true; slot := hi end;
    procedure move(var ps: array [lo..hi: integer] of point; var ns: array [l..h: integer] of name);
    begin ps[hi].x := ps[lo].y; ns[l] := "Ada" end;
    function through(procedure p(var a: array [l..h: integer] of integer)): integer;
    var y: years;
    begin y[1973] := 1; p(y); through := y[1973] end;
}

#[test]
fn a_var_array_takes_any_length() {
    let (mut array, mut list) = ([1, 2, 3], vec![1, 2, 3, 4]);
    scale(&mut array, 2);
    scale(&mut list, 3);
    scale(&mut list[2..], 10);
    scale(&mut Vec::<i64>::new(), 2);
    assert_eq!((array, list), ([2, 4, 6], vec![3, 6, 90, 120]));
}

#[test]
fn pascals_own_array_keeps_its_bounds() {
    let mut years = Years::from_plain([1, 2, 3]);
    scale(&mut years, 2);
    assert_eq!((first(&mut years), years.to_plain()), (1971, [2, 4, 6]));
}

#[test]
fn rusts_array_starts_at_one_or_at_the_first_value_of_the_index() {
    let (mut digits, mut flags) = ([1, 2], [false; 10]);
    assert_eq!(first(&mut [7]), 1);
    assert_eq!((last(&mut digits), digits), (Color::Green, [9, 2]));
    assert_eq!((slot(&mut flags), flags[0]), (9, true));
}

#[test]
fn several_dimensions_take_rows_of_any_kind() {
    let (mut fixed, mut grown, mut own) = ([[0.0; 2]; 2], vec![vec![0.0; 3]], Board::default());
    number(&mut fixed);
    number(&mut grown);
    number(&mut own);
    assert_eq!(fixed, [[11.0, 12.0], [21.0, 22.0]]);
    assert_eq!(grown, [[11.0, 12.0, 13.0]]);
    assert_eq!(own.to_plain(), [[-5.0, -4.0, -3.0], [5.0, 6.0, 7.0]]);
}

#[test]
fn packed_characters_take_strings() {
    let (mut text, mut own) = ("größe".to_owned(), Name::from("Ada"));
    let mut page = ["ab", "cd"].map(String::from);
    shout(&mut text);
    shout(&mut own);
    initials(&mut page);
    assert_eq!([text, own.to_string()], ["größ!", "Ad!"]);
    assert_eq!(page, ["cb", "cd"]);
}

#[test]
fn components_may_be_records_and_strings() {
    let mut points = vec![
        Point {
            x: int(1),
            y: int(2)
        };
        2
    ];
    let mut names = vec![String::new()];
    move_(&mut points, &mut names);
    assert_eq!((points[1].x.get(), &names[0][..]), (2, "Ada"));
}

#[test]
fn what_does_not_conform_is_refused() {
    fn refusal<T>(call: impl FnOnce() -> T) -> String {
        let error = catch(call).err().unwrap();
        assert_eq!(error.location().unwrap().file(), file!());
        error.message().to_owned()
    }
    assert_eq!(
        refusal(|| slot(&mut [false; 11])),
        "the bounds 0..10 are outside 0..9"
    );
    assert_eq!(
        refusal(|| last(&mut [0_i64; 0])),
        "the bounds 0..-1 are outside 0..2"
    );
    assert_eq!(refusal(|| last(&mut [10])), "the value 10 is outside 0..9");
    assert_eq!(
        refusal(|| add(&mut [1.0], &mut [1.0, 2.0])),
        "the bounds 1..2 should be 1..1"
    );
    let mut ragged = [vec![0.0; 2], vec![0.0; 3]];
    assert_eq!(
        refusal(|| number(&mut ragged)),
        "the bounds 1..3 should be 1..2"
    );

    let mut sums = [1.0, 2.0];
    add(&mut sums, &mut vec![0.5; 2]);
    assert_eq!(sums, [1.5, 2.5]);
}

#[test]
fn a_closure_and_an_extern_get_the_array_with_its_bounds() {
    assert_eq!(through(|a| a[1973] = a.low()), 1971);

    fn reverse(a: &mut dyn pascal_rt::Conformant<f64>) {
        a.swap(a.low(), a.high());
    }
    pascal! {
        procedure reverse(var a: array [lo..hi: integer] of real); extern;
        procedure turn(var a: array [lo..hi: integer] of real); begin reverse(a) end;
    }
    let mut pair = [1.0, 2.0];
    turn(&mut pair);
    assert_eq!(pair, [2.0, 1.0]);
}

#[test]
fn the_pascal_may_also_pass_a_global_that_it_uses() {
    pascal! {
        type vec = array [1..2] of integer;
        var own: array [1..1] of vec;
        procedure bump(var m: array [a..b: integer; c..d: integer] of integer);
        begin own[1, 1] := own[1, 1] + 1; m[b, d] := m[b, d] + own[1, 1] + a end;
        procedure again; begin bump(own) end;
    }
    let (mut state, mut rows) = (State::new(), [[0, 0, 0], [0, 0, 10]]);
    state.again();
    state.bump(&mut rows);
    assert_eq!(rows, [[0, 0, 0], [0, 0, 13]]);
}

#[test]
fn a_value_array_takes_any_length_and_is_never_changed() {
    pascal! {
        var own: array [1..2] of integer;
        function sum(a: array [lo..hi: integer] of integer): integer;
        var i: integer;
        begin for i := lo + 1 to hi do a[lo] := a[lo] + a[i]; sum := a[lo] end;
        function size(s: packed array [lo..hi: integer] of char): integer; begin size := hi end;
        function corner(m: array [a..b: integer; c..d: integer] of real): real;
        begin m[a, c] := m[b, d]; corner := m[a, c] end;
        function again: integer; begin own[2] := 5; again := sum(own) + own[1] end;
    }
    let (mut state, list) = (State::new(), vec![1, 2, 3]);
    assert_eq!([state.sum(&list), state.sum(&list[1..])], [6, 5]);
    assert_eq!(
        [state.sum([4]), state.size("four"), state.again()],
        [4, 4, 5]
    );
    assert_eq!(state.corner([[1.0, 2.0], [3.0, 4.0]]), 4.0);

    let greatest = pascal! {
        function (list: array [lo..hi: integer] of integer): integer;
        begin list[lo] := list[hi]; result := list[lo] end
    };
    assert_eq!((greatest, list), (3, vec![1, 2, 3]));
}

#[test]
fn an_array_of_files_is_lent_as_it_is() {
    pascal! {
        type pair = array [3..4] of text;
        function open(var fs: array [lo..hi: integer] of text): integer;
        begin rewrite(fs[hi]); write(fs[hi], hi); reset(fs[hi]); open := lo end;
        function back(var fs: pair): integer; var n: integer; begin read(fs[4], n); back := n end;
    }
    let mut files = Pair::default();
    assert_eq!([open(&mut files), back(&mut files)], [3, 4]);
}

#[test]
fn an_open_array_that_is_a_value_is_not_changed() {
    pascal! {
        dialect = "turbo",
        function Spent(a: array of Integer): Integer; begin Inc(a[0], a[1]); Spent := a[0] end;
    }
    let mut list = [1, 2];
    assert_eq!((spent(&mut list), list), (3, [1, 2]));
}

#[test]
fn a_routine_in_place_takes_a_slice() {
    let mut list = vec![1, 2, 3];
    let tail = &mut list[1..];
    pascal! { procedure (var tail: array [lo..hi: integer] of integer); begin tail[hi] := hi end };
    assert_eq!(list, [1, 2, 2]);
}

#[test]
fn a_file_may_be_in_the_standards_dialect() {
    include_pascal!(dialect = "iso", "tests/pascal/sorting.pas");
    let mut numbers = vec![3, 1, 2];
    sort(&mut numbers);
    assert_eq!(numbers, [1, 2, 3]);
}

#[test]
fn an_open_array_is_a_slice() {
    pascal! {
        dialect = "turbo",
        var own: array[1..2] of Integer;
        procedure Bump(var a: array of Integer); begin Inc(own[1]); Inc(a[High(a)], own[1]) end;
        procedure Again; begin Bump(own) end;
        function Longest(const words: array of string): Byte; begin Longest := Length(words[High(words)]) end;
    }
    let (mut state, mut list) = (State::new(), vec![0, 0, 10]);
    state.again();
    state.bump(&mut list);
    assert_eq!(list, [0, 0, 12]);
    assert_eq!(state.longest(&mut ["a".into(), "four".into()]), 4);
}
