//! How Turbo Pascal starts and ends: a unit's initialization, and a program's status.

use pascal_macro::{include_pascal, pascal};

include_pascal!(dialect = "turbo", "tests/pascal/counting.pas");

#[test]
fn a_new_state_has_its_typed_constants_and_has_run_its_unit() {
    for mut state in [State::new(), State::default()] {
        assert_eq!((state.ticket(), state.openings()), (110, 1));
    }
}

#[test]
fn initialize_does_not_run_it_again() {
    let mut state = State::new();
    state.ticket();
    state.initialize();
    assert_eq!((state.ticket(), state.openings()), (111, 1));
}

#[test]
fn the_authors_own_initialize_is_an_ordinary_routine() {
    pascal! {
        dialect = "turbo",
        const count: Integer = 5;
        procedure Initialize; begin count := 0 end;
        function Next: Integer; begin Inc(count); Next := count end;
    }
    let mut state = State::new();
    assert_eq!(state.next(), 6);
    state.initialize();
    state.initialize_();
    assert_eq!(state.next(), 1);
}

#[test]
fn a_state_starts_even_without_a_routine() {
    pascal! { dialect = "turbo", unit Bare; interface var n: Integer; implementation begin n := 7 end. }
    assert_eq!(format!("{:?}", State::new()), "State { n: 7 }");
}

#[test]
fn without_a_state_initialize_runs_the_unit() {
    pascal! { dialect = "turbo", unit Seeded; interface implementation begin RandSeed := 7 end. }
    initialize();
    assert_eq!(pascal_rt::turbo::rand_seed(), 7);
}

#[test]
fn a_program_gives_the_status_of_halt() {
    pascal! {
        dialect = "turbo",
        program Stops;
        var code: Integer;
        procedure RunForStatus; begin WriteLn("so far") end;
        begin ReadLn(code); RunForStatus; if code <> 0 then Halt(300 div (code - 1)) end.
    }
    let outcome = |input| stops::run_with_for_status(input);
    assert_eq!(outcome("101").unwrap(), ("so far\n".to_owned(), 3));
    assert_eq!(outcome("0").unwrap().1, 0);
    assert_eq!(outcome("2").unwrap().1, 300);
    assert!(outcome("1").unwrap_err().message().contains("error 200"));
    assert_eq!(stops::run_with("101").unwrap(), "so far\n");
}

#[test]
fn the_status_is_also_given_on_the_real_streams() {
    pascal! { dialect = "turbo", program Quiet; begin ExitCode := 7 end. }
    pascal! { program plain; begin halt end. }
    assert_eq!(
        [quiet::run_for_status(), plain::run_for_status()],
        [Ok(7), Ok(0)]
    );
}

#[test]
fn a_routine_that_halts_leaves_its_code() {
    pascal! { dialect = "turbo", procedure Quit; begin Halt(4) end; }
    assert!(pascal_rt::catch(quit).unwrap_err().is_halt());
    assert_eq!(pascal_rt::turbo::exit_code(), 4);
}
