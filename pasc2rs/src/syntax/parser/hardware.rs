//! Parses what ties a program to its machine: fixed addresses, directives of routines, and
//! machine code.

use super::Parser;
use crate::source::Span;
use crate::syntax::token::Kind;
use crate::syntax::tree::{ExprKind, Name, Stmt, StmtKind};

pub(super) const INLINE: &str = "`inline` machine code";

impl Parser<'_> {
    pub(super) fn absolute(&mut self) -> Option<Result<Name, Span>> {
        let start = self.span();
        (self.rules.has_absolute_variables && self.eat_word("absolute")).then(|| {
            match (self.constant().kind, self.eat(Kind::Colon)) {
                (ExprKind::Name(name), false) => Ok(name),
                (_, has_offset) => {
                    has_offset.then(|| self.constant());
                    Err(self.since(start))
                }
            }
        })
    }

    /// The words after a heading, and what of them only a PC can do.
    pub(super) fn directives(&mut self) -> Option<(Span, &'static str)> {
        let mut hardware = None;
        while self.rules.has_routine_directives {
            if let Some(inline) = self
                .at_word("inline")
                .then(|| self.hardware_statement())
                .flatten()
            {
                hardware = Some((inline.span, INLINE));
            } else if self.eat_word("interrupt") {
                hardware = Some((self.previous_span(), "an interrupt handler"));
            } else if self.at_any(&["far", "near", "assembler", "export"]) {
                self.advance();
            } else {
                break;
            }
            self.end_declaration();
        }
        hardware
    }

    pub(super) fn hardware_statement(&mut self) -> Option<Stmt> {
        let start = self.span();
        if self.eat(Kind::Assembly) {
            let span = Span::new(start.start, start.start + "asm".len());
            return Some(Stmt {
                kind: StmtKind::Hardware("`asm`"),
                span,
            });
        }
        if !self.rules.has_machine_code
            || self.token(1).kind != Kind::LeftParen
            || !self.eat_word("inline")
        {
            return None;
        }
        let mut depth = 0;
        while self.kind() != Kind::EndOfFile {
            depth += i32::from(self.kind() == Kind::LeftParen)
                - i32::from(self.kind() == Kind::RightParen);
            self.advance();
            if depth == 0 {
                break;
            }
        }
        Some(Stmt {
            kind: StmtKind::Hardware(INLINE),
            span: start,
        })
    }
}
