//! `write` and `writeln` on text files.

use super::Lowering;
use super::real::without_second_check;
use crate::library::Entry;
use crate::model::Role;
use crate::model::walk::{self, Event};
use crate::model::{self, ExprKind, Place, RealFormat, TypeId, Watch, WriteItem};
use crate::rust::footprint::Footprint;
use crate::rust::{Callee, Effect, Expr, Literal, Piece, Stmt, Unary};

const COPROCESSOR_FORMAT: RealFormat = RealFormat {
    width: 23,
    fixed: Entry::Fixed87,
    floating: Entry::Floating87,
};
/// The widest field that is filled with blanks in the format string itself.
const WIDEST_PADDING: u16 = 8;

/// One `write!` in the making.
#[derive(Default)]
struct Format {
    pieces: Vec<Piece>,
    operands: Vec<Expr>,
}

#[derive(Clone, Copy)]
pub(super) enum Sink<'a> {
    Variable(&'a Place),
    Value(&'a model::Expr),
}

impl Lowering<'_> {
    pub(super) fn write(
        &mut self,
        file: Sink,
        items: &[WriteItem],
        ends_line: bool,
        out: &mut Vec<Stmt>,
    ) {
        let mut format = Format::default();
        for item in items {
            let (piece, operand) = self.item(item);
            // Under `build` and `run`, a run-time error keeps even the start of its line.
            let may_fail = operand
                .iter()
                .any(|operand| Footprint::of(operand).effect > Effect::None);
            if self.is_noticeable(item)
                || may_fail && (self.options.traced || self.options.bottom_rungs)
            {
                self.flush(file, std::mem::take(&mut format), out);
            }
            format.pieces.push(piece);
            format.operands.extend(operand);
        }
        if let (
            [
                WriteItem {
                    value, width: None, ..
                },
            ],
            [Expr::Unary(_, only)],
            false,
        ) = (items, &format.operands[..], ends_line)
            && self.program.types.host(value.ty) == TypeId::CHAR
            && let Sink::Variable(file) = file
        {
            let mut character = self.read((**only).clone(), false);
            if self.is_coded(value.ty) {
                character = character.through(Entry::CharGet);
            }
            let operands = vec![self.borrow(file, true), character];
            return out.push(Stmt::Do(self.library_call(Entry::WriteChar, operands)));
        }
        format.pieces.extend(ends_line.then_some(Piece::LineEnd));
        self.flush(file, format, out);
    }

    pub(super) fn message(&mut self, items: &[WriteItem]) -> Expr {
        let (mut pieces, operands): (Vec<Piece>, Vec<Option<Expr>>) =
            items.iter().map(|item| self.item(item)).unzip();
        let mut operands: Vec<Expr> = operands.into_iter().flatten().collect();
        self.show_characters(&mut pieces);
        let before = self.sequence(&mut operands, false);
        let text = match &pieces[..] {
            [Piece::Text(text)] => Expr::Literal(Literal::Text(text.clone())),
            _ => Expr::Call(Callee::Format(pieces), Effect::None, operands),
        };
        text.through(Entry::Message).after(before)
    }

    /// What goes straight to the outside can have its own characters, and not their codes.
    fn show_characters(&self, pieces: &mut [Piece]) {
        for piece in pieces {
            if let (Piece::Text(text), Some(page)) = (piece, &self.program.code_page) {
                *text = text.chars().map(|code| page.shown(code)).collect();
            }
        }
    }

    fn flush(&mut self, file: Sink, mut format: Format, out: &mut Vec<Stmt>) {
        if let Sink::Variable(file) = file
            && matches!(self.program.variables[file.variable].role, Role::File(_))
        {
            self.show_characters(&mut format.pieces);
        }
        if !format.pieces.is_empty() {
            format.operands.insert(
                0,
                match file {
                    Sink::Variable(file) => self.borrow(file, true),
                    Sink::Value(file) => self.value(file),
                },
            );
            out.push(Stmt::Do(self.ordered(
                Callee::Write(format.pieces),
                Effect::Acts,
                format.operands,
            )));
        }
    }

    /// Whether it could show that the items before this one were not yet written.
    fn is_noticeable(&self, item: &WriteItem) -> bool {
        let mut is_noticeable = false;
        for part in [&item.value]
            .into_iter()
            .chain(&item.width)
            .chain(&item.digits)
        {
            walk::expression(part, &mut |event| match event {
                Event::Access(place, _) => is_noticeable |= place.touches_file(self.program),
                Event::Effect => is_noticeable = true,
                Event::Call(call) => {
                    is_noticeable |= self.plan.noticeable[self.program.heading(call.callee)]
                }
                _ => {}
            });
        }
        is_noticeable
    }

    pub(super) fn item(&mut self, item: &WriteItem) -> (Piece, Option<Expr>) {
        let host = self.program.types.host(item.value.ty);
        let formats = self.program.conventions.formats;
        let width = match &item.width {
            None if host == TypeId::INTEGER => Some(formats.integer_width),
            None if host == TypeId::BOOLEAN => Some(formats.boolean_width),
            None => Some(0),
            Some(model::Expr {
                kind: ExprKind::Literal(model::Literal::Ordinal(width)),
                ..
            }) => u16::try_from(*width).ok(),
            Some(_) => None,
        };
        // Where widths are strict, the runtime sees to a field that may be too narrow.
        let whole = if host == TypeId::BOOLEAN {
            "false".len() as u64
        } else {
            self.program.types.string_length(host).unwrap_or(1)
        };
        let width = width.filter(|&width| {
            !formats.is_width_strict || item.width.is_none() || u64::from(width) >= whole
        });
        if let Some((text, width)) = self.spelt(&item.value).zip(width.map(usize::from))
            && width <= text.chars().count() + usize::from(WIDEST_PADDING)
        {
            return (Piece::Text(format!("{text:>width$}")), None);
        }
        let lent = |value: Expr| Some(value.unary(Unary::Lend { needs_clone: false }));
        let plain = Piece::Operand {
            width: 0,
            align: false,
        };
        if host == TypeId::REAL {
            return (plain, lent(self.real_item(item)));
        }
        let piece = |width| Piece::Operand {
            width,
            align: !matches!(host, TypeId::INTEGER | TypeId::BOOLEAN),
        };
        let is_plain =
            self.program.watch == Watch::None && self.exact(Expr::UNIT, &item.value) == Expr::UNIT;
        if let (Some(width), ExprKind::Load(place), true) =
            (width, &item.value.kind, is_plain && host != TypeId::BOOLEAN)
        {
            return (piece(width), Some(self.lend(place)));
        }
        let mut value = match &item.value.kind {
            // Clippy wants a literal in the format string, and a constant sum could be an `i32`.
            ExprKind::Constant(_) | ExprKind::Literal(_)
                if self.program.types.is_machine_ordinal(host) =>
            {
                self.bare_constant(&item.value)
            }
            ExprKind::Constant(_) => self.value(&item.value),
            _ if self.program.types.index(host).is_some() => self.plain_value(&item.value),
            _ => self.receiver_value(&item.value),
        };
        if let (Expr::Literal(_), Some(number), None, TypeId::INTEGER) =
            (&value, self.program.ordinal(&item.value), &item.width, host)
        {
            return (Piece::Text(number.to_string()), None);
        }
        value = self.exact(value, &item.value);
        if let (true, None, Some(given)) = (formats.is_width_strict, width, &item.width) {
            let operands = vec![value, self.value(given)];
            return (plain, lent(Expr::call(Entry::IsoField, operands)));
        }
        if host == TypeId::BOOLEAN {
            value = value.through(Entry::Boolean);
        }
        match (width, &item.width) {
            (Some(width), _) if !matches!(value, Expr::Literal(_)) => (piece(width), lent(value)),
            (_, given) => {
                let operands = [value]
                    .into_iter()
                    .chain(given.iter().map(|width| self.value(width)));
                (plain, lent(Expr::call(Entry::Field, operands.collect())))
            }
        }
    }

    /// What a literal that is no real is written as.
    fn spelt(&self, value: &model::Expr) -> Option<String> {
        match (&value.kind, value.ty) {
            (ExprKind::Literal(model::Literal::Text(text)), _) => Some(text.clone()),
            (ExprKind::Literal(model::Literal::Ordinal(code)), TypeId::CHAR) => {
                Some(self.program.character(*code).into())
            }
            (ExprKind::Literal(model::Literal::Ordinal(number)), TypeId::INTEGER) => {
                Some(number.to_string())
            }
            _ => None,
        }
    }

    fn real_item(&mut self, item: &WriteItem) -> Expr {
        let format = match self.program.uses_coprocessor(item.value.span) {
            true => COPROCESSOR_FORMAT,
            false => self.program.conventions.formats.real,
        };
        let mut operands = vec![self.value(&item.value)];
        operands.push(
            item.width
                .as_ref()
                .map_or(Expr::integer(format.width), |width| self.value(width)),
        );
        operands.extend(item.digits.as_ref().map(|digits| self.value(digits)));
        let name = match item.digits {
            Some(_) => format.fixed,
            None => format.floating,
        };
        without_second_check(Expr::call(name, operands))
    }
}
