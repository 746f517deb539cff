//! Addresses, and the rest of a variable, against a plain array of its bytes.

use pascal_rt::turbo::prelude::*;
use proptest::prelude::*;

use crate::support::{failure, seeded};

#[derive(Clone, Copy, Default)]
struct Page {
    number: i32,
    data: array![u8; 1..=9],
    used: u16,
}
record!(Page {
    number: i32,
    data: array![u8; 1..=9],
    used: u16
});

type Pages = array![Page; 1..=3];
const SIZE: usize = Pages::SIZE;

#[derive(Default)]
struct Book {
    pages: Pages,
    loose: Heap<Page>,
    memory: Memory,
}

const PAGES: Region<Pages> = Region::at(0x4000_0000);
const LOOSE: HeapRegion<Page> = HeapRegion::between(0x6000_0000, 0x7000_0000);
addresses!(Book, memory, [(PAGES, pages), (LOOSE, loose)]);

fn word(bytes: &[u8], at: usize) -> u16 {
    u16::from_le_bytes([bytes[at], bytes[at + 1]])
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn the_rest_of_a_variable_is_its_bytes_from_there_on(
        bytes in any::<[u8; SIZE]>(), start in 0..SIZE, at in 0..SIZE - 1, value: u16,
    ) {
        let (mut pages, mut bytes) = (Pages::default(), bytes);
        pages.set_bytes(&bytes);
        let (start, offset) = (start as i32, at as i32 - start as i32);
        prop_assert_eq!(bytes_from(&pages, start).load::<u16>(offset), word(&bytes, at));
        bytes_from_mut(&mut pages, start).store::<u16>(offset, value);
        bytes[at..at + 2].copy_from_slice(&value.to_le_bytes());
        prop_assert_eq!(pages.to_bytes(), bytes);
    }

    #[test]
    fn an_address_reaches_the_bytes_of_its_variable(
        bytes in any::<[u8; SIZE]>(), at in 0..SIZE - 1, value: u16,
    ) {
        let (mut book, mut bytes) = (Book::default(), bytes);
        book.pages.set_bytes(&bytes);
        let address = PAGES.address().number() + at as i32;
        prop_assert_eq!(book.load::<u16>(address), word(&bytes, at));
        book.store::<u16>(address, value);
        bytes[at..at + 2].copy_from_slice(&value.to_le_bytes());
        prop_assert_eq!(book.pages.to_bytes(), bytes);
    }

    #[test]
    fn a_rounded_real_survives_its_bytes(x in -1e30..1e30_f64) {
        let (sent, mut back) = (real48(x), 0.0_f64);
        back.set_bytes(&x.to_bytes());
        prop_assert_eq!(back, sent);
        prop_assert_eq!(real48(sent), sent);
    }
}

#[test]
fn a_real_has_its_own_limit() {
    assert!(real48(1.7e38) > 1.69e38);
    assert!(failure(|| real48(-1.8e38)).contains("205"));
}

#[test]
fn the_rest_ends_with_the_variable() {
    let pages = Pages::default();
    let last = bytes_from(&pages, SIZE as i32 - 4);
    assert_eq!(last.load::<i32>(0), 0);
    assert!(failure(|| last.load::<i32>(1)).contains("201"));
}

#[test]
fn the_address_of_a_field_is_that_field() {
    let mut book = Book::default();
    let page = book.loose.alloc();
    let used = LOOSE.address(page).plus(offset_of!(Page, used));
    book[used.cast::<u16>()] = 7;
    assert_eq!(book.loose[page].used, 7);
    assert!(failure(|| book[used.cast::<i32>()]).contains("no variable of its type"));
}

#[test]
fn an_address_does_not_outlive_its_variable() {
    let mut book = Book::default();
    let first = LOOSE.address(book.loose.alloc());
    free(&mut book, first);
    let second = LOOSE.address(book.loose.alloc());
    book[second].used = 1;
    assert!(failure(|| book[first].used).contains("disposed"));
}
