//! Units, include files and conditional compilation.
#![forbid(unsafe_code)]

mod evens;
mod journal;
mod odds;
mod routines;
mod state;
mod types;

use crate::evens::EVENS_NAME;
use crate::journal::{
    Counter, CounterClass, Entry, Level, MARKS, NAME, counter_count, counter_init, counter_total,
};
use crate::odds::ODDS_NAME;
use crate::routines::{banner, length_};
use crate::state::{IntPlace, Units};
use crate::types::NAME_VALUE;
use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

impl Units {
    fn run(&mut self) {
        self.calls = 0;
        self.init_journal();
        self.init_odds();
        self.init_evens();
        banner(&Str::of("start"));
        writeln!(
            output(),
            "{NAME_VALUE} {EVENS_NAME} {ODDS_NAME} {NAME} {}",
            length_(2),
        );
        writeln!(
            output(),
            "{} {} {} {} {}",
            boolean(self.is_even(10)),
            boolean(self.is_odd(10)),
            self.evens_calls,
            self.calls,
            self.calls,
        );
        self.evens_calls = 0;
        self.bump(IntPlace::Calls);
        self.bump(IntPlace::Lines);
        writeln!(output(), "{} {}", self.evens_calls, self.lines);
        let e = Entry {
            weight: Level::Grave,
            words: Str::of("from the program"),
        };
        self.enter(e);
        writeln!(output(), "{}{}", MARKS[Level::Slight], self.last.words);
        let mut tally = Counter {
            class: CounterClass::Pairs,
            ..Default::default()
        };
        counter_init(&mut tally);
        counter_count(&mut tally);
        counter_count(&mut tally);
        writeln!(output(), "{}", counter_total(&tally));
        writeln!(output(), "verbose");
        writeln!(output(), "plain");
        writeln!(output(), "ranges are checked");
        writeln!(output(), "version 7");
        writeln!(output(), "for DOS");
        banner(&Str::of("end"));
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program_with_exit(Units::default(), Units::run, Units::next_exit_proc))
}
