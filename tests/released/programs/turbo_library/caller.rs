use library::{State, spelt};

fn main() {
    let mut state = State::new();
    state.initialize();
    println!("{} {}", state.rate, spelt(state.taxed(1000)));
}
