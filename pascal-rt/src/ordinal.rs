//! What Pascal's ordinal types share: a number for each value, an order, and range checks.

use std::fmt::{self, Debug, Display};

use crate::CHECKED;
use crate::error::fail;
use crate::int::{Int, Integer};

/// A type whose values are counted: integers, subranges, `char`, `bool` and enumerations.
///
/// Implement it with [`ordinal!`](crate::ordinal!). `i64` is the only primitive integer that has
/// it, so a literal needs no suffix.
///
/// ```
/// use pascal_rt::prelude::*;
///
/// assert_eq!('a'.succ(), 'b');
/// assert_eq!(int(7).within(1, 10), 7);
/// assert!(pascal_rt::catch(|| true.succ()).is_err());
/// ```
pub trait Ordinal: Copy + Debug {
    /// The type in which values are computed: [`Int`] for integers, otherwise `Self`.
    type Base: Ordinal<Base = Self::Base, Bound = Self::Bound>;
    /// The type in which bounds are written: `i64` for integers, otherwise `Self`.
    type Bound: Ordinal;
    /// The ordinal number of the first value.
    const FIRST: i64;
    /// The ordinal number of the last value.
    const LAST: i64;

    /// The size of a value in a file.
    #[doc(hidden)]
    const BYTES: usize = match Self::LAST {
        ..=0xFF => 1,
        0x100..=0xFFFF => 2,
        _ => 4,
    };

    /// The ordinal number of this value.
    #[doc(hidden)]
    fn to_ordinal(self) -> i64;

    /// The value with this ordinal number, which the caller has checked.
    #[doc(hidden)]
    fn from_ordinal(number: i64) -> Self;

    /// Like `from_ordinal`, but makes some value of any bits.
    #[doc(hidden)]
    #[inline]
    fn from_any_bits(bits: i64) -> Self {
        Self::from_ordinal(bits)
    }

    /// The next value of the base type. The last has none, which is a run-time error.
    #[inline]
    #[track_caller]
    fn succ(self) -> Self::Base {
        let number = self.to_ordinal();
        if CHECKED && number >= Self::Base::LAST {
            no_neighbour::<Self::Base>(number, "successor");
        }
        Self::Base::from_ordinal(number.wrapping_add(1))
    }

    /// The previous value of the base type. The first has none, which is a run-time error.
    #[inline]
    #[track_caller]
    fn pred(self) -> Self::Base {
        let number = self.to_ordinal();
        if CHECKED && number <= Self::Base::FIRST {
            no_neighbour::<Self::Base>(number, "predecessor");
        }
        Self::Base::from_ordinal(number.wrapping_sub(1))
    }

    /// This value, after a check that it lies in `lo..=hi`.
    #[inline]
    #[track_caller]
    fn within(self, lo: Self::Bound, hi: Self::Bound) -> Self::Base {
        let number = self.to_ordinal();
        check_range::<Self::Base>(number, lo.to_ordinal(), hi.to_ordinal());
        Self::Base::from_ordinal(number)
    }
}

impl Ordinal for char {
    type Base = Self;
    type Bound = Self;
    const FIRST: i64 = 0;
    const LAST: i64 = 0xFF;

    #[inline]
    fn to_ordinal(self) -> i64 {
        self as i64
    }

    #[inline]
    fn from_ordinal(number: i64) -> Self {
        char::from(number as u8)
    }
}

impl Ordinal for bool {
    type Base = Self;
    type Bound = Self;
    const FIRST: i64 = 0;
    const LAST: i64 = 1;

    #[inline]
    fn to_ordinal(self) -> i64 {
        i64::from(self)
    }

    #[inline]
    fn from_ordinal(number: i64) -> Self {
        number != 0
    }
}

/// The ordinal number of `x`.
#[inline]
pub fn ord(x: impl Ordinal) -> Int {
    Int::from_ordinal(x.to_ordinal())
}

/// The character with this code. A code outside 0..255 is a run-time error.
#[inline]
#[track_caller]
pub fn chr(code: impl Integer) -> char {
    let code = code.to_ordinal();
    if CHECKED && !(char::FIRST..=char::LAST).contains(&code) {
        outside::<Int>("character code", code, char::FIRST, char::LAST);
    }
    char::from_ordinal(code)
}

/// Raises the run-time error of a `case` statement that has no label for `selector`.
#[cold]
#[inline(never)]
#[track_caller]
pub fn no_case(selector: impl Ordinal) -> ! {
    fail(format_args!("no case label matches {selector:?}"))
}

/// Checks that the value of `T` with this ordinal number lies in `lo..=hi`.
#[inline]
#[track_caller]
pub(crate) fn check_range<T: Ordinal>(number: i64, lo: i64, hi: i64) {
    if CHECKED && (number < lo || number > hi) {
        outside::<T>("value", number, lo, hi);
    }
}

/// How far `number` lies past `lo`.
///
/// A number below `lo` wraps to a large distance, so one comparison tests both bounds.
#[inline]
pub(crate) fn distance(lo: i64, number: i64) -> u64 {
    number.wrapping_sub(lo) as u64
}

/// What a failed range check says, in every dialect.
pub(crate) fn range_message(what: &str, [value, lo, hi]: [impl Display; 3]) -> impl Display {
    fmt::from_fn(move |f| write!(f, "the {what} {value} is outside {lo}..{hi}"))
}

/// Raises the error of a failed range check, naming the numbers as values of `T`.
#[cold]
#[inline(never)]
#[track_caller]
pub(crate) fn outside<T: Ordinal>(what: &str, number: i64, lo: i64, hi: i64) -> ! {
    let message = range_message(what, [number, lo, hi].map(describe::<T>));
    fail(format_args!("{message}"))
}

#[cold]
#[inline(never)]
#[track_caller]
fn no_neighbour<T: Ordinal>(number: i64, neighbour: &str) -> ! {
    fail(format_args!(
        "overflow: {} has no {neighbour}",
        describe::<T>(number)
    ))
}

fn describe<T: Ordinal>(number: i64) -> String {
    if (T::FIRST..=T::LAST).contains(&number) {
        format!("{:?}", T::from_ordinal(number))
    } else {
        number.to_string()
    }
}
