//! Untyped pointers, pointers as four bytes, and what a program asks about the heap.

use std::any::TypeId;
use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{Hash, Hasher};

use super::Addr;
use super::error::{INVALID_POINTER, NOT_INITIALISED, fail};
use super::layout::whole_layout;
use crate::Ptr;

/// `Pointer`: any [`Ptr`], with a note of its type, or an address in a [`Memory`](super::Memory).
/// The default is nil.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let mut words = Heap::<u16>::default();
/// let any = Pointer::from(words.insert(7));
/// assert_eq!(words[any.typed()], 7);
/// assert!(pascal_rt::catch(|| any.typed::<f64>()).is_err());
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Pointer {
    /// Those of a `Ptr` or of an [`Addr`].
    bits: u64,
    /// None for nil, and for a plain address.
    target: Option<TypeId>,
}

/// The high half of a plain address: a generation that no live variable has.
pub(super) const FOREIGN: u64 = 0xFFFF_FFFE << 32;

/// Where the numbers of routines and object types start.
const FIRST_CODE: i32 = 0x9000_0000_u32 as i32;

impl Pointer {
    /// `nil`.
    pub const NIL: Self = Self {
        bits: 0,
        target: None,
    };

    /// Whether this is [`NIL`](Self::NIL).
    pub const fn is_nil(self) -> bool {
        self.bits == 0
    }

    /// The address of something that has only a number here, such as a routine. That of 0 is nil.
    pub fn numbered(number: impl super::Ordinal) -> Self {
        from_bytes((number.number() as u32).to_le_bytes())
    }

    /// The address of a routine, or what `TypeOf` gives. Both are values of enumerations, which
    /// `kind` tells apart. The first value of each is nil.
    pub fn of_code(kind: u16, value: impl super::Ordinal) -> Self {
        match value.number() as i32 {
            0 => Self::NIL,
            value => Self::at(FIRST_CODE + (i32::from(kind) << 16) + value),
        }
    }

    /// The reverse of [`of_code`](Self::of_code). A pointer of another kind is error 210.
    #[track_caller]
    pub fn code(self, kind: u16) -> u16 {
        if !self.is_nil() && self.number().wrapping_sub(FIRST_CODE) >> 16 != i32::from(kind) {
            fail(
                NOT_INITIALISED,
                format_args!("the pointer is not that of a routine with this heading"),
            );
        }
        self.number() as u16
    }

    /// The same address, as that of a `T`.
    #[inline]
    pub fn cast<T>(self) -> Addr<T> {
        Addr::from_bits(match self.target {
            None => self.bits,
            Some(_) => Self::at(self.number()).bits,
        })
    }

    /// What tells pointers apart. An address is the same whether or not it knows its generation.
    fn identity(self) -> (u64, Option<TypeId>) {
        match self.target {
            None => (u64::from(self.bits as u32), None),
            target => (self.bits, target),
        }
    }

    /// The pointer to this address of a [`Memory`](super::Memory).
    #[inline]
    pub fn at(address: i32) -> Self {
        match address {
            0 => Self::NIL,
            _ => Self {
                bits: FOREIGN | u64::from(address as u32),
                target: None,
            },
        }
    }

    /// The pointer so many bytes further on in a [`Memory`](super::Memory).
    #[inline]
    pub fn plus(self, bytes: impl super::Integer) -> Self {
        Self::at(self.number().wrapping_add(bytes.number() as i32))
    }

    /// How many bytes this is further on than `other`, as a `Word`.
    pub fn minus(self, other: Self) -> u16 {
        self.number().wrapping_sub(other.number()) as u16
    }

    /// The four bytes of the address, which are what [`numbered`](Self::numbered) took.
    #[inline]
    pub fn number(self) -> i32 {
        match self.target {
            None => self.bits as i32,
            Some(_) => i32::from_le_bytes(to_bytes(self)),
        }
    }

    /// The typed pointer. Asking for another type than it was made from is error 204.
    #[track_caller]
    pub fn typed<T: 'static>(self) -> Ptr<T> {
        if self
            .target
            .is_some_and(|target| target != TypeId::of::<T>())
        {
            fail(
                INVALID_POINTER,
                format_args!("the pointer's variable is of another type"),
            );
        }
        Ptr::from_bits(self.bits)
    }
}

impl PartialEq for Pointer {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Pointer {}

impl Hash for Pointer {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl<T> From<Addr<T>> for Pointer {
    #[inline]
    fn from(address: Addr<T>) -> Self {
        match address.to_bits() {
            bits if bits as u32 >= FIRST_ADDRESS => Self::numbered(bits as i32),
            bits => Self { bits, target: None },
        }
    }
}

impl<T: 'static> From<Ptr<T>> for Pointer {
    fn from(pointer: Ptr<T>) -> Self {
        let bits = pointer.to_bits();
        let own = !pointer.is_nil() && bits >> 32 != FOREIGN >> 32;
        Self {
            bits,
            target: own.then(TypeId::of::<T>),
        }
    }
}

/// The pointers that have been seen as bytes. A `Ptr` needs eight, so each gets a number.
#[derive(Default)]
struct Addresses {
    pointers: Vec<Pointer>,
    numbers: HashMap<Pointer, u32>,
}

/// Where the numbers start: above the segments of a DOS heap, whose addresses old files may hold.
const FIRST_ADDRESS: u32 = 0xA000_0000;

thread_local! {
    static ADDRESSES: RefCell<Addresses> = RefCell::default();
}

fn to_bytes(pointer: impl Into<Pointer>) -> [u8; 4] {
    let pointer = pointer.into();
    if pointer.target.is_none() {
        return (pointer.bits as u32).to_le_bytes();
    }
    ADDRESSES.with_borrow_mut(|Addresses { pointers, numbers }| {
        let number = numbers.entry(pointer).or_insert_with(|| {
            pointers.push(pointer);
            FIRST_ADDRESS + (pointers.len() - 1) as u32
        });
        number.to_le_bytes()
    })
}

fn from_bytes(bytes: [u8; 4]) -> Pointer {
    let address = u32::from_le_bytes(bytes);
    let index = address.wrapping_sub(FIRST_ADDRESS) as usize;
    match ADDRESSES.with_borrow(|addresses| addresses.pointers.get(index).copied()) {
        Some(pointer) => pointer,
        None => Pointer::at(address as i32),
    }
}

/// Bytes that hold a pointer to another type are kept, but cannot be followed.
fn typed_from_bytes<T: 'static>(bytes: [u8; 4]) -> Ptr<T> {
    match from_bytes(bytes) {
        Pointer {
            target: Some(target),
            ..
        } if target != TypeId::of::<T>() => {
            Ptr::from_bits(FOREIGN | u64::from(u32::from_le_bytes(bytes)))
        }
        pointer => Ptr::from_bits(pointer.bits),
    }
}

whole_layout!([] Pointer, Pointer, 4, to_bytes, from_bytes);
whole_layout!([T: 'static] Ptr<T>, Ptr<T>, 4, to_bytes, typed_from_bytes);
whole_layout!([T: 'static] Addr<T>, Addr<T>, 4, to_bytes, |bytes| from_bytes(bytes).cast());

/// `MemAvail` and `MaxAvail`. The heap has no such limit, so this is always the 512 KiB that a DOS
/// program could hope for.
pub fn mem_avail() -> i32 {
    512 << 10
}
