//! The macros of this dialect. They are exported under long names, and `turbo` shortens those.

/// The type of an [`Array`](crate::turbo::Array), from its component type and its index types.
///
/// An index type is a range of constants, or the name of an [`Ordinal`](crate::turbo::Ordinal)
/// type. A bound that is a character beyond ASCII must be given as its code.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let mut counts = <array![u16; -1..=1, Char]>::default();
/// counts[-1]['é'] += 1;
/// assert_eq!(counts[-1][chr(130)], 1);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __turbo_array {
    (@$home:ident $item:ty; [$($lo:tt)+] ..= $hi:expr $(, $($more:tt)*)?) => {
        $crate::__turbo_array![
            #$home $item; ($($lo)+) as ::core::primitive::i64, ($hi) as ::core::primitive::i64;
            $($($more)*)?
        ]
    };
    (@$home:ident $item:ty; [$($index:tt)+] $(, $($more:tt)*)?) => {
        $crate::__turbo_array![
            #$home $item; <$($index)+ as $crate::turbo::Ordinal>::FIRST,
            <$($index)+ as $crate::turbo::Ordinal>::LAST; $($($more)*)?
        ]
    };
    // `..=` may not follow an `expr`, so the lower bound is gathered token by token.
    (@$home:ident $item:ty; [$($seen:tt)*] $next:tt $($more:tt)*) => {
        $crate::__turbo_array![@$home $item; [$($seen)* $next] $($more)*]
    };
    (#inline $item:ty; $lo:expr, $hi:expr;) => {
        $crate::turbo::Array<[$item; ($hi - $lo + 1) as ::core::primitive::usize], { $lo }>
    };
    (#boxed $item:ty; $lo:expr, $hi:expr;) => {
        $crate::turbo::Array<
            $crate::Boxed<$item, { ($hi - $lo + 1) as ::core::primitive::usize }>, { $lo }
        >
    };
    (#$home:ident $item:ty; $lo:expr, $hi:expr; $($more:tt)+) => {
        $crate::__turbo_array![#$home $crate::__turbo_array![$item; $($more)+]; $lo, $hi;]
    };
    ($item:ty; $($indexes:tt)+) => { $crate::__turbo_array![@inline $item; [] $($indexes)+] };
}

/// Like [`array!`](crate::turbo::array), with the components on the heap. It is not `Copy`.
#[doc(hidden)]
#[macro_export]
macro_rules! __turbo_big_array {
    ($item:ty; $($indexes:tt)+) => { $crate::__turbo_array![@boxed $item; [] $($indexes)+] };
}

/// A [`Set`](crate::turbo::Set) of these values and ranges.
#[doc(hidden)]
#[macro_export]
macro_rules! __turbo_set {
    ($($element:expr),* $(,)?) => { $crate::turbo::Set::EMPTY$(.with($element))* };
}

/// `Str`: like `format!`, but gives a [`Str`](crate::turbo::Str) of the length that is needed,
/// or an array of characters.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let price: Str<6> = to_str!("{}", fixed(2.5, 5, 2));
/// assert_eq!(price, " 2.50");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __turbo_to_str {
    ($($format:tt)+) => { $crate::turbo::__private::Formatted::formatted(::core::format_args!($($format)+)) };
}

/// Gives an `enum` its [`Ordinal`](crate::turbo::Ordinal) and [`Layout`](crate::turbo::Layout),
/// from all its variants in order. One with over 256 says `ordinal!(Name: u16, [...])`.
///
/// The `enum` must be `Copy` and `Default`. Stored bytes that name no variant read as the default.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// #[derive(Clone, Copy, Debug, Default, PartialEq)]
/// enum Suit { #[default] Clubs, Hearts }
/// ordinal!(Suit, [Clubs, Hearts]);
///
/// assert_eq!((Suit::cast(1), ord(Suit::Hearts)), (Suit::Hearts, 1));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __turbo_ordinal {
    ($type:ty, $variants:tt $(,)?) => {
        $crate::__turbo_ordinal!($type: ::core::primitive::u8, $variants);
    };
    ($type:ty: $code:ty, [$($variant:ident),+ $(,)?] $(,)?) => {
        impl $crate::turbo::Ordinal for $type {
            type Code = $code;
            const FIRST: ::core::primitive::i64 = 0;
            const LAST: ::core::primitive::i64 = [$(Self::$variant),+].len() as ::core::primitive::i64 - 1;

            #[inline]
            fn number(self) -> ::core::primitive::i64 {
                self as _
            }

            #[inline]
            fn cast(_value: impl $crate::turbo::Ordinal) -> Self {
                let _all = const { &[$(Self::$variant),+] };
                _all[$crate::turbo::__private::position("value", _value, 0, _all.len())]
            }
        }

        impl $crate::turbo::__private::Enumeration for $type {}
    };
}

