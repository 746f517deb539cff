use library::{Point, Row, State, total};
use pascal_rt::{Plain, int};

fn main() {
    let (mut state, mut point) = (State::new(), Point { x: int(1), y: int(2) });
    state.step(&mut point);
    state.count += 10;
    state.step(&mut point);
    println!("{} {} {}", point.x, state.count, total(&Row::from_plain([1, 2, 3])));
}
