//! Prints types.

use super::Printer;
use crate::rust::{Bounds, Callable, Expr, Generic, Type, Unary};
use proc_macro2::TokenStream;
use quote::quote;

fn lifetime(name: &str) -> TokenStream {
    super::expression::token(&format!("'{name}"))
}

/// What stands before the type of a reference, or before `self`.
pub(super) fn borrow(mutable: bool, named: Option<&str>) -> TokenStream {
    let (lifetime, mutable) = (named.map(lifetime), mutable.then(|| quote!(mut)));
    quote!(& #lifetime #mutable)
}

impl Printer<'_> {
    pub(super) fn ty(&mut self, ty: &Type) -> TokenStream {
        match ty {
            Type::Path(name, arguments) if arguments.is_empty() => self.name(*name),
            Type::Path(name, arguments) => {
                let (name, arguments) = (self.name(*name), self.types(arguments));
                quote!(#name<#arguments>)
            }
            Type::Constant(value) => {
                let needs_braces = matches!(&**value, Expr::Unary(Unary::Negate, x) if matches!(**x, Expr::Path(_)));
                let value = self.expr(value);
                if needs_braces {
                    quote!({ #value })
                } else {
                    value
                }
            }
            Type::Subrange(_, written) => self.ty(written),
            Type::Lifetime(name) => lifetime(name),
            Type::Open(_) => quote!(_),
            Type::Reference {
                mutable,
                lifetime,
                to,
            } => {
                let (borrow, to) = (borrow(*mutable, *lifetime), self.ty(to));
                quote!(#borrow #to)
            }
            Type::MaybeUnsized(any) => {
                let any = self.ty(any);
                quote!((#any + ?std::marker::Sized))
            }
            Type::Array {
                boxed,
                element,
                indexes,
            } => {
                let name = if *boxed {
                    quote!(big_array)
                } else {
                    quote!(array)
                };
                let element = self.ty(element);
                let indexes = indexes.iter().map(|index| self.bounds(index));
                quote!(#name![#element; #(#indexes),*])
            }
            Type::Set(base) => {
                let base = self.bounds(base);
                quote!(set_of![#base])
            }
            Type::Routine(callable, parameters, result) => {
                let kind = match callable {
                    Callable::Pointer => quote!(fn),
                    Callable::Fn => quote!(&dyn Fn),
                    Callable::FnMut => quote!(&mut dyn FnMut),
                };
                let (parameters, result) = (self.types(parameters), self.result(result.as_deref()));
                quote!(#kind(#parameters) #result)
            }
            Type::Impl(bound) => {
                let bound = match &**bound {
                    Type::Routine(_, parameters, result) => {
                        let (parameters, result) =
                            (self.types(parameters), self.result(result.as_deref()));
                        quote!(Fn(#parameters) #result)
                    }
                    _ => self.ty(bound),
                };
                quote!(impl #bound)
            }
            Type::Dyn(bound) => {
                let bound = self.ty(bound);
                quote!(dyn #bound)
            }
            Type::Slice(element) => {
                let element = self.ty(element);
                quote!([#element])
            }
            Type::Tuple(parts) => {
                let parts = self.types(parts);
                quote!((#parts))
            }
            Type::Unit => quote!(()),
        }
    }

    pub(super) fn types(&mut self, types: &[Type]) -> TokenStream {
        let types = types.iter().map(|ty| self.ty(ty));
        quote!(#(#types),*)
    }

    /// The parameters in their angle brackets, if there are any.
    pub(super) fn generics(&mut self, generics: &[Generic]) -> Option<TokenStream> {
        let each = generics.iter().map(|generic| {
            let (parameter, bounds) = (
                self.ty(&generic.parameter),
                self.trait_bounds(&generic.bounds),
            );
            quote!(#parameter #bounds)
        });
        (!generics.is_empty()).then(|| quote!(<#(#each),*>))
    }

    /// The bounds after their colon, if there are any.
    pub(super) fn trait_bounds(&mut self, bounds: &[Type]) -> Option<TokenStream> {
        let each = bounds.iter().map(|bound| self.ty(bound));
        (!bounds.is_empty()).then(|| quote!(: #(#each)+*))
    }

    pub(super) fn result(&mut self, result: Option<&Type>) -> Option<TokenStream> {
        let ty = self.ty(result?);
        Some(quote!(-> #ty))
    }

    fn bounds(&mut self, bounds: &Bounds) -> TokenStream {
        self.uses_prelude = true;
        match bounds {
            Bounds::Of(ty) => self.ty(ty),
            Bounds::Range(low, high) => {
                let (low, high) = (self.expr(low), self.expr(high));
                quote!(#low..=#high)
            }
        }
    }
}

/// `prettyplease` spaces the inside of a macro that it does not know token by token, and rustfmt
/// leaves it so. This closes the gaps that no one would write in the runtime's type macros.
pub(super) fn respace(line: &str) -> String {
    let start = ["array![", "set_of![", "set!["]
        .iter()
        .filter_map(|opener| line.find(opener))
        .min();
    let Some(start) = start.filter(|&start| !line[..start].contains('"')) else {
        return line.to_owned();
    };
    let end = line.rfind(']').map_or(line.len(), |end| end.max(start));
    let mut inside = line[start..end].to_owned();
    for (spaced, closed) in [
        ("..= ", "..="),
        (" ..=", "..="),
        (" < ", "<"),
        (" >", ">"),
        ("- ", "-"),
        (":: ", "::"),
    ] {
        inside = inside.replace(spaced, closed);
    }
    format!("{}{inside}{}", &line[..start], &line[end..])
}
