//! Turbo Pascal's types at the boundary.

use super::pascal::till;
use super::pascal::zoo::*;
use pascal_rt::turbo::{Str, ch};

#[test]
fn objects_on_the_heap_keep_their_types() {
    let mut zoo = State::new();
    let (mut dog, bird): (PAnimal, PAnimal) = (zoo.adopt(4), zoo.adopt(2));
    assert_eq!(zoo.hear(dog), "woof");
    assert_eq!(zoo.hear(bird).to_string(), "...");
    zoo.release(&mut dog);
    assert_eq!(dog, PAnimal::NIL);
}

#[test]
fn an_object_is_lent_as_itself_and_as_its_ancestor() {
    let (zoo, mut rex) = (State::new(), Dog::default());
    zoo.raise(&mut rex);
    zoo.dog_learn(&mut rex);
    assert_eq!((rex.legs, rex.tricks), (4_u8, 2_u16));
    assert_eq!(zoo.greet(&mut rex), "woof!");
    assert_eq!(zoo.animal_sound(&mut rex), "...");
    assert_eq!(rex.class, AnimalClass::Dog);
}

#[test]
fn a_method_takes_its_object_first() {
    let (zoo, mut counter, mut animal) = (State::new(), Counter { count: 1 }, Animal::default());
    zoo.counter_bump(&mut counter, 2);
    zoo.animal_init(&mut animal, 6);
    assert_eq!((counter.count, animal.legs), (3_i32, 6));
}

#[test]
fn records_have_public_fields() {
    let mut keeper = Keeper {
        name: Tag::default(),
        age: 35,
        wage: 1.5,
        initial: ch('?'),
        feeds: Diets::default(),
        rounds: Counts::new([1, 2, 3]),
    };
    let zoo = State::new();
    zoo.hire(&mut keeper, "Augusta Ada", 'L');
    assert_eq!((keeper.age, keeper.rounds[CAGES]), (36, 7));
    assert!(keeper.feeds.contains(Diet::Meat) && keeper.initial == ch('L'));
    let badge: Str<8> = zoo.badge(keeper);
    assert_eq!(badge.to_string(), "LAugusta");
}

#[test]
fn arrays_and_sets_are_the_runtimes() {
    let (zoo, mut counts) = (State::new(), Counts::new([1, 2, 3]));
    zoo.double(&mut counts);
    zoo.clear(counts.as_mut_slice());
    assert_eq!(zoo.total(counts.as_mut_slice()), 10_i32);
    assert_eq!(zoo.total(&mut [7, 8]), 15);
    let both = Diets::default().with(Diet::Grass..=Diet::Meat);
    assert!(zoo.eats(both, Diet::Meat) && !zoo.eats(Diets::EMPTY, Diet::Meat));

    let mut bytes = [1_u8, 2, 3];
    zoo.wipe(&mut bytes, 2);
    assert_eq!(bytes, [0, 0, 3]);
}

#[test]
fn var_scalars_and_strings_are_changed() {
    let (zoo, mut text): (_, Str) = (State::new(), Str::of(MOTTO));
    zoo.extend(&mut text, String::from(" now"));
    assert_eq!(text, "Feed us now");
    let (mut n, mut c, mut x) = (i16::MAX, 'a', 3.0);
    zoo.step(&mut n, &mut c, &mut x, 1_i8);
    assert_eq!((n, c, x), (i16::MIN, 'A', 1.5));
}

#[test]
fn variants_overlay() {
    let (zoo, mut reading) = (State::new(), Reading::default());
    zoo.measure(&mut reading, 0x1234);
    assert_eq!((zoo.upper(reading), reading.whole()), (0x12, 0x1234));
    reading.set_high(1);
    assert_eq!(reading.whole(), 0x134);
}

#[test]
fn a_unit_is_initialized_once() {
    let mut till = till::State::new();
    till.initialize();
    assert_eq!([till.ticket(), till.ticket()], [100_u16, 101]);
    assert_eq!(till.opened(), 1);
}
