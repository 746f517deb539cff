#![forbid(unsafe_code)]

use pascal_rt::cdc;
use pascal_rt::cdc::Char;
use pascal_rt::prelude::*;
use std::process::ExitCode;

type Alfa = cdc::Str<10>;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum _View {
    #[default]
    _Whole,
    _Letters,
    _Octal,
    _Order,
    _Flags,
}
ordinal!(_View, [_Whole, _Letters, _Octal, _Order, _Flags]);

#[derive(Clone, Copy, Default)]
struct Word {
    variant: cdc::Words<1>,
}

impl Word {
    #[track_caller]
    fn set_i(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 60, ord(value));
    }

    fn set_a(&mut self, value: Alfa) {
        for i in upto(1, 10) {
            self.variant
                .set(pascal_rt::offset(i, 1, 10) * 6, 6, value[i]);
        }
    }

    #[track_caller]
    fn a_at(&self, index: impl Ordinal) -> Char {
        self.variant.get(pascal_rt::offset(index, 1, 10) * 6, 6)
    }

    #[track_caller]
    fn digit_at(&self, index: impl Ordinal) -> Subrange<u8, 0, 7> {
        self.variant.get(pascal_rt::offset(index, 1, 20) * 3, 3)
    }

    fn code(&self) -> Subrange<u8, 0, 63> {
        self.variant.get(0, 6)
    }

    #[track_caller]
    fn set_code(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 6, value.within(0, 63));
    }

    fn offset(&self) -> Subrange<i32, -131_071, 131_071> {
        self.variant.get(42, 18)
    }

    #[track_caller]
    fn set_offset(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(42, 18, value.within(-131_071, 131_071));
    }

    #[track_caller]
    fn bit_at(&self, index: impl Ordinal) -> bool {
        self.variant.get(pascal_rt::offset(index, 0, 59), 1)
    }
}

#[derive(Default)]
struct Words {
    output: Text,
    w: Word,
}

impl Words {
    fn new() -> Self {
        Self {
            output: Text::stdout(),
            ..Default::default()
        }
    }

    fn show(&mut self) {
        for k in upto(1, 20) {
            write!(self.output, "{}", self.w.digit_at(k));
        }
        writeln!(self.output);
    }

    fn run(&mut self) {
        cdc::strict();
        self.w.set_a("AB0       ".into());
        self.show();
        self.w.set_i(-5);
        self.show();
        self.w.set_i(0);
        self.w.set_code(26);
        self.w.set_offset(-1);
        self.show();
        writeln!(
            self.output,
            "{}{:6}{:6}{:6}",
            self.w.a_at(1),
            boolean(self.w.bit_at(0)),
            boolean(self.w.bit_at(1)),
            boolean(self.w.bit_at(59)),
        );
        self.w.set_i(42798);
        writeln!(
            self.output,
            "{:5}{:2}",
            boolean(self.w.offset() == 42798),
            self.w.code(),
        );
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Words::new().run())
}
