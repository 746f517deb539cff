//! Characters and strings.

use pascal_rt::turbo::prelude::*;
use proptest::prelude::*;

use crate::support::{failure, seeded};

#[test]
fn every_code_has_its_own_character() {
    for code in 0..=u8::MAX {
        assert_eq!(ord(chr(code).get()), code);
    }
    assert_eq!(ch('€'), '?');
}

#[test]
fn any_mix_joins_and_compares_by_code() {
    const TITLE: Str<4> = Str::literal("╔ß─x too long");
    let letters = <array![Char; 1..=2]>::of("ab");
    assert_eq!("<" + ch('é') + TITLE + letters + '>', "<é╔ß─xab>");
    assert!(<Str>::of("ü") < "ä" && TITLE > '╔' && letters == "ab");
    assert_eq!(
        length(<Str>::of(&*"x".repeat(200)) + &*"y".repeat(200)),
        255
    );
}

#[test]
fn the_length_byte_uncovers_old_characters() {
    let mut word: Str<4> = Str::of("abcd");
    word[0] = chr(1);
    assert_eq!(word, 'a');
    word[0] = chr(200);
    assert_eq!(word, "abcd");
    assert_eq!(
        failure(|| word[5]),
        "the index 5 is outside 0..4 (error 201)"
    );
}

#[test]
fn a_new_string_has_zeros_past_its_length() {
    let mut word: Str = Str::of("abcd");
    word[0] = chr(2);
    for mut new in [Str::of(word), word + "", copy(word, 1, 4)] {
        new[0] = chr(4);
        assert_eq!(new, "ab\0\0");
    }
}

#[test]
fn only_255_characters_are_searched() {
    let text = "x".repeat(254) + "yz";
    assert_eq!((pos('y', &text), pos('z', &text)), (255, 0));
    assert_eq!((pos("xy", &text), pos("yz", &text)), (254, 0));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn routines_agree_with_a_model(
        text in prop::collection::vec(b'a'..b'c', 0..=8),
        part in prop::collection::vec(b'a'..b'c', 0..4),
        index in -2i16..12,
        count in -2i16..12,
    ) {
        let [text, part] = [text, part].map(|bytes| String::from_utf8(bytes).unwrap());
        let string: Str<8> = Str::of(&*text);
        let start = text.len().min((index - 1).max(0) as usize);
        let end = text.len().min(start + count.max(0) as usize);

        prop_assert_eq!(copy(string, index, count), &text[start..end]);
        let found = text.find(&part).filter(|_| !part.is_empty());
        prop_assert_eq!(usize::from(pos(&*part, string)), found.map_or(0, |at| at + 1));

        let (mut longer, mut model) = (string, text.clone());
        longer.insert(&*part, index);
        model.insert_str(start, &part);
        model.truncate(8);
        prop_assert_eq!(longer, &*model);

        let (mut shorter, mut model) = (string, text);
        shorter.delete(index, count);
        if index >= 1 {
            model.drain(start..end);
        }
        prop_assert_eq!(shorter, &*model);
    }
}
