//! The Rust tree to text: through `syn` and `prettyplease`, with markers that carry the comments.

mod comments;
mod conversions;
mod embedded;
mod expression;
mod item;
mod modules;
mod statement;
mod types;

pub(crate) use modules::modules;

use crate::rust::mentions;
use crate::rust::{File, Frame, Name, Target};
use crate::source::Source;
use comments::Marker;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use std::collections::{BTreeSet, HashSet};

/// With `traced`, the source, `main` reports errors at the lines of the Pascal.
pub(crate) fn print(file: &File, traced: Option<&Source>) -> (String, Vec<(usize, usize)>) {
    let empty = Frame::default();
    let mut printer = Printer::new(file, &empty);

    if let Some(placement) = &file.placement {
        let items = printer.items(&file.items);
        printer.uses_prelude = true;
        let tokens = printer.embedded(placement, printer.runtime_imports(), items);
        let text = comments::resolve(&unparse(tokens), &printer.markers, Vec::new()).0;
        let text = text.strip_prefix("fn block() ").unwrap_or(&text);
        return (text.to_owned(), Vec::new());
    }
    let items = printer.text(&file.items);
    let (unsafety, external) = match file.externals.is_empty() {
        true => (quote!(forbid), None),
        false => (
            quote!(deny),
            Some(printer.blank_line()).map(|gap| quote!(#gap #[allow(unsafe_code)] mod external;)),
        ),
    };
    let exit_code = (!file.is_library).then(|| {
        quote!(
            use std::process::ExitCode;
        )
    });
    // The owner's module takes the types of its routines from the root.
    for external in &file.externals {
        let mut names = Vec::new();
        let types = external
            .parameters
            .iter()
            .map(|(_, ty)| ty)
            .chain(&external.result);
        types.for_each(|ty| mentions::in_type(ty, &mut names));
        printer.mentioned.extend(names);
    }
    let (modules, own, prelude) = (
        printer.module_list(),
        printer.own_imports(None),
        printer.runtime_imports(),
    );
    let gap = (!own.is_empty() || !prelude.is_empty() || exit_code.is_some())
        .then(|| printer.blank_line());
    let (mut text, lines) = comments::resolve(
        &(unparse(
            quote!(#![#unsafety(unsafe_code)] #external #modules #gap #own #prelude #exit_code),
        ) + &items),
        &printer.markers,
        comments::header(&file.notes),
    );
    text += &comments::footer(&file.closing);
    if let Some(source) = traced {
        let number = |value: usize| proc_macro2::Literal::usize_unsuffixed(value);
        let lines = lines.iter().map(|&(rust, pascal)| {
            let (file, line) = source.origin(pascal);
            let numbers = [rust, file, line].map(number);
            quote!((#(#numbers),*))
        });
        let files = source.files().iter().map(|file| file.display().to_string());
        text += &unparse(quote! {
        const PASCAL_FILES: &[&str] = &[#(#files),*];
        const PASCAL_LINES: &[(u32, u32, u32)] = &[#(#lines),*];});
    }
    (text, lines)
}

/// The module with the signatures of the `extern` routines, if a crate's root declares one.
pub(crate) fn external(file: &File) -> Option<String> {
    if file.externals.is_empty() || file.placement.is_some() {
        return None;
    }
    let empty = Frame::default();
    let mut printer = Printer::new(file, &empty);
    let text = unparse(printer.stubs(&file.externals));
    let header = vec![
        "//! The routines that the Pascal declares `extern`. This module may use `unsafe`."
            .to_owned(),
        String::new(),
    ];
    Some(comments::resolve(&text, &printer.markers, header).0)
}

fn unparse(tokens: TokenStream) -> String {
    let file = syn::parse2(tokens).expect("the printer writes valid Rust");
    prettyplease::unparse(&file)
}

struct Printer<'a> {
    file: &'a File,
    /// That of the function being printed.
    frame: &'a Frame,
    markers: Vec<Marker>,
    /// The loops and labelled blocks around the current statement, and which of them are loops.
    around: Vec<(Target, bool)>,
    /// Those that some jump has to name.
    labelled: HashSet<Target>,
    uses_prelude: bool,
    mentioned: HashSet<Name>,
    /// What it takes from the runtime beside that.
    imports: BTreeSet<&'static str>,
    /// Whether the current item is.
    is_public: bool,
}

fn ident(text: &str) -> Ident {
    Ident::new(text, Span::call_site())
}

impl<'a> Printer<'a> {
    fn new(file: &'a File, frame: &'a Frame) -> Self {
        Self {
            file,
            frame,
            markers: Vec::new(),
            around: Vec::new(),
            labelled: HashSet::new(),
            uses_prelude: false,
            mentioned: HashSet::new(),
            imports: BTreeSet::new(),
            is_public: false,
        }
    }

    /// Whether the program, or the function that is being printed, has something of this name.
    fn is_declared(&self, text: &str) -> bool {
        self.file.symbols.iter().any(|(_, symbol)| symbol == text)
            || self
                .frame
                .locals
                .iter()
                .any(|(_, local)| local.name == text)
    }

    fn name(&mut self, name: Name) -> TokenStream {
        self.mentioned.insert(name);
        let text = self.file.spell(name);
        if let Name::Own(_) = name {
            return TokenTree::from(ident(text)).into();
        }
        let (prelude, first) = (self.file.prelude, text.split("::").next());
        if let Some(first) = first
            && prelude.may_be_hidden(first)
            && self.is_declared(first)
        {
            return expression::token(&format!("pascal_rt::{}::{text}", prelude.path));
        }
        self.uses_prelude = self.uses_prelude || prelude.has(text);
        self.imports.extend(
            prelude
                .imports
                .iter()
                .filter(|path| path.rsplit("::").next() == first),
        );
        expression::token(text)
    }

    fn path(&mut self, path: &[Name]) -> TokenStream {
        let segments = path.iter().map(|&name| self.name(name));
        quote!(#(#segments)::*)
    }
}
