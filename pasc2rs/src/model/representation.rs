//! How the values of a type are held, and what operations on them do at the edges.
//!
//! Each type has its own [`Representation`]. A new type takes the one of [`Types::representation`].

use super::{TypeId, TypeKind, Types};

/// Of the forms, a type goes by the one for its kind.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Representation {
    pub ordinals: OrdinalForm,
    pub reals: RealForm,
    pub characters: CharacterSet,
    pub sets: SetForm,
    pub arrays: ArrayForm,
    pub files: FileForm,
    /// Whether `text` is another type than `file of char`.
    pub is_text_distinct: bool,
    pub layout: Layout,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum OrdinalForm {
    /// Integers are computed in 60 bits, and a value outside its type is an error.
    #[default]
    Checked,
    /// A value lies in 8, 16 or 32 bits and wraps there. Only a directive checks it.
    Machine,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum RealForm {
    /// What overflows is infinite.
    #[default]
    Unchecked,
    /// An overflow is an error.
    Finite,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum CharacterSet {
    /// The first 256 of Rust's `char`.
    #[default]
    Latin1,
    /// The 64 of [`display_code`](super::display_code).
    DisplayCode,
    /// A byte of the program's code page. Such characters, and arrays of them, mix with strings.
    CodePage,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum SetForm {
    /// A bit for each value of the base type. Any other member is an error.
    #[default]
    Bounded,
    /// 256 bits, whatever the base type is.
    Full,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ArrayForm {
    /// It takes its bounds along, to a conformant parameter or to other Rust.
    #[default]
    Bounded,
    /// Only a row of elements. A conformant one is an open array, which counts them from 0.
    Flat,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum FileForm {
    /// The variable is the file, with a buffer variable. It cannot be copied.
    #[default]
    Buffered,
    /// The variable only refers to the file, which holds its components as bytes.
    Handle,
}

/// The rules by which [`layout`](super::layout) places values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Layout {
    /// A scalar takes 8 bytes, or as few as it can where it is packed.
    #[default]
    Words,
    /// A scalar takes a word of 60 bits, or as few bits as it can where it is packed.
    Bits,
    /// A scalar takes the bytes of its machine type, and there are no gaps. A program may look at them.
    Bytes,
}

impl Types {
    /// Chooses for the predefined types, and for all that are added from now on.
    pub fn represent(&mut self, representation: Representation) {
        self.representation = representation;
        for ty in self.list.ids() {
            self.list[ty].representation = representation;
        }
        self.list[TypeId::TEXT].holds_file = representation.files == FileForm::Buffered;
    }

    pub(super) fn representation_of(&self, ty: TypeId) -> Representation {
        self.list[self.resolve(ty)].representation
    }

    pub fn is_machine_ordinal(&self, ty: TypeId) -> bool {
        self.representation_of(ty).ordinals == OrdinalForm::Machine && self.is_ordinal(ty)
    }

    pub fn is_machine_integer(&self, ty: TypeId) -> bool {
        self.is_machine_ordinal(ty) && self.is_integer(ty)
    }

    /// Whether it is the integer of 60 bits, or a subrange of that.
    pub fn is_checked_integer(&self, ty: TypeId) -> bool {
        self.is_integer(ty) && !self.is_machine_ordinal(ty)
    }

    pub fn is_finite_real(&self, ty: TypeId) -> bool {
        self.representation_of(ty).reals == RealForm::Finite && self.is_real(ty)
    }

    /// That of `char`, and so of every string.
    pub fn character_set(&self) -> CharacterSet {
        self.representation_of(TypeId::CHAR).characters
    }

    /// Whether it is a character, a string or an array of characters, in a code page.
    pub fn is_byte_text(&self, ty: TypeId) -> bool {
        self.character_set() == CharacterSet::CodePage && self.is_stringy(ty)
    }

    pub fn is_full_set(&self, ty: TypeId) -> bool {
        self.representation_of(ty).sets == SetForm::Full && self.member(ty).is_some()
    }

    /// A string is one too.
    pub fn is_flat_array(&self, ty: TypeId) -> bool {
        self.representation_of(ty).arrays == ArrayForm::Flat && self.index(ty).is_some()
    }

    pub fn is_open_array(&self, ty: TypeId) -> bool {
        self.is_conformant(ty) && self.is_flat_array(ty)
    }

    /// Whether it is a conformant array that has the bounds of its argument.
    pub fn is_schema(&self, ty: TypeId) -> bool {
        self.is_conformant(ty) && !self.is_flat_array(ty)
    }

    pub fn is_file_handle(&self, ty: TypeId) -> bool {
        self.representation_of(ty).files == FileForm::Handle
            && matches!(self.kind(ty), TypeKind::File(_))
    }

    pub fn layout(&self, ty: TypeId) -> Layout {
        self.representation_of(ty).layout
    }
}
