//! Prints statements, with labels only where a jump needs one.

use super::Printer;
use super::comments::Marker;
use super::expression::{symbol, token};
use crate::rust::visit::last_code;
use crate::rust::{Arm, Expr, LocalId, Pattern, Stmt, Target};
use proc_macro2::TokenStream;
use quote::quote;

/// Whether a statement gives the value of its block.
fn has_value(statement: &Stmt) -> bool {
    let ends_in_value = |body: &&Vec<Stmt>| last_code(body).is_some_and(|at| has_value(&body[at]));
    match statement {
        Stmt::Value(_) => true,
        Stmt::If(..) | Stmt::Match(..) => statement.bodies().iter().any(ends_in_value),
        _ => false,
    }
}

impl Printer<'_> {
    pub(super) fn block(&mut self, list: &[Stmt]) -> TokenStream {
        // A marker is a statement, so it cannot follow the value.
        let value = last_code(list).filter(|&at| has_value(&list[at]));
        let end = value.unwrap_or(list.len());
        let mut tokens: TokenStream = list[..end].iter().map(|s| self.statement(s)).collect();
        for statement in list.iter().skip(end + 1) {
            if let Stmt::Note(note) = statement {
                tokens.extend(self.note(note, false));
            }
        }
        tokens.extend(value.map(|at| self.statement(&list[at])));
        quote!({ #tokens })
    }

    pub(super) fn binding(&self, local: LocalId) -> TokenStream {
        let mutable = self.frame.locals[local].is_mutable.then(|| quote!(mut));
        let name = self.local(local);
        quote!(#mutable #name)
    }

    pub(super) fn statement(&mut self, statement: &Stmt) -> TokenStream {
        match statement {
            Stmt::Note(note) => self.note(note, true),
            Stmt::Line(line) => self.marker_statement(Marker::PascalLine(*line)),
            Stmt::Let {
                local,
                annotated,
                value,
            } => {
                let ty = annotated.then_some(&self.frame.locals[*local].ty);
                let ty = ty.map(|ty| self.ty(ty)).into_iter();
                let value = value.as_ref().map(|value| self.expr(value)).into_iter();
                let name = self.binding(*local);
                quote!(let #name #(: #ty)* #(= #value)*;)
            }
            Stmt::Value(value) => self.expr(value),
            Stmt::If(arms, otherwise) => {
                let mut branches = Vec::new();
                for (test, body) in arms {
                    let (test, body) = (self.expr(test), self.block(body));
                    branches.push(quote!(if #test #body));
                }
                branches.extend((!otherwise.is_empty()).then(|| self.block(otherwise)));
                quote!(#(#branches)else*)
            }
            Stmt::Match(selector, arms)
                if let [
                    only,
                    Arm {
                        patterns,
                        body,
                        notes,
                        ..
                    },
                ] = &arms[..]
                    && *patterns == [Pattern::Any]
                    && body.is_empty()
                    && notes.is_empty()
                    && only.notes.is_empty()
                    && only.guard.is_none() =>
            {
                let (patterns, selector, body) = (
                    self.patterns(&only.patterns),
                    self.expr(selector),
                    self.block(&only.body),
                );
                quote!(if let #patterns = #selector #body)
            }
            Stmt::Match(selector, arms) => {
                let selector = self.expr(selector);
                let arms = arms.iter().map(|arm| self.arm(arm));
                quote!(match #selector { #(#arms)* })
            }
            Stmt::Loop(target, body) => self.labelled(*target, Some(quote!(loop)), body),
            Stmt::While(target, test, body) => {
                // A jump out of the condition must name its loop.
                self.around.push((*target, false));
                let test = self.expr(test);
                self.around.pop();
                self.labelled(*target, Some(quote!(while #test)), body)
            }
            Stmt::For(target, counter, values, body) => {
                let (counter, values) = (self.local(*counter), self.expr(values));
                self.labelled(*target, Some(quote!(for #counter in #values)), body)
            }
            Stmt::Block(target, body) => self.labelled(*target, None, body),
            _ => {
                let simple = self.simple(statement);
                quote!(#simple;)
            }
        }
    }

    /// A statement that is an expression with a semicolon, without the semicolon.
    fn simple(&mut self, statement: &Stmt) -> Option<TokenStream> {
        Some(match statement {
            Stmt::Assign(place, value) => {
                let (place, value) = (self.expr(place), self.expr(value));
                quote!(#place = #value)
            }
            Stmt::Update(operator, place, value) => {
                let operator = token(&format!("{}=", symbol(*operator)));
                let (place, value) = (self.expr(place), self.expr(value));
                quote!(#place #operator #value)
            }
            Stmt::Do(value) | Stmt::Value(value) => self.expr(value),
            Stmt::Return(value) => {
                let value = value.as_ref().map(|value| self.expr(value));
                quote!(return #value)
            }
            Stmt::Break(target) => {
                let label = self.jump_label(*target);
                quote!(break #label)
            }
            Stmt::Continue(target) => {
                let label = self.jump_label(*target);
                quote!(continue #label)
            }
            Stmt::Label(_) | Stmt::Goto(_) | Stmt::With(..) | Stmt::Watch(..) => {
                unreachable!("tidying left {statement:?}")
            }
            _ => return None,
        })
    }

    fn arm(&mut self, arm: &Arm) -> TokenStream {
        let (notes, patterns) = (self.comments(&arm.notes), self.patterns(&arm.patterns));
        let guard = arm
            .guard
            .as_ref()
            .map(|guard: &Expr| self.expr(guard))
            .into_iter();
        let short = match &arm.body[..] {
            [only] => self.simple(only),
            _ => None,
        };
        let body = short.unwrap_or_else(|| self.block(&arm.body));
        quote!(#notes #patterns #(if #guard)* => #body,)
    }

    /// A loop, or a block if there is no `head`.
    fn labelled(
        &mut self,
        target: Target,
        head: Option<TokenStream>,
        body: &[Stmt],
    ) -> TokenStream {
        self.around.push((target, head.is_some()));
        let body = self.block(body);
        let label = self
            .labelled
            .remove(&target)
            .then(|| self.label(target))
            .into_iter();
        self.around.pop();
        quote!(#(#label:)* #head #body)
    }

    fn jump_label(&mut self, target: Target) -> Option<TokenStream> {
        if self.around.last() == Some(&(target, true)) {
            return None;
        }
        self.labelled.insert(target);
        Some(self.label(target))
    }

    fn label(&self, target: Target) -> TokenStream {
        let name = &self.frame.targets[target];
        let outer = self.around.iter().take_while(|(outer, _)| *outer != target);
        match outer
            .filter(|(outer, _)| self.frame.targets[*outer] == *name)
            .count()
        {
            0 => token(&format!("'{name}")),
            namesakes => token(&format!("'{name}_{}", namesakes + 1)),
        }
    }
}
