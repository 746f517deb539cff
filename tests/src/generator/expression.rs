//! Expressions of every type but integer.

use super::{
    Dice, Generator,
    features::Feature,
    place::Usage,
    types::{COLOURS, Type},
};

const RELATIONS: [&str; 6] = ["<", "<=", "=", "<>", ">=", ">"];

impl Generator {
    /// A value that fits `ty`. A structure or a pointer needs a variable to take it from.
    pub(super) fn value(&mut self, ty: Type, depth: usize) -> Option<String> {
        if let Some((low, high)) = ty.range() {
            return Some(self.integer_within(low, high, depth));
        }
        match ty {
            Type::Boolean => Some(self.condition(depth)),
            Type::Char => Some(self.character(depth)),
            Type::Real => Some(self.real(depth)),
            Type::Colour => Some(self.colour(depth)),
            Type::Word => Some(self.word(depth)),
            Type::LowSet | Type::WideSet => Some(self.set(ty, depth)),
            _ => self.operand(ty, depth),
        }
    }

    /// A value of `ty` that reads no variable, if the type has any.
    pub(super) fn literal(&mut self, ty: Type) -> Option<String> {
        if let Some((low, high)) = ty.range() {
            return Some(self.rng.i64(low.max(-9)..=high.min(250)).to_string());
        }
        match ty {
            Type::Boolean => Some(self.rng.bool().to_string()),
            Type::Char => Some(self.letters(1)),
            Type::Word => Some(self.letters(3)),
            Type::Real => Some(self.quarters()),
            Type::Colour => Some(self.pick(&COLOURS).to_owned()),
            _ => ty.set_base().map(|base| self.constant_set(base)),
        }
    }

    /// A variable or a call.
    fn operand(&mut self, ty: Type, depth: usize) -> Option<String> {
        if depth > 0
            && self.chance(40)
            && let Some(call) = self.function_call(ty, depth - 1)
        {
            return Some(call);
        }
        self.place(ty, Usage::Read, depth)
    }

    fn usual_operand(&mut self, ty: Type, depth: usize) -> Option<String> {
        self.chance(75).then(|| self.operand(ty, depth))?
    }

    pub(super) fn condition(&mut self, depth: usize) -> String {
        let inner = depth.saturating_sub(1);
        match self.rng.u32(..12) {
            0..=2 if depth > 0 => {
                let (left, right) = (self.condition(inner), self.condition(inner));
                let operator = self.pick(&["and", "and", "or", "or", "=", "<>"]);
                format!("({left}) {operator} ({right})")
            }
            3 if depth > 0 => format!("not ({})", self.condition(inner)),
            4..=5 => {
                let flag = self.operand(Type::Boolean, depth);
                flag.unwrap_or_else(|| self.integer_test(depth))
            }
            6..=8 => {
                let comparison = self.comparison(inner);
                comparison.unwrap_or_else(|| self.integer_test(depth))
            }
            _ => self.integer_test(depth),
        }
    }

    fn integer_test(&mut self, depth: usize) -> String {
        let left = self.deciding_number(depth).text;
        if self.chance(30) {
            return format!("odd({left})");
        }
        let right = self.number(depth.min(1)).text;
        format!("{left} {} {right}", self.pick(&RELATIONS))
    }

    fn comparison(&mut self, depth: usize) -> Option<String> {
        let ty = self.any_type();
        let relation = match ty {
            Type::Char | Type::Real | Type::Colour | Type::Word => self.pick(&RELATIONS),
            Type::Link | Type::Node => return self.pointer_test(depth),
            Type::LowSet | Type::WideSet if self.chance(40) => self.pick(&["=", "<>", "<=", ">="]),
            Type::LowSet | Type::WideSet => {
                let member = self.integer_within(0, 12, depth);
                return Some(format!("{member} in {}", self.set(ty, depth)));
            }
            _ => return None,
        };
        let left = self.operand(ty, depth)?;
        Some(format!("{left} {relation} {}", self.value(ty, depth)?))
    }

