//! PChar as a pointer, and the unit Strings.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use pascal_rt::turbo::strings;
use std::process::ExitCode;

#[derive(Clone, Copy, Default)]
struct Entry {
    key: Pointer,
    _count: i16,
}

#[derive(Default)]
struct Texts {
    memory: Memory,
}

impl Texts {
    fn count(&self, mut text: Pointer, wanted: Char) -> i16 {
        let mut n: i16 = 0;
        while self.memory.load::<Char>(text.number()) != '\0' {
            if self.memory.load::<Char>(text.number()) == wanted {
                n += 1;
            }
            text = text.plus(1);
        }
        n
    }

    fn extension(&self, name: Pointer) -> Pointer {
        let dot = self.memory.str_r_scan(name, ch('.'));
        if dot.is_nil() {
            self.memory.str_end(name)
        } else {
            dot.plus(1)
        }
    }

    fn run(&mut self) {
        let days: array![Pointer; 1..=3] = Array::new([
            self.memory.constant("Mon"),
            self.memory.constant("Tue"),
            self.memory.constant("Wed"),
        ]);
        let greeting = self.memory.constant("Hello, world");
        let buffer = self.memory.reserve(41);
        let other = self.memory.reserve(41);
        let s = self.memory.reserve(256);
        let value = self.memory.str_copy(buffer, self.memory.text(greeting));
        let value = self.memory.str_cat(value, " on ");
        self.memory.str_cat(value, self.memory.text(days[2]));
        write!(
            output(),
            "{} {} {} ",
            strings::terminated(self.memory.load::<array![Char; 0..=40]>(buffer.number()),),
            strings::str_len(self.memory.load::<array![Char; 0..=40]>(buffer.number())),
            self.count(buffer, ch('o')),
        );
        let value = self.memory.constant("foo");
        writeln!(output(), "{}", self.count(value, ch('o')));
        let p = self.memory.str_pos(buffer, "world");
        let q = buffer;
        writeln!(
            output(),
            "{}|{}|{}{}|{}|{}",
            strings::terminated(self.memory.text(p)),
            p.minus(q),
            self.memory.load::<Char>(p.number() + 1),
            self.memory.load::<Char>(p.plus(2).number()),
            boolean(p.number() > q.number()),
            boolean(self.memory.str_pos(buffer, "moon").is_nil()),
        );
        self.memory.store::<Char>(p.number(), ch('W'));
        self.memory
            .store::<Char>(self.memory.str_scan(p, ch(' ')).number(), ch('\0'));
        writeln!(
            output(),
            "{}|{}|{}",
            strings::terminated(self.memory.load::<array![Char; 0..=40]>(buffer.number()),),
            strings::str_pas(self.memory.text(Pointer::at(buffer.number() + 7))),
            strings::terminated(self.memory.text(greeting)),
        );
        let value = self.memory.str_e_copy(other, "a.");
        self.memory.str_e_copy(value, "tar.gz");
        write!(
            output(),
            "{}|",
            strings::terminated(self.memory.text(self.extension(other))),
        );
        let value = self.memory.constant("none");
        let extension = self.extension(value);
        writeln!(
            output(),
            "{}|",
            strings::terminated(self.memory.text(extension))
        );
        let e = Entry {
            key: self
                .memory
                .str_new(self.memory.load::<array![Char; 0..=40]>(other.number())),
            ..Default::default()
        };
        self.memory.str_upper(other);
        writeln!(
            output(),
            "{} {} {} {}",
            strings::terminated(self.memory.text(e.key)),
            strings::terminated(self.memory.load::<array![Char; 0..=40]>(other.number()),),
            boolean(
                strings::str_comp(
                    self.memory.text(e.key),
                    self.memory.load::<array![Char; 0..=40]>(other.number()),
                ) > 0,
            ),
            strings::str_i_comp(
                self.memory.text(e.key),
                self.memory.load::<array![Char; 0..=40]>(other.number()),
            ),
        );
        self.memory.str_dispose(e.key);
        self.memory.store::<Str>(s.number(), Str::of("Pascal"));
        self.memory
            .str_copy(other, self.memory.load::<Str>(s.number()));
        self.memory.str_move(other.plus(1), other, 7);
        let value = self.memory.str_lower(other);
        writeln!(output(), "{}", strings::terminated(self.memory.text(value)));
        let value = self.memory.str_l_copy(other, self.memory.text(greeting), 4);
        let value = self.memory.str_l_cat(value, "enic", 6);
        writeln!(output(), "{}", strings::terminated(self.memory.text(value)));
        self.memory
            .store::<Str>(s.number(), self.memory.load::<Str>(s.number()) + '\0');
        let p = Pointer::at(s.number() + 1);
        writeln!(
            output(),
            "{}{}",
            strings::str_len(self.memory.text(p)),
            self.memory.load::<Char>(
                p.number() + i32::from(strings::str_len(self.memory.text(p)).wrapping_sub(1),),
            ),
        );
        self.memory
            .store::<array![Char; 0..=40]>(other.number(), to_str!("{}", fixed(2.5, 5, 1)));
        let value = self.memory.str_cat(other, '!');
        writeln!(output(), "{}", strings::terminated(self.memory.text(value)));
        for i in 1..=3_i16 {
            write!(output(), "{}", self.memory.load::<Char>(days[i].number()));
        }
        writeln!(output());
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(|| Texts::default().run()))
}
