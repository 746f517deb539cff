//! The classic dialect's types at the boundary.

use super::pascal::figures::{self, Figure};
use super::pascal::stock::*;
use pascal_rt::{Int, Plain, Ptr, Subrange, int, narrow};

fn part(called: &str, count: i64) -> Part {
    Part {
        called: Name::from(called.to_owned()),
        count: int(count),
        bin: narrow(4),
        shade: Color::Green,
        sizes: Row::from_plain([1, 2, 3]),
        also: Colors::EMPTY,
    }
}

#[test]
fn constants_are_plain() {
    let constants: (i64, &str, f64, char) = (SHELVES, TITLE, RATE, STAR);
    assert_eq!(constants, (3, "Stock", 0.25, '*'));
}

#[test]
fn pointers_go_out_and_come_back() {
    let mut stock = Stock::new();
    let bolts: Link = stock.add(part("bolts", 5));
    let mut top: Ptr<Node> = stock.add(part("nuts", 7));
    assert!(stock.after(top) == bolts && stock.after(bolts) == Link::NIL);

    let mut found = Part::default();
    stock.fetch(top, &mut found);
    assert_eq!(found, part("nuts", 7));

    let dropped = top;
    stock.drop_(&mut top);
    assert_eq!(top, bolts);
    assert!(pascal_rt::catch(|| stock.after(dropped)).is_err());

    let node = Node {
        item: found,
        next: top,
    };
    assert_eq!(node.next, bolts);
}

#[test]
fn a_tree_grows_through_a_var_pointer() {
    let (mut stock, mut root) = (Stock::default(), Tree::NIL);
    for key in [2, 1, 3, 4] {
        stock.insert(&mut root, key);
    }
    let elsewhere = std::thread::spawn(move || stock.height(root));
    assert_eq!(elsewhere.join().unwrap(), 3_i64);
}

#[test]
fn records_have_public_fields() {
    let before = part("nuts", 7);
    let mut after = before;
    Stock::new().restock(&mut after, 2);
    let (count, bin): (Int, Subrange<u8, 0, 9>) = (after.count, after.bin);
    assert_eq!((count.get(), bin.get(), after.sizes[3].get()), (9, 4, 3));
    assert!(after.also.contains(Color::Green) && after != before);
    assert_eq!(after.called.to_string(), "nuts ");
    assert!(format!("{after:?}").contains("Green"));
}

#[test]
fn var_scalars_are_plain() {
    let stock = Stock::new();
    let (mut n, mut x, mut c, mut yes) = (9_i64, 2.0_f64, ' ', false);
    let (mut d, mut shade) = (8_i64, Color::Red);
    stock.tally(&mut n, &mut x, &mut c, &mut yes, &mut d, &mut shade);
    assert_eq!((n, x, c, yes, d), (0, 0.5, '*', true, 9));
    assert!(shade == Color::Green && shade < Color::Blue);

    let () = stock.split(42, &mut n, &mut d);
    assert_eq!((n, d), (4, 2));
}

#[test]
fn arrays_are_rusts_or_the_runtimes() {
    let stock = Stock::new();
    let (mut plain, mut own) = ([1, 2, 3], Row::from_plain([4, 5, 6]));
    stock.scale(&mut plain, 2);
    stock.scale(&mut own, 10);
    assert_eq!((plain, own.to_plain()), ([2, 4, 6], [40, 50, 60]));
    let lent = &own;
    let sums = [stock.sum(plain), stock.sum(own), stock.sum(lent)];
    assert_eq!(sums, [12, 150, 150]);
    assert_eq!(stock.corner([[1.0, 2.0], [3.0, 4.0]]), 4.0);
    assert_eq!(stock.corner(Grid::default()), 0.0);
}

#[test]
fn strings_are_padded() {
    let stock = Stock::new();
    assert!(stock.before("Ada", String::from("Adam")));
    let (mut text, mut own, mut chars) = (String::from("ada"), Name::from("wirth"), ['x'; 5]);
    stock.capital(&mut text);
    stock.capital(&mut own);
    stock.capital(&mut chars);
    assert_eq!([text, own.to_string()], ["Ada  ", "Wirth"]);
    assert_eq!(chars[0], 'X');
}

#[test]
fn sets_are_arrays_of_members_or_the_runtimes() {
    let (stock, mut colors) = (Stock::new(), Colors::of([Color::Green]));
    assert!(stock.warm([Color::Red]) && !stock.warm(colors));
    stock.invert(&mut colors);
    let members: Vec<Color> = colors.members().collect();
    assert_eq!(members, [Color::Red, Color::Blue]);
}

#[test]
fn a_routine_parameter_is_a_closure() {
    let step = 5;
    assert_eq!(Stock::new().twice(|x: i64| x + step, 1), 11);
}

#[test]
fn variants_are_enums_or_have_accessors() {
    let (stock, mut shape, mut pun) = (Stock::new(), Shape::default(), Pun::default());
    stock.square(&mut shape, 3);
    assert_eq!((shape.form(), stock.area(shape)), (Kind::Box, 9.0));
    assert_eq!(stock.area(Shape::Circle { radius: 1.0 }), 3.0);
    stock.encode(&mut pun, 65);
    assert_eq!((stock.decode(pun), pun.letter()), ('A', 'A'));
}

#[test]
fn strict_variants_are_enums() {
    assert_eq!(figures::area(Figure::Circle { radius: 2.0 }), 12.0);
    let mut figure = Figure::Dot;
    figures::square(&mut figure, 3);
    assert!(matches!(figure, Figure::Box { width, .. } if width == 3));
    assert_eq!(figure.form(), figures::Kind::Box);
    assert_eq!(figure.height().get(), 3);
}

#[test]
fn a_refused_argument_is_an_error() {
    let refused = pascal_rt::catch(|| Stock::new().restock(&mut Part::default(), 10));
    let error: pascal_rt::Error = refused.unwrap_err();
    assert!(error.message().contains("10") && !error.is_halt());
}
