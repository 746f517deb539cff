//! SOLVES A X = B BY ELIMINATION WITH PARTIAL PIVOTING
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

const NMAX: i64 = 6;
const EPS: f64 = 1.0e-9;

type Index = Subrange<u8, 1, NMAX>;
type Vector = array![f64; Index];
type Matrix = array![Vector; Index];

#[derive(Default)]
struct Gauss {
    a: Matrix,
    b: Vector,
    x: Vector,
    n: Int,
}

fn swap(u: &mut f64, v: &mut f64) {
    std::mem::swap(u, v);
}

/// A AND B ARE COPIED, SO THE CALLER CAN STILL FORM RESIDUALS
fn solve(mut a: Matrix, mut b: Vector, x: &mut Vector, det: &mut f64, n: Int) -> bool {
    let result = false;
    *det = 1.0;
    for k in upto(1, n) {
        let mut p = k;
        for i in upto(k + 1, n) {
            if a[i][k].abs() > a[p][k].abs() {
                p = i;
            }
        }
        if a[p][k].abs() < EPS {
            return result;
        }
        if p != k {
            a.swap(p, k);
            let mut u = b[p];
            let mut v = b[k];
            swap(&mut u, &mut v);
            b[p] = u;
            b[k] = v;
            *det = -*det;
        }
        *det *= a[k][k];
        for i in upto(k + 1, n) {
            let f = a[i][k] / nonzero(a[k][k]);
            for j in upto(k, n) {
                a[i][j] -= f * a[k][j];
            }
            b[i] -= f * b[k];
        }
    }
    // BACK SUBSTITUTION
    for i in downto(n, 1) {
        let mut f = b[i];
        for j in upto(i + 1, n) {
            f -= a[i][j] * x[j];
        }
        x[i] = f / nonzero(a[i][i]);
    }
    true
}

impl Gauss {
    fn residual(&self) -> f64 {
        let mut s = 0.0;
        for i in upto(1, self.n) {
            let mut r = -self.b[i];
            for j in upto(1, self.n) {
                r += self.a[i][j] * self.x[j];
            }
            s += sqr(r);
        }
        sqrt(s)
    }

    fn run(&mut self) {
        let mut input = Text::stdin();
        let mut output = Text::stdout();
        for i in upto(1, NMAX) {
            self.b[i] = 0.0;
            for j in upto(1, NMAX) {
                self.a[i][j] = 0.0;
            }
        }
        self.n = input.read_int();
        input.readln();
        let mut det = 0.0;
        while self.n > 0 {
            for i in upto(1, self.n) {
                for j in upto(1, self.n) {
                    self.a[i][j] = input.read_real();
                }
                self.b[i] = input.read_real();
                input.readln();
            }
            write!(output, " ORDER{:2}", self.n);
            if solve(self.a, self.b, &mut self.x, &mut det, self.n) {
                writeln!(output, "   DETERMINANT{}", fixed(det, 14, 6));
                for i in upto(1, self.n) {
                    writeln!(output, "   X({i}) ={}", fixed(self.x[i], 12, 5));
                }
                if self.residual() < EPS {
                    writeln!(output, "   CHECKED");
                }
            } else {
                writeln!(output, "   SINGULAR");
            }
            self.n = input.read_int();
            input.readln();
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Gauss::default().run())
}
