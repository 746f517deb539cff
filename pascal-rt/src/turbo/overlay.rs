//! The unit `Overlay`. All code is in memory already, so its routines succeed and load nothing.
//!
//! ```
//! use pascal_rt::turbo::overlay::*;
//!
//! ovr_init("GAME.OVR");
//! ovr_set_buf(ovr_get_buf() + 4096);
//! assert_eq!((ovr_result(), ovr_get_buf()), (0, 4096));
//! ```

use std::cell::Cell;

use super::Chars;

macro_rules! variables {
    ($($(#[$doc:meta])* $KEY:ident $get:ident $set:ident: $type:ty;)*) => {
        thread_local! {
            $(static $KEY: Cell<$type> = const { Cell::new(0) };)*
            static BUFFER: Cell<i32> = const { Cell::new(0) };
            static RETRY: Cell<i32> = const { Cell::new(0) };
        }

        pub(super) fn forget() {
            $($KEY.set(0);)*
            BUFFER.set(0);
            RETRY.set(0);
        }

        $(
            $(#[$doc])*
            pub fn $get() -> $type {
                $KEY.get()
            }

            #[doc = concat!("Assigns to [`", stringify!($get), "`].")]
            pub fn $set(value: $type) {
                $KEY.set(value);
            }
        )*
    };
}

variables! {
    /// `OvrResult`.
    RESULT ovr_result set_ovr_result: i16;
    /// `OvrFileMode`.
    FILE_MODE ovr_file_mode set_ovr_file_mode: u8;
    /// `OvrTrapCount`.
    TRAP_COUNT ovr_trap_count set_ovr_trap_count: u16;
    /// `OvrLoadCount`.
    LOAD_COUNT ovr_load_count set_ovr_load_count: u16;
    /// `OvrEmsPages`.
    EMS_PAGES ovr_ems_pages set_ovr_ems_pages: u16;
}

/// `OvrInit`. The file need not exist.
pub fn ovr_init(_file: impl Chars) {
    RESULT.set(0);
}

/// `OvrInitEMS`.
pub fn ovr_init_ems() {
    RESULT.set(0);
}

/// `OvrClearBuf`.
pub fn ovr_clear_buf() {
    RESULT.set(0);
}

/// `OvrSetBuf`.
pub fn ovr_set_buf(size: i32) {
    BUFFER.set(size);
    RESULT.set(0);
}

/// `OvrGetBuf`: the size that was last set, or 0.
pub fn ovr_get_buf() -> i32 {
    BUFFER.get()
}

/// `OvrSetRetry`.
pub fn ovr_set_retry(size: i32) {
    RETRY.set(size);
}

/// `OvrGetRetry`: the size that was last set, or 0.
pub fn ovr_get_retry() -> i32 {
    RETRY.get()
}
