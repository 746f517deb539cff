//! The routines and settings of the standard units that the other programs leave out.
#![forbid(unsafe_code)]

use pascal_rt::turbo::crt;
use pascal_rt::turbo::dos;
use pascal_rt::turbo::prelude::*;
use pascal_rt::turbo::printer;
use pascal_rt::turbo::strings;
use std::process::ExitCode;

#[derive(Clone, Copy, Default)]
struct Wide {
    e: f64,
    c: f64,
    s: f64,
    yes: bool,
}
record!(Wide {
    e: Extended,
    c: Comp,
    s: Single,
    yes: LongBool,
});

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Day {
    #[default]
    Mon,
    Tue,
    Wed,
}
ordinal!(Day, [Mon, Tue, Wed]);

type Big = big_array![u8; 1..=20000];

fn sum(numbers: &[i16]) -> i32 {
    let mut total: i32 = 0;
    for i in 0..=numbers.high() as i16 {
        total = total.wrapping_add(i32::from(numbers[at(i)]));
    }
    total
}

fn clear(numbers: &mut [i16]) {
    numbers[at(0)] = 0;
}

fn checked(n: i16) -> u8 {
    let small = within(n, 1, 9) as u8;
    let mut b = within(
        i16::from(small)
            .checked_mul(n)
            .or_overflow()
            .checked_add(1)
            .or_overflow(),
        0,
        255,
    ) as u8;
    b = b.wrapping_add(1);
    within(
        i16::from(b)
            .checked_sub(abs(n.wrapping_neg()))
            .or_overflow(),
        0,
        255,
    ) as u8
}

fn run() {
    crt::init();
    crt::text_mode(crt::CO80);
    crt::ins_line();
    crt::del_line();
    crt::low_video();
    crt::set_wind_min(0);
    crt::set_wind_max(0x184F);
    crt::set_check_break(false);
    crt::set_check_eof(true);
    crt::set_check_snow(false);
    crt::set_direct_video(false);
    write!(output(), "{} ", crt::last_mode());
    write!(output(), "{}", crt::wind_max());
    write!(output(), "{:6}", boolean(crt::check_break()));
    write!(output(), "{:6}", boolean(crt::check_eof()));
    write!(output(), "{:6}", boolean(crt::check_snow()));
    writeln!(output(), "{:6}", boolean(crt::direct_video()));
    let mut screen = Text::default();
    crt::assign_crt(&mut screen);
    screen.rewrite();
    writeln!(screen, "on the screen");
    screen.close();
    if crt::key_pressed() {
        let _c = crt::read_key();
    }
    writeln!(printer::lst(), "on paper");
    let mut f = Text::default();
    f.assign("NOTE.TXT");
    f.rewrite();
    f.close();
    f.reset();
    dos::set_f_time(f, 0x195B3800);
    let mut stamp: i32 = 0;
    dos::get_f_time(f, &mut stamp);
    f.close();
    dos::set_f_attr(f, u16::from(dos::ARCHIVE));
    let mut attributes: u16 = 0;
    dos::get_f_attr(f, &mut attributes);
    write!(output(), "{stamp} {attributes} ");
    writeln!(output(), "{}", dos::dos_error());
    dos::set_dos_error(0);
    let path: Str<79> = Str::of(dos::f_expand("C:\\TP\\..\\NOTE.TXT"));
    let line: Str<127> = Str::of(dos::env_str(0));
    write!(
        output(),
        "{} [{line}] ",
        copy(path, length(path).wrapping_sub(7), 8)
    );
    writeln!(output(), "{}", dos::disk_size(0));
    set_file_mode(0);
    set_in_out_res(0);
    write!(output(), "{} ", file_mode());
    writeln!(output(), "{}", in_out_res());
    let mut a: array![Char; 0..=7] = Array::default();
    strings::str_copy(&mut a, "abc");
    let mut b: array![Char; 0..=7] = Array::default();
    strings::str_copy(&mut b, "abd");
    writeln!(
        output(),
        "{}{:6}",
        strings::str_l_comp(a, b, 2),
        boolean(strings::str_i_comp(a, b) < 0),
    );
    randomize();
    writeln!(output(), "{}", random(1));
    let record1 = Wide {
        e: 1.5,
        c: 12.0,
        s: single(0.25),
        yes: true,
    };
    let mut bytes: array![u8; 1..=26] = Array::default();
    move_bytes(&record1, 0, &mut bytes, 0, 26);
    let mut record2 = Wide::default();
    move_bytes(&bytes, 0, &mut record2, 0, 26);
    writeln!(
        output(),
        "{}{}{}{:5}",
        fixed_87(record2.e, 4, 1),
        fixed_87(record2.c, 4, 0),
        fixed_87(record2.s, 5, 2),
        boolean(record2.yes),
    );
    let mut row: array![i16; 1..=3] = Array::default();
    for i in (1..=3_i16).rev() {
        row[i] = 10 * i;
    }
    clear(&mut row);
    writeln!(output(), "{} {}", sum(&row), checked(3));
    for d in downto(Day::Wed, Day::Mon) {
        write!(output(), "{}", ord(d));
    }
    for c in downto(ch('c'), ch('a')) {
        write!(output(), "{c}");
    }
    let i: i16 = 3;
    let w: u16 = 1;
    let n: i32 = 1;
    let mut large = Big::default();
    large[20000] = 7;
    writeln!(
        output(),
        " {} {} {} {}",
        shl(w, i),
        shl(n, i.wrapping_add(20)),
        shr(n, i),
        large[20000],
    );
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(run))
}

// pasc2rs may overwrite this file until it is edited: b8929b2b87500bf59614a6f1103224b6
