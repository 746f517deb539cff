//! The types that programs use, and their parts. `library.pas` and `objects` declare them.

use super::{
    features::{Feature, Features},
    number::{Bounds, Width},
    objects::Class,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Int(Width),
    Index,
    Small,
    Boolean,
    WordBool,
    LongBool,
    Char,
    Colour,
    Tag,
    Line,
    String,
    OpenString,
    Digits,
    Letters,
    Row,
    Triple,
    /// Of three integers or more.
    OpenArray,
    Octets,
    Halves,
    /// A record of variants.
    Overlay,
    Tags,
    Pair,
    Table,
    Entry,
    Node,
    Link,
    /// Points to an integer that is global or on the heap.
    Finger,
    Action,
    Formula,
    Object(Class),
    /// Points to any object.
    Handle,
}

pub(super) const BYTE: Type = Type::Int(Width::Byte);
pub(super) const INTEGER: Type = Type::Int(Width::Integer);
pub(super) const WORD: Type = Type::Int(Width::Word);
pub(super) const LONGINT: Type = Type::Int(Width::LongInt);
pub(super) const COLOURS: [&str; 4] = ["red", "green", "blue", "grey"];

/// The types for which any bytes are a value, with their sizes.
pub(super) const PLAIN: [(Type, i64); 12] = [
    (BYTE, 1),
    (Type::Int(Width::ShortInt), 1),
    (INTEGER, 2),
    (WORD, 2),
    (LONGINT, 4),
    (Type::Halves, 4),
    (Type::Overlay, 4),
    (Type::Triple, 6),
    (Type::Row, 8),
    (Type::Octets, 8),
    (Type::Pair, 8),
    (Type::Table, 16),
];

#[derive(Clone, Copy)]
pub(super) enum Selector {
    Field(&'static str),
    Element(Bounds),
    OpenElement,
    Target,
    /// A typecast of the variable.
    View,
}

impl Type {
    /// Those that variables of the first part of a program may have.
    pub(super) fn basic(features: &Features) -> Vec<Self> {
        let optional: [(Feature, &[Self]); 10] = [
            (
                Feature::Ordinals,
                &[Self::Index, Self::Small, Self::Char, Self::Colour],
            ),
            (Feature::WideBooleans, &[Self::WordBool, Self::LongBool]),
            (Feature::Strings, &[Self::Tag, Self::Line, Self::String]),
            (Feature::Sets, &[Self::Digits, Self::Letters]),
            (Feature::Arrays, &[Self::Row, Self::Triple, Self::Octets]),
            (Feature::Records, &[Self::Pair, Self::Table, Self::Entry]),
            (Feature::Variants, &[Self::Overlay]),
            (Feature::StringArguments, &[Self::Tags]),
            (Feature::Pointers, &[Self::Link]),
            (Feature::Addresses, &[Self::Finger]),
        ];
        let chosen = optional
            .iter()
            .filter(|(feature, _)| features.has(*feature));
        let mut types = Vec::from(Width::ALL.map(Self::Int));
        types.push(Self::Boolean);
        types.extend(chosen.flat_map(|(_, types)| *types));
        types
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Int(width) => width.name(),
            Self::Index => "Index",
            Self::Small => "Small",
            Self::Boolean => "Boolean",
            Self::WordBool => "WordBool",
            Self::LongBool => "LongBool",
            Self::Char => "Char",
            Self::Colour => "Colour",
            Self::Tag => "Tag",
            Self::Line => "Line",
            Self::String => "string",
            Self::OpenString => "OpenString",
            Self::Digits => "Digits",
            Self::Letters => "Letters",
            Self::Row => "Row",
            Self::Triple => "Triple",
            Self::OpenArray => "array of Integer",
            Self::Octets => "Octets",
            Self::Halves => "Halves",
            Self::Overlay => "Overlay",
            Self::Tags => "Tags",
            Self::Pair => "Pair",
            Self::Table => "Table",
            Self::Entry => "Entry",
            Self::Node => "Node",
            Self::Link => "Link",
            Self::Finger => "Finger",
            Self::Action => "Action",
            Self::Formula => "Formula",
            Self::Object(class) => class.name(),
            Self::Handle => "PBase",
        }
    }

