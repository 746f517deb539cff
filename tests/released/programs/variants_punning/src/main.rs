//! Tagless variants as a way round the type rules.  Unpacked scalars fill a
//! word each; packed fields take whole bytes, the lowest first.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Suit {
    #[default]
    Clubs,
    Diamonds,
    Hearts,
    Spades,
}
ordinal!(Suit, [Clubs, Diamonds, Hearts, Spades]);

type Byte = Subrange<u8, 0, 255>;

#[derive(Clone, Copy, Default)]
struct Cheat {
    variant: Overlay<8>,
}

impl Cheat {
    fn int(&self) -> Int {
        self.variant.get(0, 8)
    }

    #[track_caller]
    fn set_int(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 8, ord(value));
    }

    fn ch(&self) -> char {
        self.variant.get(0, 8)
    }

    fn set_ch(&mut self, value: char) {
        self.variant.set(0, 8, value);
    }

    fn card(&self) -> Suit {
        self.variant.get(0, 8)
    }

    fn set_card(&mut self, value: Suit) {
        self.variant.set(0, 8, value);
    }

    fn set_flag(&mut self, value: bool) {
        self.variant.set(0, 8, value);
    }

    #[track_caller]
    fn set_small(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 8, value.within(-9, 9));
    }
}

#[derive(Clone, Copy, Default)]
struct Word {
    variant: Overlay<4>,
}

impl Word {
    #[track_caller]
    fn halves_at(&self, index: impl Ordinal) -> Subrange<u16, 0, 65535> {
        self.variant.get(pascal_rt::offset(index, 0, 1) * 2, 2)
    }

    #[track_caller]
    fn set_halves_at(&mut self, index: impl Ordinal, value: impl pascal_rt::Integer) {
        self.variant.set(
            pascal_rt::offset(index, 0, 1) * 2,
            2,
            value.within(0, 65535),
        );
    }

    fn b0(&self) -> Byte {
        self.variant.get(0, 1)
    }

    #[track_caller]
    fn set_b0(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 1, Byte::new(value));
    }

    #[track_caller]
    fn set_b1(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(1, 1, Byte::new(value));
    }

    fn b3(&self) -> Byte {
        self.variant.get(3, 1)
    }

    fn text(&self) -> Str<4> {
        Array::from_fn(|i| self.variant.get(i, 1))
    }

    fn set_text(&mut self, value: Str<4>) {
        for i in upto(1, 4) {
            self.variant.set(pascal_rt::offset(i, 1, 4), 1, value[i]);
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Triple {
    id: Int,
    variant: Overlay<24>,
}

impl Triple {
    fn x(&self) -> Int {
        self.variant.get(0, 8)
    }

    #[track_caller]
    fn set_x(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 8, ord(value));
    }

    fn y(&self) -> Int {
        self.variant.get(8, 8)
    }

    #[track_caller]
    fn set_y(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(8, 8, ord(value));
    }

    fn z(&self) -> Int {
        self.variant.get(16, 8)
    }

    #[track_caller]
    fn set_z(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(16, 8, ord(value));
    }

    #[track_caller]
    fn axis_at(&self, index: impl Ordinal) -> Int {
        self.variant.get(pascal_rt::offset(index, 1, 3) * 8, 8)
    }

    #[track_caller]
    fn set_axis_at(&mut self, index: impl Ordinal, value: impl pascal_rt::Integer) {
        self.variant
            .set(pascal_rt::offset(index, 1, 3) * 8, 8, ord(value));
    }
}

/// A variable that is passed as a `var` parameter, such as `a` of `both`.
#[derive(Clone, Copy)]
enum IntPlace {
    Y,
    AxisAt(Int),
}

#[derive(Default)]
struct Punning {
    t: Triple,
}

fn double(n: &mut Int) {
    *n *= 2;
}

impl Punning {
    /// a and b may be one word under two names
    fn both(&mut self, a: IntPlace, b: IntPlace) {
        self.store_int(a, self.load_int(a) + 1);
        self.store_int(b, self.load_int(b) * 10);
        self.store_int(a, self.load_int(a) + 1);
    }

    fn run(&mut self) {
        let mut output = Text::stdout();
        let mut c = Cheat::default();
        c.set_ch('A');
        write!(output, "{:4}", c.int());
        c.set_int(122);
        write!(output, "{:>2}", c.ch());
        c.set_int(2);
        if c.card() == Suit::Hearts {
            write!(output, " hearts");
        }
        c.set_card(Suit::Spades);
        write!(output, "{:2}", c.int());
        c.set_flag(true);
        write!(output, "{:2}", c.int());
        c.set_small(-3);
        write!(output, "{:3}", c.int());
        c.set_ch('0');
        let mut n = c.int();
        double(&mut n);
        c.set_int(n);
        writeln!(output, "{:>2}", c.ch());

        let mut w = Word::default();
        w.set_text("abcd".into());
        write!(output, "{:4}{:4}{:6}", w.b0(), w.b3(), w.halves_at(0));
        let mut v = w;
        v.set_halves_at(1, 256 * ord('!') + ord('?'));
        write!(output, "{:>5}{:>5}", v.text(), w.text());
        let mut memory: array![Word; 1..=2] = Array::default();
        memory[1] = v;
        memory[2] = memory[1];
        let word = &mut memory[2];
        let value = word.b0() - 32;
        word.set_b0(value);
        let b0 = word.b0();
        word.set_b1(b0);
        writeln!(output, "{:>5}", word.text());

        self.t.id = int(7);
        self.t.set_x(1);
        self.t.set_y(2);
        self.t.set_z(3);
        for i in upto(1, 3) {
            let mut n = self.t.axis_at(i);
            double(&mut n);
            self.t.set_axis_at(i, n);
        }
        self.both(IntPlace::Y, IntPlace::AxisAt(int(2)));
        writeln!(
            output,
            "{:3}{:3}{:3}{:3}",
            self.t.id,
            self.t.x(),
            self.t.y(),
            self.t.z(),
        );
        let mut triples: Heap<Triple> = Heap::default();
        let p = triples.insert(self.t);
        let triple = &mut triples[p];
        let value = triple.x() + triple.y();
        triple.set_axis_at(3, value);
        writeln!(output, "{:3}{:3}", triple.z(), self.t.z());
    }
}

impl Punning {
    #[track_caller]
    fn load_int(&self, place: IntPlace) -> Int {
        match place {
            IntPlace::Y => self.t.y(),
            IntPlace::AxisAt(index) => self.t.axis_at(index),
        }
    }

    #[track_caller]
    fn store_int(&mut self, place: IntPlace, value: Int) {
        match place {
            IntPlace::Y => self.t.set_y(value),
            IntPlace::AxisAt(index) => self.t.set_axis_at(index, value),
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Punning::default().run())
}
