//! The random choices that both dialects' generators make.

use fastrand::Rng;

pub(super) trait Dice {
    fn rng(&mut self) -> &mut Rng;

    fn chance(&mut self, percent: u32) -> bool {
        self.rng().u32(..100) < percent
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        self.pick_any(choices).expect("there is a choice")
    }

    fn pick_any<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        self.rng().choice(choices).cloned()
    }
}
