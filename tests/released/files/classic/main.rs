//! Every type of component in the classic dialect.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

const MAXINT: i64 = 281_474_976_710_655;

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
    count: Int,
    tiny: Subrange<i8, -5, 5>,
    level: Subrange<i16, -300, 300>,
    port: Subrange<u16, 0, 65535>,
    offset: Subrange<i32, -70000, 70000>,
    size: Subrange<u32, 0, 4_000_000_000>,
    huge: Subrange<i64, 0, 5_000_000_000>,
    ratio: f64,
    initial: char,
    yes: bool,
    shade: Color,
    days: set_of![1..=9],
    shades: set_of![Color],
    letters: set_of!['a'..='z'],
    link: Ptr<Item>,
    name: Str<3>,
    grid: array![Subrange<u8, 0, 99>; 1..=2, bool],
    inner: Inner,
}
component!(
    Item,
    [
        count, tiny, level, port, offset, size, huge, ratio, initial, yes, shade, days, shades,
        letters, link, name, grid, inner
    ]
);

#[derive(Clone, Copy, Default)]
struct Inner {
    z: char,
    a: Subrange<u8, 0, 3>,
}
component!(Inner, [z, a]);

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Kind {
    #[default]
    Circle,
    Box,
    Sign,
}
ordinal!(Kind, [Circle, Box, Sign]);

#[derive(Clone, Copy, Default)]
struct Shape {
    id: Subrange<u8, 0, 255>,
    k: Kind,
    variant: Overlay<20>,
}
component!(Shape, [id, k, variant]);

impl Shape {
    fn radius(&self) -> f64 {
        self.variant.get(0, 8)
    }

    fn set_radius(&mut self, value: f64) {
        self.variant.set(0, 8, value);
    }

    fn width(&self) -> Int {
        self.variant.get(0, 8)
    }

    #[track_caller]
    fn set_width(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 8, ord(value));
    }

    fn height(&self) -> Subrange<i16, -300, 300> {
        self.variant.get(8, 8)
    }

    #[track_caller]
    fn set_height(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(8, 8, value.within(-300, 300));
    }

    fn words(&self) -> Str<4> {
        Array::from_fn(|i| self.variant.get(i, 1))
    }

    fn set_words(&mut self, value: Str<4>) {
        for i in upto(1, 4) {
            self.variant.set(pascal_rt::offset(i, 1, 4), 1, value[i]);
        }
    }

    fn lit(&self) -> bool {
        self.variant.get(4, 8)
    }

    fn set_lit(&mut self, value: bool) {
        self.variant.set(4, 8, value);
    }

    fn watts(&self) -> Int {
        self.variant.get(12, 8)
    }

    #[track_caller]
    fn set_watts(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(12, 8, ord(value));
    }
}

#[derive(Clone, Copy, Default)]
struct Empty {}
component!(Empty, []);

#[derive(Default)]
struct Classic {
    output: Text,
    numbers: File<Int>,
    numbers2: File<Int>,
    bytes: File<Subrange<u8, 0, 255>>,
    bytes2: File<Subrange<u8, 0, 255>>,
    records: File<Item>,
    records2: File<Item>,
    shapes: File<Shape>,
    shapes2: File<Shape>,
    nothing: File<Empty>,
    nothing2: File<Empty>,
    prose: Text,
    prose2: Text,
}

impl Classic {
    fn new() -> Self {
        Self {
            output: Text::stdout(),
            numbers: File::external("numbers", 1),
            numbers2: File::external("numbers2", 7),
            bytes: File::external("bytes", 2),
            bytes2: File::external("bytes2", 8),
            records: File::external("records", 3),
            records2: File::external("records2", 9),
            shapes: File::external("shapes", 4),
            shapes2: File::external("shapes2", 10),
            nothing: File::external("nothing", 5),
            nothing2: File::external("nothing2", 11),
            prose: Text::external("prose", 6),
            prose2: Text::external("prose2", 12),
        }
    }

