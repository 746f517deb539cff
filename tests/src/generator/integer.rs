//! Integer expressions, each with bounds on its value so that it can be made to fit anywhere.

use super::{
    Dice, Generator,
    features::Feature,
    place::Usage,
    types::{LIMIT, Type},
};

/// Free Pascal's integers have 32 bits.
const PORTABLE_MAGNITUDE: i64 = 1 << 29;
const CLASSIC_MAGNITUDE: i64 = 1 << 46;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Factor,
}

pub(super) struct Number {
    pub text: String,
    binding: Binding,
    low: i64,
    high: i64,
}

impl Number {
    fn factor(text: String, low: i64, high: i64) -> Self {
        Self {
            text,
            binding: Binding::Factor,
            low,
            high,
        }
    }

    fn constant(value: i64) -> Self {
        let binding = if value < 0 {
            Binding::Sum
        } else {
            Binding::Factor
        };
        Self {
            binding,
            ..Self::factor(value.to_string(), value, value)
        }
    }

    fn magnitude(&self) -> i64 {
        self.low.abs().max(self.high.abs())
    }

    fn operand(&self, binding: Binding) -> String {
        if self.binding < binding {
            format!("({})", self.text)
        } else {
            self.text.clone()
        }
    }

    /// The text, fit to follow `+` or `-`.
    pub(super) fn term(&self) -> String {
        self.operand(Binding::Product)
    }

    fn plus(self, right: Self) -> Self {
        let text = format!("{} + {}", self.text, right.term());
        Self {
            text,
            binding: Binding::Sum,
            low: self.low + right.low,
            high: self.high + right.high,
        }
    }

    fn minus(self, right: Self) -> Self {
        let text = format!("{} - {}", self.text, right.term());
        Self {
            text,
            binding: Binding::Sum,
            low: self.low - right.high,
            high: self.high - right.low,
        }
    }

    fn negated(self) -> Self {
        let text = format!("-{}", self.operand(Binding::Factor));
        Self {
            text,
            binding: Binding::Sum,
            low: -self.high,
            high: -self.low,
        }
    }

    fn absolute(self) -> Self {
        if self.low >= 0 {
            return self;
        }
        Self::factor(format!("abs({})", self.text), 0, self.magnitude())
    }

    /// Applies `*`, `div` or `mod`, whose result is at most `magnitude` away from zero.
    fn product(self, operator: &str, right: Self, magnitude: i64) -> Self {
        let text = format!(
            "{} {operator} {}",
            self.term(),
            right.operand(Binding::Factor)
        );
        let low = if self.low >= 0 && right.low >= 0 {
            0
        } else {
            -magnitude
        };
        Self {
            text,
            binding: Binding::Product,
            low,
            high: magnitude,
        }
    }

    fn modulo(self, divisor: i64) -> Self {
        self.product("mod", Self::constant(divisor), divisor - 1)
    }
}

impl Generator {
    pub(super) fn integer_within(&mut self, low: i64, high: i64, depth: usize) -> String {
        self.number_within(low, high, depth).text
    }

    pub(super) fn number_within(&mut self, low: i64, high: i64, depth: usize) -> Number {
        let number = self.number(depth);
        self.fit(number, low, high)
    }

    /// An expression of `variable` and more, which fits an integer variable.
    pub(super) fn integer_from(&mut self, variable: &str, depth: usize) -> String {
        let old = Number::factor(variable.to_owned(), -LIMIT, LIMIT);
        let other = self.number(depth);
        let sum = match self.rng.u32(..3) {
            0 => other.minus(old),
            1 => old.product("*", Number::constant(3), 3 * LIMIT).plus(other),
            _ => old.plus(other),
        };
        self.fit(sum, -LIMIT, LIMIT).text
    }

    /// A number for a branch to depend on. Free Pascal fails on jumps in branches that it can drop.
    pub(super) fn deciding_number(&mut self, depth: usize) -> Number {
        let variable = self.place(Type::Integer, Usage::Read, depth);
        let Some(variable) = variable.filter(|_| !self.tries(Feature::ClassicRules, 30)) else {
            return self.number(depth);
        };
        let variable = Number::factor(variable, -LIMIT, LIMIT);
        if depth == 0 || self.chance(30) {
            return variable;
        }
        variable.plus(self.number(depth))
    }

