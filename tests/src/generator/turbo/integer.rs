//! Integer expressions of every width. They wrap where `{$Q-}` lets them.

use super::{
    Dice, Generator,
    features::Feature,
    number::{Bounds, Number, Width},
    place::Usage,
    types::{INTEGER, Type},
};

/// Values at which one type or another wraps.
const EDGES: [i64; 16] = [
    127,
    128,
    200,
    255,
    256,
    -128,
    -129,
    30000,
    32767,
    32768,
    -32768,
    65535,
    65536,
    100_000,
    2_147_483_647,
    -2_147_483_647,
];

impl Generator {
    pub(super) fn literal_within(&mut self, bounds: Bounds) -> i64 {
        let near = match self.rng.u8(..10) {
            0..=3 => self.rng.i64(-3..=12),
            4..=5 => self.pick(&EDGES),
            6 => self.pick(&[bounds.0 + 1, bounds.1 - 1, bounds.1]),
            _ => self.rng.i64(-40000..=70000),
        };
        match bounds.holds(Bounds(near, near)) {
            true => near,
            false => self.rng.i64(bounds.0..=bounds.1),
        }
    }

    fn constant(&mut self) -> Number {
        let width = self.pick(&Width::ALL);
        let value = self.literal_within(width.bounds());
        let mut number = Number::constant(value);
        match self.rng.u8(..12) {
            0 if value >= 0 => number.text = format!("${value:X}"),
            1 => number = number.cast(Width::LongInt),
            2 if value.abs() < 70000 => {
                let factor = self.rng.i64(2..300);
                let text = format!("({} * {factor})", number.text);
                number = Number::constant(value * factor);
                number.text = text;
            }
            _ => {}
        }
        number
    }

    pub(super) fn number(&mut self, depth: usize) -> Number {
        match self.chance(25) {
            true => self.constant(),
            false => self.varying(depth),
        }
    }

    /// An expression that the compiler cannot work out.
    pub(super) fn varying(&mut self, depth: usize) -> Number {
        let Some(inner) = depth.checked_sub(1) else {
            return self.integer_variable(0);
        };
        let made = match self.rng.u8(..20) {
            0..=7 => Some(self.operation(inner)),
            8 => Some(self.division(inner)),
            9 => Some(self.shift(inner)),
            10 => Some(self.varying(inner).cast(self.pick(&Width::ALL))),
            11 => Some(self.unary(inner)),
            12..=13 => self.measure(inner),
            14..=17 => self.integer_call(inner),
            _ => None,
        };
        made.unwrap_or_else(|| self.integer_variable(inner))
    }

    fn integer_variable(&mut self, depth: usize) -> Number {
        let found = self.place_where(&|ty| ty.bounds().is_some(), Usage::Read, depth);
        let place = found.expect("every block has an integer");
        Number::of(place.text, place.ty.bounds().expect("it is an integer"))
    }

    fn integer_call(&mut self, depth: usize) -> Option<Number> {
        let (text, ty) = self.function_call(&|ty| ty.bounds().is_some(), depth)?;
        Some(Number::of(text, ty.bounds()?))
    }

    pub(super) fn operation(&mut self, depth: usize) -> Number {
        let operator = self.pick(&["+", "+", "+", "-", "-", "*", "*", "and", "or", "xor"]);
        let (mut left, mut right) = (self.varying(depth), self.number(depth));
        if self.chance(30) {
            (left, right) = (right, left);
        }
        self.combine(left, operator, right)
    }

    /// Under `{$Q+}` the operands are made to fit, unless the statement may fail.
    pub(super) fn combine(&mut self, left: Number, operator: &str, right: Number) -> Number {
        let exact = left.values.after(operator, right.values);
        let fits = left.common_width(&right).bounds().holds(exact);
        if fits || !self.context.checks.overflow || !matches!(operator, "+" | "-" | "*") {
            left.operate(operator, right, false)
        } else if self.context.may_overflow {
            left.operate(operator, right, true)
        } else if Width::LongInt.bounds().holds(exact) {
            left.cast(Width::LongInt).operate(operator, right, false)
        } else {
            let [left, right] = [left, right].map(|it| self.confine(it, Bounds(0, 9999)));
            self.combine(left, operator, right)
        }
    }

    fn division(&mut self, depth: usize) -> Number {
        let dividend = self.varying(depth);
        let divisor = match self.chance(65) {
            true => Number::constant(self.pick(&[2, 3, 7, 10, 256, 1000, 40000, -2, -7])),
            false => self.within(Bounds(1, 50), depth),
        };
        dividend.operate(self.pick(&["div", "mod"]), divisor, false)
    }

