//! rustc recurses as deeply as the Rust nests, and its own stack holds only some hundred levels.

/// The variable that sets the size of rustc's stack.
pub const VARIABLE: &str = "RUST_MIN_STACK";
/// Holds the deepest program that is accepted. Only the part that is used takes memory.
pub const BYTES: &str = "268435456";
/// Well below what overflows the default stack.
const SAFE_DEPTH: usize = 200;

/// Where cargo reads its settings, from the folder in which it is started.
pub const CONFIG: &str = ".cargo/config.toml";

/// Whether this Rust needs the larger stack. Braces in text can only ask for too much.
pub fn is_deep(rust: &str) -> bool {
    let mut depth = 0_usize;
    rust.bytes().any(|byte| {
        depth = (depth + usize::from(byte == b'{')).saturating_sub(usize::from(byte == b'}'));
        depth > SAFE_DEPTH
    })
}

/// The line of `[env]` that gives it.
pub fn cargo_setting() -> String {
    format!("{VARIABLE} = \"{BYTES}\"")
}

pub fn cargo_config() -> String {
    let setting = cargo_setting();
    format!("# The code nests too deeply for rustc's usual stack.\n[env]\n{setting}\n")
}