    pub(super) fn selector_within(&mut self, low: i64, high: i64) -> String {
        let number = self.deciding_number(1);
        self.fit(number, low, high).text
    }

    fn fit(&mut self, number: Number, low: i64, high: i64) -> Number {
        if low <= number.low && number.high <= high {
            number
        } else if number.low == number.high {
            Number::constant(low + number.low.rem_euclid(high - low + 1))
        } else if low == -high && self.has(Feature::ClassicRules) {
            number.modulo(high + 1)
        } else {
            let least = low.max(-20);
            let offset = number.absolute().modulo(high - least + 1);
            match least {
                0 => offset,
                1.. => offset.plus(Number::constant(least)),
                _ => offset.minus(Number::constant(-least)),
            }
        }
    }

    pub(super) fn number(&mut self, depth: usize) -> Number {
        if depth == 0 {
            return self.simple_number(0);
        }
        if self.chance(30)
            && let Some(call) = self.function_call(Type::Integer, depth - 1)
        {
            return Number::factor(call, -LIMIT, LIMIT);
        }
        match self.rng.u32(..20) {
            0..=5 => self.simple_number(depth),
            6..=8 => self.converted_number(depth - 1),
            _ => self.arithmetic(depth - 1),
        }
    }

    fn simple_number(&mut self, depth: usize) -> Number {
        let preferred = self.pick(&[
            Type::Integer,
            Type::Integer,
            Type::Index,
            Type::Small,
            Type::Byte,
        ]);
        if self.chance(80) {
            for ty in [preferred, Type::Integer] {
                if let Some((low, high)) = ty.range()
                    && let Some(place) = self.place(ty, Usage::Read, depth)
                {
                    return Number::factor(place, low, high);
                }
            }
        }
        let largest = self.pick(&[3, 9, 99]);
        Number::constant(self.rng.i64(0..=largest))
    }

    fn arithmetic(&mut self, depth: usize) -> Number {
        let classic = self.has(Feature::ClassicRules);
        let room = if classic {
            CLASSIC_MAGNITUDE
        } else {
            PORTABLE_MAGNITUDE
        };
        let (left, right) = (self.number(depth), self.number(depth));
        let (size, right_size) = (left.magnitude(), right.magnitude());
        let constant = self.rng.i64(2..=9);
        match self.rng.u32(..16) {
            _ if size.max(right_size) > room / 2 => left.absolute().modulo(LIMIT),
            // Free Pascal would add or multiply two unsigned operands as unsigned.
            _ if !classic && left.low >= 0 && right.low >= 0 && right.low != right.high => {
                left.minus(right)
            }
            0..=2 if size.saturating_mul(right_size) < room => {
                left.product("*", right, size * right_size)
            }
            3 => left.product("div", Number::constant(constant), size / constant),
            4 => left.product("div", right.absolute().plus(Number::constant(1)), size),
            5 if classic => left.modulo(constant),
            5 => left.absolute().modulo(constant),
            6 => left.negated(),
            7 if size <= LIMIT => Number::factor(format!("sqr({})", left.text), 0, size * size),
            8..=10 => left.minus(right),
            _ => left.plus(right),
        }
    }

    /// A number made from a value of another type.
    fn converted_number(&mut self, depth: usize) -> Number {
        let ty = self.any_type();
        let (text, low, high) = match ty {
            Type::Colour => (format!("ord({})", self.colour(depth)), 0, 2),
            Type::Char | Type::Word => (format!("ord({})", self.character(depth)), 97, 122),
            Type::Real => {
                let real = self.real(depth);
                // The added eighth avoids ties, which Free Pascal rounds to even.
                let text = match self.rng.u32(..3) {
                    0 => format!("trunc({real})"),
                    1 if self.has(Feature::ClassicRules) => format!("round({real})"),
                    _ => format!("round({real} + 0.125)"),
                };
                (text, -LIMIT, LIMIT)
            }
            Type::LowSet | Type::WideSet if self.has(Feature::ClassicRules) => {
                (format!("card({})", self.set(ty, depth)), 0, 66)
            }
            _ => match (ty.range(), self.function_call(ty, depth)) {
                (Some((low, high)), Some(call)) => (call, low, high),
                _ => (format!("ord({})", self.condition(depth)), 0, 1),
            },
        };
        Number::factor(text, low, high)
    }
}