    fn store(&mut self) {
        self.numbers.rewrite();
        self.numbers.write(int(0));
        self.numbers.write(int(-1));
        self.numbers.write(int(258));
        self.numbers.write(int(MAXINT));
        self.numbers.write(int(-MAXINT));
        self.bytes.rewrite();
        self.bytes.write(narrow(0));
        self.bytes.write(narrow(10));
        self.bytes.write(narrow(13));
        self.bytes.write(narrow(26));
        self.bytes.write(narrow(255));
        let mut x = Item {
            count: int(258),
            tiny: narrow(-5),
            level: narrow(-2),
            port: narrow(65535),
            offset: narrow(-70000),
            size: narrow(4_000_000_000),
            huge: narrow(5_000_000_000),
            ratio: -0.1,
            initial: chr(200),
            yes: true,
            shade: Color::Blue,
            days: Set::of([1, 3, 9]),
            shades: Set::of([Color::Red, Color::Blue]),
            letters: Set::of(['a', 'z']),
            link: Ptr::NIL,
            name: "Ada".into(),
            ..Default::default()
        };
        x.grid[1][false] = narrow(1);
        x.grid[1][true] = narrow(2);
        x.grid[2][false] = narrow(3);
        x.grid[2][true] = narrow(4);
        x.inner = Inner {
            z: 'z',
            a: narrow(3),
        };
        self.records.rewrite();
        self.records.write(x);
        let unset = Item::default();
        self.records.write(unset);
        let mut round = Shape {
            id: narrow(1),
            k: Kind::Circle,
            ..Default::default()
        };
        round.set_radius(2.5);
        let mut square = Shape {
            id: narrow(2),
            k: Kind::Box,
            ..Default::default()
        };
        square.set_width(-7);
        square.set_height(-300);
        let mut notice = Shape {
            id: narrow(3),
            k: Kind::Sign,
            ..Default::default()
        };
        notice.set_words("exit".into());
        notice.set_lit(true);
        notice.set_watts(60);
        self.shapes.rewrite();
        self.shapes.write(round);
        self.shapes.write(square);
        self.shapes.write(notice);
        self.nothing.rewrite();
        let e = Empty::default();
        self.nothing.write(e);
        self.nothing.write(e);
        self.prose.rewrite();
        writeln!(self.prose, "one  2{}", fixed(0.5, 5, 1));
        self.prose.page();
        writeln!(self.prose, "{}", chr(200));
    }

    fn copy(&mut self) {
        self.numbers.reset();
        self.numbers2.rewrite();
        while !self.numbers.eof() {
            let n = self.numbers.read();
            writeln!(self.output, "{n:10}");
            self.numbers2.write(n);
        }
        self.bytes.reset();
        self.bytes2.rewrite();
        while !self.bytes.eof() {
            let b = self.bytes.read();
            writeln!(self.output, "{b:10}");
            self.bytes2.write(b);
        }
        self.records.reset();
        self.records2.rewrite();
        while !self.records.eof() {
            let x = self.records.read();
            self.records2.write(x);
            writeln!(
                self.output,
                "{:10}{:10}{:10}{:10}{:10}{:11}{:11}{}{:10}{:10}{:10}",
                x.count,
                x.tiny,
                x.level,
                x.port,
                x.offset,
                x.size,
                x.huge,
                floating(x.ratio, 22),
                ord(x.initial),
                boolean(x.yes),
                ord(x.shade),
            );
            writeln!(
                self.output,
                "{:10}{:10}{:10}{:10}{:10}",
                boolean(x.days == Set::of([1, 3, 9])),
                boolean(x.shades == Set::of([Color::Red, Color::Blue])),
                boolean(x.letters == Set::of(['a', 'z'])),
                boolean(x.link.is_nil()),
                boolean(x.name == "Ada"),
            );
            writeln!(
                self.output,
                "{:10}{:10}{:10}{:10}{:10}{:10}",
                x.grid[1][false],
                x.grid[1][true],
                x.grid[2][false],
                x.grid[2][true],
                ord(x.inner.z),
                x.inner.a,
            );
        }
        self.shapes.reset();
        self.shapes2.rewrite();
        while !self.shapes.eof() {
            let s = self.shapes.read();
            self.shapes2.write(s);
            write!(self.output, "{:10}", s.id);
            match s.k {
                Kind::Circle => writeln!(self.output, "{}", floating(s.radius(), 22)),
                Kind::Box => writeln!(self.output, "{:10}{:10}", s.width(), s.height()),
                Kind::Sign => {
                    writeln!(
                        self.output,
                        "{:>5}{:10}{:10}",
                        s.words(),
                        boolean(s.lit()),
                        s.watts(),
                    )
                }
            }
        }
        self.nothing.reset();
        self.nothing2.rewrite();
        while !self.nothing.eof() {
            let e = self.nothing.read();
            writeln!(self.output, "nothing");
            self.nothing2.write(e);
        }
        self.prose.reset();
        self.prose2.rewrite();
        while !self.prose.eof() {
            while !self.prose.eoln() {
                let c = self.prose.read_char();
                write!(self.output, "{:4}", ord(c));
                self.prose2.write_char(c);
            }
            self.prose.readln();
            writeln!(self.output);
            writeln!(self.prose2);
        }
    }

    fn run(&mut self) {
        let mut input = Text::stdin();
        let mode = input.read_char();
        if mode == 'w' {
            self.store();
        } else {
            self.copy();
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Classic::new().run())
}

// pasc2rs may overwrite this file until it is edited: abdf2a289c287e6c0267f99adb66d91f
