//! The five integer types: widening, wrapping, bits and typecasts.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

const MASK: i16 = 0xF0F;
const BIG: i32 = 1_000_000;
const SHIFTED: i32 = 1_048_576;
const MIXED: u16 = 65469;
const ALL_ONES: i16 = -1;
const LAST: i16 = 7;

type Signed = i8;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Colour {
    #[default]
    Red,
    Green,
    Blue,
}
ordinal!(Colour, [Red, Green, Blue]);

/// A variable that is passed as a `var` parameter, such as `x` of `both`.
#[derive(Clone, Copy)]
enum IntPlace {
    B,
    C,
}

#[derive(Default)]
struct Integers {
    b: u8,
    c: u8,
    calls: i16,
}

fn crc(mut start: u16, data: u8) -> u16 {
    start ^= u16::from(data) << 8;
    for _ in 1..=8_u8 {
        if start & 0x8000 != 0 {
            start = (start << 1) ^ 0x1021;
        } else {
            start <<= 1;
        }
    }
    start
}

impl Integers {
    fn noted(&mut self, answer: bool) -> bool {
        self.calls = self.calls.wrapping_add(1);
        answer
    }

    fn both(&mut self, x: IntPlace, y: IntPlace) {
        self[x] = self[x].wrapping_add(200);
        self[y] = self[y].wrapping_add(self[x]);
        self[x] = self[x].wrapping_sub(1);
    }

