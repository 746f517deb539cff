//! The module `__convert` of an embedded translation, through which arrays and sets cross the boundary.

use super::Printer;
use super::embedded::{functions, parameter_types};
use crate::library::{Entry, Property};
use crate::rust::{ItemKind, Name, mentions};
use proc_macro2::TokenStream;
use quote::quote;

impl Printer<'_> {
    /// The traits of array and set parameters, if a function has one.
    pub(super) fn conversions(&mut self) -> Option<TokenStream> {
        let items = &self.file.items;
        let types: Vec<_> = functions(items)
            .into_iter()
            .flat_map(parameter_types)
            .collect();
        let mut names = Vec::new();
        types
            .iter()
            .for_each(|ty| mentions::in_type(ty, &mut names));
        let conformant = names
            .contains(&Name::Library(Entry::Schema))
            .then(|| [schema(), conforming()]);
        let conformant = conformant.iter().flatten();
        names.iter().any(|name| name.has(Property::AtBoundary)).then(|| {
            let own = items.iter().filter_map(|item| match &item.kind {
                ItemKind::Struct(data) | ItemKind::Enum(data) => {
                    data.derives.contains(&"Clone").then_some(data.name)
                }
                _ => None,
            });
            let own: Vec<_> = own.map(|name| self.name(name)).collect();
            let (inward, outward) = (inward(), outward());
            quote! {
                mod __convert {
                    use pascal_rt::{Array, Boxed, Character, Int, Ordinal, Plain, Primitive};
                    use pascal_rt::{Ptr, Set, Storage, Subrange, cdc};
                    #inward
                    #outward
                    #(#conformant)*
                    macro_rules! same {
                        ([$($generics:tt)*] $type:ty) => {
                            impl<$($generics)*> Value<$type> for $type {
                                fn to_pascal(&self) -> Self { self.clone() }
                            }
                            impl<$($generics)*> Mirror<$type> for $type {
                                fn update(&mut self, from: &Self) { self.clone_from(from) }
                            }
                        };
                    }
                    macro_rules! plain {
                        ([$($generics:tt)*] $type:ty, $plain:ty) => {
                            impl<$($generics)*> Value<$type> for $plain {
                                #[track_caller]
                                fn to_pascal(&self) -> $type { Plain::from_plain(*self) }
                            }
                            impl<$($generics)*> Mirror<$type> for $plain {
                                fn update(&mut self, from: &$type) { *self = from.to_plain() }
                            }
                        };
                    }
                    plain!([] Int, i64);
                    plain!([P: Primitive, const LO: i64, const HI: i64] Subrange<P, LO, HI>, i64);
                    plain!([] f64, f64);
                    plain!([] bool, bool);
                    plain!([] char, char);
                    plain!([] cdc::Char, char);
                    same!([] Int);
                    same!([P: Primitive, const LO: i64, const HI: i64] Subrange<P, LO, HI>);
                    same!([T] Ptr<T>);
                    same!([S: Clone, const LO: i64] Array<S, LO>);
                    same!([const LO: i64, const HI: i64, const WORDS: usize] Set<LO, HI, WORDS>);
                    #(same!([] super::#own);)*
                }
            }
        })
    }
}

