//! All that addresses lead to: a [`Memory`], and the regions of a program's own variables.

use super::Memory;
use super::blocks::SEGMENT;
use crate::turbo::error::{INVALID_POINTER, fail};
use crate::turbo::{BytesMut, Pointer};

/// The lowest address of any region. Those below are the [`Memory`]'s.
pub(super) const FIRST_REGION: i32 = 0x4000_0000;

/// Bytes whose offsets are addresses: a [`Memory`] alone, or the struct that
/// [`addresses!`](crate::turbo::addresses) was given.
pub trait AddressSpace: BytesMut {
    /// Where `GetMem` finds its blocks.
    fn blocks(&mut self) -> &mut Memory;

    /// Disposes of the variable at an address of some region, and says whether one started there.
    #[doc(hidden)]
    #[track_caller]
    fn free_in_region(&mut self, _pointer: Pointer) -> bool {
        false
    }
}

impl AddressSpace for Memory {
    fn blocks(&mut self) -> &mut Memory {
        self
    }
}

/// `Dispose` and `FreeMem`, on whichever heap the variable is.
#[inline]
#[track_caller]
pub fn free(space: &mut impl AddressSpace, pointer: impl Into<Pointer>) {
    let pointer = pointer.into();
    if !space.free_in_region(pointer) {
        space.blocks().free(pointer);
    }
}

/// Reports an address at which there are no bytes.
#[cold]
#[inline(never)]
#[track_caller]
pub(super) fn stray(address: i32) -> ! {
    misses(address, "variable that can be seen as bytes")
}

/// Reports an address at which there is nothing of the type that is wanted.
#[cold]
#[inline(never)]
#[track_caller]
pub fn no_part(address: i32) -> ! {
    misses(address, "variable of its type")
}

#[track_caller]
fn misses(address: i32, wanted: &str) -> ! {
    match (0..SEGMENT as i32).contains(&address) {
        true => fail(INVALID_POINTER, format_args!("the pointer is nil")),
        false => fail(
            INVALID_POINTER,
            format_args!("the pointer leads to no {wanted}"),
        ),
    }
}

/// Gives addresses to fields of a program's struct, which keep their types and their names.
///
/// It takes the struct, its field for the [`Memory`], and each region with its field. The struct
/// can then be indexed by an [`Addr`](crate::turbo::Addr), and is an [`AddressSpace`].
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// #[derive(Default)]
/// struct Player { lives: u8, score: i16 }
/// record!(Player { lives: u8, score: i16 });
///
/// #[derive(Default)]
/// struct Game { player: Player, rivals: Heap<Player>, memory: Memory }
///
/// const PLAYER: Region<Player> = Region::at(0x4000_0000);
/// const RIVALS: HeapRegion<Player> = HeapRegion::between(0x6000_0000, 0x7000_0000);
/// addresses!(Game, memory, [(PLAYER, player), (RIVALS, rivals)]);
///
/// let mut game = Game::default();
/// let score = PLAYER.address().plus(offset_of!(Player, score));
/// game[score.cast::<i16>()] = 0x0102;
/// assert_eq!((game.player.score, game.load::<u8>(score.number())), (0x0102, 2));
///
/// let rival = RIVALS.address(game.rivals.alloc());
/// game[rival].lives = 3;
/// free(&mut game, rival);
/// assert!(pascal_rt::catch(|| game[rival].lives).is_err());
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __turbo_addresses {
    ($state:ty, $memory:ident, [$(($region:path, $field:ident $(,)?)),* $(,)?] $(,)?) => {
        const _: () = {
            use ::core::any::Any as __Any;
            use ::core::primitive::{bool, i32, i64, u8, usize};
            use $crate::turbo::{self as __turbo, Bytes as __Bytes, BytesMut as __BytesMut};

            impl __Bytes for $state {
                fn size(&self) -> usize {
                    i32::MAX as usize
                }

                fn room(&self, _address: i64) -> usize {
                    $(if $region.contains(_address as i32) {
                        return $region.room(_address as i32);
                    })*
                    __Bytes::room(&self.$memory, _address)
                }

                // The region does the checking, once it is found.
                #[inline]
                fn span(
                    &self,
                    _address: impl __turbo::Integer,
                    _count: impl __turbo::Integer,
                ) -> (usize, usize) {
                    match __turbo::Ordinal::number(_count) {
                        _count @ ..0 => __Bytes::span(&self.$memory, _address, _count),
                        _count => (__turbo::Ordinal::number(_address) as usize, _count as usize),
                    }
                }

                #[inline]
                fn copy_out(&self, _address: usize, _bytes: &mut [u8]) {
                    let _address = _address as i32;
                    $(if $region.contains(_address) {
                        return $region.copy_out(&self.$field, _address, _bytes);
                    })*
                    let (_at, _) = __Bytes::span(&self.$memory, _address, _bytes.len() as i64);
                    __Bytes::copy_out(&self.$memory, _at, _bytes);
                }
            }

            impl __BytesMut for $state {
                #[inline]
                fn copy_in(&mut self, _address: usize, _bytes: &[u8]) {
                    let _address = _address as i32;
                    $(if $region.contains(_address) {
                        return $region.copy_in(&mut self.$field, _address, _bytes);
                    })*
                    let (_at, _) = __Bytes::span(&self.$memory, _address, _bytes.len() as i64);
                    __BytesMut::copy_in(&mut self.$memory, _at, _bytes);
                }
            }

            impl __turbo::AddressSpace for $state {
                fn blocks(&mut self) -> &mut __turbo::Memory {
                    &mut self.$memory
                }

                #[inline]
                fn free_in_region(&mut self, _pointer: __turbo::Pointer) -> bool {
                    $(if $region.contains(_pointer.number()) {
                        return $region.free(&mut self.$field, _pointer);
                    })*
                    false
                }
            }

            impl<__Part: __Any> ::core::ops::Index<__turbo::Addr<__Part>> for $state {
                type Output = __Part;

                #[inline]
                #[track_caller]
                fn index(&self, _address: __turbo::Addr<__Part>) -> &__Part {
                    $(if $region.contains(_address.number()) {
                        return __turbo::__private::found($region.part(&self.$field, _address), _address);
                    })*
                    __turbo::__private::no_part(_address.number())
                }
            }

            impl<__Part: __Any> ::core::ops::IndexMut<__turbo::Addr<__Part>> for $state {
                #[inline]
                #[track_caller]
                fn index_mut(&mut self, _address: __turbo::Addr<__Part>) -> &mut __Part {
                    $(if $region.contains(_address.number()) {
                        let _part = $region.part_mut(&mut self.$field, _address);
                        return __turbo::__private::found(_part, _address);
                    })*
                    __turbo::__private::no_part(_address.number())
                }
            }
        };
    };
}

/// The part that a region has at an address, which must be there.
#[inline]
#[track_caller]
pub fn found<R, T>(part: Option<R>, address: super::Addr<T>) -> R {
    match part {
        Some(part) => part,
        None => no_part(address.number()),
    }
}
