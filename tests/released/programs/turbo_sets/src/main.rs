//! Sets of up to 256 members.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Day {
    #[default]
    Mon,
    Tue,
    Wed,
    Thu,
    Fri,
    Sat,
    Sun,
}
ordinal!(Day, [Mon, Tue, Wed, Thu, Fri, Sat, Sun]);

type Days = Set;
type CharsType = Set;
type Numbers = Set;

#[derive(Clone, Copy, Default)]
struct RotaItem {
    _name: Char,
    duty: Days,
}

/// A variable that is passed as a `var` parameter, such as `a` of `trade`.
#[derive(Clone, Copy)]
enum DaysPlace {
    Work,
    Duty(i32),
}

#[derive(Default)]
struct Sets {
    work: Days,
    rota: array![RotaItem; 1..=2],
}

fn show(members: Numbers) {
    for b in 0..=255_u8 {
        if members.contains(b) {
            write!(output(), "{b} ");
        }
    }
    writeln!(output());
}

fn spelt(mut cs: CharsType) -> Str {
    let mut s: Str = Str::EMPTY;
    for c in upto(ch('\0'), ch('\u{a0}')) {
        if cs.contains(c) {
            s += c;
            cs.remove(c);
        }
    }
    if cs == Set::EMPTY { s } else { Str::of('?') }
}

impl Sets {
    fn trade(&mut self, a: DaysPlace, b: DaysPlace) {
        self[a] -= set![Day::Mon];
        self[b] = (self[b] | set![Day::Sun]) - (self[a] & set![Day::Tue]);
    }

    fn run(&mut self) {
        use_utf8();
        let lower = set!['a'..='z'];
        let letters = lower | set!['A'..='Z'];
        let consonants = lower - set!['a', 'e', 'i', 'o', 'u'];
        let weekend = set![Day::Sat, Day::Sun];
        let mut primes = set![2..=255];
        for i in 2..=15_i16 {
            if primes.contains(i) {
                for j in i..=div(255, i) {
                    primes.remove(i * j);
                }
            }
        }
        show(primes & set![0..=20, 240..=255]);
        let mut teens = set![13..=19];
        teens -= primes;
        show(teens);
        let i: i16 = 3;
        let j: i16 = 6;
        let small = set![0, i..=j];
        show(small | teens | set![j..=i]);
        let mut hundreds = set![100, 130];
        hundreds.insert(129);
        show(hundreds);
        let i: i16 = -1;
        let w: u16 = 258;
        writeln!(
            output(),
            "{} {} {} {} {}",
            boolean(primes.contains(i)),
            boolean(primes.contains(w)),
            boolean(primes.contains(w.wrapping_sub(7))),
            boolean(matches!(i + 4, 1..=5)),
            boolean(small.contains(200)),
        );
        writeln!(
            output(),
            "32 2 1 5 1 {}",
            <SetOf<0, 7>>::view(&small).load::<u8>(0)
        );

        let s: Str = Str::of("The quick brown fox, 1987");
        let mut seen = CharsType::EMPTY;
        for i in 1..=length(s) {
            seen |= set![s[i]];
        }
        write!(output(), "{}|", spelt(seen & consonants));
        write!(output(), "{}|", spelt(seen - letters));
        writeln!(
            output(),
            "{}|{}",
            spelt(set!['x', succ(s[1])..=ch('W')]),
            boolean(seen == Set::EMPTY),
        );
        let c = ch('╚');
        writeln!(
            output(),
            "{} {} {} {}",
            boolean(matches!(
                c.get(),
                '\u{a0}'..='£'
                | '¥'
                | 'ª'..='¬'
                | '°'..='²'
                | 'µ'
                | '·'
                | 'º'..='½'
                | '¿'
                | 'Ä'..='Ç'
                | 'É'
                | 'Ñ'
                | 'Ö'
                | 'Ü'
                | 'ß'..='â'
                | 'ä'..='ï'
                | 'ñ'..='ô'
                | 'ö'
                | '÷'
                | 'ù'..='ü'
                | 'ÿ'
                | 'ƒ'
                | 'Γ'
                | 'Θ'
                | 'Σ'
                | 'Φ'
                | 'Ω'
                | 'α'
                | 'δ'
                | 'ε'
                | 'π'
                | 'σ'
                | 'τ'
                | 'φ'
                | 'ⁿ'
                | '₧'
                | '∙'
                | '√'
                | '∞'
                | '∩'
                | '≈'
                | '≡'
                | '≤'
                | '≥'
                | '⌐'
                | '⌠'
                | '⌡'
                | '─'
                | '│'
                | '┌'
                | '┐'
                | '└'
                | '┘'
                | '├'
                | '┤'
                | '┬'
                | '┴'
                | '┼'
                | '═'..='╬'
                | '▀'
                | '▄'
                | '█'
                | '▌'
                | '▐'..='▓'
                | '■'
            ),),
            boolean(!matches!(up_case(s[2]).get(), 'Y' | 'N' | '\u{1b}')),
            boolean(lower.is_subset(&letters)),
            boolean(seen.is_superset(&lower)),
        );

        self.work = set![Day::Mon..=Day::Sun] - weekend;
        self.rota[1].duty = self.work;
        self.rota[2].duty = Set::EMPTY;
        self.trade(DaysPlace::Work, DaysPlace::Work);
        self.trade(DaysPlace::Duty(1), DaysPlace::Duty(2));
        self.rota[2].duty.insert(Day::Wed);
        for d in upto(Day::Mon, Day::Sun) {
            write!(
                output(),
                "{}{}{} ",
                ord(self.work.contains(d)),
                ord(self.rota[1].duty.contains(d)),
                ord(self.rota[2].duty.contains(d)),
            );
        }
        writeln!(output(), "{}", boolean(self.work != weekend));
    }
}

impl std::ops::Index<DaysPlace> for Sets {
    type Output = Days;

    fn index(&self, place: DaysPlace) -> &Days {
        match place {
            DaysPlace::Work => &self.work,
            DaysPlace::Duty(index) => &self.rota[index].duty,
        }
    }
}

impl std::ops::IndexMut<DaysPlace> for Sets {
    fn index_mut(&mut self, place: DaysPlace) -> &mut Days {
        match place {
            DaysPlace::Work => &mut self.work,
            DaysPlace::Duty(index) => &mut self.rota[index].duty,
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(|| Sets::default().run()))
}
