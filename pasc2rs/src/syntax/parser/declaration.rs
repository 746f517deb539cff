//! Parses the program, its blocks and their declarations.

use super::Parser;
use crate::Shape;
use crate::diagnostic::Code;
use crate::source::Span;
use crate::syntax::token::Kind;
use crate::syntax::tree::{
    Block, Definition, Form, Group, Heading, HeadingFile, Name, Parameter, Part, Program, Routine,
    Stmt, Type,
};
use crate::syntax::{Note, Notes};

const LARGEST_STANDARD_LABEL: i64 = 9999;

pub(super) fn starts_part(kind: Kind) -> bool {
    use Kind::{Begin, Const, Function, Label, Procedure, Type, Var};
    matches!(
        kind,
        Label | Const | Type | Var | Procedure | Function | Begin
    )
}

impl Parser<'_> {
    pub(super) fn program(&mut self) -> Program {
        let (mut notes, mut name, mut files) = (Notes::new(), None, Vec::new());
        let units = self.units();
        let is_unit = self.rules.has_units && !units.is_empty() && self.kind() == Kind::EndOfFile;
        if self.eat(Kind::Program) {
            name = Some(self.name());
            if self.eat(Kind::LeftParen) {
                files = self.separated(Kind::Comma, |parser| HeadingFile {
                    name: parser.name(),
                    read_only: parser.read_only_mark(),
                });
                self.expect(Kind::RightParen, Code::RightParenExpected);
            }
            notes = self.trailing_notes();
            self.end_declaration();
            notes.extend(self.comments_of_heading());
        }
        let uses = self.uses();
        let parts = self.parts();
        let is_bare = (self.options.shape != Shape::Program || is_unit)
            && name.is_none()
            && self.kind() == Kind::EndOfFile;
        let form = match parts.last() {
            _ if !is_bare => Form::Program,
            Some(Part::Routine(last))
                if last.heading.name.span.start == last.heading.name.span.end =>
            {
                Form::Inline
            }
            _ => Form::Declarations,
        };
        let mut block = Block {
            parts,
            body: Vec::new(),
        };
        if let Some(unit) = units
            .last()
            .filter(|_| is_unit && self.options.needs_main())
        {
            self.diagnostics
                .error(
                    Code::ProgramExpected,
                    unit.name.span,
                    "a unit has no main block",
                )
                .help("name the program that uses it, or translate it with `--lib`");
        }
        if !is_bare && name.is_none() && self.rules.refuses_extensions {
            self.diagnostics.extension(
                Code::ProgramExpected,
                self.tokens[0].span,
                "a program without a heading",
            );
        }
        if !is_bare {
            block.body = self.body();
            self.expect(Kind::Dot, Code::PeriodExpected);
        }
        let (text, tokens) = (self.text, std::mem::take(&mut self.tokens));
        let strings = tokens
            .iter()
            .filter(|token| token.kind == Kind::Text)
            .map(|token| token.span);
        let strings = strings.filter(|span| text[span.start..].starts_with('\''));
        let characters = strings
            .clone()
            .flat_map(|span| text[span.start..span.end].chars())
            .filter(|c| !c.is_ascii())
            .collect();
        let first_string = |beyond: char| {
            strings
                .clone()
                .find(|span| text[span.start..span.end].chars().any(|c| c > beyond))
        };
        Program {
            uses,
            units,

            pointed: std::mem::take(&mut self.seen.pointed),
            characters,
            beyond_ascii: first_string('\x7f'),
            beyond_latin1: first_string('\u{ff}').filter(|_| !self.rules.has_dos_code_page),
            notes,
            name,
            files,
            form,
            switches: Vec::new(),
            block,
            closing: self.pending_comments(),
            damage: std::mem::take(&mut self.damage),
        }
    }

    fn read_only_mark(&mut self) -> bool {
        if self.kind() == Kind::Star {
            self.extension(self.span(), "`*` after a file of the heading");
        }
        self.eat(Kind::Star)
    }

    /// Comments after a heading describe it, unless they lead straight into a nested routine.
    pub(super) fn comments_of_heading(&mut self) -> Notes {
        let nested = matches!(self.kind(), Kind::Procedure | Kind::Function);
        let mut notes = Notes::new();
        while let Some(comment) = self.comments.pop_front_if(|comment| {
            let adjoins = comment.gap != crate::syntax::token::Gap::Paragraph;
            comment.before <= self.at && adjoins && !nested
        }) {
            notes.push(Note::Comment(comment.text));
        }
        notes
    }

    fn block(&mut self) -> Block {
        let parts = self.parts();
        Block {
            parts,
            body: self.body(),
        }
    }

    pub(super) fn parts(&mut self) -> Vec<Part> {
        let (mut parts, mut reached) = (Vec::new(), 0);
        loop {
            if let Some(rank) = [Kind::Label, Kind::Const, Kind::Type, Kind::Var]
                .iter()
                .position(|&kind| kind == self.kind())
            {
                if rank < reached {
                    self.extension(
                        self.span(),
                        "this part here: the order is `label`, `const`, `type`, `var`, routines",
                    );
                }
                reached = reached.max(rank + 1);
            } else if matches!(self.kind(), Kind::Procedure | Kind::Function) {
                reached = usize::MAX;
            }
            if self.extended_part(&mut parts) {
                continue;
            }
            parts.push(match self.kind() {
                Kind::Name | Kind::End | Kind::Assembly
                    if self.rules.has_units && self.ends_parts() =>
                {
                    return parts;
                }
                Kind::Name if self.rules.reserves_value && self.at_values() => {
                    if !self.rules.has_value_part {
                        self.error(
                            Code::BadDeclarationPart,
                            "only PASCAL 6000 has a `value` part".to_owned(),
                            Some("try `--dialect cdc`"),
                        );
                    }
                    Part::Values(self.section(|p| p.definition(Self::initial)))
                }
                Kind::Label => self.labels(),
                Kind::Const => Part::Constants(self.section(|p| p.definition(Self::constant))),
                Kind::Type => Part::Types(self.section(|p| p.definition(Self::ty))),
                Kind::Var => Part::Variables(self.section(Self::variables)),
                Kind::Procedure | Kind::Function => {
                    Part::Routine(Box::new(self.nested(Self::routine)))
                }
                Kind::Begin | Kind::EndOfFile => return parts,
                _ => {
                    self.expected("a declaration or `begin`", Code::BadDeclarationPart);
                    self.skip_to(starts_part);
                    continue;
                }
            });
        }
    }

    pub(super) fn body(&mut self) -> Vec<Stmt> {
        if self.kind() == Kind::Assembly {
            return Vec::from_iter(self.hardware_statement());
        }
        self.expect(Kind::Begin, Code::BeginExpected);
        let begin = self.previous_span();
        self.suspect = None;
        let body = self.statements(Kind::End);
        self.close(begin);
        body
    }

    pub(super) fn end_declaration(&mut self) {
        let may_end = self.options.shape != Shape::Program && self.kind() == Kind::EndOfFile;
        if may_end || self.eat(Kind::Semicolon) {
            return;
        }
        let next_declaration = self.kind() == Kind::Name
            && matches!(self.token(1).kind, Kind::Colon | Kind::Comma | Kind::Equal);
        if next_declaration || starts_part(self.kind()) {
            self.missing_semicolon();
        } else {
            self.expected("`;`", Code::SemicolonExpected);
            self.skip_to(|kind| kind == Kind::Semicolon || starts_part(kind));
            self.eat(Kind::Semicolon);
        }
    }

    fn labels(&mut self) -> Part {
        self.advance();
        let labels = self.separated(Kind::Comma, |parser| {
            let label = parser.label()?;
            if label.number > LARGEST_STANDARD_LABEL {
                parser.extension(label.span, "a label above 9999");
            }
            Some((label, parser.trailing_notes()))
        });
        self.end_declaration();
        Part::Labels(labels.into_iter().flatten().collect())
    }

    fn section<T>(&mut self, declaration: impl Fn(&mut Self) -> T) -> Vec<T> {
        self.advance();
        let mut declarations = Vec::new();
        loop {
            declarations.push(declaration(self));
            self.end_declaration();
            if !self.at_name() || self.rules.reserves_value && self.at_values() {
                return declarations;
            }
        }
    }

    fn definition<T>(&mut self, value: impl Fn(&mut Self) -> T) -> Definition<T> {
        let mut notes = self.leading_notes();
        let name = self.name();
        if !self.expect(Kind::Equal, Code::EqualsExpected) {
            let _ = self.eat(Kind::Becomes) || self.eat(Kind::Colon);
        }
        notes.extend(self.pending_comments());
        let value = value(self);
        notes.extend(self.trailing_notes());
        Definition { notes, name, value }
    }

    pub(super) fn noted_name(&mut self) -> (Name, Notes) {
        let mut notes = self.leading_notes();
        let name = self.name();
        self.seen.declared.insert(name.key.clone());
        notes.extend(self.trailing_notes());
        (name, notes)
    }

    pub(super) fn group(&mut self) -> Group {
        self.group_with(|_| None)
    }

    fn variables(&mut self) -> Group {
        let mut group = self.group();
        group.absolute = self.absolute();
        if group.absolute.is_some() {
            group.names[0].1.extend(self.trailing_notes());
        }
        group
    }

    /// `special` takes what only some groups may have in place of `:` and a type.
    fn group_with(&mut self, special: fn(&mut Self) -> Option<Type>) -> Group {
        let mut names = self.separated(Kind::Comma, Self::noted_name);
        let ty = special(self).unwrap_or_else(|| {
            if !self.expect(Kind::Colon, Code::ColonExpected) {
                self.eat(Kind::Equal);
            }
            self.ty()
        });

        // Where the names have a comment each, this one is the last name's; else it is for all.
        let one_each = names.iter().skip(1).any(|(_, notes)| !notes.is_empty())
            || matches!(names[0].1.last(), Some(Note::Trailing(_)));
        let described = if one_each { names.len() - 1 } else { 0 };
        names[described].1.extend(self.trailing_notes());
        Group {
            names,
            ty,
            absolute: None,
        }
    }

    pub(super) fn routine(&mut self) -> Routine {
        let mut notes = self.leading_notes();
        let is_function = self.kind() == Kind::Function;
        let is_constructor = self.at_word("constructor");
        let is_method = is_constructor || self.at_word("destructor");
        self.advance();
        let is_inline = self.options.is_embedded()
            && self.nesting == 1
            && matches!(self.kind(), Kind::LeftParen | Kind::Colon | Kind::Semicolon);
        let owner = self.method_owner();
        if is_method && owner.is_none() {
            self.expected(
                "the name of an object type and `.`",
                Code::IdentifierExpected,
            );
        }
        let name = if is_inline {
            self.inline_name(is_function)
        } else {
            self.name()
        };
        notes.extend(self.pending_comments());
        let heading = Heading {
            is_constructor,
            ..self.heading(name, is_function)
        };
        notes.extend(self.trailing_notes());
        self.end_declaration();
        let mut hardware = self.directives();
        notes.extend(self.comments_of_heading());
        let is_external = ["extern", "external", "fortran"]
            .iter()
            .any(|word| self.at_word(word));
        if is_external && !self.options.is_embedded() {
            self.extension(self.span(), "this directive");
        }
        let has_no_body = self.seen.is_in_interface && !is_external
            || hardware.is_some_and(|(_, what)| what == super::hardware::INLINE);
        let block = if has_no_body {
            None
        } else if is_external || self.at_word("forward") {
            self.advance();
            None
        } else {
            Some(self.block())
        };
        if is_external && self.rules.has_machine_code && !self.options.is_embedded() {
            hardware = Some((self.previous_span(), "a routine from an object file"));
        }
        let closing = self.trailing_notes();
        if !has_no_body {
            self.end_declaration();
        }
        if is_inline && self.kind() != Kind::EndOfFile {
            self.error(
                Code::IllegalSymbol,
                "nothing can follow a routine without a name".to_owned(),
                None,
            );
        }
        Routine {
            notes,
            heading,
            block,
            is_external,
            owner,
            hardware,
            closing,
        }
    }

    /// A function without a name sets its result by this one.
    fn inline_name(&self, is_function: bool) -> Name {
        let (text, at) = (
            if is_function {
                "result"
            } else {
                "inline routine"
            },
            self.span().start,
        );
        Name::new(text, Span::new(at, at), None)
    }

    pub(super) fn heading(&mut self, name: Name, is_function: bool) -> Heading {
        let parameters = self
            .open_list("a parameter", Code::BadParameterList)
            .then(|| {
                let mut parameters = vec![self.nested(Self::parameter)];
                while self.parameter_follows() {
                    parameters.push(self.nested(Self::parameter));
                }
                if !self.expect(Kind::RightParen, Code::RightParenExpected) {
                    self.skip_to(|kind| matches!(kind, Kind::RightParen | Kind::Begin));
                    self.eat(Kind::RightParen);
                }
                parameters
            });
        let result = (is_function && self.eat(Kind::Colon)).then(|| self.ty());
        Heading {
            name,
            is_function,
            is_constructor: false,
            parameters,
            result,
        }
    }

    /// Takes the `;` between two parameters, or reports that it is missing.
    fn parameter_follows(&mut self) -> bool {
        let starts_at = |ahead| match self.token(ahead).kind {
            Kind::Name => matches!(self.token(ahead + 1).kind, Kind::Colon | Kind::Comma),
            kind => kind == Kind::Var,
        };
        let is_comma = self.kind() == Kind::Comma;
        if starts_at(usize::from(is_comma)) {
            self.missing_semicolon();
            self.eat(Kind::Comma);
            return true;
        }
        self.eat(Kind::Semicolon)
    }

    fn parameter(&mut self) -> Parameter {
        match self.kind() {
            _ if self.at_misused_word() => Parameter::Value(self.group_with(Self::open_array)),
            Kind::Var => {
                self.advance();
                Parameter::Var(self.group_with(Self::open_or_untyped))
            }
            Kind::Const if self.rules.has_const_parameters => {
                self.advance();
                Parameter::Const(self.group_with(Self::open_or_untyped))
            }
            kind @ (Kind::Procedure | Kind::Function) => {
                self.advance();
                let names = self.separated(Kind::Comma, Self::name);
                let last = names[names.len() - 1].clone();
                if names.len() > 1 {
                    self.extension(last.span, "several formal routines under one heading");
                }
                Parameter::Routines(names, self.heading(last, kind == Kind::Function))
            }
            kind => {
                if kind != Kind::Name {
                    self.expected("a parameter", Code::BadParameterList);
                }
                Parameter::Value(self.group_with(Self::open_array))
            }
        }
    }

    fn ends_parts(&self) -> bool {
        self.kind() != Kind::Name || self.at_word("implementation")
    }

    /// Whether it took something.
    fn extended_part(&mut self, parts: &mut Vec<Part>) -> bool {
        if self.rules.has_objects && self.at_any(&["constructor", "destructor"]) {
            parts.push(Part::Routine(Box::new(self.nested(Self::routine))));
        } else if self.rules.has_typed_constants && self.eat(Kind::Const) {
            while self.at_name() {
                parts.push(self.constant_definition());
                self.end_declaration();
            }
        } else {
            return self.rules.has_routine_directives && self.eat_word("overlay");
        }
        true
    }
}
