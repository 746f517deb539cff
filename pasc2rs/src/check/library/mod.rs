//! The predefined names. A dialect has those of `classic`, or else the standard `units`.

pub(crate) mod classic;
pub(crate) mod units;
