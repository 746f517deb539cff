//! The ways to end early: `Halt`, run-time errors, and the exit procedures that run afterwards.
//!
//! They wait for the variable `late`, which the program sets before its last calls.

use super::{
    Dice, Generator,
    features::Feature,
    layout::{Statements, enclosed},
    number::{Bounds, Number},
    place::Usage,
    scope::Checks,
    types::{LONGINT, Type},
};

impl Generator {
    fn may_stop(&self) -> bool {
        self.reach().prints && (self.level() == 0 || self.has(Feature::StopsInCalls))
    }

    pub(super) fn late_halt(&mut self) -> Option<Statements> {
        if !self.may_stop() {
            return None;
        }
        let halt = match self.chance(25) {
            true => "Halt".to_owned(),
            false => format!("Halt({})", self.within(Bounds(0, 63), 1).text),
        };
        Some(vec![format!(
            "if late and {} then {halt}",
            self.condition(0)
        )])
    }

    /// A statement that may fail. It has no effect before that, and one kind of error only, so
    /// the order of evaluation does not matter.
    pub(super) fn late_error(&mut self) -> Option<Statements> {
        if !self.may_stop() {
            return None;
        }
        let outer = self.context.checks;
        let (checks, statement) = self.without_effects(|this| {
            let statement = match this.rng.u8(..7) {
                0..=2 => this.overflow(),
                3..=5 => this.range_error(),
                _ => this.division_by_zero(),
            };
            Some((this.context.checks, statement?))
        })?;
        let opening = format!("if late then begin {}", checks.directive());
        let closing = format!("{} end", outer.directive());
        Some(vec![enclosed(&opening, &[statement + ";"], &closing)])
    }

    fn overflow(&mut self) -> Option<String> {
        let target = self.integer_target(Usage::Fixed)?;
        self.context.checks.overflow = true;
        self.context.may_overflow = true;
        let value = match self.chance(30) {
            true => self.unary(1),
            false => self.operation(1),
        };
        Some(format!(
            "{} := {}",
            target.text,
            self.fitted(value, target.ty)
        ))
    }

    fn range_error(&mut self) -> Option<String> {
        self.context.checks = Checks {
            range: true,
            ..self.context.checks
        };
        let checked = |number: Number, Bounds(least, most)| {
            format!("‹Checked(›{}‹, {least}, {most}, 201)›", number.text)
        };
        let is_narrow = |ty: Type| ty.bounds().is_some() && ty != LONGINT || ty == Type::Row;
        let target = self.place_where(&is_narrow, Usage::Fixed, 0)?;
        let (text, number) = (target.text, self.varying(2));
        let Some(bounds) = target.ty.bounds() else {
            let index = checked(self.confine(number, Bounds(0, 7)), Bounds(1, 4));
            return Some(format!("{text}[{index}] := 1"));
        };
        let conversion = self.failing_conversion(&text, bounds);
        conversion.or_else(|| Some(format!("{text} := {}", checked(number, bounds))))
    }

    fn division_by_zero(&mut self) -> Option<String> {
        let target = self.integer_target(Usage::Fixed)?;
        let (dividend, divisor) = (self.varying(1), self.varying(1));
        let mut divisor = self.confine(divisor, Bounds(0, 1));
        divisor.text = format!("‹Checked(›{}‹, 1, 1, 200)›", divisor.text);
        divisor.values = Bounds(1, 1);
        let quotient = dividend.operate("div", divisor, false);
        Some(format!(
            "{} := {}",
            target.text,
            self.fitted(quotient, target.ty)
        ))
    }

    /// Declares a procedure that prints the global variables at the end. Gives its text, and the
    /// statements that install it.
    pub(super) fn exit_procedure(&mut self) -> (String, Statements) {
        let (name, saved) = (self.fresh_name("finish"), self.fresh_name("saved"));
        let declaration = format!("var {saved}: Pointer;");
        self.block().declarations.push(declaration);
        let mut body = vec![
            format!("ExitProc := {saved}"),
            format!("WriteLn('{name} ', ExitCode)"),
        ];
        body.extend(self.report(|variable| variable.is_shared));
        let text = format!("procedure {name};\n{};\n", enclosed("begin", &body, "end"));
        let installation = vec![
            format!("{saved} := ExitProc"),
            format!("ExitProc := @{name}"),
        ];
        (text, installation)
    }
}
