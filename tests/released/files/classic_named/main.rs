//! Files that are opened by name, and are not in the heading.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Kind {
    #[default]
    Number,
    Letter,
}
ordinal!(Kind, [Number, Letter]);

#[derive(Clone, Copy, Default)]
struct Token {
    line: Subrange<u16, 0, 999>,
    k: Kind,
    /// Only if `k` is `Number`.
    n: Int,
    /// Only if `k` is `Letter`.
    c: char,
}
component!(Token, [line, k, n, c]);

#[derive(Clone, Copy, Default)]
struct Pun {
    variant: Overlay<8>,
}
component!(Pun, [variant]);

impl Pun {
    fn n(&self) -> Int {
        self.variant.get(0, 8)
    }

    #[track_caller]
    fn set_n(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 8, ord(value));
    }

    fn c(&self) -> char {
        self.variant.get(0, 8)
    }
}

fn run() {
    let mut input = Text::stdin();
    let mut output = Text::stdout();
    let mode = input.read_char();
    let mut tokens: File<Token> = File::default();
    let mut puns: File<Pun> = File::default();
    if mode == 'w' {
        let t = Token {
            line: narrow(1),
            k: Kind::Number,
            n: int(-42),
            ..Default::default()
        };
        let u = Token {
            line: narrow(999),
            k: Kind::Letter,
            c: 'q',
            ..Default::default()
        };
        tokens.rewrite_named("tokens", "");
        tokens.write(t);
        tokens.write(u);
        tokens.close();
        let mut p = Pun::default();
        p.set_n(65);
        puns.rewrite_named("puns", "");
        puns.write(p);
        puns.close();
    } else {
        tokens.reset_named("tokens", "");
        let mut tokens2: File<Token> = File::default();
        tokens2.rewrite_named("tokens2", "");
        while !tokens.eof() {
            let t = tokens.read();
            tokens2.write(t);
            match t.k {
                Kind::Number => writeln!(output, "{:10}{:10}", t.line, t.n),
                Kind::Letter => writeln!(output, "{:10}{}", t.line, t.c),
            }
        }
        puns.reset_named("puns", "");
        let mut puns2: File<Pun> = File::default();
        puns2.rewrite_named("puns2", "");
        let p = puns.read();
        puns2.write(p);
        writeln!(output, "{:10}{}", p.n(), p.c());
    }
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}

// pasc2rs may overwrite this file until it is edited: bf9efdf60711ca07e30a7de6f03eebd5