/// Gives a `struct` its [`Layout`](crate::turbo::Layout), from those of all its fields in order.
/// `record!(struct DogLayout for Animal { ... })` declares another layout, with some of the fields.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// #[derive(Default)]
/// struct Part { name: Str<8>, price: f64, weight: f64, days: Set }
/// record!(Part { name: Str<8>, price: Real, weight: Single, days: SetOf<1, 7> });
///
/// assert_eq!(Part::SIZE, 9 + 6 + 4 + 1);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __turbo_record {
    (@part $part:ident $itself:ident $mutable:tt $type:ty { $($field:ident: $layout:ty),* }) => {
        #[inline]
        fn $part<__Part: ::core::any::Any>(
            _record: $crate::__turbo_record!(@borrow $mutable $type),
            _offset: ::core::primitive::usize,
        ) -> ::core::option::Option<$crate::__turbo_record!(@borrow $mutable __Part)> {
            if $crate::turbo::__private::is_itself::<$type, __Part>(_offset) {
                return $crate::turbo::__private::$itself(_record, _offset);
            }
            let _start = &mut 0;
            // An empty part has the offset of its neighbour, so more than one field may be tried.
            $(if let ::core::option::Option::Some(_at) =
                $crate::turbo::__private::inside::<$layout>(_start, _offset, 0)
            {
                let _field = $crate::__turbo_record!(@borrow $mutable _record.$field);
                let _part = <$layout as $crate::turbo::Layout>::$part(_field, _at);
                if _part.is_some() {
                    return _part;
                }
            })*
            ::core::option::Option::None
        }
    };
    (@borrow [$($mutable:tt)?] $($borrowed:tt)+) => { &$($mutable)? $($borrowed)+ };
    ($visibility:vis struct $name:ident for $type:ty { $($fields:tt)* }) => {
        #[doc = concat!("The bytes of one of the object types that [`", stringify!($type), "`] stands for.")]
        $visibility struct $name;
        $crate::__turbo_record!($name as $type { $($fields)* });
    };
    ($type:ty { $($fields:tt)* }) => {
        $crate::__turbo_record!($type as $type { $($fields)* });
    };
    ($name:ty as $type:ty { $($field:ident: $layout:ty),* $(,)? }) => {
        impl $crate::turbo::Layout for $name {
            type Value = $type;
            const SIZE: ::core::primitive::usize = 0 $(+ <$layout as $crate::turbo::Layout>::SIZE)*;
            const FIELDS: &'static [(&'static ::core::primitive::str, ::core::primitive::usize)] =
                &[$((::core::stringify!($field), <$layout as $crate::turbo::Layout>::SIZE)),*];

            #[inline]
            fn encode(
                _record: &$type,
                mut _skip: ::core::primitive::usize,
                mut _bytes: &mut [::core::primitive::u8],
            ) {
                // Most bytes are in a field that takes most of the record, so that is tried first.
                let _start = &mut 0;
                $(if let ::core::option::Option::Some(_at) =
                    $crate::turbo::__private::inside_bulk::<Self, $layout>(_start, _skip, _bytes.len())
                {
                    return <$layout as $crate::turbo::Layout>::encode(&_record.$field, _at, _bytes);
                })*
                let _start = &mut 0;
                $(if let ::core::option::Option::Some(_at) =
                    $crate::turbo::__private::inside::<$layout>(_start, _skip, _bytes.len())
                {
                    return <$layout as $crate::turbo::Layout>::encode(&_record.$field, _at, _bytes);
                })*
                $($crate::turbo::__private::encode_field::<$layout>(
                    &_record.$field, &mut _skip, &mut _bytes
                );)*
            }

            #[inline]
            fn decode(
                _record: &mut $type,
                mut _skip: ::core::primitive::usize,
                mut _bytes: &[::core::primitive::u8],
            ) {
                let _start = &mut 0;
                $(if let ::core::option::Option::Some(_at) =
                    $crate::turbo::__private::inside_bulk::<Self, $layout>(_start, _skip, _bytes.len())
                {
                    let _field = &mut _record.$field;
                    return <$layout as $crate::turbo::Layout>::decode(_field, _at, _bytes);
                })*
                let _start = &mut 0;
                $(if let ::core::option::Option::Some(_at) =
                    $crate::turbo::__private::inside::<$layout>(_start, _skip, _bytes.len())
                {
                    let _field = &mut _record.$field;
                    return <$layout as $crate::turbo::Layout>::decode(_field, _at, _bytes);
                })*
                $($crate::turbo::__private::decode_field::<$layout>(
                    &mut _record.$field, &mut _skip, &mut _bytes
                );)*
            }

            #[inline]
            fn plain_bytes(
                _record: &$type,
                _offset: ::core::primitive::usize,
            ) -> &[::core::primitive::u8] {
                let _start = &mut 0;
                $(if let ::core::option::Option::Some(_at) =
                    $crate::turbo::__private::inside::<$layout>(_start, _offset, 1)
                {
                    return <$layout as $crate::turbo::Layout>::plain_bytes(&_record.$field, _at);
                })*
                &[]
            }

            $crate::__turbo_record!(@part part itself [] $type { $($field: $layout),* });
            $crate::__turbo_record!(@part part_mut itself_mut [mut] $type { $($field: $layout),* });
        }
    };
}

/// Where a field starts in the bytes of its record, as a `LongInt`.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// #[derive(Default)]
/// struct Part { name: Str<8>, price: f64, stock: u16 }
/// record!(Part { name: Str<8>, price: Real, stock: u16 });
///
/// assert_eq!(offset_of!(Part, stock), 9 + 6);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __turbo_offset_of {
    ($record:ty, $field:ident $(,)?) => {
        const {
            $crate::turbo::__private::field_offset(
                <$record as $crate::turbo::Layout>::FIELDS,
                ::core::stringify!($field),
            )
        }
    };
}
