//! Parses object types and their methods.

use super::Parser;
use crate::diagnostic::Code;
use crate::syntax::token::Kind;
use crate::syntax::tree::{ExprKind, Heading, Method, Name, Object, TypeKind};

impl Parser<'_> {
    pub(super) fn object(&mut self) -> TypeKind {
        let mut object = Object {
            parent: None,
            fields: Vec::new(),
            methods: Vec::new(),
        };
        if self.eat(Kind::LeftParen) {
            object.parent = Some(self.name());
            self.expect(Kind::RightParen, Code::RightParenExpected);
        }
        loop {
            if matches!(self.kind(), Kind::Procedure | Kind::Function)
                || self.at_any(&["constructor", "destructor"])
            {
                object.methods.push(self.method());
            } else if self.at_name() {
                object.fields.push(self.group());
            } else if !self.eat(Kind::Semicolon)
                && !self.eat_word("private")
                && !self.eat_word("public")
            {
                break;
            }
        }
        self.expect(Kind::End, Code::EndExpected);
        TypeKind::Object(Box::new(object))
    }

    fn method(&mut self) -> Method {
        let mut notes = self.leading_notes();
        let (is_function, is_constructor) =
            (self.kind() == Kind::Function, self.at_word("constructor"));
        self.advance();
        let name = self.name();
        let heading = Heading {
            is_constructor,
            ..self.heading(name, is_function)
        };
        notes.extend(self.trailing_notes());
        self.eat(Kind::Semicolon);
        let is_virtual = self.eat_word("virtual");
        if is_virtual && !matches!(self.kind(), Kind::Semicolon | Kind::End) {
            self.constant();
        }
        notes.extend(self.trailing_notes());
        Method {
            notes,
            heading,
            is_virtual,
        }
    }

    pub(super) fn method_owner(&mut self) -> Option<Name> {
        (self.rules.has_objects && self.token(1).kind == Kind::Dot).then(|| {
            let owner = Name::new(self.spelling(), self.span(), None);
            self.at += 2;
            owner
        })
    }

    pub(super) fn inherited(&mut self) -> Option<ExprKind> {
        (self.rules.has_objects && self.token(1).kind == Kind::Name && self.eat_word("inherited"))
            .then(|| ExprKind::Inherited(self.name()))
    }
}
