//! Dos and Strings, and Crt when its output is no terminal.
#![forbid(unsafe_code)]

use pascal_rt::turbo::crt;
use pascal_rt::turbo::dos;
use pascal_rt::turbo::prelude::*;
use pascal_rt::turbo::strings;
use std::process::ExitCode;

fn make(name: &Str, contents: &Str) {
    let mut f = Text::default();
    f.assign(*name);
    f.rewrite();
    write!(f, "{contents}");
    f.close();
}

#[allow(clippy::field_reassign_with_default)]
fn run() {
    use_utf8();
    crt::init();
    write!(output(), "{}", param_count());
    for i in 1..=(param_count() + 1) as i16 {
        write!(output(), " [");
        write!(output(), "{}]", param_str(i as u16));
    }
    writeln!(output());
    let mut year: u16 = 0;
    let mut month: u16 = 0;
    let mut day: u16 = 0;
    let mut weekday: u16 = 0;
    dos::get_date(&mut year, &mut month, &mut day, &mut weekday);
    let mut hour: u16 = 0;
    let mut minute: u16 = 0;
    let mut second: u16 = 0;
    let mut hundredth: u16 = 0;
    dos::get_time(&mut hour, &mut minute, &mut second, &mut hundredth);
    writeln!(
        output(),
        "{year}-{month}-{day} {weekday} {hour}:{minute}:{second}"
    );
    write!(output(), "{} [", dos::get_env("SOURCE_DATE_EPOCH"));
    write!(output(), "{}] ", dos::get_env("NO SUCH NAME"));
    writeln!(output(), "{}", boolean(dos::env_count() > 0));
    let mut folder: Str<67> = Str::EMPTY;
    let mut name: Str<8> = Str::EMPTY;
    let mut extension: Str<4> = Str::EMPTY;
    dos::f_split("C:\\TP\\README.TXT", &mut folder, &mut name, &mut extension);
    writeln!(output(), "{folder}|{name}|{extension}");

    make(&Str::of("ONE.DAT"), &Str::of('1'));
    make(&Str::of("TWO.DAT"), &Str::of("22"));
    make(&Str::of("THREE.TXT"), &Str::of("333"));
    let mut count: i16 = 0;
    let mut size: i32 = 0;
    let mut found = dos::SearchRec::default();
    dos::find_first(
        "*.DAT",
        u16::from(dos::ANY_FILE - dos::DIRECTORY),
        &mut found,
    );
    while dos::dos_error() == 0 {
        count += 1;
        size += found.size;
        dos::find_next(&mut found);
    }
    write!(output(), "{count} files of {size} bytes, then ");
    writeln!(output(), "{}", dos::dos_error());
    let mut moment = dos::DateTime::default();
    moment.year = 1992;
    moment.month = 10;
    moment.day = 27;
    moment.hour = 7;
    moment.min = 0;
    moment.sec = 30;
    let mut stamp: i32 = 0;
    dos::pack_time(&moment, &mut stamp);
    let mut f = Text::default();
    f.assign("THREE.TXT");
    f.reset();
    dos::set_f_time(f, stamp);
    f.close();
    dos::find_first("T????.T*", u16::from(dos::ARCHIVE), &mut found);
    dos::unpack_time(found.time, &mut moment);
    writeln!(
        output(),
        "{stamp} {} {} {} {}",
        found.name,
        moment.year,
        moment.sec,
        found.attr & dos::DIRECTORY,
    );
    let mut attributes: u16 = 0;
    dos::get_f_attr(f, &mut attributes);
    write!(output(), "{} ", attributes & u16::from(dos::READ_ONLY));
    write!(output(), "{} [", dos::f_search("ONE.DAT", ""));
    write!(output(), "{}] ", dos::f_search("NONE", '.'));
    writeln!(output(), "{}", boolean(dos::disk_free(0) > 0));

    let mut a: array![Char; 0..=15] = Array::default();
    strings::str_copy(&mut a, "Turbo");
    let mut b: array![Char; 0..=15] = Array::default();
    strings::str_copy(&mut b, a);
    strings::str_cat(&mut b, " Pascal");
    strings::str_upper(&mut a);
    writeln!(
        output(),
        "{} {} {}|{} {}",
        strings::str_pas(a),
        strings::str_len(b),
        strings::terminated(b),
        boolean(strings::str_comp(a, b) < 0),
        strings::str_li_comp(a, b, 5),
    );
    strings::str_l_copy(&mut a, b, 3);
    strings::str_l_cat(&mut a, "nips and more", 7);
    strings::str_lower(&mut a);
    writeln!(output(), "{}", strings::str_pas(a));

    crt::clr_scr();
    crt::text_color(crt::YELLOW + crt::BLINK);
    crt::text_background(crt::BLUE);
    crt::goto_xy(10, 5);
    write!(output(), "colour");
    let i = i16::from(crt::where_x());
    write!(output(), " {i} ");
    write!(output(), "{} ", crt::where_y());
    writeln!(output(), "{}", crt::text_attr());
    crt::window(5, 3, 40, 12);
    crt::norm_video();
    crt::high_video();
    write!(output(), "{} ", crt::where_x());
    write!(output(), "{} ", lo(crt::wind_min()));
    write!(output(), "{} ", hi(crt::wind_max()));
    writeln!(output(), "{}", crt::text_attr());
    crt::sound(440);
    crt::delay(1);
    crt::no_sound();
    crt::clr_eol();
    crt::set_text_attr(0x70);
    crt::set_text_attr(crt::text_attr() + 1);
    write!(output(), "┌─┐ ");
    writeln!(output(), "{}", crt::text_attr());
    loop {
        let key = crt::read_key();
        write!(output(), "{}", up_case(key));
        if matches!(key.get(), 'n' | 'y') {
            break;
        }
    }
    let s: Str = input().read_str();
    input().readln();
    writeln!(output(), " then {s}");
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(run))
}
