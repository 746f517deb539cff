#![forbid(unsafe_code)]

use pascal_rt::iso;
use pascal_rt::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Colour {
    #[default]
    Red,
    Green,
    Blue,
}
ordinal!(Colour, [Red, Green, Blue]);

/// A variable that is passed as a `var` parameter, such as `from` of `copy`.
#[derive(Clone, Copy)]
enum ArrayPlace {
    MatrixAt(Int),
}

#[derive(Default)]
struct Schemas {
    output: Text,
    matrix: array![Int; 1..=2, 0..=2],
}

fn reverse(a: &mut dyn Conformant<Int>) {
    let low = a.low();
    let high = a.high();
    let mut i = low;
    let mut j = high;
    while i < j {
        a.swap(i, j);
        i += 1;
        j -= 1;
    }
}

/// The caller's array stays as it was.
fn sum(a: &mut dyn Conformant<Int>) -> Int {
    let low = a.low();
    let high = a.high();
    for i in upto(low + 1, high) {
        a[low] = a[low] + a[i];
    }
    a[low]
}

fn squeeze(loose: &dyn Conformant<char>, tight: &mut dyn Conformant<char>) {
    let l = loose.low();
    let _h = loose.high();
    let _m = tight.low();
    let _n = tight.high();
    let shift = ord(l + 1) - ord(tight.low());
    for i in upto(tight.low(), tight.high()) {
        tight[i] = loose[ord(i) + shift];
    }
}

impl Schemas {
    fn new() -> Self {
        Self {
            output: Text::stdout(),
            ..Default::default()
        }
    }

    fn show(&mut self, a: &mut dyn Conformant<Int>) {
        let low = a.low();
        let high = a.high();
        write!(self.output, "{low}..{high}:");
        for i in upto(low, high) {
            write!(self.output, "{:3}", a[i]);
        }
        writeln!(self.output);
    }

    fn rows(
        &mut self,
        m: &mut dyn Conformant<dyn Conformant<Int>>,
        visit: fn(&mut Schemas, &mut dyn Conformant<Int>),
    ) {
        let top = m.low();
        let bottom = m.high();
        let _left = m[top].low();
        let _right = m[top].high();
        for i in upto(top, bottom) {
            visit(self, &mut m[i]);
        }
    }

    fn copy(&mut self, from: ArrayPlace, into: ArrayPlace) {
        let _low = self[from].low();
        let _high = self[from].high();
        for i in upto(self[into].low(), self[into].high()) {
            self[into][i] = self[from][i];
        }
    }

    fn say(&mut self, s: &dyn Conformant<char>) {
        let first = s.low();
        let last = s.high();
        for i in downto(last, first) {
            self.output.write_char(s[i]);
        }
        writeln!(self.output);
    }

    fn bounds(&mut self, a: &dyn Conformant<f64>) {
        let low = Colour::from_ordinal(a.low().get());
        let high = Colour::from_ordinal(a.high().get());
        writeln!(self.output, "{:2}{:2}", ord(low), ord(high));
    }

    fn run(&mut self) {
        iso::strict();
        let mut small: array![Int; -1..=1] = Array::default();
        for i in upto(-1, 1) {
            small[i] = 10 * i;
        }
        let mut large: array![Int; 1..=5] = Array::default();
        for i in upto(1, 5) {
            large[i] = i;
        }
        reverse(&mut small);
        self.show(&mut small);
        reverse(&mut large);
        let mut a = large;
        writeln!(self.output, "{:2}", sum(&mut a));
        self.show(&mut large);
        for i in upto(1, 2) {
            for j in upto(0, 2) {
                self.matrix[i][j] = 10 * i + j;
            }
        }
        let mut m = self.matrix;
        self.rows(&mut m, |_, a| reverse(a));
        self.matrix = m;
        let mut m = self.matrix;
        self.rows(&mut m, Self::show);
        self.matrix = m;
        self.copy(ArrayPlace::MatrixAt(int(2)), ArrayPlace::MatrixAt(int(1)));
        self.copy(ArrayPlace::MatrixAt(int(1)), ArrayPlace::MatrixAt(int(1)));
        let mut a = self.matrix[1];
        self.show(&mut a);
        self.matrix[1] = a;
        let s: Str<8> = "stressed".into();
        self.say(&s);
        let stock: array![f64; Colour::Green..=Colour::Blue] = Array::default();
        self.bounds(&stock);
        let mut letters: array![char; 1..=4] = Array::default();
        for i in upto(1, 4) {
            letters[i] = chr(ord('a') + i);
        }
        let mut word: Str<3> = Str::default();
        squeeze(&letters, &mut word);
        writeln!(self.output, "{word}");
    }
}

impl std::ops::Index<ArrayPlace> for Schemas {
    type Output = dyn Conformant<Int>;

    fn index(&self, place: ArrayPlace) -> &Self::Output {
        match place {
            ArrayPlace::MatrixAt(index) => &self.matrix[index],
        }
    }
}

impl std::ops::IndexMut<ArrayPlace> for Schemas {
    fn index_mut(&mut self, place: ArrayPlace) -> &mut Self::Output {
        match place {
            ArrayPlace::MatrixAt(index) => &mut self.matrix[index],
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Schemas::new().run())
}
