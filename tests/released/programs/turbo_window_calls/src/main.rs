#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use pascal_rt::turbo::win_crt;
use std::process::ExitCode;

fn run() {
    win_crt::init();
    win_crt::set_auto_tracking(false);
    win_crt::set_check_eof(true);
    win_crt::set_check_break(false);
    win_crt::clr_scr();
    win_crt::goto_xy(1, 1);
    win_crt::cursor_to(0, 0);
    win_crt::scroll_to(0, 0);
    win_crt::track_cursor();
    win_crt::clr_eol();
    win_crt::write_char(ch('>'));
    write!(output(), "{} ", win_crt::where_x());
    write!(output(), "{}", win_crt::where_y());
    write!(output(), "{:6}", boolean(win_crt::auto_tracking()));
    write!(output(), "{:6}", boolean(win_crt::check_eof()));
    writeln!(output(), "{:6}", boolean(win_crt::check_break()));
    writeln!(output(), "{}", win_crt::read_key());
    let mut buffer: array![Char; 0..=9] = Array::default();
    let count = win_crt::read_buf(&mut buffer, 8);
    writeln!(output(), "{count}{}", buffer[0]);
    let mut f = Text::default();
    win_crt::assign_crt(&mut f);
    f.rewrite();
    writeln!(f, "done");
    f.close();
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(run))
}
