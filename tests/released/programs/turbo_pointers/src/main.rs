//! The heap, untyped pointers, and the addresses of variables.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

type NodePtr = Pointer;

#[derive(Clone, Copy, Default)]
struct _Node {
    _value: i16,
    _next: NodePtr,
}
record!(_Node {
    _value: i16,
    _next: NodePtr,
});

type Row = array![i32; 1..=1000];
type Stretchy = big_array![u16; 0..=32763];
type PString = Ptr<Str>;
type PInteger = Ptr<i16>;

/// A variable that is passed as a `var` parameter, such as `n` of `add_twice`.
#[derive(Clone, Copy)]
enum IntPlace {
    Integer(Ptr<i16>),
}

/// A variable that is passed as a `var` parameter, such as `list` of `append`.
#[derive(Clone, Copy)]
enum LinkPlace {
    MemoryBytes(i32),
    Head,
    P,
}

#[derive(Default)]
struct Pointers {
    head: NodePtr,
    p: NodePtr,
    integers: MarkedHeap<i16>,
    target: PInteger,
    memory: Memory,
    strings: MarkedHeap<Str>,
    rows: MarkedHeap<Row>,
    stretchies: MarkedHeap<Stretchy>,
}

impl Pointers {
    fn append(&mut self, list: LinkPlace, n: i16) {
        if self.load_link(list).is_nil() {
            let value = self.memory.allocate(6);
            self.store_link(list, value);
            self.memory.store::<i16>(self.load_link(list).number(), n);
            self.memory
                .store::<NodePtr>(self.load_link(list).number() + 2, Pointer::NIL);
        } else {
            self.append(LinkPlace::MemoryBytes(self.load_link(list).number() + 2), n);
        }
    }

    fn show(&self, mut list: Pointer) {
        while !list.is_nil() {
            write!(output(), "{} ", self.memory.load::<i16>(list.number()));
            list = self.memory.load::<NodePtr>(list.number() + 2);
        }
        writeln!(output());
    }

    fn stored(&mut self, s: &Str) -> PString {
        self.strings.insert(*s)
    }

    fn larger(&self, a: PInteger, b: PInteger) -> PInteger {
        if self.integers[a] > self.integers[b] {
            a
        } else {
            b
        }
    }

    fn add_twice(&mut self, n: IntPlace) {
        self[n] += 1;
        self.integers[self.target] += self[n];
        self[n] += 1;
    }

    fn triangle(&mut self, n: i16, outer: PInteger) -> i16 {
        let sum = self.integers.insert(n);
        if n > 0 {
            self.triangle(n - 1, sum);
        }
        if !outer.is_nil() {
            self.integers[outer] += self.integers[sum];
        }
        let result = self.integers[sum];
        self.integers.dispose(sum);
        result
    }

    fn discard(&mut self, p: LinkPlace) {
        if !self.load_link(p).is_nil() {
            self.discard(LinkPlace::MemoryBytes(self.load_link(p).number() + 2));
            self.memory.free(self.load_link(p));
            self.store_link(p, Pointer::NIL);
        }
    }

    fn release(&mut self, mark: Pointer) {
        self.integers.release(mark);
        self.memory.release(mark);
        self.strings.release(mark);
        self.rows.release(mark);
        self.stretchies.release(mark);
    }

