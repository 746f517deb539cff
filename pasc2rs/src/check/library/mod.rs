//! The predefined names. A dialect has those of `classic`, or else the standard `units`.

pub(crate) mod classic;
#[cfg(test)]
mod tests;
pub(crate) mod units;
