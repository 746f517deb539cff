#![forbid(unsafe_code)]

use pascal_rt::prelude::*;

pub type Row = array![Int; 1..=3];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: Int,
    pub y: Int,
}

#[derive(Default)]
pub struct State {
    pub count: Int,
}

pub fn total(a: &dyn Conformant<Int>) -> Int {
    let lo = a.low();
    let hi = a.high();
    let mut sum = int(0);
    for i in upto(lo, hi) {
        sum += a[i];
    }
    sum
}

impl State {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn step(&mut self, p: &mut Point) {
        self.count += 1;
        p.x += self.count;
    }
}
