//! Every type of component in Turbo Pascal, an untyped file, and text.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Color {
    #[default]
    Red,
    Green,
    Blue,
}
ordinal!(Color, [Red, Green, Blue]);

#[derive(Clone, Copy, Default)]
struct Item {
    b: u8,
    small: i8,
    i: i16,
    w: u16,
    long: i32,
    level: i16,
    c: Char,
    yes: bool,
    wide: bool,
    wider: bool,
    shade: Color,
    r: f64,
    s: f64,
    d: f64,
    e: f64,
    whole: f64,
    name: Str<7>,
    days: Set,
    letters: Set,
    shades: Set,
    link: Ptr<Item>,
    grid: array![u8; 1..=2, bool],
    reals: array![f64; 1..=2],
}
record!(Item {
    b: u8,
    small: i8,
    i: i16,
    w: u16,
    long: i32,
    level: i16,
    c: Char,
    yes: bool,
    wide: WordBool,
    wider: LongBool,
    shade: Color,
    r: Real,
    s: Single,
    d: Double,
    e: Extended,
    whole: Comp,
    name: Str<7>,
    days: SetOf<9, 17>,
    letters: Set,
    shades: SetOf<0, 2>,
    link: Ptr<Item>,
    grid: array![u8; 1..=2, bool],
    reals: array![Single; 1..=2],
});

#[derive(Clone, Copy, Default)]
struct Shape {
    id: u8,
    kind: Color,
    variant: Overlay<6>,
}
record!(Shape {
    id: u8,
    kind: Color,
    variant: Overlay<6>,
});

impl Shape {
    fn radius(&self) -> f64 {
        self.variant.load::<Real>(0)
    }

    fn set_radius(&mut self, value: f64) {
        self.variant.store::<Real>(0, value);
    }

    fn width(&self) -> i16 {
        self.variant.load::<i16>(0)
    }

    fn set_width(&mut self, value: i16) {
        self.variant.store::<i16>(0, value);
    }

    fn height(&self) -> i32 {
        self.variant.load::<i32>(2)
    }

    fn set_height(&mut self, value: i32) {
        self.variant.store::<i32>(2, value);
    }

    fn words(&self) -> Str<4> {
        self.variant.load::<Str<4>>(0)
    }

    fn set_words(&mut self, value: Str<4>) {
        self.variant.store::<Str<4>>(0, value);
    }
}

#[derive(Default)]
struct Turbo {
    items: File<Item>,
    items2: File<Item>,
    shapes: File<Shape>,
    shapes2: File<Shape>,
    reals: File<Real>,
    reals2: File<Real>,
    blocks: UntypedFile,
    blocks2: UntypedFile,
    prose: Text,
    prose2: Text,
    x: Item,
    unset: Item,
    round: Shape,
    box_: Shape,
    sign: Shape,
    r: f64,
    block: array![u16; 1..=4],
    line: Str,
    count: u16,
}

impl Turbo {
    fn store(&mut self) {
        self.x.b = 200;
        self.x.small = -100;
        self.x.i = -2;
        self.x.w = 65535;
        self.x.long = -70000;
        self.x.level = -300;
        self.x.c = ch('ß');
        self.x.yes = true;
        self.x.wide = true;
        self.x.wider = true;
        self.x.shade = Color::Blue;
        self.x.r = -2.5;
        self.x.s = single(0.25);
        self.x.d = 0.1;
        self.x.e = 1e100;
        self.x.whole = f64::round_ties_even(5000000000.0);
        self.x.name = Str::of("Augusta");
        self.x.name[0] = ch('\u{3}');
        self.x.days = set![9, 17];
        self.x.letters = set!['a', '\u{a0}'];
        self.x.shades = set![Color::Red, Color::Blue];
        self.x.link = Ptr::NIL;
        self.x.grid[1][false] = 1;
        self.x.grid[1][true] = 2;
        self.x.grid[2][false] = 3;
        self.x.grid[2][true] = 4;
        self.x.reals[1] = single(1.0);
        self.x.reals[2] = single(-2.0);
        self.items.rewrite();
        self.items.write(&self.x);
        self.items.write(&self.unset);
        self.items.close();
        self.round.id = 1;
        self.round.kind = Color::Red;
        self.round.set_radius(2.5);
        self.box_.id = 2;
        self.box_.kind = Color::Green;
        self.box_.set_width(-7);
        self.box_.set_height(70000);
        self.sign.id = 3;
        self.sign.kind = Color::Blue;
        self.sign.set_words(Str::of("exit"));
        self.shapes.rewrite();
        self.shapes.write(&self.round);
        self.shapes.write(&self.box_);
        self.shapes.write(&self.sign);
        self.shapes.close();
        self.reals.rewrite();
        self.r = 0.0;
        self.reals.write(&self.r);
        self.r = 0.1;
        self.reals.write(&self.r);
        self.r = -1e30;
        self.reals.write(&self.r);
        self.reals.close();
        self.block[1] = 0x1A0D;
        self.block[4] = 0xFF0A;
        self.blocks.rewrite(2);
        self.blocks.block_write(&self.block, 0, 4);
        self.blocks.close();
        self.prose.rewrite();
        writeln!(self.prose, "Größe 12");
        writeln!(self.prose);
        self.prose.close();
    }