    fn shift(&mut self, depth: usize) -> Number {
        let operand = self.varying(depth);
        let is_long = operand.extent.computed_in() == Width::LongInt;
        let count = self.within(Bounds(0, if is_long { 31 } else { 15 }), depth);
        operand.shift(self.pick(&["shl", "shr"]), &count)
    }

    pub(super) fn unary(&mut self, depth: usize) -> Number {
        let operand = self.varying(depth).widened();
        let (mut width, values) = (operand.extent.computed_in(), operand.values);
        let name = self.pick(&["-", "not ", "Abs", "Sqr", "Succ", "Pred", "Swap"]);
        let exact = match name {
            "-" => {
                width = operand.extent.hull(Bounds(-1, 0)).computed_in();
                Bounds(-values.1, -values.0)
            }
            "Abs" => Bounds(0, values.magnitude()),
            "Sqr" => Bounds(0, values.magnitude().pow(2)),
            "Succ" => values.after("+", Bounds(1, 1)),
            "Pred" => values.after("-", Bounds(1, 1)),
            "Swap" => {
                let text = format!("Swap({})", operand.cast(Width::Word).text);
                return Number::of(text, Width::Word.bounds());
            }
            _ => width.bounds(),
        };
        let is_checked = self.context.checks.overflow && !width.bounds().holds(exact);
        // Borland's list of the checked operations does not say whether `-` includes the sign.
        let may_fail =
            self.context.may_overflow && self.has(Feature::FailingFunctions) && name != "-";
        let operation = format!("({name}({}))", operand.wide_text());
        match is_checked && !may_fail {
            true => operand,
            false => Number::result(&operation, width, exact, is_checked),
        }
    }

    /// A small number that something else gives.
    fn measure(&mut self, depth: usize) -> Option<Number> {
        let is_measured =
            |ty: Type| ty.is_string() || matches!(ty, Type::Char | Type::Colour | Type::OpenArray);
        let place = self.place_where(&is_measured, Usage::Read, depth);
        let Some(place) = place.filter(|_| self.chance(80)) else {
            return Some(match self.pick(&["Ord", "Hi", "Lo"]) {
                "Ord" => Number::vague(format!("Ord({})", self.condition(depth)), 1),
                half => {
                    let whole = self.varying(depth).wide_text();
                    Number::vague(format!("{half}(‹Word(›{whole}‹)›)"), 255)
                }
            });
        };
        let text = place.text;
        let high = format!("Integer(High({text}))");
        Some(match place.ty {
            Type::Char => Number::vague(format!("Ord({text})"), 255),
            Type::Colour => Number::vague(format!("Ord({text})"), 3),
            Type::OpenArray => Number::of(high, INTEGER.bounds()?),
            Type::OpenString if self.chance(40) => Number::of(high, INTEGER.bounds()?),
            _ => match self.rng.u8(..4) {
                0 => Number::vague(format!("Pos({}, {text})", self.string(depth)), 255),
                1 => Number::vague(format!("Ord({text}[0])"), 255),
                _ => Number::vague(format!("Length({text})"), 255),
            },
        })
    }

    /// An expression whose values are among a few.
    pub(super) fn within(&mut self, bounds: Bounds, depth: usize) -> Number {
        let number = self.number(depth);
        self.confine(number, bounds)
    }

    pub(super) fn confine(&mut self, mut number: Number, bounds: Bounds) -> Number {
        if bounds.holds(number.values) {
            return number;
        } else if number.is_constant {
            return Number::constant(self.literal_within(bounds));
        }
        let count = bounds.1 - bounds.0 + 1;
        if count.count_ones() == 1 {
            number = number.operate("and", Number::constant(count - 1), false);
        } else {
            if number.values.0 < 0 {
                number = number.cast(Width::Word);
            }
            number = number.operate("mod", Number::constant(count), false);
        }
        match bounds.0 {
            0 => number,
            least => number.operate("+", Number::constant(least), false),
        }
    }

    /// Makes a number fit to be assigned. Under `{$R-}` the assignment itself may cut it.
    pub(super) fn fitted(&mut self, number: Number, ty: Type) -> String {
        let bounds = ty.bounds().expect("it is an integer type");
        match ty {
            Type::Int(width) if !number.is_constant && !bounds.holds(number.values) => {
                match self.context.checks.range {
                    true => number.cast(width).text,
                    false => number.text,
                }
            }
            _ => self.confine(number, bounds).text,
        }
    }
}
