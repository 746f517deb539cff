#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

/// Variants within variants, tags that change, and their fields as var parameters.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Medium {
    #[default]
    Book,
    Disc,
    Map,
    Lost,
}
ordinal!(Medium, [Book, Disc, Map, Lost]);

type Title = Str<6>;

#[derive(Clone, Copy, Default)]
struct Holding {
    name: Title,
    kind: Medium,
    /// Only if `kind` is `Book`.
    pages: Int,
    /// Only if `kind` is `Book`.
    lent: bool,
    /// Only if `lent` is `true`.
    /// Only if `kind` is `Book`.
    due: Due,
    /// Only if `lent` is `false`.
    /// Only if `kind` is `Book`.
    shelf: char,
    /// Only if `kind` is `Disc` or `Map`.
    size: f64,
    /// no tag: Kind tells which
    /// Only if `kind` is `Disc` or `Map`.
    speed: Int,
    /// Only if `kind` is `Disc` or `Map`.
    sheets: set_of![1..=9],
}

#[derive(Clone, Copy, Default)]
struct Due {
    day: Int,
    month: Int,
}

fn describe(x: Holding, output: &mut Text) {
    write!(output, "{}:", x.name);
    match x.kind {
        Medium::Book => {
            write!(output, "{:4} pages", x.pages);
            if x.lent {
                write!(output, ", due{:3}/{}", x.due.day, x.due.month);
            } else {
                write!(output, ", shelf {}", x.shelf);
            }
        }
        Medium::Disc => write!(output, "{} inch,{:3}", fixed(x.size, 5, 1), x.speed),
        Medium::Map => {
            write!(output, "{} miles, sheets", fixed(x.size, 5, 1));
            for s in upto(1, 9) {
                if x.sheets.contains(s) {
                    write!(output, "{s:2}");
                }
            }
        }
        Medium::Lost => write!(output, " lost"),
    }
    writeln!(output);
}

fn swap(a: &mut Int, b: &mut Int) {
    std::mem::swap(a, b);
}

fn grow(x: &mut f64) {
    *x += 2.5;
}

fn lend(x: &mut Holding, d: Int, m: Int) {
    // only the inner tag changes, so Pages stays
    x.lent = true;
    x.due = Due { day: d, month: m };
}

fn run() {
    let mut output = Text::stdout();
    let mut stock: array![Holding; 1..=4] = Array::default();
    let holding = &mut stock[1];
    holding.name = "Tides ".into();
    holding.kind = Medium::Book;
    holding.pages = int(212);
    holding.lent = false;
    holding.shelf = 'C';
    let holding = &mut stock[2];
    holding.name = "Reels ".into();
    holding.kind = Medium::Disc;
    holding.size = 12.0;
    holding.speed = int(33);
    let holding = &mut stock[3];
    holding.name = "Moors ".into();
    holding.size = 0.5;
    holding.sheets = Set::of([2]).with_range(5, 7);
    holding.kind = Medium::Map; // tag last
    stock[4] = stock[1];
    stock[4].name = "Knots ".into();
    lend(&mut stock[4], int(3), int(11));
    for i in upto(1, 4) {
        describe(stock[i], &mut output);
    }

    let mut b = stock[4].due.month;
    swap(&mut stock[4].due.day, &mut b);
    stock[4].due.month = b;
    let mut b = stock[2].speed;
    swap(&mut stock[1].pages, &mut b);
    stock[2].speed = b;
    grow(&mut stock[3].size);
    stock[1].kind = Medium::Book; // the same tag again loses nothing
    for i in upto(1, 4) {
        describe(stock[i], &mut output);
    }

    // another tag of the same variant loses nothing either
    let holding = &mut stock[2];
    holding.kind = Medium::Map;
    holding.sheets = Set::of([1]);
    describe(stock[2], &mut output);

    let mut holdings: Heap<Holding> = Heap::default();
    let h = holdings.alloc();
    let holding = &mut holdings[h];
    holding.name = "Ferns ".into();
    holding.kind = Medium::Book;
    holding.pages = int(96);
    holdings[h].lent = true;
    holdings[h].due = stock[4].due;
    let mut b = holdings[h].due.day;
    swap(&mut holdings[h].pages, &mut b);
    holdings[h].due.day = b;
    writeln!(
        output,
        "{}{:4}{:4}",
        holdings[h].name, holdings[h].pages, holdings[h].due.day,
    );
    holdings.dispose(h);

    let h = holdings.insert(stock[3]);
    stock[3].kind = Medium::Lost;
    describe(holdings[h], &mut output);
    describe(stock[3], &mut output);
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
