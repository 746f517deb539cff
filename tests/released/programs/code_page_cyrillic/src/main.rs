//! Strings that fit one code page have a character for each letter.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

fn run() {
    let mut input = Text::stdin()
        .code_page(
            "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u{98}™љ›њќћџ\u{a0}ЎўЈ¤Ґ¦§Ё©Є«¬\u{ad}®Ї°±Ііґµ¶·ё№є»јЅѕїАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя",
        );
    let mut output = Text::stdout()
        .code_page(
            "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u{98}™љ›њќћџ\u{a0}ЎўЈ¤Ґ¦§Ё©Є«¬\u{ad}®Ї°±Ііґµ¶·ё№є»јЅѕїАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя",
        );
    let word: Str<6> = "Ïðèâåò".into();
    writeln!(
        output,
        "{word} , мир!{:>2}{:3}",
        word[2],
        ord('ÿ') - ord('à')
    );
    let mut spare = Text::default();
    spare.rewrite();
    writeln!(spare, "äà");
    spare.reset();
    let mut c = spare.read_char();
    let mut capitals = int(0);
    while !input.eoln() {
        output.write_char(c);
        c = input.read_char();
        if matches!(c, 'À'..='ß') {
            capitals += 1;
        }
    }
    writeln!(output, "{c}{capitals:2}");
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
