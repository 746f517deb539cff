//! Prints expressions and patterns, with the parentheses that they need and no others.

use super::{Printer, ident};
use crate::model::Comparison;
use crate::rust::visit::only_code;
use crate::rust::{Binary, Callee, Expr, Literal, LocalId, Pattern, Piece, Stmt, Unary};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// Numbers from here on get their digits in groups.
const GROUPED_FROM: i64 = 100_000;
/// In bytes, which is more than any string of Turbo Pascal has.
const LONGEST_PLAIN_TEXT: usize = 1024;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Loosest,
    Or,
    And,
    Comparison,
    Union,
    Xor,
    Intersection,
    Shift,
    Sum,
    Product,
    Cast,
    Prefix,
    Postfix,
}

fn binding_of(operator: Binary) -> Binding {
    match operator {
        Binary::Range { .. } => Binding::Loosest,
        Binary::Or => Binding::Or,
        Binary::And => Binding::And,
        Binary::Compare(_) | Binary::CompareReals(_) => Binding::Comparison,
        Binary::Union => Binding::Union,
        Binary::Intersection => Binding::Intersection,
        Binary::Xor => Binding::Xor,
        Binary::ShiftLeft | Binary::ShiftRight => Binding::Shift,
        Binary::Add | Binary::Join | Binary::Subtract => Binding::Sum,
        Binary::Multiply | Binary::Divide | Binary::Remainder => Binding::Product,
    }
}

fn binding(expr: &Expr) -> Binding {
    match expr {
        Expr::Binary(operator, ..) => binding_of(*operator),
        Expr::Closure(..) | Expr::Block(_) => Binding::Loosest,
        Expr::Unary(Unary::Cast(_), _) => Binding::Cast,
        Expr::Unary(operator, _) if *operator != Unary::Try => Binding::Prefix,
        _ => Binding::Postfix,
    }
}

pub(super) fn symbol(operator: Binary) -> &'static str {
    match operator {
        Binary::Add | Binary::Join => "+",
        Binary::Xor => "^",
        Binary::ShiftLeft => "<<",
        Binary::ShiftRight => ">>",
        Binary::Subtract => "-",
        Binary::Multiply => "*",
        Binary::Divide => "/",
        Binary::Remainder => "%",
        Binary::Union => "|",
        Binary::Intersection => "&",
        Binary::And => "&&",
        Binary::Or => "||",
        Binary::Range { inclusive: true } => "..=",
        Binary::Range { inclusive: false } => "..",
        Binary::Compare(comparison) | Binary::CompareReals(comparison) => match comparison {
            Comparison::Equal => "==",
            Comparison::NotEqual => "!=",
            Comparison::Less => "<",
            Comparison::LessEqual => "<=",
            Comparison::Greater => ">",
            Comparison::GreaterEqual => ">=",
        },
    }
}

pub(super) fn token(text: &str) -> TokenStream {
    text.parse().expect("operators and numbers are tokens")
}

fn literal(literal: &Literal) -> TokenStream {
    match literal {
        Literal::Integer(value) if *value < GROUPED_FROM => token(&value.to_string()),
        Literal::Integer(value) => {
            let digits = value.to_string();
            let groups = digits
                .as_bytes()
                .rchunks(3)
                .rev()
                .map(String::from_utf8_lossy);
            token(&groups.collect::<Vec<_>>().join("_"))
        }
        Literal::Real(spelling) => token(spelling),
        Literal::Hexadecimal(value @ 0x1000_0000..) => {
            token(&format!("{:#X}_{:04X}", value >> 16, value & 0xFFFF))
        }
        Literal::Hexadecimal(value) => token(&format!("{value:#04X}")),
        Literal::Suffixed(value, ty) => token(&format!("{value}_{}", ty.name())),
        Literal::Boolean(value) => value.to_token_stream(),
        Literal::Char(value) => value.to_token_stream(),
        // Only a table is as long, and it keeps its lines.
        Literal::Text(value) if value.len() > LONGEST_PLAIN_TEXT && value.starts_with('\n') => {
            let lines = value.split('\n').map(|line| format!("{line:?}"));
            let lines: Vec<String> = lines
                .map(|quoted| quoted[1..quoted.len() - 1].to_owned())
                .collect();
            token(&format!("\"{}\"", lines.join("\n")))
        }
        Literal::Text(value) => value.to_token_stream(),
    }
}

fn ends_in_cast(expr: &Expr) -> bool {
    match expr {
        Expr::Binary(_, _, last) => ends_in_cast(last),
        _ => matches!(expr, Expr::Unary(Unary::Cast(_), _)),
    }
}

/// Rust dereferences by itself before a selector or a method.
fn dereferenced(expr: &Expr) -> &Expr {
    match expr {
        Expr::Unary(Unary::Deref, reference) => reference,
        _ => expr,
    }
}

