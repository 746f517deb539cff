//! Constant, untyped and open parameters.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Default)]
struct Pair {
    a: i16,
    b: i16,
}
record!(Pair { a: i16, b: i16 });

type Short = Str<5>;

/// A variable that is passed as a `var` parameter, such as `source` of `mirror`.
#[derive(Clone, Copy)]
enum ArrayPlace {
    Three,
    RowsAt(i32),
}

#[derive(Default)]
struct Parameters {
    three: array![i16; 5..=7],
    rows: array![i16; 1..=2, 1..=3],
}

fn sum(values: &[i16]) -> i32 {
    let mut total: i32 = 0;
    for i in 0..=values.high() {
        total += i32::from(values[at(i)]);
    }
    total
}

fn number(values: &mut [i16], first: i16) {
    for i in 0..=values.high() as i16 {
        put(i, values, first);
    }
    write!(output(), "{}:{} ", (values.high() + 1) * 2, sum(values));
}

fn put(at_: i16, values: &mut [i16], first: i16) {
    values[at(at_)] = first + at_;
}

fn spoiled(values: &mut [i16]) -> i32 {
    values[at(0)] = 1000;
    sum(values)
}

fn spell(cs: &[Char], ps: &mut [Pair]) {
    for i in 0..=ps.high() as i16 {
        ps[at(i)] = Pair {
            a: i16::from(ord(cs[at(i)])),
            b: cs.high() as i16,
        };
    }
}

fn span(p: Pair, scale: i16, note: &Str) -> i16 {
    write!(output(), "{note}");
    (p.b - p.a) * scale
}

fn exchange(x: &mut [u8], y: &mut [u8], size: u16) {
    for i in 0..=size.wrapping_sub(1) {
        let kept = x.load::<u8>(i32::from(i));
        x.store::<u8>(i32::from(i), y.load::<u8>(i32::from(i)));
        y.store::<u8>(i32::from(i), kept);
    }
}

fn same(x: &[u8], y: &[u8], size: u16) -> bool {
    let mut i: u16 = 0;
    while i < size && x.load::<u8>(i32::from(i)) == y.load::<u8>(i32::from(i)) {
        i += 1;
    }
    i == size
}

fn clear(x: &mut [u8], size: u16) {
    fill_char(x, 0, size, 0);
}

fn clear_pair(x: &mut [u8]) {
    clear(x, 4);
    x.store::<i16>(2, 9);
}

fn twice(n: &mut [u8]) {
    n.store::<i16>(0, n.load::<i16>(0) * 2);
}

fn fill(s: &mut Str, c: Char) {
    while length(*s) < 255 {
        *s += c;
    }
}

fn shout(s: &mut Str) {
    for i in 1..=length(*s) {
        s[i] = up_case(s[i]);
    }
    s.delete(1, 1);
}

impl Parameters {
    fn mirror(&mut self, source: ArrayPlace, target: ArrayPlace) {
        for i in 0..=self[source].high() as i16 {
            let index = at(i32::from(self[target].high()) - i32::from(i));
            self[target][index] = self[source][at(i)];
        }
    }

