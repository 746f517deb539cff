//! A record that is declared as a struct of all its variants' fields, until tidying makes an enum of them.

use super::{Expr, Name, Type};
use crate::model::Notes;
use crate::source::Span;

#[derive(Clone, Debug)]
pub(crate) struct Tagged {
    pub record: Name,
    /// The enum. It is the record itself if that has no other fields.
    pub name: Name,
    pub tag: Name,
    /// The field for the enum, spelt like the tag.
    pub holder: Name,
    pub tag_getter: Name,
    /// How many fields there are beside the tag and the variants'.
    pub fixed_fields: usize,
    /// Whether no such record ever changes its variant.
    pub is_settled: bool,
    /// Whether it stays a struct if some use does not suit an enum as it stands.
    pub is_provisional: bool,
    /// Where the record is declared.
    pub span: Span,
    /// One for each value of the tag.
    pub variants: Vec<TaggedVariant>,
    pub fields: Vec<TaggedField>,
}

#[derive(Clone, Debug)]
pub(crate) struct TaggedVariant {
    pub label: Expr,
    pub name: Name,
    pub notes: Notes,
    pub fields: Vec<Name>,
}

#[derive(Clone, Debug)]
pub(crate) struct TaggedField {
    pub name: Name,
    pub notes: Notes,
    pub ty: Type,
    pub zero: Expr,
    pub getter: Name,
    /// The method that borrows it mutably.
    pub changer: Name,
    /// The method that borrows it, where a copy would not live long enough.
    pub lender: Name,
}

impl Tagged {
    /// The tag, and the fields of the variants.
    pub fn names(&self) -> impl Iterator<Item = Name> {
        self.fields.iter().map(|field| field.name).chain([self.tag])
    }

    pub fn field(&self, name: Name) -> Option<&TaggedField> {
        self.fields.iter().find(|field| field.name == name)
    }
}
