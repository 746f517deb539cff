//! Translates the Pascal that does not go through a macro.

use pasc2rs::{Build, Dialect};

fn main() {
    Build::new()
        .file("legacy/stock.pas")
        .state_name("Stock")
        .compile();
    Build::new()
        .file("legacy/figures.pas")
        .strict_variants(true)
        .compile();
    Build::new()
        .dialect(Dialect::Turbo)
        .file("legacy/zoo.pas")
        .file("legacy/till.pas")
        .try_compile()
        .unwrap();
}
