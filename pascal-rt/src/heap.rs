//! Pointers, as checked handles into a heap for each type.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::mem;
use std::ops::{Index, IndexMut};

use crate::CHECKED;
use crate::error::fail;
use crate::int::Int;
use crate::ordinal::ord;

/// A pointer to a variable in a [`Heap<T>`], or nil, which is the default.
pub struct Ptr<T> {
    /// The slot in the low half, its generation in the high half. Nil is 0.
    bits: u64,
    target: PhantomData<fn() -> T>,
}

impl<T> Ptr<T> {
    /// The pointer to nothing.
    pub const NIL: Self = Self::from_bits(0);

    /// Whether this is [`NIL`](Self::NIL).
    #[inline]
    pub const fn is_nil(self) -> bool {
        self.bits == 0
    }

    /// Pascal's `ord` of a pointer: 0 for nil, and different for each live variable of a heap.
    #[inline]
    pub fn address(self) -> Int {
        ord(if self.is_nil() {
            0
        } else {
            self.slot() as i64 + 1
        })
    }

    #[inline]
    pub(crate) const fn from_bits(bits: u64) -> Self {
        Self {
            bits,
            target: PhantomData,
        }
    }

    #[inline]
    pub(crate) const fn to_bits(self) -> u64 {
        self.bits
    }

    #[inline]
    fn slot(self) -> usize {
        self.bits as u32 as usize
    }

    #[inline]
    fn generation(self) -> u32 {
        (self.bits >> 32) as u32
    }
}

/// The variables of type `T` that `new` has made. Index it with a [`Ptr`].
///
/// Following nil, or a pointer whose variable was disposed of, is a run-time error.
///
/// ```
/// use pascal_rt::prelude::*;
///
/// #[derive(Default)]
/// struct Node { key: Int, next: Ptr<Node> }
///
/// let mut nodes = Heap::<Node>::default();
/// let last = nodes.alloc();
/// let first = nodes.insert(Node { key: int(1), next: last });
/// nodes[last].key = int(2);
/// assert_eq!(nodes[nodes[first].next].key, 2);
///
/// nodes.dispose(last);
/// assert!(pascal_rt::catch(|| nodes[last].key).is_err());
/// ```
#[derive(Clone, Debug)]
pub struct Heap<T> {
    slots: Vec<Slot<T>>,
    /// The slot that was freed last.
    free: u32,
}

#[derive(Clone, Debug)]
struct Slot<T> {
    /// Odd while in use, and never 0, so that nil matches no slot.
    generation: u32,
    next_free: u32,
    value: T,
}

/// Ends the list of free slots.
const NO_SLOT: u32 = u32::MAX;

impl<T> Heap<T> {
    /// Pascal's `new`: makes a variable that holds the default value.
    #[inline]
    #[track_caller]
    pub fn alloc(&mut self) -> Ptr<T>
    where
        T: Default,
    {
        self.insert(T::default())
    }

    /// Makes a variable that holds `value`.
    #[inline]
    #[track_caller]
    pub fn insert(&mut self, value: T) -> Ptr<T> {
        let (index, generation) = if let Some(slot) = self.slots.get_mut(self.free as usize) {
            slot.generation += 1;
            slot.value = value;
            (
                mem::replace(&mut self.free, slot.next_free),
                slot.generation,
            )
        } else {
            let index = self.slots.len();
            if index == NO_SLOT as usize || self.slots.try_reserve(1).is_err() {
                out_of_memory(index);
            }
            self.slots.push(Slot {
                generation: 1,
                next_free: NO_SLOT,
                value,
            });
            (index as u32, 1)
        };
        Ptr::from_bits(u64::from(generation) << 32 | u64::from(index))
    }

    /// Ends the variable that `pointer` points to, and closes any files in it.
    #[inline]
    #[track_caller]
    pub fn dispose(&mut self, pointer: Ptr<T>)
    where
        T: Default,
    {
        // Checked in every build, since a second `dispose` would tie the free list in a loop.
        match self.slots.get_mut(pointer.slot()) {
            Some(slot) if slot.generation == pointer.generation() && slot.generation % 2 == 1 => {
                slot.generation = slot.generation.checked_add(1).unwrap_or(2);
                slot.next_free = mem::replace(&mut self.free, pointer.slot() as u32);
                if mem::needs_drop::<T>() {
                    slot.value = T::default();
                }
            }
            _ => bad_pointer(pointer.bits),
        }
    }
}

#[cfg(feature = "turbo")]
impl<T> Heap<T> {
    /// The pointer to the variable in a slot, if one lives there.
    pub(crate) fn pointer_to(&self, slot: usize) -> Option<Ptr<T>> {
        let generation = self.slots.get(slot)?.generation;
        (generation % 2 == 1).then(|| Ptr::from_bits(u64::from(generation) << 32 | slot as u64))
    }
}

impl<T> Index<Ptr<T>> for Heap<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, pointer: Ptr<T>) -> &T {
        match self.slots.get(pointer.slot()) {
            Some(slot) if !CHECKED || slot.generation == pointer.generation() => &slot.value,
            _ => bad_pointer(pointer.bits),
        }
    }
}

impl<T> IndexMut<Ptr<T>> for Heap<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, pointer: Ptr<T>) -> &mut T {
        match self.slots.get_mut(pointer.slot()) {
            Some(slot) if !CHECKED || slot.generation == pointer.generation() => &mut slot.value,
            _ => bad_pointer(pointer.bits),
        }
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn bad_pointer(bits: u64) -> ! {
    #[cfg(feature = "turbo")]
    crate::turbo::note_invalid_pointer();
    match bits {
        0 => fail(format_args!("the pointer is nil")),
        _ => fail(format_args!("the pointer's variable has been disposed of")),
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn out_of_memory(count: usize) -> ! {
    fail(format_args!(
        "out of memory in new, with {count} variables of this type in use"
    ))
}

// Deriving these would demand the same traits of `T`.

impl<T> Default for Heap<T> {
    fn default() -> Self {
        Self {
            slots: Vec::new(),
            free: NO_SLOT,
        }
    }
}

impl<T> Default for Ptr<T> {
    #[inline]
    fn default() -> Self {
        Self::NIL
    }
}

impl<T> Clone for Ptr<T> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Ptr<T> {}

impl<T> PartialEq for Ptr<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.bits == other.bits
    }
}

impl<T> Eq for Ptr<T> {}

impl<T> Hash for Ptr<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.bits.hash(state);
    }
}

impl<T> fmt::Debug for Ptr<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_nil() {
            f.write_str("nil")
        } else {
            write!(f, "Ptr({})", self.address())
        }
    }
}
