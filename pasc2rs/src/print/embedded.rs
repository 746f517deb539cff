//! Wraps a translation so that it can stand among someone else's Rust.

use super::{Printer, ident};
use crate::rust::{External, Function, Item, ItemKind, Name, Placement, Type};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

impl Printer<'_> {
    pub(super) fn embedded(
        &mut self,
        placement: &Placement,
        prelude: TokenStream,
        items: TokenStream,
    ) -> TokenStream {
        let module = ident(match placement {
            Placement::Module(name)
            | Placement::Items(name)
            | Placement::Call { module: name, .. } => name,
        });
        let (externals, bridges) = self.bridges(&module);
        let conversions = self.conversions();
        let public = matches!(placement, Placement::Module(_)).then(|| quote!(pub));
        let quiet = quiet();
        let whole = |more: Option<TokenStream>| quote!(#quiet #public mod #module { #prelude #items #externals #conversions #more } #bridges);
        match placement {
            Placement::Module(_) => whole(None),
            Placement::Items(_) => {
                let whole = whole(None);
                quote! {
                    #whole
                    #[allow(ambiguous_glob_reexports, unreachable_pub, unused_imports)]
                    #[allow(clippy::pedantic, clippy::restriction)]
                    pub use #module::*;
                }
            }
            Placement::Call {
                function,
                arguments,
                ..
            } => {
                let lends = arguments.iter().any(|&(_, is_lent)| is_lent);
                let whole = whole(lends.then(lending));
                let import = lends.then(|| quote!(use #module::__Lend as _;));
                let arguments = self.host_arguments(*function, arguments);
                let function = self.name(*function);
                // A file cannot be a block, so the function around this one is cut off again.
                quote!(fn block() { #whole #import #module::#function(#(#arguments),*) })
            }
        }
    }

    /// What the `extern` routines need inside the module, and after it.
    fn bridges(&mut self, module: &Ident) -> (TokenStream, TokenStream) {
        let (mut aliases, mut bridges) = (TokenStream::new(), TokenStream::new());
        for (number, external) in self.file.externals.iter().enumerate() {
            let (name, alias) = (self.name(external.name), format_ident!("__Extern{number}"));
            let types: Vec<_> = external
                .parameters
                .iter()
                .map(|(_, ty)| self.ty(ty))
                .collect();
            let result = self.result(external.result.as_ref());
            aliases.extend(quote!(pub(super) type #alias = fn(#(#types),*) #result;));
            // Only here is the host's function in scope, even if it is local to another.
            bridges.extend(quote! {
                #[allow(non_upper_case_globals, unused, clippy::pedantic, clippy::restriction)]
                impl #module::__External { const #name: #module::#alias = #name; }
            });
        }
        if !bridges.is_empty() {
            // The glob import must not bring the host a name that it may be using.
            aliases.extend(quote! {
                pub(super) enum __External {}
                use self::__External as external;
            });
        }
        (aliases, bridges)
    }

    /// The host's variables, none of which is moved.
    fn host_arguments(&self, name: Name, arguments: &[(String, bool)]) -> Vec<TokenStream> {
        let called = functions(&self.file.items)
            .into_iter()
            .find(|function| function.name == name);
        let mut types = called.into_iter().flat_map(parameter_types);
        let argument = |(name, is_lent): &(String, bool)| {
            let name = variable(name);
            match types.next() {
                _ if *is_lent => quote!(#name.__lend()),
                Some(Type::Impl(_)) => quote!(&#name),
                _ => quote!(#name),
            }
        };
        arguments.iter().map(argument).collect()
    }

    /// The module that the owner of `extern` routines has to fill in.
    pub(super) fn stubs(&mut self, externals: &[External]) -> TokenStream {
        let mut functions = TokenStream::new();
        for external in externals {
            let (gap, notes, name) = (
                self.blank_line(),
                self.documented(&external.notes),
                self.name(external.name),
            );
            let names = external.parameters.iter().map(|(name, _)| ident(name));
            let types: Vec<_> = external
                .parameters
                .iter()
                .map(|(_, ty)| self.ty(ty))
                .collect();
            let result = self.result(external.result.as_ref());
            let message = format!("`{name}` is `extern` in the Pascal: write its body here");
            functions.extend(quote!(#gap #notes pub fn #name(#(#names: #types),*) #result { compile_error!(#message) }));
        }

        let mut types = externals
            .iter()
            .flat_map(|e| e.parameters.iter().map(|(_, ty)| ty).chain(&e.result));
        let import = (!types.all(Type::is_primitive)).then(|| {
            quote!(
                use super::*;
            )
        });
        quote!(#import #functions)
    }
}

/// A variable of the host. Its name may be a keyword, where Rust lets that be raw.
fn variable(name: &str) -> Ident {
    match syn::parse_str(name) {
        Ok(plain) => plain,
        Err(_) if matches!(name, "self" | "Self" | "super" | "crate" | "_") => {
            ident(&format!("{name}_"))
        }
        Err(_) => Ident::new_raw(name, Span::call_site()),
    }
}

/// Whoever hosts the module cannot mend what a lint finds in it.
fn quiet() -> TokenStream {
    quote! {
        #[allow(warnings, missing_docs, missing_debug_implementations, unreachable_pub, unused)]
        #[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
    }
}

pub(super) fn functions(items: &[Item]) -> Vec<&Function> {
    let each = items.iter().flat_map(|item| match &item.kind {
        ItemKind::Function(function) => vec![&**function],
        ItemKind::Impl { items, .. } => functions(items),
        _ => Vec::new(),
    });
    each.collect()
}

pub(super) fn parameter_types(function: &Function) -> impl Iterator<Item = &Type> {
    let parameters = function.parameters.iter();
    parameters.map(|&id| &function.frame.locals[id].ty)
}

/// A method borrows a variable and reborrows a `&mut`, where the operator would need to know which.
fn lending() -> TokenStream {
    quote! {
        pub(super) trait __Lend {
            fn __lend(&mut self) -> &mut Self { self }
        }
        impl<T: ?std::marker::Sized> __Lend for T {}
    }
}
