//! DISPLAY CODE, VARIANTS IN WORDS OF 60 BITS, AND SEGMENTED FILES
#![forbid(unsafe_code)]

use pascal_rt::cdc;
use pascal_rt::cdc::Char;
use pascal_rt::cdc::dc;
use pascal_rt::prelude::*;
use std::process::ExitCode;

type Alfa = cdc::Str<10>;

#[derive(Clone, Copy, Default)]
struct Card {
    name: Alfa,
    mark: Char,
    seen: set_of![dc('A')..=dc('Z')],
    count: Int,
}
component!(Card, [name, mark, seen, count]);

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum _View {
    #[default]
    _Whole,
    _Letters,
    _Fraction,
    _Parts,
}
ordinal!(_View, [_Whole, _Letters, _Fraction, _Parts]);

#[derive(Clone, Copy, Default)]
struct Word {
    variant: cdc::Words<1>,
}
component!(Word, [variant]);

impl Word {
    fn i(&self) -> Int {
        self.variant.get(0, 60)
    }

    #[track_caller]
    fn set_i(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 60, ord(value));
    }

    fn a(&self) -> Alfa {
        Array::from_fn(|i| self.variant.get(i * 6, 6))
    }

    fn set_a(&mut self, value: Alfa) {
        for i in upto(1, 10) {
            self.variant
                .set(pascal_rt::offset(i, 1, 10) * 6, 6, value[i]);
        }
    }

    fn x(&self) -> f64 {
        self.variant.get(0, 60)
    }

    fn set_x(&mut self, value: f64) {
        self.variant.set(0, 60, value);
    }

    fn code(&self) -> Subrange<u8, 0, 63> {
        self.variant.get(0, 6)
    }

    #[track_caller]
    fn set_code(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 6, value.within(0, 63));
    }

    fn offset(&self) -> Subrange<i32, -131_071, 131_071> {
        self.variant.get(6, 18)
    }

    #[track_caller]
    fn set_offset(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(6, 18, value.within(-131_071, 131_071));
    }
}

#[derive(Default)]
struct Cdc {
    output: Text,
    cards: File<Card>,
    cards2: File<Card>,
    words: File<Word>,
    words2: File<Word>,
    tape: File<Int>,
    tape2: File<Int>,
    pages: Text,
    pages2: Text,
}

impl Cdc {
    fn new() -> Self {
        Self {
            output: Text::stdout(),
            cards: File::external("CARDS", 1),
            cards2: File::external("CARDS2", 5),
            words: File::external("WORDS", 2),
            words2: File::external("WORDS2", 6),
            tape: File::external("TAPE", 3).segmented(),
            tape2: File::external("TAPE2", 7).segmented(),
            pages: Text::external("PAGES", 4).segmented(),
            pages2: Text::external("PAGES2", 8).segmented(),
        }
    }

    fn store(&mut self) {
        let c = Card {
            name: "WIRTH 1974".into(),
            mark: dc('*'),
            seen: Set::of([dc('A'), dc('Z')]),
            count: int(-9),
        };
        self.cards.rewrite();
        self.cards.write(c);
        let mut w1 = Word::default();
        w1.set_i(-5);
        let mut w2 = Word::default();
        w2.set_a("AB0       ".into());
        let mut w3 = Word::default();
        w3.set_x(0.1);
        let mut w4 = Word::default();
        w4.set_code(26);
        w4.set_offset(-1);
        self.words.rewrite();
        self.words.write(w1);
        self.words.write(w2);
        self.words.write(w3);
        self.words.write(w4);
        self.tape.rewrite();
        self.tape.write(int(1));
        self.tape.write(int(2));
        self.tape.putseg();
        self.tape.putseg();
        self.tape.write(int(3));
        self.tape.putseg();
        self.pages.rewrite();
        writeln!(self.pages, "AB");
        self.pages.putseg();
        self.pages.putseg();
        writeln!(self.pages, "C");
        self.pages.putseg();
    }

    fn copy(&mut self) {
        self.cards.reset();
        let c = self.cards.read();
        self.cards2.rewrite();
        self.cards2.write(c);
        write!(
            self.output,
            "{}{}{:10}{:10}",
            c.name,
            c.mark,
            boolean(c.seen == Set::of([dc('A'), dc('Z')])),
            cdc::exact(c.count),
        );
        writeln!(self.output, "{:10}", boolean(self.cards.eof()));
        self.words.reset();
        let w1 = self.words.read();
        let w2 = self.words.read();
        let w3 = self.words.read();
        let w4 = self.words.read();
        self.words2.rewrite();
        self.words2.write(w1);
        self.words2.write(w2);
        self.words2.write(w3);
        self.words2.write(w4);
        write!(
            self.output,
            "{:10}{}{:10}{:10}{:10}{:10}",
            cdc::exact(w1.i()),
            w2.a(),
            w2.code(),
            boolean(w3.x() == 0.1),
            w4.code(),
            w4.offset(),
        );
        writeln!(self.output, "{:10}", boolean(self.words.eof()));
        self.tape.reset();
        self.tape2.rewrite();
        while !self.tape.eof() {
            while !self.tape.eos() {
                let n = self.tape.read();
                write!(self.output, "{:10}", cdc::exact(n));
                self.tape2.write(n);
            }
            writeln!(self.output, " END");
            self.tape.getseg();
            self.tape2.putseg();
        }
        self.pages.reset();
        self.pages2.rewrite();
        while !self.pages.eof() {
            while !self.pages.eos() {
                while !self.pages.eoln() {
                    let ch = dc(self.pages.read_char());
                    self.output.write_char(ch.get());
                    self.pages2.write_char(ch.get());
                }
                self.pages.readln();
                writeln!(self.pages2);
            }
            writeln!(self.output, " END");
            self.pages.getseg();
            self.pages2.putseg();
        }
    }

    fn run(&mut self) {
        cdc::strict();
        let mut input = Text::stdin();
        let mode = dc(input.read_char());
        if mode == 'W' {
            self.store();
        } else {
            self.copy();
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Cdc::new().run())
}

// pasc2rs may overwrite this file until it is edited: 9796d216bc451956a3459a4c13176e2d
