#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

/// A B-tree whose full pages are split on the way down.
/// a page holds Half - 1 to Full keys
const HALF: i64 = 2;
const FULL: i64 = 3;

type PagePtr = Ptr<Page>;

#[derive(Clone, Copy, Default)]
struct Page {
    count: Subrange<u8, 0, FULL>,
    key: array![Int; 1..=FULL],
    leaf: bool,
    /// Only if `leaf` is `false`.
    child: array![PagePtr; 0..=FULL],
}

/// A variable that is passed as a `var` parameter, such as `parent` of `split`.
#[derive(Clone, Copy)]
enum PagePlace {
    Page(PagePtr),
}

#[derive(Default)]
struct BTree {
    output: Text,
    root: PagePtr,
    pages: Int,
    page_heap: Heap<Page>,
}

/// How many keys of P are at most X.
fn rank(p: &Page, x: Int) -> Int {
    for i in downto(p.count, 1) {
        if p.key[i] <= x {
            return i;
        }
    }
    int(0)
}

impl BTree {
    fn new() -> Self {
        Self {
            output: Text::stdout(),
            ..Default::default()
        }
    }

    fn new_page(&mut self, is_leaf: bool) -> PagePtr {
        let p = self.page_heap.insert(Page {
            leaf: is_leaf,
            count: narrow(0),
            ..Default::default()
        });
        self.pages += 1;
        p
    }

    /// Splits the full child I of Parent in two.
    fn split(&mut self, parent: PagePlace, i: Int) {
        let page = self[parent].child[i];
        let right = self.new_page(self.page_heap[page].leaf);
        for j in upto(1, HALF - 1) {
            self.page_heap[right].key[j] = self.page_heap[page].key[j + HALF];
        }
        if !self.page_heap[page].leaf {
            for j in upto(0, HALF - 1) {
                self.page_heap[right].child[j] = self.page_heap[page].child[j + HALF];
            }
        }
        self.page_heap[right].count = narrow(HALF - 1);
        self.page_heap[page].count = narrow(HALF - 1);

        // make room in the parent
        for j in downto(self[parent].count, i + 1) {
            self[parent].key[j + 1] = self[parent].key[j];
            self[parent].child[j + 1] = self[parent].child[j];
        }
        self[parent].key[i + 1] = self.page_heap[page].key[HALF];
        self[parent].child[i + 1] = right;
        self[parent].count += 1;
    }

    fn insert(&mut self, x: Int) {
        if self.page_heap[self.root].count == FULL {
            let p = self.new_page(false);
            self.page_heap[p].child[0] = self.root;
            self.root = p;
            self.split(PagePlace::Page(self.root), int(0));
        }
        let mut p = self.root;
        while !self.page_heap[p].leaf {
            if self.page_heap[self.page_heap[p].child[rank(&self.page_heap[p], x)]].count == FULL {
                self.split(PagePlace::Page(p), rank(&self.page_heap[p], x));
            }
            p = self.page_heap[p].child[rank(&self.page_heap[p], x)];
        }
        let i = rank(&self.page_heap[p], x);
        for j in downto(self.page_heap[p].count, i + 1) {
            self.page_heap[p].key[j + 1] = self.page_heap[p].key[j];
        }
        self.page_heap[p].key[i + 1] = x;
        self.page_heap[p].count += 1;
    }

    fn dump(&mut self, p: PagePtr, level: Int) {
        write!(self.output, "{}", field('[', 3 * level + 1));
        for i in upto(1, self.page_heap[p].count) {
            write!(self.output, "{:3}", self.page_heap[p].key[i]);
        }
        writeln!(self.output, " ]");
        if !self.page_heap[p].leaf {
            for i in upto(0, self.page_heap[p].count) {
                self.dump(self.page_heap[p].child[i], level + 1);
            }
        }
    }

    fn run(&mut self) {
        self.pages = int(0);
        self.root = self.new_page(true);
        for k in upto(1, 30) {
            self.insert(k * 17 % 31);
        }
        self.dump(self.root, int(0));
        writeln!(self.output, "{} pages", self.pages);
    }
}

impl std::ops::Index<PagePlace> for BTree {
    type Output = Page;

    fn index(&self, place: PagePlace) -> &Page {
        match place {
            PagePlace::Page(page) => &self.page_heap[page],
        }
    }
}

impl std::ops::IndexMut<PagePlace> for BTree {
    fn index_mut(&mut self, place: PagePlace) -> &mut Page {
        match place {
            PagePlace::Page(page) => &mut self.page_heap[page],
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| BTree::new().run())
}
