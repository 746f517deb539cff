#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

/// Sorts a file of stock records by merging runs back and forth
/// between two pairs of tapes.  Equal parts keep their order.
const ITEMS: i64 = 45;

#[derive(Clone, Copy, Default)]
struct Item {
    part: Subrange<u16, 0, 999>,
    serial: Int,
    bin: Str<2>,
}
component!(Item, [part, serial, bin]);

type Tape = File<Item>;

/// A variable that is passed as a `var` parameter, such as `source` of `move_`.
#[derive(Clone, Copy)]
enum TapePlace {
    Master,
    WorkAt(bool),
}

#[derive(Default)]
struct TapeSort {
    output: Text,
    master: Tape,
    work: array![Tape; bool],
}

fn invent(f: &mut Tape) {
    f.rewrite();
    let mut seed = int(11);
    for i in upto(1, ITEMS) {
        seed = (seed * 106 + 1283) % 6075;
        f.buffer.part = narrow(seed % 90 * 10);
        f.buffer.serial = i;
        f.buffer.bin[1] = chr(ord('A') + i % 5);
        f.buffer.bin[2] = chr(ord('0') + seed % 10);
        f.put();
    }
}

fn list(f: &mut Tape, output: &mut Text) {
    f.reset();
    let mut n = int(0);
    while !f.eof() {
        write!(output, "{:5}", f.buffer.part);
        write!(output, "{:>3}", f.buffer.bin);
        write!(output, "{:3}", f.buffer.serial);
        f.get();
        n += 1;
        if n % 6 == 0 {
            writeln!(output);
        }
    }
    writeln!(output);
}

impl TapeSort {
    fn new() -> Self {
        Self {
            output: Text::stdout(),
            ..Default::default()
        }
    }

    /// Moves one record; RunOver tells whether it was the last of its run.
    fn move_(&mut self, source: TapePlace, target: TapePlace, run_over: &mut bool) {
        let x = self[source].read();
        self[target].write(x);
        if self[source].eof() {
            *run_over = true;
        } else {
            *run_over = self[source].buffer.part < x.part;
        }
    }

    fn move_run(&mut self, source: TapePlace, target: TapePlace) {
        let mut done = false;
        loop {
            self.move_(source, target, &mut done);
            if done {
                break;
            }
        }
    }

    fn split(&mut self) {
        self.master.reset();
        self.work[false].rewrite();
        self.work[true].rewrite();
        let mut which = false;
        while !self.master.eof() {
            self.move_run(TapePlace::Master, TapePlace::WorkAt(which));
            which = !which;
        }
    }

    fn merge(&mut self, a: TapePlace, b: TapePlace) -> Int {
        self[a].reset();
        self[b].reset();
        self.master.rewrite();
        let mut count = int(0);
        let mut done = false;
        while !(self[a].eof() || self[b].eof()) {
            let mut from_a;
            loop {
                from_a = self[a].buffer.part < self[b].buffer.part
                    || self[a].buffer.part == self[b].buffer.part
                        && self[a].buffer.serial < self[b].buffer.serial;
                if from_a {
                    self.move_(a, TapePlace::Master, &mut done);
                } else {
                    self.move_(b, TapePlace::Master, &mut done);
                }
                if done {
                    break;
                }
            }
            if from_a {
                self.move_run(b, TapePlace::Master);
            } else {
                self.move_run(a, TapePlace::Master);
            }
            count += 1;
        }
        // one tape may have runs left
        while !self[a].eof() {
            self.move_run(a, TapePlace::Master);
            count += 1;
        }
        while !self[b].eof() {
            self.move_run(b, TapePlace::Master);
            count += 1;
        }
        count
    }

    fn run(&mut self) {
        invent(&mut self.master);
        let mut pass = int(0);
        loop {
            self.split();
            let runs = self.merge(TapePlace::WorkAt(false), TapePlace::WorkAt(true));
            pass += 1;
            writeln!(self.output, "pass{pass:2}:{runs:3} runs");
            if runs == 1 {
                break;
            }
        }
        list(&mut self.master, &mut self.output);
    }
}

impl std::ops::Index<TapePlace> for TapeSort {
    type Output = Tape;

    fn index(&self, place: TapePlace) -> &Tape {
        match place {
            TapePlace::Master => &self.master,
            TapePlace::WorkAt(index) => &self.work[index],
        }
    }
}

impl std::ops::IndexMut<TapePlace> for TapeSort {
    fn index_mut(&mut self, place: TapePlace) -> &mut Tape {
        match place {
            TapePlace::Master => &mut self.master,
            TapePlace::WorkAt(index) => &mut self.work[index],
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| TapeSort::new().run())
}
