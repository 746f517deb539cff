//! Variants with a tag and without one.
#![forbid(unsafe_code)]

use pascal_rt::iso;
use pascal_rt::prelude::*;
use std::process::ExitCode;

const MAXINT: i64 = 576_460_752_303_423_487;

#[derive(Clone, Copy, Default)]
struct Entry {
    key: Subrange<u16, 1, 999>,
    whole: bool,
    variant: Overlay<8>,
}
component!(Entry, [key, whole, variant]);

impl Entry {
    fn n(&self) -> Int {
        self.variant.get(0, 8)
    }

    #[track_caller]
    fn set_n(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 8, ord(value));
    }

    fn x(&self) -> f64 {
        self.variant.get(0, 8)
    }

    fn set_x(&mut self, value: f64) {
        self.variant.set(0, 8, value);
    }
}

#[derive(Clone, Copy, Default)]
struct Either {
    variant: Overlay<8>,
}
component!(Either, [variant]);

impl Either {
    fn n(&self) -> Int {
        self.variant.get(0, 8)
    }

    #[track_caller]
    fn set_n(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 8, ord(value));
    }

    fn c(&self) -> Str<2> {
        Array::from_fn(|i| self.variant.get(i, 1))
    }

    fn set_c(&mut self, value: Str<2>) {
        for i in upto(1, 2) {
            self.variant.set(pascal_rt::offset(i, 1, 2), 1, value[i]);
        }
    }
}

fn run() {
    iso::strict();
    let mut input = Text::stdin();
    let mut output = Text::stdout();
    let mut tagged: File<Entry> = File::external("tagged", 1);
    let mut tagged2: File<Entry> = File::external("tagged2", 3);
    let mut bare: File<Either> = File::external("bare", 2);
    let mut bare2: File<Either> = File::external("bare2", 4);
    let mode = input.read_char();
    if mode == 'w' {
        let mut a = Entry {
            key: narrow(1),
            whole: true,
            ..Default::default()
        };
        a.set_n(MAXINT);
        let mut b = Entry {
            key: narrow(999),
            whole: false,
            ..Default::default()
        };
        b.set_x(1e100);
        tagged.rewrite();
        tagged.write(a);
        tagged.write(b);
        let mut c = Either::default();
        c.set_n(-3);
        let mut d = Either::default();
        d.set_c("ok".into());
        bare.rewrite();
        bare.write(c);
        bare.write(d);
    } else {
        tagged.reset();
        tagged2.rewrite();
        while !tagged.eof() {
            let a = tagged.read();
            tagged2.write(a);
            if a.whole {
                writeln!(output, "{:10}{:20}", a.key, a.n());
            } else {
                writeln!(output, "{:10}{}", a.key, iso::floating(a.x(), 22));
            }
        }
        bare.reset();
        bare2.rewrite();
        let c = bare.read();
        let d = bare.read();
        bare2.write(c);
        bare2.write(d);
        writeln!(output, "{:10}{}", c.n(), d.c());
    }
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}

// pasc2rs may overwrite this file until it is edited: 8452abc5f36cc982beaf1dc7f26b07ca
