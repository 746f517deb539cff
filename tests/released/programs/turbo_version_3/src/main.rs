//! Turbo Pascal 3 had no units: the screen and the keyboard were simply there.
#![forbid(unsafe_code)]

use pascal_rt::turbo::crt;
use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

type Str20 = Str<20>;

const ITEMS: array![Str20; 1..=2] = Array::new([Str::literal("Load"), Str::literal("Quit")]);

fn centre(s: Str20, row: i16) {
    crt::goto_xy((40 - length(s) / 2) as u8, row as u8);
    writeln!(output(), "{s}");
}

fn run() {
    crt::init();
    crt::clr_scr();
    crt::low_video();
    for i in 1..=2_i16 {
        centre(Str::of(chr(48 + i) + ' ' + ITEMS[i]), i);
    }
    crt::norm_video();
    let mut choice;
    loop {
        choice = crt::read_key();
        if matches!(choice.get(), '1' | '2') {
            break;
        }
    }
    writeln!(output(), "chosen: {}", ITEMS[i16::from(ord(choice)) - 48]);
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(run))
}
