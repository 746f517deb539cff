//! Sets of different bases in one expression, and sets with no base at all.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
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

type Low = set_of![0..=9];
type Wide = set_of![0..=200];

fn show(s: Wide, output: &mut Text) {
    write!(output, "{:3}:", s.card());
    for i in upto(0, 200) {
        if s.contains(i) {
            write!(output, " {i}");
        }
    }
    writeln!(output);
}

fn yes(b: bool, output: &mut Text) {
    if b {
        write!(output, "y");
    } else {
        write!(output, "n");
    }
}

fn drop(s: &mut Low, t: Low) {
    *s -= t;
    *s |= t & Set::of([9]);
}

#[expect(clippy::eq_op)]
fn run() {
    let mut output = Text::stdout();
    let a = Low::of([1, 3]).with_range(5, 7).with(9);
    let mut b: set_of![5..=70] = Set::of([5, 9]).with_range(62, 65).with(70);
    let c: set_of![60..=130] = Set::of([63, 64, 70]).with_range(127, 129);
    show(Set::convert(&a) | Set::convert(&b), &mut output);
    show(Set::convert(&b) & Set::convert(&c), &mut output);
    show(Set::convert(&c) - Set::convert(&b), &mut output);
    show(
        (Set::convert(&a) | Set::convert(&c)) - (Set::convert(&b) & Set::range(0, 63)),
        &mut output,
    );
    let mut a: Low = Set::clip(&b) & Set::range(0, 9);
    show(Set::convert(&a), &mut output); // fits, though the base does not
    b = (b | Set::clip(&c)) & Set::range(64, 70);
    show(Set::convert(&b), &mut output);
    let w: Wide = Set::convert(&a) | Set::convert(&c);
    let c: set_of![60..=130] = Set::convert(&(w - Set::convert(&a)));
    show(Set::convert(&c), &mut output);
    let i = int(8);
    let j = int(3);
    show(Set::range(i, j), &mut output);
    show(Set::range(j, i).with(i * j).with(i), &mut output);
    let a2 = a;
    drop(&mut a, a2);
    show(Set::convert(&a), &mut output);

    yes(Set::convert(&a).is_subset(&w), &mut output);
    yes(w.is_superset(&Set::convert(&c)), &mut output);
    yes(
        Ranges::convert(&b).is_subset(&Ranges::convert(&c)),
        &mut output,
    );
    yes(a == Set::of([9]), &mut output);
    yes((a & Set::clip(&c)).is_empty(), &mut output);
    yes(Ranges::convert(&a) != Ranges::convert(&b), &mut output);
    yes(Set::EMPTY.is_subset(&a), &mut output);
    yes(Ranges::range(5, 4).is_empty(), &mut output);
    yes(b.is_superset(&Set::of([64, 70])), &mut output);
    writeln!(output);
    yes(a.contains(64), &mut output);
    yes(c.contains(9), &mut output);
    yes(w.contains(-1), &mut output);
    yes(w.contains(1000), &mut output);
    yes(Ranges::EMPTY.contains(i), &mut output);
    writeln!(output);

    // plain integers, far beyond any bitset
    let i = int(1_000_000);
    let j = int(-5);
    yes(j <= i && i <= i, &mut output);
    yes(matches!(j.get(), -9..=-6 | 0), &mut output);
    yes(
        Ranges::range(0, i)
            .without(j)
            .without(i - 1)
            .contains(i - 1),
        &mut output,
    );
    yes(
        Ranges::of([j, i]).is_subset(&Ranges::range(j, i)),
        &mut output,
    );
    yes(
        Ranges::range(1, i) == Ranges::range(1, 9).with_range(10, i),
        &mut output,
    );
    yes(
        Ranges::range(j, 0) & Ranges::range(0, i) == Ranges::of([0]),
        &mut output,
    );
    yes(
        Ranges::convert(&a).with(i) == Ranges::convert(&a),
        &mut output,
    );
    writeln!(output);
    let a: Low = Set::EMPTY.with_clipped_range(j, i) & Set::of([2, 4]);
    show(Set::convert(&a), &mut output);
    show(w & Set::EMPTY.with_clipped_range(j, 63), &mut output);

    let week: set_of![Day] = Set::range(Day::Mon, Day::Sun).without(Day::Wed);
    let work: set_of![Day::Mon..=Day::Fri] = Set::range(Day::Tue, Day::Thu);
    for d in upto(Day::Mon, Day::Sun) {
        yes(week.contains(d) && !work.contains(d), &mut output);
    }
    writeln!(output);
    let letters: set_of!['a'..='z'] = Set::of(['a', 'e']).with_range('x', 'z');
    let any: set_of![char] = Set::convert(&letters).with_range('0', '2').with('\'');
    let letters: set_of!['a'..='z'] = Set::convert(&any.without_range(chr(0), 'd'));
    for ch in upto(' ', '~') {
        if any.contains(ch) {
            output.write_char(ch);
        }
    }
    for ch in upto(' ', '~') {
        if letters.contains(ch) {
            write!(output, "{ch:>2}");
        }
    }
    writeln!(output);
    let truth: set_of![bool] = Set::of([i > j]);
    yes(truth.contains(true), &mut output);
    yes(truth.contains(false), &mut output);
    writeln!(output);
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