    fn run(&mut self) {
        writeln!(
            output(),
            "constants {MASK} {BIG} {SHIFTED} {MIXED} {ALL_ONES} {} {}",
            i16::MAX,
            i32::MAX,
        );
        writeln!(output(), "bounds -128 255 65535 -2147483648 {} 3", -LAST);

        // An operation has the smallest type of 16 bits or more that holds both operands.
        self.b = 200;
        self.c = 200;
        let l = i32::from(i16::from(self.b).wrapping_mul(i16::from(self.c)));
        writeln!(
            output(),
            "byte * byte {l} {} {}",
            i16::from(self.b) + i16::from(self.c),
            i16::from(self.b) - i16::from(self.c) - 1,
        );
        let i: i16 = 300;
        let j: i16 = 300;
        let l = i32::from(i.wrapping_mul(j));
        let m = i32::from(i) * i32::from(j);
        writeln!(output(), "integer * integer {l} {m}");
        let w: u16 = 65535;
        let v: u16 = 2;
        let l = i32::from(w.wrapping_add(v));
        let m = i32::from(v.wrapping_sub(w));
        writeln!(output(), "word + word {l} {m}");
        let i: i16 = -1;
        let l = i32::from(w) + i32::from(i);
        writeln!(
            output(),
            "word + integer {l} {} {}",
            boolean(i32::from(w) > i32::from(i)),
            boolean(i32::from(w) == i32::from(i)),
        );
        let s: i8 = -128;
        writeln!(
            output(),
            "shortint {} {} {} {}",
            i16::from(s) - 1,
            i16::from(s).wrapping_neg(),
            abs(i16::from(s)),
            i16::from(s) * i16::from(self.b),
        );
        let i: i16 = 32767;
        let l = i32::from(i.wrapping_add(1));
        let m = i32::from(i) + 40000;
        writeln!(output(), "with a constant {l} {m}");

        // Assignment keeps the low bits.
        let l: i32 = 0x12345678;
        self.b = l as u8;
        let i = l as i16;
        let w = shr(l, 16) as u16;
        let s = (i16::from(self.b) + 100) as i8;
        writeln!(output(), "cut {} {i} {w} {s}", self.b);
        self.b = 255;
        self.b = self.b.wrapping_add(1);
        let mut s: i8 = -128;
        s = s.wrapping_sub(1);
        let mut w: u16 = 0;
        w = w.wrapping_sub(3);
        let mut l = i32::MAX;
        l = l.wrapping_add(1);
        writeln!(output(), "wrapped {} {s} {w} {l}", self.b);
        self.b = 100;
        self.both(IntPlace::B, IntPlace::B);
        self.c = 1;
        self.both(IntPlace::B, IntPlace::C);
        writeln!(output(), "aliased {} {}", self.b, self.c);
        let mut l: i32 = 1;
        for _ in 1..=20_i16 {
            l = l.wrapping_mul(69069).wrapping_add(1);
        }
        writeln!(output(), "congruence {l}");
        self.b = 20;
        let n = self.b;
        let g: Signed = -7;
        writeln!(
            output(),
            "unchecked subrange {n} {}",
            i16::from(g) * i16::from(n)
        );

        let i: i16 = -7;
        let j: i16 = 2;
        writeln!(
            output(),
            "div {} {} {} {} {}",
            div(i, j),
            rem(i, j),
            div(7, j.wrapping_neg()),
            rem(7, j.wrapping_neg()),
            fixed(f64::from(i) / nonzero(f64::from(j)), 0, 1),
        );
        let i: i16 = -16;
        let w: u16 = 0x8001;
        self.b = 0x81;
        let l: i32 = -16;
        writeln!(
            output(),
            "shifts {} {} {} {} {} {}",
            shr(i, 2),
            i << 2,
            w << 1,
            w >> 15,
            i16::from(self.b) << 4,
            shr(l, 28),
        );
        writeln!(
            output(),
            "bits {} {} {} {} {} {} {}",
            !i,
            !w,
            i & 0xFF,
            w | u16::from(self.b),
            w ^ 0xFFFF,
            boolean(odd(w)),
            boolean(odd(i)),
        );
        let w: u16 = 0x1234;
        writeln!(
            output(),
            "halves {} {} {} {} {}",
            hi(w),
            lo(w),
            swap(w),
            hi(i),
            sqr(i16::from(lo(w))),
        );
        let mut w: u16 = 0;
        for b in 49..=57_u8 {
            self.b = b;
            w = crc(w, b);
        }
        writeln!(output(), "crc {w}");
        let mut table: array![u16; 0..=3] = Array::default();
        for b in 0..=3_u8 {
            self.b = b;
            table[b] = (1_i16 << (i16::from(b) * 4)) as u16;
        }
        writeln!(output(), "table {} {}", table[0], table[LAST / 2]);
        let mut l: i32 = 0;
        for b in 0..=255_u8 {
            self.b = b;
            l = l.wrapping_add(i32::from(b));
        }
        for next_s in (-128..=127_i8).rev() {
            s = next_s;
            l = l.wrapping_add(i32::from(s));
        }
        writeln!(output(), "whole ranges {l}");

        let mut i: i16 = -2;
        let w: u16 = 40000;
        self.b = 2;
        writeln!(
            output(),
            "casts {} {} {} {} {} 65 {} {} 1 {} {}",
            i as u16,
            i as u8,
            w as i16,
            w as i8,
            i32::from(i),
            chr(i16::from(self.b) + 64),
            ord(Colour::cast(self.b)),
            boolean(bool::cast(i16::from(self.b) - 1)),
            ord(w > 5),
        );
        i.store::<u16>(0, 65000);
        self.b.store::<Char>(0, ch('z'));
        s.store::<u8>(0, s.load::<u8>(0).wrapping_add(3));
        writeln!(output(), "cast targets {i} {}", self.b);
        match w {
            0..=3854 => writeln!(output(), "low"),
            3855 | 3856 => writeln!(output(), "mask"),
            32768..=65535 => {
                writeln!(output(), "high{}{}", field(w, LAST), field(i, LAST + 1))
            }
            _ => {}
        }

        self.calls = 0;
        if self.noted(false) && self.noted(true) || self.noted(true) || self.noted(true) {
            writeln!(output(), "short {}", self.calls);
        }
        self.calls = 0;
        if (self.noted(false) & self.noted(true)) | self.noted(true) | self.noted(true) {
            writeln!(output(), "complete {}", self.calls);
        }
        writeln!(
            output(),
            "xor {} {}",
            boolean(self.noted(true) != self.noted(true)),
            boolean(self.noted(true)),
        );

        set_rand_seed(0);
        write!(output(), "random");
        for b in 1..=5_u8 {
            self.b = b;
            write!(output(), " ");
            write!(output(), "{}", random(100));
        }
        write!(output(), " ");
        write!(output(), "{} ", rand_seed());
        writeln!(output(), "{}", fixed(random_real(), 0, 6));
    }
}

impl std::ops::Index<IntPlace> for Integers {
    type Output = u8;

    fn index(&self, place: IntPlace) -> &u8 {
        match place {
            IntPlace::B => &self.b,
            IntPlace::C => &self.c,
        }
    }
}

impl std::ops::IndexMut<IntPlace> for Integers {
    fn index_mut(&mut self, place: IntPlace) -> &mut u8 {
        match place {
            IntPlace::B => &mut self.b,
            IntPlace::C => &mut self.c,
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(|| Integers::default().run()))
}

// pasc2rs may overwrite this file until it is edited: 486f228701d6c215774a2f3c10fd9c78
