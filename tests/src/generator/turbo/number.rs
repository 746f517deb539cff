//! Turbo Pascal's integer arithmetic: the type of each operation, and the values that it can give.
//!
//! Free Pascal computes in more bits. So its text does each operation in 64, and then wraps the
//! result or checks it.

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Width {
    Byte,
    ShortInt,
    Integer,
    Word,
    LongInt,
}

impl Width {
    pub(super) const ALL: [Self; 5] = [
        Self::Byte,
        Self::ShortInt,
        Self::Integer,
        Self::Word,
        Self::LongInt,
    ];

    pub(super) fn name(self) -> &'static str {
        ["Byte", "ShortInt", "Integer", "Word", "LongInt"][self as usize]
    }

    pub(super) fn bounds(self) -> Bounds {
        match self {
            Self::Byte => Bounds(0, 255),
            Self::ShortInt => Bounds(-128, 127),
            Self::Integer => Bounds(-32768, 32767),
            Self::Word => Bounds(0, 65535),
            Self::LongInt => Bounds(i32::MIN.into(), i32::MAX.into()),
        }
    }
}

/// The least and the greatest value.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Bounds(pub i64, pub i64);

impl Bounds {
    pub(super) fn holds(self, other: Self) -> bool {
        self.0 <= other.0 && other.1 <= self.1
    }

    pub(super) fn hull(self, other: Self) -> Self {
        Self(self.0.min(other.0), self.1.max(other.1))
    }

    pub(super) fn magnitude(self) -> i64 {
        self.0.abs().max(self.1.abs())
    }

    /// The smallest type of 16 bits or more that holds these values.
    pub(super) fn computed_in(self) -> Width {
        let mut short = [Width::Integer, Width::Word].into_iter();
        let found = short.find(|width| width.bounds().holds(self));
        found.unwrap_or(Width::LongInt)
    }

    /// The exact results of an operator. A divisor is never 0 or -1.
    pub(super) fn after(self, operator: &str, right: Self) -> Self {
        let spanned = |apply: fn(i64, i64) -> i64| {
            let ends = [self.0, self.1].map(|a| [right.0, right.1].map(|b| apply(a, b)));
            let ends = ends.as_flattened().iter().map(|&end| Self(end, end));
            ends.reduce(Self::hull).expect("there are four")
        };
        match operator {
            "+" => spanned(|a, b| a + b),
            "-" => spanned(|a, b| a - b),
            "*" => spanned(|a, b| a * b),
            "div" => spanned(|a, b| a / b),
            "mod" => {
                let most = right.magnitude() - 1;
                Self(self.0.clamp(-most, 0), self.1.clamp(0, most))
            }
            "and" if right.0 >= 0 => Self(0, right.1),
            _ => Width::LongInt.bounds(),
        }
    }
}

/// An integer expression that can be an operand as it stands.
#[derive(Clone)]
pub(super) struct Number {
    pub text: String,
    /// The bounds of its type, or the value of a constant. They decide an operation's type.
    pub extent: Bounds,
    pub values: Bounds,
    /// Borland's manuals leave open whether its type is signed, or how small it is.
    pub is_vague: bool,
    pub is_constant: bool,
}

impl Number {
    pub(super) fn constant(value: i64) -> Self {
        let text = match value {
            ..0 => format!("({value})"),
            _ => value.to_string(),
        };
        Self {
            is_constant: true,
            ..Self::of(text, Bounds(value, value))
        }
    }

    pub(super) fn of(text: String, bounds: Bounds) -> Self {
        Self {
            text,
            extent: bounds,
            values: bounds,
            is_vague: false,
            is_constant: false,
        }
    }

    /// What `Ord`, `Length` and the like give.
    pub(super) fn vague(text: String, most: i64) -> Self {
        Self {
            values: Bounds(0, most),
            is_vague: true,
            ..Self::of(text, Width::Integer.bounds())
        }
    }

    /// A value of type `width`, which has wrapped unless `exact` fits.
    fn wrapped(text: String, width: Width, exact: Bounds) -> Self {
        let mut number = Self::of(text, width.bounds());
        if number.extent.holds(exact) {
            number.values = exact;
        }
        number
    }

    pub(super) fn cast(self, width: Width) -> Self {
        let text = format!("{}({})", width.name(), self.text);
        Self {
            is_constant: self.is_constant,
            ..Self::wrapped(text, width, self.values)
        }
    }

    /// The same value, with a type of 16 bits or more that is beyond doubt.
    pub(super) fn widened(self) -> Self {
        let width = self.extent.computed_in();
        match self.is_vague || self.extent != width.bounds() {
            true => self.cast(width),
            false => self,
        }
    }

    /// The result of an operation in `width`, which Free Pascal's text has done in 64 bits.
    pub(super) fn result(operation: &str, width: Width, exact: Bounds, is_checked: bool) -> Self {
        let Bounds(least, most) = width.bounds();
        let text = match is_checked {
            true => format!("‹Checked(›{operation}‹, {least}, {most}, 215)›"),
            false => format!("‹{}(›{operation}‹)›", width.name()),
        };
        Self::wrapped(text, width, exact)
    }

    pub(super) fn wide_text(&self) -> String {
        format!("‹Wide(›{}‹)›", self.text)
    }

    pub(super) fn common_width(&self, other: &Self) -> Width {
        self.extent.hull(other.extent).computed_in()
    }

    /// One of the operands is no constant, since those are folded in 32 bits.
    pub(super) fn operate(self, operator: &str, right: Self, is_checked: bool) -> Self {
        let is_word = |number: &Self| number.extent.computed_in() == Width::Word;
        let (left, right) = match is_word(&self) || is_word(&right) {
            true => (self.settled(), right.settled()),
            false => (self, right),
        };
        let is_bitwise = matches!(operator, "and" | "or" | "xor");
        let width = left.common_width(&right);
        let operation = format!("({} {operator} {})", left.wide_text(), right.wide_text());
        let exact = left.values.after(operator, right.values);
        let has_small_operands = left.extent.hull(right.extent).magnitude() < 256;
        Self {
            is_vague: is_bitwise && (has_small_operands || left.is_vague || right.is_vague),
            ..Self::result(&operation, width, exact, is_checked && !is_bitwise)
        }
    }

    fn settled(self) -> Self {
        if self.is_vague { self.widened() } else { self }
    }

    /// `count` is less than the number of bits in the operation's type.
    pub(super) fn shift(self, operator: &str, count: &Self) -> Self {
        let width = self.extent.computed_in();
        let unsigned = match width {
            Width::LongInt => "LongWord",
            _ => "Word",
        };
        let operation = format!(
            "(‹Wide({unsigned}(Wide(›{}‹)))› {operator} {})",
            self.text, count.text
        );
        Self::result(&operation, width, width.bounds(), false)
    }
}
