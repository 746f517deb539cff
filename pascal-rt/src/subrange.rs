//! Subranges of integers: stored narrow, computed wide, checked on the way back.

use std::fmt;
use std::hash::{Hash, Hasher};

use crate::int::{Int, Integer};
use crate::ordinal::{Ordinal, check_range};

/// An integer in `LO..=HI`, stored as an `S`. Arithmetic on it gives an [`Int`].
///
/// The default is 0 even where that lies outside the range: it stands for a variable that has not
/// been assigned.
///
/// ```
/// use pascal_rt::prelude::*;
///
/// type Month = Subrange<u8, 1, 12>;
///
/// let mut month = Month::new(11);
/// assert_eq!(month * 100, 1100);
/// month = narrow(month % 12 + 1);
/// let error = pascal_rt::catch(|| month += 1).unwrap_err();
/// assert_eq!(error.message(), "the value 13 is outside 1..12");
/// ```
#[derive(Clone, Copy, Default)]
pub struct Subrange<S, const LO: i64, const HI: i64>(S);

/// The types that can store a [`Subrange`]: `u8`, `i8`, `u16`, `i16`, `u32`, `i32` and `i64`.
pub trait Primitive: Copy + Default + Into<i64> {
    #[doc(hidden)]
    const RANGE: (i64, i64);

    /// The low bits of `value`.
    #[doc(hidden)]
    fn truncate(value: i64) -> Self;
}

macro_rules! primitives {
    ($($type:ty),*) => {$(
        impl Primitive for $type {
            const RANGE: (i64, i64) = (<$type>::MIN as i64, <$type>::MAX as i64);

            #[inline]
            fn truncate(value: i64) -> Self {
                value as $type
            }
        }
    )*};
}

primitives!(u8, i8, u16, i16, u32, i32, i64);

/// `value` as whichever [`Subrange`] is needed. A value outside it is a run-time error.
#[inline]
#[track_caller]
pub fn narrow<S: Primitive, const LO: i64, const HI: i64>(
    value: impl Integer,
) -> Subrange<S, LO, HI> {
    Subrange::new(value)
}

impl<S: Primitive, const LO: i64, const HI: i64> Subrange<S, LO, HI> {
    /// `value` in this subrange. A value outside it is a run-time error.
    #[inline]
    #[track_caller]
    pub fn new(value: impl Integer) -> Self {
        const {
            assert!(
                S::RANGE.0 <= LO && HI <= S::RANGE.1,
                "the subrange does not fit its storage"
            );
            assert!(
                Int::FIRST <= LO && HI <= Int::LAST,
                "the subrange needs more than 60 bits"
            );
        }
        let value = value.to_ordinal();
        check_range::<Int>(value, LO, HI);
        Self(S::truncate(value))
    }

    /// The value as a Rust integer.
    #[inline]
    pub fn get(self) -> i64 {
        self.0.into()
    }

    /// The absolute value.
    #[inline]
    pub fn abs(self) -> Int {
        Int::from(self).abs()
    }

    /// Pascal's `odd`.
    #[inline]
    pub fn is_odd(self) -> bool {
        Int::from(self).is_odd()
    }

    /// The `mod` of ISO 7185: see [`Int::modulo`].
    #[inline]
    #[track_caller]
    pub fn modulo(self, divisor: impl Integer) -> Int {
        Int::from(self).modulo(divisor)
    }
}

impl<S: Primitive, const LO: i64, const HI: i64> Integer for Subrange<S, LO, HI> {}

impl<S: Primitive, const LO: i64, const HI: i64> Ordinal for Subrange<S, LO, HI> {
    type Base = Int;
    type Bound = i64;
    const FIRST: i64 = LO;
    const LAST: i64 = HI;
    const BYTES: usize = size_of::<S>();

    #[inline]
    fn to_ordinal(self) -> i64 {
        self.get()
    }

    #[inline]
    fn from_ordinal(number: i64) -> Self {
        Self(S::truncate(number))
    }

    #[inline]
    fn from_any_bits(bits: i64) -> Self {
        match S::truncate(bits).into() {
            0 => Self::default(),
            number => Self::from_ordinal(number.max(LO).min(HI)),
        }
    }
}

impl<S: Primitive, const LO: i64, const HI: i64> From<Subrange<S, LO, HI>> for Int {
    #[inline]
    fn from(value: Subrange<S, LO, HI>) -> Self {
        Self::from_ordinal(value.get())
    }
}

impl<S: Primitive, const LO: i64, const HI: i64> From<Subrange<S, LO, HI>> for i64 {
    #[inline]
    fn from(value: Subrange<S, LO, HI>) -> Self {
        value.get()
    }
}

impl<S: Primitive, const LO: i64, const HI: i64> From<i64> for Subrange<S, LO, HI> {
    /// A value outside the subrange is a run-time error.
    #[inline]
    #[track_caller]
    fn from(value: i64) -> Self {
        crate::Plain::from_plain(value)
    }
}

impl<S: Primitive, const LO: i64, const HI: i64> Hash for Subrange<S, LO, HI> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.get().hash(state);
    }
}

impl<S: Primitive, const LO: i64, const HI: i64> fmt::Display for Subrange<S, LO, HI> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Int::from(*self), f)
    }
}

impl<S: Primitive, const LO: i64, const HI: i64> fmt::Debug for Subrange<S, LO, HI> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.get(), f)
    }
}