    fn run(&mut self) {
        let total = self.integers.alloc();
        let spare = self.integers.alloc();
        let first = self.memory.reserve(6);
        self.head = Pointer::NIL;
        let mut i: i16 = 0;
        for next_i in 1..=4_i16 {
            i = next_i;
            self.append(LinkPlace::Head, i * i);
        }
        let any = self.memory.load::<NodePtr>(self.head.number() + 2);
        self.p = any;
        self.memory.store::<i16>(self.p.number(), -4);
        self.show(self.head);
        writeln!(
            output(),
            "{} {} {}",
            boolean(any == self.p),
            boolean(any == self.head),
            boolean(!any.is_nil()),
        );
        self.memory.store::<i16>(first.number(), 99);
        self.memory.store::<NodePtr>(first.number() + 2, self.p);
        self.show(first);
        self.show(first);
        self.discard(LinkPlace::Head);
        writeln!(output(), "{}", boolean(!self.head.is_nil()));

        let cells = self.rows.alloc();
        fill_char(&mut self.rows[cells], 0, 10 * 4, 0);
        self.rows[cells][2] = 1;
        for next_i in 3..=10_i16 {
            i = next_i;
            self.rows[cells][i] = self.rows[cells][i - 1] + self.rows[cells][i - 2];
        }
        writeln!(output(), "{}", self.rows[cells][10]);
        let buffer = self.memory.allocate(8);
        move_bytes(&self.rows[cells], 32, &mut self.memory, buffer.number(), 8);
        self.rows.dispose(cells);
        let mut l: i32 = 0;
        move_bytes(&self.memory, buffer.number(), &mut l, 0, 4);
        self.memory.free(buffer);
        writeln!(output(), "{l}");
        let squares = self.stretchies.alloc();
        for next_i in 0..=19_i16 {
            i = next_i;
            self.stretchies[squares][i] = (i * i) as u16;
        }
        writeln!(output(), "{} 2", self.stretchies[squares][i]);
        self.stretchies.dispose(squares);
        let mut names: array![PString; 1..=2] = Array::default();
        names[1] = self.stored(&Str::of("first"));
        names[2] = self.stored(&(self.strings[names[1]] + " and second"));
        let value = self.strings[names[2]];
        let stored = self.stored(&Str::of("abc"));
        writeln!(output(), "{value} {}", self.strings[stored][2]);
        for i in 1..=2_i16 {
            self.strings.dispose(names[i]);
        }

        self.integers[total] = 3;
        self.integers[spare] = 8;
        self.target = self.larger(total, spare);
        self.integers[self.target] = 0;
        writeln!(
            output(),
            "{} {} {}",
            self.integers[total],
            self.integers[spare],
            boolean(self.target == spare),
        );
        self.target = total;
        self.add_twice(IntPlace::Integer(total));
        let value = self.integers[total];
        writeln!(output(), "{value} {}", self.triangle(4, Ptr::NIL));

        self.append(LinkPlace::Head, 1);
        let top = mark();
        self.p = Pointer::NIL;
        for i in 1..=3_i16 {
            self.append(LinkPlace::P, i);
        }
        self.show(self.p);
        self.release(top);
        self.append(LinkPlace::Head, 2);
        self.show(self.head);
        write!(output(), "{} ", boolean(mem_avail() > 4000));
        writeln!(output(), "{}", boolean(mem_avail() > 0));
    }
}

impl std::ops::Index<IntPlace> for Pointers {
    type Output = i16;

    fn index(&self, place: IntPlace) -> &i16 {
        match place {
            IntPlace::Integer(integer) => &self.integers[integer],
        }
    }
}

impl std::ops::IndexMut<IntPlace> for Pointers {
    fn index_mut(&mut self, place: IntPlace) -> &mut i16 {
        match place {
            IntPlace::Integer(integer) => &mut self.integers[integer],
        }
    }
}

impl Pointers {
    #[track_caller]
    fn load_link(&self, place: LinkPlace) -> NodePtr {
        match place {
            LinkPlace::MemoryBytes(index) => self.memory.load::<NodePtr>(index),
            LinkPlace::Head => self.head,
            LinkPlace::P => self.p,
        }
    }

    #[track_caller]
    fn store_link(&mut self, place: LinkPlace, value: NodePtr) {
        match place {
            LinkPlace::MemoryBytes(index) => self.memory.store::<NodePtr>(index, value),
            LinkPlace::Head => self.head = value,
            LinkPlace::P => self.p = value,
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(|| Pointers::default().run()))
}
