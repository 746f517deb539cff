//! Variables as the bytes that Turbo Pascal laid out: no padding, low byte first.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Colour {
    #[default]
    Red,
    Green,
    Blue,
}
ordinal!(Colour, [Red, Green, Blue]);

#[derive(Clone, Copy, Default)]
struct Item {
    tag: Char,
    id: u16,
    price: f64,
    name: Str<3>,
    shade: Colour,
    flags: Set,
    ok: bool,
}
record!(Item {
    tag: Char,
    id: u16,
    price: Real,
    name: Str<3>,
    shade: Colour,
    flags: SetOf<0, 15>,
    ok: bool,
});

type ItemBytes = array![u8; 1..=17];

#[derive(Clone, Copy, Default)]
struct _Halves {
    _low: u16,
    _high: u16,
}
record!(_Halves {
    _low: u16,
    _high: u16,
});

#[derive(Clone, Copy, Default)]
struct Register {
    variant: Overlay<4>,
}
record!(Register {
    variant: Overlay<4>,
});

impl Register {
    fn whole(&self) -> i32 {
        self.variant.load::<i32>(0)
    }

    fn set_whole(&mut self, value: i32) {
        self.variant.store::<i32>(0, value);
    }

    fn ax(&self) -> u16 {
        self.variant.load::<u16>(0)
    }

    fn bx(&self) -> u16 {
        self.variant.load::<u16>(2)
    }

    fn al(&self) -> u8 {
        self.variant.load::<u8>(0)
    }

    fn set_al(&mut self, value: u8) {
        self.variant.store::<u8>(0, value);
    }

    fn ah(&self) -> u8 {
        self.variant.load::<u8>(1)
    }

    fn set_ah(&mut self, value: u8) {
        self.variant.store::<u8>(1, value);
    }

    fn letters(&self) -> array![Char; 1..=2] {
        self.variant.load::<array![Char; 1..=2]>(2)
    }

    #[track_caller]
    fn set_letters_at(&mut self, index: impl Ordinal, value: Char) {
        self.variant
            .store::<Char>(2 + pascal_rt::turbo::offset(index, 1, 2), value);
    }
}

#[derive(Default)]
struct ByteViews {
    numbers: array![i16; 1..=6],
    digits: array![Char; 0..=15],
}

fn trimmed(mut s: Str) -> Str {
    while s.load::<u8>(0) > 0 && s[s.load::<u8>(0)] == ' ' {
        s.store::<u8>(0, s.load::<u8>(0) - 1);
    }
    s
}

fn rule(c: Char, n: u8) -> Str {
    let mut s: Str = Str::EMPTY;
    fill_char(&mut s, 1, n, c);
    s[0] = chr(n);
    s
}

fn bump(b: &mut u8) {
    *b += 1;
}

impl ByteViews {
    fn dump(&self, title: &Str, data: &[u8], size: u16) {
        write!(output(), "{title}");
        for i in 1..=size {
            write!(
                output(),
                " {}{}",
                self.digits[i16::from(data.load::<u8>(i32::from(i) - 1)) >> 4],
                self.digits[data.load::<u8>(i32::from(i) - 1) & 15],
            );
        }
        writeln!(output());
    }

    fn show_numbers(&self) {
        for i in 1..=6_i16 {
            write!(output(), "{:5}", self.numbers[i]);
        }
        writeln!(output());
    }

