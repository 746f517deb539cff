//! The stretches of addresses at which a program's own variables are found.
//!
//! A region is only a constant. The variable stays a field of the program's struct, with its Rust
//! type, and [`addresses!`](crate::turbo::addresses) lends it to these methods. All three kinds have
//! the same ones, which take an address that the region `contains`.

use std::any::Any;
use std::marker::PhantomData;
use std::ops::IndexMut;

use super::Addr;
use super::blocks::SEGMENT;
use crate::turbo::error::{HEAP_OVERFLOW, fail};
use crate::turbo::layout::span;
use crate::turbo::pointer::FOREIGN;
use crate::turbo::{Layout, MarkedHeap, Pointer};
use crate::{Heap, Ptr};

/// The addresses of a declared variable, whose bytes are in the layout `L`.
pub struct Region<L> {
    start: i32,
    layout: PhantomData<L>,
}

impl<L: Layout> Region<L> {
    /// The region that starts at this address.
    pub const fn at(start: i32) -> Self {
        let layout = PhantomData;
        Self { start, layout }
    }

    /// `@` of the variable.
    #[inline]
    pub const fn address(&self) -> Addr<L::Value> {
        Addr::from_bits(FOREIGN | self.start as u64)
    }

    #[inline]
    fn offset(&self, address: i32) -> usize {
        address.wrapping_sub(self.start) as u32 as usize
    }
}

#[doc(hidden)]
impl<L: Layout> Region<L> {
    /// What is just past the variable counts too, so that going there is error 201.
    #[inline]
    pub fn contains(&self, address: i32) -> bool {
        self.offset(address) < (L::SIZE + 1).next_multiple_of(SEGMENT)
    }

    #[inline]
    pub fn room(&self, address: i32) -> usize {
        L::SIZE.saturating_sub(self.offset(address))
    }

    #[inline]
    #[track_caller]
    pub fn copy_out(&self, variable: &L::Value, address: i32, bytes: &mut [u8]) {
        L::encode(variable, checked::<L>(self.offset(address), bytes), bytes);
    }

    #[inline]
    #[track_caller]
    pub fn copy_in(&self, variable: &mut L::Value, address: i32, bytes: &[u8]) {
        L::decode(variable, checked::<L>(self.offset(address), bytes), bytes);
    }

    #[inline]
    pub fn part<'a, T: Any>(&self, variable: &'a L::Value, address: Addr<T>) -> Option<&'a T> {
        L::part(variable, self.offset(address.number()))
    }

    #[inline]
    pub fn part_mut<'a, T: Any>(
        &self,
        variable: &'a mut L::Value,
        address: Addr<T>,
    ) -> Option<&'a mut T> {
        L::part_mut(variable, self.offset(address.number()))
    }

    pub fn free(&self, _variable: &mut L::Value, _pointer: Pointer) -> bool {
        false
    }
}

/// The offset of some bytes, which must lie inside a variable.
#[inline]
#[track_caller]
fn checked<L: Layout>(offset: usize, bytes: &[u8]) -> usize {
    span(L::SIZE, offset as i64, bytes.len() as i64).0
}

/// The addresses of the variables on one heap. Each slot takes a power of two of them.
pub struct HeapRegion<L> {
    start: i32,
    end: i32,
    layout: PhantomData<L>,
}

/// A [`Heap`] or a [`MarkedHeap`].
pub trait AnyHeap<T>: IndexMut<Ptr<T>, Output = T> {
    fn pointer_to(&self, slot: usize) -> Option<Ptr<T>>;
    #[track_caller]
    fn dispose_of(&mut self, pointer: Ptr<T>);
}

impl<T: Default> AnyHeap<T> for Heap<T> {
    fn pointer_to(&self, slot: usize) -> Option<Ptr<T>> {
        self.pointer_to(slot)
    }

    #[inline]
    fn dispose_of(&mut self, pointer: Ptr<T>) {
        self.dispose(pointer);
    }
}

impl<T: Default> AnyHeap<T> for MarkedHeap<T> {
    fn pointer_to(&self, slot: usize) -> Option<Ptr<T>> {
        self.heap.pointer_to(slot)
    }

    fn dispose_of(&mut self, pointer: Ptr<T>) {
        self.dispose(pointer);
    }
}

impl<L: Layout> HeapRegion<L> {
    const STRIDE: usize = L::SIZE.next_power_of_two();

    /// The region from one address up to another.
    pub const fn between(start: i32, end: i32) -> Self {
        let layout = PhantomData;
        Self { start, end, layout }
    }

    /// The address of a pointer's variable. It is error 203 if the region has no more.
    #[inline]
    #[track_caller]
    pub fn address(&self, pointer: Ptr<L::Value>) -> Addr<L::Value> {
        if pointer.is_nil() {
            return Addr::NIL;
        }
        let (generation, slot) = (pointer.to_bits() >> 32, pointer.to_bits() as u32 as usize);
        if slot >= (self.end - self.start) as usize / Self::STRIDE {
            no_address(slot);
        }
        Addr::from_bits(generation << 32 | (self.start as usize + slot * Self::STRIDE) as u64)
    }

