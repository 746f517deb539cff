//! Parses statements.

use super::Parser;
use super::declaration::starts_part;
use crate::diagnostic::Code;
use crate::syntax::token::{Gap, Kind};
use crate::syntax::tree::{Arm, Expr, ExprKind, For, Stmt, StmtKind};
use crate::syntax::{Note, Notes};

fn starts_statement(kind: Kind) -> bool {
    use Kind::{Begin, Case, For, Goto, If, Repeat, While, With};
    matches!(kind, Begin | Case | For | Goto | If | Repeat | While | With)
}

fn ends_statements(kind: Kind) -> bool {
    matches!(kind, Kind::End | Kind::Until | Kind::EndOfFile)
        || starts_part(kind) && kind != Kind::Begin
}

impl Parser<'_> {
    /// The statements up to, and not including, their closing word.
    pub(super) fn statements(&mut self, closer: Kind) -> Vec<Stmt> {
        let mut list = Vec::new();
        loop {
            self.statement(&mut list);
            let trailing = self.trailing_notes();
            self.push_notes(trailing, &mut list);
            if self.eat(Kind::Semicolon) {
                continue;
            }
            let is_final_dot = self.kind() == Kind::Dot && self.token(1).kind == Kind::EndOfFile;
            if self.kind() == closer || ends_statements(self.kind()) || is_final_dot {
                break;
            }
            self.recover_statement();
        }
        let pending = self.pending_comments();
        self.push_notes(pending, &mut list);
        list
    }

    fn recover_statement(&mut self) {
        let after_semicolon = self.tokens[self.at - 1].kind == Kind::Semicolon;
        if self.kind() == Kind::Else {
            let help = after_semicolon.then_some("remove the `;` before `else`");
            let message = "this `else` belongs to no `if`".to_owned();
            self.slip(Code::IllegalSymbol, message, help);
            self.advance();
            return;
        }
        if after_semicolon {
            self.expected("a statement", Code::IllegalSymbol);
        } else if self.token(0).gap != Gap::None
            || self.token(1).kind == Kind::Becomes
            || starts_statement(self.kind())
        {
            self.missing_semicolon();
        } else {
            self.expected("`;`", Code::SemicolonExpected);
        }
        if self.kind() != Kind::Name && !starts_statement(self.kind()) {
            self.advance();
            self.skip_to(|k| k == Kind::Semicolon || starts_statement(k) || ends_statements(k));
        }
    }

    fn push_notes(&self, notes: Notes, list: &mut Vec<Stmt>) {
        let span = self.previous_span();
        list.extend(notes.into_iter().map(|note| Stmt {
            kind: StmtKind::Note(note),
            span,
        }));
    }

    fn branch(&mut self) -> Vec<Stmt> {
        let mut list = Vec::new();
        self.statement(&mut list);
        list
    }

    fn statement(&mut self, list: &mut Vec<Stmt>) {
        let first = self.at;
        while matches!(self.kind(), Kind::Integer | Kind::Name) && self.token(1).kind == Kind::Colon
        {
            if self.at > first {
                self.extension(self.span(), "two labels on one statement");
            }
            let notes = self.leading_notes();
            self.push_notes(notes, list);
            let span = self.span();
            let kind = self.label().map(StmtKind::Label);
            list.extend(kind.map(|kind| Stmt { kind, span }));
            self.advance();
        }
        if let Some(statement) = self.hardware_statement() {
            return list.push(statement);
        }
        if self.kind() == Kind::At && self.rules.has_addresses {
            self.advance();
        }
        if self.kind() != Kind::Name && !starts_statement(self.kind()) {
            return;
        }
        let notes = self.leading_notes();
        self.push_notes(notes, list);
        let start = self.span();
        let simple = matches!(self.kind(), Kind::Name | Kind::Goto);
        let kind = match self.kind() {
            Kind::While | Kind::Repeat | Kind::For => self.nested_loop(Self::unlabelled),
            _ => self.nested(Self::unlabelled),
        };
        let Some(kind) = kind else {
            return;
        };
        let span = self.since(start);
        let trailing = if simple {
            self.trailing_notes()
        } else {
            Notes::new()
        };
        let (after, before) = trailing
            .into_iter()
            .partition(|note| matches!(note, Note::Trailing(_)));
        self.push_notes(before, list);
        list.push(Stmt { kind, span });
        self.push_notes(after, list);
    }

    fn unlabelled(&mut self) -> Option<StmtKind> {
        if self.kind() == Kind::Name {
            return self.simple_statement();
        }
        let keyword = self.kind();
        self.advance();
        Some(match keyword {
            Kind::Begin => {
                let begin = self.previous_span();
                let body = self.statements(Kind::End);
                self.close(begin);
                StmtKind::Compound(body)
            }
            Kind::Goto => StmtKind::Goto(self.label()?),
            Kind::If => self.if_statement(),
            Kind::Case => self.case_statement(),
            Kind::While => {
                let condition = self.expression();
                StmtKind::While(condition, self.do_part())
            }
            Kind::Repeat => {
                let body = self.statements(Kind::Until);
                self.expect(Kind::Until, Code::UntilExpected);
                StmtKind::Repeat(body, self.expression())
            }
            Kind::For => self.for_statement(),
            _ => {
                let records = self.separated(Kind::Comma, |parser| {
                    // Each record opens one more scope.
                    parser.nesting += 1;
                    parser.expression()
                });
                let body = self.do_part();
                self.nesting -= records.len();
                StmtKind::With(records, body)
            }
        })
    }

    fn simple_statement(&mut self) -> Option<StmtKind> {
        use Kind::{Arrow, Becomes, Dot, Equal, LeftBracket};
        self.operators = 0;
        if self.rules.has_general_designators {
            return self.designator_statement();
        }
        if !matches!(
            self.token(1).kind,
            Becomes | Equal | LeftBracket | Dot | Arrow
        ) {
            return Some(StmtKind::Call(self.name(), self.arguments()));
        }
        let target = self.designator();
        if !self.expect(Becomes, Code::BecomesExpected) && !self.eat(Equal) {
            return None;
        }
        Some(StmtKind::Assign(target, self.expression()))
    }

    fn do_part(&mut self) -> Vec<Stmt> {
        self.expect_after_expression(Kind::Do, Code::DoExpected);
        self.branch()
    }

    /// Expects the word that ends an expression, looking a little further if it is not next.
    fn expect_after_expression(&mut self, word: Kind, code: Code) {
        if !self.expect(word, code) && self.kind() != Kind::Name {
            self.skip_to(|kind| {
                kind == word
                    || kind == Kind::Semicolon
                    || starts_statement(kind)
                    || ends_statements(kind)
            });
            self.eat(word);
        }
    }

    fn if_statement(&mut self) -> StmtKind {
        let mut arms = Vec::new();
        loop {
            let condition = self.expression();
            self.expect_after_expression(Kind::Then, Code::ThenExpected);
            arms.push((condition, self.branch()));
            if !self.eat(Kind::Else) {
                return StmtKind::If(arms, Vec::new());
            }
            if !self.eat(Kind::If) {
                return StmtKind::If(arms, self.branch());
            }
        }
    }

    fn case_statement(&mut self) -> StmtKind {
        let selector = self.expression();
        self.expect_after_expression(Kind::Of, Code::OfExpected);
        let (mut arms, mut otherwise) = (Vec::<Arm>::new(), None);
        if self.kind() == Kind::End {
            self.extension(self.span(), "a `case` without labels");
        }
        while !ends_statements(self.kind()) {
            if self.separator(arms.is_empty()) {
                continue;
            }
            let is_label = matches!(self.token(1).kind, Kind::Colon | Kind::Comma);
            if self.kind() == Kind::Else || self.at_word("otherwise") && !is_label {
                self.extension(self.span(), "a `case` with an arm for all other values");
                self.advance();
                otherwise = Some(self.statements(Kind::End));
                break;
            }
            arms.push(self.arm());
        }
        if let Some(last) = arms.last_mut() {
            let pending = self.pending_comments();
            self.push_notes(pending, &mut last.body);
        }
        self.expect(Kind::End, Code::EndExpected);
        StmtKind::Case(selector, arms, otherwise)
    }

    fn arm(&mut self) -> Arm {
        let start = self.at;
        let notes = self.leading_notes();
        let labels: Vec<Expr> = self.separated(Kind::Comma, Self::case_label);
        if self.kind() == Kind::DotDot {
            let help = Some("a label is one constant: list the values, with commas between them");
            self.error(Code::ColonExpected, self.mismatch("`:`"), help);
        }
        self.expect_after_expression(Kind::Colon, Code::ColonExpected);
        let mut body = self.branch();
        let trailing = self.trailing_notes();
        self.push_notes(trailing, &mut body);
        let ended = matches!(self.kind(), Kind::Semicolon | Kind::Else)
            || ends_statements(self.kind())
            || self.at_word("otherwise");
        if !ended {
            self.expected("`;`", Code::SemicolonExpected);
        }
        if self.at == start {
            self.advance();
        }
        Arm {
            notes,
            labels,
            body,
        }
    }

    fn for_statement(&mut self) -> StmtKind {
        let mut name = self.name();
        let mut variable = self.node(name.span, ExprKind::Name(name.clone()));
        if self.rules.has_general_designators
            && matches!(self.kind(), Kind::Dot | Kind::Arrow | Kind::LeftBracket)
        {
            variable = self.selected(name.span, variable.kind);
            if let ExprKind::Field(_, field) = &variable.kind {
                name = field.clone();
            }
        } else if matches!(self.kind(), Kind::Dot | Kind::Arrow | Kind::LeftBracket) {
            let help = Some("a control variable is a plain name, not a part of another variable");
            self.error(Code::BecomesExpected, self.mismatch("`:=`"), help);
            self.skip_to(|kind| matches!(kind, Kind::Becomes | Kind::Do | Kind::Semicolon));
        }
        if !self.expect(Kind::Becomes, Code::BecomesExpected) {
            self.eat(Kind::Equal);
        }
        let first = self.expression();
        let downward = self.eat(Kind::Downto);
        if !downward && !self.eat(Kind::To) {
            self.expected("`to` or `downto`", Code::ToExpected);
        }
        StmtKind::For(Box::new(For {
            name,
            variable,
            first,
            last: self.expression(),
            downward,
            body: self.do_part(),
        }))
    }

    pub(super) fn case_label(&mut self) -> Expr {
        let low = self.constant();
        if !self.rules.has_case_ranges || !self.eat(Kind::DotDot) {
            return low;
        }
        let high = self.constant();
        self.node(low.span, ExprKind::Range(Box::new(low), Box::new(high)))
    }

    fn designator_statement(&mut self) -> Option<StmtKind> {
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
}
