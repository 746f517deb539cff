//! Variables that know whether they have a value.

use crate::Text;
use std::fmt;

use crate::array::{Array, Boxed, Character, Storage};
use crate::error::fail;
use crate::file::Component;

/// A simple variable or a set. By default it is undefined.
#[derive(Clone, Copy, Default)]
pub struct Var<T> {
    value: T,
    is_set: bool,
}

impl<T: Copy> Var<T> {
    /// One that has a value.
    #[inline]
    pub fn new(value: T) -> Self {
        Self {
            value,
            is_set: true,
        }
    }

    /// Its value. Without one, that is a run-time error that names it.
    #[inline]
    #[track_caller]
    pub fn value(&self, name: &str) -> T {
        if !self.is_set {
            undefined(name);
        }
        self.value
    }

    /// Its value, or what a variable holds before it has one.
    #[inline]
    pub fn or_zero(&self) -> T {
        self.value
    }
}

#[cold]
#[inline(never)]
#[track_caller]
pub(super) fn undefined(name: &str) -> ! {
    fail(format_args!("`{name}` is used while it is undefined"))
}

impl<T: fmt::Debug> fmt::Debug for Var<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_set {
            self.value.fmt(f)
        } else {
            f.write_str("undefined")
        }
    }
}

/// A file holds the same bytes as without the bookkeeping.
impl<T: Component> Component for Var<T> {
    const SIZE: usize = T::SIZE;

    #[inline]
    fn encode(&self, bytes: &mut [u8]) {
        self.value.encode(bytes);
    }

    #[inline]
    fn decode(&mut self, bytes: &[u8]) -> bool {
        self.is_set = true;
        self.value.decode(bytes)
    }
}

/// Checks that every component of an array has a value.
#[track_caller]
fn require_all<T, S: Storage<Item = Var<T>>, const LO: i64>(array: &Array<S, LO>, name: &str) {
    if let Some(at) = array.iter().position(|component| !component.is_set) {
        undefined(&format!("{name}[{}]", LO + at as i64));
    }
}

/// For the packed array of a `pack` or `unpack`.
#[track_caller]
pub fn require_copied<T, S: Storage<Item = Var<T>>, const LO: i64>(array: &Array<S, LO>) {
    if array.iter().any(|component| !component.is_set) {
        fail(format_args!(
            "a component that is undefined is packed or unpacked"
        ));
    }
}

/// Stands for no character in the buffer variable of a text file that is being written.
const NO_CHARACTER: char = char::MAX;

#[inline]
pub fn clear_buffer(file: &mut Text) {
    file.pending = NO_CHARACTER;
}

#[inline]
#[track_caller]
pub fn require_buffer(file: &Text) {
    if file.pending == NO_CHARACTER {
        fail(format_args!(
            "`put` writes a buffer variable that is undefined"
        ));
    }
}

/// A string of variables, padded with blanks.
#[track_caller]
pub fn spell<C: Character, S: Storage<Item = Var<C>>, const LO: i64>(text: &str) -> Array<S, LO> {
    let mut characters = text.chars();
    Array::from_fn(|_| Var::new(C::from_plain(characters.next().unwrap_or(' '))))
}

macro_rules! strings {
    ($tracked:ty => $plain:ty) => {
        impl<C: Character, const N: usize, const LO: i64> Array<$tracked, LO> {
            /// The string itself. With a name, each character must have a value.
            #[inline]
            #[track_caller]
            pub fn spelt(&self, name: &str) -> Array<$plain, LO> {
                if !name.is_empty() {
                    require_all(self, name);
                }
                Array::from_fn(|at| self.iter().as_slice()[at].value)
            }

            /// The string as a dump shows it.
            pub fn quoted(&self) -> impl fmt::Debug {
                let shown = |c: &Var<C>| if c.is_set { c.value.to_plain() } else { '?' };
                let text = self
                    .iter()
                    .any(|c| c.is_set)
                    .then(|| self.iter().map(shown).collect::<String>());
                fmt::from_fn(move |f| match &text {
                    Some(text) => write!(f, "'{}'", text.escape_debug()),
                    None => f.write_str("undefined"),
                })
            }
        }
    };
}

strings!([Var<C>; N] => [C; N]);
strings!(Boxed<Var<C>, N> => Boxed<C, N>);
