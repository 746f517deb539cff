//! What a program says about its window changes nothing in a pipe.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use pascal_rt::turbo::strings;
use pascal_rt::turbo::win_crt;
use std::process::ExitCode;

#[derive(Clone, Copy, Default)]
struct WindowOrg {
    x: i16,
    y: i16,
}

fn run() {
    win_crt::init();
    let mut memory = Memory::default();
    let window_title = memory.reserve(80);
    let window_org = WindowOrg { x: 40, y: 30 };
    let window_size = window_org;
    let name = memory.str_copy(window_title, "Ledger");
    win_crt::init_win_crt();
    writeln!(
        output(),
        "{} at {}",
        strings::terminated(memory.text(name)),
        window_size.x + window_size.y,
    );
    win_crt::write_buf(memory.text(name.plus(3)), 2);
    writeln!(output());
    win_crt::done_win_crt();
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(run))
}
