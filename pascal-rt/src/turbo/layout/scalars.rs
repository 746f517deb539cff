//! The layouts of ordinal types and sets.

use super::{Layout, whole_layout};
use crate::turbo::{Char, Integer, Ordinal, Set};

/// Marks what [`ordinal!`](crate::turbo::ordinal) was given.
pub trait Enumeration: Ordinal + Default + 'static {}

impl<T: Enumeration> Layout for T {
    type Value = T;
    const SIZE: usize = T::Code::BITS as usize / 8;

    #[inline]
    fn encode(value: &T, offset: usize, bytes: &mut [u8]) {
        i32::encode(&i32::cast(*value), offset, bytes);
    }

    #[inline]
    fn decode(value: &mut T, offset: usize, bytes: &[u8]) {
        let mut number = i32::cast(*value);
        i32::decode(&mut number, offset, bytes);
        // Files hold such bytes in fields that were never assigned.
        let valid = i64::from(number) <= T::LAST;
        *value = if valid { T::cast(number) } else { T::default() };
    }
}

macro_rules! little_endian {
    ($($type:ty),*) => {$(
        whole_layout!([] $type, $type, size_of::<$type>(), <$type>::to_le_bytes, <$type>::from_le_bytes);
    )*};
}

little_endian!(u8, i8, i16, u16, i32);
whole_layout!([] Char, Char, 1, |c: Char| [c.0], |[code]: [u8; 1]| Char(code));
whole_layout!([] bool, bool, 1, |truth| [u8::from(truth)], |[code]: [u8; 1]| code != 0);

/// The layout of a truth value in two bytes.
pub struct WordBool;
/// The layout of a truth value in four bytes.
pub struct LongBool;

whole_layout!([] WordBool, bool, 2, |truth| u16::from(truth).to_le_bytes(), |bytes| bytes != [0; 2]);
whole_layout!([] LongBool, bool, 4, |truth| u32::from(truth).to_le_bytes(), |bytes| bytes != [0; 4]);

/// The layout of the field that says which type an object is: the two bytes that linked it to its
/// virtual methods. A link that the DOS program wrote means nothing here, and changes nothing.
pub struct Link<Class>(std::marker::PhantomData<Class>);

/// The link of the first type. DOS programs had their tables far below.
const FIRST_LINK: u16 = 0xFC00;

impl<Class: Ordinal + Default + 'static> Layout for Link<Class> {
    type Value = Class;
    const SIZE: usize = 2;

    fn encode(class: &Class, offset: usize, bytes: &mut [u8]) {
        u16::encode(&(FIRST_LINK | u16::cast(*class)), offset, bytes);
    }

    fn decode(class: &mut Class, offset: usize, bytes: &[u8]) {
        let mut link = FIRST_LINK | u16::cast(*class);
        u16::decode(&mut link, offset, bytes);
        let known = link
            .checked_sub(FIRST_LINK)
            .filter(|&number| i64::from(number) <= Class::LAST);
        *class = known.map_or(*class, Class::cast);
    }
}

/// The layout of `set of LO..HI`: those bytes of a full set that hold its members.
pub struct SetOf<const LO: u8, const HI: u8>;

impl<const LO: u8, const HI: u8> Layout for SetOf<LO, HI> {
    type Value = Set;
    const SIZE: usize = (HI / 8 - LO / 8 + 1) as usize;

    fn encode(set: &Set, offset: usize, bytes: &mut [u8]) {
        Set::encode(set, offset + usize::from(LO / 8), bytes);
    }

    fn decode(set: &mut Set, offset: usize, bytes: &[u8]) {
        Set::decode(set, offset + usize::from(LO / 8), bytes);
    }
}

fn set_to_bytes(set: Set) -> [u8; 32] {
    let mut bytes = [0; 32];
    set.to_bytes(&mut bytes);
    bytes
}

fn set_from_bytes(bytes: [u8; 32]) -> Set {
    Set::from_bytes(&bytes)
}

whole_layout!([] Set, Set, 32, set_to_bytes, set_from_bytes);
