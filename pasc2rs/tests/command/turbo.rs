//! Turbo Pascal: how it is recognised, its units and projects, and what is left to port by hand.

use crate::sandbox::{Sandbox, assert_says};
use predicates::prelude::*;
use predicates::str::contains;

const NOTE: &str = "taken for Turbo Pascal";

const MONEY: &str = "unit Money;
interface
const Rate: Integer = 20;
function Tax(cents: Integer): Integer;
function Sum(a, b: Word): Word;
function Asked: Word;
implementation
var calls: Word;
function Tax(cents: Integer): Integer; begin Inc(calls); Tax := cents * Rate div 100 end;
function Sum(a, b: Word): Word; begin Sum := a + b end;
function Asked: Word; begin Asked := calls end;
begin calls := 10 end.
";

const SCREEN: &str = "uses Crt;
begin ClrScr; TextColor(Yellow); GotoXY(5, 5); WriteLn(#201, UpCase(ReadKey), WhereY) end.
";

fn with(name: &str, pascal: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(name, pascal);
    sandbox
}

/// The first line of each error.
fn errors(said: &str) -> Vec<&str> {
    let lines = said.lines();
    lines.filter(|line| line.starts_with("error")).collect()
}

#[test]
fn what_is_not_classic_is_taken_for_turbo_with_a_note() {
    let sandbox = with("t.pas", "var s: string; begin s := 'n'; WriteLn(s, 7) end.");
    let run = |args| sandbox.pasc2rs(args).assert().success().stdout("n7\n");
    run("run t.pas").stderr(contains(NOTE).and(contains("--dialect turbo")));
    run("run t.pas --dialect turbo").stderr("");
    let said = sandbox.refused(1, "check t.pas --dialect classic");
    assert_says(&said, "`string` is not declared");
}

#[test]
fn what_is_valid_in_both_is_classic() {
    let sandbox = with("both.pas", "program both; begin writeln(7) end.");
    let outcome = sandbox.pasc2rs("run both.pas").assert();
    outcome.success().stdout("         7\n").stderr("");
    assert_eq!(sandbox.output("run both.pas --dialect turbo"), "7\n");
}

#[test]
fn when_both_fail_the_errors_are_of_the_dialect_that_it_resembles() {
    let sandbox = Sandbox::new();
    for (pascal, is_turbo) in [
        (
            "var s: string[9]; b: Byte;\nbegin Inc(b); WriteLn(s, oops) end.",
            true,
        ),
        (
            "program p(output); var a: alfa;\nbegin page(output); writeln(a, oops) end.",
            false,
        ),
    ] {
        sandbox.write("p.pas", pascal);
        let said = sandbox.refused(1, "check p.pas");
        assert_eq!(errors(&said), ["error[104]: `oops` is not declared"]);
        assert_eq!(said.contains(NOTE), is_turbo, "{said}");
    }
}

#[test]
fn a_symbol_is_defined_for_the_program_and_its_units() {
    let sandbox = with(
        "edition.pas",
        "unit Edition; interface
         const Seats = {$IFDEF Demo} 1 {$ELSE} 50 {$ENDIF};
         implementation end.",
    );
    sandbox.write(
        "p.pas",
        "uses Edition;
         begin {$IFDEF DEMO} Write('demo '); {$ENDIF} {$IFNDEF Quiet} WriteLn(Seats) {$ENDIF} end.",
    );
    assert_eq!(sandbox.output("run p.pas"), "50\n");
    assert_eq!(sandbox.output("run p.pas -D demo"), "demo 1\n");
    assert_eq!(sandbox.output("run p.pas -D Demo -D QUIET"), "demo ");
}

#[test]
fn the_status_is_that_of_halt_or_the_number_of_the_error() {
    let sandbox = with(
        "stop.pas",
        "var n: Integer; row: array[1..3] of Byte; f: Text; w: ^Word;
         begin
           ReadLn(n); Write('before');
           case n of
             0: WriteLn(1 div n);
             1: Halt(7);
             2: begin Assign(f, 'none.txt'); Reset(f) end;
             3: begin New(w); Dispose(w); WriteLn(w^) end;
             4: row[n] := 1
           end
         end.",
    );
    sandbox.output("build stop.pas -o stop --dialect turbo");
    let run = |input: &str, status| {
        let outcome = sandbox.executable("stop").write_stdin(input).assert();
        outcome.code(status).stdout("before")
    };
    run("0", 200).stderr(contains("stop.pas:5").and(contains("(error 200)")));
    run("1", 7).stderr("");
    run("2", 2).stderr(contains("none.txt").and(contains("(error 2)")));
    run("3", 204).stderr(contains("stop.pas:8"));
    run("4", 201).stderr(contains("the index 4 is outside 1..3"));
    run("5", 0).stderr("");
}

#[test]
fn units_in_other_folders_become_modules_of_a_project_without_dependencies() {
    let sandbox = with("lib/MONEY.PAS", MONEY);
    sandbox.write(
        "till.pas",
        "program Till;\nuses Money;\nbegin WriteLn(Tax(250), ' ', Sum(65535, 3), ' ', Asked) end.",
    );
    let said = sandbox.refused(1, "translate till.pas");
    assert_eq!(errors(&said), ["error[104]: cannot find the unit `Money`"]);
    assert_says(&said, "`-I`");

    sandbox.output("translate till.pas -I lib");
    assert_says(&sandbox.read("till/src/main.rs"), "mod money;");
    assert_says(&sandbox.read("till/src/money.rs"), "a + b");
    let outcome = sandbox.cargo("till", "run").assert().success();
    outcome
        .stdout("50 2 11\n")
        .stderr(contains("warning").not());
    let locked = sandbox.read("till/Cargo.lock");
    assert_eq!(locked.matches("[[package]]").count(), 2, "{locked}");
}

#[test]
fn a_file_with_the_name_of_a_unit_must_hold_that_unit() {
    let sandbox = with("till.pas", "uses Money;\nbegin WriteLn(Tax(250)) end.");
    for other in [
        "program Money; begin WriteLn('other') end.",
        "begin WriteLn('other') end.",
        "unit Coins; interface implementation begin WriteLn('other') end.",
    ] {
        sandbox.write("money.pas", other);
        let said = sandbox.refused(1, "check --dialect turbo till.pas");
        assert_eq!(errors(&said), ["error[104]: cannot find the unit `Money`"]);
    }
    sandbox.write("old/CASH.PAS", MONEY);
    assert_eq!(
        sandbox.output("run --dialect turbo till.pas -I old"),
        "50\n"
    );

    let either = "{$IFDEF TEST} program Trial; {$ELSE} unit Money; {$ENDIF}";
    sandbox.write("lib/money.pas", MONEY.replace("unit Money;", either));
    assert_eq!(
        sandbox.output("run --dialect turbo till.pas -I lib"),
        "50\n"
    );
}

#[test]
fn the_file_of_a_unit_is_never_overwritten() {
    let sandbox = with("money.pas", MONEY);
    sandbox.write("p.pas", "uses Money;\nbegin WriteLn(Tax(250)) end.");
    for (args, why) in [
        ("build p.pas -o money.pas", "is not a compiled program"),
        (
            "translate p.pas --report money.pas --force",
            "is the Pascal source",
        ),
    ] {
        assert_says(&sandbox.refused(2, args), why);
    }
    assert_eq!(sandbox.read("money.pas"), MONEY);
}

#[test]
fn one_file_of_rust_wraps_whatever_the_profile() {
    let sandbox = with("money.pas", MONEY);
    sandbox.write("p.pas", "uses Money;\nbegin WriteLn(Sum(65535, 3)) end.");
    sandbox.output("translate p.pas -o p.rs");
    assert_says(&sandbox.read("p.rs"), "a.wrapping_add(b)");
}

#[test]
fn a_unit_becomes_a_library() {
    let sandbox = with("money.pas", MONEY);
    let outcome = sandbox.pasc2rs("translate money.pas --lib").assert();
    outcome.success().stderr(contains("initialize").not());
    sandbox.write(
        "money/examples/call.rs",
        r#"fn main() {
               let mut state = money::State::new();
               let tax = state.tax(250);
               state.initialize();
               println!("{tax} {} {}", money::sum(65535, 3), state.asked());
           }"#,
    );
    let outcome = sandbox.cargo("money", "run --example call").assert();
    outcome
        .success()
        .stdout("50 2 11\n")
        .stderr(contains("warning").not());
}

