//! Sets: bits for a declared base type, and lists of ranges for expressions that have none.

mod bits;
mod iter;
mod ranges;
mod standard;

pub use bits::BitSet;
pub use ranges::Ranges;
pub use standard::Set;

/// A [`Set`] or [`Ranges`]: what the one can be made from.
pub trait Members {
    /// The bounds of the base type.
    #[doc(hidden)]
    const BASE: (i64, i64);

    /// The members as ascending ranges, with gaps between them.
    #[doc(hidden)]
    fn runs(&self) -> impl Iterator<Item = (i64, i64)>;

    /// A bit for each of the 64 numbers from `first` on, set for the members.
    #[doc(hidden)]
    fn word_from(&self, first: i64) -> u64;
}

/// A bit for each of the 64 numbers from `first` on, set for those in `lo..=hi`.
#[inline]
const fn range_word(first: i64, lo: i64, hi: i64) -> u64 {
    let from_lo = match lo.saturating_sub(first) {
        ..=0 => u64::MAX,
        64.. => 0,
        bit => u64::MAX << bit,
    };
    let up_to_hi = match hi.saturating_sub(first) {
        ..0 => 0,
        63.. => u64::MAX,
        bit => u64::MAX >> (63 - bit),
    };
    from_lo & up_to_hi
}

/// Shows runs as Pascal's set constructor does.
fn debug(set: &impl Members, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
    let mut list = f.debug_list();
    for (lo, hi) in set.runs() {
        if lo == hi {
            list.entry(&lo);
        } else {
            list.entry(&format_args!("{lo}..{hi}"));
        }
    }
    list.finish()
}
