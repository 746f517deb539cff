#![forbid(unsafe_code)]

use pascal_rt::debug;
use pascal_rt::debug::Var;
use pascal_rt::iso;
use pascal_rt::prelude::*;
use std::process::ExitCode;

type Link = Ptr<Shape>;

#[derive(Clone, Copy, Default)]
struct Shape {
    size: Var<Int>,
    round: Var<bool>,
    /// Only if `round` is `true`.
    radius: Var<Int>,
    /// Only if `round` is `false`.
    side: Var<Int>,
    _variant: debug::Selectors<1>,
}
pascal_rt::variants!(
    Shape,
    _variant,
    [(0, 0, [1], [radius], []), (0, 1, [0], [side], [])]
);

#[derive(Clone, Copy, Default)]
struct Pun {
    whole: Var<Int>,
    letter: Var<char>,
    _variant: debug::Selectors<1>,
}
pascal_rt::variants!(
    Pun,
    _variant,
    [(0, 0, [1], [whole], []), (0, 1, [0], [letter], [])]
);

/// A variable that is passed as a `var` parameter, such as `part` of `discard`.
#[derive(Clone, Copy)]
enum IntPlace {
    Size(Link),
    NumbersBuffer,
}

#[derive(Default)]
struct Errors {
    p: Var<Link>,
    numbers: File<Var<Int>>,
    shapes: Heap<Shape>,
}

#[track_caller]
fn sometimes(sets: Var<bool>) -> Int {
    let mut result: Var<Int> = Var::default();
    match pascal_rt::debug::watch(|| -> Int {
        if sets.value("sets") {
            result = Var::new(int(1));
        }
        result.value("sometimes")
    }) {
        Ok(value) => value,
        Err(__failure) => __failure.dump("sometimes", &|__dump| {
            __dump.show("sets", &sets);
        }),
    }
}

#[track_caller]
fn beyond(a: &mut dyn Conformant<Var<Int>>) {
    let mut low: Var<Int> = Var::default();
    let mut high: Var<Int> = Var::default();
    match pascal_rt::debug::watch(|| {
        low = Var::new(a.low());
        high = Var::new(a.high());
        a[high.value("high") + 1] = Var::new(int(0));
    }) {
        Ok(value) => value,
        Err(__failure) => __failure.dump("beyond", &|__dump| {
            __dump.show("low", &low);
            __dump.show("high", &high);
        }),
    }
}

impl Errors {
    #[track_caller]
    fn discard(&mut self, _part: IntPlace) {
        match pascal_rt::debug::watch(|| {
            debug::require_free_variable(self.p.value("p"));
            debug::Variants::require_open(&self.shapes[self.p.value("p")], 0);
            self.shapes.dispose(self.p.value("p"));
            self.p = Var::default();
        }) {
            Ok(value) => value,
            Err(__failure) => __failure.dump("discard", &|__dump| {}),
        }
    }

    #[track_caller]
    fn discarded(&mut self, _part: IntPlace) -> Int {
        let mut result: Var<Int> = Var::default();
        match pascal_rt::debug::watch(|| -> Int {
            debug::require_free_variable(self.p.value("p"));
            debug::Variants::require_open(&self.shapes[self.p.value("p")], 0);
            self.shapes.dispose(self.p.value("p"));
            self.p = Var::default();
            result = Var::new(int(1));
            result.value("discarded")
        }) {
            Ok(value) => value,
            Err(__failure) => __failure.dump("discarded", &|__dump| {}),
        }
    }

    #[track_caller]
    fn advance(&mut self, _buffer: IntPlace) {
        match pascal_rt::debug::watch(|| {
            debug::require_free_file(&self.numbers);
            std::hint::black_box(self.numbers.buffer.value("numbers^"));
            self.numbers.put();
            self.numbers.buffer = Var::default();
        }) {
            Ok(value) => value,
            Err(__failure) => __failure.dump("advance", &|__dump| {}),
        }
    }

