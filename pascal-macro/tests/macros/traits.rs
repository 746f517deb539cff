//! The customary traits and methods of exported types.

use pascal_macro::pascal;
use pascal_rt::{Plain, int};
use std::collections::{BTreeSet, HashSet};
use std::fmt::Debug;
use std::hash::Hash;

/// Checks that a value and the default are two keys, and gives the value as it is shown.
fn shown_key<T: Clone + Debug + Default + Eq + Hash>(value: T) -> String {
    let keys = HashSet::from([value.clone(), T::default(), value.clone()]);
    assert_eq!(keys.len(), 2);
    format!("{value:?}")
}

#[test]
fn classic_types_are_keys() {
    pascal! {
        type color = (red, green); digit = 0..9; colors = set of color; name = packed array [1..2] of char;
             link = ^item; big = array [1..3000] of integer;
             item = record shade: color; d: digit; s: colors; n: name; next: link; b: big end;
             token = record case k: color of red: (n: integer); green: (c: char) end;
             pun = record case Boolean of true: (n: integer); false: (c: char) end;
             weight = record grams: real end;
        procedure letter(var t: token); begin t.k := green; t.c := 'x' end;
        function code(var p: pun): char; begin p.n := 65; code := p.c end;
    }
    let (mut token, mut pun) = (Token::default(), Pun::default());
    letter(&mut token);
    code(&mut pun);
    assert_eq!(shown_key(Color::Green), "Green");
    assert_eq!(shown_key(token), "Green { c: 'x' }");
    assert!(shown_key(pun).contains("65"));
    let item = Item {
        d: 7.into(),
        ..Item::default()
    };
    assert!(shown_key(item).contains("d: 7"));
    assert_ne!(Weight { grams: 1.0 }, Weight::default());
    assert_eq!(
        BTreeSet::from([Color::Green, Color::Red]).first(),
        Some(&Color::Red)
    );
    assert_eq!(Name::from("b").max(Name::from("ab")), "b");
}

#[test]
fn words_of_the_cdc_are_keys() {
    pascal! {
        dialect = "cdc",
        type word = packed record case Boolean of true: (i: integer); false: (a: alfa) end;
        function first(var w: word): char; begin w.i := 8; first := w.a[1] end;
    }
    let mut word = Word::default();
    first(&mut word);
    assert!(shown_key(word).contains("00000000000000000010"));
}

#[test]
fn classic_arrays_and_sets_are_collections() {
    pascal! { type row = array [5..7] of integer; digit = 0..9; digits = set of digit; }
    let mut row = Row::from_plain([1, 2, 3]);
    row.as_mut_slice()[0] = int(4);
    row.iter_mut().for_each(|n| *n += 1);
    assert_eq!((row.len(), row.as_slice()[0].get()), (3, 5));
    let digits: Digits = (&row).into_iter().copied().collect();
    assert_eq!((digits, digits.len()), (Digits::from([3, 4, 5]), 3));
    assert!(pascal_rt::catch(|| Digit::from(10)).is_err());
}

#[test]
fn turbos_types_are_keys() {
    pascal! {
        dialect = "turbo",
        type Diet = (Grass, Meat); Tag = string[3]; Code = array[1..2] of Char;
             Keeper = record name: Tag; feeds: set of Diet; c: Code; p: Pointer end;
             Reading = record case Boolean of True: (whole: Word); False: (low: Byte) end;
             Animal = object legs: Byte; constructor Init; procedure Walk; virtual; end;
        constructor Animal.Init; begin legs := 4 end;
        procedure Animal.Walk; begin end;
        function Measure(var r: Reading): Byte; begin r.whole := 9; Measure := r.low end;
        procedure Cut(var t: Tag); begin t[0] := Chr(1) end;
    }
    let (mut animal, mut reading, mut cut_short) =
        (Animal::default(), Reading::default(), Tag::from("abc"));
    animal_init(&mut animal);
    measure(&mut reading);
    cut(&mut cut_short);
    assert_eq!(shown_key(Diet::Meat), "Meat");
    assert!(shown_key(animal).contains("legs: 4") && shown_key(reading).contains('9'));
    let keeper = Keeper {
        name: "Ada".into(),
        ..Keeper::default()
    };
    assert!(shown_key(keeper).contains("\"Ada\""));
    assert_eq!(HashSet::from([cut_short, Tag::from("a")]).len(), 1);
}

