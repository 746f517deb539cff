//! The standard functions on reals, and those that also take integers.

use super::Char;
use super::error::{INVALID_REAL_OPERATION, REAL_OVERFLOW, fail};
use super::integer::{Integer, zero_divisor};
use super::string::parse;
use crate::CHECKED;

/// An integer or a real.
pub trait Number: Copy + Default {
    #[doc(hidden)]
    fn squared(self) -> Self;

    #[doc(hidden)]
    fn magnitude(self) -> Self;

    /// The number that `text` spells, or the position from 0 at which it goes wrong.
    #[doc(hidden)]
    fn parse(text: &[Char]) -> Result<Self, usize>;
}

impl<T: Integer> Number for T {
    #[inline]
    fn squared(self) -> Self {
        T::cast(self.number().wrapping_pow(2))
    }

    #[inline]
    fn magnitude(self) -> Self {
        T::cast(self.number().wrapping_abs())
    }

    fn parse(text: &[Char]) -> Result<Self, usize> {
        parse::integer(text).map(T::cast)
    }
}

impl Number for f64 {
    #[inline]
    fn squared(self) -> Self {
        self * self
    }

    #[inline]
    fn magnitude(self) -> Self {
        self.abs()
    }

    fn parse(text: &[Char]) -> Result<Self, usize> {
        parse::real(text)
    }
}

/// `Sqr`. An integer wraps.
#[inline]
pub fn sqr<T: Number>(x: T) -> T {
    x.squared()
}

/// `Abs`. The least integer stays as it is.
#[inline]
pub fn abs<T: Number>(x: T) -> T {
    x.magnitude()
}

#[inline]
#[track_caller]
fn require(valid: bool, function: &str, x: f64) {
    if CHECKED && !valid {
        invalid_argument(function, x);
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn invalid_argument(function: &str, x: f64) -> ! {
    finite(x);
    fail(
        INVALID_REAL_OPERATION,
        format_args!("{function} is not defined for {x:?}"),
    )
}

/// `x` itself, unless the arithmetic that gave it has overflowed: error 205.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let error = pascal_rt::catch(|| finite(1e200 * 1e200 - 1.0)).unwrap_err();
/// assert_eq!(error.message(), "floating-point overflow (error 205)");
/// ```
#[inline]
#[track_caller]
pub fn finite(x: f64) -> f64 {
    if CHECKED && !x.is_finite() {
        overflow();
    }
    x
}

#[cold]
#[inline(never)]
#[track_caller]
fn overflow() -> ! {
    fail(REAL_OVERFLOW, format_args!("floating-point overflow"))
}

/// `Sqrt`. A negative `x` is error 207.
#[inline]
#[track_caller]
pub fn sqrt(x: f64) -> f64 {
    require((0.0..=f64::MAX).contains(&x), "Sqrt", x);
    x.sqrt()
}

/// `Ln`. An `x` that is not positive is error 207.
#[inline]
#[track_caller]
pub fn ln(x: f64) -> f64 {
    require(x > 0.0 && x <= f64::MAX, "Ln", x);
    x.ln()
}

/// `Exp`. A result beyond `f64` is error 205.
#[inline]
#[track_caller]
pub fn exp(x: f64) -> f64 {
    let power = finite(x).exp();
    if CHECKED && power == f64::INFINITY {
        fail(REAL_OVERFLOW, format_args!("Exp overflows for {x:?}"));
    }
    power
}

/// `Trunc`. A result that is no `LongInt` is error 207.
#[inline]
#[track_caller]
pub fn trunc(x: f64) -> i32 {
    require(x > -2_147_483_649.0 && x < 2_147_483_648.0, "Trunc", x);
    x as i32
}

/// `Round`, with halves away from zero. A result that is no `LongInt` is error 207.
#[inline]
#[track_caller]
pub fn round(x: f64) -> i32 {
    require(x > -2_147_483_648.5 && x < 2_147_483_647.5, "Round", x);
    // The greatest real below a half, so that no sum is rounded up to a whole by mistake.
    (x + 0.5f64.next_down().copysign(x)) as i32
}

/// `Round` under `{$N+}`: the coprocessor takes halves to the even neighbour.
#[inline]
#[track_caller]
pub fn round_87(x: f64) -> i32 {
    round(x.round_ties_even())
}

/// `Int`: `x` without its fraction.
#[inline]
pub fn int(x: f64) -> f64 {
    // Adding zero drops the sign of -0.0.
    x.trunc() + 0.0
}

/// `Frac`: the fraction of `x`, with its sign.
#[inline]
pub fn frac(x: f64) -> f64 {
    x - x.trunc()
}

/// `divisor` itself, for `x / nonzero(y)`. Zero is error 200.
#[inline]
#[track_caller]
pub fn nonzero(divisor: f64) -> f64 {
    if CHECKED && divisor == 0.0 {
        zero_divisor();
    }
    finite(divisor)
}

/// `x` as a variable of `Single` holds it. One that is too large is error 205.
#[inline]
#[track_caller]
pub fn single(x: f64) -> f64 {
    finite((x as f32).into())
}
