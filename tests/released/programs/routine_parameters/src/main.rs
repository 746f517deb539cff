//! Routines as parameters: each carries the activation in which it was named.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

type Vector = array![Int; 1..=5];

#[derive(Default)]
struct RunningFrame {
    sum: Int,
}

#[derive(Default)]
struct SubsetsFrame {
    n: Int,
}

/// A variable that is passed as a `var` parameter, such as `x` of `change`.
#[derive(Clone, Copy)]
enum IntPlace {
    VAt(VectorPlace, Int),
}

/// A variable that is passed as a `var` parameter, such as `v` of `apply`.
#[derive(Clone, Copy)]
enum VectorPlace {
    V,
}

#[derive(Default)]
struct Routines {
    output: Text,
    v: Vector,
    i: Int,
    made: Int,
    running_frames: Frames<RunningFrame>,
    subsets_frames: Frames<SubsetsFrame>,
}

fn plus(a: Int, b: Int) -> Int {
    let _result = int(0);
    a + b
}

fn larger(a: Int, b: Int) -> Int {
    let _result = int(0);
    if a > b { a } else { b }
}

fn nothing() {}

impl Routines {
    fn new() -> Self {
        Self {
            output: Text::stdout(),
            ..Default::default()
        }
    }

    fn apply(&mut self, v: VectorPlace, change: &dyn Fn(&mut Routines, IntPlace)) {
        let mut _i = int(0);
        for i in upto(1, 5) {
            _i = i;
            change(self, IntPlace::VAt(v, i));
        }
    }

    fn fold(&mut self, op: fn(&mut Routines, Int, Int) -> Int, mut start: Int) -> Int {
        let mut _i = int(0);
        let _result = int(0);
        for i in upto(1, 5) {
            _i = i;
            let value = self.v[i];
            start = op(self, start, value);
        }
        start
    }

    fn print(&mut self, x: IntPlace) {
        let value = self[x];
        write!(self.output, "{value:4}");
    }

    /// the visitor changes a local, and the array that apply holds
    fn running(&mut self) {
        let frame = self.running_frames.enter(RunningFrame::default());
        self.running_frames[frame].sum = int(0);
        self.apply(VectorPlace::V, &|state, x| state.add(x, frame));
        writeln!(self.output, "{:4}", self.running_frames[frame].sum);
        self.running_frames.leave();
    }

    fn add(&mut self, x: IntPlace, running: Frame<RunningFrame>) {
        self.running_frames[running].sum = self.running_frames[running].sum + self[x];
        self[x] = self.running_frames[running].sum;
        self.v[5] += 1;
    }

    /// a parameter that itself takes a routine
    #[allow(clippy::type_complexity)]
    fn twice(
        &mut self,
        driver: fn(&mut Routines, VectorPlace, &dyn Fn(&mut Routines, IntPlace)),
        action: &dyn Fn(&mut Routines, IntPlace),
    ) {
        driver(self, VectorPlace::V, &|state, x| state.double(x, action));
    }

    fn double(&mut self, x: IntPlace, action: &dyn Fn(&mut Routines, IntPlace)) {
        action(self, x);
        action(self, x);
    }

    /// a chain of activations serves as a list
    fn subsets(&mut self, n: Int, left: Int, sofar: &dyn Fn(&mut Routines)) {
        let frame = self.subsets_frames.enter(SubsetsFrame { n });
        if left == 0 {
            write!(self.output, " ");
            sofar(self);
            self.made += 1;
        } else if self.subsets_frames[frame].n >= left {
            self.subsets(self.subsets_frames[frame].n - 1, left - 1, &|state| {
                state.withn(sofar, frame)
            });
            self.subsets(self.subsets_frames[frame].n - 1, left, sofar);
        }
        self.subsets_frames.leave();
    }

    fn withn(&mut self, sofar: &dyn Fn(&mut Routines), subsets: Frame<SubsetsFrame>) {
        write!(self.output, "{}", self.subsets_frames[subsets].n);
        sofar(self);
    }

    /// two routines change places at every level
    fn zigzag(
        &mut self,
        n: Int,
        f: fn(&mut Routines, Int, Int) -> Int,
        g: fn(&mut Routines, Int, Int) -> Int,
    ) -> Int {
        let _result = int(0);
        if n == 0 {
            int(1)
        } else {
            let zigzag = self.zigzag(n - 1, g, f);
            f(self, zigzag, n)
        }
    }

    /// a function that passes itself
    fn down(&mut self, a: Int, b: Int) -> Int {
        let _result = int(0);
        if b > 100 {
            self.fold(Self::down, a)
        } else {
            a - b
        }
    }

    fn run(&mut self) {
        for i in upto(1, 5) {
            self.i = i;
            self.v[i] = i * 3 % 7;
        }
        let fold = self.fold(|_, a, b| plus(a, b), int(0));
        write!(self.output, "{fold:4}");
        let fold = self.fold(|_, a, b| larger(a, b), int(0));
        writeln!(self.output, "{fold:4}");
        self.running();
        self.apply(VectorPlace::V, &Self::print);
        writeln!(self.output);
        self.twice(Self::apply, &Self::print);
        writeln!(self.output);
        self.made = int(0);
        self.subsets(int(5), int(3), &|_| nothing());
        writeln!(self.output, "{:4}", self.made);
        let zigzag = self.zigzag(int(7), |_, a, b| plus(a, b), |_, a, b| larger(a, b));
        write!(self.output, "{zigzag:4}");
        let down = self.down(int(1000), int(101));
        writeln!(self.output, "{down:5}");
    }
}

impl std::ops::Index<IntPlace> for Routines {
    type Output = Int;

    fn index(&self, place: IntPlace) -> &Int {
        match place {
            IntPlace::VAt(whole, index) => &self[whole][index],
        }
    }
}

impl std::ops::IndexMut<IntPlace> for Routines {
    fn index_mut(&mut self, place: IntPlace) -> &mut Int {
        match place {
            IntPlace::VAt(whole, index) => &mut self[whole][index],
        }
    }
}

impl std::ops::Index<VectorPlace> for Routines {
    type Output = Vector;

    fn index(&self, place: VectorPlace) -> &Vector {
        match place {
            VectorPlace::V => &self.v,
        }
    }
}

impl std::ops::IndexMut<VectorPlace> for Routines {
    fn index_mut(&mut self, place: VectorPlace) -> &mut Vector {
        match place {
            VectorPlace::V => &mut self.v,
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Routines::new().run())
}
