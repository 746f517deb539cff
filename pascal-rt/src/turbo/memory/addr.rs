//! The address of a variable that keeps its Rust type.

use std::fmt;
use std::marker::PhantomData;

use crate::turbo::{Integer, Pointer};

/// A pointer to a `T` wherever that is: declared, on a heap, or a part of either. The default is nil.
///
/// It indexes the struct that [`addresses!`](crate::turbo::addresses) was given.
pub struct Addr<T> {
    /// The address in the low half. The high half has the generation of a variable on a heap, by
    /// which a use after `Dispose` shows, unless the address has been through bytes.
    bits: u64,
    target: PhantomData<fn() -> T>,
}

impl<T> Addr<T> {
    /// `nil`.
    pub const NIL: Self = Self::from_bits(0);

    /// Whether this is [`NIL`](Self::NIL).
    #[inline]
    pub const fn is_nil(self) -> bool {
        self.number() == 0
    }

    /// The four bytes of the address.
    #[inline]
    pub const fn number(self) -> i32 {
        self.bits as i32
    }

    /// The same address as that of another type, such as an object's ancestor or descendant.
    #[inline]
    pub const fn cast<U>(self) -> Addr<U> {
        Addr::from_bits(self.bits)
    }

    /// The address so many bytes further on.
    #[inline]
    pub fn plus(self, bytes: impl Integer) -> Pointer {
        if self.is_nil() {
            return Pointer::NIL.plus(bytes);
        }
        let number = self.number().wrapping_add(bytes.number() as i32);
        Self::from_bits(self.bits >> 32 << 32 | u64::from(number as u32)).into()
    }

    #[inline]
    pub(in crate::turbo) const fn from_bits(bits: u64) -> Self {
        let target = PhantomData;
        Self { bits, target }
    }

    #[inline]
    pub(in crate::turbo) const fn to_bits(self) -> u64 {
        self.bits
    }
}

// Deriving these would demand the same traits of `T`.
impl<T> Default for Addr<T> {
    #[inline]
    fn default() -> Self {
        Self::NIL
    }
}

impl<T> Clone for Addr<T> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Addr<T> {}

impl<T> PartialEq for Addr<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.number() == other.number()
    }
}

impl<T> Eq for Addr<T> {}

impl<T> fmt::Debug for Addr<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.number() {
            0 => f.write_str("nil"),
            number => write!(f, "Addr({number:#X})"),
        }
    }
}