#[test]
fn turbos_records_compare_their_arrays() {
    pascal! {
        dialect = "turbo",
        unit Stock; interface uses Dos;
        type Diet = (Grass, Meat); Action = procedure; Link = ^Shelf;
             Shelf = record
               grid: array[1..2, 1..2] of Integer; big: array[1..20000] of Byte; tags: array[1..2] of string[3];
               codes: array[1..2, 1..2] of Char; links: array[Boolean] of Link; seen: array[Diet] of Boolean;
               sets: array[1..2] of set of Diet; found: SearchRec; when: DateTime; act: Action
             end;
             Scale = record weights: array[1..2] of Real end;
             Herd = record diets: array[1..2] of Diet; some: array[1..2] of Grass..Grass; scales: array[1..2] of Scale end;
             Plan = record steps: array[1..2] of Action end;
        implementation end.
    }
    let mut shelf = Shelf::default();
    shelf.grid[2][1] = 7;
    assert!(shown_key(shelf).contains("[[0, 0], [7, 0]]"));
    assert_ne!(
        Scale {
            weights: [0.0, 1.0].into()
        },
        Scale::default()
    );
    assert_eq!(Herd::default().diets.as_slice(), [Diet::Grass; 2]);
}

#[test]
fn turbos_arrays_sets_and_strings_are_collections() {
    pascal! {
        dialect = "turbo",
        type Row = array[5..7] of Integer; Big = array[1..20000] of Byte; Letters = set of Char; Tag = string[3];
             Sheet = record cells: Row end;
    }
    let row = Row::from([1, 2, 3]);
    assert_eq!((row.len(), <[i16; 3]>::from(row)), (3, [1, 2, 3]));
    assert_eq!((&row).into_iter().sum::<i16>(), 6);
    assert_eq!(Big::from([7; 20000])[20000], 7);
    assert_eq!(
        format!("{:?}", Sheet { cells: row }),
        "Sheet { cells: [1, 2, 3] }"
    );
    assert_eq!(Letters::from(['a'..='c']), "cab".chars().collect());
    assert_eq!(Letters::from(['a', 'z']).len(), 2);
    let tag = Tag::from(String::from("Größe"));
    assert_eq!((tag.len(), char::from(tag[3])), (3, 'ö'));
    assert_eq!(String::from(tag.min(Tag::from("H"))), "Grö");
}

#[test]
fn a_clone_of_a_state_has_its_own_variables_and_heaps() {
    pascal! {
        type link = ^link; cell = ^integer;
        var count: cell; loop: link;
        procedure start; begin new(count); count^ := 0; new(loop) end;
        procedure bump(var n: integer); begin n := n + 1; count^ := count^ + 0 end;
        function next: integer; var n: integer; begin bump(n); bump(count^); next := count^ end;
    }
    let mut one = State::new();
    one.start();
    let mut other = one.clone();
    assert_eq!([one.next(), one.next(), other.next()], [1, 2, 1]);
    assert!(format!("{one:?}").starts_with("State { count: "));
}

#[test]
fn what_holds_a_file_or_plain_memory_is_shown() {
    pascal! { name = "Classic", type log = record f: text; n: file of integer end; var own: log; }
    pascal! {
        dialect = "turbo", name = "Turbo",
        var f: file of Real; u: file; t: Text; p: ^Byte; q: ^Word; top: Pointer; s: ^string;
        procedure Go; begin Mark(top); New(s); New(q); p := Pointer(q); Inc(p); Release(top) end;
    }
    let mut turbo = Turbo::new();
    turbo.go();
    assert!(format!("{:?}", Classic::new()).contains("own: Log"));
    assert!(format!("{turbo:?}").contains("Memory { .. }"));
}