    fn run(&mut self) {
        let mut input = Text::default();
        let mut output = Text::default();
        let mut which: Var<Int> = Var::default();
        let mut i: Var<Int> = Var::default();
        let mut j: Var<Int> = Var::default();
        let mut k: Var<Int> = Var::default();
        let mut c: Var<char> = Var::default();
        let mut q: Var<Link> = Var::default();
        let mut word: array![Var<char>; 1..=2] = Array::default();
        let mut one = Shape::default();
        let mut pun = Pun::default();
        let mut row: array![Var<Int>; 1..=3] = Array::default();
        let mut tight: array![Var<Int>; 1..=3] = Array::default();
        let mut lines = Text::default();
        iso::strict();
        input = Text::stdin();
        output = Text::stdout();
        match pascal_rt::debug::watch(|| {
            debug::require_free_file(&input);
            which = Var::new(input.read_int());
            match which.value("which").get() {
                0 => {
                    // None of this is an error.
                    one.round = Var::new(true);
                    let value = ord(one.round.value("one.round"));
                    debug::Variants::select(&mut one, 0, value);
                    one[debug::Tagged(0, 0, "radius")].radius = Var::new(sometimes(Var::new(true)));
                    self.p = Var::new(self.shapes.alloc());
                    self.shapes[self.p.value("p")][debug::Whole] = one;
                    let shape = self.p.value("p");
                    let mark = debug::mark();
                    debug::hold_variable(shape);
                    i = Var::new(
                        self.shapes[shape][debug::Tagged(0, 0, "radius")]
                            .radius
                            .value("shape^.radius"),
                    );
                    debug::release(mark);
                    debug::require_free_variable(self.p.value("p"));
                    debug::Variants::require_open(&self.shapes[self.p.value("p")], 0);
                    self.shapes.dispose(self.p.value("p"));
                    self.p = Var::default();
                    q = Var::new(self.shapes.alloc());
                    debug::Variants::fix(&mut self.shapes[q.value("q")], 0, 0);
                    self.shapes[q.value("q")].round = Var::new(false);
                    let value = ord(self.shapes[q.value("q")].round.value("q^.round"));
                    debug::Variants::select(&mut self.shapes[q.value("q")], 0, value);
                    self.shapes[q.value("q")][debug::Tagged(0, 1, "side")].side = Var::new(int(2));
                    j = Var::new(
                        self.shapes[q.value("q")][debug::Tagged(0, 1, "side")]
                            .side
                            .value("q^.side"),
                    );
                    debug::require_free_variable(q.value("q"));
                    debug::Variants::require_fixed(&self.shapes[q.value("q")], 0, 0);
                    self.shapes.dispose(q.value("q"));
                    q = Var::default();
                    pun[debug::Untagged(0, 0, "whole")].whole = Var::new(int(1));
                    pun[debug::Untagged(0, 1, "letter")].letter = Var::new('x');
                    q = Var::new(self.shapes.alloc());
                    self.shapes[q.value("q")].round = Var::new(true);
                    let value = ord(self.shapes[q.value("q")].round.value("q^.round"));
                    debug::Variants::select(&mut self.shapes[q.value("q")], 0, value);
                    debug::require_free_variable(q.value("q"));
                    debug::Variants::require_fixed(&self.shapes[q.value("q")], 0, 1);
                    self.shapes.dispose(q.value("q"));
                    q = Var::default();
                    debug::require_free_file(&output);
                    writeln!(
                        output,
                        "{}{}",
                        i.value("i") + j.value("j"),
                        pun[debug::Untagged(0, 1, "letter")]
                            .letter
                            .value("pun.letter"),
                    );
                }
                1 => i = Var::new(j.value("j")),
                2 => i = Var::new(row[2].value("row[...]")),
                3 => {
                    self.p = Var::new(self.shapes.alloc());
                    i = Var::new(self.shapes[self.p.value("p")].size.value("p^.size"));
                }
                4 => i = Var::new(sometimes(Var::new(false))),
                5 => {
                    for k2 in upto(1, 2) {
                        k = Var::new(k2);
                        i = Var::new(k2);
                    }
                    k = Var::default();
                    i = Var::new(k.value("k"));
                }
                6 => {
                    word[1] = Var::new('a');
                    debug::require_free_file(&output);
                    writeln!(output, "{}", word.spelt("word"));
                }
                7 => {
                    row[1] = Var::new(int(1));
                    tight.pack(&row, 1);
                    debug::require_copied(&tight);
                }
                8 => {
                    tight[1] = Var::new(int(1));
                    debug::require_copied(&tight);
                    tight.unpack(&mut row, 1);
                }
                9 => {
                    debug::require_free_file(&self.numbers);
                    self.numbers.rewrite();
                    self.numbers.buffer = Var::default();
                    debug::require_free_file(&self.numbers);
                    std::hint::black_box(self.numbers.buffer.value("numbers^"));
                    self.numbers.put();
                    self.numbers.buffer = Var::default();
                }
                10 => {
                    debug::require_free_file(&lines);
                    lines.rewrite();
                    debug::clear_buffer(&mut lines);
                    debug::require_free_file(&lines);
                    debug::require_buffer(&lines);
                    lines.put();
                    debug::clear_buffer(&mut lines);
                }
                11 => {
                    one.round = Var::new(true);
                    let value = ord(one.round.value("one.round"));
                    debug::Variants::select(&mut one, 0, value);
                    one[debug::Tagged(0, 1, "side")].side = Var::new(int(1));
                }
                12 => {
                    one.round = Var::new(true);
                    let value = ord(one.round.value("one.round"));
                    debug::Variants::select(&mut one, 0, value);
                    one[debug::Tagged(0, 0, "radius")].radius = Var::new(int(1));
                    one.round = Var::new(false);
                    let value = ord(one.round.value("one.round"));
                    debug::Variants::select(&mut one, 0, value);
                    one.round = Var::new(true);
                    let value = ord(one.round.value("one.round"));
                    debug::Variants::select(&mut one, 0, value);
                    i = Var::new(
                        one[debug::Tagged(0, 0, "radius")]
                            .radius
                            .value("one.radius"),
                    );
                }
                13 => {
                    pun[debug::Untagged(0, 0, "whole")].whole = Var::new(int(1));
                    c = Var::new(
                        pun[debug::Untagged(0, 1, "letter")]
                            .letter
                            .value("pun.letter"),
                    );
                }
                14 => {
                    self.p = Var::new(self.shapes.alloc());
                    debug::Variants::fix(&mut self.shapes[self.p.value("p")], 0, 1);
                    self.shapes[self.p.value("p")].round = Var::new(false);
                    let value = ord(self.shapes[self.p.value("p")].round.value("p^.round"));
                    debug::Variants::select(&mut self.shapes[self.p.value("p")], 0, value);
                }
                15 => {
                    self.p = Var::new(self.shapes.alloc());
                    debug::Variants::fix(&mut self.shapes[self.p.value("p")], 0, 1);
                    one = self.shapes[self.p.value("p")][debug::Whole];
                }
                16 => {
                    self.p = Var::new(self.shapes.alloc());
                    debug::Variants::fix(&mut self.shapes[self.p.value("p")], 0, 1);
                    debug::require_free_variable(self.p.value("p"));
                    debug::Variants::require_open(&self.shapes[self.p.value("p")], 0);
                    self.shapes.dispose(self.p.value("p"));
                    self.p = Var::default();
                }
                17 => {
                    self.p = Var::new(self.shapes.alloc());
                    debug::Variants::fix(&mut self.shapes[self.p.value("p")], 0, 1);
                    debug::require_free_variable(self.p.value("p"));
                    debug::Variants::require_fixed(&self.shapes[self.p.value("p")], 0, 0);
                    self.shapes.dispose(self.p.value("p"));
                    self.p = Var::default();
                }
                18 => {
                    self.p = Var::new(self.shapes.alloc());
                    debug::require_free_variable(self.p.value("p"));
                    debug::Variants::require_open(&self.shapes[self.p.value("p")], 0);
                    self.shapes.dispose(self.p.value("p"));
                    self.p = Var::default();
                    q = Var::new(self.p.value("p"));
                }
                19 => {
                    self.p = Var::new(self.shapes.alloc());
                    q = Var::new(self.p.value("p"));
                    debug::require_free_variable(self.p.value("p"));
                    debug::Variants::require_open(&self.shapes[self.p.value("p")], 0);
                    self.shapes.dispose(self.p.value("p"));
                    self.p = Var::default();
                    self.shapes[q.value("q")].size = Var::new(int(1));
                }
                20 => {
                    self.p = Var::new(self.shapes.alloc());
                    let shape = self.p.value("p");
                    let mark = debug::mark();
                    debug::hold_variable(shape);
                    debug::require_free_variable(self.p.value("p"));
                    debug::Variants::require_open(&self.shapes[self.p.value("p")], 0);
                    self.shapes.dispose(self.p.value("p"));
                    self.p = Var::default();
                    debug::release(mark);
                }
                21 => {
                    self.p = Var::new(self.shapes.alloc());
                    self.shapes[self.p.value("p")].size = Var::new(int(1));
                    let mark = debug::mark();
                    debug::hold_variable(self.p.value("p"));
                    self.discard(IntPlace::Size(self.p.value("p")));
                    debug::release(mark);
                }
                22 => {
                    debug::require_free_file(&self.numbers);
                    self.numbers.rewrite();
                    self.numbers.buffer = Var::default();
                    self.numbers.buffer = Var::new(int(1));
                    let mark = debug::mark();
                    debug::hold_file(&self.numbers);
                    self.advance(IntPlace::NumbersBuffer);
                    debug::release(mark);
                }
                23 => {
                    debug::require_free_file(&self.numbers);
                    self.numbers.reset();
                }
                24 => {
                    debug::require_free_file(&lines);
                    lines.rewrite();
                    debug::clear_buffer(&mut lines);
                    debug::require_free_file(&lines);
                    lines.reset();
                    _ = lines.eoln();
                }
                25 => {
                    debug::require_free_file(&self.numbers);
                    self.numbers.rewrite();
                    self.numbers.buffer = Var::default();
                    debug::require_free_file(&self.numbers);
                    self.numbers.reset();
                    debug::require_free_file(&self.numbers);
                    self.numbers.write(Var::new(int(1)));
                }
                26 => i = Var::new(int(1).modulo(which.value("which") - 30)),
                27 => {
                    debug::require_free_file(&output);
                    writeln!(output, "{}", iso::field(int(1), which.value("which") - 27),);
                }
                28 => {
                    debug::require_free_file(&output);
                    writeln!(output, "{}", iso::fixed(1.0, 5, which.value("which") - 28),);
                }
                29 => {
                    debug::require_free_file(&output);
                    writeln!(
                        output,
                        "{}",
                        iso::floating(iso::sqr(real(which.value("which")) * 1e200), 22),
                    );
                }
                30 => _ = (which.value("which") < 0).pred(),
                31 => {
                    row[1] = Var::new(int(1));
                    beyond(&mut row);
                }
                32 => {
                    self.p = Var::new(self.shapes.alloc());
                    let mark = debug::mark();
                    debug::hold_variable(self.p.value("p"));
                    i = Var::new(self.discarded(IntPlace::Size(self.p.value("p"))));
                    debug::release(mark);
                }
                33 => {
                    self.p = Var::new(self.shapes.alloc());
                    self.shapes[self.p.value("p")].round = Var::new(true);
                    let value = ord(self.shapes[self.p.value("p")].round.value("p^.round"));
                    debug::Variants::select(&mut self.shapes[self.p.value("p")], 0, value);
                    debug::require_free_variable(self.p.value("p"));
                    debug::Variants::require_fixed(&self.shapes[self.p.value("p")], 0, 0);
                    self.shapes.dispose(self.p.value("p"));
                    self.p = Var::default();
                }
                other => no_case(other),
            }
        }) {
            Ok(value) => value,
            Err(__failure) => __failure.dump("", &|__dump| {
                __dump.show("which", &which);
                __dump.show("i", &i);
                __dump.show("j", &j);
                __dump.show("k", &k);
                __dump.show("c", &c);
                __dump.show("p", &self.p);
                __dump.show("q", &q);
                __dump.show("word", &word.quoted());
            }),
        }
    }
}

impl std::ops::Index<IntPlace> for Errors {
    type Output = Var<Int>;

    fn index(&self, place: IntPlace) -> &Var<Int> {
        match place {
            IntPlace::Size(shape) => &self.shapes[shape].size,
            IntPlace::NumbersBuffer => &self.numbers.buffer,
        }
    }
}

impl std::ops::IndexMut<IntPlace> for Errors {
    fn index_mut(&mut self, place: IntPlace) -> &mut Var<Int> {
        match place {
            IntPlace::Size(shape) => &mut self.shapes[shape].size,
            IntPlace::NumbersBuffer => &mut self.numbers.buffer,
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Errors::default().run())
}