    fn duplicate(&mut self) {
        self.items.reset();
        self.items2.rewrite();
        while !self.items.eof() {
            self.items.read(&mut self.x);
            self.items2.write(&self.x);
            writeln!(
                output(),
                "{}{:5}{:3}{:6}{:7}{:5}{:4}{:6}{:6}{:6}{:2}",
                self.x.b,
                self.x.small,
                self.x.i,
                self.x.w,
                self.x.long,
                self.x.level,
                ord(self.x.c),
                boolean(self.x.yes),
                boolean(self.x.wide),
                boolean(self.x.wider),
                ord(self.x.shade),
            );
            writeln!(
                output(),
                "{}{}{:6}{}{} [{}]{:4}",
                fixed_87(self.x.r, 5, 1),
                fixed_87(self.x.s, 5, 2),
                boolean(self.x.d == 0.1),
                floating_87(self.x.e, 12),
                fixed_87(self.x.whole, 11, 0),
                self.x.name,
                ord(self.x.name[7]),
            );
            writeln!(
                output(),
                "{}{:6}{:6}{:6}",
                boolean(self.x.days == set![9, 17]),
                boolean(self.x.letters == set!['a', '\u{a0}']),
                boolean(self.x.shades == set![Color::Red, Color::Blue]),
                boolean(self.x.link.is_nil()),
            );
            writeln!(
                output(),
                "{}{}{}{}{}{}",
                self.x.grid[1][false],
                self.x.grid[1][true],
                self.x.grid[2][false],
                self.x.grid[2][true],
                fixed_87(self.x.reals[1], 3, 0),
                fixed_87(self.x.reals[2], 3, 0),
            );
        }
        self.items2.close();
        self.shapes.reset();
        self.shapes2.rewrite();
        while !self.shapes.eof() {
            self.shapes.read(&mut self.box_);
            self.shapes2.write(&self.box_);
            write!(output(), "{} ", self.box_.id);
            match self.box_.kind {
                Color::Red => {
                    writeln!(output(), "{}", fixed_87(self.box_.radius(), 3, 1))
                }
                Color::Green => {
                    writeln!(output(), "{} {}", self.box_.width(), self.box_.height())
                }
                Color::Blue => writeln!(output(), "{}", self.box_.words()),
            }
        }
        self.shapes2.close();
        self.reals.reset();
        self.reals2.rewrite();
        while !self.reals.eof() {
            self.reals.read(&mut self.r);
            writeln!(output(), "{}", floating_87(self.r, 18));
            self.reals2.write(&self.r);
        }
        self.reals2.close();
        self.blocks.reset(1);
        self.blocks2.rewrite(1);
        self.count = self.blocks.block_read_some(&mut self.block, 0, 8);
        self.blocks2.block_write(&self.block, 0, self.count);
        writeln!(
            output(),
            "{}{:6}{:6}",
            self.count,
            self.block[1],
            self.block[4]
        );
        self.blocks2.close();
        self.prose.reset();
        self.prose2.rewrite();
        while !self.prose.eof() {
            self.line = self.prose.read_str();
            self.prose.readln();
            writeln!(output(), "{}{:2}", length(self.line), pos('ß', self.line));
            writeln!(self.prose2, "{}", self.line);
        }
        self.prose2.close();
    }

    fn run(&mut self) {
        use_utf8();
        self.items.assign("items");
        self.shapes.assign("shapes");
        self.reals.assign("reals");
        self.blocks.assign("blocks");
        self.prose.assign("prose");
        self.items2.assign("items2");
        self.shapes2.assign("shapes2");
        self.reals2.assign("reals2");
        self.blocks2.assign("blocks2");
        self.prose2.assign("prose2");
        let mode = input().read_char();
        if mode == 'w' {
            self.store();
        } else {
            self.duplicate();
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(|| Turbo::default().run()))
}

// pasc2rs may overwrite this file until it is edited: 8f4d3f1bd1fdc9b34e835923ee1c5f25
