//! Text, typed and untyped files, and folders.
//!
//! A file variable is a `Copy` handle into the thread's table, which is how every file can be
//! flushed on any way out.

mod binary;
pub(super) mod console;
mod disk;
mod folders;
pub(super) mod names;
mod reading;
pub(super) mod status;
mod table;
mod text;

pub use binary::{File, UntypedFile, file_mode, set_file_mode};
pub use console::use_utf8;
pub use folders::{ch_dir, get_dir, mk_dir, quietly, rm_dir};
pub(super) use names::from_host;
pub use status::{in_out_res, io_result, set_in_out_res};
pub(super) use table::{Handle, flush_all, flush_at_exit, forget_all};
pub use text::{Text, con, input, kbd, lst, output};

/// A file variable of any kind.
pub trait AnyFile: Copy {
    #[doc(hidden)]
    fn handle(self) -> Handle;
}

/// Gives a struct with a `handle` what all kinds of file have.
macro_rules! any_file {
    ([$($generics:tt)*] $type:ty, $size:literal) => {
        impl<$($generics)*> $type {
            /// This file under `{$I-}`: a failure waits for [`io_result`](crate::turbo::io_result).
            #[inline]
            #[must_use]
            pub fn quiet(mut self) -> Self {
                self.handle.quiet = true;
                self
            }

            /// `Assign`. An empty name is the console.
            pub fn assign(&mut self, name: impl $crate::turbo::Chars) {
                self.handle.assign($crate::turbo::Str::of(name));
            }

            /// `Close`.
            #[track_caller]
            pub fn close(self) {
                self.handle.close();
            }

            /// `Erase`.
            #[track_caller]
            pub fn erase(self) {
                self.handle.erase();
            }

            /// `Rename`. As in DOS, a file that has the new name already makes it fail.
            #[track_caller]
            pub fn rename(self, name: impl $crate::turbo::Chars) {
                self.handle.rename($crate::turbo::Str::of(name));
            }
        }

        impl<$($generics)*> super::AnyFile for $type {
            fn handle(self) -> Handle {
                self.handle
            }
        }

        impl<$($generics)*> $crate::turbo::Layout for $type {
            type Value = Self;
            const SIZE: usize = $size;

            fn encode(file: &Self, offset: usize, bytes: &mut [u8]) {
                file.handle.encode(offset, bytes);
            }

            fn decode(file: &mut Self, offset: usize, bytes: &[u8]) {
                file.handle.decode(offset, bytes);
            }
        }
    };
}
use any_file;
