//! Values as Turbo Pascal's `Write` shows them, for use in `{}`.

use std::fmt::{self, Display};

use super::integer::Integer;
use crate::format::{write_blanks, write_iso_floating};

/// How a compiler writes reals.
#[derive(Clone, Copy)]
struct Style {
    exponent_digits: usize,
    most_floating_decimals: i64,
    most_fixed_decimals: i64,
}

const SOFTWARE: Style = Style {
    exponent_digits: 2,
    most_floating_decimals: 10,
    most_fixed_decimals: 11,
};
const COPROCESSOR: Style = Style {
    exponent_digits: 4,
    most_floating_decimals: 17,
    most_fixed_decimals: 18,
};

impl Style {
    /// The floating form, or the fixed one if `decimals` is not negative.
    #[track_caller]
    fn show(self, x: f64, width: i64, decimals: i64) -> impl Display {
        let x = super::finite(x);
        fmt::from_fn(move |f| {
            if !x.is_finite() {
                write!(f, "{}", field(x, width))
            } else if decimals < 0 {
                self.write_floating(f, x, width)
            } else {
                let decimals = decimals.min(self.most_fixed_decimals);
                let text = crate::fixed(x.abs(), 0, decimals).to_string();
                let digits = text.trim_start().trim_end_matches('.');
                let sign = if x < 0.0 { "-" } else { "" };
                write_blanks(f, width - (sign.len() + digits.len()) as i64)?;
                write!(f, "{sign}{digits}")
            }
        })
    }

    fn write_floating(self, f: &mut fmt::Formatter<'_>, x: f64, width: i64) -> fmt::Result {
        let digits = self.exponent_digits;
        let decimals = (width - 5 - digits as i64).clamp(1, self.most_floating_decimals);
        let standard = fmt::from_fn(|f| write_iso_floating(f, x, decimals + 8)).to_string();
        let (mantissa, exponent) = standard.split_at(standard.len() - 3);
        let exponent = exponent.trim_start_matches('0');
        write_blanks(
            f,
            width - (mantissa.len() + exponent.len().max(digits)) as i64,
        )?;
        write!(f, "{mantissa}{exponent:0>digits$}")
    }
}

/// `x:width:decimals` under `{$N-}`, with at most 11 decimals. Negative ones ask for [`floating`].
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// assert_eq!(format!("{}|{}", fixed(0.125, 6, 2), fixed(2.5, 0, 0)), "  0.13|3");
/// ```
#[track_caller]
pub fn fixed(x: f64, width: impl Integer, decimals: impl Integer) -> impl Display {
    SOFTWARE.show(x, width.number(), decimals.number())
}

/// `x:width` under `{$N-}`. A real without a width has 17.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// assert_eq!(floating(1.0 / 3.0, 17).to_string(), " 3.3333333333E-01");
/// ```
#[track_caller]
pub fn floating(x: f64, width: impl Integer) -> impl Display {
    fixed(x, width, -1)
}

/// Like [`fixed`] under `{$N+}`, with at most 18 decimals.
#[track_caller]
pub fn fixed_87(x: f64, width: impl Integer, decimals: impl Integer) -> impl Display {
    COPROCESSOR.show(x, width.number(), decimals.number())
}

/// Like [`floating`] under `{$N+}`, with four digits of exponent. A real without a width has 23.
#[track_caller]
pub fn floating_87(x: f64, width: impl Integer) -> impl Display {
    fixed_87(x, width, -1)
}

/// `value:width`, where the width is computed.
pub fn field(value: impl Display, width: impl Integer) -> impl Display {
    crate::field(value, width.number())
}