    fn run(&mut self) {
        self.digits = Array::of("0123456789ABCDEF");
        writeln!(output(), "17 4 1 2 4 3 256 17");
        let mut it = Item {
            tag: ch('A'),
            id: 0x1234,
            price: 10.0,
            name: Str::of("hi"),
            shade: Colour::Blue,
            flags: set![0, 9],
            ok: true,
        };
        let bytes = it.load::<array![u8; 0..=16]>(0);
        self.dump(&Str::of("item"), &bytes, 17);
        it.store::<array![u8; 0..=16]>(0, bytes);
        let mut raw = it.load::<ItemBytes>(0);
        raw[2] = 0;
        raw[4] -= 2;
        raw[10] = 1;
        raw[14] = 1;
        let mut other = Item::default();
        move_bytes(&raw, 0, &mut other, 0, 17);
        writeln!(
            output(),
            "{} {} {} {} {} {} {}",
            other.tag,
            other.id,
            fixed(other.price, 0, 2),
            other.name,
            ord(other.shade),
            boolean(other.flags.contains(9)),
            boolean(other.ok),
        );
        let mut x = -1.0;
        let bytes = x.load::<array![u8; 0..=5]>(0);
        self.dump(&Str::of("real"), &bytes, 6);
        x.store::<array![u8; 0..=5]>(0, bytes);
        let mut x = 0.0;
        let bytes = x.load::<array![u8; 0..=5]>(0);
        self.dump(&Str::of("zero"), &bytes, 6);
        x.store::<array![u8; 0..=5]>(0, bytes);
        let mut x = PI;
        let bytes = x.load::<array![u8; 0..=5]>(0);
        self.dump(&Str::of("pi"), &bytes, 6);
        x.store::<array![u8; 0..=5]>(0, bytes);

        let mut r = Register::default();
        r.set_whole(0x42410102);
        writeln!(
            output(),
            "{} {} {} {} {}",
            r.ax(),
            r.bx(),
            r.al(),
            r.ah(),
            r.letters(),
        );
        r.set_ah(0xFF);
        let mut b = r.al();
        bump(&mut b);
        r.set_al(b);
        r.set_letters_at(2, ch('\0'));
        writeln!(output(), "{} {}", r.whole(), r.ax());
        let mut l: i32 = 0x10002;
        l.store::<u16>(2, l.load::<u16>(0) + 5);
        let mut b = l.load::<u8>(0);
        bump(&mut b);
        l.store::<u8>(0, b);
        writeln!(output(), "{l} {}", l.load::<u8>(2));

        let mut s: Str = Str::of("absolute");
        s.store::<u8>(0, s.load::<u8>(0) - 5);
        write!(output(), "{s} ");
        s += "ent";
        let mut b = s.load::<u8>(0);
        bump(&mut b);
        s.store::<u8>(0, b);
        writeln!(output(), "{} {s}", s.load::<u8>(0));
        write!(output(), "{}|", trimmed(Str::of("pad   ")));
        writeln!(output(), "{}|", rule(ch('='), 5));
        let mut grid: array![u8; 1..=2, 1..=3] = Array::default();
        for i in 1..=6_i16 {
            grid.store::<u8>(i32::from(i) - 1, (i * i) as u8);
        }
        grid[2][1] = 0;
        writeln!(
            output(),
            "{} {} {}",
            grid[1][3],
            grid[2][3],
            grid.load::<u8>(3)
        );

        fill_char(&mut self.numbers, 0, 12, 1);
        self.show_numbers();
        for i in 1..=6_i16 {
            self.numbers[i] = i;
        }
        move_within(&mut self.numbers, 0, 2, 4 * 2);
        self.show_numbers();
        move_within(&mut self.numbers, 6, 4, 6);
        fill_char(&mut self.numbers[6], 0, 2, 0xFF);
        self.show_numbers();
        let mut s: Str = Str::of("abcdefgh");
        move_within(&mut s, 5, 2, 3);
        move_bytes(&s, 1, &mut l, 0, 4);
        move_bytes(&s, 7, &mut r, 2, 2);
        writeln!(output(), "{s} {l} {}", r.letters());
        let mut seen: array![bool; Colour] = Array::default();
        fill_char(&mut seen, 0, 3, true);
        writeln!(output(), "{}", boolean(seen[Colour::Blue]));
        // A count may run on into the fields that follow.
        fill_char(&mut it, 1, 8, 0);
        move_bytes(&it.tag, 0, &mut it.name[2], 0, 1);
        writeln!(
            output(),
            "{}{} {} {}",
            it.tag,
            it.id,
            fixed(it.price, 0, 1),
            it.name
        );
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(|| ByteViews::default().run()))
}