    /// What the names of its variables start with.
    pub(super) fn stem(self) -> String {
        match self {
            Self::OpenArray => "list".to_owned(),
            _ => self.name().to_lowercase(),
        }
    }

    /// The values of an integer type.
    pub(super) fn bounds(self) -> Option<Bounds> {
        match self {
            Self::Int(width) => Some(width.bounds()),
            Self::Index => Some(Bounds(1, 4)),
            Self::Small => Some(Bounds(-3, 20)),
            _ => None,
        }
    }

    /// How many characters a string is sure to have room for.
    pub(super) fn capacity(self) -> Option<i64> {
        match self {
            Self::Tag | Self::OpenString => Some(5),
            Self::Line => Some(12),
            Self::String => Some(255),
            _ => None,
        }
    }

    pub(super) fn plain_size(self) -> Option<i64> {
        let found = PLAIN.iter().find(|(ty, _)| *ty == self);
        found.map(|&(_, size)| size)
    }

    pub(super) fn is_string(self) -> bool {
        self.capacity().is_some()
    }

    pub(super) fn is_object(self) -> bool {
        matches!(self, Self::Object(_))
    }

    pub(super) fn is_pointer(self) -> bool {
        matches!(self, Self::Link | Self::Finger | Self::Handle)
    }

    pub(super) fn is_procedural(self) -> bool {
        matches!(self, Self::Action | Self::Formula)
    }

    pub(super) fn is_ordinal(self) -> bool {
        self.bounds().is_some() || matches!(self, Self::Boolean | Self::Char | Self::Colour)
    }

    pub(super) fn is_record(self) -> bool {
        matches!(
            self,
            Self::Pair | Self::Entry | Self::Node | Self::Halves | Self::Overlay
        )
    }

    /// Whether a variable of this type can be a `var` argument for `formal`.
    pub(super) fn passes_for(self, formal: Self) -> bool {
        match (self, formal) {
            (Self::Row | Self::Triple, Self::OpenArray) => true,
            (_, Self::OpenString) => self.is_string(),
            (Self::Object(class), Self::Object(ancestor)) => class.descends_from(ancestor),
            _ => self == formal,
        }
    }

    pub(super) fn parts(self, features: &Features) -> Vec<(Selector, Self)> {
        use Selector::{Element, Field, OpenElement, Target};
        match self {
            Self::Row => vec![(Element(Bounds(1, 4)), INTEGER)],
            Self::Triple => vec![(Element(Bounds(-1, 1)), INTEGER)],
            Self::OpenArray => vec![(OpenElement, INTEGER)],
            Self::Octets => vec![(Element(Bounds(0, 7)), BYTE)],
            Self::Table => vec![(Element(Bounds(1, 2)), Self::Pair)],
            Self::Halves => vec![(Field("lower"), WORD), (Field("upper"), INTEGER)],
            Self::Overlay => vec![
                (Field("entire"), LONGINT),
                (Field("split"), Self::Halves),
                (Field("front"), BYTE),
            ],
            Self::Tags => vec![(Element(Bounds(0, 2)), Self::Tag)],
            Self::Pair => vec![
                (Field("first"), INTEGER),
                (Field("unsigned"), BYTE),
                (Field("signed"), Self::Int(Width::ShortInt)),
                (Field("long"), LONGINT),
            ],
            Self::Entry => vec![
                (Field("key"), WORD),
                (Field("title"), Self::Tag),
                (Field("cells"), Self::Row),
            ],
            Self::Node => vec![
                (Field("amount"), INTEGER),
                (Field("weight"), WORD),
                (Field("next"), Self::Link),
            ],
            Self::Link => vec![(Target, Self::Node)],
            Self::Finger => vec![(Target, INTEGER)],
            Self::Handle => vec![(Target, Self::Object(Class::Base))],
            Self::Object(class) => {
                let fields = class.fields(features).into_iter();
                fields.map(|(name, ty)| (Field(name), ty)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The other types that a variable of this one can be seen as.
    pub(super) fn views(self) -> Vec<Self> {
        let size = self.plain_size();
        let others = PLAIN.iter().filter(|it| Some(it.1) == size && it.0 != self);
        others.map(|&(ty, _)| ty).collect()
    }
}
