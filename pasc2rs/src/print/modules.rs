//! Prints the modules of a long translation, and what each file imports.

use super::expression::token;
use super::{Printer, comments, ident, unparse};
use crate::rust::{File, Frame, Item};
use proc_macro2::TokenStream;
use quote::quote;

pub(crate) fn modules(file: &File) -> Vec<crate::Module> {
    let empty = Frame::default();
    let print = |module: &crate::rust::Module| {
        let mut printer = Printer::new(file, &empty);
        let items = printer.text(&module.items);
        let (own, runtime) = (
            printer.own_imports(Some(&module.name)),
            printer.runtime_imports(),
        );
        let gap = (!own.is_empty() || !runtime.is_empty()).then(|| printer.blank_line());
        let text = unparse(quote!(#gap #own #runtime)) + &items;
        crate::Module {
            name: module.name.clone(),
            rust: comments::resolve(&text, &printer.markers, comments::header(&module.notes)).0,
        }
    };
    file.modules.iter().map(print).collect()
}

impl Printer<'_> {
    /// What the items so far take from the runtime.
    pub(super) fn runtime_imports(&self) -> TokenStream {
        let imports = self.imports.iter().map(|path| token(path));
        let path = token(self.file.prelude.path);
        let prelude = self.uses_prelude.then(|| quote!(use pascal_rt::#path::*;));
        quote!(#(use pascal_rt::#imports;)* #prelude)
    }

    /// What they take from other modules. The root of a library shows everything.
    pub(super) fn own_imports(&self, own: Option<&str>) -> TokenStream {
        let mut imports = TokenStream::new();
        let mut externals = self.file.externals.iter();
        if own.is_some() && externals.any(|external| self.mentioned.contains(&external.name)) {
            imports.extend(quote!(
                use crate::external;
            ));
        }
        let mut others = Vec::from_iter(
            self.file
                .modules
                .iter()
                .filter(|module| Some(&module.name[..]) != own),
        );
        others.sort_by_key(|module| &module.name);
        for module in others {
            let (name, mut declared) = (
                ident(&module.name),
                module.items.iter().filter_map(Item::name),
            );
            if own.is_none() && self.file.is_library {
                imports.extend(declared.next().map(|_| quote!(pub use crate::#name::*;)));
                continue;
            }
            let mut used = Vec::from_iter(
                module
                    .items
                    .iter()
                    .filter(|item| self.is_needed(item))
                    .filter_map(Item::name)
                    .map(|name| self.file.spell(name)),
            );
            used.sort_unstable();
            imports.extend(match Vec::from_iter(used.into_iter().map(ident))[..] {
                [] => None,
                [ref only] => Some(quote!(use crate::#name::#only;)),
                ref all => Some(quote!(use crate::#name::{#(#all),*};)),
            });
        }
        imports
    }

    /// A trait must be in scope where one of its methods is called.
    fn is_needed(&self, item: &Item) -> bool {
        let mut names = item.inner().chain([item]).filter_map(Item::name);
        names.any(|name| self.mentioned.contains(&name))
    }

    /// The root's list of its modules.
    pub(super) fn module_list(&mut self) -> TokenStream {
        let mut names = Vec::from_iter(self.file.modules.iter().map(|module| ident(&module.name)));
        names.sort();
        let gap = (!names.is_empty()).then(|| self.blank_line());
        quote!(#gap #(mod #names;)*)
    }
}
