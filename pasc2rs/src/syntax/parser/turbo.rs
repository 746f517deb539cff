//! Parses what Turbo Pascal adds to declarations, statements and expressions.

use super::Parser;
use crate::diagnostic::Code;
use crate::source::Span;
use crate::source::code_page;
use crate::syntax::token::Kind;
use crate::syntax::tree::{
    Argument, Definition, Expr, ExprKind, Heading, Initial, Method, Name, Object, Part, Sign, Stmt,
    StmtKind, Type, TypeKind,
};

pub(super) const INLINE: &str = "`inline` machine code";

impl Parser<'_> {
    pub(super) fn eat_word(&mut self, word: &str) -> bool {
        self.at_word(word) && self.eat(Kind::Name)
    }

    fn at_any(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.at_word(word))
    }

    /// Whether a word ends a list of declarations. Early versions let these be names.
    pub(super) fn at_turbo_word(&self) -> bool {
        let is_reserved = self.rules.has_units && self.at_word("implementation")
            || self.rules.has_objects
                && self.at_any(&["constructor", "destructor", "private", "public"])
            || self.rules.has_routine_directives && self.at_word("overlay");
        is_reserved && !matches!(self.token(1).kind, Kind::Colon | Kind::Comma | Kind::Equal)
    }

    pub(super) fn ends_parts(&self) -> bool {
        self.kind() != Kind::Name || self.at_word("implementation")
    }

    /// Whether it took something.
    pub(super) fn turbo_part(&mut self, parts: &mut Vec<Part>) -> bool {
        if self.rules.has_objects && self.at_any(&["constructor", "destructor"]) {
            parts.push(Part::Routine(Box::new(self.nested(Self::routine))));
        } else if self.rules.has_typed_constants && self.eat(Kind::Const) {
            while self.at_name() {
                parts.push(self.turbo_constant());
                self.end_declaration();
            }
        } else {
            return self.rules.has_routine_directives && self.eat_word("overlay");
        }
        true
    }

    fn turbo_constant(&mut self) -> Part {
        let (mut notes, name) = (self.leading_notes(), self.name());
        let ty = self.eat(Kind::Colon).then(|| self.ty());
        self.expect(Kind::Equal, Code::EqualsExpected);
        notes.extend(self.pending_comments());
        let Some(ty) = ty else {
            let value = self.expression();
            notes.extend(self.trailing_notes());
            return Part::Constants(vec![Definition { notes, name, value }]);
        };
        let value = (ty, self.typed_value());
        notes.extend(self.trailing_notes());
        Part::Initialised(Box::new(Definition { notes, name, value }))
    }

    fn typed_value(&mut self) -> Initial {
        if self.kind() != Kind::LeftParen || self.at_parenthesized_operand() {
            return Initial::One(self.expression());
        }
        let start = self.span();
        self.advance();
        let (mut fields, mut items) = (Vec::new(), Vec::new());
        while self.token(1).kind == Kind::Colon && self.kind() == Kind::Name {
            let name = self.name();
            self.advance();
            fields.push((name, self.nested(Self::typed_value)));
            self.eat(Kind::Semicolon);
        }
        if fields.is_empty() && self.kind() != Kind::RightParen {
            items = self.separated(Kind::Comma, |parser| {
                (None, parser.nested(Self::typed_value))
            });
        }
        self.expect(Kind::RightParen, Code::RightParenExpected);
        match items.is_empty() {
            true => Initial::Fields(fields, self.since(start)),
            false => Initial::List(items, self.since(start)),
        }
    }

    /// Whether an operator follows the parenthesis that opens here.
    fn at_parenthesized_operand(&self) -> bool {
        let mut depth = 0;
        let mut after = self.tokens[self.at..].iter().skip_while(|token| {
            depth += i32::from(token.kind == Kind::LeftParen)
                - i32::from(token.kind == Kind::RightParen);
            depth > 0
        });
        use Kind::{And, Div, Minus, Mod, Or, Plus, Shl, Shr, Slash, Star, Xor};
        after.nth(1).is_some_and(|next| {
            matches!(
                next.kind,
                Plus | Minus | Star | Slash | Div | Mod | And | Or | Xor | Shl | Shr | Kind::DotDot
            )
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

    pub(super) fn method_owner(&mut self) -> Option<Name> {
        (self.rules.has_objects && self.token(1).kind == Kind::Dot).then(|| {
            let owner = Name::new(self.spelling(), self.span(), None);
            self.at += 2;
            owner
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

    pub(super) fn at_computed_bound(&self) -> bool {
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

    pub(super) fn turbo_type(&mut self) -> Option<TypeKind> {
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

    fn object(&mut self) -> TypeKind {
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

    pub(super) fn case_label(&mut self) -> Expr {
        let low = self.constant();
        if !self.rules.has_case_ranges || !self.eat(Kind::DotDot) {
            return low;
        }
        let high = self.constant();
        self.node(low.span, ExprKind::Range(Box::new(low), Box::new(high)))
    }

    pub(super) fn turbo_statement(&mut self) -> Option<StmtKind> {
        let target = self.designator();
        if matches!(self.kind(), Kind::Becomes | Kind::Equal) {
            let _ = self.expect(Kind::Becomes, Code::BecomesExpected) || self.eat(Kind::Equal);
            return Some(StmtKind::Assign(target, self.expression()));
        }
        Some(match target.kind {
            ExprKind::Name(name) => StmtKind::Call(name, Vec::new()),
            ExprKind::Call(name, arguments) => StmtKind::Call(name, arguments),
            _ => StmtKind::Do(target),
        })
    }

    pub(super) fn inherited(&mut self) -> Option<ExprKind> {
        (self.rules.has_objects && self.token(1).kind == Kind::Name && self.eat_word("inherited"))
            .then(|| ExprKind::Inherited(self.name()))
    }

    pub(super) fn call_of(&mut self, name: Name, mut arguments: Vec<Argument>) -> ExprKind {
        match arguments.pop_if(|_| name.key == "addr") {
            Some(operand) => ExprKind::Address(Box::new(operand.value)),
            None => ExprKind::Call(name, arguments),
        }
    }

    pub(super) fn turbo_factor(&mut self) -> Option<ExprKind> {
        Some(match self.kind() {
            Kind::Name if self.rules.has_general_designators => self.designator().kind,
            Kind::Text | Kind::Arrow if self.rules.has_character_codes => {
                ExprKind::Text(self.characters()?)
            }
            kind @ (Kind::Plus | Kind::Minus) if self.rules.signs_bind_tightest => {
                self.advance();
                ExprKind::Signed(
                    if kind == Kind::Plus {
                        Sign::Plus
                    } else {
                        Sign::Minus
                    },
                    Box::new(self.factor()),
                )
            }
            Kind::At if self.rules.has_addresses => {
                self.advance();
                let operand = self.designator();
                ExprKind::Address(Box::new(operand))
            }
            _ => return None,
        })
    }

    /// Strings, `#13` and `^M`, with nothing between them.
    fn characters(&mut self) -> Option<String> {
        let (mut text, first) = (String::new(), self.at);
        while self.at == first || self.span().start == self.previous_span().end {
            let after = self.token(1).span;
            match (self.kind(), self.spelling().split_at_checked(1)) {
                (Kind::Text, Some(("#", digits))) => {
                    let code = digits
                        .strip_prefix('$')
                        .map_or(digits.parse(), |digits| u32::from_str_radix(digits, 16));
                    text.push(code_page::bare(code.unwrap_or(0) as u8));
                }
                (Kind::Text, Some((_, rest))) => {
                    text += &rest.strip_suffix('\'').unwrap_or(rest).replace("''", "'")
                }
                (Kind::Arrow, _)
                    if after.start == self.span().end && after.end == after.start + 1 =>
                {
                    text.push(char::from(
                        self.text.as_bytes()[after.start].to_ascii_uppercase() ^ 64,
                    ));
                    self.advance();
                }
                _ => break,
            }
            self.advance();
        }
        (self.at > first).then_some(text)
    }

    /// `$FFFFFFFF` is −1.
    pub(super) fn hexadecimal(&mut self) -> i64 {
        let value = u32::from_str_radix(&self.spelling()[1..], 16);
        if value.is_err() {
            self.error(
                Code::IntegerTooLarge,
                "this integer has more than 32 bits".to_owned(),
                None,
            );
        }
        self.advance();
        value.unwrap_or(1).cast_signed().into()
    }
}
