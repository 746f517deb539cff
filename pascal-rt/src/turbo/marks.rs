//! `Mark` and `Release`.

use std::cell::Cell;
use std::ops::{Index, IndexMut};

use super::error::{INVALID_POINTER, fail};
use super::pointer::Pointer;
use crate::Ptr;

thread_local! {
    /// How many times `Mark` has been called.
    static MARKS: Cell<u32> = const { Cell::new(0) };
}

/// The type that a pointer from [`mark`] is made for.
struct Mark;

/// `Mark`: the present moment, for [`MarkedHeap::release`].
pub fn mark() -> Pointer {
    MARKS.set(MARKS.get() + 1);
    Ptr::<Mark>::from_bits(MARKS.get().into()).into()
}

/// How many marks have been made.
pub(super) fn moment() -> u32 {
    MARKS.get()
}

/// How many had been made with this one. A pointer that is no mark is error 204.
#[track_caller]
pub(super) fn moment_of(mark: Pointer) -> u32 {
    match u32::try_from(mark.typed::<Mark>().to_bits()) {
        Ok(moment @ 1..) => moment,
        _ => fail(
            INVALID_POINTER,
            format_args!("the pointer was not set by Mark"),
        ),
    }
}

/// A [`Heap`](crate::Heap) for a program that calls `Release`: it notes when each variable is made.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let mut words = MarkedHeap::<u16>::default();
/// let old = words.insert(1);
/// let top = mark();
/// let new = words.insert(2);
/// words.release(top);
/// assert_eq!(words[old], 1);
/// assert!(pascal_rt::catch(|| words[new]).is_err());
/// ```
#[derive(Clone, Debug, Default)]
pub struct MarkedHeap<T> {
    pub(super) heap: crate::Heap<T>,
    /// The live variables that were made after a mark, with the count of marks then; oldest first.
    made: Vec<(u32, Ptr<T>)>,
}

impl<T: Default> MarkedHeap<T> {
    /// `New`.
    #[track_caller]
    pub fn alloc(&mut self) -> Ptr<T> {
        self.insert(T::default())
    }

    /// Makes a variable that holds `value`.
    #[track_caller]
    pub fn insert(&mut self, value: T) -> Ptr<T> {
        let pointer = self.heap.insert(value);
        if MARKS.get() > 0 {
            self.made.push((MARKS.get(), pointer));
        }
        pointer
    }

    /// `Dispose`.
    #[track_caller]
    pub fn dispose(&mut self, pointer: Ptr<T>) {
        self.heap.dispose(pointer);
        if let Some(index) = self.made.iter().rposition(|made| made.1 == pointer) {
            self.made.remove(index);
        }
    }

    /// This heap's part of `Release`: disposes of what was made since `mark`. A pointer that is not
    /// from [`mark`] is error 204.
    #[track_caller]
    pub fn release(&mut self, mark: Pointer) {
        let moment = moment_of(mark);
        while let Some((_, pointer)) = self.made.pop_if(|made| made.0 >= moment) {
            self.heap.dispose(pointer);
        }
    }
}

impl<T> Index<Ptr<T>> for MarkedHeap<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, pointer: Ptr<T>) -> &T {
        &self.heap[pointer]
    }
}

impl<T> IndexMut<Ptr<T>> for MarkedHeap<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, pointer: Ptr<T>) -> &mut T {
        &mut self.heap[pointer]
    }
}
