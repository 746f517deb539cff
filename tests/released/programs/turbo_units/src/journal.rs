//! Numbered lines, and a last one when the program ends.

use crate::evens::pairs_step;
use crate::state::{IntPlace, Units};
use pascal_rt::turbo::prelude::*;

pub const NAME: &str = "journal";

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub enum Level {
    #[default]
    Slight,
    Grave,
}
ordinal!(Level, [Slight, Grave]);

#[derive(Clone, Copy, Default)]
pub struct Entry {
    pub weight: Level,
    pub words: Str<20>,
}

#[derive(Clone, Copy, Default)]
pub struct Counter {
    pub sum: i16,
    pub class: CounterClass,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub enum CounterClass {
    #[default]
    Unset,
    Counter,
    Pairs,
}
ordinal!(CounterClass, [Unset, Counter, Pairs]);

pub const MARKS: array![Char; Level] = Array::new([ch('.'), ch('!')]);

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub enum Routine {
    #[default]
    Nil,
    Finish,
}
ordinal!(Routine, [Nil, Finish]);

fn step(this: &Counter) -> i16 {
    match this.class {
        CounterClass::Counter => counter_step(this),
        CounterClass::Pairs => pairs_step(this),
        _ => run_error(210),
    }
}

pub fn counter_init(this: &mut Counter) {
    this.sum = 0;
}

pub fn counter_count(this: &mut Counter) {
    this.sum += step(this);
}

fn counter_step(_this: &Counter) -> i16 {
    1
}

pub fn counter_total(this: &Counter) -> i16 {
    this.sum
}

impl Units {
    pub fn bump(&mut self, n: IntPlace) {
        self[n] += 1;
        self.lines += 10;
    }

    pub fn note(&mut self, s: &Str) {
        self.lines += 1;
        writeln!(output(), "{} {s}", self.lines);
    }

    pub fn enter(&mut self, e: Entry) {
        self.last = e;
        self.note(&(e.words + MARKS[e.weight]));
    }

    fn finish(&mut self) {
        self.exit_proc = self.saved;
        self.note(&Str::of("journal ends"));
    }

    pub fn call_routine(&mut self, routine: Routine) {
        match routine {
            Routine::Finish => self.finish(),
            _ => run_error(210),
        }
    }

    pub fn init_journal(&mut self) {
        self.saved = self.exit_proc;
        self.exit_proc = Pointer::numbered(Routine::Finish);
        self.lines = 0;
        self.note(&Str::of("journal starts"));
    }
}
