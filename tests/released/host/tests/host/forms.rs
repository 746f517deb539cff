//! The forms of `pascal!`.

use pascal_macro::pascal;
use pascal_rt::Error;

#[test]
fn declarations_without_variables_are_functions() {
    pascal! {
        function gcd(m, n: integer): integer;
        begin if n = 0 then gcd := m else gcd := gcd(n, m mod n) end;
    }
    pascal!(
        dialect = "iso",
        r"function IsDot(c: char): Boolean; { it's } begin IsDot := c = '.' end;"
    );
    let gcd: fn(i64, i64) -> i64 = gcd;
    let is_dot: fn(char) -> bool = is_dot;
    assert_eq!((gcd(12, 18), is_dot('.')), (6, true));
}

#[test]
fn a_program_is_a_module() {
    pascal! { program double(input, output); var n: integer; begin read(n); writeln("twice ", 2 * n:1) end. }
    pascal! { dialect = "cdc", program idle(output); begin halt end. }
    pascal! { dialect = "turbo", program Stops; begin WriteLn("so far"); Halt(3) end. }
    let run_with: fn(&str) -> Result<String, Error> = double::run_with;
    let run: fn() -> Result<(), Error> = idle::run;
    assert_eq!(run_with("21").unwrap(), "twice 42\n");
    assert!(run_with("x").is_err() && run().is_ok());
    assert_eq!(stops::run_with("").unwrap(), "so far\n");
}

#[test]
fn a_routine_without_a_name_runs_in_place() {
    let (n, mut total) = (4, 0);
    pascal! { procedure (n: integer; var total: integer); begin total := total + sqr(n) end };
    let mean = pascal! { function (total, n: integer): real; begin result := total / n end };
    assert_eq!((total, mean), (16, 4.0));
}

#[test]
fn extern_calls_the_function_in_scope() {
    fn split(x: f64, whole: &mut i64, sign: &mut char) -> bool {
        (*whole, *sign) = (x.abs() as i64, if x < 0.0 { '-' } else { '+' });
        x.fract() == 0.0
    }
    pascal! {
        function split(x: real; var whole: integer; var sign: char): Boolean; extern;
        function size(x: real): integer;
        var n: integer; sign: char;
        begin if split(x, n, sign) or (sign = '-') then size := n else size := 0 end;
    }
    assert_eq!([size(-2.5), size(2.5)], [2, 0]);
}

#[test]
fn typed_constants_without_a_state_need_no_call() {
    pascal! {
        dialect = "turbo",
        const Days: array[1..2] of Byte = (31, 28);
        function DaysIn(month: Byte): Byte; begin DaysIn := Days[month] end;
    }
    assert_eq!(days_in(2), 28);
}

#[test]
fn the_host_may_implement_traits_for_exported_types() {
    use std::fmt;

    pascal! { type color = (red, green); }
    impl fmt::Display for Color {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            write!(f, "{self:?}!")
        }
    }
    assert_eq!(Color::Green.to_string(), "Green!");
}
