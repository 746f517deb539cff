//! Checks Pascal programs and translates them to safe, readable Rust.
//!
//! ```
//! use pasc2rs::{Options, Source};
//!
//! let source = Source::new("hello.pas", "program hello(output); begin writeln('Hello') end.");
//! let translation = pasc2rs::translate(&source, &Options::default())?;
//! assert!(translation.rust.contains(r#"writeln!(output, "Hello");"#));
//! # Ok::<(), pasc2rs::Diagnostics>(())
//! ```
//!
//! The Rust is one file of edition 2024, which depends on the crate `pascal-rt`.

#![deny(missing_docs)]

mod analysis;
mod arena;
mod build_script;
mod check;
mod diagnostic;
mod dialect;
mod guess;
mod identifier;
mod library;
mod lower;
mod model;
mod options;
mod print;
mod rust;
mod source;
#[cfg(test)]
mod specimen;
mod split;
mod syntax;
mod tidy;
mod transform;
mod translation;

pub use build_script::{Build, BuildError};
pub use diagnostic::{Diagnostic, Diagnostics};
pub use dialect::{Dialect, UnknownDialect};
pub use options::{Checks, Options, Shape};
pub use source::{Encoding, Position, Reading, Source};
pub use translation::{Module, SourceMap, Translation};

/// Every stage recurses as deeply as the program nests. This holds the deepest that the parser
/// accepts, in a debug build too; only the part that is used takes memory.
const STACK_BYTES: usize = 512 << 20;

/// Finds the errors in a program.
pub fn check(source: &Source, options: &Options) -> Diagnostics {
    let options = &Options {
        only_checks: true,
        ..options.clone()
    };
    stacker::grow(STACK_BYTES, || guess::checked(source, options).diagnostics)
}

/// Translates a program, or gives its errors.
pub fn translate(source: &Source, options: &Options) -> Result<Translation, Diagnostics> {
    stacker::grow(STACK_BYTES, || {
        let guess::Checked {
            program,
            mut diagnostics,
        } = guess::checked(source, options);
        let Some(mut program) = program else {
            return Err(diagnostics);
        };
        let source = &diagnostics.source().clone();
        let mut fallbacks = Diagnostics::new(source);
        let plan = transform::prepare(&mut program, options, &mut fallbacks);
        transform::ask_to_initialize(&program, &plan, &mut diagnostics);
        let mut file = lower::lower(&program, &plan, source, options);
        tidy::tidy(&mut file, options.bottom_rungs);
        for kept in &file.tagged {
            let message = "this record is a struct of all its fields: it is exported, and a use of it does not suit an enum";
            fallbacks.note(kept.span, message);
        }
        let traced = options.traced && options.shape == Shape::Program;
        if options.modules && !traced && !options.is_embedded() {
            split::split(&mut file);
        }
        let (rust, lines) = print::print(&file, traced.then_some(source));
        Ok(Translation {
            rust,
            modules: print::modules(&file),
            map: SourceMap::new(lines, &program, source),
            external: print::external(&file),
            features: features(&program),
            diagnostics,
            fallbacks,
        })
    })
}

fn features(program: &model::Program) -> Vec<&'static str> {
    let screen = program.has_screen.then_some("crt");
    program
        .conventions
        .prelude
        .feature
        .into_iter()
        .chain(screen)
        .collect()
}
