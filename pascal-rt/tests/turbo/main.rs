//! Tests of the module `turbo`, in one executable so that it is linked once.

mod addresses;
mod files;
mod layouts;
mod numbers;
mod strings;
#[path = "../api/support.rs"]
#[expect(dead_code, reason = "the other dialects' tests use the rest")]
mod support;
mod text;
mod units;

/// What a program writes, given its input.
fn written(input: &str, statements: impl FnOnce()) -> String {
    pascal_rt::capture(input, || pascal_rt::turbo::program(statements)).unwrap()
}
