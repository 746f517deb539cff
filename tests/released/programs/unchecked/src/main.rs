//! With the checks on, the assignment to `digit` would stop the program.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

type Link = Ptr<Cell>;

#[derive(Clone, Copy, Default)]
struct Cell {
    item: Int,
    _next: Link,
}

fn run() {
    let mut input = Text::stdin();
    let mut output = Text::stdout();
    let n = input.read_int();
    let digit: Subrange<u8, 0, 9> = narrow(n);
    writeln!(output, "{digit}");
    let mut cells: Heap<Cell> = Heap::default();
    let p = cells.alloc();
    cells[p].item = sqr(n);
    let s: set_of![0..=9] = Set::of([n % 10]);
    writeln!(output, "{}{:10}", cells[p].item, boolean(s.contains(2)));
    cells.dispose(p);
}

fn main() -> ExitCode {
    pascal_rt::main(run)
}
