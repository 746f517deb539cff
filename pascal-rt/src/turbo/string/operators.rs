//! Joining and comparing any mix of strings and characters.

use std::cmp::Ordering;
use std::ops::{Add, AddAssign};

use super::{Array, Char, Chars, Str};
use crate::Storage;

// Out of line, it reads its operands and writes its result in place. Inlined, all three are copied.
#[inline(never)]
fn join(left: &impl Chars, right: &impl Chars) -> Str {
    Str::joined(left.each(), right.each())
}

macro_rules! joins {
    ($([$($generics:tt)*] $left:ty, $right:ty;)*) => {$(
        impl<$($generics)*> Add<$right> for $left {
            type Output = Str;

            #[inline]
            fn add(self, other: $right) -> Str {
                join(&self, &other)
            }
        }
    )*};
}

joins! {
    [const N: usize, R: Chars] Str<N>, R;
    [S: Storage<Item = Char>, const LO: i64, R: Chars] Array<S, LO>, R;
    [R: Chars] Char, R;
    [const N: usize] &str, Str<N>;
    [const N: usize] char, Str<N>;
    [] &str, Char;
    [] char, Char;
}

impl<const N: usize, R: Chars> AddAssign<R> for Str<N> {
    #[inline]
    fn add_assign(&mut self, other: R) {
        self.append(other.each());
    }
}

macro_rules! compares_with_any_string {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*, R: Chars> PartialEq<R> for $type {
            #[inline]
            fn eq(&self, other: &R) -> bool {
                self.each().eq(other.each())
            }
        }

        impl<$($generics)*, R: Chars> PartialOrd<R> for $type {
            #[inline]
            fn partial_cmp(&self, other: &R) -> Option<Ordering> {
                Some(self.each().cmp(other.each()))
            }
        }

        impl<$($generics)*> Eq for $type {}
    };
}

compares_with_any_string!([const N: usize] Str<N>);
compares_with_any_string!([S: Storage<Item = Char>, const LO: i64] Array<S, LO>);
