//! Strings with a length byte, and the characters of code page 437.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

const GREETING: &str = "Hello, world";
const CONTROLS: &str = "ABc\td";
const _BELL: char = '\u{7}';

type Name = Str<8>;

#[derive(Clone, Copy, Default)]
struct Entry {
    key: Name,
    count: i16,
}

type Code = array![Char; 1..=4];

/// A variable that is passed as a `var` parameter, such as `a` of `join`.
#[derive(Clone, Copy)]
enum StringPlace {
    S,
    T,
}

#[derive(Default)]
struct Texts {
    s: Str,
    t: Str,
}

fn upper(mut s: Str) -> Str {
    for i in 1..=length(s) {
        s[i] = up_case(s[i]);
    }
    s
}

fn reversed(s: &Str) -> Str {
    let mut result: Str = Str::EMPTY;
    result[0] = s[0];
    for i in 1..=length(*s) as u8 {
        result[i] = s[length(*s).wrapping_add(1).wrapping_sub(i16::from(i))];
    }
    result
}

fn repeated(c: Char, times: u8) -> Name {
    if times == 0 {
        Str::EMPTY
    } else {
        Str::of(c + repeated(c, times.wrapping_sub(1)))
    }
}

fn next_word(line: &mut Str) -> Str {
    trim(line);
    let gap = i16::from(pos(' ', *line + ' '));
    let result = copy(*line, 1, gap.wrapping_sub(1));
    line.delete(1, gap);
    result
}

fn trim(line: &mut Str) {
    while !line.is_empty() && line[1] == ' ' {
        line.delete(1, 1);
    }
}

impl Texts {
    fn join(&mut self, a: StringPlace, b: StringPlace) {
        self[a] += '-';
        self[a] = self[a] + self[b];
    }

    #[expect(clippy::eq_op)]
    fn run(&mut self) {
        use_utf8();
        self.s = Str::of(GREETING);
        let n: Name = Str::of(self.s);
        let one: Str<1> = Str::of(self.s);
        writeln!(
            output(),
            "{}|{n}|{one}|{} {} 9 256 8 12",
            self.s,
            length(self.s),
            ord(n[0]),
        );
        writeln!(
            output(),
            "5 {} 7 it's {{not}} \"a\" \\comment",
            copy(CONTROLS, 1, 3)
        );
        self.s[0] = ch('\u{4}');
        write!(output(), "{}|", self.s);
        self.s[0] = chr(i16::from(ord(self.s[0])) + 3);
        write!(output(), "{}|", self.s);
        let value = self.s[0].load::<u8>(0).wrapping_sub(1);
        self.s[0].store::<u8>(0, value);
        self.s[1] = ch('J');
        writeln!(output(), "{}|", self.s);
        self.s = Str::of(GREETING);
        writeln!(
            output(),
            "{}|{}|{}|{} {} {} {}",
            copy(self.s, 8, 100),
            copy(self.s, 20, 2),
            copy(self.s, 3, 0),
            pos('o', self.s),
            pos("wor", self.s),
            pos('x', self.s),
            pos(n, self.s),
        );
        self.s.insert("big ", 8);
        self.s.delete(1, 7);
        self.s.insert('!', 99);
        self.s.delete(50, 1);
        writeln!(output(), "{}", self.s);
        let mut n: Name = Str::of("abcdef");
        n.insert("1234", 3);
        write!(output(), "{n}|");
        n.insert(n, 2);
        writeln!(output(), "{n}");
        writeln!(
            output(),
            "{}|{}|{}|{}|{}",
            'a' + self.s + 'b' + one,
            upper(self.s),
            reversed(&self.s),
            repeated(ch('*'), 12),
            self.s,
        );
        self.s = Str::of("ab");
        self.join(StringPlace::S, StringPlace::S);
        self.t = Str::of('c');
        self.join(StringPlace::T, StringPlace::S);
        writeln!(output(), "{} {}", self.s, self.t);
        self.s = Str::EMPTY;
        for i in 1..=300_i16 {
            self.s += chr(48 + i % 10);
        }
        writeln!(output(), "{} {}", length(self.s), self.s[255]);
        let c = ch('b');
        let n: Name = Str::of('b');
        writeln!(
            output(),
            "{} {} {} {} {} {} {}",
            boolean(<Str>::of("abc") < "abd"),
            boolean(<Str>::of("ab") < "ab "),
            boolean(n == c),
            boolean(c.get() > 'Z'),
            boolean(n >= "ba"),
            boolean(!n.is_empty()),
            boolean(c + c == "bb"),
        );
        let mut fixed: Code = Array::of("wxyz");
        self.s = Str::of(fixed);
        fixed[2] = ch('.');
        writeln!(
            output(),
            "{} {fixed} {} {}",
            self.s,
            boolean(fixed < "wxyz"),
            self.s + fixed,
        );

        self.s = input().read_str();
        input().readln();
        let mut list: array![Entry; 1..=4] = Array::default();
        for i in 1..=4_i16 {
            list[i] = Entry {
                key: Str::of(next_word(&mut self.s)),
                count: length(self.s),
            };
        }
        for i in 1..=3_i16 {
            for j in i + 1..=4 {
                if upper(Str::of(list[j].key)) < upper(Str::of(list[i].key)) {
                    list.swap(i, j);
                }
            }
        }
        for i in 1..=4_i16 {
            write!(output(), "{:>9}{:3}", list[i].key, list[i].count);
        }
        writeln!(output());
        let n: Name = input().read_str();
        let c = input().read_char();
        self.t = input().read_str();
        input().readln();
        writeln!(output(), "{n}|{c}|{}", self.t);

        writeln!(output(), "╔═╗ ╚═╝ ß 130 5 {}   ü", upper(Str::of("größe")),);
        self.s = input().read_str();
        input().readln();
        for i in 1..=length(self.s) {
            write!(output(), "{:4}", ord(self.s[i]));
        }
        writeln!(output());
        for c in upto(ch('a'), ch('e')) {
            match c.get() {
                'a' | 'e' => write!(output(), "{}", up_case(c)),
                'b' | 'c' => write!(output(), "{}", succ(c)),
                _ => write!(output(), "{}.", pred(c)),
            }
        }
        writeln!(output());
    }
}

impl std::ops::Index<StringPlace> for Texts {
    type Output = Str;

    fn index(&self, place: StringPlace) -> &Str {
        match place {
            StringPlace::S => &self.s,
            StringPlace::T => &self.t,
        }
    }
}

impl std::ops::IndexMut<StringPlace> for Texts {
    fn index_mut(&mut self, place: StringPlace) -> &mut Str {
        match place {
            StringPlace::S => &mut self.s,
            StringPlace::T => &mut self.t,
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(|| Texts::default().run()))
}

// pasc2rs may overwrite this file until it is edited: 45f4c2899f4b6688f8892bd57e1b8680
