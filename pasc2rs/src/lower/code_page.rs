//! A program whose characters are not those of code page 437.
//!
//! The runtime converts by the page that is selected. Its `const fn`s cannot, so in their place
//! stand the methods of the page itself.

use super::Lowering;
use super::names::Key;
use crate::Shape;
use crate::library::Entry;
use crate::model::{Note, RoutineId};
use crate::rust::{Expr, Item, ItemKind, Literal, Name, Stmt, Type};

pub(super) const NAME: &str = "CODE_PAGE";

fn ask_page(method: Entry, operand: Expr) -> Expr {
    Expr::known(NAME).method(method, vec![operand])
}

impl Lowering<'_> {
    pub(super) fn page_item(&self) -> Option<Item> {
        let page = self.program.selected_page.as_ref()?;
        let value = Expr::Literal(Literal::Text(page.upper_half())).through(Entry::NewCodePage);
        let ty = Type::of(Entry::CodePage);
        let comment = format!("The characters 128 to 255 of {page}.");
        Some(Item::new(
            vec![Note::Comment(comment)],
            ItemKind::Const(Name::Known(NAME), ty, value),
        ))
    }

    /// Makes each function in which the Pascal may be entered select the page first.
    pub(super) fn select_page(&self, items: &mut [Item]) {
        if self.program.selected_page.is_none() {
            return;
        }
        for item in items {
            if let ItemKind::Function(function) = &mut item.kind
                && (self.options.shape != Shape::Program
                    || function.name == self.names.of(Key::Routine(RoutineId::main())))
            {
                let select = Expr::known(NAME).through(Entry::SelectPage);
                function.body.insert(0, Stmt::Do(select));
            }
        }
    }

    /// Makes a `Char` of a `char`.
    pub(super) fn in_page(&self, character: Expr) -> Expr {
        match self.depends_on_page(&character) {
            true => ask_page(Entry::PageCh, character),
            false => character.through(Entry::Ch),
        }
    }

    /// Makes a `Str` of a `&str`, in a constant.
    pub(super) fn text_in_page(&self, text: Expr) -> Expr {
        match self.depends_on_page(&text) {
            true => ask_page(Entry::PageLiteral, text),
            false => text.through(Entry::StrLiteral),
        }
    }

    /// Makes a `char` of a character that is held as its code.
    pub(super) fn out_of_page(&self, character: Expr) -> Expr {
        match self.program.selected_page {
            Some(_) => ask_page(Entry::PageCharOf, character),
            None => character.through(Entry::CharGet),
        }
    }

    fn depends_on_page(&self, spelling: &Expr) -> bool {
        self.program.selected_page.is_some()
            && match spelling {
                Expr::Literal(Literal::Char(character)) => !character.is_ascii(),
                Expr::Literal(Literal::Text(text)) => !text.is_ascii(),
                _ => true,
            }
    }
}
