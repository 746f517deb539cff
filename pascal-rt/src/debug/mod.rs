//! The bookkeeping of `--checks full` and of the post-mortem dump. No one keeps Rust that uses it.

mod dump;
mod held;
mod shadow;
mod var;
mod variants;

pub(crate) use dump::take as take_dump;
pub use dump::{Dump, Failure, watch};
pub use held::{
    Buffered, hold_file, hold_variable, mark, release, require_free_file, require_free_variable,
};
pub use shadow::{
    copy, define, enter, give_result, ignore_result, leave, target, undefine, use_result, used,
};
pub use var::{Var, clear_buffer, require_buffer, require_copied, spell};
pub use variants::{Selector, Selectors, Tagged, Untagged, Variants, Whole};