/// What a value parameter takes. `Into` would not do: `[1, 2]` is no array of `Int`.
fn inward() -> TokenStream {
    quote! {
        #[diagnostic::on_unimplemented(message = "`{Self}` cannot be passed as Pascal's `{T}`")]
        pub trait Value<T> {
            #[track_caller]
            fn to_pascal(&self) -> T;
        }
        pub trait Holds<const N: usize>: Storage {}
        impl<T, const N: usize> Holds<N> for [T; N] {}
        impl<T, const N: usize> Holds<N> for Boxed<T, N> {}
        impl<T, V: Value<T> + ?Sized> Value<T> for &V {
            fn to_pascal(&self) -> T { V::to_pascal(self) }
        }
        impl<T, V: Value<T> + ?Sized> Value<T> for &mut V {
            fn to_pascal(&self) -> T { V::to_pascal(self) }
        }
        #[diagnostic::do_not_recommend]
        impl<S: Holds<N>, V: Value<S::Item>, const LO: i64, const N: usize> Value<Array<S, LO>>
            for [V; N]
        {
            fn to_pascal(&self) -> Array<S, LO> { Array::from_fn(|at| self[at].to_pascal()) }
        }
        #[diagnostic::do_not_recommend]
        impl<S: Storage<Item: Character>, const LO: i64> Value<Array<S, LO>> for str {
            fn to_pascal(&self) -> Array<S, LO> { Array::from(self.to_owned()) }
        }
        #[diagnostic::do_not_recommend]
        impl<S: Storage<Item: Character>, const LO: i64> Value<Array<S, LO>> for String {
            fn to_pascal(&self) -> Array<S, LO> { Array::from(self.clone()) }
        }
        impl<V: Ordinal, const LO: i64, const HI: i64, const WORDS: usize, const N: usize>
            Value<Set<LO, HI, WORDS>> for [V; N]
        {
            fn to_pascal(&self) -> Set<LO, HI, WORDS> { Set::of(*self) }
        }
    }
}

/// What a `var` parameter takes: the array itself, or Rust's own, which is copied in and out.
fn outward() -> TokenStream {
    quote! {
        use std::ops::{Deref, DerefMut};
        #[diagnostic::on_unimplemented(message = "`{Self}` cannot be lent as Pascal's `{T}`")]
        pub trait Variable<T> {
            #[track_caller]
            fn lend(&mut self) -> impl DerefMut<Target = T>;
        }
        impl<S, const LO: i64> Variable<Self> for Array<S, LO> {
            fn lend(&mut self) -> impl DerefMut<Target = Self> { self }
        }
        #[diagnostic::do_not_recommend]
        impl<T, V, const N: usize> Variable<T> for [V; N] where Self: Mirror<T> {
            fn lend(&mut self) -> impl DerefMut<Target = T> { Loan(Self::to_pascal(self), self) }
        }
        #[diagnostic::do_not_recommend]
        impl<T> Variable<T> for String where Self: Mirror<T> {
            fn lend(&mut self) -> impl DerefMut<Target = T> { Loan(Self::to_pascal(self), self) }
        }
        #[diagnostic::on_unimplemented(message = "`{Self}` cannot be lent as Pascal's `{T}`")]
        pub trait Mirror<T>: Value<T> {
            fn update(&mut self, from: &T);
        }
        impl<S: Holds<N>, V: Mirror<S::Item>, const LO: i64, const N: usize> Mirror<Array<S, LO>>
            for [V; N]
        {
            fn update(&mut self, from: &Array<S, LO>) {
                self.iter_mut().zip(from.iter()).for_each(|(own, item)| own.update(item));
            }
        }
        impl<S: Storage<Item: Character>, const LO: i64> Mirror<Array<S, LO>> for String {
            fn update(&mut self, from: &Array<S, LO>) { *self = from.to_string() }
        }
        struct Loan<'a, T, V: Mirror<T>>(T, &'a mut V);
        impl<T, V: Mirror<T>> Deref for Loan<'_, T, V> {
            type Target = T;
            fn deref(&self) -> &T { &self.0 }
        }
        impl<T, V: Mirror<T>> DerefMut for Loan<'_, T, V> {
            fn deref_mut(&mut self) -> &mut T { &mut self.0 }
        }
        impl<T, V: Mirror<T>> Drop for Loan<'_, T, V> {
            fn drop(&mut self) { self.1.update(&self.0) }
        }
    }
}

