//! Shadow memory: which bytes of a program's variables have never been set.
//!
//! It serves programs that may see a variable as bytes, where a [`Var`](super::Var) would change
//! the layout. Each watched byte has a shadow address. A variable with an address of its own uses
//! that, which is positive. Local variables and the targets of handles get negative ones from here.

use std::cell::{Cell, RefCell};

use super::var::undefined;
use crate::error::fail;
use crate::heap::Ptr;

/// The shadow address of what is not watched. It stays so when an offset is added.
const UNWATCHED: i32 = -0x7000_0000;
const FIRST_FRAME: i32 = -0x6000_0000;
const FIRST_TARGET: i32 = -0x4000_0000;
const PAGE: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unwatched,
    Set,
    Unset,
}

struct Shadow {
    /// Empty where nothing is watched.
    pages: Vec<Vec<State>>,
    next_frame: i32,
    next_target: i32,
    /// The shadow address of each slot of each heap.
    targets: Vec<Vec<i32>>,
}

thread_local! {
    static SHADOW: RefCell<Shadow> = const {
        RefCell::new(Shadow {
            pages: Vec::new(),
            next_frame: FIRST_FRAME,
            next_target: FIRST_TARGET,
            targets: Vec::new(),
        })
    };
    /// The function that has just returned without a result.
    static RESULTLESS: Cell<Option<&'static str>> = const { Cell::new(None) };
}

/// The page of each of some bytes, and its position there.
fn positions(at: i32, size: i32) -> impl Iterator<Item = (usize, usize)> {
    let addresses = (0..size).map(move |offset| at.wrapping_add(offset) as u32 as usize);
    addresses.map(|address| (address / PAGE, address % PAGE))
}

/// Takes the next `size` shadow addresses, if there are that many below `end`.
fn reserve(next: &mut i32, size: i32, end: i32) -> i32 {
    match size <= end - *next {
        true => std::mem::replace(next, *next + size),
        false => UNWATCHED,
    }
}

impl Shadow {
    fn is_unset(&self, (page, position): (usize, usize)) -> bool {
        self.pages.get(page).and_then(|page| page.get(position)) == Some(&State::Unset)
    }

    /// A byte that is not watched stays so, since some changes of it go unseen.
    fn change(&mut self, (page, position): (usize, usize), new: State) {
        let state = self.pages.get_mut(page).and_then(|it| it.get_mut(position));
        if let Some(state) = state.filter(|state| **state != State::Unwatched) {
            *state = new;
        }
    }
}

/// A value counts as set once any of its bytes is: the others may be masked out.
fn is_undefined(at: i32, size: i32) -> bool {
    SHADOW.with_borrow(|shadow| size > 0 && positions(at, size).all(|it| shadow.is_unset(it)))
}

/// The shadow address of a routine's local variables, none of which is set.
pub fn enter(size: i32) -> i32 {
    let frame = SHADOW.with_borrow_mut(|it| reserve(&mut it.next_frame, size, FIRST_TARGET));
    undefine(frame, size);
    frame
}

/// Gives back what [`enter`] took.
pub fn leave(frame: i32) {
    if frame != UNWATCHED {
        SHADOW.with_borrow_mut(|shadow| shadow.next_frame = frame);
    }
}

/// The shadow address of a handle's target. Each heap has a number, and variables of one size.
pub fn target<T>(pointer: Ptr<T>, heap: i32, size: i32) -> i32 {
    match pointer.is_nil() {
        true => UNWATCHED,
        false => slot_address(heap as usize, pointer.to_bits() as u32 as usize, size),
    }
}

fn slot_address(heap: usize, slot: usize, size: i32) -> i32 {
    SHADOW.with_borrow_mut(|shadow| {
        if shadow.targets.len() <= heap {
            shadow.targets.resize(heap + 1, Vec::new());
        }
        let slots = &mut shadow.targets[heap];
        // Slots are used in order, so one that is far ahead comes from a damaged pointer.
        if slot > slots.len() + PAGE {
            return UNWATCHED;
        }
        while slots.len() <= slot {
            slots.push(reserve(&mut shadow.next_target, size, 0));
        }
        slots[slot]
    })
}

/// Starts to watch a new variable.
pub fn undefine(at: i32, size: i32) {
    if at < FIRST_FRAME {
        return;
    }
    SHADOW.with_borrow_mut(|shadow| {
        shadow.pages.resize(PAGE, Vec::new());
        for (page, position) in positions(at, size) {
            let page = &mut shadow.pages[page];
            if page.is_empty() {
                page.resize(PAGE, State::Unwatched);
            }
            page[position] = State::Unset;
        }
    });
}

/// Notes that some bytes have been set.
pub fn define(at: i32, size: i32) {
    if at >= FIRST_FRAME {
        SHADOW.with_borrow_mut(|it| positions(at, size).for_each(|at| it.change(at, State::Set)));
    }
}

/// Notes that some bytes have been copied, set or not. The two stretches may overlap.
pub fn copy(from: i32, to: i32, size: i32) {
    if to < FIRST_FRAME {
        return;
    }
    SHADOW.with_borrow_mut(|shadow| {
        let unset = Vec::from_iter(positions(from, size).map(|it| shadow.is_unset(it)));
        for (position, is_unset) in positions(to, size).zip(unset) {
            shadow.change(position, if is_unset { State::Unset } else { State::Set });
        }
    });
}

/// The value of a variable. If that was never set, it is a run-time error that names it.
#[inline]
#[track_caller]
pub fn used<T>(value: T, at: i32, size: i32, name: &str) -> T {
    if at >= FIRST_FRAME && is_undefined(at, size) {
        undefined(name);
    }
    value
}

/// Ends a function. Its caller goes on with [`use_result`] or [`ignore_result`].
pub fn give_result(at: i32, size: i32, function: &'static str) {
    RESULTLESS.set(is_undefined(at, size).then_some(function));
}

/// The result of the function that has just returned, which must have set it.
#[inline]
#[track_caller]
pub fn use_result<T>(value: T) -> T {
    if let Some(function) = RESULTLESS.take() {
        fail(format_args!(
            "the result of `{function}` is used while it is undefined"
        ));
    }
    value
}

/// A function that is called as a procedure need not set its result.
pub fn ignore_result() {
    RESULTLESS.set(None);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_defined_by_any_of_its_bytes() {
        let frame = enter(4);
        define(frame + 1, 1);
        assert!(!is_undefined(frame, 2) && is_undefined(frame + 2, 2));
    }

    #[test]
    fn a_frame_forgets_the_one_before_it() {
        let first = enter(2);
        define(first, 2);
        leave(first);
        assert_eq!(enter(2), first);
        assert!(is_undefined(first, 2));
    }

    #[test]
    fn a_copy_may_overlap_and_cross_pages() {
        let at = PAGE as i32 - 2;
        undefine(at, 4);
        define(at, 1);
        copy(at, at + 1, 3);
        let undefined = [0, 1, 2, 3].map(|offset| is_undefined(at + offset, 1));
        assert_eq!(undefined, [false, false, true, true]);
    }

    #[test]
    fn what_is_not_watched_stays_defined() {
        let frame = enter(2);
        for at in [UNWATCHED + 8, 64] {
            copy(frame, at, 2);
            assert!(!is_undefined(at, 2));
        }
        assert_eq!(enter(i32::MAX), UNWATCHED);
    }
}
