//! Traits, generics and lifetimes come through tidying, and are printed.

use crate::library::{Entry, Prelude};
use crate::model::Notes;
use crate::rust::{
    Callee, Data, Effect, Expr, File, Frame, Function, Generic, Item, ItemKind, LocalKind, Member,
    Name, Stmt, Trait, Type, Unary,
};
use crate::{specimen, tidy};

fn empty() -> File {
    File {
        notes: Notes::new(),
        items: Vec::new(),
        modules: Vec::new(),
        closing: Notes::new(),
        symbols: Default::default(),
        declarations: Default::default(),
        is_library: true,
        prelude: Prelude::TURBO,
        units: Vec::new(),
        placement: None,
        externals: Vec::new(),
        state: None,
        tagged: Vec::new(),
        replaced: Vec::new(),
    }
}

fn names<const N: usize>(file: &mut File, spellings: [&str; N]) -> [Name; N] {
    spellings.map(|spelling| Name::Own(file.symbols.add(spelling.to_owned())))
}

/// A function whose body is built from its parameters.
fn function(
    name: Name,
    generics: Vec<Generic>,
    parameters: Vec<(&str, Type)>,
    body: impl FnOnce(Vec<Expr>) -> Vec<Stmt>,
) -> Item {
    let mut frame = Frame::default();
    let add = |(name, ty)| frame.add(name, LocalKind::Parameter, ty);
    let parameters: Vec<_> = parameters.into_iter().map(add).collect();
    let places = parameters
        .iter()
        .map(|&it| Expr::Local(it).unary(Unary::Deref));
    let function = Function {
        name,
        generics,
        body: body(places.collect()),
        parameters,
        result: None,
        tracks_caller: false,
        is_optional: false,
        origin: None,
        frame,
    };
    Item::new(Notes::new(), ItemKind::Function(Box::new(function)))
}

fn printed(mut file: File) -> String {
    tidy::tidy(&mut file, false);
    let text = specimen::printed(file);
    Vec::from_iter(text.split_whitespace().skip(1)).join(" ")
}

#[test]
fn bytes_are_taken_as_any_type_that_has_them() {
    let mut file = empty();
    let [shift] = names(&mut file, ["shift"]);
    let any = |bound, mutable| Type::implementing(Type::of(bound)).reference(mutable);
    let parameters = vec![
        ("from", any(Entry::BytesTrait, false)),
        ("to", any(Entry::BytesMutTrait, true)),
    ];
    file.items
        .push(function(shift, Vec::new(), parameters, |places| {
            let operands = vec![
                places[0].clone().borrow(false),
                places[1].clone().borrow(true),
                Expr::integer(2),
            ];
            vec![Stmt::Do(Expr::call(Entry::MoveBytes, operands))]
        }));
    assert_eq!(
        printed(file),
        "use pascal_rt::turbo::prelude::*; \
         fn shift(from: &impl Bytes, to: &mut impl BytesMut) { move_bytes(from, to, 2); }"
    );
}

#[test]
fn a_generic_struct_implements_a_trait() {
    let mut file = empty();
    let [shape, draw, redraw, lens, seen, t] =
        names(&mut file, ["Shape", "draw", "redraw", "Lens", "seen", "T"]);
    let method = |name, calls: bool| {
        function(
            name,
            Vec::new(),
            vec![("self", Type::OWN.reference(false))],
            |places| {
                let call = Expr::Call(Callee::Method(draw), Effect::Acts, places);
                Vec::from_iter(calls.then_some(Stmt::Do(call)))
            },
        )
    };
    let arguments = vec![Type::Lifetime("a"), Type::named(t)];
    let generics = vec![
        Generic {
            parameter: Type::Lifetime("a"),
            bounds: Vec::new(),
        },
        Generic {
            parameter: Type::named(t),
            bounds: vec![Type::of(Entry::DefaultTrait), Type::Lifetime("a")],
        },
    ];
    let borrowed = Type::Reference {
        mutable: true,
        lifetime: Some("a"),
        to: Box::new(Type::named(t)),
    };
    let kinds = [
        ItemKind::Trait(Trait {
            name: shape,
            generics: Vec::new(),
            supertraits: vec![Type::of(Entry::DisplayTrait)],
            required: vec![method(draw, false)],
            provided: vec![method(redraw, true)],
        }),
        ItemKind::Struct(Data {
            name: lens,
            generics: generics.clone(),
            derives: Vec::new(),
            members: vec![Member::new(Notes::new(), seen, vec![borrowed.clone()])],
        }),
        ItemKind::Impl {
            generics: generics.clone(),
            ty: lens,
            arguments,
            implements: Some(Type::named(shape)),
            items: vec![method(draw, false)],
        },
    ];
    file.items
        .extend(kinds.map(|kind| Item::new(Notes::new(), kind).public()));
    file.items
        .push(function(redraw, generics, vec![("it", borrowed)], |_| {
            Vec::new()
        }));
    assert_eq!(
        printed(file),
        "pub trait Shape: std::fmt::Display { fn draw(&self); fn redraw(&self) { self.draw(); } } \
         pub struct Lens<'a, T: Default + 'a> { pub seen: &'a mut T, } \
         impl<'a, T: Default + 'a> Shape for Lens<'a, T> { fn draw(&self) {} } \
         fn redraw<'a, T: Default + 'a>(_it: &'a mut T) {}"
    );
}
