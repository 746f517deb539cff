//! The code page of a program, and the codes of the characters in its strings.

use super::library::units::prepare;
use super::report::Reporter;
use super::wrong;
use crate::diagnostic::Code;
use crate::dialect::Rules;
use crate::model::{Expr, ExprKind, Form, Literal, Program, TypeId};
use crate::source::Span;
use crate::source::code_page::{self, CodePage, Era, PC};
use crate::syntax::tree;

#[derive(Default)]
pub(crate) struct Characters {
    /// Whether the strings fit no code page, and so are UTF-8 bytes.
    are_bytes: bool,
}

impl Characters {
    /// Decides which codes the program's characters have.
    pub fn choose(
        &mut self,
        program: &mut Program,
        rules: &Rules,
        report: &mut Reporter,
        tree: &tree::Program,
    ) {
        self.are_bytes = tree.beyond_latin1.is_some();
        if rules.has_dos_code_page {
            self.choose_dos_page(program, report, tree);
        } else if self.are_bytes && tree.form == Form::Program {
            program.code_page = CodePage::fitting(&tree.characters, Era::Any);
            self.are_bytes = program.code_page.is_none();
        }
        program.converts_text = tree.beyond_ascii.is_some() && !self.are_bytes;
        if let Some(span) = tree.beyond_latin1.filter(|_| self.are_bytes) {
            report.note(
                span,
                "this string fits no code page, so all strings are UTF-8 bytes",
            );
        }
        if let (Some(span), Some(encoding)) =
            (tree.beyond_ascii, report.source().guessed().cloned())
        {
            report
                .note(span, format!("this string was read as {encoding}"))
                .help("if that is wrong, name the encoding with `--encoding`");
        }
    }

    /// The characters of a string, in a dialect without a code page of DOS.
    pub fn of(&self, program: &Program, rules: &Rules, text: &str) -> Vec<char> {
        if rules.has_display_code {
            text.to_ascii_uppercase().chars().collect()
        } else if let Some(page) = &program.code_page {
            text.chars().map(|c| page.coded(c)).collect()
        } else if self.are_bytes {
            text.bytes().map(char::from).collect()
        } else {
            text.chars().collect()
        }
    }

    /// A source in a page of DOS keeps its bytes as its codes. Any other gets the first page that
    /// fits, so that saving it in another encoding changes nothing.
    fn choose_dos_page(
        &mut self,
        program: &mut Program,
        report: &mut Reporter,
        tree: &tree::Program,
    ) {
        let source = report.source().clone();
        let named = source.named_page();
        if named.is_some() {
            prepare(program, "use_utf8");
        }
        // Comments alone decide nothing.
        let guessed = source
            .guessed()
            .filter(|page| page.suits(Era::Dos) && tree.beyond_ascii.is_some());
        let page = named.or(guessed).cloned();
        let page = page.or_else(|| CodePage::fitting(&tree.characters, Era::Dos));
        self.are_bytes = page.is_none();
        program.selected_page = page.filter(|page| *page != *PC);
        if let Some(span) = tree.beyond_ascii.filter(|_| self.are_bytes) {
            let message = "the strings fit no one code page, so they are all UTF-8 bytes";
            report.note(span, message);
        }
    }

    /// A string as the source has it.
    pub fn page_string(
        &self,
        program: &mut Program,
        report: &mut Reporter,
        text: &str,
        span: Span,
    ) -> Expr {
        let (page, mut codes) = (program.spelling(), Vec::new());
        for character in text.chars() {
            if self.are_bytes && code_page::bare_code(character).is_none() {
                codes.extend(character.encode_utf8(&mut [0; 4]).bytes());
            } else if let Some(code) = page.code(character) {
                codes.push(code);
            } else {
                let message = format!("{character:?} is not in {page}, which this program uses");
                report
                    .error(Code::IllegalSymbol, span, message)
                    .help("save all of the program's files in one encoding");
                return wrong(span);
            }
        }
        self.coded_string(program, &page.decode(&codes), span)
    }

    /// A string whose characters are all in the program's page.
    pub fn coded_string(&self, program: &mut Program, text: &str, span: Span) -> Expr {
        if !text.is_ascii() && !self.are_bytes {
            prepare(program, "use_utf8");
        }
        let mut codes = text.chars().map(|c| program.code(c));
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