impl Printer<'_> {
    pub(super) fn local(&self, local: LocalId) -> TokenStream {
        ident(&self.frame.locals[local].name).to_token_stream()
    }

    fn tight(&mut self, expr: &Expr, least: Binding) -> TokenStream {
        let tokens = self.expr(expr);
        if binding(expr) < least {
            quote!((#tokens))
        } else {
            tokens
        }
    }

    fn base(&mut self, expr: &Expr) -> TokenStream {
        self.tight(dereferenced(expr.unborrowed()), Binding::Postfix)
    }

    fn list(&mut self, list: &[Expr]) -> TokenStream {
        let list = list.iter().map(|expr| self.expr(expr));
        quote!(#(#list),*)
    }

    pub(super) fn expr(&mut self, expr: &Expr) -> TokenStream {
        match expr {
            Expr::Local(local) => self.local(*local),
            Expr::Path(path) => self.path(path),
            Expr::Literal(value) => literal(value),
            Expr::Field(base, name) => {
                let (base, name) = (self.base(base), self.name(*name));
                quote!(#base.#name)
            }
            Expr::Index(base, index) => {
                let (base, index) = (self.base(base), self.expr(index));
                quote!(#base[#index])
            }
            Expr::Unary(operator, operand) => self.unary(*operator, operand),
            Expr::Binary(operator, left, right) => self.binary(*operator, left, right),
            Expr::Call(callee, _, operands) => self.call(callee, operands),
            Expr::Tuple(parts) => {
                let parts = self.list(parts);
                quote!((#parts))
            }
            Expr::Array(parts) => {
                let parts = self.list(parts);
                quote!([#parts])
            }
            Expr::Struct {
                path,
                fields,
                remarks,
                has_rest,
            } => {
                let (name, mut parts) = (self.path(path), Vec::new());
                for (at, (field, value)) in fields.iter().enumerate() {
                    let remarks = remarks.iter().filter(|(before, _)| *before == at);
                    let remarks: TokenStream = remarks
                        .map(|(_, remark)| self.field_remark(remark))
                        .collect();
                    let is_short = matches!(value, Expr::Local(l) if self.frame.locals[*l].name == self.file.spell(*field));
                    let (field, value) = (self.name(*field), self.expr(value));
                    let value = (!is_short).then_some(value).into_iter();
                    parts.push(quote!(#remarks #field #(: #value)*));
                }
                parts.extend(has_rest.then(|| quote!(..Default::default())));
                quote!(#name { #(#parts),* })
            }
            Expr::Matches(value, patterns) => {
                let (value, patterns) = (self.expr(value), self.patterns(patterns));
                quote!(matches!(#value, #patterns))
            }
            Expr::Closure(parameters, body) => {
                let body = self.expr(body);
                let parameters = parameters.iter().map(|&parameter| self.local(parameter));
                quote!(|#(#parameters),*| #body)
            }
            Expr::Block(body) => match only_code(body) {
                Some(only @ (Stmt::If(..) | Stmt::Match(..))) if body.len() == 1 => {
                    self.statement(only)
                }
                _ => self.block(body),
            },
        }
    }

    fn unary(&mut self, operator: Unary, operand: &Expr) -> TokenStream {
        if let (true, Expr::Unary(Unary::Deref, reference)) = (operator.is_borrow(), operand) {
            return self.expr(reference);
        }
        let least = match (operator, operand) {
            (Unary::Try, _) | (Unary::Negate, Expr::Unary(Unary::Negate, _)) => Binding::Postfix,
            (Unary::Cast(_), _) => Binding::Cast,
            (_, Expr::Closure(..) | Expr::Block(_)) => Binding::Loosest,
            _ => Binding::Prefix,
        };
        let operand = self.tight(operand, least);
        match operator {
            Unary::Not | Unary::Complement => quote!(!#operand),
            Unary::Cast(ty) => {
                let ty = ident(ty.name());
                quote!(#operand as #ty)
            }
            Unary::Negate => quote!(-#operand),
            Unary::Deref => quote!(*#operand),
            Unary::Borrow | Unary::Lend { .. } => quote!(&#operand),
            Unary::BorrowMut => quote!(&mut #operand),
            Unary::Try => quote!(#operand?),
        }
    }

    fn binary(&mut self, operator: Binary, left: &Expr, right: &Expr) -> TokenStream {
        let own = binding_of(operator);
        // Few know how `|`, `&` and `-` rank among themselves.
        let is_unclear = |side: Binding| {
            matches!(
                own,
                Binding::Union | Binding::Xor | Binding::Intersection | Binding::Shift
            ) && side < Binding::Prefix
        };
        let mut side = |operand: &Expr, may_tie: bool, may_precede: bool| {
            let (tokens, inner) = (self.expr(operand), binding(operand));
            // After a type, `<` would open its arguments.
            let is_bare =
                if may_precede && symbol(operator).starts_with('<') && ends_in_cast(operand) {
                    false
                } else if inner == own {
                    may_tie
                } else {
                    inner > own && !is_unclear(inner)
                };
            if is_bare { tokens } else { quote!((#tokens)) }
        };
        let (left, right) = (
            side(left, own != Binding::Comparison, true),
            side(right, false, false),
        );
        let operator = token(symbol(operator));
        quote!(#left #operator #right)
    }

    fn call(&mut self, callee: &Callee, operands: &[Expr]) -> TokenStream {
        let (callee, arguments) = match callee {
            Callee::Path(path) => (self.path(path), operands),
            Callee::Value => (self.base(&operands[0]), &operands[1..]),
            Callee::Method(name) => {
                let (receiver, name) = (self.base(&operands[0]), self.name(*name));
                (quote!(#receiver.#name), &operands[1..])
            }
            Callee::Write(pieces) => return self.write(pieces, Ok(&operands[0]), &operands[1..]),
            Callee::Format(pieces) => return self.write(pieces, Err("format_args"), operands),
            Callee::Spell(pieces) => {
                self.uses_prelude = true;
                return self.write(pieces, Err("to_str"), operands);
            }
            Callee::List(name) => {
                self.uses_prelude = true;
                let (name, list) = (self.name(*name), self.list(operands));
                return quote!(#name![#list]);
            }
            Callee::Associated(ty, name) => {
                let (ty, name) = (self.ty(ty), self.name(*name));
                (quote!(<#ty>::#name), operands)
            }
            Callee::Generic(name, ty) => {
                let (receiver, name, ty) = (self.base(&operands[0]), self.name(*name), self.ty(ty));
                (quote!(#receiver.#name::<#ty>), &operands[1..])
            }
        };
        let arguments = self.list(arguments);
        quote!(#callee(#arguments))
    }

    /// To a file, or else in a macro that takes none.
    fn write(
        &mut self,
        pieces: &[Piece],
        file: Result<&Expr, &str>,
        operands: &[Expr],
    ) -> TokenStream {
        let (mut format, mut arguments, mut name) = (String::new(), Vec::new(), quote!(write));
        let mut values = operands
            .iter()
            .map(|value| dereferenced(value.unborrowed()));
        for piece in pieces {
            match piece {
                Piece::LineEnd => name = quote!(writeln),
                Piece::Text(text) => format += &text.replace('{', "{{").replace('}', "}}"),
                Piece::Operand { width, align } => {
                    let inline = match values.next() {
                        Some(Expr::Local(local)) => &self.frame.locals[*local].name[..],
                        Some(Expr::Path(path)) if path.len() == 1 => {
                            self.mentioned.insert(path[0]);
                            self.file.spell(path[0])
                        }
                        value => {
                            arguments.extend(value.map(|value| self.expr(value)));
                            ""
                        }
                    };
                    format += &match (width, align) {
                        (0 | 1, _) => format!("{{{inline}}}"),
                        (_, true) => format!("{{{inline}:>{width}}}"),
                        (_, false) => format!("{{{inline}:{width}}}"),
                    };
                }
            }
        }
        let file = match file.map_err(ident) {
            Ok(file) => self.base(file),
            Err(name) => return quote!(#name!(#format #(, #arguments)*)),
        };
        let format = (!format.is_empty() || name.to_string() == "write").then(|| quote!(, #format));
        quote!(#name!(#file #format #(, #arguments)*))
    }

    pub(super) fn patterns(&mut self, patterns: &[Pattern]) -> TokenStream {
        let patterns = patterns.iter().map(|pattern| self.pattern(pattern));
        quote!(#(#patterns)|*)
    }

    fn pattern(&mut self, pattern: &Pattern) -> TokenStream {
        match pattern {
            Pattern::Any => quote!(_),
            Pattern::Bind(local) => self.local(*local),
            Pattern::Constant(value) => self.expr(value),
            Pattern::Range(low, high) => {
                let (low, high) = (self.expr(low), self.expr(high));
                quote!(#low..=#high)
            }
            Pattern::Fields(path, fields, has_rest) => {
                let mut parts = Vec::new();
                for (field, part) in fields {
                    let (field, part) = (self.name(*field), self.pattern(part));
                    parts.push(if field.to_string() == part.to_string() {
                        field
                    } else {
                        quote!(#field: #part)
                    });
                }
                parts.extend(has_rest.then(|| quote!(..)));
                let path = self.path(path);
                quote!(#path { #(#parts),* })
            }
            Pattern::Variant(path, parts) if parts.is_empty() => self.path(path),
            Pattern::Variant(path, parts) => {
                let path = self.path(path);
                let parts = parts.iter().map(|part| self.pattern(part));
                quote!(#path(#(#parts),*))
            }
        }
    }
}