/// The copy that a conformant array parameter works on. `LO..=HI` is the type of its index.
fn schema() -> TokenStream {
    quote! {
        use pascal_rt::Conformant;
        pub struct Schema<T, const LO: i64 = { i64::MIN }, const HI: i64 = { i64::MAX }>((i64, Vec<T>));
        impl<T, const LO: i64, const HI: i64> Schema<T, LO, HI> {
            /// Where Rust's own arrays start.
            const FIRST: i64 = if LO == i64::MIN { 1 } else { LO };
            #[track_caller]
            fn of<V: Value<T>>(low: i64, values: &[V]) -> Self {
                let mut pair = (low, Vec::<T>::with_capacity(values.len()));
                for value in values {
                    pair.1.push(value.to_pascal());
                }
                <dyn Conformant<T>>::check_bounds(&pair, LO, HI);
                Self(pair)
            }
            fn give<V: Mirror<T>>(&self, values: &mut [V]) {
                values.iter_mut().zip(&self.0.1).for_each(|(own, item)| own.update(item));
            }
        }
        impl<T, const LO: i64, const HI: i64> Conformant<T> for Schema<T, LO, HI> {
            fn bounds(&self) -> (i64, i64) { Conformant::<T>::bounds(&self.0) }
            fn at(&self, index: i64) -> Option<&T> { self.0.at(index) }
            fn at_mut(&mut self, index: i64) -> Option<&mut T> { self.0.at_mut(index) }
        }
        impl<T: ?Sized, R: Conformant<T> + 'static, const LO: i64, const HI: i64>
            Conformant<dyn Conformant<T>> for Schema<R, LO, HI>
        {
            fn bounds(&self) -> (i64, i64) { Conformant::<R>::bounds(self) }
            fn at(&self, index: i64) -> Option<&(dyn Conformant<T> + 'static)> {
                Some(Conformant::<R>::at(self, index)?)
            }
            fn at_mut(&mut self, index: i64) -> Option<&mut (dyn Conformant<T> + 'static)> {
                Some(Conformant::<R>::at_mut(self, index)?)
            }
        }
    }
}

/// What a conformant array parameter takes.
fn conforming() -> TokenStream {
    quote! {
        macro_rules! conforms {
            ([$($generics:tt)*] $type:ty, $item:ty, $low:expr) => {
                #[diagnostic::do_not_recommend]
                impl<T, const LO: i64, const HI: i64, $($generics)*> Value<Schema<T, LO, HI>> for $type
                where $item: Value<T>
                {
                    fn to_pascal(&self) -> Schema<T, LO, HI> { Schema::of($low, self.iter().as_slice()) }
                }
                #[diagnostic::do_not_recommend]
                impl<T, const LO: i64, const HI: i64, $($generics)*> Mirror<Schema<T, LO, HI>> for $type
                where $item: Mirror<T>
                {
                    fn update(&mut self, from: &Schema<T, LO, HI>) { from.give(self.iter_mut().into_slice()) }
                }
            };
        }
        conforms!([V] [V], V, Schema::<T, LO, HI>::FIRST);
        conforms!([V] Vec<V>, V, Schema::<T, LO, HI>::FIRST);
        conforms!([V, const N: usize] [V; N], V, Schema::<T, LO, HI>::FIRST);
        conforms!([S: Storage, const FIRST: i64] Array<S, FIRST>, S::Item, FIRST);
        impl<const LO: i64, const HI: i64> Value<Schema<char, LO, HI>> for str {
            fn to_pascal(&self) -> Schema<char, LO, HI> { Vec::from_iter(self.chars()).to_pascal() }
        }
        impl<const LO: i64, const HI: i64> Value<Schema<char, LO, HI>> for String {
            fn to_pascal(&self) -> Schema<char, LO, HI> { self.as_str().to_pascal() }
        }
        impl<const LO: i64, const HI: i64> Mirror<Schema<char, LO, HI>> for String {
            fn update(&mut self, from: &Schema<char, LO, HI>) { *self = from.0.1.iter().collect() }
        }
    }
}