    /// The variable that an address lies in, and where in it.
    #[inline]
    fn locate<T>(&self, heap: &impl AnyHeap<L::Value>, address: Addr<T>) -> (Ptr<L::Value>, usize) {
        let distance = address.number().wrapping_sub(self.start) as u32 as usize;
        let (slot, generation) = (distance / Self::STRIDE, address.to_bits() >> 32 << 32);
        let known = Ptr::from_bits(generation | slot as u64);
        let pointer = match generation {
            FOREIGN => heap.pointer_to(slot).unwrap_or(known),
            _ => known,
        };
        (pointer, distance % Self::STRIDE)
    }
}

#[doc(hidden)]
impl<L: Layout> HeapRegion<L> {
    #[inline]
    pub fn contains(&self, address: i32) -> bool {
        (self.start..self.end).contains(&address)
    }

    #[inline]
    pub fn room(&self, address: i32) -> usize {
        L::SIZE.saturating_sub((address - self.start) as usize % Self::STRIDE)
    }

    #[inline]
    #[track_caller]
    pub fn copy_out(&self, heap: &impl AnyHeap<L::Value>, address: i32, bytes: &mut [u8]) {
        let (pointer, offset) = self.locate(heap, Pointer::at(address).cast::<()>());
        L::encode(&heap[pointer], checked::<L>(offset, bytes), bytes);
    }

    #[inline]
    #[track_caller]
    pub fn copy_in(&self, heap: &mut impl AnyHeap<L::Value>, address: i32, bytes: &[u8]) {
        let (pointer, offset) = self.locate(heap, Pointer::at(address).cast::<()>());
        L::decode(&mut heap[pointer], checked::<L>(offset, bytes), bytes);
    }

    #[inline]
    #[track_caller]
    pub fn part<'a, T: Any>(
        &self,
        heap: &'a impl AnyHeap<L::Value>,
        address: Addr<T>,
    ) -> Option<&'a T> {
        let (pointer, offset) = self.locate(heap, address);
        L::part(&heap[pointer], offset)
    }

    #[inline]
    #[track_caller]
    pub fn part_mut<'a, T: Any>(
        &self,
        heap: &'a mut impl AnyHeap<L::Value>,
        address: Addr<T>,
    ) -> Option<&'a mut T> {
        let (pointer, offset) = self.locate(heap, address);
        L::part_mut(&mut heap[pointer], offset)
    }

    /// Whether a variable starts there.
    #[inline]
    #[track_caller]
    pub fn free(&self, heap: &mut impl AnyHeap<L::Value>, pointer: Pointer) -> bool {
        let (pointer, offset) = self.locate(heap, pointer.cast::<()>());
        if offset == 0 {
            heap.dispose_of(pointer);
        }
        offset == 0
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn no_address(count: usize) -> ! {
    fail(
        HEAP_OVERFLOW,
        format_args!("there is no address left, with {count} variables of this type in use"),
    )
}

/// The addresses of a variable that this crate keeps, such as `RandSeed`.
pub struct SettingRegion<T> {
    region: Region<T>,
    get: fn() -> T,
    set: fn(T),
}

impl<T: Layout<Value = T>> SettingRegion<T> {
    /// The region that starts at this address, with the functions that read and assign its variable.
    pub const fn at(start: i32, get: fn() -> T, set: fn(T)) -> Self {
        let region = Region::at(start);
        Self { region, get, set }
    }

    /// `@` of the variable. Only its bytes are there.
    pub const fn address(&self) -> Addr<T> {
        self.region.address()
    }
}

/// These have no use for the field that they are lent.
#[doc(hidden)]
impl<T: Layout<Value = T>> SettingRegion<T> {
    pub fn contains(&self, address: i32) -> bool {
        self.region.contains(address)
    }

    pub fn room(&self, address: i32) -> usize {
        self.region.room(address)
    }

    #[track_caller]
    pub fn copy_out<F>(&self, _: &F, address: i32, bytes: &mut [u8]) {
        self.region.copy_out(&(self.get)(), address, bytes);
    }

    #[track_caller]
    pub fn copy_in<F>(&self, _: &mut F, address: i32, bytes: &[u8]) {
        let mut value = (self.get)();
        self.region.copy_in(&mut value, address, bytes);
        (self.set)(value);
    }

    pub fn part<'a, F, P>(&self, _: &'a F, _: Addr<P>) -> Option<&'a P> {
        None
    }

    pub fn part_mut<'a, F, P>(&self, _: &'a mut F, _: Addr<P>) -> Option<&'a mut P> {
        None
    }

    pub fn free<F>(&self, _: &mut F, _: Pointer) -> bool {
        false
    }
}
