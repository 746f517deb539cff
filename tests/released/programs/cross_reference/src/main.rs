#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

/// LISTS A TEXT WITH LINE NUMBERS, THEN EVERY WORD WITH THE LINES ON WHICH IT OCCURS.
const WORDLEN: i64 = 10;
/// A PRIME
const BUCKETS: i64 = 13;
const NOWORD: &str = "          ";

type Spelling = array![char; 1..=WORDLEN];
type Useptr = Ptr<Use>;
type Wordptr = Ptr<Wordrec>;

#[derive(Clone, Copy, Default)]
struct Use {
    line: Int,
    later: Useptr,
}

#[derive(Clone, Copy, Default)]
struct Wordrec {
    name: Spelling,
    first: Useptr,
    last: Useptr,
    /// SAME BUCKET, THEN SORTED ORDER
    chain: Wordptr,
}

/// A variable that is passed as a `var` parameter, such as `list` of `place`.
#[derive(Clone, Copy)]
enum WordptrPlace {
    Chain(Wordptr),
    Sorted,
}

#[derive(Default)]
struct Xref {
    input: Text,
    output: Text,
    table: array![Wordptr; 0..=12],
    sorted: Wordptr,
    lineno: Int,
    letters: set_of![char],
    wordrecs: Heap<Wordrec>,
    uses: Heap<Use>,
}

impl Xref {
    fn new() -> Self {
        Self {
            input: Text::stdin(),
            output: Text::stdout(),
            ..Default::default()
        }
    }

    fn scanword(&mut self) {
        let mut id = Spelling::from(NOWORD);
        let mut k = int(0);
        let mut h = int(0);
        loop {
            if k < WORDLEN {
                k += 1;
                id[k] = self.input.buffer();
                h = (h * 3 + ord(self.input.buffer())) % BUCKETS;
            }
            self.output.set_buffer(self.input.buffer());
            self.output.put();
            self.input.get();
            if !self
                .letters
                .with_range('0', '9')
                .contains(self.input.buffer())
            {
                break;
            }
        }

        let mut p = self.table[h];
        let mut found = false;
        while !p.is_nil() && !found {
            if self.wordrecs[p].name == id {
                found = true;
            } else {
                p = self.wordrecs[p].chain;
            }
        }

        let r = self.uses.insert(Use {
            line: self.lineno,
            later: Ptr::NIL,
        });
        if found {
            self.uses[self.wordrecs[p].last].later = r;
        } else {
            p = self.wordrecs.alloc();
            let wordrec = &mut self.wordrecs[p];
            wordrec.name = id;
            wordrec.first = r;
            wordrec.chain = self.table[h];
            self.table[h] = p;
        }
        self.wordrecs[p].last = r;
    }

    fn place(&mut self, item: Wordptr, list: WordptrPlace) {
        let current = self[list];
        if current.is_nil() {
            self.wordrecs[item].chain = Ptr::NIL;
            self[list] = item;
        } else if self.wordrecs[item].name < self.wordrecs[current].name {
            self.wordrecs[item].chain = current;
            self[list] = item;
        } else {
            self.place(item, WordptrPlace::Chain(current));
        }
    }

    fn run(&mut self) {
        self.letters = Set::range('A', 'Z');
        for b in upto(0, BUCKETS - 1) {
            self.table[b] = Ptr::NIL;
        }
        self.lineno = int(0);
        while !self.input.eof() {
            self.lineno += 1;
            write!(self.output, "{:4}  ", self.lineno);
            while !self.input.eoln() {
                if self.letters.contains(self.input.buffer()) {
                    self.scanword();
                } else {
                    self.output.write_char(self.input.buffer());
                    self.input.get();
                }
            }
            self.input.readln();
            writeln!(self.output);
        }

        self.sorted = Ptr::NIL;
        for b in downto(BUCKETS - 1, 0) {
            let mut w = self.table[b];
            while !w.is_nil() {
                let rest = self.wordrecs[w].chain;
                self.place(w, WordptrPlace::Sorted);
                w = rest;
            }
        }

        writeln!(self.output);
        while !self.sorted.is_nil() {
            let wordrec = &self.wordrecs[self.sorted];
            write!(self.output, "{:>12}", wordrec.name);
            let mut u = wordrec.first;
            loop {
                write!(self.output, "{:4}", self.uses[u].line);
                u = self.uses[u].later;
                if u.is_nil() {
                    break;
                }
            }
            writeln!(self.output);
            self.sorted = wordrec.chain;
        }
    }
}

impl std::ops::Index<WordptrPlace> for Xref {
    type Output = Wordptr;

    fn index(&self, place: WordptrPlace) -> &Wordptr {
        match place {
            WordptrPlace::Chain(wordrec) => &self.wordrecs[wordrec].chain,
            WordptrPlace::Sorted => &self.sorted,
        }
    }
}

impl std::ops::IndexMut<WordptrPlace> for Xref {
    fn index_mut(&mut self, place: WordptrPlace) -> &mut Wordptr {
        match place {
            WordptrPlace::Chain(wordrec) => &mut self.wordrecs[wordrec].chain,
            WordptrPlace::Sorted => &mut self.sorted,
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Xref::new().run())
}
