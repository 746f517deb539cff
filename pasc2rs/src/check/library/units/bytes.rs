//! `FillChar` and `Move`, which take any variable as bytes.

use super::tables::Takes;
use crate::check::Checker;
use crate::diagnostic::Code;
use crate::model::build::perform;
use crate::model::{Operand, StmtKind};
use crate::syntax::tree::Argument;

impl Checker<'_> {
    pub fn bytes_argument(&mut self, argument: &Argument, is_changed: bool) -> Option<Operand> {
        let place = match is_changed {
            true => self.var_argument(&argument.value),
            false => self.lent_to_read(&argument.value),
        };
        Some(Operand::Bytes(place?, is_changed))
    }

    pub fn fill_char(&mut self, [target, count, value]: &[Argument; 3]) -> Option<StmtKind> {
        let (target, count) = (
            self.bytes_argument(target, true),
            self.library_operand(Takes::AnyInteger, count),
        );
        let (value, target, count) = (self.expression(&value.value), target?, count?);
        if !self.program.types.is_ordinal(value.ty) {
            self.mistyped(Code::BadArgument, &value, "a byte or a character");
        }
        Some(perform(
            "fill_char",
            vec![target, count, Operand::Value(value)],
        ))
    }

    pub fn move_bytes(&mut self, [source, target, count]: &[Argument; 3]) -> Option<StmtKind> {
        let count = self.library_operand(Takes::AnyInteger, count);
        let (source, target) = (
            self.bytes_argument(source, false),
            self.bytes_argument(target, true),
        );
        Some(perform("move_bytes", vec![source?, target?, count?]))
    }
}
