//! Parses types.

use super::Parser;
use crate::diagnostic::Code;
use crate::syntax::token::Kind;
use crate::syntax::tree::{Fields, Name, Type, TypeKind, Variant, VariantPart};

impl Parser<'_> {
    pub(super) fn ty(&mut self) -> Type {
        let start = self.span();
        let packed = self.eat(Kind::Packed);
        let kind = self.nested(|parser| match parser.kind() {
            _ if let Some(kind) = parser.extended_type() => kind,
            Kind::Array => parser.array(),
            Kind::Record => {
                parser.advance();
                let fields = parser.fields();
                parser.expect(Kind::End, Code::EndExpected);
                TypeKind::Record(fields)
            }
            Kind::Set => {
                parser.advance();
                TypeKind::Set(parser.component())
            }
            Kind::File => {
                parser.advance();
                TypeKind::File(parser.component())
            }
            Kind::Name
                if parser.at_word("segmented")
                    && matches!(parser.token(1).kind, Kind::File | Kind::Packed | Kind::Name) =>
            {
                parser.extension(parser.span(), "segmented files");
                parser.advance();
                TypeKind::Segmented(Box::new(parser.ty()))
            }
            _ if packed => {
                parser.expected("`array`, `record`, `set` or `file`", Code::BadType);
                parser.simple_type()
            }
            _ => parser.simple_type(),
        });
        let span = self.since(start);
        Type { kind, packed, span }
    }

    fn component(&mut self) -> Box<Type> {
        self.expect(Kind::Of, Code::OfExpected);
        Box::new(self.ty())
    }

    fn array(&mut self) -> TypeKind {
        self.advance();
        self.expect(Kind::LeftBracket, Code::LeftBracketExpected);
        if [1, 2, 3].map(|ahead| self.token(ahead).kind) == [Kind::DotDot, Kind::Name, Kind::Colon]
        {
            return self.conformant_array();
        }
        let indexes = self.separated(Kind::Comma, |parser| {
            // Each dimension is one more level of the type.
            parser.nesting += 1;
            parser.ty()
        });
        self.expect(Kind::RightBracket, Code::RightBracketExpected);
        let element = self.component();
        self.nesting -= indexes.len();
        TypeKind::Array(indexes, element)
    }

    fn conformant_array(&mut self) -> TypeKind {
        let dimensions = self.separated(Kind::Semicolon, |parser| {
            parser.nesting += 1;
            let low = parser.name();
            parser.expect(Kind::DotDot, Code::ColonExpected);
            let high = parser.name();
            parser.expect(Kind::Colon, Code::ColonExpected);
            (low, high, parser.name())
        });
        self.expect(Kind::RightBracket, Code::RightBracketExpected);
        let element = self.component();
        self.nesting -= dimensions.len();
        TypeKind::Conformant(dimensions, element)
    }

    fn simple_type(&mut self) -> TypeKind {
        match self.kind() {
            Kind::Arrow => {
                self.advance();
                let target = self.name();
                self.seen.pointed.insert(target.key.clone());
                TypeKind::Pointer(target)
            }
            Kind::LeftParen => {
                self.advance();
                let names = self.separated(Kind::Comma, Self::noted_name);
                self.expect(Kind::RightParen, Code::RightParenExpected);
                TypeKind::Enumeration(names)
            }
            Kind::Name
                if !matches!(self.token(1).kind, Kind::DotDot | Kind::Plus | Kind::Minus)
                    && !self.at_computed_bound() =>
            {
                TypeKind::Named(self.name())
            }
            Kind::Name | Kind::Integer | Kind::Real | Kind::Text | Kind::Plus | Kind::Minus => {
                let low = self.constant();
                self.expect(Kind::DotDot, Code::ColonExpected);
                TypeKind::Subrange(Box::new(low), Box::new(self.constant()))
            }
            _ => {
                self.expected("a type", Code::BadSimpleType);
                TypeKind::Error
            }
        }
    }

    fn fields(&mut self) -> Fields {
        let mut fixed = Vec::new();
        loop {
            if self.at_name() {
                fixed.push(self.group());
                if self.kind() == Kind::Name {
                    self.missing_semicolon();
                }
            } else if !self.separator(fixed.is_empty()) {
                break;
            }
        }
        if self.kind() == Kind::Case
            && !fixed.is_empty()
            && self.tokens[self.at - 1].kind != Kind::Semicolon
        {
            self.extension(
                self.span(),
                "`case` without a `;` after the fields before it",
            );
        }
        let variants = (self.kind() == Kind::Case).then(|| self.nested(Self::variant_part));
        Fields { fixed, variants }
    }

    fn variant_part(&mut self) -> Box<VariantPart> {
        let mut notes = self.leading_notes();
        self.advance();
        let tag = (self.token(1).kind == Kind::Colon).then(|| {
            let name = self.name();
            self.advance();
            name
        });
        let tag_type = self.ty();
        if !matches!(tag_type.kind, TypeKind::Named(_) | TypeKind::Error) {
            self.extension(tag_type.span, "a tag whose type has no name");
        }
        self.expect(Kind::Of, Code::OfExpected);
        notes.extend(self.trailing_notes());
        let variants = self.separated(Kind::Semicolon, Self::variant);
        Box::new(VariantPart {
            notes,
            tag,
            tag_type,
            variants: variants.into_iter().flatten().collect(),
        })
    }

    fn variant(&mut self) -> Option<Variant> {
        if matches!(self.kind(), Kind::Semicolon | Kind::End | Kind::RightParen) {
            if self.kind() == Kind::Semicolon || self.tokens[self.at - 1].kind == Kind::Of {
                self.extension(self.span(), "an empty variant");
            }
            return None;
        }
        let mut notes = self.leading_notes();
        let labels = self.separated(Kind::Comma, Self::case_label);
        self.expect(Kind::Colon, Code::ColonExpected);
        notes.extend(self.pending_comments());
        self.expect(Kind::LeftParen, Code::LeftParenExpected);
        let fields = self.fields();
        self.expect(Kind::RightParen, Code::RightParenExpected);
        notes.extend(self.trailing_notes());
        Some(Variant {
            notes,
            labels,
            fields,
        })
    }

    /// `: array of T`.
    pub(super) fn open_array(&mut self) -> Option<Type> {
        let is_next =
            [0, 1, 2].map(|ahead| self.token(ahead).kind) == [Kind::Colon, Kind::Array, Kind::Of];
        (self.rules.has_open_parameters && is_next).then(|| {
            let start = self.token(1).span;
            self.at += 3;
            Type {
                kind: TypeKind::OpenArray(Box::new(self.ty())),
                packed: false,
                span: self.since(start),
            }
        })
    }

    pub(super) fn open_or_untyped(&mut self) -> Option<Type> {
        self.open_array().or_else(|| self.untyped())
    }

    fn untyped(&mut self) -> Option<Type> {
        (self.rules.has_open_parameters
            && matches!(self.kind(), Kind::Semicolon | Kind::RightParen))
        .then(|| Type {
            kind: TypeKind::Untyped,
            packed: false,
            span: self.previous_span(),
        })
    }

    fn at_computed_bound(&self) -> bool {
        use Kind::{Div, LeftParen, Mod, Shl, Shr, Star};
        self.rules.has_constant_expressions
            && matches!(self.token(1).kind, LeftParen | Star | Div | Mod | Shl | Shr)
    }

    /// Whether a subrange starts here, with what would otherwise start another type.
    fn at_unusual_bound(&self) -> bool {
        match self.kind() {
            Kind::Arrow => self.token(2).kind == Kind::DotDot,
            Kind::LeftParen => self.at_parenthesized_operand(),
            kind => kind == Kind::Not,
        }
    }

    fn extended_type(&mut self) -> Option<TypeKind> {
        let next = self.token(1).kind;
        Some(match self.kind() {
            Kind::Name
                if self.rules.has_short_strings
                    && next == Kind::LeftBracket
                    && self.eat_word("string") =>
            {
                self.advance();
                let length = self.constant();
                self.expect(Kind::RightBracket, Code::RightBracketExpected);
                TypeKind::String(Box::new(length))
            }
            Kind::Name
                if self.rules.has_objects
                    && !matches!(next, Kind::Semicolon | Kind::RightParen)
                    && self.eat_word("object") =>
            {
                self.object()
            }

            // Version 3 gives the size of a text file's buffer, which makes no difference here.
            Kind::Name
                if self.rules.has_untyped_files
                    && next == Kind::LeftBracket
                    && self.at_word("text") =>
            {
                let text = self.name();
                self.advance();
                self.constant();
                self.expect(Kind::RightBracket, Code::RightBracketExpected);
                TypeKind::Named(text)
            }
            Kind::File
                if self.rules.has_untyped_files && next != Kind::Of && self.eat(Kind::File) =>
            {
                TypeKind::UntypedFile
            }
            _ if self.rules.has_constant_expressions && self.at_unusual_bound() => {
                let low = self.constant();
                self.expect(Kind::DotDot, Code::ColonExpected);
                TypeKind::Subrange(Box::new(low), Box::new(self.constant()))
            }
            kind @ (Kind::Procedure | Kind::Function) if self.rules.has_procedural_types => {
                let name = Name::new("routine", self.span(), None);
                self.advance();
                TypeKind::Routine(Box::new(self.heading(name, kind == Kind::Function)))
            }
            _ => return None,
        })
    }
}
