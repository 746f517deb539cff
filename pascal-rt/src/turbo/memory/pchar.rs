//! The routines of the unit `Strings`, on a `PChar` that is a pointer to characters up to a `#0`.
//!
//! What only reads them is in [`strings`], and takes their [`text`].
//!
//! ```
//! use pascal_rt::turbo::{pchar, prelude::*, strings::str_pas};
//!
//! let mut memory = Memory::default();
//! let name = pchar::str_new(&mut memory, "GAME.PAS");
//! let dot = pchar::str_scan(&memory, name, '.');
//! pchar::str_copy(&mut memory, dot, ".EXE");
//! assert_eq!((dot.minus(name), str_pas(pchar::text(&memory, name))), (4, Str::of("GAME.EXE")));
//! ```

use super::{AddressSpace, Memory, free};
use crate::turbo::{Char, Chars, Pointer, move_bytes, move_within, strings};

/// The characters before the next `#0`, or else the end of their variable. Nil has none.
#[track_caller]
pub fn text(space: &impl AddressSpace, text: Pointer) -> Vec<Char> {
    let (mut characters, mut address) = (Vec::new(), text.number());
    while !text.is_nil() && (characters.is_empty() || space.room(address.into()) > 0) {
        match space.load::<Char>(address) {
            Char(0) => break,
            character => characters.push(character),
        }
        address += 1;
    }
    characters
}

/// `StrEnd`.
#[track_caller]
pub fn str_end(space: &impl AddressSpace, text: Pointer) -> Pointer {
    text.plus(self::text(space, text).len() as i64)
}

/// `StrCopy` and `StrPCopy`.
#[track_caller]
pub fn str_copy(space: &mut impl AddressSpace, target: Pointer, source: impl Chars) -> Pointer {
    str_l_copy(space, target, source, u16::MAX)
}

/// `StrECopy`, which gives the end of the copy.
#[track_caller]
pub fn str_e_copy(space: &mut impl AddressSpace, target: Pointer, source: impl Chars) -> Pointer {
    str_copy(space, target, source);
    str_end(space, target)
}

/// `StrLCopy`.
#[track_caller]
pub fn str_l_copy(
    space: &mut impl AddressSpace,
    target: Pointer,
    source: impl Chars,
    most: u16,
) -> Pointer {
    let codes = strings::text(&source).take(most.into()).map(|c| c.0);
    let codes: Vec<u8> = codes.chain([0]).collect();
    move_bytes(&codes, 0, space, target.number(), codes.len() as i64);
    target
}

/// `StrCat`.
#[track_caller]
pub fn str_cat(space: &mut impl AddressSpace, target: Pointer, source: impl Chars) -> Pointer {
    str_l_cat(space, target, source, u16::MAX)
}

/// `StrLCat`, where `most` limits the whole result.
#[track_caller]
pub fn str_l_cat(
    space: &mut impl AddressSpace,
    target: Pointer,
    source: impl Chars,
    most: u16,
) -> Pointer {
    let end = str_end(space, target);
    str_l_copy(space, end, source, most.saturating_sub(end.minus(target)));
    target
}

/// `StrMove`: exactly `count` characters, whether or not they are `#0`.
#[track_caller]
pub fn str_move(
    space: &mut impl AddressSpace,
    target: Pointer,
    source: Pointer,
    count: u16,
) -> Pointer {
    move_within(space, source.number(), target.number(), count);
    target
}

/// `StrUpper`.
#[track_caller]
pub fn str_upper(space: &mut impl AddressSpace, text: Pointer) -> Pointer {
    rewrite(space, text, strings::str_upper)
}

/// `StrLower`.
#[track_caller]
pub fn str_lower(space: &mut impl AddressSpace, text: Pointer) -> Pointer {
    rewrite(space, text, strings::str_lower)
}

#[track_caller]
fn rewrite(space: &mut impl AddressSpace, text: Pointer, change: fn(&mut [Char])) -> Pointer {
    let mut chars = self::text(space, text);
    change(&mut chars);
    str_copy(space, text, chars)
}

/// `StrScan`.
#[track_caller]
pub fn str_scan(space: &impl AddressSpace, text: Pointer, wanted: impl Into<Char>) -> Pointer {
    found(text, strings::str_scan(self::text(space, text), wanted))
}

/// `StrRScan`.
#[track_caller]
pub fn str_r_scan(space: &impl AddressSpace, text: Pointer, wanted: impl Into<Char>) -> Pointer {
    found(text, strings::str_r_scan(self::text(space, text), wanted))
}

/// `StrPos`.
#[track_caller]
pub fn str_pos(space: &impl AddressSpace, text: Pointer, part: impl Chars) -> Pointer {
    found(text, strings::str_pos(self::text(space, text), part))
}

/// `StrNew`: a copy, or nil for an empty text.
#[track_caller]
pub fn str_new(space: &mut impl AddressSpace, text: impl Chars) -> Pointer {
    match strings::text(&text).count() {
        0 => Pointer::NIL,
        length => {
            let copy = space.blocks().allocate(length as i64 + 1);
            str_copy(space, copy, text)
        }
    }
}

/// `StrDispose`, which accepts nil.
#[track_caller]
pub fn str_dispose(space: &mut impl AddressSpace, text: Pointer) {
    if !text.is_nil() {
        free(space, text);
    }
}

fn found(text: Pointer, offset: Option<u16>) -> Pointer {
    offset.map_or(Pointer::NIL, |offset| text.plus(offset))
}

/// Earlier translations call the routines as methods.
macro_rules! methods {
    ($($name:ident($($mutable:ident)?; $($parameter:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        impl Memory {$(
            #[doc = concat!("[`", stringify!($name), "`](self::", stringify!($name), "), in this memory.")]
            #[track_caller]
            pub fn $name(&$($mutable)? self, $($parameter: $type),*) $(-> $result)? {
                self::$name(self, $($parameter),*)
            }
        )*}
    };
}

methods! {
    text(; text: Pointer) -> Vec<Char>;
    str_end(; text: Pointer) -> Pointer;
    str_copy(mut; target: Pointer, source: impl Chars) -> Pointer;
    str_e_copy(mut; target: Pointer, source: impl Chars) -> Pointer;
    str_l_copy(mut; target: Pointer, source: impl Chars, most: u16) -> Pointer;
    str_cat(mut; target: Pointer, source: impl Chars) -> Pointer;
    str_l_cat(mut; target: Pointer, source: impl Chars, most: u16) -> Pointer;
    str_move(mut; target: Pointer, source: Pointer, count: u16) -> Pointer;
    str_upper(mut; text: Pointer) -> Pointer;
    str_lower(mut; text: Pointer) -> Pointer;
    str_scan(; text: Pointer, wanted: impl Into<Char>) -> Pointer;
    str_r_scan(; text: Pointer, wanted: impl Into<Char>) -> Pointer;
    str_pos(; text: Pointer, part: impl Chars) -> Pointer;
    str_new(mut; text: impl Chars) -> Pointer;
    str_dispose(mut; text: Pointer);
}
