//! The stored forms of the five real types, which are all `f64` in variables.

use super::whole_layout;
use crate::turbo::math::finite;

/// The six-byte real, which is the layout of `f64` itself. A greater value than it can hold is
/// stored as its greatest.
pub type Real = f64;

/// The layout of an IEEE single.
pub struct Single;

/// The layout of an IEEE double.
pub struct Double;

/// The layout of the coprocessor's ten-byte real.
pub struct Extended;

/// The layout of a real that is stored as a 64-bit integer.
pub struct Comp;

const FRACTION_BITS: u32 = 52;
const DOUBLE_BIAS: i32 = 1023;
const REAL_FRACTION_BITS: u32 = 39;
const REAL_BIAS: i32 = 129;
/// What to subtract from a double's exponent and fraction, cut to 39 bits, to get a real's.
const REAL_SHIFT: u64 = ((DOUBLE_BIAS - REAL_BIAS) as u64) << REAL_FRACTION_BITS;
const EXTENDED_BIAS: i32 = 16383;

/// `x` as the six bytes of a `Real` hold it. One that is too large is error 205.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
/// assert_eq!(real48(1.5), 1.5);
/// assert_eq!(real48(1.0 + 1e-13), 1.0);
/// assert_eq!(real48(1e-40), 0.0);
/// ```
#[inline]
#[track_caller]
pub fn real48(x: f64) -> f64 {
    const TOO_LARGE: f64 = (1u128 << 127) as f64;
    finite(match x.abs() < TOO_LARGE {
        true => real_from_bytes(real_to_bytes(x)),
        false => f64::INFINITY,
    })
}

fn real_to_bytes(x: f64) -> [u8; 6] {
    let halves = x.abs().to_bits() >> (FRACTION_BITS - REAL_FRACTION_BITS - 1);
    let bits = halves
        .div_ceil(2)
        .saturating_sub(REAL_SHIFT)
        .min((1 << 47) - 1);
    let exponent = (bits >> REAL_FRACTION_BITS) as u8;
    if exponent == 0 {
        return [0; 6];
    }
    let [a, b, c, d, top, ..] = bits.to_le_bytes();
    [exponent, a, b, c, d, top & 0x7F | u8::from(x < 0.0) << 7]
}

fn real_from_bytes([exponent, a, b, c, d, top]: [u8; 6]) -> f64 {
    if exponent == 0 {
        return 0.0;
    }
    let fraction = u64::from_le_bytes([a, b, c, d, top & 0x7F, 0, 0, 0]);
    let bits = (u64::from(exponent) << REAL_FRACTION_BITS | fraction) + REAL_SHIFT;
    f64::from_bits(bits << (FRACTION_BITS - REAL_FRACTION_BITS) | u64::from(top >> 7) << 63)
}

fn extended_to_bytes(x: f64) -> [u8; 10] {
    let fraction = x.to_bits() << (64 - FRACTION_BITS) >> 1;
    let rebias = EXTENDED_BIAS - DOUBLE_BIAS;
    let (exponent, mantissa) = match (x.abs().to_bits() >> FRACTION_BITS) as i32 {
        0 if fraction == 0 => (0, 0),
        0 => {
            let zeros = fraction.leading_zeros();
            (rebias + 1 - zeros as i32, fraction << zeros)
        }
        0x7FF => (0x7FFF, 1 << 63 | fraction),
        exponent => (exponent + rebias, 1 << 63 | fraction),
    };
    let bits =
        u128::from(x.is_sign_negative()) << 79 | (exponent as u128) << 64 | u128::from(mantissa);
    std::array::from_fn(|index| bits.to_le_bytes()[index])
}

fn extended_from_bytes([mantissa @ .., low, high]: [u8; 10]) -> f64 {
    let mantissa = u64::from_le_bytes(mantissa);
    let magnitude = match i32::from(u16::from_le_bytes([low, high & 0x7F])) {
        0x7FFF if mantissa << 1 != 0 => f64::NAN,
        exponent => {
            // Two steps, since one power of two might itself be out of range.
            let scale = (exponent - EXTENDED_BIAS - 63).clamp(-2000, 2000);
            let power = |n: i32| f64::from_bits(((n + DOUBLE_BIAS) as u64) << FRACTION_BITS);
            mantissa as f64 * power(scale / 2) * power(scale - scale / 2)
        }
    };
    if high < 0x80 { magnitude } else { -magnitude }
}

whole_layout!([] f64, f64, 6, real_to_bytes, real_from_bytes);
whole_layout!([] Double, f64, 8, f64::to_le_bytes, f64::from_le_bytes);
whole_layout!([] Extended, f64, 10, extended_to_bytes, extended_from_bytes);
whole_layout!(
    [] Single, f64, 4,
    |x| (x as f32).to_le_bytes(),
    |bytes| f32::from_le_bytes(bytes).into()
);
whole_layout!(
    [] Comp, f64, 8,
    |x: f64| (x.round_ties_even() as i64).to_le_bytes(),
    |bytes| i64::from_le_bytes(bytes) as f64
);