#[test]
fn a_unit_without_variables_must_be_initialized_by_hand() {
    let unit = "unit Dice; interface implementation begin Randomize end.";
    let outcome = with("dice.pas", unit)
        .pasc2rs("translate dice.pas --lib")
        .assert();
    outcome.success().stderr(contains("call `initialize`"));
}

#[test]
fn only_a_program_with_a_screen_depends_on_crossterm() {
    let sandbox = with("screen.pas", SCREEN);
    sandbox.write("plain.pas", "uses Dos, Strings, Printer;\nbegin end.");
    for (name, has_screen) in [("screen", true), ("plain", false)] {
        sandbox.output(&format!("translate {name}.pas"));
        let [project, runtime] =
            ["", "pascal-rt/"].map(|folder| sandbox.read(&format!("{name}/{folder}Cargo.toml")));
        assert_eq!(project.contains("\"crt\""), has_screen, "{project}");
        assert_eq!(runtime.contains("crossterm"), has_screen, "{runtime}");
        assert_eq!(runtime.contains("dependencies]"), has_screen, "{runtime}");
    }
}

#[test]
fn without_cargo_a_program_with_a_screen_acts_as_in_a_pipe() {
    let sandbox = Sandbox::with_own_cache();
    sandbox.write("screen.pas", SCREEN);
    let mut command = sandbox.pasc2rs("run screen.pas --dialect turbo");
    let outcome = command.env("CARGO", sandbox.path("no-cargo"));
    let outcome = outcome.write_stdin("k").assert().success();
    outcome.stdout("╔K5\n").stderr(contains("in a pipe"));
}

