//! Prints items.

use super::comments::Marker;
use super::expression::token;
use super::{Printer, ident, unparse};
use crate::model::{Note, Notes};
use crate::rust::{Data, Function, Item, ItemKind, Lint, Stmt, Trait, Type};
use proc_macro2::TokenStream;
use quote::quote;

/// Whether two items belong in one paragraph.
fn adjoin(before: &Item, after: &Item) -> bool {
    matches!(
        (&before.kind, &after.kind),
        (ItemKind::Const(..), ItemKind::Const(..))
            | (ItemKind::Alias(..), ItemKind::Alias(..))
            | (
                _,
                ItemKind::Macro(..) | ItemKind::Layout(..) | ItemKind::Invocation(_)
            )
    )
}

impl<'a> Printer<'a> {
    pub(super) fn items(&mut self, items: &'a [Item]) -> TokenStream {
        let mut all = TokenStream::new();
        let rest = self.each_item(items, |printer, head, item| {
            all.extend([head, printer.item(item)])
        });
        quote!(#all #rest)
    }

    /// The same in print. A routine at a time, the trees stay small enough for the processor's caches.
    pub(super) fn text(&mut self, items: &'a [Item]) -> String {
        let mut text = String::new();
        let rest = self.each_item(items, |printer, head, item| match item {
            ItemKind::Impl {
                ty,
                generics,
                arguments,
                implements: None,
                items,
            } if !items.is_empty() && generics.is_empty() && arguments.is_empty() => {
                let ty = printer.name(*ty);
                text += &unparse(quote!(#head impl #ty {})).replace("{}\n", "{\n");
                printer.each_item(items, |printer, head, method| {
                    let method = printer.item(method);
                    let wrapped = unparse(quote!(impl T { #head #method }));
                    text += &wrapped["impl T {\n".len()..wrapped.len() - "}\n".len()];
                });
                text += "}\n";
            }
            _ => {
                let item = printer.item(item);
                text += &unparse(quote!(#head #item));
            }
        });
        text + &unparse(rest)
    }

    /// Visits each item with the comments and attributes before it, and gives the comments at the end.
    fn each_item(
        &mut self,
        items: &'a [Item],
        mut visit: impl FnMut(&mut Self, TokenStream, &'a ItemKind),
    ) -> TokenStream {
        let (mut loose, mut before) = (Notes::new(), None);
        for item in items {
            if matches!(item.kind, ItemKind::Notes) {
                if item.notes.iter().any(|note| note.text().is_some()) {
                    loose.extend(
                        [Note::Blank]
                            .into_iter()
                            .chain(item.notes.clone())
                            .chain([Note::Blank]),
                    );
                }
                continue;
            }
            let mut tokens = TokenStream::new();
            if !before
                .replace(item)
                .is_some_and(|before| adjoin(before, item))
            {
                tokens.extend(self.blank_line());
            }
            tokens.extend(self.comments(&std::mem::take(&mut loose)));
            tokens.extend(self.documented(&item.notes));
            for lint in &item.lints {
                tokens.extend(token(&match lint {
                    Lint::Certain(name) => format!("#[expect({name})]"),
                    Lint::Likely(name) => format!("#[allow({name})]"),
                }));
            }
            self.is_public = item.is_public;
            visit(self, tokens, &item.kind);
        }
        loose.iter().map(|note| self.note(note, false)).collect()
    }

    fn visibility(&self) -> Option<TokenStream> {
        self.is_public.then(|| quote!(pub))
    }

    fn item(&mut self, item: &'a ItemKind) -> TokenStream {
        let public = self.visibility();
        match item {
            ItemKind::Notes => TokenStream::new(),
            ItemKind::Const(name, ty, value) => {
                let (name, ty, value) = (self.name(*name), self.ty(ty), self.expr(value));
                quote!(#public const #name: #ty = #value;)
            }
            ItemKind::Alias(name, ty) => {
                let (name, ty) = (self.name(*name), self.ty(ty));
                quote!(#public type #name = #ty;)
            }
            ItemKind::Struct(data) => self.data(data, true),
            ItemKind::Enum(data) => self.data(data, false),
            ItemKind::Macro(name, ty, members) => {
                self.uses_prelude = true;
                let (name, ty) = (ident(name), self.name(*ty));
                let members = members.iter().map(|&member| self.name(member));
                quote!(#name!(#ty, [#(#members),*]);)
            }
            ItemKind::Layout(ty, own, fields) => {
                self.uses_prelude = true;
                let ty = self.name(*ty);
                // No formatter knows this macro, so it is laid out here.
                let lead = own.map_or(String::new(), |own| {
                    let own = self.name(own);
                    format!("{} ", quote!(#public struct #own for))
                });
                let mut lines = vec![format!("record!({lead}{ty} {{")];
                for (name, layout) in fields {
                    let (name, layout) = (self.name(*name), self.ty(layout));
                    let alias = unparse(quote!(type T = #layout;));
                    lines.push(format!(
                        "    {name}: {},",
                        super::types::respace(&alias["type T = ".len()..alias.len() - ";\n".len()])
                    ));
                }
                lines.push("});".to_owned());
                self.marker_statement(Marker::Lines(lines))
            }
            ItemKind::Invocation(call) => {
                let call = self.expr(call);
                quote!(#call;)
            }
            ItemKind::Function(function) => self.function(function),
            ItemKind::Trait(declared) => self.trait_declaration(declared),
            ItemKind::Impl {
                generics,
                ty,
                arguments,
                implements,
                items,
            } => {
                let implements = implements.as_ref().map(|ty| self.ty(ty)).into_iter();
                let (generics, ty) = (
                    self.generics(generics),
                    self.ty(&Type::Path(*ty, arguments.clone())),
                );
                let items = self.items(items);
                quote!(impl #generics #(#implements for)* #ty { #items })
            }
        }
    }

    fn trait_declaration(&mut self, declared: &'a Trait) -> TokenStream {
        let (public, name) = (self.visibility(), self.name(declared.name));
        let (generics, supertraits) = (
            self.generics(&declared.generics),
            self.trait_bounds(&declared.supertraits),
        );
        let mut required = TokenStream::new();
        self.each_item(&declared.required, |printer, head, item| {
            if let ItemKind::Function(function) = item {
                let heading = printer.heading(function);
                required.extend(quote!(#head #heading;));
            }
        });
        let provided = self.items(&declared.provided);
        quote!(#public trait #name #generics #supertraits { #required #provided })
    }

    fn data(&mut self, data: &Data, is_struct: bool) -> TokenStream {
        let (public, mut members) = (self.visibility(), Vec::new());
        for member in &data.members {
            let notes = self.documented(&member.notes);
            let (name, types) = (self.name(member.name), self.types(&member.types));
            let is_default = members.is_empty() && data.derives.contains(&"Default");
            members.push(match member.types[..] {
                _ if is_struct => quote!(#notes #public #name: #types),
                [] if !member.fields.is_empty() => {
                    let fields = member.fields.iter().map(|field| {
                        let (notes, name, ty) = (
                            self.documented(&field.notes),
                            self.name(field.name),
                            self.types(&field.types),
                        );
                        quote!(#notes #name: #ty)
                    });
                    quote!(#notes #name { #(#fields),* })
                }
                [] if is_default => quote!(#notes #[default] #name),
                [] => quote!(#notes #name),
                _ => quote!(#notes #name(#types)),
            });
        }
        let keyword = if is_struct {
            quote!(struct)
        } else {
            quote!(enum)
        };
        let (name, derives) = (self.name(data.name), data.derives.iter().map(|d| ident(d)));
        let derives = (!data.derives.is_empty()).then(|| quote!(#[derive(#(#derives),*)]));
        let generics = self.generics(&data.generics);
        quote!(#derives #public #keyword #name #generics { #(#members),* })
    }

    fn body(&mut self, function: &Function) -> TokenStream {
        let watch = function
            .body
            .iter()
            .enumerate()
            .find_map(|(at, statement)| match statement {
                Stmt::Watch(name, shown) => Some((at, name, shown)),
                _ => None,
            });
        let Some((at, name, shown)) = watch else {
            return self.block(&function.body);
        };
        let prologue: TokenStream = function.body[..at]
            .iter()
            .map(|statement| self.statement(statement))
            .collect();
        let (result, rest) = (
            self.result(function.result.as_ref()),
            self.block(&function.body[at + 1..]),
        );
        let (labels, values): (Vec<_>, Vec<_>) = shown
            .iter()
            .map(|(label, value)| (label, self.expr(value)))
            .unzip();
        quote!({
           #prologue
           match pascal_rt::debug::watch(|| #result #rest) {
              Ok(value) => value,
              Err(__failure) => __failure.dump(#name, &|__dump| { #(__dump.show(#labels, &#values);)* }),
           }
        })
    }

    fn function(&mut self, function: &'a Function) -> TokenStream {
        let (heading, body) = (self.heading(function), self.body(function));
        quote!(#heading #body)
    }

    fn heading(&mut self, function: &'a Function) -> TokenStream {
        self.frame = &function.frame;
        let mut parameters = Vec::new();
        for &parameter in &function.parameters {
            let (local, name) = (&function.frame.locals[parameter], self.binding(parameter));
            parameters.push(match &local.ty {
                Type::Reference {
                    mutable, lifetime, ..
                } if local.name == "self" => {
                    let borrow = super::types::borrow(*mutable, *lifetime);
                    quote!(#borrow self)
                }
                _ if local.name == "self" => name,
                ty => {
                    let ty = self.ty(ty);
                    quote!(#name: #ty)
                }
            });
        }
        let (public, name) = (self.visibility(), self.name(function.name));
        let (generics, result) = (
            self.generics(&function.generics),
            self.result(function.result.as_ref()),
        );
        let track = function.tracks_caller.then(|| quote!(#[track_caller]));
        quote!(#track #public fn #name #generics(#(#parameters),*) #result)
    }
}