    fn run(&mut self) {
        number(&mut self.three, 10);
        number(&mut self.rows[2], 1);
        let mut copy = self.three;
        writeln!(output(), "{} {}", spoiled(&mut copy), self.three[5]);
        let mut i: i16 = 4;
        let copy = i.load::<array![i16; 0..=0]>(0);
        let value = sum(&copy);
        i.store::<array![i16; 0..=0]>(0, copy);
        writeln!(output(), "{value}");
        self.mirror(ArrayPlace::Three, ArrayPlace::RowsAt(1));
        self.mirror(ArrayPlace::Three, ArrayPlace::Three);
        writeln!(
            output(),
            "{} {} {} {}",
            self.rows[1][1],
            self.three[5],
            self.three[6],
            self.three[7],
        );
        let letters: array![Char; 'a'..='d'] = Array::of("wxyz");
        let mut pairs: array![Pair; 1..=2] = Array::default();
        spell(&letters, &mut pairs);
        writeln!(output(), "{} {}", pairs[2].a, pairs[2].b);
        writeln!(output(), "{}", span(pairs[1], 2, &Str::of("span ")));
        let mut l: i32 = 70000;
        let mut m: i32 = -1;
        let mut bytes = l.load::<array![u8; 0..=3]>(0);
        let mut bytes2 = m.load::<array![u8; 0..=3]>(0);
        exchange(&mut bytes, &mut bytes2, 4);
        l.store::<array![u8; 0..=3]>(0, bytes);
        m.store::<array![u8; 0..=3]>(0, bytes2);
        writeln!(output(), "{l} {m}");
        let mut p = Pair { a: 1, b: 2 };
        let mut q = p;
        let bytes = p.load::<array![u8; 0..=3]>(0);
        let bytes3 = q.load::<array![u8; 0..=3]>(0);
        let value = same(&bytes, &bytes3, 4);
        p.store::<array![u8; 0..=3]>(0, bytes);
        q.store::<array![u8; 0..=3]>(0, bytes3);
        write!(output(), "{} ", boolean(value));
        let mut bytes = p.a.load::<array![u8; 0..=1]>(0);
        let mut bytes4 = p.b.load::<array![u8; 0..=1]>(0);
        exchange(&mut bytes, &mut bytes4, 2);
        p.a.store::<array![u8; 0..=1]>(0, bytes);
        p.b.store::<array![u8; 0..=1]>(0, bytes4);
        let mut bytes = q.load::<array![u8; 0..=3]>(0);
        let mut bytes5 = q.load::<array![u8; 0..=3]>(0);
        exchange(&mut bytes, &mut bytes5, 4);
        q.store::<array![u8; 0..=3]>(0, bytes);
        q.store::<array![u8; 0..=3]>(0, bytes5);
        let a = p.a;
        let b = p.b;
        let a2 = q.a;
        let b2 = q.b;
        let bytes = p.load::<array![u8; 0..=3]>(0);
        let bytes6 = q.load::<array![u8; 0..=3]>(0);
        let value = same(&bytes, &bytes6, 4);
        p.store::<array![u8; 0..=3]>(0, bytes);
        q.store::<array![u8; 0..=3]>(0, bytes6);
        writeln!(output(), "{a}{b}{a2}{b2} {}", boolean(value));
        let mut bytes = self.three.load::<array![u8; 0..=5]>(0);
        let mut bytes7 = self.three.load::<array![u8; 0..=3]>(2);
        exchange(&mut bytes, &mut bytes7, 2);
        self.three.store::<array![u8; 0..=5]>(0, bytes);
        self.three.store::<array![u8; 0..=3]>(2, bytes7);
        let mut bytes = self.rows[2].load::<array![u8; 0..=3]>(2);
        clear(&mut bytes, 4);
        self.rows[2].store::<array![u8; 0..=3]>(2, bytes);
        writeln!(
            output(),
            "{} {}{}{}",
            self.three[5],
            self.rows[2][1],
            self.rows[2][2],
            self.rows[2][3],
        );
        let mut bytes = pairs[2].load::<array![u8; 0..=3]>(0);
        clear_pair(&mut bytes);
        pairs[2].store::<array![u8; 0..=3]>(0, bytes);
        let mut bytes = pairs[2].b.load::<array![u8; 0..=1]>(0);
        twice(&mut bytes);
        pairs[2].b.store::<array![u8; 0..=1]>(0, bytes);
        let mut bytes = i.load::<array![u8; 0..=1]>(0);
        twice(&mut bytes);
        i.store::<array![u8; 0..=1]>(0, bytes);
        writeln!(output(), "{} {} {i}", pairs[2].a, pairs[2].b);
        let s: Short = Str::of("ab");
        let mut copy: Str = Str::of(s);
        fill(&mut copy, ch('.'));
        let s: Short = Str::of(copy);
        let mut long: Str = Str::EMPTY;
        fill(&mut long, ch('x'));
        writeln!(output(), "{s} {}", length(long));
        let s: Short = Str::of("hello");
        let mut copy: Str = Str::of(s);
        shout(&mut copy);
        let s: Short = Str::of(copy);
        let mut long: Str = Str::of("quiet");
        shout(&mut long);
        writeln!(output(), "{s} {long}");
    }
}

impl std::ops::Index<ArrayPlace> for Parameters {
    type Output = [i16];

    fn index(&self, place: ArrayPlace) -> &[i16] {
        match place {
            ArrayPlace::Three => &self.three,
            ArrayPlace::RowsAt(index) => &self.rows[index],
        }
    }
}

impl std::ops::IndexMut<ArrayPlace> for Parameters {
    fn index_mut(&mut self, place: ArrayPlace) -> &mut [i16] {
        match place {
            ArrayPlace::Three => &mut self.three,
            ArrayPlace::RowsAt(index) => &mut self.rows[index],
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(|| Parameters::default().run()))
}
