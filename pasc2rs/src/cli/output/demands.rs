//! Makes a program refuse a Cargo profile under which it would misbehave.

const MAIN: &str = "\nfn main() -> ExitCode {\n";
const UNWINDING: &str = "    const { pascal_rt::profile::require_unwinding() };\n";
const WRAPPING: &str = "    pascal_rt::profile::require_wrapping(|a, b| a + b);\n";

/// What the Rust of a project takes for granted.
#[derive(Clone, Copy)]
pub struct Demands {
    pub unwinding: bool,
    pub wrapping: bool,
}

impl Demands {
    /// The root of a program, with checks of these at the start of `main`.
    pub fn added_to(self, rust: &str) -> String {
        let unwinding = if self.unwinding { UNWINDING } else { "" };
        let wrapping = if self.wrapping { WRAPPING } else { "" };
        // The last one, since a comment of the author's may hold any text.
        match rust.rsplit_once(MAIN) {
            Some((before, after)) => [before, MAIN, unwinding, wrapping, after].concat(),
            None => rust.to_owned(),
        }
    }
}
