//! The code page of a program, and the codes of the characters in its strings.

use crate::check::{Checker, wrong};
use crate::diagnostic::Code;
use crate::model::{Expr, ExprKind, Literal, TypeId};
use crate::source::Span;
use crate::source::code_page::{self, CodePage, Era, PC};
use crate::syntax::tree;

impl Checker<'_> {
    /// A source in a page of DOS keeps its bytes as its codes. Any other gets the first page that
    /// fits, so that saving it in another encoding changes nothing.
    pub(in crate::check) fn choose_code_page(&mut self, tree: &tree::Program) {
        let source = self.diagnostics.source().clone();
        let named = source.named_page();
        if named.is_some() {
            self.prepare("use_utf8");
        }
        // Comments alone decide nothing.
        let guessed = source
            .guessed()
            .filter(|page| page.suits(Era::Dos) && tree.beyond_ascii.is_some());
        let page = named.or(guessed).cloned();
        let page = page.or_else(|| CodePage::fitting(&tree.characters, Era::Dos));
        self.strings_are_bytes = page.is_none();
        self.program.selected_page = page.filter(|page| *page != *PC);
        if let Some(span) = tree.beyond_ascii.filter(|_| self.strings_are_bytes) {
            let message = "the strings fit no one code page, so they are all UTF-8 bytes";
            self.diagnostics.note(span, message);
        }
    }

    /// A string as the source has it.
    pub(super) fn turbo_string(&mut self, text: &str, span: Span) -> Expr {
        let (page, mut codes) = (self.program.spelling(), Vec::new());
        for character in text.chars() {
            if self.strings_are_bytes && code_page::bare_code(character).is_none() {
                codes.extend(character.encode_utf8(&mut [0; 4]).bytes());
            } else if let Some(code) = page.code(character) {
                codes.push(code);
            } else {
                let message = format!("{character:?} is not in {page}, which this program uses");
                self.error(Code::IllegalSymbol, span, message)
                    .help("save all of the program's files in one encoding");
                return wrong(span);
            }
        }
        self.coded_string(&page.decode(&codes), span)
    }

    /// A string whose characters are all in the program's page.
    pub(super) fn coded_string(&mut self, text: &str, span: Span) -> Expr {
        if !text.is_ascii() && !self.strings_are_bytes {
            self.prepare("use_utf8");
        }
        let mut codes = text.chars().map(|c| self.program.code(c));
        if let (Some(Some(only)), None) = (codes.next(), codes.next()) {
            return Expr::ordinal(only.into(), TypeId::CHAR, span);
        }
        Expr {
            kind: ExprKind::Literal(Literal::Text(text.to_owned())),
            ty: TypeId::STRING,
            span,
        }
    }
}
