//! Objects that give their own address, and objects as bytes.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

type PPart = Ptr<Part>;

#[derive(Clone, Copy, Default)]
struct Part {
    code: u16,
    class: PartClass,
    length: i32,
    width: u8,
}
record!(Part {
    code: u16,
    class: Link<PartClass>,
    length: i32,
    width: u8,
});

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum PartClass {
    #[default]
    Unset,
    Part,
    Bolt,
    Nut,
}
ordinal!(PartClass, [Unset, Part, Bolt, Nut]);

type PBolt = Ptr<Bolt>;
type Bolt = Part;
type Nut = Part;
record!(struct NutLayout for Part {
    code: u16,
    class: Link<PartClass>,
    width: u8,
});

#[derive(Clone, Copy, Default)]
struct Pair {
    a: u8,
    b: u8,
    c: u16,
    name: Str<3>,
    sold: bool,
}
record!(Pair {
    a: u8,
    b: u8,
    c: u16,
    name: Str<3>,
    sold: WordBool,
});
record!(struct PairLayout for Pair {
    a: u8,
    b: u8,
});

type Triple = Pair;
record!(struct TripleLayout for Pair {
    a: u8,
    b: u8,
    c: u16,
});
record!(struct NamedLayout for Pair {
    a: u8,
    b: u8,
    name: Str<3>,
    sold: WordBool,
});

#[derive(Default)]
struct ObjectBytes {
    roll: array![PPart; 1..=3],
    count: i16,
    nuts: Heap<Nut>,
    raw: File<u8>,
    b: u8,
}

fn size_of_part(class: PartClass) -> u16 {
    match class {
        PartClass::Bolt => 8,
        PartClass::Nut => 5,
        _ => 4,
    }
}

fn part_size(this: &Part) -> u16 {
    size_of_part(this.class)
}

fn pair_clear(this: &mut Pair) {
    fill_char(&mut <PairLayout>::view_mut(this), 0, 2, 0);
    this.a = 9;
}

impl ObjectBytes {
    fn enrol(&mut self, this: Ptr<Part>) {
        match self.nuts[this].class {
            PartClass::Part | PartClass::Nut => self.part_enrol(this),
            PartClass::Bolt => self.bolt_enrol(this),
            _ => run_error(210),
        }
    }

    fn part_init(&mut self, this: Ptr<Part>, c: u16) {
        self.nuts[this].code = c;
        self.enrol(this);
    }

    fn new_bolt(&mut self, c: u16) -> PBolt {
        let result = self.nuts.alloc();
        self.nuts[result].class = PartClass::Bolt;
        self.part_init(result, c);
        result
    }

    fn part_enrol(&mut self, this: Ptr<Part>) {
        self.count += 1;
        self.roll[self.count] = this;
    }

    fn bolt_enrol(&mut self, this: Ptr<Bolt>) {
        self.nuts[this].length = 40;
        self.part_enrol(this);
    }

    fn dump(&mut self) {
        self.raw.assign("parts.dat");
        self.raw.reset();
        while !self.raw.eof() {
            self.raw.read(&mut self.b);
            write!(output(), "{:4}", self.b);
        }
        writeln!(output());
        self.raw.close();
        self.raw.erase();
    }

    fn run(&mut self) {
        let n = self.nuts.alloc();
        self.count = 0;
        self.nuts[n].class = PartClass::Nut;
        self.part_init(n, 1);
        let heaped = self.new_bolt(2);
        self.nuts[n].code = 11;
        for i in 1..=self.count {
            write!(
                output(),
                "{}:{}:{} ",
                self.nuts[self.roll[i]].code,
                part_size(&self.nuts[self.roll[i]]),
                size_of_part(self.nuts[self.roll[i]].class),
            );
        }
        writeln!(output(), "4 4 {}", boolean(self.roll[2] == heaped));

        let mut one = Pair {
            a: 1,
            b: 2,
            c: 0x403,
            ..Default::default()
        };
        let mut other = Triple::default();
        move_bytes(
            &<TripleLayout>::view(&one),
            0,
            &mut <TripleLayout>::view_mut(&mut other),
            0,
            4,
        );
        pair_clear(&mut one);
        let mut pairs: array![Pair; 1..=2] = Array::default();
        move_bytes(
            &<TripleLayout>::view(&other),
            0,
            &mut <array![PairLayout; 1..=2]>::view_mut(&mut pairs),
            0,
            4,
        );
        writeln!(output(), "{} {} {} {}", one.b, one.c, other.c, pairs[2].b);

        let tag = Pair {
            a: 7,
            b: 8,
            name: Str::of("ABC"),
            sold: true,
            ..Default::default()
        };
        let mut typed: File<NamedLayout> = File::default();
        typed.assign("parts.dat");
        typed.rewrite();
        typed.write(&tag);
        typed.close();
        self.dump();

        self.nuts[n].width = 5;
        let mut nuts: File<NutLayout> = File::default();
        nuts.assign("parts.dat");
        nuts.rewrite();
        nuts.write(&self.nuts[n]);
        nuts.reset();
        let mut spare = Nut::default();
        nuts.read(&mut spare);
        nuts.close();
        self.raw.assign("parts.dat");
        self.raw.reset();
        writeln!(output(), "{} {} 5", self.raw.file_size(), spare.width);
        self.raw.close();
        self.raw.erase();
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(|| ObjectBytes::default().run()))
}
