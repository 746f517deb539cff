//! A program whose characters are not those of code page 437.
//!
//! The runtime converts by the page that is selected. Its `const fn`s cannot, so in their place
//! stand the methods of the page itself.

use crate::Shape;
use crate::lower::Lowering;
use crate::lower::names::Key;
use crate::model::{Note, RoutineId};
use crate::rust::{Effect, Expr, Item, ItemKind, Literal, Name, Stmt, Type};

pub(in crate::lower) const NAME: &str = "CODE_PAGE";

fn ask_page(method: &'static str, operand: Expr) -> Expr {
    Expr::known(NAME).method(method, Effect::None, vec![operand])
}

impl Lowering<'_> {
    pub(in crate::lower) fn page_item(&self) -> Option<Item> {
        let page = self.program.selected_page.as_ref()?;
        let value = Expr::Literal(Literal::Text(page.upper_half()))
            .through("pascal_rt::turbo::CodePage::new", Effect::None);
        let ty = Type::known("pascal_rt::turbo::CodePage");
        let comment = format!("The characters 128 to 255 of {page}.");
        Some(Item::new(
            vec![Note::Comment(comment)],
            ItemKind::Const(Name::Known(NAME), ty, value),
        ))
    }

    /// Makes each function in which the Pascal may be entered select the page first.
    pub(in crate::lower) fn select_page(&self, items: &mut [Item]) {
        if self.program.selected_page.is_none() {
            return;
        }
        for item in items {
            if let ItemKind::Function(function) = &mut item.kind
                && (self.options.shape != Shape::Program
                    || function.name == self.names.of(Key::Routine(RoutineId::main())))
            {
                let select = Expr::known(NAME).method("select", Effect::Acts, Vec::new());
                function.body.insert(0, Stmt::Do(select));
            }
        }
    }

    /// Makes a `Char` of a `char`.
    pub(in crate::lower) fn in_page(&self, character: Expr) -> Expr {
        match self.depends_on_page(&character) {
            true => ask_page("ch", character),
            false => character.through("ch", Effect::None),
        }
    }

    /// Makes a `Str` of a `&str`, in a constant.
    pub(in crate::lower) fn text_in_page(&self, text: Expr) -> Expr {
        match self.depends_on_page(&text) {
            true => ask_page("literal", text),
            false => text.through("Str::literal", Effect::None),
        }
    }

    /// Makes a `char` of a character that is held as its code.
    pub(in crate::lower) fn out_of_page(&self, character: Expr) -> Expr {
        match self.program.selected_page {
            Some(_) => ask_page("char_of", character),
            None => character.ask("get"),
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
