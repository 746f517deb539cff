//! Bytes that the variants of a record share.

use crate::heap::Ptr;
use crate::ordinal::Ordinal;
use crate::set::Set;

/// `N` bytes that hold fields of different types in the same places, little-endian.
///
/// ```
/// use pascal_rt::prelude::*;
///
/// let mut word = Overlay::<8>::new();
/// word.set(0, 8, int(0x4241));
/// assert_eq!(word.get::<char>(1, 1), 'B');
/// word.set(0, 2, int(-2));
/// assert_eq!(word.get::<Subrange<u16, 0, 65535>>(0, 2), 65534);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Overlay<const N: usize>(pub(crate) [u8; N]);

impl<const N: usize> Overlay<N> {
    /// An overlay of zeros.
    #[inline]
    pub const fn new() -> Self {
        Self([0; N])
    }

    /// The field in the `width` bytes from `offset` on. A scalar is 1 to 8 bytes wide.
    ///
    /// A type with negative values is sign-extended. Bits that are no value of `T` give some value
    /// that is: the low byte for `char`, `true` for anything but 0. An `Int` keeps all 64 bits, so
    /// that a real survives a copy through it.
    ///
    /// # Panics
    ///
    /// If the field does not lie within the `N` bytes.
    #[inline]
    #[track_caller]
    pub fn get<T: Overlaid>(&self, offset: usize, width: usize) -> T {
        T::load(&self.0[offset..offset + width])
    }

    /// Stores `value` in the `width` bytes from `offset` on, extended or cut to fill them.
    ///
    /// # Panics
    ///
    /// If the field does not lie within the `N` bytes.
    #[inline]
    #[track_caller]
    pub fn set<T: Overlaid>(&mut self, offset: usize, width: usize, value: T) {
        value.store(&mut self.0[offset..offset + width]);
    }
}

impl<const N: usize> Default for Overlay<N> {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

/// The types of a field in an [`Overlay`]: ordinals, `f64`, pointers, sets and other overlays.
pub trait Overlaid: Copy {
    #[doc(hidden)]
    fn load(bytes: &[u8]) -> Self;

    #[doc(hidden)]
    fn store(self, bytes: &mut [u8]);
}

impl<T: Ordinal> Overlaid for T {
    #[inline]
    fn load(bytes: &[u8]) -> Self {
        Self::from_any_bits(load_ordinal::<T>(bytes))
    }

    #[inline]
    fn store(self, bytes: &mut [u8]) {
        store_bits(self.to_ordinal() as u64, bytes);
    }
}

impl Overlaid for f64 {
    #[inline]
    fn load(bytes: &[u8]) -> Self {
        Self::from_bits(load_bits(bytes))
    }

    #[inline]
    fn store(self, bytes: &mut [u8]) {
        store_bits(self.to_bits(), bytes);
    }
}

impl<T> Overlaid for Ptr<T> {
    #[inline]
    fn load(bytes: &[u8]) -> Self {
        Self::from_bits(load_bits(bytes))
    }

    #[inline]
    fn store(self, bytes: &mut [u8]) {
        store_bits(self.to_bits(), bytes);
    }
}

impl<const LO: i64, const HI: i64, const WORDS: usize> Overlaid for Set<LO, HI, WORDS> {
    #[inline]
    fn load(bytes: &[u8]) -> Self {
        Self::from_bytes(bytes)
    }

    #[inline]
    fn store(self, bytes: &mut [u8]) {
        self.to_bytes(bytes);
    }
}

impl<const N: usize> Overlaid for Overlay<N> {
    #[inline]
    fn load(bytes: &[u8]) -> Self {
        let mut overlay = Self::new();
        copy_padded(bytes, &mut overlay.0);
        overlay
    }

    #[inline]
    fn store(self, bytes: &mut [u8]) {
        copy_padded(&self.0, bytes);
    }
}

/// The number in 1 to 8 bytes, sign-extended if `T` has negative values.
#[inline]
pub(crate) fn load_ordinal<T: Ordinal>(bytes: &[u8]) -> i64 {
    let bits = load_bits(bytes) as i64;
    let unused = 64 - 8 * bytes.len().clamp(1, 8);
    if T::FIRST < 0 {
        bits << unused >> unused
    } else {
        bits
    }
}

#[inline]
pub(crate) fn load_bits(bytes: &[u8]) -> u64 {
    let mut word = [0; 8];
    copy_padded(bytes, &mut word);
    u64::from_le_bytes(word)
}

#[inline]
pub(crate) fn store_bits(bits: u64, bytes: &mut [u8]) {
    copy_padded(&bits.to_le_bytes(), bytes);
}

#[inline]
fn copy_padded(source: &[u8], target: &mut [u8]) {
    let (copied, rest) = target.split_at_mut(source.len().min(target.len()));
    copied.copy_from_slice(&source[..copied.len()]);
    rest.fill(0);
}