#[test]
fn all_that_needs_a_pc_is_reported_in_one_run() {
    let sandbox = with(
        "pc.pas",
        "program Hardware;
         uses Dos, Graph;
         var regs: Registers;
         procedure Beep; begin asm mov ah, 2 end end;
         procedure Cli; inline($FA);
         procedure Tick; interrupt; begin end;
         begin
           Mem[$40:$17] := 0;
           Port[$20] := $20;
           Intr($10, regs);
           Circle(1, 2, 3)
         end.",
    );
    let said = sandbox.refused(1, "check pc.pas");
    let subjects = [
        "`Graph`",
        "`Registers`",
        "`asm`",
        "`inline`",
        "an interrupt handler",
        "`Mem`",
        "`Port`",
        "`Intr`",
    ];
    assert_eq!(errors(&said).len(), subjects.len(), "{said}");
    for (error, subject) in errors(&said).into_iter().zip(subjects) {
        assert_says(error, subject);
        assert_says(error, "is not converted");
    }
    assert_says(&said, "write `beep` in Rust and pass that with `--extern`");
}

#[test]
fn rust_replaces_the_routines_that_need_a_pc() {
    let sandbox = with(
        "pc.pas",
        "function Twice(n: Integer): Integer; assembler;
         asm mov ax, n; shl ax, 1 end;
         procedure GetMode(var mode: Byte);
         begin mode := Mem[$40:$49] end;
         var mode: Byte;
         begin GetMode(mode); WriteLn(Twice(21), ' ', mode) end.",
    );
    sandbox.write(
        "bodies.rs",
        "pub fn twice(n: i16) -> i16 { 2 * n }\npub fn get_mode(mode: &mut u8) { *mode = 3 }\n",
    );
    let said = sandbox.refused(1, "run pc.pas --dialect turbo");
    assert_eq!(errors(&said).len(), 2, "{said}");
    let written = sandbox.output("run pc.pas --dialect turbo --extern bodies.rs");
    assert_eq!(written, "42 3\n");
}

#[test]
fn delphi_is_named_in_one_message() {
    let sandbox = Sandbox::new();
    for pascal in [
        "program D;\n{$APPTYPE CONSOLE}\nuses SysUtils;\nbegin try WriteLn(1) finally end end.",
        "program D;\ntype T = class\n  x: Integer\nend;\nbegin end.",
    ] {
        sandbox.write("d.pas", pascal);
        let said = sandbox.refused(1, "check d.pas");
        assert_eq!(errors(&said).len(), 1, "{said}");
        assert_says(&said, "this is Object Pascal, for Delphi");
    }
}

#[test]
fn the_modules_of_a_project_share_its_code_page() {
    let sandbox = with("p.pas", "uses Ask;\nbegin WriteLn(Yes, Next(#160)) end.");
    sandbox.write(
        "ask.pas",
        b"unit Ask; interface const Yes: string[2] = '\xA4\xA0'; function Next(c: Char): Char;
          implementation function Next(c: Char): Char; begin if c = '\xA0' then Next := '\xA1' end; end.",
    );
    sandbox.output("translate p.pas --encoding cp866");
    assert_says(&sandbox.read("p/src/ask.rs"), "\"да\"");
    let outcome = sandbox.cargo("p", "run").assert().success();
    outcome.stdout("даб\n").stderr(contains("warning").not());
}