    pub(super) fn colour(&mut self, depth: usize) -> String {
        let operand = self.usual_operand(Type::Colour, depth);
        operand.unwrap_or_else(|| self.pick(&COLOURS).to_owned())
    }

    pub(super) fn character(&mut self, depth: usize) -> String {
        if depth > 0 && self.chance(30) {
            let code = self.integer_within(98, 121, depth - 1);
            return match self.pick(&["succ", "pred", ""]) {
                "" => format!("chr({code})"),
                step => format!("{step}(chr({code}))"),
            };
        }
        let operand = self.usual_operand(Type::Char, depth);
        operand.unwrap_or_else(|| self.letters(1))
    }

    fn word(&mut self, depth: usize) -> String {
        let operand = self.usual_operand(Type::Word, depth);
        operand.unwrap_or_else(|| self.letters(3))
    }

    fn letters(&mut self, count: usize) -> String {
        let letters: String = (0..count).map(|_| self.rng.lowercase()).collect();
        format!("'{letters}'")
    }

    fn quarters(&mut self) -> String {
        format!("{:.2}", f64::from(self.rng.u8(..)) / 4.0)
    }

    pub(super) fn real(&mut self, depth: usize) -> String {
        let Some(inner) = depth.checked_sub(1).filter(|_| self.chance(60)) else {
            let operand = self.usual_operand(Type::Real, depth);
            return operand.unwrap_or_else(|| self.quarters());
        };
        let (left, right) = (self.real(inner), self.real(inner));
        let whole = self.number_within(-900, 900, inner);
        let kinds = if self.has(Feature::ClassicRules) {
            6
        } else {
            3
        };
        match self.rng.u32(..kinds) {
            0 => format!("{} / 4", whole.term()),
            1 => format!("trunc({left} - ({right})) div 3 + 0.25"),
            2 => format!("{} + 0.5", whole.text),
            3 => format!("({left} + ({right})) / 3"),
            4 => format!("sqrt(abs({left})) - 7"),
            _ => format!("({left}) / (abs({right}) + 1.1)"),
        }
    }

    /// A set whose members fit the base of `ty`.
    pub(super) fn set(&mut self, ty: Type, depth: usize) -> String {
        let (low, high) = ty.set_base().expect("the type is a set");
        let Some(inner) = depth.checked_sub(1).filter(|_| self.chance(80)) else {
            let operand = self.usual_operand(ty, depth);
            return operand.unwrap_or_else(|| self.constant_set((low, high)));
        };
        let left = self.set(ty, inner);
        let any_set = self.pick(&[Type::LowSet, Type::WideSet]);
        let other = self.set(any_set, inner);
        let [first, last] = [(); 2].map(|()| self.integer_within(low, high, inner));
        match self.rng.u32(..6) {
            0 => format!("{left} + [{first}]"),
            // Free Pascal refuses a constant that is listed twice.
            1 if self.has(Feature::ClassicRules) => format!("{left} - [{first}, {last}]"),
            // It also checks the end of a range against the type of its start.
            2 if self.has(Feature::ClassicRules) => format!("[{first}..{last}] + ({left})"),
            1 | 2 => format!("[{low}..{last}] + ({left})"),
            3 => format!("({left} + ({other})) * [{low}..{high}]"),
            4 => format!("{left} - ({other})"),
            _ => format!("({other}) * ({left})"),
        }
    }

    fn constant_set(&mut self, (low, high): (i64, i64)) -> String {
        let single = self.rng.i64(low..low + 3);
        let start = self.rng.i64(low + 3..=high);
        format!("[{single}, {start}..{}]", self.rng.i64(start..=high))
    }

    pub(super) fn any_type(&mut self) -> Type {
        self.pick(&Type::enabled(&self.features))
    }
}
