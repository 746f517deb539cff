use super::*;

pub fn root(x: f64) -> f64 {
    x.sqrt()
}

pub fn divide(a: i64, b: i64, rest: &mut i64, sign: &mut char) {
    (*rest, *sign) = ((a % b).abs(), if a < 0 { '-' } else { '+' });
}

pub fn exchange(p: &mut Pair) {
    std::mem::swap(&mut p.left, &mut p.right);
}
